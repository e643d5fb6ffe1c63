// SPDX-License-Identifier: GPL-2.0-only
/* The US2066: an extended table behind the RE bit, and the OLED's own behind SD. */
#include "families.h"

#define SELECT_REGULATOR	0x71
#define SELECT_ROM		0x72
#define LEAVE_OLED_COMMANDS	0x78
#define ENTER_OLED_COMMANDS	0x79

#define REGULATOR_ON		0x5c
#define ROM_C			2
#define USUAL_DIRECTIONS	0x02
#define TURNED_DIRECTIONS	0x01
#define USUAL_SEGMENT_PINS	0x10
#define SEGMENT_PIN_BITS	0x30
#define FADING			0x20

/* What software has to choose starts as badly as it can. */
static void us2066_reset(struct sim_controller *c)
{
	c->set.font_table = c->straps.rom_pinned ? c->straps.font_table : ROM_C;
	c->set.glyph_codes = c->straps.rom_pinned ? SIM_CGRAM_CODES : 0;
	c->set.mirrored = true;
	c->set.scroll_lines = SIM_ALL_LINES;
	c->set.brightness = 0x7f;
	c->set.clock = 0x70;
	c->set.phases = 0x78;
	c->set.segment_pins = USUAL_SEGMENT_PINS;
	c->set.vcomh = 0x20;
	c->set.function_c = 0x02;
}

static u8 *oled_register(struct sim_settings *set, u8 command)
{
	switch (command) {
	case 0x23:
		return &set->fade;
	case 0x81:
		return &set->brightness;
	case 0xd5:
		return &set->clock;
	case 0xd9:
		return &set->phases;
	case 0xda:
		return &set->segment_pins;
	case 0xdb:
		return &set->vcomh;
	case 0xdc:
		return &set->function_c;
	default:
		return NULL;
	}
}

static enum sim_operation execute_oled_command(struct sim_controller *c, u8 byte)
{
	if (c->awaits_command) {
		*oled_register(&c->set, c->awaits_command) = byte;
		c->awaits_command = 0;
	} else if (oled_register(&c->set, byte)) {
		c->awaits_command = byte;
	} else if (byte == LEAVE_OLED_COMMANDS) {
		c->oled_commands = false;
	}
	return SIM_OP_EXTENDED;
}

static enum sim_operation execute_extended(struct sim_controller *c,
					   const struct sim_profile *profile, u8 byte)
{
	switch (sim_instruction_of(byte)) {
	case SIM_CLEAR:
		return sim_hd44780_execute(c, profile, byte);
	case SIM_ENTRY_MODE:
		c->set.mirrored = (byte & 3) !=
				  (c->straps.upside_down ? TURNED_DIRECTIONS : USUAL_DIRECTIONS);
		break;
	case SIM_DISPLAY_CONTROL:
		return sim_extended_function_set(c, profile, byte);
	case SIM_SHIFT:
		if (c->table)
			return sim_enable_lines(c, byte);
		c->set.shift_not_scroll = byte & BIT(0);
		break;
	case SIM_CGRAM_ADDRESS:
		c->oled_commands = byte == ENTER_OLED_COMMANDS;
		if (byte == SELECT_REGULATOR || byte == SELECT_ROM)
			c->awaits_data = byte;
		break;
	case SIM_DDRAM_ADDRESS:
		c->set.scroll_dots = byte & 0x3f;
		break;
	default:
		break;
	}
	return SIM_OP_EXTENDED;
}

static enum sim_operation function_set(struct sim_controller *c,
				       const struct sim_profile *profile, u8 byte)
{
	sim_function_set(c, profile, byte);
	c->extended = byte & BIT(1);
	if (c->extended) {
		c->set.glyph_blink = byte & BIT(2);
		c->set.reversed = byte & BIT(0);
	} else {
		c->set.double_height = byte & BIT(2);
		c->table = byte & BIT(0);
	}
	return SIM_OP_FUNCTION_SET;
}

static enum sim_operation us2066_execute(struct sim_controller *c,
					 const struct sim_profile *profile, u8 byte)
{
	enum sim_instruction instruction = sim_instruction_of(byte);

	if (c->oled_commands)
		return execute_oled_command(c, byte);
	if (instruction == SIM_FUNCTION_SET)
		return function_set(c, profile, byte);
	if (c->extended)
		return execute_extended(c, profile, byte);
	if (c->table && (instruction == SIM_SHIFT || instruction == SIM_CGRAM_ADDRESS))
		return SIM_OP_EXTENDED;
	return sim_hd44780_execute(c, profile, byte);
}

/* The SSD1311's sheet wants the display off for this, and a Clear after it. */
static void select_rom(struct sim_controller *c, u8 byte)
{
	static const u8 glyph_codes[] = { SIM_CGRAM_CODES, 8, 6, 0 };
	u8 asked = byte >> 2 & 3, table = c->straps.rom_pinned ? c->straps.font_table : asked;

	c->needs_clear |= c->set.font_table != table || c->set.glyph_codes != glyph_codes[byte & 3];
	c->set.font_table = table;
	c->set.glyph_codes = glyph_codes[byte & 3];
	if (asked > ROM_C || c->display)
		c->offence = SIM_FORBIDDEN;
}

static void us2066_take_parameter(struct sim_controller *c, u8 byte)
{
	if (c->awaits_data == SELECT_REGULATOR)
		c->set.regulator_off = byte != REGULATOR_ON;
	else
		select_rom(c, byte);
}

static enum sim_picture us2066_picture(const struct sim_controller *c)
{
	u8 wired = c->straps.sequential_segments ? 0 : USUAL_SEGMENT_PINS;

	if (c->set.regulator_off && c->straps.five_volts)
		return SIM_PICTURE_DARK;
	if ((c->set.segment_pins & SEGMENT_PIN_BITS) != wired ||
	    (c->set.fade & FADING) || c->set.font_table > ROM_C)
		return SIM_PICTURE_GARBLED;
	return SIM_PICTURE_RIGHT;
}

static const struct sim_noise us2066_noise[] = {
	{ 0x22 }, { 0x04, 0x03 }, { 0x08, 0x07 }, { 0x80, 0x3f },
	{ SELECT_REGULATOR }, { REGULATOR_ON & ~4, 0x04, true },
	{ SELECT_ROM }, { 0, 0x0f, true },
	{ ENTER_OLED_COMMANDS }, { 0x23 }, { 0, 0x3f }, { 0x81 }, { 0, 0xff },
	{ 0xd5 }, { 0, 0xff }, { 0xd9 }, { 0, 0xff }, { 0xda }, { 0, 0x30 },
	{ 0xdb }, { 0, 0x70 }, { 0xdc }, { 0, 0x83 }, { LEAVE_OLED_COMMANDS },
	{ 0x10, 0x0f }, { 0x21 }, { 0x22, 0x05 }, { 0x10, 0x0f }, { 0x20, 0x0d },
	{ 0x22, 0x0d }, { ENTER_OLED_COMMANDS }, { 0xda }, { }
};

const struct sim_family sim_us2066 = {
	.more_lines = { 3, 4 },
	.many_stride = 0x20,
	.many_length = 20,
	.i2c_address = 0x3c,
	.part_id = 0x21,
	.strapped_width = true,
	.doubtful_ram_reads = true,
	.reset = us2066_reset,
	.execute = us2066_execute,
	.take_parameter = us2066_take_parameter,
	.picture = us2066_picture,
	.noise = us2066_noise,
	.noise_exits = 3,
};
