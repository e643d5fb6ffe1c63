// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "colors.h"
#include "lcmctl.h"

#define ESC	0x1b

/* A star stands for any parameters. The first that fits counts. */
static const char *const sequences[] = {
	"\033[*m\017",	/* the console's sgr0 ends by choosing the usual character set, */
	"\033(B",	/* and xterm's starts with that */
	"\033[*m",
	"\033[K",	/* grep and GCC send it with each colour */
};

/* The length of @sequence at @text, or 0. *@cut is set if the text ends within it. */
static size_t match(const char *sequence, const char *text, size_t size, bool *cut)
{
	size_t at = 0;

	while (*sequence) {
		if (at == size) {
			*cut = true;
			return 0;
		}
		if (*sequence != '*') {
			if (text[at++] != *sequence++)
				return 0;
		} else if (text[at] >= '0' && text[at] <= ';') {
			at++;
		} else {
			sequence++;
		}
	}
	return at;
}

static size_t match_any(const char *text, size_t size, bool *cut)
{
	size_t length = 0;

	for (size_t i = 0; i < ARRAY_SIZE(sequences) && !length; i++)
		length = match(sequences[i], text, size, cut);
	return length;
}

size_t drop_colors(char *text, size_t size)
{
	size_t kept = 0;

	for (size_t at = 0; at < size;) {
		bool cut;
		size_t length = text[at] == ESC ? match_any(text + at, size - at, &cut) : 0;

		if (!length)
			text[kept++] = text[at++];
		at += length;
	}
	return kept;
}

size_t unfinished_color(const char *text, size_t size)
{
	const char *last = memrchr(text, ESC, size);
	size_t rest = last ? text + size - last : 0;
	bool cut = false;

	return rest && !match_any(last, rest, &cut) && cut ? rest : 0;
}
