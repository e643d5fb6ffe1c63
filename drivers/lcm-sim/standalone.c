// SPDX-License-Identifier: GPL-2.0-only
/* A module and its display made from parameters, for machines with no device tree. */
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "model/module.h"
#include "standalone.h"

#define MODULE_DEVICE	"lcm-sim.0"
#define DISPLAY_DEVICE	"lcm.0"

static unsigned int rows;
module_param(rows, uint, 0444);
MODULE_PARM_DESC(rows, "With cols: create a display of this many rows (1 to 4)");

static unsigned int cols;
module_param(cols, uint, 0444);
MODULE_PARM_DESC(cols, "With rows: create a display of this many columns (1 to 40)");

static char *backpack;
module_param(backpack, charp, 0444);
MODULE_PARM_DESC(backpack, "Put that display on an I2C bus: pcf8574, mcp23008 or mcp23017");

static struct platform_device *module_device, *display_device;

/*
 * Not managed nodes: a GPIO chip shares its parent's, and most kernels then
 * free that for each of the two.
 */
static struct description {
	struct property_entry properties[7];
	struct software_node node;
} module_description, display_description;

/* Software nodes can refer to GPIOs only from Linux 6.2; a table works everywhere. */
static struct gpiod_lookup_table wiring = {
	.dev_id = DISPLAY_DEVICE,
	.table = {
		GPIO_LOOKUP_IDX(MODULE_DEVICE, SIM_DB4, "data", 0, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(MODULE_DEVICE, SIM_DB4 + 1, "data", 1, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(MODULE_DEVICE, SIM_DB4 + 2, "data", 2, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(MODULE_DEVICE, SIM_DB4 + 3, "data", 3, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(MODULE_DEVICE, SIM_RS, "rs", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(MODULE_DEVICE, SIM_BACKLIGHT, "backlight", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(MODULE_DEVICE, SIM_E, "enable", 0, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(MODULE_DEVICE, SIM_E2, "enable", 1, GPIO_ACTIVE_HIGH),
		{ }
	},
};

#define SECOND_ENABLE 7

static bool is_plate(void)
{
	return backpack && !strcmp(backpack, "mcp23017");
}

static struct platform_device *add_device(struct description *description, const char *name,
					  const char *compatible)
{
	const struct property_entry end = { };
	const struct property_entry properties[] = {
		PROPERTY_ENTRY_STRING("compatible", compatible),
		PROPERTY_ENTRY_U32("lcm,rows", rows),
		PROPERTY_ENTRY_U32("lcm,cols", cols),
		PROPERTY_ENTRY_U32("bus-width", 4),
		backpack ? PROPERTY_ENTRY_STRING("lcm,expander", backpack) : end,
		PROPERTY_ENTRY_U32("lcm,inverted-lines", is_plate() ? SIM_LIGHT_PINS : 0),
		{ }
	};
	struct platform_device *pdev = platform_device_alloc(name, 0);
	int err;

	if (!pdev)
		return ERR_PTR(-ENOMEM);
	BUILD_BUG_ON(sizeof(properties) != sizeof(description->properties));
	memcpy(description->properties, properties, sizeof(properties));
	description->node.properties = description->properties;
	err = device_add_software_node(&pdev->dev, &description->node) ?: platform_device_add(pdev);
	if (!err)
		return pdev;
	device_remove_software_node(&pdev->dev);
	platform_device_put(pdev);
	return ERR_PTR(err);
}

static void remove_device(struct platform_device *pdev)
{
	if (IS_ERR_OR_NULL(pdev))
		return;
	platform_device_del(pdev);
	device_remove_software_node(&pdev->dev);
	platform_device_put(pdev);
}

/* For each child of the module's device. The client goes when its adapter does. */
static int add_client(struct device *child, void *unused)
{
	static struct property_entry properties[4];
	static char compatible[32];
	static const struct software_node node = { .properties = properties };
	struct i2c_board_info info = { .type = "lcm", .swnode = &node };
	struct i2c_adapter *adapter = i2c_verify_adapter(child);

	if (!adapter)
		return 0;

	properties[0] = PROPERTY_ENTRY_U32("lcm,rows", rows);
	properties[1] = PROPERTY_ENTRY_U32("lcm,cols", cols);
	snprintf(compatible, sizeof(compatible), "lcm,%s-backpack", backpack);
	properties[2] = PROPERTY_ENTRY_STRING("compatible", compatible);
	info.addr = strcmp(backpack, "pcf8574") ? 0x20 : 0x27;
	return PTR_ERR_OR_ZERO(i2c_new_client_device(adapter, &info)) ?: 1;
}

static int add_backpack_display(void)
{
	int added = 0;

	if (IS_ENABLED(CONFIG_I2C))
		added = device_for_each_child(&module_device->dev, NULL, add_client);
	if (added > 0)
		return 0;
	remove_device(module_device);
	return added ?: -ENODEV;
}

static bool is_known_backpack(void)
{
	static const char *const names[] = { "pcf8574", "mcp23008", "mcp23017" };

	return match_string(names, ARRAY_SIZE(names), backpack) >= 0;
}

int sim_standalone_create(void)
{
	if (!rows && !cols && !backpack)
		return 0;
	if (rows < 1 || rows > SIM_MAX_ROWS || cols < 1 || cols > 40) {
		pr_err("lcm-sim: rows must be 1 to %d and cols 1 to 40\n", SIM_MAX_ROWS);
		return -EINVAL;
	}
	if (backpack && (!is_known_backpack() || sim_glass_usual_controllers(rows, cols) > 1)) {
		pr_err("lcm-sim: backpack must be pcf8574, mcp23008 or mcp23017, with one controller\n");
		return -EINVAL;
	}
	if (sim_glass_usual_controllers(rows, cols) == 1)
		wiring.table[SECOND_ENABLE].key = NULL;

	module_device = add_device(&module_description, "lcm-sim", "lcm,hd44780-sim");
	if (IS_ERR(module_device))
		return PTR_ERR(module_device);
	if (backpack)
		return add_backpack_display();

	gpiod_add_lookup_table(&wiring);
	display_device = add_device(&display_description, "lcm", "lcm,hd44780");
	if (IS_ERR(display_device)) {
		sim_standalone_destroy();
		return PTR_ERR(display_device);
	}
	return 0;
}

void sim_standalone_destroy(void)
{
	if (!module_device)
		return;

	remove_device(display_device);
	if (!backpack)
		gpiod_remove_lookup_table(&wiring);
	remove_device(module_device);
}
