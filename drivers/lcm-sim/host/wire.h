/* SPDX-License-Identifier: GPL-2.0-only */
/* One I2C transaction, played out clock by clock. */
#ifndef LCM_SIM_WIRE_H
#define LCM_SIM_WIRE_H

#include <linux/types.h>

struct i2c_msg;
struct sim;

/* How an adapter behaves on the wire. */
struct sim_master {
	bool bit_banged;	/* it spins where others sleep */
	u32 cancel_after_us;	/* if not 0, it gives up a write that is not over by then */
	u32 nak_errno;		/* if not 0, its one name for a missing acknowledge */
};

/* Return 0 or a negative error, after sleeping until the stop condition has ended. */
int sim_wire_transact(struct sim *sim, const struct sim_master *master, struct i2c_msg *messages,
		      int count);

#endif
