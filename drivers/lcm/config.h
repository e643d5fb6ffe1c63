/* SPDX-License-Identifier: GPL-2.0-only */
/* What the firmware says about a display. */
#ifndef LCM_CONFIG_H
#define LCM_CONFIG_H

#include "bus/bus.h"
#include "text/panel.h"

/* The nodes of the kernel's own driver. */
#define LCM_CHARLCD_COMPATIBLE	"hit,hd44780"

#define LCM_REFRESH_MIN_MS	10
#define LCM_REFRESH_MAX_MS	86400000

/**
 * struct lcm_config - a display's properties, checked; fixed once it is probed
 * @bus_type: what it is attached by
 * @geometry: its shape
 * @interface: how it is spoken to
 * @times: its waits
 * @instruction_us_given: the instruction time is the firmware's figure, not the default
 * @refresh_ms: the first refresh interval
 * @sleep_after_ms: the first time without news after which it sleeps, or 0
 * @wake_on: and what wakes it, at first
 * @charlcd: it is also /dev/lcd
 * @boot_message: or NULL; valid while the device is bound
 * @shutdown_message: likewise
 */
struct lcm_config {
	const struct lcm_bus_type *bus_type;
	struct lcm_geometry geometry;
	struct lcm_interface interface;
	struct lcm_times times;
	bool instruction_us_given;
	u32 refresh_ms;
	u32 sleep_after_ms;
	enum lcm_wake wake_on;
	bool charlcd;
	const char *boot_message;
	const char *shutdown_message;
};

static inline unsigned int lcm_bus_width(const struct lcm_config *config)
{
	return config->interface.eight_bits ? 8 : 4;
}

/* Logs which property is wrong, and what it may be. Claims nothing. */
int lcm_config_read(struct lcm_config *config, struct device *dev,
		    const struct lcm_bus_type *bus_type);

#endif
