// SPDX-License-Identifier: GPL-2.0-only
/* The usual backpacks: every module on each, and boards that go and come back. */
#include "fixture.h"

#define COMPLAINT	"unplugged or faulty: its I2C address gives no acknowledge"
#define RETURN_MS	2000

FIXTURE(board) {
	char sim[32];
};

FIXTURE_VARIANT(board) {
	const char *node;
};

FIXTURE_VARIANT_ADD(board, pcf8574_100) { "pcf8574_100" };
FIXTURE_VARIANT_ADD(board, pcf8574_400) { "pcf8574_400" };
FIXTURE_VARIANT_ADD(board, mcp23008_100) { "mcp23008_100" };
FIXTURE_VARIANT_ADD(board, mcp23008_400) { "mcp23008_400" };
FIXTURE_VARIANT_ADD(board, mcp23017_100) { "mcp23017_100" };
FIXTURE_VARIANT_ADD(board, mcp23017_400) { "mcp23017_400" };

FIXTURE_SETUP(board)
{
	snprintf(self->sim, sizeof(self->sim), "%s_sim", variant->node);
	sim_control(self->sim, "profile pvc160203");
	kernel_log_clear();
}

FIXTURE_TEARDOWN(board)
{
	EXPECT_EQ(0, displays_stop());
}

TEST_F(board, drives_every_module_at_its_slowest_and_fastest)
{
	static const char *const profiles[] = {
		"powerlight", "wp1602b", "bluemoon", "kls9-2004b", "pvc160203",
	};
	static const int speeds[] = { 140, 190, 350 };

	for (int i = 0; i < ARRAY_SIZE(profiles) * ARRAY_SIZE(speeds); i++) {
		struct display *lcd;

		sim_control(self->sim, "profile %s", profiles[i / ARRAY_SIZE(speeds)]);
		sim_control(self->sim, "oscillator %d", speeds[i % ARRAY_SIZE(speeds)]);
		lcd = display_start(variant->node, self->sim);
		display_write(lcd, pattern_text(i, 4, 20));
		ASSERT_STREQ(pattern_text(i, 4, 20), display_glass(lcd));
		ASSERT_EQ(0, sim_violations(self->sim));
		EXPECT_GE(32, sim_counter(self->sim, "i2c_longest"));
		EXPECT_EQ(0, sim_counter(self->sim, "rw_rises"));
		EXPECT_EQ(0, display_number(lcd, "faults"));
		display_stop(lcd);
	}
}

TEST_F(board, starts_from_any_state_of_both_chips)
{
	for (int state = 0; state < SIM_WARM_STATES; state++) {
		struct display *lcd;

		sim_control(self->sim, "expander-warm %d", state);
		sim_control(self->sim, "warm %d %d", state, state);
		lcd = display_bind(variant->node, self->sim);
		ASSERT_STREQ("hello", display_show(lcd, "hello"));
		EXPECT_EQ(1, sim_state(self->sim).backlight);
		EXPECT_EQ(0, display_number(lcd, "faults"));
		display_stop(lcd);
	}
}

TEST_F(board, is_missed_and_returns_by_itself)
{
	struct display *lcd = display_start(variant->node, self->sim);

	display_show(lcd, "one");
	sim_control(self->sim, "backpack-unplug");
	sleep_ms(RETURN_MS);
	EXPECT_STREQ("fault", display_attribute(lcd, "status"));
	display_write(lcd, " two\e[=0w");
	EXPECT_EQ(-1, fsync(lcd->fd));
	EXPECT_EQ(EIO, errno);
	sleep_ms(2300);
	EXPECT_EQ(1, kernel_log_count(COMPLAINT));

	sim_control(self->sim, "backpack-plug");
	sleep_ms(RETURN_MS);
	EXPECT_STREQ("one two", sim_text(self->sim));
	EXPECT_EQ(0, sim_state(self->sim).backlight);
	EXPECT_STREQ("ok", display_attribute(lcd, "status"));
	EXPECT_EQ(1, display_number(lcd, "faults"));
}

TEST_F(board, may_be_absent_at_boot)
{
	struct display *lcd;

	sim_control(self->sim, "backpack-unplug");
	lcd = display_bind(variant->node, self->sim);
	display_write(lcd, "late");
	EXPECT_EQ(-1, fsync(lcd->fd));
	sim_control(self->sim, "backpack-plug");
	sleep_ms(RETURN_MS);
	EXPECT_STREQ("late", sim_text(self->sim));
	EXPECT_EQ(1, sim_state(self->sim).backlight);
}

/* No acknowledge is ever missing, and whatever is sent next could hide the reset. */
TEST_F(board, returns_from_a_dip_whatever_comes_next)
{
	static const char *const next[] = { "", "\rdip", "\e[=1w", "\e[=r", "\rdIp" };
	struct display *lcd = display_start(variant->node, self->sim);

	display_show(lcd, "dIp");
	for (int i = 0; i < ARRAY_SIZE(next); i++) {
		sim_control(self->sim, "backpack-dip");
		display_write(lcd, next[i]);
		sleep_ms(RETURN_MS);
		EXPECT_STREQ(i % 4 ? "dip" : "dIp", sim_text(self->sim));
		EXPECT_EQ(1, sim_state(self->sim).backlight);
		EXPECT_EQ(i + 1, display_number(lcd, "faults"));
	}
}

TEST_F(board, mends_a_lost_acknowledge_before_fsync_returns)
{
	struct display *lcd = display_start(variant->node, self->sim);

	sim_control(self->sim, "after 41 lose-acks 1");
	display_write(lcd, pattern_text(0, 4, 20));
	EXPECT_STREQ(pattern_text(0, 4, 20), display_glass(lcd));
	EXPECT_EQ(1, sim_counter(self->sim, "i2c_naks"));
	EXPECT_EQ(1, display_number(lcd, "faults"));
	/* The transfer broke off in the middle of a pulse. */
	EXPECT_EQ(0, sim_counter(self->sim, "contention"));
	sim_control(self->sim, "clear-counters");
}

TEST_F(board, switches_its_backlight_within_a_frame_and_leaves_it)
{
	struct display *lcd = display_start(variant->node, self->sim);

	sim_control(self->sim, "watch");
	display_write(lcd, pattern_text(0, 4, 20));
	for (int i = 0; i < 9; i++) {
		ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, i % 2));
		EXPECT_EQ(i % 2, sim_state(self->sim).backlight);
	}
	EXPECT_STREQ(pattern_text(0, 4, 20), display_glass(lcd));
	EXPECT_EQ(0, sim_counter(self->sim, "stray_cells"));
	sim_control(self->sim, "unwatch");
	display_stop(lcd);
	EXPECT_EQ(0, sim_state(self->sim).backlight);
	EXPECT_STREQ(pattern_text(0, 4, 20), sim_text(self->sim));
}

/* Other drivers take IOCON to be as after a reset. */
TEST_F(board, is_left_as_it_was_found_but_for_text_and_light)
{
	struct display *lcd = display_start(variant->node, self->sim);

	display_show(lcd, "kept");
	display_stop(lcd);
	EXPECT_EQ(0, sim_state(self->sim).iocon);
	EXPECT_EQ(1, sim_state(self->sim).backlight);
	EXPECT_EQ(0, sim_counter(self->sim, "backlight_edges"));
	EXPECT_STREQ("kept", sim_text(self->sim));
}

TEST_F(board, goes_dark_for_suspend_and_is_taken_back)
{
	struct display *lcd = display_start(variant->node, self->sim);

	display_show(lcd, "one");
	ASSERT_EQ(0, file_write("/sys/class/rtc/rtc0/wakealarm", "+2"));
	ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
	EXPECT_STREQ("one two", display_show(lcd, " two"));
	/* The plate's lights are on two ports. */
	EXPECT_EQ(strstr(variant->node, "mcp23017") ? 4 : 2,
		  sim_counter(self->sim, "backlight_edges"));
	EXPECT_EQ(1, sim_state(self->sim).backlight);
	EXPECT_EQ(0, display_number(lcd, "faults"));
}

TEST_F(board, repairs_unseen)
{
	struct display *lcd = display_start(variant->node, self->sim);
	struct sim_counters counters;

	display_show(lcd, "steady \\\e[?25h");
	sim_control(self->sim, "clear-counters");
	sim_control(self->sim, "watch");
	sleep_ms(11000);
	counters = sim_counters(self->sim);
	sim_control(self->sim, "unwatch");
	EXPECT_EQ(80, counters.ddram_writes);
	EXPECT_EQ(0, counters.stray_cells + counters.cursor_moves + counters.backlight_edges);
	EXPECT_EQ(0, counters.wrong_line_mode_ns);
	EXPECT_EQ(0x80, sim_state(self->sim).pins & (0xf0 | 1 << SIM_RS | 1 << SIM_RW));
}

TEST_HARNESS_MAIN
