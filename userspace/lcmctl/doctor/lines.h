/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines that a display has been given, and should not have. */
#ifndef DOCTOR_LINES_H
#define DOCTOR_LINES_H

#include "attach/board.h"

/* NULL ends it. */
extern const char *const gpio_properties[];

/* @subject is the display, or the place that describes it. */
void examine_header(const char *subject, const struct used_line *lines, size_t count);
void examine_lines_of_node(const char *node);
/* Does nothing unless lcmN is in configfs. */
void examine_lines_of_attached(unsigned int number);

#endif
