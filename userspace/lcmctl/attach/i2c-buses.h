/* SPDX-License-Identifier: GPL-2.0-only */
/* This machine's I2C buses. */
#ifndef ATTACH_I2C_BUSES_H
#define ATTACH_I2C_BUSES_H

#include "display-spec.h"

enum bus_place {
	/* A PC's own, a monitor's, or a Raspberry Pi's for its camera or a HAT's EEPROM. */
	BUS_INTERNAL,
	/* Pins 3 and 5 of a Raspberry Pi. */
	BUS_HEADER,
	BUS_USB,
	/* Any other: a Pi's further buses, i2c-gpio, and those of other boards. */
	BUS_OTHER,
};

/* @parent is the name of the device that has it. */
struct i2c_bus {
	int number;
	char name[NAME_SIZE], parent[NAME_SIZE];
	enum bus_place place;
};

/* Looks anew, and returns how many there are. They are in order, and valid until the next call. */
size_t find_i2c_buses(const struct i2c_bus **buses);

#endif
