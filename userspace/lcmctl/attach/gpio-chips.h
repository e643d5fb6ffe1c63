/* SPDX-License-Identifier: GPL-2.0-only */
/* This machine's GPIO chips. Each check returns NULL, or what is wrong. */
#ifndef ATTACH_GPIO_CHIPS_H
#define ATTACH_GPIO_CHIPS_H

#include "display-spec.h"

/* The label of gpiochipN, and the reverse; or NULL and -1. */
const char *label_of_chip(int number);
int chip_with_label(const char *label);
/* The link to its node in the device tree, which it may not have. */
const char *node_of_chip(int number);

/* Gives each pin its chip's label, and a plain line. */
const char *name_chips(struct display_spec *spec);
/* With @list, an error also says what there is. */
const char *find_chips(const struct display_spec *spec, bool list);
/* So that no line is driven for a display that cannot have them all. */
const char *check_lines(const struct display_spec *spec);
/* Lines that the kernel would hand over, but should not. The first assumes a Raspberry Pi. */
const char *check_header(const struct display_spec *spec);
const char *check_functions(const struct display_spec *spec);

#endif
