// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl doctor on a board with no overlay. */
#include "tools.h"

#define CAUSES	"lcmctl doctor | grep -o '^[a-z][a-z ]*:' | xargs"

TEST(no_node)
{
	EXPECT_RUN("no display:\n", CAUSES);
	EXPECT_SAYS("run: sudo lcmctl setup\n[1]", "lcmctl doctor");
	EXPECT_SAYS("there is no display; 'lcmctl doctor' says why\n[1]", "lcmctl print hello");
	EXPECT_SAYS("there is no display; 'lcmctl doctor' says why\n[1]", "lcmctl list");
}

TEST(a_saved_display_that_is_not_attached)
{
	EXPECT_SAYS("not attached: /etc/lcm/lcm2.conf is saved, but there is no lcm2\n",
		    "mkdir /etc/lcm; touch /etc/lcm/lcm2.conf; lcmctl doctor; rm -r /etc/lcm");
}

TEST(a_simulated_display_needs_no_node)
{
	EXPECT_RUN("", "echo 1 >/sys/bus/platform/drivers_autoprobe; rmmod lcm-sim &&\n"
		   "modprobe lcm-sim rows=2 cols=8 && sleep 2");
	EXPECT_SAYS("ok: /dev/lcm0 is 8x2", "lcmctl doctor -n");
	EXPECT_RUN("", "lcmctl doctor -n >/dev/null");
}

TEST(module_not_installed)
{
	EXPECT_RUN("", "rmmod lcm && sed -i '/^lcm.ko/d' /lib/modules/*/modules.dep");
	EXPECT_RUN("module not installed: no display:\n", CAUSES);
}

TEST_HARNESS_MAIN
