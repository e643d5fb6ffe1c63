/* SPDX-License-Identifier: GPL-2.0-only */
/* The device tree's displays. */
#ifndef LCM_TREE_H
#define LCM_TREE_H

#include <linux/of.h>

/* The least number that a display with no alias may have. @own is its node, or NULL. */
int lcm_tree_first_number(struct device_node *own);
bool lcm_tree_has_number(int number);

#endif
