// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "attach.h"
#include "commands/text-file.h"
#include "controllers.h"
#include "layouts.h"
#include "options.h"

const char *display_options[SETTINGS], *file_option;
struct choices choices;

/* Before main(), as the commands' tables point here. */
static void __attribute__((__constructor__)) list_choices(void)
{
	static const char none[] = "|none";

	join_names(choices.backpack, sizeof(choices.backpack) - strlen(none),
		   backpack_names(), "|");
	strcat(choices.backpack, none);
	join_names(choices.layout, sizeof(choices.layout), layout_names(), "|");
	join_names(choices.controller, sizeof(choices.controller), controller_names(), "|");
	join_names(choices.rom, sizeof(choices.rom), rom_names(), "|");
	join_names(choices.light_chips, sizeof(choices.light_chips), light_chip_names(), ", ");
}

void gather_spec(struct display_spec *spec, struct settings *settings, int count, char **operands)
{
	*settings = (struct settings){};
	if (file_option && !parse_settings_file(settings, file_option, read_text_file(file_option)))
		errx(EXIT_FAILURE, "%s", settings->error);
	for (int id = 0; id < SETTINGS; id++) {
		if (display_options[id]) {
			settings->values[id] = display_options[id];
			settings->lines[id] = 0;
		}
	}
	for (int i = 0; i < count; i++)
		if (!parse_setting_operand(settings, operands[i]))
			errx(EXIT_USAGE, "%s", settings->error);
	if (!make_spec(spec, settings))
		errx(file_option ? EXIT_FAILURE : EXIT_USAGE, "%s", settings->error);
}

unsigned int parse_display(const char *text)
{
	if (!text)
		return ANY_DISPLAY;
	text += strncmp(text, "/dev/", 5) ? 0 : 5;
	text += strncmp(text, "lcm", 3) ? 0 : 3;
	return parse_number("a display's number", text, 0, MAX_DISPLAY, 0);
}

static void put_word(enum setting_id id, const char *value, FILE *file)
{
	const char *quote = is_plain(value) ? "" : "'";

	for (const struct command_option *option = attach_command.options; option->name; option++) {
		if (option->value != &display_options[id] || *quote ||
		    (!option->argument && strcmp(value, "yes")))
			continue;
		fprintf(file, " --%s", option->name);
		if (option->argument)
			fprintf(file, " %s", value);
		return;
	}
	/* Unlike an option, an operand may have backslash sequences. */
	fprintf(file, " %s=%s", setting_table[id].name, quote);
	put_escaped(value, "'", file);
	fputs(quote, file);
}

void put_spec_command(const struct display_spec *spec, FILE *file)
{
	fputs("lcmctl attach", file);
	spell_wiring(spec, put_word, file);
	for (int id = FIRST_PROPERTY; id < SETTINGS; id++)
		if (spec->given[id])
			put_word(id, spec->values[id], file);
}
