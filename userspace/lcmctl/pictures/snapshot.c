// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "rom-dots.h"
#include "snapshot.h"

#define ALL_DOTS	0x1f

static bool is_raw(uint32_t ch)
{
	return ch >= LCM_RAW_BASE && ch <= LCM_RAW_BASE + UINT8_MAX;
}

void draw_cursor(uint8_t *dots, unsigned int height, unsigned int style)
{
	if (style & LCM_STYLE_UNDERLINE)
		dots[height - 1] = ALL_DOTS;
	if (style & LCM_STYLE_BLINK)
		memset(dots, ALL_DOTS, height);
}

static void find_dots(struct snapshot *snapshot, unsigned int row, unsigned int col)
{
	const struct lcm_picture *picture = &snapshot->picture;
	const struct lcm_info *info = &snapshot->info;
	unsigned int code = picture->codes[row][col];
	uint8_t *dots = snapshot->dots[row][col];

	if (code < FIRST_ROM_CODE)
		memcpy(dots, picture->glyphs[code], LCM_GLYPH_ROWS);
	else
		rom_dots(info->rom, code, info->glyph_height, dots);
	if (row == picture->cursor_row && col == picture->cursor_col)
		draw_cursor(dots, info->glyph_height, picture->cursor_style);
}

/*
 * What was @written says most: one code serves for both a Latin and a Cyrillic
 * A, and a glyph's code says nothing. But a character that could not be drawn
 * shows as the ASCII that replaced it.
 */
static uint32_t find_char(const struct snapshot *snapshot, unsigned int row, unsigned int col,
			  uint32_t written)
{
	static const uint8_t blank[LCM_GLYPH_ROWS];
	unsigned int code = snapshot->picture.codes[row][col];
	uint32_t in_rom = rom_char(snapshot->info.rom, code);

	if (written && !is_raw(written) && (!in_rom || in_rom >= 0x80))
		return written;
	if (in_rom)
		return in_rom;
	return memcmp(snapshot->dots[row][col], blank, sizeof(blank)) ? MEDIUM_SHADE : ' ';
}

static bool is_in_window(const struct lcm_window_list *list, unsigned int row, unsigned int col)
{
	for (unsigned int i = 0; i < list->count; i++) {
		const struct lcm_window *window = &list->windows[i].window;

		if (list->windows[i].state & LCM_WINDOW_SHOWN &&
		    row - window->row < window->rows && col - window->col < window->cols)
			return true;
	}
	return false;
}

/* Only read() gives the characters of other programs' windows. */
static void read_windows(struct lcm *lcm, struct snapshot *snapshot)
{
	char text[LCM_MAX_ROWS * (4 * LCM_MAX_COLS + 1) + 1] = "";
	unsigned int row = 0, col = 0;
	struct lcm_window_list list;

	if (lcm_list_windows(lcm, &list) || !list.count)
		return;
	check(lcm, pread(lcm_fd(lcm), text, sizeof(text) - 1, 0));
	for (size_t at = 0, size; text[at]; at += size, col++) {
		for (size = 1; (text[at + size] & 0xc0) == 0x80;)
			size++;
		if (col > snapshot->info.cols) {
			row++;
			col = 0;
		}
		if (is_in_window(&list, row, col))
			lcm_text_to_cells(text + at, size, &snapshot->chars[row][col], 1);
	}
}

/* The characters that were written for each position on the glass. */
static void read_written(struct lcm *lcm, struct snapshot *snapshot)
{
	const struct lcm_info *info = &snapshot->info;
	unsigned int shift = check(lcm, lcm_get_shift(lcm));

	for (unsigned int row = 0; row < info->rows; row++) {
		uint32_t line[UINT8_MAX + 1] = {};

		check(lcm, lcm_read_cells(lcm, row, 0, line, info->line_cols));
		for (unsigned int col = 0; col < info->cols; col++)
			snapshot->chars[row][col] = line[(col + shift) % info->shift_period];
	}
	read_windows(lcm, snapshot);
}

static void look_at_glass(struct lcm *lcm, struct snapshot *snapshot)
{
	struct lcm_info *info = &snapshot->info;

	memset(snapshot, 0, sizeof(*snapshot));
	/* Not the library's copy: /dev/lcd can change the font. */
	check(lcm, ioctl(lcm_fd(lcm), LCM_IOC_GET_INFO, info));
	check(lcm, lcm_get_picture(lcm, &snapshot->picture));
	/* Until the next boot, an upgraded lcmctl may meet a driver without them. */
	if (lcm_get_attributes(lcm, &snapshot->attributes) && errno != ENOTTY)
		check(lcm, -1);
	snapshot->backlight = LCM_LEVEL_MAX;
	if (info->capabilities & LCM_CAP_BACKLIGHT)
		snapshot->backlight = check(lcm, lcm_get_backlight(lcm));
	if (info->capabilities & LCM_CAP_COLOR)
		snapshot->color = check(lcm, lcm_get_color(lcm));

	read_written(lcm, snapshot);
	for (unsigned int row = 0; row < info->rows; row++) {
		for (unsigned int col = 0; col < info->cols; col++) {
			uint32_t written = snapshot->chars[row][col];

			snapshot->chars[row][col] = ' ';
			if (snapshot->picture.display_on) {
				find_dots(snapshot, row, col);
				snapshot->chars[row][col] = find_char(snapshot, row, col, written);
			}
		}
	}
}

void take_snapshot(struct lcm *lcm, struct snapshot *snapshot)
{
	struct lcm_window window;
	struct lcm *glass;

	if (lcm_get_window(lcm, &window)) {
		look_at_glass(lcm, snapshot);
		return;
	}
	glass = lcm_open_window(lcm_path(lcm), O_RDONLY, NULL);
	check(lcm, glass ? 0 : -1);
	look_at_glass(glass, snapshot);
	lcm_close(glass);
}

unsigned int snapshot_width(const struct snapshot *snapshot)
{
	return snapshot->info.cols * (CELL_WIDTH + 1) - 1;
}

unsigned int snapshot_height(const struct snapshot *snapshot)
{
	return snapshot->info.rows * (snapshot->info.glyph_height + 1) - 1;
}

enum dot snapshot_dot(const struct snapshot *snapshot, unsigned int x, unsigned int y)
{
	unsigned int height = snapshot->info.glyph_height;
	unsigned int col = x / (CELL_WIDTH + 1), row = y / (height + 1);

	x %= CELL_WIDTH + 1;
	y %= height + 1;
	if (col >= snapshot->info.cols || row >= snapshot->info.rows ||
	    x == CELL_WIDTH || y == height)
		return DOT_NONE;
	return snapshot->dots[row][col][y] >> (CELL_WIDTH - 1 - x) & 1 ? DOT_LIT : DOT_UNLIT;
}
