/* SPDX-License-Identifier: GPL-2.0-only */
/* What lcmctl overlay does to a display before it prints it. A mistake ends the program. */
#ifndef OVERLAY_OVERLAY_H
#define OVERLAY_OVERLAY_H

#include "attach/display-spec.h"

/* labels.c: gives each chip its label in the device tree, and the bus its label or path. */
void label_hardware(struct display_spec *spec);
/* Of lines and buses that will not do, as far as this machine can tell. */
void warn_of_hardware(const struct display_spec *spec);
/* Without its "&". @what completes an error. */
const char *parse_label(const char *text, const char *what);

/* limits.c: what the driver would refuse, where only its log would tell, after a reboot. */
void refuse_impossible(const struct display_spec *spec);

#endif
