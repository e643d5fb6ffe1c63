/* SPDX-License-Identifier: GPL-2.0-only */
/* The escape sequences with which programs colour their output. */
#ifndef LAYOUT_COLORS_H
#define LAYOUT_COLORS_H

#include <stddef.h>

/* Closes up the rest of @text, and returns its size. */
size_t drop_colors(char *text, size_t size);
/* The bytes at the end of @text that start such a sequence and do not finish it. */
size_t unfinished_color(const char *text, size_t size);

#endif
