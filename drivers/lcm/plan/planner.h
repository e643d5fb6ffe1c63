/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Compares the state one controller should be in with what it was last sent,
 * and gives the next step towards it.
 */
#ifndef LCM_PLANNER_H
#define LCM_PLANNER_H

#include "controller.h"
#include "frame.h"

/* Each does more than the one before. */
enum lcm_restart {
	LCM_RESTART_NONE,
	LCM_RESTART_LEVELS,	/* only set brightness and contrast */
	LCM_RESTART_RESYNC,	/* restore the nibble phase and Function Set, unseen */
	LCM_RESTART_PERIODIC,	/* and the modes; then verify or rewrite RAM, between frames */
	LCM_RESTART_REFRESH,	/* the same, for a user who may have seen something wrong */
	LCM_RESTART_REPAIR,	/* the datasheet's resynchronisation, and all of RAM at once */
	LCM_RESTART_COLD,	/* the power-on sequence; the display is off until painted */
};

/**
 * struct lcm_interface - how a controller is spoken to
 * @controller: what kind it is
 * @eight_bits: all eight data lines are wired
 * @read_back: it may be read
 * @five_volts: it runs on 5 V, not 3.3 V
 * @sequential_segments: its segment pins reach the glass in sequence, not alternately
 * @upside_down: its picture is to be turned round
 */
struct lcm_interface {
	const struct lcm_controller *controller;
	bool eight_bits;
	bool read_back;
	bool five_volts;
	bool sequential_segments;
	bool upside_down;
};

/**
 * struct lcm_planner - the plan for one controller
 * @geometry: the module's shape
 * @interface: how it is spoken to
 * @target: the state to reach
 * @sent: the state it was last told to be in
 * @trust: for each byte of RAM, how sure it is that @sent is right
 * @address: the instruction that would leave the address counter where it is,
 *	or 0 if that is not known
 * @stage: what is being done
 * @position: how far that has come
 * @changing: glyph codes whose dots are to change
 * @reassigned: those of them that are to show another character
 * @restart: &enum lcm_restart: what the start-up stage is doing
 * @conditions: which of its steps that takes
 * @levels_due: that is to include brightness and contrast
 * @rested: the bus has been idle since the last step
 * @repairing: a repair is unfinished
 * @deferring: and it waits while a frame is painted
 * @shift_unknown: it has yet to undo any stray display shift
 * @reading: the address counter was set for reading
 * @unchecked: RAM has been touched since the address counter was read back
 */
struct lcm_planner {
	const struct lcm_geometry *geometry;
	struct lcm_interface interface;
	const struct lcm_target *target;
	struct lcm_target sent;
	u8 trust[LCM_RAM_SIZE];
	u8 address;
	u8 stage;
	u8 position;
	u8 changing;
	u8 reassigned;
	u8 restart;
	u16 conditions;
	bool levels_due;
	bool rested;
	bool repairing;
	bool deferring;
	bool shift_unknown;
	bool reading;
	bool unchecked;
};

static inline bool lcm_reads_ram(const struct lcm_interface *interface)
{
	return interface->read_back && !interface->controller->own_ram_reads;
}

/* Only for a controller that has such settings. */
static inline const struct lcm_analog *lcm_analog(const struct lcm_interface *interface,
						  const struct lcm_geometry *geometry)
{
	return &interface->controller->analog[interface->five_volts]
					     [lcm_rows_per_controller(geometry) - 1];
}

/* Plans a cold start towards @target, which must stay in place. */
void lcm_planner_init(struct lcm_planner *planner, const struct lcm_geometry *geometry,
		      struct lcm_interface interface, const struct lcm_target *target);
/* The target has changed. This and a restart may come between any two steps. */
void lcm_planner_retarget(struct lcm_planner *planner);
void lcm_planner_restart(struct lcm_planner *planner, enum lcm_restart restart);
/* The bus has been idle, so noise may have moved the address counter. */
void lcm_planner_rest(struct lcm_planner *planner);
/* Plans no read from here on. */
void lcm_planner_stop_reading(struct lcm_planner *planner);
/* Gives the next step and counts it as taken, or returns false: the target is reached. */
bool lcm_planner_next(struct lcm_planner *planner, struct lcm_op *op);
/* After that, while &lcm_planner.repairing: lets the next steps be the repair's. */
void lcm_planner_resume_repair(struct lcm_planner *planner);

#endif
