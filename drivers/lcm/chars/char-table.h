/* SPDX-License-Identifier: GPL-2.0-only OR LGPL-2.1-or-later */
/* The tables behind charset.h, and how they are searched. */
#ifndef LCM_CHAR_TABLE_H
#define LCM_CHAR_TABLE_H

#include <linux/kernel.h>
#include <linux/types.h>

/* Each entry starts with a character, a u32 or a u16, and the entries are sorted by it. */
struct lcm_table {
	const void *entries;
	u16 count;
	u8 entry_size;
	u8 key_size;
};

#define LCM_TABLE_BY(key, array) \
	{ (array), sizeof(array) / sizeof((array)[0]), sizeof((array)[0]), sizeof(key) }
#define LCM_TABLE(array)	LCM_TABLE_BY(u32, array)
#define LCM_TABLE16(array)	LCM_TABLE_BY(u16, array)

static inline u32 lcm_table_key(const struct lcm_table *table, const void *entry)
{
	return table->key_size == sizeof(u16) ? *(const u16 *)entry : *(const u32 *)entry;
}

/* The last entry whose key is at most @ch, or NULL. An entry may cover a range. */
static inline const void *lcm_table_floor(const struct lcm_table *table, u32 ch)
{
	unsigned int low = 0, high = table->count;
	const void *found = NULL;

	while (low < high) {
		unsigned int middle = (low + high) / 2;
		const void *entry = table->entries + middle * table->entry_size;

		if (lcm_table_key(table, entry) <= ch) {
			found = entry;
			low = middle + 1;
		} else {
			high = middle;
		}
	}
	return found;
}

/* Maps @first to @to, the character after it to @to + 1, and so on up to @last. */
struct lcm_run {
	u16 first;
	u16 last;
	u16 to;
};

/* What a table of runs maps @ch to, or 0. */
static inline u32 lcm_run_map(const struct lcm_table *runs, u32 ch)
{
	const struct lcm_run *run = lcm_table_floor(runs, ch);

	return run && ch <= run->last ? run->to + ch - run->first : 0;
}

/**
 * struct lcm_rom_map - runs from characters to the codes of one ROM
 * @chart: the one character that each code stands for
 * @also: other characters that this ROM's pictures serve for
 * @base: another ROM's chart that @chart adds to; a code in both stands for @chart's
 */
struct lcm_rom_map {
	struct lcm_table chart;
	struct lcm_table also;
	struct lcm_table base;
};

/* Indexed by LCM_ROM_*. */
extern const struct lcm_rom_map lcm_rom_maps[];

/* Which of a character's two look-alikes still read as that character. */
enum lcm_likeness { LCM_LIKE_NEITHER, LCM_LIKE_BEST, LCM_LIKE_BOTH };

/* @first to @last all look like @best or, failing that, like @plain, which is ASCII. */
struct lcm_lookalike {
	u32 first;
	u32 last;
	u16 best;
	u8 plain;
	u8 likeness;
};

/* @first to @last all show as @to. */
struct lcm_icon_run {
	u32 first;
	u32 last;
	u32 to;
};

extern const struct lcm_table lcm_lookalikes;
extern const struct lcm_table lcm_icon_twins;

struct lcm_composition {
	u16 ch;
	u16 base;
	u16 mark;
};

/* What @ch is composed of, or NULL. */
const struct lcm_composition *lcm_decompose(u32 ch);

#define LCM_HIRAGANA_FIRST	0x3041
#define LCM_HIRAGANA_LAST	0x3096
#define LCM_KATAKANA_FIRST	0x30a1

static inline u32 lcm_to_katakana(u32 ch)
{
	bool hiragana = ch >= LCM_HIRAGANA_FIRST && ch <= LCM_HIRAGANA_LAST;

	return hiragana ? ch + LCM_KATAKANA_FIRST - LCM_HIRAGANA_FIRST : ch;
}

/* The plain letter or digit of which @ch is a form, or else @ch. */
u32 lcm_unstyle(u32 ch);
/* The character under which the shape of @ch is listed: most often @ch itself. */
u32 lcm_shape(u32 ch);

#endif
