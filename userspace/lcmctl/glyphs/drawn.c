// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs that are drawn, a row to a line. */
#include <stdlib.h>
#include <string.h>

#include "drawn.h"

static const wchar_t lit_dots[] = L"#*@xo1█■●•";
static const wchar_t unlit_dots[] = L".-_0·░□○";
static const wchar_t blanks[] = BLANKS ",";

struct reader {
	const struct glyph_parser *parser;
	struct text_error *error;
	unsigned int line;
	/* The glyph being read, and its characters for an unlit and a lit dot. */
	struct file_glyph *glyph;
	wchar_t dots[2];
	/* Without headings: the glyphs so far, the last row's line, and the lines to a row. */
	unsigned int in_order, row_line, spacing;
};

static const char *quote(wchar_t ch, char text[16])
{
	sprintf(text, ch < 0x7f ? "'%c'" : "U+%04X", (int)ch);
	return text;
}

static bool is_picture(wchar_t ch)
{
	return wcschr(lit_dots, ch) || wcschr(unlit_dots, ch) || wcschr(blanks, ch);
}

bool is_drawn_row(const wchar_t *line)
{
	unsigned int dots = 0;

	for (; *line && is_picture(*line); line++)
		dots += !wcschr(blanks, *line);
	return dots == CELL_WIDTH && (!*line || *line == ';' || *line == '/');
}

/*
 * '#' is a dot too, so it starts a comment only before a word, or alone between
 * glyphs. Five dots and a word may be a row with a note, which must not get lost.
 */
static bool is_hash_comment(const struct reader *reader, const wchar_t *text)
{
	unsigned int dots = 1;

	if (*text++ != '#')
		return false;
	if (!text[wcsspn(text, blanks)])
		return !reader->glyph || reader->glyph->height >= MIN_HEIGHT;
	for (; *text && text[1]; text++) {
		if (!is_picture(text[0]) && !is_picture(text[1]))
			return dots < CELL_WIDTH || !reader->glyph;
		dots += is_picture(*text) && !wcschr(blanks, *text);
	}
	return false;
}

static bool end_glyph(const struct reader *reader)
{
	const struct file_glyph *glyph = reader->glyph;

	return !glyph || check_height(reader->parser, glyph->height, glyph->line);
}

static bool start_glyph(struct reader *reader, unsigned long slot)
{
	reader->glyph = claim_slot(reader->parser, slot, reader->line);
	memset(reader->dots, 0, sizeof(reader->dots));
	return reader->glyph;
}

static bool read_heading(struct reader *reader, const wchar_t *text)
{
	unsigned long slot;

	if (reader->in_order)
		return text_fail(reader->error, reader->parser->set->slots[0].line,
				 "expected a heading such as 'glyph 0', as line %u has one",
				 reader->line);
	return end_glyph(reader) && parse_heading(reader->parser, text, reader->line, &slot) &&
	       start_glyph(reader, slot);
}

/* Without headings, glyphs are parted by a wider gap than that between their rows. */
static bool place_row(struct reader *reader)
{
	const struct file_glyph *glyph = reader->glyph;
	unsigned int gap = reader->line - reader->row_line;

	reader->row_line = reader->line;
	if (!glyph || (reader->in_order && gap > reader->spacing && glyph->height >= MIN_HEIGHT))
		return end_glyph(reader) && start_glyph(reader, reader->in_order++);
	if (glyph->height == 1 || gap < reader->spacing)
		reader->spacing = gap;
	return true;
}

static bool read_dot(struct reader *reader, wchar_t ch, unsigned int *row)
{
	bool lit = wcschr(lit_dots, ch);
	char one[16], other[16];

	if (!is_picture(ch))
		return text_fail(reader->error, reader->line,
				 "%s is not a dot: use '#' and '.', and start a comment with ';'",
				 quote(ch, one));
	/* Someone who draws with 'x' and 'o' means one of them to be unlit. */
	if (reader->dots[lit] && reader->dots[lit] != ch)
		return text_fail(reader->error, reader->line,
				 "%s and %s both mean %s dot: use '#' and '.'",
				 quote(reader->dots[lit], one), quote(ch, other),
				 lit ? "a lit" : "an unlit");
	reader->dots[lit] = ch;
	*row = *row << 1 | lit;
	return true;
}

static bool read_row(struct reader *reader, const wchar_t *text)
{
	unsigned int count = 0, row = 0;
	struct file_glyph *glyph;

	if (!place_row(reader))
		return false;

	for (; *text; text++) {
		if (wcschr(blanks, *text))
			continue;
		if (!read_dot(reader, *text, &row))
			return false;
		count++;
	}
	if (count != CELL_WIDTH)
		return text_fail(reader->error, reader->line, "a row needs %d dots, not %u%s",
				 CELL_WIDTH, count,
				 count < CELL_WIDTH ? "; an unlit dot is '.', never a blank" : "");

	glyph = reader->glyph;
	if (glyph->height == reader->parser->request->max_height)
		return text_fail(reader->error, reader->line,
				 "the glyph from line %u has more than %u rows%s",
				 glyph->line, glyph->height,
				 reader->in_order ? "; put an empty line between glyphs" : "");
	glyph->rows[glyph->height++] = row;
	return true;
}

static bool read_line(struct reader *reader, const char *bytes)
{
	size_t size = strcspn(bytes, ";\n");
	const char *slashes = memmem(bytes, size, "//", 2);
	wchar_t *line = decode_line(bytes, slashes ? (size_t)(slashes - bytes) : size);
	const wchar_t *text = to_lower_case(line) + wcsspn(line, blanks);
	bool good = true;

	reader->line++;
	if (!wcsncmp(text, KEYWORD, wcslen(KEYWORD)))
		good = read_heading(reader, text + wcslen(KEYWORD));
	else if (*text && !is_hash_comment(reader, text))
		good = read_row(reader, text);
	free(line);
	return good;
}

bool parse_drawn(const struct glyph_parser *parser, const char *text)
{
	struct reader reader = { .parser = parser, .error = parser->error };

	do {
		if (!read_line(&reader, text))
			return false;
		text = strchr(text, '\n');
	} while (text && *++text);
	if (!reader.glyph)
		return text_fail(parser->error, 1, "there is no glyph in this file");
	return end_glyph(&reader);
}
