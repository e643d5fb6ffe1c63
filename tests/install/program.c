// SPDX-License-Identifier: GPL-2.0-only
/* Built against the installed headers and library. */

#include <fcntl.h>
#include <lcm.h>
#include <linux/lcm-display.h>

int main(void)
{
	struct lcm *display = lcm_open("/dev/lcm0", O_RDWR);

	return !display || lcm_printf(display, "\flibrary") < 0;
}
