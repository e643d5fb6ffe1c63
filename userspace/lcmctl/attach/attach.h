/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Making and removing displays, by the N of lcmN. Each call loads the driver if need be, keeps
 * other lcmctls out while it runs, and ends the program if the user is not root.
 */
#ifndef ATTACH_ATTACH_H
#define ATTACH_ATTACH_H

#include "configfs.h"
#include "display-spec.h"

#define ANY_DISPLAY	(MAX_DISPLAY + 1)

/* Why the display cannot or should not have its lines or address, or NULL. It drives nothing. */
const char *find_obstacle(const struct display_spec *spec);
/*
 * Returns the display's number once the module has answered; or says why not, leaves nothing
 * and returns -1. ANY_DISPLAY asks for the number of a saved display on the same wires, or
 * else the first that is free.
 */
int attach_display(const struct display_spec *spec, unsigned int number);
/* Leaves any saved file. */
void detach_display(unsigned int number);
/* Says where it went, or ends the program. */
void save_display(const struct display_spec *spec, unsigned int number);

#endif
