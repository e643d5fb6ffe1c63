// SPDX-License-Identifier: GPL-2.0-only
/* Timed transfers on the module's parallel bus. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>

#include "bus.h"

/*
 * The least times that suit every part, at 3 V too. All are minimums, so an
 * interrupt in the middle of a transfer does no harm. E high also covers the
 * data setup (195 ns) and the read delay (360 ns).
 */
#define LCM_RS_SETUP_NS		60
#define LCM_E_HIGH_NS		480
#define LCM_E_CYCLE_NS		1200
#define LCM_HOLD_NS		20
/* ndelay() counts whole timer ticks and may be two short: 104 ns at 19.2 MHz. */
#define LCM_DELAY_MARGIN_NS	105

#define LCM_MODE_LINES		(BIT(LCM_LINE_RS) | BIT(LCM_LINE_RW))

static void lcm_bus_delay(unsigned int ns)
{
	ndelay(ns + LCM_DELAY_MARGIN_NS);
}

/* Whatever has happened since E rose counts towards its cycle, GPIO calls included. */
static void lcm_bus_finish_cycle(const struct lcm_bus *bus)
{
	s64 passed = ktime_sub(ktime_get(), bus->rose_at) - bus->clock_step_ns;

	lcm_bus_delay(clamp_t(s64, LCM_E_CYCLE_NS - passed, LCM_HOLD_NS,
			      LCM_E_CYCLE_NS - LCM_E_HIGH_NS));
}

static unsigned long lcm_bus_data_lines(const struct lcm_bus *bus)
{
	return GENMASK(bus->width - 1, 0);
}

/* Sets those of the lines in @mask that differ, in one call for each GPIO chip. */
static int lcm_bus_set(struct lcm_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned long changing = mask & bus->wired & ((bus->levels ^ levels) | bus->doubtful);
	struct gpio_desc *lines[LCM_LINES];
	unsigned long values = 0, rest;
	unsigned int count = 0;
	int ret;

	if (!changing)
		return 0;
	for (rest = changing; rest; rest &= rest - 1) {
		values |= (levels >> __ffs(rest) & 1) << count;
		lines[count++] = bus->lines[__ffs(rest)];
	}
	if (bus->sleeps)
		ret = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	else
		ret = gpiod_set_array_value(count, lines, NULL, &values);

	bus->levels = (bus->levels & ~changing) | (levels & changing);
	bus->doubtful = ret ? bus->doubtful | changing : bus->doubtful & ~changing;
	return ret;
}

/* RS and R/W must settle before E rises. An E that an error left high falls first. */
static int lcm_bus_select(struct lcm_bus *bus, bool rs, bool read)
{
	unsigned long levels = (rs ? BIT(LCM_LINE_RS) : 0) | (read ? BIT(LCM_LINE_RW) : 0);
	int ret;

	if (!((bus->levels ^ levels) >> LCM_LINE_RS) && !bus->doubtful)
		return 0;
	ret = lcm_bus_set(bus, GENMASK(LCM_LINES - 1, LCM_LINE_ENABLE), 0) ?:
	      lcm_bus_set(bus, LCM_MODE_LINES, levels);
	lcm_bus_delay(LCM_RS_SETUP_NS);
	return ret;
}

/* R/W goes high only after this, and low before lcm_bus_drive(): so never two drivers. */
static int lcm_bus_release(struct lcm_bus *bus)
{
	unsigned int line;
	int ret = 0;

	if (bus->levels & ~bus->doubtful & BIT(LCM_LINE_RW))
		return 0;
	bus->released = true;
	for (line = 0; line < bus->width && !ret; line++)
		ret = gpiod_direction_input(bus->lines[line]);
	return ret;
}

static int lcm_bus_drive(struct lcm_bus *bus, unsigned long data)
{
	unsigned int line;
	int ret = 0;

	if (!bus->released)
		return 0;
	for (line = 0; line < bus->width && !ret; line++)
		ret = gpiod_direction_output(bus->lines[line], data >> line & 1);
	bus->levels = (bus->levels & ~lcm_bus_data_lines(bus)) | data;
	bus->released = ret;
	return ret;
}

/* Data counts only as E falls, so it goes out in the call that raises E. */
static int lcm_bus_raise(struct lcm_bus *bus, unsigned int controller, unsigned long data)
{
	unsigned long enable = BIT(LCM_LINE_ENABLE + controller);
	unsigned long driven = bus->released ? 0 : lcm_bus_data_lines(bus);
	int ret = lcm_bus_set(bus, enable | driven, enable | data);

	bus->rose_at = ktime_get();
	lcm_bus_delay(LCM_E_HIGH_NS);
	return ret;
}

static int lcm_bus_lower(struct lcm_bus *bus, unsigned int controller)
{
	unsigned int line = LCM_LINE_ENABLE + controller;

	/* The plain call is cheaper, but only the array call reports an expander's errors. */
	if (bus->sleeps)
		return lcm_bus_set(bus, BIT(line), 0);
	gpiod_set_value(bus->lines[line], 0);
	bus->levels &= ~BIT(line);
	return 0;
}

static int lcm_bus_strobe(struct lcm_bus *bus, unsigned int controller, unsigned long data)
{
	return lcm_bus_raise(bus, controller, data) ?: lcm_bus_lower(bus, controller);
}

static int lcm_bus_send(struct lcm_bus *bus, unsigned int controller, bool rs, u8 value, bool whole)
{
	unsigned long first = value >> (8 - bus->width);
	int ret;

	ret = lcm_bus_select(bus, rs, false) ?:
	      lcm_bus_drive(bus, first) ?:
	      lcm_bus_strobe(bus, controller, first);
	if (!ret && whole && bus->width == 4) {
		lcm_bus_finish_cycle(bus);
		ret = lcm_bus_strobe(bus, controller, value & 0x0f);
	}
	/* The wait that follows completes the E cycle, but the lower controller goes before it. */
	if (bus->lines[LCM_LINES - 1])
		lcm_bus_delay(LCM_HOLD_NS);
	return ret;
}

int lcm_bus_pulse(struct lcm_bus *bus, unsigned int controller, u8 value)
{
	return lcm_bus_send(bus, controller, false, value, false);
}

int lcm_bus_write(struct lcm_bus *bus, unsigned int controller, bool rs, u8 value)
{
	return lcm_bus_send(bus, controller, rs, value, true);
}

static int lcm_bus_sample(struct lcm_bus *bus, unsigned int controller)
{
	unsigned long data = 0;
	int ret, lowered;

	ret = lcm_bus_raise(bus, controller, 0) ?:
	      gpiod_get_array_value_cansleep(bus->width, bus->lines, NULL, &data);
	lowered = lcm_bus_lower(bus, controller);
	lcm_bus_finish_cycle(bus);
	return ret ?: lowered ?: data;
}

int lcm_bus_read(struct lcm_bus *bus, unsigned int controller, bool rs)
{
	int high, low;

	high = lcm_bus_release(bus) ?: lcm_bus_select(bus, rs, true) ?:
	       lcm_bus_sample(bus, controller);
	if (high < 0 || bus->width == 8)
		return high;
	low = lcm_bus_sample(bus, controller);
	return low < 0 ? low : high << 4 | low;
}

int lcm_bus_park(struct lcm_bus *bus)
{
	return lcm_bus_select(bus, false, false) ?: lcm_bus_drive(bus, 0) ?:
	       lcm_bus_set(bus, lcm_bus_data_lines(bus), 0);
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

static int lcm_bus_claim_lines(struct lcm_bus *bus, struct device *dev, const char *function,
			       unsigned int first, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *line = lcm_claim_line(dev, function, i);

		if (IS_ERR(line))
			return PTR_ERR(line);
		if (!line && first == LCM_LINE_RW)
			return 0;
		if (!line)
			return dev_err_probe(dev, -EINVAL, "entry %u of %s-gpios is empty\n",
					     i, function);
		bus->lines[first + i] = line;
		bus->wired |= BIT(first + i);
		bus->sleeps |= gpiod_cansleep(line) > 0;
	}
	return 0;
}

/* An interrupt can only make a step look longer, which is the safe side. */
static s64 lcm_clock_step_ns(void)
{
	s64 step = S64_MAX;
	ktime_t start, now;
	unsigned int i;

	for (i = 0; i < 3; i++) {
		start = ktime_get();
		do
			now = ktime_get();
		while (now == start);
		step = min(step, ktime_sub(now, start));
	}
	return step;
}

int lcm_bus_claim(struct lcm_bus *bus, struct device *dev, const struct lcm_config *config)
{
	bus->width = lcm_bus_width(config);
	bus->sleeps = config->interface.read_back;
	bus->clock_step_ns = lcm_clock_step_ns();

	/* A PCF8574 starts with every line high, which is a read. E ends that; data goes last. */
	return lcm_bus_claim_lines(bus, dev, "enable", LCM_LINE_ENABLE,
				   config->geometry.controllers) ?:
	       lcm_bus_claim_lines(bus, dev, "rw", LCM_LINE_RW, 1) ?:
	       lcm_bus_claim_lines(bus, dev, "rs", LCM_LINE_RS, 1) ?:
	       lcm_bus_claim_lines(bus, dev, "data", 0, bus->width);
}
