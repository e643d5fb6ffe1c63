// SPDX-License-Identifier: GPL-2.0-only
/* Seeded random programs in windows, against the reference in lib/desk.c. */
#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "desk.h"
#include "tap.h"

#define SCRIPTS		400
#define STEPS		150

static int below(int limit)
{
	return random() % limit;
}

static int some_text(char *text)
{
	static const char *const pieces[] = {
		"Door", "open ", "12:34", "a long line that wraps round\n2\n3rd row\n4th",
		"\n", "\r", "\f", "\b", "é", "ЖЩЮЯ", "ąęłńśźż", "▁▃▅",
		"\1\2", "\3\4\5\6\7", "\e[K", "\e[2J", "\e[L", "\e[S",
		"\e[5mb\e[m", "\e[7m\1r\e[m", "\e[?25h", "\e[?25l", "\e[1 q", "\e[?1049h",
		"\e[?1049l", "\e[=q", "\e[=0v\e[=1v", "\e[=1v", "\ec", "\e[=0z", "\e[=o",
	};

	switch (below(12)) {
	case 0:
		return sprintf(text, "\e[%d;%dH", below(5), below(25));
	case 1:
	case 2:
		return sprintf(text, "\e[=%d;%d;%dp", below(8), below(32), below(3));
	case 3:
		return sprintf(text, below(8) ? "\e[<%dz" : "\e[=0v", below(below(2) ? 3 : 50));
	default:
		return sprintf(text, "%s", pieces[below(ARRAY_SIZE(pieces))]);
	}
}

/* Most fit every shape, and few levels make for many ties. */
static int some_window(char *text)
{
	return sprintf(text, "\e[=%d;%d;%d;%d;%d;%d;%do", below(4) ? 0 : below(5), below(8),
		       below(4) ? below(2) : below(4), below(10), below(3) * 100,
		       below(2) * below(20), below(2) * below(6));
}

static size_t some_script(u8 *script, unsigned int seed)
{
	/* With few files, windows are seldom covered; with all, the limit is met. */
	int files = seed % 3 ? 5 : DESK_FILES;
	u8 *at = script;

	srandom(seed);
	*at++ = seed;
	for (int i = 0; i < STEPS; i++) {
		int step = below(3) ? DESK_WRITE : below(DESK_STEPS), file = below(files);
		int length = 0;
		char *text = (char *)at + 3;

		if (step == DESK_WRITE && file && below(2))
			length = some_window(text);
		for (int pieces = below(4); step == DESK_WRITE && pieces--;)
			length += some_text(text + length);
		*at++ = step;
		*at++ = file;
		*at++ = step == DESK_WRITE ? length : below(60);
		at += length;
	}
	return at - script;
}

int main(int argc, char **argv)
{
	const struct desk_counts *met = &desk_counts;
	static u8 script[1 + STEPS * (3 + 256)];

	for (unsigned int seed = 0; seed < (argc > 1 ? atoi(argv[1]) : SCRIPTS); seed++)
		desk_run(script, some_script(script, seed));
	tap_check(met->checks > SCRIPTS, "the glass is as in the reference: %lu", met->checks);
	tap_check(met->covered_writes, "a covered write sends nothing: %lu", met->covered_writes);
	tap_check(met->expiries, "windows expire on time: %lu", met->expiries);
	tap_check(met->turns, "pages turn on time: %lu", met->turns);
	tap_check(met->window_glyphs, "windows show their own glyphs: %lu", met->window_glyphs);
	tap_check(met->shifted, "the ordinary screen shifts beneath them: %lu", met->shifted);
	tap_check(met->refusals, "the limit is met: %lu", met->refusals);
	return tap_done();
}
