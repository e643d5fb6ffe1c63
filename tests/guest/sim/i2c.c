// SPDX-License-Identifier: GPL-2.0-only
/* The I2C bus, its adapters and its expanders, driven byte by byte through i2c-dev. */
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "probe.h"
#include "sim.h"

#define SEND(fd, string) send_bytes(fd, string, sizeof(string) - 1)

/* On the common backpack: 'A' and 'B' as data, once RS is high. */
#define PORT_A	"\x45\x41\x15\x11"
#define PORT_B	"\x45\x41\x25\x21"

static int send_bytes(int fd, const void *bytes, size_t count)
{
	return write(fd, bytes, count) < 0 ? -errno : 0;
}

static int receive(int fd)
{
	uint8_t byte;

	return read(fd, &byte, 1) < 0 ? -errno : byte;
}

static int get(int fd, uint8_t reg)
{
	return send_bytes(fd, &reg, 1) ?: receive(fd);
}

static int smbus(int fd, int direction, uint8_t command, int size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, data };

	return ioctl(fd, I2C_SMBUS, &call) ? -errno : 0;
}

/* A module that is on, clear and in 4-bit mode, behind an expander with the bus at rest. */
static int start(const char *sim, int address)
{
	int fd = sim_i2c_open(sim, address);

	sim_control(sim, "heal");
	sim_control(sim, "expander-warm 0");
	sim_control(sim, "warm 1 0");
	sim_control(sim, "stray-instruction 0x28");
	sim_control(sim, "stray-instruction 0x0c");
	sim_control(sim, "stray-instruction 0x06");
	sim_control(sim, "stray-instruction 0x01");
	probe_wait_us(5000);
	sim_control(sim, "clear-counters");
	return fd;
}

/* An expander fresh from reset, with no module to mind what its pins do. */
static int bare(const char *sim, int address)
{
	sim_control(sim, "backpack-dip");
	sim_control(sim, "unplug 1");
	return sim_i2c_open(sim, address);
}

TEST(each_byte_reaches_the_pins_at_its_wire_time)
{
	struct sim_trace_entry trace[2];
	int fd = start("pcf", 0x27);
	uint64_t before = sim_now();
	struct sim_counters counters;

	ASSERT_EQ(0, SEND(fd, "\x01" PORT_A PORT_B));
	EXPECT_LE(920000, sim_now() - before);
	EXPECT_STREQ("AB", sim_text("pcf"));
	ASSERT_EQ(2, sim_trace("pcf", trace, 2));
	EXPECT_LE(550000, trace[0].time - before);
	EXPECT_EQ(360000, trace[1].time - trace[0].time);

	counters = sim_counters("pcf");
	EXPECT_EQ(1, counters.i2c_transactions);
	EXPECT_EQ(10, counters.i2c_bytes);
	EXPECT_EQ(9, counters.i2c_longest);
	EXPECT_EQ(920000, counters.i2c_ns);
}

TEST(a_clock_that_is_faster_than_declared_outruns_the_module)
{
	int fd = start("liar", 0x27);

	ASSERT_EQ(0, SEND(fd, "\x01" PORT_A PORT_B));
	EXPECT_EQ(1, sim_counter("liar", "busy"));

	fd = start("liar", 0x27);
	ASSERT_EQ(0, SEND(fd, "\x01" PORT_A "\x11" PORT_B));
	EXPECT_STREQ("AB", sim_text("liar"));
	sim_control("liar", "i2c-clock 1000000");
	sim_control("liar", "clear-counters");
	ASSERT_EQ(0, SEND(fd, "\x01"));
	EXPECT_EQ(20000, sim_counter("liar", "i2c_ns"));
}

TEST(a_pcf8574_reads_its_pins_and_one_kind_takes_one_byte)
{
	int fd = bare("pcf", 0x27);

	/* The backlight's transistor holds its pin down. */
	EXPECT_EQ(0xf7, receive(fd));
	ASSERT_EQ(0, SEND(fd, "\x10\x20"));
	EXPECT_EQ(0x20, receive(fd));
	fd = bare("first_byte", 0x27);
	ASSERT_EQ(0, SEND(fd, "\x10\x20"));
	EXPECT_EQ(0x10, receive(fd));
}

TEST(a_pcf8574_starts_in_a_read_that_ends_when_e_falls)
{
	int fd = sim_i2c_open("pcf", 0x27);

	sim_control("pcf", "heal");
	sim_control("pcf", "backpack-dip");
	ASSERT_EQ(0, SEND(fd, "\xfb"));
	EXPECT_EQ(0, sim_state("pcf").controller[0].address);

	/* After the module's own reset, the edge counts. */
	sim_control("pcf", "backpack-dip");
	probe_wait_us(50000);
	sim_control("pcf", "clear-counters");
	ASSERT_EQ(0, SEND(fd, "\xfb"));
	EXPECT_EQ(1, sim_state("pcf").controller[0].address);
	EXPECT_EQ(0, sim_violations("pcf"));
}

TEST(pins_can_be_laid_out_in_any_way)
{
	ASSERT_EQ(0, SEND(start("mjkdz", 0x20), "\x40\x54\x44\x51\xc1"));
	EXPECT_STREQ("A", sim_text("mjkdz"));
	EXPECT_TRUE(sim_state("mjkdz").backlight);
	EXPECT_EQ(-ENXIO, SEND(sim_i2c_open("mjkdz", 0x27), "\x00"));
	EXPECT_EQ(0, system("dmesg | grep -q 'bad_pins.*lcm,expander-pins needs 8 lines'"));
}

TEST(an_mcp23008_streams_only_with_seqop_and_forgets_at_reset)
{
	int fd = start("mcp", 0x20);

	ASSERT_EQ(0, SEND(fd, "\x05\x20"));
	ASSERT_EQ(0, SEND(fd, "\x00\x00"));
	ASSERT_EQ(0, SEND(fd, "\x09\x82\xa6\xa2\x8e\x8a"));
	EXPECT_STREQ("A", sim_text("mcp"));
	EXPECT_TRUE(sim_state("mcp").backlight);

	sim_control("mcp", "expander-reset");
	EXPECT_STREQ("A", sim_text("mcp"));
	EXPECT_FALSE(sim_state("mcp").backlight);
	EXPECT_EQ(0, sim_state("mcp").port_driven);

	/* GPIO, OLAT, and round to IODIR. */
	ASSERT_EQ(0, SEND(fd, "\x09\x00\x80\x7f"));
	EXPECT_EQ(0x80, sim_state("mcp").port_driven);
	EXPECT_TRUE(sim_state("mcp").backlight);
}

TEST(an_mcp23017_has_two_register_maps)
{
	int fd = bare("plate", 0x20);

	ASSERT_EQ(0, SEND(fd, "\x0b\x20"));
	ASSERT_EQ(0, SEND(fd, "\x14\x01\x02\x03"));
	EXPECT_EQ(3, get(fd, 0x14));
	EXPECT_EQ(2, get(fd, 0x15));

	ASSERT_EQ(0, SEND(fd, "\x0a\xa0"));
	ASSERT_EQ(0, SEND(fd, "\x1a\x04\x05\x06"));
	EXPECT_EQ(3, get(fd, 0x0a));
	EXPECT_EQ(6, get(fd, 0x1a));
	EXPECT_EQ(0xa0, get(fd, 0x15));

	for (int seed = 0; seed < 4; seed++) {
		sim_control("plate", "expander-warm %d", seed);
		EXPECT_EQ((seed & 1) << 5 | (seed & 2) << 6, sim_state("plate").iocon);
		ASSERT_EQ(0, SEND(fd, "\x05\x00"));
		EXPECT_EQ(0, sim_state("plate").iocon & 0x80);
	}
}

TEST(the_plate_has_three_lights_and_buttons)
{
	int fd = bare("plate", 0x20);
	struct sim_state state = sim_state("plate");

	EXPECT_FALSE(state.backlight || state.green || state.blue);
	ASSERT_EQ(0, SEND(fd, "\x14\x80\x00"));
	ASSERT_EQ(0, SEND(fd, "\x00\x3f\xfe"));
	state = sim_state("plate");
	EXPECT_TRUE(state.backlight && !state.green && state.blue);

	EXPECT_EQ(0x00, get(fd, 0x12) & 0x1f);
	ASSERT_EQ(0, SEND(fd, "\x0c\x1f"));
	sim_control("plate", "buttons 0x04");
	EXPECT_EQ(0x1b, get(fd, 0x12) & 0x1f);
	ASSERT_EQ(0, SEND(fd, "\x02\x1f"));
	EXPECT_EQ(0x04, get(fd, 0x12) & 0x1f);

	ASSERT_EQ(0, SEND(fd, "\x14\x04"));
	ASSERT_EQ(0, SEND(fd, "\x00\x00"));
	EXPECT_EQ(1, sim_counter("plate", "contention"));
	sim_control("plate", "buttons 0");
	sim_control("plate", "clear-counters");
}

TEST(a_pca9555_resets_to_a_high_latch_and_pulls_up)
{
	int fd = bare("pca", 0x20);

	EXPECT_EQ(0xff, get(fd, 0x03));
	EXPECT_EQ(0xff, get(fd, 0x06));
	EXPECT_TRUE(sim_state("pca").pins & PIN(SIM_E));
	ASSERT_EQ(0, SEND(fd, "\x03\x02\x51"));
	ASSERT_EQ(0, SEND(fd, "\x06\x00\x00"));
	ASSERT_EQ(0, SEND(fd, "\x00\x00"));
	EXPECT_EQ(0x51, get(fd, 0x00));
	EXPECT_EQ(0x5f | PIN(SIM_RS) | PIN(SIM_BACKLIGHT), sim_state("pca").pins);
}

TEST(acknowledges_get_lost)
{
	int fd = start("pcf", 0x27);

	sim_control("pcf", "lose-acks 2");
	EXPECT_EQ(-ENXIO, SEND(fd, "\x01" PORT_A));
	EXPECT_EQ(-ENXIO, receive(fd));
	EXPECT_STREQ("", sim_text("pcf"));

	sim_control("pcf", "after 2 lose-acks all");
	EXPECT_EQ(-EREMOTEIO, SEND(fd, "\x01" PORT_A "\x09" PORT_B));
	EXPECT_EQ(-ENXIO, SEND(fd, "\x01"));
	EXPECT_STREQ("A", sim_text("pcf"));
	EXPECT_TRUE(sim_state("pcf").backlight);
	EXPECT_EQ(4, sim_counter("pcf", "i2c_naks"));
	sim_control("pcf", "heal");
	EXPECT_EQ(0, SEND(fd, "\x01"));
}

TEST(a_backpack_comes_and_goes_with_its_module)
{
	int fd = sim_i2c_open("absent", 0x27);

	EXPECT_EQ(-ENXIO, receive(fd));
	EXPECT_FALSE(sim_state("absent").backlight);
	sim_control("absent", "backpack-plug");
	EXPECT_TRUE(sim_state("absent").backlight);

	fd = start("absent", 0x27);
	sim_control("absent", "after 2 backpack-unplug");
	EXPECT_EQ(-EREMOTEIO, SEND(fd, "\x01" PORT_A PORT_B));
	EXPECT_STREQ("", sim_text("absent"));
	sim_control("absent", "heal");
	EXPECT_EQ(0x7f0, sim_state("absent").pins & 0x7f0);
	EXPECT_TRUE(sim_state("absent").controller[0].eight_bit);
}

TEST(smbus_adapters_cannot_write_plainly)
{
	union i2c_smbus_data data = { .block = "\4" PORT_A };
	int fd = start("i801", 0x27);

	EXPECT_EQ(-EOPNOTSUPP, SEND(fd, "\x01"));
	EXPECT_EQ(0, smbus(fd, I2C_SMBUS_WRITE, 0x01, I2C_SMBUS_I2C_BLOCK_DATA, &data));
	EXPECT_STREQ("A", sim_text("i801"));
	EXPECT_EQ(0, smbus(fd, I2C_SMBUS_WRITE, 0x50, I2C_SMBUS_BYTE, NULL));
	EXPECT_EQ(0, smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data));
	EXPECT_EQ(0x50, data.byte);

	fd = bare("piix4", 0x20);
	data = (union i2c_smbus_data){ .block = { 1, 0x77 } };
	EXPECT_EQ(-EOPNOTSUPP, smbus(fd, I2C_SMBUS_WRITE, 2, I2C_SMBUS_I2C_BLOCK_DATA, &data));
	EXPECT_EQ(0, smbus(fd, I2C_SMBUS_WRITE, 2, I2C_SMBUS_BLOCK_DATA, &data));
	EXPECT_EQ(0, smbus(fd, I2C_SMBUS_READ, 2, I2C_SMBUS_WORD_DATA, &data));
	EXPECT_EQ(0x7701, data.word);
}

TEST(adapters_limit_the_length)
{
	static const uint8_t zeros[62];

	EXPECT_EQ(0, send_bytes(bare("cp2615", 0x27), zeros, 54));
	EXPECT_EQ(-EOPNOTSUPP, send_bytes(bare("cp2615", 0x27), zeros, 55));
	EXPECT_EQ(0, send_bytes(bare("cp2112", 0x27), zeros, 61));
	EXPECT_EQ(-EINVAL, send_bytes(bare("cp2112", 0x27), zeros, 62));
}

TEST(adapters_fail_in_their_own_ways)
{
	static const uint8_t zeros[11];
	int fd = bare("mcp2221", 0x27);

	EXPECT_EQ(0, send_bytes(fd, zeros, 10));
	EXPECT_EQ(-EIO, send_bytes(fd, zeros, 11));
	EXPECT_EQ(20, sim_counter("mcp2221", "gpio_calls"));
	EXPECT_EQ(-EIO, receive(sim_i2c_open("ft260", 0x26)));
}

TEST(a_stuck_clock_takes_the_whole_time_out)
{
	static const char *const sims[] = { "ft260", "banged" };

	for (int i = 0; i < ARRAY_SIZE(sims); i++) {
		int fd = bare(sims[i], 0x27);
		uint64_t start = sim_now();

		sim_control(sims[i], "stuck-clock 5");
		EXPECT_EQ(i ? -ENXIO : -ETIMEDOUT, receive(fd));
		EXPECT_LE(5000000, sim_now() - start);
		EXPECT_LE(5000000, sim_counter(sims[i], "i2c_ns"));
		sim_control(sims[i], "heal");
		EXPECT_LE(0, receive(fd));
		EXPECT_EQ(1, sim_counter(sims[i], "i2c_timeouts"));
	}
}

TEST(an_aip31068_takes_a_lone_pair_or_a_run_of_data)
{
	int fd = start("grove", 0x3e);

	EXPECT_EQ(0, SEND(fd, "\x80\x81"));
	EXPECT_EQ(0, SEND(fd, "\x40pq"));
	EXPECT_EQ(0, sim_violations("grove"));
	EXPECT_EQ(0, SEND(fd, "\xc0r\x40s"));
	EXPECT_STREQ(" pqr", sim_text("grove"));
	EXPECT_EQ(2, sim_counter("grove", "forbidden"));
	sim_control("grove", "clear-counters");
}

TEST(a_relay_board_clicks_only_when_written)
{
	int fd = sim_i2c_open("mcp2221", 0x20);

	EXPECT_EQ(0xff, receive(fd));
	EXPECT_EQ(0, SEND(fd, "\xfc\xfd"));
	EXPECT_EQ(0xfd, receive(fd));
	EXPECT_EQ(3, sim_counter("mcp2221", "relay_clicks"));
}

/* Writes each pair of register and value; returns the red level, or the first error. */
#define RED_AFTER(sim, address, pairs) red_after(sim, address, pairs, sizeof(pairs) - 1)

static int red_after(const char *sim, int address, const char *pairs, size_t size)
{
	int fd = sim_i2c_open(sim, address), error = 0;

	for (size_t i = 0; i < size && !error; i += 2)
		error = send_bytes(fd, pairs + i, 2);
	close(fd);
	return error ?: sim_state(sim).red_level;
}

TEST(backlight_chips_light_by_their_makers_sequences_and_no_less)
{
	EXPECT_EQ(0, RED_AFTER("pca9633", 0x70, "\x08\xff\x01\x20\x04\x40"));
	EXPECT_EQ(0x40, RED_AFTER("pca9633", 0x62, "\x00\x00"));
	EXPECT_EQ(-1, RED_AFTER("pca9633", 0x62, "\x06\x7f"));

	EXPECT_EQ(-EREMOTEIO, RED_AFTER("sgm31323", 0x30, "\x00\x07"));
	probe_wait_us(200);
	EXPECT_EQ(255, RED_AFTER("sgm31323", 0x30, "\x04\x15\x06\xbf"));
	EXPECT_EQ(1, RED_AFTER("sgm31323", 0x30, "\x06\x00"));

	EXPECT_EQ(0, RED_AFTER("sn3193", 0x6b, "\x2f\x00\x00\x20\x01\x00\x02\x01\x03\x04\x06\x40"));
	EXPECT_EQ(0x40, RED_AFTER("sn3193", 0x6b, "\x07\xff"));
	EXPECT_EQ(-1, RED_AFTER("sn3193", 0x6b, "\x03\x00"));
	EXPECT_EQ(-ENXIO, receive(sim_i2c_open("sn3193", 0x6b)));

	EXPECT_EQ(0x40, RED_AFTER("dfrobot", 0x2d, "\x01\x40\x04\x00"));
	EXPECT_EQ(1, sim_counter("dfrobot", "forbidden"));
	sim_control("dfrobot", "power-dip");
	EXPECT_EQ(0, sim_state("dfrobot").red_level);
	sim_control("dfrobot", "clear-counters");
}

TEST_HARNESS_MAIN
