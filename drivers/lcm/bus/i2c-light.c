// SPDX-License-Identifier: GPL-2.0-only
/* A backlight's own chip, on the bus of a controller on I2C. */

#include <linux/i2c.h>

#include "i2c-light.h"

/* The rest are reserved. */
#define LCM_FIRST_ADDRESS	0x08
#define LCM_LAST_ADDRESS	0x77

static int lcm_light_put(struct lcm_i2c_light *light, u8 reg, u8 value)
{
	return lcm_i2c_write(&light->link, reg, &value, 1, 1);
}

/* The levels go first, so that a chip never wakes to those of its last user. */
static int lcm_light_send(struct lcm_i2c_light *light, bool set_up)
{
	const struct lcm_light_chip *chip = light->chip;
	unsigned int switches = 0, i;
	int ret = 0;

	for (i = 0; i < chip->lights && !ret; i++) {
		bool switched_on = chip->switches && light->steps[i];

		switches |= switched_on << 2 * i;
		ret = lcm_light_put(light, chip->levels[i], light->steps[i] - switched_on);
	}
	if (!ret && chip->switches)
		ret = lcm_light_put(light, chip->switches, switches);
	for (i = 0; set_up && i < chip->setting_count && !ret; i++)
		ret = lcm_light_put(light, chip->settings[i][0], chip->settings[i][1]);
	if (!ret && chip->update)
		ret = lcm_light_put(light, chip->update, 0);
	light->ready = !ret;
	return ret;
}

void lcm_i2c_light_set(struct lcm_i2c_light *light, unsigned int level, u32 color)
{
	const struct lcm_light_chip *chip = light->chip;
	bool changed = false;
	unsigned int i;

	mutex_lock(&light->lock);
	for (i = 0; i < chip->lights; i++) {
		u8 share = chip->lights == LCM_COLORS ? color >> 8 * (LCM_COLORS - 1 - i) : U8_MAX;
		/* Only 0 becomes 0, so that the dimmest level is still lit. */
		u8 steps = DIV_ROUND_UP(level * share * chip->steps, LCM_LEVEL_MAX * U8_MAX);

		changed |= steps != light->steps[i];
		light->steps[i] = steps;
	}
	if (changed && light->ready && lcm_light_send(light, false))
		light->bus->alert(light->bus->engine);
	mutex_unlock(&light->lock);
}

int lcm_i2c_light_restore(struct lcm_i2c_light *light)
{
	int ret;

	if (!light->chip)
		return 0;
	mutex_lock(&light->lock);
	ret = lcm_light_send(light, true);
	/* One lost acknowledge must not leave it dark until the next repair. */
	if (ret)
		ret = lcm_light_send(light, true);
	if (ret && ret != LCM_BUS_STUCK && !light->missed)
		dev_warn(light->dev, "the backlight's %s does not answer at 0x%02x (%pe); check lcm,backlight-chip\n",
			 light->chip->name, light->link.client->addr,
			 ERR_PTR(READ_ONCE(light->bus->backoff.cause)));
	if (ret != LCM_BUS_STUCK)
		light->missed = ret;
	mutex_unlock(&light->lock);
	return ret == LCM_BUS_STUCK ? ret : 0;
}

static const struct lcm_light_chip *lcm_find_light_chip(struct device *dev, const char *name)
{
	const struct lcm_light_chip *chip;
	unsigned int length = 0;
	char names[80];

	for (chip = lcm_light_chips; chip->name; chip++) {
		if (!strcmp(name, chip->name))
			return chip;
		length += scnprintf(names + length, sizeof(names) - length, "%s%s",
				    length ? ", " : "", chip->name);
	}
	lcm_reject(dev, "lcm,backlight-chip is \"%s\": it must be one of %s\n", name, names);
	return NULL;
}

/* The I2C core knows nothing yet of the nodes that come after the display's. */
static bool lcm_sibling_has_address(struct device *dev, u32 address)
{
	struct fwnode_handle *parent = fwnode_get_parent(dev_fwnode(dev)), *node;
	bool found = false;
	u32 reg;

	fwnode_for_each_available_child_node(parent, node)
		found |= !fwnode_property_read_u32(node, "reg", &reg) && reg == address;
	fwnode_handle_put(parent);
	return found;
}

int lcm_i2c_light_claim(struct lcm_i2c_light *light, struct lcm_bus *bus,
			const struct lcm_i2c_link *controller)
{
	struct device *dev = &controller->client->dev;
	const struct lcm_light_chip *chip;
	struct i2c_client *client;
	const char *name = NULL;
	u32 address;
	int ret;

	ret = lcm_read_string(dev, "lcm,backlight-chip", &name);
	if (!ret && !name && device_property_present(dev, "lcm,backlight-address"))
		ret = lcm_reject(dev, "lcm,backlight-address needs lcm,backlight-chip\n");
	if (ret || !name)
		return ret;
	chip = lcm_find_light_chip(dev, name);
	if (!chip)
		return -EINVAL;
	address = chip->addresses[0];
	ret = lcm_read_optional(dev, "lcm,backlight-address", LCM_FIRST_ADDRESS, LCM_LAST_ADDRESS,
				&address);
	if (ret)
		return ret;

	client = lcm_sibling_has_address(dev, address) ? ERR_PTR(-EBUSY) :
		 devm_i2c_new_dummy_device(dev, controller->client->adapter, address);
	if (client == ERR_PTR(-EBUSY)) {
		dev_warn(dev, "the backlight is left alone: another device has its address, 0x%02x\n",
			 address);
		return 0;
	}
	if (IS_ERR(client))
		return dev_err_probe(dev, PTR_ERR(client), "cannot claim address 0x%02x\n",
				     address);

	mutex_init(&light->lock);
	light->chip = chip;
	light->dev = dev;
	light->bus = bus;
	light->link = *controller;
	light->link.client = client;
	bus->lights = chip->lights;
	bus->dims = true;
	return 0;
}
