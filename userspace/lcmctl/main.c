// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl: choose the command. */
#include <getopt.h>
#include <stdlib.h>
#include <string.h>

#include "lcmctl.h"

static const struct command *const commands[] = {
	&setup_command, &list_command, &print_command, &clear_command, &cursor_command,
	&display_command, &backlight_command, &contrast_command, &glyph_command,
	&bar_command, &big_command, &marquee_command, &status_command,
	&notify_command, &run_command, &sleep_command,
	&show_command, &watch_command, &png_command, &attach_command, &detach_command,
	&overlay_command, &doctor_command,
};

static void print_help(FILE *file)
{
	fputs("Usage: lcmctl [-d DISPLAY] COMMAND [OPTION...] [OPERAND...]\n"
	      "Control HD44780-class character displays.\n\nCommands:\n", file);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(file, "  %-11s%s\n", commands[i]->name, commands[i]->summary);
	fputs("\nOptions:\n"
	      "  -d, --device DISPLAY  0, lcm0 or a path (default: $LCM_DEVICE, or the first)\n"
	      "  -h, --help            show this help; after a command, that command's\n"
	      "  -V, --version         show the version\n", file);
}

static int dispatch(int argc, char **argv)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{}
	};
	int letter;

	while ((letter = getopt_long(argc, argv, "+d:hV", options, NULL)) != -1) {
		switch (letter) {
		case 'd':
			device_option = optarg;
			break;
		case 'h':
			print_help(stdout);
			return EXIT_SUCCESS;
		case 'V':
			puts("lcmctl " LCM_VERSION);
			return EXIT_SUCCESS;
		default:
			errx(EXIT_USAGE, "see 'lcmctl --help'");
		}
	}
	if (optind == argc) {
		print_help(stderr);
		return EXIT_USAGE;
	}

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[optind], commands[i]->name))
			return start_command(commands[i], argc - optind, argv + optind);
	errx(EXIT_USAGE, "'%s' is not a command; see 'lcmctl --help'", argv[optind]);
}

int main(int argc, char **argv)
{
	int status = dispatch(argc, argv);

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_FAILURE, "standard output");
	return status;
}
