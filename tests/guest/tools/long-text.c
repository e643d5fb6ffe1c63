// SPDX-License-Identifier: GPL-2.0-only
/* Text that is longer than the glass, or dressed up. tests/tools/layout.sh has the rules. */
#include "running.h"

TEST_F(lcm, a_sentence_keeps_its_words_whole)
{
	struct display *display = start_pair("large");

	display_write(display, "####################\n\n\nkept");
	EXPECT_RUN("", "lcmctl print --wrap Tomorrow will be mostly cloudy with scattered showers");
	EXPECT_STREQ("Tomorrow will be\nmostly cloudy with\nscattered showers\nkept",
		     sim_text("large_sim"));
	display_write(display, "\f");
	/* Twenty cells are more than twenty bytes. */
	EXPECT_RUN("", "lcmctl print --wrap -a right 'Höhe über Süd: 120°C ｱｲｳ'");
	EXPECT_STREQ("H\357he \365ber S\365d: 120\337C\n                 \261\262\263",
		     sim_text("large_sim"));
}

TEST_F(lcm, what_does_not_fit_follows_on_pages)
{
	pid_t child;
	int input;

	start_pair("large");
	child = start("print --page 1.5", &input);
	dprintf(input, "1\n2\n3\n4\n5\n6\n7\n8\nand a line that is too long\n\n\t\n\n");
	EXPECT_SHOWS("large_sim", "1\n2\n3\n4");
	EXPECT_STAYS("large_sim", 1500);
	EXPECT_SHOWS("large_sim", "5\n6\n7\n8");
	EXPECT_SHOWS("large_sim", "and a line that is\ntoo long");
	EXPECT_EQ(0, stop(child, input, 0));
	EXPECT_STREQ("and a line that is\ntoo long", sim_text("large_sim"));
	EXPECT_SAYS("choose one\n[2]", "lcmctl print --page 1 --follow x");
	EXPECT_SAYS("seconds from 0.01 to 86400, not '1,5'\n[2]", "lcmctl print --page 1,5 x");
}

TEST_F(lcm, a_coloured_log_loses_its_colours)
{
	pid_t child;
	int input;

	start_pair("small");
	child = start("print --follow --wrap", &input);
	dprintf(input, "\033[32mOK\033[0m job 4\nnext\033[3");
	EXPECT_SHOWS("small_sim", "OK job 4\nnext");
	dprintf(input, "1m job has failed\n\033[m");
	EXPECT_SHOWS("small_sim", "next job has\nfailed");
	dprintf(input, "\033[Hcut\033[3");
	EXPECT_EQ(0, stop(child, input, 0));
	EXPECT_STREQ("failed\n?[Hcut?[3", sim_text("small_sim"));
}

TEST_F(lcm, forms_that_need_two_cells_are_spelt_out)
{
	start_pair("small");
	EXPECT_RUN("", "lcmctl print -a right 'Ⅱ ﬁ 5㎏'");
	EXPECT_RUN("", "lcmctl marquee -r1 -n1 -i1 'Ⅷ 1⅛'");
	EXPECT_STREQ("       II fi 5kg\nVIII 1 1/8", sim_text("small_sim"));
}

TEST_F(lcm, styled_letters_and_other_digits_are_plain)
{
	start_pair("large");
	EXPECT_RUN("", "lcmctl print '𝐋𝐨𝐅𝐢\nⅡ ① ﬁ ♯ ♭\n۱۴۰۳/۰۷/۱۵'");
	EXPECT_STREQ("LoFi\nII 1 fi # b\n1403/07/15", sim_text("large_sim"));
}

TEST_F(lcm, a_file_may_be_in_utf16)
{
	start_pair("small");
	EXPECT_RUN("", "printf '\\377\\3769\\0\\260\\0\\r\\0\\n\\0z\\0' | lcmctl print -f");
	EXPECT_STREQ("9\337\nz", sim_text("small_sim"));
}

TEST_F(lcm, new_options_spoil_no_abbreviation)
{
	start_pair("small");
	EXPECT_RUN("", "lcmctl print --w 2 abc && lcmctl marquee --ro 1 --wi 3 --i 1 -n1 defg");
	EXPECT_STREQ("ab\ndef", sim_text("small_sim"));
}

TEST_F(lcm, a_long_title_rests_at_its_start)
{
	pid_t child;
	int input;

	start_pair("small");
	child = start("marquee -i 50 --pause 2000 Bohemian Rhapsody", &input);
	for (int round = 0; round < 2; round++) {
		EXPECT_SHOWS("small_sim", "Bohemian Rhapsod");
		EXPECT_STAYS("small_sim", 2050);
		EXPECT_SHOWS("small_sim", "mian Rhapsody");
	}
	EXPECT_EQ(0, stop(child, input, SIGTERM));
}

static const char *wakeups(pid_t pid)
{
	char command[64];

	sprintf(command, "grep ^voluntary /proc/%d/status", pid);
	return run(command);
}

TEST_F(lcm, a_players_two_lines_scroll_only_if_they_must)
{
	char before[64];
	pid_t child;
	int input;

	start_pair("small");
	child = start("marquee --rows 2 --follow --if-long --pause 1000", &input);
	dprintf(input, "The Beatles\nYesterday\n");
	EXPECT_SHOWS("small_sim", "The Beatles\nYesterday");
	snprintf(before, sizeof(before), "%s", wakeups(child));
	EXPECT_EQ(2000, stays_for_ms("small_sim", 2000));
	EXPECT_STREQ(before, wakeups(child));

	dprintf(input, "Queen\nBohemian Rhapsody\n");
	EXPECT_SHOWS("small_sim", "Queen\nBohemian Rhapsod");
	EXPECT_STAYS("small_sim", 1300);
	EXPECT_SHOWS("small_sim", "Queen\nhemian Rhapsody");
	/* The same song again is no reason to start over. */
	dprintf(input, "Queen\nBohemian Rhapsody\n");
	sleep_ms(750);
	EXPECT_STREQ("Queen\nmian Rhapsody", sim_text("small_sim"));
	EXPECT_EQ(0, stop(child, input, SIGTERM));

	child = start("marquee --rows 2 --if-long -n1 -i100 'Simon and Garfunkel' Cecilia", &input);
	EXPECT_SHOWS("small_sim", "and Garfunkel\nCecilia");
	EXPECT_EQ(0, stop(child, input, 0));
	EXPECT_STREQ("Simon and Garfun\nCecilia", sim_text("small_sim"));
}

TEST_HARNESS_MAIN
