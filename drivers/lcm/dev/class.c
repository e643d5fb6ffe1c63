// SPDX-License-Identifier: GPL-2.0-only
/* Device numbers, and the class in which displays appear. */

#include <linux/idr.h>
#include <linux/of.h>

#include "../tree.h"
#include "dev.h"

#define LCM_MINORS	256

static int lcm_major;
static DEFINE_MUTEX(lcm_numbers_lock);	/* guards lcm_numbers */
static DEFINE_IDR(lcm_numbers);		/* a reserved number maps to NULL */

static struct class lcm_class = {
	.name = "lcm",
	.dev_groups = lcm_sysfs_groups,
};

/*
 * Looking the display up at each open, and not through a cdev of its own, lets
 * a node lead to the new display while files are still open on the old one.
 */
struct lcm_display *lcm_class_get(unsigned int number)
{
	struct lcm_display *display;

	mutex_lock(&lcm_numbers_lock);
	display = idr_find(&lcm_numbers, number);
	if (display)
		get_device(&display->dev);
	mutex_unlock(&lcm_numbers_lock);
	return display;
}

/* Returns the first number from @first to @last that was free, or an error. */
static int lcm_class_take(int first, int last)
{
	int number;

	mutex_lock(&lcm_numbers_lock);
	number = idr_alloc(&lcm_numbers, NULL, first, last + 1, GFP_KERNEL);
	mutex_unlock(&lcm_numbers_lock);
	return number;
}

int lcm_class_hold(unsigned int number)
{
	int ret = lcm_tree_has_number(number) ? -ENOSPC : lcm_class_take(number, number);

	return ret == -ENOSPC ? -EBUSY : min(ret, 0);
}

void lcm_class_let_go(unsigned int number)
{
	mutex_lock(&lcm_numbers_lock);
	idr_remove(&lcm_numbers, number);
	mutex_unlock(&lcm_numbers_lock);
}

static void lcm_class_free_number(void *data)
{
	struct lcm_display *display = data;

	lcm_class_let_go(MINOR(display->dev.devt));
}

static void lcm_class_vacate_number(void *data)
{
	struct lcm_display *display = data;

	mutex_lock(&lcm_numbers_lock);
	idr_replace(&lcm_numbers, NULL, MINOR(display->dev.devt));
	mutex_unlock(&lcm_numbers_lock);
}

static int lcm_class_pick(struct device *parent)
{
	int alias = parent->of_node ? of_alias_get_id(parent->of_node, "lcm") : -ENODEV;
	int first = alias >= 0 ? alias : lcm_tree_first_number(parent->of_node);
	int number;

	if (first >= LCM_MINORS)
		return dev_err_probe(parent, -EINVAL, "aliases must be lcm0 to lcm%d\n",
				     LCM_MINORS - 1);
	number = lcm_class_take(first, alias >= 0 ? alias : LCM_MINORS - 1);
	return number < 0 ? dev_err_probe(parent, number, "cannot have a device number\n") : number;
}

int lcm_class_reserve(struct lcm_display *display)
{
	struct device *parent = display->dev.parent;
	u32 held_number;
	bool held = is_software_node(dev_fwnode(parent)) &&
		    !device_property_read_u32(parent, LCM_HELD_NUMBER, &held_number);
	int number = held ? held_number : lcm_class_pick(parent);

	if (number < 0)
		return number;
	display->dev.devt = MKDEV(lcm_major, number);
	return devm_add_action_or_reset(parent, held ? lcm_class_vacate_number :
						       lcm_class_free_number, display) ?:
	       dev_set_name(&display->dev, "lcm%d", number);
}

static void lcm_class_remove(void *dev)
{
	device_del(dev);
}

int lcm_class_add(struct lcm_display *display)
{
	/* Before the node exists, so that udev's first open works. */
	mutex_lock(&lcm_numbers_lock);
	idr_replace(&lcm_numbers, display, MINOR(display->dev.devt));
	mutex_unlock(&lcm_numbers_lock);

	display->dev.class = &lcm_class;
	return device_add(&display->dev) ?:
	       devm_add_action_or_reset(display->dev.parent, lcm_class_remove, &display->dev);
}

int __init lcm_class_module_init(void)
{
	int ret;

	lcm_major = __register_chrdev(0, 0, LCM_MINORS, "lcm", &lcm_file_operations);
	if (lcm_major < 0)
		return lcm_major;
	ret = class_register(&lcm_class);
	if (ret)
		__unregister_chrdev(lcm_major, 0, LCM_MINORS, "lcm");
	return ret;
}

void lcm_class_module_exit(void)
{
	class_unregister(&lcm_class);
	__unregister_chrdev(lcm_major, 0, LCM_MINORS, "lcm");
	idr_destroy(&lcm_numbers);
}
