// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include "controller.h"

/* Where the counter goes at a line's end, on which parts differ: somewhere unhelpful. */
#define LOST	5

unsigned int controller_line_length(const struct controller *c)
{
	return (c->ws0010 ? 64 : 40) * (c->two_lines ? 1 : 2);
}

int controller_shown_at(const struct controller *c, unsigned int address)
{
	unsigned int line = c->two_lines ? address & 0x40 : 0, length = controller_line_length(c);

	return address - line < length ? (int)(line + (address - line + c->shift) % length) : -1;
}

const u8 *controller_glyph(const struct controller *c, u8 code)
{
	return &c->cgram[(code & (c->tall_font && !c->two_lines ? 6 : 7)) * 8];
}

void controller_scramble(struct controller *c, unsigned int seed)
{
	bool *modes[] = { &c->eight_bits, &c->two_lines, &c->tall_font, &c->display, &c->underline,
			  &c->blink, &c->increment, &c->shift_on_write, &c->in_cgram };
	unsigned int i;

	for (i = 0; i < sizeof(modes) / sizeof(*modes); i++)
		*modes[i] = rand_r(&seed) & 1;
	for (i = 0; i < sizeof(c->ddram); i++) {
		c->ddram[i] = rand_r(&seed);
		c->cgram[i / 2] = rand_r(&seed);
	}
	c->pending = c->eight_bits ? -1 : rand_r(&seed) % 17 - 1;
	c->address = rand_r(&seed) % 40;
	c->shift = rand_r(&seed) % 40;
	c->zeroes = 0;
}

static void shift_display(struct controller *c, bool left)
{
	unsigned int length = controller_line_length(c);

	c->shift = (c->shift + (left ? 1 : length - 1)) % length;
}

static void advance(struct controller *c)
{
	unsigned int next = c->address + (c->increment ? 1 : -1);
	unsigned int line = c->two_lines ? c->address & 0x40 : 0;

	if (c->in_cgram)
		c->address = next % 64;
	else if (next - line < controller_line_length(c))
		c->address = next;
	else
		c->address = LOST;
}

static void set_address(struct controller *c, bool cgram, unsigned int address)
{
	c->in_cgram = cgram;
	c->address = address;
	c->may_read = true;
}

static void instruct(struct controller *c, u8 value)
{
	unsigned int i;

	c->slow_instructions += value && value < 0x04;
	if (value & 0xc0) {
		set_address(c, !(value & 0x80), value & (value & 0x80 ? 0x7f : 0x3f));
	} else if (value & 0x20) {
		c->eight_bits = value & 0x10;
		c->two_lines = value & 0x08;
		c->tall_font = value & 0x04;
	} else if (value & 0x10) {
		if (value & 0x08)
			shift_display(c, !(value & 0x04));
	} else if (value & 0x08) {
		c->display = value & 0x04;
		c->underline = value & 0x02;
		c->blink = value & 0x01;
	} else if (value & 0x04) {
		c->increment = value & 0x02;
		c->shift_on_write = value & 0x01;
	} else if (value & 0x02) {
		set_address(c, false, 0);
		c->shift = 0;
	} else if (value) {
		/* Clear at its least helpful: as one sheet has it, and not going home. */
		for (i = 0; i < sizeof(c->ddram); i++)
			c->ddram[i] = 0;
	}
}

static void take_byte(struct controller *c, bool rs, u8 value)
{
	if (!rs) {
		instruct(c, value);
		return;
	}
	(c->in_cgram ? c->cgram : c->ddram)[c->address] = value;
	c->may_read = false;
	if (c->shift_on_write && !c->in_cgram)
		shift_display(c, c->increment);
	advance(c);
}

void controller_pulse(struct controller *c, bool rs, u8 value)
{
	bool homes = c->ws0010 && !c->eight_lines && c->zeroes >= 5 && value >> 4 == 2;
	int high = c->pending;

	if (!c->eight_lines)
		value = (value | 0x0f) & ~c->grounded;
	c->pending = -1;
	c->zeroes = rs || value >> 4 ? 0 : c->zeroes + 1;
	if (homes)
		instruct(c, 0x02);
	if (c->ws0010 && c->zeroes >= 5)
		c->eight_bits = true;
	else if (c->eight_bits)
		take_byte(c, rs, value);
	else if (high < 0)
		c->pending = value >> 4;
	else
		take_byte(c, rs, high << 4 | value >> 4);
}

void controller_send(struct controller *c, bool rs, u8 value)
{
	controller_pulse(c, rs, value);
	if (!c->eight_lines)
		controller_pulse(c, rs, value << 4);
	if (value)
		c->zeroes = 0;
}

int controller_read(struct controller *c)
{
	u8 value = (c->in_cgram ? c->cgram : c->ddram)[c->address];

	advance(c);
	return c->may_read ? value : -1;
}
