// SPDX-License-Identifier: GPL-2.0-only
/* What holds for every ROM, and the characters by which each is known. */
#include <string.h>
#include <wchar.h>

#include "chars/charset.h"
#include "chars/strips.h"
#include "tap.h"

/* These are no part of the driver, so the test is not linked with them. */
#include "../../userspace/lcmctl/pictures/rom-dots.c"
#include "../../userspace/lcmctl/pictures/rom-pictures.c"

static bool is_sorted(const struct lcm_table *table)
{
	const struct lcm_run *runs = table->entries;

	for (unsigned int i = 0; i < table->count; i++)
		if (runs[i].last < runs[i].first || (i && runs[i].first <= runs[i - 1].last))
			return false;
	return true;
}

/* Each code has one meaning, is no glyph's, and has a picture for lcmctl to draw. */
static u32 first_bad_chart_entry(unsigned int rom)
{
	static const u8 blank[LCM_GLYPH_ROWS];
	u8 rows[LCM_GLYPH_ROWS];

	for (u32 ch = '!'; ch <= 0xffff; ch++) {
		unsigned int code = lcm_run_map(&lcm_rom_maps[rom].chart, ch);

		/* A US2066's ROM A has one picture for ß and β, and calls it the second. */
		if (!code && !(rom == LCM_ROM_US2066_A && ch == U'ß'))
			code = lcm_run_map(&lcm_rom_maps[rom].base, ch);
		if (!code)
			continue;
		rom_dots(rom, code, 8, rows);
		if (code < FIRST_ROM_CODE || code > 0xff || lcm_rom_code(rom, ch) != code ||
		    lcm_shape(rom_char(rom, code)) != lcm_shape(ch) ||
		    !memcmp(rows, blank, sizeof(rows)))
			return ch;
	}
	return 0;
}

/* Such as '[' sent as 0x5b, which a KS0073 shows as 'Ä'. */
static u32 first_wrong_stand_in(unsigned int rom)
{
	for (u32 ch = ' '; ch <= 0xffff; ch++) {
		u32 shown = rom_char(rom, lcm_rom_stand_in(rom, ch).code);
		u32 on_a02 = rom_char(LCM_ROM_A02, lcm_rom_stand_in(LCM_ROM_A02, ch).code);

		if (lcm_rom_code(rom, ch))
			continue;
		if (!shown || (shown == '?' && on_a02 < 0x80 && on_a02 != '?') ||
		    (ch < 0x7f && shown >= 0x80 && ch != '~'))
			return ch;
	}
	return 0;
}

static u32 first_missing_latin(unsigned int rom)
{
	for (u32 ch = ' '; ch <= 0x17f; ch = ch == '~' ? 0xa0 : ch + 1)
		if (!lcm_rom_code(rom, ch) && !lcm_font_has(ch))
			return ch;
	return 0;
}

static void check_none(u32 culprit, unsigned int rom, const char *claim)
{
	if (!tap_check(!culprit, "%s: %s", lcm_rom_names[rom], claim))
		tap_note("U+%04X", culprit);
}

static u8 lookalike(unsigned int rom, u32 ch)
{
	return lcm_rom_stand_in(rom, ch).code;
}

static void check_codes(u8 (*look_up)(unsigned int, u32), unsigned int rom, const wchar_t *text,
			const char *codes, const char *claim)
{
	while (*text && look_up(rom, *text) == (*codes ? (u8)*codes++ : 0))
		text++;
	check_none(*text, rom, claim);
}

static bool common_is_what_all_share(void)
{
	for (unsigned int code = 0; code <= 0xff; code++) {
		u32 shared = rom_char(LCM_ROM_A00, code);

		for (unsigned int rom = 0; rom < LCM_ROM_COUNT; rom++)
			if (rom != LCM_ROM_COMMON && rom_char(rom, code) != shared)
				shared = 0;
		if (rom_char(LCM_ROM_COMMON, code) != shared ||
		    lcm_rom_code(LCM_ROM_COMMON, code) != (code == 0xa0 ? ' ' :
							   code == 0xad ? '-' : shared))
			return false;
	}
	return true;
}

int main(void)
{
	/* Characters beyond the codes given are those that the ROM lacks. */
	static const struct {
		unsigned int rom;
		const wchar_t *text;
		const char *codes;
	} known[] = {
		{ LCM_ROM_COMMON, L"Az0#%?$@[\\]^_`{|}~°█", "Az0#%?" },
		{ LCM_ROM_KS0073, L"$@[_ÄÜäàéß°`█",
		  "\xa2\xa0\xfa\xc4\x5b\x5e\x7b\x7f\xa5\xbe\x80" },
		{ LCM_ROM_ST7036, L"[äåÄÅöÖ«°ア\\~█",
		  "[\x84\x86\x8e\x8f\x94\x99\xfb\xf2\xb1" },
		{ LCM_ROM_US2066_A, L"$@]ÑñΩ█žčÍåß§`▉▌▏",
		  "\xa2\xa0\xfc\x5d\x7d\xb5\x1f\xf9\xf5\xe3\xaf\xbe\x5f" },
		{ LCM_ROM_US2066_B, L"$\\~БЯßÀÿЁб█", "$\\~\x81\x9f\xdf\xc0\xff\xcb" },
		{ LCM_ROM_US2066_C, L"¥→üÜアΩø÷å\\~█",
		  "\x5c\x7e\x81\x9a\xb1\x1e\xef\xf8\x86" },
		{ LCM_ROM_WS0010_WESTERN_1, L"Ûéñß\\£α~█", "\x80\x96\xa7\xc3\xda\xb7\xe0" },
		{ LCM_ROM_WS0010_WESTERN_2, L"\\~Çéñ°→Ωπ█",
		  "\\~\x80\x82\x9b\xb2\xc7\xde\xed" },
	};

	for (unsigned int rom = 0; rom < LCM_ROM_COUNT; rom++) {
		tap_check(is_sorted(&lcm_rom_maps[rom].chart) && is_sorted(&lcm_rom_maps[rom].also),
			  "%s: the map is sorted", lcm_rom_names[rom]);
		check_none(first_bad_chart_entry(rom), rom, "each code has one picture");
		check_none(first_wrong_stand_in(rom), rom, "look-alikes use only known codes");
		check_none(first_missing_latin(rom), rom, "the font draws the Latin that it lacks");
	}
	for (size_t i = 0; i < ARRAY_SIZE(known); i++)
		check_codes(lcm_rom_code, known[i].rom, known[i].text, known[i].codes,
			    "characters are where its source has them");
	check_codes(lookalike, LCM_ROM_COMMON, L"$@[]^_`▁↑｢", "Sa()'.'.'(",
		    "ASCII signs have look-alikes");
	check_codes(lookalike, LCM_ROM_KS0073, L"▁↑｢", "\xc4\x1d\xfa",
		    "look-alikes follow the ASCII that it has moved");
	tap_check(common_is_what_all_share(), "common is what all the other ROMs share");
	return tap_done();
}
