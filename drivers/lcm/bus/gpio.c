// SPDX-License-Identifier: GPL-2.0-only
/* Timed transfers on the module's parallel bus, through GPIO. */

#include <linux/bitops.h>
#include <linux/bottom_half.h>
#include <linux/device.h>

#include "bus.h"
#include "gpio-lines.h"

/*
 * The least times that suit every part, at 3 V too. All are minimums, so an
 * interrupt in the middle of a transfer does no harm. E high also covers the
 * data setup (195 ns) and the read delay (360 ns).
 */
#define LCM_RS_SETUP_NS		60
#define LCM_E_HIGH_NS		480
#define LCM_E_CYCLE_NS		1200
#define LCM_HOLD_NS		20

#define LCM_MODE_LINES		(BIT(LCM_LINE_RS) | BIT(LCM_LINE_RW))
#define LCM_ENABLE_LINES	GENMASK(LCM_LINES - 1, LCM_LINE_ENABLE)

/**
 * struct lcm_gpio_bus - a bus of GPIO lines
 * @base: what the engine sees
 * @lines: the lines
 * @width: 4 or 8
 * @rose: when E last rose
 */
struct lcm_gpio_bus {
	struct lcm_bus base;
	struct lcm_lines lines;
	unsigned int width;
	struct lcm_moment rose;
};

static struct lcm_gpio_bus *to_gpio_bus(struct lcm_bus *base)
{
	return container_of(base, struct lcm_gpio_bus, base);
}

/* Whatever has happened since E rose counts towards its cycle, GPIO calls included. */
static void lcm_gpio_finish_cycle(const struct lcm_gpio_bus *bus)
{
	const struct lcm_moment *fell = &bus->lines.settled;
	s64 high_ns = LCM_E_HIGH_NS;

	if (!fell->coarse && !bus->rose.coarse)
		high_ns = ktime_sub(fell->time, bus->rose.time);
	lcm_spin_after(*fell, max_t(s64, LCM_E_CYCLE_NS - high_ns, LCM_HOLD_NS));
}

static unsigned long lcm_gpio_data_lines(const struct lcm_gpio_bus *bus)
{
	return GENMASK(bus->width - 1, 0);
}

/* RS and R/W must settle before E rises. An E that an error left high falls first. */
static int lcm_gpio_select(struct lcm_gpio_bus *bus, bool rs, bool read)
{
	unsigned long levels = (rs ? BIT(LCM_LINE_RS) : 0) | (read ? BIT(LCM_LINE_RW) : 0);
	struct lcm_lines *lines = &bus->lines;
	int ret = 0;

	if (!((lines->levels ^ levels) >> LCM_LINE_RS) && !lines->doubtful)
		return 0;
	if ((lines->levels | lines->doubtful) & LCM_ENABLE_LINES)
		ret = lcm_lines_set(lines, LCM_ENABLE_LINES, 0) ?:
		      lcm_lines_settle(lines, LCM_E_CYCLE_NS);
	return ret ?: lcm_lines_set(lines, LCM_MODE_LINES, levels) ?:
	       lcm_lines_settle(lines, LCM_RS_SETUP_NS);
}

/* R/W goes high only after this, and low before lcm_gpio_drive(): so never two drivers. */
static int lcm_gpio_release(struct lcm_gpio_bus *bus)
{
	if (bus->lines.levels & ~bus->lines.doubtful & BIT(LCM_LINE_RW))
		return 0;
	return lcm_lines_release(&bus->lines, lcm_gpio_data_lines(bus));
}

static int lcm_gpio_drive(struct lcm_gpio_bus *bus, unsigned long data)
{
	struct lcm_lines *lines = &bus->lines;

	if (!lines->inputs)
		return 0;
	return lcm_lines_drive(lines, lines->inputs,
			       (lines->levels & ~lcm_gpio_data_lines(bus)) | data);
}

/* Data counts only as E falls, so it goes out in the call that raises E. */
static int lcm_gpio_raise(struct lcm_gpio_bus *bus, unsigned int controller, unsigned long data)
{
	unsigned long enable = BIT(LCM_LINE_ENABLE + controller);
	unsigned long driven = lcm_gpio_data_lines(bus) & ~bus->lines.inputs;
	int ret = lcm_lines_set(&bus->lines, enable | driven, enable | data) ?:
		  lcm_lines_settle(&bus->lines, LCM_E_HIGH_NS);

	bus->rose = bus->lines.settled;
	return ret;
}

static int lcm_gpio_lower(struct lcm_gpio_bus *bus, unsigned int controller)
{
	return lcm_lines_clear(&bus->lines, LCM_LINE_ENABLE + controller) ?:
	       lcm_lines_settle(&bus->lines, 0);
}

static int lcm_gpio_strobe(struct lcm_gpio_bus *bus, unsigned int controller, unsigned long data)
{
	return lcm_gpio_raise(bus, controller, data) ?: lcm_gpio_lower(bus, controller);
}

static int lcm_gpio_send(struct lcm_gpio_bus *bus, unsigned int controller, bool rs, u8 value,
			 bool whole)
{
	unsigned long first = value >> (8 - bus->width);
	int ret;

	ret = lcm_gpio_select(bus, rs, false) ?:
	      lcm_gpio_drive(bus, first) ?:
	      lcm_gpio_strobe(bus, controller, first);
	if (!ret && whole && bus->width == 4) {
		lcm_gpio_finish_cycle(bus);
		ret = lcm_gpio_strobe(bus, controller, value & 0x0f);
	}
	/* The wait that follows completes the E cycle, but the lower controller goes before it. */
	if (bus->lines.wired & BIT(LCM_LINES - 1))
		lcm_spin_after(bus->lines.settled, LCM_HOLD_NS);
	return ret;
}

static int lcm_gpio_pulse(struct lcm_bus *base, unsigned int controller, u8 value)
{
	return lcm_gpio_send(to_gpio_bus(base), controller, false, value, false);
}

static int lcm_gpio_write(struct lcm_bus *base, unsigned int controller, bool rs, u8 value)
{
	return lcm_gpio_send(to_gpio_bus(base), controller, rs, value, true);
}

static int lcm_gpio_sample(struct lcm_gpio_bus *bus, unsigned int controller)
{
	int data, lowered;

	data = lcm_gpio_raise(bus, controller, 0) ?:
	       lcm_lines_get(&bus->lines, lcm_gpio_data_lines(bus));
	lowered = lcm_gpio_lower(bus, controller);
	lcm_gpio_finish_cycle(bus);
	return data < 0 ? data : lowered ?: data;
}

static int lcm_gpio_read(struct lcm_bus *base, unsigned int controller, bool rs)
{
	struct lcm_gpio_bus *bus = to_gpio_bus(base);
	int high, low;

	high = lcm_gpio_release(bus) ?: lcm_gpio_select(bus, rs, true) ?:
	       lcm_gpio_sample(bus, controller);
	if (high < 0 || bus->width == 8)
		return high;
	low = lcm_gpio_sample(bus, controller);
	return low < 0 ? low : high << 4 | low;
}

/* Once E and R/W are low, RS and the data may change in one call. */
static int lcm_gpio_leave(struct lcm_gpio_bus *bus, unsigned long data)
{
	struct lcm_lines *lines = &bus->lines;

	return lcm_gpio_select(bus, lines->levels & BIT(LCM_LINE_RS), false) ?:
	       lcm_gpio_drive(bus, data) ?:
	       lcm_lines_set(lines, lcm_gpio_data_lines(bus) | BIT(LCM_LINE_RS), data) ?:
	       lcm_lines_settle(lines, LCM_RS_SETUP_NS);
}

/* Some chips take a plain spinlock, on which another display's timer would spin for ever. */
static int lcm_gpio_park(struct lcm_bus *base)
{
	int ret;

	if (base->sleeps)
		return lcm_gpio_leave(to_gpio_bus(base), 0);
	local_bh_disable();
	ret = lcm_gpio_leave(to_gpio_bus(base), 0);
	local_bh_enable();
	return ret;
}

/* With only DB7 high, stray E pulses can do no more than set an address. */
static int lcm_gpio_rest(struct lcm_bus *base)
{
	struct lcm_gpio_bus *bus = to_gpio_bus(base);

	return lcm_gpio_leave(bus, BIT(bus->width - 1));
}

/*
 * DB7 rests high and the module pulls it up, so it can float unseen. E can only
 * with a risk, which is taken if the pull-ups show that a chip has let go.
 */
static int lcm_gpio_restore(struct lcm_bus *base)
{
	struct lcm_gpio_bus *bus = to_gpio_bus(base);
	struct lcm_lines *lines = &bus->lines;
	int astray, ret;

	if (!lines->sleeping)
		return 0;
	astray = lcm_lines_astray(lines);
	if (astray < 0)
		return astray;
	if (astray)
		lines->doubtful = lines->wired;
	ret = lcm_gpio_rest(base) ?:
	      lcm_lines_restore(lines, astray ? lines->wired : BIT(bus->width - 1)) ?:
	      lcm_lines_settle(lines, LCM_RS_SETUP_NS);
	if (ret || !astray)
		return ret;

	/* Some chips cannot read an output, and would be taken for reset every time. */
	ret = lcm_lines_astray(lines);
	if (ret < 0)
		return ret;
	lines->readable &= ~ret;
	return astray & ~ret ? LCM_BUS_WAS_RESET : 0;
}

static int lcm_gpio_knock(struct lcm_bus *base)
{
	return lcm_lines_knock(&to_gpio_bus(base)->lines);
}

static bool lcm_gpio_seize(struct lcm_bus *base)
{
	struct lcm_lines *lines = &to_gpio_bus(base)->lines;

	if (lines->sleeping || lines->inputs)
		return false;
	lines->blind = true;
	lines->doubtful = lines->wired;
	lines->unsettled = lines->wired;
	/* A pulse that had just begun must be long enough, and then it ends. */
	return !(lcm_lines_settle(lines, LCM_E_HIGH_NS) ?: lcm_gpio_rest(base));
}

static int lcm_gpio_wait(struct lcm_bus *base, unsigned int controller, u64 ns, ktime_t *ready_at)
{
	*ready_at = max_t(ktime_t, *ready_at,
			  ktime_add_ns(to_gpio_bus(base)->lines.settled.time, ns));
	return 0;
}

static const struct lcm_bus_ops lcm_gpio_ops = {
	.pulse = lcm_gpio_pulse,
	.write = lcm_gpio_write,
	.read = lcm_gpio_read,
	.wait = lcm_gpio_wait,
	.rest = lcm_gpio_rest,
	.park = lcm_gpio_park,
	.restore = lcm_gpio_restore,
	.knock = lcm_gpio_knock,
	.seize = lcm_gpio_seize,
};

static int lcm_gpio_read_wiring(struct device *dev, struct lcm_interface *interface)
{
	int data = lcm_count_lines(dev, "data"), enable = lcm_count_lines(dev, "enable");
	int rs = lcm_count_lines(dev, "rs"), rw = lcm_count_lines(dev, "rw");

	if (data != 4 && data != 8)
		return lcm_reject(dev, "data-gpios has %d lines: it must have 4 or 8\n", data);
	if (rs != 1)
		return lcm_reject(dev, "rs-gpios has %d lines: it must have 1\n", rs);
	if (rw > 1)
		return lcm_reject(dev, "rw-gpios has %d lines: it must have 1\n", rw);
	if (enable < 1 || enable > LCM_MAX_CONTROLLERS)
		return lcm_reject(dev, "enable-gpios has %d lines: it must have 1 or 2\n", enable);
	if (interface->read_back && !rw)
		return lcm_reject(dev, "lcm,read-back needs rw-gpios\n");
	interface->eight_bits = data == 8;
	return lcm_refuse_light_chip(dev) ?: enable;
}

static struct lcm_bus *lcm_gpio_claim(struct device *dev, const struct lcm_interface *interface,
				      unsigned int controllers)
{
	struct lcm_gpio_bus *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	int ret;

	if (!bus)
		return ERR_PTR(-ENOMEM);
	bus->lines.backoff = &bus->base.backoff;
	bus->width = interface->eight_bits ? 8 : 4;
	/* A PCF8574 starts with every line high, which is a read. E ends that; data goes last. */
	ret = lcm_lines_claim(&bus->lines, dev, "enable", LCM_LINE_ENABLE, controllers) ?:
	      lcm_lines_claim(&bus->lines, dev, "rw", LCM_LINE_RW, 1) ?:
	      lcm_lines_claim(&bus->lines, dev, "rs", LCM_LINE_RS, 1) ?:
	      lcm_lines_claim(&bus->lines, dev, "data", 0, bus->width);
	if (ret)
		return ERR_PTR(ret);
	bus->base.ops = &lcm_gpio_ops;
	/* Turning a line round goes through pinctrl and its mutex on most boards. */
	bus->base.sleeps = bus->lines.sleeping || interface->read_back;
	return &bus->base;
}

const struct lcm_bus_type lcm_gpio_bus_type = {
	.read_wiring = lcm_gpio_read_wiring,
	.claim = lcm_gpio_claim,
};
