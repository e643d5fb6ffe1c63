// SPDX-License-Identifier: GPL-2.0-only
/* What lcmctl attach and configfs take, what they refuse, and the saved files. */
#include <sys/stat.h>

#include "attach.h"

#define SMALL		"lcmctl attach --size 16x2 --chip small" PINS
#define BACKPACK	"lcmctl attach --size 16x2 --i2c " BUS("backpack") ":0x27"
#define LARGE \
	"lcmctl attach --size 40x4 --chip large --data 0,1,2,3,4,5,6,7 --rs 8 --rw 9" \
	" --enable 10,11 --read-back --rom a02"
#define ON_OWN_I2C(sim, kind)	BACKPACK " --save --i2c " sim ":0x3c --controller " kind
#define OWN_PINS	" --data 4,5,6,7 --rs 0 --rw 1 --enable 2 --backlight 3"
#define FOLDER		FOLDERS "/lcm4"
#define SMALL_CHIP	CHIP("small")
#define BIND(sim)	"echo " sim " >" SIM_DRIVER "bind;"
#define ATTACH_SAVED	"lcmctl attach --saved"
#define BY_HAND \
	"lcm,rows = 2\nlcm,cols = 16\nrs-gpios = small:8\nenable-gpios = small:10\n" \
	"data-gpios = small:4 small:5 small:6 small:7\n"

FIXTURE(attach) {
};

FIXTURE_SETUP(attach)
{
	kernel_log_clear();
	run("mount -t configfs none /sys/kernel/config");
}

FIXTURE_TEARDOWN(attach)
{
	static const char *const sims[] = { "small", "large", "powered", "backpack", "plate" };

	EXPECT_RUN("", DETACH_ALL);
	EXPECT_RUN("", CLAIMS);
	for (int i = 0; i < ARRAY_SIZE(sims); i++) {
		EXPECT_EQ(0, sim_violations(sims[i]));
		sim_control(sims[i], "power-cycle");
	}
}

TEST_F(attach, each_mistake_is_named_and_drives_no_line)
{
	static const char *const mistakes[][2] = {
		{ "lcmctl attach --chip small" PINS, "size is needed" },
		{ "lcmctl attach --size 16x2 --rs 8", "data is needed" },
		{ "lcmctl attach --size 16x2" PINS, "say with --chip which GPIO chip" },
		{ SMALL " --size 2x16", "size has the columns first: 16x2" },
		{ SMALL " --size 16x3", "lcm,rows is 3: it must be 1, 2 or 4" },
		{ SMALL " --chip smal", "no GPIO chip 'smal'; the chips are:\n  gpiochip" },
		{ SMALL " --chip 99", "there is no gpiochip99" },
		{ SMALL " --rs 7", "line 7 of small is given twice, for data and for rs" },
		{ SMALL " --rs 99", "rs needs line 99 of small, which has lines 0 to" },
		{ SMALL " --rs powered:13", "line 13 of powered, which is in use by \"supply\"" },
		{ SMALL " --data 4,5,6", "data-gpios has 3 lines: it must have 4 or 8" },
		{ SMALL " --rom a01", "lcm,rom is \"a01\": it must be a00, " },
		{ SMALL " --controller hd4478", "\"lcm,hd4478\", which is no controller" },
		{ SMALL " --read-back", "lcm,read-back needs rw-gpios" },
		{ SMALL " --layout mjkdz", "layout is for an I2C backpack" },
		{ SMALL " refresh-interval-ms=5", "lcm,refresh-interval-ms must be 0, or 10 to" },
		{ SMALL " colour=red", "'colour' is not a setting" },
		{ SMALL " pwms=0", "pwms needs a device tree" },
		{ SMALL " vdd-supply=mains", "no regulator is called \"mains\"" },
		{ SMALL " backlight-device=sun", "no backlight is called \"sun\"" },
		{ "lcmctl attach --size 16x2 --i2c 1:27", "address in hex with 0x" },
		{ "lcmctl attach --size 16x2 --i2c 99:0x27", "no I2C bus 99; the buses are:\n" },
		{ BACKPACK " --i2c backpack:0x3f --save", "no display answers at 0x3f" },
		{ BACKPACK " --layout mjkz", "on a PCF8574 it must be one of ywrobot" },
		{ BACKPACK " --rs 4", "lcm,rs-pin has pin 4, which is used twice" },
		{ "echo u:x:9:9::/:/bin/sh >>/etc/passwd; su u -c '" SMALL "'", "use sudo" },
	};

	sim_control("small", "clear-counters");
	for (int i = 0; i < ARRAY_SIZE(mistakes); i++) {
		const char *said = run(mistakes[i][0]);

		EXPECT_TRUE(strstr(said, mistakes[i][1]) && said[strlen(said) - 1] == ']')
			TH_LOG("%s said: %s", mistakes[i][0], said);
	}
	EXPECT_RUN("", CLAIMS "; ls /etc/lcm 2>&-; true");
	EXPECT_EQ(0, sim_counters("small").gpio_calls);
}

TEST_F(attach, a_probe_that_fails_late_gives_back_its_lines)
{
	ASSERT_STREQ(ATTACHED(0), run(BACKPACK " charlcd-compat"));
	EXPECT_SAYS("cannot provide /dev/lcd", SMALL " charlcd-compat");
	EXPECT_SAYS("0x27 on I2C bus", BACKPACK " --rom a02");
	EXPECT_RUN("", "lcmctl detach;" CLAIMS);
}

TEST_F(attach, two_controllers_on_eight_lines_are_read_back)
{
	ASSERT_STREQ(ATTACHED(0),
		     run(LARGE " --backlight 12:low 'boot-message= one; #1\\n\\e[4;38Hend'"));
	EXPECT_STREQ(" one; #1\n\n\n                                     end", sim_text("large"));
	EXPECT_GT(sim_counters("large").status_reads, 0);
	EXPECT_FALSE(sim_state("large").backlight);
	EXPECT_STREQ("caf\xe9", shown(0, "large", "café"));
}

TEST_F(attach, a_supply_and_a_dimmer_are_found_by_name)
{
	struct sim_state state;

	EXPECT_FALSE(sim_state("powered").powered);
	ASSERT_STREQ(ATTACHED(0),
		     run(SMALL " --chip powered vdd-supply=supply backlight-device=dimmer"));
	EXPECT_STREQ("lit", shown(0, "powered", "lit"));
	EXPECT_RUN("", "lcmctl backlight 51");
	state = sim_state("powered");
	EXPECT_EQ(state.backlight_period / 5, state.backlight_duty);

	EXPECT_RUN("0\n", "cd /sys/bus/platform/drivers/pwm-backlight; echo dimmer >unbind;"
			  "cat " FOLDERS "/lcm0/live; echo dimmer >bind");
	EXPECT_FALSE(sim_state("powered").powered);
}

TEST_F(attach, a_backpack_has_a_layout_or_its_own_pins)
{
	ASSERT_STREQ(ATTACHED(0), run(BACKPACK " --i2c plate:0x20 --layout adafruit-plate"));
	EXPECT_STREQ("plate", shown(0, "plate", "plate"));
	ASSERT_STREQ(ATTACHED(1), run(BACKPACK " --layout mjkdz" OWN_PINS));
	EXPECT_STREQ("rewired", shown(1, "backpack", "rewired"));
	EXPECT_TRUE(sim_state("backpack").backlight);

	ASSERT_STREQ(ATTACHED(1), run("lcmctl detach 1;" BACKPACK " --backlight small:12"));
	EXPECT_TRUE(sim_state("small").backlight);
	EXPECT_SAYS("say which display to detach", "lcmctl detach");
}

TEST_F(attach, a_controller_with_its_own_i2c_needs_no_backpack)
{
	ASSERT_STREQ(ATTACHED(0),
		     run(BACKPACK " --i2c direct:0x3e --controller ST7032 five-volts=no"));
	EXPECT_STREQ("direct", shown(0, "direct", "direct"));
	EXPECT_EQ(0, sim_violations("direct"));
}

TEST_F(attach, a_backlight_chip_and_a_turned_picture_are_saved)
{
	ASSERT_STREQ(SAVED(0), run(ON_OWN_I2C("grove", "rw1063") " --backlight-chip pca9633:0x60"));
	ASSERT_STREQ(SAVED(1), run(ON_OWN_I2C("turned", "us2066") " --upside-down"));
	ASSERT_STREQ(ATTACHED(0) ATTACHED(1), run("rmdir " FOLDERS "/*;" ATTACH_SAVED));
	EXPECT_STREQ("grove", shown(0, "grove", "grove"));
	EXPECT_RUN("", "lcmctl backlight green");
	EXPECT_TRUE(sim_state("grove").green && !sim_state("grove").blue);
	EXPECT_STREQ("upright", shown(1, "turned", "upright"));
	EXPECT_EQ(0, sim_violations("grove") + sim_violations("turned"));
}

TEST_F(attach, it_sleeps_and_wakes_as_asked)
{
	ASSERT_STREQ(ATTACHED(0), run(BACKPACK " --sleep-after 1.5 --wake-on bell"));
	EXPECT_RUN("1500\nbell\n", "cd /sys/class/lcm/lcm0; cat sleep_after_ms wake_on");
	sleep_ms(2000);
	EXPECT_FALSE(sim_state("backpack").backlight);
	shown(0, "backpack", "\a");
	sleep_ms(100);
	EXPECT_TRUE(sim_state("backpack").backlight);
}

TEST_F(attach, a_display_is_tried_then_saved_then_corrected)
{
	ASSERT_STREQ(ATTACHED(0), run(SMALL " --size 8x2"));
	ASSERT_STREQ(SAVED(0), run(SMALL " --size 8x2 --save"));
	EXPECT_SAYS("lcm0 is attached with other settings", SMALL " --save");
	EXPECT_SAYS(SAVED(0) "The earlier file is now /etc/lcm/lcm0.conf.old.",
		    "lcmctl detach;" SMALL " --save");
	EXPECT_RUN("size = 8x2\n", "grep ^size /etc/lcm/lcm0.conf.old");
	EXPECT_STREQ("sixteen columns!", shown(0, "small", "sixteen columns!"));

	EXPECT_SAYS("lcm0.conf has the same wires", "lcmctl detach;" SMALL " --number 1 --save");
	EXPECT_SAYS("lcm0.conf is another display's", BACKPACK " --number 0 --save");
	EXPECT_RUN(ATTACHED(1), BACKPACK);
}

TEST_F(attach, saved_displays_keep_their_names_when_numbers_change_and_hardware_is_late)
{
	char *chip = strdup(run("echo " SMALL_CHIP)), *bus = strdup(run("echo " BUS("backpack")));

	ASSERT_STREQ(SAVED(0), run(SMALL " --save --chip " SMALL_CHIP));
	ASSERT_STREQ(SAVED(1), run(BACKPACK " --save"));
	EXPECT_RUN("", "rmdir " FOLDERS "/*; for sim in small large backpack plate direct;"
		       "do echo $sim >" SIM_DRIVER "unbind; done");
	EXPECT_RUN("lcm0 waits: there is no GPIO chip 'small'.\n"
		   "lcm1 waits: there is no I2C bus 'backpack' of backpack.\n", ATTACH_SAVED);

	/* In the order that gives the bus another number. */
	EXPECT_SAYS(ATTACHED(1), !strcmp(bus, "0\n") ? BIND("plate") BIND("backpack") ATTACH_SAVED :
						       BIND("backpack") BIND("plate") ATTACH_SAVED);
	EXPECT_RUN(ATTACHED(0), BIND("small") BIND("large") BIND("direct")
				ATTACH_SAVED "&" ATTACH_SAVED "; wait");
	EXPECT_STRNE(chip, run("echo " SMALL_CHIP));
	EXPECT_STRNE(bus, run("echo " BUS("backpack")));
	EXPECT_STREQ("first", shown(0, "small", "first"));
	EXPECT_STREQ("second", shown(1, "backpack", "second"));
}

TEST_F(attach, a_bad_file_costs_no_other_display)
{
	EXPECT_RUN("lcmctl: /etc/lcm/lcm0.conf:1: version is 2, but this lcmctl reads only 1\n"
		   "lcmctl: /etc/lcm/lcm0.conf is not attached\n" ATTACHED(1) "[1]",
		   "mkdir /etc/lcm; cd /etc/lcm; echo 'version = 2' >lcm0.conf;"
		   "printf '\\357\\273\\277SIZE: 16 x 2 # mine\\r\\ni2c = backpack:0x27\\r\\n"
		   "boot_message = “a;b”' >lcm1.conf; lcmctl attach --saved");
	EXPECT_STREQ("a;b", sim_text("backpack"));
}

TEST_F(attach, configfs_needs_no_tool)
{
	ASSERT_EQ(0, mkdir(FOLDER, 0755));
	EXPECT_EQ(0, file_write(FOLDER "/properties", BY_HAND "lcm,boot-message = by\\x20hand\n"));
	EXPECT_EQ(0, file_write(FOLDER "/live", "1"));
	EXPECT_RUN("1\n", "sync /dev/lcm4; cat " FOLDER "/live");
	EXPECT_STREQ("by hand", sim_text("small"));
	EXPECT_EQ(-EBUSY, file_write(FOLDER "/properties", BY_HAND));

	EXPECT_EQ(0, file_write(FOLDER "/live", "0"));
	EXPECT_RUN("lcm4\n", CLAIMS);
	EXPECT_EQ(0, file_write(FOLDER "/live", "1"));
	EXPECT_STREQ("again", shown(4, "small", "again"));
}

TEST_F(attach, configfs_refuses_what_it_cannot_read)
{
	static const char *const names[] = { "panel", "lcm", "lcm01", "lcm+1", "lcm256" };
	static const struct {
		const char *text, *message;
		int error;
	} mistakes[] = {
		{ " ", "data-gpios has 0 lines", EINVAL },
		{ BY_HAND "lcm,rows = 4", "lcm,rows is given twice", EINVAL },
		{ BY_HAND "lcm,colour = 4", "\"lcm,colour\" is no property", EINVAL },
		{ BY_HAND "lcm,glyph-slots = x", "lcm,glyph-slots must be a whole number", EINVAL },
		{ BY_HAND "lcm,row-offsets = 0 1 2 3 4 5 6 7 8 9 10 11 12", "or a few", EINVAL },
		{ BY_HAND "lcm,split-row = maybe", "lcm,split-row must be 0 or 1", EINVAL },
		{ BY_HAND "compatible = lcm,pcf8574-backpack", "which is no controller", EINVAL },
		{ BY_HAND "rw-gpios = 9", "rw-gpios must be a list of CHIP:LINE", EINVAL },
		{ BY_HAND "rw-gpios = none:9", "no GPIO chip has the label \"none\"", ENODEV },
		{ BY_HAND "rw-gpios = small:8", "the line is in use", EBUSY },
		{ "i2c = 99:0x27", "there is no I2C bus 99", ENODEV },
		{ "i2c = 0:0x80", "i2c must be BUS:ADDRESS", EINVAL },
	};
	char text[5000] = "";

	for (int i = 0; i < ARRAY_SIZE(names); i++) {
		snprintf(text, sizeof(text), FOLDERS "/%s", names[i]);
		EXPECT_EQ(-1, mkdir(text, 0755));
	}
	ASSERT_EQ(0, mkdir(FOLDER, 0755));
	for (int i = 0; i < ARRAY_SIZE(mistakes); i++) {
		kernel_log_clear();
		EXPECT_EQ(0, file_write(FOLDER "/properties", mistakes[i].text));
		EXPECT_EQ(-mistakes[i].error, file_write(FOLDER "/live", "1"));
		EXPECT_EQ(1, kernel_log_count(mistakes[i].message))
			TH_LOG("%s", mistakes[i].message);
	}
	memset(text, ' ', sizeof(text) - 1);
	EXPECT_EQ(-E2BIG, file_write(FOLDER "/properties", text));
	EXPECT_RUN("lcm4\n", CLAIMS);
}

TEST_HARNESS_MAIN
