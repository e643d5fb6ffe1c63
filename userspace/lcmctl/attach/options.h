/* SPDX-License-Identifier: GPL-2.0-only */
/* A display on the command line. */
#ifndef ATTACH_OPTIONS_H
#define ATTACH_OPTIONS_H

#include "display-spec.h"

/* "lcmctl attach" and the words that give @spec, quoted for a shell, with no newline. */
void put_spec_command(const struct display_spec *spec, FILE *file);

#endif
