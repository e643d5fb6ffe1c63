/* SPDX-License-Identifier: GPL-2.0-only */
/* A running display, whether it comes from the device tree or was attached. */
#ifndef DOCTOR_MODULE_H
#define DOCTOR_MODULE_H

#include "devicetree.h"

/**
 * struct module - what it was described as
 * @number: the N of lcmN
 * @device: its name on its bus
 * @node: its node, which does not exist if it was attached
 * @properties: what attach gave the driver, or NULL
 * @controller: an index into controller_names()
 * @on_i2c: it is not on GPIO lines
 * @backpack: it is behind an expander
 */
struct module {
	int number;
	const char *device, *node, *properties;
	unsigned int controller;
	bool on_i2c, backpack;
};

struct module describe_module(struct lcm *lcm);
/* As dt_get_gpios(), for what attach gave the driver. Each chip_node is the chip's label. */
unsigned int get_attached_gpios(const char *properties, const char *property,
				struct dt_gpio gpios[DT_MAX_GPIOS]);

#endif
