// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl cursor, display, backlight and contrast: each sets a value, or prints it. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lcmctl.h"

static struct field_options place;
static const char *color_option;

static const char *const styles[] = {
	[0] = "off",
	[LCM_STYLE_UNDERLINE] = "underline",
	[LCM_STYLE_BLINK] = "blink",
	[LCM_STYLE_UNDERLINE | LCM_STYLE_BLINK] = "both",
	NULL
};

static int run_cursor(int count, char **operands)
{
	bool move = place.row || place.col;
	unsigned int style = count ? parse_choice("the style", operands[0], styles, 0) : 0;
	struct lcm *lcm = open_display(move || count ? O_RDWR : O_RDONLY);
	struct field field = parse_field(lcm, &place);
	struct lcm_cursor cursor;

	check(lcm, lcm_get_cursor(lcm, &cursor));
	if (!move && !count) {
		printf("%u %u %s\n", cursor.row, cursor.col,
		       styles[check(lcm, lcm_get_cursor_style(lcm))]);
		lcm_close(lcm);
		return EXIT_SUCCESS;
	}

	if (move)
		check(lcm, lcm_set_cursor(lcm, place.row ? field.row : cursor.row,
					  place.col ? field.col : cursor.col));
	if (count)
		check(lcm, lcm_set_cursor_style(lcm, style));
	return finish(lcm);
}

const struct command cursor_command = {
	.name = "cursor",
	.operands = "[off|underline|blink|both]",
	.summary = "move the cursor or set its style",
	.details = "With nothing to set, print the row, the column and the style.",
	.max_operands = 1,
	.options = {
		{ "row", 'r', "ROW", &place.row, "move to this row, from 0" },
		{ "col", 'c', "COL", &place.col, "move to this column, from 0" },
	},
	.run = run_cursor,
};

struct level {
	unsigned int max;
	unsigned int capability;
	const char *if_missing;
	int (*get)(struct lcm *lcm);
	int (*set)(struct lcm *lcm, unsigned int level);
};

static unsigned int parse_level(const char *text, unsigned int max)
{
	if (!strcasecmp(text, "on"))
		return max;
	if (!strcasecmp(text, "off"))
		return 0;
	return parse_number("a level other than on or off", text, 0, max, 0);
}

static int run_level(const struct level *level, int count, char **operands)
{
	unsigned int value = count ? parse_level(operands[0], level->max) : 0;
	struct lcm *lcm = open_display(count ? O_RDWR : O_RDONLY);

	if (level->capability & ~lcm_get_info(lcm)->capabilities)
		errx(EXIT_FAILURE, "%s %s", lcm_path(lcm), level->if_missing);
	if (count) {
		check(lcm, level->set(lcm, value));
		return finish(lcm);
	}

	printf("%d\n", check(lcm, level->get(lcm)));
	lcm_close(lcm);
	return EXIT_SUCCESS;
}

static int run_display(int count, char **operands)
{
	static const struct level display = {
		.max = 1, .get = lcm_get_display, .set = lcm_set_display,
	};

	return run_level(&display, count, operands);
}

const struct command display_command = {
	.name = "display",
	.operands = "[on|off]",
	.summary = "show or hide the screen, keeping what is on it",
	.details = "With no operand, print 1 or 0.",
	.max_operands = 1,
	.run = run_display,
};

static const struct {
	const char *name;
	unsigned int color;
} colors[] = {
	{ "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff }, { "yellow", 0xffff00 },
	{ "cyan", 0x00ffff }, { "magenta", 0xff00ff }, { "white", 0xffffff },
};

static bool is_color(const char *text)
{
	return *text == '#' ||
	       (isalpha((unsigned char)*text) && strcasecmp(text, "on") && strcasecmp(text, "off"));
}

static unsigned int parse_color(const char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(colors); i++)
		if (!strcasecmp(text, colors[i].name))
			return colors[i].color;
	if (*text != '#' || strlen(text) != 7 || strspn(text + 1, "0123456789abcdefABCDEF") != 6)
		errx(EXIT_USAGE, "'%s' is not on, off, a level or a colour: %s", text,
		     "red, green, blue, yellow, cyan, magenta, white or #rrggbb");
	return strtoul(text + 1, NULL, 16);
}

static int run_color(int count, char **operands)
{
	unsigned int color = count ? parse_color(operands[0]) : 0;
	struct lcm *lcm = open_display(count ? O_RDWR : O_RDONLY);

	if (!(lcm_get_info(lcm)->capabilities & LCM_CAP_COLOR))
		errx(EXIT_FAILURE, "%s has no colours: they need three backlight lines or a chip",
		     lcm_path(lcm));
	if (!count) {
		printf("#%06x\n", check(lcm, lcm_get_color(lcm)));
		lcm_close(lcm);
		return EXIT_SUCCESS;
	}

	check(lcm, lcm_set_color(lcm, color));
	if (!check(lcm, lcm_get_backlight(lcm)))
		check(lcm, lcm_set_backlight(lcm, LCM_LEVEL_MAX));
	return finish(lcm);
}

static int run_backlight(int count, char **operands)
{
	static const struct level backlight = {
		LCM_LEVEL_MAX, LCM_CAP_BACKLIGHT,
		"has no backlight control: no pin, dimmer or chip was given for it",
		lcm_get_backlight, lcm_set_backlight,
	};

	if (color_option || (count && is_color(operands[0])))
		return run_color(count, operands);
	return run_level(&backlight, count, operands);
}

const struct command backlight_command = {
	.name = "backlight",
	.operands = "[on|off|LEVEL|red|green|blue|yellow|cyan|magenta|white|#RRGGBB]",
	.summary = "switch, dim or colour the backlight",
	.details = "LEVEL is 0 to 255. With no operand, print it. On a US2066 or a VFD it is the\n"
		   "brightness of the dots. A colour also switches the light on, and where that\n"
		   "cannot dim, each of red, green and blue is either on or off.",
	.max_operands = 1,
	.options = {
		{ "color", 0, NULL, &color_option, "print the colour, not the level" },
	},
	.run = run_backlight,
};

static int run_contrast(int count, char **operands)
{
	static const struct level contrast = {
		LCM_LEVEL_MAX, LCM_CAP_CONTRAST,
		"has no contrast control: its node has no pwms, so turn the potentiometer",
		lcm_get_contrast, lcm_set_contrast,
	};

	return run_level(&contrast, count, operands);
}

const struct command contrast_command = {
	.name = "contrast",
	.operands = "[LEVEL]",
	.summary = "set the contrast",
	.details = "LEVEL is 0 to 255. With no operand, print it.",
	.max_operands = 1,
	.run = run_contrast,
};
