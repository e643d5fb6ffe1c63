// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl big: seven-segment digits, three cells wide and two or four rows high. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "layout/layout.h"

#define SHAPES		"0123456789- "
#define NUMBER		SHAPES ".:"
#define DIGIT_WIDTH	3
#define UPPER_HALF	0x2580
#define LOWER_HALF	0x2584
#define UPPER_QUARTER	0x1fb82
#define LOWER_QUARTER	0x2582
/* Unicode has no block with both of those, so the font draws this digram as one. */
#define BOTH_QUARTERS	0x268c
#define MIDDLE_DOT	0x00b7

/* The horizontal strokes that cross a cell. */
enum { STROKE_TOP = 1, STROKE_BOTTOM = 2, STROKE_BOTH = 3, STROKE_KINDS };

/* Segments by their usual letters: a to f clockwise from the top, g in the middle. */
static const char shapes[] = SHAPES;
static const char *const segments[] = {
	"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
	"g", "",
};

struct canvas {
	uint32_t cells[LCM_MAX_ROWS][LCM_MAX_COLS];
	unsigned int height;
};

/* A reading such as "+21.5°C". Only the start of its number is drawn big. */
struct figure {
	struct cells sign, unit;
	const char *number;
	size_t length, big;
	/* Between two digits: 1, or 0 where room is short. */
	unsigned int gap;
};

static struct field_options place;
static const char *height_option;

static bool is_mark(char ch)
{
	return ch == ':' || ch == '.';
}

/* A mark is one cell wide, and stands in for the gap between two digits. */
static unsigned int advance(const struct figure *figure, size_t i)
{
	const char *text = figure->number;

	if (is_mark(text[i]))
		return 1;
	return DIGIT_WIDTH + (i + 1 < figure->big && !is_mark(text[i + 1]) ? figure->gap : 0);
}

static struct figure parse_figure(const char *text)
{
	size_t start = strspn(text, NUMBER) ? 0 : strcspn(text, "0123456789-");
	struct figure figure = { .sign = to_cells(text, start), .number = text + start };
	const char *unit = figure.number + strspn(figure.number, NUMBER);

	if (*text && unit == figure.number)
		errx(EXIT_USAGE, "'%s' has no digits; 'lcmctl print' shows text", text);
	figure.unit = to_cells(unit, strlen(unit));
	figure.length = unit - figure.number;
	while (*unit && figure.length && figure.number[figure.length - 1] == ' ')
		figure.length--;
	return figure;
}

/* The end of the number, at normal size. Seconds need no colon, but decimals need their point. */
static const char *small_part(const struct figure *figure, size_t *length)
{
	size_t start = figure->big + (figure->big < figure->length &&
				      figure->number[figure->big] == ':');

	*length = figure->length - start;
	return figure->number + start;
}

static size_t figure_width(const struct figure *figure)
{
	size_t width = figure->sign.count, small;

	for (size_t i = 0; i < figure->big; i++)
		width += advance(figure, i);
	small_part(figure, &small);
	return width + MAX(small, figure->unit.count);
}

/* Where the seconds or the decimals start, or the length if there are none. */
static size_t find_fraction(const struct figure *figure)
{
	const char *text = figure->number, *colon = memchr(text, ':', figure->length);

	for (size_t i = figure->length; i-- > 1;)
		if (text[i] == '.' || (text[i] == ':' && text + i != colon))
			return i;
	return figure->length;
}

/* First the fraction shrinks, and then the digits close up to make room for what is small. */
static void fit_figure(struct figure *figure, const char *text, unsigned int width)
{
	figure->gap = 1;
	figure->big = figure->length;
	if (figure_width(figure) > width)
		figure->big = find_fraction(figure);
	if (figure_width(figure) > width && figure->big < strlen(text))
		figure->gap = 0;
	if (figure_width(figure) > width)
		errx(EXIT_USAGE, "'%s' needs %zu columns, and there is room for %u",
		     text, figure_width(figure), width);
}

static uint32_t digit_cell(const struct canvas *canvas, const char *lit,
			   unsigned int row, unsigned int col)
{
	static const uint32_t thin[STROKE_KINDS] = {
		' ', UPPER_QUARTER, LOWER_QUARTER, BOTH_QUARTERS
	};
	static const uint32_t thick[STROKE_KINDS] = { ' ', UPPER_HALF, LOWER_HALF };
	unsigned int middle = canvas->height / 2, strokes = 0;
	bool upper = row < middle;

	if ((col == 0 && strchr(lit, upper ? 'f' : 'e')) ||
	    (col == DIGIT_WIDTH - 1 && strchr(lit, upper ? 'b' : 'c')))
		return FULL_BLOCK;
	if (row == 0 && strchr(lit, 'a'))
		strokes |= STROKE_TOP;
	if ((row == middle - 1 && strchr(lit, 'g')) ||
	    (row == canvas->height - 1 && strchr(lit, 'd')))
		strokes |= STROKE_BOTTOM;
	return canvas->height == 2 ? thin[strokes] : thick[strokes];
}

static void draw_character(struct canvas *canvas, unsigned int left, char ch)
{
	if (ch == '.') {
		canvas->cells[canvas->height - 1][left] = '.';
	} else if (ch == ':') {
		canvas->cells[canvas->height / 2 - 1][left] = MIDDLE_DOT;
		canvas->cells[canvas->height / 2][left] = MIDDLE_DOT;
	} else {
		const char *lit = segments[strchr(shapes, ch) - shapes];

		for (unsigned int row = 0; row < canvas->height; row++)
			for (unsigned int col = 0; col < DIGIT_WIDTH; col++)
				canvas->cells[row][left + col] = digit_cell(canvas, lit, row, col);
	}
}

static void draw_figure(struct canvas *canvas, const struct figure *figure, unsigned int width)
{
	unsigned int bottom = canvas->height - 1, left = figure->sign.count;
	size_t length;
	const char *small = small_part(figure, &length);

	for (unsigned int row = 0; row < canvas->height; row++)
		for (unsigned int col = 0; col < width; col++)
			canvas->cells[row][col] = ' ';
	memcpy(canvas->cells[bottom], figure->sign.at, left * sizeof(uint32_t));
	for (size_t i = 0; i < figure->big; left += advance(figure, i++))
		draw_character(canvas, left, figure->number[i]);

	left += figure_width(figure) < width;
	for (size_t i = 0; i < length; i++)
		canvas->cells[bottom][left + i] = small[i];
	memcpy(canvas->cells[length ? 0 : bottom] + left, figure->unit.at,
	       figure->unit.count * sizeof(uint32_t));
}

/* The driver draws the strokes, and takes the slots back when the digits have gone. */
static void require_slots(struct lcm *lcm)
{
	uint8_t rows[LCM_GLYPH_ROWS];
	unsigned int vacant = 0;

	for (unsigned int slot = 0; slot < lcm_get_info(lcm)->glyph_slots; slot++) {
		if (!lcm_get_glyph(lcm, slot, rows))
			continue;
		if (errno != ENOENT)
			check(lcm, -1);
		vacant++;
	}
	if (vacant < STROKE_KINDS - 1)
		errx(EXIT_FAILURE, "two-row digits need three glyph slots: release some with %s",
		     "'lcmctl glyph release'");
}

static int run_big(int count, char **operands)
{
	static const char *const heights[] = { "2", "4", NULL };
	struct canvas canvas = {};
	struct lcm *lcm = open_display(O_RDWR);
	struct field field = parse_field(lcm, &place);
	struct figure figure = parse_figure(operands[0]);

	canvas.height = 2 << parse_choice("the height", height_option, heights, field.room >= 4);
	if (canvas.height > field.room)
		errx(EXIT_USAGE, "the digits need %u rows, and there is room for %u",
		     canvas.height, field.room);
	fit_figure(&figure, operands[0], field.width);
	if (canvas.height == 2)
		require_slots(lcm);

	draw_figure(&canvas, &figure, field.width);
	for (unsigned int row = 0; row < canvas.height; row++, field.row++)
		fill_field(lcm, field, canvas.cells[row], field.width);
	free(figure.sign.at);
	free(figure.unit.at);
	return finish(lcm);
}

const struct command big_command = {
	.name = "big",
	.operands = "DIGITS",
	.summary = "draw big digits",
	.details = "DIGITS may hold blanks, '-', '.' and ':' too. A digit is three cells wide. A\n"
		   "sign or a unit, as in +21°C, shows at normal size beside the digits, and so\n"
		   "do seconds or decimals that do not fit. Digits two rows high need three free\n"
		   "glyph slots for as long as they show.",
	.min_operands = 1,
	.max_operands = 1,
	.options = {
		ROW_OPTION(&place.row),
		COL_OPTION(&place.col),
		WIDTH_OPTION(&place.width),
		{ "height", 0, "2|4", &height_option, "rows (default: 4 if there is room)" },
	},
	.run = run_big,
};
