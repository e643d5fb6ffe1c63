// SPDX-License-Identifier: GPL-2.0-only
/* What changes on the glass by itself: lazy erasing and blinking. */
#include "tools.h"

#define RUSSIAN	"Внимание: давление\nНасос отключён\nПроверьте фильтр\nНажмите любую кнопку"

static void write_in_pieces(struct display *display, const char *text)
{
	display_write(display, "\f");
	while (*text) {
		int length = strchrnul(text, '\n') - text + !!strchr(text, '\n');

		sleep_ms(1);
		dprintf(display->fd, "%.*s", length, text);
		text += length;
	}
}

TEST_F(lcm, clearing_and_redrawing_sends_nothing)
{
	struct display *display = start_pair("lcd");

	display_show(display, "one\ntwo");
	sleep_ms(200);
	sim_control(display->sim, "clear-counters");
	display_write(display, "\f");
	sleep_ms(3);
	display_write(display, "one\n");
	sleep_ms(3);
	display_write(display, "two");
	sleep_ms(100);
	EXPECT_RUN("", "printf '\\f' >/dev/lcd; echo one >/dev/lcd; echo two >/dev/lcd");
	sleep_ms(100);
	EXPECT_EQ(0, sim_counter(display->sim, "pulses"));
	EXPECT_STREQ("one\ntwo", sim_text(display->sim));
}

TEST_F(lcm, nor_from_three_processes)
{
	struct display *display = start_pair("lcd");
	uint64_t start = sim_now();

	EXPECT_RUN("", "/bin/true; /bin/true");
	if (sim_now() - start > 20000000)
		SKIP(return, "on this kernel, starting them takes longer than an erasure waits");
	display_show(display, "one\ntwo");
	sim_control(display->sim, "clear-counters");
	EXPECT_RUN("", "clear >/dev/lcm0; /bin/echo one >/dev/lcm0; /bin/echo two >/dev/lcm0");
	sleep_ms(100);
	EXPECT_EQ(0, sim_counter(display->sim, "pulses"));
	EXPECT_STREQ("one\ntwo", sim_text(display->sim));
}

TEST_F(lcm, nor_when_slots_are_short)
{
	struct display *display = start_pair("quiet");

	display_show(display, RUSSIAN);
	sim_control(display->sim, "clear-counters");
	write_in_pieces(display, RUSSIAN);
	sleep_ms(100);
	EXPECT_EQ(0, sim_counter(display->sim, "pulses"));
}

TEST_F(lcm, only_the_erasure_waits)
{
	struct display *display = start_pair("quiet");

	display_show(display, "a long line");
	display_write(display, "\fnew");
	sleep_ms(5);
	EXPECT_STREQ("newong line", sim_text(display->sim));
	EXPECT_EQ(0, strncmp("new        ", display_read(display), 11));
	EXPECT_SAYS("│new                 │", "lcmctl show");
	sleep_ms(40);
	EXPECT_STREQ("new", sim_text(display->sim));
}

TEST_F(lcm, a_stream_of_writes_cannot_put_it_off)
{
	struct display *display = start_pair("quiet");

	display_show(display, "stays\ngoes");
	for (int i = 0; i < 20; i++) {
		display_write(display, "\f");
		sleep_ms(1);
		display_write(display, "stays");
		sleep_ms(1);
		ASSERT_STREQ("stays", sim_row(display->sim, 0));
	}
	EXPECT_STREQ("stays", sim_text(display->sim));
}

TEST_F(lcm, syncing_does_not_wait_for_it)
{
	struct display *display = start_pair("quiet");
	int fd = open(display->path, O_WRONLY | O_SYNC);

	display_show(display, "abc");
	EXPECT_STREQ("ab", display_show(display, "\fab"));
	ASSERT_EQ(2, write(fd, "\fa", 2));
	EXPECT_STREQ("a", sim_text(display->sim));
	close(fd);
}

/* How often the top row changes in that time. */
static int changes_in(struct display *display, int ms, const char *lit, const char *dark)
{
	bool was_lit = !strcmp(lit, sim_row(display->sim, 0));
	int changes = 0;

	for (; ms > 0; ms -= 50) {
		sleep_ms(50);
		if (!strcmp(was_lit ? dark : lit, sim_row(display->sim, 0))) {
			was_lit = !was_lit;
			changes++;
		}
	}
	return changes;
}

/* Whether the driver's timed work runs within a second. A kernel without tracing cannot tell. */
static void expect_timer(struct __test_metadata *_metadata, bool runs)
{
	if (*run("mkdir -p /tmp/t; [ -e /tmp/t/trace ] || mount -t tracefs none /tmp/t")) {
		TH_LOG("no tracing, so the timer is not checked");
		return;
	}
	EXPECT_RUN(runs ? "" : "[1]",
		   "cd /tmp/t; echo >trace; echo 1 >events/workqueue/workqueue_execute_start/enable\n"
		   "sleep 1; echo 0 >events/enable; grep -q lcm_display_timer_work trace");
}

TEST_F(lcm, an_alarm_blinks_until_it_is_gone)
{
	struct display *display = start_pair("quiet");

	EXPECT_STREQ("! ALARM", display_show(display, "! \e[5mALARM\e[25m"));
	EXPECT_EQ(4, changes_in(display, 2200, "! ALARM", "!"));
	sleep_ms(500);
	ASSERT_STREQ("!", sim_text(display->sim));
	EXPECT_EQ(0, strncmp("! ALARM ", display_read(display), 8));
	EXPECT_SAYS("│! ALARM ", "lcmctl show");
	expect_timer(_metadata, true);

	EXPECT_STREQ("! ALARM", display_show(display, "\r! ALARM"));
	expect_timer(_metadata, false);
	EXPECT_STREQ("! ALARM", sim_text(display->sim));
}

TEST_F(lcm, redrawing_does_not_stop_the_blinking)
{
	struct display *display = start_pair("quiet");
	int dark = 0;

	for (int i = 0; i < 10; i++) {
		write_in_pieces(display, "\e[5mALARM\e[m");
		sleep_ms(100);
		dark += !*sim_text(display->sim);
	}
	EXPECT_LE(4, dark);
	EXPECT_GE(6, dark);
}

TEST_F(lcm, unbinding_leaves_the_screen_as_written)
{
	struct display *display = start_pair("quiet");

	display_show(display, "\e[5mALARM\e[m erased");
	sleep_ms(700);
	ASSERT_STREQ("      erased", sim_text(display->sim));
	display_write(display, "\e[6G\e[K");
	display_stop(display);
	EXPECT_STREQ("ALARM", sim_text("quiet_sim"));
	expect_timer(_metadata, false);
}

TEST_F(lcm, blinking_goes_on_after_a_suspend)
{
	struct display *display = start_pair("quiet");

	display_show(display, "\e[5mALARM\e[m erased");
	display_write(display, "\e[6G\e[K");
	ASSERT_EQ(0, file_write("/sys/class/rtc/rtc0/wakealarm", "+2"));
	ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
	EXPECT_STREQ("ALARM", display_glass(display));
	EXPECT_LE(2, changes_in(display, 1200, "ALARM", ""));
}

TEST_HARNESS_MAIN
