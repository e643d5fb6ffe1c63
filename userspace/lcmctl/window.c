// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdlib.h>

#include "window.h"

bool wants_window(const struct window_options *options)
{
	return options->wanted || options->row || options->col || options->rows ||
	       options->cols || options->level || options->page || options->expire;
}

struct lcm_window parse_window(struct lcm *glass, const struct window_options *options)
{
	struct field field = parse_field(glass, &(struct field_options){
		options->row, options->col, options->cols
	});

	return (struct lcm_window){
		.row = field.row,
		.col = field.col,
		.rows = parse_number("the height", options->rows, 1, field.room, field.room),
		.cols = field.width,
		.level = parse_number("--level", options->level, 0, LCM_WINDOW_LEVEL_MAX, 0),
		.expire_ms = parse_seconds("--expire", options->expire, LCM_WINDOW_MIN_MS, 0),
		.page_ms = parse_seconds("--page", options->page, LCM_WINDOW_MIN_MS, 0),
	};
}

int check_windows(struct lcm *glass, int result)
{
	if (result < 0 && errno == ENOTTY)
		errx(EXIT_FAILURE, "the driver that is loaded is too old for windows; %s",
		     "after an upgrade, reboot");
	if (result < 0 && errno == ENOSPC)
		errx(EXIT_FAILURE, "%s has %u windows, which is the limit; see '%s'",
		     lcm_path(glass), LCM_MAX_WINDOWS, "lcmctl list --windows");
	return check(glass, result);
}

struct lcm *open_window(struct lcm *glass, const struct lcm_window *window)
{
	struct lcm *lcm = lcm_open_window(lcm_path(glass), O_RDWR, window);

	check_windows(glass, lcm ? 0 : -1);
	return lcm;
}

struct lcm *open_chosen_window(const struct window_options *options)
{
	struct lcm *glass = open_glass(O_RDWR);
	struct lcm_window window = parse_window(glass, options);
	struct lcm *lcm = open_window(glass, &window);

	lcm_close(glass);
	return lcm;
}
