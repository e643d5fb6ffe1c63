/* SPDX-License-Identifier: GPL-2.0-only */
/* The one-number settings that ioctls, sysfs and the LED class share. */
#ifndef LCM_SETTINGS_H
#define LCM_SETTINGS_H

#include "../display.h"

enum lcm_setting {
	LCM_SETTING_CURSOR_STYLE,
	LCM_SETTING_ENTRY_MODE,
	LCM_SETTING_SHIFT,
	LCM_SETTING_DISPLAY,
	/* The rest are the same on every screen. */
	LCM_SETTING_BACKLIGHT,
	LCM_SETTING_COLOR,
	LCM_SETTING_CONTRAST,
	LCM_SETTING_SLEEP_AFTER,
	LCM_SETTING_WAKE_ON,
	LCM_SETTING_ASLEEP,	/* only to be read */
};

bool lcm_setting_exists(const struct lcm_display *display, enum lcm_setting setting);
/*
 * These take the display's lock. @screen is NULL for the ordinary one. The first returns the
 * value, or an error.
 */
int lcm_setting_get(struct lcm_display *display, const struct lcm_screen *screen,
		    enum lcm_setting setting);
int lcm_setting_set(struct lcm_display *display, struct lcm_screen *screen,
		    enum lcm_setting setting, u32 value);

#endif
