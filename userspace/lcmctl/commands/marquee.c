// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl marquee. It rewrites cells, because the controller's own shift moves every row. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "input.h"
#include "layout/layout.h"
#include "window.h"

/* Blanks between the end of the text and its next start. */
#define GAP	3

static struct field_options place;
static struct window_options where;
static const char *interval_option, *count_option, *follow_option, *rows_option;
static const char *if_long_option, *pause_option;

struct banner {
	struct cells text;
	size_t period;
	/* Steps since the text last changed, and the cell at the left edge. */
	unsigned long long steps;
	size_t first;
	/* Until its next step. */
	unsigned int wait_ms;
};

struct marquee {
	struct lcm *lcm;
	struct field field;
	unsigned int rows, interval_ms, pause_ms, rounds;
	struct banner banners[LCM_MAX_ROWS];
	struct input input;
};

static bool same_cells(struct cells a, struct cells b)
{
	return a.count == b.count && !memcmp(a.at, b.at, a.count * sizeof(*a.at));
}

static void set_wait(const struct marquee *marquee, struct banner *banner)
{
	banner->wait_ms = marquee->interval_ms + (banner->first ? 0 : marquee->pause_ms);
}

static void set_text(struct marquee *marquee, struct banner *banner, const char *bytes,
		     size_t size)
{
	struct cells text = to_cells(bytes, size), old = banner->text;

	banner->text = text;
	/* A player that is polled says the same again and again. */
	if (!old.at || !same_cells(old, text)) {
		banner->period = MAX(text.count + GAP, marquee->field.width);
		banner->steps = 0;
		/* Text that only grows scrolls on. */
		if (follow_option || !old.at) {
			banner->first = 0;
			set_wait(marquee, banner);
		}
	}
	free(old.at);
}

/* A line for each row, and all that is left for the last. */
static void share_text(struct marquee *marquee)
{
	const char *text = marquee->input.text;
	size_t size = marquee->input.size, start = 0, next;

	while (size && (text[size - 1] == '\n' || text[size - 1] == '\r'))
		size--;
	for (unsigned int row = 0; row < marquee->rows; row++, start = next) {
		size_t length = find_line(text, size, start, &next);

		set_text(marquee, &marquee->banners[row], text + start,
			 row + 1 < marquee->rows ? length : size - start);
	}
}

static bool stands_still(const struct marquee *marquee, const struct banner *banner)
{
	return if_long_option && banner->text.count <= marquee->field.width;
}

static void draw(const struct marquee *marquee, bool from_start)
{
	struct field field = marquee->field;

	for (unsigned int row = 0; row < marquee->rows; row++, field.row++) {
		const struct banner *banner = &marquee->banners[row];
		size_t first = from_start || stands_still(marquee, banner) ? 0 : banner->first;
		uint32_t cells[LCM_MAX_COLS];

		for (unsigned int i = 0; i < field.width; i++) {
			size_t index = (first + i) % banner->period;

			cells[i] = index < banner->text.count ? banner->text.at[index] : ' ';
		}
		fill_field(marquee->lcm, field, cells, field.width);
	}
}

/* Text that stands still counts its rounds too, so that it shows for as long. */
static bool counts_rounds(const struct marquee *marquee)
{
	return marquee->rounds && marquee->input.ended;
}

static bool is_done(const struct marquee *marquee)
{
	for (unsigned int row = 0; row < marquee->rows; row++)
		if (marquee->banners[row].steps / marquee->banners[row].period < marquee->rounds)
			return false;
	return counts_rounds(marquee);
}

/* Waits until a row may have to change, and moves those that are due. False if interrupted. */
static bool advance(struct marquee *marquee)
{
	struct banner *banners = marquee->banners, *end = banners + marquee->rows;
	/* New text is looked for at each interval, during a pause too. */
	unsigned int ms = marquee->interval_ms;
	bool idle = !counts_rounds(marquee);

	for (struct banner *banner = banners; banner < end; banner++) {
		ms = MIN(ms, banner->wait_ms);
		idle &= stands_still(marquee, banner);
	}
	if (idle)
		return pause_idle(!marquee->input.ended);
	if (!pause_ms(ms))
		return false;

	for (struct banner *banner = banners; banner < end; banner++) {
		banner->wait_ms -= ms;
		if (banner->wait_ms)
			continue;
		banner->first = (banner->first + 1) % banner->period;
		banner->steps++;
		set_wait(marquee, banner);
	}
	return true;
}

static void open_rows(struct marquee *marquee)
{
	if (wants_window(&where)) {
		where.row = place.row;
		where.col = place.col;
		where.cols = place.width;
		where.rows = rows_option ?: "1";
		place = (struct field_options){};
		marquee->lcm = open_chosen_window(&where);
	} else {
		marquee->lcm = open_display(O_RDWR);
	}
	marquee->field = parse_field(marquee->lcm, &place);
	marquee->rows = parse_number("the height", rows_option, 1, marquee->field.room, 1);
}

static int run_marquee(int count, char **operands)
{
	struct marquee marquee = {
		.interval_ms = parse_number("--interval", interval_option, 1, 60000, 300),
		.pause_ms = parse_number("--pause", pause_option, 0, 600000, 0),
		.rounds = parse_number("--count", count_option, 1, INT_MAX, 0),
	};
	char *text;

	open_rows(&marquee);
	text = gather_text(count, operands, count == (int)marquee.rows ? '\n' : ' ');
	open_input(&marquee.input, !!count, &text, follow_option ? marquee.rows : 0);
	free(text);
	share_text(&marquee);

	catch_interrupts();
	do {
		if (read_input(&marquee.input, false))
			share_text(&marquee);
		if (is_done(&marquee))
			break;
		draw(&marquee, false);
	} while (advance(&marquee));

	draw(&marquee, true);
	for (unsigned int row = 0; row < marquee.rows; row++)
		free(marquee.banners[row].text.at);
	close_input(&marquee.input);
	return finish(marquee.lcm);
}

const struct command marquee_command = {
	.name = "marquee",
	.operands = "[TEXT...]",
	.summary = "scroll text through a row, or through several",
	.details = "With no TEXT, read standard input as it arrives. The other rows and the\n"
		   "cursor stay as they are. When it stops, the start of the text shows.\n"
		   "Colour sequences are dropped. With --follow, a line that repeats scrolls on\n"
		   "undisturbed.\n\n"
		   "With --rows N, each of N lines or operands scrolls in its own row. So for a\n"
		   "player that prints two lines for each song:\n\n"
		   "  player | lcmctl marquee --rows 2 --follow --if-long --pause 1500\n\n"
		   "--level and --page are as for run, and imply --window.",
	.max_operands = ANY_NUMBER,
	.options = {
		ROW_OPTION(&place.row),
		COL_OPTION(&place.col),
		WIDTH_OPTION(&place.width),
		{ "interval", 'i', "MS", &interval_option, "the time of a step (default 300)" },
		{ "count", 'n', "N", &count_option, "stop after N rounds (default: never)" },
		{ "follow", 'f', NULL, &follow_option, "let each new line replace the oldest" },
		{ "rows", 0, "N", &rows_option, "give each of N lines a row (default 1)" },
		{ "if-long", 0, NULL, &if_long_option, "leave text that fits standing still" },
		{ "pause", 0, "MS", &pause_option, "rest at the start of each round" },
		WINDOW_OPTION(&where.wanted),
		LEVEL_OPTION(&where.level, "0"),
		PAGE_OPTION(&where.page),
	},
	.run = run_marquee,
};
