// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "drawn.h"
#include "tokens.h"

#define DIGITS		L"0123456789"
#define WORD		DIGITS "abcdefghijklmnopqrstuvwxyz_"

struct scanner {
	const wchar_t *at;
	unsigned int line;
	bool line_start;
	const struct token *last;
};

const struct token *before(const struct token *token)
{
	return token->line ? token - 1 : token;
}

bool is(const struct token *token, const wchar_t *text)
{
	return token->length == wcslen(text) && !wcsncmp(token->text, text, token->length);
}

bool spelt_alike(const struct token *one, const struct token *other)
{
	return one->length == other->length &&
	       !wcsncmp(one->spelling, other->spelling, one->length);
}

void spell(const struct token *token, char *text, size_t size)
{
	size_t quotes = token->kind == TOKEN_STRING;

	for (size_t i = quotes; i < token->length - quotes && --size; i++)
		*text++ = token->spelling[i] < 0x7f ? token->spelling[i] : '?';
	*text = '\0';
}

static bool starts_with(const wchar_t *text, const wchar_t *start)
{
	return !wcsncmp(text, start, wcslen(start));
}

/* In a list, or alone, ';' starts a comment as it does in a drawing. Elsewhere it is C's. */
static bool semicolon_is_comment(const struct scanner *scanner)
{
	enum token_kind last = scanner->last->kind, earlier = before(scanner->last)->kind;

	return scanner->line_start || last == TOKEN_COMMA || last == TOKEN_OPEN ||
	       (last == TOKEN_NUMBER && (earlier == TOKEN_COMMA || earlier == TOKEN_NUMBER));
}

/* What ends the block comment or long string that starts at @at, if one does. */
static const wchar_t *block_end(const wchar_t *at)
{
	if (starts_with(at, L"/*"))
		return L"*/";
	if (starts_with(at, L"'''"))
		return L"'''";
	return starts_with(at, L"\"\"\"") ? L"\"\"\"" : NULL;
}

/* Stops at a block that is never closed. */
static void skip_blanks_and_comments(struct scanner *scanner)
{
	for (;;) {
		const wchar_t *at = scanner->at, *closer = block_end(at), *end;

		if (closer) {
			end = at + wcslen(closer);
			while (*end && !starts_with(end, closer))
				end++;
			if (!*end)
				return;
			end += wcslen(closer);
		} else if (*at == '#' || starts_with(at, L"//") ||
			   (*at == ';' && semicolon_is_comment(scanner))) {
			end = at + wcscspn(at, L"\n");
		} else if (*at && wcschr(BLANKS "\n", *at)) {
			end = at + 1;
		} else {
			return;
		}

		for (; scanner->at < end; scanner->at++) {
			scanner->line += *scanner->at == '\n';
			scanner->line_start |= *scanner->at == '\n';
		}
	}
}

/* A quote that is not closed on its line is an apostrophe. */
static size_t string_length(const wchar_t *at)
{
	for (size_t i = 1; at[i] && at[i] != '\n'; i++) {
		if (at[i] == *at)
			return i + 1;
		i += at[i] == '\\' && at[i + 1] != '\n';
	}
	return 1;
}

/* Stricter than in a drawing, since "glyph0 = [" and "glyphs" are code. */
static bool is_heading(const wchar_t *at)
{
	size_t gap;

	if (!starts_with(at, KEYWORD))
		return false;
	at += wcslen(KEYWORD);
	gap = wcsspn(at, BLANKS);
	return gap && wcsspn(at + gap, DIGITS);
}

static bool is_drawing(const wchar_t *at)
{
	size_t length = wcscspn(at, L"\n");
	wchar_t *line = wmemcpy(allocate(length + 1, sizeof(*line)), at, length);
	bool drawing = !wcsspn(line, DIGITS ",") && is_drawn_row(line);

	free(line);
	return drawing;
}

/* Arduino's B01010 is a number, but b2 is more likely a name. */
static bool is_number(const wchar_t *at, size_t length)
{
	return wcsspn(at, DIGITS) ||
	       (*at == 'b' && (wcsspn(at + 1, DIGITS) > 2 || wcsspn(at + 1, L"01") == length - 1) &&
		length > 1);
}

static enum token_kind measure(const struct scanner *scanner, size_t *length)
{
	const wchar_t *at = scanner->at;
	size_t word = wcsspn(at, WORD);

	*length = !!*at;
	if (!*at)
		return TOKEN_END;
	if (block_end(at))
		return TOKEN_UNCLOSED;
	if (scanner->line_start && is_heading(at)) {
		*length = wcscspn(at, L"{[(;#/\n");
		/* The rest is its name or a comment, unless a list starts there. */
		if (at[*length] == ';')
			*length = wcscspn(at, L"\n");
		return TOKEN_HEADING;
	}
	if (scanner->line_start && is_drawing(at)) {
		*length = wcscspn(at, L"\n");
		return TOKEN_DRAWING;
	}
	if (starts_with(at, L"b'\\x") || starts_with(at, L"b\"\\x")) {
		*length = 1 + string_length(at + 1);
		return TOKEN_BYTES;
	}
	if (word) {
		*length = word;
		return is_number(at, word) ? TOKEN_NUMBER : TOKEN_NAME;
	}
	if (*at == '\'' || *at == '"') {
		*length = string_length(at);
		return *length > 1 ? TOKEN_STRING : TOKEN_OTHER;
	}
	if (wcschr(L"{[(", *at))
		return TOKEN_OPEN;
	if (wcschr(L"}])", *at))
		return TOKEN_CLOSE;
	return *at == ',' ? TOKEN_COMMA : TOKEN_OTHER;
}

static void nest(struct token *token)
{
	const struct token *previous = token - 1;

	token->parent = previous->kind == TOKEN_OPEN ? token - 1 : previous->parent;
	if (previous->kind != TOKEN_OPEN)
		token->place = previous->place + (previous->kind == TOKEN_COMMA);
	if (token->kind == TOKEN_CLOSE && token->parent) {
		token->partner = token->parent;
		token->partner->partner = token;
		token->parent = token->partner->parent;
		token->place = token->partner->place;
	}
}

static wchar_t *decode_lines(const char *text)
{
	wchar_t *lines = allocate(strlen(text) + 2, sizeof(*lines)), *end = lines;

	while (*text) {
		size_t size = strcspn(text, "\n");
		wchar_t *line = decode_line(text, size);

		end = wcpcpy(end, line);
		*end++ = '\n';
		free(line);
		text += size + !!text[size];
	}
	return lines;
}

void open_tokens(struct tokens *tokens, const char *text)
{
	struct scanner scanner = { .line = 1, .line_start = true };
	struct token *token;

	tokens->spelling = decode_lines(text);
	tokens->text = to_lower_case(decode_lines(text));
	tokens->all = allocate(wcslen(tokens->text) + 2, sizeof(*token));
	scanner.at = tokens->text;
	token = tokens->all;
	*token = (struct token){ .text = L"", .spelling = L"" };
	do {
		scanner.last = token++;
		skip_blanks_and_comments(&scanner);
		token->line = scanner.line;
		token->text = scanner.at;
		token->spelling = tokens->spelling + (scanner.at - tokens->text);
		token->kind = measure(&scanner, &token->length);
		nest(token);
		scanner.at += token->length;
		scanner.line_start = false;
	} while (token->kind != TOKEN_END && token->kind != TOKEN_UNCLOSED);
}

void close_tokens(struct tokens *tokens)
{
	free(tokens->text);
	free(tokens->spelling);
	free(tokens->all);
}
