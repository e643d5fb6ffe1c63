// SPDX-License-Identifier: GPL-2.0-only
/* A command's options, operands and help. */
#include <ctype.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "lcmctl.h"

/* What getopt_long() returns for an operand, and for the first option with no letter. */
#define OPERAND		1
#define NO_LETTER	256

#define HELP_COLUMN	25

const char *device_option;
static const char *help_option;

static const struct command_option common_options[] = {
	{ "device", 'd', "DISPLAY", &device_option, "0, lcm0 or a path" },
	{ "help", 'h', NULL, &help_option, "show this help" },
};

struct parser {
	struct command_option options[MAX_OPTIONS + ARRAY_SIZE(common_options)];
	struct option longs[MAX_OPTIONS + ARRAY_SIZE(common_options) + 1];
	char letters[2 * (MAX_OPTIONS + ARRAY_SIZE(common_options)) + 64];
	unsigned int count;
};

static void add_option(struct parser *parser, const struct command_option *option)
{
	char *end = strchr(parser->letters, '\0');

	parser->longs[parser->count] = (struct option){
		.name = option->name,
		.has_arg = option->argument ? required_argument : no_argument,
		.val = option->letter ?: NO_LETTER + (int)parser->count,
	};
	parser->options[parser->count++] = *option;
	if (option->letter)
		sprintf(end, "%c%s", option->letter, option->argument ? ":" : "");
}

static void print_help(const struct command *command, const struct parser *parser)
{
	printf("Usage: lcmctl %s [OPTION...]%s%s\n%c%s.\n", command->name,
	       command->operands ? " " : "", command->operands ?: "",
	       toupper(command->summary[0]), command->summary + 1);
	if (command->details)
		printf("\n%s\n", command->details);
	puts("\nOptions:");
	for (unsigned int i = 0; i < parser->count; i++) {
		const struct command_option *option = &parser->options[i];
		int used = option->letter ? printf("  -%c,", option->letter) : printf("     ");

		used += printf(" --%s %s", option->name, option->argument ?: "");
		if (used > HELP_COLUMN) {
			putchar('\n');
			used = 0;
		}
		printf("%*s %s\n", HELP_COLUMN - used, "", option->help);
	}
}

static bool store_option(const struct parser *parser, int key)
{
	for (unsigned int i = 0; i < parser->count; i++) {
		if (parser->longs[i].val == key) {
			*parser->options[i].value = optarg ?: "";
			return true;
		}
	}
	return false;
}

int run_command(const struct command *command, int argc, char **argv)
{
	/* Each digit is an option that takes the rest of its word, so "-5°C" is an operand. */
	struct parser parser = { .letters = "-0::1::2::3::4::5::6::7::8::9::" };
	static char name[32];
	/* Operands move down over the words that getopt_long() has finished with. */
	char **operands = argv + 1;
	int count = 0, key;

	for (unsigned int i = 0; i < MAX_OPTIONS && command->options[i].name; i++)
		add_option(&parser, &command->options[i]);
	for (size_t i = 0; i < ARRAY_SIZE(common_options); i++)
		add_option(&parser, &common_options[i]);

	snprintf(name, sizeof(name), "lcmctl %s", command->name);
	argv[0] = name;
	optind = 0;
	while ((key = getopt_long(argc, argv, parser.letters, parser.longs, NULL)) != -1) {
		if (key == OPERAND || (key >= '0' && key <= '9'))
			operands[count++] = argv[optind - 1];
		else if (!store_option(&parser, key))
			errx(EXIT_USAGE, "see '%s --help'", name);
	}
	while (optind < argc)
		operands[count++] = argv[optind++];

	if (help_option) {
		print_help(command, &parser);
		return EXIT_SUCCESS;
	}
	if (count < command->min_operands)
		errx(EXIT_USAGE, "%s needs %s", command->name, command->operands);
	if (command->max_operands != ANY_NUMBER && count > command->max_operands)
		errx(EXIT_USAGE, "unexpected '%s'; see '%s --help'",
		     operands[command->max_operands], name);
	return command->run(count, operands);
}

unsigned int parse_number(const char *what, const char *text, unsigned int min,
			  unsigned int max, unsigned int fallback)
{
	unsigned long long value;
	char *end;

	if (!text)
		return fallback;

	value = strtoull(text, &end, 10);
	if (!isdigit((unsigned char)*text) || *end || value < min || value > max)
		errx(EXIT_USAGE, "%s must be a whole number from %u to %u, not '%s'",
		     what, min, max, text);
	return value;
}

unsigned int parse_choice(const char *what, const char *text, const char *const *choices,
			  unsigned int fallback)
{
	char list[160] = "";

	if (!text)
		return fallback;

	for (unsigned int i = 0; choices[i]; i++) {
		size_t used = strlen(list);

		if (!strcasecmp(text, choices[i]))
			return i;
		snprintf(list + used, sizeof(list) - used, "%s%s",
			 !i ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
	}
	errx(EXIT_USAGE, "%s must be %s, not '%s'", what, list, text);
}
