/* SPDX-License-Identifier: GPL-2.0-only */
/* The registers, RAM and instruction set of one controller. It knows no pins and no time. */
#ifndef LCM_SIM_CONTROLLER_H
#define LCM_SIM_CONTROLLER_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "profile.h"

#define SIM_DDRAM_SIZE	128
#define SIM_CGRAM_SIZE	64
#define SIM_LINE_2	0x40
#define SIM_CGRAM_CODES	16
#define SIM_GLYPHS	8
#define SIM_ALL_LINES	0x0f
#define SIM_GLYPH_WIDTH	5

enum sim_operation {
	SIM_OP_NONE,
	SIM_OP_CLEAR,
	SIM_OP_HOME,
	SIM_OP_ENTRY_MODE,
	SIM_OP_DISPLAY_ON,
	SIM_OP_DISPLAY_OFF,
	SIM_OP_CURSOR_SHIFT,
	SIM_OP_DISPLAY_SHIFT,
	SIM_OP_OLED_MODE,
	SIM_OP_FUNCTION_SET,
	SIM_OP_CGRAM_ADDRESS,
	SIM_OP_DDRAM_ADDRESS,
	SIM_OP_EXTENDED,
	/* These have RS high. */
	SIM_OP_DDRAM_WRITE,
	SIM_OP_CGRAM_WRITE,
	SIM_OP_PARAMETER,
	SIM_OP_DATA_READ,
	SIM_OP_STATUS_READ,
	SIM_OPERATIONS
};

/* How the maker of the module has wired the chip. */
struct sim_straps {
	u8 rows;
	u8 glyph_slots;
	bool four_bit, serial, five_volts, sequential_segments, upside_down;
	bool rom_pinned;		/* pins choose the ROM and the glyphs: */
	u8 font_table;			/* this one, and all eight */
};

/* The registers that an HD44780 lacks. A controller that lacks one leaves it alone. */
struct sim_settings {
	u8 font_table;
	u8 glyph_codes;
	u8 contrast, brightness;
	bool graphic, asleep, regulator_off;
	bool booster, follower, icons;
	u8 follower_ratio, bias;
	bool more_lines;		/* NW, or the strap for three rows */
	bool double_height, reversed, wide_font, mirrored;
	bool glyph_blink, inverting_cursor, low_power;
	bool shift_not_scroll;		/* what the bits of "shift and scroll enable" are for */
	u8 shift_lines, scroll_lines, scroll_dots;
	u8 segment_pins, fade, clock, phases, vcomh, function_c;
};

enum sim_offence {
	SIM_LAWFUL,
	SIM_BAD_FONT_TABLE,
	SIM_FORBIDDEN,
};

struct sim_controller {
	struct sim_straps straps;
	u8 ddram[SIM_DDRAM_SIZE];	/* by address, whatever the line mode */
	u8 cgram[SIM_CGRAM_SIZE];
	u8 address;
	bool in_cgram, in_icons;
	u8 data_register;		/* what the next RAM read returns */
	bool data_fetched;		/* and whether it came from the address */
	u8 shift;			/* steps to the left */
	bool skewed;			/* some lines have missed a step */
	bool eight_bit, two_line, tall_font;
	u8 lines, line_length;		/* these follow from the modes */
	u8 line_stride;
	bool display, cursor, blink;
	bool increment, shift_on_write;
	struct sim_settings set;

	/* What the next byte means. */
	bool extended, oled_commands;	/* RE and SD */
	u8 table;			/* IS */
	u8 awaits_data, awaits_command;	/* the instruction whose parameter that is, or 0 */

	bool needs_clear;		/* its ROM has been changed under the text */
	bool runs_on;			/* the counter does not go from one line to the next */
	bool fresh;			/* it has had no Function Set since the reset */
	bool lines_locked;		/* something else came first */

	/* The caller resets these. */
	bool wrote_cell;		/* one byte of DDRAM has changed */
	bool changed;			/* anything else in RAM or the picture has */
	enum sim_offence offence;
};

enum sim_picture {
	SIM_PICTURE_RIGHT,
	SIM_PICTURE_DARK,
	SIM_PICTURE_GARBLED,
};

/* One byte of a sequence that leaves a controller in a random state. */
struct sim_noise {
	u8 byte, random_bits;
	bool data;
};

/**
 * struct sim_family - how a kind of controller differs from the HD44780
 * @line_length: of each of two lines, if not 40
 * @more_lines: how many lines it has with NW set, for N low and high
 * @many_stride: with three or four lines, the distance between their addresses
 * @many_length: and their length
 * @i2c_address: where its own I2C interface answers; 0 if it has none
 * @strapped_width: pins choose the bus width, and Function Set cannot
 * @no_busy_flag: it always reads 0
 * @zero_nibble_sync: five zero nibbles bring it to the start of a byte
 * @hangs_on_i2c_read: a read is worse than useless
 * @lone_i2c_pairs: no control byte may follow another in a transfer
 * @reset: sets what a reset leaves other than 0
 * @execute: runs an instruction, with sim_hd44780_execute() for those that they share
 * @take_parameter: takes the data byte that an instruction awaits
 * @picture: what its settings do to the glass, beyond what they do on every controller
 * @noise: scrambles its settings; ends with an empty entry
 * @noise_exits: how many of the last bytes may be left out, to stay in another table
 *
 * Each member may be left out.
 */
struct sim_family {
	u8 line_length, more_lines[2], many_stride, many_length;
	u8 i2c_address;
	u8 part_id;	/* if not 0, what every second status read gives for the address */
	bool strapped_width, no_busy_flag, zero_nibble_sync, hangs_on_i2c_read, lone_i2c_pairs;
	bool doubtful_ram_reads;	/* may differ from the HD44780's, so they are stale */
	void (*reset)(struct sim_controller *c);
	enum sim_operation (*execute)(struct sim_controller *c, const struct sim_profile *profile,
				      u8 byte);
	void (*take_parameter)(struct sim_controller *c, u8 byte);
	enum sim_picture (*picture)(const struct sim_controller *c);
	const struct sim_noise *noise;
	u8 noise_exits;
};

void sim_controller_reset(struct sim_controller *c, const struct sim_profile *profile);
enum sim_operation sim_controller_execute(struct sim_controller *c,
					  const struct sim_profile *profile, u8 byte);
enum sim_operation sim_controller_write(struct sim_controller *c,
					const struct sim_profile *profile, u8 byte);
/* Returns false if the byte that was read did not come from the address. */
bool sim_controller_finish_read(struct sim_controller *c);
void sim_controller_excuse_read(struct sim_controller *c);
void sim_controller_set_width(struct sim_controller *c, const struct sim_profile *profile,
			      bool eight_bit);
enum sim_picture sim_controller_picture(const struct sim_controller *c,
					const struct sim_profile *profile);

/* For the families. */
enum sim_operation sim_hd44780_execute(struct sim_controller *c, const struct sim_profile *profile,
				       u8 byte);
void sim_function_set(struct sim_controller *c, const struct sim_profile *profile, u8 byte);
enum sim_operation sim_extended_function_set(struct sim_controller *c,
					     const struct sim_profile *profile, u8 byte);
enum sim_operation sim_enable_lines(struct sim_controller *c, u8 byte);
enum sim_operation sim_point_at_icons(struct sim_controller *c, u8 byte);

/* The highest bit that is set selects the instruction. */
enum sim_instruction {
	SIM_NO_INSTRUCTION,
	SIM_CLEAR,
	SIM_HOME,
	SIM_ENTRY_MODE,
	SIM_DISPLAY_CONTROL,
	SIM_SHIFT,
	SIM_FUNCTION_SET,
	SIM_CGRAM_ADDRESS,
	SIM_DDRAM_ADDRESS,
};

static inline enum sim_instruction sim_instruction_of(u8 byte)
{
	return fls(byte);
}

/* Which line an address is in, and where in it. Either may be beyond the end. */
static inline unsigned int sim_line_of(const struct sim_controller *c, u8 address)
{
	return address / c->line_stride;
}

static inline unsigned int sim_place_of(const struct sim_controller *c, u8 address)
{
	return address % c->line_stride;
}

/* The codes below this show CGRAM. */
static inline unsigned int sim_glyph_codes(const struct sim_controller *c)
{
	if (c->straps.glyph_slots < SIM_GLYPHS && c->straps.glyph_slots < c->set.glyph_codes)
		return c->straps.glyph_slots;
	return c->set.glyph_codes;
}

/* With the tall font, two codes share each of four glyphs. */
static inline unsigned int sim_glyph_of(const struct sim_controller *c, u8 code)
{
	return code & (c->tall_font ? 6 : 7);
}

static inline unsigned int sim_glyph_height(const struct sim_controller *c)
{
	return c->tall_font ? 11 : 8;
}

/* Whether a data byte has anywhere to go. */
static inline bool sim_address_exists(const struct sim_controller *c)
{
	return c->in_cgram || c->in_icons || c->awaits_data ||
	       (sim_line_of(c, c->address) < c->lines &&
		sim_place_of(c, c->address) < c->line_length);
}

#endif
