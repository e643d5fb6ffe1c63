/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is on an I2C bus, through i2c-dev. Nothing here prints, and nothing
 * touches an address that a driver has.
 */
#ifndef IDENTIFY_H
#define IDENTIFY_H

#include <stdbool.h>
#include <stddef.h>

#define DISPLAY_ADDRESSES	16
#define LIGHT_ADDRESSES		8
/* Those of the controllers that are I2C devices themselves. */
#define FIRST_CONTROLLER	0x3c
/* A read can lock up an AiP31068, so nothing here reads this address unasked. */
#define AIP31068_ADDRESS	0x3e

enum presence { ABSENT, IN_USE, ANSWERS };

/* @like_display: its pins read as a backpack's do after power-on. That is only a hint. */
struct answer {
	unsigned int address;
	enum presence presence;
	bool like_display;
};

/* @name is for lcm,backlight-chip. @mono is its name on a module with one colour, or NULL. */
struct light_answer {
	const char *name, *mono;
	unsigned int address;
};

/* Loads i2c-dev if need be. Returns a descriptor, or -1 with errno. */
int open_bus(unsigned int number);

/* scan.c: these send no byte but the address. */
enum presence probe_address(int bus, unsigned int address);
/* Lists the addresses that a display can have and that are not ABSENT. Returns how many. */
size_t scan_bus(int bus, struct answer answers[DISPLAY_ADDRESSES]);
/* Lists the backlight chips whose addresses answer. Returns how many. */
size_t find_light_chips(int bus, struct light_answer answers[LIGHT_ADDRESSES]);

/*
 * These change an expander's pins, and so would switch a relay board.
 *
 * Returns "pcf8574", "mcp23008" or "mcp23017"; or NULL if it is none, or silent.
 */
const char *identify_chip(int bus, unsigned int address);
/* Returns a bit for each of @chip's layouts that it may be, by its index in layout_names(). */
unsigned int identify_layouts(int bus, unsigned int address, const char *chip);

#endif
