// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "controllers.h"
#include "layouts.h"
#include "overlay.h"

#define CELLS_PER_CONTROLLER	80
#define PORT_PINS		8

static const char *value_of(const struct display_spec *spec, enum setting_id id)
{
	return spec->given[id] ? spec->values[id] : NULL;
}

static void refuse_wrong_counts(const struct display_spec *spec)
{
	static const unsigned int counts[SIGNALS][2] = {
		[SET_DATA] = { 4, 8 }, [SET_RS] = { 1, 1 }, [SET_ENABLE] = { 1, 2 },
		[SET_RW] = { 1, 1 }, [SET_BACKLIGHT] = { 1, 3 },
	};

	for (int id = 0; id < SIGNALS; id++) {
		unsigned int count = spec->signals[id].count;

		if (count > 1 && counts[id][1] == 1)
			errx(EXIT_USAGE, "--%s takes one pin, not %u", setting_table[id].name,
			     count);
		if (count && count != counts[id][0] && count != counts[id][1])
			errx(EXIT_USAGE, "--%s takes %u or %u pins, not %u", setting_table[id].name,
			     counts[id][0], counts[id][1], count);
	}
}

/* Returns whether R/W is wired. */
static bool refuse_wrong_backpack(const struct display_spec *spec)
{
	unsigned int layout = parse_choice("--layout", value_of(spec, SET_LAYOUT),
					   layout_names(), 0);
	const struct signal *rw = &spec->signals[SET_RW];
	const char *chip = spec->values[SET_BACKPACK];
	unsigned int pins = strcmp(chip, "mcp23017") ? PORT_PINS : 2 * PORT_PINS, ports = 0;

	while (!spec->given[SET_LAYOUT] && strcmp(layout_chip(layout), chip))
		layout++;
	if (strcmp(layout_chip(layout), chip))
		errx(EXIT_USAGE, "the layout %s is for --backpack %s", layout_names()[layout],
		     layout_chip(layout));

	for (int id = 0; id < SIGNALS; id++) {
		const struct signal *signal = &spec->signals[id];

		for (unsigned int i = 0; i < signal->count && signal->on_backpack; i++) {
			if (signal->pins[i].line >= pins)
				errx(EXIT_USAGE, "an expander's pin must be from 0 to %u, not '%u'",
				     pins - 1, signal->pins[i].line);
			if (id != SET_BACKLIGHT)
				ports |= 1 << signal->pins[i].line / PORT_PINS;
		}
	}
	if (spec->signals[SET_DATA].count > 4)
		errx(EXIT_USAGE, "a backpack has four data pins, DB4 to DB7");
	if (ports == 3)
		errx(EXIT_USAGE, "--data, --rs, --rw and --enable must share a port: 0-7 or 8-15");
	return rw->count || (!rw->none && layout_has_rw(layout));
}

static void refuse_wrong_wiring(const struct display_spec *spec,
				const struct controller *controller)
{
	const char *repeated = find_repeated_line(spec);
	bool own_i2c = spec->address && !spec->given[SET_BACKPACK];
	bool has_rw = spec->signals[SET_RW].count;

	refuse_wrong_counts(spec);
	if (repeated)
		errx(EXIT_USAGE, "%s", repeated);
	if (spec->given[SET_BACKPACK])
		has_rw = refuse_wrong_backpack(spec);
	if (own_i2c && !controller->has_i2c)
		errx(EXIT_USAGE, "the %s has no I2C of its own", controller->name);
	if (is_on(spec, SET_READ_BACK) && own_i2c)
		errx(EXIT_USAGE, "--read-back does not work on a controller's own I2C");
	if (is_on(spec, SET_READ_BACK) && !has_rw)
		errx(EXIT_USAGE, "--read-back needs --rw");
}

static void refuse_wrong_size(const struct display_spec *spec, const struct controller *controller)
{
	bool dual = spec->signals[SET_ENABLE].count == 2, split = is_on(spec, SET_SPLIT_ROW);
	unsigned int cols = spec->cols, rows = spec->rows;

	if (!cols || cols > LCM_MAX_COLS || !rows || rows > LCM_MAX_ROWS)
		errx(EXIT_USAGE, "--size must be 1 to %d columns by 1 to %d rows, not %ux%u",
		     LCM_MAX_COLS, LCM_MAX_ROWS, cols, rows);
	if (rows == 3 && !controller->cols_on_three_rows)
		errx(EXIT_USAGE, "the %s has 1, 2 or 4 rows; see --controller", controller->name);
	if (rows == 3 && cols > controller->cols_on_three_rows)
		errx(EXIT_USAGE, "on three rows the %s has at most %u columns", controller->name,
		     controller->cols_on_three_rows);
	if (rows > 2 && cols * 4 > CELLS_PER_CONTROLLER && !dual)
		errx(EXIT_USAGE, "a %ux%u has two controllers: give --enable two pins", cols, rows);
	if (dual && rows != 4)
		errx(EXIT_USAGE, "two --enable pins are for a module of four rows");
	if (split && (rows != 1 || cols % 2))
		errx(EXIT_USAGE, "--split-row is for one row of an even number of columns");
	if (is_on(spec, SET_TALL_FONT) && (rows != 1 || split))
		errx(EXIT_USAGE, "--font-5x10 is for one row that is not split");
}

static void refuse_what_the_controller_lacks(const struct display_spec *spec,
					     const struct controller *controller)
{
	unsigned int rom = parse_choice("--rom", value_of(spec, SET_ROM), rom_names(),
					controller->default_rom);

	if (!(controller->roms & 1 << rom))
		errx(EXIT_USAGE, "the %s has no ROM %s; its usual one is %s", controller->name,
		     rom_name(rom), rom_name(controller->default_rom));
	if (controller->wide_roms & 1 << rom && spec->signals[SET_DATA].count != 8)
		errx(EXIT_USAGE, "ROM %s needs eight --data pins", rom_name(rom));
	if (is_on(spec, SET_TALL_FONT) && !controller->has_tall_font)
		errx(EXIT_USAGE, "the %s has no 5x10 font", controller->name);
	if (is_on(spec, SET_FIVE_VOLTS) && !controller->minds_supply)
		errx(EXIT_USAGE, "the %s needs no --five-volts", controller->name);
	if (is_on(spec, SET_SEGMENTS) && !controller->has_segment_order)
		errx(EXIT_USAGE, "the %s needs no --sequential-segments", controller->name);
	if (is_on(spec, SET_UPSIDE_DOWN) && !controller->can_turn)
		errx(EXIT_USAGE, "the %s cannot be turned --upside-down", controller->name);
}

void refuse_impossible(const struct display_spec *spec)
{
	static const char *const news[] = { "text", "bell", NULL };
	unsigned int kind = parse_choice("--controller", value_of(spec, SET_CONTROLLER),
					 controller_names(), HD44780);
	struct controller controller = describe_controller(kind);

	parse_number("--glyph-slots", value_of(spec, SET_GLYPH_SLOTS), 0, LCM_MAX_GLYPHS, 0);
	parse_number("--i2c-clock", value_of(spec, SET_I2C_CLOCK), 1000, 3400000, 0);
	parse_choice("--backlight-chip", value_of(spec, SET_LIGHT_CHIP), light_chip_names(), 0);
	parse_choice("--wake-on", value_of(spec, SET_WAKE_ON), news, 0);
	refuse_wrong_wiring(spec, &controller);
	refuse_wrong_size(spec, &controller);
	refuse_what_the_controller_lacks(spec, &controller);
}
