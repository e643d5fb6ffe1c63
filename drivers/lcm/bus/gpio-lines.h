/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The GPIO lines of a bus, and what real chips do to them: they queue writes,
 * fail, and forget. The calls sleep if &lcm_lines.sleeping is not 0, and so
 * does turning lines round.
 */
#ifndef LCM_GPIO_LINES_H
#define LCM_GPIO_LINES_H

#include "../text/geometry.h"
#include "backoff.h"
#include "clock.h"

struct device;
struct gpio_desc;

/* The data lines come first, so that a byte is its own bit mask. */
enum lcm_line {
	LCM_LINE_RS = 8,
	LCM_LINE_RW,
	LCM_LINE_ENABLE,
	LCM_LINES = LCM_LINE_ENABLE + LCM_MAX_CONTROLLERS
};

/**
 * struct lcm_lines - the lines; each mask has a bit for each &enum lcm_line
 * @backoff: that of the bus, for the chips that sleep
 * @descs: NULL if not wired
 * @same_chip: for each line, those on its chip
 * @wired: those that exist
 * @sleeping: those on chips that sleep
 * @posted: those whose writes may still be on their way when the call returns
 * @readable: those that read back what they are set to
 * @turnable: those on sleeping chips that have not refused to be inputs
 * @levels: those that were last set high
 * @doubtful: those that may not have followed, because a call failed
 * @unsettled: those changed since lcm_lines_settle()
 * @inputs: those that may not be outputs
 * @blind: the clock may not be read
 * @settled: when every change before lcm_lines_settle() had reached its pin
 */
struct lcm_lines {
	struct lcm_backoff *backoff;
	struct gpio_desc *descs[LCM_LINES];
	u16 same_chip[LCM_LINES];
	unsigned long wired;
	unsigned long sleeping;
	unsigned long posted;
	unsigned long readable;
	unsigned long turnable;
	unsigned long levels;
	unsigned long doubtful;
	unsigned long unsettled;
	unsigned long inputs;
	bool blind;
	struct lcm_moment settled;
};

/* The entries in FUNCTION-gpios. */
int lcm_count_lines(struct device *dev, const char *function);
/* Claims and labels one line, low. Gives NULL if there is none; logs any error. */
struct gpio_desc *lcm_claim_line(struct device *dev, const char *function, unsigned int index);
/* Claims @count entries of FUNCTION-gpios, low, as the lines from @first on. */
int lcm_lines_claim(struct lcm_lines *lines, struct device *dev, const char *function,
		    unsigned int first, unsigned int count);

/* Sets those of the lines in @mask that differ, in one call for each chip. */
int lcm_lines_set(struct lcm_lines *lines, unsigned long mask, unsigned long levels);
/* A cheaper way to set one line low. */
int lcm_lines_clear(struct lcm_lines *lines, unsigned int line);
/* Returns the levels of the lines in @mask, or an error. */
int lcm_lines_get(struct lcm_lines *lines, unsigned long mask);
int lcm_lines_release(struct lcm_lines *lines, unsigned long mask);
int lcm_lines_drive(struct lcm_lines *lines, unsigned long mask, unsigned long levels);
/* Waits until every change has reached its pin, and @ns longer. */
int lcm_lines_settle(struct lcm_lines *lines, u32 ns);

/* Reads each sleeping chip, stuck or not. Returns an error only if that was slow to come. */
int lcm_lines_knock(struct lcm_lines *lines);
/* Returns the lines on sleeping chips that are not as they were set, or an error. */
int lcm_lines_astray(struct lcm_lines *lines);
/*
 * Makes sleeping chips drive the lines again, in case they were reset. The
 * lines in @may_float are inputs for a moment, as that is the only way past
 * some drivers' register caches.
 */
int lcm_lines_restore(struct lcm_lines *lines, unsigned long may_float);

#endif
