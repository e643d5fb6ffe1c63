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
#define DAY_MS		86400000

const char *device_option;
static const char *help_option;

static const struct command_option common_options[] = {
	{ "device", 'd', "DISPLAY", &device_option, "0, lcm0 or a path" },
	{ "help", 'h', NULL, &help_option, "show this help" },
};

#define ALL_OPTIONS	(MAX_OPTIONS + ARRAY_SIZE(common_options))
#define MAX_NAME	24

struct parser {
	struct command_option options[ALL_OPTIONS];
	unsigned int count;
	/* Each name and its abbreviations. */
	struct option longs[ALL_OPTIONS * MAX_NAME + 1];
	char names[ALL_OPTIONS * MAX_NAME][MAX_NAME + 1];
	unsigned int long_count;
	char letters[2 * ALL_OPTIONS + 64];
};

static int key_of(const struct parser *parser, unsigned int index)
{
	return parser->options[index].letter ?: NO_LETTER + (int)index;
}

static void add_option(struct parser *parser, const struct command_option *option)
{
	parser->options[parser->count++] = *option;
	if (option->letter)
		sprintf(strchr(parser->letters, '\0'), "%c%s", option->letter,
			option->argument ? ":" : "");
}

static void add_name(struct parser *parser, unsigned int index, int length)
{
	const struct command_option *option = &parser->options[index];
	char *name = parser->names[parser->long_count];

	snprintf(name, MAX_NAME + 1, "%.*s", length, option->name);
	parser->longs[parser->long_count++] = (struct option){
		.name = name,
		.has_arg = option->argument ? required_argument : no_argument,
		.val = key_of(parser, index),
	};
}

/*
 * getopt_long() takes the first exact match. Left to itself, it would let a new option
 * such as --wrap make a script's --w ambiguous.
 */
static void add_names(struct parser *parser)
{
	for (unsigned int i = 0; i < parser->count; i++)
		add_name(parser, i, MAX_NAME);
	for (unsigned int i = 0; i < parser->count; i++)
		for (int length = 1; length < MAX_NAME && parser->options[i].name[length]; length++)
			add_name(parser, i, length);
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

/* A list may have a blank after each comma. */
static void gather_list(const struct command_option *option, char **argv)
{
	if (!option->argument || !strchr(option->argument, ','))
		return;
	while (**option->value && strchr(*option->value, '\0')[-1] == ',' &&
	       argv[optind] && argv[optind][0] != '-')
		*option->value = format("%s%s", *option->value, argv[optind++]);
}

static bool store_option(const struct parser *parser, int key, char **argv)
{
	for (unsigned int i = 0; i < parser->count; i++) {
		if (key_of(parser, i) == key) {
			*parser->options[i].value = optarg ?: "";
			gather_list(&parser->options[i], argv);
			return true;
		}
	}
	return false;
}

int start_command(const struct command *command, int argc, char **argv)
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
	add_names(&parser);

	snprintf(name, sizeof(name), "lcmctl %s", command->name);
	argv[0] = name;
	optind = 0;
	while ((key = getopt_long(argc, argv, parser.letters, parser.longs, NULL)) != -1) {
		if (key == OPERAND || (key >= '0' && key <= '9'))
			operands[count++] = argv[optind - 1];
		else if (!store_option(&parser, key, argv))
			errx(EXIT_USAGE, "see '%s --help'", name);
		if (count && command->runs_program)
			break;
	}
	while (optind < argc)
		operands[count++] = argv[optind++];
	operands[count] = NULL;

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

unsigned int parse_seconds(const char *what, const char *text, unsigned int min_ms,
			   unsigned int fallback)
{
	double ms;
	char *end;

	if (!text)
		return fallback;

	ms = strtod(text, &end) * 1000 + 0.5;
	if (*end || text[strspn(text, "0123456789.")] || ms < min_ms || ms >= DAY_MS + 1)
		errx(EXIT_USAGE, "%s must be a number of seconds from %g to %u, not '%s'",
		     what, min_ms / 1000.0, DAY_MS / 1000, text);
	return ms;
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
