// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each release's programs, overlays and stored files still work with this driver and this
 * lcmctl. A release has a folder, and a display of the same name from its lcm overlay.
 */
#include "../attach/attach.h"

#define PYTHON	"LD_LIBRARY_PATH=../python/lib ../python/bin/python3 -B -c "

static struct display *enter(const char *release)
{
	if (chdir(release))
		give_up("there is no folder %s", release);
	return start_pair(release);
}

#define TEST_EACH_RELEASE(name)								\
	static void its_##name(struct __test_metadata *_metadata, struct display *display);	\
	TEST_F(lcm, first_##name) { its_##name(_metadata, enter("first")); }		\
	TEST_F(lcm, second_##name) { its_##name(_metadata, enter("second")); }		\
	static void its_##name(struct __test_metadata *_metadata, struct display *display)

TEST_F(lcm, their_overlays_bind_and_show_text)
{
	static const char *const nodes[] = {
		"first", "second", "lcm_bluemoon_20x4", "lcm_kls9_2004b", "lcm_powerlight_20x2",
		"lcm_pvc160203", "lcm_wp1602b", "lcm_pcf8574", "pcf8574", "mcp23008", "plate",
		"grove", "oled",
	};

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *display = start_pair(nodes[i]);
		struct sim_state state = sim_state(display->sim);
		const char *text = pattern_text(i, state.rows, state.cols);

		EXPECT_STREQ(i < 2 ? "Booting" : "", sim_text(display->sim));
		display_write(display, "\f");
		EXPECT_STREQ(text, display_show(display, text));
	}
	EXPECT_NE(0, sim_counter("first_sim", "status_reads"));
	EXPECT_NE(0, sim_counter("second_sim", "status_reads"));
}

TEST_F(lcm, the_first_backpack_is_on_the_kernels_expander_driver)
{
	start_pair("lcm_pcf8574");
	EXPECT_RUN("", "test -e /sys/bus/i2c/drivers/pcf857x/*-0027");
	EXPECT_RUN("", "first/lcmctl print -r1 -c2 21°");
	EXPECT_STREQ("\n  21\xdf", sim_text("lcm_pcf8574_sim"));
	EXPECT_EQ(1, sim_state("lcm_pcf8574_sim").backlight);
	EXPECT_RUN("", "first/lcmctl backlight off");
	EXPECT_EQ(0, sim_state("lcm_pcf8574_sim").backlight);
}

TEST_EACH_RELEASE(lcmctl_draws)
{
	EXPECT_RUN("", "./lcmctl clear && ./lcmctl print -w8 -a right text");
	EXPECT_RUN("", "./lcmctl bar -r1 -w10 50");
	EXPECT_STREQ("    text\n\xff\xff\xff\xff\xff", sim_text(display->sim));
	EXPECT_RUN("", "./lcmctl clear && ./lcmctl big 8");
	EXPECT_NE(NULL, strchr(sim_row(display->sim, 3), 0xff));
}

TEST_EACH_RELEASE(glyph_file_loads_with_either_lcmctl)
{
	static const uint8_t heart[] = { 0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00 };
	static const char *const commands[] = {
		"./lcmctl glyph load icons.glyphs && ./lcmctl glyph put -r1 -c2 1 0",
		"lcmctl glyph load icons.glyphs && lcmctl glyph put -r1 -c2 1 0",
	};

	for (int i = 0; i < ARRAY_SIZE(commands); i++) {
		struct sim_state state;

		EXPECT_RUN("", commands[i]);
		state = sim_state(display->sim);
		for (int y = 0; y < ARRAY_SIZE(heart); y++)
			EXPECT_EQ(heart[y], dots_at(&state, 1, 3, y));
		EXPECT_EQ(0x1b, dots_at(&state, 1, 2, 1));
		EXPECT_SAYS("glyph 0\n.....\n.#.#.\n#####\n", "./lcmctl glyph dump");
		EXPECT_RUN("", "./lcmctl glyph release && ./lcmctl glyph dump");
		display_show(display, "\f");
	}
}

TEST_EACH_RELEASE(lcmctl_sets_modes)
{
	struct sim_controller controller;

	EXPECT_RUN("1 7 underline\n", "./lcmctl cursor -r1 -c7 underline && ./lcmctl cursor");
	controller = sim_state(display->sim).controller[0];
	EXPECT_TRUE(controller.cursor && controller.cursor_row == 1 && controller.cursor_col == 7);
	EXPECT_RUN("", "./lcmctl display off");
	EXPECT_STREQ("", sim_text(display->sim));
	EXPECT_RUN("", "./lcmctl display on");
	EXPECT_STREQ("Booting", sim_text(display->sim));
}

TEST_EACH_RELEASE(lcmctl_reports)
{
	EXPECT_SAYS("20x4", "./lcmctl list");
	EXPECT_SAYS("Booting", "./lcmctl show");
	EXPECT_RUN("PNG", "./lcmctl png /tmp/picture && head -c4 /tmp/picture | tail -c3");
	EXPECT_SAYS("ok: /dev/lcm0 is 20x4 with ROM a00 and a bus of 4 bits", "./lcmctl doctor -n");
}

TEST_F(lcm, second_python_package_draws)
{
	struct display *display = enter("second");
	struct sim_state state;

	EXPECT_RUN("20 4 two\n", PYTHON "'from lcm_display import Display\n"
		   "with Display() as d:\n"
		   " d.frame(\"one\", \"two\"); d.text(0, 10, \"21°C\", align=\"right\")\n"
		   " d.bar(2, 0, 50, width=4); d.text(3, 0, d.glyph(0, [10] * 8))\n"
		   " d.cursor(1, 7, \"underline\"); d.backlight = False; d.sync()\n"
		   " print(d.cols, d.rows, d.read()[1].strip())'");
	state = sim_state(display->sim);
	EXPECT_STREQ("one             21\337C", sim_row(display->sim, 0));
	EXPECT_STREQ("\xff\xff", sim_row(display->sim, 2));
	EXPECT_EQ(10, dots_at(&state, 3, 0, 4));
	EXPECT_TRUE(state.controller[0].cursor && state.controller[0].cursor_col == 7);
	EXPECT_EQ(0, state.backlight);
}

TEST_F(lcm, second_python_package_stands_in_for_others)
{
	struct display *display = enter("second");

	EXPECT_RUN("", PYTHON "'from lcm_display.rplcd import CharLCD\n"
		   "d = CharLCD(\"PCF8574\", 0x27); d.clear(); d.cursor_pos = (2, 3)\n"
		   "d.write_string(\"RPLCD\"); d.close()'");
	EXPECT_STREQ("\n\n   RPLCD", display_glass(display));
	EXPECT_RUN("", PYTHON "'import lcm_display.adafruit as a\n"
		   "d = a.Character_LCD_I2C(None, 20, 4); d.clear(); d.message = \"Ada\\nfruit\"'");
	EXPECT_STREQ("Ada\nfruit", display_glass(display));
}

#define WIRES	"--chip wired --data 0,1,2,3,4,5,6,7 --rs 8 --rw 9 --enable 10,11"
#define TIMES	" instruction-time-us=90 clear-time-us=5000 refresh-interval-ms=7000"
#define EXTRAS	" --backlight 12:low --read-back --rom a02 --glyph-slots 6 charlcd-compat"
#define ON_BUS(sim, address)	"--size 16x2 boot-message=Hello --i2c " BUS(sim) ":" address

static const struct attachment {
	const char *sim, *greeting, *options;
} attachments[] = {
	{ "wired", " a; #1\n\n\n \"\xe9\"",
	  WIRES TIMES EXTRAS " --size 40x4 'boot-message= a; #1\\n\\e[4;2H\"é\"'" },
	{ "backpack", "Hello",
	  ON_BUS("backpack", "0x27") " --layout ywrobot --i2c-clock 400000 row-offsets=0,0x40" },
	{ "direct", "Hello", ON_BUS("direct", "0x3e") " --backpack none --controller st7032" },
};

/* The kernel's settings, in an order of their own. */
static char *description(int number)
{
	char command[80];

	snprintf(command, sizeof(command), "sort " FOLDERS "/lcm%d/properties", number);
	return strdup(run(command));
}

TEST(second_saved_displays_come_back_whole)
{
	char *described[ARRAY_SIZE(attachments)], command[512];

	for (int i = 0; i < ARRAY_SIZE(attachments); i++) {
		snprintf(command, sizeof(command), "second/lcmctl attach --save %s",
			 attachments[i].options);
		EXPECT_SAYS("Saved in /etc/lcm/", command);
		EXPECT_STREQ(attachments[i].greeting, sim_text(attachments[i].sim));
		described[i] = description(i);
		ASSERT_NE(NULL, strstr(described[i], "lcm,boot-message"));
	}
	EXPECT_RUN("", "cp -r /etc/lcm /tmp/saved; rmdir " FOLDERS "/*; rm -rf /run/lcm");
	for (int i = 0; i < ARRAY_SIZE(attachments); i++)
		sim_control(attachments[i].sim, "power-cycle");

	EXPECT_RUN(ATTACHED(0) ATTACHED(1) ATTACHED(2), "lcmctl attach --saved");
	for (int i = 0; i < ARRAY_SIZE(attachments); i++) {
		EXPECT_STREQ(described[i], description(i));
		EXPECT_STREQ(attachments[i].greeting, sim_text(attachments[i].sim));
		EXPECT_EQ(0, sim_violations(attachments[i].sim));
	}
	EXPECT_RUN("", "cd /etc/lcm; for file in *; do cmp $file /tmp/saved/$file; done");
	EXPECT_RUN("", DETACH_ALL);
}

int main(int argc, char **argv)
{
	if (!access("first", X_OK))
		return test_harness_run(argc, argv);
	puts("1..1\nok 1 release # SKIP this checkout lacks the releases' commits");
	return 0;
}
