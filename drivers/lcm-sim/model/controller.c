// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780's instruction set, and what the other families share. */
#include <linux/bitops.h>
#include <linux/string.h>

#include "controller.h"

static void fetch(struct sim_controller *c)
{
	c->data_register = c->in_cgram ? c->cgram[c->address] : c->ddram[c->address];
	c->data_fetched = true;
}

static void set_address(struct sim_controller *c, bool in_cgram, u8 address)
{
	c->in_cgram = in_cgram;
	c->in_icons = false;
	c->address = address;
	fetch(c);
}

/* No icons are wired, so what is written there is dropped. */
enum sim_operation sim_point_at_icons(struct sim_controller *c, u8 byte)
{
	set_address(c, false, byte & 0x0f);
	c->in_icons = true;
	c->data_fetched = false;
	return SIM_OP_EXTENDED;
}

static void step_address(struct sim_controller *c, bool up)
{
	unsigned int line = sim_line_of(c, c->address), place = sim_place_of(c, c->address);
	unsigned int last = c->line_length - 1;

	if (c->in_cgram)
		c->address = (c->address + (up ? 1 : -1)) & (SIM_CGRAM_SIZE - 1);
	else if (up)
		c->address = place != last || c->runs_on ? (c->address + 1) % SIM_DDRAM_SIZE :
			     (line + 1) % c->lines * c->line_stride;
	else
		c->address = place ? c->address - 1 :
			     (line + c->lines - 1) % c->lines * c->line_stride + last;
}

static void shift_display(struct sim_controller *c, bool left)
{
	u8 lines = GENMASK(c->lines - 1, 0);

	if (!(c->set.shift_lines & lines))
		return;
	c->skewed |= (c->set.shift_lines & lines) != lines;
	c->shift = (c->shift + (left ? 1 : c->line_length - 1)) % c->line_length;
	c->changed = true;
}

static void unshift_display(struct sim_controller *c)
{
	c->changed |= c->shift || c->skewed;
	c->shift = 0;
	c->skewed = false;
}

static void set_mode(struct sim_controller *c, bool *mode, bool on)
{
	c->changed |= *mode != on;
	*mode = on;
}

static enum sim_operation clear(struct sim_controller *c, const struct sim_profile *profile)
{
	memset(c->ddram, profile->clear_code, sizeof(c->ddram));
	if (!profile->clear_keeps_address)
		set_address(c, false, 0);
	c->data_fetched = false;
	unshift_display(c);
	c->increment = true;
	c->needs_clear = false;
	c->changed = true;
	return SIM_OP_CLEAR;
}

static enum sim_operation shift(struct sim_controller *c, u8 byte)
{
	if (byte & BIT(3)) {
		shift_display(c, !(byte & BIT(2)));
		return SIM_OP_DISPLAY_SHIFT;
	}
	step_address(c, byte & BIT(2));
	fetch(c);
	return SIM_OP_CURSOR_SHIFT;
}

static void count_lines(struct sim_controller *c, const struct sim_profile *profile)
{
	const struct sim_family *family = profile->family;
	u8 lines = c->set.more_lines ? family->more_lines[c->two_line] : 1 + c->two_line;

	c->changed |= c->lines != lines;
	c->lines = lines;
	c->line_stride = lines > 2 ? family->many_stride : SIM_DDRAM_SIZE / lines;
	c->line_length = lines > 2 ? family->many_length : (family->line_length ?: 40) * 2 / lines;
}

void sim_controller_set_width(struct sim_controller *c, const struct sim_profile *profile,
			      bool eight_bit)
{
	c->eight_bit = profile->family->strapped_width ? !c->straps.four_bit : eight_bit;
}

/* The two bits that all families share. */
void sim_function_set(struct sim_controller *c, const struct sim_profile *profile, u8 byte)
{
	sim_controller_set_width(c, profile, byte & BIT(4));
	c->two_line = byte & BIT(3);
	count_lines(c, profile);
}

/* "Extended function set", which the KS0073 and the US2066 share. */
enum sim_operation sim_extended_function_set(struct sim_controller *c,
					     const struct sim_profile *profile, u8 byte)
{
	c->set.wide_font = byte & BIT(2);
	c->set.inverting_cursor = byte & BIT(1);
	c->set.more_lines = byte & BIT(0);
	count_lines(c, profile);
	return SIM_OP_EXTENDED;
}

/* "Shift and scroll enable", likewise. */
enum sim_operation sim_enable_lines(struct sim_controller *c, u8 byte)
{
	if (c->set.shift_not_scroll)
		c->set.shift_lines = byte & SIM_ALL_LINES;
	else
		c->set.scroll_lines = byte & SIM_ALL_LINES;
	return SIM_OP_EXTENDED;
}

enum sim_operation sim_hd44780_execute(struct sim_controller *c, const struct sim_profile *profile,
				       u8 byte)
{
	switch (sim_instruction_of(byte)) {
	case SIM_CLEAR:
		return clear(c, profile);
	case SIM_HOME:
		set_address(c, false, 0);
		unshift_display(c);
		return SIM_OP_HOME;
	case SIM_ENTRY_MODE:
		c->increment = byte & BIT(1);
		c->shift_on_write = byte & BIT(0);
		return SIM_OP_ENTRY_MODE;
	case SIM_DISPLAY_CONTROL:
		set_mode(c, &c->display, byte & BIT(2));
		set_mode(c, &c->cursor, byte & BIT(1));
		set_mode(c, &c->blink, byte & BIT(0));
		return c->display ? SIM_OP_DISPLAY_ON : SIM_OP_DISPLAY_OFF;
	case SIM_SHIFT:
		return shift(c, byte);
	case SIM_FUNCTION_SET:
		sim_function_set(c, profile, byte);
		set_mode(c, &c->tall_font, !c->two_line && (byte & BIT(2)));
		return SIM_OP_FUNCTION_SET;
	case SIM_CGRAM_ADDRESS:
		set_address(c, true, byte % SIM_CGRAM_SIZE);
		return SIM_OP_CGRAM_ADDRESS;
	case SIM_DDRAM_ADDRESS:
		set_address(c, false, byte % SIM_DDRAM_SIZE);
		return SIM_OP_DDRAM_ADDRESS;
	default:
		return SIM_OP_NONE;
	}
}

enum sim_operation sim_controller_execute(struct sim_controller *c,
					  const struct sim_profile *profile, u8 byte)
{
	enum sim_operation operation;
	struct sim_settings before;

	if (!profile->family->execute)
		return sim_hd44780_execute(c, profile, byte);

	before = c->set;
	c->awaits_data = 0;
	operation = profile->family->execute(c, profile, byte);
	c->data_fetched &= !profile->family->doubtful_ram_reads;
	c->changed |= !!memcmp(&before, &c->set, sizeof(before));
	return operation;
}

static enum sim_operation take_parameter(struct sim_controller *c,
					 const struct sim_profile *profile, u8 byte)
{
	struct sim_settings before = c->set;

	if (c->awaits_data)
		profile->family->take_parameter(c, byte);
	c->awaits_data = 0;
	c->changed |= !!memcmp(&before, &c->set, sizeof(before));
	return SIM_OP_PARAMETER;
}

enum sim_operation sim_controller_write(struct sim_controller *c,
					const struct sim_profile *profile, u8 byte)
{
	u8 *cell = c->in_cgram ? &c->cgram[c->address] : &c->ddram[c->address];

	if (unlikely(c->awaits_data || c->in_icons))
		return take_parameter(c, profile, byte);

	if (*cell != byte) {
		c->changed |= c->in_cgram;
		c->wrote_cell = !c->in_cgram;
	}
	*cell = byte;
	c->data_register = byte;
	c->data_fetched = false;
	step_address(c, c->increment);
	if (c->in_cgram)
		return SIM_OP_CGRAM_WRITE;

	if (c->shift_on_write)
		shift_display(c, c->increment);
	return SIM_OP_DDRAM_WRITE;
}

bool sim_controller_finish_read(struct sim_controller *c)
{
	bool fetched = c->data_fetched;

	step_address(c, c->increment);
	fetch(c);
	return fetched;
}

/* The host did not ask for the read that is under way, so what it gives is not stale. */
void sim_controller_excuse_read(struct sim_controller *c)
{
	c->data_fetched = true;
}

enum sim_picture sim_controller_picture(const struct sim_controller *c,
					const struct sim_profile *profile)
{
	const struct sim_family *family = profile->family;
	enum sim_picture picture = family->picture ? family->picture(c) : SIM_PICTURE_RIGHT;
	const struct sim_settings *set = &c->set;
	bool scrolled = set->scroll_dots && !set->shift_not_scroll &&
			(set->scroll_lines & GENMASK(c->lines - 1, 0));

	if (!c->display || set->asleep || set->graphic || picture == SIM_PICTURE_DARK)
		return SIM_PICTURE_DARK;
	if (set->double_height || set->reversed || set->wide_font || set->mirrored || scrolled ||
	    c->skewed || c->needs_clear)
		return SIM_PICTURE_GARBLED;
	return picture;
}

/* The modes that the internal reset leaves. RAM is not touched. */
void sim_controller_reset(struct sim_controller *c, const struct sim_profile *profile)
{
	memset_startat(c, 0, address);
	sim_controller_set_width(c, profile, true);
	c->increment = true;
	c->set.shift_lines = SIM_ALL_LINES;
	c->set.glyph_codes = SIM_CGRAM_CODES;
	if (profile->family->reset)
		profile->family->reset(c);
	count_lines(c, profile);
	c->changed = true;
}
