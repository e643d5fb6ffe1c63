// SPDX-License-Identifier: GPL-2.0-only
/* Modules with an AiP31068, and the chips that drive their backlights. */
#include "fixture.h"

#define MISSING	"the backlight's pca9633 does not answer at 0x62"

FIXTURE(chip) {
	struct display *lcd;
};

FIXTURE_VARIANT(chip) {
	const char *node;
	int white;
};

FIXTURE_VARIANT_ADD(chip, pca9633) { "pca9633", 0xffffff };
FIXTURE_VARIANT_ADD(chip, waveshare) { "waveshare", 0xffffff };
FIXTURE_VARIANT_ADD(chip, sgm31323) { "sgm31323", 0xffffff };
FIXTURE_VARIANT_ADD(chip, sn3193) { "sn3193", 0xffffff };
FIXTURE_VARIANT_ADD(chip, mono) { "mono", 0xff0000 };
FIXTURE_VARIANT_ADD(chip, dfrobot) { "dfrobot", 0xffffff };

FIXTURE_SETUP(chip)
{
	self->lcd = start_pair(variant->node);
}

FIXTURE_TEARDOWN(chip)
{
	EXPECT_EQ(0, displays_stop());
}

/* As 0xRRGGBB, or negative if a light blinks or is overdriven. */
static int light(struct display *lcd)
{
	struct sim_state state = sim_state(lcd->sim);

	return state.red_level * 0x10000 | state.green_level * 0x100 | state.blue_level;
}

static __u32 capabilities(struct display *lcd)
{
	struct lcm_info info;

	display_ioctl(lcd, LCM_IOC_GET_INFO, &info);
	return info.capabilities;
}

TEST_F(chip, starts_lit_and_dims_in_order_down_to_dark)
{
	struct display *lcd = self->lcd;

	EXPECT_EQ(variant->white, light(lcd));
	EXPECT_EQ(LCM_CAP_BACKLIGHT | LCM_CAP_DIMMING, capabilities(lcd) & ~LCM_CAP_COLOR);
	for (int level = 254; level > 0; level -= 23) {
		int red;

		ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, level));
		red = sim_state(lcd->sim).red_level;
		EXPECT_LT(0, red);
		EXPECT_GE(1, abs(red - level));
		EXPECT_EQ(red * 0x010101 & variant->white, light(lcd));
	}
	display_show(lcd, "\e[=0w");
	EXPECT_EQ(0, light(lcd));
}

TEST_F(chip, shows_each_color)
{
	struct display *lcd = self->lcd;

	if (variant->white != 0xffffff) {
		EXPECT_EQ(-EOPNOTSUPP, display_set(lcd, LCM_IOC_SET_COLOR, 0x00ff00));
		return;
	}
	for (int color = 0xff0000; color; color >>= 8) {
		ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_COLOR, color));
		EXPECT_EQ(color, light(lcd));
	}
}

TEST_F(chip, a_repair_restores_it_from_any_state)
{
	struct display *lcd = self->lcd;

	for (int seed = 0; seed < 8; seed++) {
		display_show(lcd, seed % 2 ? "\e[=1w" : "\e[=0w");
		sim_control(lcd->sim, "scramble-light %d", seed);
		display_show(lcd, "\e[=r");
		EXPECT_EQ(seed % 2 ? variant->white : 0, light(lcd));
	}
	display_show(lcd, "dip");
	sim_control(lcd->sim, "power-dip");
	sleep_ms(11000);
	EXPECT_EQ(variant->white, light(lcd));
	EXPECT_STREQ("dip", sim_text(lcd->sim));
}

TEST_F(chip, stays_lit_through_a_repair_and_unbinding)
{
	struct display *lcd = self->lcd;

	display_show(lcd, "\e[=r");
	display_stop(lcd);
	EXPECT_LT(0, sim_counter(lcd->sim, "light_writes"));
	EXPECT_EQ(0, sim_counter(lcd->sim, "backlight_edges"));
	EXPECT_EQ(variant->white, light(lcd));
}

TEST_F(lcm, a_lost_acknowledge_does_not_lose_a_change)
{
	struct display *lcd = start_pair("sn3193");

	sim_control(lcd->sim, "lose-acks 1");
	ASSERT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, 0x40));
	display_glass(lcd);
	EXPECT_EQ(0x404040, light(lcd));
}

TEST_F(lcm, it_is_dark_while_suspended)
{
	struct display *lcd = start_pair("mono");

	ASSERT_EQ(0, file_write("/sys/class/rtc/rtc0/wakealarm", "+2"));
	ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
	display_glass(lcd);
	EXPECT_EQ(2, sim_counter(lcd->sim, "backlight_edges"));
	EXPECT_EQ(0xff0000, light(lcd));
}

TEST_F(lcm, a_missing_chip_is_named_once_and_does_not_stop_the_text)
{
	struct display *lcd;

	sim_control("pca9633_sim", "light-absent 1");
	lcd = start_pair("pca9633");
	EXPECT_EQ(0, display_set(lcd, LCM_IOC_SET_BACKLIGHT, 0x40));
	EXPECT_STREQ("text", display_show(lcd, "text\e[=r"));
	EXPECT_EQ(1, kernel_log_count_error(MISSING, ENXIO, ""));
	EXPECT_EQ(0, display_number(lcd, "faults"));
	sim_control(lcd->sim, "heal");
	display_show(lcd, "\e[=r");
	EXPECT_EQ(0x404040, light(lcd));
}

TEST_F(lcm, a_chip_that_is_not_ours_is_left_alone)
{
	static const char *const nodes[] = { "undescribed", "owned_before", "owned_after" };

	for (int i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display *lcd = start_pair(nodes[i]);

		EXPECT_STREQ("text", display_show(lcd, "text\e[=r"));
		EXPECT_EQ(0, capabilities(lcd));
		EXPECT_EQ(0, sim_counter(lcd->sim, "light_writes"));
		EXPECT_EQ(i, kernel_log_count("another device has its address, 0x62"));
	}
}

/* With the driver loaded first, the display is probed before the next node is a device. */
TEST_F(lcm, a_later_node_keeps_its_address)
{
	ASSERT_EQ(0, file_write("/sys/bus/platform/drivers/lcm-sim/unbind", "owned_after_sim"));
	ASSERT_EQ(0, file_write("/sys/bus/platform/drivers/lcm-sim/bind", "owned_after_sim"));
	EXPECT_EQ(1, kernel_log_count("another device has its address, 0x62"));
	EXPECT_EQ(0, kernel_log_count("Failed to register"));
	EXPECT_EQ(0, display_try_unbind("owned_after"));
}

TEST_F(lcm, a_bad_description_is_named)
{
	static const char *const cases[][2] = {
		{ "bad_name", "one of pca9633, sgm31323, sn3193, sn3193-mono, dfrobot-v2" },
		{ "bad_address", "lcm,backlight-address is 120: it must be 8 to 119" },
		{ "no_name", "lcm,backlight-address needs lcm,backlight-chip" },
		{ "on_gpio", "lcm,backlight-chip is for a controller on its own I2C" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(-EINVAL, display_try_bind(cases[i][0]));
		EXPECT_EQ(1, kernel_log_count(cases[i][1]))
			TH_LOG("%s", cases[i][0]);
	}
}

/* The bus is slow enough for pairs to follow one another, as they may on other controllers. */
TEST_F(lcm, an_aip31068_gets_one_pair_a_transfer)
{
	struct display *lcd = start_pair("undescribed");

	EXPECT_STREQ("pairs", display_show(lcd, "pairs"));
	EXPECT_EQ(2, sim_counter(lcd->sim, "i2c_longest"));
}

TEST_HARNESS_MAIN
