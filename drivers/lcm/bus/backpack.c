// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module's bus through an I2C backpack. Each byte on the wire is one state
 * of the pins, and outlasts every bus time. Waits are bytes that change nothing.
 */

#include <linux/device.h>
#include <linux/math64.h>

#include "clock.h"
#include "expander.h"

/* A longer wait is slept, which frees the I2C bus. */
#define LCM_MOST_PADDING	12U

/**
 * struct lcm_backpack - the bus; states and masks have a bit for each pin of its port
 * @base: what the engine sees
 * @chip: the expander
 * @pins: what it is wired to
 * @nibbles: the state of the data pins for each value
 * @rs: the mask of RS
 * @rw: of R/W, or 0
 * @state: the last state that was queued
 * @reading: the data pins are inputs
 * @resting: nothing has been queued since the bus was left idle
 * @owed: for each controller, the bytes until its E may be high, that one included
 * @queued: states in @queue
 * @queue: those that are waiting to be sent
 */
struct lcm_backpack {
	struct lcm_bus base;
	struct lcm_expander chip;
	struct lcm_backpack_pins pins;
	u8 nibbles[16];
	u8 rs;
	u8 rw;
	u8 state;
	bool reading;
	bool resting;
	u8 owed[LCM_MAX_CONTROLLERS];
	unsigned int queued;
	u8 queue[LCM_I2C_MAX_LENGTH];
};

static struct lcm_backpack *to_backpack(struct lcm_bus *base)
{
	return container_of(base, struct lcm_backpack, base);
}

static u8 lcm_port_mask(u8 pin)
{
	return pin == LCM_NO_PIN ? 0 : BIT(pin % LCM_PORT_PINS);
}

static int lcm_backpack_flush(struct lcm_bus *base)
{
	struct lcm_backpack *bus = to_backpack(base);
	unsigned int count = bus->queued;

	bus->queued = 0;
	return count ? lcm_expander_stream(&bus->chip, bus->queue, count) : 0;
}

static int lcm_backpack_queue(struct lcm_backpack *bus, u8 state)
{
	unsigned int i;

	for (i = 0; i < LCM_MAX_CONTROLLERS; i++)
		bus->owed[i] -= !!bus->owed[i];
	bus->state = state;
	bus->queue[bus->queued++] = state;
	return bus->queued < lcm_expander_burst(&bus->chip) ? 0 : lcm_backpack_flush(&bus->base);
}

/* R/W goes high only once the data pins are inputs, and low before they are outputs. */
static int lcm_backpack_select(struct lcm_backpack *bus, bool rs, bool read)
{
	u8 state = (bus->state & ~(bus->rs | bus->rw)) | (rs ? bus->rs : 0) | (read ? bus->rw : 0);
	bool turning = read != bus->reading;
	int ret = 0;

	/* A write would hide that the backpack had lost its power meanwhile. */
	if (bus->resting)
		ret = lcm_expander_check(&bus->chip);
	bus->resting = false;
	bus->reading = read;
	if (!ret && turning && read)
		ret = lcm_backpack_flush(&bus->base) ?: lcm_expander_turn_data(&bus->chip, true);
	if (!ret && state != bus->state)
		ret = lcm_backpack_queue(bus, state);
	if (!ret && turning && !read)
		ret = lcm_backpack_flush(&bus->base) ?: lcm_expander_turn_data(&bus->chip, false);
	return ret;
}

/* Data counts only as E falls, so it goes in the byte that raises E. */
static int lcm_backpack_raise(struct lcm_backpack *bus, unsigned int controller, u8 nibble)
{
	u8 enable = lcm_port_mask(bus->pins.enable[controller]);
	int ret = 0;

	while (bus->owed[controller] > 1 && !ret)
		ret = lcm_backpack_queue(bus, bus->state);
	return ret ?: lcm_backpack_queue(bus, (bus->state & (bus->rs | bus->rw)) | enable |
					      bus->nibbles[nibble]);
}

static int lcm_backpack_lower(struct lcm_backpack *bus, unsigned int controller)
{
	return lcm_backpack_queue(bus, bus->state & ~lcm_port_mask(bus->pins.enable[controller]));
}

static int lcm_backpack_strobe(struct lcm_backpack *bus, unsigned int controller, u8 nibble)
{
	return lcm_backpack_raise(bus, controller, nibble) ?: lcm_backpack_lower(bus, controller);
}

static int lcm_backpack_pulse(struct lcm_bus *base, unsigned int controller, u8 value)
{
	struct lcm_backpack *bus = to_backpack(base);

	return lcm_backpack_select(bus, false, false) ?:
	       lcm_backpack_strobe(bus, controller, value >> 4);
}

static int lcm_backpack_write(struct lcm_bus *base, unsigned int controller, bool rs, u8 value)
{
	struct lcm_backpack *bus = to_backpack(base);

	return lcm_backpack_select(bus, rs, false) ?:
	       lcm_backpack_strobe(bus, controller, value >> 4) ?:
	       lcm_backpack_strobe(bus, controller, value & 0x0f);
}

static int lcm_backpack_sample(struct lcm_backpack *bus, unsigned int controller)
{
	unsigned int nibble = 0, bit;
	int port;

	port = lcm_backpack_raise(bus, controller, 0) ?: lcm_backpack_flush(&bus->base) ?:
	       lcm_expander_sample(&bus->chip);
	if (port < 0)
		return port;
	for (bit = 1; bit < ARRAY_SIZE(bus->nibbles); bit <<= 1)
		nibble |= port & bus->nibbles[bit] ? bit : 0;
	return lcm_backpack_lower(bus, controller) ?: (int)nibble;
}

static int lcm_backpack_read(struct lcm_bus *base, unsigned int controller, bool rs)
{
	struct lcm_backpack *bus = to_backpack(base);
	int high, low;

	high = lcm_backpack_select(bus, rs, true) ?: lcm_backpack_sample(bus, controller);
	if (high < 0)
		return high;
	low = lcm_backpack_sample(bus, controller);
	return low < 0 ? low : high << 4 | low;
}

static int lcm_backpack_wait(struct lcm_bus *base, unsigned int controller, u64 ns,
			     ktime_t *ready_at)
{
	struct lcm_backpack *bus = to_backpack(base);
	u64 bytes = DIV_ROUND_UP_ULL(ns, lcm_expander_byte_ns(&bus->chip));
	int ret;

	if (bytes <= min(lcm_expander_burst(&bus->chip), LCM_MOST_PADDING)) {
		bus->owed[controller] = max_t(u8, bus->owed[controller], bytes);
		return 0;
	}
	ret = lcm_backpack_flush(base);
	*ready_at = max_t(ktime_t, *ready_at, ktime_add_ns(lcm_now().time, ns));
	return ret;
}

/* E is low, so RS and the data may change together. */
static int lcm_backpack_leave(struct lcm_backpack *bus, u8 nibble)
{
	int ret = bus->reading || bus->resting ? lcm_backpack_select(bus, false, false) : 0;

	ret = ret ?: lcm_backpack_queue(bus, bus->nibbles[nibble]) ?:
	      lcm_backpack_flush(&bus->base);
	bus->resting = true;
	return ret;
}

/* With only DB7 high, stray E pulses can do no more than set an address. */
static int lcm_backpack_rest(struct lcm_bus *base)
{
	struct lcm_backpack *bus = to_backpack(base);

	return bus->resting ? 0 : lcm_backpack_leave(bus, 0x8);
}

static int lcm_backpack_park(struct lcm_bus *base)
{
	struct lcm_backpack *bus = to_backpack(base);
	int ret = lcm_backpack_leave(bus, 0);

	lcm_expander_park(&bus->chip);
	return ret;
}

/* What an error left in the queue is dropped, and setting the chip up lowers every pin. */
static int lcm_backpack_restore(struct lcm_bus *base)
{
	struct lcm_backpack *bus = to_backpack(base);
	int ret;

	lcm_backpack_flush(base);
	ret = lcm_expander_restore(&bus->chip);
	bus->resting = false;
	if (ret <= 0)
		return ret;
	bus->state = 0;
	bus->reading = false;
	return 0;
}

static int lcm_backpack_knock(struct lcm_bus *base)
{
	return lcm_i2c_knock(&to_backpack(base)->chip.link, true);
}

static void lcm_backpack_light(struct lcm_bus *base, unsigned int level, u32 color)
{
	unsigned int lit = lcm_lit_lines(base->lights, level, color), i;
	struct lcm_backpack *bus = to_backpack(base);
	u16 levels = 0;

	for (i = 0; i < base->lights; i++)
		if (!!(lit & BIT(i)) != bus->pins.lights_active_low)
			levels |= BIT(bus->pins.lights[i]);
	lcm_expander_drive(&bus->chip, lcm_pin_mask(bus->pins.lights, LCM_COLORS), levels);
}

static const struct lcm_bus_ops lcm_backpack_ops = {
	.pulse = lcm_backpack_pulse,
	.write = lcm_backpack_write,
	.read = lcm_backpack_read,
	.wait = lcm_backpack_wait,
	.flush = lcm_backpack_flush,
	.rest = lcm_backpack_rest,
	.park = lcm_backpack_park,
	.restore = lcm_backpack_restore,
	.knock = lcm_backpack_knock,
	.light = lcm_backpack_light,
};

static int lcm_backpack_read_wiring(struct device *dev, struct lcm_interface *interface)
{
	struct lcm_backpack_pins pins;
	int ret = lcm_refuse_light_chip(dev) ?: lcm_backpack_read_pins(dev, &pins);

	if (ret)
		return ret;
	if (interface->read_back && pins.rw == LCM_NO_PIN)
		return lcm_reject(dev, "lcm,read-back needs lcm,rw-pin, or a layout with R/W\n");
	/* Only reading finds such a controller's nibble phase, and on a backpack it is safe. */
	if (interface->controller->strapped_width && pins.rw != LCM_NO_PIN)
		interface->read_back = true;
	return hweight16(lcm_pin_mask(pins.enable, LCM_MAX_CONTROLLERS));
}

static struct lcm_bus *lcm_backpack_claim(struct device *dev, const struct lcm_interface *interface,
					  unsigned int controllers)
{
	struct lcm_backpack *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	unsigned int value, bit;
	int ret;

	ret = !bus ? -ENOMEM : lcm_backpack_read_pins(dev, &bus->pins) ?:
	      lcm_expander_init(&bus->chip, dev, &bus->base, &bus->pins);
	if (ret)
		return ERR_PTR(ret);
	for (value = 0; value < ARRAY_SIZE(bus->nibbles); value++)
		for (bit = 0; bit < ARRAY_SIZE(bus->pins.data); bit++)
			if (value & BIT(bit))
				bus->nibbles[value] |= lcm_port_mask(bus->pins.data[bit]);
	bus->rs = lcm_port_mask(bus->pins.rs);
	bus->rw = lcm_port_mask(bus->pins.rw);
	bus->base.ops = &lcm_backpack_ops;
	bus->base.sleeps = true;
	bus->base.safe_to_read = bus->rw;
	bus->base.lights = hweight16(lcm_pin_mask(bus->pins.lights, LCM_COLORS));

	ret = lcm_expander_add_gpio(&bus->chip, dev);
	return ret ? ERR_PTR(ret) : &bus->base;
}

static const struct lcm_bus_type lcm_backpack_bus_type = {
	.read_wiring = lcm_backpack_read_wiring,
	.claim = lcm_backpack_claim,
	.streams = true,
};

const struct lcm_bus_type *lcm_i2c_bus_type(struct device *dev)
{
	return lcm_expander_kind_of(dev) ? &lcm_backpack_bus_type : &lcm_direct_bus_type;
}
