// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "names.h"

#define MAX_DIMENSIONS	3

bool is_conversion(const struct token *token)
{
	static const wchar_t *const types[] = {
		L"byte", L"uint8_t", L"char", L"int", L"bytes", L"bytearray", L"list", L"tuple",
	};

	for (size_t i = 0; i < ARRAY_SIZE(types); i++)
		if (is(token, types[i]))
			return is(token + 1, L"(");
	return false;
}

/* A name such as b1 could also be one of Arduino's numbers. */
static bool is_name(const struct token *token)
{
	return token->kind == TOKEN_NAME || (token->kind == TOKEN_NUMBER && *token->text == 'b');
}

static long number_at(const wchar_t *text)
{
	wchar_t *end;
	long value = wcstol(text, &end, 0);

	return end == text || (*end && !wcschr(BLANKS "\n,;)]}/#", *end)) ? -1 : value;
}

/* The token that gives a name to the value at @start, or NULL. Sets @size from "name[8]". */
static const struct token *declared_name(const struct token *start, unsigned int *size)
{
	const struct token *at = before(start);
	bool assigned = is(at, L"=");

	if (is(at, L":"))
		return before(at)->kind == TOKEN_STRING ? before(at) : NULL;
	if (assigned)
		at = before(at);
	if (is(at, L"progmem"))
		at = before(at);
	if (!assigned && !(is(at, L"]") && is(start, L"{")))
		return NULL;

	if (is(at, L"]") && before(at)->kind == TOKEN_NUMBER)
		*size = number_at(before(at)->text);
	while (is(at, L"]") && at->partner)
		at = before(at->partner);
	/* Python's "name: bytes =". */
	if (is(before(at), L":") && before(at)->line == at->line && is_name(before(before(at))))
		at = before(before(at));
	return is_name(at) ? at : NULL;
}

void add_index(char name[NAME_SIZE], long index)
{
	snprintf(strchr(name, '\0'), NAME_SIZE - strlen(name), "[%ld]", index);
}

static unsigned int name_value(const struct token *start, char name[NAME_SIZE], unsigned int depth)
{
	const struct token *declared;
	unsigned int size = 0;

	while (is(before(start), L"(") && is_conversion(before(before(start))))
		start -= 2;

	declared = declared_name(start, &size);
	if (declared) {
		spell(declared, name, NAME_SIZE);
	} else if (depth < MAX_DIMENSIONS && start->parent &&
		   (before(start) == start->parent || before(start)->kind == TOKEN_COMMA)) {
		size = name_value(start->parent, name, depth + 1);
		if (*name)
			add_index(name, start->place);
	}
	return size;
}

unsigned int name_list(const struct token *opener, char name[NAME_SIZE])
{
	*name = '\0';
	return name_value(opener, name, 1);
}

bool is_part_of(const char *name, const char *whole)
{
	size_t length = strlen(whole);

	return length && !strncmp(name, whole, length) && (!name[length] || name[length] == '[');
}

const struct token *strip_operand(const struct token *first, const struct token **end)
{
	while (*end - first > 2) {
		const struct token *bracket = first + is_conversion(first);

		if (is(bracket, L"(") && bracket->partner == *end - 1) {
			first = bracket + 1;
			--*end;
		} else if (is(first, L"(") && first[1].kind == TOKEN_NAME && first->partner &&
			   first->partner < *end) {
			first = first->partner + 1;
		} else if (is_name(first) && (is(first + 1, L".") || is(first + 1, L"="))) {
			first += 2;
		} else {
			break;
		}
	}
	return first;
}

/* The tokens leave out the preprocessor's lines, which look like Python's comments. */
static long defined_value(const struct tokens *tokens, const struct token *name)
{
	for (const wchar_t *at = tokens->spelling; (at = wcsstr(at, L"#define"));) {
		at += wcslen(L"#define");
		at += wcsspn(at, BLANKS);
		if (!wcsncmp(at, name->spelling, name->length) && wcsspn(at + name->length, BLANKS))
			return number_at(at + name->length);
	}
	return -1;
}

static long literal_value(const struct token *first, const struct token *end)
{
	first = strip_operand(first, &end);
	return end - first == 1 && first->kind == TOKEN_NUMBER ? number_at(first->text) : -1;
}

static long assigned_value(const struct token *equals)
{
	const struct token *end = equals + 1;

	while (end->line == equals->line && end->kind != TOKEN_END && end->kind != TOKEN_COMMA &&
	       !is(end, L";") && end != (equals->parent ? equals->parent->partner : NULL))
		end++;
	return literal_value(equals + 1, end);
}

static bool is_stepped(const struct token *name)
{
	const struct token *sign = name + 1, *prefix = before(before(name));

	return is(before(name), L"for") || !wcsncmp(prefix->text, L"++", 2) ||
	       !wcsncmp(prefix->text, L"--", 2) ||
	       ((is(sign, L"+") || is(sign, L"-")) &&
		(sign->text[1] == sign->text[0] || sign->text[1] == '='));
}

long constant_value(const struct tokens *tokens, const struct token *first,
		    const struct token *end)
{
	const struct token *name = strip_operand(first, &end), *equals = NULL;

	if (end - name != 1 || name->kind != TOKEN_NAME)
		return literal_value(name, end);

	for (const struct token *token = tokens->all + 1; token->kind != TOKEN_END; token++) {
		if (!spelt_alike(token, name))
			continue;
		if (is_stepped(token))
			return -1;
		if (!is(token + 1, L"=") || is(token + 2, L"="))
			continue;
		if (equals)
			return -1;
		equals = token + 1;
	}
	return equals ? assigned_value(equals) : defined_value(tokens, name);
}
