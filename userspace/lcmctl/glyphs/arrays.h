/* SPDX-License-Identifier: GPL-2.0-only */
/* The lists in a pasted program that may be glyphs. */
#ifndef GLYPHS_ARRAYS_H
#define GLYPHS_ARRAYS_H

#include "names.h"

#define HEIGHT		8
/* Shorter lists of decimals are colours, positions and the like. */
#define LIKELY_ROWS	5

struct array {
	/* Its bracket, or whatever else comes before the rows. */
	const struct token *opener;
	unsigned int line;
	/* Empty if it has none. */
	char name[NAME_SIZE];
	/* The size that C declares for it, or 0. */
	unsigned int size;
	/* The line of the heading above it, or 0, and that heading's slot. */
	unsigned int heading, heading_slot;

	unsigned int count;
	uint8_t rows[LCM_MAX_GLYPHS * HEIGHT];
	/* How many rows name their base, are binary, have only the digits 0 and 1, are strings. */
	unsigned int prefixed, binary, like_dots, strings;
	/* How many have more than five bits, and how many of those are 0xff. */
	unsigned int wide, full;
	/* The first thing in it that is no row, and why. It matters only in a glyph. */
	const struct token *flaw;
	const char *why;

	/* It holds arguments, an index or pin numbers. */
	bool is_code;
	/* Its numbers alone make it look like rows, whatever the program does with it. */
	bool looks_like_rows;
	/* A call makes a glyph of it. */
	bool called;
};

/*
 * The arrays, up to one with no opener, for the caller to free; or NULL. If it fails over a
 * drawing, it leaves the error as it was.
 */
struct array *find_arrays(const struct glyph_parser *parser, const struct tokens *tokens);
/* Whether every row is a number from 0 to 31. */
bool is_perfect(const struct array *array);
/* Whether it is one flat list with the rows of several glyphs. */
bool is_set(const struct array *array);
/* Fails if something in it is no row. */
bool check_rows(const struct array *array, struct text_error *error);

#endif
