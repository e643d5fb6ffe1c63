// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "repeat.h"

#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
/* time() lags by up to a tick, and a clock must not read the minute that has just ended. */
#define LATE_MS		20
/* Ends whatever sequence the last run left open, then plain text on a blank screen. */
#define FRESH_SCREEN	"\030\033[m\f"

struct repeater {
	struct lcm *lcm;
	char **words;
	int signals, timer;
	sigset_t usual_mask;
	/* The run under way, or 0; and the signal that is to be the end, or 0. */
	pid_t child;
	int stop_signal;
	/* Output that waits for its run to end; whether this run has any, and the last had. */
	char held[0x4000];
	size_t held_size;
	bool printed, printed_before;
};

static int must(int result, const char *what)
{
	if (result < 0)
		err(EXIT_FAILURE, "%s", what);
	return result;
}

void exec_program(char **words, int output)
{
	must(dup2(output, STDOUT_FILENO), "standard output");
	execvp(words[0], words);
	err(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", words[0]);
}

static void watch_signals(struct repeater *repeater)
{
	static const int numbers[] = {
		SIGCHLD, SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2
	};
	sigset_t set;

	signal(SIGCHLD, SIG_DFL);
	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		struct sigaction action;

		/* nohup and the shell's & ask for some to be ignored. */
		sigaction(numbers[i], NULL, &action);
		if (action.sa_handler != SIG_IGN)
			sigaddset(&set, numbers[i]);
	}
	sigprocmask(SIG_BLOCK, &set, &repeater->usual_mask);
	repeater->signals = must(signalfd(-1, &set, SFD_CLOEXEC), "signalfd");
}

static void take_signal(struct repeater *repeater)
{
	struct signalfd_siginfo info;
	int number;

	must(read(repeater->signals, &info, sizeof(info)), "signalfd");
	number = info.ssi_signo;
	if (number == SIGCHLD)
		return;
	/* The terminal's keys have reached the program already. */
	if (repeater->child && (info.ssi_code != SI_KERNEL || number == SIGHUP))
		kill(repeater->child, number);
	if (number != SIGUSR1 && number != SIGUSR2)
		repeater->stop_signal = number;
}

/* Waits for a signal, which it takes, or for @fd. Returns whether @fd can be read. */
static bool await(struct repeater *repeater, int fd)
{
	struct pollfd sources[] = { { repeater->signals, POLLIN, 0 }, { fd, POLLIN, 0 } };

	must(poll(sources, ARRAY_SIZE(sources), -1), "poll");
	if (sources[0].revents)
		take_signal(repeater);
	return sources[1].revents;
}

static void show_held(struct repeater *repeater)
{
	check(repeater->lcm, lcm_write(repeater->lcm, repeater->held, repeater->held_size));
	repeater->held_size = 0;
}

/* Returns what read() does. */
static ssize_t take_output(struct repeater *repeater, int fd)
{
	ssize_t count;

	if (repeater->held_size == sizeof(repeater->held))
		show_held(repeater);
	count = read(fd, repeater->held + repeater->held_size,
		     sizeof(repeater->held) - repeater->held_size);
	if (count > 0) {
		repeater->held_size += count;
		repeater->printed = true;
	}
	return count;
}

/* Returns the pipe that has its output. */
static int start_child(struct repeater *repeater)
{
	int ends[2];

	must(pipe2(ends, O_CLOEXEC), "pipe");
	repeater->child = must(fork(), "fork");
	if (!repeater->child) {
		/* It holds the window too, which must go if we are killed. */
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		sigprocmask(SIG_SETMASK, &repeater->usual_mask, NULL);
		exec_program(repeater->words, ends[1]);
	}
	close(ends[1]);
	must(fcntl(ends[0], F_SETFL, O_NONBLOCK), "pipe");
	return ends[0];
}

/* Returns the status that waitpid() gives. */
static int run_once(struct repeater *repeater)
{
	int output = start_child(repeater), source = output, status;

	repeater->held_size = sprintf(repeater->held, FRESH_SCREEN);
	repeater->printed = false;
	while (!must(waitpid(repeater->child, &status, WNOHANG), "waitpid"))
		if (await(repeater, source) && !take_output(repeater, source))
			source = -1;
	repeater->child = 0;

	/* No more than the pipe holds: something that it started may write for ever. */
	for (ssize_t left = fcntl(output, F_GETPIPE_SZ), count = 1; left > 0 && count > 0;
	     left -= count)
		count = take_output(repeater, output);
	close(output);

	/* A program that never prints may have drawn through LCM_DEVICE. */
	if (repeater->printed || (repeater->printed_before && !status)) {
		show_held(repeater);
		repeater->printed_before = repeater->printed;
	}
	return status;
}

/* A board with no battery sets its clock after it has started, which ends the wait too. */
static void await_next_turn(struct repeater *repeater, unsigned int every_ms)
{
	struct itimerspec due = {};
	struct timespec now;
	uint64_t ms;

	clock_gettime(CLOCK_REALTIME, &now);
	ms = now.tv_sec * 1000ULL + now.tv_nsec / 1000000;
	ms += every_ms - ms % every_ms + LATE_MS;
	due.it_value.tv_sec = ms / 1000;
	due.it_value.tv_nsec = ms % 1000 * 1000000;
	/* This fails, and still sets the timer, if the clock was set since the last time. */
	if (timerfd_settime(repeater->timer, TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET,
			    &due, NULL) && errno != ECANCELED)
		err(EXIT_FAILURE, "timerfd");
	while (!repeater->stop_signal && !await(repeater, repeater->timer))
		continue;
}

static int die_of(const struct repeater *repeater, int number)
{
	sigprocmask(SIG_SETMASK, &repeater->usual_mask, NULL);
	raise(number);
	return 128 + number;
}

static bool could_not_start(int status)
{
	return WIFEXITED(status) &&
	       (WEXITSTATUS(status) == EXIT_CANNOT_RUN || WEXITSTATUS(status) == EXIT_NOT_FOUND);
}

int repeat_program(struct lcm *lcm, char **words, unsigned int every_ms)
{
	struct repeater repeater = { .lcm = lcm, .words = words };

	watch_signals(&repeater);
	repeater.timer = must(timerfd_create(CLOCK_REALTIME, TFD_CLOEXEC), "timerfd");
	while (!repeater.stop_signal) {
		int status = run_once(&repeater);

		if (repeater.stop_signal || could_not_start(status))
			return WIFEXITED(status) ? WEXITSTATUS(status) :
						   die_of(&repeater, WTERMSIG(status));
		/* If the display has gone, say so even though nothing was printed. */
		check(lcm, lcm_get_shift(lcm));
		await_next_turn(&repeater, every_ms);
	}
	return die_of(&repeater, repeater.stop_signal);
}
