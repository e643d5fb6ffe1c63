/* SPDX-License-Identifier: GPL-2.0-only */
/* What a pin controller has done with a GPIO line. */
#ifndef ATTACH_PIN_FUNCTIONS_H
#define ATTACH_PIN_FUNCTIONS_H

/* Such as "3f804000.i2c holds as alt0"; or NULL if the line is free, or only root can tell. */
const char *other_function(const char *label, unsigned int line);

#endif
