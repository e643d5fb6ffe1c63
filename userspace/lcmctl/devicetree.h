/* SPDX-License-Identifier: GPL-2.0-only */
/* The running device tree. A node is its directory in sysfs. */
#ifndef DEVICETREE_H
#define DEVICETREE_H

#include "lcmctl.h"

#define DRIVER_DIRECTORY	"/sys/bus/platform/drivers/lcm"
#define I2C_DRIVER_DIRECTORY	"/sys/bus/i2c/drivers/lcm"

#define DT_ROOT		"/sys/firmware/devicetree/base"
#define DT_MAX_GPIOS	8

struct dt_gpio {
	const char *chip_node;
	/* As in /dev, or NULL while the chip has no driver. */
	const char *chip;
	/* The offset within the chip, or -1 if only its driver can work that out. */
	int line;
	bool active_low;
};

/* Returns how many nodes @visit was true for. */
unsigned int dt_walk(bool (*visit)(const char *node, void *data), void *data);
/* The path as the device tree writes it. Points into @node. */
const char *dt_path(const char *node);
bool dt_has(const char *node, const char *property);
bool dt_is_compatible(const char *node, const char *pattern);
bool dt_is_enabled(const char *node);
/* @node, or the nearest above it, that is disabled, to free(); or NULL. */
char *dt_find_disabled(const char *node);
/* The node with a label, which may start with "&", or with a path from "/", to free(); or NULL. */
char *dt_find_node(const char *name);
/* One of @node's labels, or NULL. @node may be a link. */
char *dt_label(const char *node);
/* The first cell, or 0 if there is none. */
uint32_t dt_number(const char *node, const char *property);
bool dt_is_backpack(const char *node);
/* An index into controller_names(), or -1 if the node names none. */
int dt_controller(const char *node);
/* The sysfs directory of the device on @bus that was made from @node, to free(); or NULL. */
char *dt_find_device(const char *bus, const char *node);
/* The directory of the display itself, to free(). Its "device/of_node" is its node. */
char *sysfs_directory(struct lcm *lcm);
/* The offset of a line in a bank of a GPIO chip, or -1 if only its driver can work that out. */
int dt_line_in_bank(const char *chip_node, unsigned int bank, unsigned int line);
/* Returns how many entries @property has, up to the first malformed one. */
unsigned int dt_get_gpios(const char *node, const char *property,
			  struct dt_gpio gpios[DT_MAX_GPIOS]);

#endif
