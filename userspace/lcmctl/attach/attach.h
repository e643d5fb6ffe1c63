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

/* Replaces each chip's and bus's number by a name that outlasts a boot. Returns NULL or why not. */
const char *name_hardware(struct display_spec *spec);
/* Gives an assumed backpack the chip that answers at its address. That drives the chip's pins. */
void identify_backpack(struct display_spec *spec);
/* Why the display cannot or should not have its lines or address, or NULL. It drives nothing. */
const char *find_obstacle(const struct display_spec *spec);
/*
 * Returns the display's number once the module has answered; or says why not, leaves nothing
 * and returns -1. ANY_DISPLAY asks for the number of a saved display on the same wires, or
 * else the first that is free.
 */
int attach_display(const struct display_spec *spec, unsigned int number);
/* As at boot. It may wait for hardware, or not answer yet; only a mistake makes it return false. */
bool attach_saved_display(unsigned int number);
/* Leaves any saved file. */
void detach_display(unsigned int number);
/* Why saving a display with named hardware would clash with another's file, or NULL. */
const char *find_saved_rival(const struct display_spec *spec, unsigned int number);
/* Says where it went, or ends the program. */
void save_display(const struct display_spec *spec, unsigned int number);

#endif
