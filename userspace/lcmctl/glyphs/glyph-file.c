// SPDX-License-Identifier: GPL-2.0-only
/* A glyph file is drawn or pasted. Whatever could be read in two ways is an error. */
#include <stdlib.h>
#include <string.h>

#include "drawn.h"
#include "pasted.h"

bool parse_glyphs(const char *text, const struct glyph_request *request, struct glyph_set *set,
		  struct text_error *error)
{
	struct glyph_parser parser = { request, set, error };

	/* Drawings come first: "0,1,0,1,0" is five dots, and not five rows. */
	memset(set, 0, sizeof(*set));
	if (parse_drawn(&parser, text))
		return (!request->follow_calls && !request->pick_count) ||
		       text_fail(error, 0, "these glyphs are drawn, and have no arrays or calls");
	memset(set, 0, sizeof(*set));
	return parse_pasted(&parser, text);
}

void read_glyph_file(const char *path, const struct glyph_request *request, struct glyph_set *set)
{
	char *text = read_text_file(path);
	struct text_error error;

	if (!parse_glyphs(text, request, set, &error))
		exit_with_text_error(path, &error);
	if (set->warning.line)
		warnx("%s:%u: warning: %s", path, set->warning.line, set->warning.message);
	free(text);
}

void print_glyph_file(const struct glyph_set *set)
{
	const char *separator = "";

	for (unsigned int slot = 0; slot < LCM_MAX_GLYPHS; slot++) {
		const struct file_glyph *glyph = &set->slots[slot];

		if (!glyph->height)
			continue;
		printf("%sglyph %u\n", separator, slot);
		separator = "\n";
		for (unsigned int y = 0; y < glyph->height; y++) {
			for (int bit = CELL_WIDTH - 1; bit >= 0; bit--)
				putchar(glyph->rows[y] >> bit & 1 ? '#' : '.');
			putchar('\n');
		}
	}
}
