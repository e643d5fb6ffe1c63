/* SPDX-License-Identifier: GPL-2.0-only */
/* Test patterns. */
#ifndef DOCTOR_PATTERNS_H
#define DOCTOR_PATTERNS_H

#include "lcmctl.h"

/* Codes at which the ROMs that one controller can have all differ. */
extern const uint8_t telling_codes[3];
extern const char *const pattern_names[];
/* Draw one of pattern_names, and say how to read it. */
void draw_pattern(struct lcm *lcm, unsigned int pattern);
/* Draw each in turn, then put the screen back. With no @interval, wait for Enter. */
void tour_patterns(struct lcm *lcm, unsigned int interval);

#endif
