// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl bar. The bars are Unicode blocks, so the driver finds their glyph slots. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "lcmctl.h"

/* By the number of dots lit: the left eighth-blocks nearest to fifths, and the lower ones. */
static const uint32_t from_left[] = { ' ', 0x258f, 0x258d, 0x258b, 0x258a, FULL_BLOCK };
static const uint32_t from_below[] = {
	' ', 0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587, FULL_BLOCK
};

static struct field_options place;
static const char *min_option, *max_option, *vertical_option, *height_option;

static double parse_real(const char *text)
{
	char *end;
	double value = strtod(text, &end);

	if (end == text || (*end && strcmp(end, "%")) || !isfinite(value))
		errx(EXIT_USAGE, "'%s' is not a number such as 42 or 0.5", text);
	return value;
}

/* How many of its @steps cell @index has lit, in a bar @length cells long. */
static unsigned int steps_lit(double share, unsigned int length, unsigned int index,
			      unsigned int steps)
{
	double lit = (share * length - index) * steps + 0.5;

	return lit >= steps ? steps : lit > 0 ? (unsigned int)lit : 0;
}

static void draw_horizontal(struct lcm *lcm, struct field field, const double *shares,
			    unsigned int count)
{
	uint32_t cells[LCM_MAX_COLS];

	if (height_option)
		errx(EXIT_USAGE, "--height needs --vertical");
	if (count > field.room)
		errx(EXIT_USAGE, "%u bars do not fit: there is room for %u", count, field.room);

	for (unsigned int bar = 0; bar < count; bar++, field.row++) {
		for (unsigned int i = 0; i < field.width; i++)
			cells[i] = from_left[steps_lit(shares[bar], field.width, i, CELL_WIDTH)];
		fill_field(lcm, field, cells, field.width);
	}
}

static void draw_vertical(struct lcm *lcm, struct field field, const double *shares,
			  unsigned int count)
{
	unsigned int height = parse_number("the height", height_option, 1, field.room, field.room);
	uint32_t cells[LCM_MAX_COLS];

	if (count > field.width)
		errx(EXIT_USAGE, "%u bars do not fit: there is room for %u", count, field.width);

	for (unsigned int level = height; level--; field.row++) {
		for (unsigned int bar = 0; bar < count; bar++)
			cells[bar] = from_below[steps_lit(shares[bar], height, level,
							  ARRAY_SIZE(from_below) - 1)];
		fill_field(lcm, field, cells, count);
	}
}

static int run_bar(int count, char **operands)
{
	double min = parse_real(min_option ?: "0"), max = parse_real(max_option ?: "100");
	double *shares = allocate(count, sizeof(*shares));
	struct lcm *lcm;

	if (max <= min)
		errx(EXIT_USAGE, "--max (%g) must be above --min (%g)", max, min);
	for (int i = 0; i < count; i++) {
		double value = parse_real(operands[i]);

		shares[i] = strchr(operands[i], '%') ? value / 100 : (value - min) / (max - min);
	}

	lcm = open_display(O_RDWR);
	if (vertical_option)
		draw_vertical(lcm, parse_field(lcm, &place), shares, count);
	else
		draw_horizontal(lcm, parse_field(lcm, &place), shares, count);
	free(shares);
	return finish(lcm);
}

const struct command bar_command = {
	.name = "bar",
	.operands = "VALUE...",
	.summary = "draw bar graphs",
	.details = "Each VALUE, a number or a percentage, takes a row (with -v, a column). A cell\n"
		   "has five steps across and eight upwards. A value beyond the range gives an\n"
		   "empty or a full bar.",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.options = {
		ROW_OPTION(&place.row),
		COL_OPTION(&place.col),
		WIDTH_OPTION(&place.width),
		{ "min", 0, "VALUE", &min_option, "the value of an empty bar (default 0)" },
		{ "max", 0, "VALUE", &max_option, "the value of a full bar (default 100)" },
		{ "vertical", 'v', NULL, &vertical_option, "grow upwards" },
		{ "height", 0, "ROWS", &height_option, "how far (default: all the rows left)" },
	},
	.run = run_bar,
};
