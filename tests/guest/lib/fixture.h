/* SPDX-License-Identifier: GPL-2.0-only */
/* TEST_F(lcm, ...) stops its displays afterwards, and fails if a module saw a violation. */
#ifndef TESTS_FIXTURE_H
#define TESTS_FIXTURE_H

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>

#include "display.h"
#include "kselftest_harness.h"
#include "system.h"

/* For an overlay's PAIR(), and any other display whose module is called NODE_sim. */
static inline struct display *start_pair(const char *node)
{
	char sim[64];

	snprintf(sim, sizeof(sim), "%s_sim", node);
	return display_start(node, sim);
}

FIXTURE(lcm) {
	int unused;
};

FIXTURE_SETUP(lcm)
{
	kernel_log_clear();
}

FIXTURE_TEARDOWN(lcm)
{
	EXPECT_EQ(0, displays_stop());
}

#endif
