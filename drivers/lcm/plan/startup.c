// SPDX-License-Identifier: GPL-2.0-only
/* Runs the fixed sequences that bring a controller from any state to a known one. */

#include <linux/kernel.h>

#include "startup.h"

#define NO_CURSOR	(HD44780_CONTROL | HD44780_DISPLAY_ON)
#define INCREMENT	(HD44780_ENTRY | HD44780_ENTRY_INCREMENT)

/* These go before and after a controller's own steps. */
static const struct lcm_step lcm_first_steps[] = {
	LCM_STEP(IF_COLD,	PAUSE,   0,			  NONE, POWER_ON),
	LCM_STEP(IF_UNQUIET,	PAUSE,   0,			  NONE, BLIND_LONG),
	LCM_STEP(IF_MODES,	RESTORE, 0,			  NONE, NONE),
	/* Out of step this fails, and either half may end an instruction. */
	LCM_STEP(IF_CURSOR,	PULSE,   NO_CURSOR,		  NONE, UNPOLLED),
	LCM_STEP(IF_CURSOR,	PULSE,   (u8)(NO_CURSOR << 4),	  NONE, UNPOLLED),
};

static const struct lcm_step lcm_last_steps[] = {
	LCM_STEP(IF_CONTROL,	COMMAND, HD44780_CONTROL, DISPLAY, INSTRUCTION),
	LCM_STEP(IF_BLANK,	COMMAND, HD44780_CLEAR,	  NONE,	   CLEAR),
	LCM_STEP(IF_MODES,	COMMAND, INCREMENT,	  NONE,	   INSTRUCTION),
};

/* If RAM is read there is no need to wait a Clear out: a repair that it spoils is noticed. */
static bool lcm_may_be_busy(const struct lcm_planner *planner)
{
	switch (planner->restart) {
	case LCM_RESTART_PERIODIC:
		return !lcm_reads_ram(&planner->interface) &&
		       !(planner->rested && planner->interface.controller->quiet_at_rest);
	case LCM_RESTART_REFRESH:
		return !lcm_reads_ram(&planner->interface);
	default:
		return planner->restart == LCM_RESTART_REPAIR;
	}
}

void lcm_startup_begin(struct lcm_planner *planner)
{
	bool cold = planner->restart == LCM_RESTART_COLD, wide = planner->interface.eight_bits;
	bool lost = planner->restart >= LCM_RESTART_REPAIR;
	bool blank = cold || (lost && planner->interface.controller->selects_rom_blank);
	bool modes = planner->restart > LCM_RESTART_RESYNC;
	bool sync = modes || (!wide && planner->restart == LCM_RESTART_RESYNC);
	u8 control = planner->sent.control;
	bool cursor = sync && !wide && !cold && control & HD44780_DISPLAY_ON &&
		      control & HD44780_CURSOR_BITS;

	planner->conditions = (cold ? IF_COLD : 0) |
			      (lcm_may_be_busy(planner) ? IF_UNQUIET : 0) |
			      (blank ? IF_BLANK : 0) |
			      (lost ? IF_LOST :
			       planner->restart >= LCM_RESTART_RESYNC ? IF_WATCHED : 0) |
			      (planner->interface.read_back ? IF_READABLE : 0) |
			      (planner->levels_due ? IF_LEVELS : 0) |
			      (modes ? IF_MODES : 0) |
			      (sync ? IF_SYNC : 0) |
			      (wide ? IF_EIGHT_BITS : IF_FOUR_BITS) |
			      (cursor ? IF_CURSOR : 0) |
			      (cursor || modes ? IF_CONTROL : 0);
}

/* The operands that only depend on what is to be shown, and on what. */
static u8 lcm_setting(const struct lcm_planner *planner, enum lcm_operand operand)
{
	const struct lcm_interface *interface = &planner->interface;
	const struct lcm_geometry *geometry = planner->geometry;

	switch (operand) {
	case LCM_OPERAND_CURSOR:
		return planner->sent.cursor;
	case LCM_OPERAND_ROM:
		return lcm_rom_choice(interface->controller, geometry->rom)->select;
	case LCM_OPERAND_MANY_LINES:
		return !!geometry->own_lines;
	case LCM_OPERAND_SEGMENTS:
		return interface->sequential_segments ? 0 : 0x10;
	case LCM_OPERAND_DIRECTIONS:
		return interface->upside_down ? 1 : 2;
	case LCM_OPERAND_BRIGHTNESS:
		return planner->sent.brightness;
	case LCM_OPERAND_DIMMING:
		return (LCM_LEVEL_MAX - planner->sent.brightness) >> 6;
	case LCM_OPERAND_CONTRAST_LOW:
		return planner->sent.contrast >> 2 & 0x0f;
	case LCM_OPERAND_CONTRAST_HIGH:
		return planner->sent.contrast >> 6 | lcm_analog(interface, geometry)->power;
	case LCM_OPERAND_POWER:
		return lcm_analog(interface, geometry)->power;
	case LCM_OPERAND_BIAS:
		return lcm_analog(interface, geometry)->bias;
	case LCM_OPERAND_FOLLOWER:
		return lcm_analog(interface, geometry)->follower;
	default:
		return 0;
	}
}

static u8 lcm_function_bits(const struct lcm_planner *planner)
{
	const struct lcm_controller *controller = planner->interface.controller;
	u8 bits = planner->sent.function | lcm_setting(planner, controller->function);

	if (lcm_many_lines(controller, lcm_rows_per_controller(planner->geometry)).one_line_bit)
		bits &= ~HD44780_TWO_LINES;
	return bits | (planner->interface.eight_bits ? HD44780_EIGHT_BITS : 0);
}

static u8 lcm_operand(struct lcm_planner *planner, enum lcm_operand operand)
{
	switch (operand) {
	case LCM_OPERAND_FUNCTION:
		return lcm_function_bits(planner);
	case LCM_OPERAND_WAKE:
		return planner->interface.eight_bits ? lcm_function_bits(planner) : 0;
	case LCM_OPERAND_DISPLAY:
		planner->sent.control &= planner->conditions & IF_BLANK ? 0 : HD44780_DISPLAY_ON;
		return planner->sent.control;
	default:
		return lcm_setting(planner, operand);
	}
}

/* Takes the next step of @count sequences that follow one another. */
static bool lcm_sequences_next(struct lcm_planner *planner, const struct lcm_sequence *sequences,
			       unsigned int count, struct lcm_op *op)
{
	unsigned int first = 0;

	for (; count; count--, first += sequences++->count) {
		while (planner->position < first + sequences->count) {
			const struct lcm_step *step = &sequences->steps[planner->position - first];

			planner->position++;
			if (step->conditions & ~planner->conditions)
				continue;
			*op = (struct lcm_op){
				.kind = step->kind,
				.value = step->value | lcm_operand(planner, step->operand),
				.wait = step->wait,
			};
			return true;
		}
	}
	return false;
}

bool lcm_startup_next(struct lcm_planner *planner, struct lcm_op *op)
{
	const struct lcm_controller *controller = planner->interface.controller;
	const struct lcm_sequence sequences[] = {
		LCM_SEQUENCE(lcm_first_steps),
		controller->resync,
		controller->setup,
		LCM_SEQUENCE(lcm_last_steps),
	};

	return lcm_sequences_next(planner, sequences, ARRAY_SIZE(sequences), op);
}
