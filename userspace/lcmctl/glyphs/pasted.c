// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs that are pasted from a program: which of its arrays go into which slots. */
#include <stdlib.h>
#include <string.h>

#include "calls.h"
#include "pasted.h"

struct program {
	const struct glyph_parser *parser;
	const struct glyph_request *request;
	struct text_error *error;
	struct array *arrays;
	struct calls calls;
};

/*
 * Whether the array is meant as a glyph, going by the program too. One that is stays so however
 * broken it is, because skipping it would put every glyph after it in the wrong slot.
 */
static bool is_glyph(const struct program *program, const struct array *array)
{
	bool fits = array->size == HEIGHT || array->count == HEIGHT || array->count == MIN_HEIGHT;
	bool has_calls = program->calls.count;
	bool may_be_used = !has_calls || program->calls.unaccounted;

	if (array->called)
		return true;
	if (array->is_code)
		return array->looks_like_rows && !array->wide;
	if (array->strings)
		return array->strings >= MIN_HEIGHT;
	/* A list that is pasted alone. */
	if (!*array->name && !has_calls)
		return array->looks_like_rows;
	/* Decimals are more often pins, notes and the like. */
	if (!array->prefixed)
		return may_be_used && is_perfect(array) && (fits || is_set(array));
	/* So are whole bytes: addresses, and pictures for other displays. */
	if (array->wide)
		return fits && (!has_calls || array->wide == array->full);
	if (array->count > HEIGHT)
		return is_set(array) || (array->binary && array->count <= TALL_GLYPH_HEIGHT);
	return fits || (may_be_used && array->count >= LIKELY_ROWS);
}

/* As the compiler fills up a short array, and as a call takes eight rows of a long one. */
static unsigned int height_of(const struct program *program, const struct array *array)
{
	bool is_short = array->count < MIN_HEIGHT &&
			(*array->name || array->called || array->count >= LIKELY_ROWS);
	bool is_long = array->count == HEIGHT + 1 || array->count > program->request->max_height;

	return is_set(array) || is_short || (is_long && array->called) ? HEIGHT : array->count;
}

/* Put the array's glyph number @index into a slot. */
static bool store(const struct program *program, const struct array *array, unsigned int index,
		  unsigned long slot)
{
	unsigned int height = height_of(program, array);
	struct file_glyph *glyph;

	if (!check_rows(array, program->error) ||
	    !check_height(program->parser, height, array->line))
		return false;
	glyph = claim_slot(program->parser, slot, array->line);
	if (!glyph)
		return false;
	glyph->height = height;
	memcpy(glyph->rows, array->rows + index * HEIGHT, height);
	return true;
}

static bool store_all(const struct program *program, const struct array *array,
		      unsigned long *slot)
{
	for (unsigned int i = 0; i < (is_set(array) ? array->count / HEIGHT : 1); i++)
		if (!store(program, array, i, (*slot)++))
			return false;
	return true;
}

static bool holds(const struct program *program, unsigned int slot, const struct array *array)
{
	const struct file_glyph *glyph = &program->parser->set->slots[slot];

	return glyph->height && !memcmp(glyph->rows, array->rows, HEIGHT);
}

/* What the user can pick it by. Valid until the next call. */
static const char *label(const struct program *program, const struct array *array)
{
	static char text[NAME_SIZE];
	unsigned int namesakes = 0;

	for (const struct array *other = program->arrays; other->opener; other++)
		namesakes += !strcmp(other->name, array->name);
	if (*array->name && namesakes == 1)
		return array->name;
	sprintf(text, "@%u", array->line);
	return text;
}

/* Add to the error, and fail. */
static bool offer_names(const struct program *program)
{
	char *message = program->error->message;
	const char *separator = "; pick by name from ";

	if (program->calls.count && !program->request->follow_calls &&
	    !program->request->pick_count)
		separator = "; try --follow-calls, or pick by name from ";

	for (const struct array *array = program->arrays; array->opener; array++) {
		size_t room = sizeof(program->error->message) - strlen(message);

		if (!is_glyph(program, array))
			continue;
		if (room < 2 * NAME_SIZE) {
			strcat(message, " ...");
			break;
		}
		sprintf(strchr(message, '\0'), "%s%s", separator, label(program, array));
		separator = " ";
	}
	return false;
}

/* With @by_looks, every list that looks like rows is a glyph, and must be a perfect one. */
static bool store_in_order(const struct program *program, bool by_looks)
{
	unsigned int heading = 0;
	unsigned long slot = 0;

	memset(program->parser->set, 0, sizeof(*program->parser->set));
	for (const struct array *array = program->arrays; array->opener; array++) {
		if (by_looks ? !array->looks_like_rows : !is_glyph(program, array))
			continue;
		if (array->heading != heading)
			slot = array->heading_slot;
		heading = array->heading;

		if (by_looks && (!check_rows(array, program->error) ||
				 !check_height(program->parser,
					       is_set(array) ? HEIGHT : array->count, array->line)))
			return false;
		if (by_looks && !is_perfect(array))
			return text_fail(program->error, array->line,
					 "this list is wider than five dots, and seems no glyph");
		if (!store_all(program, array, &slot))
			return slot > program->request->slots && offer_names(program);
	}
	return slot;
}

/* Sets the warning if it does not. */
static bool order_agrees(const struct program *program)
{
	struct text_error *warning = &program->parser->set->warning;

	for (const struct call *call = program->calls.all; call->line; call++) {
		if (call->slot >= 0 && call->array && !holds(program, call->slot, call->array))
			return text_fail(warning, call->line,
					 "this call puts '%s' in slot %d, but the arrays take slots in the file's order; add --follow-calls, or pick them by name",
					 label(program, call->array), call->slot);
	}
	for (const struct array *array = program->arrays; array->opener; array++) {
		bool is_loaded = false;

		for (unsigned int slot = 0; slot < LCM_MAX_GLYPHS; slot++)
			is_loaded |= holds(program, slot, array);
		if (!is_loaded && is_glyph(program, array))
			return text_fail(warning, array->line,
					 "'%s' is left out; to load it, pick by name",
					 label(program, array));
		if (is_loaded && array->looks_like_rows && program->calls.count &&
		    !is_glyph(program, array))
			return text_fail(warning, array->line,
					 "'%s' takes a slot, but no call names it; add --follow-calls",
					 label(program, array));
	}
	return true;
}

/* Going by looks comes first, because stored files count on the slots that it gives. */
static bool store_by_default(const struct program *program)
{
	if (!store_in_order(program, true) && !store_in_order(program, false))
		return false;
	order_agrees(program);
	return true;
}

static bool store_as_called(const struct program *program)
{
	if (!program->calls.count)
		return text_fail(program->error, 0,
				 "there is no createChar() or create_char() call");

	for (const struct call *call = program->calls.all; call->line; call++) {
		unsigned int taken;

		if (call->slot < 0 || !call->array)
			return text_fail(program->error, call->line,
					 "only running the program would tell this call's %s",
					 call->array ? "slot" : "array") || offer_names(program);
		taken = program->parser->set->slots[call->slot].line;
		if (taken && !holds(program, call->slot, call->array))
			return text_fail(program->error, call->line,
					 "slot %d has the array from line %u, and this call gives it another",
					 call->slot, taken) || offer_names(program);
		if (!taken && !store(program, call->array, 0, call->slot))
			return false;
	}
	return true;
}

static bool store_named(const struct program *program, const char *name, unsigned long *slot)
{
	const struct array *first = NULL;
	char line[16];

	for (const struct array *array = program->arrays; array->opener; array++) {
		sprintf(line, "@%u", array->line);
		if (!is_part_of(array->name, name) && strcmp(line, name))
			continue;
		if (first && *name != '@' && !strcmp(first->name, array->name))
			return text_fail(program->error, array->line,
					 "line %u has a '%s' too; pick @%u or %s",
					 first->line, name, first->line, line);
		first = first ?: array;
		if (!store_all(program, array, slot))
			return false;
	}
	return first || text_fail(program->error, 0, "no array is called '%.60s'", name) ||
	       offer_names(program);
}

static bool store_picked(const struct program *program)
{
	unsigned long slot = 0;

	for (int i = 0; i < program->request->pick_count; i++) {
		const char *name = program->request->picks[i];
		size_t digits = strspn(name, "0123456789");

		if (digits && name[digits] == '=') {
			slot = strtoul(name, NULL, 10);
			name += digits + 1;
		}
		if (!store_named(program, name, &slot))
			return false;
	}
	return true;
}

bool parse_pasted(const struct glyph_parser *parser, const char *text)
{
	struct program program = {
		.parser = parser, .request = parser->request, .error = parser->error
	};
	struct tokens tokens;
	bool good = false;

	open_tokens(&tokens, text);
	program.arrays = find_arrays(parser, &tokens);
	if (program.arrays) {
		find_calls(&tokens, program.arrays, &program.calls);
		if (program.request->pick_count)
			good = store_picked(&program);
		else if (program.request->follow_calls)
			good = store_as_called(&program);
		else
			good = store_by_default(&program);
	}
	free(program.arrays);
	close_tokens(&tokens);
	return good;
}
