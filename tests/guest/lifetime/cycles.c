// SPDX-License-Identifier: GPL-2.0-only
/* A thousand lives, shared between the two runners, each of which gets its text to the glass. */
#include "fixture.h"
#include "lines.h"

#define CYCLES		1000
/* The debug kernel is ten times slower. This still meets every mixture below twice. */
#define DEBUG_CYCLES	300
#define TIMEOUT_S	600

TEST_F_TIMEOUT(lcm, bind_and_unbind_again_and_again, TIMEOUT_S)
{
	int cycles = access("/sys/kernel/debug/kmemleak", F_OK) ? CYCLES : DEBUG_CYCLES;

	for (int cycle = 0; cycle < cycles; cycle++) {
		struct display *display = cycle % 2 ? display_bind("worker", "worker_sim") :
						      display_bind("plain", "plain_sim");
		char text[16];

		ASSERT_STREQ("lcm0", display->name);
		snprintf(text, sizeof(text), "%d", cycle);
		display_write(display, text);
		/* The unbinding finds it starting, painting or idle; its file, open or closed. */
		usleep(cycle / 2 % 25 * (cycle % 2 ? 2000 : 1000));
		if (cycle % 3)
			ASSERT_EQ(0, display_try_unbind(display->node));
		display_stop(display);
		ASSERT_STREQ(text, sim_text(display->sim));
		if (cycle % 200 == 199)
			TH_LOG("%d cycles", cycle + 1);
	}
	EXPECT_EQ(0, lines_used("plain_sim"));
	EXPECT_EQ(0, lines_used("worker_sim"));
}

TEST_HARNESS_MAIN
