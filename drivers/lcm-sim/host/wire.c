// SPDX-License-Identifier: GPL-2.0-only
/* One I2C transaction. Each byte takes effect at its own time, however late the host wakes. */
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/sched.h>

#include "../pins/backpack.h"
#include "../pins/serial.h"
#include "../pins/timeline.h"
#include "../pins/violation.h"
#include "wire.h"

#define CLOCKS_PER_BYTE		9
#define START_CLOCKS		1
#define STOP_CLOCKS		1
#define ADDRESS_CLOCKS		(START_CLOCKS + CLOCKS_PER_BYTE)
#define AT_ADDRESS		(-1)

enum target { TO_NOBODY, TO_MODULE, TO_LIGHT, TO_RELAYS };

/* Its event is the acknowledge of one byte. The module's lock guards it. */
struct transaction {
	struct sim_event event;
	const struct sim_master *master;
	struct i2c_msg *message, *end;
	enum target target;	/* of the message */
	int position;		/* in the message */
	u64 start;
	u32 hz, clocks;
	u64 stalled_ns;		/* waiting for SCL to rise */
	int result;		/* -EINPROGRESS until the stop condition */
};

static u64 time_at(const struct transaction *t, u32 clocks)
{
	return t->start + t->stalled_ns + div_u64((u64)clocks * NSEC_PER_SEC, t->hz);
}

static void continue_after(struct sim *sim, struct transaction *t, u32 clocks)
{
	t->clocks += clocks;
	sim_schedule(sim, &t->event, time_at(t, t->clocks));
}

static void stop(struct sim *sim, struct transaction *t, int result)
{
	t->clocks += STOP_CLOCKS;
	t->result = result;
	sim->module.count.i2c_ns += time_at(t, t->clocks) - t->start;
}

static void stop_unacknowledged(struct sim *sim, struct transaction *t, int result)
{
	sim->module.count.i2c_naks++;
	stop(sim, t, t->master->nak_errno ? -(int)t->master->nak_errno : result);
}

/* i2c-algo-bit reports a clock that never rises as if nothing had answered. */
static void time_out(struct sim *sim, struct transaction *t)
{
	sim->module.count.i2c_timeouts++;
	t->stalled_ns = (u64)sim->module.backpack.stuck_ms * NSEC_PER_MSEC;
	stop(sim, t, t->master->bit_banged ? -ENXIO : -ETIMEDOUT);
}

static bool is_cancelled(const struct sim *sim, const struct transaction *t)
{
	return t->master->cancel_after_us &&
	       sim->now - t->start > (u64)t->master->cancel_after_us * NSEC_PER_USEC;
}

static enum target target_of(const struct sim_backpack *backpack, const struct i2c_msg *message)
{
	if (backpack->relay_address && message->addr == backpack->relay_address)
		return TO_RELAYS;
	if (backpack->absent)
		return TO_NOBODY;
	if (message->addr == backpack->address)
		return TO_MODULE;
	return sim_light_is_at(&backpack->light, message->addr) ? TO_LIGHT : TO_NOBODY;
}

static bool take_address(struct sim *sim, struct transaction *t)
{
	struct sim_backpack *backpack = &sim->module.backpack;
	const struct i2c_msg *message = t->message;
	bool read = message->flags & I2C_M_RD;

	t->target = target_of(backpack, message);
	backpack->addressed = t->target && !sim_fault_spend(&backpack->lost_acks);
	if (backpack->addressed && t->target == TO_LIGHT)
		backpack->addressed = sim_is_alive(&sim->module) &&
				      sim_light_begin(&backpack->light, read, sim->now);
	else if (backpack->addressed && t->target == TO_MODULE && backpack->direct)
		backpack->addressed = sim_serial_begin(sim, read);
	backpack->expander.taken = 0;
	return backpack->addressed;
}

static unsigned int lit_colors(const struct sim_light *light)
{
	unsigned int color, lit = 0;

	for (color = 0; color < SIM_COLORS; color++)
		lit |= sim_light_level(light, color) ? BIT(color) : 0;
	return lit;
}

static bool light_takes(struct sim *sim, u8 byte)
{
	struct sim_module *m = &sim->module;
	struct sim_light *light = &m->backpack.light;
	unsigned int lit = lit_colors(light);
	enum sim_light_answer answer;

	m->count.light_writes += !light->pointer_next;
	answer = sim_light_write(light, byte, sim->now);
	m->count.backlight_edges += lit != lit_colors(light);
	if (answer == SIM_LIGHT_FORBIDDEN)
		sim_violate(sim, SIM_RULE_FORBIDDEN, byte, 0);
	return answer != SIM_LIGHT_NAK;
}

/* A byte whose acknowledge is lost has been taken all the same. */
static bool take_byte(struct sim *sim, const struct transaction *t, u8 byte)
{
	struct sim_backpack *backpack = &sim->module.backpack;

	if (!backpack->addressed)
		return false;
	if (t->target == TO_RELAYS) {
		sim->module.count.relay_clicks += hweight8(backpack->relays ^ (u8)~byte);
		backpack->relays = ~byte;
		return true;
	}
	if (t->target == TO_LIGHT)
		return light_takes(sim, byte) && !sim_fault_spend(&backpack->lost_acks);
	sim->module.count.gpio_calls++;
	if (backpack->direct)
		sim_serial_write(sim, byte);
	else
		sim_backpack_write(sim, byte);
	return !sim_fault_spend(&backpack->lost_acks);
}

static u8 give_byte(struct sim *sim, const struct transaction *t)
{
	if (!sim->module.backpack.addressed)
		return 0xff;
	if (t->target == TO_RELAYS)
		return ~sim->module.backpack.relays;
	if (t->target == TO_LIGHT)
		return sim_light_read(&sim->module.backpack.light);
	sim->module.count.gpio_calls++;
	return sim_backpack_read(sim);
}

/* A byte that is written acts at its acknowledge; one that is read is sampled at the one before. */
static void acknowledge(struct sim *sim, struct sim_event *event)
{
	struct transaction *t = container_of(event, struct transaction, event);
	struct i2c_msg *message = t->message;
	bool read = message->flags & I2C_M_RD;

	sim->module.count.i2c_bytes++;
	if (sim->module.backpack.stuck_ms) {
		time_out(sim, t);
	} else if (!read && is_cancelled(sim, t)) {
		stop(sim, t, -EIO);
	} else if (t->position == AT_ADDRESS && !take_address(sim, t)) {
		stop_unacknowledged(sim, t, -ENXIO);
	} else if (t->position != AT_ADDRESS && !read &&
		   !take_byte(sim, t, message->buf[t->position])) {
		stop_unacknowledged(sim, t, -EREMOTEIO);
	} else if (++t->position < message->len) {
		if (read)
			message->buf[t->position] = give_byte(sim, t);
		continue_after(sim, t, CLOCKS_PER_BYTE);
	} else if (++t->message < t->end) {
		t->position = AT_ADDRESS;
		continue_after(sim, t, ADDRESS_CLOCKS);
	} else {
		stop(sim, t, 0);
	}
}

static void wait_for_clock(const struct transaction *t, ktime_t time)
{
	if (t->master->bit_banged) {
		while (ktime_before(ktime_get(), time))
			udelay(1);
		return;
	}
	do
		set_current_state(TASK_UNINTERRUPTIBLE);
	while (schedule_hrtimeout(&time, HRTIMER_MODE_ABS));
}

int sim_wire_transact(struct sim *sim, const struct sim_master *master, struct i2c_msg *messages,
		      int count)
{
	struct transaction t = {
		.event.happen = acknowledge,
		.master = master,
		.message = messages,
		.end = messages + count,
		.position = AT_ADDRESS,
		.result = -EINPROGRESS,
	};
	struct sim_module *m = &sim->module;
	u32 bytes = 0, all_clocks, clocks;
	unsigned long flags;
	int i;

	for (i = 0; i < count; i++)
		bytes += messages[i].len;
	all_clocks = count * ADDRESS_CLOCKS + bytes * CLOCKS_PER_BYTE + STOP_CLOCKS;

	flags = sim_lock(sim);
	m->count.i2c_transactions++;
	m->count.i2c_longest = max_t(u64, m->count.i2c_longest, bytes);
	t.start = sim->now;
	t.hz = m->backpack.hz;
	continue_after(sim, &t, ADDRESS_CLOCKS);

	/* One sleep is enough, unless a target that looked absent answers after all. */
	clocks = target_of(&m->backpack, messages) && !m->backpack.lost_acks ?
		 all_clocks : ADDRESS_CLOCKS + STOP_CLOCKS;
	while (t.result == -EINPROGRESS) {
		ktime_t end = time_at(&t, clocks);

		sim_unlock(sim, flags);
		wait_for_clock(&t, end);
		flags = sim_lock(sim);
		clocks = all_clocks;
	}
	sim_unlock(sim, flags);
	if (t.stalled_ns)
		wait_for_clock(&t, time_at(&t, t.clocks));
	return t.result;
}
