// SPDX-License-Identifier: GPL-2.0-only
/* Links a device to its chips, and gives it to the probe that the device tree uses. */

#include <linux/backlight.h>
#include <linux/regulator/consumer.h>

#include "../compat.h"
#include "bind.h"

struct device *lcm_get_provider(struct device *parent)
{
	while (parent && !READ_ONCE(parent->driver))
		parent = parent->parent;
	return get_device(parent);
}

/* The link unbinds the display before its provider, as the device tree's links do. */
static int lcm_depend_on(struct device *dev, struct device *provider)
{
	if (!provider)
		return 0;
	if (!device_link_add(dev, provider, 0))
		return dev_err_probe(dev, -ENODEV, "cannot depend on %s\n", dev_name(provider));
	/* The driver core would refuse too, but leak its note of the reason; it still may. */
	return READ_ONCE(provider->links.status) == DL_DEV_DRIVER_BOUND ? 0 : -EAGAIN;
}

struct lcm_chip_search {
	const char *label;
	unsigned int matches;
	struct device *provider;
};

/* This accepts no chip, so that it sees them all while none can go. */
static int lcm_note_chip(struct gpio_chip *chip, LCM_GPIO_MATCH_DATA data)
{
	struct lcm_chip_search *search = (struct lcm_chip_search *)data;

	if (chip->label && !strcmp(chip->label, search->label) && !search->matches++)
		search->provider = lcm_get_provider(chip->parent);
	return 0;
}

static int lcm_depend_on_chip(struct device *dev, const char *label)
{
	struct lcm_chip_search search = { .label = label };
	int ret;

	lcm_gpio_find(&search, lcm_note_chip);
	if (!search.matches)
		return dev_err_probe(dev, -ENODEV, "no GPIO chip has the label \"%s\"\n", label);
	if (search.matches > 1)
		ret = dev_err_probe(dev, -ENOTUNIQ, "%u GPIO chips have the label \"%s\"\n",
				    search.matches, label);
	else
		ret = lcm_depend_on(dev, search.provider);
	put_device(search.provider);
	return ret;
}

static int lcm_depend_on_backlight(struct device *dev)
{
	struct backlight_device *backlight;
	struct device *provider;
	const char *name;
	int ret;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) ||
	    device_property_read_string(dev, "backlight", &name))
		return 0;
	backlight = backlight_device_get_by_name(name);
	if (!backlight)
		return dev_err_probe(dev, -ENODEV, "no backlight is called \"%s\"\n", name);
	provider = lcm_get_provider(backlight->dev.parent);
	ret = lcm_depend_on(dev, provider);
	put_device(provider);
	put_device(&backlight->dev);
	return ret;
}

static int lcm_bind(struct device *dev)
{
	return device_driver_attach(driver_find(KBUILD_MODNAME, dev->bus), dev);
}

/* The probe would be given a dummy for a regulator that is missing. */
static int lcm_bind_with_supply(struct device *dev, const char *name)
{
	struct regulator *supply = regulator_get_optional(dev, name);
	int ret;

	if (IS_ERR(supply))
		return dev_err_probe(dev, -ENODEV, "no regulator is called \"%s\"\n", name);
	ret = regulator_register_supply_alias(dev, "vdd", dev, name);
	if (!ret) {
		ret = lcm_bind(dev);
		regulator_unregister_supply_alias(dev, "vdd");
	}
	regulator_put(supply);
	return ret;
}

int lcm_wire_and_bind(struct device *dev, const struct lcm_description *description)
{
	struct gpiod_lookup_table *lines = description->lines;
	int ret = lcm_depend_on_backlight(dev);
	const struct gpiod_lookup *line;

	for (line = lines->table; line->key && !ret; line++)
		ret = lcm_depend_on_chip(dev, line->key);
	if (ret)
		return ret;

	lines->dev_id = dev_name(dev);
	gpiod_add_lookup_table(lines);
	ret = description->supply ? lcm_bind_with_supply(dev, description->supply) : lcm_bind(dev);
	gpiod_remove_lookup_table(lines);
	return ret;
}
