/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Text to rows of cells. lcm_display/_layout.py has the same rules for Python, and
 * tests/tools/layout.sh holds the two equal.
 */
#ifndef LAYOUT_LAYOUT_H
#define LAYOUT_LAYOUT_H

#include "lcmctl.h"

#define NO_WRAP		0
#define ALL_ROWS	SIZE_MAX

struct cells {
	uint32_t *at;
	size_t count;
};

struct layout {
	struct cells *rows;
	size_t count;
};

/* The length of the line at @start. *@next is where the following one starts, or @size. */
size_t find_line(const char *text, size_t size, size_t start, size_t *next);
/* As lcm_text_to_cells(), but the likes of Ⅱ are spelt out. The caller frees them. */
struct cells to_cells(const char *text, size_t size);
/* At least one row for each line, up to @max_rows. No row is longer than @width, or NO_WRAP. */
struct layout lay_out(const char *text, size_t size, unsigned int width, size_t max_rows);
void free_layout(struct layout *layout);

#endif
