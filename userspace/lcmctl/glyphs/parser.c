// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include "parser.h"

wchar_t *decode_line(const char *line, size_t size)
{
	uint32_t *cells = allocate(size, sizeof(*cells));
	wchar_t *text = allocate(size + 1, sizeof(*text));
	size_t count = lcm_text_to_cells(line, size, cells, size);

	for (size_t i = 0; i < count; i++)
		text[i] = cells[i];
	free(cells);
	return text;
}

wchar_t *to_lower_case(wchar_t *text)
{
	for (wchar_t *at = text; *at; at++)
		if (*at >= 'A' && *at <= 'Z')
			*at += 'a' - 'A';
	return text;
}

struct file_glyph *claim_slot(const struct glyph_parser *parser, unsigned long slot,
			      unsigned int line)
{
	if (slot >= parser->request->slots) {
		text_fail(parser->error, line, "this glyph would take slot %lu, but there are %u",
			  slot, parser->request->slots);
		return NULL;
	}
	if (parser->set->slots[slot].line) {
		text_fail(parser->error, line, "slot %lu is already defined on line %u",
			  slot, parser->set->slots[slot].line);
		return NULL;
	}
	parser->set->slots[slot].line = line;
	return &parser->set->slots[slot];
}

bool parse_heading(const struct glyph_parser *parser, const wchar_t *text, unsigned int line,
		   unsigned long *slot)
{
	wchar_t *end;

	text += wcsspn(text, BLANKS ",");
	*slot = wcstoul(text, &end, 10);
	if (*text < '0' || *text > '9' || *slot >= parser->request->slots ||
	    (*end && !wcschr(BLANKS ",:\n", *end)))
		return text_fail(parser->error, line, "'glyph' needs a slot from 0 to %u",
				 parser->request->slots - 1);
	return true;
}

bool check_height(const struct glyph_parser *parser, unsigned int height, unsigned int line)
{
	unsigned int max_height = parser->request->max_height;

	if (height >= MIN_HEIGHT && height != 9 && height <= max_height)
		return true;
	return text_fail(parser->error, line, "this glyph has %u rows; it needs 7 or 8%s", height,
			 max_height == TALL_GLYPH_HEIGHT ? " (for 5x10, 10 or 11)" : "");
}
