/* SPDX-License-Identifier: GPL-2.0-only */
/* The few transfers that every adapter can make. Each returns a byte or 0, or else -1. */
#ifndef IDENTIFY_SMBUS_H
#define IDENTIFY_SMBUS_H

#include <stdint.h>

/* For the transfers that follow. Fails with EBUSY if a driver has it. */
int choose_address(int bus, unsigned int address);
int send_nothing(int bus);
int send_byte(int bus, uint8_t byte);
int receive_byte(int bus);
int write_register(int bus, uint8_t reg, uint8_t byte);
int read_register(int bus, uint8_t reg);

#endif
