// SPDX-License-Identifier: GPL-2.0-only
/* Adapters that cancel writes, misname errors, or spin. */
#include <sys/wait.h>
#include <time.h>

#include "fixture.h"

#define MS	1000000ULL

TEST_F(lcm, a_length_is_found_that_the_adapter_does_not_cancel)
{
	static const char *const nodes[] = { "pcf8574", "plate", "slowest", "direct" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd;
		char sim[32];

		snprintf(sim, sizeof(sim), "%s_sim", nodes[i]);
		lcd = display_bind(nodes[i], sim);
		display_write(lcd, pattern_text(0, 2, 16));
		EXPECT_EQ(0, fsync(lcd->fd))
			TH_LOG("%s", nodes[i]);
		EXPECT_STREQ(pattern_text(0, 2, 16), sim_text(sim));
		/* Half a transfer breaks rules. From here on there is none. */
		sim_control(sim, "clear-counters");
		display_write(lcd, "\e[H\e[=r");
		display_write(lcd, pattern_text(1, 2, 16));
		EXPECT_EQ(0, fsync(lcd->fd));
		EXPECT_STREQ(pattern_text(1, 2, 16), sim_text(sim));
		EXPECT_LE(2, sim_counter(sim, "i2c_longest"));
		EXPECT_GE(10, sim_counter(sim, "i2c_longest"));
		EXPECT_EQ(1, display_number(lcd, "faults"));
	}
	EXPECT_EQ(0, kernel_log_count("unplugged or faulty"));
	EXPECT_LE(ARRAY_SIZE(nodes), kernel_log_count_error("", EIO, ": trying"));
}

TEST_F(lcm, noise_and_unplugging_do_not_shorten_transfers)
{
	struct display *lcd = start_pair("ft260");

	for (int i = 0; i < 4; i++) {
		sim_control(lcd->sim, "after 20 %s", i % 2 ? "backpack-unplug" : "lose-acks 1");
		display_write(lcd, "\e[H");
		display_write(lcd, pattern_text(i, 2, 16));
		EXPECT_EQ(i % 2 ? -1 : 0, fsync(lcd->fd));
		sim_control(lcd->sim, "heal");
		sleep_ms(2000);
		EXPECT_STREQ(pattern_text(i, 2, 16), sim_text(lcd->sim));
	}
	EXPECT_EQ(2, kernel_log_count_error("an I2C transfer fails", EIO, ""));
	sim_control(lcd->sim, "clear-counters");
	display_show(lcd, "\e[=r");
	EXPECT_EQ(32, sim_counter(lcd->sim, "i2c_longest"));
}

TEST_F(lcm, noise_in_the_repair_that_follows_noise_leaves_long_transfers)
{
	for (int delay_us = 0; delay_us < 4000; delay_us += 100) {
		struct display *lcd = start_pair("ft260");
		uint64_t start;

		sim_control(lcd->sim, "after 20 lose-acks 1");
		start = sim_now();
		display_write(lcd, pattern_text(0, 2, 16));
		sleep_until(start + 4 * MS + delay_us * 1000);
		sim_control(lcd->sim, "lose-acks 1");
		display_glass(lcd);
		display_show(lcd, "\e[=r");
		sim_control(lcd->sim, "clear-counters");
		display_show(lcd, "\e[=r");
		ASSERT_LE(8, sim_counter(lcd->sim, "i2c_longest"))
			TH_LOG("after %d us", delay_us);
		display_stop(lcd);
	}
}

TEST_F(lcm, waiting_for_a_slow_neighbour_is_no_sign_of_a_stuck_bus)
{
	struct display *lcd = start_pair("stated");
	int neighbour = sim_i2c_open(lcd->sim, 0x50);

	sim_control(lcd->sim, "stuck-clock 200");
	if (!fork())
		_exit(write(neighbour, "", 1) < 0);
	sleep_ms(20);
	sim_control(lcd->sim, "stuck-clock 0");
	sim_control(lcd->sim, "lose-acks 1");
	display_write(lcd, "text");
	EXPECT_EQ(0, fsync(lcd->fd));
	EXPECT_STREQ("text", sim_text(lcd->sim));
	EXPECT_EQ(1, display_number(lcd, "faults"));
	EXPECT_EQ(0, kernel_log_count("is stuck"));
	wait(NULL);
	sim_control(lcd->sim, "clear-counters");
}

static uint64_t bytes_of_a_repair(const char *node)
{
	struct display *lcd = start_pair(node);

	display_show(lcd, "\e[=r");
	return sim_counter(lcd->sim, "i2c_bytes");
}

/* The faster bus also states a clock, which it does not have: that would break rules. */
TEST_F(lcm, a_bit_banged_bus_is_padded_for_its_own_rate)
{
	uint64_t standard = bytes_of_a_repair("stated");

	EXPECT_EQ(standard, bytes_of_a_repair("banged"));
	EXPECT_LT(standard, bytes_of_a_repair("banged_fast"));
}

static uint64_t cpu_time(void)
{
	struct timespec used;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
	return used.tv_sec * 1000 * MS + used.tv_nsec;
}

TEST_F(lcm, a_busy_program_keeps_its_share_of_the_cpu)
{
	struct display *lcd = start_pair("banged");
	uint64_t start = sim_now(), used = cpu_time(), percent;

	for (int frame = 0; sim_now() - start < 150 * MS; frame++) {
		uint64_t until = sim_now() + MS;

		display_write(lcd, "\e[H");
		display_write(lcd, pattern_text(frame, 2, 16));
		while (sim_now() < until)
			for (int i = 0; i < 1000; i++)
				random();
	}
	percent = 100 * (cpu_time() - used) / (sim_now() - start);
	TH_LOG("the program had %d%%", (int)percent);
	EXPECT_LE(40, percent);
	EXPECT_LE(64, sim_counter(lcd->sim, "ddram_writes"));
}

/* This must stay the last test. adapters.expect has what it must leave. */
TEST_F(lcm, leaves_a_plate_for_power_off)
{
	ASSERT_EQ(0, display_try_bind("parting"));
	sleep_ms(200);
	EXPECT_EQ(0xa0, sim_state("parting_sim").iocon);
}

TEST_HARNESS_MAIN
