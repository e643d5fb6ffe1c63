/* SPDX-License-Identifier: GPL-2.0-only */
/* What the settings mean, to attach, overlay, setup and saved files. Only their form is checked. */
#ifndef ATTACH_DISPLAY_SPEC_H
#define ATTACH_DISPLAY_SPEC_H

#include "settings.h"

#define MAX_PINS	8
#define ALL_PINS	(SIGNALS * MAX_PINS + 1)
#define NAME_SIZE	64
/* A bus may be given by its path in a device tree. */
#define BUS_SIZE	256
#define NO_PIN		255
/* Room for any value, as a message may fill the glass with escaped characters. */
#define VALUE_SIZE	1024

/* @chip is empty on a backpack, and until a default chip has been chosen. */
struct pin {
	char chip[NAME_SIZE];
	unsigned int bank, line;
	bool has_bank, active_low;
	enum setting_id signal;
};

/* @none takes away a pin that a backpack's layout has. */
struct signal {
	struct pin pins[MAX_PINS];
	unsigned int count;
	bool on_backpack, none;
};

/**
 * struct display_spec - a display
 * @cols: its columns
 * @rows: its rows
 * @signals: its pins
 * @adapter: its I2C bus, by number, name, label or path; or empty for the usual one.
 *	A name may have wildcards.
 * @parent: the device that has that adapter, or empty for any
 * @address: its address there; 0 if it is not on I2C
 * @values: the other settings, each in its one spelling
 * @given: which of those it has
 * @backpack_assumed: no setting says which chip its backpack has, or how that is wired
 * @insist: attach it even to lines that are not meant for it; this is not saved
 */
struct display_spec {
	unsigned int cols, rows;
	struct signal signals[SIGNALS];
	char adapter[BUS_SIZE], parent[NAME_SIZE];
	unsigned int address;
	char values[SETTINGS][VALUE_SIZE];
	bool given[SETTINGS];
	bool backpack_assumed, insist;
};

static inline const struct pin *pins_end(const struct signal *signal)
{
	return signal->pins + signal->count;
}

static inline bool is_on(const struct display_spec *spec, enum setting_id flag)
{
	return spec->values[flag][0] == 'y';
}

/* Fills @pins with those that are on GPIO chips, in order, and then NULL. Returns @pins. */
const struct pin **gpio_pins(const struct display_spec *spec, const struct pin *pins[ALL_PINS]);
/* An index into controller_names(), or -1 if there is no such controller. */
int controller_of_spec(const struct display_spec *spec);
/* [CHIP:][BANK.]LINE[:low], into a @pin that is zero. It changes @text. */
bool parse_pin(char *text, struct pin *pin);
/* Leaves an error in @settings if it returns false. */
bool make_spec(struct display_spec *spec, struct settings *settings);
/* Returns NULL, or says which GPIO line or pin of a backpack is given twice. */
const char *find_repeated_line(const struct display_spec *spec);
/* Whether they need the same line or address. */
bool specs_overlap(const struct display_spec *one, const struct display_spec *other);

/* spec-text.c: as a file that gives the same spec, and as the driver's properties. */
void put_spec_file(const struct display_spec *spec, FILE *file);
void put_spec_properties(const struct display_spec *spec, int bus, FILE *file);
/* Calls @put for each setting before FIRST_PROPERTY that the spec needs. */
void spell_wiring(const struct display_spec *spec,
		  void (*put)(enum setting_id id, const char *value, FILE *file), FILE *file);

#endif
