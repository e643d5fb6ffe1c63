// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl overlay. Everything is checked before anything is printed. */
#include <stdlib.h>
#include <string.h>

#include "attach/attach.h"
#include "attach/options.h"
#include "controllers.h"
#include "overlay.h"

/* Not "lcm": that is the shipped overlay, which an upgrade replaces. */
#define FILE_NAME	"my-display"

static const char *number_option;

static void print_pins(const struct signal *signal, enum setting_id id)
{
	printf("\t\t%s = <", setting_table[id].property);
	for (const struct pin *pin = signal->pins; pin < pins_end(signal); pin++)
		printf("%s%u", pin > signal->pins ? " " : "", pin->line);
	if (signal->none)
		printf("%u", NO_PIN);
	puts(">;");
	if (id == SET_BACKLIGHT && signal->count)
		printf("\t\t%s = <%d>;\n", setting_table[SET_ACTIVE_LOW].property,
		       signal->pins[0].active_low);
}

static void print_gpios(const struct signal *signal, enum setting_id id)
{
	printf("\t\t%s-gpios = ", setting_table[id].name);
	for (unsigned int i = 0; i < signal->count; i++) {
		const struct pin *pin = &signal->pins[i];

		printf("%s<&%s ", i ? "\t\t\t" : "", pin->chip);
		if (pin->has_bank)
			printf("%u ", pin->bank);
		printf("%u %d>%c", pin->line, pin->active_low, i + 1 < signal->count ? ',' : ';');
		if (id == SET_DATA)
			printf("\t/* DB%u */", 8 - signal->count + i);
		putchar('\n');
	}
}

static void print_string(const char *text)
{
	putchar('"');
	for (const unsigned char *ch = (const void *)text; *ch; ch++)
		printf(*ch < ' ' || *ch > '~' || *ch == '"' || *ch == '\\' ? "\\x%02x" : "%c", *ch);
	putchar('"');
}

static void print_property(const struct display_spec *spec, enum setting_id id)
{
	const char *name = setting_table[id].property, *value = spec->values[id];

	switch (setting_table[id].kind) {
	case KIND_FLAG:
		if (id == SET_ACTIVE_LOW)
			printf("\t\t%s = <%d>;\n", name, is_on(spec, id));
		else if (is_on(spec, id))
			printf("\t\t%s;\n%s", name,
			       id == SET_SPARE_PINS ? "\t\t#gpio-cells = <2>;\n" : "");
		break;
	case KIND_NAME:
		printf("\t\t%s = <&%s>;\n", name, value + (*value == '&'));
		break;
	case KIND_NUMBERS:
	case KIND_ADDRESS:
		printf("\t\t%s = <", name);
		for (; *value; value++)
			putchar(*value == ',' ? ' ' : *value);
		puts(">;");
		break;
	default:
		printf("\t\t%s = ", name);
		print_string(value);
		puts(";");
	}
}

static void print_display(const struct display_spec *spec, const char *node)
{
	bool backpack = spec->given[SET_BACKPACK], named = spec->given[SET_CONTROLLER];

	printf("\t%s {\n\t\tcompatible = ", node);
	if (backpack)
		printf("\"lcm,%s-backpack\"%s", spec->values[SET_BACKPACK], named ? ", " : "");
	if (!backpack || named)
		printf("\"%s\"", controller_compatible(controller_of_spec(spec)));
	printf(";\n\t\tlcm,rows = <%u>;\n\t\tlcm,cols = <%u>;\n", spec->rows, spec->cols);
	if (spec->address)
		printf("\t\treg = <0x%02x>;\n", spec->address);
	else if (!spec->given[SET_BUS_WIDTH])
		printf("\t\tbus-width = <%u>;\n", spec->signals[SET_DATA].count);

	for (int id = 0; id < SIGNALS; id++) {
		if (spec->signals[id].on_backpack || spec->signals[id].none)
			print_pins(&spec->signals[id], id);
		else if (spec->signals[id].count)
			print_gpios(&spec->signals[id], id);
	}
	for (int id = FIRST_PROPERTY; id < SETTINGS; id++)
		if (spec->given[id])
			print_property(spec, id);
	puts("\t};");
}

static void print_overlay(const struct display_spec *spec, unsigned int number)
{
	const char *bus = spec->address ? spec->adapter : "/";
	bool numbered = number != ANY_DISPLAY;
	const char *node = spec->address ? format("display@%x", spec->address) :
			   numbered ? format("lcm-display-%u", number) : "lcm-display";

	/* dtc looks for an alias's node in the overlay, where it has another path. */
	printf("// Compile with: dtc -@%s -I dts -O dtb -o " FILE_NAME ".dtbo " FILE_NAME ".dts\n",
	       numbered ? " -Wno-alias_paths" : "");
	puts("/dts-v1/;\n/plugin/;\n");
	if (numbered)
		printf("&{/} {\n\taliases {\n\t\tlcm%u = \"%s/%s\";\n\t};\n};\n\n", number,
		       spec->address ? bus : "", node);
	printf(*bus == '/' ? "&{%s} {\n" : "&%s {\n", bus);
	if (spec->address)
		puts("\t#address-cells = <1>;\n\t#size-cells = <0>;\n\tstatus = \"okay\";\n");
	print_display(spec, node);
	puts("};");
}

static int run_overlay(int count, char **operands)
{
	unsigned int number = parse_display(number_option);
	static struct display_spec spec;
	struct settings settings;

	gather_spec(&spec, &settings, count, operands);
	label_hardware(&spec);
	refuse_impossible(&spec);
	for (int id = FIRST_PROPERTY; id < SETTINGS; id++)
		if (spec.given[id] && setting_table[id].kind == KIND_NAME)
			parse_label(spec.values[id], "a label in a device tree");
	if (number != ANY_DISPLAY && spec.address && spec.adapter[0] != '/')
		errx(EXIT_USAGE, "--number needs the I2C bus's path, not its label: see %s%s",
		     "/proc/device-tree/__symbols__/", spec.adapter);
	warn_of_hardware(&spec);
	print_overlay(&spec, number);
	return EXIT_SUCCESS;
}

const struct command overlay_command = {
	.name = "overlay",
	.operands = "[SETTING=VALUE...]",
	.summary = "write the device-tree overlay for a size and pins",
	.details =
		"The options and settings are those of 'lcmctl attach', and --file makes an\n"
		"overlay of a saved display.\n\n"
		"  lcmctl overlay -s 16x2 --data 6,13,19,26 --rs 20 --enable 21 >"
		FILE_NAME ".dts\n"
		"  lcmctl overlay -s 20x4 --i2c 0x27 >" FILE_NAME ".dts\n\n"
		"For another board, give each CHIP, BUS, supply and backlight device by its label\n"
		"in that board's device tree. By default CHIP is gpio and BUS is i2c1, as on a\n"
		"Raspberry Pi, and the backpack is a pcf8574. With --number, BUS must be a path,\n"
		"or the number of one of this machine's buses.\n\n"
		"The overlay sets no pin multiplexing. Lines that attach would refuse get a\n"
		"warning.",
	.max_operands = ANY_NUMBER,
	.options = {
		DISPLAY_OPTIONS,
		{ "number", 0, "N", &number_option, "be /dev/lcmN; needed for a second display" },
		SLEEP_OPTION,
		WAKE_OPTION,
	},
	.run = run_overlay,
};
