/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Several programs on one display, run through the driver's stages down to model
 * controllers, and beside that through a plain reference. It asserts that they agree.
 */
#ifndef DESK_H
#define DESK_H

#include <linux/lcm-display.h>
#include <linux/types.h>

#define DESK_FILES	(LCM_MAX_WINDOWS + 3)
#define DESK_TICK_MS	10

/*
 * A script is the display's shape, and then steps: one of these, the number of a
 * file, and a count. The count is of bytes that follow, of ticks, or of steps on the bus.
 */
enum { DESK_WRITE, DESK_CLOSE, DESK_WAIT, DESK_PAINT, DESK_CHECK, DESK_STEPS };

/* What the scripts have met, so that a test can tell that they reach everything. */
struct desk_counts {
	unsigned long checks, covered_writes, refusals, expiries, turns, window_glyphs, shifted;
};

extern struct desk_counts desk_counts;

void desk_run(const u8 *script, size_t size);

#endif
