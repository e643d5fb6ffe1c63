/* SPDX-License-Identifier: GPL-2.0-only */
/* Faults of a display on an I2C bus. */
#ifndef DOCTOR_I2C_H
#define DOCTOR_I2C_H

#include "lcmctl.h"

/* For a node with an address, of which the kernel has made no device. */
void report_no_i2c_device(const char *node);
/* For a display that does not answer. Returns false if it is not on I2C. */
bool report_if_silent_on_i2c(struct lcm *lcm);

#endif
