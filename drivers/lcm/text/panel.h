/* SPDX-License-Identifier: GPL-2.0-only */
/* What the terminals of a display share: its lights and their sleep. The caller tells the time. */
#ifndef LCM_PANEL_H
#define LCM_PANEL_H

#include <linux/bits.h>
#include <linux/types.h>

/* Things a program asked for that no screen can express. */
#define LCM_REQUEST_BACKLIGHT	BIT(0)	/* apply lcm_panel_light() and color */
#define LCM_REQUEST_CONTRAST	BIT(1)	/* apply contrast */
#define LCM_REQUEST_FLASH	BIT(2)	/* light the backlight for LCM_FLASH_MS */
#define LCM_REQUEST_REFRESH	BIT(3)
#define LCM_REQUEST_REINIT	BIT(4)
#define LCM_REQUEST_NEWS	BIT(5)	/* wake, unless only a bell may */
#define LCM_REQUEST_BELL	BIT(6)	/* wake */

#define LCM_FLASH_MS		4000
#define LCM_SLEEP_MIN_MS	100
#define LCM_SLEEP_MAX_MS	86400000
#define LCM_NEVER		(~0ULL)

enum lcm_wake { LCM_WAKE_ON_TEXT, LCM_WAKE_ON_BELL, LCM_WAKES };

/**
 * struct lcm_panel - the display's own state
 * @news_ms: when it was last woken, or would have been
 * @flash_ends_ms: until then the backlight is lit whatever else is said; or 0
 * @sleep_after_ms: how long it stays lit without news; 0 is for ever
 * @color: the backlight's, as 0xRRGGBB
 * @backlight_on: the user wants the backlight lit
 * @brightness: how brightly when it is, 1 to LCM_LEVEL_MAX
 * @contrast: 0 to LCM_LEVEL_MAX
 * @requests: LCM_REQUEST_*, for the panel's owner to carry out and clear
 * @wake_on: what counts as news, as an &enum lcm_wake
 * @dots_sleep: sleep switches the dots off as well as the backlight
 * @asleep: it is dark for want of news
 */
struct lcm_panel {
	u64 news_ms;
	u64 flash_ends_ms;
	u32 sleep_after_ms;
	u32 color;
	bool backlight_on;
	u8 brightness;
	u8 contrast;
	u8 requests;
	u8 wake_on;
	bool dots_sleep;
	bool asleep;
};

extern const char *const lcm_wake_names[LCM_WAKES];

/* For every time that a user can set, 0 switches it off. */
static inline bool lcm_time_valid(u32 ms, u32 min_ms, u32 max_ms)
{
	return !ms || (ms >= min_ms && ms <= max_ms);
}

/* The level that the backlight is to have just now. */
static inline unsigned int lcm_panel_light(const struct lcm_panel *panel)
{
	return (panel->backlight_on && !panel->asleep) || panel->flash_ends_ms ?
	       panel->brightness : 0;
}

/* Lit in white at full brightness, and never asleep. */
void lcm_panel_init(struct lcm_panel *panel);

/* The callers of these have checked that the values are in range. */
void lcm_panel_switch_backlight(struct lcm_panel *panel, bool on);
/* Level 0 switches it off and keeps the brightness for the next "on". */
void lcm_panel_set_backlight(struct lcm_panel *panel, unsigned int level);
void lcm_panel_set_color(struct lcm_panel *panel, u32 color);
void lcm_panel_set_contrast(struct lcm_panel *panel, unsigned int level);

/* Flashes, sleeps or wakes. Returns when that is next due, or LCM_NEVER. */
u64 lcm_panel_update(struct lcm_panel *panel, u64 now_ms);

#endif
