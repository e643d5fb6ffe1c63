// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "ask.h"

static void stop(void)
{
	puts("\nStopped. Nothing was saved.");
	exit(EXIT_FAILURE);
}

void stop_if_interrupted(void)
{
	if (!pause_ms(0))
		stop();
}

char *ask_text(const char *question)
{
	static char line[256];
	size_t length = 0;
	unsigned char ch;

	printf("%s ", question);
	fflush(stdout);
	do {
		if (!pause_idle(true) || read(STDIN_FILENO, &ch, 1) != 1)
			stop();
		if (length < sizeof(line) - 1 && (length || !isspace(ch)))
			line[length++] = ch;
	} while (ch != '\n');
	while (length && isspace((unsigned char)line[length - 1]))
		length--;
	line[length] = '\0';
	return line;
}

bool ask_yes(const char *question, enum usual_answer usual)
{
	static const char *const hints[] = { "[y/N]", "[Y/n]", "[y/n]" };

	for (;;) {
		const char *answer = ask_text(format("%s %s", question, hints[usual]));

		if (!*answer && usual != MUST_SAY)
			return usual == USUALLY_YES;
		if (!strcasecmp(answer, "y") || !strcasecmp(answer, "yes"))
			return true;
		if (!strcasecmp(answer, "n") || !strcasecmp(answer, "no"))
			return false;
		puts("Please type y or n.");
	}
}

unsigned int ask_number(const char *question, unsigned int min, unsigned int max)
{
	for (;;) {
		char *answer = ask_text(question), *end;
		unsigned long number = strtoul(answer, &end, 10);

		if (isdigit((unsigned char)*answer) && !*end && number >= min && number <= max)
			return number;
		printf("Please type a number from %u to %u.\n", min, max);
	}
}

unsigned int ask_choice(const char *question, const char *const *choices)
{
	unsigned int count;

	for (count = 0; choices[count]; count++)
		printf("  %u) %s\n", count + 1, choices[count]);
	return ask_number(format("%s [1-%u]", question, count), 1, count) - 1;
}
