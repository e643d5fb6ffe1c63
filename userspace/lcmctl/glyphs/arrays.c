// SPDX-License-Identifier: GPL-2.0-only
/* A list is the tokens from one bracket, heading or end of the file to the next. */
#include <stdlib.h>
#include <string.h>

#include "arrays.h"

#define ALL_DOTS	0x1f
#define QUOTE_SIZE	20
#define MAX_ARRAYS	1024
#define NOT_A_ROW	"is not a row such as B01010, 0b01010, 0x0A or 10"

static const char no_brackets[] =
	"the rows that start here need a pair of brackets, with only numbers inside";

struct reader {
	const struct glyph_parser *parser;
	struct text_error *error;
	struct array *arrays;
	size_t count;
	struct array list;
	bool found;
	/* The last heading, and whether it waits for its list. */
	unsigned int heading;
	unsigned long heading_slot;
	bool waiting;
	/* The line of the first drawn row. */
	unsigned int drawing;
	/* The last name: the one that a list is being assigned to. */
	const struct token *name;
};

bool is_perfect(const struct array *array)
{
	return !array->flaw && !array->wide && !array->strings;
}

/* Ones and zeroes that many would be single dots. */
bool is_set(const struct array *array)
{
	return array->count > HEIGHT && array->count % HEIGHT == 0 &&
	       array->like_dots < array->count &&
	       (array->prefixed || array->opener->kind == TOKEN_OPEN);
}

bool check_rows(const struct array *array, struct text_error *error)
{
	char text[QUOTE_SIZE + 1];

	if (!array->flaw)
		return true;
	if (array->why == no_brackets)
		return text_fail(error, array->line, no_brackets);
	spell(array->flaw, text, sizeof(text));
	return text_fail(error, array->flaw->line, "'%s' %s", text, array->why);
}

static void note_flaw(struct array *list, const struct token *token, const char *why)
{
	if (!list->flaw) {
		list->flaw = token;
		list->why = why;
	}
}

/* The controller keeps five bits. */
static void append_row(struct array *list, const struct token *token, unsigned int value)
{
	list->wide += value > ALL_DOTS;
	list->full += value == UINT8_MAX;
	list->line = list->line ?: token->line;
	if (list->count < ARRAY_SIZE(list->rows))
		list->rows[list->count] = value & ALL_DOTS;
	list->count++;
}

static void add_row(struct array *list, const struct token *token, const wchar_t *digits,
		    size_t length, unsigned int base)
{
	static const wchar_t all_digits[] = L"0123456789abcdef";
	unsigned int value = 0;
	size_t used;

	for (used = 0; used < length; used++) {
		const wchar_t *digit = wmemchr(all_digits, digits[used], base);

		if (!digit)
			break;
		if (value <= UINT8_MAX)
			value = value * base + (digit - all_digits);
	}
	if (!length || used < length)
		note_flaw(list, token, NOT_A_ROW);
	else if (value > UINT8_MAX)
		note_flaw(list, token, "is wider than five dots: a row is from 0 to 31, or 0x1F");
	append_row(list, token, value);
}

static void read_number(struct array *list, const struct token *token)
{
	const wchar_t *text = token->text;
	size_t prefix = *text == 'b' ? 1 : *text == '0' && wcsspn(text + 1, L"bx") ? 2 : 0;
	unsigned int base = !prefix ? 10 : text[prefix - 1] == 'b' ? 2 : 16;
	bool like_dots = wcsspn(text, L"01") == token->length;

	list->prefixed += prefix > 0;
	list->binary += base == 2;
	list->like_dots += like_dots;
	if (like_dots && token->length == CELL_WIDTH)
		base = 2;
	else if (!prefix && *text == '0' && token->length > 1)
		note_flaw(list, token, "could be in any base: put 0b or 0x before it, or no 0");
	add_row(list, token, text + prefix, token->length - prefix, base);
}

/* "01010", ".#.#." or " # # " */
static bool read_string(struct array *list, const struct token *token)
{
	static const wchar_t lit[] = L"1#*x█", dots[] = L"1#*x█0._- ";
	unsigned int value = 0;

	if (token->length != CELL_WIDTH + 2 || wcsspn(token->text + 1, dots) != CELL_WIDTH)
		return false;
	for (unsigned int i = 1; i <= CELL_WIDTH; i++)
		value = 2 * value + !!wcschr(lit, token->text[i]);
	append_row(list, token, value);
	list->strings++;
	return true;
}

static bool keep(struct reader *reader, struct array *list)
{
	if (list->looks_like_rows || list->strings >= MIN_HEIGHT || list->size == HEIGHT) {
		reader->waiting = false;
		reader->found = true;
	}
	/* The rest matter only to someone who picks them. */
	if (reader->count >= MAX_ARRAYS / 2 && !list->looks_like_rows)
		return true;
	if (reader->count == MAX_ARRAYS)
		return text_fail(reader->error, list->line, "there are too many arrays by here");
	list->heading = reader->heading;
	list->heading_slot = reader->heading_slot;
	reader->arrays[reader->count++] = *list;
	return true;
}

static bool read_bytes(struct reader *reader, const struct token *token)
{
	const wchar_t *at = token->text + wcslen(L"b'"), *end = token->text + token->length - 1;
	const size_t escape = wcslen(L"\\x00");
	struct array list = { .opener = token, .line = token->line, .looks_like_rows = true };

	for (; at + escape <= end && at[0] == '\\' && at[1] == 'x'; at += escape)
		add_row(&list, token, at + 2, 2, 16);
	if (at != end)
		note_flaw(&list, token, "needs every row as \\x and two hex digits");
	list.prefixed = list.count;
	name_list(token, list.name);
	/* A shorter string prints a glyph or two. */
	return token->length < LIKELY_ROWS * escape || keep(reader, &list);
}

static bool looks_like_rows(const struct array *list)
{
	if (list->is_code)
		return list->binary >= LIKELY_ROWS;
	/* Addresses such as { 0x80, 0xc0 } are wide; a glyph cut short is not. */
	return list->count - list->strings >= LIKELY_ROWS ||
	       (list->prefixed && list->count > 1 && is_perfect(list) &&
		list->opener->kind != TOKEN_CLOSE);
}

static bool may_be_glyph(const struct array *list)
{
	if (list->looks_like_rows || (list->size && !list->flaw))
		return true;
	return !list->is_code && list->count >= (*list->name ? 1 : LIKELY_ROWS);
}

static bool is_boundary(const struct token *token)
{
	return token->kind == TOKEN_END || token->kind == TOKEN_HEADING;
}

static bool end_list(struct reader *reader, const struct token *end)
{
	struct array *list = &reader->list;
	bool opened = list->opener->kind == TOKEN_OPEN;

	list->looks_like_rows = looks_like_rows(list);
	if (list->looks_like_rows && !opened && list->like_dots == list->count) {
		reader->drawing = reader->drawing ?: list->line;
		return true;
	}
	if (opened)
		list->size = name_list(list->opener, list->name);
	if (opened && end->kind == TOKEN_CLOSE) {
		list->line = list->opener->line;
		return !may_be_glyph(list) || keep(reader, list);
	}
	if (!is_boundary(list->opener) || !is_boundary(end)) {
		list->flaw = end;
		list->why = no_brackets;
	}
	return !list->looks_like_rows || keep(reader, list);
}

static bool names_pins(const struct token *name)
{
	/* "pins_data" and "lcdPins", but not "spinner" or "pin". */
	for (size_t i = 0; i + wcslen(L"pins") <= name->length; i++)
		if (!wcsncmp(name->text + i, L"pins", wcslen(L"pins")))
			return true;
	return false;
}

static void start_list(struct reader *reader, const struct token *opener)
{
	const struct token *previous = before(opener);
	bool after_name = previous->kind == TOKEN_NAME && previous->line == opener->line &&
			  !is(previous, L"return") && !is(previous, L"in");

	reader->list = (struct array){ .opener = opener };
	if (opener->kind == TOKEN_OPEN)
		reader->list.is_code = (after_name && *opener->text != '{') ||
				       (is(previous, L"=") && names_pins(reader->name));
}

static bool end_section(const struct reader *reader)
{
	if (reader->found && reader->drawing)
		return text_fail(reader->error, reader->drawing,
				 "this row is drawn, and other glyphs are numbers: use two files");
	if (reader->found && reader->waiting)
		return text_fail(reader->error, reader->heading, "no rows follow this heading");
	/* Where nothing has looked like a list so far, a drawing has gone wrong. */
	return !reader->waiting || reader->drawing;
}

static bool read_token(struct reader *reader, const struct token *token)
{
	const struct token *previous = before(token);
	struct array *list = &reader->list;

	switch (token->kind) {
	case TOKEN_HEADING:
		if (!end_list(reader, token) || !end_section(reader))
			return false;
		reader->heading = token->line;
		reader->waiting = true;
		start_list(reader, token);
		return parse_heading(reader->parser, token->text + wcslen(KEYWORD), token->line,
				     &reader->heading_slot);
	case TOKEN_END:
		return end_list(reader, token) && end_section(reader);
	case TOKEN_OPEN:
	case TOKEN_CLOSE:
		if (!end_list(reader, token))
			return false;
		start_list(reader, token);
		return true;
	case TOKEN_UNCLOSED:
		return text_fail(reader->error, token->line, "this comment is never closed");
	case TOKEN_BYTES:
		return read_bytes(reader, token);
	case TOKEN_COMMA:
		if (previous->kind == TOKEN_COMMA && previous->line == token->line &&
		    list->count)
			note_flaw(list, token, "comes twice: is a row missing?");
		return true;
	case TOKEN_NUMBER:
		/* Not one in an expression or an assignment. */
		if ((previous->kind == TOKEN_NAME || previous->kind == TOKEN_STRING ||
		     previous->kind == TOKEN_OTHER) && previous->line == token->line)
			break;
		read_number(list, token);
		return true;
	case TOKEN_DRAWING:
		reader->drawing = reader->drawing ?: token->line;
		return true;
	case TOKEN_NAME:
		/* Not the size in "pins[COUNT] =". */
		if (!list->is_code || *list->opener->text != '[')
			reader->name = token;
		break;
	case TOKEN_STRING:
		if (read_string(list, token))
			return true;
		break;
	case TOKEN_OTHER:
		break;
	}
	note_flaw(list, token, NOT_A_ROW);
	return true;
}

struct array *find_arrays(const struct glyph_parser *parser, const struct tokens *tokens)
{
	const struct token *token = tokens->all;
	struct reader reader = { .parser = parser, .error = parser->error, .name = token };

	reader.arrays = allocate(MAX_ARRAYS + 1, sizeof(*reader.arrays));
	start_list(&reader, token);
	while (read_token(&reader, ++token))
		if (token->kind == TOKEN_END)
			return reader.arrays;
	free(reader.arrays);
	return NULL;
}
