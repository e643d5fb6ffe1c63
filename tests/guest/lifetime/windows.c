// SPDX-License-Identifier: GPL-2.0-only
/* Windows that come and go under load, while their programs are killed and the display suffers. */
#include <sys/ioctl.h>

#include "runners.h"
#include "windows.h"

#define PROGRAMS	4
#define ROUNDS		6
#define FIXED		"fixed"

/* Stays off the top row. Ends when the display has gone, and with 1 on any other error. */
static void churn(const char *path, unsigned int seed)
{
	struct lcm_window_list list;
	char text[128];
	int ret = 0;

	for (srandom(seed); !ret || ret == -ENOSPC;) {
		int fd = open(path, O_RDWR);

		if (fd < 0)
			_exit(errno != ENOENT && errno != ENODEV);
		sprintf(text, "\e[=%ld;%ld;;;%ld;%ld;%ldo", 2 + random() % 3, 1 + random() % COLS,
			random() % 3 * 100, random() % 3, random() % 2);
		ret = put(fd, text);
		for (int i = 0; i < 3 && !ret; i++) {
			sprintf(text, "\e[=1;%ldp\1Жé\e[5m%ld\e[m\n\e[=%dw", random() % 32,
				random(), i != 1);
			ret = put(fd, text) ?: ioctl(fd, LCM_IOC_LIST_WINDOWS, &list) ? -errno : 0;
			sleep_ms(random() % 20);
		}
		sleep_ms(5);
		close(fd);
	}
	_exit(ret != -ENODEV);
}

static pid_t start_program(const struct display *display)
{
	static unsigned int seed;
	pid_t child;

	seed++;
	child = spawn();
	if (!child)
		churn(display->path, seed);
	return child;
}

TEST_F(runner, kills_repairs_and_suspend_leave_the_glass_right)
{
	struct display *display = self->display, top = WINDOW(display, .rows = 1);
	struct lcm_window_list list;
	pid_t programs[PROGRAMS];

	display_write(display, pattern_text(0, ROWS, COLS));
	display_write(&top, FIXED);
	ASSERT_EQ(0, display_set_attribute(display, "sleep_after_ms", "100"));
	ASSERT_EQ(0, file_write("/sys/power/pm_async", "0"));
	for (int i = 0; i < PROGRAMS; i++)
		programs[i] = start_program(display);

	for (int round = 0; round < ROUNDS; round++) {
		sleep_ms(60);
		EXPECT_EQ(-SIGKILL, reap(programs[round % PROGRAMS], SIGKILL));
		programs[round % PROGRAMS] = start_program(display);
		sim_control(display->sim, "scramble-%s %d", round % 2 ? "ddram" : "cgram", round);
		ASSERT_EQ(0, display_ioctl(display, LCM_IOC_REFRESH, NULL));
		if (round == ROUNDS / 2) {
			ASSERT_EQ(0, file_write("/sys/class/rtc/rtc0/wakealarm", "+2"));
			ASSERT_EQ(0, file_write("/sys/power/state", "freeze"));
		}
		display_glass(display);
		EXPECT_STREQ(FIXED, sim_row(display->sim, 0));
	}

	for (int i = 0; i < PROGRAMS; i++)
		EXPECT_EQ(-SIGKILL, reap(programs[i], SIGKILL));
	close(top.fd);
	do {
		sleep_ms(100);
		ASSERT_EQ(0, display_ioctl(display, LCM_IOC_LIST_WINDOWS, &list));
	} while (list.count);
	ASSERT_EQ(0, display_set_attribute(display, "sleep_after_ms", "0"));
	EXPECT_STREQ(pattern_text(0, ROWS, COLS), display_glass(display));
}

TEST_F(runner, unbinding_under_load_leaves_the_ordinary_screen)
{
	pid_t programs[PROGRAMS];

	for (int round = 0; round < 3; round++) {
		display_write(self->display, pattern_text(round, ROWS, COLS));
		for (int i = 0; i < PROGRAMS; i++)
			programs[i] = start_program(self->display);
		sleep_ms(30 + 70 * round);
		display_stop(self->display);
		EXPECT_STREQ(pattern_text(round, ROWS, COLS), sim_text(variant->sim));
		for (int i = 0; i < PROGRAMS; i++)
			EXPECT_EQ(0, reap(programs[i], 0));
		self->display = display_bind(variant->node, variant->sim);
	}
}

TEST_HARNESS_MAIN
