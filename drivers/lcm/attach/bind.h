/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCM_ATTACH_BIND_H
#define LCM_ATTACH_BIND_H

#include "attachment.h"

/* No driver matches this name, so the only probe is the one whose result is returned. */
#define LCM_DEVICE_NAME	"lcm-attached"

/* Returns @parent or its nearest ancestor that has a driver, with a reference held, or NULL. */
struct device *lcm_get_provider(struct device *parent);
int lcm_wire_and_bind(struct device *dev, const struct lcm_description *description);

#endif
