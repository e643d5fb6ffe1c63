// SPDX-License-Identifier: GPL-2.0-only
/* The commands that keep running: status, text from a pipe, and Ctrl-C. */
#include "running.h"

/* A machine whose every reading is known. The first sensor is not the processor's. */
static const char *fake_machine(void)
{
	return run("set -e; umount /sys/class/thermal /proc/loadavg /tmp/disk 2>/dev/null || true;"
		   "hostname raspberrypi.example; date -s 14:05:00 >/dev/null;"
		   "ip addr flush dev lo; ip addr add 127.0.0.1/8 dev lo;"
		   "ip addr add 169.254.0.1/32 dev lo; ip addr add 192.0.2.17/32 dev lo;"
		   "echo 0.42 1 1 >/tmp/load; mount -o bind /tmp/load /proc/loadavg;"
		   "mkdir -p /tmp/disk; mount -t tmpfs -o size=256k disk /tmp/disk;"
		   "head -c 65536 /dev/zero >/tmp/disk/file;"
		   "mount -t tmpfs sensors /sys/class/thermal; cd /sys/class/thermal;"
		   "mkdir thermal_zone0 thermal_zone1;"
		   "echo battery >thermal_zone0/type; echo 20000 >thermal_zone0/temp;"
		   "echo cpu-thermal >thermal_zone1/type; echo 47774 >thermal_zone1/temp");
}

TEST_F(lcm, status_is_laid_out_for_the_size)
{
	struct display *display = start_pair("large");

	ASSERT_STREQ("", fake_machine());
	EXPECT_RUN("", "lcmctl status --disk /tmp/disk -n1");
	EXPECT_STREQ("raspberrypi    14:05\n192.0.2.17\nLoad 0.42       48\337C\nDisk 25%",
		     sim_text("large_sim"));
	EXPECT_RUN("", "lcmctl status -n1 --sensor /sys/class/thermal/*0/temp temperature host");
	EXPECT_STREQ("20\337C     raspberrypi", sim_text("large_sim"));
	display_stop(display);

	start_pair("wide");
	EXPECT_RUN("", "lcmctl status --disk /tmp/disk -n1");
	EXPECT_STREQ("raspberrypi    14:05          192.0.2.17\n"
		     "Load 0.42        48\337C           Disk 25%", sim_text("wide_sim"));
}

TEST_F(lcm, status_turns_pages_and_follows_changes)
{
	pid_t child;
	int input;

	start_pair("small");
	ASSERT_STREQ("", fake_machine());
	child = start("status --disk /tmp/disk", &input);
	EXPECT_SHOWS("small_sim", "raspberrypi\n192.0.2.17");
	EXPECT_SHOWS("small_sim", "14:05  Load 0.42\n48\337C    Disk 25%");
	EXPECT_RUN("", "echo 12.34 >/tmp/load; echo -5200 >/sys/class/thermal/thermal_zone1/temp");
	EXPECT_SHOWS("small_sim", "14:05  Load 12.3\n-5\337C    Disk 25%");
	EXPECT_RUN("", "ip addr flush dev lo");
	EXPECT_SHOWS("small_sim", "raspberrypi\nNo network");
	EXPECT_EQ(0, stop(child, input, SIGTERM));
	EXPECT_STREQ("", sim_text("small_sim"));
}

TEST_F(lcm, status_cuts_nothing_off)
{
	pid_t child;
	int input;

	start_pair("tiny");
	ASSERT_STREQ("", fake_machine());
	EXPECT_RUN("", "rm -r /sys/class/thermal/*");
	child = start("status -i 500 --disk /tmp/disk", &input);
	EXPECT_SHOWS("tiny_sim", "raspberr\nypi");
	EXPECT_SHOWS("tiny_sim", "192.0.2.\n17");
	EXPECT_SHOWS("tiny_sim", "14:05\nL 0.42");
	EXPECT_SHOWS("tiny_sim", "D 25%");
	EXPECT_EQ(0, stop(child, input, SIGTERM));

	EXPECT_RUN("", "lcmctl status -n1 --interface eth7 ip");
	EXPECT_STREQ("No\nnetwork", sim_text("tiny_sim"));
	EXPECT_SAYS("--disk /none: No such file", "lcmctl status --disk /none");
	EXPECT_SAYS("load, temperature or disk, not 'ram'", "lcmctl status ram");
	EXPECT_STREQ("No\nnetwork", sim_text("tiny_sim"));
}

TEST_F(lcm, print_shows_a_pipe_as_it_arrives)
{
	pid_t child;
	int input;

	start_pair("small");
	child = start("print", &input);
	dprintf(input, "21\302");
	EXPECT_SHOWS("small_sim", "21");
	dprintf(input, "\260C\r");
	EXPECT_SHOWS("small_sim", "21\337C");
	dprintf(input, "\ntwo\nno room\n");
	EXPECT_SHOWS("small_sim", "21\337C\ntwo");
	EXPECT_EQ(0, stop(child, input, 0));
	EXPECT_STREQ("21\337C\ntwo", sim_text("small_sim"));
}

TEST_F(lcm, print_follows_the_newest_lines)
{
	struct display *display = start_pair("large");
	pid_t child;
	int input;

	display_write(display, "title\nsubtitle");
	child = start("print --row 2 --follow", &input);
	dprintf(input, "a long line\nsecond\n");
	EXPECT_SHOWS("large_sim", "title\nsubtitle\na long line\nsecond");
	dprintf(input, "3\n");
	EXPECT_SHOWS("large_sim", "title\nsubtitle\nsecond\n3");
	EXPECT_EQ(0, stop(child, input, 0));

	/* Twice what could be held without dropping lines. */
	EXPECT_RUN("", "{ yes 0123456789 | head -c 2200000; echo end; } | lcmctl print -r2 -f");
	EXPECT_STREQ("title\nsubtitle\n0123456789\nend", sim_text("large_sim"));
	EXPECT_SAYS("--follow keeps only the newest", "yes | lcmctl print");
}

TEST_F(lcm, marquee_scrolls_a_pipe_as_it_arrives)
{
	pid_t child;
	int input;

	start_pair("tiny");
	child = start("marquee -i 100 -n1", &input);
	dprintf(input, "first\n");
	EXPECT_SHOWS("tiny_sim", "rst   fi");
	dprintf(input, "second\n");
	EXPECT_SHOWS("tiny_sim", "t second");
	EXPECT_EQ(0, stop(child, input, 0));
	EXPECT_STREQ("first se", sim_text("tiny_sim"));

	child = start("marquee -i 100 --follow", &input);
	dprintf(input, "old\n");
	EXPECT_SHOWS("tiny_sim", "ld     o");
	dprintf(input, "new\n");
	EXPECT_SHOWS("tiny_sim", "ew     n");
	EXPECT_EQ(0, stop(child, input, SIGTERM));
	EXPECT_STREQ("new", sim_text("tiny_sim"));
}

/* A shell goes on with its loop unless the command dies of the signal. */
TEST_F(lcm, ctrl_c_tidies_up_and_then_kills)
{
	static const struct {
		const char *arguments, *left;
	} cases[] = {
		{ "doctor -i 60000", "before" },
		{ "marquee a text wider than the glass", "a text wider tha" },
		{ "status", "" },
	};
	struct display *display = start_pair("small");

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		pid_t child;
		int input;

		display_show(display, "\fbefore");
		child = start(cases[i].arguments, &input);
		for (int n = 0; n < 200 && !strcmp(sim_text("small_sim"), "before"); n++)
			sleep_ms(100);
		sleep_ms(700);
		EXPECT_STRNE(cases[i].left, sim_text("small_sim"));
		EXPECT_EQ(-SIGINT, stop(child, input, SIGINT));
		EXPECT_STREQ(cases[i].left, sim_text("small_sim"));
	}
}

TEST_HARNESS_MAIN
