// SPDX-License-Identifier: GPL-2.0-only
/*
 * Compares the state one controller should be in with what it was last sent,
 * and gives the next step towards it.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "planner.h"
#include "startup.h"

enum lcm_trust {
	LCM_UNKNOWN,
	LCM_STALE,	/* probably right, but to be written again */
	LCM_UNVERIFIED,
	LCM_TRUSTED,
};

enum lcm_stage {
	LCM_STAGE_STARTUP,
	LCM_STAGE_UNSHIFT,
	LCM_STAGE_PREPARE,
	LCM_STAGE_VACATE,
	LCM_STAGE_PAINT,
	LCM_STAGE_VERIFY,
	LCM_STAGE_CHECK,
	LCM_STAGE_FINISH,
	LCM_STAGES
};

#define LCM_ADDRESS_UNKNOWN	0

static bool lcm_plan(struct lcm_op *op, enum lcm_op_kind kind, u8 value)
{
	*op = (struct lcm_op){ .kind = kind, .value = value, .wait = LCM_WAIT_INSTRUCTION };
	return true;
}

static bool lcm_plan_control(struct lcm_planner *planner, struct lcm_op *op, u8 control)
{
	if (planner->sent.control == control)
		return false;
	planner->sent.control = control;
	return lcm_plan(op, LCM_OP_COMMAND, HD44780_CONTROL | control);
}

static bool lcm_plan_address(struct lcm_planner *planner, struct lcm_op *op, unsigned int index)
{
	if (planner->address == HD44780_SET_CGRAM + index)
		return false;
	planner->address = HD44780_SET_CGRAM + index;
	return lcm_plan(op, LCM_OP_COMMAND, planner->address);
}

/* The cursor follows the address counter, so it is hidden while that is in use. */
static bool lcm_plan_hide_cursor(struct lcm_planner *planner, struct lcm_op *op)
{
	return lcm_plan_control(planner, op, planner->sent.control & HD44780_DISPLAY_ON);
}

static bool lcm_plan_approach(struct lcm_planner *planner, struct lcm_op *op, unsigned int index)
{
	return lcm_plan_hide_cursor(planner, op) || lcm_plan_address(planner, op, index);
}

static bool lcm_two_lines(const struct lcm_planner *planner)
{
	return planner->sent.function & HD44780_TWO_LINES;
}

static bool lcm_byte_matters(const struct lcm_planner *planner, unsigned int index)
{
	if (index < LCM_RAM_DDRAM)
		return planner->target->owners[index / HD44780_GLYPH_BYTES] != LCM_OWNER_NONE;
	return lcm_address_exists(planner->geometry, index - LCM_RAM_DDRAM, lcm_two_lines(planner));
}

/* Parts differ on where the counter goes from the end of a line. */
static void lcm_advance_address(struct lcm_planner *planner)
{
	const struct lcm_geometry *geometry = planner->geometry;
	unsigned int address = planner->address - HD44780_SET_DDRAM, next = planner->address + 1;
	bool two_lines = lcm_two_lines(planner);

	if (planner->address < HD44780_SET_DDRAM)
		planner->address = next < HD44780_SET_DDRAM ? next : LCM_ADDRESS_UNKNOWN;
	else if (address + 1 - lcm_line_start(geometry, address, two_lines) <
		 lcm_line_size(geometry, two_lines))
		planner->address = next;
	else
		planner->address = LCM_ADDRESS_UNKNOWN;
	planner->unchecked = planner->interface.read_back;
}

static bool lcm_plan_write(struct lcm_planner *planner, struct lcm_op *op, u8 value)
{
	unsigned int index = planner->position;

	if (lcm_plan_approach(planner, op, index))
		return true;
	planner->sent.ram[index] = value;
	/* Reading is for repairs: an ordinary update is not worth twice the time. */
	if (planner->trust[index] <= LCM_STALE)
		planner->trust[index] = lcm_reads_ram(&planner->interface) ? LCM_UNVERIFIED :
									    LCM_TRUSTED;
	lcm_advance_address(planner);
	return lcm_plan(op, LCM_OP_WRITE, value);
}

static bool lcm_plan_shift(struct lcm_planner *planner, struct lcm_op *op)
{
	unsigned int period = lcm_line_size(planner->geometry, lcm_two_lines(planner));
	unsigned int to_left = (planner->target->shift + period - planner->sent.shift) % period;
	bool left = to_left <= period / 2;

	if (!to_left)
		return false;
	planner->sent.shift = (planner->sent.shift + (left ? 1 : period - 1)) % period;
	return lcm_plan(op, LCM_OP_COMMAND, left ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT);
}

static void lcm_find_changing_glyphs(struct lcm_planner *planner)
{
	const struct lcm_target *target = planner->target;
	bool tall = target->function == HD44780_TALL_FONT;
	unsigned int code;

	planner->changing = 0;
	planner->reassigned = 0;
	for (code = 0; code < LCM_MAX_GLYPHS; code++) {
		unsigned int index = code * HD44780_GLYPH_BYTES;
		u8 codes = tall ? 3 << (code & ~1U) : 1 << code;

		if (target->owners[code] == LCM_OWNER_NONE)
			continue;
		if (target->owners[code] != planner->sent.owners[code])
			planner->reassigned |= codes;
		if (memcmp(&target->ram[index], &planner->sent.ram[index], HD44780_GLYPH_BYTES))
			planner->changing |= codes;
	}
	planner->changing |= planner->reassigned;
}

/* Only Home and Clear undo a stray display shift, and some clones' Clear may not. */
static bool lcm_stage_unshift(struct lcm_planner *planner, struct lcm_op *op)
{
	if (!planner->shift_unknown || planner->deferring)
		return false;
	if (lcm_plan_hide_cursor(planner, op))
		return true;
	planner->shift_unknown = false;
	planner->sent.shift = 0;
	planner->address = LCM_ADDRESS_UNKNOWN;
	lcm_plan(op, LCM_OP_COMMAND, HD44780_HOME);
	op->wait = LCM_WAIT_CLEAR;
	return true;
}

/* A display that is going dark does so first, and a shift lost to Home returns at once. */
static bool lcm_stage_prepare(struct lcm_planner *planner, struct lcm_op *op)
{
	if (!(planner->target->control & HD44780_DISPLAY_ON) &&
	    planner->sent.control & HD44780_DISPLAY_ON)
		return lcm_plan_control(planner, op, 0);
	if (lcm_plan_shift(planner, op))
		return true;
	lcm_find_changing_glyphs(planner);
	return false;
}

static bool lcm_code_in(u8 code, u8 codes)
{
	return code < LCM_MAX_GLYPHS && codes & BIT(code);
}

/*
 * New dots show at once in every cell that holds the glyph's code, so cells
 * that must not show them are moved off it first. Only the user's own glyph is
 * redrawn under a cell that keeps it, which is how animations work.
 */
static bool lcm_stage_vacate(struct lcm_planner *planner, struct lcm_op *op)
{
	unsigned int code;

	if (!planner->changing)
		return false;
	planner->position = max_t(u8, planner->position, LCM_RAM_DDRAM);
	for (; planner->position < LCM_RAM_SIZE; planner->position++) {
		u8 shown = planner->sent.ram[planner->position];
		u8 wanted = planner->target->ram[planner->position];
		u8 unsafe = shown == wanted ? planner->reassigned : planner->changing;

		if (!lcm_code_in(shown, unsafe) || !lcm_byte_matters(planner, planner->position))
			continue;
		/* No glyph is sure to be in CGRAM yet. */
		return lcm_plan_write(planner, op, wanted < LCM_MAX_GLYPHS ? ' ' : wanted);
	}
	for (code = 0; code < LCM_MAX_GLYPHS; code++)
		if (planner->reassigned & BIT(code))
			planner->sent.owners[code] = planner->target->owners[code];
	return false;
}

/* CGRAM comes first in the array, so a glyph is whole before any cell shows it. */
static bool lcm_stage_paint(struct lcm_planner *planner, struct lcm_op *op)
{
	enum lcm_trust due = planner->deferring ? LCM_UNKNOWN : LCM_STALE;
	unsigned int index;

	for (index = planner->position; index < LCM_RAM_SIZE; index++) {
		if (planner->sent.ram[index] == planner->target->ram[index] &&
		    planner->trust[index] > due)
			continue;
		if (lcm_byte_matters(planner, index)) {
			planner->position = index;
			return lcm_plan_write(planner, op, planner->target->ram[index]);
		}
	}
	return false;
}

static bool lcm_stage_verify(struct lcm_planner *planner, struct lcm_op *op)
{
	unsigned int index;

	if (!lcm_reads_ram(&planner->interface) || planner->deferring)
		return false;
	for (index = planner->position; index < LCM_RAM_SIZE; index++) {
		if (planner->trust[index] != LCM_UNVERIFIED || !lcm_byte_matters(planner, index))
			continue;
		/* A read gives stale data unless an address instruction follows the last write. */
		if (!planner->reading)
			planner->address = LCM_ADDRESS_UNKNOWN;
		planner->reading = true;
		planner->position = index;
		if (lcm_plan_approach(planner, op, index))
			return true;
		planner->trust[index] = LCM_TRUSTED;
		lcm_advance_address(planner);
		lcm_plan(op, LCM_OP_CHECK_RAM, planner->sent.ram[index]);
		op->ignored = index < LCM_RAM_DDRAM ? (u8)~LCM_GLYPH_DOTS : 0;
		return true;
	}
	return false;
}

/*
 * One read shows that the module is there and has kept step. It is not made at
 * address 0, which is also what an empty socket or a fresh module gives.
 */
static bool lcm_stage_check(struct lcm_planner *planner, struct lcm_op *op)
{
	if (!planner->unchecked)
		return false;
	if (planner->address <= HD44780_SET_DDRAM)
		return lcm_plan_approach(planner, op, LCM_RAM_DDRAM + 1);
	planner->unchecked = false;
	return lcm_plan(op, LCM_OP_CHECK_ADDRESS, planner->address - HD44780_SET_DDRAM);
}

static bool lcm_stage_finish(struct lcm_planner *planner, struct lcm_op *op)
{
	const struct lcm_target *target = planner->target;

	if (target->control & HD44780_CURSOR_BITS) {
		planner->sent.cursor = target->cursor;
		if (lcm_plan_address(planner, op, LCM_RAM_DDRAM + target->cursor))
			return true;
	}
	return lcm_plan_control(planner, op, target->control);
}

static bool (*const lcm_stages[LCM_STAGES])(struct lcm_planner *, struct lcm_op *) = {
	[LCM_STAGE_STARTUP] = lcm_startup_next,
	[LCM_STAGE_UNSHIFT] = lcm_stage_unshift,
	[LCM_STAGE_PREPARE] = lcm_stage_prepare,
	[LCM_STAGE_VACATE] = lcm_stage_vacate,
	[LCM_STAGE_PAINT] = lcm_stage_paint,
	[LCM_STAGE_VERIFY] = lcm_stage_verify,
	[LCM_STAGE_CHECK] = lcm_stage_check,
	[LCM_STAGE_FINISH] = lcm_stage_finish,
};

static void lcm_enter_stage(struct lcm_planner *planner, enum lcm_stage stage)
{
	planner->stage = stage;
	planner->position = 0;
	planner->reading = false;
}

bool lcm_planner_next(struct lcm_planner *planner, struct lcm_op *op)
{
	planner->rested = false;
	while (planner->stage < LCM_STAGES) {
		if (lcm_stages[planner->stage](planner, op))
			return true;
		lcm_enter_stage(planner, planner->stage + 1);
	}
	planner->repairing = planner->deferring;
	return false;
}

void lcm_planner_resume_repair(struct lcm_planner *planner)
{
	planner->deferring = false;
	lcm_enter_stage(planner, LCM_STAGE_UNSHIFT);
}

static void lcm_doubt_everything(struct lcm_planner *planner)
{
	enum lcm_trust trust = lcm_reads_ram(&planner->interface) ? LCM_UNVERIFIED : LCM_STALE;
	unsigned int index;

	planner->repairing = planner->restart < LCM_RESTART_REPAIR;
	planner->deferring = planner->repairing;
	planner->shift_unknown = true;
	planner->sent.function = planner->target->function;
	for (index = 0; index < LCM_RAM_SIZE; index++)
		planner->trust[index] = planner->repairing ?
					min_t(u8, planner->trust[index], trust) : LCM_UNKNOWN;
}

/* If that takes blank glass, the periodic repair does it only where nobody can see. */
static bool lcm_should_select_rom(const struct lcm_planner *planner, enum lcm_restart restart)
{
	bool lit = planner->sent.control & HD44780_DISPLAY_ON;

	return planner->interface.controller->selects_rom_blank &&
	       restart >= (lit ? LCM_RESTART_REFRESH : LCM_RESTART_PERIODIC);
}

void lcm_planner_restart(struct lcm_planner *planner, enum lcm_restart restart)
{
	if (restart == LCM_RESTART_NONE)
		return;
	/* No sheet promises that Home, so the shift is not known to be 0 either. */
	if (planner->interface.controller->resync_homes && !planner->interface.eight_bits &&
	    planner->sent.shift)
		planner->shift_unknown = true;
	if (planner->stage != LCM_STAGE_STARTUP) {
		planner->restart = LCM_RESTART_NONE;
		planner->levels_due = false;
	}
	if (lcm_should_select_rom(planner, restart))
		restart = max_t(enum lcm_restart, restart, LCM_RESTART_REPAIR);
	planner->restart = max_t(u8, planner->restart, restart);
	planner->levels_due |= restart != LCM_RESTART_RESYNC;
	if (planner->levels_due) {
		planner->sent.brightness = planner->target->brightness;
		planner->sent.contrast = planner->target->contrast;
	}
	if (planner->restart > LCM_RESTART_RESYNC)
		lcm_doubt_everything(planner);
	planner->address = LCM_ADDRESS_UNKNOWN;
	lcm_enter_stage(planner, LCM_STAGE_STARTUP);
	lcm_startup_begin(planner);
}

void lcm_planner_rest(struct lcm_planner *planner)
{
	planner->address = LCM_ADDRESS_UNKNOWN;
	planner->rested = true;
}

void lcm_planner_stop_reading(struct lcm_planner *planner)
{
	planner->interface.read_back = false;
	planner->unchecked = false;
}

void lcm_planner_retarget(struct lcm_planner *planner)
{
	planner->deferring = planner->repairing;
	/* The datasheets allow a change of lines or font only during start-up. */
	if (planner->target->function != planner->sent.function)
		lcm_planner_restart(planner, LCM_RESTART_REPAIR);
	else if (planner->target->brightness != planner->sent.brightness ||
		 planner->target->contrast != planner->sent.contrast)
		lcm_planner_restart(planner, LCM_RESTART_LEVELS);
	else if (planner->stage != LCM_STAGE_STARTUP)
		lcm_enter_stage(planner, LCM_STAGE_UNSHIFT);
}

void lcm_planner_init(struct lcm_planner *planner, const struct lcm_geometry *geometry,
		      struct lcm_interface interface, const struct lcm_target *target)
{
	memset(planner, 0, sizeof(*planner));
	memset(&planner->sent.ram[LCM_RAM_DDRAM], ' ', LCM_DDRAM_SIZE);
	planner->geometry = geometry;
	planner->interface = interface;
	planner->target = target;
	lcm_planner_restart(planner, LCM_RESTART_COLD);
}
