// SPDX-License-Identifier: GPL-2.0-only
/* GPIO calls that fail on a live chip, and a supply that does not come on. */
#include "fixture.h"

#define FAILED		"the module is unplugged or faulty"
#define RECOVERED	"the module answers again"

FIXTURE(chip) {
	struct display *lcd;
};

FIXTURE_VARIANT(chip) {
	const char *node;
	/* Linux 6.12 hides failed writes, and the driver spares a slow chip the reads. */
	const char *to_notice;
};

FIXTURE_VARIANT_ADD(chip, plain) { "plain", "" };
FIXTURE_VARIANT_ADD(chip, reading) { "reading", "" };
FIXTURE_VARIANT_ADD(chip, sleeping) { "sleeping", "\e[=r" };

FIXTURE_SETUP(chip)
{
	kernel_log_clear();
	self->lcd = start_pair(variant->node);
	ASSERT_STREQ("old", display_show(self->lcd, "old"));
}

FIXTURE_TEARDOWN(chip)
{
	/* Half a transfer breaks rules. */
	sim_control(self->lcd->sim, "clear-counters");
	EXPECT_EQ(0, displays_stop());
}

static int sync_error(struct display *lcd)
{
	return fsync(lcd->fd) ? errno : 0;
}

TEST_F(chip, a_lasting_failure_is_reported_once_and_outlived)
{
	struct display *lcd = self->lcd;

	sim_control(lcd->sim, "fail-calls all");
	display_write(lcd, "\fnew");
	display_write(lcd, variant->to_notice);
	EXPECT_EQ(EIO, sync_error(lcd));
	EXPECT_STREQ("fault", display_attribute(lcd, "status"));
	sleep_ms(3000);
	EXPECT_EQ(EIO, sync_error(lcd));
	EXPECT_EQ(1, kernel_log_count(FAILED));
	EXPECT_STREQ("old", sim_text(lcd->sim));

	sim_control(lcd->sim, "heal");
	sleep_ms(1500);
	EXPECT_STREQ("new", sim_text(lcd->sim));
	EXPECT_STREQ("ok", display_attribute(lcd, "status"));
	EXPECT_EQ(1, kernel_log_count(RECOVERED));
	EXPECT_EQ(0, sync_error(lcd));
}

/* Four calls in a row hold a read, wherever they begin. */
TEST_F(chip, a_short_failure_in_a_write_is_repaired)
{
	struct display *lcd = self->lcd;

	for (int pulses = 1; pulses <= 12; pulses++) {
		const char *text = pattern_text(pulses, 1, 16);

		sim_control(lcd->sim, "after %d fail-calls 4", pulses);
		display_write(lcd, "\e[H");
		display_show(lcd, text);
		EXPECT_STREQ(text, display_show(lcd, variant->to_notice));
		EXPECT_FALSE(sim_state(lcd->sim).fault_waiting);
	}
	EXPECT_STREQ("ok", display_attribute(lcd, "status"));
}

static void suspend(struct __test_metadata *_metadata)
{
	ASSERT_EQ(0, file_write("/sys/class/rtc/rtc0/wakealarm", "+3"));
	ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
}

TEST_F(lcm, a_supply_that_fails_at_probe_is_named)
{
	sim_control("switched_sim", "fail-supply 1");
	EXPECT_NE(0, display_try_bind("switched"));
	EXPECT_EQ(1, kernel_log_count("cannot switch vdd-supply on"));
	EXPECT_STREQ("on", display_show(display_bind("switched", "switched_sim"), "on"));
}

TEST_F(lcm, a_supply_that_fails_at_resume_loses_no_text)
{
	struct display *lcd = display_bind("switched", "switched_sim");

	display_show(lcd, "kept");
	sim_control(lcd->sim, "fail-supply all");
	suspend(_metadata);
	EXPECT_LE(1, kernel_log_count("cannot switch vdd-supply on"));
	EXPECT_STREQ("fault", display_attribute(lcd, "status"));
	display_write(lcd, " on");
	EXPECT_EQ(EIO, sync_error(lcd));
	EXPECT_FALSE(sim_state(lcd->sim).powered);

	sim_control(lcd->sim, "heal");
	suspend(_metadata);
	EXPECT_STREQ("kept on", display_glass(lcd));
	EXPECT_STREQ("ok", display_attribute(lcd, "status"));
	EXPECT_TRUE(sim_state(lcd->sim).backlight);
}

TEST_F(lcm, a_display_whose_supply_failed_can_be_unbound)
{
	struct display *lcd = display_bind("switched", "switched_sim");

	sim_control(lcd->sim, "fail-supply 1");
	suspend(_metadata);
	display_stop(lcd);
	EXPECT_FALSE(sim_state(lcd->sim).powered);
	EXPECT_STREQ("again", display_show(display_bind("switched", "switched_sim"), "again"));
}

TEST_F(chip, a_backlight_that_was_switched_meanwhile_follows)
{
	struct display *lcd = self->lcd;

	sim_control(lcd->sim, "fail-calls all");
	/* This write fails on the kernels that report it. */
	file_write(lcd->path, "\e[=0w\e[=r");
	EXPECT_EQ(EIO, sync_error(lcd));
	sim_control(lcd->sim, "heal");
	sleep_ms(1500);
	EXPECT_FALSE(sim_state(lcd->sim).backlight);
}

/* The display's timer would spin for ever on a lock that the call under it holds. */
TEST_F(lcm, a_chip_with_a_plain_lock_is_called_with_soft_timers_kept_out)
{
	struct display *lcd = start_pair("locking");

	display_show(lcd, "dark\e[=0w");
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
	ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, 1));
	sim_control(lcd->sim, "after 2 fail-calls 4");
	display_show(lcd, " and recovering");
	sleep_ms(100);
	EXPECT_EQ(1, display_number(lcd, "faults"));
	display_stop(lcd);
	EXPECT_EQ(0, sim_counter(lcd->sim, "unguarded_calls"));
	sim_control(lcd->sim, "clear-counters");
}

/* Kernels after 6.12 refuse that. */
TEST_F(lcm, a_backlight_is_restored_without_setting_an_input)
{
	struct display *lcd = start_pair("aside");

	sim_control(lcd->sim, "backpack-dip");
	sleep_ms(2000);
	EXPECT_EQ(1, display_number(lcd, "faults"));
	EXPECT_EQ(1, sim_state(lcd->sim).green);
	EXPECT_EQ(0, sim_counter(lcd->sim, "sets_on_inputs"));
}

TEST_HARNESS_MAIN
