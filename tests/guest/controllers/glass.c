// SPDX-License-Identifier: GPL-2.0-only
/* The controllers that are nearly an HD44780, on each of their buses. */
#include <ctype.h>

#include "../../host/text-cases.h"
#include "fixture.h"

FIXTURE(module) {
	struct display *lcd;
	struct sim_state state;
};

FIXTURE_VARIANT(module) {
	const char *node;
	/* It has a nibble phase, and can regain it. */
	bool any_phase;
};

FIXTURE_VARIANT_ADD(module, ks0073) { "ks0073", true };
FIXTURE_VARIANT_ADD(module, ks0073_2) { "ks0073_2", true };
FIXTURE_VARIANT_ADD(module, ks0073_read) { "ks0073_read", true };
FIXTURE_VARIANT_ADD(module, ks0073_backpack) { "ks0073_backpack", true };
FIXTURE_VARIANT_ADD(module, st7036) { "st7036", true };
FIXTURE_VARIANT_ADD(module, st7036_1) { "st7036_1", true };
FIXTURE_VARIANT_ADD(module, st7036_wide) { "st7036_wide", true };
FIXTURE_VARIANT_ADD(module, st7036_3_5v) { "st7036_3_5v", true };
FIXTURE_VARIANT_ADD(module, st7036_backpack) { "st7036_backpack", true };
FIXTURE_VARIANT_ADD(module, st7036_i2c) { "st7036_i2c", false };
FIXTURE_VARIANT_ADD(module, st7032) { "st7032", true };
FIXTURE_VARIANT_ADD(module, st7032_i2c) { "st7032_i2c", false };
FIXTURE_VARIANT_ADD(module, fastest_i2c) { "fastest_i2c", false };
FIXTURE_VARIANT_ADD(module, us2066) { "us2066", false };
FIXTURE_VARIANT_ADD(module, us2066_1) { "us2066_1", false };
FIXTURE_VARIANT_ADD(module, us2066_3) { "us2066_3", false };
FIXTURE_VARIANT_ADD(module, nhd0216aw) { "nhd0216aw", false };
FIXTURE_VARIANT_ADD(module, turned) { "turned", false };
FIXTURE_VARIANT_ADD(module, us2066_wide) { "us2066_wide", false };
FIXTURE_VARIANT_ADD(module, us2066_read) { "us2066_read", false };
FIXTURE_VARIANT_ADD(module, us2066_backpack) { "us2066_backpack", false };
FIXTURE_VARIANT_ADD(module, us2066_i2c) { "us2066_i2c", false };
FIXTURE_VARIANT_ADD(module, short_i2c) { "short_i2c", false };
FIXTURE_VARIANT_ADD(module, aip31068_i2c) { "aip31068_i2c", false };
FIXTURE_VARIANT_ADD(module, smbus_i2c) { "smbus_i2c", false };
FIXTURE_VARIANT_ADD(module, rw1063) { "rw1063", true };
FIXTURE_VARIANT_ADD(module, rw1063_i2c) { "rw1063_i2c", false };
FIXTURE_VARIANT_ADD(module, fussy) { "fussy", true };
FIXTURE_VARIANT_ADD(module, cu_u) { "cu_u", true };
FIXTURE_VARIANT_ADD(module, cu_u_wide) { "cu_u_wide", true };
FIXTURE_VARIANT_ADD(module, cu_u_backpack) { "cu_u_backpack", true };
FIXTURE_VARIANT_ADD(module, pt6314) { "pt6314", true };
FIXTURE_VARIANT_ADD(module, pt6314_wide) { "pt6314_wide", true };
FIXTURE_VARIANT_ADD(module, pt6314_backpack) { "pt6314_backpack", true };
FIXTURE_VARIANT_ADD(module, ws0010) { "ws0010", true };
FIXTURE_VARIANT_ADD(module, western_1) { "western_1", true };
FIXTURE_VARIANT_ADD(module, western_2) { "western_2", true };
FIXTURE_VARIANT_ADD(module, ws0010_backpack) { "ws0010_backpack", true };

FIXTURE_SETUP(module)
{
	self->lcd = start_pair(variant->node);
	self->state = sim_state(self->lcd->sim);
}

FIXTURE_TEARDOWN(module)
{
	EXPECT_EQ(0, displays_stop());
}

static bool selects_rom_in_the_dark(struct display *lcd)
{
	struct lcm_info info;

	display_ioctl(lcd, LCM_IOC_GET_INFO, &info);
	return info.rom >= LCM_ROM_US2066_A && info.rom <= LCM_ROM_US2066_C;
}

/* Lets one periodic repair happen, and no other. */
static void await_repair(struct display *lcd)
{
	int before = display_number(lcd, "repairs");

	display_set_attribute(lcd, "refresh_interval_ms", "300");
	while (display_number(lcd, "repairs") == before)
		sleep_ms(100);
	display_set_attribute(lcd, "refresh_interval_ms", "86400000");
}

TEST_F(module, shows_pans_and_repairs_unseen)
{
	const char *text = pattern_text(2, self->state.rows, self->state.cols);
	struct display *lcd = self->lcd;
	struct sim_state state;

	ASSERT_STREQ(text, display_show(lcd, text));
	display_show(lcd, "\e[=2z");
	state = sim_state(lcd->sim);
	for (int row = 0; row < state.rows; row++)
		EXPECT_EQ(pattern_char(2, row, 2), state.glass[row][0]);

	/* An update after a pause opens with a resynchronisation. A WS0010's is a Home. */
	sim_control(lcd->sim, "watch");
	display_show(lcd, "\e7\e[H#");
	EXPECT_EQ(2, sim_state(lcd->sim).controller[0].shift);
	EXPECT_GE(strstr(lcd->node, "ws0010") ? 16000000 : 0,
		  sim_counter(lcd->sim, "wrong_shift_ns"));
	display_show(lcd, (char []){ '\b', text[0], '\e', '8', 0 });
	EXPECT_STREQ(text, display_show(lcd, "\e[=0z"));

	sim_control(lcd->sim, "watch");
	await_repair(lcd);
	if (!selects_rom_in_the_dark(lcd))
		display_write(lcd, "\e[=r");
	EXPECT_STREQ(text, display_glass(lcd));
	EXPECT_EQ(0, sim_counter(lcd->sim, "stray_cells"));
	sim_control(lcd->sim, "unwatch");
	EXPECT_EQ(0, display_number(lcd, "faults"));
	ASSERT_EQ(0, sim_violations(lcd->sim));

	/* Warm starts scramble the extended state, and leave it in any table. */
	for (int seed = 0; seed < 6; seed++) {
		const struct sim_controller *chip = &state.controller[0];
		const struct sim_controller *good = &self->state.controller[0];

		sim_control(lcd->sim, "warm %d %d",
			    variant->any_phase ? 3 * seed + 1 : !good->eight_bit, 2 * seed);
		ASSERT_STREQ(text, display_show(lcd, "\e[=r"));
		state = sim_state(lcd->sim);
		EXPECT_EQ(0, chip->table);
		EXPECT_EQ(0, memcmp(&good->font_table, &chip->font_table,
				    (void *)chip->ddram - (void *)&chip->font_table));
	}
}

/* Every ROM has letters and digits at their ASCII codes. Returns how many cases had no more. */
static int run_cases(struct __test_metadata *_metadata, struct display *lcd,
		     const struct text_case *cases, int count)
{
	int ran = 0;

	for (; count--; cases++) {
		char rows[256], *end = rows;
		const char *next;

		for (next = cases->rows; isalnum(*next) || *next == ' ' || *next == '|'; next++)
			*end++ = *next == '|' ? '\n' : *next;
		if (*next)
			continue;
		while (end > rows && end[-1] == '\n')
			end--;
		*end = '\0';
		display_write(lcd, "\ec");
		ASSERT_EQ(0, file_write(lcd->path, cases->input));
		EXPECT_STREQ(rows, display_glass(lcd))
			TH_LOG("%s: %s", lcd->node, cases->name);
		ran++;
	}
	return ran;
}

TEST_F_TIMEOUT(lcm, the_text_cases_show_on_each, 300)
{
	static const char *const small[] = {
		"st7036_wide", "st7032_i2c", "aip31068_i2c", "western_1", "cu_u_16",
	};
	static const char *const large[] = { "ks0073", "us2066_i2c", "pt6314" };

	for (int i = 0; i < ARRAY_SIZE(small); i++)
		EXPECT_LT(20, run_cases(_metadata, start_pair(small[i]), cases_16x2,
					ARRAY_SIZE(cases_16x2)));
	for (int i = 0; i < ARRAY_SIZE(large); i++)
		EXPECT_LT(5, run_cases(_metadata, start_pair(large[i]), cases_20x4,
				       ARRAY_SIZE(cases_20x4)));
}

static struct sim_controller chip_of(struct display *lcd)
{
	display_glass(lcd);
	return sim_state(lcd->sim).controller[0];
}

static int capabilities(struct display *lcd)
{
	struct lcm_info info;

	return display_ioctl(lcd, LCM_IOC_GET_INFO, &info) ?: (int)info.capabilities;
}

TEST_F(lcm, a_dogm_starts_with_its_makers_settings)
{
	static const struct {
		const char *node;
		int booster, ratio, contrast;
	} modules[] = {
		{ "st7036_1", 1, 5, 0x1c }, { "st7036_wide", 0, 1, 0x24 },
		{ "st7036", 1, 6, 0x12 }, { "st7036_3_5v", 0, 4, 0x0c },
	};

	for (int i = 0; i < ARRAY_SIZE(modules); i++) {
		struct display *lcd = start_pair(modules[i].node);
		struct sim_controller chip = chip_of(lcd);

		EXPECT_EQ(modules[i].booster, chip.booster);
		EXPECT_EQ(modules[i].ratio, chip.follower_ratio);
		EXPECT_EQ(modules[i].contrast, chip.contrast);
		EXPECT_EQ(4 * modules[i].contrast, display_number(lcd, "contrast"));
	}
}

TEST_F(lcm, contrast_goes_by_instruction)
{
	static const char *const nodes[] = { "st7036", "st7032_i2c", "st7036_backpack" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = start_pair(nodes[i]);

		EXPECT_TRUE(capabilities(lcd) & LCM_CAP_CONTRAST);
		EXPECT_STREQ("ab", display_show(lcd, "a\e[=255yb"));
		EXPECT_EQ(63, chip_of(lcd).contrast);
		ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_CONTRAST, 100));
		EXPECT_EQ(25, chip_of(lcd).contrast);
		ASSERT_EQ(0, display_set_attribute(lcd, "contrast", "0"));
		EXPECT_EQ(0, chip_of(lcd).contrast);
		EXPECT_EQ(0, chip_of(lcd).table);
	}
}

TEST_F(lcm, the_backlights_level_is_the_brightness_of_the_dots)
{
	static const struct {
		const char *node;
		int at_255, at_150, at_1;
	} modules[] = {
		{ "us2066", 255, 150, 1 }, { "us2066_i2c", 255, 150, 1 },
		{ "cu_u", 100, 75, 25 }, { "cu_u_wide", 100, 75, 25 },
		{ "pt6314", 100, 75, 25 }, { "pt6314_wide", 100, 75, 25 },
	};

	for (int i = 0; i < ARRAY_SIZE(modules); i++) {
		struct display *lcd = start_pair(modules[i].node);

		EXPECT_TRUE(capabilities(lcd) & LCM_CAP_DIMMING);
		ASSERT_EQ(0, display_set_attribute(lcd, "refresh_interval_ms", "10000"));
		EXPECT_EQ(modules[i].at_255, chip_of(lcd).brightness);
		EXPECT_STREQ("ab", display_show(lcd, "a\e[=150xb"));
		EXPECT_STREQ("abc", display_show(lcd, "c"));
		EXPECT_EQ(modules[i].at_150, chip_of(lcd).brightness);
		ASSERT_EQ(0, display_set_attribute(lcd, "backlight", "0"));
		EXPECT_STREQ("", display_glass(lcd));
		ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, 1));
		EXPECT_STREQ("abc", display_glass(lcd));
		EXPECT_EQ(modules[i].at_1, chip_of(lcd).brightness);
	}
}

TEST_F(lcm, the_rom_is_chosen_by_instruction)
{
	EXPECT_EQ(0, chip_of(start_pair("us2066")).font_table);
	EXPECT_EQ(1, chip_of(start_pair("us2066_wide")).font_table);
	EXPECT_EQ(2, chip_of(start_pair("us2066_3")).font_table);
	EXPECT_EQ(1, chip_of(start_pair("western_1")).font_table);
	EXPECT_EQ(3, chip_of(start_pair("western_2")).font_table);
}

/* The simulator forbids a selection while the display is on. */
TEST_F(lcm, a_us2066_gets_its_rom_back_when_asked_or_dark)
{
	struct display *lcd = start_pair("us2066_wide");

	ASSERT_STREQ("text", display_show(lcd, "text"));
	for (int dark = 0; dark < 2; dark++) {
		sim_control(lcd->sim, "power-dip");
		await_repair(lcd);
		EXPECT_STREQ("text", sim_text(lcd->sim));
		EXPECT_EQ(2, chip_of(lcd).font_table);

		display_show(lcd, dark ? "\e[=0v" : "\e[=r");
		await_repair(lcd);
		EXPECT_STREQ("text", display_show(lcd, "\e[=1v"));
		EXPECT_EQ(1, chip_of(lcd).font_table);
		EXPECT_EQ(16, chip_of(lcd).glyph_codes);
	}
}

TEST_F(lcm, a_us2066_shows_the_codes_of_its_charts)
{
	struct display *lcd = start_pair("us2066");
	struct sim_state state;

	display_show(lcd, "█▌");
	state = sim_state(lcd->sim);
	EXPECT_EQ(0x1f, state.glass[0][0]);
	ASSERT_NE(NULL, sim_glyph_at(&state, 0, 1));
	EXPECT_NE(0, sim_glyph_at(&state, 0, 1)[7]);

	lcd = start_pair("us2066_wide");
	EXPECT_STREQ("\xc0\xe9\xff", display_show(lcd, "Àéÿ"));

	lcd = start_pair("us2066_3");
	display_show(lcd, "¥\\");
	state = sim_state(lcd->sim);
	EXPECT_EQ(0x5c, state.glass[0][0]);
	EXPECT_NE(NULL, sim_glyph_at(&state, 0, 1));
}

TEST_F(lcm, function_set_comes_first_after_a_dip)
{
	static const char *const nodes[] = { "fussy", "fussy_wide" };

	for (int i = 0; i < 2 * ARRAY_SIZE(nodes); i++) {
		struct display *lcd = start_pair(nodes[i / 2]);

		ASSERT_STREQ("one\ntwo", display_show(lcd, "\f\e[?25hone\ntwo"));
		sim_control(lcd->sim, "power-dip");
		sleep_ms(100);
		/* An update may come before the repair. */
		if (i % 2)
			display_show(lcd, "\e[H");
		await_repair(lcd);
		EXPECT_STREQ("one\ntwo", sim_text(lcd->sim));
		EXPECT_EQ(0, displays_stop());
	}
}

TEST_F(lcm, other_digits_and_styled_letters_show_plain)
{
	struct display *lcd = start_pair("fussy");

	EXPECT_STREQ("LoFi 1 V F# Bb\n1403/07/15 2:59\nHello Nc",
		     display_show(lcd, "𝐋𝐨𝐅𝐢 ① Ⅴ F♯ B♭\n"
				       "\u06f1\u06f4\u06f0\u06f3/\u06f0\u06f7/\u06f1\u06f5\n"
				       "\e[2;12H२:५९\nℌ𝔢ⓛ𝚕ᵒ 🅽ᶜ"));
}

TEST_F(lcm, only_the_slots_that_the_glass_has_are_used)
{
	static const char *const nodes[] = { [0] = "no_slots", [6] = "six_slots" };

	for (int slots = 0; slots < ARRAY_SIZE(nodes); slots += 6) {
		struct display *lcd = start_pair(nodes[slots]);
		struct lcm_glyph glyph = { .slot = slots };
		struct sim_state state;
		int drawn = 0;

		display_show(lcd, "▖▗▘▙▚▛▜▝");
		state = sim_state(lcd->sim);
		for (int col = 0; col < 8; col++) {
			drawn += state.glass[0][col] < slots;
			EXPECT_TRUE(state.glass[0][col] < slots || state.glass[0][col] >= 16);
		}
		EXPECT_EQ(slots, drawn);
		EXPECT_EQ(-EINVAL, display_ioctl(lcd, LCM_IOC_SET_GLYPH, &glyph));
	}
}

TEST_F(lcm, read_back_finds_a_us2066s_nibble_phase)
{
	struct display *lcd = start_pair("us2066_read");

	EXPECT_EQ(0, kernel_log_count("needs lcm,read-back"));
	start_pair("us2066");
	EXPECT_EQ(1, kernel_log_count("a US2066 on 4 bits needs lcm,read-back"));
	sim_control(lcd->sim, "stray-pulse");
	EXPECT_STREQ("found", display_show(lcd, "found"));
	EXPECT_EQ(1, display_number(lcd, "faults"));
	sim_control(lcd->sim, "clear-counters");
}

TEST_F(lcm, a_us2066_starts_in_step_from_any_phase_and_table)
{
	struct display *lcd = start_pair("us2066_read");

	ASSERT_STREQ("again", display_show(lcd, "again"));
	for (int state = 1; state < 18; state++) {
		for (int seed = 0; seed < 4; seed++) {
			sim_control(lcd->sim, "warm %d %d", state, seed);
			ASSERT_EQ(0, display_ioctl(lcd, LCM_IOC_REINIT, NULL));
			ASSERT_STREQ("again", display_glass(lcd));
			ASSERT_EQ(0, sim_counter(lcd->sim, "busy"));
		}
	}
	EXPECT_EQ(0, display_number(lcd, "faults"));
	/* Completing a stray half byte can do anything. */
	sim_control(lcd->sim, "clear-counters");
}

TEST_F(lcm, a_us2066_starts_in_step_each_time_its_backpack_returns)
{
	struct display *lcd = start_pair("us2066_backpack");

	EXPECT_EQ(0, kernel_log_count("needs lcm,read-back"));
	ASSERT_STREQ("kept", display_show(lcd, "kept"));
	sim_control(lcd->sim, "backpack-dip");
	sleep_ms(2000);
	EXPECT_STREQ("kept", sim_text(lcd->sim));
	EXPECT_EQ(1, display_number(lcd, "faults"));
}

TEST_F(lcm, a_controller_on_i2c_is_missed_and_returns)
{
	struct display *lcd = start_pair("st7032_i2c");

	sim_control(lcd->sim, "backpack-unplug");
	display_write(lcd, "back");
	EXPECT_EQ(-1, fsync(lcd->fd));
	EXPECT_EQ(1, kernel_log_count("its I2C address gives no acknowledge"));
	sim_control(lcd->sim, "backpack-plug");
	sleep_ms(2000);
	EXPECT_STREQ("back", sim_text(lcd->sim));
}

TEST_F(lcm, a_bad_description_is_named)
{
	static const char *const cases[][2] = {
		{ "narrow_western", "lcm,rom is \"western-1\": that needs an 8-bit bus" },
		{ "no_segments", "lcm,sequential-segments is given, but a ST7036 has no such" },
		{ "no_turning", "lcm,upside-down is given, but a ST7036 has no such" },
		{ "wrong_rom", "on a US2066 it must be us2066-a, us2066-b or us2066-c" },
		{ "tall", "lcm,font-5x10 is given, but this controller has none" },
		{ "many_slots", "lcm,glyph-slots is 9: it must be 0 to 8" },
		{ "read_i2c", "lcm,read-back does not work on a controller's own I2C" },
		{ "no_i2c", "a KS0073 has no I2C of its own" },
		{ "too_wide", "lcm,cols is 20: on 3 rows of a ST7036 it must be 1 to 16" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(-EINVAL, display_try_bind(cases[i][0]));
		EXPECT_EQ(1, kernel_log_count(cases[i][1]))
			TH_LOG("%s", cases[i][0]);
	}
}

TEST_HARNESS_MAIN
