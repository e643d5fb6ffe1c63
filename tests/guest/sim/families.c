// SPDX-License-Identifier: GPL-2.0-only
/* The controllers that are nearly an HD44780 start as their makers say, and not with less. */
#include "kselftest_harness.h"
#include "probe.h"
#include "sim.h"

/* Scripts are hex bytes; one with '=' before it goes as data. */
#define DIP204		"2c 09 28 0c 01 06"
#define DOGM162		"39 14 55 6d 78 38 0c 01 06"
#define AQM1602		"38 39 14 78 5e 6a 0c 01 06 38"
#define GROVE		"28 28 28 28 0c 01 06"
#define NEWHAVEN_AS(regulator, lines) \
	"2a 71 =" regulator " 28 08 2a 79 d5 70 78 " lines " 06 72 =00 " \
	"2a 79 da 10 dc 00 81 7f d9 f1 db 40 78 28 01 80 0c"
#define NEWHAVEN	NEWHAVEN_AS("00", "09")
#define GARBLED		"\xff\xff\xff\xff"

/* On that many data lines, or with a width of 0 over its own I2C. */
struct module {
	const char *sim;
	int width, fd;
	struct probe probe;
};

static void send(struct module *module, bool rs, uint8_t byte)
{
	uint8_t message[] = { rs ? 0x40 : 0x00, byte };

	if (module->width)
		probe_send(&module->probe, rs, byte);
	else if (write(module->fd, message, sizeof(message)) < 0)
		abort();
	probe_wait_us(!rs && byte < 4 ? 10000 : 200);
}

static void run(struct module *module, const char *script)
{
	for (char *end; *script; script = end + strspn(end, " ")) {
		bool rs = *script == '=';

		send(module, rs, strtoul(script + rs, &end, 16));
	}
}

static struct module power_up(const char *sim, int width, int address)
{
	struct module module = { .sim = sim, .width = width };

	if (width)
		module.probe = probe_open(sim, width);
	else
		module.fd = sim_i2c_open(sim, address);
	sim_control(sim, "power-cycle");
	sim_control(sim, "clear-counters");
	probe_wait_us(500000);

	for (int i = 0; width == 4 && i < 4; i++) {
		probe_pulse(&module.probe, false, i < 3 ? 0x30 : 0x20);
		probe_wait_us(5000);
	}
	return module;
}

static struct module start(const char *sim, int width, int address, const char *script)
{
	struct module module = power_up(sim, width, address);

	run(&module, script);
	return module;
}

/* The first four cells, after the script. */
static const char *after(struct module *module, const char *script)
{
	static char cells[5];

	run(module, script);
	return memcpy(cells, sim_state(module->sim).glass[0], 4);
}

static struct sim_controller chip(const struct module *module)
{
	return sim_state(module->sim).controller[0];
}

FIXTURE(maker) {
};

FIXTURE_VARIANT(maker) {
	const char *sim;
	int width, address;
	const char *script;
	const char *write_rows, *text;
};

#define ONE_ROW		"80 =41"
#define TWO_ROWS	"80 =41 c0 =42"
#define THREE_ROWS	"80 =41 90 =42 a0 =43"
#define FOUR_ROWS	"80 =41 a0 =42 c0 =43 e0 =44"

FIXTURE_VARIANT_ADD(maker, dip204) { "dip204", 4, 0, DIP204, FOUR_ROWS, "A\nB\nC\nD" };
FIXTURE_VARIANT_ADD(maker, dogm081) {
	"dogm081", 8, 0, "31 14 55 6d 7c 30 0f 01 06", ONE_ROW, "A"
};

FIXTURE_VARIANT_ADD(maker, dogm162) { "dogm162", 8, 0, DOGM162, TWO_ROWS, "A\nB" };
FIXTURE_VARIANT_ADD(maker, dogm163) {
	"dogm163", 4, 0, "29 15 55 6e 72 28 0f 01 06", THREE_ROWS, "A\nB\nC"
};

FIXTURE_VARIANT_ADD(maker, dogm163_5v) {
	"dogm163_5v", 8, 0, "39 1d 50 6c 7c 38 0f 01 06", THREE_ROWS, "A\nB\nC"
};

FIXTURE_VARIANT_ADD(maker, nhd0420) { "nhd0420", 8, 0, NEWHAVEN, FOUR_ROWS, "A\nB\nC\nD" };
FIXTURE_VARIANT_ADD(maker, nhd0216_5v) {
	"nhd0216_5v", 4, 0, NEWHAVEN_AS("5c", "08"), TWO_ROWS, "A\nB"
};

FIXTURE_VARIANT_ADD(maker, nhd0216_in_four_line_mode) {
	"nhd0216_5v", 8, 0, NEWHAVEN_AS("5c", "09"), "80 =41 a0 =42", "A\nB"
};

FIXTURE_VARIANT_ADD(maker, winstar) { "winstar", 8, 0, "39 0c 01 06 17", TWO_ROWS, "A\nB" };
FIXTURE_VARIANT_ADD(maker, noritake) { "noritake", 4, 0, "28 =00 0c 01 06", TWO_ROWS, "A\nB" };
FIXTURE_VARIANT_ADD(maker, futaba) { "futaba", 8, 0, "38 0c 01 06", TWO_ROWS, "A\nB" };
FIXTURE_VARIANT_ADD(maker, aqm1602) { "aqm1602", 0, 0x3e, AQM1602, TWO_ROWS, "A\nB" };
FIXTURE_VARIANT_ADD(maker, grove) { "grove", 0, 0x3e, GROVE, TWO_ROWS, "A\nB" };
FIXTURE_VARIANT_ADD(maker, midas) { "midas", 0, 0x3c, "38 0c 01 06", TWO_ROWS, "A\nB" };
FIXTURE_VARIANT_ADD(maker, st7036_i2c) { "st7036_i2c", 0, 0x3c, DOGM162, TWO_ROWS, "A\nB" };
FIXTURE_VARIANT_ADD(maker, nhd0420_i2c) {
	"nhd0420_i2c", 0, 0x3c, NEWHAVEN, FOUR_ROWS, "A\nB\nC\nD"
};

FIXTURE_SETUP(maker)
{
}

FIXTURE_TEARDOWN(maker)
{
	EXPECT_EQ(0, sim_violations(variant->sim));
}

TEST_F(maker, the_start_up_sequence_gives_every_row)
{
	struct module module = start(variant->sim, variant->width, variant->address,
				     variant->script);

	run(&module, variant->write_rows);
	EXPECT_STREQ(variant->text, sim_text(variant->sim));
	EXPECT_EQ(0, chip(&module).table);
}

TEST(ks0073_needs_four_line_mode_and_its_first_table)
{
	struct module module = start("dip204", 4, 0, "28 0c 01 06 80 =41 c0 =43");

	EXPECT_STREQ("A\nC", sim_text("dip204"));
	run(&module, "2c 09 28 93 =61 =62");
	EXPECT_STREQ("A                  a\nb\nC", sim_text("dip204"));

	/* No line shifts until it is enabled, and then each wraps at 20. */
	EXPECT_STREQ("A   ", after(&module, "1c"));
	EXPECT_STREQ("aA  ", after(&module, "2a 2c 1f 2a 1c"));
	EXPECT_STREQ(GARBLED, after(&module, "02 28 1c"));
	EXPECT_STREQ(GARBLED, after(&module, "02 2a 2c 11 2a 1c"));
	EXPECT_STREQ("A   ", after(&module, "02"));

	EXPECT_STREQ(GARBLED, after(&module, "29"));
	EXPECT_STREQ(GARBLED, after(&module, "28 2c 0d"));
	EXPECT_STREQ(GARBLED, after(&module, "09 07"));
	EXPECT_STREQ(GARBLED, after(&module, "06 1f 83"));
	EXPECT_STREQ("    ", after(&module, "80 03"));
	EXPECT_STREQ("A   ", after(&module, "02 40 =5a 28"));

	/* Low-power mode outlasts RE, and halves the speed. */
	run(&module, "2d 28");
	sim_control("dip204", "time instruction 5000000");
	probe_send(&module.probe, false, 0x80);
	probe_wait_us(7000);
	probe_send(&module.probe, false, 0x80);
	EXPECT_LE(1, sim_counter("dip204", "busy"));
	sim_control("dip204", "profile ks0073");
	sim_control("dip204", "clear-counters");
}

TEST(st7036_needs_booster_follower_and_bias)
{
	struct module module = start("dogm162", 8, 0, "38 0c 01 06 =41");

	EXPECT_STREQ("    ", after(&module, "39 55"));
	EXPECT_STREQ("    ", after(&module, "51 6d"));
	EXPECT_STREQ("A   ", after(&module, "56 7b"));
	EXPECT_EQ(0x2b, chip(&module).contrast);
	EXPECT_EQ(5, chip(&module).follower_ratio);
	EXPECT_STREQ(GARBLED, after(&module, "15"));
	EXPECT_STREQ(GARBLED, after(&module, "14 3c"));

	/* In the other tables a CGRAM address and a shift are something else. */
	EXPECT_STREQ("A   ", after(&module, "39 40 =1f 3a 18 3b 18"));
	EXPECT_EQ(0, sim_counter("dogm162", "cgram_writes"));
	EXPECT_STREQ(" A  ", after(&module, "38 1c"));
	EXPECT_EQ(8, chip(&module).glyph_codes);
}

TEST(st7036_at_5_v_forbids_the_booster_and_may_have_six_glyphs)
{
	struct module module = start("dogm163_5v", 8, 0, "39 1d 50 6c 7c 38 0c 01 06 =05 =06");
	struct sim_state state = sim_state("dogm163_5v");

	EXPECT_NE(NULL, sim_glyph_at(&state, 0, 0));
	EXPECT_EQ(NULL, sim_glyph_at(&state, 0, 1));
	EXPECT_STREQ(GARBLED, after(&module, "39 54"));
	EXPECT_EQ(1, sim_counter("dogm163_5v", "forbidden"));
	sim_control("dogm163_5v", "clear-counters");
}

TEST(us2066_has_three_tables)
{
	struct module module = start("nhd0420", 8, 0, "38 0c 01 06 =41");

	EXPECT_STREQ(GARBLED, after(&module, ""));
	EXPECT_STREQ("A   ", after(&module, NEWHAVEN " =41"));
	EXPECT_STREQ("A   ", after(&module, "08 2a 72 =06 28 01 0c =41 2a 79 81 01 28 01"));
	EXPECT_EQ(1, chip(&module).font_table);
	EXPECT_EQ(6, chip(&module).glyph_codes);
	EXPECT_EQ(1, chip(&module).brightness);
	EXPECT_NE(0, chip(&module).table);

	EXPECT_STREQ(GARBLED, after(&module, "da 00"));
	EXPECT_STREQ(GARBLED, after(&module, "da 10 23 30"));
	EXPECT_STREQ(GARBLED, after(&module, "23 00 78 83"));
	EXPECT_STREQ("A   ", after(&module, "80 29 1c"));
	EXPECT_STREQ(" A  ", after(&module, "28 1c"));
	run(&module, "20");
	EXPECT_EQ(3, chip(&module).lines);
	EXPECT_TRUE(chip(&module).eight_bit);
}

TEST(us2066_changes_rom_only_in_the_dark_and_wants_a_clear)
{
	struct module module = start("nhd0420", 8, 0, NEWHAVEN " =41");

	EXPECT_STREQ(GARBLED, after(&module, "08 2a 72 =04 28 0c"));
	EXPECT_STREQ("A   ", after(&module, "01 =41"));
	EXPECT_EQ(0, sim_violations("nhd0420"));
	run(&module, "2a 72 =04 28");
	EXPECT_EQ(1, sim_counter("nhd0420", "forbidden"));
	sim_control("nhd0420", "clear-counters");
}

TEST(us2066_pins_may_fix_the_rom_and_its_glass_may_be_turned)
{
	struct module module = start("pinned", 8, 0, NEWHAVEN " =41");

	EXPECT_EQ(1, chip(&module).font_table);
	EXPECT_STREQ(GARBLED, after(&module, ""));
	EXPECT_STREQ("A   ", after(&module, "2a 05 28"));
}

TEST(a_fussy_clone_wants_function_set_first_and_an_address_for_each_line)
{
	struct module module = start("fussy", 8, 0, "0c 38 38 38");

	EXPECT_EQ(1, chip(&module).lines);
	sim_control("fussy", "power-cycle");
	probe_wait_us(100000);
	run(&module, "80 38 0c 01 a7 =41");
	EXPECT_EQ(2, chip(&module).lines);
	EXPECT_EQ(0x28, chip(&module).address);
}

TEST(us2066_at_5_v_needs_its_regulator_and_cannot_regain_the_nibble_phase)
{
	struct module module = start("nhd0216_5v", 4, 0, NEWHAVEN_AS("00", "08") " =41");

	EXPECT_STREQ("    ", after(&module, ""));
	EXPECT_STREQ("A   ", after(&module, "2a 71 =5c 28"));
	probe_pulse(&module.probe, false, 0x80);
	for (int i = 0; i < 4; i++) {
		probe_wait_us(5000);
		probe_pulse(&module.probe, false, i < 3 ? 0x30 : 0x20);
	}
	EXPECT_EQ(2, chip(&module).pending_nibble);
}

TEST(us2066_gives_its_address_and_its_part_id_in_turn)
{
	struct module module = start("nhd0420", 8, 0, NEWHAVEN " 85");

	EXPECT_EQ(0x05, probe_read(&module.probe, false));
	EXPECT_EQ(0x21, probe_read(&module.probe, false));
	EXPECT_EQ(0x05, probe_read(&module.probe, false));
	run(&module, "=41");
	EXPECT_EQ(0x06, probe_read(&module.probe, false));
}

TEST(the_vfds_have_four_levels)
{
	struct module module = start("noritake", 8, 0, "38 0c 01 06 =41");

	EXPECT_EQ(100, chip(&module).brightness);
	EXPECT_STREQ("AB  ", after(&module, "38 =03 =42 38 0c"));
	EXPECT_EQ(25, chip(&module).brightness);

	module = start("futaba", 8, 0, "3a 0c 01 06");
	EXPECT_EQ(50, chip(&module).brightness);
	run(&module, "38");
	EXPECT_EQ(100, chip(&module).brightness);
	sim_control("futaba", "time clear 1000000");
	probe_send(&module.probe, false, 0x01);
	EXPECT_EQ(0, probe_read(&module.probe, false));
	sim_control("futaba", "profile pt6314");
}

TEST(a_change_of_font_table_shows)
{
	struct module module = start("winstar", 8, 0, "3b 0c 01 06 17");

	EXPECT_EQ(3, chip(&module).font_table);
	sim_control("winstar", "watch");
	run(&module, "38 3b");
	EXPECT_EQ(32, sim_counter("winstar", "stray_cells"));
}

TEST(i2c_has_control_bytes_and_can_outrun_a_controller)
{
	struct module module = start("aqm1602", 0, 0x3e, AQM1602);
	uint8_t byte;

	ASSERT_EQ(7, write(module.fd, "\x80\x81\xc0p\x40qr", 7));
	EXPECT_STREQ(" pqr", sim_text("aqm1602"));
	EXPECT_EQ(-1, read(module.fd, &byte, 1));
	EXPECT_STREQ(GARBLED, after(&module, "28"));

	sim_control("aqm1602", "i2c-clock 400000");
	run(&module, "38 01");
	ASSERT_EQ(4, write(module.fd, "\xc0p\xc0q", 4));
	EXPECT_EQ(0, sim_violations("aqm1602"));
	ASSERT_EQ(3, write(module.fd, "\x40rs", 3));
	EXPECT_STREQ("pqr", sim_text("aqm1602"));
	EXPECT_EQ(1, sim_counter("aqm1602", "busy"));
	sim_control("aqm1602", "clear-counters");
}

TEST(rw1063_on_i2c_needs_the_bit_for_eight_lines)
{
	struct module module = start("midas", 0, 0x3c, GROVE " =41");

	EXPECT_STREQ(GARBLED, after(&module, ""));
	EXPECT_STREQ("A   ", after(&module, "38"));
}

TEST(i2c_faults_and_limits)
{
	struct module module = start("grove", 0, 0x3e, GROVE);
	uint8_t byte;

	sim_control("grove", "after 1 flip-bits 1");
	run(&module, "=42 =42");
	sim_control("grove", "lose-pulse");
	EXPECT_STREQ("BCE ", after(&module, "=44 =45"));

	EXPECT_EQ(-1, read(module.fd, &byte, 1));
	EXPECT_EQ(1, sim_counter("grove", "forbidden"));
	sim_control("grove", "power-dip");
	run(&module, "0c");
	EXPECT_EQ(1, sim_counter("grove", "power_on"));
	sim_control("grove", "clear-counters");
	EXPECT_EQ(0, system("dmesg | grep -q 'no_i2c.*has no I2C of its own'"));
}

/* These sequences reach every setting, from any table. */
static void restores(struct __test_metadata *_metadata, const char *sim, const char *script)
{
	struct module module = start(sim, 8, 0, script);
	struct sim_controller healthy = chip(&module), now;
	int in_a_table = 0, wrong = 0;

	for (int seed = 0; seed < 20; seed++) {
		sim_control(sim, "warm 0 %d", seed);
		now = chip(&module);
		in_a_table += now.table != 0;
		wrong += now.garbled;

		run(&module, script);
		now = chip(&module);
		EXPECT_STREQ("A   ", after(&module, "=41"));
		EXPECT_EQ(0, memcmp(&healthy, &now, offsetof(struct sim_controller, ddram)));
	}
	EXPECT_TRUE(in_a_table > 0 && in_a_table < 20);
	EXPECT_LT(0, wrong);
	EXPECT_EQ(0, sim_violations(sim));
}

TEST(warm_starts_scramble_the_extended_state)
{
	restores(_metadata, "dip204", "3a 3c 02 06 09 1f 80 38 0c 01 06");
	restores(_metadata, "dogm162", DOGM162);
	restores(_metadata, "nhd0420", "2a 78 28 2a 1d 29 2a 1f 80 79 23 00 78 " NEWHAVEN " 06");
}

TEST_HARNESS_MAIN
