/* SPDX-License-Identifier: GPL-2.0-only */
/* These exist if the kernel has I2C. */
#ifndef LCM_ATTACH_I2C_H
#define LCM_ATTACH_I2C_H

#include "attachment.h"

int lcm_attach_i2c(struct lcm_attachment *attachment, const struct lcm_description *description);
void lcm_detach_i2c(const struct lcm_attachment *attachment);

#endif
