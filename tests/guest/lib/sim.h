/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A test's view of a simulated module, named by its device-tree node. A call
 * that cannot reach the simulator says why and aborts, which fails the test.
 * drivers/lcm-sim/README.md explains the fields and the commands.
 */
#ifndef TESTS_SIM_H
#define TESTS_SIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SIM_MAX_ROWS	4
#define SIM_MAX_COLS	80
#define SIM_WARM_STATES	18
#define SIM_TRACE_SIZE	4096

enum sim_line {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E,
	SIM_E2,
	SIM_BACKLIGHT,
	SIM_VDD,
	SIM_GREEN,
	SIM_BLUE,
	SIM_LINES
};

struct sim_controller {
	int eight_bit, two_line, tall_font;
	int pending_nibble;		/* -1 between bytes */
	int display, cursor, blink;
	int increment, shift_on_write;
	int shift;			/* steps to the left */
	int address, in_cgram;
	int cursor_row, cursor_col;	/* from 0; -1 unless it shows on the glass */
	int lines, garbled;
	int glyph_codes;		/* the codes below this show CGRAM */
	int table;			/* 0 unless it is in an extended table */
	int font_table, graphic, panel_power;
	int contrast, brightness;
	int booster, follower, follower_ratio, bias;
	int shift_lines, oled_tuning, oddities;
	uint8_t ddram[128];
	uint8_t cgram[64];
};

struct sim_state {
	int oscillator_khz;
	int rows, cols, controllers;
	int powered, plugged;
	int backlight, green, blue;	/* with three lines, the first is red */
	int red_level, green_level, blue_level;	/* of a backlight chip: 0 to 255, or -1 */
	int contrast_duty, contrast_period, backlight_duty, backlight_period;
	int pins, driven;		/* one bit for each enum sim_line */
	int fault_waiting;
	int port, port_driven, iocon;	/* of the expander; one bit for each of its pins */
	/* The codes that show, each row ending in a NUL; spaces where it is dark. */
	char glass[SIM_MAX_ROWS][SIM_MAX_COLS + 1];
	struct sim_controller controller[2];
};

struct sim_counters {
	uint64_t violations;
	uint64_t cycle, pulse, address_setup, address_hold, data_setup, data_hold, read_delay;
	uint64_t busy, power_on, power_off, unpowered, contention;
	uint64_t stale_read, no_such_address, font_table, forbidden;

	uint64_t gpio_calls, sets_on_inputs, unguarded_calls, pulses;
	uint64_t executed;		/* all of the next group but status reads */

	uint64_t no_ops, clears, homes, entry_modes, display_ons, display_offs;
	uint64_t cursor_shifts, display_shifts, oled_modes, function_sets;
	uint64_t cgram_addresses, ddram_addresses, ddram_writes, cgram_writes;
	uint64_t extended_instructions, parameters, data_reads, status_reads;

	uint64_t backlight_edges, rw_rises, cursor_moves, power_ons, faults;
	uint64_t wrong_line_mode_ns;
	uint64_t i2c_transactions, i2c_bytes, i2c_longest, i2c_naks, i2c_ns, i2c_timeouts;
	uint64_t light_writes, relay_clicks;
	uint64_t stray_cells, wrong_shift_ns;	/* since the command "watch" */
	uint64_t changed_at, fault_at;	/* on the clock of sim_now() */
};

struct sim_trace_entry {
	uint64_t time;
	int controller;
	bool rs, read;
	uint8_t byte;
};

struct sim_state sim_state(const char *sim);
struct sim_counters sim_counters(const char *sim);

/* One counter by its name. */
uint64_t sim_counter(const char *sim, const char *name);

/* The total, after printing the log as TAP comments if it is not 0. */
uint64_t sim_violations(const char *sim);

/* Fill @entries, oldest first, with what ran since the counters were cleared. */
size_t sim_trace(const char *sim, struct sim_trace_entry *entries, size_t max);

/* The codes in one row without trailing spaces; valid until the next call. */
const char *sim_row(const char *sim, int row);

/* All rows like that, joined by '\n', without trailing empty rows. */
const char *sim_text(const char *sim);

/* The dots of the glyph in a cell, top row first, or NULL if it shows a ROM code. */
const uint8_t *sim_glyph_at(const struct sim_state *state, int row, int col);

void sim_control(const char *sim, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Like sim_control(), but return 0 or a negative errno. */
int sim_try_control(const char *sim, const char *command);

/* The whole of one debugfs file, for the caller to free. */
char *sim_read(const char *sim, const char *file);

/* Print one debugfs file as TAP comments. */
void sim_print(const char *sim, const char *file);

/* Open the module's I2C bus through i2c-dev, with @address chosen even if a driver has it. */
int sim_i2c_open(const char *sim, int address);

/* CLOCK_MONOTONIC in nanoseconds. */
uint64_t sim_now(void);

#endif
