// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any bytes as a glyph file give either an error with a line of that file, or glyphs that fit
 * the display. Those glyphs read the same when they are written out again in every notation.
 */
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "glyphs/glyph-file.h"

static const struct notation {
	const char *open, *prefix, *separator, *close;
	/* For an unlit and a lit dot; NULL if the row is a number in @format. */
	const char *dots, *format;
} notations[] = {
	{ "", "", "\n", "", ".#" },
	{ "byte g[] = {", "B", ", // row\n", "};", "01" },
	{ "g = (\n", "0b", ",  # row\n", ")", "01" },
	{ "[", "", ",", "]", NULL, "%u" },
	{ "", "0x", " ", "", NULL, "%02X" },
	{ "b'", "\\x", "", "'", NULL, "%02x" },
};

static void write_glyph(FILE *out, const struct file_glyph *glyph, const struct notation *notation)
{
	fputs(notation->open, out);
	for (unsigned int y = 0; y < glyph->height; y++) {
		fputs(notation->prefix, out);
		if (notation->format)
			fprintf(out, notation->format, glyph->rows[y]);
		for (int bit = CELL_WIDTH - 1; notation->dots && bit >= 0; bit--)
			putc(notation->dots[glyph->rows[y] >> bit & 1], out);
		fputs(notation->separator, out);
	}
	fprintf(out, "%s\n", notation->close);
}

static void check_notation(const struct glyph_set *set, const struct notation *notation)
{
	const struct glyph_request request = {
		.slots = LCM_MAX_GLYPHS, .max_height = TALL_GLYPH_HEIGHT
	};
	struct text_error error;
	struct glyph_set again;
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);

	for (unsigned int slot = 0; slot < LCM_MAX_GLYPHS; slot++) {
		if (set->slots[slot].height) {
			fprintf(out, "glyph %u\n", slot);
			write_glyph(out, &set->slots[slot], notation);
		}
	}
	fclose(out);
	assert(parse_glyphs(text, &request, &again, &error));
	for (unsigned int slot = 0; slot < LCM_MAX_GLYPHS; slot++) {
		assert(again.slots[slot].height == set->slots[slot].height);
		assert(!memcmp(again.slots[slot].rows, set->slots[slot].rows, LCM_GLYPH_ROWS));
	}
	free(text);
}

static void check_set(const struct glyph_set *set, unsigned int slots, unsigned int max_height)
{
	unsigned int defined = 0;

	for (unsigned int slot = 0; slot < LCM_MAX_GLYPHS; slot++) {
		const struct file_glyph *glyph = &set->slots[slot];

		defined += glyph->height > 0;
		assert(!glyph->height || (slot < slots && glyph->height >= 7));
		assert(glyph->height <= max_height);
		for (unsigned int y = 0; y < LCM_GLYPH_ROWS; y++)
			assert(glyph->rows[y] < (y < glyph->height ? 1 << CELL_WIDTH : 1));
	}
	assert(defined);
	for (size_t i = 0; i < ARRAY_SIZE(notations); i++)
		check_notation(set, &notations[i]);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static char *const picks[] = { "up", "2=@9" };
	const struct glyph_request request = {
		.slots = size % 2 ? 4 : 8,
		.max_height = size % 2 ? TALL_GLYPH_HEIGHT : 8,
		.follow_calls = size % 5 == 3,
		.picks = picks,
		.pick_count = size % 5 == 4 ? ARRAY_SIZE(picks) : 0,
	};
	unsigned int least_line = !request.follow_calls && !request.pick_count;
	struct text_error error = {};
	char *text = decode_text((const char *)data, size, &error);
	struct glyph_set set;

	if (text && parse_glyphs(text, &request, &set, &error))
		check_set(&set, request.slots, request.max_height);
	else
		assert(*error.message && error.line >= least_line && error.line <= size + 1);
	free(text);
	return 0;
}
