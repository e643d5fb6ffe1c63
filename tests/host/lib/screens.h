/* SPDX-License-Identifier: GPL-2.0-only */
/* Screens for the host tests to write on and look at. */
#ifndef SCREENS_H
#define SCREENS_H

#include "text/lcd-dialect.h"
#include "text/terminal.h"

#define CONSOLE_SHAPES	8

/* A display with one file open in each dialect. It must not be copied. */
struct console {
	struct lcm_geometry geometry;
	struct lcm_panel panel;
	struct lcm_screen screen;
	struct lcm_terminal terminal;
	struct lcm_charlcd charlcd;
};

void console_init(struct console *console, unsigned int cols, unsigned int rows);
/* The same, in one of the shapes that modules come in; any @number will do. */
void console_init_any(struct console *console, unsigned int number);
void console_write(struct console *console, const char *text);
void console_write_lcd(struct console *console, const char *text);
/* Whether both screens are the same in every field. */
bool console_same(const struct console *a, const struct console *b);

/* The rows joined by '|', each without its trailing blanks; valid until the next call. */
const char *console_text(const struct console *console);
/* A TAP test that console_text() is @expected. */
bool check_text(const struct console *console, const char *expected, const char *name);

#endif
