/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Makes the glass match the latest frame, in the background: from an hrtimer,
 * or from a worker if the bus sleeps. Whichever it is, is called the runner.
 */
#ifndef LCM_ENGINE_H
#define LCM_ENGINE_H

#include <linux/hrtimer.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "bus/pace.h"
#include "config.h"

/**
 * struct lcm_engine_status - how the engine has fared
 * @repairs: times it has resynchronised and repainted
 * @faults: errors it has met while the module was thought to be well
 * @resets: times it has found that an expander had been reset
 * @failed: the module does not answer, in spite of repairs; or its bus is stuck
 * @refresh_ms: the refresh interval, or 0
 */
struct lcm_engine_status {
	u64 repairs;
	u64 faults;
	u32 resets;
	bool failed;
	u32 refresh_ms;
};

/**
 * struct lcm_engine - the engine of one display
 * @dev: for messages
 * @recovery_work: queued when an expander was reset, and when a repair has followed an error
 * @controllers: how many planners are in use
 * @changed: woken when @completed, @running or @retired changes
 * @seized: the kernel has panicked, and the timers must do nothing
 * @step_timer: the runner, if the bus does not sleep
 * @step_work: the runner, if it does
 * @knock_work: tries a stuck bus, apart from the runner so that nobody waits for it
 * @refresh_timer: asks for the periodic refresh, and retries a failed module
 * @lock: guards the fields from @pending to @status
 * @pending: the latest frame
 * @restart: the restart that is to go with it
 * @submitted: a number that grows with each frame or restart asked for
 * @taken: the last of those that the runner has taken
 * @completed: the last of those that has reached the glass, or failed to
 * @restarts_begun: a count of the restarts that the runner has taken
 * @restarts_ended: and of those that it has finished, or given up
 * @restarts_wanted: what that will be once the last one asked for is over
 * @enabled: between lcm_engine_start() and lcm_engine_stop()
 * @running: the runner is at work or is about to be
 * @retired: the display is going away
 * @status: see there
 * @frame: the frame being painted. It is finished before @pending is looked at,
 *	so that every row gets its turn however fast programs write. This field
 *	and those below are the runner's, and anyone's while the engine is stopped.
 * @painting: there is such a frame
 * @counts_as_repair: the work in hand adds to &lcm_engine_status.repairs when it ends
 * @between_frames: the frame is on the glass, and the steps are the repair's
 * @owed_rounds: rounds that the repair gets before it yields again
 * @errors: errors met while painting it
 * @pace: the way to the bus
 * @planners: one for each controller
 */
struct lcm_engine {
	struct device *dev;
	struct work_struct *recovery_work;
	unsigned int controllers;
	wait_queue_head_t changed;
	bool seized;
	struct hrtimer step_timer;
	struct work_struct step_work;
	struct work_struct knock_work;
	struct hrtimer refresh_timer;

	spinlock_t lock;	/* guards from here to status */
	struct lcm_frame pending;
	enum lcm_restart restart;
	u64 submitted;
	u64 taken;
	u64 completed;
	u64 restarts_begun;
	u64 restarts_ended;
	u64 restarts_wanted;
	bool enabled;
	bool running;
	bool retired;
	struct lcm_engine_status status;

	struct lcm_frame frame;
	bool painting;
	bool counts_as_repair;
	bool between_frames;
	unsigned int owed_rounds;
	unsigned int errors;
	struct lcm_pace pace;
	struct lcm_planner planners[LCM_MAX_CONTROLLERS];
};

int lcm_engine_module_init(void);
void lcm_engine_module_exit(void);

/* At probe, once @bus is claimed. The engine starts stopped, and @config must outlive it. */
int lcm_engine_init(struct lcm_engine *engine, struct device *dev, struct lcm_bus *bus,
		    const struct lcm_config *config, struct work_struct *recovery_work);

/* These do not sleep. This one runs the power-on sequence and paints the latest frame. */
void lcm_engine_start(struct lcm_engine *engine);
/* Instead of that: the module has no power, so report a fault until the next start. */
void lcm_engine_fail(struct lcm_engine *engine);
void lcm_engine_submit(struct lcm_engine *engine, const struct lcm_frame *frame,
		       enum lcm_restart restart);
void lcm_engine_set_refresh(struct lcm_engine *engine, u32 ms);
struct lcm_engine_status lcm_engine_status(struct lcm_engine *engine);
/* Makes lcm_engine_sync() give -ENODEV, to those already waiting too. */
void lcm_engine_retire(struct lcm_engine *engine);

/* In a panic, once the bus is seized: drops the work in hand for @frame. */
void lcm_engine_seize(struct lcm_engine *engine, const struct lcm_frame *frame);
/* Takes a step towards that. Returns the nanoseconds to wait, or less than 0 at the end. */
s64 lcm_engine_step_seized(struct lcm_engine *engine);

/* Sleeps until the glass shows what has been submitted; -EIO if it cannot. */
int lcm_engine_sync(struct lcm_engine *engine);
/* Sleeps until the work in hand is done and the bus is free. Nothing may be submitted meanwhile. */
void lcm_engine_stop(struct lcm_engine *engine);

#endif
