// SPDX-License-Identifier: GPL-2.0-only
/* Test patterns, for the faults that only the person looking at the glass can see. */
#include <string.h>

#include "controllers.h"
#include "module.h"
#include "patterns.h"
#include "pictures/rom-dots.h"
#include "pictures/snapshot.h"

#define RAW(code)	(LCM_RAW_BASE + (code))

const uint8_t telling_codes[] = { 0xb1, 0xe0, 0x7e };

static uint32_t contrast_cell(const struct lcm_info *info, unsigned int row, unsigned int col)
{
	return (row + col) % 2 ? ' ' : FULL_BLOCK;
}

static uint32_t geometry_cell(const struct lcm_info *info, unsigned int row, unsigned int col)
{
	return !col ? 'A' + row : col == info->cols - 1 ? 'a' + row : '0' + (col + 1) % 10;
}

/* '0' is 0x30: each of the next four sets one bit more, and the rest walk the upper nibble. */
static uint32_t data_cell(const struct lcm_info *info, unsigned int row, unsigned int col)
{
	static const char walk[] = "01248@P`";

	return !row && col < strlen(walk) ? RAW(walk[col]) : ' ';
}

static uint32_t rom_cell(const struct lcm_info *info, unsigned int row, unsigned int col)
{
	return !row && col < ARRAY_SIZE(telling_codes) ? RAW(telling_codes[col]) : ' ';
}

static void explain_contrast(const struct lcm_info *info, const struct module *module)
{
	printf("  All faint or all dark: %s.\n",
	       info->capabilities & LCM_CAP_CONTRAST ? "try 'lcmctl contrast' from 0 to 255" :
						       "turn the potentiometer on pin 3");
	if (describe_controller(module->controller).minds_supply)
		puts("    Check that lcm,five-volts is set on 5 V, and only then.");
	puts("  One row of solid blocks: the module has power and gets no instructions.");
	if (module->backpack)
		puts("    The backpack's pins are not as described: try another lcm,layout.");
	else
		puts("    Check E, RS, that R/W is low, and the order of the data lines.");
}

static void explain_geometry(const struct lcm_info *info, const struct module *module)
{
	puts("  Each row runs from a capital to its small letter, edge to edge.\n"
	     "  Cut off, short, or lower rows shifted: lcm,cols or lcm,rows is wrong.\n"
	     "  Rows out of order: set lcm,row-offsets.");
	if (info->rows == 1)
		puts("  Right half blank: set lcm,split-row.");
	if (info->rows == 4 && module->controller == HD44780)
		puts("  A 20x4 with blank rows may have a KS0073 or a US2066 controller.");
}

static void explain_data(const struct lcm_info *info, const struct module *module)
{
	unsigned int first = info->bus_width == 8 ? 0 : 4;

	if (module->on_i2c && !module->backpack) {
		puts("  Letters lost: the I2C clock is faster than lcm,i2c-clock-hz says.");
		return;
	}
	printf("  1, 2, 4 and 8 stand for DB%u to DB%u. Two change places: they are swapped.\n",
	       first, first + 3);
	puts("  One shows as 0: that line is stuck low.\n"
	     "  Garbage or nothing: a swap has spoilt the instructions too, as most do.");
	if (module->backpack)
		puts("    Try another lcm,layout.");
	else if (module->controller == HD44780)
		puts("    Run: sudo lcmctl doctor --find-order");
}

static void explain_rom(const struct lcm_info *info, const struct module *module)
{
	unsigned int roms = describe_controller(module->controller).roms | 1 << info->rom;

	for (unsigned int rom = 0; rom_names()[rom]; rom++) {
		if (!(roms & 1 << rom) || rom == LCM_ROM_COMMON)
			continue;
		fputs("  ", stdout);
		for (size_t i = 0; i < ARRAY_SIZE(telling_codes); i++)
			put_utf8(rom_char(rom, telling_codes[i]) ?: MEDIUM_SHADE, stdout);
		printf(" means lcm,rom = \"%s\"%s\n", rom_name(rom),
		       rom == info->rom ? ", as it is now" : "");
	}
	if (roms & 1 << LCM_ROM_COMMON)
		printf("  Anything else means lcm,rom = \"common\"%s\n",
		       info->rom == LCM_ROM_COMMON ? ", as it is now" : "");
}

const char *const pattern_names[] = { "contrast", "geometry", "data", "rom", NULL };

static const struct {
	uint32_t (*cell)(const struct lcm_info *info, unsigned int row, unsigned int col);
	void (*explain)(const struct lcm_info *info, const struct module *module);
} patterns[] = {
	{ contrast_cell, explain_contrast },
	{ geometry_cell, explain_geometry },
	{ data_cell, explain_data },
	{ rom_cell, explain_rom },
};

void draw_pattern(struct lcm *lcm, unsigned int pattern)
{
	const struct lcm_info *info = lcm_get_info(lcm);
	struct module module = describe_module(lcm);
	struct snapshot snapshot;

	check(lcm, lcm_set_shift(lcm, 0));
	check(lcm, lcm_set_display(lcm, 1));
	if (!lcm_get_backlight(lcm))
		check(lcm, lcm_set_backlight(lcm, LCM_LEVEL_MAX));
	for (unsigned int row = 0; row < info->rows; row++) {
		uint32_t cells[LCM_MAX_COLS];

		for (unsigned int col = 0; col < info->cols; col++)
			cells[col] = patterns[pattern].cell(info, row, col);
		check(lcm, lcm_write_cells(lcm, row, 0, cells, info->cols));
	}
	/* A fault is reported at the end, once the screen is back. */
	lcm_sync(lcm);

	printf("\nThe %s pattern on %s should look like this:\n", pattern_names[pattern],
	       lcm_path(lcm));
	take_snapshot(lcm, &snapshot);
	print_snapshot(&snapshot);
	patterns[pattern].explain(info, &module);
	fflush(stdout);
}

void tour_patterns(struct lcm *lcm, unsigned int interval)
{
	const struct lcm_info *info = lcm_get_info(lcm);
	int shift = check(lcm, lcm_get_shift(lcm)), display = check(lcm, lcm_get_display(lcm));
	bool dark = !lcm_get_backlight(lcm);
	uint32_t saved[LCM_MAX_ROWS][LCM_MAX_COLS];

	for (unsigned int row = 0; row < info->rows; row++)
		check(lcm, lcm_read_cells(lcm, row, 0, saved[row], info->cols));

	catch_interrupts();
	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		draw_pattern(lcm, i);
		if (interval ? !pause_ms(interval) : read_answer("Press Enter to go on. ") == EOF)
			break;
	}

	for (unsigned int row = 0; row < info->rows; row++)
		check(lcm, lcm_write_cells(lcm, row, 0, saved[row], info->cols));
	check(lcm, lcm_set_shift(lcm, shift));
	check(lcm, lcm_set_display(lcm, display));
	if (dark)
		check(lcm, lcm_set_backlight(lcm, 0));
	check(lcm, lcm_sync(lcm));
}
