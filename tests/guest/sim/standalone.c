// SPDX-License-Identifier: GPL-2.0-only
/* "modprobe lcm-sim" with a size gives a working display on a machine that describes none. */
#include <fcntl.h>

#include "kselftest_harness.h"
#include "sim.h"

#define SIM "lcm-sim.0"

static int load(const char *parameters)
{
	char command[128];

	snprintf(command, sizeof(command), "modprobe lcm-sim %s 2>/dev/null", parameters);
	return system(command);
}

FIXTURE(standalone) {
};

FIXTURE_VARIANT(standalone) {
	const char *parameters, *text;
};

FIXTURE_VARIANT_ADD(standalone, one_row) { "rows=1 cols=8", "12345678" };
FIXTURE_VARIANT_ADD(standalone, two_rows) { "rows=2 cols=16", "no hardware\nneeded" };
FIXTURE_VARIANT_ADD(standalone, four_rows) { "rows=4 cols=20", "one\ntwo\nthree\nfour" };
FIXTURE_VARIANT_ADD(standalone, two_controllers) { "rows=4 cols=40", "one\ntwo\nthree\nfour" };

FIXTURE_SETUP(standalone)
{
	ASSERT_EQ(0, system("rmmod lcm lcm-sim && echo 1 >/sys/bus/platform/drivers_autoprobe"));
}

FIXTURE_TEARDOWN(standalone)
{
	EXPECT_EQ(0, system("modprobe lcm-sim && modprobe lcm"));
}

TEST_F(standalone, text_reaches_the_glass)
{
	int fd;

	ASSERT_EQ(0, load(variant->parameters));
	/* This is what udev does for a new device. */
	ASSERT_EQ(0, system("modprobe $(cat /sys/bus/platform/devices/lcm.0/modalias)"));
	fd = open("/dev/lcm0", O_WRONLY | O_SYNC);
	ASSERT_GE(fd, 0);
	EXPECT_EQ(strlen(variant->text), write(fd, variant->text, strlen(variant->text)));
	EXPECT_STREQ(variant->text, sim_text(SIM));
	EXPECT_TRUE(sim_state(SIM).backlight);
	EXPECT_EQ(0, system("lcmctl show --dots >/tmp/meant"));
	EXPECT_EQ(0, system("lcmctl show --dots --simulator | cmp /tmp/meant"));
	EXPECT_EQ(0, sim_violations(SIM));
	close(fd);

	EXPECT_EQ(0, system("rmmod lcm lcm-sim"));
	EXPECT_NE(0, access("/sys/bus/platform/devices/lcm.0", F_OK));
}

TEST(a_backpack_gets_a_bus_and_a_client)
{
	ASSERT_EQ(0, system("rmmod lcm lcm-sim && echo 1 >/sys/bus/platform/drivers_autoprobe"));
	EXPECT_NE(0, load("rows=2 cols=16 backpack=none"));
	EXPECT_NE(0, load("rows=4 cols=40 backpack=pcf8574"));
	ASSERT_EQ(0, load("rows=2 cols=16 backpack=mcp23008"));
	ASSERT_EQ(0, system("modprobe $(cat /sys/bus/i2c/devices/*-0020/modalias)"));
	EXPECT_EQ(0, system("echo hello >/dev/lcm0 && sync /dev/lcm0"));
	EXPECT_STREQ("hello", sim_text("lcm-sim.0"));
	EXPECT_EQ(0, system("rmmod lcm-sim && modprobe lcm-sim && modprobe lcm"));
}

TEST(bad_size_is_refused)
{
	ASSERT_EQ(0, system("rmmod lcm-sim"));
	EXPECT_NE(0, load("rows=2"));
	EXPECT_NE(0, load("rows=5 cols=16"));
	EXPECT_EQ(0, system("dmesg | grep -q 'rows must be 1 to 4 and cols 1 to 40'"));
	EXPECT_EQ(0, load(""));
}

TEST_HARNESS_MAIN
