// SPDX-License-Identifier: GPL-2.0-only
/* Telling chips and layouts apart, from any state, without making outputs fight. */
#include "fixture.h"
#include "identify/identify.h"
#include "layouts.h"

#define WARM_STARTS	40

FIXTURE(board) {
	int bus;
};

FIXTURE_VARIANT(board) {
	const char *sim;
	unsigned int address;
	const char *chip, *layouts;
};

FIXTURE_VARIANT_ADD(board, ywrobot) { "ywrobot", 0x27, "pcf8574", "ywrobot " };
FIXTURE_VARIANT_ADD(board, fet) { "fet", 0x3f, "pcf8574", "ywrobot lcm1602 " };
FIXTURE_VARIANT_ADD(board, lcm1602) { "lcm1602", 0x27, "pcf8574", "ywrobot lcm1602 " };
FIXTURE_VARIANT_ADD(board, mjkdz) { "mjkdz", 0x20, "pcf8574", "mjkdz " };
FIXTURE_VARIANT_ADD(board, lcdxio) { "lcdxio", 0x27, "pcf8574", "lcdxio " };
FIXTURE_VARIANT_ADD(board, grounded) {
	"grounded", 0x27, "pcf8574", "ywrobot lcm1602 mjkdz lcdxio "
};

FIXTURE_VARIANT_ADD(board, adafruit) { "adafruit", 0x20, "mcp23008", "adafruit " };
FIXTURE_VARIANT_ADD(board, widehk) { "widehk", 0x20, "mcp23008", "widehk " };
FIXTURE_VARIANT_ADD(board, jeelabs) { "jeelabs", 0x20, "mcp23008", "jeelabs " };
FIXTURE_VARIANT_ADD(board, elecfreaks) { "elecfreaks", 0x20, "mcp23008", "elecfreaks " };
FIXTURE_VARIANT_ADD(board, mlt) { "mlt", 0x20, "mcp23008", "mlt " };
FIXTURE_VARIANT_ADD(board, plate) { "plate", 0x20, "mcp23017", "adafruit-plate " };

static void power_on(const char *sim)
{
	sim_control(sim, "backpack-dip");
	sleep_ms(100);
	sim_control(sim, "clear-counters");
}

FIXTURE_SETUP(board)
{
	self->bus = sim_i2c_open(variant->sim, variant->address);
	power_on(variant->sim);
}

/* A pulse on a guessed pin may be mistimed for the module, which a start-up mends. */
FIXTURE_TEARDOWN(board)
{
	EXPECT_EQ(0, sim_counters(variant->sim).contention)
		sim_print(variant->sim, "log");
	sim_control(variant->sim, "clear-counters");
}

static const char *names_of(unsigned int layouts)
{
	static char names[128];
	int length = 0;

	names[0] = '\0';
	for (unsigned int i = 0; layout_names()[i]; i++)
		if (layouts >> i & 1)
			length += sprintf(names + length, "%s ", layout_names()[i]);
	return names;
}

#define EXPECT_IDENTIFIED()								\
	do {										\
		ASSERT_STREQ(variant->chip, identify_chip(self->bus, variant->address) ?: ""); \
		EXPECT_STREQ(variant->layouts,						\
			     names_of(identify_layouts(self->bus, variant->address,	\
						       variant->chip)));		\
	} while (0)

TEST_F(board, a_scan_finds_it_and_moves_no_pin)
{
	struct sim_state before = sim_state(variant->sim);
	struct answer answers[DISPLAY_ADDRESSES];

	ASSERT_EQ(1, scan_bus(self->bus, answers));
	EXPECT_EQ(variant->address, answers[0].address);
	EXPECT_EQ(before.port, sim_state(variant->sim).port);
	EXPECT_EQ(before.port_driven, sim_state(variant->sim).port_driven);
	EXPECT_EQ(0, sim_counters(variant->sim).pulses);
}

/*
 * After power-on these two read all high, just as an lcm1602 does, and its E is their
 * DB6. Whichever pin goes low first must fight on one or the other. That alone may happen.
 */
TEST_F(board, is_identified_after_power_on_and_again)
{
	if (!strcmp(variant->sim, "mjkdz") || !strcmp(variant->sim, "lcdxio")) {
		ASSERT_EQ(0xff, sim_state(variant->sim).port);
		ASSERT_STREQ("pcf8574", identify_chip(self->bus, variant->address) ?: "");
		EXPECT_EQ(1, sim_counters(variant->sim).contention);
		sim_control(variant->sim, "clear-counters");
	}
	EXPECT_IDENTIFIED();
	EXPECT_IDENTIFIED();
}

TEST_F(board, is_identified_as_other_software_left_it)
{
	for (int seed = 0; seed < WARM_STARTS; seed++) {
		sim_control(variant->sim, "expander-warm %d", seed);
		sim_control(variant->sim, "warm %d %d", seed % SIM_WARM_STATES, seed);
		EXPECT_IDENTIFIED();
	}
}

TEST(the_common_backpack_sees_no_violation_at_all)
{
	int bus = sim_i2c_open("ywrobot", 0x27);

	power_on("ywrobot");
	identify_layouts(bus, 0x27, identify_chip(bus, 0x27));
	EXPECT_EQ(0, sim_violations("ywrobot"));
}

TEST(another_expander_is_not_taken_for_a_backpack_and_keeps_its_outputs)
{
	int bus = sim_i2c_open("pca9555", 0x20);

	for (int seed = 0; seed < WARM_STARTS; seed++) {
		struct sim_state before = sim_state("pca9555");

		EXPECT_EQ(NULL, identify_chip(bus, 0x20));
		EXPECT_EQ(before.port, sim_state("pca9555").port);
		EXPECT_EQ(before.port_driven, sim_state("pca9555").port_driven);
		sim_control("pca9555", "expander-warm %d", seed);
	}
	sim_control("pca9555", "clear-counters");
}

TEST(a_controller_that_a_read_would_hang_is_found_without_one)
{
	struct answer answers[DISPLAY_ADDRESSES];

	ASSERT_EQ(1, scan_bus(sim_i2c_open("aip31068", 0x3e), answers));
	EXPECT_EQ(0x3e, answers[0].address);
	EXPECT_EQ(0, sim_violations("aip31068"));
}

TEST_HARNESS_MAIN
