// SPDX-License-Identifier: GPL-2.0-only
/* A dead device holds the clock low. The bus's other users, programs and a reboot go on. */
#include <limits.h>
#include <sys/wait.h>

#include "fixture.h"
#include "lines.h"

#define MS		1000000ULL
#define TIMEOUT_MS	1000
/* Far below a time-out, and far above any call that does not wait for one. */
#define PROMPT_NS	(100 * MS)
#define RETURN_MS	30000
#define TEST_SECONDS	600

FIXTURE(bus) {
	struct display *lcd;
};

FIXTURE_VARIANT(bus) {
	const char *node;
};

FIXTURE_VARIANT_ADD(bus, pcf8574) { "pcf8574" };
FIXTURE_VARIANT_ADD(bus, plate) { "plate" };
FIXTURE_VARIANT_ADD(bus, direct) { "direct" };
FIXTURE_VARIANT_ADD(bus, lines) { "lines" };

FIXTURE_SETUP(bus)
{
	kernel_log_clear();
	self->lcd = start_pair(variant->node);
	ASSERT_STREQ("old", display_show(self->lcd, "old"));
}

FIXTURE_TEARDOWN(bus)
{
	sim_control(self->lcd->sim, "heal");
	display_stop(self->lcd);
	/* Half a transfer breaks rules. */
	sim_control(self->lcd->sim, "clear-counters");
}

static uint64_t timeouts(struct display *lcd)
{
	return sim_counter(lcd->sim, "i2c_timeouts");
}

/* Returns once the driver knows. */
static void stick(struct __test_metadata *_metadata, struct display *lcd, int timeout_ms)
{
	sim_control(lcd->sim, "stuck-clock %d", timeout_ms);
	display_write(lcd, "\fnew");
	ASSERT_EQ(-1, fsync(lcd->fd));
	ASSERT_EQ(EIO, errno);
	ASSERT_STREQ("fault", display_attribute(lcd, "status"));
}

static void await_next_attempt(struct __test_metadata *_metadata, struct display *lcd)
{
	uint64_t before = timeouts(lcd), start = sim_now();

	while (timeouts(lcd) == before) {
		ASSERT_GT(RETURN_MS * MS, sim_now() - start);
		sleep_ms(200);
	}
}

TEST_F_TIMEOUT(bus, gives_up_at_once_and_names_the_adapters_error, TEST_SECONDS)
{
	stick(_metadata, self->lcd, TIMEOUT_MS);
	/* It takes a read to show that a write through gpiolib has failed. */
	EXPECT_GE(strcmp(variant->node, "lines") ? 1 : 2, timeouts(self->lcd));
	EXPECT_EQ(1, kernel_log_count_error("its I2C bus is stuck", ETIMEDOUT, ""));
}

TEST_F_TIMEOUT(bus, takes_a_tenth_of_its_time_however_programs_insist, TEST_SECONDS)
{
	static const int timeouts_ms[] = { 35, TIMEOUT_MS };
	struct display *lcd = self->lcd;

	for (int i = 0; i < ARRAY_SIZE(timeouts_ms); i++) {
		uint64_t start = sim_now(), span = 60ULL * timeouts_ms[i] * MS;

		sim_control(lcd->sim, "clear-counters");
		sim_control(lcd->sim, "stuck-clock %d", timeouts_ms[i]);
		for (int round = 0; sim_now() - start < span; round++) {
			display_write(lcd, round % 2 ? "\rone\e[=0w" : "\rtwo\e[=1w\e[=r");
			fsync(lcd->fd);
			sleep_ms(timeouts_ms[i]);
		}
		EXPECT_LE(2, timeouts(lcd));
		EXPECT_GE(span / 10, sim_counter(lcd->sim, "i2c_ns"));
		sim_control(lcd->sim, "heal");
		sleep_ms(RETURN_MS);
		ASSERT_STREQ("ok", display_attribute(lcd, "status"));
	}
}

TEST_F_TIMEOUT(bus, a_blinking_light_alone_backs_off, TEST_SECONDS)
{
	struct display *lcd = self->lcd;

	ASSERT_EQ(0, display_set_attribute(lcd, "refresh_interval_ms", "0"));
	sim_control(lcd->sim, "stuck-clock %d", TIMEOUT_MS);
	for (int i = 0; i < 10; i++) {
		display_set(lcd, LCM_IOC_SET_BACKLIGHT, i % 2);
		sleep_ms(TIMEOUT_MS + 100);
	}
	/* Through gpiolib: the change, its undoing, and the repair that finds out why. */
	EXPECT_GE(strcmp(variant->node, "lines") ? 1 : 3, timeouts(lcd));
	EXPECT_STREQ("fault", display_attribute(lcd, "status"));
}

TEST_F_TIMEOUT(bus, is_back_in_30_s_with_what_was_set_meanwhile, TEST_SECONDS)
{
	struct display *lcd = self->lcd;

	ASSERT_EQ(0, display_set_attribute(lcd, "refresh_interval_ms", "0"));
	for (int on = 0; on <= 1; on++) {
		sim_control(lcd->sim, "backpack-unplug");
		stick(_metadata, lcd, 4 * TIMEOUT_MS);
		ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, on));
		/* The worst moment to recover is as an attempt ends. */
		await_next_attempt(_metadata, lcd);
		sleep_ms(4 * TIMEOUT_MS - 200);
		sim_control(lcd->sim, "heal");
		sleep_ms(RETURN_MS);
		EXPECT_STREQ("new", sim_text(lcd->sim));
		EXPECT_EQ(on, sim_state(lcd->sim).backlight);
		EXPECT_STREQ("ok", display_attribute(lcd, "status"));
		display_show(lcd, "\fold");
	}
}

static int read_spare_pin(struct display *lcd)
{
	char path[64], device[PATH_MAX];
	struct lines *pin;
	int level;

	snprintf(path, sizeof(path), "/sys/class/lcm/%s/device", lcd->name);
	pin = lines_request(strrchr(realpath(path, device), '/') + 1, 1);
	lines_input(pin);
	level = lines_get(pin);
	lines_release(pin);
	return level;
}

TEST_F_TIMEOUT(bus, no_call_waits_even_during_an_attempt, TEST_SECONDS)
{
	struct display *lcd = self->lcd;
	uint64_t start, before;

	stick(_metadata, lcd, TIMEOUT_MS);
	await_next_attempt(_metadata, lcd);
	before = timeouts(lcd);
	start = sim_now();
	display_write(lcd, "text\e[=0w\e[=r");
	EXPECT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, 1));
	EXPECT_EQ(0, display_set_attribute(lcd, "backlight", "0"));
	EXPECT_NE(NULL, strstr(display_read(lcd), "newtext"));
	if (!strcmp(variant->node, "plate"))
		EXPECT_EQ(1, read_spare_pin(lcd));
	EXPECT_EQ(-1, fsync(lcd->fd));
	EXPECT_GT(PROMPT_NS, sim_now() - start);
	sleep_ms(5 * TIMEOUT_MS);
	EXPECT_EQ(before, timeouts(lcd));
}

TEST_F_TIMEOUT(bus, no_write_waits_on_another_programs_transfer, TEST_SECONDS)
{
	struct display *lcd = self->lcd;
	uint64_t start;
	pid_t other;

	sim_control(lcd->sim, "stuck-clock %d", TIMEOUT_MS);
	other = fork();
	if (!other)
		_exit(!!display_set(lcd, LCM_IOC_SET_BACKLIGHT, 0));
	sleep_ms(TIMEOUT_MS / 10);
	ASSERT_EQ(1, timeouts(lcd));
	start = sim_now();
	display_write(lcd, "text");
	display_write(lcd, "\e[=1w");
	EXPECT_GT(PROMPT_NS, sim_now() - start);
	EXPECT_EQ(other, waitpid(other, NULL, 0));
}

TEST_F_TIMEOUT(bus, suspend_and_unbinding_leave_it_alone, TEST_SECONDS)
{
	struct display *lcd = self->lcd;
	uint64_t start, before;

	stick(_metadata, lcd, TIMEOUT_MS);
	before = timeouts(lcd);
	ASSERT_EQ(0, file_write("/sys/class/rtc/rtc0/wakealarm", "+2"));
	ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
	start = sim_now();
	display_stop(lcd);
	EXPECT_GT(PROMPT_NS, sim_now() - start);
	EXPECT_EQ(before, timeouts(lcd));
}

TEST_F_TIMEOUT(bus, unbinding_during_an_attempt_leaves_nothing_running, TEST_SECONDS)
{
	struct display *lcd = self->lcd;
	uint64_t before;

	stick(_metadata, lcd, TIMEOUT_MS);
	await_next_attempt(_metadata, lcd);
	before = timeouts(lcd);
	display_stop(lcd);
	sleep_ms(RETURN_MS);
	EXPECT_EQ(before, timeouts(lcd));
}

TEST_F(lcm, a_time_out_that_looks_like_a_missing_acknowledge_is_known_by_its_length)
{
	struct display *lcd = start_pair("banged");

	stick(_metadata, lcd, 30);
	EXPECT_EQ(1, timeouts(lcd));
	EXPECT_EQ(1, kernel_log_count_error("its I2C bus is stuck", ENXIO, ""));
	sim_control(lcd->sim, "heal");
	sleep_ms(2000);
	EXPECT_STREQ("new", sim_text(lcd->sim));
}

/* The driver cannot tell whether a PWM is on that bus. */
TEST_F_TIMEOUT(lcm, a_dimmer_and_the_contrast_wait_until_it_is_back, TEST_SECONDS)
{
	struct display *lcd = start_pair("dimmed");
	struct sim_state before = sim_state("pwm_sim");

	stick(_metadata, lcd, TIMEOUT_MS);
	ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, 51));
	display_write(lcd, "\e[=51y");
	sleep_ms(100);
	EXPECT_EQ(before.backlight_duty, sim_state("pwm_sim").backlight_duty);
	EXPECT_EQ(before.contrast_duty, sim_state("pwm_sim").contrast_duty);
	sim_control(lcd->sim, "heal");
	sleep_ms(RETURN_MS);
	EXPECT_EQ(before.backlight_period / 5, sim_state("pwm_sim").backlight_duty);
	EXPECT_EQ(before.contrast_period / 5, sim_state("pwm_sim").contrast_duty);
}

TEST_F(lcm, no_write_waits_for_a_test_of_the_ram)
{
	struct display *lcd = start_pair("pcf8574");
	struct lcm_ram_test test = {};
	uint64_t start;
	int status;

	/* The test has a repair to wait for first, which no fsync() covers. */
	ASSERT_EQ(0, display_set_attribute(lcd, "refresh_interval_ms", "100"));
	sleep_ms(102);
	if (!fork())
		_exit(display_ioctl(lcd, LCM_IOC_TEST_RAM, &test) || test.errors);
	for (int i = 0; i < 16; i++) {
		sleep_ms(5);
		start = sim_now();
		display_write(lcd, "x");
		EXPECT_GT(5 * MS, sim_now() - start);
	}
	EXPECT_STREQ("xxxxxxxxxxxxxxxx", display_glass(lcd));
	wait(&status);
	EXPECT_EQ(0, status);
}

FIXTURE(parting) {
	int unused;
};

FIXTURE_SETUP(parting)
{
}

FIXTURE_TEARDOWN(parting)
{
}

/* This must stay the last test. stuck.options times what follows. */
TEST_F_TIMEOUT(parting, leaves_an_attempt_under_way_for_power_off, TEST_SECONDS)
{
	struct display *lcd = start_pair("plate");

	stick(_metadata, lcd, 10 * TIMEOUT_MS);
	await_next_attempt(_metadata, lcd);
	ASSERT_EQ(0, file_write("/dev/kmsg", "<0>an attempt is under way\n"));
}

TEST_HARNESS_MAIN
