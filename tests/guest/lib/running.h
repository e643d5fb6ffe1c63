/* SPDX-License-Identifier: GPL-2.0-only */
/* An lcmctl that keeps running while a suite watches the glass. */
#ifndef TESTS_RUNNING_H
#define TESTS_RUNNING_H

#include <signal.h>

#include "tools.h"

/* What the glass shows once that is @text, or else after ten seconds. */
static inline const char *await(const char *sim, const char *text)
{
	for (int i = 0; i < 1000 && strcmp(sim_text(sim), text); i++)
		sleep_ms(10);
	return sim_text(sim);
}

#define EXPECT_SHOWS(sim, text)					\
	do {							\
		const char *wanted = text;			\
								\
		EXPECT_STREQ(wanted, await(sim, wanted));	\
	} while (0)

/* *@input is its standard input. */
static inline pid_t start(const char *arguments, int *input)
{
	char command[256];
	int ends[2];
	pid_t child;

	snprintf(command, sizeof(command), "exec lcmctl %s >/dev/null", arguments);
	if (pipe2(ends, O_CLOEXEC))
		give_up("no pipe");
	child = fork();
	if (!child) {
		dup2(ends[0], STDIN_FILENO);
		signal(SIGINT, SIG_DFL);
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	close(ends[0]);
	*input = ends[1];
	return child;
}

/* Sends @number unless it is 0. Returns the exit status, or minus the signal that killed it. */
static inline int stop(pid_t child, int input, int number)
{
	int status;

	kill(child, number);
	close(input);
	waitpid(child, &status, 0);
	return WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
}

/* How long the glass goes on showing what it shows now, up to @limit_ms. */
static inline int stays_for_ms(const char *sim, int limit_ms)
{
	char text[SIM_MAX_ROWS * (SIM_MAX_COLS + 1)];
	uint64_t since = sim_now();
	int ms = 0;

	snprintf(text, sizeof(text), "%s", sim_text(sim));
	for (; ms < limit_ms && !strcmp(text, sim_text(sim)); ms = (sim_now() - since) / 1000000)
		sleep_ms(10);
	return ms < limit_ms ? ms : limit_ms;
}

/* Starting a program takes time, and so does looking. */
#define EXPECT_STAYS(sim, ms)						\
	do {								\
		int due = ms, stayed = stays_for_ms(sim, due + 300);	\
									\
		EXPECT_GT(stayed, due - 200);				\
		EXPECT_LT(stayed, due + 200);				\
	} while (0)

#endif
