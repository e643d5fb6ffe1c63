// SPDX-License-Identifier: GPL-2.0-only
/* A display that goes dark for want of news. */
#include "fixture.h"
#include "windows.h"

/* Long enough for erasures to end and the bus to catch up, and well short of the sleep. */
static bool lit_after(struct display *display, const char *text)
{
	display_write(display, text);
	sleep_ms(100);
	return sim_state(display->sim).backlight;
}

static bool falls_asleep(struct display *display)
{
	sleep_ms(1100);
	return !sim_state(display->sim).backlight && display_number(display, "asleep");
}

TEST_F(lcm, only_changed_text_wakes_it)
{
	for (int i = 0; i < 2; i++) {
		struct display *lcd = start_pair(i ? "backpack" : "lit");

		EXPECT_TRUE(lit_after(lcd, "21 C"));
		sleep_ms(850);
		EXPECT_TRUE(lit_after(lcd, "\r22"));
		sleep_ms(850);
		EXPECT_TRUE(sim_state(lcd->sim).backlight);
		sleep_ms(100);
		EXPECT_FALSE(sim_state(lcd->sim).backlight);
		EXPECT_STREQ("22 C", sim_text(lcd->sim));
		EXPECT_STREQ("255", display_attribute(lcd, "backlight"));

		display_write(lcd, "\f");
		EXPECT_FALSE(lit_after(lcd, "\e[=1w22 C\e[?25h"));
		EXPECT_TRUE(lit_after(lcd, "\f"));
		EXPECT_TRUE(falls_asleep(lcd));
		EXPECT_TRUE(lit_after(lcd, "\e[5mblinks"));
		EXPECT_TRUE(falls_asleep(lcd));
		EXPECT_TRUE(lit_after(lcd, "\a"));
		EXPECT_TRUE(falls_asleep(lcd));
		display_stop(lcd);
		EXPECT_TRUE(sim_state(i ? "backpack_sim" : "lit_sim").backlight);
	}
}

TEST_F(lcm, a_clock_wakes_only_for_a_bell_or_a_notice)
{
	struct display *lcd = start_pair("clock"), page = WINDOW(lcd, .row = 1, .level = 199);

	EXPECT_STREQ("bell", display_attribute(lcd, "wake_on"));
	EXPECT_TRUE(falls_asleep(lcd));
	EXPECT_FALSE(lit_after(lcd, "12:34"));
	EXPECT_FALSE(lit_after(&page, "news"));
	EXPECT_TRUE(lit_after(&page, "\a"));
	EXPECT_TRUE(falls_asleep(lcd));

	page = WINDOW(lcd, .level = LCM_WINDOW_NOTICE);
	EXPECT_TRUE(lit_after(&page, "Door"));
	EXPECT_TRUE(falls_asleep(lcd));
	EXPECT_FALSE(lit_after(&page, "\rDoor"));
	EXPECT_TRUE(lit_after(&page, " open"));
}

TEST_F(lcm, pages_that_come_round_unchanged_are_no_news)
{
	struct display *lcd = start_pair("lit");
	struct display one = WINDOW(lcd, .page_ms = 400), two = WINDOW(lcd, .page_ms = 400);

	display_write(&one, "one");
	display_write(&two, "two");
	sleep_ms(500);
	EXPECT_TRUE(falls_asleep(lcd));
	EXPECT_FALSE(lit_after(lcd, "covered"));
	while (strcmp("one", sim_text(lcd->sim)))
		sleep_ms(10);
	EXPECT_FALSE(lit_after(&two, "!"));
	sleep_ms(400);
	EXPECT_TRUE(sim_state(lcd->sim).backlight);
	EXPECT_TRUE(falls_asleep(lcd));
	close(one.fd);
	close(two.fd);
	EXPECT_FALSE(lit_after(lcd, ""));
}

TEST_F(lcm, a_light_that_was_switched_off_stays_off)
{
	struct display *lcd = start_pair("lit");

	EXPECT_FALSE(lit_after(lcd, "\e[=0wnews\a"));
	EXPECT_TRUE(falls_asleep(lcd));
	EXPECT_FALSE(lit_after(lcd, "more\a"));
	EXPECT_TRUE(falls_asleep(lcd));
	EXPECT_TRUE(lit_after(lcd, "\e[=1w"));
}

TEST_F_TIMEOUT(lcm, an_oled_puts_its_dots_out, 240)
{
	struct display *lcd = start_pair("oled");

	EXPECT_STREQ("0", display_attribute(lcd, "sleep_after_ms"));
	display_write(lcd, "burns \e[5min");
	sleep_ms(120100);
	EXPECT_STREQ("burns in", sim_text(lcd->sim));

	ASSERT_EQ(0, display_set_attribute(lcd, "sleep_after_ms", "1000"));
	EXPECT_TRUE(falls_asleep(lcd));
	EXPECT_STREQ("", sim_text(lcd->sim));
	EXPECT_EQ(NULL, strstr(file_read("/proc/timer_list"), "lcm_"));
	EXPECT_STREQ("burns in!", display_show(lcd, "!"));
	sleep_ms(600);
	EXPECT_STREQ("burns", sim_text(lcd->sim));
	EXPECT_TRUE(falls_asleep(lcd));
	ASSERT_EQ(0, display_set_attribute(lcd, "sleep_after_ms", "0"));
	EXPECT_STREQ("burns in!", display_glass(lcd));
}

TEST_F(lcm, wrong_settings_are_refused)
{
	struct display *lcd = start_pair("lit");

	EXPECT_EQ(-EINVAL, display_set_attribute(lcd, "sleep_after_ms", "99"));
	EXPECT_EQ(-EINVAL, display_set_attribute(lcd, "sleep_after_ms", "86400001"));
	EXPECT_EQ(-EINVAL, display_set_attribute(lcd, "wake_on", "noise"));
	EXPECT_STREQ("text", display_attribute(lcd, "wake_on"));
	EXPECT_TRUE(falls_asleep(lcd));
	ASSERT_EQ(0, display_set_attribute(lcd, "wake_on", "bell\n"));
	EXPECT_FALSE(lit_after(lcd, "news"));

	EXPECT_EQ(-EINVAL, display_try_bind("too_soon"));
	EXPECT_EQ(1, kernel_log_count("lcm,sleep-after-ms must be 0, or 100 to 86400000"));
	EXPECT_EQ(-EINVAL, display_try_bind("no_such_news"));
	EXPECT_EQ(1, kernel_log_count("\"noise\": it must be text or bell"));
}

TEST_HARNESS_MAIN
