// SPDX-License-Identifier: GPL-2.0-only
/* The display that a command works on. */
#include <errno.h>
#include <stdlib.h>

#include "lcmctl.h"

static struct lcm *check_opened(struct lcm *lcm)
{
	const char *name = device_option ?: getenv("LCM_DEVICE");

	if (lcm)
		return lcm;
	if (errno == ENOENT && (!name || !*name))
		errx(EXIT_FAILURE, "there is no display; 'lcmctl doctor' says why");
	if (errno == ENOENT)
		errx(EXIT_FAILURE, "there is no display '%s'; see 'lcmctl list'", name);
	if (errno == ENOTTY)
		errx(EXIT_FAILURE, "'%s' is not an lcm display", name ?: "/dev/lcm0");
	errx(EXIT_FAILURE, "cannot open %s: %m; 'lcmctl doctor' says more", name ?: "the display");
}

struct lcm *open_display(int flags)
{
	return check_opened(lcm_open(device_option, flags));
}

struct lcm *open_glass(int flags)
{
	return check_opened(lcm_open_window(device_option, flags, NULL));
}

int check(struct lcm *lcm, int result)
{
	if (result >= 0)
		return result;
	if (errno == ENODEV)
		errx(EXIT_FAILURE, "%s has been removed", lcm_path(lcm));
	if (errno == EIO)
		errx(EXIT_FAILURE, "%s does not answer; the change will show when it does",
		     lcm_path(lcm));
	err(EXIT_FAILURE, "%s", lcm_path(lcm));
}

int finish(struct lcm *lcm)
{
	check(lcm, lcm_sync(lcm));
	lcm_close(lcm);
	return EXIT_SUCCESS;
}

struct field parse_field(struct lcm *lcm, const struct field_options *options)
{
	const struct lcm_info *info = lcm_get_info(lcm);
	struct field field;
	unsigned int cols;

	field.row = parse_number("the row", options->row, 0, info->rows - 1, 0);
	field.col = parse_number("the column", options->col, 0, info->cols - 1, 0);
	field.room = info->rows - field.row;
	cols = info->cols - field.col;
	field.width = parse_number("the width", options->width, 1, cols, cols);
	return field;
}

void fill_field(struct lcm *lcm, struct field field, const uint32_t *cells, size_t count)
{
	uint32_t line[LCM_MAX_COLS];

	for (unsigned int i = 0; i < field.width; i++)
		line[i] = i < count ? cells[i] : ' ';
	check(lcm, lcm_write_cells(lcm, field.row, field.col, line, field.width));
}
