// SPDX-License-Identifier: GPL-2.0-only
/* Other layouts, adapters and clocks; read-back; colours; spare pins; bad descriptions. */
#include <linux/input.h>

#include "fixture.h"

#define COLOR_LED	"/sys/class/leds/lcm0:multicolor:backlight/"

FIXTURE(wiring) {
	int unused;
};

FIXTURE_VARIANT(wiring) {
	const char *node;
	int longest;	/* the most bytes that a transfer should have */
};

FIXTURE_VARIANT_ADD(wiring, lcm1602) { "lcm1602", 32 };
FIXTURE_VARIANT_ADD(wiring, mjkdz) { "mjkdz", 32 };
FIXTURE_VARIANT_ADD(wiring, lcdxio) { "lcdxio", 32 };
FIXTURE_VARIANT_ADD(wiring, widehk) { "widehk", 32 };
FIXTURE_VARIANT_ADD(wiring, jeelabs) { "jeelabs", 32 };
FIXTURE_VARIANT_ADD(wiring, elecfreaks) { "elecfreaks", 32 };
FIXTURE_VARIANT_ADD(wiring, mlt) { "mlt", 32 };
FIXTURE_VARIANT_ADD(wiring, by_pin) { "by_pin", 32 };
FIXTURE_VARIANT_ADD(wiring, pcf_block) { "pcf_block", 32 };
FIXTURE_VARIANT_ADD(wiring, pcf_smbus) { "pcf_smbus", 3 };
FIXTURE_VARIANT_ADD(wiring, mcp_block) { "mcp_block", 32 };
FIXTURE_VARIANT_ADD(wiring, mcp_smbus) { "mcp_smbus", 3 };
FIXTURE_VARIANT_ADD(wiring, declared) { "declared", 7 };
FIXTURE_VARIANT_ADD(wiring, shortest) { "shortest", 2 };
FIXTURE_VARIANT_ADD(wiring, undeclared) { "undeclared", 25 };
FIXTURE_VARIANT_ADD(wiring, unknown_clock) { "unknown_clock", 32 };
FIXTURE_VARIANT_ADD(wiring, told_clock) { "told_clock", 32 };
FIXTURE_VARIANT_ADD(wiring, false_clock) { "false_clock", 32 };
FIXTURE_VARIANT_ADD(wiring, told_slower) { "told_slower", 32 };
FIXTURE_VARIANT_ADD(wiring, absurd_clock) { "absurd_clock", 5 };
FIXTURE_VARIANT_ADD(wiring, rounded_clock) { "rounded_clock", 32 };
FIXTURE_VARIANT_ADD(wiring, multiplexed) { "multiplexed", 32 };
FIXTURE_VARIANT_ADD(wiring, worst) { "worst", 32 };
FIXTURE_VARIANT_ADD(wiring, first_byte) { "first_byte", 1 };
FIXTURE_VARIANT_ADD(wiring, pcf_read) { "pcf_read", 32 };
FIXTURE_VARIANT_ADD(wiring, plate_read) { "plate_read", 32 };
FIXTURE_VARIANT_ADD(wiring, dual) { "dual", 32 };
FIXTURE_VARIANT_ADD(wiring, one_row) { "one_row", 32 };

FIXTURE_SETUP(wiring)
{
}

FIXTURE_TEARDOWN(wiring)
{
	EXPECT_EQ(0, displays_stop());
}

TEST_F(wiring, shows_lights_and_repairs)
{
	struct display *lcd = start_pair(variant->node);
	struct sim_state state = sim_state(lcd->sim);
	const char *text = pattern_text(1, state.rows, state.cols);

	EXPECT_EQ(1, state.backlight);
	ASSERT_STREQ(text, display_show(lcd, text));
	display_show(lcd, "\e[=0w");
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
	EXPECT_EQ(0, display_number(lcd, "faults"));
	if (!strstr(variant->node, "_read"))
		EXPECT_EQ(variant->longest, sim_counter(lcd->sim, "i2c_longest"));

	sim_control(lcd->sim, "warm 2 2");
	EXPECT_STREQ(text, display_show(lcd, "\e[=r"));
}

TEST_F(lcm, read_back_notices_a_module_that_has_left_its_backpack)
{
	static const char *const nodes[] = { "pcf_read", "plate_read" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = start_pair(nodes[i]);

		sim_control(lcd->sim, "unplug 1");
		display_write(lcd, "loose");
		EXPECT_EQ(-1, fsync(lcd->fd));
		sim_control(lcd->sim, "plug");
		sleep_ms(50);
		EXPECT_STREQ("loose", display_glass(lcd));
		EXPECT_EQ(0, sim_counter(lcd->sim, "contention"));
		sim_control(lcd->sim, "clear-counters");
	}
}

static int color(struct display *lcd)
{
	struct sim_state state = sim_state(lcd->sim);

	return state.backlight * 0xff0000 | state.green * 0x00ff00 | state.blue * 0x0000ff;
}

static void has_colors(struct __test_metadata *_metadata, struct display *lcd)
{
	struct lcm_info info;

	display_ioctl(lcd, LCM_IOC_GET_INFO, &info);
	EXPECT_EQ(LCM_CAP_BACKLIGHT | LCM_CAP_COLOR, info.capabilities);
	EXPECT_EQ(0xffffff, color(lcd));
	display_show(lcd, "\e[=255;0;0u");
	EXPECT_EQ(0xff0000, color(lcd));
	display_show(lcd, "\e[=0;256;0u\e[=0;1u");
	EXPECT_EQ(0xff0000, color(lcd));
	ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_COLOR, 0x000180));
	EXPECT_EQ(0x00ffff, color(lcd));
	EXPECT_EQ(-EINVAL, display_set(lcd, LCM_IOC_SET_COLOR, 0x1000000));
	display_show(lcd, "\e[=0w");
	EXPECT_EQ(0, color(lcd));
	EXPECT_EQ(0x00ffff, display_get(lcd, LCM_IOC_GET_COLOR));
	ASSERT_EQ(0, file_write("/sys/class/leds/lcm0::backlight/brightness", "1"));
	sleep_ms(50);
	EXPECT_EQ(0x00ffff, color(lcd));

	/* Not every test kernel has that class. */
	if (!access("/sys/module/led_class_multicolor", F_OK)) {
		EXPECT_STREQ("red green blue", file_read(COLOR_LED "multi_index"));
		ASSERT_EQ(0, file_write(COLOR_LED "multi_intensity", "1 1 0"));
		sleep_ms(50);
		EXPECT_EQ(0xffff00, color(lcd));
		display_show(lcd, "\e[=0;0;1u\e[=0w");
		ASSERT_EQ(0, file_write(COLOR_LED "brightness", "1"));
		sleep_ms(50);
		EXPECT_EQ(0x0000ff, color(lcd));
	}
	display_stop(lcd);
}

TEST_F(lcm, three_lines_are_red_green_and_blue)
{
	has_colors(_metadata, start_pair("rgb"));
	has_colors(_metadata, start_pair("plate"));
}

TEST_F(lcm, two_lines_get_a_warning)
{
	struct display *lcd = start_pair("two_lights");

	EXPECT_EQ(1, kernel_log_count("backlight-gpios has 2 lines: only the first is used"));
	EXPECT_EQ(0xff0000, color(lcd));
	EXPECT_EQ(-EOPNOTSUPP, display_set(lcd, LCM_IOC_SET_COLOR, 0x00ff00));
}

/* The code of the next key event, negative for a release, or 0 if there is none. */
static int next_key(int fd)
{
	struct input_event event;

	sleep_ms(100);
	while (read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY)
			return event.value ? event.code : -event.code;
	return 0;
}

TEST_F(lcm, the_plates_buttons_are_keys)
{
	static const int keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	struct display *lcd = start_pair("plate");
	int fd;

	if (system("modprobe -q evdev && modprobe -q gpio_keys_polled"))
		SKIP(return, "this kernel has no input devices");
	ASSERT_EQ(0, file_write("/sys/bus/platform/drivers/gpio-keys-polled/bind", "buttons"));
	fd = open("/dev/input/event0", O_RDONLY | O_NONBLOCK);
	ASSERT_LE(0, fd);

	for (int i = 0; i < ARRAY_SIZE(keys); i++) {
		display_write(lcd, "\f");
		display_write(lcd, pattern_text(i, 2, 16));
		sim_control(lcd->sim, "buttons %d", 1 << i);
		EXPECT_EQ(keys[i], next_key(fd));
		sim_control(lcd->sim, "buttons 0");
		EXPECT_EQ(-keys[i], next_key(fd));
		EXPECT_STREQ(pattern_text(i, 2, 16), display_glass(lcd));
	}

	/* A reset takes the pull-ups away, and must press nothing. */
	sim_control(lcd->sim, "backpack-dip");
	sleep_ms(50);
	EXPECT_STREQ("dip", display_show(lcd, "\fdip"));
	EXPECT_EQ(0, next_key(fd));
	sim_control(lcd->sim, "buttons 1");
	EXPECT_EQ(KEY_ENTER, next_key(fd));
	sim_control(lcd->sim, "buttons 0");
	close(fd);
}

TEST_F(lcm, a_bad_description_is_named)
{
	static const char *const cases[][2] = {
		{ "bad_layout", "on a PCF8574 it must be one of ywrobot, lcm1602, mjkdz, lcdxio" },
		{ "bad_pin", "lcm,rs-pin has 8: a pin must be 0 to 7" },
		{ "pin_twice", "lcm,enable-pins has pin 2, which is used twice" },
		{ "bad_count", "lcm,backlight-pins must have 1 or 3 pins" },
		{ "bad_width", "bus-width is 8: on this I2C device it must be 4" },
		{ "no_rw", "lcm,read-back needs lcm,rw-pin" },
		{ "light_chip", "lcm,backlight-chip is for a controller on its own I2C" },
		{ "two_ports", "lcm,rs-pin must be on the same port" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(-EINVAL, display_try_bind(cases[i][0]));
		EXPECT_EQ(1, kernel_log_count(cases[i][1]))
			TH_LOG("%s", cases[i][0]);
	}
}

TEST_F(lcm, resume_restores_a_backpack_that_lost_its_power)
{
	struct display *lcds[] = { start_pair("mjkdz"), start_pair("plate") };

	for (int i = 0; i < ARRAY_SIZE(lcds); i++) {
		display_show(lcds[i], "awake");
		sim_control(lcds[i]->sim, "backpack-dip");
	}
	/*
	 * Until "buttons" has probed, its link to the plate is for sync_state() only and
	 * does not order the two. Linux 6.12 waits on it all the same, for ever.
	 */
	ASSERT_EQ(0, file_write("/sys/power/pm_async", "0"));
	ASSERT_EQ(0, file_write("/sys/class/rtc/rtc0/wakealarm", "+3"));
	ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
	for (int i = 0; i < ARRAY_SIZE(lcds); i++) {
		EXPECT_STREQ("awake", display_glass(lcds[i]));
		EXPECT_EQ(1, sim_state(lcds[i]->sim).backlight);
		EXPECT_EQ(0, display_number(lcds[i], "faults"));
	}
}

TEST_HARNESS_MAIN
