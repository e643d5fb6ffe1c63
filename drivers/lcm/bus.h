/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Timed transfers on the module's parallel bus. There is no lock: the engine
 * is the only user while it runs. The calls sleep if &lcm_bus.sleeps is set.
 */
#ifndef LCM_BUS_H
#define LCM_BUS_H

#include <linux/ktime.h>

#include "config.h"

struct gpio_desc;

/* The data lines come first, so that a byte is its own bit mask. */
enum lcm_line {
	LCM_LINE_RS = 8,
	LCM_LINE_RW,
	LCM_LINE_ENABLE,
	LCM_LINES = LCM_LINE_ENABLE + LCM_MAX_CONTROLLERS
};

/**
 * struct lcm_bus - the lines, and how they stand
 * @lines: by &enum lcm_line; NULL if not wired
 * @wired: a bit for each that is
 * @levels: a bit for each that was last set high
 * @doubtful: a bit for each that may not have followed, because a call failed
 * @width: 4 or 8
 * @sleeps: a line is on a chip that sleeps, or the bus is read. Turning a line
 *	round goes through pinctrl and its mutex on most boards.
 * @released: the data lines are inputs
 * @rose_at: a time after E last rose
 * @clock_step_ns: by how much the clock may overstate an interval
 */
struct lcm_bus {
	struct gpio_desc *lines[LCM_LINES];
	unsigned long wired;
	unsigned long levels;
	unsigned long doubtful;
	unsigned int width;
	bool sleeps;
	bool released;
	ktime_t rose_at;
	s64 clock_step_ns;
};

/* Claims and labels one line, low. Gives NULL if there is none; logs any error. */
struct gpio_desc *lcm_claim_line(struct device *dev, const char *function, unsigned int index);
/* Claims the lines, all low, for as long as @dev is bound. */
int lcm_bus_claim(struct lcm_bus *bus, struct device *dev, const struct lcm_config *config);
/* Drives every line low, as an unpowered module needs. */
int lcm_bus_park(struct lcm_bus *bus);

/* One E pulse with RS low; a 4-bit bus carries the high half of @value. */
int lcm_bus_pulse(struct lcm_bus *bus, unsigned int controller, u8 value);
int lcm_bus_write(struct lcm_bus *bus, unsigned int controller, bool rs, u8 value);
/* Returns the byte, or an error. */
int lcm_bus_read(struct lcm_bus *bus, unsigned int controller, bool rs);

#endif
