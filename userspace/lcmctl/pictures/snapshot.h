/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display shows at one moment, as characters and as dots. */
#ifndef SNAPSHOT_H
#define SNAPSHOT_H

#include "lcmctl.h"

/* Stands for dots that are no known character. */
#define MEDIUM_SHADE	0x2592

struct snapshot {
	struct lcm_info info;
	struct lcm_picture picture;
	struct lcm_attributes attributes;
	uint32_t chars[LCM_MAX_ROWS][LCM_MAX_COLS];
	/* Each cell from the top down, bit 4 leftmost, with the cursor drawn in. */
	uint8_t dots[LCM_MAX_ROWS][LCM_MAX_COLS][LCM_GLYPH_ROWS];
	/* LCM_LEVEL_MAX if software does not control it. */
	unsigned int backlight;
	/* 0xRRGGBB, or 0 if the backlight has only one colour. */
	uint32_t color;
};

/* Of the whole glass, even if @lcm is a window. */
void take_snapshot(struct lcm *lcm, struct snapshot *snapshot);
/* In a frame, on standard output. */
void print_snapshot(const struct snapshot *snapshot);

void draw_cursor(uint8_t *dots, unsigned int height, unsigned int style);

/* In dots, with a gap of one dot between neighbouring cells. */
unsigned int snapshot_width(const struct snapshot *snapshot);
unsigned int snapshot_height(const struct snapshot *snapshot);

enum dot { DOT_NONE, DOT_UNLIT, DOT_LIT };

/* DOT_NONE in the gaps and outside the picture. */
enum dot snapshot_dot(const struct snapshot *snapshot, unsigned int x, unsigned int y);

#endif
