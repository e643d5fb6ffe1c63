/* SPDX-License-Identifier: GPL-2.0-only */
/* What a program calls its arrays and constants. */
#ifndef GLYPHS_NAMES_H
#define GLYPHS_NAMES_H

#include "tokens.h"

#define NAME_SIZE	64

/* Whether @token is a type that converts what is in the brackets after it, as in "bytes(". */
bool is_conversion(const struct token *token);
/* Name the list at @opener "heart", "set[2]" or "". Returns its declared size, or 0. */
unsigned int name_list(const struct token *opener, char name[NAME_SIZE]);
void add_index(char name[NAME_SIZE], long index);
/* Whether the list called @name is @whole, or lies in it. */
bool is_part_of(const char *name, const char *whole);
/* What the tokens from @first to before @end stand for, without casts and "self.". */
const struct token *strip_operand(const struct token *first, const struct token **end);
/* The value of a number, or of a name that the program sets to one only once; or else -1. */
long constant_value(const struct tokens *tokens, const struct token *first,
		    const struct token *end);

#endif
