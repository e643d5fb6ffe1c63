/* SPDX-License-Identifier: GPL-2.0-only */
/* Devices for displays that no firmware describes. Every call may sleep. */
#ifndef LCM_ATTACHMENT_H
#define LCM_ATTACHMENT_H

#include <linux/device.h>
#include <linux/gpio/machine.h>
#include <linux/printk.h>
#include <linux/property.h>

/* Like lcm_reject(), for a display that has no device yet. */
#define lcm_refuse(error, number, format, ...) \
	({ pr_err("lcm lcm%u: " format, number, ##__VA_ARGS__); error; })

/**
 * struct lcm_description - what a device-tree node would say; needed only by lcm_attach()
 * @number: the N of lcmN, which the caller holds
 * @properties: all but the next two
 * @lines: its GPIO lines
 * @supply: the name of its regulator, or NULL
 * @i2c_bus: the number of its adapter, or negative
 * @i2c_address: its address there
 */
struct lcm_description {
	unsigned int number;
	const struct property_entry *properties;
	struct gpiod_lookup_table *lines;
	const char *supply;
	int i2c_bus;
	u16 i2c_address;
};

/**
 * struct lcm_attachment - a device made from a description; all NULL if there is none
 * @dev: the device, with a reference held
 * @node: an I2C client's properties
 * @provider: the device whose driver made that client's adapter, if any
 * @i2c_bus: the adapter's number
 */
struct lcm_attachment {
	struct device *dev;
	struct fwnode_handle *node;
	struct device *provider;
	int i2c_bus;
};

/* configfs.c, if the kernel has configfs */
int lcm_configfs_module_init(void);
void lcm_configfs_module_exit(void);

/* If this fails, it has logged why and left nothing behind. */
int lcm_attach(struct lcm_attachment *attachment, const struct lcm_description *description);
/* description.c: the same, from the text that docs/ABI/configfs-lcm describes. */
int lcm_attach_described(struct lcm_attachment *attachment, unsigned int number, const char *text);
void lcm_detach(struct lcm_attachment *attachment);

/* False also once a chip or adapter that it needs has gone. */
static inline bool lcm_is_attached(const struct lcm_attachment *attachment)
{
	return attachment->dev && READ_ONCE(attachment->dev->driver);
}

#endif
