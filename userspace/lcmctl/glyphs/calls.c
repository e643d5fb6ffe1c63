// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "calls.h"

struct finder {
	const struct tokens *tokens;
	struct array *arrays;
	struct calls *calls;
	/* The function's name in the call being read. */
	const struct token *function;
};

static void add_call(const struct finder *finder, long slot, const struct array *array)
{
	struct calls *calls = finder->calls;
	/* The libraries keep three bits of the slot, and many sketches count from 1 to 8. */
	struct call call = { finder->function->line, slot < 0 ? -1 : slot % LCM_MAX_GLYPHS, array };

	/* The last one stands for all that did not fit. */
	if (calls->count == MAX_CALLS)
		calls->all[MAX_CALLS - 1].array = NULL;
	else
		calls->all[calls->count++] = call;
}

/* Functions may each have an array of one name: take the last before the call, if any is. */
static const struct array *array_called(const struct finder *finder, const char *name)
{
	const struct array *found = NULL;

	for (struct array *array = finder->arrays; array->opener; array++)
		if (!strcmp(array->name, name) && (!found || array->opener < finder->function))
			found = array;
	return found;
}

static bool mark_called(const struct finder *finder, const char *name)
{
	bool found = false;

	for (struct array *array = finder->arrays; array->opener; array++) {
		if (is_part_of(array->name, name)) {
			array->called = true;
			found = true;
		}
	}
	return found;
}

/* createChar(i, set[i]), which can only mean the whole set if that has no more than eight. */
static bool add_loop(const struct finder *finder, const char *name)
{
	const struct array *members[LCM_MAX_GLYPHS + 1];
	char member[NAME_SIZE + sizeof("[8]")];
	unsigned int count;

	for (count = 0; count < ARRAY_SIZE(members); count++) {
		sprintf(member, "%s[%u]", name, count);
		members[count] = array_called(finder, member);
		if (!members[count])
			break;
	}
	if (count > LCM_MAX_GLYPHS)
		return false;
	for (unsigned int slot = 0; slot < count; slot++)
		add_call(finder, slot, members[slot]);
	return count;
}

static void read_call(const struct finder *finder, const struct token *first,
		      const struct token *comma, const struct token *end)
{
	long slot = constant_value(finder->tokens, first, comma), index;
	const struct token *counter_end = comma, *counter = strip_operand(first, &counter_end), *at;
	char name[NAME_SIZE];

	for (struct array *array = finder->arrays; array->opener; array++) {
		if (array->opener > comma && array->opener < end) {
			array->called = true;
			add_call(finder, slot, array);
			return;
		}
	}

	at = strip_operand(comma + 1, &end);
	/* A dictionary's lists go by their keys. */
	if (end - at == 4 && at[2].kind == TOKEN_STRING) {
		at += 2;
		end--;
	}
	spell(at, name, sizeof(name));
	for (at++; at < end && is(at, L"[") && at->partner; at = at->partner + 1) {
		index = constant_value(finder->tokens, at + 1, at->partner);
		if (index < 0)
			break;
		add_index(name, index);
	}

	finder->calls->unaccounted |= !mark_called(finder, name);
	if (end - at == 3 && counter_end - counter == 1 && spelt_alike(at + 1, counter) &&
	    add_loop(finder, name))
		return;
	add_call(finder, slot, at == end ? array_called(finder, name) : NULL);
}

/* Not the function's own definition, which has "void", "def" or "::" before it. */
static bool is_call(const struct token *token)
{
	const struct token *previous = before(token);

	return (is(token, L"createchar") || is(token, L"create_char") ||
		is(token, L"custom_char")) && is(token + 1, L"(") && token[1].partner &&
	       !is(previous, L"void") && !is(previous, L"def") &&
	       wcsncmp(before(previous)->text, L"::", 2);
}

void find_calls(const struct tokens *tokens, struct array *arrays, struct calls *calls)
{
	struct finder finder = { .tokens = tokens, .arrays = arrays, .calls = calls };

	*calls = (struct calls){};
	for (const struct token *token = tokens->all + 1; token->kind != TOKEN_END; token++) {
		const struct token *bracket = token + 1, *comma = bracket;

		if (!is_call(token))
			continue;
		while (comma < bracket->partner &&
		       (comma->kind != TOKEN_COMMA || comma->parent != bracket))
			comma++;
		finder.function = token;
		if (calls->count == MAX_CALLS || comma == bracket->partner) {
			add_call(&finder, -1, NULL);
			calls->unaccounted = true;
		} else {
			read_call(&finder, bracket + 1, comma, bracket->partner);
		}
	}
}
