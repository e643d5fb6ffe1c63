/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Keeps off a serial bus that is stuck. A dead device can hold its clock low, and every
 * attempt then locks the bus's other users out for the adapter's whole time-out.
 * These calls take no lock and do not sleep.
 */
#ifndef LCM_BACKOFF_H
#define LCM_BACKOFF_H

#include <linux/errno.h>
#include <linux/ktime.h>

/* What a transfer gives if it fails slowly, or is not tried because another has. */
#define LCM_BUS_STUCK		(-ENOLINK)

/**
 * struct lcm_backoff - how the transfers to one display have fared
 * @knock_at: 0 unless the bus is stuck. Then only a knock may be sent, from this jiffy on.
 * @cause: the adapter's own error in the last one that failed
 */
struct lcm_backoff {
	unsigned long knock_at;
	int cause;
};

static inline bool lcm_backoff_is_on(const struct lcm_backoff *backoff)
{
	return READ_ONCE(backoff->knock_at);
}

/* Whether a transfer that began at @start may have waited for a time-out. */
bool lcm_is_slow(ktime_t start);
/* Notes the result of a transfer that began at @start. Returns it, or LCM_BUS_STUCK. */
int lcm_backoff_judge(struct lcm_backoff *backoff, ktime_t start, int ret);
bool lcm_backoff_allows_knock(const struct lcm_backoff *backoff);
void lcm_backoff_end(struct lcm_backoff *backoff);

#endif
