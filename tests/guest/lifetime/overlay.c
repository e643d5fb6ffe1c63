// SPDX-License-Identifier: GPL-2.0-only
/* Overlays applied and removed at run time, as dtoverlay does on a Raspberry Pi. */
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>

#include "display.h"
#include "kselftest_harness.h"
#include "lines.h"
#include "system.h"

#define CONTROL		"/sys/kernel/debug/lcm-test-overlay/"
#define FIXED_SIM	"fixed_sim"
#define ROUNDS		3
#define STARVE_NS	600000000

struct blob {
	char bytes[8192];
	ssize_t size;
};

FIXTURE(overlay) {
	struct blob blob;
};

FIXTURE_VARIANT(overlay) {
	const char *file;
	const char *sim;
};

FIXTURE_VARIANT_ADD(overlay, timer) { "timer.dtbo", FIXED_SIM };
FIXTURE_VARIANT_ADD(overlay, worker) { "worker.dtbo", FIXED_SIM };
/* These bring their own GPIO chip, supply and backlight. */
FIXTURE_VARIANT_ADD(overlay, timer_and_board) { "dimmed.dtbo", "dimmed_sim" };
FIXTURE_VARIANT_ADD(overlay, worker_and_board) { "switched.dtbo", "switched_sim" };

FIXTURE_SETUP(overlay)
{
	int fd = open(variant->file, O_RDONLY);

	self->blob.size = read(fd, self->blob.bytes, sizeof(self->blob.bytes));
	ASSERT_GT(self->blob.size, 0);
	close(fd);
	if (access(CONTROL, F_OK))
		ASSERT_EQ(0, system("modprobe lcm-test-overlay"));
	ASSERT_EQ(0, file_write("/sys/bus/platform/drivers_autoprobe", "1"));
	kernel_log_clear();
}

FIXTURE_TEARDOWN(overlay)
{
	EXPECT_EQ(-ENOENT, file_write(CONTROL "remove", "1"));
	EXPECT_EQ(-1, access("/sys/class/lcm/lcm0", F_OK));
	EXPECT_EQ(0, lines_used(FIXED_SIM));
	/* How the kernel reports a node that someone still holds. */
	EXPECT_EQ(0, kernel_log_count("memory leak"));
}

/*
 * The kernel probes a board's regulator in the background, and its display after that.
 * It leaks the node of any device that it removes meanwhile, so those probes are awaited.
 */
static void await_board(void)
{
	while (access("/dev/lcm0", F_OK))
		sleep_ms(1);
	if (file_write(CONTROL "settle", "1"))
		give_up("cannot wait for the probes");
}

static void add_overlay(const struct blob *blob, const char *sim)
{
	int fd = open(CONTROL "apply", O_WRONLY);

	if (write(fd, blob->bytes, blob->size) != blob->size)
		give_up("cannot apply the overlay");
	close(fd);
	if (strcmp(sim, FIXED_SIM))
		await_board();
}

static void come_and_go(struct __test_metadata *_metadata, const struct blob *blob,
			const char *sim, bool keep_open)
{
	int fds[ROUNDS];

	for (int round = 0; round < ROUNDS; round++) {
		add_overlay(blob, sim);
		/* As in "dtoverlay lcm; echo hello >/dev/lcm0". */
		fds[round] = open("/dev/lcm0", O_RDWR);
		ASSERT_GE(fds[round], 0);
		ASSERT_EQ(0, fsync(fds[round]));
		EXPECT_STREQ("up", sim_text(sim));
		EXPECT_EQ(0, sim_violations(sim));

		EXPECT_EQ(6, write(fds[round], " again", 6));
		if (!keep_open)
			close(fds[round]);
		ASSERT_EQ(0, file_write(CONTROL "remove", "1"));
		if (!strcmp(sim, FIXED_SIM))
			EXPECT_STREQ("up again", sim_text(sim));
	}
	for (int round = 0; keep_open && round < ROUNDS; round++) {
		EXPECT_EQ(ENODEV, write(fds[round], "ghost", 5) < 0 ? errno : 0);
		close(fds[round]);
	}
}

TEST_F(overlay, comes_and_goes)
{
	come_and_go(_metadata, &self->blob, variant->sim, false);
}

TEST_F(overlay, goes_while_files_are_open)
{
	come_and_go(_metadata, &self->blob, variant->sim, true);
}

TEST_F(overlay, goes_while_starting)
{
	for (int round = 0; round < ROUNDS; round++) {
		add_overlay(&self->blob, variant->sim);
		usleep(round * round * 3000);
		ASSERT_EQ(0, file_write(CONTROL "remove", "1"));
	}
	come_and_go(_metadata, &self->blob, variant->sim, false);
}

/* Keeps the second CPU from all other tasks for a while. */
static pid_t start_hog(void)
{
	const struct sched_param priority = { .sched_priority = 1 };
	uint64_t end = sim_now() + STARVE_NS;
	pid_t hog = fork();

	if (hog)
		return hog;
	keep_to_cpu(1);
	if (sched_setscheduler(0, SCHED_FIFO, &priority))
		_exit(1);
	while (sim_now() < end)
		;
	_exit(0);
}

/* A probe left waiting for a worker would hold the node past the overlay's end. */
TEST_F(overlay, goes_while_workers_are_starved)
{
	pid_t hog;

	keep_to_cpu(0);
	ASSERT_EQ(0, file_write(WORKER_CPUS, "2"));
	hog = start_hog();
	sleep_ms(10);
	add_overlay(&self->blob, variant->sim);
	EXPECT_EQ(0, file_write(CONTROL "remove", "1"));
	EXPECT_EQ(SCHED_FIFO, sched_getscheduler(hog));
	kill(hog, SIGKILL);
	EXPECT_EQ(hog, waitpid(hog, NULL, 0));
	EXPECT_EQ(0, file_write(WORKER_CPUS, "3"));
}

TEST_HARNESS_MAIN
