// SPDX-License-Identifier: GPL-2.0-only
/* Several programs on one glass, through lcmctl: notify, run, windows for others, and sleep. */
#include "running.h"

#define COUNT_WINDOWS	"lcmctl list --windows | grep -c ^lcm"

TEST_F(lcm, an_alert_stays_over_a_running_clock)
{
	pid_t child;
	int input;

	start_pair("small");
	EXPECT_RUN("", "date -s 14:05:00 >/dev/null");
	child = start("status clock", &input);
	EXPECT_SHOWS("small_sim", "14:05");
	EXPECT_RUN("", "lcmctl notify --for 3 Somebody is at the door");
	EXPECT_STREQ("Somebody is at\nthe door", sim_text("small_sim"));
	EXPECT_STAYS("small_sim", 3000);
	EXPECT_SHOWS("small_sim", "14:05");
	EXPECT_EQ(0, stop(child, input, SIGTERM));
}

TEST_F(lcm, an_update_during_an_alert_shows_after_it)
{
	struct display *display = start_pair("small");

	display_show(display, "Song A\nArtist");
	EXPECT_RUN("", "echo Bell | lcmctl notify -t1 --rows 1 -a center; lcmctl print Song B");
	EXPECT_STREQ("      Bell\nArtist", sim_text("small_sim"));
	EXPECT_SHOWS("small_sim", "Song B\nArtist");
	EXPECT_RUN("", "echo | lcmctl notify");
	EXPECT_STREQ("Song B\nArtist", display_glass(display));
}

TEST_F(lcm, a_long_notice_turns_its_pages_with_no_process)
{
	display_show(start_pair("small"), "before");
	EXPECT_RUN("[1]", "seq 5 | lcmctl notify --for 1.5 && pidof lcmctl");
	EXPECT_STREQ("1\n2", sim_text("small_sim"));
	EXPECT_SHOWS("small_sim", "3\n4");
	EXPECT_STAYS("small_sim", 1500);
	EXPECT_SHOWS("small_sim", "5");
	EXPECT_SHOWS("small_sim", "before");
	EXPECT_RUN("0\n[1]", COUNT_WINDOWS);
}

TEST_F(lcm, too_many_windows_are_refused_clearly)
{
	display_show(start_pair("small"), "before");
	EXPECT_SAYS("2 pages of 86400 seconds would", "seq 3 | lcmctl notify -t 86400");
	EXPECT_SAYS("only 12 of the 15 pages", "seq 30 | lcmctl notify -t 60");
	EXPECT_SAYS("only 4 of the 5 pages", "seq 11 20 | lcmctl notify -t 60");
	EXPECT_SAYS("has 16 windows, which is the limit", "lcmctl notify more");
	EXPECT_SAYS("has 16 windows, which is the limit", "lcmctl run true");
	EXPECT_STREQ("11\n12", sim_text("small_sim"));
	EXPECT_RUN("", "lcmctl notify --dismiss");
	EXPECT_STREQ("before", sim_text("small_sim"));
}

TEST_F(lcm, writers_that_move_and_then_print_keep_their_rows)
{
	start_pair("large");
	setenv("JOB", "for i in $(seq 199); do printf '\\033[H';"
		      "usleep $0; printf job$0:$i; done", 1);
	EXPECT_RUN("", "for n in 1 2 3;"
		   "do lcmctl run -r$n --rows 1 -x9 sh -c \"$JOB\" $n & done; wait");
	EXPECT_SHOWS("large_sim", "\njob1:199\njob2:199\njob3:199");
}

TEST_F(lcm, a_dead_programs_text_goes)
{
	static const char *const ways[] = {
		"run sh -c 'echo Pump OK; exec sleep 99'",
		"run --every 0.1 sh -c '[ -e /tmp/ran ] && exec sleep 99; >/tmp/ran; echo Pump OK'",
		"marquee --window --if-long Pump OK",
	};

	display_show(start_pair("small"), "before");
	for (size_t i = 0; i < ARRAY_SIZE(ways); i++) {
		int input;
		pid_t child = start(ways[i], &input);

		EXPECT_SHOWS("small_sim", "Pump OK");
		sleep_ms(500);
		EXPECT_EQ(-SIGKILL, stop(child, input, SIGKILL));
		EXPECT_SHOWS("small_sim", "before");
	}
}

TEST_F(lcm, a_hung_programs_text_goes_until_it_writes_again)
{
	pid_t child;
	int input;

	display_show(start_pair("small"), "before");
	child = start("run --expire 1 cat", &input);
	dprintf(input, "Pump OK");
	EXPECT_SHOWS("small_sim", "Pump OK");
	EXPECT_STAYS("small_sim", 1000);
	EXPECT_SHOWS("small_sim", "before");
	dprintf(input, "!");
	EXPECT_SHOWS("small_sim", "Pump OK!");
	EXPECT_EQ(0, stop(child, input, 0));
}

TEST_F(lcm, screens_from_two_programs_take_turns)
{
	pid_t weather, status;
	int inputs[2];

	start_pair("small");
	EXPECT_RUN("", "hostname pi");
	weather = start("run --page 1 sh -c 'echo Rain; echo later; exec cat'", &inputs[0]);
	EXPECT_SHOWS("small_sim", "Rain\nlater");
	status = start("status --page 2 host", &inputs[1]);
	for (int round = 0; round < 2; round++) {
		EXPECT_SHOWS("small_sim", "pi");
		EXPECT_STAYS("small_sim", 2000);
		EXPECT_SHOWS("small_sim", "Rain\nlater");
		EXPECT_STAYS("small_sim", 1000);
	}
	EXPECT_EQ(0, stop(weather, inputs[0], 0));
	EXPECT_EQ(0, stop(status, inputs[1], SIGTERM));
}

TEST_F(lcm, run_passes_on_the_size_the_status_and_signals)
{
	pid_t child;
	int input;

	start_pair("large");
	EXPECT_RUN("lcm 3 8\n3 8\n[7]",
		   "lcmctl run -r1 -c2 --cols 8 sh -c 'echo $TERM $LINES $COLUMNS >&2;"
		   "stty size <&1 >&2; exit 7'");
	EXPECT_RUN("lcmctl: none: No such file or directory\n[127]", "lcmctl run none");
	EXPECT_RUN("lcmctl: none: No such file or directory\n[127]", "lcmctl run -e1 -- none");
	EXPECT_SAYS("height must be a whole number from 1 to 3", "lcmctl run -r1 --rows 4 true");

	child = start("run -e 60 sh -c 'trap \"lcmctl print usr\" USR1; trap \"exit 5\" TERM;"
		      "lcmctl print up; while :; do sleep 0.1; done'", &input);
	EXPECT_SHOWS("large_sim", "up");
	kill(child, SIGUSR1);
	EXPECT_SHOWS("large_sim", "usr");
	EXPECT_EQ(5, stop(child, input, SIGTERM));

	child = start("run -e 60 echo resting", &input);
	EXPECT_SHOWS("large_sim", "resting");
	EXPECT_EQ(-SIGINT, stop(child, input, SIGINT));
	EXPECT_SHOWS("large_sim", "");
}

TEST_F(lcm, every_changes_only_what_differs)
{
	struct display *display = start_pair("small");
	pid_t child;
	int input;

	display_show(display, "before");
	EXPECT_RUN("", "echo 21.5 >/tmp/value");
	child = start("run -e1 sh -c 'cat /tmp/value 2>&- && sleep 0.5 && echo Hall'", &input);
	EXPECT_SHOWS("small_sim", "21.5\nHall");
	sim_control("small_sim", "clear-counters");
	sleep_ms(3000);
	EXPECT_RUN("", "rm /tmp/value");
	sleep_ms(2000);
	EXPECT_EQ(0, sim_counters("small_sim").executed);
	EXPECT_RUN("", "echo 21 >/tmp/new; mv /tmp/new /tmp/value");
	EXPECT_SHOWS("small_sim", "21\nHall");
	EXPECT_EQ(2, sim_counters("small_sim").ddram_writes);
	EXPECT_EQ(-SIGTERM, stop(child, input, SIGTERM));
}

TEST_F(lcm, every_keeps_step_with_the_clock)
{
	pid_t child;
	int input;

	start_pair("small");
	EXPECT_RUN("", "date -s 14:05:57 >/dev/null");
	child = start("run --every 60 date +%T", &input);
	EXPECT_SHOWS("small_sim", "14:06:00");
	EXPECT_RUN("", "date -s 09:30:10 >/dev/null");
	EXPECT_SHOWS("small_sim", "09:30:10");
	EXPECT_EQ(-SIGTERM, stop(child, input, SIGTERM));
}

TEST_F(lcm, lcmctl_draws_in_the_window_that_it_runs_in)
{
	struct display *display = start_pair("small");

	display_show(display, "################\n################");
	EXPECT_RUN("│é!##############│\n│####   5°C######│\n",
		   "lcmctl run -r1 -c4 --cols 6 --expire 9 sh -c 'lcmctl print -a right 5°C;"
		   "lcmctl notify --rows 1 --cols 2 é!; lcmctl show | grep \\# >&2'");
	EXPECT_STREQ("####   5\337C######", sim_row("small_sim", 1));
	/* A descriptor that is no window is opened as any path is. */
	EXPECT_RUN("", "ln -sfn /proc/self/fd /dev/fd");
	EXPECT_RUN("", "lcmctl -d /dev/fd/3 print -r1 ab 3</dev/lcm0");
	EXPECT_STREQ("ab##   5\337C######", sim_row("small_sim", 1));
}

TEST_F(lcm, list_says_whose_the_windows_are)
{
	char expected[256];
	pid_t child;
	int input;

	start_pair("large");
	child = start("run -r1 -c2 --rows 2 -l7 --page 2.5 /bin/cat", &input);
	dprintf(input, "text");
	EXPECT_SHOWS("large_sim", "\n  text");
	sprintf(expected, "%s\n%s%-7d cat\n",
		"NAME   SIZE ROW COL LEVEL PAGE   EXPIRE STATE  OPEN UID   PID     COMMAND",
		"lcm0   18x2 1   2   7     2.5    -      shown  yes  0     ", child);
	EXPECT_RUN(expected, "lcmctl list --windows");
	EXPECT_RUN("200 5 shown no lcmctl\n7 - hidden yes cat\n",
		   "lcmctl notify hi; lcmctl list -w | awk 'NR > 1 { print $5, $7, $8, $9, $12 }'");
	EXPECT_RUN("2\n", "lcmctl list | wc -l");
	EXPECT_EQ(0, stop(child, input, 0));
}

static bool lit_after_ms(int ms)
{
	sleep_ms(ms);
	return sim_state("small_sim").backlight;
}

TEST_F(lcm, a_bedroom_is_dark_until_there_is_news)
{
	start_pair("small");
	EXPECT_RUN("off text awake\n", "lcmctl sleep");
	EXPECT_RUN("", "lcmctl sleep 1.5 && lcmctl print 23:59");
	EXPECT_TRUE(lit_after_ms(1000));
	EXPECT_FALSE(lit_after_ms(1000));
	EXPECT_RUN("1.5 text asleep\n", "lcmctl print 23:59 && lcmctl sleep");
	EXPECT_RUN("", "lcmctl print 00:00");
	EXPECT_TRUE(lit_after_ms(100));

	EXPECT_RUN("", "lcmctl sleep --wake-on bell; sleep 2; lcmctl print 00:01");
	EXPECT_FALSE(lit_after_ms(100));
	EXPECT_RUN("", "lcmctl notify Doorbell");
	EXPECT_TRUE(lit_after_ms(100));
	EXPECT_SAYS("from 0.1 to 86400, not '2m'\n[2]", "lcmctl sleep 2m --wake-on text");
	EXPECT_RUN("off bell awake\n", "lcmctl sleep off && lcmctl sleep");
	EXPECT_TRUE(lit_after_ms(2000));
}

TEST_HARNESS_MAIN
