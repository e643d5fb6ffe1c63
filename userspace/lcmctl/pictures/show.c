// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl show and watch. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "source.h"
#include "terminal.h"

#define DOTS_OPTION	{ "dots", 0, NULL, &dots_option, "draw every dot, in Braille patterns" }
#define LIT_OPTION	{ "lit", 0, NULL, &lit_option, "draw them in colour, like a lit module" }

static const char *dots_option, *lit_option, *simulator_option;
static const char *top_option, *interval_option, *count_option;

static void print_cell(const struct snapshot *snapshot, unsigned int row, unsigned int col)
{
	const struct lcm_picture *picture = &snapshot->picture;
	uint32_t attributes = snapshot->attributes.cells[row][col];

	if (row == picture->cursor_row && col == picture->cursor_col && picture->cursor_style) {
		if (picture->cursor_style & LCM_STYLE_BLINK)
			attributes ^= LCM_ATTR_REVERSE;
		else
			attributes |= LCM_ATTR_UNDERLINE;
	}
	if (attributes && (!picture->display_on || !isatty(STDOUT_FILENO)))
		attributes = 0;

	printf("%s%s%s", attributes & LCM_ATTR_UNDERLINE ? "\033[4m" : "",
	       attributes & LCM_ATTR_BLINK ? "\033[5m" : "",
	       attributes & LCM_ATTR_REVERSE ? "\033[7m" : "");
	put_utf8(snapshot->chars[row][col], stdout);
	if (attributes)
		fputs("\033[m", stdout);
}

static void print_edge(const char *left, unsigned int width, const char *right)
{
	fputs(left, stdout);
	while (width--)
		fputs("─", stdout);
	fputs(right, stdout);
}

/* Returns the number of lines printed. */
static unsigned int print_frame(const struct snapshot *snapshot, const char *line_end)
{
	unsigned int width = snapshot->info.cols, height = snapshot->info.rows;

	if (lit_option)
		return print_lit(snapshot, line_end);
	if (dots_option) {
		width = (snapshot_width(snapshot) + BRAILLE_WIDTH - 1) / BRAILLE_WIDTH;
		height = (snapshot_height(snapshot) + BRAILLE_HEIGHT - 1) / BRAILLE_HEIGHT;
	}

	print_edge("┌", width, "┐");
	fputs(line_end, stdout);
	for (unsigned int y = 0; y < height; y++) {
		fputs("│", stdout);
		for (unsigned int x = 0; x < width; x++) {
			if (dots_option)
				put_utf8(braille(snapshot, x * BRAILLE_WIDTH, y * BRAILLE_HEIGHT),
					 stdout);
			else
				print_cell(snapshot, y, x);
		}
		printf("│%s", line_end);
	}
	print_edge("└", width, "┘");
	printf("%s%s%s", snapshot->picture.display_on ? "" : " display off",
	       snapshot->backlight ? "" : " backlight off", line_end);
	return height + 2;
}

void print_snapshot(const struct snapshot *snapshot)
{
	print_frame(snapshot, "\n");
}

static int run_show(int count, char **operands)
{
	struct source source = open_source(simulator_option);
	struct snapshot snapshot;

	look(source, &snapshot);
	print_snapshot(&snapshot);
	close_source(source);
	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.summary = "show the screen in the terminal",
	.details = "It draws what the driver is sending, windows included, and does not read the\n"
		   "module. Without --dots or --lit, a glyph of your own is a shaded cell.",
	.options = { DOTS_OPTION, LIT_OPTION, SOURCE_OPTION(&simulator_option) },
	.run = run_show,
};

static void replace_frame(const struct snapshot *snapshot)
{
	static unsigned int lines;

	if (top_option) {
		/* The CR is for a shell that has put the terminal in raw mode. */
		fputs("\0337\033[H", stdout);
		print_frame(snapshot, "\033[K\r\n");
		fputs("\0338", stdout);
	} else if (isatty(STDOUT_FILENO)) {
		if (lines)
			printf("\r\033[%uA", lines);
		lines = print_frame(snapshot, "\033[K\n");
	} else {
		print_snapshot(snapshot);
	}
}

static int run_watch(int count, char **operands)
{
	unsigned int interval = parse_number("--interval", interval_option, 1, 60000, 50);
	unsigned int limit = parse_number("--count", count_option, 1, INT_MAX, 0), frames = 0;
	struct source source = open_source(simulator_option);
	struct snapshot shown = {}, now;
	static char buffer[0x20000];

	/* One write a frame, so that nobody else's output lands inside it. */
	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	do {
		look(source, &now);
		if (!memcmp(&now, &shown, sizeof(now)))
			continue;
		memcpy(&shown, &now, sizeof(now));
		replace_frame(&shown);
		if (fflush(stdout) || ++frames == limit)
			break;
	} while (!usleep(interval * 1000));
	close_source(source);
	return EXIT_SUCCESS;
}

const struct command watch_command = {
	.name = "watch",
	.summary = "show the screen, and again whenever it changes",
	.options = {
		DOTS_OPTION, LIT_OPTION, SOURCE_OPTION(&simulator_option),
		{ "top", 't', NULL, &top_option, "draw at the terminal's top, keeping its cursor" },
		{ "interval", 'i', "MS", &interval_option, "how often to look (default 50)" },
		{ "count", 'n', "N", &count_option, "stop after N pictures (default: never)" },
	},
	.run = run_watch,
};
