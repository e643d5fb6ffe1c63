// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter, with the limits that real ones have. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../pins/backpack.h"
#include "../pins/timeline.h"
#include "host.h"
#include "wire.h"

#define SMBUS_BASICS	(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA | \
			 I2C_FUNC_SMBUS_WORD_DATA | I2C_FUNC_SMBUS_WRITE_BLOCK_DATA)

enum adapter_type { PLAIN_I2C, SMBUS_WITH_I2C_BLOCK, SMBUS, ADAPTER_TYPES };

static const char *const adapter_names[ADAPTER_TYPES] = {
	[PLAIN_I2C] = "i2c",
	[SMBUS_WITH_I2C_BLOCK] = "smbus-i2c-block",
	[SMBUS] = "smbus",
};

static const u32 adapter_functions[ADAPTER_TYPES] = {
	[PLAIN_I2C] = I2C_FUNC_I2C | SMBUS_BASICS | I2C_FUNC_SMBUS_I2C_BLOCK,
	[SMBUS_WITH_I2C_BLOCK] = SMBUS_BASICS | I2C_FUNC_SMBUS_I2C_BLOCK,
	[SMBUS] = SMBUS_BASICS,
};

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter root;	/* if that is a channel of a multiplexer */
	struct i2c_adapter_quirks quirks;
	struct sim *sim;
	struct sim_master master;
	enum adapter_type type;
	u32 undeclared_max_length;
};

static int transact(struct sim_i2c *i2c, struct i2c_msg *messages, int count)
{
	int i;

	for (i = 0; i < count; i++)
		if (messages[i].len > i2c->undeclared_max_length)
			return -EINVAL;
	return sim_wire_transact(i2c->sim, &i2c->master, messages, count);
}

static int plain_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	return transact(i2c_get_adapdata(adapter), messages, count) ?: count;
}

/* Return how many bytes follow the command byte, and where in @data they are. */
static int smbus_payload(struct sim_i2c *i2c, int size, bool read, union i2c_smbus_data *data,
			 u8 **payload)
{
	*payload = data->block;
	if (size == I2C_SMBUS_BYTE_DATA)
		return 1;
	if (size == I2C_SMBUS_WORD_DATA)
		return 2;

	if (!(size == I2C_SMBUS_BLOCK_DATA && !read) &&
	    !(size == I2C_SMBUS_I2C_BLOCK_DATA && i2c->type == SMBUS_WITH_I2C_BLOCK))
		return -EOPNOTSUPP;
	if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;
	/* An SMBus block goes with its count. */
	if (size == I2C_SMBUS_BLOCK_DATA)
		return data->block[0] + 1;
	*payload = data->block + 1;
	return data->block[0];
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	u8 written[I2C_SMBUS_BLOCK_MAX + 2] = { command };
	bool read = direction == I2C_SMBUS_READ;
	struct i2c_msg messages[] = {
		{ .addr = address, .len = 1, .buf = written },
		{ .addr = address, .len = 1, .flags = I2C_M_RD },
	};
	int length, err;

	if (size == I2C_SMBUS_QUICK || size == I2C_SMBUS_BYTE) {
		messages[read].len = size == I2C_SMBUS_BYTE;
		messages[1].buf = data ? &data->byte : NULL;
		return transact(i2c, &messages[read], 1);
	}

	length = smbus_payload(i2c, size, read, data, &messages[1].buf);
	if (length < 0)
		return length;

	if (size == I2C_SMBUS_WORD_DATA)
		cpu_to_le16s(&data->word);
	messages[1].len = length;
	if (!read) {
		memcpy(written + 1, messages[1].buf, length);
		messages[0].len += length;
	}
	err = transact(i2c, messages, read ? 2 : 1);
	if (size == I2C_SMBUS_WORD_DATA)
		le16_to_cpus(&data->word);
	return err;
}

static u32 functionality(struct i2c_adapter *adapter)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);

	return adapter_functions[i2c->type];
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = plain_transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = smbus_transfer,
	.functionality = functionality,
};

static bool is_i2c_gpio(const struct fwnode_handle *node)
{
	return fwnode_property_match_string(node, "compatible", "i2c-gpio") >= 0;
}

static int describe_adapter(struct sim_i2c *i2c, struct device *dev, struct fwnode_handle *node)
{
	const char *name = adapter_names[PLAIN_I2C];
	u32 length;
	int type;

	fwnode_property_read_string(node, "lcm,adapter", &name);
	type = match_string(adapter_names, ADAPTER_TYPES, name);
	if (type < 0)
		return dev_err_probe(dev, -EINVAL, "lcm,adapter '%s' is unknown\n", name);
	i2c->type = type;
	i2c->adapter.algo = type == PLAIN_I2C ? &plain_algorithm : &smbus_algorithm;

	i2c->master.bit_banged = is_i2c_gpio(node);
	fwnode_property_read_u32(node, "lcm,cancel-after-us", &i2c->master.cancel_after_us);
	fwnode_property_read_u32(node, "lcm,nak-errno", &i2c->master.nak_errno);
	if (i2c->master.nak_errno > MAX_ERRNO || i2c->master.nak_errno == EINPROGRESS)
		return dev_err_probe(dev, -EINVAL, "lcm,nak-errno must be an error's number\n");

	i2c->undeclared_max_length = U32_MAX;
	fwnode_property_read_u32(node, "lcm,undeclared-max-length", &i2c->undeclared_max_length);
	if (fwnode_property_read_u32(node, "lcm,max-length", &length))
		return 0;
	if (!length || length > U16_MAX)
		return dev_err_probe(dev, -EINVAL, "lcm,max-length must be 1 to %u\n", U16_MAX);

	i2c->quirks.flags = I2C_AQ_NO_ZERO_LEN;
	i2c->quirks.max_write_len = length;
	i2c->quirks.max_read_len = length;
	i2c->adapter.quirks = &i2c->quirks;
	return 0;
}

static int describe_light(struct sim_light *light, struct device *dev, struct fwnode_handle *node)
{
	const char *name;

	if (fwnode_property_read_string(node, "lcm,backlight-chip", &name))
		return 0;
	if (!sim_light_choose(light, name))
		return dev_err_probe(dev, -EINVAL, "lcm,backlight-chip '%s' is unknown\n", name);
	fwnode_property_read_u32(node, "lcm,backlight-address", &light->address);
	return 0;
}

/* i2c-gpio waits twice in each clock, and never reads clock-frequency. */
static u32 clock_hz(struct fwnode_handle *node)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, delay_us;

	if (!is_i2c_gpio(node))
		fwnode_property_read_u32(node, "clock-frequency", &hz);
	else if (!fwnode_property_read_u32(node, "i2c-gpio,delay-us", &delay_us) && delay_us)
		hz = USEC_PER_SEC / 2 / delay_us;
	fwnode_property_read_u32(node, "lcm,real-clock-hz", &hz);
	return hz;
}

static int add_target(struct sim *sim, struct fwnode_handle *node)
{
	struct sim_backpack backpack = { .hz = clock_hz(node) };
	bool absent = fwnode_property_read_bool(node, "lcm,absent");
	unsigned long flags;
	int err;

	err = sim_backpack_describe(&backpack, sim->dev, node) ?:
	      describe_light(&backpack.light, sim->dev, node);
	if (err)
		return err;

	if (backpack.direct)
		backpack.address = sim->module.profile.family->i2c_address;
	if (!backpack.address)
		return dev_err_probe(sim->dev, -EINVAL, "this controller has no I2C of its own\n");

	fwnode_property_read_u32(node, "lcm,address", &backpack.address);
	fwnode_property_read_u32(node, "lcm,relay-board", &backpack.relay_address);
	backpack.light_fet = fwnode_property_read_bool(node, "lcm,light-fet");
	if (backpack.address > 0x7f)
		return dev_err_probe(sim->dev, -EINVAL, "lcm,address must be 0 to 0x7f\n");
	if (backpack.hz < SIM_MIN_I2C_HZ || backpack.hz > SIM_MAX_I2C_HZ)
		return dev_err_probe(sim->dev, -EINVAL, "the I2C clock must be 1 kHz to 1 MHz\n");

	flags = sim_lock(sim);
	sim->module.backpack = backpack;
	sim->module.chip[0].core.straps.serial = backpack.direct;
	/* The module came up a moment ago; this is the same power-on. */
	sim->module.count.power_ons = 0;
	sim_backpack_plug(sim, !absent);
	sim_unlock(sim, flags);
	return 0;
}

int sim_i2c_add(struct sim *sim, struct fwnode_handle *node)
{
	struct sim_i2c *i2c = devm_kzalloc(sim->dev, sizeof(*i2c), GFP_KERNEL);
	int err;

	if (!i2c)
		return -ENOMEM;
	err = describe_adapter(i2c, sim->dev, node) ?: add_target(sim, node);
	if (err)
		return err;

	i2c->sim = sim;
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.dev.parent = sim->dev;
	strscpy(i2c->adapter.name, dev_name(sim->dev), sizeof(i2c->adapter.name));
	i2c_set_adapdata(&i2c->adapter, i2c);
	if (fwnode_property_read_bool(node, "lcm,multiplexed")) {
		i2c->root = i2c->adapter;
		i2c->adapter.dev.parent = &i2c->root.dev;
		err = devm_i2c_add_adapter(sim->dev, &i2c->root);
	}
	if (node != dev_fwnode(sim->dev))
		device_set_node(&i2c->adapter.dev, node);
	return err ?: devm_i2c_add_adapter(sim->dev, &i2c->adapter);
}
