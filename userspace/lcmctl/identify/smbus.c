// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "identify.h"
#include "smbus.h"

int open_bus(unsigned int number)
{
	char path[sizeof("/dev/i2c-4294967295")];

	if (access("/sys/class/i2c-dev", F_OK) &&
	    system("PATH=$PATH:/usr/sbin:/sbin modprobe -q i2c-dev 2>/dev/null")) {
		errno = ENOENT;
		return -1;
	}
	snprintf(path, sizeof(path), "/dev/i2c-%u", number);
	return open(path, O_RDWR | O_CLOEXEC);
}

int choose_address(int bus, unsigned int address)
{
	return ioctl(bus, I2C_SLAVE, (unsigned long)address);
}

static int transfer(int bus, uint8_t direction, uint32_t size, uint8_t command, uint8_t byte)
{
	union i2c_smbus_data data = { .byte = byte };
	struct i2c_smbus_ioctl_data request = { direction, command, size, &data };

	if (ioctl(bus, I2C_SMBUS, &request))
		return -1;
	return direction == I2C_SMBUS_READ ? data.byte : 0;
}

int send_nothing(int bus)
{
	return transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK, 0, 0);
}

int send_byte(int bus, uint8_t byte)
{
	return transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

int receive_byte(int bus)
{
	return transfer(bus, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

int write_register(int bus, uint8_t reg, uint8_t byte)
{
	return transfer(bus, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, reg, byte);
}

int read_register(int bus, uint8_t reg)
{
	return transfer(bus, I2C_SMBUS_READ, I2C_SMBUS_BYTE_DATA, reg, 0);
}
