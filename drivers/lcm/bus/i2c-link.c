// SPDX-License-Identifier: GPL-2.0-only
/* Runs of bytes to one I2C device, in as few transfers as its adapter allows. */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"
#include "i2c-link.h"

#define LCM_I2C_CLOCKS_PER_BYTE	9
#define LCM_I2C_LEAST_HZ	1000
/* Even at its slowest, an MCP2221 sends this much in time. */
#define LCM_I2C_SHORT_WRITE	3U

static unsigned int lcm_i2c_longest_write(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;
	unsigned int length = 0;

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C) ||
	    i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		length = LCM_I2C_MAX_LENGTH;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_WORD_DATA))
		length = 3;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		length = 2;
	else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		length = 1;
	return min_not_zero(length, quirks && length ? (unsigned int)quirks->max_write_len : 0);
}

/* i2c-gpio waits twice in each clock, and never reads clock-frequency. */
static u32 lcm_i2c_gpio_hz(struct device *dev)
{
	u32 delay_us = 0;

	device_property_read_u32(dev, "i2c-gpio,delay-us", &delay_us);
	return delay_us ? USEC_PER_SEC / 2 / delay_us : I2C_MAX_STANDARD_MODE_FREQ;
}

/*
 * Returns 0 if the bus states no clock. A multiplexer has none of its own. An adapter
 * that cannot go as slowly as it is asked to may run at 100 kHz, and never say.
 */
static u32 lcm_i2c_adapter_hz(struct i2c_adapter *adapter)
{
	u32 hz;

	while (adapter->dev.parent && i2c_verify_adapter(adapter->dev.parent))
		adapter = to_i2c_adapter(adapter->dev.parent);
	if (lcm_is_compatible(&adapter->dev, "i2c-gpio"))
		hz = lcm_i2c_gpio_hz(&adapter->dev);
	else if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) ||
		 hz < LCM_I2C_LEAST_HZ)
		return 0;
	return clamp_t(u32, hz, I2C_MAX_STANDARD_MODE_FREQ, I2C_MAX_HIGH_SPEED_MODE_FREQ);
}

int lcm_i2c_link_init(struct lcm_i2c_link *link, struct device *dev, struct lcm_backoff *backoff,
		      unsigned int least_length, bool reads)
{
	struct i2c_client *client = to_i2c_client(dev);
	struct i2c_adapter *adapter = client->adapter;
	u32 hz = 0;
	int ret;

	ret = lcm_read_optional(dev, "lcm,i2c-clock-hz", LCM_I2C_LEAST_HZ,
				I2C_MAX_HIGH_SPEED_MODE_FREQ, &hz);
	if (ret)
		return ret;
	/* Either figure may be false, and too much padding only costs time. */
	hz = max(hz, lcm_i2c_adapter_hz(adapter)) ?: I2C_MAX_FAST_MODE_PLUS_FREQ;

	link->client = client;
	link->backoff = backoff;
	link->least_length = least_length;
	link->byte_ns = NSEC_PER_SEC / hz * LCM_I2C_CLOCKS_PER_BYTE;
	link->max_length = lcm_i2c_longest_write(adapter);
	if (link->max_length < least_length)
		return dev_err_probe(dev, -EOPNOTSUPP, "its I2C adapter cannot write %u bytes\n",
				     least_length);
	if (reads && !i2c_check_functionality(adapter, I2C_FUNC_I2C) &&
	    !i2c_check_functionality(adapter, I2C_FUNC_SMBUS_READ_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "its I2C adapter cannot read a byte\n");
	return 0;
}

/* To these devices an SMBus command is a byte like the others. The bus is locked. */
static int lcm_i2c_send(struct i2c_client *client, u8 *bytes, unsigned int length)
{
	struct i2c_msg message = { .addr = client->addr, .len = length, .buf = bytes };
	union i2c_smbus_data data = {};
	int ret, protocol;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = __i2c_transfer(client->adapter, &message, 1);
		return ret ? min(ret, 0) : -EREMOTEIO;
	}
	if (length == 1) {
		protocol = I2C_SMBUS_BYTE;
	} else if (length == 2) {
		protocol = I2C_SMBUS_BYTE_DATA;
		data.byte = bytes[1];
	} else if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
		protocol = I2C_SMBUS_WORD_DATA;
		data.word = bytes[1] | bytes[2] << 8;
	} else {
		protocol = I2C_SMBUS_I2C_BLOCK_DATA;
		data.block[0] = length - 1;
		memcpy(&data.block[1], &bytes[1], length - 1);
	}
	return __i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE,
				bytes[0], protocol, &data);
}

/*
 * Writes @bytes, or reads one if there are none. *@start is when it had the bus, since
 * waiting for a neighbour says nothing of how this transfer fares.
 */
static int lcm_i2c_transfer(struct i2c_client *client, u8 *bytes, unsigned int length,
			    ktime_t *start)
{
	union i2c_smbus_data data;
	int ret;

	i2c_lock_bus(client->adapter, I2C_LOCK_SEGMENT);
	*start = ktime_get();
	if (length)
		ret = lcm_i2c_send(client, bytes, length);
	else
		ret = __i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_READ,
				       0, I2C_SMBUS_BYTE, &data) ?: data.byte;
	i2c_unlock_bus(client->adapter, I2C_LOCK_SEGMENT);
	return ret;
}

/* Adapters have several names for a missing acknowledge. */
static int lcm_i2c_result(struct lcm_i2c_link *link, ktime_t start, int ret)
{
	ret = lcm_backoff_judge(link->backoff, start, ret);
	if (ret >= 0 || ret == LCM_BUS_STUCK)
		return ret;
	return ret == -ENXIO || ret == -EREMOTEIO ? -ENXIO : -ECOMM;
}

/*
 * An MCP2221's driver cancels a write that is not over within a millisecond or so.
 * Noise can look the same, so it takes two such failures with no success between.
 */
static int lcm_i2c_learn_length(struct lcm_i2c_link *link, unsigned int length, int ret)
{
	if (!ret && length >= link->doubted_length)
		link->doubted_length = 0;
	if (ret != -ECOMM || length <= max(link->least_length, LCM_I2C_SHORT_WRITE))
		return ret;
	if (!link->doubted_length) {
		link->doubted_length = length;
		return ret;
	}
	WRITE_ONCE(link->max_length, max(length / 2, link->least_length));
	/* A whole transfer of the new length clears the doubt, even if it is made of pairs. */
	link->doubted_length = max(round_down(link->max_length, 2), 1U);
	dev_info(&link->client->dev, "the adapter breaks off writes of %u bytes (%pe): trying %u\n",
		 length, ERR_PTR(READ_ONCE(link->backoff->cause)), link->max_length);
	return LCM_BUS_SHORTENED;
}

int lcm_i2c_write(struct lcm_i2c_link *link, int reg, const u8 *bytes, unsigned int count,
		  unsigned int unit)
{
	unsigned int header = reg != LCM_I2C_NO_REGISTER;
	u8 message[LCM_I2C_MAX_LENGTH] = { reg };

	while (count) {
		unsigned int part = min(count, rounddown(link->max_length - header, unit));
		ktime_t start;
		int ret;

		if (lcm_backoff_is_on(link->backoff))
			return LCM_BUS_STUCK;
		memcpy(message + header, bytes, part);
		ret = lcm_i2c_transfer(link->client, message, header + part, &start);
		/* Some adapters have a limit that they do not declare. Nothing was sent. */
		if ((ret == -EINVAL || ret == -EOPNOTSUPP) && part > unit) {
			WRITE_ONCE(link->max_length, header + part - unit);
			continue;
		}
		ret = lcm_i2c_learn_length(link, header + part, lcm_i2c_result(link, start, ret));
		if (ret)
			return ret;
		bytes += part;
		count -= part;
	}
	return 0;
}

int lcm_i2c_read(struct lcm_i2c_link *link)
{
	ktime_t start;
	int ret;

	if (lcm_backoff_is_on(link->backoff))
		return LCM_BUS_STUCK;
	ret = lcm_i2c_transfer(link->client, NULL, 0, &start);
	return lcm_i2c_result(link, start, ret);
}

/* In two transfers, as not every adapter has a repeated start. */
int lcm_i2c_read_register(struct lcm_i2c_link *link, u8 reg)
{
	return lcm_i2c_write(link, LCM_I2C_NO_REGISTER, &reg, 1, 1) ?: lcm_i2c_read(link);
}

int lcm_i2c_knock(const struct lcm_i2c_link *link, bool read)
{
	ktime_t start;
	u8 zero = 0;

	return lcm_i2c_transfer(link->client, &zero, read ? 0 : 1, &start);
}
