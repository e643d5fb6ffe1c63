// SPDX-License-Identifier: GPL-2.0-only
/* Draws the character ROMs from the driver's maps and font, and rom-pictures.c. */
#include <string.h>

#include "chars/charset.h"
#include "rom-dots.h"
#include "rom-pictures.h"

#define TAILED_ROWS	10

/* The one emoji that ROMs have goes by its older name. */
#define BELL_EMOJI	0x1f514
#define BELL_SYMBOL	0x237e

/* A00's letters with long tails, which only a cell 11 dots high shows whole. */
static const struct {
	u8 code;
	u8 rows[TAILED_ROWS];
} a00_tailed[] = {
	{ 0xe7, { 0, 0, _XXXX, X___X, X___X, X___X, _XXXX, ____X, ____X, _XXX_ } },	/* g */
	{ 0xea, { ___X_, 0, __XX_, ___X_, ___X_, ___X_, ___X_, ___X_, X__X_, _XX__ } },	/* j */
	{ 0xf0, { 0, 0, X_XX_, XX__X, X___X, X___X, XXXX_, X____, X____, X____ } },	/* p */
	{ 0xf1, { 0, 0, _XX_X, X__XX, X___X, X___X, _XXXX, ____X, ____X, ____X } },	/* q */
	{ 0xf9, { 0, 0, X___X, X___X, X___X, X___X, _XXXX, ____X, ____X, _XXX_ } },	/* y */
};

/* Stands for a picture on which the makers' charts do not agree, or that no source gives. */
static const u8 unknown[] = { X_X_X, _____, X___X, _____, X___X, _____, X_X_X };

unsigned int rom_char(unsigned int rom, unsigned int code)
{
	u32 ch = rom < LCM_ROM_COUNT && code <= 0xff ? lcm_rom_char(rom, code) : 0;

	return ch == BELL_SYMBOL ? BELL_EMOJI : ch;
}

static void draw_a00_extra(unsigned int code, unsigned int height, unsigned char *rows)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(a00_tailed); i++)
		if (a00_tailed[i].code == code)
			memcpy(rows, a00_tailed[i].rows, min_t(size_t, height, TAILED_ROWS));
	lcm_strips_draw(&rom_a00_pictures, code, rows);
}

static void draw_cyrillic_extra(unsigned int code, unsigned char *rows)
{
	bool blank = code < 0x20 || (code >= 0x80 && code < 0xa0) || code > 0xff;

	if (!blank && !lcm_strips_draw(&rom_cyrillic_pictures, code, rows))
		memcpy(rows, unknown, sizeof(unknown));
}

void rom_dots(unsigned int rom, unsigned int code, unsigned int height, unsigned char rows[16])
{
	unsigned int ch = rom_char(rom, code);

	memset(rows, 0, LCM_GLYPH_ROWS);
	if (lcm_font_has(ch))
		lcm_font_draw(ch, height, rows);
	else if (ch)
		lcm_strips_draw(&rom_char_pictures, ch, rows);
	else if (rom == LCM_ROM_A00)
		draw_a00_extra(code, height, rows);
	else if (rom == LCM_ROM_CYRILLIC)
		draw_cyrillic_extra(code, rows);
	else if (code >= FIRST_ROM_CODE && code <= 0xff)
		memcpy(rows, unknown, sizeof(unknown));
}
