// SPDX-License-Identifier: GPL-2.0-only
/* Keeps off a serial bus that is stuck. */

#include <linux/jiffies.h>
#include <linux/minmax.h>

#include "backoff.h"

/* SMBus's limit for a low clock. The error says nothing: i2c-algo-bit calls this a NAK. */
#define LCM_SLOW_MS		25
/* So two displays on one bus take less than a tenth of its time. */
#define LCM_PAUSE_FACTOR	20
/* The engine's next retry and a repaint follow, and the display is to be back in 30 s. */
#define LCM_LONGEST_PAUSE_MS	27000

bool lcm_is_slow(ktime_t start)
{
	return ktime_after(ktime_get(), ktime_add_ms(start, LCM_SLOW_MS));
}

int lcm_backoff_judge(struct lcm_backoff *backoff, ktime_t start, int ret)
{
	unsigned int pause_ms;

	if (ret >= 0)
		return ret;
	WRITE_ONCE(backoff->cause, ret);
	if (!lcm_is_slow(start))
		return ret;
	pause_ms = min_t(s64, LCM_PAUSE_FACTOR * ktime_ms_delta(ktime_get(), start),
			 LCM_LONGEST_PAUSE_MS);
	WRITE_ONCE(backoff->knock_at, (jiffies + msecs_to_jiffies(pause_ms)) ?: 1);
	return LCM_BUS_STUCK;
}

bool lcm_backoff_allows_knock(const struct lcm_backoff *backoff)
{
	unsigned long knock_at = READ_ONCE(backoff->knock_at);

	return knock_at && time_after_eq(jiffies, knock_at);
}

void lcm_backoff_end(struct lcm_backoff *backoff)
{
	WRITE_ONCE(backoff->knock_at, 0);
}
