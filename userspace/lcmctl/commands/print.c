// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl print and clear. */
#include <ctype.h>
#include <stdlib.h>

#include "input.h"
#include "layout/draw.h"

static struct field_options place;
static struct style_options look;
static const char *follow_option, *wrap_option, *page_option;

struct printer {
	struct lcm *lcm;
	struct field field;
	struct style style;
	unsigned int wrap_width;
	struct input input;
};

/* Draws from row @first of the text on, and returns whether more rows follow. */
static bool print_page(const struct printer *printer, size_t first)
{
	const char *text = printer->input.text;
	size_t rows = printer->field.room, size = printer->input.size;
	struct layout layout;
	bool more;

	/* Empty lines at the end get no page. */
	while (page_option && size && isspace((unsigned char)text[size - 1]))
		size--;
	layout = lay_out(text, size, printer->wrap_width,
			 follow_option ? ALL_ROWS : first + rows + 1);
	more = layout.count > first + rows;
	if (follow_option && more)
		first = layout.count - rows;
	/* Only a later page blanks the rows that it does not need. */
	if (!first && !more)
		rows = layout.count;
	draw_rows(printer->lcm, printer->field, printer->style, &layout, first, rows);
	free_layout(&layout);
	return more;
}

static int run_print(int count, char **operands)
{
	unsigned int page_ms = parse_seconds("--page", page_option, LCM_WINDOW_MIN_MS, 0);
	struct printer printer = { .style = parse_style(&look) };
	size_t first = 0;

	if (page_ms && follow_option)
		errx(EXIT_USAGE, "--page shows all the text and --follow the newest: choose one");
	printer.lcm = open_display(O_RDWR);
	printer.field = parse_field(printer.lcm, &place);
	printer.wrap_width = wrap_option || page_ms ? printer.field.width : NO_WRAP;
	printer.style.pad |= place.width || follow_option || printer.wrap_width;

	open_input(&printer.input, count, operands, follow_option ? printer.field.room : 0);
	for (;;) {
		if (print_page(&printer, first) && page_ms) {
			pause_ms(page_ms);
			first += printer.field.room;
			read_input(&printer.input, false);
		} else if (!await_input(&printer.input)) {
			break;
		}
	}
	/* Or the next command would take the last page away unread. */
	if (first)
		pause_ms(page_ms);
	close_input(&printer.input);
	return finish(printer.lcm);
}

const struct command print_command = {
	.name = "print",
	.operands = "[TEXT...]",
	.summary = "print text at a position",
	.details = "With no TEXT, read standard input, and show it as it arrives. Each line goes\n"
		   "on the next row, and what does not fit is cut off unless you give --wrap or\n"
		   "--page. The cursor stays, and only the text's own cells change unless\n"
		   "--width, --align, --follow, --wrap or --page pads the rows.\n\n"
		   "Colour sequences are dropped, and no other escape is obeyed. A tab shows as a\n"
		   "blank, and other controls as '?'. Ⅱ, ﬁ and the like are spelt out.\n\n"
		   "--wrap breaks inside a word only if that is longer than a row. --page goes\n"
		   "through the text once, and leaves the last page showing.\n\n"
		   "The attributes cover the padding too. --reverse and --underline need a free\n"
		   "glyph slot for each different character, or else the line stays plain.",
	.max_operands = ANY_NUMBER,
	.options = {
		ROW_OPTION(&place.row),
		COL_OPTION(&place.col),
		{ "follow", 'f', NULL, &follow_option, "scroll, so that the newest lines show" },
		{ "width", 'w', "CELLS", &place.width, "pad or cut each line to this width" },
		ALIGN_OPTION(&look.align),
		BLINK_OPTION(&look.blink),
		{ "reverse", 0, NULL, &look.reverse, "reverse it, if the glyph slots allow" },
		{ "underline", 0, NULL, &look.underline, "underline it, likewise" },
		{ "wrap", 0, NULL, &wrap_option, "break long lines between words" },
		{ "page", 'p', "SECONDS", &page_option, "wrap, and show each page for this long" },
	},
	.run = run_print,
};

static int run_clear(int count, char **operands)
{
	struct lcm *lcm = open_display(O_RDWR);

	if (place.row)
		fill_field(lcm, parse_field(lcm, &place), NULL, 0);
	else
		check(lcm, lcm_clear(lcm));
	return finish(lcm);
}

const struct command clear_command = {
	.name = "clear",
	.summary = "blank the screen and move the cursor home",
	.options = {
		{ "row", 'r', "ROW", &place.row, "blank only this row, and leave the cursor" },
	},
	.run = run_clear,
};
