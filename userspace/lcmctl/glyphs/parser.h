/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two forms of glyph file share. A function that fails has set the error. */
#ifndef GLYPH_PARSER_H
#define GLYPH_PARSER_H

#include <wchar.h>

#include "glyph-file.h"

#define KEYWORD		L"glyph"
#define MIN_HEIGHT	7
#define BLANKS		L" \xa0\x202f\x3000"

struct glyph_parser {
	const struct glyph_request *request;
	struct glyph_set *set;
	struct text_error *error;
};

/* The characters of @size bytes, for the caller to free. */
wchar_t *decode_line(const char *line, size_t size);
/* Returns @text, with its ASCII letters changed. */
wchar_t *to_lower_case(wchar_t *text);
/* Returns the glyph, or NULL if there is no such slot or the file has used it. */
struct file_glyph *claim_slot(const struct glyph_parser *parser, unsigned long slot,
			      unsigned int line);
/* @text follows the keyword. */
bool parse_heading(const struct glyph_parser *parser, const wchar_t *text, unsigned int line,
		   unsigned long *slot);
bool check_height(const struct glyph_parser *parser, unsigned int height, unsigned int line);

#endif
