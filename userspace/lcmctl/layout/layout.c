// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "layout.h"
#include "spellings.h"

static bool is_blank(uint32_t ch)
{
	return ch == ' ' || ch == 0x1680 || (ch >= 0x2000 && ch <= 0x200a && ch != 0x2007) ||
	       ch == 0x205f || ch == 0x3000;
}

/* The no-break spaces give way only where the other choice is to split a word. */
static bool is_space(uint32_t ch)
{
	return is_blank(ch) || ch == 0x00a0 || ch == 0x2007 || ch == 0x202f;
}

/* Where a word longer than a row breaks best: addresses, and scripts that use no blanks. */
static bool is_joint(uint32_t ch)
{
	return wcschr(L"-./:‐–—、。，！？・｡､･་፡", ch);
}

/* What belongs to the cell before it: voicing marks, small kana and closing punctuation. */
static bool clings(uint32_t ch)
{
	return wcschr(L"゛゜ﾞﾟーｰァィゥェォッャュョ", ch) ||
	       wcschr(L"ぁぃぅぇぉっゃゅょｧｨｩｪｫｯｬｭｮ", ch) ||
	       wcschr(L"、。，！？｡､」｣）", ch);
}

static bool is_digit(uint32_t ch)
{
	return ch >= '0' && ch <= '9';
}

size_t find_line(const char *text, size_t size, size_t start, size_t *next)
{
	size_t end = start;

	while (end < size && text[end] != '\n' && text[end] != '\r')
		end++;
	*next = end + (end < size);
	if (*next < size && text[end] == '\r' && text[*next] == '\n')
		++*next;
	return end - start;
}

static struct cells spell_out(const uint32_t *chars, size_t count)
{
	struct cells cells = {};
	size_t room = count, size;

	for (size_t i = 0; i < count; i++)
		room += find_spelling(chars[i], &size) ? size : 0;
	cells.at = allocate(room, sizeof(*cells.at));

	for (size_t i = 0; i < count; i++) {
		const char *word = find_spelling(chars[i], &size);

		if (!word) {
			cells.at[cells.count++] = chars[i];
			continue;
		}
		/* 1⅛ is not 11/8. */
		if (i && is_digit(chars[i - 1]) && is_digit(*word))
			cells.at[cells.count++] = ' ';
		cells.count += lcm_text_to_cells(word, size, cells.at + cells.count, size);
	}
	return cells;
}

struct cells to_cells(const char *text, size_t size)
{
	uint32_t *chars = allocate(size, sizeof(*chars));
	struct cells cells = spell_out(chars, lcm_text_to_cells(text, size, chars, size));

	free(chars);
	return cells;
}

/* How many of @cells, which are more than @width, go on one row. */
static size_t find_break(const uint32_t *cells, unsigned int width)
{
	for (size_t count = width; count; count--)
		if (is_blank(cells[count]))
			return count;
	for (size_t count = width; count; count--)
		if (is_space(cells[count]))
			return count;
	for (size_t count = width; count > 1; count--)
		if (is_joint(cells[count - 1]) && !clings(cells[count]))
			return count;
	for (size_t count = width; count; count--)
		if (!clings(cells[count]))
			return count;
	return width;
}

static void add_row(struct layout *layout, const uint32_t *cells, size_t count)
{
	struct cells row = { allocate(count, sizeof(*cells)), count };

	/* The room doubles whenever the count reaches a power of two. */
	if (!(layout->count & (layout->count - 1)))
		layout->rows = reallocate(layout->rows, 2 * layout->count ?: 1, sizeof(row));
	memcpy(row.at, cells, count * sizeof(*cells));
	layout->rows[layout->count++] = row;
}

static size_t without_end_spaces(const uint32_t *cells, size_t count)
{
	while (count && is_space(cells[count - 1]))
		count--;
	return count;
}

static void wrap(struct layout *layout, struct cells line, unsigned int width, size_t max_rows)
{
	const uint32_t *next = line.at, *end = next + without_end_spaces(next, line.count);

	while (end - next > (ptrdiff_t)width && layout->count < max_rows) {
		size_t count = find_break(next, width), shown = without_end_spaces(next, count);

		/* An indent that leaves no room for the first word is dropped. */
		if (shown)
			add_row(layout, next, shown);
		next += count;
		while (is_space(*next))
			next++;
	}
	if (layout->count < max_rows)
		add_row(layout, next, end - next);
}

struct layout lay_out(const char *text, size_t size, unsigned int width, size_t max_rows)
{
	struct layout layout = {};
	size_t start = 0, next;

	do {
		struct cells line = to_cells(text + start, find_line(text, size, start, &next));

		if (width == NO_WRAP)
			add_row(&layout, line.at, line.count);
		else
			wrap(&layout, line, width, max_rows);
		free(line.at);
		start = next;
	} while (start < size && layout.count < max_rows);
	return layout;
}

void free_layout(struct layout *layout)
{
	for (size_t i = 0; i < layout->count; i++)
		free(layout->rows[i].at);
	free(layout->rows);
}
