// SPDX-License-Identifier: GPL-2.0-only
/* The unseen resynchronisation, as the planner gives it, from every state of a controller. */
#include <string.h>

#include "pipeline.h"
#include "tap.h"

/* 8-bit mode, 4-bit mode, and 4-bit mode with each nibble pending. */
#define STATES		18
#define IN_STEP		1
#define AFTER_NOISE	(2 + (RESTING_LINES >> 4))

static struct pipeline pipeline;
static struct controller *const chip = &pipeline.controllers[0];

struct outcome {
	char nibbles[32];
	bool in_step, slow, seen;
};

static bool looks_the_same(const struct controller *a, const struct controller *b)
{
	return !memcmp(a->ddram, b->ddram, sizeof(a->ddram)) &&
	       !memcmp(a->cgram, b->cgram, sizeof(a->cgram)) && a->shift == b->shift &&
	       a->display == b->display &&
	       (!b->display || !(b->underline || b->blink) || a->address == b->address);
}

static void pulse(struct outcome *outcome, const struct controller *before, bool healthy, u8 value)
{
	outcome->nibbles[strlen(outcome->nibbles)] = "0123456789abcdef"[value >> 4];
	controller_pulse(chip, false, value);
	outcome->seen |= !looks_the_same(before, chip);
	/* Out of step, the line mode is for a moment what DB3 makes it. */
	outcome->seen |= healthy && (chip->two_lines != before->two_lines ||
				     chip->tall_font != before->tall_font);
}

/* Takes the steps up to the Function Set, on a controller that shows @text and is in @state. */
static struct outcome resynchronise(unsigned int number, const char *text, enum lcm_restart restart,
				    unsigned int state, u8 grounded)
{
	struct outcome outcome = {};
	struct controller before;
	struct lcm_op op;
	bool healthy;

	pipeline_init(&pipeline, number);
	console_write(&pipeline.console, text);
	pipeline_commit(&pipeline);
	pipeline_finish(&pipeline);
	chip->grounded = grounded;
	chip->eight_bits = !state;
	chip->pending = state < 2 ? -1 : (int)state - 2;
	chip->slow_instructions = 0;
	healthy = state == (chip->eight_lines ? 0 : IN_STEP);
	before = *chip;

	lcm_planner_rest(&pipeline.planners[0]);
	lcm_planner_restart(&pipeline.planners[0], restart);
	do {
		if (!lcm_planner_next(&pipeline.planners[0], &op))
			return outcome;
		if (op.kind == LCM_OP_PULSE || op.kind == LCM_OP_COMMAND)
			pulse(&outcome, &before, healthy, op.value);
	} while (op.kind != LCM_OP_COMMAND);
	if (!chip->eight_lines)
		pulse(&outcome, &before, healthy, op.value << 4);

	outcome.slow = chip->slow_instructions;
	outcome.in_step = chip->eight_bits == chip->eight_lines && chip->pending < 0 &&
			  chip->two_lines == before.two_lines &&
			  chip->tall_font == before.tall_font;
	return outcome;
}

static void test_every_state(const char *name, unsigned int number, enum lcm_restart restart)
{
	static const char *const texts[] = { "ż ok", "ż ok\e[?25h\e[=3z", "dark\e[?25h\e[=0v" };
	unsigned int state, grounded, text, failures = 0;

	for (text = 0; text < sizeof(texts) / sizeof(*texts); text++) {
		for (state = 0; state < STATES; state++) {
			for (grounded = 0; grounded < 16; grounded++) {
				struct outcome got = resynchronise(number, texts[text], restart,
								   state, grounded);
				bool harmless = state == (chip->eight_lines ? 0 : IN_STEP);

				/* Noise itself moves a cursor that shows. */
				harmless |= state == AFTER_NOISE && !chip->eight_lines && text != 1;
				/* DB3 to DB0 could make a Home of the 0 that hides it. */
				if (text == 1 && !state && grounded >= 0x0c && grounded < 0x0f)
					got.slow = false;
				if (got.in_step && !got.slow && !(harmless && got.seen))
					continue;
				if (!failures++)
					tap_note("text %u, state %u, grounded %x: %s", text, state,
						 grounded, got.nibbles);
			}
		}
	}
	tap_check(!failures, "%s: in step from every state, with no Clear or Home, unseen", name);
}

static void test_nibbles(const char *name, unsigned int number, enum lcm_restart restart,
			 const char *expected)
{
	struct outcome got = resynchronise(number, "ok", restart, number < SHAPES ? IN_STEP : 0, 0);

	if (!tap_check(!strcmp(got.nibbles, expected), "%s is \"%s\"", name, expected))
		tap_note("it is \"%s\"", got.nibbles);
}

int main(void)
{
	test_nibbles("an update's opening", SHAPE_16X2, LCM_RESTART_RESYNC, "838228");
	test_nibbles("a periodic repair's", SHAPE_16X2, LCM_RESTART_PERIODIC, "838228");
	test_nibbles("on eight bits an update's", SHAPES + SHAPE_16X2, LCM_RESTART_RESYNC, "3");
	test_nibbles("and a repair's", SHAPES + SHAPE_16X2, LCM_RESTART_PERIODIC, "83333");
	test_nibbles("a WS0010's", SHAPE_OLED, LCM_RESTART_RESYNC, "00000228");
	test_nibbles("the power-on sequence", SHAPE_16X2, LCM_RESTART_COLD, "333228");

	test_every_state("an update, two lines", SHAPE_16X2, LCM_RESTART_RESYNC);
	test_every_state("an update, one line", SHAPE_8X1, LCM_RESTART_RESYNC);
	test_every_state("an update, tall font", SHAPE_TALL, LCM_RESTART_RESYNC);
	test_every_state("a repair, four bits", SHAPE_20X4, LCM_RESTART_PERIODIC);
	test_every_state("a repair, eight bits", SHAPES + SHAPE_20X4, LCM_RESTART_PERIODIC);
	return tap_done();
}
