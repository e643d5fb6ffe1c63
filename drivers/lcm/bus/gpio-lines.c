// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO lines of a bus, and what real chips do to them. */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "../compat.h"
#include "gpio-lines.h"

/* A sleeping chip that is this slow is on a serial bus, where a call waits for the wire. */
#define LCM_SERIAL_READ_NS	10000

int lcm_lines_knock(struct lcm_lines *lines)
{
	unsigned long rest, level = 0;

	for (rest = lines->sleeping; rest; rest &= ~lines->same_chip[__fls(rest)]) {
		ktime_t start = ktime_get();
		/* Only the array call reports an expander's errors. */
		int ret = gpiod_get_array_value_cansleep(1, &lines->descs[__fls(rest)], NULL,
							 &level);

		if (ret && lcm_is_slow(start))
			return ret;
	}
	return 0;
}

/* Returns 0 if a call for the lines in @mask may be made. *@start is 0 if none sleeps. */
static int lcm_lines_begin(struct lcm_lines *lines, unsigned long mask, ktime_t *start)
{
	*start = mask & lines->sleeping ? ktime_get() : 0;
	return *start && lcm_backoff_is_on(lines->backoff) ? LCM_BUS_STUCK : 0;
}

static int lcm_lines_end(struct lcm_lines *lines, ktime_t start, int ret)
{
	if (!start)
		return ret;
	/* Older kernels hide a write that timed out, so a slow one is followed by a read. */
	if (ret >= 0 && lcm_is_slow(start))
		ret = lcm_lines_knock(lines) ?: ret;
	ret = lcm_backoff_judge(lines->backoff, start, ret);
	/* The pace's name for a busy flag that never clears. */
	return ret == -ETIMEDOUT ? -ECOMM : ret;
}

static int lcm_lines_set_slowly(struct lcm_lines *lines, unsigned long mask, unsigned int count,
				struct gpio_desc **descs, unsigned long values)
{
	ktime_t start;

	return lcm_lines_begin(lines, mask, &start) ?:
	       lcm_lines_end(lines, start,
			     gpiod_set_array_value_cansleep(count, descs, NULL, &values));
}

int lcm_lines_set(struct lcm_lines *lines, unsigned long mask, unsigned long levels)
{
	unsigned long changing = mask & lines->wired & ((lines->levels ^ levels) | lines->doubtful);
	struct gpio_desc *descs[LCM_LINES];
	unsigned long values = 0, rest;
	unsigned int count = 0;
	int ret;

	if (!changing)
		return 0;
	for (rest = changing; rest; rest &= rest - 1) {
		values |= (levels >> __ffs(rest) & 1) << count;
		descs[count++] = lines->descs[__ffs(rest)];
	}
	if (lines->sleeping)
		ret = lcm_lines_set_slowly(lines, changing, count, descs, values);
	else
		ret = gpiod_set_array_value(count, descs, NULL, &values);

	lines->levels = (lines->levels & ~changing) | (levels & changing);
	lines->doubtful = ret ? lines->doubtful | changing : lines->doubtful & ~changing;
	lines->unsettled |= changing;
	return ret;
}

int lcm_lines_clear(struct lcm_lines *lines, unsigned int line)
{
	/* Only the array call reports an expander's errors. */
	if (lines->sleeping)
		return lcm_lines_set(lines, BIT(line), 0);
	gpiod_set_value(lines->descs[line], 0);
	lines->levels &= ~BIT(line);
	lines->unsettled |= BIT(line);
	return 0;
}

int lcm_lines_get(struct lcm_lines *lines, unsigned long mask)
{
	unsigned long values = 0, levels = 0, rest;
	struct gpio_desc *descs[LCM_LINES];
	unsigned int count = 0;
	ktime_t start;
	int ret;

	for (rest = mask; rest; rest &= rest - 1)
		descs[count++] = lines->descs[__ffs(rest)];
	ret = lcm_lines_begin(lines, mask, &start) ?:
	      lcm_lines_end(lines, start,
			    gpiod_get_array_value_cansleep(count, descs, NULL, &values));
	for (rest = mask; rest; rest &= rest - 1, values >>= 1)
		levels |= (values & 1) << __ffs(rest);
	return ret ?: (int)levels;
}

static int lcm_lines_turn(struct lcm_lines *lines, unsigned int line, bool input)
{
	struct gpio_desc *desc = lines->descs[line];
	ktime_t start;

	return lcm_lines_begin(lines, BIT(line), &start) ?:
	       lcm_lines_end(lines, start, input ? gpiod_direction_input(desc) :
			     gpiod_direction_output(desc, lines->levels >> line & 1));
}

int lcm_lines_release(struct lcm_lines *lines, unsigned long mask)
{
	int ret = 0;

	WRITE_ONCE(lines->inputs, lines->inputs | mask);
	lines->unsettled |= mask;
	for (; mask && !ret; mask &= mask - 1)
		ret = lcm_lines_turn(lines, __ffs(mask), true);
	return ret;
}

int lcm_lines_drive(struct lcm_lines *lines, unsigned long mask, unsigned long levels)
{
	unsigned long rest;
	int ret = 0;

	lines->levels = (lines->levels & ~mask) | (levels & mask);
	lines->unsettled |= mask;
	for (rest = mask; rest && !ret; rest &= rest - 1)
		ret = lcm_lines_turn(lines, __ffs(rest), false);
	if (!ret)
		WRITE_ONCE(lines->inputs, lines->inputs & ~mask);
	return ret;
}

static int lcm_lines_touch(struct lcm_lines *lines, unsigned int line)
{
	ktime_t start;
	int ret;

	if (lines->sleeping)
		ret = lcm_lines_begin(lines, BIT(line), &start) ?:
		      lcm_lines_end(lines, start, gpiod_get_raw_value_cansleep(lines->descs[line]));
	else
		ret = gpiod_get_raw_value(lines->descs[line]);
	return min(ret, 0);
}

/* A read cannot overtake the writes before it, so one from each chip brings them home. */
int lcm_lines_settle(struct lcm_lines *lines, u32 ns)
{
	unsigned long rest = lines->unsettled & lines->posted;
	int ret = 0;

	for (; rest && !ret; rest &= ~lines->same_chip[__fls(rest)])
		ret = lcm_lines_touch(lines, __fls(rest));
	lines->unsettled = 0;
	if (ret)
		lines->doubtful = lines->wired;

	lines->settled = lines->blind ? (struct lcm_moment){ .coarse = true } : lcm_now();
	if (ns)
		lcm_spin_after(lines->settled, ns);
	return ret;
}

int lcm_lines_astray(struct lcm_lines *lines)
{
	unsigned long mask = lines->sleeping & lines->readable & ~lines->inputs & ~lines->doubtful;
	int levels = mask ? lcm_lines_get(lines, mask) : 0;

	return levels < 0 ? levels : (int)((levels ^ lines->levels) & mask);
}

/* A chip that can drive a line but twice refuses to release it has only outputs. */
static int lcm_lines_float(struct lcm_lines *lines, unsigned long line)
{
	int refusals, ret;

	for (refusals = 0; refusals < 2; refusals++) {
		bool released = !lcm_lines_release(lines, line);

		ret = lcm_lines_drive(lines, line, lines->levels);
		if (ret || released)
			return ret;
	}
	lines->turnable &= ~line;
	return 0;
}

/*
 * These chips have a register for the directions of eight or more lines, so a
 * change to one restores its neighbours too. A PCA953x returns with its latch
 * all high, so the levels go first.
 */
int lcm_lines_restore(struct lcm_lines *lines, unsigned long may_float)
{
	unsigned long controls = lines->sleeping & ~may_float & ~(BIT(LCM_LINE_RS) - 1), rest;
	int ret;

	lines->doubtful |= lines->sleeping;
	ret = lcm_lines_set(lines, lines->sleeping, lines->levels);
	for (rest = may_float & lines->turnable; rest && !ret; rest &= rest - 1)
		ret = lcm_lines_float(lines, BIT(__ffs(rest)));
	return ret ?: lcm_lines_drive(lines, controls, lines->levels);
}

int lcm_count_lines(struct device *dev, const char *function)
{
	return max(gpiod_count(dev, function), 0);
}

struct gpio_desc *lcm_claim_line(struct device *dev, const char *function, unsigned int index)
{
	struct gpio_desc *line = devm_gpiod_get_index_optional(dev, function, index, GPIOD_OUT_LOW);
	char label[16];
	int ret;

	if (!line)
		return NULL;
	snprintf(label, sizeof(label), "lcm-%s", function);
	ret = PTR_ERR_OR_ZERO(line) ?: gpiod_set_consumer_name(line, label);
	if (ret)
		return ERR_PTR(dev_err_probe(dev, ret, "cannot claim entry %u of %s-gpios%s\n",
					     index, function,
					     ret == -EBUSY ? ": the line is in use" : ""));
	return line;
}

/* Being preempted can only make a read look slower, so the quickest counts. */
static bool lcm_lines_are_serial(struct lcm_lines *lines, unsigned int line)
{
	unsigned int i;

	for (i = 0; i < 3; i++) {
		ktime_t start = ktime_get();

		lcm_lines_touch(lines, line);
		if (ktime_sub(ktime_get(), start) < LCM_SERIAL_READ_NS)
			return false;
	}
	return true;
}

static void lcm_lines_add(struct lcm_lines *lines, unsigned int line, struct gpio_desc *desc)
{
	bool sleeps = gpiod_cansleep(desc) > 0;
	unsigned int other;

	lines->descs[line] = desc;
	lines->wired |= BIT(line);
	lines->unsettled |= BIT(line);
	lines->sleeping |= sleeps ? BIT(line) : 0;
	for_each_set_bit(other, &lines->wired, LCM_LINES) {
		if (lcm_gpio_chip_of(lines->descs[other]) == lcm_gpio_chip_of(desc)) {
			lines->same_chip[line] |= BIT(other);
			lines->same_chip[other] |= BIT(line);
		}
	}

	/* A chip that can only drive its lines fails every read. */
	if (lcm_lines_touch(lines, line))
		return;
	lines->readable |= BIT(line);
	lines->turnable |= sleeps ? BIT(line) : 0;
	if (lines->same_chip[line] != BIT(line) ? lines->same_chip[line] & lines->posted :
						  !sleeps || !lcm_lines_are_serial(lines, line))
		lines->posted |= BIT(line);
}

int lcm_lines_claim(struct lcm_lines *lines, struct device *dev, const char *function,
		    unsigned int first, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *desc = lcm_claim_line(dev, function, i);

		if (IS_ERR(desc))
			return PTR_ERR(desc);
		if (!desc && first == LCM_LINE_RW)
			return 0;
		if (!desc)
			return dev_err_probe(dev, -EINVAL, "entry %u of %s-gpios is empty\n",
					     i, function);
		lcm_lines_add(lines, first + i, desc);
	}
	return 0;
}
