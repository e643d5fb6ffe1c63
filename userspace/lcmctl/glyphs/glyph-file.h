/* SPDX-License-Identifier: GPL-2.0-only */
/* Glyphs as text; lcmctl(1) has the format. */
#ifndef GLYPH_FILE_H
#define GLYPH_FILE_H

#include "commands/text-file.h"
#include "lcmctl.h"

#define TALL_GLYPH_HEIGHT	11

struct glyph_set {
	struct file_glyph {
		/* Where it starts; 0 if the file leaves this slot alone. */
		unsigned int line;
		unsigned int height;
		uint8_t rows[LCM_GLYPH_ROWS];
	} slots[LCM_MAX_GLYPHS];
	/* Why this may not be what the user meant. Its line is 0 if there is no such doubt. */
	struct text_error warning;
};

struct glyph_request {
	/* What the display can hold. */
	unsigned int slots, max_height;
	/* In place of a program's arrays in order: those that its calls name, or these. */
	bool follow_calls;
	/* Each is NAME or @LINE, perhaps after "SLOT=". */
	char *const *picks;
	int pick_count;
};

/* @text is as decode_text() gives it. */
bool parse_glyphs(const char *text, const struct glyph_request *request, struct glyph_set *set,
		  struct text_error *error);
/* Read all of @path ("-" is standard input), or exit with the line at fault. */
void read_glyph_file(const char *path, const struct glyph_request *request, struct glyph_set *set);
void print_glyph_file(const struct glyph_set *set);

#endif
