/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A backpack's I2C expander. One port carries the module's bus, in long runs of
 * bytes; the other pins are lights, or anyone's. Every call may sleep.
 */
#ifndef LCM_EXPANDER_H
#define LCM_EXPANDER_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "backpack-pins.h"
#include "i2c-link.h"

/**
 * struct lcm_expander - the chip; each mask has a bit for each of its pins
 * @kind: what it is
 * @bus: whom to alert when it has gone or been reset
 * @port: the one with the module's bus
 * @data: the pins of DB4 to DB7
 * @enables: of the E lines
 * @controls: of those, RS and R/W
 * @watch_work: looks every second whether it is still set up
 * @lock: guards the fields below, and keeps a sequence of transfers together
 * @link: the way to it
 * @levels: what the outputs are set to, or are to be once it is up
 * @inputs: likewise, the pins that are not driven
 * @pull_ups: those of them that an MCP pulls up
 * @sampled: what the pins last read
 * @pointer: an MCP's register pointer
 * @handed_back: an MCP's IOCON is as after a reset, so that pointer moves
 * @up: it is set up, as far as is known. Until then nothing else is sent to it.
 * @error: why not
 * @expect_reset: if it turns out to have been reset, that is no news
 */
struct lcm_expander {
	const struct lcm_expander_kind *kind;
	struct lcm_bus *bus;
	unsigned int port;
	u16 data;
	u16 enables;
	u16 controls;
	struct delayed_work watch_work;

	struct mutex lock;	/* guards the rest, and the chip */
	struct lcm_i2c_link link;
	u16 levels;
	u16 inputs;
	u16 pull_ups;
	u16 sampled;
	int pointer;
	bool handed_back;
	bool up;
	int error;
	bool expect_reset;
};

/* Sends nothing yet. The pins that @pins does not name start as inputs. */
int lcm_expander_init(struct lcm_expander *chip, struct device *dev, struct lcm_bus *bus,
		      const struct lcm_backpack_pins *pins);
/* Before anything else: offers those pins as a GPIO chip, if @dev is described as one. */
int lcm_expander_add_gpio(struct lcm_expander *chip, struct device *dev);

/* These are the engine's. After an error, all fail until lcm_expander_restore() works. */

/*
 * Sets it up if it is not, with the bus's pins low, and returns 1 then. May give
 * LCM_BUS_WAS_RESET instead. From here on it is watched.
 */
int lcm_expander_restore(struct lcm_expander *chip);
/*
 * Stops watching it, as it may lose its power, and leaves it as other drivers expect
 * to find it. Its pins stay as they are, and the other ones can still be used.
 */
void lcm_expander_park(struct lcm_expander *chip);
/* Gives LCM_BUS_WAS_RESET if it has been, for the price of reading a byte. */
int lcm_expander_check(struct lcm_expander *chip);
/* Sets the bus's pins to each of @bytes in turn. Adds the port's other pins to them. */
int lcm_expander_stream(struct lcm_expander *chip, u8 *bytes, unsigned int count);
int lcm_expander_turn_data(struct lcm_expander *chip, bool input);
/* Returns the bus's port, or an error. */
int lcm_expander_sample(struct lcm_expander *chip);
/* How many bytes go in one transfer, and the least time from one to the next. */
unsigned int lcm_expander_burst(const struct lcm_expander *chip);
u32 lcm_expander_byte_ns(const struct lcm_expander *chip);

/*
 * These are for the other pins, from any task. They do not fail: what is set is
 * kept until the chip answers, and the engine is alerted.
 */
void lcm_expander_drive(struct lcm_expander *chip, u16 mask, u16 levels);
void lcm_expander_release(struct lcm_expander *chip, u16 mask);
void lcm_expander_pull_up(struct lcm_expander *chip, u16 mask, bool on);
bool lcm_expander_get(struct lcm_expander *chip, unsigned int pin);

#endif
