// SPDX-License-Identifier: GPL-2.0-only
/* A snapshot from the "state" file of lcm-sim. Like the simulator, it assumes ROM A00. */
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rom-dots.h"
#include "simulated.h"

#define DEBUGFS		"/sys/kernel/debug"
#define CGRAM_SIZE	64
#define CGRAM_STRIDE	8
#define TALL_HEIGHT	11
#define ROWS_OF_UPPER	2
#define BACKLIGHT_PIN	0x1000
#define GREEN_PIN	0x4000

char *find_simulator(const char *name)
{
	char *pattern = format(DEBUGFS "/lcm-sim/%s", name ?: "*"), *folder;
	glob_t found;

	if (access(DEBUGFS "/lcm-sim", X_OK) && errno == EACCES)
		errx(EXIT_FAILURE, "only root can see the simulator; try sudo");
	if (glob(pattern, 0, NULL, &found))
		errx(EXIT_FAILURE, "there is no simulated module at %s; see 'modinfo lcm-sim'",
		     pattern);
	folder = format("%s", found.gl_pathv[0]);
	globfree(&found);
	free(pattern);
	return folder;
}

/* What follows @key on the first of its lines in @state. */
static const char *value_of(const char *state, const char *key)
{
	char *start = format("\n%s ", key);
	const char *line = strstr(state, start);

	free(start);
	if (!line)
		errx(EXIT_FAILURE, "the simulator gives no '%s': is it of another version?", key);
	return line + strlen(key) + 2;
}

static int number_of(const char *state, const char *key)
{
	return atoi(value_of(state, key));
}

static void read_hex(const char *text, uint8_t *bytes, size_t count)
{
	if (strspn(text, "0123456789abcdef") < 2 * count)
		errx(EXIT_FAILURE, "the simulator's state is cut short");
	for (size_t i = 0; i < count; i++, text += 2)
		bytes[i] = strtoul((char []){ text[0], text[1], '\0' }, NULL, 16);
}

/* @controller is where the lines about this row's controller start. */
static void draw_row(struct snapshot *snapshot, unsigned int row, const uint8_t *codes,
		     const char *controller)
{
	unsigned int height = snapshot->info.glyph_height;
	unsigned int slot_mask = height == TALL_HEIGHT ? 6 : 7;
	int glyph_codes = number_of(controller, "glyph_codes");
	int cursor_row = number_of(controller, "cursor_row");
	int cursor_col = number_of(controller, "cursor_col");
	unsigned int style = (number_of(controller, "cursor") ? LCM_STYLE_UNDERLINE : 0) |
			     (number_of(controller, "blink") ? LCM_STYLE_BLINK : 0);
	uint8_t cgram[CGRAM_SIZE];

	read_hex(value_of(controller, "cgram"), cgram, sizeof(cgram));
	for (unsigned int col = 0; col < snapshot->info.cols; col++) {
		uint8_t *dots = snapshot->dots[row][col], code = codes[col];

		snapshot->chars[row][col] = rom_char(LCM_ROM_A00, code) ?: MEDIUM_SHADE;
		if (code < glyph_codes)
			memcpy(dots, cgram + (code & slot_mask) * CGRAM_STRIDE, height);
		else
			rom_dots(LCM_ROM_A00, code, height, dots);
		if ((int)row == cursor_row && (int)col == cursor_col)
			draw_cursor(dots, height, style);
	}
}

static void read_lights(struct snapshot *snapshot, const char *state)
{
	int driven = number_of(state, "driven");
	uint32_t color = (number_of(state, "backlight") ? 0xff0000 : 0) |
			 (number_of(state, "green") ? 0xff00 : 0) |
			 (number_of(state, "blue") ? 0xff : 0);
	/* A module whose backlight pin nothing drives stands for one that is always lit. */
	bool wired = driven & BACKLIGHT_PIN || number_of(state, "backlight_period") ||
		     strstr(state, "\nport ");

	if (color || !wired || number_of(state, "backlight_duty"))
		snapshot->backlight = LCM_LEVEL_MAX;
	/* A plain backlight is on red's pin, so red counts only if green's is driven too. */
	if (color & 0xffff || driven & GREEN_PIN)
		snapshot->color = color;
}

void take_simulated_snapshot(const char *folder, struct snapshot *snapshot)
{
	char *state = read_file(folder, "state", NULL);
	uint8_t codes[LCM_MAX_ROWS * LCM_MAX_COLS];
	struct lcm_info *info = &snapshot->info;
	const char *upper, *lower;

	if (!state)
		err(EXIT_FAILURE, "%s", folder);
	memset(snapshot, 0, sizeof(*snapshot));
	info->rows = number_of(state, "rows");
	info->cols = number_of(state, "cols");
	if (info->rows > LCM_MAX_ROWS || info->cols > LCM_MAX_COLS)
		errx(EXIT_FAILURE, "a %ux%u is too large to draw", info->cols, info->rows);

	upper = value_of(state, "controller");
	lower = number_of(state, "controllers") > 1 ? value_of(upper, "controller") : upper;
	info->glyph_height = number_of(upper, "tall_font") ? TALL_HEIGHT : CGRAM_STRIDE;
	snapshot->picture.display_on = number_of(upper, "display");
	read_lights(snapshot, state);
	read_hex(value_of(state, "glass"), codes, info->rows * info->cols);
	for (unsigned int row = 0; row < info->rows; row++)
		draw_row(snapshot, row, codes + row * info->cols,
			 row < ROWS_OF_UPPER ? upper : lower);
	free(state);
}
