// SPDX-License-Identifier: GPL-2.0-only
/* The ROM maps, the look-alikes, the font and the composition of accents. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "chars/charset.h"
#include "chars/strips.h"
#include "tap.h"

/* These are no part of the driver, so the test is not linked with them. */
#include "../../userspace/lcmctl/pictures/rom-dots.c"
#include "../../userspace/lcmctl/pictures/rom-pictures.c"

#define ROMS		3
#define LAST_CHAR	0x10ffff
#define UNICODE_DATA	"/usr/share/unicode/UnicodeData.txt"

static const char *skip_reason;
static unsigned int failures;

#define expect(condition, format, ...) do {					\
	if (!(condition) && failures++ < 20)					\
		tap_note("line %d: " format, __LINE__, ##__VA_ARGS__);		\
} while (0)

struct range {
	u32 first;
	u32 last;
};

static bool in_ranges(const struct range *ranges, u32 ch)
{
	for (; ranges->first; ranges++)
		if (ch >= ranges->first && ch <= ranges->last)
			return true;
	return false;
}

static unsigned int count_dots(const u8 *rows)
{
	unsigned int row, dots = 0;

	for (row = 0; row < LCM_GLYPH_ROWS; row++)
		dots += __builtin_popcount(rows[row]);
	return dots;
}

static void expect_sorted(const struct lcm_table *table, bool has_last)
{
	unsigned int i, previous = 0;

	for (i = 0; i < table->count; i++) {
		const void *entry = table->entries + i * table->entry_size;
		u32 first = lcm_table_key(table, entry);
		u32 last = lcm_table_key(table, entry + has_last * table->key_size);

		expect(first > previous && last >= first, "U+%04X", first);
		previous = last;
	}
}

static void expect_strips_sorted(const struct lcm_table *table)
{
	const struct lcm_strip *strips = table->entries;
	unsigned int i, previous = 0;

	expect_sorted(table, false);
	for (i = 0; i < table->count * LCM_STRIP_LENGTH; i++) {
		u32 ch = strips[i / LCM_STRIP_LENGTH].chars[i % LCM_STRIP_LENGTH];

		expect(!ch || ch > previous, "U+%04X is out of order", ch);
		previous = ch ?: previous;
	}
}

static void tables_are_sorted(void)
{
	unsigned int rom;

	for (rom = 0; rom < ROMS; rom++) {
		expect_sorted(&lcm_rom_maps[rom].chart, true);
		expect_sorted(&lcm_rom_maps[rom].also, true);
	}
	expect_sorted(&lcm_lookalikes, true);
	expect_sorted(&lcm_icon_twins, true);
	expect_strips_sorted(&lcm_font_letters);
	expect_strips_sorted(&lcm_font_signs);
	expect_strips_sorted(&lcm_font_hebrew);
	expect_strips_sorted(&lcm_font_japanese);
	expect_strips_sorted(&lcm_font_icons);
	expect_strips_sorted(&lcm_font_marks);
	expect_strips_sorted(&lcm_font_left_marks);
	expect_strips_sorted(&lcm_font_right_marks);
	expect_strips_sorted(&lcm_font_short_letters);
	expect_strips_sorted(&rom_char_pictures);
}

static void expect_chart_row(unsigned int rom, unsigned int code, const char *row)
{
	const char *note = strstr(row, "; also U+") ?: strstr(row, "stand-in for U+04");
	const char *field = strstr(row, "\tU+");
	u32 ch = field ? strtoul(field + 3, NULL, 16) : 0;
	u8 rows[LCM_GLYPH_ROWS];

	expect(rom_char(rom, code) == ch, "ROM %u code %02X is U+%04X", rom, code, ch);
	expect(!ch || lcm_rom_code(rom, ch) == code, "ROM %u has U+%04X at %02X", rom, ch, code);

	for (; note && (note = strstr(note, "U+")); note += 2) {
		u32 other = strtoul(note + 2, NULL, 16);

		expect(lcm_rom_code(rom, other) == code, "ROM %u has U+%04X too", rom, other);
	}

	rom_dots(rom, code, 8, rows);
	expect(!count_dots(rows) == (code <= 0xf || ch == ' ' || strstr(row, "\tblank")),
	       "ROM %u code %02X has %u dots", rom, code, count_dots(rows));
}

static void roms_match_the_charts(void)
{
	static const char * const names[ROMS] = { "a00", "a02", "cyrillic" };
	unsigned int rom, code;
	char text[4096];

	for (rom = 0; rom < ROMS; rom++) {
		FILE *file;

		snprintf(text, sizeof(text), "%s/../shared/rom/%s.tsv", getenv("TOP") ?: ".",
			 names[rom]);
		file = fopen(text, "r");
		if (!file) {
			skip_reason = "no charts in ../shared/rom";
			return;
		}
		for (code = 0; fgets(text, sizeof(text), file);)
			if (!strncmp(text, "0x", 2))
				expect_chart_row(rom, code++, text);
		expect(code == 256, "%s has %u rows", names[rom], code);
		fclose(file);
	}
}

static void only_agreed_codes_are_used(void)
{
	bool agreed[ROMS][256];
	unsigned int rom, code;
	u32 ch;

	for (rom = 0; rom < ROMS; rom++) {
		for (code = 0; code < 256; code++)
			agreed[rom][code] = rom_char(rom, code);

		for (ch = 0; ch <= LAST_CHAR + 1; ch++) {
			u8 exact = lcm_rom_code(rom, ch), near = lcm_rom_stand_in(rom, ch).code;

			expect(agreed[rom][near], "ROM %u: U+%04X as %02X", rom, ch, near);
			expect(!exact || exact == near, "ROM %u: U+%04X", rom, ch);
		}
	}
}

static void expect_codes(u8 (*look_up)(unsigned int, u32), unsigned int rom,
			 const wchar_t *text, const char *codes)
{
	for (; *text; text++) {
		u8 code = look_up(rom, *text), wanted = *codes ? *codes++ : 0;

		expect(code == wanted, "ROM %u: U+%04X is %02X", rom, *text, code);
	}
}

static void same_shapes_take_no_slot(void)
{
	expect_codes(lcm_rom_code, LCM_ROM_A00, L"АΑВЕорсух\u00a0−Ａ！",
		     "AABEopcyx -A!");
	expect_codes(lcm_rom_code, LCM_ROM_A00, L"°µ\u2126アンー。",
		     "\xdf\xe4\xf4\xb1\xdd\xb0\xa1");
	expect_codes(lcm_rom_code, LCM_ROM_A02, L"ГПФЁїμ\u00a0", "\x92\x87\xd8\xcb\xef\xb5 ");
	expect_codes(lcm_rom_code, LCM_ROM_CYRILLIC, L"ГΓËкκ", "\xa1\xa1\xa2\xba\xba");
}

static void other_shapes_are_not_in_the_rom(void)
{
	expect_codes(lcm_rom_code, LCM_ROM_A00, L"\\~＼ßé¤ガ\x7f\n", "");
	expect_codes(lcm_rom_code, LCM_ROM_A02, L"¨¬¯´¸█б", "");
	expect_codes(lcm_rom_code, LCM_ROM_CYRILLIC, L"\\{|}~¥", "");
}

static u8 lookalike(unsigned int rom, u32 ch)
{
	return lcm_rom_stand_in(rom, ch).code;
}

static void lookalikes_are_the_nearest(void)
{
	expect_codes(lookalike, LCM_ROM_A00, L"éŁ‘’“”—…ệỮđ€",
		     "eL''\"\"-.eUdE");
	expect_codes(lookalike, LCM_ROM_A00, L"─┃╔╪▁▇ßǖ",
		     "-|++_\xff\xe2\xf5");
	expect_codes(lookalike, LCM_ROM_A00, L"ЯиΔωάガあ中🦊",
		     "RuAw\xe0\xb6\xb1??");
	expect_codes(lookalike, LCM_ROM_A02, L"ếбй█ア", "\xea\x80\x85#?");
	expect_codes(lookalike, LCM_ROM_CYRILLIC, L"\\{│}~ґ", "/(!)\xe9\xb4");
}

static void all_the_font_has_a_lookalike(void)
{
	static const struct range unlike_latin[] = {
		{ 0x5d0, 0x5ea }, { 0x4e00, 0x9fff }, { 0xff66, 0xff9d }, { }
	};
	unsigned int rom;
	u32 ch;

	for (ch = 0; ch <= 0x1ffff; ch++) {
		if (!lcm_font_has(ch) || in_ranges(unlike_latin, lcm_shape(ch)) ||
		    wcschr(L"?¿\ufffd", lcm_shape(ch)))
			continue;
		for (rom = 0; rom < ROMS; rom++)
			expect(lookalike(rom, ch) != '?', "ROM %u: U+%04X", rom, ch);
	}
}

static void expect_harm(unsigned int rom, const wchar_t *text, enum lcm_harm harm)
{
	for (; *text; text++)
		expect(lcm_rom_stand_in(rom, *text).harm == harm, "ROM %u: U+%04X", rom, *text);
}

static void lookalikes_are_ranked_by_harm(void)
{
	expect_harm(LCM_ROM_A00, L"aаäア", LCM_EXACT);
	expect_harm(LCM_ROM_A00, L"кмнтьзГПéłệ“あ", LCM_HARMLESS);
	expect_harm(LCM_ROM_A00, L"дйлшщыюяИЙλ€\\▃月ガ中☁", LCM_MISLEADING);
	/* There they are capitals of the same letter. */
	expect_harm(LCM_ROM_A02, L"дйлшщыюя", LCM_HARMLESS);
}

static void emoji_have_a_picture(void)
{
	const struct lcm_icon_run *runs = lcm_icon_twins.entries;
	const wchar_t *ch;
	unsigned int i;

	for (i = 0; i < lcm_icon_twins.count; i++)
		expect(lcm_font_has(runs[i].to) && lcm_shape(runs[i].to) == runs[i].to,
		       "U+%04X", runs[i].to);
	for (ch = L"☀🌤⛅🌥☁🌦🌧⛈🌩🌨❄🌫🌪💨☔🌙"; *ch; ch++)
		expect(lcm_font_has(*ch), "U+%04X", *ch);
	for (ch = L"🌡💧🔋🪫📶🔒🔓✉📧"; *ch; ch++)
		expect(lcm_font_has(*ch), "U+%04X", *ch);
	for (ch = L"⏯⏭⏮⏩⏪⏹⏏⚠✅❌🙂🎵♫"; *ch; ch++)
		expect(lcm_font_has(*ch), "U+%04X", *ch);
}

static void vietnamese_keeps_the_accents_that_fit(void)
{
	u8 rows[LCM_GLYPH_ROWS], plainer[LCM_GLYPH_ROWS];
	u32 ch;

	/* Only a tilde has no room beside another mark above. */
	for (ch = 0x1ea0; ch <= 0x1ef9; ch++)
		expect(lcm_font_has(ch) == !wcschr(L"ẪẫẴẵỄễỖỗ", ch), "U+%04X", ch);
	lcm_font_draw(L'ê', 8, plainer);
	expect(lcm_font_draw_nearest(LCM_ROM_A00, L'ễ', 8, rows) &&
	       !memcmp(rows, plainer, sizeof(rows)), "the circumflex stays");
	expect(!lcm_font_draw_nearest(LCM_ROM_A02, L'ễ', 8, rows), "that ROM has as much");
}

static void promised_characters_show(void)
{
	static const struct range promised[] = {
		{ 0x20, 0x7e }, { 0xa0, 0x17f }, { 0x218, 0x21b }, { 0x386, 0x38a },
		{ 0x38c, 0x38c }, { 0x38e, 0x3a1 }, { 0x3a3, 0x3ce }, { 0x400, 0x45f },
		{ 0x490, 0x491 }, { 0x5d0, 0x5ea }, { 0x2190, 0x2199 }, { 0x2500, 0x259f },
		{ 0xff61, 0xff9f }, { }
	};
	/* What the VT100's line-drawing set and Windows-1252 have beyond those. */
	static const wchar_t vt100[] = L"◆␉␌␍␊␤␋⎺⎻⎼⎽≤≥≠";
	static const wchar_t windows_1252[] =
		L"€‚ƒ„…†‡ˆ‰‹‘’“”•–—˜™›";
	unsigned int rom;
	u32 ch;

	for (ch = 1; ch <= 0xffff; ch++) {
		if (!in_ranges(promised, ch) && !wcschr(vt100, ch) && !wcschr(windows_1252, ch))
			continue;
		for (rom = 0; rom < ROMS; rom++)
			expect(lcm_rom_code(rom, ch) || lcm_font_has(ch), "U+%04X", ch);
	}
}

static void glyphs_fit_their_cell(void)
{
	u8 rows[LCM_GLYPH_ROWS], tall[LCM_GLYPH_ROWS];
	unsigned int row;
	u32 ch;

	for (ch = 0; ch <= 0x1ffff; ch++) {
		bool fills = (ch >= 0x2500 && ch <= 0x259f) || (ch >= 0x23ba && ch <= 0x23bd);

		if (!lcm_font_has(ch))
			continue;
		memset(rows, 0xff, sizeof(rows));
		memset(tall, 0xff, sizeof(tall));
		lcm_font_draw(ch, 8, rows);
		lcm_font_draw(ch, 11, tall);
		expect(count_dots(rows) && count_dots(tall), "U+%04X is blank", ch);
		expect(fills || !memcmp(rows, tall, sizeof(rows)), "U+%04X moves", ch);
		for (row = 0; row < LCM_GLYPH_ROWS; row++)
			expect(rows[row] <= (row < 8 ? XXXXX : 0) &&
			       tall[row] <= (row < 11 ? XXXXX : 0), "U+%04X row %u", ch, row);
	}
}

static void expect_picture(u32 ch, unsigned int height, const u8 wanted[LCM_GLYPH_ROWS])
{
	u8 rows[LCM_GLYPH_ROWS];

	lcm_font_draw(ch, height, rows);
	expect(!memcmp(rows, wanted, sizeof(rows)), "U+%04X, %u high", ch, height);
}

#define PICTURE(...)	((const u8[LCM_GLYPH_ROWS]) { __VA_ARGS__ })

static void accents_join_their_letters(void)
{
	expect_picture(L'é', 8, PICTURE(___X_, __X__, _XXX_, X___X, XXXXX, X____, _XXX_));
	expect_picture(L'È', 8, PICTURE(_X___, __X__, XXXXX, X____, XXXX_, X____, XXXXX));
	expect_picture(L'Ț', 8, PICTURE(XXXXX, __X__, __X__, __X__, __X__, __X__, __X__, _X___));
	expect(!lcm_font_has(L'ḃ'), "there is no room for a dot above b");
}

static void lines_and_bars_fill_the_cell(void)
{
	u8 rows[LCM_GLYPH_ROWS];
	unsigned int height, i, previous;

	expect_picture(L'┌', 8, PICTURE(0, 0, 0, __XXX, __X__, __X__, __X__, __X__));
	expect_picture(L'┐', 11,
		       PICTURE(0, 0, 0, 0, 0, XXX__, __X__, __X__, __X__, __X__, __X__));
	expect_picture(L'└', 11, PICTURE(__X__, __X__, __X__, __X__, __X__, __XXX));
	expect_picture(L'▃', 8, PICTURE(0, 0, 0, 0, 0, XXXXX, XXXXX, XXXXX));
	expect_picture(L'▍', 8, PICTURE(XX___, XX___, XX___, XX___, XX___, XX___, XX___, XX___));

	for (height = 8; height <= 11; height += 3) {
		for (i = 0, previous = 0; i < 8; i++, previous = count_dots(rows)) {
			lcm_font_draw(L'▁' + i, height, rows);
			expect(count_dots(rows) > previous && rows[height - 1], "bar %u", i);
		}
		expect(previous == 5 * height, "the full block has %u dots", previous);
	}
}

static void expect_distinct(const struct range *alphabet, const wchar_t *deliberate)
{
	static u8 pictures[0x2000][LCM_GLYPH_ROWS];
	u32 ch, other;

	memset(pictures, 0, sizeof(pictures));
	for (ch = 0; ch < ARRAY_SIZE(pictures); ch++) {
		if (ch >= '0' && ch <= '9')
			rom_dots(LCM_ROM_A00, ch, 8, pictures[ch]);
		else if (in_ranges(alphabet, ch) && lcm_font_has(ch))
			lcm_font_draw(ch, 8, pictures[ch]);
		else
			continue;

		for (other = 0; other < ch; other++)
			expect(memcmp(pictures[ch], pictures[other], LCM_GLYPH_ROWS) ||
			       wcsstr(deliberate, (wchar_t[]){ other, ch, 0 }),
			       "U+%04X looks like U+%04X", ch, other);
	}
}

static void letters_of_an_alphabet_differ(void)
{
	static const struct range latin[] = {
		{ 'A', 'Z' }, { 'a', 'z' }, { 0xc0, 0xd6 }, { 0xd8, 0x24f }, { 0x1e00, 0x1eff }, { }
	};
	static const struct range greek[] = { { 0x386, 0x3ce }, { } };
	static const struct range cyrillic[] = { { 0x400, 0x45f }, { 0x490, 0x491 }, { } };

	/* These three are one shape in print too. */
	expect_distinct(latin, L"ÐĐ ÐƉ ĐƉ");
	expect_distinct(greek, L"");
	expect_distinct(cyrillic, L"");
	expect_distinct((const struct range[]){ { 0x5d0, 0x5ea }, { } }, L"");
}

static void marks_stack_in_either_order(void)
{
	expect(lcm_compose(lcm_compose('e', 0x323), 0x302) == L'ệ', "dot, circumflex");
	expect(lcm_compose(lcm_compose('e', 0x302), 0x323) == L'ệ', "circumflex, dot");
	expect(lcm_compose(lcm_compose('o', 0x301), 0x31b) == L'ớ', "acute, horn");
	expect(lcm_compose(L'ú', 0x308) == L'ú', "two marks above keep their order");
	expect(lcm_compose('q', 0x301) == 'q', "no such letter");
	expect(lcm_compose(0x10065, 0x301) == 0x10065, "a base beyond 16 bits");
}

static void invisible_characters_take_no_cell(void)
{
	const wchar_t *ch;

	for (ch = L"\u0300\u200b\u200d\u2060\u3099\ufe0f\ufeff\U0001f3fd\U000e0100"; *ch; ch++)
		expect(lcm_is_zero_width(*ch), "U+%04X", *ch);
	for (ch = L"a \u00ad\u02ff\u0370\u200a\ufffd\U00010300\U0001f514"; *ch; ch++)
		expect(!lcm_is_zero_width(*ch), "U+%04X", *ch);
}

/* Returns whether the row gives a composition that the driver should know. */
static bool expect_unicode_row(char *row)
{
	static const struct range scripts[] = {
		{ 0xc0, 0x24f }, { 0x370, 0x4ff }, { 0x1e00, 0x1fff }, { 0x3040, 0x30ff }, { }
	};
	unsigned int ch, base, mark, i;
	char *fields[6];
	bool is_mark;

	for (i = 0; i < ARRAY_SIZE(fields); i++)
		fields[i] = strsep(&row, ";") ?: "";
	ch = strtoul(fields[0], NULL, 16);

	is_mark = !strcmp(fields[2], "Mn") || !strcmp(fields[2], "Me");
	if (ch <= 0xffff && strcmp(fields[2], "Cf"))
		expect(lcm_is_zero_width(ch) == is_mark, "U+%04X is %s", ch, fields[2]);

	if (!in_ranges(scripts, ch) || sscanf(fields[5], "%x %x", &base, &mark) != 2)
		return false;
	expect(lcm_compose(base, mark) == ch, "U+%04X does not compose", ch);
	expect(lcm_decompose(ch) && lcm_decompose(ch)->base == base, "U+%04X has no base", ch);
	return true;
}

static void unicode_data_agrees(void)
{
	FILE *file = fopen(UNICODE_DATA, "r");
	unsigned int compositions = 0;
	char row[512];

	if (!file) {
		skip_reason = "unicode-data is not installed";
		return;
	}
	while (fgets(row, sizeof(row), file))
		compositions += expect_unicode_row(row);
	expect(compositions > 800, "only %u compositions were read", compositions);
	fclose(file);
}

/* By character: what the database says it is a form of, or 0. */
static u32 forms[LAST_CHAR + 1];

static u32 form_of(const char *name, const char *category, const char *parts, const char *digit)
{
	static const char *const named[] = {
		"LATIN LETTER SMALL CAPITAL %c%c", "NEGATIVE CIRCLED LATIN CAPITAL LETTER %c%c",
		"NEGATIVE SQUARED LATIN CAPITAL LETTER %c%c",
	};
	unsigned int first, second, i;
	char tag[16], letter, more;

	if (!strcmp(category, "Nd") || (*digit && strstr(name, "CIRCLED")))
		return *digit;
	for (i = 0; i < ARRAY_SIZE(named); i++)
		if (sscanf(name, named[i], &letter, &more) == 1)
			return letter;
	if (sscanf(parts, "<%15[a-z]> %x %x", tag, &first, &second) != 2)
		return 0;
	if (!strcmp(tag, "compat"))
		return strchr("LN", *category) ? first : 0;
	return strstr("font circle square wide super sub", tag) ? first : 0;
}

/* In one cell, which a voiced kana cannot. */
static bool can_be_shown(u32 ch)
{
	if (lcm_split_voicing(&ch))
		return false;
	return lcm_font_has(ch) || lookalike(LCM_ROM_A00, ch) != '?';
}

static void styled_forms_show_as_plain_ones(void)
{
	/* These have a shape or a look-alike of their own. */
	static const wchar_t own[] =
		L"ª²³¹ºſˣϒϲϹℓ⁰⁴⁵⁶⁷⁸⁹ⁿ₀₁₂₃₄₅₆₇₈₉";
	static bool alphanumeric[LAST_CHAR + 1];
	FILE *file = fopen(UNICODE_DATA, "r");
	unsigned int checked = 0, i;
	char text[512];
	u32 ch, plain;

	if (!file) {
		skip_reason = "unicode-data is not installed";
		return;
	}
	/* The database gives the ideographs as one range. */
	memset(&alphanumeric[0x4e00], true, 0xa000 - 0x4e00);
	while (fgets(text, sizeof(text), file)) {
		char *row = text, *fields[8];

		for (i = 0; i < ARRAY_SIZE(fields); i++)
			fields[i] = strsep(&row, ";") ?: "";
		ch = strtoul(fields[0], NULL, 16);
		alphanumeric[ch] = strchr("LN", *fields[2]);
		forms[ch] = ch < 0x80 ? 0 : form_of(fields[1], fields[2], fields[5], fields[7]);
	}
	fclose(file);

	for (ch = 0x80; ch <= LAST_CHAR; ch++) {
		plain = forms[ch];
		if (!plain) {
			/* Some mathematical letters are holes, as they were encoded earlier. */
			expect(lcm_unstyle(ch) == ch ||
			       (!alphanumeric[ch] && ch >= 0x1d455 && ch <= 0x1d551),
			       "U+%04X is no form of U+%04X", ch, lcm_unstyle(ch));
			continue;
		}
		while (forms[plain] && !can_be_shown(plain))
			plain = forms[plain];
		if (!alphanumeric[plain] || !can_be_shown(plain) || wcschr(own, ch)) {
			expect(lcm_unstyle(ch) == ch, "U+%04X is mapped in vain", ch);
			continue;
		}
		expect(lcm_shape(ch) == lcm_shape(plain), "U+%04X is not U+%04X", ch, plain);
		checked++;
	}
	expect(checked > 1900, "only %u forms were read", checked);
}

static void signs_among_digits_and_notes_show(void)
{
	expect_codes(lcm_rom_code, LCM_ROM_COMMON, L"♯♭\u066a\u066b\u066c", "#b%.,");
}

#define TEST(function)	{ #function, function }

static const struct {
	const char *name;
	void (*run)(void);
} tests[] = {
	TEST(tables_are_sorted),
	TEST(roms_match_the_charts),
	TEST(only_agreed_codes_are_used),
	TEST(same_shapes_take_no_slot),
	TEST(other_shapes_are_not_in_the_rom),
	TEST(lookalikes_are_the_nearest),
	TEST(all_the_font_has_a_lookalike),
	TEST(lookalikes_are_ranked_by_harm),
	TEST(emoji_have_a_picture),
	TEST(vietnamese_keeps_the_accents_that_fit),
	TEST(promised_characters_show),
	TEST(glyphs_fit_their_cell),
	TEST(accents_join_their_letters),
	TEST(lines_and_bars_fill_the_cell),
	TEST(letters_of_an_alphabet_differ),
	TEST(marks_stack_in_either_order),
	TEST(invisible_characters_take_no_cell),
	TEST(unicode_data_agrees),
	TEST(styled_forms_show_as_plain_ones),
	TEST(signs_among_digits_and_notes_show),
};

int main(void)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tests); i++) {
		failures = 0;
		skip_reason = NULL;
		tests[i].run();
		if (skip_reason)
			tap_skip(tests[i].name, skip_reason);
		else
			tap_check(!failures, "%s", tests[i].name);
	}
	return tap_done();
}
