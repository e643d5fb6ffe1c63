// SPDX-License-Identifier: GPL-2.0-only
/* The backlight and the contrast, by every way in. */
#include "fixture.h"

#define LED	"/sys/class/leds/lcm0::backlight/"

static int brightness(struct display *lcd)
{
	struct sim_state state = sim_state(lcd->sim);

	return state.backlight_period ? 100LL * state.backlight_duty / state.backlight_period : 0;
}

static int contrast(struct display *lcd)
{
	struct sim_state state = sim_state(lcd->sim);

	return 100LL * state.contrast_duty / state.contrast_period;
}

TEST_F(lcm, an_active_low_backlight_stays_off)
{
	struct display *lcd = start_pair("switched");

	EXPECT_EQ(1, sim_state(lcd->sim).backlight);
	display_show(lcd, "\e[=0w");
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);

	sim_control(lcd->sim, "clear-counters");
	ASSERT_EQ(0, file_write(lcd->path, "\ec\fdark"));
	ASSERT_EQ(0, display_ioctl(lcd, LCM_IOC_REFRESH, NULL));
	display_glass(lcd);
	ASSERT_EQ(0, display_ioctl(lcd, LCM_IOC_REINIT, NULL));
	EXPECT_STREQ("dark", display_glass(lcd));
	EXPECT_EQ(0, sim_counter(lcd->sim, "backlight_edges"));
}

TEST_F(lcm, a_switched_backlight_is_an_led)
{
	struct display *lcd = start_pair("switched");

	EXPECT_STREQ("1", file_read(LED "brightness"));
	ASSERT_EQ(0, file_write(LED "brightness", "0"));
	sleep_ms(50);
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
	EXPECT_STREQ("0", display_attribute(lcd, "backlight"));
	ASSERT_EQ(0, display_set_attribute(lcd, "backlight", "255"));
	EXPECT_STREQ("1", file_read(LED "brightness"));
	display_stop(lcd);
	EXPECT_EQ(1, sim_state(lcd->sim).backlight);
}

TEST_F(lcm, a_flash_ends_after_four_seconds_or_with_the_display)
{
	struct display *lcd = start_pair("switched");

	ASSERT_EQ(0, file_write("/dev/lcd", "\e[L-\e[L*"));
	EXPECT_EQ(1, sim_state(lcd->sim).backlight);
	sleep_ms(5000);
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
	ASSERT_EQ(0, file_write("/dev/lcd", "\e[L*"));
	EXPECT_EQ(1, sim_state(lcd->sim).backlight);
	display_stop(lcd);
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
}

TEST_F(lcm, a_dimmer_follows_sysfs_ioctl_and_escape)
{
	struct display *lcd = start_pair("dimmed");

	EXPECT_EQ(100, brightness(lcd));
	ASSERT_EQ(0, display_set_attribute(lcd, "backlight", "51"));
	EXPECT_EQ(20, brightness(lcd));
	ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, 1));
	EXPECT_EQ(1, brightness(lcd));
	display_show(lcd, "\e[=102x");
	EXPECT_EQ(40, brightness(lcd));
	display_show(lcd, "\e[=0w");
	EXPECT_EQ(0, brightness(lcd));
	display_show(lcd, "\e[=1w");
	EXPECT_EQ(40, brightness(lcd));
	EXPECT_STREQ("102", display_attribute(lcd, "backlight"));
}

TEST_F(lcm, only_a_change_of_a_dimmer_wakes_udev)
{
	struct display *lcd = start_pair("dimmed");
	long events;

	display_show(lcd, "\e[=102x");
	events = atol(file_read("/sys/kernel/uevent_seqnum"));
	display_show(lcd, "\e[=102x\e[=1w");
	ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, 102));
	EXPECT_EQ(events, atol(file_read("/sys/kernel/uevent_seqnum")));

	/* The dimmer's own level counts, not the last one that the display set. */
	ASSERT_EQ(0, file_write("/sys/class/backlight/dimmer/brightness", "5"));
	display_show(lcd, "\e[=102x");
	EXPECT_EQ(40, brightness(lcd));
	EXPECT_LT(events, atol(file_read("/sys/kernel/uevent_seqnum")));
}

TEST_F(lcm, contrast_follows_sysfs_ioctl_and_escape)
{
	struct display *lcd = start_pair("dimmed");

	EXPECT_EQ(50, contrast(lcd));
	ASSERT_EQ(0, display_set_attribute(lcd, "contrast", "51"));
	EXPECT_EQ(20, contrast(lcd));
	ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_CONTRAST, 255));
	EXPECT_EQ(100, contrast(lcd));
	display_show(lcd, "\e[=102y");
	EXPECT_EQ(40, contrast(lcd));
	EXPECT_EQ(102, display_get(lcd, LCM_IOC_GET_CONTRAST));
}

TEST_F(lcm, a_backpacks_backlight_switches_in_the_middle_of_a_frame)
{
	struct display *lcd = start_pair("backpack");
	int i;

	display_write(lcd, pattern_text(0, 2, 16));
	for (i = 0; i < 9; i++)
		ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, i % 2));
	EXPECT_STREQ(pattern_text(0, 2, 16), display_glass(lcd));
	EXPECT_EQ(9, sim_counter(lcd->sim, "backlight_edges"));
}

TEST_HARNESS_MAIN
