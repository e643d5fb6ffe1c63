// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "screens.h"
#include "tap.h"

void console_init(struct console *console, unsigned int cols, unsigned int rows)
{
	memset(console, 0, sizeof(*console));
	console->geometry = (struct lcm_geometry){
		.rows = rows,
		.cols = cols,
		.line_cols = rows > 2 && cols <= 20 ? cols : rows == 1 ? 80 : 40,
		.line_length = 40,
		.glyph_codes = LCM_MAX_GLYPHS,
		.two_lines = rows > 1,
	};
	lcm_panel_init(&console->panel);
	lcm_screen_init(&console->screen, &console->geometry, &console->panel);
}

void console_init_any(struct console *console, unsigned int number)
{
	static const u8 sizes[CONSOLE_SHAPES][2] = {
		{ 16, 2 }, { 20, 4 }, { 8, 1 }, { 16, 1 },
		{ 8, 2 }, { 16, 4 }, { 40, 2 }, { 40, 4 },
	};

	number %= CONSOLE_SHAPES;
	console_init(console, sizes[number][0], sizes[number][1]);
}

void console_write(struct console *console, const char *text)
{
	lcm_terminal_write(&console->terminal, &console->screen, (const u8 *)text, strlen(text));
}

void console_write_lcd(struct console *console, const char *text)
{
	lcm_charlcd_write(&console->charlcd, &console->screen, (const u8 *)text, strlen(text));
}

bool console_same(const struct console *a, const struct console *b)
{
	return !memcmp(&a->panel, &b->panel, sizeof(a->panel)) &&
	       !memcmp(a->screen.cells, b->screen.cells,
		       sizeof(a->screen) - offsetof(struct lcm_screen, cells));
}

const char *console_text(const struct console *console)
{
	static char text[LCM_SCREEN_TEXT_SIZE];
	size_t from, to = 0, len = lcm_screen_to_utf8(&console->screen, text);

	for (from = 0; from < len; from++) {
		while (text[from] == '\n' && to && text[to - 1] == ' ')
			to--;
		text[to++] = text[from] == '\n' ? '|' : text[from];
	}
	text[to - 1] = '\0';
	return text;
}

bool check_text(const struct console *console, const char *expected, const char *name)
{
	const char *text = console_text(console);

	if (strcmp(text, expected))
		tap_note("expected \"%s\", got \"%s\"", expected, text);
	return tap_check(!strcmp(text, expected), "%s", name);
}
