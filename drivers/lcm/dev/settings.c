// SPDX-License-Identifier: GPL-2.0-only
/* The one-number settings that ioctls, sysfs and the LED class share. */

#include "settings.h"

bool lcm_setting_exists(const struct lcm_display *display, enum lcm_setting setting)
{
	if (setting == LCM_SETTING_BACKLIGHT)
		return display->capabilities & LCM_CAP_BACKLIGHT;
	if (setting == LCM_SETTING_COLOR)
		return display->capabilities & LCM_CAP_COLOR;
	if (setting == LCM_SETTING_CONTRAST)
		return display->capabilities & LCM_CAP_CONTRAST;
	return true;
}

static bool lcm_setting_valid(const struct lcm_screen *screen, enum lcm_setting setting, u32 value)
{
	switch (setting) {
	case LCM_SETTING_CURSOR_STYLE:
		return value <= (LCM_STYLE_UNDERLINE | LCM_STYLE_BLINK);
	case LCM_SETTING_ENTRY_MODE:
		return value <= (LCM_ENTRY_RIGHT_TO_LEFT | LCM_ENTRY_SHIFT);
	case LCM_SETTING_SHIFT:
		return value < lcm_screen_shift_period(screen);
	case LCM_SETTING_DISPLAY:
		return value <= 1;
	case LCM_SETTING_COLOR:
		return value <= 0xffffff;
	case LCM_SETTING_SLEEP_AFTER:
		return lcm_time_valid(value, LCM_SLEEP_MIN_MS, LCM_SLEEP_MAX_MS);
	case LCM_SETTING_WAKE_ON:
		return value < LCM_WAKES;
	default:
		return value <= LCM_LEVEL_MAX;
	}
}

/* A channel that is only switched is all on, or all off. */
static u32 lcm_shown_color(const struct lcm_display *display)
{
	u32 color = display->scene.panel.color, channel;

	for (channel = 0xff0000; channel && !display->lights.bus->dims; channel >>= 8)
		color |= color & channel ? channel : 0;
	return color;
}

static u32 lcm_setting_read(const struct lcm_display *display, const struct lcm_screen *screen,
			    enum lcm_setting setting)
{
	const struct lcm_panel *panel = screen->panel;

	switch (setting) {
	case LCM_SETTING_CURSOR_STYLE:
		return lcm_screen_cursor_style(screen);
	case LCM_SETTING_ENTRY_MODE:
		return screen->entry_mode;
	case LCM_SETTING_SHIFT:
		return screen->shift;
	case LCM_SETTING_DISPLAY:
		return screen->display_on;
	case LCM_SETTING_BACKLIGHT:
		return panel->backlight_on ? panel->brightness : 0;
	case LCM_SETTING_COLOR:
		return lcm_shown_color(display);
	case LCM_SETTING_CONTRAST:
		return panel->contrast;
	case LCM_SETTING_SLEEP_AFTER:
		return panel->sleep_after_ms;
	case LCM_SETTING_WAKE_ON:
		return panel->wake_on;
	default:
		return panel->asleep;
	}
}

static void lcm_setting_write(struct lcm_display *display, struct lcm_screen *screen,
			      enum lcm_setting setting, u32 value)
{
	struct lcm_panel *panel = screen->panel;

	switch (setting) {
	case LCM_SETTING_CURSOR_STYLE:
		lcm_screen_set_cursor_style(screen, value);
		break;
	case LCM_SETTING_ENTRY_MODE:
		lcm_screen_set_entry_mode(screen, value);
		break;
	case LCM_SETTING_SHIFT:
		screen->shift = value;
		break;
	case LCM_SETTING_DISPLAY:
		screen->display_on = value;
		break;
	case LCM_SETTING_BACKLIGHT:
		lcm_panel_set_backlight(panel, value);
		break;
	case LCM_SETTING_COLOR:
		lcm_panel_set_color(panel, value);
		break;
	case LCM_SETTING_CONTRAST:
		lcm_panel_set_contrast(panel, value);
		break;
	case LCM_SETTING_SLEEP_AFTER:
		panel->sleep_after_ms = value;
		panel->requests |= LCM_REQUEST_BELL;
		break;
	case LCM_SETTING_WAKE_ON:
		panel->wake_on = value;
		break;
	case LCM_SETTING_ASLEEP:
		break;
	}
	lcm_display_commit(display, setting < LCM_SETTING_BACKLIGHT ? screen : NULL);
}

int lcm_setting_get(struct lcm_display *display, const struct lcm_screen *screen,
		    enum lcm_setting setting)
{
	int ret = lcm_display_lock(display);

	if (ret)
		return ret;
	ret = lcm_setting_exists(display, setting) ?
	      lcm_setting_read(display, screen ?: &display->scene.screen, setting) : -EOPNOTSUPP;
	lcm_display_unlock(display);
	return ret;
}

int lcm_setting_set(struct lcm_display *display, struct lcm_screen *screen,
		    enum lcm_setting setting, u32 value)
{
	int ret = lcm_display_lock(display);
	u32 before;

	if (ret)
		return ret;
	screen = screen ?: &display->scene.screen;
	before = lcm_setting_read(display, screen, setting);
	ret = !lcm_setting_exists(display, setting) ? -EOPNOTSUPP :
	      !lcm_setting_valid(screen, setting, value) ? -EINVAL : 0;
	if (!ret)
		lcm_setting_write(display, screen, setting, value);
	/* Any other setting moves the lights only by waking them, and does not wait for that. */
	if (ret || setting < LCM_SETTING_BACKLIGHT || setting > LCM_SETTING_CONTRAST) {
		lcm_display_unlock(display);
		return ret;
	}

	ret = lcm_display_unlock_and_wait(display);
	if (ret && !lcm_display_lock(display)) {
		lcm_setting_write(display, screen, setting, before);
		lcm_display_unlock_and_wait(display);
	}
	return ret;
}
