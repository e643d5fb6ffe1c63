// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl setup on a Raspberry Pi whose I2C is off. Its dtparam is a stand-in. */
#include "person.h"

#define HEADER_BUS	"fe804000.i2c"
#define CAMERA_BUS	"fe205000.i2c"
#define HDMI_BUS	"fef04500.i2c"
#define GPIO		"pinctrl-bcm2711"
#define DEBUGFS		"/sys/kernel/debug"
#define MUX		DEBUGFS "/pinctrl/fe200000.gpio-" GPIO
#define CONFIG		"/boot/firmware/config.txt"
#define OLD_CONFIG	"[pi5]\narm_boost=1"
#define NEW_CONFIG	OLD_CONFIG "\n[all]\ndtparam=i2c_arm=on\n"
#define IS_ON		"ls " SIM_DRIVER " | grep -c " HEADER_BUS "; true"
#define SETUP		"lcmctl setup"
#define SWITCHES_ON	.sim = HEADER_BUS, .script = { "four pins", "y", "Switch it on?", "" }
#define OWN_PINS(...)	.sim = GPIO, .script = { "four pins", "n", "like that?", "n", __VA_ARGS__ }

FIXTURE(pi) {
};

FIXTURE_SETUP(pi)
{
	ASSERT_STREQ("", run("mkdir -p /boot/firmware; printf '" OLD_CONFIG "' >" CONFIG ";"
			     "cat >/usr/bin/dtparam <<'END'\n#!/bin/sh\ncase $1 in\n"
			     "i2c_arm=on) echo " HEADER_BUS " >" SIM_DRIVER "bind; sleep 0.1 ;;\n"
			     "-r) echo " HEADER_BUS " >" SIM_DRIVER "unbind ;;\n"
			     "esac\nEND\nchmod +x /usr/bin/dtparam; dtparam -r 2>&-; true"));
}

FIXTURE_TEARDOWN(pi)
{
	EXPECT_RUN("", DETACH_ALL);
	EXPECT_EQ(0, sim_counters(CAMERA_BUS).i2c_transactions);
	EXPECT_EQ(0, sim_counters(HDMI_BUS).i2c_transactions);
}

TEST_F(pi, i2c_is_switched_on_now_and_for_each_boot)
{
	struct person person = { SWITCHES_ON };

	EXPECT_SAYS("I2C is switched off.\n", SETUP);
	EXPECT_ENDS(0, &person, SETUP);
	EXPECT_RUN(NEW_CONFIG "1\n", "cat " CONFIG ";" IS_ON);
	EXPECT_STREQ("<      Hello!      >", sim_row(HEADER_BUS, 0));
	EXPECT_EQ(0, sim_violations(HEADER_BUS));
}

TEST_F(pi, ctrl_c_at_each_question_leaves_it_off)
{
	for (int question = 1; question <= 8; question++) {
		struct person person = { SWITCHES_ON, .interrupts_at = question };

		EXPECT_ENDS(128 + SIGINT, &person, SETUP);
		EXPECT_RUN(OLD_CONFIG "0\n", "cat " CONFIG ";" IS_ON ";" LEFT_BEHIND);
	}
}

TEST_F(pi, without_dtparam_it_takes_a_reboot)
{
	unlink("/usr/bin/dtparam");
	for (int attempt = 0; attempt < 2; attempt++) {
		struct person person = { SWITCHES_ON };

		EXPECT_ENDS(0, &person, SETUP);
		EXPECT_SAW(&person, "Reboot, and run");
		EXPECT_RUN(NEW_CONFIG, "cat " CONFIG ";" LEFT_BEHIND);
	}
}

TEST_F(pi, pins_are_taken_in_either_numbering)
{
	struct person people[] = {
		{ OWN_PINS("Which pins", "24 19 7 29 31 26", "like that?", "y") },
		{ OWN_PINS("Which pins", "8,10,4,5,6,7", "like that?", "y") },
		{ OWN_PINS("Which pins", "GPIO8, gpio 10, 4 5 6 7", "like that?", "y") },
		{ OWN_PINS("Which pins", "24 19 7 29 31 39", "Which pins", "8 8 4 5 6 7",
			   "Which pins", "pin 24 19 7 29 31 26", "like that?", "y") },
		/* These make sense both ways. */
		{ OWN_PINS("Which pins", "8 10 3 5 11 7", "are those?", "#BCM", "like that?", "n",
			   "Which pins", "8 10 4 5 6 7", "like that?", "y") },
	};

	for (size_t i = 0; i < ARRAY_SIZE(people); i++) {
		EXPECT_ENDS(0, &people[i], SETUP);
		EXPECT_SAW(&people[i], " 4 RS  ------ pin 38, GPIO 20\n");
		EXPECT_SAW(&people[i], "14 D7  ------ pin 26, GPIO 7\n");
		EXPECT_RUN("size = 20x4\nchip = " GPIO "\ndata = 4,5,6,7\nrs = 8\nenable = 10\n",
			   SAVED_SETTINGS ";" DETACH_ALL);
	}
	EXPECT_SAW(&people[4], "13 D6  ------ pin 23, GPIO 11\n");
	EXPECT_EQ(0, sim_violations(GPIO));
}

TEST_F(pi, no_line_is_driven_before_a_yes)
{
	struct person person = { OWN_PINS("Which pins", "8 10 4 5 6 7"), .interrupts_at = 4 };

	sim_control(GPIO, "clear-counters");
	EXPECT_ENDS(128 + SIGINT, &person, SETUP);
	EXPECT_SAW(&person, "pin 24, GPIO 8");
	EXPECT_EQ(0, sim_counters(GPIO).gpio_calls);
}

/* The kernel's own trees for the Pi 1, 2 and Zero give 7 to 11 and 18 to 21 a function so. */
TEST_F(pi, a_function_that_no_device_uses_is_no_obstacle)
{
	ASSERT_STREQ("", run("mount -t tmpfs none " DEBUGFS "; mkdir -p " MUX));
	ASSERT_STREQ("", run("touch " DEBUGFS "/gpio " MUX "/pinmux-pins"));
	file_write(MUX "/pinmux-pins",
		   "pin 8 (gpio8): fe200000.gpio (GPIO UNCLAIMED) (HOG) function alt0 group gpio8\n"
		   "pin 9 (gpio9): fe204000.spi (GPIO UNCLAIMED) function alt0 group gpio9\n");
	EXPECT_SAYS("fe204000.spi holds as alt0", "lcmctl attach --size 20x4 --rw 9" PINS);
	EXPECT_RUN(ATTACHED(0), "lcmctl attach --size 20x4" PINS);
	EXPECT_RUN("", "umount " DEBUGFS);
	EXPECT_STREQ("free", shown(0, GPIO, "free"));
}

TEST_F(pi, doctor_finds_no_fault_with_a_sound_config_txt)
{
	file_write(CONFIG, "dtoverlay=lcm-pcf8574,pin_rw=255\ndtparam=i2c_arm\n"
			   "dtoverlay=lcm,pin_rs=38\n");
	EXPECT_RUN("not on the header: " CONFIG ", line 3\n",
		   "lcmctl doctor -n | grep config.txt | cut -d: -f1,2");
}

TEST_HARNESS_MAIN
