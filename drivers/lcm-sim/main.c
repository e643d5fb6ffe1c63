// SPDX-License-Identifier: GPL-2.0-only
/* A simulated HD44780-class module behind a GPIO chip: binding it to its description. */
#include <linux/debugfs.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "debugfs/debugfs.h"
#include "debugfs/picture.h"
#include "host/host.h"
#include "pins/power.h"
#include "pins/timeline.h"
#include "standalone.h"

static struct dentry *debugfs_root;

static int describe_straps(struct sim_module *m, struct device *dev)
{
	unsigned int i;
	int err = 0;

	for (i = 0; !err && i < m->glass.controllers; i++)
		err = sim_straps_describe(&m->chip[i].core.straps, dev, &m->glass);
	return err;
}

static int describe(struct sim_module *m, struct device *dev)
{
	const char *profile = SIM_DEFAULT_PROFILE;
	u32 khz, width = 8;

	device_property_read_string(dev, "lcm,profile", &profile);
	if (sim_profile_load(&m->profile, profile))
		return dev_err_probe(dev, -EINVAL, "lcm,profile '%s' is unknown\n", profile);
	if (!device_property_read_u32(dev, "lcm,oscillator-khz", &khz) &&
	    sim_profile_set_oscillator(&m->profile, khz))
		return dev_err_probe(dev, -EINVAL, "lcm,oscillator-khz must be %d to %d\n",
				     SIM_MIN_KHZ, SIM_MAX_KHZ);

	device_property_read_u32(dev, "bus-width", &width);
	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "bus-width must be 4 or 8\n");
	sim_set_bus_width(m, width);

	device_property_read_u32(dev, "lcm,inverted-lines", &m->inverted);
	if (m->inverted >= BIT(SIM_LINES))
		return dev_err_probe(dev, -EINVAL, "lcm,inverted-lines must be below %#lx\n",
				     BIT(SIM_LINES));

	m->switched_power = device_property_read_bool(dev, "lcm,switched-power");
	return sim_glass_describe(&m->glass, dev, m->profile.family) ?: describe_straps(m, dev);
}

static void plug_in(struct sim *sim)
{
	unsigned long flags = sim_lock(sim);
	struct sim_module *m = &sim->module;

	m->plugged = true;
	m->powered = !m->switched_power;
	m->levels = SIM_PULLED_UP;
	sim_settle_pins(m);
	sim_power_reset(sim);
	sim_unlock(sim, flags);
}

static void put_node(void *node)
{
	fwnode_handle_put(node);
}

static int add_i2c(struct sim *sim, struct fwnode_handle *node)
{
	if (!IS_ENABLED(CONFIG_I2C))
		return dev_err_probe(sim->dev, -ENODEV, "the backpack needs a kernel with I2C\n");
	return sim_i2c_add(sim, node);
}

static int add_child(struct sim *sim, struct fwnode_handle *child)
{
	int err = devm_add_action_or_reset(sim->dev, put_node, fwnode_handle_get(child));

	if (err)
		return err;
	if (fwnode_property_present(child, "gpio-controller"))
		return sim_gpio_add(sim, child, devm_kasprintf(sim->dev, GFP_KERNEL, "%s.%pfwP",
							       dev_name(sim->dev), child));
	if (!strcmp(fwnode_get_name(child), "supply"))
		return IS_ENABLED(CONFIG_REGULATOR) ? sim_supply_add(sim) :
		       dev_err_probe(sim->dev, -ENODEV, "supply needs a kernel with regulators\n");
	return strcmp(fwnode_get_name(child), "i2c") ? 0 : add_i2c(sim, child);
}

static int add_interfaces(struct sim *sim)
{
	struct device *dev = sim->dev;
	struct fwnode_handle *child;
	int err;

	err = sim_gpio_add(sim, dev_fwnode(dev), dev_name(dev));
	/* A module made from parameters has no child nodes. */
	if (!err && device_property_present(dev, "lcm,expander"))
		err = add_i2c(sim, dev_fwnode(dev));
	if (err)
		return err;

	device_for_each_child_node(dev, child) {
		err = add_child(sim, child);
		if (err) {
			fwnode_handle_put(child);
			return err;
		}
	}

	if (!device_property_present(dev, "#pwm-cells"))
		return 0;
	if (!IS_ENABLED(CONFIG_PWM))
		return dev_err_probe(dev, -ENODEV, "#pwm-cells needs a kernel with PWM\n");
	return sim_pwm_add(sim);
}

static void free_buffers(void *data)
{
	struct sim *sim = data;

	kvfree(sim->samples);
	kvfree(sim->trace);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim *sim;
	int err;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;
	sim->dev = dev;
	raw_spin_lock_init(&sim->lock);
	INIT_LIST_HEAD(&sim->events);
	INIT_LIST_HEAD(&sim->links);
	prandom_seed_state(&sim->random, 44780);
	platform_set_drvdata(pdev, sim);

	err = describe(&sim->module, dev);
	if (err)
		return err;

	sim->trace = kvcalloc(SIM_TRACE_SIZE, sizeof(*sim->trace), GFP_KERNEL);
	if (!sim->trace)
		return -ENOMEM;
	err = devm_add_action_or_reset(dev, free_buffers, sim);
	if (err)
		return err;

	plug_in(sim);
	err = sim_debugfs_add(sim, debugfs_root);
	if (!err && device_property_read_bool(dev, "lcm,report-at-power-off"))
		err = sim_picture_at_power_off(sim);
	return err ?: add_interfaces(sim);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "lcm,hd44780-sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = "lcm-sim",
		.of_match_table = sim_of_match,
	},
	.probe = sim_probe,
};

static int __init sim_init(void)
{
	int err;

	debugfs_root = debugfs_create_dir("lcm-sim", NULL);
	err = platform_driver_register(&sim_driver);
	if (err)
		goto remove_root;
	err = sim_standalone_create();
	if (err)
		goto unregister;
	return 0;

unregister:
	platform_driver_unregister(&sim_driver);
remove_root:
	debugfs_remove(debugfs_root);
	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	sim_standalone_destroy();
	platform_driver_unregister(&sim_driver);
	debugfs_remove(debugfs_root);
}
module_exit(sim_exit);

MODULE_AUTHOR("The lcm project");
MODULE_DESCRIPTION("Simulated HD44780-class character display module");
MODULE_LICENSE("GPL");
