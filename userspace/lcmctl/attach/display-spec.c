// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "controllers.h"
#include "display-spec.h"
#include "layouts.h"

#define MAX_LINE	65535
#define MAX_SECONDS	86400
#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

#define IS_ANY(text, ...)	(find_name((const char *const[]){ __VA_ARGS__, NULL }, text) >= 0)

/* Decimal, even with a leading 0, or hex after 0x. Moves *@text past it and any blanks. */
static bool take_number(const char **text, unsigned int max, unsigned int *number)
{
	const char *start = skip_blanks(*text);
	unsigned long long value;
	char *end;

	if (!isdigit((unsigned char)*start))
		return false;
	value = strtoull(start, &end, strncasecmp(start, "0x", 2) ? 10 : 16);
	*text = skip_blanks(end);
	*number = value;
	return value <= max;
}

static bool copy_name(char *name, size_t room, const char *text, size_t length)
{
	return length && length < room && snprintf(name, length + 1, "%s", text);
}

/* As modules are sold: 1602, LCD2004 or 0802A. */
static bool take_model(struct display_spec *spec, const char *text)
{
	unsigned int model;

	text += strncasecmp(text, "lcd", 3) ? 0 : 3;
	if (!take_number(&text, 9999, &model) || (*text && !IS_ANY(text, "a", "b")))
		return false;
	spec->cols = model / 100;
	spec->rows = model % 100;
	return spec->cols && spec->rows && spec->rows <= LCM_MAX_ROWS;
}

static bool parse_size(struct display_spec *spec, struct settings *settings)
{
	const char *text = settings->values[SET_SIZE];
	size_t sign;

	if (!text)
		return refuse_setting(settings, SET_SIZE, "is needed, as columns by rows: 16x2");
	if (take_model(spec, text))
		return true;
	if (take_number(&text, 999, &spec->cols) && spec->cols) {
		sign = *text && strchr("xX*", *text) ? 1 : !strncmp(text, "×", 2) ? 2 : 0;
		text += sign;
		if (sign && take_number(&text, 999, &spec->rows) && !*text)
			return spec->rows <= LCM_MAX_ROWS || spec->cols > LCM_MAX_ROWS ||
			       refuse_setting(settings, SET_SIZE, "has the columns first: %ux%u",
					      spec->rows, spec->cols);
	}
	return refuse_setting(settings, SET_SIZE, "must be columns by rows, such as 16x2, not '%s'",
			      settings->values[SET_SIZE]);
}

static bool parse_address(struct settings *settings, enum setting_id id, const char *text,
			  unsigned int *address)
{
	const char *start = skip_blanks(text);

	/* i2cdetect prints hex without 0x, and other tools read that as decimal. */
	if (strncasecmp(start, "0x", 2))
		return refuse_setting(settings, id,
				      "needs its address in hex with 0x, such as 0x27, not '%s'",
				      start);
	if (!take_number(&text, LAST_ADDRESS, address) || *text || *address < FIRST_ADDRESS)
		return refuse_setting(settings, id,
				      "has the address '%s': it must be 0x%02x to 0x%02x, without the R/W bit",
				      start, FIRST_ADDRESS, LAST_ADDRESS);
	return true;
}

/* [BUS:]ADDRESS */
static bool parse_i2c(struct display_spec *spec, struct settings *settings)
{
	const char *text = settings->values[SET_I2C], *colon = strrchr(text, ':');

	if (colon && !copy_name(spec->adapter, BUS_SIZE, text, colon - text))
		return refuse_setting(settings, SET_I2C,
				      "must be [BUS:]ADDRESS, such as 1:0x27, not '%s'", text);
	return parse_address(settings, SET_I2C, colon ? colon + 1 : text, &spec->address);
}

/* From the right, since a label may have colons of its own. */
bool parse_pin(char *text, struct pin *pin)
{
	char *colon = strrchr(text, ':');
	const char *line;

	pin->active_low = colon && !strcasecmp(colon, ":low");
	if (pin->active_low) {
		*colon = '\0';
		colon = strrchr(text, ':');
	}
	if (colon && !copy_name(pin->chip, NAME_SIZE, text, colon - text))
		return false;

	line = colon ? colon + 1 : text;
	pin->has_bank = strchr(line, '.');
	if (pin->has_bank && (!take_number(&line, MAX_LINE, &pin->bank) || *line++ != '.'))
		return false;
	if (!pin->has_bank)
		line += !strncasecmp(line, "gpio", 4) ? 4 : !strncasecmp(line, "bcm", 3) ? 3 : 0;
	return take_number(&line, MAX_LINE, &pin->line) && !*line;
}

/* What a pin on I2C cannot be. */
static bool check_i2c_pin(struct settings *settings, const struct pin *pin, bool on_backpack)
{
	if (pin->signal != SET_BACKLIGHT && !on_backpack && !pin->chip[0])
		return refuse_setting(settings, pin->signal,
				      "is not for a controller's own I2C: if it is behind an expander, give --backpack");
	if ((pin->signal != SET_BACKLIGHT && (!on_backpack || pin->active_low)) ||
	    (on_backpack && pin->has_bank))
		return refuse_setting(settings, pin->signal,
				      "on I2C can only be the numbers of a backpack's pins");
	return true;
}

static bool parse_signal(struct display_spec *spec, struct settings *settings, enum setting_id id)
{
	struct signal *signal = &spec->signals[id];
	char copy[VALUE_SIZE], *rest = copy;

	if (IS_ANY(settings->values[id], "none") && id >= SET_RW) {
		signal->none = spec->given[SET_BACKPACK];
		return true;
	}
	snprintf(copy, sizeof(copy), "%s", settings->values[id]);
	while (rest) {
		char *text = (char *)skip_blanks(strsep(&rest, ","));
		struct pin *pin = &signal->pins[signal->count];
		bool on_backpack;

		if (signal->count++ == MAX_PINS)
			return refuse_setting(settings, id, "has more than %d pins", MAX_PINS);
		if (!parse_pin(text, pin))
			return refuse_setting(settings, id,
					      "has '%s': a pin is [CHIP:]LINE[:low], and commas part pins",
					      text);
		on_backpack = spec->given[SET_BACKPACK] && !pin->chip[0];
		pin->signal = id;
		if (spec->address && !check_i2c_pin(settings, pin, on_backpack))
			return false;
		if (pin > signal->pins && (on_backpack != signal->on_backpack ||
					   (on_backpack && pin->active_low != pin[-1].active_low)))
			return refuse_setting(settings, id, "must be all alike on a backpack");
		signal->on_backpack = on_backpack;
		if (!on_backpack && !pin->chip[0])
			memcpy(pin->chip, spec->values[SET_CHIP], NAME_SIZE);
	}
	return true;
}

static bool spell_numbers(char *value, const char *text)
{
	unsigned int number, count = 0;

	do {
		if (count++ == MAX_PINS || !take_number(&text, ~0U, &number))
			return false;
		value += sprintf(value, "%s%u", count > 1 ? "," : "", number);
	} while (*text == ',' && text++);
	return !*text;
}

static bool spell_address(char *value, struct settings *settings, enum setting_id id,
			  const char *text)
{
	unsigned int address;

	return parse_address(settings, id, text, &address) && sprintf(value, "0x%02x", address);
}

static bool spell_value(struct display_spec *spec, struct settings *settings, enum setting_id id)
{
	const char *text = settings->values[id];
	enum setting_kind kind = setting_table[id].kind;
	size_t room = kind == KIND_NAME || kind == KIND_WORD ? NAME_SIZE : VALUE_SIZE;
	char *value = spec->values[id];

	if (strlen(text) >= room)
		return refuse_setting(settings, id, "is longer than %zu bytes", room - 1);
	if (!*text && kind != KIND_FLAG && kind != KIND_MESSAGE)
		return refuse_setting(settings, id, "has no value");
	spec->given[id] = kind != KIND_OTHER;

	switch (kind) {
	case KIND_FLAG:
		if (!IS_ANY(text, "", "yes", "true", "on", "1", "no", "false", "off", "0"))
			return refuse_setting(settings, id, "must be yes or no, not '%s'", text);
		sprintf(value, "%s", IS_ANY(text, "no", "false", "off", "0") ? "no" : "yes");
		break;
	case KIND_NUMBERS:
		return spell_numbers(value, text) ||
		       refuse_setting(settings, id, "must be a whole number%s, not '%s'",
				      strchr(text, ',') ? " or a few" : "", text);
	case KIND_ADDRESS:
		return spell_address(value, settings, id, text);
	case KIND_WORD:
		for (; *text; text++)
			*value++ = tolower((unsigned char)*text);
		break;
	case KIND_NAME:
	case KIND_MESSAGE:
		sprintf(value, "%s", text);
		break;
	case KIND_OTHER:
		break;
	}
	return true;
}

/* SECONDS, to a thousandth, stands for sleep-after-ms. */
static bool parse_sleep(struct display_spec *spec, struct settings *settings)
{
	const char *text = settings->values[SET_SLEEP_AFTER];
	unsigned int ms;
	bool fits;

	/* Only an option replaces what a file says. */
	if (spec->given[SET_SLEEP_MS] &&
	    (settings->lines[SET_SLEEP_AFTER] || !settings->lines[SET_SLEEP_MS]))
		return refuse_setting(settings, SET_SLEEP_AFTER, "is given in milliseconds too");
	fits = take_number(&text, MAX_SECONDS, &ms);
	ms = fits ? ms * 1000 : 0;
	if (*text == '.')
		for (unsigned int worth = 100; isdigit((unsigned char)*++text); worth /= 10)
			ms += (*text - '0') * worth;
	if (!fits || *text || (ms && ms < 100) || ms > MAX_SECONDS * 1000)
		return refuse_setting(settings, SET_SLEEP_AFTER,
				      "must be 0 for never, or 0.1 to %d seconds, not '%s'",
				      MAX_SECONDS, settings->values[SET_SLEEP_AFTER]);
	sprintf(spec->values[SET_SLEEP_MS], "%u", ms);
	spec->given[SET_SLEEP_MS] = true;
	return true;
}

/* NAME[:ADDRESS] */
static bool parse_light_chip(struct display_spec *spec, struct settings *settings)
{
	char *name = spec->values[SET_LIGHT_CHIP], *colon = strchr(name, ':');

	if (!spec->address || spec->given[SET_BACKPACK])
		return refuse_setting(settings, SET_LIGHT_CHIP,
				      "is for a controller with its own I2C, such as --controller aip31068");
	if (colon == name)
		return refuse_setting(settings, SET_LIGHT_CHIP, "needs a name before its address");
	if (!colon)
		return true;
	*colon = '\0';
	spec->given[SET_LIGHT_ADDRESS] = true;
	return spell_address(spec->values[SET_LIGHT_ADDRESS], settings, SET_LIGHT_CHIP, colon + 1);
}

int controller_of_spec(const struct display_spec *spec)
{
	const char *name = spec->values[SET_CONTROLLER];

	return *name ? find_name(controller_names(), name) : HD44780;
}

static const char *default_backpack(struct display_spec *spec)
{
	int layout = find_name(layout_names(), spec->values[SET_LAYOUT]);
	int controller = controller_of_spec(spec);

	if (layout >= 0)
		return layout_chip(layout);
	if (!spec->given[SET_LAYOUT] && controller >= 0 && describe_controller(controller).has_i2c)
		return "none";
	spec->backpack_assumed = !spec->given[SET_LAYOUT];
	return backpack_names()[0];
}

static bool choose_backpack(struct display_spec *spec, struct settings *settings)
{
	static const enum setting_id on_i2c[] = { SET_I2C_PARENT, SET_BACKPACK, SET_I2C_CLOCK };
	static const enum setting_id on_backpack[] = { SET_LAYOUT, SET_ACTIVE_LOW, SET_SPARE_PINS };
	char *backpack = spec->values[SET_BACKPACK], names[NAME_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(on_i2c); i++)
		if (spec->given[on_i2c[i]] && !spec->address)
			return refuse_setting(settings, on_i2c[i], "is for a display on I2C");
	if (spec->address && !*backpack)
		sprintf(backpack, "%s", default_backpack(spec));
	spec->given[SET_BACKPACK] = spec->address && strcmp(backpack, "none");
	if (spec->given[SET_BACKPACK] && find_name(backpack_names(), backpack) < 0)
		return refuse_setting(settings, SET_BACKPACK, "must be %s or none, not '%s'",
				      join_names(names, sizeof(names), backpack_names(), ", "),
				      backpack);
	for (size_t i = 0; i < ARRAY_SIZE(on_backpack); i++)
		if (spec->given[on_backpack[i]] && !spec->given[SET_BACKPACK])
			return refuse_setting(settings, on_backpack[i], "is for an I2C backpack");
	return true;
}

bool make_spec(struct display_spec *spec, struct settings *settings)
{
	const struct signal *backlight = &spec->signals[SET_BACKLIGHT];

	memset(spec, 0, sizeof(*spec));
	for (int id = 0; id < SETTINGS; id++)
		if (settings->values[id] && !spell_value(spec, settings, id))
			return false;
	if (!parse_size(spec, settings) ||
	    (settings->values[SET_I2C] && !parse_i2c(spec, settings)) ||
	    !choose_backpack(spec, settings) ||
	    (settings->values[SET_SLEEP_AFTER] && !parse_sleep(spec, settings)) ||
	    (spec->given[SET_LIGHT_CHIP] && !parse_light_chip(spec, settings)))
		return false;
	memcpy(spec->parent, spec->values[SET_I2C_PARENT], NAME_SIZE);

	for (int id = 0; id < SIGNALS; id++) {
		if (!settings->values[id] && id < SET_RW && !spec->address)
			return refuse_setting(settings, id, "is needed, except on I2C");
		if (settings->values[id] && !parse_signal(spec, settings, id))
			return false;
		/* Identifying drives every pin, in ways that only the known layouts can bear. */
		spec->backpack_assumed &= !settings->values[id];
	}
	if (backlight->on_backpack && spec->given[SET_ACTIVE_LOW])
		return refuse_setting(settings, SET_ACTIVE_LOW,
				      "is for a layout's own pin: add :low to backlight instead");
	return true;
}

const struct pin **gpio_pins(const struct display_spec *spec, const struct pin *pins[ALL_PINS])
{
	unsigned int count = 0;

	for (int id = 0; id < SIGNALS; id++)
		for (unsigned int i = 0; i < spec->signals[id].count; i++)
			if (!spec->signals[id].on_backpack)
				pins[count++] = &spec->signals[id].pins[i];
	pins[count] = NULL;
	return pins;
}

static bool is_same_line(const struct pin *one, const struct pin *other)
{
	return one->line == other->line && one->bank == other->bank &&
	       !strcmp(one->chip, other->chip);
}

const char *find_repeated_line(const struct display_spec *spec)
{
	const struct pin *pins[ALL_PINS];
	unsigned int count = 0;

	for (int id = 0; id < SIGNALS; id++)
		for (unsigned int i = 0; i < spec->signals[id].count; i++)
			pins[count++] = &spec->signals[id].pins[i];
	for (const struct pin **pin = pins; pin < pins + count; pin++)
		for (const struct pin **earlier = pins; earlier < pin; earlier++)
			if (is_same_line(*earlier, *pin))
				return format("line %u of %s is given twice, for %s and for %s",
					      (*pin)->line,
					      (*pin)->chip[0] ? (*pin)->chip : "the backpack",
					      setting_table[(*earlier)->signal].name,
					      setting_table[(*pin)->signal].name);
	return NULL;
}

bool specs_overlap(const struct display_spec *one, const struct display_spec *other)
{
	const struct pin *ones[ALL_PINS], *others[ALL_PINS];

	for (const struct pin **pin = gpio_pins(one, ones); *pin; pin++)
		for (const struct pin **rival = gpio_pins(other, others); *rival; rival++)
			if (is_same_line(*pin, *rival))
				return true;
	return one->address && one->address == other->address &&
	       !strcmp(one->adapter, other->adapter) && !strcmp(one->parent, other->parent);
}
