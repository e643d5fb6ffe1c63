/* SPDX-License-Identifier: GPL-2.0-only */
/* The files of saved displays, by the N of lcmN. */
#ifndef ATTACH_SAVED_H
#define ATTACH_SAVED_H

#include "display-spec.h"

#define SAVED_FOLDER	"/etc/lcm"

/* Valid until the next call. */
const char *saved_path(unsigned int number);
bool is_saved(unsigned int number);
/* Leaves an error in @settings if it returns false. */
bool read_saved(unsigned int number, struct settings *settings, struct display_spec *spec);
/* Whether it is saved, with a line or address that @spec needs. */
bool saved_overlaps(unsigned int number, const struct display_spec *spec);
/* Keeps a different earlier file under the same name with ".old". */
void save(unsigned int number, const struct display_spec *spec);
/* Until the next boot, a display that was detached must not return with some other hardware. */
bool is_held_back(unsigned int number);
void set_held_back(unsigned int number, bool held);

#endif
