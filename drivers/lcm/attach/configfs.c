// SPDX-License-Identifier: GPL-2.0-only
/* A folder in configfs for each display that is made at run time. */

#include <linux/configfs.h>
#include <linux/ctype.h>
#include <linux/module.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../dev/dev.h"
#include "attachment.h"

struct lcm_folder {
	struct config_item item;
	unsigned int number;
	struct mutex lock;	/* guards the rest */
	char *properties;
	struct lcm_attachment attachment;
};

static struct lcm_folder *to_lcm_folder(struct config_item *item)
{
	return container_of(item, struct lcm_folder, item);
}

static ssize_t lcm_properties_show(struct config_item *item, char *page)
{
	struct lcm_folder *folder = to_lcm_folder(item);
	ssize_t size;

	mutex_lock(&folder->lock);
	size = strscpy(page, folder->properties ?: "", SZ_4K);
	mutex_unlock(&folder->lock);
	return size;
}

static ssize_t lcm_properties_store(struct config_item *item, const char *page, size_t size)
{
	struct lcm_folder *folder = to_lcm_folder(item);
	ssize_t ret = -EBUSY;
	char *text;

	/* configfs cuts a longer write, and would bring the rest as a text of its own. */
	if (size >= SZ_4K - 1)
		return -E2BIG;
	if (strlen(page) != size)
		return -EINVAL;
	text = kstrdup(page, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	mutex_lock(&folder->lock);
	if (!lcm_is_attached(&folder->attachment)) {
		swap(folder->properties, text);
		ret = size;
	}
	mutex_unlock(&folder->lock);
	kfree(text);
	return ret;
}

static ssize_t lcm_live_show(struct config_item *item, char *page)
{
	struct lcm_folder *folder = to_lcm_folder(item);
	bool live;

	mutex_lock(&folder->lock);
	live = lcm_is_attached(&folder->attachment);
	mutex_unlock(&folder->lock);
	return sprintf(page, "%d\n", live);
}

static int lcm_set_live(struct lcm_folder *folder, bool live)
{
	int ret = 0;

	mutex_lock(&folder->lock);
	if (!live || !lcm_is_attached(&folder->attachment)) {
		/* A display whose chip has gone still has its device. */
		lcm_detach(&folder->attachment);
		if (live)
			ret = lcm_attach_described(&folder->attachment, folder->number,
						   folder->properties ?: "");
	}
	mutex_unlock(&folder->lock);
	return ret;
}

static ssize_t lcm_live_store(struct config_item *item, const char *page, size_t size)
{
	bool live;

	return kstrtobool(page, &live) ?: lcm_set_live(to_lcm_folder(item), live) ?: size;
}

CONFIGFS_ATTR(lcm_, properties);
CONFIGFS_ATTR(lcm_, live);

static struct configfs_attribute *lcm_folder_attributes[] = {
	&lcm_attr_properties,
	&lcm_attr_live,
	NULL
};

static void lcm_folder_release(struct config_item *item)
{
	struct lcm_folder *folder = to_lcm_folder(item);

	mutex_destroy(&folder->lock);
	kfree(folder->properties);
	kfree(folder);
}

static struct configfs_item_operations lcm_folder_operations = {
	.release = lcm_folder_release,
};

static const struct config_item_type lcm_folder_type = {
	.ct_owner = THIS_MODULE,
	.ct_item_ops = &lcm_folder_operations,
	.ct_attrs = lcm_folder_attributes,
};

/* A folder is named after its display, and holds that name even while it is not live. */
static struct config_item *lcm_folder_make(struct config_group *group, const char *name)
{
	struct lcm_folder *folder;
	u8 number;
	int ret;

	if (!str_has_prefix(name, "lcm") || !isdigit(name[3]) || (name[3] == '0' && name[4]) ||
	    strchr(name, '\n') || kstrtou8(name + 3, 10, &number))
		return ERR_PTR(-EINVAL);
	folder = kzalloc(sizeof(*folder), GFP_KERNEL);
	if (!folder)
		return ERR_PTR(-ENOMEM);
	ret = lcm_class_hold(number);
	if (ret) {
		kfree(folder);
		return ERR_PTR(ret);
	}
	folder->number = number;
	mutex_init(&folder->lock);
	config_item_init_type_name(&folder->item, name, &lcm_folder_type);
	return &folder->item;
}

/* By now configfs has waited for every write, and lets no more in. */
static void lcm_folder_drop(struct config_group *group, struct config_item *item)
{
	struct lcm_folder *folder = to_lcm_folder(item);

	lcm_set_live(folder, false);
	lcm_class_let_go(folder->number);
	config_item_put(item);
}

static struct configfs_group_operations lcm_root_operations = {
	.make_item = lcm_folder_make,
	.drop_item = lcm_folder_drop,
};

static const struct config_item_type lcm_root_type = {
	.ct_owner = THIS_MODULE,
	.ct_group_ops = &lcm_root_operations,
};

static struct configfs_subsystem lcm_subsystem = {
	.su_group.cg_item = { .ci_namebuf = "lcm", .ci_type = &lcm_root_type },
	.su_mutex = __MUTEX_INITIALIZER(lcm_subsystem.su_mutex),
};

int __init lcm_configfs_module_init(void)
{
	config_group_init(&lcm_subsystem.su_group);
	return configfs_register_subsystem(&lcm_subsystem);
}

/* Each folder holds the module, so none is left. */
void lcm_configfs_module_exit(void)
{
	configfs_unregister_subsystem(&lcm_subsystem);
}
