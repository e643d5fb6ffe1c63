// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl notify. Each page is a window, and they expire from the top down, so nothing waits. */
#include <stdlib.h>
#include <sys/param.h>

#include "input.h"
#include "layout/draw.h"
#include "window.h"

/* A long notice leaves room for an alarm. */
#define MAX_PAGES	(LCM_MAX_WINDOWS - 4)

static struct window_options where;
static struct style_options look;
static const char *for_option, *dismiss_option;

/* At least one, so that the driver has the last word. */
static unsigned int pages_allowed(struct lcm *glass)
{
	struct lcm_window_list list;

	check_windows(glass, lcm_list_windows(glass, &list));
	return MAX(1, MIN(LCM_MAX_WINDOWS - list.count, MAX_PAGES));
}

static void post_pages(struct lcm *glass, struct lcm_window window, struct style style,
		       const struct layout *layout, unsigned int count)
{
	const struct field field = { .width = window.cols };
	unsigned int page_ms = window.expire_ms;
	struct lcm *pages[MAX_PAGES];

	if (page_ms > LCM_WINDOW_MAX_MS / count)
		errx(EXIT_USAGE, "%u pages of %s seconds would take more than a day",
		     count, for_option);

	/* The youngest is on top. It is drawn first, so that no other shows in passing. */
	for (unsigned int i = count; i--;) {
		window.expire_ms = (i + 1) * page_ms;
		pages[i] = open_window(glass, &window);
	}
	for (unsigned int i = 0; i < count; i++) {
		draw_rows(pages[i], field, style, layout, i * window.rows, window.rows);
		lcm_close(pages[i]);
	}
}

static int run_notify(int count, char **operands)
{
	struct style style = parse_style(&look);
	struct lcm *glass = open_glass(O_RDWR);
	struct lcm_window window = parse_window(glass, &where);
	unsigned int needed, shown;
	struct layout layout;
	struct input input;

	style.pad = true;
	window.expire_ms = parse_seconds("--for", for_option, LCM_WINDOW_MIN_MS, 5000);
	if (!where.level)
		window.level = LCM_WINDOW_NOTICE;

	if (dismiss_option)
		check_windows(glass, lcm_dismiss_windows(glass));
	if (dismiss_option && !count)
		return finish(glass);

	open_input(&input, count, operands, 0);
	while (await_input(&input))
		continue;
	layout = lay_out(input.text, input.size, window.cols, ALL_ROWS);
	close_input(&input);

	/* Empty lines at the end get no page, and a job that printed nothing gets no notice. */
	for (needed = layout.count; needed && !layout.rows[needed - 1].count;)
		needed--;
	needed = howmany(needed, window.rows);
	shown = MIN(needed, pages_allowed(glass));
	if (shown)
		post_pages(glass, window, style, &layout, shown);
	free_layout(&layout);

	finish(glass);
	if (shown < needed)
		errx(EXIT_FAILURE, "only %u of the %u pages have a window and will show; %s",
		     shown, needed, "for all, use 'lcmctl run -l 200 lcmctl print --page 5'");
	return EXIT_SUCCESS;
}

const struct command notify_command = {
	.name = "notify",
	.operands = "[TEXT...]",
	.summary = "show a notice over everything else for a while",
	.details = "With no TEXT, read standard input; if that is empty, show nothing. It returns\n"
		   "at once, and what the notice covers comes back afterwards, up to date. At\n"
		   "level 200 or above it wakes a sleeping display.\n\n"
		   "The text is laid out as by 'print --wrap', and a long notice turns its own\n"
		   "pages. Each page takes a window. If there are more than 12, or than the free\n"
		   "windows, the first ones show and the exit status is 1.\n\n"
		   "--dismiss ends every window whose program has gone, and with no TEXT it does\n"
		   "nothing more.",
	.max_operands = ANY_NUMBER,
	.options = {
		{ "for", 't', "SECONDS", &for_option, "how long each page shows (default 5)" },
		TOP_OPTION(&where.row),
		LEFT_OPTION(&where.col),
		ROWS_OPTION(&where.rows),
		COLS_OPTION(&where.cols),
		LEVEL_OPTION(&where.level, "200"),
		ALIGN_OPTION(&look.align),
		BLINK_OPTION(&look.blink),
		{ "dismiss", 0, NULL, &dismiss_option, "first end the notices that are up" },
	},
	.run = run_notify,
};
