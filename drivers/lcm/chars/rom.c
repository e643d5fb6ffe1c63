// SPDX-License-Identifier: GPL-2.0-only
/* Finds a character, or the nearest thing to it, in a character ROM. */
#include "char-table.h"
#include "charset.h"

static u8 listed_code(const struct lcm_rom_map *map, u32 ch)
{
	return lcm_run_map(&map->chart, ch) ?: lcm_run_map(&map->also, ch) ?:
	       lcm_run_map(&map->base, ch);
}

/* What common_chart lists, without a search. */
static bool is_in_every_rom(u32 ch)
{
	return (ch >= 'a' && ch <= 'z') || (ch >= 'A' && ch <= 'Z') ||
	       (ch >= ' ' && ch <= '?' && ch != '$');
}

u8 lcm_rom_code(unsigned int rom, u32 ch)
{
	const struct lcm_rom_map *map = &lcm_rom_maps[rom];
	u32 shape;
	u8 code;

	if (is_in_every_rom(ch))
		return ch;
	code = listed_code(map, ch);
	if (code)
		return code;
	shape = lcm_shape(ch);
	return shape == ch ? 0 : listed_code(map, shape);
}

static u32 charted_char(const struct lcm_table *chart, u8 code)
{
	const struct lcm_run *run = chart->entries;
	unsigned int i;

	for (i = 0; i < chart->count; i++, run++)
		if (code >= run->to && code - run->to <= run->last - run->first)
			return run->first + code - run->to;
	return 0;
}

u32 lcm_rom_char(unsigned int rom, u8 code)
{
	const struct lcm_rom_map *map = &lcm_rom_maps[rom];

	return charted_char(&map->chart, code) ?: charted_char(&map->base, code);
}

static struct lcm_stand_in stand_in(u8 code, bool harmless)
{
	return (struct lcm_stand_in){ code, harmless ? LCM_HARMLESS : LCM_MISLEADING };
}

struct lcm_stand_in lcm_rom_stand_in(unsigned int rom, u32 ch)
{
	u8 code = lcm_rom_code(rom, ch);
	bool harmless = true;

	if (code)
		return (struct lcm_stand_in){ code, LCM_EXACT };
	if (lcm_to_katakana(ch) != ch) {
		ch = lcm_to_katakana(ch);
		code = lcm_rom_code(rom, ch);
	}

	/* Take off one accent at a time, so that as many as the ROM has stay. */
	while (!code) {
		const struct lcm_composition *parts;
		const struct lcm_lookalike *like;

		ch = lcm_shape(ch);
		like = lcm_table_floor(&lcm_lookalikes, ch);
		if (like && ch <= like->last) {
			code = like->best ? lcm_rom_code(rom, like->best) : 0;
			if (code)
				return stand_in(code, like->likeness != LCM_LIKE_NEITHER);
			/* Some ROMs have ASCII signs elsewhere, or lack them. */
			harmless &= like->likeness == LCM_LIKE_BOTH && like->plain != '?';
			ch = like->plain;
		} else {
			parts = lcm_decompose(ch);
			if (!parts)
				return stand_in('?', false);
			/* Without its voicing, a kana is another syllable. */
			harmless &= !lcm_voicing_mark(parts->mark);
			ch = parts->base;
		}
		code = lcm_rom_code(rom, ch);
	}
	return stand_in(code, harmless);
}
