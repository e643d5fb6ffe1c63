/* SPDX-License-Identifier: GPL-2.0-only */
/* Shares out one controller's CGRAM among the pictures that its cells want. */
#ifndef LCM_SLOTS_H
#define LCM_SLOTS_H

#include "../text/view.h"
#include "frame.h"

#define LCM_MAX_WANTS	56
#define LCM_MEMO_SIZE	32
#define LCM_ATTR_SHIFT	24

/**
 * struct lcm_slots - what lasts from one render to the next; starts as zeroes
 * @renders: how many there have been
 * @last_used: for each slot, the render that last needed it
 * @last_owner: the latest of &lcm_target.owners, which count the pictures drawn
 * @attributes: by DDRAM address, the LCM_ATTR_* that show, less LCM_ATTR_SHIFT bits
 */
struct lcm_slots {
	u64 renders;
	u64 last_used[LCM_MAX_GLYPHS];
	u32 last_owner;
	u8 attributes[LCM_DDRAM_SIZE];
};

/* The cells that want one picture, by what they would lose without it. */
struct lcm_demand {
	u8 misled;
	u8 styled;
	u8 harmless;
	u8 off_glass;
};

/* What is known of one character: its stand-in, and its entry in &lcm_wants or none. */
struct lcm_memo {
	u32 ch;
	u8 code;
	u8 want;
	bool misleads;
};

/**
 * struct lcm_wants - working space, which is too much for the stack
 * @count: the pictures in @dots. The first LCM_MAX_GLYPHS are those in the slots now.
 * @dots: each picture, five bits to a row
 * @demands: who wants it
 * @codes: the code that shows it, once it has a slot
 * @by_address: the picture that each cell wants
 * @memos: spares repeated characters the tables
 */
struct lcm_wants {
	unsigned int count;
	u64 dots[LCM_MAX_WANTS];
	struct lcm_demand demands[LCM_MAX_WANTS];
	u8 codes[LCM_MAX_WANTS];
	u8 by_address[LCM_DDRAM_SIZE];
	struct lcm_memo memos[LCM_MEMO_SIZE];
};

/**
 * struct lcm_sheet - one controller's share of one render
 * @screen: the modes and the user's glyphs
 * @target: the result
 * @slots: the controller's
 * @wants: for lcm_slots_place() to work in
 * @user_glyphs: a bit for each slot that the user's own glyph is to have
 * @redrawn: a bit for each code whose dots this render has changed
 * @glass_count: the entries in @glass
 * @glass: the address that shows at each position, row after row
 * @cells: by DDRAM address, the view's cells that still need a code, or 0
 */
struct lcm_sheet {
	const struct lcm_screen *screen;
	struct lcm_target *target;
	struct lcm_slots *slots;
	struct lcm_wants *wants;
	unsigned int user_glyphs;
	unsigned int redrawn;
	unsigned int glass_count;
	u8 glass[LCM_DDRAM_SIZE];
	u32 cells[LCM_DDRAM_SIZE];
};

/* Copies in the glyphs that the user has defined, and frees the slots of those released. */
void lcm_slots_load_user_glyphs(struct lcm_sheet *sheet);
/* Gives a code to each of @sheet's cells, drawing into the other slots what matters most. */
void lcm_slots_place(struct lcm_sheet *sheet);

#endif
