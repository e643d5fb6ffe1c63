/* SPDX-License-Identifier: GPL-2.0-only */
/* Starting the program of "lcmctl run", once or by the clock. */
#ifndef LCMCTL_REPEAT_H
#define LCMCTL_REPEAT_H

#include "lcmctl.h"

/* Becomes the program, with @output as its standard output, or exits as a shell would. */
void exec_program(char **words, int output) __attribute__((__noreturn__));
/* Shows each run's output on @lcm, until a signal stops it. Returns the exit status. */
int repeat_program(struct lcm *lcm, char **words, unsigned int every_ms);

#endif
