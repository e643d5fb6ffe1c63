/* SPDX-License-Identifier: GPL-2.0-only */
/* The backpacks, their layouts and the backlight chips, from the driver's own tables. */
#ifndef LCMCTL_LAYOUTS_H
#define LCMCTL_LAYOUTS_H

#include <stdbool.h>

/* A layout is known by its index here. Each chip's default comes first, and NULL ends it. */
const char *const *layout_names(void);
/* The expanders, such as "pcf8574", with the commonest first; then NULL. */
const char *const *backpack_names(void);
const char *layout_chip(unsigned int index);
bool layout_has_rw(unsigned int index);
/* For lcm,backlight-chip; then NULL. */
const char *const *light_chip_names(void);

#endif
