// SPDX-License-Identifier: GPL-2.0-only
/* Samsung's KS0073: a second instruction table behind the RE bit. */
#include "families.h"

static void ks0073_reset(struct sim_controller *c)
{
	c->set.shift_lines = 0;
}

static enum sim_operation function_set(struct sim_controller *c,
				       const struct sim_profile *profile, u8 byte)
{
	sim_function_set(c, profile, byte);
	c->extended = byte & BIT(2);
	if (c->extended) {
		c->set.glyph_blink = byte & BIT(1);
		c->set.low_power = byte & BIT(0);
	} else {
		c->set.shift_not_scroll = byte & BIT(1);
		c->set.reversed = byte & BIT(0);
	}
	return SIM_OP_FUNCTION_SET;
}

static enum sim_operation ks0073_execute(struct sim_controller *c,
					 const struct sim_profile *profile, u8 byte)
{
	if (sim_instruction_of(byte) == SIM_FUNCTION_SET)
		return function_set(c, profile, byte);
	if (!c->extended) {
		/* Without DH, a display shift may go by dots. */
		c->skewed |= (byte & 0xf8) == 0x18 && c->set.shift_lines &&
			     !c->set.shift_not_scroll;
		return sim_hd44780_execute(c, profile, byte);
	}

	switch (sim_instruction_of(byte)) {
	case SIM_HOME:
		c->set.asleep = byte & BIT(0);
		return SIM_OP_EXTENDED;
	case SIM_ENTRY_MODE:
		c->set.mirrored = byte & BIT(0);
		return SIM_OP_EXTENDED;
	case SIM_DISPLAY_CONTROL:
		return sim_extended_function_set(c, profile, byte);
	case SIM_SHIFT:
		return sim_enable_lines(c, byte);
	case SIM_CGRAM_ADDRESS:
		return sim_point_at_icons(c, byte);
	case SIM_DDRAM_ADDRESS:
		c->set.scroll_dots = byte & 0x3f;
		return SIM_OP_EXTENDED;
	default:
		return sim_hd44780_execute(c, profile, byte);
	}
}

static const struct sim_noise ks0073_noise[] = {
	{ 0x20 }, { 0x24 }, { 0x10, 0x0f }, { 0x22 }, { 0x24, 0x03 }, { 0x10, 0x0f },
	{ 0x02, 0x01 }, { 0x06, 0x01 }, { 0x08, 0x07 }, { 0x80, 0x3f }, { 0x20, 0x0b },
	{ 0x24, 0x0b }, { 0x40, 0x0f }, { }
};

const struct sim_family sim_ks0073 = {
	.more_lines = { 4, 4 },
	.many_stride = 0x20,
	.many_length = 20,
	.reset = ks0073_reset,
	.execute = ks0073_execute,
	.noise = ks0073_noise,
	.noise_exits = 2,
};
