/* SPDX-License-Identifier: GPL-2.0-only */
/* As much of C's and Python's syntax as it takes to find lists of numbers. */
#ifndef GLYPHS_TOKENS_H
#define GLYPHS_TOKENS_H

#include "parser.h"

enum token_kind {
	TOKEN_END, TOKEN_HEADING, TOKEN_OPEN, TOKEN_CLOSE, TOKEN_COMMA,
	/* Also one that is misspelt. */
	TOKEN_NUMBER,
	TOKEN_NAME, TOKEN_STRING, TOKEN_OTHER,
	/* Python's b"\x0e\x11" */
	TOKEN_BYTES,
	/* A line such as ".#.#." */
	TOKEN_DRAWING,
	/* A block comment that reaches the end of the file. */
	TOKEN_UNCLOSED,
};

struct token {
	enum token_kind kind;
	unsigned int line;
	/* In lower case, and as it is written. The rest of the file follows each. */
	const wchar_t *text, *spelling;
	size_t length;
	/* The bracket that it is inside, and a bracket's other half; NULL if there is none. */
	struct token *parent, *partner;
	/* How many of that bracket's commas come before it. */
	unsigned int place;
};

/* All of a file but its blanks and comments, with a TOKEN_END on either side. */
struct tokens {
	wchar_t *text, *spelling;
	struct token *all;
};

void open_tokens(struct tokens *tokens, const char *text);
void close_tokens(struct tokens *tokens);

/* It goes no further back than the first TOKEN_END. */
const struct token *before(const struct token *token);
bool is(const struct token *token, const wchar_t *text);
bool spelt_alike(const struct token *one, const struct token *other);
/* As much of it as fits, in ASCII, and without a string's quotes. */
void spell(const struct token *token, char *text, size_t size);

#endif
