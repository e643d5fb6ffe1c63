/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The backlight and the contrast. A level is asked for at once and set afterwards,
 * so that a slow chip holds up nobody but those who choose to wait for it.
 */
#ifndef LCM_LIGHTS_H
#define LCM_LIGHTS_H

#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "bus/bus.h"
#include "text/panel.h"

struct backlight_device;
struct gpio_desc;
struct pwm_device;

#define LCM_REQUEST_LIGHTS	(LCM_REQUEST_BACKLIGHT | LCM_REQUEST_CONTRAST)

/* What the lights are to be, and the LCM_REQUEST_LIGHTS for those that are not so yet. */
struct lcm_light_levels {
	u32 color;
	u8 backlight;
	u8 contrast;
	u8 due;
};

/**
 * struct lcm_lights - what is wired is valid while the device is bound
 * @dev: for messages
 * @bus: the display's, which may have lights of its own
 * @lines: a backlight that is switched: one line, or red, green and blue
 * @line_count: how many
 * @sleeping: a bit for each of those whose chip sleeps
 * @dimmer: a backlight that is dimmed, or NULL
 * @contrast: the PWM on pin 3, or NULL
 * @work: sets what is due, for those who do not wait
 * @recovery_work: sets the backlight again after a fault, which may have hit it too
 * @wanted_lock: guards @wanted, and @enabled together with @lock; nests inside it
 * @wanted: see there
 * @enabled: between lcm_lights_start() and lcm_lights_stop()
 * @lock: guards the chips and the fields below; nests inside the display's lock
 * @dimmer_failed: @dimmer may not have the level that it says it has
 * @lit: a bit for each of @lines that is to be on
 * @resets_seen: &lcm_engine_status.resets, as of @recovery_work's last run
 */
struct lcm_lights {
	struct device *dev;
	struct lcm_bus *bus;
	struct gpio_desc *lines[LCM_COLORS];
	unsigned int line_count;
	unsigned int sleeping;
	struct backlight_device *dimmer;
	struct pwm_device *contrast;
	struct work_struct work;
	struct work_struct recovery_work;

	spinlock_t wanted_lock;	/* guards wanted and enabled */
	struct lcm_light_levels wanted;
	bool enabled;

	struct mutex lock;	/* guards the chips, and the rest */
	bool dimmer_failed;
	unsigned int lit;
	u32 resets_seen;
};

int lcm_lights_claim(struct lcm_lights *lights, struct device *dev, struct lcm_bus *bus);
/* LCM_CAP_BACKLIGHT, LCM_CAP_DIMMING, LCM_CAP_COLOR and LCM_CAP_CONTRAST. */
u32 lcm_lights_capabilities(const struct lcm_lights *lights);
static inline bool lcm_lights_are_switched(const struct lcm_lights *lights)
{
	return lights->line_count || lights->bus->lights;
}

/* The brightness that the dimmer's own description asks for, else the highest. */
unsigned int lcm_lights_first_brightness(const struct lcm_lights *lights);

/* Notes the panel's levels, and which of them it requests. It does not sleep. */
void lcm_lights_ask(struct lcm_lights *lights, const struct lcm_panel *panel);
/*
 * Sets what has been asked for. Unless the caller @may_wait and the bus is well, a
 * work item does whatever could queue behind another transfer. It is safe once the
 * device is unbound, as is the next.
 */
int lcm_lights_apply(struct lcm_lights *lights, bool may_wait);
/* Waits for that work item. */
void lcm_lights_sync(struct lcm_lights *lights);

/* Both first set what has been asked for. With @off, nothing is left driving the module. */
void lcm_lights_start(struct lcm_lights *lights);
void lcm_lights_stop(struct lcm_lights *lights, bool off);
/* In a panic: lights a switched backlight, if that can be done without sleeping. */
void lcm_lights_panic(struct lcm_lights *lights);

#endif
