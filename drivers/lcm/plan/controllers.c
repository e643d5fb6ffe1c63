// SPDX-License-Identifier: GPL-2.0-only
/* Every kind of controller. No other code tells them apart. */

#include "controller.h"
#include "hd44780.h"

#define WAKE	(HD44780_FUNCTION | HD44780_EIGHT_BITS)

/* Function Set, with @bits of the controller's own. */
#define FUNCTION(conditions, bits) \
	LCM_STEP(conditions, COMMAND, HD44780_FUNCTION | (bits), FUNCTION, INSTRUCTION)
/* The first one of a start-up, after which the busy flag can be read. */
#define FIRST_FUNCTION \
	LCM_STEP(IF_LOST, COMMAND, HD44780_FUNCTION, FUNCTION, BLIND_SHORT)
#define COMMAND(conditions, value, operand) \
	LCM_STEP(conditions, COMMAND, value, operand, INSTRUCTION)
/* The first half of an instruction of two bytes, between which the flag is not read. */
#define PREFIX(conditions, value) \
	LCM_STEP(conditions, COMMAND, value, NONE, UNPOLLED)
#define DATA(conditions, operand) \
	LCM_STEP(conditions, WRITE, 0, operand, INSTRUCTION)

#define USUAL_TIMES	{ .instruction_us = 100, .clear_us = 4100, .power_on_ms = 40 }
/* One byte at 100 kHz. */
#define I2C_BYTE_US	90

#define HD44780_ROMS \
	{ { LCM_ROM_A00 }, { LCM_ROM_A02 }, { LCM_ROM_CYRILLIC }, { LCM_ROM_COMMON } }
/* Where no ROM could be confirmed, or none is the usual one. */
#define CLONE_ROMS \
	{ { LCM_ROM_COMMON }, { LCM_ROM_A00 }, { LCM_ROM_A02 }, { LCM_ROM_CYRILLIC } }

#define IF_WIDE_REPAIR	(IF_WATCHED | IF_EIGHT_BITS | IF_MODES)

static const struct lcm_step hd44780_resync[] = {
	/* The datasheet's way. The first may complete a half-sent byte, at worst a Home. */
	LCM_STEP(IF_LOST,			PULSE, WAKE,		  WAKE, BLIND_LONG),
	LCM_STEP(IF_LOST,			PULSE, WAKE,		  WAKE, BLIND_SHORT),
	LCM_STEP(IF_LOST,			PULSE, WAKE,		  WAKE, BLIND_SHORT),
	LCM_STEP(IF_LOST | IF_FOUR_BITS,	PULSE, HD44780_FUNCTION,  NONE, BLIND_SHORT),

	/*
	 * 8, 3, 8, 2 is two addresses to a controller in step. Out of step it is
	 * X8, which is no Clear or Home, then 38 and 2x; in 8-bit mode it ends in 2x.
	 */
	LCM_STEP(IF_WATCHED | IF_FOUR_BITS,	PULSE, HD44780_SET_DDRAM, NONE, UNPOLLED),
	LCM_STEP(IF_WATCHED | IF_FOUR_BITS,	PULSE, WAKE,		  NONE, UNPOLLED),
	LCM_STEP(IF_WATCHED | IF_FOUR_BITS,	PULSE, HD44780_SET_DDRAM, NONE, UNPOLLED),
	LCM_STEP(IF_WATCHED | IF_FOUR_BITS,	PULSE, HD44780_FUNCTION,  NONE, UNPOLLED),

	/*
	 * With all eight lines it is an address and 3, 3, 3. The cursor is not hidden
	 * first, as after a dip only an address may come before Function Set.
	 */
	LCM_STEP(IF_WIDE_REPAIR,		PULSE, HD44780_SET_DDRAM, CURSOR, UNPOLLED),
	LCM_STEP(IF_WIDE_REPAIR,		PULSE, WAKE,		  WAKE, UNPOLLED),
	LCM_STEP(IF_WIDE_REPAIR,		PULSE, WAKE,		  WAKE, UNPOLLED),
	LCM_STEP(IF_WIDE_REPAIR,		PULSE, WAKE,		  WAKE, UNPOLLED),
};

static const struct lcm_step hd44780_setup[] = {
	FIRST_FUNCTION,
	FUNCTION(IF_WATCHED, 0),
};

static const struct lcm_controller hd44780 = {
	.name = "HD44780",
	.times = USUAL_TIMES,
	.streamed_us = I2C_BYTE_US,
	.resync = LCM_SEQUENCE(hd44780_resync),
	.setup = LCM_SEQUENCE(hd44780_setup),
	.line_length = 40,
	.quiet_at_rest = true,
	.rom_count = 4,
	.roms = HD44780_ROMS,
};

static const struct lcm_controller aip31068 = {
	.name = "AiP31068",
	.times = USUAL_TIMES,
	.streamed_us = I2C_BYTE_US,
	.resync = LCM_SEQUENCE(hd44780_resync),
	.setup = LCM_SEQUENCE(hd44780_setup),
	.line_length = 40,
	.quiet_at_rest = true,
	.has_i2c = true,
	.lone_pairs = true,
	.rom_count = 4,
	.roms = CLONE_ROMS,
};

/* Its table gives Clear 0.76 ms, but its flowcharts wait 10 ms. */
static const struct lcm_controller rw1063 = {
	.name = "RW1063",
	.times = { .instruction_us = 100, .clear_us = 10000, .power_on_ms = 40 },
	.streamed_us = I2C_BYTE_US,
	.resync = LCM_SEQUENCE(hd44780_resync),
	.setup = LCM_SEQUENCE(hd44780_setup),
	.line_length = 40,
	.quiet_at_rest = true,
	.has_i2c = true,
	.rom_count = 4,
	.roms = HD44780_ROMS,
};

static const struct lcm_step ws0010_resync[] = {
	LCM_STEP(IF_SYNC,		 PULSE, 0,		  NONE, BLIND_SHORT),
	LCM_STEP(IF_SYNC,		 PULSE, 0,		  NONE, BLIND_SHORT),
	LCM_STEP(IF_SYNC,		 PULSE, 0,		  NONE, BLIND_SHORT),
	LCM_STEP(IF_SYNC,		 PULSE, 0,		  NONE, BLIND_SHORT),
	LCM_STEP(IF_SYNC,		 PULSE, 0,		  NONE, BLIND_SHORT),
	/* The next transfer is a low half, so this makes a Home. */
	LCM_STEP(IF_SYNC | IF_FOUR_BITS, PULSE, HD44780_FUNCTION, NONE, BLIND_LONG),
};

static const struct lcm_step ws0010_setup[] = {
	FIRST_FUNCTION,
	FUNCTION(IF_WATCHED, 0),
	COMMAND(IF_MODES, 0x17, NONE),		/* characters, and the panel's power */
};

static const struct lcm_controller ws0010 = {
	.name = "WS0010",
	.times = { .instruction_us = 100, .clear_us = 6200, .power_on_ms = 500 },
	.resync = LCM_SEQUENCE(ws0010_resync),
	.setup = LCM_SEQUENCE(ws0010_setup),
	.function = LCM_OPERAND_ROM,
	.line_length = 64,
	.resync_homes = true,
	.lights_itself = true,
	.rom_count = 5,
	.roms = {
		{ LCM_ROM_A00, 0 }, { LCM_ROM_CYRILLIC, 2 }, { LCM_ROM_COMMON, 0 },
		{ LCM_ROM_WS0010_WESTERN_1, 1, true }, { LCM_ROM_WS0010_WESTERN_2, 3, true },
	},
};

#define KS0073_EXTENDED		0x04
#define KS0073_LINE_SHIFT	0x02

/*
 * Unwired data lines read high, so coming back into step sets every bit of the
 * extended Function Set, low power among them. Only that form clears them.
 */
static const struct lcm_step ks0073_setup[] = {
	FIRST_FUNCTION,
	FUNCTION(IF_MODES, KS0073_LINE_SHIFT),
	FUNCTION(IF_SYNC, KS0073_EXTENDED),
	COMMAND(IF_MODES, 0x02, NONE),		/* powered */
	COMMAND(IF_MODES, 0x06, NONE),		/* not mirrored */
	COMMAND(IF_MODES, 0x08, MANY_LINES),	/* five dots wide, and the lines */
	COMMAND(IF_MODES, 0x1f, NONE),		/* every line follows a shift */
	COMMAND(IF_MODES, 0x80, NONE),		/* no scrolling by dots */
	FUNCTION(IF_SYNC, KS0073_LINE_SHIFT),
};

static const struct lcm_controller ks0073 = {
	.name = "KS0073",
	.times = USUAL_TIMES,
	.streamed_us = I2C_BYTE_US,
	.resync = LCM_SEQUENCE(hd44780_resync),
	.setup = LCM_SEQUENCE(ks0073_setup),
	.four_rows = { .stride = 0x20, .length = 20 },
	.line_length = 40,
	.quiet_at_rest = true,
	.fixed_function = true,
	.rom_count = 2,
	.roms = { { LCM_ROM_KS0073 }, { LCM_ROM_COMMON } },
};

#define SITRONIX_TABLE_1	0x01
/* The sheets give 26.3 us at 380 kHz; this allows for half that clock. */
#define SITRONIX_TIMES		{ .instruction_us = 60, .clear_us = 4100, .power_on_ms = 40 }

static const struct lcm_step sitronix_setup[] = {
	FIRST_FUNCTION,
	FUNCTION(IF_WATCHED, 0),
	FUNCTION(IF_LEVELS, SITRONIX_TABLE_1),
	COMMAND(IF_MODES, 0x10, BIAS),
	COMMAND(IF_LEVELS, 0x50, CONTRAST_HIGH),
	COMMAND(IF_MODES, 0x68, FOLLOWER),
	COMMAND(IF_LEVELS, 0x70, CONTRAST_LOW),
	FUNCTION(IF_LEVELS, 0),
};

/* The figures for the EA DOG-M 8x1, 16x2 and 16x3. Four rows are wired as two. */
static const struct lcm_analog st7036_analog[2][LCM_MAX_ROWS] = {
	{
		{ LCM_BOOSTER, 0x4, 5, 28 }, { LCM_BOOSTER, 0x4, 5, 24 },
		{ LCM_BOOSTER, 0x5, 6, 18 }, { LCM_BOOSTER, 0x4, 5, 24 },
	},
	{ { 0, 0xc, 2, 20 }, { 0, 0xc, 1, 36 }, { 0, 0xd, 4, 12 }, { 0, 0xc, 1, 36 } },
};

static const struct lcm_controller st7036 = {
	.name = "ST7036",
	.times = SITRONIX_TIMES,
	.resync = LCM_SEQUENCE(hd44780_resync),
	.setup = LCM_SEQUENCE(sitronix_setup),
	.analog = st7036_analog,
	.three_rows = { .stride = 0x10, .length = 16 },
	.line_length = 40,
	.quiet_at_rest = true,
	.fixed_function = true,
	.has_i2c = true,
	.has_contrast = true,
	.rom_count = 2,
	.roms = { { LCM_ROM_ST7036 }, { LCM_ROM_COMMON } },
};

/* Both give the glass about 4.5 V. */
#define ST7032_3V3	{ LCM_BOOSTER, 0x4, 4, 32 }
#define ST7032_5V	{ 0, 0x4, 1, 36 }

static const struct lcm_analog st7032_analog[2][LCM_MAX_ROWS] = {
	{ ST7032_3V3, ST7032_3V3, ST7032_3V3, ST7032_3V3 },
	{ ST7032_5V, ST7032_5V, ST7032_5V, ST7032_5V },
};

static const struct lcm_controller st7032 = {
	.name = "ST7032",
	.times = SITRONIX_TIMES,
	.resync = LCM_SEQUENCE(hd44780_resync),
	.setup = LCM_SEQUENCE(sitronix_setup),
	.analog = st7032_analog,
	.line_length = 40,
	.quiet_at_rest = true,
	.fixed_function = true,
	.has_i2c = true,
	.has_contrast = true,
	.rom_count = 2,
	.roms = { { LCM_ROM_COMMON }, { LCM_ROM_ST7036 } },
};

#define US2066_SPECIAL		0x01
#define US2066_EXTENDED		0x02
#define US2066_OLED_ON		0x79
#define US2066_OLED_OFF		0x78

#define US2066_CAN_ASK		(IF_LOST | IF_FOUR_BITS | IF_READABLE)
#define US2066_NIBBLE(nibble, wait) \
	LCM_STEP(US2066_CAN_ASK, PULSE, (nibble) << 4, NONE, wait)

/*
 * Its bus width is strapped, so only a read finds the nibble phase. In step,
 * 2A 78 28 leaves the extended tables and 88 sets an address with bit 3. Out of
 * step, these are at worst a Home and then addresses, and that bit is the busy flag.
 */
static const struct lcm_step us2066_resync[] = {
	US2066_NIBBLE(0x2, BLIND_LONG),	US2066_NIBBLE(0xa, UNPOLLED),
	US2066_NIBBLE(0x7, UNPOLLED),	US2066_NIBBLE(0x8, UNPOLLED),
	US2066_NIBBLE(0x2, UNPOLLED),	US2066_NIBBLE(0x8, UNPOLLED),
	US2066_NIBBLE(0x8, UNPOLLED),	US2066_NIBBLE(0x8, UNPOLLED),
	LCM_STEP(US2066_CAN_ASK, FIND_PHASE, 0x08, NONE, UNPOLLED),
};

static const struct lcm_step us2066_setup[] = {
	/* The OLED table ignores Function Set, or takes it as a parameter. */
	LCM_STEP(IF_MODES, COMMAND, HD44780_FUNCTION | US2066_EXTENDED, FUNCTION, BLIND_SHORT),
	COMMAND(IF_MODES, US2066_OLED_OFF, NONE),
	FUNCTION(IF_MODES, 0),
	COMMAND(IF_BLANK, HD44780_CONTROL, NONE),
	FUNCTION(IF_MODES, US2066_EXTENDED),
	COMMAND(IF_MODES, 0x1d, NONE),		/* shift by characters */
	FUNCTION(IF_MODES, US2066_SPECIAL),
	FUNCTION(IF_MODES, US2066_EXTENDED),
	COMMAND(IF_MODES, 0x1f, NONE),		/* and on every line */
	FUNCTION(IF_MODES, 0),
	FUNCTION(IF_LEVELS, US2066_EXTENDED),
	PREFIX(IF_MODES, 0x71), DATA(IF_MODES, POWER),
	PREFIX(IF_BLANK, 0x72), DATA(IF_BLANK, ROM),
	COMMAND(IF_MODES, 0x04, DIRECTIONS),
	COMMAND(IF_MODES, 0x08, MANY_LINES),	/* five dots wide, and the lines */
	COMMAND(IF_MODES, 0x80, NONE),		/* no scrolling by dots */
	COMMAND(IF_LEVELS, US2066_OLED_ON, NONE),
	PREFIX(IF_MODES, 0xd5), COMMAND(IF_MODES, 0x70, NONE),	/* clock */
	PREFIX(IF_MODES, 0xda), COMMAND(IF_MODES, 0, SEGMENTS),	/* segment order */
	PREFIX(IF_MODES, 0xdc), COMMAND(IF_MODES, 0x00, NONE),	/* internal VSL */
	PREFIX(IF_MODES, 0xd9), COMMAND(IF_MODES, 0xf1, NONE),	/* phase lengths */
	PREFIX(IF_MODES, 0xdb), COMMAND(IF_MODES, 0x40, NONE),	/* deselect level */
	PREFIX(IF_MODES, 0x23), COMMAND(IF_MODES, 0x00, NONE),	/* no fading */
	PREFIX(IF_LEVELS, 0x81), COMMAND(IF_LEVELS, 0, BRIGHTNESS),
	COMMAND(IF_LEVELS, US2066_OLED_OFF, NONE),
	FUNCTION(IF_LEVELS, 0),
};

/* At 5 V its core needs the internal regulator. */
static const struct lcm_analog us2066_analog[2][LCM_MAX_ROWS] = {
	[true] = { { 0x5c }, { 0x5c }, { 0x5c }, { 0x5c } },
};

static const struct lcm_controller us2066 = {
	.name = "US2066",
	.times = USUAL_TIMES,
	.streamed_us = I2C_BYTE_US,
	.resync = LCM_SEQUENCE(us2066_resync),
	.setup = LCM_SEQUENCE(us2066_setup),
	.analog = us2066_analog,
	.three_rows = { .stride = 0x20, .length = 20, .one_line_bit = true },
	.four_rows = { .stride = 0x20, .length = 20 },
	.line_length = 40,
	.quiet_at_rest = true,
	.fixed_function = true,
	.strapped_width = true,
	.tells_address_once = true,
	.own_ram_reads = true,
	.selects_rom_blank = true,
	.has_segment_order = true,
	.has_directions = true,
	.has_i2c = true,
	.lights_itself = true,
	.has_brightness = true,
	.rom_count = 3,
	.roms = { { LCM_ROM_US2066_A, 0x0 }, { LCM_ROM_US2066_B, 0x4 }, { LCM_ROM_US2066_C, 0x8 } },
};

/* Data straight after any Function Set is the brightness. Otherwise an address always follows. */
static const struct lcm_step noritake_setup[] = {
	FIRST_FUNCTION,
	FUNCTION(IF_WATCHED, 0),
	LCM_STEP(IF_LEVELS, COMMAND, HD44780_FUNCTION, FUNCTION, UNPOLLED),
	DATA(IF_LEVELS, DIMMING),
};

static const struct lcm_controller noritake = {
	.name = "Noritake CU-U",
	.times = { .instruction_us = 100, .clear_us = 4100, .power_on_ms = 260 },
	.resync = LCM_SEQUENCE(hd44780_resync),
	.setup = LCM_SEQUENCE(noritake_setup),
	.line_length = 40,
	.quiet_at_rest = true,
	.fixed_function = true,
	.own_ram_reads = true,
	.lights_itself = true,
	.has_brightness = true,
	.rom_count = 4,
	.roms = CLONE_ROMS,
};

static const struct lcm_step pt6314_setup[] = {
	FIRST_FUNCTION,
	FUNCTION(IF_WATCHED, 0),
	FUNCTION(IF_LEVELS, 0),
};

static const struct lcm_controller pt6314 = {
	.name = "PT6314",
	.times = USUAL_TIMES,
	.streamed_us = I2C_BYTE_US,
	.resync = LCM_SEQUENCE(hd44780_resync),
	.setup = LCM_SEQUENCE(pt6314_setup),
	.function = LCM_OPERAND_DIMMING,
	.line_length = 40,
	.quiet_at_rest = true,
	.fixed_function = true,
	.lights_itself = true,
	.has_brightness = true,
	.rom_count = 4,
	.roms = CLONE_ROMS,
};

#define LCM_ROW(name, description)	{ name, &(description) },

const struct lcm_compatible lcm_controllers[] = {
#include "controller-list.h"
	{ }
};
