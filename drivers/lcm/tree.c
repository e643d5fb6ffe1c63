// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which nodes of the device tree are displays, and their numbers. Those follow from the
 * tree alone, since the order of probing changes from one boot to the next.
 */

#include <linux/module.h>
#include <linux/of.h>

#include "config.h"
#include "tree.h"

#define LCM_PATH_SIZE	160

#define LCM_ROW(name, ...)	{ .compatible = name },

const struct of_device_id lcm_own_nodes[] = {
#include "plan/controller-list.h"
#if IS_ENABLED(CONFIG_I2C)
#include "bus/backpack-list.h"
#endif
	{ }
};
MODULE_DEVICE_TABLE(of, lcm_own_nodes);

/* This gives no alias, so that installing this module never takes the kernel driver's display. */
const struct of_device_id lcm_gpio_nodes[] = {
#include "plan/controller-list.h"
	{ .compatible = LCM_CHARLCD_COMPATIBLE },
	{ }
};

static bool bind_order;
module_param(bind_order, bool, 0444);
MODULE_PARM_DESC(bind_order, "Number displays that have no alias as they bind, not by their paths");

/* The kernel's own driver may take its nodes, so they must not push a display off lcm0. */
enum lcm_node_kind { LCM_NO_DISPLAY, LCM_OWN_NODE, LCM_CHARLCD_NODE };

static bool lcm_node_is_enabled(struct device_node *node)
{
	for (node = of_node_get(node); node; node = of_get_next_parent(node)) {
		if (!of_device_is_available(node)) {
			of_node_put(node);
			return false;
		}
	}
	return true;
}

static enum lcm_node_kind lcm_node_kind(struct device_node *node)
{
	enum lcm_node_kind kind = LCM_NO_DISPLAY;

	if (of_match_node(lcm_own_nodes, node))
		kind = LCM_OWN_NODE;
	else if (of_device_is_compatible(node, LCM_CHARLCD_COMPATIBLE))
		kind = LCM_CHARLCD_NODE;
	return kind && lcm_node_is_enabled(node) ? kind : LCM_NO_DISPLAY;
}

/* Paths do not depend on the order in which overlays were applied. */
static bool lcm_node_is_before(struct device_node *node, struct device_node *other)
{
	char path[LCM_PATH_SIZE], other_path[LCM_PATH_SIZE];

	if (lcm_node_kind(node) != lcm_node_kind(other))
		return lcm_node_kind(node) < lcm_node_kind(other);
	snprintf(path, sizeof(path), "%pOF", node);
	snprintf(other_path, sizeof(other_path), "%pOF", other);
	return strcmp(path, other_path) < 0;
}

static int lcm_after_aliases(void)
{
	return max(of_alias_get_highest_id("lcm"), -1) + 1;
}

int lcm_tree_first_number(struct device_node *own)
{
	int number = lcm_after_aliases();
	struct device_node *node;

	if (bind_order)
		return number;
	for_each_node_with_property(node, "compatible")
		if (lcm_node_kind(node) && of_alias_get_id(node, "lcm") < 0 &&
		    (!own || lcm_node_is_before(node, own)))
			number++;
	return number;
}

bool lcm_tree_has_number(int number)
{
	bool found = number >= lcm_after_aliases() && number < lcm_tree_first_number(NULL);
	struct device_node *node;

	for_each_node_with_property(node, "compatible")
		found |= lcm_node_kind(node) && of_alias_get_id(node, "lcm") == number;
	return found;
}
