// SPDX-License-Identifier: GPL-2.0-only
/* Programs that write at the same time, die in the middle of a sequence, or never stop. */
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "runners.h"

#define WRITERS		16
#define FIELDS_IN_ROW	(WRITERS / ROWS)
#define FIELD		(COLS / FIELDS_IN_ROW)
#define WRITES		20
#define FLOOD_BYTES	(512 * 1024)
#define HUGE_WRITE	(256 * 1024 * 1024)

static void wait_for_text(const char *sim, const char *text)
{
	while (strcmp(sim_text(sim), text))
		sleep_ms(5);
}

static pthread_barrier_t all_ready;
static atomic_int writers_done;

/* Each write but the first ends a sequence that the one before began. */
static void *fill_field(void *data)
{
	int writer = (intptr_t)data, fd = must_open("/dev/lcm0", O_WRONLY);
	char field[FIELD + 1] = "", text[32];

	pthread_barrier_wait(&all_ready);
	errno = -put(fd, "\033[");
	for (int i = 1; i <= WRITES && !errno; i++) {
		memset(field, ((WRITES - i) % 2 ? 'a' : 'A') + writer, FIELD);
		snprintf(text, sizeof(text), "%d;%dH%s\033[", writer / FIELDS_IN_ROW + 1,
			 writer % FIELDS_IN_ROW * FIELD + 1, field);
		usleep(100);
		errno = -put(fd, text);
	}
	if (errno)
		give_up("writer %d cannot write", writer);
	close(fd);
	writers_done++;
	return NULL;
}

/* Every field is blank, or all its writer's letter in one case. */
static bool fields_are_whole(const char *screen)
{
	for (int writer = 0; writer < WRITERS; writer++) {
		const char *field = screen + writer * FIELD + writer / FIELDS_IN_ROW;

		if (memcmp(field, field + 1, FIELD - 1) ||
		    (*field != ' ' && *field != 'a' + writer && *field != 'A' + writer))
			return false;
	}
	return true;
}

TEST_F(runner, sixteen_writers_never_mix)
{
	const char *last = "AAAAABBBBBCCCCCDDDDD\nEEEEEFFFFFGGGGGHHHHH\n"
			   "IIIIIJJJJJKKKKKLLLLL\nMMMMMNNNNNOOOOOPPPPP";
	pthread_t threads[WRITERS];

	pthread_barrier_init(&all_ready, NULL, WRITERS);
	for (intptr_t i = 0; i < WRITERS; i++)
		ASSERT_EQ(0, pthread_create(&threads[i], NULL, fill_field, (void *)i));
	while (writers_done < WRITERS) {
		const char *screen = display_read(self->display);

		ASSERT_TRUE(fields_are_whole(screen))
			TH_LOG("%s", screen);
		usleep(500);
	}
	for (int i = 0; i < WRITERS; i++)
		pthread_join(threads[i], NULL);
	EXPECT_STREQ(last, display_glass(self->display));
}

static pid_t keep_writing_row(int row, const char *alphabet)
{
	char text[COLS + 8];
	pid_t child = spawn();
	int fd, length;

	if (child)
		return child;
	fd = must_open("/dev/lcm0", O_WRONLY);
	length = sprintf(text, "\033[%dH", row + 1);
	for (;;) {
		for (int col = 0; col < COLS; col++)
			text[length + col] = alphabet[rand() % strlen(alphabet)];
		if (write(fd, text, length + COLS) < 0)
			_exit(1);
		usleep(rand() % 2000);
	}
}

TEST_F(runner, two_processes_keep_to_their_rows)
{
	static const char *const alphabets[] = { "abcdefghij", "0123456789" };
	static struct sim_trace_entry trace[SIM_TRACE_SIZE];
	pid_t upper = keep_writing_row(0, alphabets[0]), lower = keep_writing_row(1, alphabets[1]);
	int address = 0, written[2] = {};
	size_t count;

	/* In real time, one child may do all of that before the other has begun. */
	while (sim_counter(variant->sim, "ddram_writes") < 6 * COLS ||
	       !*sim_row(variant->sim, 0) || !*sim_row(variant->sim, 1))
		sleep_ms(5);
	EXPECT_EQ(-SIGKILL, reap(upper, SIGKILL));
	EXPECT_EQ(-SIGKILL, reap(lower, SIGKILL));
	display_glass(self->display);

	/* Not even for a moment did the glass show a character on the wrong row. */
	count = sim_trace(variant->sim, trace, SIM_TRACE_SIZE);
	ASSERT_LT(count, SIM_TRACE_SIZE);
	for (struct sim_trace_entry *entry = trace; entry < trace + count; entry++) {
		int row = address / 0x40;

		if (!entry->rs && !entry->read && entry->byte & 0x80)
			address = entry->byte & 0x7f;
		if (!entry->rs)
			continue;
		ASSERT_LT(address++ % 0x40, COLS);
		ASSERT_NE(NULL, strchr(alphabets[row], entry->byte));
		written[row]++;
	}
	EXPECT_GE(written[0], COLS);
	EXPECT_GE(written[1], COLS);
}

static int die_after(const char *path, const char *text)
{
	pid_t child = spawn();

	if (!child) {
		if (!put(must_open(path, O_WRONLY), text))
			raise(SIGKILL);
		_exit(1);
	}
	return reap(child, 0);
}

TEST_F(runner, killed_writers_leave_no_half_sequence)
{
	/* Each would swallow or change some of the text that the test writes next. */
	static const char *const halves[] = {
		"\033", "\033[", "\033[2;", "\033[=0;1;2", "\033]0;title", "\033P", "\033%@",
	};
	int lcd;

	for (int i = 0; i < ARRAY_SIZE(halves); i++) {
		int fd;

		display_write(self->display, "\f");
		ASSERT_EQ(-SIGKILL, die_after("/dev/lcm0", halves[i]));
		fd = must_open("/dev/lcm0", O_WRONLY);
		EXPECT_EQ(0, put(fd, "5p°"));
		close(fd);
		EXPECT_STREQ("5p\xdf ok", display_show(self->display, " ok"));
	}

	ASSERT_EQ(-SIGKILL, die_after("/dev/lcd", "\033[LG0"));
	lcd = must_open("/dev/lcd", O_WRONLY);
	EXPECT_EQ(0, put(lcd, "1f;"));
	close(lcd);
	EXPECT_STREQ("1f;", display_glass(self->display));
}

static char worker_cpus[64];

/*
 * Makes the flood, the runner and the test compete for one CPU. It is also what
 * keeps these tests short: in virtual time, a CPU that never idles all but stops the other.
 * CPUs that run in parallel are left free, to race.
 */
static void share_one_cpu(void)
{
	snprintf(worker_cpus, sizeof(worker_cpus), "%s", file_read(WORKER_CPUS));
	if (getenv("IN_PARALLEL"))
		return;
	keep_to_cpu(0);
	if (file_write(WORKER_CPUS, "1"))
		give_up("cannot keep to one CPU");
}

static void free_the_workers(void)
{
	if (file_write(WORKER_CPUS, worker_cpus))
		give_up("cannot restore %s", WORKER_CPUS);
}

/* Scrolls lines of random letters past, as fast as the driver takes them. */
static pid_t flood(atomic_long *bytes)
{
	static char text[2 * 4096];
	pid_t child = spawn();
	int fd;

	if (child)
		return child;
	fd = must_open("/dev/lcm0", O_WRONLY);
	for (int i = 0; i < sizeof(text); i++)
		text[i] = i % 16 == 15 ? '\n' : 'a' + rand() % 26;
	while (write(fd, text + rand() % 256 * 16, 4096) == 4096)
		*bytes += 4096;
	_exit(1);
}

/* KASAN holds on to freed buffers until their cache is shrunk, and the flood must wait for that. */
static long kernel_memory(pid_t flooder)
{
	static const char field[] = "SUnreclaim:";
	long kilobytes;

	kill(flooder, SIGSTOP);
	waitpid(flooder, NULL, WUNTRACED);
	file_write("/sys/kernel/slab/kmalloc-4k/shrink", "1");
	kilobytes = atol(strstr(file_read("/proc/meminfo"), field) + strlen(field));
	kill(flooder, SIGCONT);
	return 1024 * kilobytes;
}

static void wait_for_flood(atomic_long *bytes, long more)
{
	long goal = *bytes + more;

	while (*bytes < goal)
		sleep_ms(1);
}

/* Two writes may leave the same text, but not this many in a row. */
static bool row_changes(struct display *display, int row, atomic_long *bytes)
{
	char before[COLS + 1];

	snprintf(before, sizeof(before), "%s", sim_row(display->sim, row));
	for (int try = 0; try < 5; try++) {
		wait_for_flood(bytes, 1);
		display_glass(display);
		if (strcmp(before, sim_row(display->sim, row)))
			return true;
	}
	return false;
}

TEST_F(runner, flood_starves_nothing_and_queues_nothing)
{
	atomic_long *bytes = mmap(NULL, sizeof(*bytes), PROT_READ | PROT_WRITE,
				  MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	long memory;
	pid_t child;

	share_one_cpu();
	child = flood(bytes);
	wait_for_flood(bytes, 1);
	memory = kernel_memory(child);
	wait_for_flood(bytes, FLOOD_BYTES);
	EXPECT_LT(kernel_memory(child) - memory, FLOOD_BYTES / 4);

	for (int row = 0; row < ROWS; row++)
		EXPECT_TRUE(row_changes(self->display, row, bytes));

	EXPECT_EQ(-SIGINT, reap(child, SIGINT));
	EXPECT_STREQ("calm", display_show(self->display, "\fcalm"));
	free_the_workers();
}

TEST_F(runner, ctrl_c_stops_yes)
{
	pid_t child;

	share_one_cpu();
	child = spawn();
	if (!child) {
		dup2(must_open("/dev/lcm0", O_WRONLY), STDOUT_FILENO);
		execlp("yes", "yes", NULL);
		_exit(1);
	}
	wait_for_text(variant->sim, "y\ny\ny\ny");
	EXPECT_EQ(0, fsync(self->display->fd));
	EXPECT_EQ(-SIGINT, reap(child, SIGINT));
	EXPECT_STREQ("calm", display_show(self->display, "\fcalm"));
	free_the_workers();
}

static void interrupted(int signal)
{
}

TEST_F(runner, ctrl_c_cuts_a_huge_write_short)
{
	pid_t child;

	share_one_cpu();
	child = spawn();
	if (!child) {
		/* The rest is NULs, which print nothing and take no memory. */
		char *text = mmap(NULL, HUGE_WRITE, PROT_READ | PROT_WRITE,
				  MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
		ssize_t written;

		memcpy(text, "begun", 5);
		memcpy(text + HUGE_WRITE - 5, "ended", 5);
		signal(SIGINT, interrupted);
		written = write(self->display->fd, text, HUGE_WRITE);
		_exit(written <= 0 || written == HUGE_WRITE);
	}
	wait_for_text(variant->sim, "begun");
	EXPECT_EQ(0, reap(child, SIGINT));
	EXPECT_STREQ("begun", display_glass(self->display));
	free_the_workers();
}

TEST_HARNESS_MAIN
