// SPDX-License-Identifier: GPL-2.0-only
/* A display's lights, and their sleep. */
#include <linux/kernel.h>
#include <linux/lcm-display.h>

#include "panel.h"

const char *const lcm_wake_names[LCM_WAKES] = {
	[LCM_WAKE_ON_TEXT] = "text",
	[LCM_WAKE_ON_BELL] = "bell",
};

void lcm_panel_init(struct lcm_panel *panel)
{
	*panel = (struct lcm_panel){
		.color = 0xffffff,
		.backlight_on = true,
		.brightness = LCM_LEVEL_MAX,
		.contrast = (LCM_LEVEL_MAX + 1) / 2,
	};
}

/* Many programs set the same light with every frame, which is no news. */
static void ask_for_backlight(struct lcm_panel *panel, bool changed)
{
	panel->requests |= LCM_REQUEST_BACKLIGHT | (changed ? LCM_REQUEST_NEWS : 0);
}

void lcm_panel_switch_backlight(struct lcm_panel *panel, bool on)
{
	ask_for_backlight(panel, on && !panel->backlight_on);
	panel->backlight_on = on;
}

void lcm_panel_set_backlight(struct lcm_panel *panel, unsigned int level)
{
	if (level) {
		ask_for_backlight(panel, level != panel->brightness);
		panel->brightness = level;
	}
	lcm_panel_switch_backlight(panel, level);
}

void lcm_panel_set_color(struct lcm_panel *panel, u32 color)
{
	ask_for_backlight(panel, color != panel->color);
	panel->color = color;
}

void lcm_panel_set_contrast(struct lcm_panel *panel, unsigned int level)
{
	panel->contrast = level;
	panel->requests |= LCM_REQUEST_CONTRAST;
}

u64 lcm_panel_update(struct lcm_panel *panel, u64 now_ms)
{
	unsigned int light = lcm_panel_light(panel);
	u64 sleep_ms;

	if (panel->requests & LCM_REQUEST_FLASH)
		panel->flash_ends_ms = now_ms + LCM_FLASH_MS;
	else if (now_ms >= panel->flash_ends_ms)
		panel->flash_ends_ms = 0;
	if (panel->requests & LCM_REQUEST_BELL ||
	    (panel->requests & LCM_REQUEST_NEWS && panel->wake_on == LCM_WAKE_ON_TEXT))
		panel->news_ms = now_ms;
	panel->requests &= ~(LCM_REQUEST_FLASH | LCM_REQUEST_NEWS | LCM_REQUEST_BELL);

	sleep_ms = panel->sleep_after_ms ? panel->news_ms + panel->sleep_after_ms : LCM_NEVER;
	panel->asleep = now_ms >= sleep_ms;
	if (lcm_panel_light(panel) != light)
		panel->requests |= LCM_REQUEST_BACKLIGHT;
	return min(panel->asleep ? LCM_NEVER : sleep_ms, panel->flash_ends_ms ?: LCM_NEVER);
}
