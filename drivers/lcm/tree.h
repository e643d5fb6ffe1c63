/* SPDX-License-Identifier: GPL-2.0-only */
/* The device tree's displays. */
#ifndef LCM_TREE_H
#define LCM_TREE_H

#include <linux/mod_devicetable.h>
#include <linux/of.h>

/* Those written for this driver; and those that it drives on GPIO, whoever they were for. */
extern const struct of_device_id lcm_own_nodes[], lcm_gpio_nodes[];

/* The least number that a display with no alias may have. @own is its node, or NULL. */
int lcm_tree_first_number(struct device_node *own);
bool lcm_tree_has_number(int number);

#endif
