/* SPDX-License-Identifier: GPL-2.0-only */
/* TAP output for the host tests. */
#ifndef TAP_H
#define TAP_H

#include <stdbool.h>

/* Report one test, named by the format, and return @passed. */
bool tap_check(bool passed, const char *format, ...);
void tap_skip(const char *name, const char *why);
void tap_note(const char *format, ...);
/* Print the plan, and return main()'s exit status. */
int tap_done(void);

#endif
