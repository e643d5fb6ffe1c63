/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's settings as text, from options or a file. Nothing here allocates or exits. */
#ifndef ATTACH_SETTINGS_H
#define ATTACH_SETTINGS_H

#include "lcmctl.h"

#define SETTINGS_VERSION	1

/* The signals come first, so that they can be an index. */
enum setting_id {
	SET_DATA, SET_RS, SET_ENABLE, SET_RW, SET_BACKLIGHT, SIGNALS,
	SET_VERSION = SIGNALS, SET_SIZE, SET_CONTROLLER, SET_CHIP, SET_I2C, SET_I2C_PARENT,
	SET_BACKPACK, SET_SLEEP_AFTER,
	/* Each of the rest is one property. */
	SET_LAYOUT, FIRST_PROPERTY = SET_LAYOUT, SET_ROM, SET_SPLIT_ROW, SET_TALL_FONT,
	SET_READ_BACK, SET_ACTIVE_LOW, SET_I2C_CLOCK, SET_SPARE_PINS, SET_FIVE_VOLTS,
	SET_SEGMENTS, SET_GLYPH_SLOTS, SET_UPSIDE_DOWN, SET_LIGHT_CHIP, SET_LIGHT_ADDRESS,
	SET_SLEEP_MS, SET_WAKE_ON, SET_BUS_WIDTH, SETTINGS = SET_BUS_WIDTH + 12
};

enum setting_kind {
	KIND_OTHER, KIND_WORD, KIND_NAME, KIND_MESSAGE, KIND_FLAG, KIND_NUMBERS, KIND_ADDRESS
};

extern const struct setting {
	const char *name;
	enum setting_kind kind;
	const char *property;
} setting_table[SETTINGS];

/**
 * struct settings - what was given
 * @path: the file that was read, or NULL
 * @values: NULL if not given
 * @lines: where each was in that file, or 0 for an option
 * @error: why a call returned false
 */
struct settings {
	const char *path;
	const char *values[SETTINGS];
	unsigned int lines[SETTINGS];
	char error[512];
};

/* Sets the error, which starts with the setting's name and place, and returns false. */
bool refuse_setting(struct settings *settings, enum setting_id id, const char *template, ...)
	__attribute__((__format__(__printf__, 3, 4)));
/* These change @text, which must last as long as @settings. */
bool parse_settings_file(struct settings *settings, const char *path, char *text);
bool parse_setting_operand(struct settings *settings, char *text);
/* For lists that end in NULL: the index of @name or -1; and as many as fit in @list, returned. */
int find_name(const char *const *names, const char *name);
char *join_names(char *list, size_t room, const char *const *names, const char *separator);
/* The N of "N", or of @prefix and N with or without "/dev/"; or -1. */
int number_in(const char *text, const char *prefix);
const char *skip_blanks(const char *text);
/* With a backslash sequence for each of @special, and whatever is not printable. */
void put_escaped(const char *text, const char *special, FILE *file);
/* Whether @value needs no quotes, in a file or for a shell. */
bool is_plain(const char *value);
void put_setting(enum setting_id id, const char *value, FILE *file);

#endif
