// SPDX-License-Identifier: GPL-2.0-only
/* Turns lines of "property = value" into a description. The probe checks the values. */

#include <linux/slab.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "../dev/dev.h"
#include "attachment.h"

/* More than any display may have, so that the probe can say how many it needs. */
#define LCM_MAX_ENTRIES	12
#define LCM_MAX_LINES	32
#define LCM_ESCAPES	(UNESCAPE_SPACE | UNESCAPE_HEX | UNESCAPE_SPECIAL)
#define LCM_BLANKS	" \t"
#define LCM_PROPERTIES	42

/* What a description points to while it is used. */
struct lcm_parser {
	struct lcm_description description;
	struct property_entry properties[LCM_PROPERTIES + 2];
	unsigned int property_count, line_count;
	struct lcm_value {
		const char *name;
		char *text;
		union {
			u32 numbers[LCM_MAX_ENTRIES];
			const char *words[2];
		};
		char function[16];
	} values[LCM_PROPERTIES];
	char text[];
};

static int lcm_must_be(struct lcm_parser *parser, struct lcm_value *value, const char *form)
{
	return lcm_refuse(-EINVAL, parser->description.number, "%s must be %s\n",
			  value->name, form);
}

static int lcm_add(struct lcm_parser *parser, struct property_entry property)
{
	parser->properties[parser->property_count++] = property;
	return 0;
}

static char *lcm_next_word(char **rest, const char *separators)
{
	char *word;

	do
		word = strsep(rest, separators);
	while (word && !*word);
	return word;
}

static int lcm_parse_flag(struct lcm_parser *parser, struct lcm_value *value)
{
	bool set = true;

	if (*value->text && kstrtobool(value->text, &set))
		return lcm_must_be(parser, value, "0 or 1");
	return set ? lcm_add(parser, PROPERTY_ENTRY_BOOL(value->name)) : 0;
}

static int lcm_parse_string(struct lcm_parser *parser, struct lcm_value *value)
{
	string_unescape_inplace(value->text, LCM_ESCAPES);
	return lcm_add(parser, PROPERTY_ENTRY_STRING(value->name, value->text));
}

static int lcm_parse_numbers(struct lcm_parser *parser, struct lcm_value *value)
{
	char *rest = value->text, *word;
	unsigned int count = 0;

	while ((word = lcm_next_word(&rest, LCM_BLANKS ",")))
		if (count == LCM_MAX_ENTRIES || kstrtou32(word, 0, &value->numbers[count++]))
			break;
	if (word || !count)
		return lcm_must_be(parser, value, "a whole number, or a few");
	return lcm_add(parser, PROPERTY_ENTRY_U32_ARRAY_LEN(value->name, value->numbers, count));
}

static bool lcm_is_listed(const struct lcm_compatible *entry, const char *compatible)
{
	while (entry->compatible && strcmp(entry->compatible, compatible))
		entry++;
	return entry->compatible;
}

/* In a device tree, a node with no such compatible would never reach the probe. */
static int lcm_parse_compatible(struct lcm_parser *parser, struct lcm_value *value)
{
	bool on_i2c = IS_ENABLED(CONFIG_I2C) && parser->description.i2c_bus >= 0;
	char *rest = value->text, *word;
	unsigned int count = 0;

	while ((word = lcm_next_word(&rest, LCM_BLANKS)) && count < ARRAY_SIZE(value->words)) {
		if (!lcm_is_listed(lcm_controllers, word) &&
		    !(on_i2c && lcm_is_listed(lcm_backpacks, word)))
			return lcm_refuse(-EINVAL, parser->description.number,
					  "%s has \"%s\", which is no controller%s that is known\n",
					  value->name, word, on_i2c ? " or backpack" : "");
		value->words[count++] = word;
	}
	if (word || !count)
		return lcm_must_be(parser, value, "a controller, a backpack, or one of each");
	return lcm_add(parser, PROPERTY_ENTRY_STRING_ARRAY_LEN(value->name, value->words, count));
}

/* From the right, since a label may have colons of its own. */
static bool lcm_parse_line(char *text, struct gpiod_lookup *line)
{
	char *colon = strrchr(text, ':');

	if (colon && !strcmp(colon, ":low")) {
		line->flags = GPIO_ACTIVE_LOW;
		*colon = '\0';
		colon = strrchr(text, ':');
	}
	if (!colon)
		return false;
	*colon = '\0';
	line->key = text;
	return !kstrtou16(colon + 1, 10, &line->chip_hwnum) && line->chip_hwnum != U16_MAX;
}

static int lcm_parse_gpios(struct lcm_parser *parser, struct lcm_value *value)
{
	char *rest = value->text, *word;
	unsigned int index = 0;

	strscpy(value->function, value->name, strcspn(value->name, "-") + 1);
	while ((word = lcm_next_word(&rest, LCM_BLANKS))) {
		struct gpiod_lookup *line = &parser->description.lines->table[parser->line_count];

		if (parser->line_count++ == LCM_MAX_LINES)
			return lcm_must_be(parser, value, "fewer lines");
		string_unescape_inplace(word, LCM_ESCAPES);
		if (!lcm_parse_line(word, line))
			return lcm_must_be(parser, value, "a list of CHIP:LINE or CHIP:LINE:low");
		line->con_id = value->function;
		line->idx = index++;
	}
	return 0;
}

static int lcm_parse_supply(struct lcm_parser *parser, struct lcm_value *value)
{
	parser->description.supply = value->text;
	return lcm_parse_string(parser, value);
}

static int lcm_parse_address(struct lcm_parser *parser, struct lcm_value *value)
{
	struct lcm_description *description = &parser->description;
	char *address = value->text, *bus = strsep(&address, ":");

	if (!address || kstrtoint(bus, 10, &description->i2c_bus) || description->i2c_bus < 0 ||
	    kstrtou16(address, 16, &description->i2c_address) ||
	    description->i2c_address < 0x08 || description->i2c_address > 0x77)
		return lcm_must_be(parser, value, "BUS:ADDRESS, with an address of 0x08 to 0x77");
	return 0;
}

/* The address comes before the compatible, which depends on it. */
static const struct {
	const char *name;
	int (*parse)(struct lcm_parser *parser, struct lcm_value *value);
} lcm_properties[] = {
	{ "i2c", lcm_parse_address },
	{ "compatible", lcm_parse_compatible },
	{ "lcm,rows", lcm_parse_numbers },
	{ "lcm,cols", lcm_parse_numbers },
	{ "bus-width", lcm_parse_numbers },
	{ "internal-buffer-width", lcm_parse_numbers },
	{ "data-gpios", lcm_parse_gpios },
	{ "rs-gpios", lcm_parse_gpios },
	{ "rw-gpios", lcm_parse_gpios },
	{ "enable-gpios", lcm_parse_gpios },
	{ "backlight-gpios", lcm_parse_gpios },
	{ "backlight", lcm_parse_string },
	{ "lcm,backlight-chip", lcm_parse_string },
	{ "lcm,backlight-address", lcm_parse_numbers },
	{ "vdd-supply", lcm_parse_supply },
	{ "lcm,i2c-clock-hz", lcm_parse_numbers },
	{ "lcm,layout", lcm_parse_string },
	{ "lcm,data-pins", lcm_parse_numbers },
	{ "lcm,rs-pin", lcm_parse_numbers },
	{ "lcm,rw-pin", lcm_parse_numbers },
	{ "lcm,enable-pins", lcm_parse_numbers },
	{ "lcm,backlight-pins", lcm_parse_numbers },
	{ "lcm,backlight-active-low", lcm_parse_numbers },
	{ "gpio-controller", lcm_parse_flag },
	{ "lcm,read-back", lcm_parse_flag },
	{ "lcm,five-volts", lcm_parse_flag },
	{ "lcm,sequential-segments", lcm_parse_flag },
	{ "lcm,upside-down", lcm_parse_flag },
	{ "lcm,split-row", lcm_parse_flag },
	{ "lcm,font-5x10", lcm_parse_flag },
	{ "lcm,row-offsets", lcm_parse_numbers },
	{ "lcm,rom", lcm_parse_string },
	{ "lcm,glyph-slots", lcm_parse_numbers },
	{ "lcm,instruction-time-us", lcm_parse_numbers },
	{ "lcm,clear-time-us", lcm_parse_numbers },
	{ "lcm,power-on-time-ms", lcm_parse_numbers },
	{ "lcm,refresh-interval-ms", lcm_parse_numbers },
	{ "lcm,sleep-after-ms", lcm_parse_numbers },
	{ "lcm,wake-on", lcm_parse_string },
	{ "lcm,boot-message", lcm_parse_string },
	{ "lcm,shutdown-message", lcm_parse_string },
	{ "lcm,charlcd-compat", lcm_parse_flag },
};

static_assert(ARRAY_SIZE(lcm_properties) == LCM_PROPERTIES);

static int lcm_split_line(struct lcm_parser *parser, char *line)
{
	const char *name = strim(strsep(&line, "="));
	unsigned int number = parser->description.number, i;

	if (!*name && !line)
		return 0;
	for (i = 0; i < LCM_PROPERTIES; i++) {
		struct lcm_value *value = &parser->values[i];

		if (strcmp(name, lcm_properties[i].name))
			continue;
		if (value->name)
			return lcm_refuse(-EINVAL, number, "%s is given twice\n", name);
		value->name = name;
		value->text = line ? strim(line) : strchr(name, '\0');
		return 0;
	}
	return lcm_refuse(-EINVAL, number, "\"%s\" is no property that it can have\n", name);
}

static int lcm_parse(struct lcm_parser *parser)
{
	char *rest = parser->text;
	unsigned int i;
	int ret = 0;

	while (rest && !ret)
		ret = lcm_split_line(parser, strsep(&rest, "\n"));
	for (i = 0; i < LCM_PROPERTIES && !ret; i++)
		if (parser->values[i].name)
			ret = lcm_properties[i].parse(parser, &parser->values[i]);
	lcm_add(parser, PROPERTY_ENTRY_U32(LCM_HELD_NUMBER, parser->description.number));
	return ret;
}

int lcm_attach_described(struct lcm_attachment *attachment, unsigned int number, const char *text)
{
	size_t size = strlen(text) + 1;
	struct lcm_parser *parser = kzalloc(struct_size(parser, text, size), GFP_KERNEL);
	struct gpiod_lookup_table *lines = kzalloc(struct_size(lines, table, LCM_MAX_LINES + 1),
						   GFP_KERNEL);
	int ret = -ENOMEM;

	if (parser && lines) {
		memcpy(parser->text, text, size);
		parser->description = (struct lcm_description){
			.number = number,
			.properties = parser->properties,
			.lines = lines,
			.i2c_bus = -1,
		};
		ret = lcm_parse(parser) ?: lcm_attach(attachment, &parser->description);
	}
	kfree(lines);
	kfree(parser);
	return ret;
}
