// SPDX-License-Identifier: GPL-2.0-only
/* HD44780-class character displays on GPIO or I2C: the drivers. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "attach/attachment.h"
#include "compat.h"
#include "dev/dev.h"
#include "panic.h"
#include "tree.h"

/*
 * Each step registers its own undoing, so there is no remove(). None waits for the
 * module, so asynchronous probing would gain nothing; and a probe that is still
 * queued when its overlay is removed makes the kernel leak the node.
 */
static int lcm_probe(struct device *dev, const struct lcm_bus_type *bus_type)
{
	struct lcm_display *display = lcm_display_create(dev, bus_type);
	int ret;

	if (IS_ERR(display))
		return PTR_ERR(display);
	dev_set_drvdata(dev, display);
	ret = lcm_class_reserve(display) ?:
	      lcm_display_start(display) ?:
	      lcm_panic_add(display) ?:
	      lcm_led_add(display) ?:
	      lcm_dev_lcd_add(display) ?:
	      lcm_class_add(display);
	if (ret)
		return ret;

	dev_info(dev, "%ux%u on a %u-bit bus is /dev/%s\n", display->config.geometry.cols,
		 display->config.geometry.rows, lcm_bus_width(&display->config),
		 dev_name(&display->dev));
	return 0;
}

static int lcm_platform_probe(struct platform_device *pdev)
{
	return lcm_probe(&pdev->dev, &lcm_gpio_bus_type);
}

static void lcm_platform_shutdown(struct platform_device *pdev)
{
	lcm_display_shutdown(platform_get_drvdata(pdev));
}

static int lcm_i2c_probe(struct i2c_client *client)
{
	return lcm_probe(&client->dev, lcm_i2c_bus_type(&client->dev));
}

static void lcm_i2c_shutdown(struct i2c_client *client)
{
	lcm_display_shutdown(i2c_get_clientdata(client));
}

static int lcm_suspend(struct device *dev)
{
	return lcm_display_suspend(dev_get_drvdata(dev));
}

static int lcm_resume(struct device *dev)
{
	return lcm_display_resume(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(lcm_pm_ops, lcm_suspend, lcm_resume);

static struct platform_driver lcm_platform_driver = {
	.driver = {
		.name = "lcm",
		.of_match_table = lcm_gpio_nodes,
		.pm = pm_sleep_ptr(&lcm_pm_ops),
	},
	.probe = lcm_platform_probe,
	.shutdown = lcm_platform_shutdown,
};

/* As "platform:lcm", for a client that is described by a software node. */
static const struct i2c_device_id lcm_i2c_ids[] = {
	{ "lcm" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcm_i2c_ids);

static struct i2c_driver lcm_i2c_driver = {
	.driver = {
		.name = "lcm",
		.of_match_table = lcm_own_nodes,
		.pm = pm_sleep_ptr(&lcm_pm_ops),
	},
	.LCM_I2C_PROBE = lcm_i2c_probe,
	.shutdown = lcm_i2c_shutdown,
	.id_table = lcm_i2c_ids,
};

/* A kernel without I2C does not even declare these. */
#if IS_ENABLED(CONFIG_I2C)
#define lcm_i2c_register	i2c_add_driver
#define lcm_i2c_unregister	i2c_del_driver
#else
static inline int lcm_i2c_register(struct i2c_driver *driver) { return 0; }
static inline void lcm_i2c_unregister(struct i2c_driver *driver) { }
#endif

static int __init lcm_init(void)
{
	int ret;

	ret = lcm_engine_module_init();
	if (ret)
		return ret;
	ret = lcm_class_module_init();
	if (ret)
		goto exit_engine;
	ret = platform_driver_register(&lcm_platform_driver);
	if (ret)
		goto exit_class;
	ret = IS_ENABLED(CONFIG_I2C) ? lcm_i2c_register(&lcm_i2c_driver) : 0;
	if (ret)
		goto exit_platform;
	ret = IS_ENABLED(CONFIG_CONFIGFS_FS) ? lcm_configfs_module_init() : 0;
	if (ret)
		goto exit_i2c;
	lcm_panic_module_init();
	return 0;

exit_i2c:
	lcm_i2c_unregister(&lcm_i2c_driver);
exit_platform:
	platform_driver_unregister(&lcm_platform_driver);
exit_class:
	lcm_class_module_exit();
exit_engine:
	lcm_engine_module_exit();
	return ret;
}
module_init(lcm_init);

static void __exit lcm_exit(void)
{
	lcm_panic_module_exit();
	if (IS_ENABLED(CONFIG_CONFIGFS_FS))
		lcm_configfs_module_exit();
	lcm_i2c_unregister(&lcm_i2c_driver);
	platform_driver_unregister(&lcm_platform_driver);
	lcm_class_module_exit();
	lcm_engine_module_exit();
}
module_exit(lcm_exit);

MODULE_ALIAS("platform:lcm");
MODULE_AUTHOR("The lcm project");
MODULE_DESCRIPTION("HD44780-class character displays on GPIO or I2C");
MODULE_LICENSE("GPL");
