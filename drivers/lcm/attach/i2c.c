// SPDX-License-Identifier: GPL-2.0-only
/* The I2C client of a display that is made from a description. */

#include <linux/i2c.h>

#include "bind.h"
#include "i2c.h"

/*
 * An adapter that goes takes its clients with it, and nothing in the I2C core
 * keeps that apart from adding or removing one. Its provider's lock does. The
 * adapter waits for its references under that lock, so they are taken inside it.
 */
static struct i2c_adapter *lcm_lock_adapter(const struct lcm_attachment *attachment)
{
	if (attachment->provider)
		device_lock(attachment->provider);
	return i2c_get_adapter(attachment->i2c_bus);
}

static void lcm_unlock_adapter(const struct lcm_attachment *attachment, struct i2c_adapter *adapter)
{
	i2c_put_adapter(adapter);
	if (attachment->provider)
		device_unlock(attachment->provider);
}

static int lcm_add_client(struct lcm_attachment *attachment, struct i2c_adapter *adapter,
			  const struct lcm_description *description)
{
	const struct i2c_board_info info = {
		.type = LCM_DEVICE_NAME,
		.addr = description->i2c_address,
		.swnode = to_software_node(attachment->node),
	};
	struct i2c_client *client = i2c_new_client_device(adapter, &info);

	if (IS_ERR(client))
		return lcm_refuse(PTR_ERR(client), description->number,
				  "cannot have address 0x%02x on I2C bus %d%s\n", info.addr,
				  adapter->nr, PTR_ERR(client) == -EBUSY ? ": it is in use" : "");
	attachment->dev = get_device(&client->dev);
	return lcm_wire_and_bind(&client->dev, description);
}

int lcm_attach_i2c(struct lcm_attachment *attachment, const struct lcm_description *description)
{
	struct fwnode_handle *node = fwnode_create_software_node(description->properties, NULL);
	struct i2c_adapter *adapter;
	int ret;

	if (IS_ERR(node))
		return PTR_ERR(node);
	attachment->node = node;
	attachment->i2c_bus = description->i2c_bus;
	adapter = i2c_get_adapter(attachment->i2c_bus);
	if (adapter)
		attachment->provider = lcm_get_provider(adapter->dev.parent);
	i2c_put_adapter(adapter);

	adapter = lcm_lock_adapter(attachment);
	if (adapter)
		ret = lcm_add_client(attachment, adapter, description);
	else
		ret = lcm_refuse(-ENODEV, description->number, "there is no I2C bus %d\n",
				 attachment->i2c_bus);
	lcm_unlock_adapter(attachment, adapter);
	return ret;
}

void lcm_detach_i2c(const struct lcm_attachment *attachment)
{
	struct i2c_adapter *adapter = lcm_lock_adapter(attachment);

	if (adapter && device_is_registered(attachment->dev))
		i2c_unregister_device(to_i2c_client(attachment->dev));
	lcm_unlock_adapter(attachment, adapter);
}
