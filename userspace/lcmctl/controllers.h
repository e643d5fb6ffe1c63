/* SPDX-License-Identifier: GPL-2.0-only */
/* The controllers and their ROMs, from the driver's own tables. */
#ifndef LCMCTL_CONTROLLERS_H
#define LCMCTL_CONTROLLERS_H

#include <stdbool.h>

#define HD44780		0

/* A controller is known by its index here: its compatible with no vendor. NULL ends it. */
const char *const *controller_names(void);
const char *controller_compatible(unsigned int index);
/* By LCM_ROM_*, then NULL. */
const char *const *rom_names(void);
/* Copes with a driver that is newer than this program. */
const char *rom_name(unsigned int rom);

/**
 * struct controller - what a kind of controller allows
 * @name: for messages
 * @roms: a bit for each LCM_ROM_* that it can have
 * @wide_roms: those of them that need an 8-bit bus
 * @default_rom: LCM_ROM_*
 * @cols_on_three_rows: the most; 0 if it cannot have three
 * @has_i2c: it can be an I2C device itself
 * @has_tall_font: 5x10
 * @has_segment_order: it takes lcm,sequential-segments
 * @can_turn: it takes lcm,upside-down
 * @minds_supply: it is set up differently for 5 V
 * @has_booster: which is on unless lcm,five-volts is given
 */
struct controller {
	const char *name;
	unsigned int roms;
	unsigned int wide_roms;
	unsigned int default_rom;
	unsigned int cols_on_three_rows;
	bool has_i2c;
	bool has_tall_font;
	bool has_segment_order;
	bool can_turn;
	bool minds_supply;
	bool has_booster;
};

struct controller describe_controller(unsigned int index);

#endif
