// SPDX-License-Identifier: GPL-2.0-only
/*
 * Slots go first to characters whose look-alike would mislead, then to whole
 * runs of reversed or underlined text, then to characters whose look-alike is
 * harmless, and last to cells beyond the glass.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../chars/charset.h"
#include "slots.h"

#define LCM_NONE		0xff
#define LCM_NO_PICTURE		(~0ULL)
#define LCM_ROW_BITS		5
#define LCM_FULL_BLOCK		0x2588
#define LCM_STYLES		(LCM_ATTR_REVERSE | LCM_ATTR_UNDERLINE)

/* Each kind stops short of the end of the table, so that it cannot crowd out the next. */
#define LCM_HARMLESS_WANTS	32
#define LCM_MISLEADING_WANTS	48

enum lcm_rank { LCM_UNWANTED, LCM_OFF_GLASS, LCM_NICER, LCM_STYLED, LCM_NEEDED };

static unsigned int lcm_codes_per_slot(const struct lcm_sheet *sheet)
{
	return lcm_screen_is_tall(sheet->screen) ? 2 : 1;
}

static u32 lcm_slot_owner(const struct lcm_sheet *sheet, unsigned int slot)
{
	return sheet->target->owners[slot * lcm_codes_per_slot(sheet)];
}

static u8 *lcm_slot_rows(const struct lcm_sheet *sheet, unsigned int slot)
{
	return &sheet->target->ram[slot * lcm_codes_per_slot(sheet) * HD44780_GLYPH_BYTES];
}

static void lcm_slot_fill(struct lcm_sheet *sheet, unsigned int slot, u32 owner, const u8 *rows)
{
	unsigned int codes = lcm_codes_per_slot(sheet), code;

	if (lcm_slot_owner(sheet, slot) == owner &&
	    !memcmp(lcm_slot_rows(sheet, slot), rows, codes * HD44780_GLYPH_BYTES))
		return;
	memcpy(lcm_slot_rows(sheet, slot), rows, codes * HD44780_GLYPH_BYTES);
	for (code = slot * codes; code < (slot + 1) * codes; code++) {
		sheet->target->owners[code] = owner;
		sheet->redrawn |= BIT(code);
	}
}

void lcm_slots_load_user_glyphs(struct lcm_sheet *sheet)
{
	static const u8 blank[LCM_GLYPH_ROWS];
	const struct lcm_screen *screen = sheet->screen;
	unsigned int slot;

	for (slot = 0; slot < lcm_screen_glyph_slots(screen); slot++) {
		if (sheet->user_glyphs & BIT(slot)) {
			lcm_slot_fill(sheet, slot, LCM_OWNER_USER, screen->glyphs[slot]);
		} else if (lcm_slot_owner(sheet, slot) == LCM_OWNER_USER) {
			lcm_slot_fill(sheet, slot, LCM_OWNER_NONE, blank);
			/* One that is only out of sight may soon want its slot back. */
			if (screen->user_glyphs & BIT(slot))
				sheet->slots->last_used[slot] = sheet->slots->renders;
		}
	}
}

static bool lcm_slot_is_ours(const struct lcm_sheet *sheet, unsigned int slot)
{
	return slot < lcm_screen_glyph_slots(sheet->screen) && !(sheet->user_glyphs & BIT(slot));
}

/* The bottom row ends up in the lowest bits. */
static u64 lcm_pack(const struct lcm_sheet *sheet, const u8 *rows)
{
	unsigned int height = lcm_screen_glyph_height(sheet->screen);
	u64 dots = 0;

	while (height--)
		dots = dots << LCM_ROW_BITS | *rows++;
	return dots;
}

static void lcm_slot_draw(struct lcm_sheet *sheet, unsigned int slot, u64 dots)
{
	unsigned int row = lcm_screen_glyph_height(sheet->screen);
	struct lcm_slots *slots = sheet->slots;
	u8 rows[LCM_GLYPH_ROWS] = {};

	for (; row--; dots >>= LCM_ROW_BITS)
		rows[row] = dots & LCM_GLYPH_DOTS;
	slots->last_owner = slots->last_owner % (LCM_OWNER_USER - 1) + 1;
	lcm_slot_fill(sheet, slot, slots->last_owner, rows);
}

/* Returns how many slots there are to share out. */
static unsigned int lcm_wants_start(struct lcm_sheet *sheet)
{
	struct lcm_wants *wants = sheet->wants;
	unsigned int slot, room = 0;

	memset(wants->demands, 0, sizeof(wants->demands));
	memset(wants->memos, 0, sizeof(wants->memos));
	memset(wants->codes, LCM_NONE, sizeof(wants->codes));
	memset(wants->by_address, LCM_NONE, sizeof(wants->by_address));
	wants->count = LCM_MAX_GLYPHS;
	for (slot = 0; slot < LCM_MAX_GLYPHS; slot++) {
		wants->dots[slot] = LCM_NO_PICTURE;
		if (!lcm_slot_is_ours(sheet, slot))
			continue;
		room++;
		if (lcm_slot_owner(sheet, slot) != LCM_OWNER_NONE)
			wants->dots[slot] = lcm_pack(sheet, lcm_slot_rows(sheet, slot));
	}
	return room;
}

/* The entry with that picture, which is added if there are fewer than @limit. */
static u8 lcm_want(struct lcm_wants *wants, u64 dots, unsigned int limit)
{
	unsigned int want;

	for (want = 0; want < wants->count; want++)
		if (wants->dots[want] == dots)
			return want;
	if (wants->count >= limit)
		return LCM_NONE;
	wants->dots[wants->count] = dots;
	return wants->count++;
}

static bool lcm_is_raw(u32 ch)
{
	return ch - LCM_RAW_BASE <= 0xff;
}

/* A slot that the user has not defined may hold anything, so it shows as a blank. */
static u8 lcm_raw_code(const struct lcm_sheet *sheet, u8 code)
{
	if (code >= HD44780_FIRST_ROM_CODE)
		return code;
	code %= LCM_MAX_GLYPHS;
	return sheet->target->owners[code] == LCM_OWNER_USER ? code : ' ';
}

/* A glyph that is not defined has no dots. */
static u64 lcm_window_dots(const struct lcm_sheet *sheet, u32 ch)
{
	const struct lcm_screen *window =
		sheet->screen->windows[(ch - LCM_WINDOW_GLYPHS) / LCM_MAX_GLYPHS];

	return lcm_pack(sheet, window->glyphs[lcm_screen_slot_of(window, ch)]);
}

static const struct lcm_memo *lcm_look_up(struct lcm_sheet *sheet, u32 cell)
{
	unsigned int rom = sheet->screen->geometry->rom;
	u32 ch = cell & LCM_CHAR_MASK;
	struct lcm_memo *memo = &sheet->wants->memos[ch % LCM_MEMO_SIZE];
	struct lcm_stand_in stand_in;
	u8 rows[LCM_GLYPH_ROWS];

	if (memo->ch == ch)
		return memo;
	*memo = (struct lcm_memo){ .ch = ch, .want = LCM_NONE };
	if (lcm_is_raw(ch)) {
		memo->code = lcm_raw_code(sheet, ch - LCM_RAW_BASE);
		return memo;
	}
	/* Windows' glyphs compete like the font's, and are blank if they lose. */
	if (ch >= LCM_WINDOW_GLYPHS) {
		u64 dots = lcm_window_dots(sheet, ch);

		memo->code = ' ';
		memo->misleads = true;
		memo->want = dots ? lcm_want(sheet->wants, dots, LCM_MISLEADING_WANTS) : LCM_NONE;
		return memo;
	}
	stand_in = lcm_rom_stand_in(rom, ch);
	memo->code = stand_in.code;
	memo->misleads = stand_in.harm == LCM_MISLEADING;
	if (stand_in.harm != LCM_EXACT &&
	    lcm_font_draw_nearest(rom, ch, lcm_screen_glyph_height(sheet->screen), rows))
		memo->want = lcm_want(sheet->wants, lcm_pack(sheet, rows),
				      memo->misleads ? LCM_MISLEADING_WANTS : LCM_HARMLESS_WANTS);
	return memo;
}

/* Gives a cell its ROM code or its look-alike, and notes the picture that it would prefer. */
static const struct lcm_memo *lcm_stand_in(struct lcm_sheet *sheet, unsigned int address)
{
	const struct lcm_memo *memo = lcm_look_up(sheet, sheet->cells[address]);

	sheet->target->ram[LCM_RAM_DDRAM + address] = memo->code;
	sheet->wants->by_address[address] = memo->want;
	return memo;
}

static void lcm_count_cell(struct lcm_wants *wants, const struct lcm_memo *memo, int change)
{
	if (memo->want == LCM_NONE)
		return;
	if (memo->misleads)
		wants->demands[memo->want].misled += change;
	else
		wants->demands[memo->want].harmless += change;
}

/*
 * Lingering cells count like any others, so that a screen redrawn in pieces keeps
 * its slots. They give way when new text would mislead without one.
 */
static void lcm_count_glass(struct lcm_sheet *sheet)
{
	bool urgent = false;
	unsigned int i;

	for (i = 0; i < sheet->glass_count; i++) {
		u32 cell = sheet->cells[sheet->glass[i]];
		const struct lcm_memo *memo;

		if (!cell || cell & LCM_CELL_LINGERS)
			continue;
		memo = lcm_stand_in(sheet, sheet->glass[i]);
		lcm_count_cell(sheet->wants, memo, 1);
		urgent |= cell & LCM_CELL_NEW && memo->misleads && memo->want != LCM_NONE &&
			  memo->want >= LCM_MAX_GLYPHS;
	}
	for (i = 0; i < sheet->glass_count; i++) {
		u32 *cell = &sheet->cells[sheet->glass[i]];

		if (!(*cell & LCM_CELL_LINGERS))
			continue;
		if (urgent)
			*cell = ' ' | LCM_CELL_LINGERS;
		lcm_count_cell(sheet->wants, lcm_stand_in(sheet, sheet->glass[i]), 1);
	}
}

static void lcm_count_off_glass(struct lcm_sheet *sheet)
{
	bool on_glass[LCM_DDRAM_SIZE] = {};
	unsigned int i, want;

	for (i = 0; i < sheet->glass_count; i++)
		on_glass[sheet->glass[i]] = true;
	for (i = 0; i < LCM_DDRAM_SIZE; i++) {
		if (!sheet->cells[i] || on_glass[i])
			continue;
		want = lcm_stand_in(sheet, i)->want;
		if (want != LCM_NONE)
			sheet->wants->demands[want].off_glass++;
	}
}

/* The dots of a cell without its style, or LCM_NO_PICTURE if nobody knows them. */
static u64 lcm_plain_dots(const struct lcm_sheet *sheet, const struct lcm_memo *memo)
{
	const struct lcm_screen *screen = sheet->screen;
	unsigned int height = lcm_screen_glyph_height(screen), rom = screen->geometry->rom;
	u8 rows[LCM_GLYPH_ROWS];

	if (memo->ch >= LCM_WINDOW_GLYPHS)
		return lcm_window_dots(sheet, memo->ch);
	if (memo->code == ' ')
		return 0;
	if (lcm_is_raw(memo->ch) && memo->code < LCM_MAX_GLYPHS)
		return lcm_pack(sheet, screen->glyphs[lcm_screen_slot_of(screen, memo->ch)]);
	if (lcm_font_draw_nearest(rom, memo->ch, height, rows) ||
	    lcm_font_draw(lcm_rom_char(rom, memo->code), height, rows))
		return lcm_pack(sheet, rows);
	return LCM_NO_PICTURE;
}

/* How a styled cell is to show: as a picture, or failing that as a ROM code. */
struct lcm_styled {
	u8 want;
	u8 code;
};

/* Moves a cell's demand from its plain picture to its styled one. */
static bool lcm_style_cell(struct lcm_sheet *sheet, unsigned int address, struct lcm_styled *styled)
{
	u32 cell = sheet->cells[address];
	const struct lcm_memo *memo = lcm_look_up(sheet, cell);
	u64 all = (1ULL << LCM_ROW_BITS * lcm_screen_glyph_height(sheet->screen)) - 1;
	u64 dots = lcm_plain_dots(sheet, memo);

	if (dots == LCM_NO_PICTURE)
		return false;
	if (cell & LCM_ATTR_UNDERLINE)
		dots |= LCM_GLYPH_DOTS;
	if (cell & LCM_ATTR_REVERSE)
		dots ^= all;
	if (sheet->wants->by_address[address] == memo->want)
		lcm_count_cell(sheet->wants, memo, -1);

	styled->code = dots == all ? lcm_rom_code(sheet->screen->geometry->rom, LCM_FULL_BLOCK) :
		       dots ? 0 : ' ';
	styled->want = styled->code ? LCM_NONE : lcm_want(sheet->wants, dots, LCM_MAX_WANTS);
	if (styled->want != LCM_NONE)
		sheet->wants->demands[styled->want].styled++;
	return styled->code || styled->want != LCM_NONE;
}

static bool lcm_styles_fit(const struct lcm_wants *wants, unsigned int room)
{
	unsigned int want, needed = 0;
	bool any = false;

	for (want = 0; want < wants->count; want++) {
		needed += wants->demands[want].misled || wants->demands[want].styled;
		any |= wants->demands[want].styled;
	}
	return needed <= room || !any;
}

/* Styles all of the cells at @addresses, or leaves everything as it was. */
static void lcm_style_run(struct lcm_sheet *sheet, const u8 *addresses, unsigned int length,
			  unsigned int room)
{
	struct lcm_wants *wants = sheet->wants;
	struct lcm_demand before[LCM_MAX_WANTS];
	struct lcm_styled styled[LCM_MAX_COLS];
	unsigned int count = wants->count, i;

	memcpy(before, wants->demands, sizeof(before));
	for (i = 0; i < length && wants->count <= count + room; i++)
		if (!lcm_style_cell(sheet, addresses[i], &styled[i]))
			break;
	if (i < length || !lcm_styles_fit(wants, room)) {
		memcpy(wants->demands, before, sizeof(before));
		memset(wants->memos, 0, sizeof(wants->memos));
		wants->count = count;
		return;
	}
	for (i = 0; i < length; i++) {
		unsigned int address = addresses[i];

		wants->by_address[address] = styled[i].want;
		if (styled[i].code)
			sheet->target->ram[LCM_RAM_DDRAM + address] = styled[i].code;
		sheet->slots->attributes[address] |=
			(sheet->cells[address] & LCM_STYLES) >> LCM_ATTR_SHIFT;
	}
}

/* A run is the neighbours in a row of the glass that have the same style. */
static void lcm_style_runs(struct lcm_sheet *sheet, unsigned int room)
{
	unsigned int cols = sheet->screen->geometry->cols, start, end;

	for (start = 0; start < sheet->glass_count; start = end) {
		u32 style = sheet->cells[sheet->glass[start]] & LCM_STYLES;

		end = start + 1;
		if (!style)
			continue;
		while (end % cols && (sheet->cells[sheet->glass[end]] & LCM_STYLES) == style)
			end++;
		lcm_style_run(sheet, &sheet->glass[start], end - start, room);
	}
}

/* Within a rank, more cells win; but a picture keeps its slot against one cell more. */
static unsigned int lcm_score(const struct lcm_wants *wants, unsigned int want)
{
	const struct lcm_demand *demand = &wants->demands[want];
	unsigned int cells = demand->misled ?: demand->styled ?: demand->harmless ?:
			     demand->off_glass;
	enum lcm_rank rank = demand->misled ? LCM_NEEDED : demand->styled ? LCM_STYLED :
			     demand->harmless ? LCM_NICER : LCM_OFF_GLASS;

	return cells ? rank << 16 | (2 * cells + (want < LCM_MAX_GLYPHS ? 3 : 0)) : LCM_UNWANTED;
}

/* Returns a bit for each picture that is to have a slot. Ties go to the first met. */
static u64 lcm_choose(const struct lcm_wants *wants, unsigned int room)
{
	u64 chosen = 0;

	while (room--) {
		unsigned int want, best = 0, best_score = LCM_UNWANTED;

		for (want = 0; want < wants->count; want++) {
			unsigned int score = chosen >> want & 1 ? 0 : lcm_score(wants, want);

			if (score > best_score) {
				best = want;
				best_score = score;
			}
		}
		if (best_score == LCM_UNWANTED)
			break;
		chosen |= 1ULL << best;
	}
	return chosen;
}

/*
 * The slot that has been idle longest: its character is the least likely to
 * return, and no cell has to be blanked while it is redrawn. Ties go to the
 * highest, since users define theirs from 0 up.
 */
static unsigned int lcm_slot_to_reuse(const struct lcm_sheet *sheet)
{
	const u64 *last_used = sheet->slots->last_used;
	unsigned int slot, best = LCM_NONE;

	for (slot = 0; slot < LCM_MAX_GLYPHS; slot++)
		if (lcm_slot_is_ours(sheet, slot) &&
		    (best == LCM_NONE || last_used[slot] <= last_used[best]))
			best = slot;
	return best;
}

/* Those that have a slot come first, and by using it put it last in line for the rest. */
static void lcm_give_slots(struct lcm_sheet *sheet, u64 chosen)
{
	struct lcm_wants *wants = sheet->wants;
	unsigned int want, slot;

	sheet->slots->renders++;
	for (want = 0; chosen; want++, chosen >>= 1) {
		if (!(chosen & 1))
			continue;
		slot = want;
		if (want >= LCM_MAX_GLYPHS) {
			slot = lcm_slot_to_reuse(sheet);
			lcm_slot_draw(sheet, slot, wants->dots[want]);
		}
		sheet->slots->last_used[slot] = sheet->slots->renders;
		wants->codes[want] = slot * lcm_codes_per_slot(sheet);
	}
}

void lcm_slots_place(struct lcm_sheet *sheet)
{
	unsigned int room = lcm_wants_start(sheet), address;
	const struct lcm_wants *wants = sheet->wants;

	lcm_count_glass(sheet);
	lcm_style_runs(sheet, room);
	lcm_count_off_glass(sheet);
	lcm_give_slots(sheet, lcm_choose(wants, room));

	for (address = 0; address < LCM_DDRAM_SIZE; address++) {
		u8 want = wants->by_address[address];

		if (want != LCM_NONE && wants->codes[want] != LCM_NONE)
			sheet->target->ram[LCM_RAM_DDRAM + address] = wants->codes[want];
	}
}
