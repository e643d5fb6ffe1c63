/* SPDX-License-Identifier: GPL-2.0-only */
/* A layout's rows on the display. */
#ifndef LAYOUT_DRAW_H
#define LAYOUT_DRAW_H

#include "layout.h"

#define ALIGN_OPTION(value)	\
	{ "align", 'a', "left|center|right", value, "pad to the width, or to the edge" }
#define BLINK_OPTION(value)	{ "blink", 0, NULL, value, "make it blink" }

struct style_options {
	const char *align, *blink, *reverse, *underline;
};

struct style {
	enum { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT } align;
	uint32_t attributes;
	/* Whether a short row is filled up with blanks. */
	bool pad;
};

struct style parse_style(const struct style_options *options);
/* Draws @count rows from @first on, downwards from @field. Those past the last are empty. */
void draw_rows(struct lcm *lcm, struct field field, struct style style,
	       const struct layout *layout, size_t first, unsigned int count);

#endif
