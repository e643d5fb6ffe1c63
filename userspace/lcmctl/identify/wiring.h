/* SPDX-License-Identifier: GPL-2.0-only */
/* The layouts of the chips with one port, as masks. A set of layouts has a bit for each index. */
#ifndef IDENTIFY_WIRING_H
#define IDENTIFY_WIRING_H

#include <stdbool.h>
#include <stdint.h>

#define ALL_HIGH	0xff

/* Removes the lowest, and so the commonest board, unless *@set is empty. */
static inline bool take_layout(unsigned int *set, unsigned int *layout)
{
	if (!*set)
		return false;
	*layout = __builtin_ctz(*set);
	*set &= *set - 1;
	return true;
}

/* @rw is 0 where it is grounded. */
struct wiring {
	uint8_t data, db7, rs, rw, enable, light;
	bool light_active_low;
};

unsigned int layouts_of(const char *chip);
struct wiring wiring_of(unsigned int layout);

/* pcf8574.c */
/* The layouts on which @pins could be those of a chip that is all high, as at power-on. */
unsigned int pcf_reading_layouts(uint8_t pins);
/* Brings every pin low. Returns the layouts that a read which this ended fits, or else 0. */
unsigned int pcf_quieten(int bus);
bool is_pcf8574(int bus);

#endif
