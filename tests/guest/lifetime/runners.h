/* SPDX-License-Identifier: GPL-2.0-only */
/* TEST_F(runner, ...) runs on each display of runners.dtsi, which has been started. */
#ifndef TESTS_LIFETIME_RUNNERS_H
#define TESTS_LIFETIME_RUNNERS_H

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "display.h"
#include "kselftest_harness.h"
#include "system.h"

/* With CPUs in parallel this is real time, and the host may be busy. */
#undef TEST_TIMEOUT_DEFAULT
#define TEST_TIMEOUT_DEFAULT 300

#define ROWS	4
#define COLS	20

FIXTURE(runner) {
	struct display *display;
};

FIXTURE_VARIANT(runner) {
	const char *node;
	const char *sim;
	const char *chip;
};

FIXTURE_VARIANT_ADD(runner, timer) { "plain", "plain_sim", "plain_sim" };
FIXTURE_VARIANT_ADD(runner, read_back) { "read_back", "read_back_sim", "read_back_sim" };
FIXTURE_VARIANT_ADD(runner, backpack) { "backpack", "backpack_sim", "pcf8574" };
FIXTURE_VARIANT_ADD(runner, i2c) { "plate", "plate_sim", "plate_sim" };

FIXTURE_SETUP(runner)
{
	self->display = display_start(variant->node, variant->sim);
}

FIXTURE_TEARDOWN(runner)
{
	EXPECT_EQ(0, displays_stop());
}

/* Returns 0 or a negative errno; a short write is -EIO. */
static inline int put(int fd, const char *text)
{
	ssize_t written = write(fd, text, strlen(text));

	if (written < 0)
		return -errno;
	return written == strlen(text) ? 0 : -EIO;
}

static inline int must_open(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC);

	if (fd < 0)
		give_up("cannot open %s", path);
	return fd;
}

/* Returns 0 in the child, which does not outlive a test that fails. */
static inline pid_t spawn(void)
{
	pid_t child = fork();

	if (child < 0)
		give_up("cannot fork");
	if (!child)
		prctl(PR_SET_PDEATHSIG, SIGKILL);
	return child;
}

/* Sends @signal, unless it is 0. Returns the exit status, or minus the fatal signal. */
static inline int reap(pid_t child, int signal)
{
	int status;

	if (kill(child, signal) || waitpid(child, &status, 0) != child)
		give_up("cannot wait for a child");
	return WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
}

#endif
