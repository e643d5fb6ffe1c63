// SPDX-License-Identifier: GPL-2.0-only
/* A display written out: for a saved file, and for the driver. */
#include <string.h>

#include "controllers.h"
#include "display-spec.h"

/* That of the first line, unless another's cannot be written in a list of pins. */
static const char *main_chip(const struct display_spec *spec)
{
	const struct pin *pins[ALL_PINS];
	const char *chip = NULL;

	for (const struct pin **pin = gpio_pins(spec, pins); *pin; pin++)
		if (!chip || !(*pin)->chip[0] || strchr((*pin)->chip, ','))
			chip = (*pin)->chip;
	/* On a backpack, a pin with no chip is one of its own. */
	return chip && !spec->given[SET_BACKPACK] ? chip : "";
}

static void spell_pins(char *list, const struct signal *signal, const char *chip)
{
	sprintf(list, "%s", signal->none ? "none" : "");
	for (const struct pin *pin = signal->pins; pin < pins_end(signal); pin++) {
		if (pin > signal->pins)
			*list++ = ',';
		if (!signal->on_backpack && strcmp(pin->chip, chip))
			list += sprintf(list, "%s:", pin->chip);
		if (pin->has_bank)
			list += sprintf(list, "%u.", pin->bank);
		list += sprintf(list, "%u%s", pin->line, pin->active_low ? ":low" : "");
	}
}

void spell_wiring(const struct display_spec *spec,
		  void (*put)(enum setting_id id, const char *value, FILE *file), FILE *file)
{
	const char *chip = main_chip(spec);
	char value[VALUE_SIZE];

	sprintf(value, "%ux%u", spec->cols, spec->rows);
	put(SET_SIZE, value, file);
	if (spec->given[SET_CONTROLLER])
		put(SET_CONTROLLER, spec->values[SET_CONTROLLER], file);
	if (spec->address) {
		sprintf(value, "%s%s0x%02x", spec->adapter, spec->adapter[0] ? ":" : "",
			spec->address);
		put(SET_I2C, value, file);
		if (spec->parent[0])
			put(SET_I2C_PARENT, spec->parent, file);
		put(SET_BACKPACK, spec->values[SET_BACKPACK], file);
	}
	if (*chip)
		put(SET_CHIP, chip, file);
	for (int id = 0; id < SIGNALS; id++) {
		spell_pins(value, &spec->signals[id], chip);
		if (*value)
			put(id, value, file);
	}
}

static void put_with_comment(enum setting_id id, const char *value, FILE *file)
{
	static const char *const comments[SETTINGS] = {
		[SET_SIZE] = "Columns by rows",
		[SET_I2C] = "The adapter's name, as in 'i2cdetect -l', and the address",
		[SET_CHIP] = "The GPIO chip's label, as 'gpiodetect' shows it, and its lines",
	};

	if (comments[id])
		fprintf(file, "\n# %s\n", comments[id]);
	put_setting(id, value, file);
}

void put_spec_file(const struct display_spec *spec, FILE *file)
{
	fprintf(file,
		"# A display that 'lcmctl attach --saved' brings back at each boot. As\n"
		"# /etc/lcm/lcmN.conf it is /dev/lcmN. The settings are those of 'lcmctl attach'.\n"
		"# After a change: sudo lcmctl detach lcmN && sudo lcmctl attach --saved\n"
		"version = %d\n", SETTINGS_VERSION);
	spell_wiring(spec, put_with_comment, file);
	for (int id = FIRST_PROPERTY, count = 0; id < SETTINGS; id++) {
		if (!spec->given[id])
			continue;
		fputs(count++ ? "" : "\n", file);
		put_setting(id, spec->values[id], file);
	}
}

static void put_pins(const struct signal *signal, enum setting_id id, FILE *file)
{
	if (signal->none) {
		fprintf(file, "%s = %d\n", setting_table[id].property, NO_PIN);
	} else if (signal->on_backpack) {
		fprintf(file, "%s =", setting_table[id].property);
		for (const struct pin *pin = signal->pins; pin < pins_end(signal); pin++)
			fprintf(file, " %u", pin->line);
		putc('\n', file);
		if (id == SET_BACKLIGHT)
			fprintf(file, "%s = %d\n", setting_table[SET_ACTIVE_LOW].property,
				signal->pins[0].active_low);
	} else if (signal->count) {
		fprintf(file, "%s-gpios =", setting_table[id].name);
		for (const struct pin *pin = signal->pins; pin < pins_end(signal); pin++) {
			putc(' ', file);
			put_escaped(pin->chip, " ", file);
			fprintf(file, ":%u%s", pin->line, pin->active_low ? ":low" : "");
		}
		putc('\n', file);
	}
}

void put_spec_properties(const struct display_spec *spec, int bus, FILE *file)
{
	int kind = controller_of_spec(spec);

	fputs("compatible =", file);
	if (spec->given[SET_BACKPACK])
		fprintf(file, " lcm,%s-backpack", spec->values[SET_BACKPACK]);
	/* The driver may know of more controllers. */
	fputs(kind < 0 ? " lcm," : " ", file);
	put_escaped(kind < 0 ? spec->values[SET_CONTROLLER] : controller_compatible(kind),
		    " ", file);
	fprintf(file, "\nlcm,cols = %u\nlcm,rows = %u\n", spec->cols, spec->rows);
	if (spec->address)
		fprintf(file, "i2c = %d:0x%02x\n", bus, spec->address);
	for (int id = 0; id < SIGNALS; id++)
		put_pins(&spec->signals[id], id, file);

	for (int id = FIRST_PROPERTY; id < SETTINGS; id++) {
		if (!spec->given[id])
			continue;
		fprintf(file, "%s = ", setting_table[id].property);
		if (setting_table[id].kind == KIND_FLAG)
			putc(is_on(spec, id) ? '1' : '0', file);
		else
			/* The driver trims blanks, and to it 0xa0 is one. */
			put_escaped(spec->values[id], " \xa0", file);
		putc('\n', file);
	}
}
