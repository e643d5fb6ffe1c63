// SPDX-License-Identifier: GPL-2.0-only
/* The planner's fixed sequences, which bring a controller from any state to a known one. */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "startup.h"

/* A step is taken if all the conditions it names hold. */
#define IF_COLD		BIT(0)
#define IF_WARM		BIT(1)
#define IF_HD44780	BIT(2)
#define IF_WS0010	BIT(3)
#define IF_FOUR_BITS	BIT(4)
#define IF_CURSOR	BIT(5)

#define WAKE		(HD44780_FUNCTION | HD44780_EIGHT_BITS)

#define STEP(conditions_, kind_, value_, wait_) \
	{ conditions_, { .kind = LCM_OP_##kind_, .value = value_, .wait = LCM_WAIT_##wait_ } }

static const struct lcm_startup_step {
	u8 conditions;
	struct lcm_op op;
} lcm_startup_steps[] = {
	STEP(IF_COLD,			PAUSE,	 0,			POWER_ON),
	/* Noise may have started a Clear or a Home. */
	STEP(IF_WARM,			PAUSE,	 0,			BLIND_LONG),
	/* Home would drag the cursor along. Out of phase, these halves do no harm. */
	STEP(IF_WARM | IF_CURSOR,	COMMAND, HD44780_CONTROL,	BLIND_SHORT),

	/* The first may complete a half-sent byte, at worst a Home. */
	STEP(IF_HD44780,		PULSE,	 WAKE,			BLIND_LONG),
	STEP(IF_HD44780,		PULSE,	 WAKE,			BLIND_SHORT),
	STEP(IF_HD44780,		PULSE,	 WAKE,			BLIND_SHORT),
	STEP(IF_HD44780 | IF_FOUR_BITS,	PULSE,	 HD44780_FUNCTION,	BLIND_SHORT),

	STEP(IF_WS0010,			PULSE,	 0,			BLIND_SHORT),
	STEP(IF_WS0010,			PULSE,	 0,			BLIND_SHORT),
	STEP(IF_WS0010,			PULSE,	 0,			BLIND_SHORT),
	STEP(IF_WS0010,			PULSE,	 0,			BLIND_SHORT),
	STEP(IF_WS0010,			PULSE,	 0,			BLIND_SHORT),
	/* After an odd number of zeroes this could be the low half of a Home. */
	STEP(IF_WS0010 | IF_FOUR_BITS,	PULSE,	 HD44780_FUNCTION,	BLIND_LONG),

	STEP(0,				COMMAND, HD44780_FUNCTION,	BLIND_SHORT),
	STEP(IF_WS0010,			COMMAND, WS0010_CHARACTERS_ON,	INSTRUCTION),
	STEP(0,				COMMAND, HD44780_CONTROL,	INSTRUCTION),
	STEP(IF_COLD,			COMMAND, HD44780_CLEAR,		CLEAR),
	STEP(0, COMMAND, HD44780_ENTRY | HD44780_ENTRY_INCREMENT,	INSTRUCTION),
	/* Only Home and Clear undo a stray display shift, and some clones' Clear may not. */
	STEP(0,				COMMAND, HD44780_HOME,		CLEAR),
};

static unsigned int lcm_startup_conditions(const struct lcm_planner *planner)
{
	return (planner->cold ? IF_COLD : IF_WARM) |
	       (planner->interface.ws0010 ? IF_WS0010 : IF_HD44780) |
	       (planner->interface.eight_bits ? 0 : IF_FOUR_BITS) |
	       (planner->sent.control & HD44780_CURSOR_BITS ? IF_CURSOR : 0);
}

static u8 lcm_startup_function(const struct lcm_planner *planner)
{
	bool russian = planner->interface.ws0010 && planner->geometry->rom == LCM_ROM_CYRILLIC;

	return HD44780_FUNCTION | planner->sent.function |
	       (planner->interface.eight_bits ? HD44780_EIGHT_BITS : 0) |
	       (russian ? WS0010_RUSSIAN_FONT : 0);
}

bool lcm_startup_next(struct lcm_planner *planner, struct lcm_op *op)
{
	unsigned int conditions = lcm_startup_conditions(planner);
	const struct lcm_startup_step *step;

	do {
		if (planner->position == ARRAY_SIZE(lcm_startup_steps))
			return false;
		step = &lcm_startup_steps[planner->position++];
	} while (step->conditions & ~conditions);

	*op = step->op;
	if (op->value == HD44780_CONTROL) {
		planner->sent.control &= planner->cold ? 0 : HD44780_DISPLAY_ON;
		op->value |= planner->sent.control;
	} else if (op->value & HD44780_FUNCTION) {
		/* With all eight lines, waking need not pass through one-line mode. */
		if (op->kind == LCM_OP_COMMAND || planner->interface.eight_bits)
			op->value = lcm_startup_function(planner);
	}
	return true;
}
