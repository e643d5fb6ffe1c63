// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl setup, through a pseudo-terminal. */
#include "person.h"

#define PCF(size, rest)		"size = " size "\nbackpack = pcf8574\n" rest
#define COMMON(size)		PCF(size, "layout = ywrobot\n")
#define MCP(chip, layout)	"size = 16x2\nbackpack = " chip "\nlayout = " layout "\n"
#define DIRECT(size, controller) "size = " size "\ncontroller = " controller "\nbackpack = none\n"
#define LIT(chip, address)	DIRECT("16x2", "aip31068") "rom = a00\nbacklight-chip = " chip \
				"\nbacklight-address = " address "\n"

FIXTURE(module) {
};

FIXTURE_VARIANT(module) {
	const char *sim, *saved;
	struct person person;
	int fights;
};

#define MODULE(name)	FIXTURE_VARIANT_ADD(module, name)
#define SAYS(...)	.script = { __VA_ARGS__ }

MODULE(s8x1) { .sim = "s8x1", .saved = COMMON("8x1") };
MODULE(s8x2) { .sim = "s8x2", .saved = COMMON("8x2") "rom = a02\n", .person = { .code_e0 = "à" } };
MODULE(s12x2) {
	.sim = "s12x2",
	.saved = COMMON("12x2") "rom = cyrillic\n",
	.person = { .code_e0 = "Д" },
};

MODULE(s16x1) {
	.sim = "s16x1",
	.saved = COMMON("16x1") "rom = common\n",
	.person = { .code_e0 = "a smudge" },
};

MODULE(split16x1) { .sim = "split16x1", .saved = COMMON("16x1") "split-row = yes\n" };
MODULE(s16x4) { .sim = "s16x4", .saved = COMMON("16x4") };
MODULE(s20x1) { .sim = "s20x1", .saved = COMMON("20x1") };
MODULE(split20x1) { .sim = "split20x1", .saved = COMMON("20x1") "split-row = yes\n" };
MODULE(s20x2) { .sim = "s20x2", .saved = COMMON("20x2") };
MODULE(s20x4) { .sim = "s20x4", .saved = COMMON("20x4") };
MODULE(s24x2) { .sim = "s24x2", .saved = COMMON("24x2") };
MODULE(s40x1) { .sim = "s40x1", .saved = COMMON("40x1") };
MODULE(s40x2) { .sim = "s40x2", .saved = COMMON("40x2") };
MODULE(s40x4) {
	.sim = "s40x4",
	.saved = PCF("40x4", "enable = 2,1\nlayout = ywrobot\n"),
	.person = { SAYS("second E?", "y") },
};

MODULE(dip204) {
	.sim = "dip204",
	.saved = "size = 20x4\ncontroller = ks0073\nbackpack = pcf8574\nlayout = ywrobot\n"
		 "rom = common\n",
	.person = { .code_e0 = "a smudge", SAYS("is yours?", "#DIP204") },
};

MODULE(ywrobot) { .sim = "ywrobot", .saved = COMMON("16x2") };
MODULE(fet) { .sim = "fet", .saved = COMMON("16x2") };
MODULE(lcm1602) { .sim = "lcm1602", .saved = PCF("16x2", "layout = lcm1602\n") };
MODULE(mjkdz) { .sim = "mjkdz", .saved = PCF("16x2", "layout = mjkdz\n"), .fights = 1 };
MODULE(lcdxio) { .sim = "lcdxio", .saved = PCF("16x2", "layout = lcdxio\n"), .fights = 1 };
MODULE(grounded) { .sim = "grounded", .saved = PCF("16x2", "layout = lcm1602\n") };
MODULE(cut) { .sim = "cut", .saved = PCF("16x2", "layout = lcdxio\n") };
MODULE(at3e) {
	.sim = "at3e",
	.saved = COMMON("16x2"),
	.person = { SAYS("is yours?", "#extra board") },
};

MODULE(adafruit) { .sim = "adafruit", .saved = MCP("mcp23008", "adafruit") };
MODULE(widehk) { .sim = "widehk", .saved = MCP("mcp23008", "widehk") };
MODULE(jeelabs) { .sim = "jeelabs", .saved = MCP("mcp23008", "jeelabs") };
MODULE(elecfreaks) { .sim = "elecfreaks", .saved = MCP("mcp23008", "elecfreaks") };
MODULE(mlt) { .sim = "mlt", .saved = MCP("mcp23008", "mlt") };
MODULE(plate) { .sim = "plate", .saved = MCP("mcp23017", "adafruit-plate") };

MODULE(grove) {
	.sim = "grove",
	.saved = LIT("pca9633", "0x62"),
	.person = { SAYS("one of those", "y") },
};

MODULE(dfrobot) {
	.sim = "dfrobot",
	.saved = LIT("pca9633", "0x60"),
	.person = { SAYS("one of those", "y") },
};

MODULE(grove5) {
	.sim = "grove5",
	.saved = LIT("sgm31323", "0x30"),
	.person = { SAYS("one of those", "y") },
};

MODULE(dfrobot11) {
	.sim = "dfrobot11",
	.saved = LIT("sn3193", "0x6b"),
	.person = { SAYS("one of those", "y", "RGB", "y") },
};

MODULE(waveshare) {
	.sim = "waveshare",
	.saved = LIT("sn3193-mono", "0x6b"),
	.person = { SAYS("one of those", "y", "RGB", "n") },
};

MODULE(dfrobot2) {
	.sim = "dfrobot2",
	.saved = LIT("dfrobot-v2", "0x2d"),
	.person = { SAYS("one of those", "y") },
};

MODULE(aqm) {
	.sim = "aqm",
	.saved = DIRECT("16x2", "st7032"),
	.person = { .code_e0 = "a smudge", SAYS("is yours?", "#AQM", "on 5 V", "n") },
};

MODULE(dogm) {
	.sim = "dogm",
	.saved = DIRECT("16x3", "st7036") "rom = common\n",
	.person = { .code_e0 = "a smudge", SAYS("is yours?", "#DOG-M", "on 5 V", "n") },
};

MODULE(oled) {
	.sim = "oled",
	.saved = DIRECT("16x2", "us2066"),
	.person = { SAYS("is yours?", "#OLED", "on 5 V", "n") },
};

MODULE(midas) {
	.sim = "midas",
	.saved = DIRECT("16x2", "rw1063"),
	.person = { SAYS("is yours?", "#Midas") },
};

FIXTURE_SETUP(module)
{
}

/* A pulse on a guessed pin may be mistimed. For the fight, see the identify suite. */
FIXTURE_TEARDOWN(module)
{
	EXPECT_RUN("", DETACH_ALL);
	EXPECT_EQ(variant->fights, sim_counters(variant->sim).contention);
	EXPECT_EQ(0, sim_counters(variant->sim).forbidden);
	sim_control(variant->sim, "clear-counters");
}

TEST_F(module, is_found_saved_and_greets)
{
	struct person person = variant->person;
	char command[256];

	person.sim = variant->sim;
	snprintf(command, sizeof(command), SETUP_ON("%s"), person.sim);
	ASSERT_EQ(0, converse(&person, command))
		print_seen(&person);
	EXPECT_RUN(variant->saved, SAVED_SETTINGS);
	EXPECT_NE(NULL, strstr(sim_row(person.sim, 0), "Hello!"));
	if (!strstr(variant->saved, "= none") || strstr(variant->saved, "backlight-chip"))
		EXPECT_TRUE(sim_state(person.sim).backlight);
}

FIXTURE(talk) {
};

FIXTURE_SETUP(talk)
{
}

FIXTURE_TEARDOWN(talk)
{
	EXPECT_RUN("", DETACH_ALL "; rm -rf /run/systemd /etc/group");
}

TEST_F(talk, the_line_that_it_prints_does_the_same)
{
	struct person person = { .sim = "s20x4" };
	char *saved, *line;

	EXPECT_ENDS(0, &person, SETUP_ON("s20x4"));
	print_seen(&person);
	EXPECT_EQ(6, person.questions);
	saved = strdup(run("cat /etc/lcm/lcm0.conf"));
	line = strstr(person.seen, "lcmctl attach");
	ASSERT_NE(NULL, line);
	EXPECT_RUN("", "lcmctl detach --forget");
	EXPECT_RUN(SAVED(0), strsep(&line, "\n"));
	EXPECT_RUN(saved, "cat /etc/lcm/lcm0.conf");
}

TEST_F(talk, a_relay_board_does_not_click)
{
	struct person both = { .sim = "relays", .address = "0x27" };
	struct person alone = { .sim = "only_relays", .address = "0x27", .script = {
		"the one at", "", "four pins", "y", "Look again", "y", "Look again", "n" } };

	/* The display comes first, though its address is higher. */
	EXPECT_ENDS(0, &both, SETUP_ON("relays"));
	EXPECT_EQ(NULL, strstr(both.seen, "the one at 0x20"));
	EXPECT_EQ(0, sim_counter("relays", "relay_clicks"));
	EXPECT_RUN("", DETACH_ALL);

	EXPECT_ENDS(1, &alone, SETUP_ON("only_relays"));
	EXPECT_SAW(&alone, "A relay board");
	EXPECT_EQ(0, sim_counter("only_relays", "relay_clicks"));

	/* It would have been heard. */
	alone = (struct person) { .sim = "only_relays", .interrupts_at = 2 };
	converse(&alone, SETUP_ON("only_relays"));
	EXPECT_LT(0, sim_counter("only_relays", "relay_clicks"));
}

TEST_F(talk, with_no_terminal_it_only_reports)
{
	uint64_t internal = sim_counters("smbus_ddc").i2c_transactions;

	sim_control("relays", "backpack-dip");
	sleep_ms(100);
	sim_control("relays", "clear-counters");
	EXPECT_SAYS(", and it looks like a display.\nSomething answers at 0x20 on I2C bus ",
		    "yes | " SETUP_ON("relays"));
	EXPECT_SAYS("Nothing was changed.", "yes | lcmctl setup");
	EXPECT_EQ(0, sim_counter("relays", "relay_clicks"));
	EXPECT_EQ(0, sim_counters("relays").pulses);
	EXPECT_EQ(internal, sim_counters("smbus_ddc").i2c_transactions);
	EXPECT_RUN("", LEFT_BEHIND);
	EXPECT_RUN("lcmctl: there is no I2C bus 999\n[1]", "lcmctl setup --i2c 999");
}

TEST_F(talk, an_address_in_use_is_left_alone)
{
	struct person person = { .sim = "s20x2", SAYS("another one", "y", "four pins", "y",
						      "Look again", "n") };

	ASSERT_STREQ(ATTACHED(0), run("lcmctl attach --size 20x2 --i2c " BUS("s20x2") ":0x27"));
	shown(0, "s20x2", "mine");
	sim_control("s20x2", "clear-counters");
	EXPECT_ENDS(1, &person, SETUP_ON("s20x2"));
	EXPECT_SAW(&person, "is left alone");
	EXPECT_EQ(0, sim_counters("s20x2").pulses);
	EXPECT_STREQ("mine", sim_text("s20x2"));
}

TEST_F(talk, a_detached_display_stays_so_after_ctrl_c)
{
	struct person person = { .sim = "s20x2", .interrupts_at = 2 };

	ASSERT_STREQ(SAVED(0), run("lcmctl attach --save -s 20x2 --i2c " BUS("s20x2") ":0x27"));
	run("lcmctl detach");
	EXPECT_ENDS(128 + SIGINT, &person, SETUP_ON("s20x2"));
	EXPECT_RUN("", "lcmctl attach --waiting");
}

#define AS_ANN	"SUDO_USER=ann "
#define EXTRAS	SAYS("without sudo", "", "from now on", "y")

static const char *make_machine(void)
{
	return run("mkdir -p /run/systemd/system /usr/sbin; rm -f /tmp/systemctl;"
		   "echo ann:x:1000:1000::/:/bin/sh >>/etc/passwd;"
		   "printf 'ann:x:1000:\\nlcm:x:900:\\n' >/etc/group;"
		   "printf '#!/bin/sh\\necho $* >/tmp/systemctl' >/usr/sbin/systemctl;"
		   "printf '#!/bin/sh\\nsed -i /^$2:/s/\\\\$/$4/ /etc/group' >/usr/sbin/usermod;"
		   "chmod +x /usr/sbin/systemctl /usr/sbin/usermod");
}

TEST_F(talk, it_offers_the_group_and_the_status_screen)
{
	struct person person = { .sim = "s20x4", EXTRAS };
	struct person member = { .sim = "s20x4", SAYS("from now on", "") };

	ASSERT_STREQ("", make_machine());
	EXPECT_ENDS(0, &person, AS_ANN SETUP_ON("s20x4"));
	EXPECT_RUN("lcm:x:900:ann\n--quiet enable --now lcm-status@lcm0\n",
		   "grep lcm /etc/group; cat /tmp/systemctl; rm /tmp/systemctl;" DETACH_ALL);
	EXPECT_ENDS(0, &member, AS_ANN SETUP_ON("s20x4"));
	EXPECT_NE(0, access("/tmp/systemctl", F_OK));
}

TEST_F(talk, ctrl_c_at_each_question_leaves_nothing)
{
	int question;

	ASSERT_STREQ("", make_machine());
	for (question = 1;; question++) {
		struct person person = { .sim = "lcm1602", .interrupts_at = question, EXTRAS };
		int status = converse(&person, AS_ANN SETUP_ON("lcm1602"));

		if (person.questions < question)
			break;
		EXPECT_EQ(128 + SIGINT, status)
			print_seen(&person);
		EXPECT_RUN("lcm:x:900:\n",
			   "grep lcm /etc/group; cat /tmp/systemctl 2>&-;" LEFT_BEHIND);
		if (question > 1)
			EXPECT_STREQ("", sim_text("lcm1602"));
	}
	EXPECT_EQ(11, question);
	sim_control("lcm1602", "clear-counters");
}

TEST_F(talk, a_wrong_answer_is_asked_again_or_can_be_mended)
{
	struct person person = { .sim = "s20x4", .script = {
		"the one at", "perhaps", "last number", "41", "last number", "16x2",
		"last number", " 16 ", "How many", "3", "is yours?", "#ordinary",
		"last number", "16", "is yours?", "#ordinary" } };

	EXPECT_ENDS(0, &person, SETUP_ON("s20x4"));
	EXPECT_SAW(&person, "Please type y or n.");
	EXPECT_SAW(&person, "Please type a number from 1 to 40.");
	EXPECT_SAW(&person, "cannot have three rows");
	EXPECT_RUN(COMMON("20x4"), SAVED_SETTINGS);
}

TEST_F(talk, blank_glass_gets_advice_and_is_not_saved)
{
	struct person person = { .sim = "s20x4", SAYS("read it?", "n", "is yours?", "#stop") };

	EXPECT_ENDS(1, &person, SETUP_ON("s20x4"));
	EXPECT_SAW(&person, "slowly turn the small screw");
	EXPECT_SAW(&person, "Most displays need 5 V");
	EXPECT_RUN("", LEFT_BEHIND);
}

TEST_F(talk, swapped_data_wires_are_sent_to_doctor)
{
	struct person person = { .sim = "s27x4", .address = "none", .script = {
		"four pins", "n", "GPIO chip", "s27x4", "Which pins", "8 10 5 4 6 7",
		"like that?", "y", "is yours?", "#stop" } };

	EXPECT_ENDS(1, &person, SETUP_ON("s20x4"));
	EXPECT_SAW(&person, "--data 5,4,6,7 --rs 8 --enable 10\n  sudo lcmctl -d 0 doctor --find");
	EXPECT_RUN("", LEFT_BEHIND);
	sim_control("s27x4", "clear-counters");
}

TEST_F(talk, two_controllers_on_the_gpio_lines_of_any_board)
{
	struct person person = { .sim = "s27x4", .address = "none", .script = {
		"four pins", "n", "GPIO chip", "nowhere", "Which pins", "8 10 4 5 6 7",
		"GPIO chip", "s27x4", "Which pins", "8 10 4", "Which pins", "8, 10, 4, 5, 6, 7",
		"like that?", "y", "second E", "10", "second E", "11" } };

	EXPECT_ENDS(0, &person, SETUP_ON("s20x4"));
	EXPECT_SAW(&person, "Please type 6 numbers");
	EXPECT_RUN("size = 27x4\nchip = s27x4\ndata = 4,5,6,7\nrs = 8\nenable = 10,11\n",
		   SAVED_SETTINGS);
}

TEST_HARNESS_MAIN
