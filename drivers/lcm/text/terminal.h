/* SPDX-License-Identifier: GPL-2.0-only */
/* The language of /dev/lcmN, as docs/escapes.md describes it. */
#ifndef LCM_TERMINAL_H
#define LCM_TERMINAL_H

#include "parser.h"
#include "screen.h"
#include "utf16.h"
#include "utf8.h"

enum lcm_encoding {
	LCM_AT_START,
	LCM_AFTER_FE,	/* the first byte may be half of a byte-order mark */
	LCM_AFTER_FF,
	LCM_UTF8,
	LCM_UTF16,
};

/**
 * struct lcm_terminal - the state of one open file; all zeroes to begin with
 * @encoding: as told by the first two bytes
 * @utf8: a character in progress
 * @utf16: likewise
 * @parser: a sequence in progress
 * @raw: bytes above 0x7F are controller codes
 * @may_ask_for_window: the owner has set this, and sees to the next
 * @wants_window: the sequence that asks for one has just ended
 */
struct lcm_terminal {
	enum lcm_encoding encoding;
	struct lcm_utf8 utf8;
	struct lcm_utf16 utf16;
	struct lcm_parser parser;
	bool raw;
	bool may_ask_for_window;
	bool wants_window;
};

/* Returns the bytes taken, which are all of them unless it stops to want a window. */
size_t lcm_terminal_write(struct lcm_terminal *terminal, struct lcm_screen *screen,
			  const u8 *bytes, size_t len);
/* If it wants a window, says which, and wants it no more. */
bool lcm_terminal_take_window(struct lcm_terminal *terminal, struct lcm_window *place);
/* Whether lcm_terminal_finish() has anything to print. */
bool lcm_terminal_holds_text(const struct lcm_terminal *terminal);
/* The end of input: print the bytes held as possible UTF-8, and drop half a sequence. */
void lcm_terminal_finish(struct lcm_terminal *terminal, struct lcm_screen *screen);

#endif
