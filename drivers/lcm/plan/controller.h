/* SPDX-License-Identifier: GPL-2.0-only */
/* How a kind of controller is described. The descriptions are in controllers.c. */
#ifndef LCM_CONTROLLER_H
#define LCM_CONTROLLER_H

#include <linux/bits.h>
#include <linux/lcm-display.h>
#include <linux/types.h>

#include "step.h"

/* A step of a sequence is taken if all the conditions that it names hold. */
#define IF_COLD		BIT(0)	/* the controller has just been powered */
#define IF_LOST		BIT(1)	/* it is cold, or known to be wrong */
#define IF_WATCHED	BIT(2)	/* it is probably well, and must be resynchronised unseen */
#define IF_MODES	BIT(3)	/* more than the nibble phase is to be restored */
#define IF_SYNC		BIT(4)	/* IF_LOST or IF_WATCHED */
#define IF_FOUR_BITS	BIT(5)
#define IF_EIGHT_BITS	BIT(6)
#define IF_UNQUIET	BIT(7)	/* noise may have started a Clear or a Home */
#define IF_CURSOR	BIT(8)	/* it shows, and would follow a resynchronisation on four bits */
#define IF_CONTROL	BIT(9)	/* that, or the modes are to be restored */
#define IF_LEVELS	BIT(10)	/* brightness and contrast are to be set */
#define IF_READABLE	BIT(11)	/* it may be read */
#define IF_BLANK	BIT(12)	/* the display is to be off and cleared until it is painted */

/* What is added to a step's value. */
enum lcm_operand {
	LCM_OPERAND_NONE,
	LCM_OPERAND_FUNCTION,	/* Function Set's bits: width, lines, font, and its own */
	LCM_OPERAND_WAKE,	/* those, if all eight lines are there to carry them */
	LCM_OPERAND_DISPLAY,	/* the display-on bit, as it should be by now */
	LCM_OPERAND_CURSOR,	/* the address at which it was last shown */
	LCM_OPERAND_ROM,	/* &lcm_rom_choice.select */
	LCM_OPERAND_MANY_LINES,	/* 1 with more than two rows */
	LCM_OPERAND_SEGMENTS,	/* 0x10, unless they are in sequence */
	LCM_OPERAND_DIRECTIONS,	/* 2, or 1 for a picture that is turned round */
	LCM_OPERAND_BRIGHTNESS,	/* 1 to 255 */
	LCM_OPERAND_DIMMING,	/* the same in quarters, from 0 for full to 3 */
	LCM_OPERAND_CONTRAST_LOW,	/* the low four of six bits */
	LCM_OPERAND_CONTRAST_HIGH,	/* the other two, with &lcm_analog.power */
	LCM_OPERAND_POWER,	/* the fields of &struct lcm_analog */
	LCM_OPERAND_BIAS,
	LCM_OPERAND_FOLLOWER,
};

struct lcm_step {
	u16 conditions;
	u8 kind;
	u8 value;
	u8 operand;
	u8 wait;
};

struct lcm_sequence {
	const struct lcm_step *steps;
	unsigned int count;
};

#define LCM_STEP(conditions, kind, value, operand, wait) \
	{ conditions, LCM_OP_##kind, value, LCM_OPERAND_##operand, LCM_WAIT_##wait }
#define LCM_SEQUENCE(steps)	{ (steps), sizeof(steps) / sizeof(struct lcm_step) }

/**
 * struct lcm_times - the waits
 * @instruction_us: after most instructions
 * @clear_us: after Clear and Home
 * @power_on_ms: before the first instruction
 */
struct lcm_times {
	u32 instruction_us;
	u32 clear_us;
	u32 power_on_ms;
};

/**
 * struct lcm_rom_choice - a character ROM that a controller can have
 * @rom: LCM_ROM_*
 * @select: the bits that choose it, where software does
 * @wide_only: it cannot be chosen on a 4-bit bus
 */
struct lcm_rom_choice {
	u8 rom;
	u8 select;
	bool wide_only;
};

#define LCM_MAX_ROM_CHOICES	5

/* In &lcm_analog.power of a controller that sets its contrast: it doubles its supply. */
#define LCM_BOOSTER		0x04

/**
 * struct lcm_analog - settings that depend on the supply and the glass
 * @power: the booster or the regulator
 * @bias: the bias
 * @follower: the voltage follower's ratio
 * @contrast: the maker's contrast, of 63
 */
struct lcm_analog {
	u8 power;
	u8 bias;
	u8 follower;
	u8 contrast;
};

/**
 * struct lcm_many_lines - a mode in which each of three or four rows is a line
 * @stride: from one line's address to the next, a power of two; 0 if there is no such mode
 * @length: the bytes in a line
 * @one_line_bit: Function Set has the bit for two lines clear in it
 */
struct lcm_many_lines {
	u8 stride;
	u8 length;
	bool one_line_bit;
};

/**
 * struct lcm_controller - a kind of controller
 * @name: for messages
 * @times: what is safe for every part of the kind, at 3 V and over temperature
 * @streamed_us: if not 0, a shorter instruction time for a backpack, where the first
 *	nibble is latched a whole byte later still
 * @resync: from any state to the start of a byte, with the right bus width
 * @setup: from there, its Function Set and whatever it has beyond the HD44780's modes
 * @function: &enum lcm_operand: what every Function Set carries in its two low bits
 * @analog: for 3.3 V and for 5 V, by rows from 1; NULL if the supply does not matter
 * @three_rows: its mode for three rows
 * @four_rows: and for four; without it, they share two lines
 * @line_length: bytes in a line of DDRAM in two-line mode
 * @quiet_at_rest: stray pulses on resting lines are known to start nothing slow
 * @fixed_function: it has no 5x10 font, and its line mode is the glass's
 * @strapped_width: no instruction sets its bus width, so none restores a nibble phase
 * @tells_address_once: a second status read gives something else for the address
 * @own_ram_reads: reading its RAM may not work as an HD44780's does, so is not tried
 * @resync_homes: on four bits @resync is a Home, which undoes a display shift
 * @selects_rom_blank: its ROM is chosen with the display off, and a Clear follows
 * @has_segment_order: it is told how its segment pins reach the glass
 * @has_directions: it can turn its picture round
 * @has_i2c: it can be strapped as an I2C device
 * @lone_pairs: there, no control byte may follow another in a transfer
 * @lights_itself: its dots glow, and wear, with no backlight
 * @has_brightness: it sets the brightness of its dots
 * @has_contrast: it sets its contrast
 * @rom_count: entries in @roms
 * @roms: its ROMs, the default first
 */
struct lcm_controller {
	const char *name;
	struct lcm_times times;
	u32 streamed_us;
	struct lcm_sequence resync;
	struct lcm_sequence setup;
	u8 function;
	const struct lcm_analog (*analog)[LCM_MAX_ROWS];
	struct lcm_many_lines three_rows;
	struct lcm_many_lines four_rows;
	u8 line_length;
	bool quiet_at_rest;
	bool fixed_function;
	bool strapped_width;
	bool tells_address_once;
	bool own_ram_reads;
	bool resync_homes;
	bool selects_rom_blank;
	bool has_segment_order;
	bool has_directions;
	bool has_i2c;
	bool lone_pairs;
	bool lights_itself;
	bool has_brightness;
	bool has_contrast;
	u8 rom_count;
	struct lcm_rom_choice roms[LCM_MAX_ROM_CHOICES];
};

/* A list of these ends with an empty one. */
struct lcm_compatible {
	const char *compatible;
	const void *data;
};

/* The data of each is a &struct lcm_controller. */
extern const struct lcm_compatible lcm_controllers[];

static inline struct lcm_many_lines lcm_many_lines(const struct lcm_controller *controller,
						   unsigned int rows)
{
	if (rows < 3)
		return (struct lcm_many_lines){};
	return rows == 3 ? controller->three_rows : controller->four_rows;
}

/* The entry for @rom, or NULL if the controller cannot have it. */
static inline const struct lcm_rom_choice *lcm_rom_choice(const struct lcm_controller *controller,
							  unsigned int rom)
{
	unsigned int i;

	for (i = 0; i < controller->rom_count; i++)
		if (controller->roms[i].rom == rom)
			return &controller->roms[i];
	return NULL;
}

#endif
