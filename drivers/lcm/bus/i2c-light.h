/* SPDX-License-Identifier: GPL-2.0-only */
/* A backlight's own chip, on the bus of a controller on I2C. Every call may sleep. */
#ifndef LCM_I2C_LIGHT_H
#define LCM_I2C_LIGHT_H

#include <linux/mutex.h>

#include "bus.h"
#include "i2c-link.h"
#include "light-chips.h"

/**
 * struct lcm_i2c_light - the chip
 * @chip: what it is, or NULL if there is none
 * @dev: for messages
 * @bus: whom to alert when it stops answering
 * @lock: guards the fields below, and keeps a sequence of transfers together
 * @link: the way to it
 * @steps: how bright each light is to be, from 0 to &lcm_light_chip.steps
 * @ready: it is set up, as far as is known. Until then only a repair writes to it.
 * @missed: the log says that it does not answer
 */
struct lcm_i2c_light {
	const struct lcm_light_chip *chip;
	struct device *dev;
	struct lcm_bus *bus;

	struct mutex lock;	/* guards the rest, and the chip */
	struct lcm_i2c_link link;
	u8 steps[LCM_COLORS];
	bool ready;
	bool missed;
};

/* Gives @bus the lights that the controller's properties describe, if any. Sends nothing yet. */
int lcm_i2c_light_claim(struct lcm_i2c_light *light, struct lcm_bus *bus,
			const struct lcm_i2c_link *controller);
/* What is set is kept until the chip answers. */
void lcm_i2c_light_set(struct lcm_i2c_light *light, unsigned int level, u32 color);
/* Sets it up and lights it. Text does without a light, so only a stuck bus is an error. */
int lcm_i2c_light_restore(struct lcm_i2c_light *light);

#endif
