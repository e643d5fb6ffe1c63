// SPDX-License-Identifier: GPL-2.0-only
/* Text reaches the glass of every module, at every speed and from every state. */
#include "display.h"
#include "kselftest_harness.h"

FIXTURE(module) {
	char sim[32];
};

FIXTURE_VARIANT(module) {
	const char *node;
	int khz;
};

#define VARIANT(name, speed) \
	FIXTURE_VARIANT_ADD(module, name##_bits_##speed##_khz) { .node = #name, .khz = speed }
#define SPEEDS(name)	VARIANT(name, 190); VARIANT(name, 270); VARIANT(name, 350)

SPEEDS(powerlight_4);
SPEEDS(powerlight_8);
SPEEDS(wp1602b_4);
SPEEDS(wp1602b_8);
SPEEDS(bluemoon_4);
SPEEDS(bluemoon_8);
SPEEDS(kls9_4);
SPEEDS(kls9_8);
SPEEDS(pvc160203_4);
SPEEDS(pvc160203_8);
/* A slow clone, and the worst figure of every datasheet at once. */
VARIANT(powerlight_4, 140);
VARIANT(powerlight_8, 140);
VARIANT(worst_4, 270);
VARIANT(worst_8, 270);

FIXTURE_SETUP(module)
{
	snprintf(self->sim, sizeof(self->sim), "%s_sim", variant->node);
	sim_control(self->sim, "oscillator %d", variant->khz);
}

FIXTURE_TEARDOWN(module)
{
	EXPECT_EQ(0, displays_stop());
}

/* As "echo hello" straight after the probe, while the module is still starting. */
static void says_hello(struct __test_metadata *_metadata, const char *node, const char *sim)
{
	struct display *display = display_bind(node, sim);
	struct sim_state state;
	const char *text;

	ASSERT_STREQ("hello", display_show(display, "hello\n"));
	state = sim_state(sim);
	EXPECT_FALSE(state.controller[0].cursor || state.controller[0].blink);
	text = pattern_text(0, state.rows, state.cols);
	display_write(display, "\f");
	ASSERT_STREQ(text, display_show(display, text));
	display_stop(display);
}

TEST_F(module, from_power_on)
{
	sim_control(self->sim, "power-cycle");
	says_hello(_metadata, variant->node, self->sim);
}

TEST_F(module, from_all_18_warm_states)
{
	int state;

	for (state = 0; state < SIM_WARM_STATES; state++) {
		sim_control(self->sim, "warm %d %d", state, variant->khz + state);
		says_hello(_metadata, variant->node, self->sim);
		ASSERT_EQ(0, sim_violations(self->sim))
			TH_LOG("from state %d", state);
	}
}

TEST_HARNESS_MAIN
