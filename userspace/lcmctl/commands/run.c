// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl run: another program, in a window. */
#include <stdlib.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "repeat.h"
#include "window.h"

/* Shell scripts use the descriptors below this one. */
#define FIRST_FREE_FD	10
#define MIN_EVERY_MS	100

static struct window_options where;
static const char *every_option;

static void export_number(const char *name, const char *prefix, unsigned int number)
{
	char *value = format("%s%u", prefix, number);

	if (setenv(name, value, true))
		err(EXIT_FAILURE, "%s", name);
	free(value);
}

/* Returns the descriptor that the program inherits. */
static int export_window(struct lcm *lcm)
{
	int fd = check(lcm, fcntl(lcm_fd(lcm), F_DUPFD, FIRST_FREE_FD));

	if (setenv("TERM", "lcm", true))
		err(EXIT_FAILURE, "TERM");
	export_number("LCM_DEVICE", "/dev/fd/", fd);
	export_number("LINES", "", lcm_get_info(lcm)->rows);
	export_number("COLUMNS", "", lcm_get_info(lcm)->cols);
	return fd;
}

static int run_run(int count, char **operands)
{
	unsigned int every_ms = parse_seconds("--every", every_option, MIN_EVERY_MS, 0);
	char own_name[16] = "";
	struct lcm *lcm;
	int fd;

	/* The driver lists a window under the name of the process that asks for it. */
	prctl(PR_GET_NAME, own_name);
	prctl(PR_SET_NAME, last_part(operands[0]));
	lcm = open_chosen_window(&where);
	prctl(PR_SET_NAME, own_name);

	fd = export_window(lcm);
	if (every_ms)
		return repeat_program(lcm, operands, every_ms);
	/* With no process in between, signals and the exit status need no passing on. */
	lcm_close(lcm);
	exec_program(operands, fd);
}

const struct command run_command = {
	.name = "run",
	.operands = "COMMAND [ARGUMENT...]",
	.summary = "run a program in a window of its own",
	.details = "The window is the program's standard output, and goes when it ends. TERM,\n"
		   "LINES, COLUMNS and LCM_DEVICE are set, so curses, lcmctl, liblcm and Python\n"
		   "draw there too. Signals go to the program, and the exit status is its own.\n"
		   "lcmctl's options end at COMMAND.\n\n"
		   "With --every, it runs at once and then in step with the clock, so 60 is on\n"
		   "the minute. When a run ends, what it printed replaces the window's text in\n"
		   "one go. A run that fails and prints nothing leaves the old text, and only a\n"
		   "status of 126 or 127 (no such command) ends the repeats.\n\n"
		   "  lcmctl run --row 0 --rows 1 --every 60 date +%R\n"
		   "  lcmctl run --row 1 journalctl -f -o cat\n"
		   "  lcmctl run --page 4 --every 600 --expire 1800 ./weather.sh",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.runs_program = true,
	.options = {
		TOP_OPTION(&where.row),
		LEFT_OPTION(&where.col),
		ROWS_OPTION(&where.rows),
		COLS_OPTION(&where.cols),
		LEVEL_OPTION(&where.level, "0"),
		PAGE_OPTION(&where.page),
		{ "expire", 'x', "SECONDS", &where.expire,
		  "vanish this long after the last output, ended or not" },
		{ "every", 'e', "SECONDS", &every_option, "run it again and again, until stopped" },
	},
	.run = run_run,
};
