/* SPDX-License-Identifier: GPL-2.0-only */
/* The window that a command's options ask for. */
#ifndef LCMCTL_WINDOW_H
#define LCMCTL_WINDOW_H

#include "lcmctl.h"

#define WINDOW_OPTION(value)	\
	{ "window", 0, NULL, value, "draw in a window, which goes when this stops" }
#define TOP_OPTION(value)	{ "row", 'r', "ROW", value, "the window's top row (default 0)" }
#define LEFT_OPTION(value)	{ "col", 'c', "COL", value, "its first column (default 0)" }
#define ROWS_OPTION(value)	{ "rows", 0, "N", value, "its height (default: down to the edge)" }
#define COLS_OPTION(value)	{ "cols", 0, "N", value, "its width (default: up to the edge)" }
#define LEVEL_OPTION(value, usual)	\
	{ "level", 'l', "LEVEL", value, "0 to 255; the higher is on top (default " usual ")" }
#define PAGE_OPTION(value)	\
	{ "page", 'p', "SECONDS", value, "take turns with the level's other pages" }

struct window_options {
	const char *wanted, *row, *col, *rows, *cols, *level, *page, *expire;
};

/* Whether any of them was given. */
bool wants_window(const struct window_options *options);
/* @glass is from open_glass(). */
struct lcm_window parse_window(struct lcm *glass, const struct window_options *options);
struct lcm *open_window(struct lcm *glass, const struct lcm_window *window);
/* All three in turn. */
struct lcm *open_chosen_window(const struct window_options *options);
/* Returns @result, that of a liblcm call about windows, unless it is a failure. */
int check_windows(struct lcm *glass, int result);

#endif
