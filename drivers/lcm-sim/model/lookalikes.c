// SPDX-License-Identifier: GPL-2.0-only
/* The controllers that have only the HD44780's instruction table, with few additions. */
#include "families.h"

const struct sim_family sim_hd44780;

static void fussy_reset(struct sim_controller *c)
{
	c->runs_on = true;
	c->fresh = true;
}

/*
 * Hitachi wants Function Set before all else, and takes a later one only if it
 * changes the width. Here it may also follow an address, as in MAME.
 */
static enum sim_operation fussy_execute(struct sim_controller *c,
					const struct sim_profile *profile, u8 byte)
{
	enum sim_instruction instruction = sim_instruction_of(byte);

	if (instruction == SIM_FUNCTION_SET) {
		c->fresh = false;
		c->lines_locked &= c->eight_bit == !!(byte & BIT(4));
		if (c->lines_locked)
			return SIM_OP_FUNCTION_SET;
	} else if (instruction && instruction < SIM_FUNCTION_SET) {
		c->lines_locked |= c->fresh;
	}
	return sim_hd44780_execute(c, profile, byte);
}

const struct sim_family sim_fussy_clone = {
	.reset = fussy_reset,
	.execute = fussy_execute,
};

const struct sim_family sim_aip31068 = {
	.i2c_address = 0x3e,
	.hangs_on_i2c_read = true,
	.lone_i2c_pairs = true,
};

static enum sim_picture rw1063_picture(const struct sim_controller *c)
{
	return c->straps.serial && !c->eight_bit ? SIM_PICTURE_GARBLED : SIM_PICTURE_RIGHT;
}

const struct sim_family sim_rw1063 = {
	.i2c_address = 0x3c,
	.picture = rw1063_picture,
};

static void ws0010_reset(struct sim_controller *c)
{
	c->set.asleep = true;
}

static enum sim_operation ws0010_execute(struct sim_controller *c,
					 const struct sim_profile *profile, u8 byte)
{
	if (sim_instruction_of(byte) == SIM_SHIFT && (byte & 3) == 3) {
		c->set.graphic = byte & BIT(3);
		c->set.asleep = !(byte & BIT(2));
		return SIM_OP_OLED_MODE;
	}
	if (sim_instruction_of(byte) == SIM_FUNCTION_SET) {
		c->set.font_table = byte & 3;
		if (!c->eight_bit && (byte & 1))
			c->offence = SIM_BAD_FONT_TABLE;
	}
	return sim_hd44780_execute(c, profile, byte);
}

static const struct sim_noise ws0010_noise[] = { { 0x13, 0x0c }, { 0x20, 0x0f }, { } };

const struct sim_family sim_ws0010 = {
	.line_length = 64,
	.zero_nibble_sync = true,
	.reset = ws0010_reset,
	.execute = ws0010_execute,
	.noise = ws0010_noise,
};

static void vfd_set_brightness(struct sim_controller *c, u8 byte)
{
	c->set.brightness = 100 - 25 * (byte & 3);
}

static void vfd_reset(struct sim_controller *c)
{
	vfd_set_brightness(c, 0);
}

static enum sim_operation cu_u_execute(struct sim_controller *c,
				       const struct sim_profile *profile, u8 byte)
{
	if (sim_instruction_of(byte) != SIM_FUNCTION_SET)
		return sim_hd44780_execute(c, profile, byte);

	sim_function_set(c, profile, byte);
	c->awaits_data = byte;
	return SIM_OP_FUNCTION_SET;
}

static const struct sim_noise cu_u_noise[] = {
	{ 0x20, 0x0f }, { 0, 0x03, true }, { 0x20, 0x0f }, { }
};

const struct sim_family sim_cu_u = {
	.doubtful_ram_reads = true,
	.reset = vfd_reset,
	.execute = cu_u_execute,
	.take_parameter = vfd_set_brightness,
	.noise = cu_u_noise,
	.noise_exits = 1,
};

static enum sim_operation pt6314_execute(struct sim_controller *c,
					 const struct sim_profile *profile, u8 byte)
{
	if (sim_instruction_of(byte) != SIM_FUNCTION_SET)
		return sim_hd44780_execute(c, profile, byte);

	sim_function_set(c, profile, byte);
	vfd_set_brightness(c, byte);
	return SIM_OP_FUNCTION_SET;
}

static const struct sim_noise pt6314_noise[] = { { 0x20, 0x0f }, { } };

const struct sim_family sim_pt6314 = {
	.no_busy_flag = true,
	.reset = vfd_reset,
	.execute = pt6314_execute,
	.noise = pt6314_noise,
};
