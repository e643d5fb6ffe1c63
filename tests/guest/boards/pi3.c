// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Raspberry Pi 3 with the shipped overlay and the kernel's own pin controller.
 * There is no simulator: pi3-decode.py works out the glass from QEMU's trace at
 * each mark, and after the panic, and pi3.decoded has what it must find.
 */
#include <linux/gpio.h>

#include "tools.h"

#define MARK_PIN	5
#define RS_PIN		20
#define DOCTOR		"lcmctl doctor --no-patterns"
#define FREE_PINS	" --size 16x2 --data 22,23,24,25 --rs 27"
#define HEADER_PINS	" --size 16x2 --data 31,33,35,37 --rs 38 --enable 40"
#define MEANT		"GPIO numbers are: --data 6,13,19,26 --rs 20 --enable 21\n"
#define CLAIMS		"grep -c '|lcm-' /sys/kernel/debug/gpio | cat"
#define COMPATIBLE	"/sys/firmware/devicetree/base/compatible"

/* Returns a file that holds the pin as an output. */
static int hold_pin(unsigned int pin, bool high)
{
	struct gpio_v2_line_request request = {
		.offsets = { pin },
		.num_lines = 1,
		.consumer = "a script",
		.config = {
			.flags = GPIO_V2_LINE_FLAG_OUTPUT,
			.num_attrs = 1,
			.attrs = { { { GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES, .values = high }, 1 } },
		},
	};
	int chip = open("/dev/gpiochip0", O_RDWR);

	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		give_up("cannot hold pin %u", pin);
	close(chip);
	return request.fd;
}

static void show_and_mark(const char *text)
{
	int fd = open("/dev/lcm0", O_WRONLY);

	if (write(fd, text, strlen(text)) < 0 || fsync(fd))
		give_up("cannot show text");
	close(fd);
	/* The lines come to rest just after the last instruction. */
	sleep_ms(100);
	close(hold_pin(MARK_PIN, true));
}

/* Nothing else can reboot this board, or switch it off. */
TEST(the_watchdog_binds)
{
	EXPECT_RUN("", "insmod watchdog.ko");
	EXPECT_RUN("", "echo bcm2835-wdt >/sys/bus/platform/drivers/bcm2835-wdt/bind");
}

TEST(doctor_names_a_program_that_holds_a_pin)
{
	int held = hold_pin(RS_PIN, false);

	EXPECT_EQ(-EBUSY, display_try_bind("display"));
	EXPECT_SAYS("pin taken: /display: rs-gpios needs line 20 of gpiochip0, which \"a script\"",
		    DOCTOR);
	close(held);
}

TEST(the_readmes_command_needs_no_overlay)
{
	ASSERT_STREQ("Attached /dev/lcm0.\n",
		     run("lcmctl attach --size 20x4 --data 6,13,19,26 --rs 20 --enable 21"));
	show_and_mark("attached\n\n\nwithout a reboot");
	EXPECT_RUN("", "lcmctl detach");
}

TEST(lines_that_the_board_does_not_bring_out_are_refused)
{
	EXPECT_SAYS(MEANT "If the wires really are there, add --force.\n[1]",
		    "lcmctl attach --save" HEADER_PINS);
	EXPECT_SAYS("GPIO numbers are: --enable 21\n", "lcmctl attach --enable 40" FREE_PINS);
	EXPECT_SAYS("the header's pins: it is ground.", "lcmctl attach --enable 39" FREE_PINS);
	EXPECT_RUN("0\n", CLAIMS "; ls /etc/lcm 2>&-; true");
	EXPECT_SAYS(MEANT, "lcmctl overlay" HEADER_PINS " >/dev/null");
}

TEST(they_can_be_insisted_on_and_then_stay_saved)
{
	EXPECT_SAYS("Saved in /etc/lcm/lcm3.conf",
		    "lcmctl attach --number 3 --force --save" HEADER_PINS);
	EXPECT_SAYS("not on the header: /dev/lcm3: a Raspberry Pi's header has no GPIO 31, ",
		    DOCTOR);
	EXPECT_SAYS(MEANT, DOCTOR);
	EXPECT_SAYS("Attached /dev/lcm3.\n", "lcmctl detach; lcmctl attach --saved");
	EXPECT_SAYS("Attached /dev/lcm3.\n", "lcmctl detach; lcmctl attach -f /etc/lcm/lcm3.conf");
	EXPECT_RUN("", "lcmctl detach --forget");
}

TEST(a_compute_module_brings_them_out)
{
	ASSERT_STREQ("", run("printf 'raspberrypi,3-compute-module\\0brcm,bcm2837\\0' >/tmp/cm"));
	ASSERT_STREQ("", run("mount --bind /tmp/cm " COMPATIBLE));
	EXPECT_RUN("Attached /dev/lcm3.\n", "lcmctl attach --number 3 --enable 44" FREE_PINS);
	EXPECT_RUN("", "lcmctl detach; umount " COMPATIBLE);
}

TEST(the_consoles_pin_is_refused_before_it_is_claimed)
{
	const char *refusal = "line 14 of pinctrl-bcm2835, which 3f215040.serial holds as alt5";

	EXPECT_SAYS(refusal, "lcmctl attach --enable GPIO14" FREE_PINS);
	EXPECT_SAYS(refusal, "lcmctl overlay --enable 14" FREE_PINS);
	EXPECT_SAYS(refusal, "cd /sys/kernel; umount debug; lcmctl attach --enable 14" FREE_PINS);
	EXPECT_RUN("", "cd /sys/kernel; ls debug; mount -t debugfs none debug");
	EXPECT_RUN("0\n", CLAIMS);
	EXPECT_SAYS("function alt5", "grep '^pin 14 ' /sys/kernel/debug/pinctrl/*/pins");
}

TEST(doctor_explains_mistakes_in_config_txt)
{
	run("mkdir -p /boot/firmware; touch /boot/firmware/config.txt");
	ASSERT_EQ(0, file_write("/boot/firmware/config.txt",
				"dtoverlay=other,pin_a=38\n"
				"dtoverlay=lcm,pin_rs=38\n"
				"dtparam=pin_en=40\n"
				"dtoverlay=i2c-gpio,bus=3\n"
				"dtoverlay=lcm-pcf8574,i2c-path=i2c3\n"
				"dtoverlay=lcm-i2c,i2c4\n"));
	EXPECT_RUN("not on the header: /boot/firmware/config.txt, line 2\n"
		   "wrong I2C bus: /boot/firmware/config.txt, line 5\n"
		   "wrong I2C bus: /boot/firmware/config.txt, line 6\n",
		   DOCTOR " | grep config.txt | cut -d: -f1,2");
	EXPECT_SAYS("GPIO numbers are: pin_rs=20 pin_en=21\n", DOCTOR);
	run("rm -r /boot/firmware");
}

TEST(text_and_backlight_reach_the_pins)
{
	ASSERT_EQ(0, display_try_bind("display"));
	show_and_mark("Raspberry Pi 3\n21°C\nthird row\n\e[16Clast");
	show_and_mark("\e[2;1H19\e[3;1H\e[Kdark\e[=0w\e[?25h");
}

TEST(doctor_names_a_display_that_holds_a_pin)
{
	EXPECT_EQ(-EBUSY, display_try_bind("rival"));
	EXPECT_SAYS("pin taken: /rival: enable-gpios needs line 21 of gpiochip0, which \"lcm-",
		    DOCTOR);
}

/* This pin controller lets a GPIO and another function claim one pin, and the later one wins. */
TEST(doctor_names_a_function_that_shares_a_pin)
{
	ASSERT_EQ(0, display_try_bind("on-i2c"));
	EXPECT_EQ(NULL, strstr(run(DOCTOR), "/on-i2c"));
	EXPECT_RUN("", "insmod i2c.ko");
	EXPECT_RUN("", "echo 3f804000.i2c >/sys/bus/platform/drivers/i2c-bcm2835/bind");
	EXPECT_SAYS("taken: /on-i2c: enable-gpios needs line 2 of gpiochip0, which 3f804000.i2c",
		    DOCTOR);
}

/* This tree has no aliases for its buses, so the one labelled i2c1 is bus 0. */
TEST(a_bus_and_a_chip_are_found_by_any_name)
{
	static const char *const buses[] = {
		"", "0:", "/dev/i2c-0:", "i2c1:", "/soc/i2c@7e804000:",
	};
	char command[128];

	for (int i = 0; i < ARRAY_SIZE(buses); i++) {
		sprintf(command, "lcmctl attach -n --size 1602 --i2c %s0x27", buses[i]);
		EXPECT_SAYS("i2c-parent = 3f804000.i2c\n", command);
	}
	EXPECT_SAYS("&{/soc/i2c@7e804000} {", "lcmctl overlay --size 1602 --i2c 0:0x27");
	EXPECT_SAYS("<&gpio 4 0>", "lcmctl overlay --enable /dev/gpiochip0:4" FREE_PINS);
	EXPECT_SAYS("chip = pinctrl-bcm2835\n",
		    "lcmctl attach -n --chip gpio --enable 4" FREE_PINS);
}

TEST(doctor_explains_a_node_with_a_header_pin)
{
	ASSERT_EQ(0, display_try_bind("counted"));
	EXPECT_SAYS("not on the header: /counted: a Raspberry Pi's header has no GPIO 38;", DOCTOR);
	EXPECT_SAYS("GPIO numbers are: rs-gpios 20\n", DOCTOR);
}

/* This must stay the last test. */
TEST(panics)
{
	sleep_ms(100);
	EXPECT_EQ(0, file_write("/sys/module/lcm/parameters/show_panic", "always"));
	EXPECT_EQ(0, file_write("/proc/sysrq-trigger", "c"));
}

TEST_HARNESS_MAIN
