// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl attach understands what a newcomer types, and works out what was left out. */
#include <linux/i2c-dev.h>

#include "attach.h"

#define ATTACH		"lcmctl attach --size 1602"
#define ON_GPIO		ATTACH " --chip small" PINS
#define ON_MCP		ATTACH " --i2c adafruit:0x20"
#define ON_PCF		ATTACH " --i2c usual:0x27 --backlight none"
#define DEBUGFS		"/sys/kernel/debug"
#define MUX		DEBUGFS "/pinctrl/mux"
#define OTHER_BUSES(verb) \
	"for sim in adafruit plate boosted; do echo $sim >" SIM_DRIVER verb "; done"

FIXTURE(attach) {
};

FIXTURE_SETUP(attach)
{
	run("mount -t configfs none /sys/kernel/config");
}

FIXTURE_TEARDOWN(attach)
{
	static const char *const sims[] = { "small", "usual", "adafruit", "plate", "boosted" };

	EXPECT_RUN("", DETACH_ALL);
	for (int i = 0; i < ARRAY_SIZE(sims); i++) {
		EXPECT_EQ(0, sim_violations(sims[i]));
		sim_control(sims[i], "power-cycle");
	}
}

TEST_F(attach, the_only_bus_needs_no_name)
{
	EXPECT_SAYS("say which I2C bus it is on", ATTACH " --i2c 0x27");
	EXPECT_RUN("", OTHER_BUSES("unbind"));
	EXPECT_RUN(SAVED(0), ATTACH " --i2c 0x27 --save");
	EXPECT_RUN("", OTHER_BUSES("bind"));
	EXPECT_RUN(ATTACHED(0), "lcmctl detach >/dev/null; lcmctl attach --saved");
	EXPECT_STREQ("found", shown(0, "usual", "found"));
}

TEST_F(attach, a_wrong_address_names_the_one_that_answers)
{
	EXPECT_SAYS(", but something does at 0x27\n[1]", ATTACH " --i2c usual:0x3f");
	EXPECT_SAYS(", but something does at 0x20\n[1]", ATTACH " --i2c plate:0x27");
	EXPECT_RUN("", CLAIMS);
}

TEST_F(attach, the_chip_is_identified_and_saved)
{
	ASSERT_STREQ(ATTACHED(0), run(ON_MCP));
	EXPECT_STREQ("MCP23008", shown(0, "adafruit", "MCP23008"));
	ASSERT_STREQ(SAVED(0), run(ON_MCP " --save"));
	EXPECT_RUN("backpack = mcp23008\n", "grep ^backpack /etc/lcm/lcm0.conf");

	/* Again, as an earlier display has left it. */
	ASSERT_STREQ(ATTACHED(0), run("lcmctl detach --forget;" ON_MCP));
	EXPECT_STREQ("again", shown(0, "adafruit", "again"));
	ASSERT_STREQ(ATTACHED(1), run(ATTACH " --i2c plate:0x20"));
	EXPECT_STREQ("MCP23017", shown(1, "plate", "MCP23017"));
}

/* Identifying would drive the pin that the display has given up. */
TEST_F(attach, a_backpack_with_pins_of_its_own_is_not_probed)
{
	uint64_t named;

	ASSERT_STREQ(ATTACHED(0), run(ON_PCF " --backpack pcf8574; lcmctl detach"));
	sim_control("usual", "clear-counters");
	ASSERT_STREQ(ATTACHED(0), run(ON_PCF " --backpack pcf8574; lcmctl detach"));
	named = sim_counters("usual").i2c_transactions;
	ASSERT_STREQ(ATTACHED(0), run(ON_PCF "; lcmctl detach"));
	EXPECT_EQ(2 * named, sim_counters("usual").i2c_transactions);
}

TEST_F(attach, other_spellings_reach_the_glass)
{
	ASSERT_STREQ(ATTACHED(0),
		     run(ATTACH " --chip /dev/" CHIP("small")
			 " --data 4, 5, 6, 7 --rs GPIO8 --enable GPIO10"));
	EXPECT_STREQ("sixteen columns!\nrow 2", shown(0, "small", "sixteen columns!row 2"));
	ASSERT_STREQ(ATTACHED(1), run(ATTACH " --i2c /dev/i2c-" BUS("usual") ":0x27"));
	EXPECT_RUN(ATTACHED(1), ATTACH " --i2c i2c" BUS("usual") ":0x27");
	EXPECT_STREQ("bus", shown(1, "usual", "bus"));
}

/* The guest has no pin controller, so this writes what one would show. */
TEST_F(attach, a_line_of_another_function_is_refused_on_any_board)
{
	ASSERT_STREQ("", run("mount -t tmpfs none " DEBUGFS "; mkdir -p " MUX));
	ASSERT_STREQ("", run("touch " DEBUGFS "/gpio " MUX "/pins " MUX "/pinmux-pins"));
	file_write(MUX "/pins", "pin 72 (PC8) 8:small pio\npin 74 (PC10) 10:small pio\n");
	file_write(MUX "/pinmux-pins",
		   "pin 8 (PA8): bus (GPIO UNCLAIMED) function spi0 group PA8\n"
		   "pin 72 (PC8): helper (GPIO UNCLAIMED) function pinmux_P8_07_pin group PC8\n"
		   "pin 74 (PC10): serial1 (GPIO UNCLAIMED) function uart1 group PC10\n");
	EXPECT_SAYS("enable needs line 10 of small, which serial1 holds as uart1\n", ON_GPIO);
	EXPECT_SAYS(ATTACHED(0), ON_GPIO " --force");
	EXPECT_SAYS("pin taken: /dev/lcm0: --enable needs line 10 of gpiochip", "lcmctl doctor -n");
	EXPECT_RUN("", "umount " DEBUGFS);
	EXPECT_STREQ("forced", shown(0, "small", "forced"));
}

TEST_F(attach, doctors_advice_suits_an_attached_backpack)
{
	ASSERT_STREQ(ATTACHED(0), run(ON_MCP));
	EXPECT_SAYS("try another lcm,layout", "lcmctl doctor --pattern contrast");
}

TEST_F(attach, a_booster_is_announced_unless_the_supply_is_given)
{
	EXPECT_SAYS("the ST7032's booster is now on, for 3.3 V. On 5 V it overdrives the glass",
		    ATTACH " --i2c boosted:0x3e --controller st7032");
	EXPECT_STREQ("boosted", shown(0, "boosted", "boosted"));
	EXPECT_RUN(ATTACHED(0),
		   "lcmctl detach;" ATTACH " --i2c boosted:0x3e --controller st7032 --five-volts");
}

TEST_F(attach, a_file_that_names_no_chip_still_means_a_pcf8574)
{
	EXPECT_SAYS("lcm,pcf8574-backpack",
		    "mkdir /etc/lcm; printf 'size=16x2\\ni2c=adafruit:0x20' >/etc/lcm/lcm0.conf;"
		    "lcmctl attach --saved; cat " FOLDERS "/lcm0/properties");
	/* Its bytes went to the other chip's registers. */
	run(DETACH_ALL);
	sim_control("adafruit", "backpack-dip");
	sim_control("adafruit", "clear-counters");
}

static void set_register(const char *sim_bus, uint8_t reg, uint8_t value)
{
	const uint8_t bytes[] = { reg, value };
	int bus = open(sim_bus, O_RDWR);

	if (ioctl(bus, I2C_SLAVE, 0x20) || write(bus, bytes, 2) != 2)
		give_up("cannot write to %s", sim_bus);
	close(bus);
}

/* A program that is killed, or that takes the chip for another, may leave it so. */
TEST_F(attach, an_mcp_that_was_left_with_e_high_ends_that_pulse_cleanly)
{
	char *bus = strdup(run("printf /dev/i2c-" BUS("adafruit")));
	const uint8_t iodir = 0x00, olat = 0x0a, data = 0x78, enable = 0x04;

	sim_control("adafruit", "backpack-dip");
	sleep_ms(100);
	set_register(bus, olat, data);
	set_register(bus, iodir, 0);
	set_register(bus, olat, data | enable);
	ASSERT_EQ(0, sim_violations("adafruit"));
	ASSERT_STREQ(ATTACHED(0), run(ON_MCP));
	EXPECT_STREQ("mended", shown(0, "adafruit", "mended"));
}

TEST_HARNESS_MAIN
