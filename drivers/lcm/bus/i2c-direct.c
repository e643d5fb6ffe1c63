// SPDX-License-Identifier: GPL-2.0-only
/* A controller's own I2C: each instruction or byte of data follows a control byte. */

#include <linux/device.h>

#include "bus.h"
#include "clock.h"
#include "i2c-light.h"

#define LCM_CONTROL_DATA	0x40
/* Another control byte follows the next byte. */
#define LCM_CONTROL_MORE	0x80
#define LCM_PAIR		2

/**
 * struct lcm_direct_bus - the bus
 * @base: what the engine sees
 * @link: the way to the controller
 * @light: the backlight's chip
 * @absent: it did not answer the last repair
 * @queued: bytes in @queue
 * @queue: pairs that are waiting to be sent
 */
struct lcm_direct_bus {
	struct lcm_bus base;
	struct lcm_i2c_link link;
	struct lcm_i2c_light light;
	bool absent;
	unsigned int queued;
	u8 queue[LCM_I2C_MAX_LENGTH];
};

static struct lcm_direct_bus *to_direct_bus(struct lcm_bus *base)
{
	return container_of(base, struct lcm_direct_bus, base);
}

static int lcm_direct_flush(struct lcm_bus *base)
{
	struct lcm_direct_bus *bus = to_direct_bus(base);
	unsigned int count = bus->queued;

	if (!count)
		return 0;
	bus->queued = 0;
	bus->queue[count - LCM_PAIR] &= ~LCM_CONTROL_MORE;
	return lcm_i2c_write(&bus->link, LCM_I2C_NO_REGISTER, bus->queue, count, LCM_PAIR);
}

static int lcm_direct_write(struct lcm_bus *base, unsigned int controller, bool rs, u8 value)
{
	struct lcm_direct_bus *bus = to_direct_bus(base);

	bus->queue[bus->queued++] = LCM_CONTROL_MORE | (rs ? LCM_CONTROL_DATA : 0);
	bus->queue[bus->queued++] = value;
	return bus->queued + LCM_PAIR > bus->link.max_length ? lcm_direct_flush(base) : 0;
}

static int lcm_direct_pulse(struct lcm_bus *base, unsigned int controller, u8 value)
{
	return lcm_direct_write(base, controller, false, value);
}

/* There is nothing to pad with, so a wait that outlasts the next pair ends the transfer. */
static int lcm_direct_wait(struct lcm_bus *base, unsigned int controller, u64 ns, ktime_t *ready_at)
{
	u64 pair_ns = LCM_PAIR * (u64)to_direct_bus(base)->link.byte_ns;
	int ret;

	if (ns <= pair_ns)
		return 0;
	ret = lcm_direct_flush(base);
	*ready_at = ktime_add_ns(lcm_now().time, ns - pair_ns);
	return ret;
}

/* A control byte alone does nothing. Some of these controllers lock up if they are read. */
static int lcm_direct_restore(struct lcm_bus *base)
{
	struct lcm_direct_bus *bus = to_direct_bus(base);
	bool was_absent = bus->absent;
	const u8 control = 0;
	int ret;

	ret = lcm_direct_flush(base) ?:
	      lcm_i2c_write(&bus->link, LCM_I2C_NO_REGISTER, &control, 1, 1);
	bus->absent = ret;
	return ret ?: was_absent ? LCM_BUS_WAS_RESET : lcm_i2c_light_restore(&bus->light);
}

static int lcm_direct_knock(struct lcm_bus *base)
{
	return lcm_i2c_knock(&to_direct_bus(base)->link, false);
}

static void lcm_direct_light(struct lcm_bus *base, unsigned int level, u32 color)
{
	lcm_i2c_light_set(&to_direct_bus(base)->light, level, color);
}

static const struct lcm_bus_ops lcm_direct_ops = {
	.pulse = lcm_direct_pulse,
	.write = lcm_direct_write,
	.wait = lcm_direct_wait,
	.flush = lcm_direct_flush,
	.rest = lcm_direct_flush,
	.park = lcm_direct_flush,
	.restore = lcm_direct_restore,
	.knock = lcm_direct_knock,
	.light = lcm_direct_light,
};

static int lcm_direct_read_wiring(struct device *dev, struct lcm_interface *interface)
{
	if (!interface->controller->has_i2c)
		return lcm_reject(dev, "a %s has no I2C of its own: put a backpack in compatible\n",
				  interface->controller->name);
	if (interface->read_back)
		return lcm_reject(dev, "lcm,read-back does not work on a controller's own I2C\n");
	interface->eight_bits = true;
	return 1;
}

static struct lcm_bus *lcm_direct_claim(struct device *dev, const struct lcm_interface *interface,
					unsigned int controllers)
{
	struct lcm_direct_bus *bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	int ret;

	if (!bus)
		return ERR_PTR(-ENOMEM);
	ret = lcm_i2c_link_init(&bus->link, dev, &bus->base.backoff, LCM_PAIR, false) ?:
	      lcm_i2c_light_claim(&bus->light, &bus->base, &bus->link);
	if (ret)
		return ERR_PTR(ret);
	if (interface->controller->lone_pairs)
		bus->link.max_length = LCM_PAIR;
	bus->base.ops = &lcm_direct_ops;
	bus->base.sleeps = true;
	return &bus->base;
}

const struct lcm_bus_type lcm_direct_bus_type = {
	.read_wiring = lcm_direct_read_wiring,
	.claim = lcm_direct_claim,
};
