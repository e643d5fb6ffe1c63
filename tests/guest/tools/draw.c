// SPDX-License-Identifier: GPL-2.0-only
/* The commands that change a display, judged by the glass as soon as they return. */
#include "tools.h"

static const uint8_t heart[] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00 };

TEST_F(lcm, print_places_text_and_leaves_the_cursor)
{
	struct display *display = start_pair("small");

	display_write(display, "ab");
	EXPECT_RUN("", "lcmctl print --row 1 --col 3 two words");
	EXPECT_STREQ("ab\n   two words", sim_text("small_sim"));
	EXPECT_RUN("", "lcmctl print -5°C -c13");
	EXPECT_STREQ("abc          -5\xdf\n   two words", display_show(display, "c"));
}

TEST_F(lcm, print_obeys_no_escape)
{
	display_write(start_pair("small"), "\nkept");
	EXPECT_RUN("", "printf 'a\\033[2Jb\\fc\\000\\b%%s\\302\\233H' | lcmctl print");
	EXPECT_STREQ("a?[2Jb c??%s?H\nkept", sim_text("small_sim"));
}

TEST_F(lcm, print_takes_text_as_people_save_it)
{
	start_pair("small");
	/* A byte-order mark, a decomposed umlaut, CR LF, Latin-1 and a line too many. */
	EXPECT_RUN("", "printf '\\357\\273\\277a\\314\\210x\\r\\n9\\260\\r\\nz' | lcmctl print");
	EXPECT_STREQ("\xe1x\n9\xdf", sim_text("small_sim"));
}

TEST_F(lcm, print_pads_and_cuts_a_field)
{
	display_write(start_pair("large"), "##########\n##########\n##########\n##########");
	EXPECT_RUN("", "lcmctl print -c1 -w6 ab && lcmctl print -r1 -c1 -w6 -a right ab");
	EXPECT_RUN("", "lcmctl print -r2 -a center ab && lcmctl print -r3 -c1 -w3 abcdef");
	EXPECT_STREQ("#ab    ###\n#    ab###\n         ab\n#abc######", sim_text("large_sim"));
}

TEST_F(lcm, bad_arguments_change_nothing)
{
	struct display *display = start_pair("small");

	display_write(display, "kept");
	EXPECT_SAYS("from 0 to 1, not '2'\n[2]", "lcmctl print -r2 x");
	EXPECT_SAYS("from 1 to 6, not '7'\n[2]", "lcmctl print -c10 -w7 x");
	EXPECT_SAYS("from 0 to 15, not '-1'\n[2]", "lcmctl cursor blink -c -1");
	EXPECT_SAYS("from 0 to 255, not '256'\n[2]", "lcmctl backlight 256");
	EXPECT_SAYS("'1,5' is not a number", "lcmctl bar 50 1,5");
	EXPECT_SAYS("3 bars do not fit", "lcmctl bar 1 2 3");
	EXPECT_SAYS("needs 19 columns", "lcmctl big 12345");
	EXPECT_SAYS("'N/A' has no digits", "lcmctl big N/A");
	EXPECT_SAYS("slot 3 has no glyph", "lcmctl glyph put 3");
	EXPECT_SAYS("has no pwms", "lcmctl contrast 9");
	EXPECT_SAYS("there is no display '7'", "lcmctl -d 7 clear");
	EXPECT_SAYS("'/dev/null' is not an lcm display", "lcmctl -d /dev/null clear");
	EXPECT_STREQ("kept", display_glass(display));
	EXPECT_EQ(0, sim_state("small_sim").controller[0].blink);
}

TEST_F(lcm, clear_takes_a_row_or_everything)
{
	struct display *display = start_pair("small");

	display_write(display, "one\ntwo");
	EXPECT_RUN("", "lcmctl clear --row 0");
	EXPECT_STREQ("\ntwo!", display_show(display, "!"));
	EXPECT_RUN("", "lcmctl clear");
	EXPECT_STREQ("!", display_show(display, "!"));
}

TEST_F(lcm, cursor_moves_and_changes_style)
{
	struct sim_controller controller;

	start_pair("small");
	EXPECT_RUN("1 7 underline\n", "lcmctl cursor -r1 -c7 underline && lcmctl cursor");
	controller = sim_state("small_sim").controller[0];
	EXPECT_TRUE(controller.cursor && !controller.blink);
	EXPECT_TRUE(controller.cursor_row == 1 && controller.cursor_col == 7);
	EXPECT_RUN("1 2 blink\n", "lcmctl cursor blink -c2 && lcmctl cursor");
	controller = sim_state("small_sim").controller[0];
	EXPECT_TRUE(!controller.cursor && controller.blink && controller.cursor_col == 2);
}

TEST_F(lcm, switches_and_levels)
{
	struct sim_state state;

	display_write(start_pair("small"), "text");
	start_pair("dimmed");
	EXPECT_RUN("0\n0\n", "for i in backlight display; do lcmctl $i off && lcmctl $i; done");
	EXPECT_EQ(0, sim_state("small_sim").backlight);
	EXPECT_STREQ("", sim_text("small_sim"));
	EXPECT_RUN("", "lcmctl backlight on && lcmctl display on");
	EXPECT_EQ(1, sim_state("small_sim").backlight);
	EXPECT_STREQ("text", sim_text("small_sim"));

	EXPECT_RUN("", "lcmctl -d1 backlight 102 && lcmctl contrast -d lcm1 51");
	EXPECT_RUN("51\n", "LCM_DEVICE=/dev/lcm1 lcmctl contrast");
	state = sim_state("dimmed_sim");
	EXPECT_EQ(state.backlight_period * 2 / 5, state.backlight_duty);
	EXPECT_EQ(state.contrast_period / 5, state.contrast_duty);
}

TEST_F(lcm, list_gives_each_display)
{
	start_pair("small");
	start_pair("large");
	EXPECT_RUN("NAME   SIZE BUS ROM      STATUS ON BACKLIGHT CONTRAST REPAIRS FAULTS DEVICE\n"
		   "lcm0   16x2 4   a00      ok     1  0         -        0       0      small\n"
		   "lcm1   20x4 8   a00      ok     1  -         -        0       0      large\n",
		   "lcmctl backlight off && lcmctl list");
}

TEST_F(lcm, glyphs_load_show_and_release)
{
	struct sim_state state;

	start_pair("small");
	EXPECT_RUN("", "lcmctl glyph load icons.glyphs && lcmctl glyph put -r1 -c2 1 0");
	state = sim_state("small_sim");
	for (int y = 0; y < 8; y++)
		EXPECT_EQ(heart[y], dots_at(&state, 1, 3, y));
	EXPECT_EQ(0x1b, dots_at(&state, 1, 2, 1));

	EXPECT_RUN("glyph 0\n.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n",
		   "lcmctl glyph release 1 && lcmctl glyph dump");
	EXPECT_RUN("", "lcmctl glyph release && lcmctl glyph dump");
}

TEST_F(lcm, a_bad_glyph_file_changes_nothing)
{
	struct display *display = start_pair("small");

	EXPECT_RUN("", "lcmctl glyph load icons.glyphs && lcmctl glyph put 0");
	sim_control("small_sim", "clear-counters");
	EXPECT_SAYS("/tmp/bad:21: a row needs 5 dots, not 6\n[1]",
		    "sed 's/^.#.#.$/#...#/; $s/$/#/' icons.glyphs >/tmp/bad;"
		    "lcmctl glyph load /tmp/bad");
	display_glass(display);
	EXPECT_EQ(0, sim_counters("small_sim").executed);
}

TEST_F(lcm, tall_glyphs_need_the_tall_font)
{
	struct sim_state state;

	start_pair("tall");
	start_pair("small");
	run("{ echo glyph 3; yes '#...#' | head -n 10; echo ..#..; } >/tmp/tall");
	EXPECT_SAYS("/tmp/tall:10: the glyph from line 1 has more than 8 rows",
		    "lcmctl -d1 glyph load /tmp/tall");
	EXPECT_SAYS("a slot from 0 to 3", "sed s/3/4/ /tmp/tall | lcmctl glyph load -");
	EXPECT_RUN("", "lcmctl glyph load /tmp/tall && lcmctl glyph put 3");
	state = sim_state("tall_sim");
	EXPECT_EQ(0x04, dots_at(&state, 0, 0, 10));
}

TEST_F(lcm, a_bar_is_right_to_the_dot)
{
	char command[80];

	display_write(start_pair("small"), "\n[####]");
	for (int value = -1; value <= 21; value++) {
		struct sim_state state;

		sprintf(command, "lcmctl bar -r1 -c1 -w4 --min 100 --max 120 %d", 100 + value);
		EXPECT_RUN("", command);
		state = sim_state("small_sim");
		for (int x = 0; x < 20; x++)
			EXPECT_EQ(x < value, dots_at(&state, 1, 1 + x / 5, 3) >> (4 - x % 5) & 1);
		EXPECT_TRUE(state.glass[1][0] == '[' && state.glass[1][5] == ']');
	}
}

TEST_F(lcm, vertical_bars_are_right_to_the_dot)
{
	struct sim_state state;

	start_pair("large");
	EXPECT_RUN("", "lcmctl bar --vertical -r1 --height 2 --max 16 $(seq 0 15) 100%");
	state = sim_state("large_sim");
	for (int bar = 0; bar <= 16; bar++)
		for (int y = 0; y < 16; y++)
			EXPECT_EQ(16 - y <= bar ? 0x1f : 0, dots_at(&state, 1 + y / 8, bar, y % 8));
	EXPECT_STREQ("", sim_row("large_sim", 3));
}

/* A row of the glass as # for a block and ^, _ or = for strokes at the top, bottom or both. */
static const char *strokes(const char *sim, int row)
{
	struct sim_state state = sim_state(sim);
	static char text[SIM_MAX_COLS];

	for (int col = 0; col < state.cols; col++) {
		int top = dots_at(&state, row, col, 0), bottom = dots_at(&state, row, col, 7);

		if (top < 0)
			text[col] = state.glass[row][col] == '.' ? '.' : ':';
		else if (top && bottom && dots_at(&state, row, col, 3))
			text[col] = '#';
		else
			text[col] = " ^_="[!!top + 2 * !!bottom];
	}
	text[state.cols] = '\0';
	return text;
}

TEST_F(lcm, big_digits_on_two_rows_spare_the_users_glyphs)
{
	start_pair("small");
	EXPECT_RUN("", "sed 's/glyph 0/glyph 7/' icons.glyphs | lcmctl glyph load -");
	EXPECT_RUN("", "lcmctl big 12:34");
	EXPECT_STREQ("  # ==#:==# #_# ", strokes("small_sim", 0));
	EXPECT_STREQ("  # #__:__#   # ", strokes("small_sim", 1));
	EXPECT_RUN("", "lcmctl big -5.6");
	EXPECT_STREQ("___ #== #==     ", strokes("small_sim", 0));
	EXPECT_STREQ("    __#.#_#     ", strokes("small_sim", 1));
	EXPECT_RUN("glyph 1 glyph 7\n", "lcmctl glyph dump | grep glyph | xargs");
	EXPECT_SAYS("glyph 7\n.....\n.#.#.\n", "lcmctl glyph dump");
}

TEST_F(lcm, big_digits_have_units_and_seconds_beside_them)
{
	struct display *display = start_pair("small");
	struct sim_state state;

	EXPECT_RUN("", "lcmctl big 21.5°C");
	EXPECT_STREQ("==#   # #==     ", strokes("small_sim", 0));
	EXPECT_STREQ("#__   #.__# ::  ", strokes("small_sim", 1));
	EXPECT_STREQ(" \337C  ", sim_state("small_sim").glass[1] + 11);
	EXPECT_RUN("", "lcmctl big '+75 %'");
	EXPECT_STREQ(":  # __# :      ", strokes("small_sim", 1));
	state = sim_state("small_sim");
	EXPECT_TRUE(state.glass[1][0] == '+' && state.glass[1][9] == '%');

	/* The digits close up. */
	EXPECT_RUN("", "lcmctl big 12:34:56");
	EXPECT_STREQ("  #==#:==##_#   ", strokes("small_sim", 0));
	EXPECT_STREQ(" 56", sim_state("small_sim").glass[1] + 13);
	EXPECT_RUN("", "lcmctl big 1013.2hPa");
	state = sim_state("small_sim");
	EXPECT_STREQ(" hPa", state.glass[0] + 12);
	EXPECT_STREQ(" .2 ", state.glass[1] + 12);
	EXPECT_SAYS("needs 18 columns", "lcmctl big 12345rpm");
	display_stop(display);

	start_pair("large");
	EXPECT_RUN("", "lcmctl big '12:34:56 PM'");
	EXPECT_STREQ("  # #__ __#   # ::  ", strokes("large_sim", 3));
	state = sim_state("large_sim");
	EXPECT_STREQ(" PM  ", state.glass[0] + 15);
	EXPECT_STREQ(" 56  ", state.glass[3] + 15);
}

TEST_F(lcm, big_digits_give_their_slots_back)
{
	struct display *display = start_pair("small");
	struct sim_state state;

	EXPECT_RUN("", "lcmctl big 25");
	display_show(display, "\fдйлшщыюя");
	state = sim_state(display->sim);
	for (int col = 0; col < 8; col++)
		EXPECT_NE(NULL, sim_glyph_at(&state, 0, col));
}

TEST_F(lcm, big_digits_on_four_rows_take_no_slot)
{
	start_pair("large");
	EXPECT_RUN("", "lcmctl big 78902 && lcmctl glyph dump");
	EXPECT_STREQ("^^# #^# #^# #^# ^^# ", strokes("large_sim", 0));
	EXPECT_STREQ("  # #_# #_# # # __# ", strokes("large_sim", 1));
	EXPECT_STREQ("  # # #   # # # #   ", strokes("large_sim", 2));
	EXPECT_STREQ("  # #_# __# #_# #__ ", strokes("large_sim", 3));
}

TEST_F(lcm, marquee_leaves_the_other_rows_alone)
{
	static const char *const frames[] = {
		"[abcd]", "[bcde]", "[cde ]", "[de  ]", "[e   ]", "[   a]", "[  ab]", "[ abc]",
	};
	struct display *display = start_pair("small");
	FILE *marquee;

	display_write(display, "title\n[    ]\033[1;6H");
	marquee = popen("echo abcde | lcmctl marquee -r1 -c1 -w4 --count 1", "r");
	for (int i = 0; i < ARRAY_SIZE(frames); i++) {
		EXPECT_TRUE(wait_for_row("small_sim", 1, frames[i]));
		EXPECT_STREQ("title", sim_row("small_sim", 0));
	}
	EXPECT_EQ(0, pclose(marquee));
	EXPECT_STREQ("title!\n[abcd]", display_show(display, "!"));
}

TEST_F(lcm, a_stopped_marquee_shows_its_start)
{
	start_pair("small");
	EXPECT_RUN("", "lcmctl marquee 'a text wider than the glass' & sleep 2; kill $!; wait $!");
	EXPECT_STREQ("a text wider tha", sim_text("small_sim"));
}

TEST_HARNESS_MAIN
