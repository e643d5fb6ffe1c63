// SPDX-License-Identifier: GPL-2.0-only
/* Makes a device from a description, and takes it away again. */

#include <linux/platform_device.h>

#include "bind.h"
#include "i2c.h"

static int lcm_attach_platform(struct lcm_attachment *attachment,
			       const struct lcm_description *description)
{
	const struct platform_device_info info = {
		.name = LCM_DEVICE_NAME,
		.id = description->number,
		.properties = description->properties,
	};
	struct platform_device *pdev = platform_device_register_full(&info);

	if (IS_ERR(pdev))
		return PTR_ERR(pdev);
	attachment->dev = get_device(&pdev->dev);
	return lcm_wire_and_bind(&pdev->dev, description);
}

int lcm_attach(struct lcm_attachment *attachment, const struct lcm_description *description)
{
	int ret;

	if (description->i2c_bus < 0)
		ret = lcm_attach_platform(attachment, description);
	else if (IS_ENABLED(CONFIG_I2C))
		ret = lcm_attach_i2c(attachment, description);
	else
		ret = lcm_refuse(-ENODEV, description->number, "this kernel has no I2C\n");
	if (ret)
		lcm_detach(attachment);
	return ret;
}

void lcm_detach(struct lcm_attachment *attachment)
{
	struct device *dev = attachment->dev;

	if (dev) {
		/* This waits for the glass, so it is done outside the provider's lock. */
		device_release_driver(dev);
		if (IS_ENABLED(CONFIG_I2C) && attachment->node)
			lcm_detach_i2c(attachment);
		else
			platform_device_unregister(to_platform_device(dev));
		put_device(dev);
	}
	if (attachment->node)
		fwnode_remove_software_node(attachment->node);
	put_device(attachment->provider);
	*attachment = (struct lcm_attachment){};
}
