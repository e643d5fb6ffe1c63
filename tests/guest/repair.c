// SPDX-License-Identifier: GPL-2.0-only
/* Self-repair on write-only wiring. fault-campaign.c does the same at random, and at length. */
#include "fixture.h"

#define SCENE	"\f21\e[=1;1;2;3;4;5;6;7;8p\1\nrelay\e[?25h"
#define TEXT	"21\1\nrelay"

static bool shows_scene(struct display *lcd)
{
	struct sim_state state = sim_state(lcd->sim);
	const struct sim_controller *chip = &state.controller[0];

	return !strcmp(TEXT, sim_text(lcd->sim)) &&
	       !memcmp("\1\2\3\4\5\6\7\10", sim_glyph_at(&state, 0, 2), 8) &&
	       chip->cursor_row == 1 && chip->cursor_col == 5 && !chip->blink &&
	       chip->increment && chip->pending_nibble < 0;
}

TEST_F(lcm, a_relay_clicks_and_the_display_returns_by_itself)
{
	static const char *const faults[] = {
		"stray-pulse", "power-dip", "stray-instruction 0x0f", "stray-instruction 0x18",
		"stray-instruction 0x20", "stray-instruction 0x04", "scramble-cgram 7",
	};
	struct display *lcd = start_pair("narrow");
	int i;

	display_show(lcd, SCENE);
	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		ASSERT_EQ(0, display_set_attribute(lcd, "refresh_interval_ms", "1000"));
		sim_control(lcd->sim, "%s", faults[i]);
		sleep_ms(500);
		EXPECT_FALSE(shows_scene(lcd))
			TH_LOG("%s did no harm", faults[i]);
		sleep_ms(800);
		EXPECT_TRUE(shows_scene(lcd))
			TH_LOG("%s was not repaired", faults[i]);
		EXPECT_EQ(i + 1, display_number(lcd, "repairs"));
	}
	/* The halves that bring it back into step may meet a busy controller. */
	sim_control(lcd->sim, "clear-counters");
}

static void refresh_is_invisible(struct __test_metadata *_metadata, struct display *lcd,
				 uint64_t most_wrong_mode_ns)
{
	struct sim_counters counters;

	display_show(lcd, SCENE);
	sim_control(lcd->sim, "clear-counters");
	ASSERT_EQ(0, display_set_attribute(lcd, "refresh", "1"));
	display_glass(lcd);
	EXPECT_TRUE(shows_scene(lcd));

	counters = sim_counters(lcd->sim);
	EXPECT_EQ(80, counters.ddram_writes);
	EXPECT_EQ(8, counters.cgram_writes);
	EXPECT_EQ(0, counters.clears);
	EXPECT_EQ(0, counters.display_offs);
	EXPECT_EQ(0, counters.cursor_moves);
	EXPECT_EQ(0, counters.backlight_edges);
	EXPECT_GE(most_wrong_mode_ns, counters.wrong_line_mode_ns);
}

TEST_F(lcm, a_refresh_does_not_show)
{
	/* Four bits must pass through one-line mode, but not during a 4.1 ms wait. */
	refresh_is_invisible(_metadata, start_pair("narrow"), 4000000);
	refresh_is_invisible(_metadata, start_pair("wide"), 0);
}

TEST_F(lcm, a_refresh_keeps_a_display_dark_and_shifted)
{
	struct display *lcd = start_pair("narrow");

	display_show(lcd, "hidden\e[=0v\e[=2z");
	sim_control(lcd->sim, "clear-counters");
	display_show(lcd, "\e[=r");
	EXPECT_EQ(0, sim_counter(lcd->sim, "display_ons"));
	EXPECT_STREQ("dden", display_show(lcd, "\e[=1v"));
}

TEST_F(lcm, the_interval_comes_from_the_tree_and_can_be_switched_off)
{
	struct display *lcd = start_pair("wide");
	long repairs;

	EXPECT_STREQ("10000", display_attribute(start_pair("narrow"), "refresh_interval_ms"));
	EXPECT_STREQ("500", display_attribute(lcd, "refresh_interval_ms"));
	sleep_ms(1200);
	EXPECT_LE(2, display_number(lcd, "repairs"));

	ASSERT_EQ(0, display_set_attribute(lcd, "refresh_interval_ms", "0"));
	sleep_ms(200);
	repairs = display_number(lcd, "repairs");
	sleep_ms(1200);
	EXPECT_EQ(repairs, display_number(lcd, "repairs"));
}

TEST_F(lcm, an_interval_shorter_than_a_repaint_starves_no_writer)
{
	struct display *lcd = start_pair("narrow");
	int i;

	ASSERT_EQ(0, display_set_attribute(lcd, "refresh_interval_ms", "10"));
	for (i = 0; i < 5; i++) {
		display_write(lcd, "\f");
		display_show(lcd, pattern_text(i, 1, 16));
		EXPECT_STREQ(pattern_text(i, 1, 16), sim_row(lcd->sim, 0));
	}
}

TEST_HARNESS_MAIN
