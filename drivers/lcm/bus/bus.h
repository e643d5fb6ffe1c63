/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The way to a module. The engine is a bus's only user while it runs, so the
 * calls need no lock against each other. They sleep if &lcm_bus.sleeps is set.
 */
#ifndef LCM_BUS_H
#define LCM_BUS_H

#include <linux/device.h>
#include <linux/ktime.h>

#include "../plan/planner.h"
#include "backoff.h"
#include "property.h"

struct lcm_bus;
struct lcm_engine;

/* What &lcm_bus_ops.restore gives once it has mended a chip that had been reset. */
#define LCM_BUS_WAS_RESET	(-ENETRESET)
/* The adapter broke a transfer off. Later ones will be shorter, so another try may work. */
#define LCM_BUS_SHORTENED	(-EMSGSIZE)

/**
 * struct lcm_bus_ops - what a bus can do. It may queue steps and send them together.
 * @pulse: one E pulse with RS low; a 4-bit bus carries the high half of the value
 * @write: a whole instruction, or a byte of data
 * @read: returns the byte. Only called with &lcm_interface.read_back.
 * @wait: the step just given needs that many nanoseconds. Either see to that, or
 *	send what is queued and move *@ready_at on to when the next may be given.
 * @flush: optional. Sends what is queued.
 * @rest: sends what is queued, and leaves the lines where noise does no harm
 * @park: the same, but leaves nothing driving a module that may lose its power
 * @restore: sets up again whatever a dip in power would have undone
 * @knock: for a bus that can be stuck: one harmless transfer, while every other call gives
 *	LCM_BUS_STUCK. Returns the adapter's own result. It may be called beside the others.
 * @seize: optional. In a panic, takes the bus over if that cannot sleep or hang.
 * @light: with &lcm_bus.lights, sets them to a level and a colour, 0xRRGGBB. It sleeps, and may
 *	be called beside the others.
 */
struct lcm_bus_ops {
	int (*pulse)(struct lcm_bus *bus, unsigned int controller, u8 value);
	int (*write)(struct lcm_bus *bus, unsigned int controller, bool rs, u8 value);
	int (*read)(struct lcm_bus *bus, unsigned int controller, bool rs);
	int (*wait)(struct lcm_bus *bus, unsigned int controller, u64 ns, ktime_t *ready_at);
	int (*flush)(struct lcm_bus *bus);
	int (*rest)(struct lcm_bus *bus);
	int (*park)(struct lcm_bus *bus);
	int (*restore)(struct lcm_bus *bus);
	int (*knock)(struct lcm_bus *bus);
	bool (*seize)(struct lcm_bus *bus);
	void (*light)(struct lcm_bus *bus, unsigned int level, u32 color);
};

/**
 * struct lcm_bus - the part of a bus's structure that the engine sees
 * @ops: its operations
 * @sleeps: they may sleep
 * @lights: backlight lines that the bus has: 0, 1 or LCM_COLORS
 * @dims: they have levels between off and on
 * @safe_to_read: it has R/W, and runs from the module's own supply
 * @backoff: whether it is stuck
 * @alert: for a bus that finds by itself that a repair is needed. It does not sleep.
 * @engine: what to call that with
 */
struct lcm_bus {
	const struct lcm_bus_ops *ops;
	bool sleeps;
	unsigned int lights;
	bool dims;
	bool safe_to_read;
	struct lcm_backoff backoff;
	void (*alert)(struct lcm_engine *engine);
	struct lcm_engine *engine;
};

/* While it is, nothing may be sent to any chip that shares its wires. */
static inline bool lcm_bus_is_stuck(const struct lcm_bus *bus)
{
	return lcm_backoff_is_on(&bus->backoff);
}

/* For the wirings that can have none. */
static inline int lcm_refuse_light_chip(struct device *dev)
{
	if (device_property_present(dev, "lcm,backlight-chip") ||
	    device_property_present(dev, "lcm,backlight-address"))
		return lcm_reject(dev, "lcm,backlight-chip is for a controller on its own I2C\n");
	return 0;
}

/* A bit for each of @count switched lights that is on. A single one pays no heed to the colour. */
static inline unsigned int lcm_lit_lines(unsigned int count, unsigned int level, u32 color)
{
	if (!level || count != LCM_COLORS)
		return !!level;
	return (color & 0xff0000 ? 1 : 0) | (color & 0x00ff00 ? 2 : 0) | (color & 0x0000ff ? 4 : 0);
}

/**
 * struct lcm_bus_type - how a bus is made from a device's properties
 * @read_wiring: checks them, completes the &struct lcm_interface, and returns how many
 *	controllers there are. Logs what is wrong, and touches no hardware.
 * @claim: makes the bus, for as long as the device is bound
 * @streams: waits come in whole I2C bytes
 */
struct lcm_bus_type {
	int (*read_wiring)(struct device *dev, struct lcm_interface *interface);
	struct lcm_bus *(*claim)(struct device *dev, const struct lcm_interface *interface,
				 unsigned int controllers);
	bool streams;
};

extern const struct lcm_bus_type lcm_gpio_bus_type;

/* These exist if the kernel has I2C. */
extern const struct lcm_bus_type lcm_direct_bus_type;
extern const struct lcm_compatible lcm_backpacks[];
const struct lcm_bus_type *lcm_i2c_bus_type(struct device *dev);

#endif
