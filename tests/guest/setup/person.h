/* SPDX-License-Identifier: GPL-2.0-only */
/* Someone at a terminal, who knows no more of the module than the simulated glass shows. */
#ifndef TESTS_PERSON_H
#define TESTS_PERSON_H

#include <ctype.h>
#include <pty.h>

#include "../attach/attach.h"

#define CTRL_C		"\003"
#define MOST_QUESTIONS	40
#define SETUP_ON(sim)	"lcmctl setup --i2c " BUS(sim)
#define SAVED_SETTINGS	"grep -h '^[a-z]' /etc/lcm/*.conf | grep -v '^version\\|^i2c'"
#define LEFT_BEHIND	"ls /etc/lcm 2>&-;" CLAIMS

/**
 * struct person - and what has passed
 * @sim: the module in front of them
 * @address: which answer is their display, as "0x27"
 * @code_e0: what that code looks like in its ROM; an A00's by default
 * @script: parts of questions, each with its answer. Each pair is used once, and first.
 * @interrupts_at: the question, from 1, that gets Ctrl-C
 * @questions: how many were asked
 * @status: as from waitpid()
 * @seen: all that the terminal showed, without carriage returns
 */
struct person {
	const char *sim, *address, *code_e0, *script[24];
	int interrupts_at, questions, status;
	char seen[16384];
};

static const char *yes_if(bool so)
{
	return so ? "y" : "n";
}

static const char *digits(int number)
{
	static char text[16];

	sprintf(text, "%d", number);
	return text;
}

/* The last number, and one for each dot after it. */
static int last_number(const char *row)
{
	int number = 0;

	while (*row && !isalpha(*row))
		number = *row == '.' ? row++, number + 1 : strtol(row, (char **)&row, 10) ?: *row++;
	return number;
}

/* The number of the line of the menu in @text that has @part, or else of its last. */
static int choice_with(const char *text, const char *part)
{
	int number = 0;

	for (; (text = strstr(text, "\n  ")); text++) {
		const char *found = strstr(text, part);

		if (sscanf(text, " %d)", &number) == 1 && found && found < strchr(text + 1, '\n'))
			break;
	}
	return number;
}

static bool looks_as_drawn(const struct sim_state *state, const char *text)
{
	for (int row = 0; row < state->rows; row++) {
		const char *shown = state->glass[row];

		if (shown[0] != '<' || shown[state->cols - 1] != '>' || !strstr(text, shown))
			return false;
	}
	return true;
}

/* @text is all that has appeared since the last answer, and ends in @question. */
static const char *answer(struct person *person, const char *text, const char *question)
{
	struct sim_state state;

	for (const char **pair = person->script; pair[0]; pair += 2) {
		if (!pair[1] || !strstr(question, pair[0]))
			continue;
		question = pair[1];
		pair[1] = NULL;
		return question[0] == '#' ? digits(choice_with(text, question + 1)) : question;
	}
	if (strstr(question, "the one at"))
		return yes_if(!person->address || strstr(question, person->address));
	state = sim_state(person->sim);
	if (strstr(question, "light on?") || strstr(question, "on now?"))
		return yes_if(state.backlight);
	if (strstr(question, "Can you read it?"))
		return yes_if(!strncmp(state.glass[0], "...4...8", 8));
	if (strstr(question, "last number"))
		return digits(last_number(state.glass[0]));
	if (strstr(question, "How many rows"))
		return digits(state.rows);
	if (strstr(question, "letters follow"))
		return yes_if(strchr(state.glass[0], 'a'));
	if (strstr(question, "Which do you see?") && strchr(state.glass[0], 0xe0))
		return digits(choice_with(text, person->code_e0 ?: "α"));
	if (strstr(question, "look like that?"))
		return yes_if(looks_as_drawn(&state, text));
	return NULL;
}

static void print_seen(const struct person *person)
{
	for (const char *line = person->seen; *line; line += *line == '\n') {
		printf("# %.*s\n", (int)strcspn(line, "\n"), line);
		line += strcspn(line, "\n");
	}
}

/* Returns the exit status, or 128 and a signal. A question that nobody expects gets Ctrl-C. */
static int converse(struct person *person, const char *command)
{
	char *end = person->seen, *since = end, *line = end, ch;
	int terminal;
	pid_t child;

	fflush(stdout);
	child = forkpty(&terminal, NULL, NULL, NULL);
	if (child < 0)
		give_up("no pseudo-terminal");
	if (!child) {
		char exec[512];

		signal(SIGINT, SIG_DFL);
		snprintf(exec, sizeof(exec), "exec env %s", command);
		execl("/bin/sh", "sh", "-c", exec, NULL);
		_exit(127);
	}
	while (end < person->seen + sizeof(person->seen) - 1 && read(terminal, &ch, 1) == 1) {
		const char *reply;
		int unread = 0;

		if (ch != '\r')
			*end++ = ch;
		*end = '\0';
		line = ch == '\n' ? end : line;
		if (ch != ' ' || !strchr(line, '?') || ioctl(terminal, FIONREAD, &unread) || unread)
			continue;
		reply = answer(person, since, line);
		if (++person->questions == person->interrupts_at || !reply ||
		    person->questions > MOST_QUESTIONS)
			dprintf(terminal, CTRL_C);
		else
			dprintf(terminal, "%s\n", reply);
		since = end;
		line = end;
	}
	close(terminal);
	waitpid(child, &person->status, 0);
	return WIFEXITED(person->status) ? WEXITSTATUS(person->status) :
					   128 + WTERMSIG(person->status);
}

static inline bool ends_with(int status, struct person *person, const char *command)
{
	bool so = converse(person, command) == status;

	if (!so)
		print_seen(person);
	return so;
}

static inline bool saw(const struct person *person, const char *part)
{
	if (!strstr(person->seen, part))
		print_seen(person);
	return strstr(person->seen, part);
}

#define EXPECT_ENDS(status, person, command)	EXPECT_TRUE(ends_with(status, person, command))
#define EXPECT_SAW(person, part)		EXPECT_TRUE(saw(person, part))

#endif
