// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl doctor --report, and the driver's test of RAM behind it. */
#include "../attach/attach.h"

#define REPORT		"lcmctl doctor --report"
#define NOT_SAFE	"RAM       not tested: reading is not known to be safe"
#define CLEAN		"RAM       0 wrong of 1152 bytes, in 8 rounds\n```\n"

static int test_ram(struct display *display, struct lcm_ram_test *test)
{
	return display_ioctl(display, LCM_IOC_TEST_RAM, test);
}

TEST_F(lcm, the_common_backpack_is_tested_and_left_as_it_was)
{
	struct display *display = start_pair("common");
	struct sim_controller before, after;
	const char *said;

	display_show(display, "\fsecret \u20ac\n\033[?25hmore");
	before = sim_state(display->sim).controller[0];
	said = run("hostname secret;" REPORT);
	EXPECT_NE(NULL, strstr(said, CLEAN));
	EXPECT_NE(NULL, strstr(said, "wiring    compatible = lcm,pcf8574-backpack\n"));
	EXPECT_NE(NULL, strstr(said, "reg = 0x27\nadapter   common_sim, 100 kHz\n"));
	EXPECT_NE(NULL, strstr(said, " ms at best, "));
	EXPECT_EQ(NULL, strstr(said, "secret"));
	EXPECT_EQ(1152, sim_counters(display->sim).data_reads);

	after = sim_state(display->sim).controller[0];
	EXPECT_EQ(0, memcmp(before.ddram, after.ddram, sizeof(after.ddram)));
	ASSERT_LT(after.ddram[7], 8);
	EXPECT_EQ(0, memcmp(before.cgram + 8 * after.ddram[7],
			    after.cgram + 8 * after.ddram[7], 8));
	EXPECT_TRUE(after.display);
	EXPECT_EQ(1, after.cursor_row);
	EXPECT_EQ(4, after.cursor_col);
	EXPECT_EQ(0, display_number(display, "faults"));
}

TEST_F(lcm, the_count_rises_with_what_is_corrupted)
{
	struct display *display = start_pair("common");
	struct lcm_ram_test test = {};

	display_show(display, "\fkept");
	/* Pulse 200 falls among the writes to DDRAM, and is followed by data. */
	sim_control(display->sim, "after 200 flip-bits 0x10");
	ASSERT_EQ(0, test_ram(display, &test));
	EXPECT_EQ(144, test.bytes);
	EXPECT_EQ(1, test.errors);
	EXPECT_STREQ("kept", display_glass(display));

	sim_control(display->sim, "after 330 scramble-ddram 1");
	ASSERT_EQ(0, test_ram(display, &test));
	EXPECT_GT(test.errors, 75);
	EXPECT_LE(test.errors, 80);
	EXPECT_STREQ("kept", display_glass(display));
}

TEST_F(lcm, a_stuck_line_shows_in_the_report)
{
	struct display *display = start_pair("common");
	const char *said;

	sim_control(display->sim, "stuck-low 0x40");
	said = run(REPORT);
	EXPECT_NE(NULL, strstr(said, " wrong of 1152 bytes, in 8 rounds\n```\n[1]"));
	EXPECT_EQ(NULL, strstr(said, " 0 wrong"));
	sim_control(display->sim, "heal");
	sim_control(display->sim, "clear-counters");
}

TEST_F(lcm, other_wirings_that_may_be_read)
{
	struct display *display = start_pair("plate");

	EXPECT_SAYS(CLEAN, REPORT);
	display_stop(display);
	display = start_pair("dual");
	display_show(display, "1\n2\n3\n4");
	EXPECT_SAYS("RAM       0 wrong of 2304 bytes", REPORT);
	EXPECT_STREQ("1\n2\n3\n4", sim_text(display->sim));
}

TEST_F(lcm, nothing_is_read_where_it_is_not_known_to_be_safe)
{
	struct display *display = start_pair("five_volts");

	EXPECT_SAYS(NOT_SAFE, REPORT);
	EXPECT_SAYS("rw-gpios = gpiochip", REPORT);
	EXPECT_EQ(0, sim_counters(display->sim).rw_rises);
	display_stop(display);
	start_pair("adafruit");
	EXPECT_SAYS(NOT_SAFE, REPORT);
}

TEST_F(lcm, a_backpack_whose_rw_was_grounded_is_found_out)
{
	struct display *display = start_pair("cut");
	struct lcm_ram_test test = {};

	display_show(display, "kept");
	EXPECT_SAYS("not tested: the module ignores reads, so R/W may be grounded\n", REPORT);
	EXPECT_STREQ("kept", sim_text(display->sim));
	EXPECT_EQ(-ENODATA, test_ram(display, &test));
	test.reserved = 1;
	EXPECT_EQ(-EINVAL, test_ram(display, &test));
}

TEST_F(lcm, an_attached_display_and_one_that_is_unplugged)
{
	EXPECT_SAYS("\ndisplay   none\n```\n[1]", REPORT);
	ASSERT_STREQ(ATTACHED(0),
		     run("lcmctl attach --size 16x2 boot-message=secret --i2c "
			 BUS("spare") ":0x27"));
	EXPECT_SAYS("wiring    compatible = lcm,pcf8574-backpack", REPORT);
	EXPECT_RUN("[1]", REPORT " | grep secret");
	sim_control("spare", "backpack-unplug");
	EXPECT_SAYS("not timed: the module does not answer\nRAM       failed in round 1", REPORT);
	EXPECT_RUN("", DETACH_ALL);
}

TEST_HARNESS_MAIN
