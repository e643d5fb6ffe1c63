// SPDX-License-Identifier: GPL-2.0-only
/*
 * For any series of screens, interrupted at any point, the controllers end up
 * showing the last one. lib/pipeline.c asserts that, and the rules on the way.
 */
#include <linux/kernel.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

#include "pipeline.h"
#include "tap.h"

#define SERIES		3000
#define SCREENS		24

static struct pipeline pipeline;
static struct lcm_screen *const screen = &pipeline.console.screen;
static unsigned int series, state;

static unsigned int below(unsigned int limit)
{
	return rand_r(&state) % limit;
}

static u32 random_char(void)
{
	switch (below(8)) {
	case 0:
		return LCM_RAW_BASE + below(20);
	case 1:
		return 0x2581 + below(8);	/* eighth-blocks */
	case 2:
		return 0x104 + below(12);	/* more letters than there are slots */
	case 3:
		return below(2) ? 0x4e2d : '\\';
	default:
		return ' ' + below(60);
	}
}

static void random_edit(void)
{
	static const char *const styled[] = {
		"\e[7mOK \e[m", "\e[4mд\1ễ\e[m", "\e[4;7m█▀\e[m",
		"\e[5mж!\e[m", "\e[7;5mSettings\e[m",
	};
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int slot = below(lcm_screen_glyph_slots(screen)), i;
	u8 rows[LCM_GLYPH_ROWS] = {};

	switch (below(16)) {
	case 0:
		lcm_screen_clear(screen);
		break;
	case 1:
		for (i = 0; i < lcm_screen_glyph_height(screen); i++)
			rows[i] = below(32);
		lcm_screen_define_glyph(screen, slot, rows);
		break;
	case 2:
	case 3:
		lcm_screen_release_glyph(screen, slot);
		break;
	case 4:
		screen->shift = below(2) ? below(lcm_screen_shift_period(screen)) : 0;
		break;
	case 5:
		screen->display_on = below(4);
		break;
	case 6:
		lcm_screen_set_cursor_style(screen, below(4));
		break;
	case 7:
		lcm_screen_move_to(screen, below(geometry->rows), below(geometry->cols));
		break;
	case 8:
		console_write(&pipeline.console, "\n");
		break;
	case 9:
		console_write(&pipeline.console, styled[below(ARRAY_SIZE(styled))]);
		break;
	default:
		for (i = 1U << below(6); i; i--)
			screen->cells[below(geometry->rows * geometry->line_cols)] = random_char();
	}
}

static void name_series(int signal)
{
	dprintf(1, "not ok series %u\n", series);
}

static void test_random_series(void)
{
	unsigned int finished = 0, i, edits;

	for (series = 0; series < SERIES; series++) {
		state = series;
		pipeline_init(&pipeline, series);
		for (i = 0; i < SCREENS; i++) {
			for (edits = 1 + below(4); edits; edits--)
				random_edit();
			pipeline_commit_after(&pipeline, below(8) ? below(16) : below(600));
			if (!below(24))
				pipeline_disturb(&pipeline, state);
			else if (!below(12))
				pipeline_refresh(&pipeline);
			if (below(4)) {
				pipeline_run(&pipeline, below(1U << below(9)));
				continue;
			}
			pipeline_finish(&pipeline);
			if (below(2))
				pipeline_idle(&pipeline, below(4));
		}
		pipeline_finish(&pipeline);
		finished += !pipeline.disturbed;
	}
	tap_check(finished == SERIES, "%d interrupted series end on their last screen", SERIES);
}

static void test_cost(const char *name, unsigned int shape, const char *before, const char *change,
		      unsigned int expected)
{
	unsigned int steps;

	pipeline_init(&pipeline, shape);
	console_write(&pipeline.console, before);
	pipeline_commit(&pipeline);
	pipeline_finish(&pipeline);
	console_write(&pipeline.console, change);
	pipeline_commit(&pipeline);
	steps = pipeline_finish(&pipeline);
	if (!tap_check(steps == expected, "%s takes %u instructions", name, expected))
		tap_note("it took %u", steps);
}

int main(void)
{
	setlinebuf(stdout);
	signal(SIGABRT, name_series);
	test_cost("a full 20x4", SHAPE_20X4, "", "x\e[79b", 82);
	test_cost("one cell", SHAPE_20X4, "hello", "\rhallo", 2);
	test_cost("a clear and the same text", SHAPE_16X2, "ż ok", "\fż ok", 0);
	test_cost("a step of panning", SHAPE_16X2, "ż ok", "\e[<1z", 1);
	test_cost("a step back from the start", SHAPE_16X2, "ż ok", "\e[>1z", 1);
	test_cost("a step of panning a split row", SHAPE_SPLIT, "0123456789\e[<1z", "\e[<1z", 1);
	test_cost("a glyph that is still in CGRAM", SHAPE_16X2, "ż\e[2;1Hż", "\e[2;5Hż", 2);
	test_cost("moving a visible cursor", SHAPE_16X2, "\e[?25h", "\e[2;5H", 1);
	test_random_series();
	return tap_done();
}
