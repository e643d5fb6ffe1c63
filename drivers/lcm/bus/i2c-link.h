/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs of bytes to one I2C device, in as few transfers as its adapter allows. Every call sleeps. */
#ifndef LCM_I2C_LINK_H
#define LCM_I2C_LINK_H

#include <linux/types.h>

struct device;
struct i2c_client;
struct lcm_backoff;

/* After the address. A sensor on the same bus then waits 3 ms at most. */
#define LCM_I2C_MAX_LENGTH	32
#define LCM_I2C_NO_REGISTER	(-1)

/**
 * struct lcm_i2c_link - the way to the device
 * @client: the device
 * @backoff: that of its display
 * @least_length: the fewest bytes in a transfer that are of any use
 * @max_length: the most
 * @doubted_length: a write this long has broken off, and none as long has worked since; or 0
 * @byte_ns: the least time that a byte takes on the wire
 */
struct lcm_i2c_link {
	struct i2c_client *client;
	struct lcm_backoff *backoff;
	unsigned int least_length;
	unsigned int max_length;
	unsigned int doubted_length;
	u32 byte_ns;
};

/* Fails, and says why, unless the adapter can write @least_length bytes at once. */
int lcm_i2c_link_init(struct lcm_i2c_link *link, struct device *dev, struct lcm_backoff *backoff,
		      unsigned int least_length, bool reads);
/* Starts each transfer with @reg, if there is one, and splits @bytes at multiples of @unit. */
int lcm_i2c_write(struct lcm_i2c_link *link, int reg, const u8 *bytes, unsigned int count,
		  unsigned int unit);
/* These return the byte, or an error. */
int lcm_i2c_read(struct lcm_i2c_link *link);
int lcm_i2c_read_register(struct lcm_i2c_link *link, u8 reg);
/* For &lcm_bus_ops.knock: reads a byte, or writes a 0. */
int lcm_i2c_knock(const struct lcm_i2c_link *link, bool read);

#endif
