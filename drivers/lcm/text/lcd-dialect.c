// SPDX-License-Identifier: GPL-2.0-only
/*
 * In this dialect the cursor has an x that may lie past the end of the row,
 * where nothing prints. The screen's column stops at the margin, and its
 * overrun holds the rest.
 */
#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../chars/charset.h"
#include "edit.h"
#include "lcd-dialect.h"

#define ESC		0x1b
#define MAX_X		255
#define GLYPH_BYTES	8

static unsigned int get_x(const struct lcm_screen *screen)
{
	return screen->col + screen->overrun;
}

static bool is_past_end(const struct lcm_screen *screen)
{
	return get_x(screen) >= screen->geometry->cols;
}

static void go_to(struct lcm_screen *screen, unsigned int x, unsigned int y)
{
	unsigned int col = min_t(unsigned int, x, screen->geometry->cols - 1);

	lcm_screen_move_to(screen, y % screen->geometry->rows, col);
	screen->overrun = min_t(unsigned int, x, MAX_X) - col;
}

static void go_left(struct lcm_screen *screen)
{
	if (get_x(screen))
		go_to(screen, get_x(screen) - 1, screen->row);
}

static void go_right(struct lcm_screen *screen)
{
	if (!is_past_end(screen))
		go_to(screen, get_x(screen) + 1, screen->row);
}

static void print(struct lcm_screen *screen, u8 code)
{
	/* Where the code is the character, store it as one, so that read() gives text. */
	bool is_text = code >= ' ' && lcm_rom_code(screen->geometry->rom, code) == code;

	if (is_past_end(screen))
		return;
	lcm_screen_row(screen, screen->row)[get_x(screen)] = is_text ? code : LCM_RAW_BASE + code;
	go_right(screen);
}

static void erase_to_end(struct lcm_screen *screen)
{
	if (!is_past_end(screen))
		lcm_edit_erase_cols(screen, get_x(screen), screen->geometry->line_cols);
}

static void change_cursor(struct lcm_screen *screen, unsigned int style, bool on)
{
	unsigned int others = lcm_screen_cursor_style(screen) & ~style;

	lcm_screen_set_cursor_style(screen, on ? others | style : others);
}

static void reinitialise(struct lcm_screen *screen)
{
	lcm_screen_reset(screen);
	lcm_screen_set_cursor_style(screen, LCM_STYLE_UNDERLINE | LCM_STYLE_BLINK);
	lcm_panel_switch_backlight(screen->panel, false);
	screen->panel->requests |= LCM_REQUEST_REINIT;
}

/* Any number of "xN" and "yN", up to a semicolon. */
static void run_position(struct lcm_screen *screen, const u8 *text)
{
	unsigned int x = get_x(screen), y = screen->row;

	while (*text != ';') {
		u8 axis = *text++;

		if (!isdigit(*text))
			return;
		if (axis == 'x')
			for (x = 0; isdigit(*text); text++)
				x = min_t(unsigned int, x * 10 + *text - '0', MAX_X);
		else if (axis == 'y')
			for (y = 0; isdigit(*text); text++)
				y = (y * 10 + *text - '0') % screen->geometry->rows;
		else
			return;
	}
	go_to(screen, x, y);
}

/* A slot, then two hex digits a row, up to a semicolon. Rows left out stay as they were. */
static void run_glyph(struct lcm_screen *screen, const u8 *text)
{
	unsigned int slot = *text - '0', digits = 0;
	u8 dots = 0;

	if (slot >= LCM_MAX_GLYPHS)
		return;
	while (*++text != ';' && digits < 2 * GLYPH_BYTES) {
		if (!isxdigit(*text))
			continue;
		dots = dots << 4 | (isdigit(*text) ? *text - '0' : tolower(*text) - 'a' + 10);
		if (digits % 2)
			lcm_screen_set_glyph_row(screen, slot * GLYPH_BYTES + digits / 2, dots);
		digits++;
	}
}

/* The codes that are one character after ESC [ L. */
static void run_code(struct lcm_screen *screen, u8 code)
{
	switch (code) {
	case 'D':
	case 'd':
		screen->display_on = code == 'D';
		break;
	case 'C':
	case 'c':
		change_cursor(screen, LCM_STYLE_UNDERLINE, code == 'C');
		break;
	case 'B':
	case 'b':
		change_cursor(screen, LCM_STYLE_BLINK, code == 'B');
		break;
	case '+':
	case '-':
		lcm_panel_switch_backlight(screen->panel, code == '+');
		break;
	case '*':
		screen->panel->requests |= LCM_REQUEST_FLASH;
		break;
	case 'F':
	case 'f':
		lcm_screen_set_function(screen, screen->two_lines, code == 'F');
		break;
	case 'N':
	case 'n':
		lcm_screen_set_function(screen, code == 'N', screen->tall_font);
		break;
	case 'L':
	case 'R':
		lcm_screen_shift_by(screen, code == 'L' ? 1 : -1);
		break;
	case 'l':
		go_left(screen);
		break;
	case 'r':
		go_right(screen);
		break;
	case 'k':
		erase_to_end(screen);
		break;
	case 'I':
		reinitialise(screen);
		break;
	}
}

/* Carry out the bytes after an ESC, or return false if there are more to come. */
static bool run_sequence(struct lcm_screen *screen, const u8 *text, unsigned int len)
{
	u8 last = text[len - 1];

	if (text[0] != '[')
		return last >= '0';
	if (len == 1)
		return false;

	if (text[1] != 'L') {
		if (len == 2 && last == 'H')
			go_to(screen, 0, 0);
		else if (len == 3 && !memcmp(text, "[2J", len))
			lcm_screen_clear(screen);
		return last >= '@';
	}
	if (len == 2)
		return false;

	if (text[2] != 'G' && text[2] != 'x' && text[2] != 'y')
		run_code(screen, text[2]);
	else if (last != ';')
		return false;
	else if (text[2] == 'G')
		run_glyph(screen, text + 3);
	else
		run_position(screen, text + 2);
	return true;
}

static void run_byte(struct lcm_screen *screen, u8 byte)
{
	switch (byte) {
	case '\n':
		erase_to_end(screen);
		go_to(screen, 0, screen->row + 1);
		break;
	case '\r':
		go_to(screen, 0, screen->row);
		break;
	case '\f':
		lcm_screen_clear(screen);
		break;
	case '\b':
		go_left(screen);
		print(screen, ' ');
		go_left(screen);
		break;
	case '\t':
		print(screen, ' ');
		break;
	default:
		print(screen, byte);
	}
}

void lcm_charlcd_write(struct lcm_charlcd *charlcd, struct lcm_screen *screen,
		       const u8 *bytes, size_t len)
{
	while (len--) {
		u8 byte = *bytes++;

		if (byte == ESC) {
			charlcd->escaped = true;
			charlcd->length = 0;
		} else if (charlcd->escaped && byte != '\n') {
			charlcd->sequence[charlcd->length++] = byte;
			if (run_sequence(screen, charlcd->sequence, charlcd->length) ||
			    charlcd->length == LCM_CHARLCD_MAX_SEQUENCE)
				charlcd->escaped = false;
		} else {
			charlcd->escaped = false;
			run_byte(screen, byte);
		}
	}
}
