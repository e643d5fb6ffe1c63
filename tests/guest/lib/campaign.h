/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Strikes modules with random faults: while idle, during a write and in the
 * middle of a repaint. After each, text, glyphs and modes must be right within
 * one refresh interval and one repaint.
 *
 * Then bursts of stray pulses strike the idle modules. A write follows each,
 * and no cell may be wrong at any instant.
 */
#ifndef TESTS_CAMPAIGN_H
#define TESTS_CAMPAIGN_H

#include <stdbool.h>

struct victim {
	const char *node, *sim;
	/* It gets FAULTS divided by the first, and bursts likewise, or none for 0. */
	int divisor, burst_divisor;
	/* A power dip lasts until the module's own reset has ended. */
	int reset_ms;
	bool no_pulse_faults;	/* it has no E line, or cannot regain its nibble phase */
	bool backpack;		/* its expander and its bus are struck too */
};

/* A suite's main(), which takes [FAULTS [SEED]]. */
int campaign_main(int argc, char **argv, const struct victim *victims, int count);

#endif
