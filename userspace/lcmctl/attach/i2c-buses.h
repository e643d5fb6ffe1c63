/* SPDX-License-Identifier: GPL-2.0-only */
/* This machine's I2C buses. */
#ifndef ATTACH_I2C_BUSES_H
#define ATTACH_I2C_BUSES_H

#include "display-spec.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"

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
/* Whether this is a Raspberry Pi with no bus on pins 3 and 5. It looks anew too. */
bool is_i2c_off(void);

/* These return NULL, or what is wrong. The first gives the bus a name that outlasts a boot. */
const char *name_bus(struct display_spec *spec);
/* Sets *@bus to its number. With @list, an error also says what there is. */
const char *find_bus(const struct display_spec *spec, int *bus, bool list);
const char *check_address(const struct display_spec *spec, int bus);
/*
 * The addresses but @silent at which a display could be and something answers, as words; ""
 * if none. It writes no byte. Returns NULL for an internal bus, or one that cannot be opened.
 */
const char *list_answers(int number, unsigned int silent);

#endif
