/* SPDX-License-Identifier: GPL-2.0-only */
/* A program's createChar() and create_char() calls. */
#ifndef GLYPHS_CALLS_H
#define GLYPHS_CALLS_H

#include "arrays.h"

#define MAX_CALLS	256

struct calls {
	/* Up to one on line 0. */
	struct call {
		unsigned int line;
		/* -1 and NULL where only running the program would tell. */
		int slot;
		const struct array *array;
	} all[MAX_CALLS + 1];
	size_t count;
	/* Some call takes an array that is not among those marked as called. */
	bool unaccounted;
};

/* Also marks the arrays that are called. */
void find_calls(const struct tokens *tokens, struct array *arrays, struct calls *calls);

#endif
