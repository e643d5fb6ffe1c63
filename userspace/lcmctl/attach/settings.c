// SPDX-License-Identifier: GPL-2.0-only
/* Lines of "name = value". Whatever could be read in two ways is an error. */
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "settings.h"

#define NAME_CHARACTERS	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"

const struct setting setting_table[SETTINGS] = {
	[SET_DATA] = { "data", KIND_OTHER, "lcm,data-pins" },
	[SET_RS] = { "rs", KIND_OTHER, "lcm,rs-pin" },
	[SET_ENABLE] = { "enable", KIND_OTHER, "lcm,enable-pins" },
	[SET_RW] = { "rw", KIND_OTHER, "lcm,rw-pin" },
	[SET_BACKLIGHT] = { "backlight", KIND_OTHER, "lcm,backlight-pins" },
	[SET_VERSION] = { "version", KIND_OTHER, NULL },
	[SET_SIZE] = { "size", KIND_OTHER, NULL },
	[SET_CONTROLLER] = { "controller", KIND_WORD, NULL },
	[SET_CHIP] = { "chip", KIND_NAME, NULL },
	[SET_I2C] = { "i2c", KIND_OTHER, NULL },
	[SET_I2C_PARENT] = { "i2c-parent", KIND_NAME, NULL },
	[SET_BACKPACK] = { "backpack", KIND_WORD, NULL },
	[SET_SLEEP_AFTER] = { "sleep-after", KIND_OTHER, NULL },
	[SET_LAYOUT] = { "layout", KIND_WORD, "lcm,layout" },
	[SET_ROM] = { "rom", KIND_WORD, "lcm,rom" },
	[SET_SPLIT_ROW] = { "split-row", KIND_FLAG, "lcm,split-row" },
	[SET_TALL_FONT] = { "font-5x10", KIND_FLAG, "lcm,font-5x10" },
	[SET_READ_BACK] = { "read-back", KIND_FLAG, "lcm,read-back" },
	[SET_ACTIVE_LOW] = { "backlight-active-low", KIND_FLAG, "lcm,backlight-active-low" },
	[SET_I2C_CLOCK] = { "i2c-clock-hz", KIND_NUMBERS, "lcm,i2c-clock-hz" },
	[SET_SPARE_PINS] = { "gpio-controller", KIND_FLAG, "gpio-controller" },
	[SET_FIVE_VOLTS] = { "five-volts", KIND_FLAG, "lcm,five-volts" },
	[SET_SEGMENTS] = { "sequential-segments", KIND_FLAG, "lcm,sequential-segments" },
	[SET_GLYPH_SLOTS] = { "glyph-slots", KIND_NUMBERS, "lcm,glyph-slots" },
	[SET_UPSIDE_DOWN] = { "upside-down", KIND_FLAG, "lcm,upside-down" },
	[SET_LIGHT_CHIP] = { "backlight-chip", KIND_WORD, "lcm,backlight-chip" },
	[SET_LIGHT_ADDRESS] = { "backlight-address", KIND_ADDRESS, "lcm,backlight-address" },
	[SET_SLEEP_MS] = { "sleep-after-ms", KIND_NUMBERS, "lcm,sleep-after-ms" },
	[SET_WAKE_ON] = { "wake-on", KIND_WORD, "lcm,wake-on" },
	[SET_BUS_WIDTH] = { "bus-width", KIND_NUMBERS, "bus-width" },
	{ "charlcd-compat", KIND_FLAG, "lcm,charlcd-compat" },
	{ "row-offsets", KIND_NUMBERS, "lcm,row-offsets" },
	{ "internal-buffer-width", KIND_NUMBERS, "internal-buffer-width" },
	{ "instruction-time-us", KIND_NUMBERS, "lcm,instruction-time-us" },
	{ "clear-time-us", KIND_NUMBERS, "lcm,clear-time-us" },
	{ "power-on-time-ms", KIND_NUMBERS, "lcm,power-on-time-ms" },
	{ "refresh-interval-ms", KIND_NUMBERS, "lcm,refresh-interval-ms" },
	{ "backlight-device", KIND_NAME, "backlight" },
	{ "vdd-supply", KIND_NAME, "vdd-supply" },
	{ "boot-message", KIND_MESSAGE, "lcm,boot-message" },
	[SETTINGS - 1] = { "shutdown-message", KIND_MESSAGE, "lcm,shutdown-message" },
};

static const char escape_letters[] = "aefnrtv\\\"'", escape_codes[] = "\a\x1b\f\n\r\t\v\\\"'";

static bool refuse_at(struct settings *settings, unsigned int line, const char *name,
		      const char *template, va_list args)
{
	size_t room = sizeof(settings->error);
	int used = line ? snprintf(settings->error, room, "%.200s:%u: ", settings->path, line) : 0;

	if (name)
		used += snprintf(settings->error + used, room - used, "%s ", name);
	vsnprintf(settings->error + used, room - used, template, args);
	return false;
}

static bool __attribute__((__format__(__printf__, 3, 4)))
refuse_line(struct settings *settings, unsigned int line, const char *template, ...)
{
	va_list args;

	va_start(args, template);
	refuse_at(settings, line, NULL, template, args);
	va_end(args);
	return false;
}

bool refuse_setting(struct settings *settings, enum setting_id id, const char *template, ...)
{
	/* What a file lacks is laid at its first line. */
	unsigned int line = settings->values[id] ? settings->lines[id] : !!settings->path;
	va_list args;

	va_start(args, template);
	refuse_at(settings, line, setting_table[id].name, template, args);
	va_end(args);
	return false;
}

int find_name(const char *const *names, const char *name)
{
	for (int i = 0; names[i]; i++)
		if (!strcasecmp(names[i], name))
			return i;
	return -1;
}

char *join_names(char *list, size_t room, const char *const *names, const char *separator)
{
	for (size_t i = 0, used = 0; names[i] && used < room; i++)
		used += snprintf(list + used, room - used, "%s%s", i ? separator : "", names[i]);
	return list;
}

int number_in(const char *text, const char *prefix)
{
	const char *name = text + (strncmp(text, "/dev/", 5) ? 0 : 5);

	if (*prefix && !strncmp(name, prefix, strlen(prefix)))
		text = name + strlen(prefix);
	return *text && strlen(text) < 8 && !text[strspn(text, "0123456789")] ? atoi(text) : -1;
}

static size_t starts_with_any(const char *text, const char *const *starts)
{
	for (; *starts; starts++)
		if (!strncmp(text, *starts, strlen(*starts)))
			return strlen(*starts);
	return 0;
}

/* With those that pasting brings: no-break, narrow, wide and empty ones, and a byte-order mark. */
const char *skip_blanks(const char *text)
{
	static const char *const blanks[] = {
		" ", "\t", "\v", "\f",
		/* U+00A0, U+202F, U+3000, U+200B and U+FEFF */
		"\xc2\xa0", "\xe2\x80\xaf", "\xe3\x80\x80", "\xe2\x80\x8b", "\xef\xbb\xbf", NULL
	};
	size_t length;

	while ((length = starts_with_any(text, blanks)))
		text += length;
	return text;
}

static bool is_comment(const char *text)
{
	return starts_with_any(text, (const char *const[]){ "#", ";", "//", NULL });
}

static bool is_end(const char *text)
{
	return !*skip_blanks(text) || is_comment(skip_blanks(text));
}

static bool is_utf8(const char *text)
{
	for (const unsigned char *at = (const void *)text; *at;) {
		int lead = *at++, more = (lead >= 0xc2) + (lead >= 0xe0) + (lead >= 0xf0);

		if (lead >= 0x80 && (!more || lead > 0xf4))
			return false;
		while (more--)
			if ((*at++ & 0xc0) != 0x80)
				return false;
	}
	return true;
}

static bool unescape(struct settings *settings, enum setting_id id, char *text)
{
	char *out = text;

	for (; *text; text++) {
		const char *letter;

		if (*text != '\\') {
			*out++ = *text;
			continue;
		}
		letter = *++text ? strchr(escape_letters, *text) : NULL;
		if (letter) {
			*out++ = escape_codes[letter - escape_letters];
		} else if (*text == 'x' && isxdigit((unsigned char)text[1]) &&
			   isxdigit((unsigned char)text[2]) && strncmp(text, "x00", 3)) {
			*out++ = strtoul((char[]){ text[1], text[2], '\0' }, NULL, 16);
			text += 2;
		} else {
			return refuse_setting(settings, id,
					      "has a '\\' that starts none of \\n \\e \\f \\xHH \\\" \\\\");
		}
	}
	*out = '\0';
	return true;
}

static bool is_named(enum setting_id id, const char *name, size_t length)
{
	const char *whole = setting_table[id].name;

	/* Its option has no unit. */
	return !strncmp(name, whole, length) &&
	       (!whole[length] || (id == SET_I2C_CLOCK && !strcmp(whole + length, "-hz")));
}

/* Takes the name off the front of *@text. Returns -1 if it is no setting's. */
static int take_name(struct settings *settings, unsigned int line, char **text)
{
	char *name = *text + strspn(*text, "-");
	size_t length;

	name += strncasecmp(name, "lcm,", 4) ? 0 : 4;
	length = strspn(name, NAME_CHARACTERS);
	for (size_t i = 0; i < length; i++)
		name[i] = name[i] == '_' ? '-' : tolower((unsigned char)name[i]);
	for (int id = 0; id < SETTINGS; id++) {
		if (!is_named(id, name, length))
			continue;
		if (settings->values[id] && !settings->lines[id] == !line) {
			refuse_line(settings, line, "%s is given twice", setting_table[id].name);
			return -1;
		}
		*text = name + length;
		settings->lines[id] = line;
		return id;
	}

	if (!length)
		refuse_line(settings, line, "expected a setting such as size=16x2");
	else if (!strncmp(name, "pwms", 4))
		refuse_line(settings, line, "pwms needs a device tree");
	else
		refuse_line(settings, line, "'%.*s' is not a setting", (int)length, name);
	return -1;
}

static bool cut_quoted(struct settings *settings, enum setting_id id, char *text,
		       const char *const *quotes)
{
	size_t length;

	for (; !(length = starts_with_any(text, quotes)); text += 1 + (*text == '\\' && text[1]))
		if (!*text)
			return refuse_setting(settings, id, "has no closing quote");
	*text = '\0';
	return is_end(text + length) ||
	       refuse_setting(settings, id, "has text after its closing quote");
}

static bool cut_bare(struct settings *settings, enum setting_id id, char *text)
{
	char *end = text;

	while (!is_end(end))
		end++;
	if (setting_table[id].kind == KIND_MESSAGE && *skip_blanks(end))
		return refuse_setting(settings, id, "needs quotes, to show where a comment starts");
	*end = '\0';
	return true;
}

/* Leaves the value alone in the settings, without quotes or a comment. */
static bool cut_value(struct settings *settings, enum setting_id id, char *text)
{
	static const char *const quotes[][4] = {
		{ "\"" }, { "'" }, { "“", "”", "„" }, { "‘", "’" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(quotes); i++) {
		size_t length = starts_with_any(text, quotes[i]);

		settings->values[id] = text + length;
		if (length)
			return cut_quoted(settings, id, text + length, quotes[i]);
	}
	return cut_bare(settings, id, text);
}

static bool parse_line(struct settings *settings, unsigned int line, char *text)
{
	bool alone;
	char *value;
	int id;

	if (is_end(text))
		return true;
	text = (char *)skip_blanks(text);
	id = take_name(settings, line, &text);
	if (id < 0)
		return false;
	alone = is_end(text);
	text = (char *)skip_blanks(text);
	if (!cut_value(settings, id, (char *)skip_blanks(text + (*text == '=' || *text == ':'))))
		return false;

	value = (char *)settings->values[id];
	if (!*value && (setting_table[id].kind == KIND_FLAG ? !alone :
			setting_table[id].kind != KIND_MESSAGE))
		return refuse_setting(settings, id, "has no value");
	if (!is_utf8(value))
		return refuse_setting(settings, id, "is not in UTF-8: save the file as that");
	/* At once, as a later version may have lines that this one would refuse. */
	if (id == SET_VERSION && strcmp(value, "1") && strcmp(value, "1.0"))
		return refuse_setting(settings, id, "is %s, but this lcmctl reads only %d", value,
				      SETTINGS_VERSION);
	return unescape(settings, id, value);
}

bool parse_settings_file(struct settings *settings, const char *path, char *text)
{
	settings->path = path;
	for (unsigned int line = 1; text; line++)
		if (!parse_line(settings, line, strsep(&text, "\n")))
			return false;
	return true;
}

/* The shell has seen to quotes and comments. */
bool parse_setting_operand(struct settings *settings, char *text)
{
	int id = take_name(settings, 0, &text);

	if (id < 0)
		return false;
	settings->values[id] = text + !!*text;
	if (*text ? *text != '=' : setting_table[id].kind != KIND_FLAG)
		return refuse_setting(settings, id, "needs '=' and a value");
	return unescape(settings, id, text + !!*text);
}

void put_escaped(const char *text, const char *special, FILE *file)
{
	bool utf8 = is_utf8(text);

	for (; *text; text++) {
		const char *code = strchr(escape_codes, *text);
		unsigned char ch = *text;

		if (code && ch != '\'')
			fprintf(file, "\\%c", escape_letters[code - escape_codes]);
		else if (ch < ' ' || ch == 0x7f || (ch > 0x7f && !utf8) || strchr(special, ch))
			fprintf(file, "\\x%02x", ch);
		else
			putc(ch, file);
	}
}

bool is_plain(const char *value)
{
	return *value && !value[strspn(value, NAME_CHARACTERS ",.:")];
}

void put_setting(enum setting_id id, const char *value, FILE *file)
{
	bool bare = setting_table[id].kind != KIND_MESSAGE && is_plain(value);

	fprintf(file, "%s = %s", setting_table[id].name, bare ? "" : "\"");
	put_escaped(value, "", file);
	fputs(bare ? "\n" : "\"\n", file);
}
