// SPDX-License-Identifier: GPL-2.0-only
/* Makes the glass match the latest frame, in the background. */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "compat.h"
#include "engine.h"

/* Noise may spoil a repair as well, so it takes this many errors in a row to give up. */
#define LCM_MAX_ERRORS	3
#define LCM_RETRY_MS	1000U
/* A repair's share after each frame that interrupts it: 4 ms on a backpack. */
#define LCM_REPAIR_ROUNDS	5

/*
 * Soft timers run with interrupts on, so the spinning of one display, or of
 * eight whose timers fall together, never delays an interrupt.
 */
#define LCM_TIMER_MODE	HRTIMER_MODE_ABS_SOFT

static struct workqueue_struct *lcm_workqueue;

static void lcm_engine_arm_refresh(struct lcm_engine *engine)
	__must_hold(&engine->lock)
{
	u32 ms = engine->status.refresh_ms;

	if (engine->status.failed)
		ms = min_not_zero(ms, LCM_RETRY_MS);
	if (ms && engine->enabled)
		hrtimer_start(&engine->refresh_timer, ktime_add_ms(ktime_get(), ms),
			      LCM_TIMER_MODE);
	else
		hrtimer_try_to_cancel(&engine->refresh_timer);
}

/* A failed module is tried again only with a restart, not for every write. */
static bool lcm_engine_has_work(const struct lcm_engine *engine)
	__must_hold(&engine->lock)
{
	return engine->restart ||
	       (engine->taken != engine->submitted && !engine->status.failed);
}

static void lcm_engine_kick(struct lcm_engine *engine, enum lcm_restart restart)
	__must_hold(&engine->lock)
{
	engine->restart = max(engine->restart, restart);
	if (engine->running || !engine->enabled || !lcm_engine_has_work(engine))
		return;
	/* The runner stops only once the last wait is over, so it may go at once. */
	engine->running = true;
	if (engine->pace.bus->sleeps)
		queue_work(lcm_workqueue, &engine->step_work);
	else
		hrtimer_start(&engine->step_timer, 0, LCM_TIMER_MODE);
}

/* Unlike the periodic repair, this is something that fsync() waits for. */
static void lcm_engine_ask(struct lcm_engine *engine, enum lcm_restart restart)
	__must_hold(&engine->lock)
{
	engine->submitted++;
	if (restart)
		engine->restarts_wanted = engine->restarts_begun + 1;
	lcm_engine_kick(engine, restart);
}

static void lcm_engine_replan(struct lcm_engine *engine, enum lcm_restart restart)
{
	unsigned int i;

	for (i = 0; i < engine->controllers; i++) {
		lcm_planner_retarget(&engine->planners[i]);
		lcm_planner_restart(&engine->planners[i], restart);
	}
	if (restart > LCM_RESTART_RESYNC)
		engine->counts_as_repair = restart != LCM_RESTART_COLD;
	engine->between_frames = false;
}

static bool lcm_engine_repair_remains(const struct lcm_engine *engine)
{
	unsigned int i;

	for (i = 0; i < engine->controllers; i++)
		if (engine->planners[i].repairing)
			return true;
	return false;
}

static const char *lcm_error_text(int error)
{
	switch (error) {
	case -ETIMEDOUT:
		return "its busy flag does not clear";
	case -EBADMSG:
		return "it does not read back what was written";
	case -ENXIO:
		return "its I2C address gives no acknowledge";
	case -ECOMM:
		return "an I2C transfer fails";
	case LCM_BUS_STUCK:
		return "its I2C bus is stuck";
	case LCM_BUS_WAS_RESET:
		return "its expander keeps resetting";
	default:
		return "a GPIO call fails";
	}
}

/* For these errors of ours, the adapter's own tells more. */
static int lcm_engine_cause(const struct lcm_engine *engine, int error)
{
	if (error != -ENXIO && error != -ECOMM && error != LCM_BUS_STUCK)
		return error;
	return READ_ONCE(engine->pace.bus->backoff.cause) ?: error;
}

static void lcm_engine_complete(struct lcm_engine *engine, int error)
	__must_hold(&engine->lock)
{
	engine->completed = engine->taken;
	if (!error && lcm_engine_repair_remains(engine))
		return;
	engine->restarts_ended = engine->restarts_begun;
	if (!error && engine->counts_as_repair)
		engine->status.repairs++;
	engine->counts_as_repair = false;
	if (!error && (engine->errors || engine->status.failed))
		schedule_work(engine->recovery_work);
	if (engine->status.failed == !!error)
		return;

	if (error)
		dev_err(engine->dev, "the module is unplugged or faulty: %s (%pe); still trying\n",
			lcm_error_text(error), ERR_PTR(lcm_engine_cause(engine, error)));
	else
		dev_info(engine->dev, "the module answers again\n");
	engine->status.failed = error;
	lcm_engine_arm_refresh(engine);
}

/* Another refresh waits for the one under way, or its last bytes might never get their turn. */
static bool lcm_engine_overtakes_repair(const struct lcm_engine *engine)
	__must_hold(&engine->lock)
{
	return engine->taken != engine->submitted || engine->restart > LCM_RESTART_REFRESH;
}

/* Takes the latest frame, and returns the restart that goes with it. */
static enum lcm_restart lcm_engine_take(struct lcm_engine *engine, bool repair_remains)
	__must_hold(&engine->lock)
{
	enum lcm_restart restart = engine->restart;

	engine->frame = engine->pending;
	engine->taken = engine->submitted;
	engine->owed_rounds = repair_remains ? LCM_REPAIR_ROUNDS : 0;
	if (repair_remains && restart <= LCM_RESTART_REFRESH)
		return LCM_RESTART_NONE;

	engine->restart = LCM_RESTART_NONE;
	if (restart)
		engine->restarts_begun++;
	if (engine->status.failed)
		return max_t(enum lcm_restart, restart, LCM_RESTART_REPAIR);
	/* Noise may have come while the bus was idle. */
	if (!engine->painting && engine->status.refresh_ms)
		return max_t(enum lcm_restart, restart, LCM_RESTART_RESYNC);
	return restart;
}

/* Ends the work in hand, and turns to a frame or a repair. Returns false if there is neither. */
static bool lcm_engine_turn(struct lcm_engine *engine, int error)
{
	bool was_idle = !engine->painting, repair, take;
	enum lcm_restart restart = LCM_RESTART_NONE;
	unsigned int i;

	repair = !was_idle && !error && lcm_engine_repair_remains(engine);
	spin_lock_bh(&engine->lock);
	if (!was_idle)
		lcm_engine_complete(engine, error);
	take = repair ? !engine->owed_rounds && lcm_engine_overtakes_repair(engine) :
			lcm_engine_has_work(engine);
	if (take)
		restart = lcm_engine_take(engine, repair);
	engine->painting = take || repair;
	engine->running = take || repair;
	spin_unlock_bh(&engine->lock);

	/* Once running is clear, the runner's fields are no longer ours. */
	if (take) {
		for (i = 0; was_idle && i < engine->controllers; i++)
			lcm_planner_rest(&engine->planners[i]);
		engine->errors = 0;
		lcm_engine_replan(engine, restart);
	} else if (repair) {
		for (i = 0; i < engine->controllers; i++)
			lcm_planner_resume_repair(&engine->planners[i]);
		engine->between_frames = true;
	}
	if (wq_has_sleeper(&engine->changed))
		wake_up_all(&engine->changed);
	return take || repair;
}

/* Starts a repair and returns true, if that is worth trying. */
static bool lcm_engine_recover(struct lcm_engine *engine, int error)
{
	bool reset = error == LCM_BUS_WAS_RESET, failed;
	struct lcm_bus *bus = engine->pace.bus;

	spin_lock_bh(&engine->lock);
	failed = engine->status.failed;
	if (!failed && !engine->errors)
		engine->status.faults++;
	engine->status.resets += reset;
	spin_unlock_bh(&engine->lock);

	lcm_pace_forget(&engine->pace);
	if (reset)
		schedule_work(engine->recovery_work);
	if (lcm_backoff_allows_knock(&bus->backoff))
		queue_work(lcm_workqueue, &engine->knock_work);
	/* Transfers cannot get shorter for ever, so finding their length costs only one try. */
	if (error == LCM_BUS_SHORTENED)
		engine->errors = 1;
	else if (++engine->errors >= LCM_MAX_ERRORS || (failed && !reset) || lcm_bus_is_stuck(bus))
		return false;
	/* The module shares its supply with an expander. */
	lcm_engine_replan(engine, reset ? LCM_RESTART_COLD : LCM_RESTART_REPAIR);
	engine->counts_as_repair = true;
	return true;
}

static bool lcm_engine_should_yield(struct lcm_engine *engine)
{
	bool wanted;

	if (engine->owed_rounds) {
		engine->owed_rounds--;
		return false;
	}
	spin_lock_bh(&engine->lock);
	wanted = lcm_engine_overtakes_repair(engine);
	spin_unlock_bh(&engine->lock);
	return wanted;
}

/* One step on each controller, so that they are busy together. Returns how many, or an error. */
static int lcm_engine_round(struct lcm_engine *engine)
{
	unsigned int i;
	int steps = 0;

	if (engine->between_frames && lcm_engine_should_yield(engine))
		return 0;
	for (i = 0; i < engine->controllers; i++) {
		int ret = lcm_pace_await(&engine->pace, i);
		struct lcm_op op;

		if (!ret && lcm_planner_next(&engine->planners[i], &op)) {
			ret = lcm_pace_send(&engine->pace, i, &op);
			steps++;
			/* A Home uses up the repair's share. */
			if (engine->between_frames && op.wait == LCM_WAIT_CLEAR)
				engine->owed_rounds = 0;
		}
		if (ret)
			return ret;
	}
	if (steps)
		return steps;
	return lcm_engine_repair_remains(engine) ? lcm_pace_flush(&engine->pace) :
						   lcm_pace_rest(&engine->pace);
}

/* Returns true to be called again at &lcm_pace.ready_at. */
static bool lcm_engine_step(struct lcm_engine *engine)
{
	int ret;

	do {
		ret = engine->painting ? lcm_engine_round(engine) : 0;
		if (ret < 0 && lcm_engine_recover(engine, ret))
			return true;
		if (ret < 0)
			lcm_pace_rest(&engine->pace);
	} while (ret <= 0 && lcm_engine_turn(engine, ret));
	return ret > 0;
}

static enum hrtimer_restart lcm_engine_step_timer(struct hrtimer *timer)
{
	struct lcm_engine *engine = container_of(timer, struct lcm_engine, step_timer);

	/* Another CPU may start the timer again as soon as the runner has stopped. */
	if (engine->seized || !lcm_engine_step(engine))
		return HRTIMER_NORESTART;
	hrtimer_set_expires(timer, lcm_pace_alarm(&engine->pace));
	return HRTIMER_RESTART;
}

static void lcm_engine_step_work(struct work_struct *work)
{
	struct lcm_engine *engine = container_of(work, struct lcm_engine, step_work);

	while (lcm_engine_step(engine)) {
		lcm_pace_sleep(&engine->pace);
		cond_resched();
	}
}

static enum hrtimer_restart lcm_engine_refresh_timer(struct hrtimer *timer)
{
	struct lcm_engine *engine = container_of(timer, struct lcm_engine, refresh_timer);

	if (engine->seized)
		return HRTIMER_NORESTART;
	spin_lock_bh(&engine->lock);
	if (engine->enabled) {
		lcm_engine_kick(engine, LCM_RESTART_PERIODIC);
		lcm_engine_arm_refresh(engine);
	}
	spin_unlock_bh(&engine->lock);
	return HRTIMER_NORESTART;
}

static void lcm_engine_alert(struct lcm_engine *engine)
{
	spin_lock_bh(&engine->lock);
	if (engine->enabled)
		lcm_engine_ask(engine, LCM_RESTART_PERIODIC);
	spin_unlock_bh(&engine->lock);
}

static void lcm_engine_knock_work(struct work_struct *work)
{
	struct lcm_engine *engine = container_of(work, struct lcm_engine, knock_work);
	struct lcm_bus *bus = engine->pace.bus;
	ktime_t start = ktime_get();

	/* It may have been queued again during the last knock. */
	if (!lcm_backoff_allows_knock(&bus->backoff) ||
	    lcm_backoff_judge(&bus->backoff, start, bus->ops->knock(bus)) == LCM_BUS_STUCK)
		return;
	lcm_backoff_end(&bus->backoff);
	lcm_engine_alert(engine);
}

void lcm_engine_submit(struct lcm_engine *engine, const struct lcm_frame *frame,
		       enum lcm_restart restart)
{
	spin_lock_bh(&engine->lock);
	if (restart || memcmp(&engine->pending, frame, sizeof(*frame))) {
		engine->pending = *frame;
		lcm_engine_ask(engine, restart);
	}
	spin_unlock_bh(&engine->lock);
}

/* Whether nothing more will come of submission @number; if so, @outcome says what did. */
static bool lcm_engine_is_settled(struct lcm_engine *engine, u64 number, u64 restarts, int *outcome)
{
	bool settled;

	spin_lock_bh(&engine->lock);
	settled = engine->retired ||
		  (engine->completed >= number && engine->restarts_ended >= restarts) ||
		  (engine->status.failed && !engine->running);
	if (engine->retired)
		*outcome = -ENODEV;
	else
		*outcome = engine->status.failed ? -EIO : 0;
	spin_unlock_bh(&engine->lock);
	return settled;
}

int lcm_engine_sync(struct lcm_engine *engine)
{
	u64 number, restarts;
	int ret;

	spin_lock_bh(&engine->lock);
	/* The module may be back, so answer from a fresh attempt. */
	if (engine->status.failed && engine->enabled)
		lcm_engine_ask(engine, LCM_RESTART_REPAIR);
	number = engine->submitted;
	restarts = engine->restarts_wanted;
	spin_unlock_bh(&engine->lock);

	/* The wait is short and bounded, and an O_SYNC write could not be restarted. */
	if (wait_event_killable(engine->changed,
				lcm_engine_is_settled(engine, number, restarts, &ret)))
		return -EINTR;
	return ret;
}

void lcm_engine_set_refresh(struct lcm_engine *engine, u32 ms)
{
	spin_lock_bh(&engine->lock);
	engine->status.refresh_ms = ms;
	lcm_engine_arm_refresh(engine);
	spin_unlock_bh(&engine->lock);
}

struct lcm_engine_status lcm_engine_status(struct lcm_engine *engine)
{
	struct lcm_engine_status status;

	spin_lock_bh(&engine->lock);
	status = engine->status;
	spin_unlock_bh(&engine->lock);
	status.failed |= lcm_bus_is_stuck(engine->pace.bus);
	return status;
}

void lcm_engine_start(struct lcm_engine *engine)
{
	spin_lock_bh(&engine->lock);
	engine->enabled = true;
	lcm_engine_ask(engine, LCM_RESTART_COLD);
	lcm_engine_arm_refresh(engine);
	spin_unlock_bh(&engine->lock);
}

void lcm_engine_fail(struct lcm_engine *engine)
{
	spin_lock_bh(&engine->lock);
	engine->status.failed = true;
	engine->status.faults++;
	spin_unlock_bh(&engine->lock);
	wake_up_all(&engine->changed);
}

static bool lcm_engine_is_idle(struct lcm_engine *engine)
{
	bool idle;

	spin_lock_bh(&engine->lock);
	idle = !engine->running;
	spin_unlock_bh(&engine->lock);
	return idle;
}

void lcm_engine_stop(struct lcm_engine *engine)
{
	spin_lock_bh(&engine->lock);
	engine->enabled = false;
	spin_unlock_bh(&engine->lock);

	hrtimer_cancel(&engine->refresh_timer);
	wait_event(engine->changed, lcm_engine_is_idle(engine));
	/* The runner may still be on its way out. */
	hrtimer_cancel(&engine->step_timer);
	flush_work(&engine->step_work);
	/* A knock may take seconds. A reboot need not wait for it, and unbinding does so later. */
	if (!READ_ONCE(engine->retired))
		cancel_work_sync(&engine->knock_work);
}

void lcm_engine_retire(struct lcm_engine *engine)
{
	spin_lock_bh(&engine->lock);
	engine->retired = true;
	spin_unlock_bh(&engine->lock);
	wake_up_all(&engine->changed);
}

void lcm_engine_seize(struct lcm_engine *engine, const struct lcm_frame *frame)
{
	unsigned int i;

	/* A panic that does not reboot ends with interrupts on, and timers still fire. */
	engine->seized = true;
	engine->frame = *frame;
	/* Reading would mean turning lines round, which can sleep. */
	for (i = 0; i < engine->controllers; i++)
		lcm_planner_stop_reading(&engine->planners[i]);
	lcm_engine_replan(engine, LCM_RESTART_REPAIR);
}

s64 lcm_engine_step_seized(struct lcm_engine *engine)
{
	s64 wait_ns = -1;
	struct lcm_op op;
	unsigned int i;

	for (i = 0; i < engine->controllers; i++) {
		if (!lcm_planner_next(&engine->planners[i], &op))
			continue;
		if (lcm_pace_transfer(&engine->pace, i, &op))
			return -1;
		wait_ns = max_t(s64, wait_ns, engine->pace.wait_ns[op.wait]);
	}
	if (wait_ns < 0)
		engine->pace.bus->ops->rest(engine->pace.bus);
	return wait_ns;
}

int lcm_engine_init(struct lcm_engine *engine, struct device *dev, struct lcm_bus *bus,
		    const struct lcm_config *config, struct work_struct *recovery_work)
{
	unsigned int i;

	if (hrtimer_resolution > NSEC_PER_USEC)
		dev_warn(dev, "no high-resolution timers: each character will take %u us\n",
			 hrtimer_resolution / (unsigned int)NSEC_PER_USEC);
	bus->alert = lcm_engine_alert;
	bus->engine = engine;
	engine->dev = dev;
	engine->recovery_work = recovery_work;
	engine->controllers = config->geometry.controllers;
	engine->status.refresh_ms = config->refresh_ms;
	spin_lock_init(&engine->lock);
	init_waitqueue_head(&engine->changed);
	INIT_WORK(&engine->step_work, lcm_engine_step_work);
	hrtimer_setup(&engine->step_timer, lcm_engine_step_timer, CLOCK_MONOTONIC, LCM_TIMER_MODE);
	hrtimer_setup(&engine->refresh_timer, lcm_engine_refresh_timer, CLOCK_MONOTONIC,
		      LCM_TIMER_MODE);
	/* Polling would use up the one read that checks the address. */
	lcm_pace_init(&engine->pace, bus, &config->times, config->instruction_us_given,
		      config->interface.read_back &&
		      !config->interface.controller->tells_address_once);
	for (i = 0; i < engine->controllers; i++)
		lcm_planner_init(&engine->planners[i], &config->geometry, config->interface,
				 &engine->frame.targets[i]);
	return devm_work_autocancel(dev, &engine->knock_work, lcm_engine_knock_work);
}

int __init lcm_engine_module_init(void)
{
	/*
	 * Not freezable: suspend waits for the runner to finish. Not of high priority: on a
	 * bit-banged bus the runner spins, and must leave programs their share of the CPU.
	 */
	lcm_workqueue = alloc_workqueue("lcm", WQ_UNBOUND, 0);
	return lcm_workqueue ? 0 : -ENOMEM;
}

void lcm_engine_module_exit(void)
{
	destroy_workqueue(lcm_workqueue);
}
