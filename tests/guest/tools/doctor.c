// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl doctor gives each fault its own cause and no other, and its patterns show the rest. */
#include "tools.h"

#define CONTROLS	" --rs 8 --rw 9 --enable 10"
#define DOCTOR			"lcmctl doctor --no-patterns"
#define CAUSES(subject)		DOCTOR " | grep '^[^:]*: " subject "\\b' | cut -d: -f1 | uniq"
#define AS_USER(command)	"su user -c \"" command "\""

static void add_user(void)
{
	run("echo user:x:1000:1000::/:/bin/sh >>/etc/passwd;"
	    "printf 'root:x:0:\\nlcm:x:99:\\n' >/etc/group");
}

TEST_F(lcm, a_working_display)
{
	start_pair("good");
	EXPECT_RUN("", CAUSES("/good"));
	EXPECT_SAYS("ok: /dev/lcm0 is 16x2 with ROM a00 and a bus of 4 bits;", DOCTOR);
}

TEST_F(lcm, nodes_that_are_never_probed)
{
	EXPECT_RUN("node disabled\n", CAUSES("/off"));
	EXPECT_RUN("node misplaced\n", CAUSES("/box/nested"));
	EXPECT_RUN("not bound\n", CAUSES("/good"));
}

TEST_F(lcm, module_not_loaded)
{
	EXPECT_RUN("", DOCTOR " | grep -e ^module -e '^no display' | cat");
	EXPECT_RUN("", "rmmod lcm");
	EXPECT_SAYS("module not loaded: lcm is installed", DOCTOR);
	EXPECT_RUN("", CAUSES("/good"));
	EXPECT_RUN("", "modprobe lcm");
}

TEST_F(lcm, probe_error)
{
	EXPECT_NE(0, display_try_bind("wrong"));
	EXPECT_RUN("probe error\n", CAUSES("/wrong"));
	EXPECT_SAYS("lcm,cols", DOCTOR " | grep /wrong");
	add_user();
	EXPECT_SAYS("/wrong: only root may read why",
		    "echo 1 >/proc/sys/kernel/dmesg_restrict;" AS_USER(DOCTOR));
}

TEST_F(lcm, pin_taken_by_another_consumer)
{
	EXPECT_NE(0, display_try_bind("hogged"));
	EXPECT_RUN("pin taken\n", CAUSES("/hogged"));
	EXPECT_SAYS("/hogged: rs-gpios needs line 8 of gpiochip", DOCTOR);
	EXPECT_SAYS("which \"relay\" holds", DOCTOR " | grep /hogged");

	file_write("/dev/kmsg", "<3>lcm hogged: error -16: as a kernel without error names logs\n");
	EXPECT_RUN("pin taken\n", CAUSES("/hogged"));
}

TEST_F(lcm, pin_taken_by_another_display)
{
	struct display *good = start_pair("good");

	EXPECT_NE(0, display_try_bind("rival"));
	EXPECT_RUN("pin taken\n", CAUSES("/rival"));
	EXPECT_SAYS("\"lcm-enable\" holds\n    That is another display", DOCTOR);

	/* The error stays in the log, and is no longer the reason. */
	display_stop(good);
	display_stop(display_start("rival", "good_sim"));
	EXPECT_RUN("not bound\n", CAUSES("/rival"));
}

/* The guest has no pin controller, so this logs what one would. */
TEST_F(lcm, pin_taken_by_another_function)
{
	file_write("/dev/kmsg",
		   "<3>mux: pin gpio14 already requested by serial0; cannot claim for mux:526\n");
	file_write("/dev/kmsg", "<3>lcm muxed: error -EINVAL: cannot claim entry 0 of rs-gpios\n");
	EXPECT_RUN("pin taken: /muxed: pin gpio14 already requested by serial0\n",
		   DOCTOR " | grep /muxed");
}

TEST_F(lcm, gpio_chip_missing)
{
	EXPECT_NE(0, display_try_bind("orphan"));
	EXPECT_RUN("GPIO chip missing\n", CAUSES("/orphan"));
	EXPECT_SAYS("waits for /absent (nxp,pcf8574)\n    Load gpio-pcf857x", DOCTOR);
}

TEST_F(lcm, probe_deferred)
{
	/* Unlike "bind", this puts it on the list of deferred devices, as booting does. */
	file_write("/sys/bus/platform/drivers_probe", "unpowered");
	EXPECT_RUN("probe deferred\n", CAUSES("/unpowered"));
	EXPECT_SAYS("supply", DOCTOR " | grep /unpowered");
}

TEST_F(lcm, other_driver)
{
	EXPECT_RUN("", "modprobe hd44780 && echo legacy >/sys/bus/platform/drivers/hd44780/bind");
	EXPECT_RUN("other driver: /legacy is driven by hd44780\n", DOCTOR " | grep /legacy");
	EXPECT_RUN("", "rmmod hd44780");
	sim_control("spare_sim", "clear-counters");
}

TEST_F(lcm, no_permission)
{
	start_pair("good");
	add_user();
	EXPECT_SAYS("no permission: /dev/lcm0 has mode 600 and group root\n    The udev rule",
		    AS_USER(DOCTOR));
	EXPECT_RUN("", "chgrp lcm /dev/lcm0 && chmod 660 /dev/lcm0");
	EXPECT_SAYS("sudo usermod -aG lcm user\n", AS_USER(DOCTOR));
	EXPECT_SAYS("which you joined after logging in",
		    "{ sleep 2; sed -i '/^lcm/s/$/user/' /etc/group; } |" AS_USER("cat;" DOCTOR));
	EXPECT_RUN("ok\n", AS_USER(CAUSES("/dev/lcm0")));
}

TEST_F(lcm, no_device_file)
{
	start_pair("good");
	EXPECT_SAYS("no device file: /dev/lcm0 is missing", "rm /dev/lcm0;" DOCTOR);
	EXPECT_SAYS("no device file: /dev/lcm0 is an ordinary file",
		    "echo hello >/dev/lcm0;" DOCTOR "; rm /dev/lcm0");
}

TEST_F(lcm, no_answer)
{
	start_pair("checked");
	sim_control("checked_sim", "stuck-busy 1");
	EXPECT_RUN("no answer\n", CAUSES("/dev/lcm0"));
	EXPECT_SAYS("/dev/lcm0 does not answer", "lcmctl print hello");
}

TEST_F(lcm, switched_off)
{
	display_write(start_pair("dim"), "\033[=0v\033[=0w\033[=0y");
	EXPECT_RUN("display off\nbacklight off\ncontrast at 0\n", CAUSES("/dev/lcm0"));
}

TEST_F(lcm, patterns_show_in_turn_and_the_screen_returns)
{
	static const char *const top_rows[] = {
		"\xff \xff \xff \xff \xff \xff \xff \xff", "A23456789012345a", "01248@P`",
		"\xb1\xe0\x7e",
	};
	struct display *display = start_pair("good");
	FILE *doctor;

	display_show(display, "-mine\n-too\033[=1z\033[=0w");
	doctor = popen("lcmctl doctor </dev/null >/tmp/said", "r");
	for (int i = 0; i < ARRAY_SIZE(top_rows); i++) {
		EXPECT_TRUE(wait_for_row("good_sim", 0, top_rows[i]));
		EXPECT_EQ(1, sim_state("good_sim").backlight);
	}
	pclose(doctor);
	EXPECT_STREQ("mine\ntoo!", display_show(display, "!"));
	EXPECT_EQ(0, sim_state("good_sim").backlight);
	EXPECT_SAYS("  ｱα→ means lcm,rom = \"a00\", as it is now\n"
		    "  ±à~ means lcm,rom = \"a02\"\n"
		    "  ЯД↵ means lcm,rom = \"cyrillic\"\n", "cat /tmp/said");
}

TEST_F(lcm, an_interrupted_tour_puts_the_screen_back)
{
	display_write(start_pair("good"), "mine");
	EXPECT_SAYS("The contrast pattern", "lcmctl doctor -i 60000 & sleep 9; kill $!; wait");
	EXPECT_STREQ("mine", sim_text("good_sim"));
}

TEST_F(lcm, geometry_pattern_shows_a_wrong_size)
{
	start_pair("narrow");
	EXPECT_SAYS("│C234567890123456789c│", "lcmctl doctor --pattern geometry");
	EXPECT_STREQ("789aC23456789012", sim_row("narrow_sim", 2));
}

TEST_F(lcm, data_pattern_shows_a_swap)
{
	struct display *display = display_bind("twisted", "twisted_sim");

	EXPECT_SAYS("1, 2, 4 and 8 stand for DB0 to DB3", "lcmctl doctor --pattern data");
	EXPECT_STREQ("01284@P`", sim_row("twisted_sim", 0));
	display_stop(display);
	sim_control("twisted_sim", "clear-counters");
}

/* Answers as the person at the glass would; returns what doctor said after the last question. */
static const char *answer_from_the_glass(const char *sim)
{
	FILE *doctor = popen("exec lcmctl doctor --find-order >/tmp/said", "w");
	bool readable = false;
	char question[32];

	for (int order = 1; order <= 24 && !readable; order++) {
		sprintf(question, "Order %d of", order);
		while (!strstr(file_read("/tmp/said") ?: "", question))
			sleep_ms(50);
		readable = !strcmp(sim_text(sim), "Correct");
		fputs(readable ? "y\n" : "\n", doctor);
		fflush(doctor);
	}
	pclose(doctor);
	return run("sed 's/.*N. //' /tmp/said; rm /tmp/said");
}

TEST_F_TIMEOUT(lcm, find_order_names_the_real_wiring, 120)
{
	struct display *display = display_bind("crossed", "crossed_sim");

	run("rm /tmp/said");
	EXPECT_STRNE("hello", display_show(display, "hello"));
	EXPECT_STREQ("The data lines are swapped. Rewire them, or end data-gpios in this order:\n"
		     "  DB4 is on line 4 of /crossed_sim\n  DB5 is on line 5 of /crossed_sim\n"
		     "  DB6 is on line 6 of /crossed_sim\n  DB7 is on line 7 of /crossed_sim\n",
		     answer_from_the_glass("crossed_sim"));
	/* Scrambled instructions break the module's rules. */
	display_stop(display);
	sim_control("crossed_sim", "clear-counters");
}

TEST_F_TIMEOUT(lcm, find_order_helps_an_attached_display, 120)
{
	ASSERT_STREQ("Attached /dev/lcm0.\n",
		     run("lcmctl attach -s 16x2 --chip crossed_sim --data 5,4,6,7" CONTROLS));
	EXPECT_SAYS("doctor --find-order", "lcmctl doctor --pattern data");
	EXPECT_STREQ("The data lines are swapped. Rewire them, or end --data in this order:\n"
		     "  DB4 is on line 4 of crossed_sim\n  DB5 is on line 5 of crossed_sim\n"
		     "  DB6 is on line 6 of crossed_sim\n  DB7 is on line 7 of crossed_sim\n",
		     answer_from_the_glass("crossed_sim"));
	EXPECT_RUN("", "lcmctl print back && lcmctl detach");
	sim_control("crossed_sim", "clear-counters");
}

TEST_F(lcm, find_order_gives_the_display_back)
{
	start_pair("good");
	EXPECT_STREQ("DB4 to DB7, RS and E are wired as described.\n",
		     answer_from_the_glass("good_sim"));
	EXPECT_RUN("", "lcmctl print back");
	EXPECT_STREQ("back", sim_text("good_sim"));
}

TEST_HARNESS_MAIN
