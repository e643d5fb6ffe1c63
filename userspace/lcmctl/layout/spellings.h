/* SPDX-License-Identifier: GPL-2.0-only */
/* The characters that need more than one cell, such as Ⅱ and ﬁ. */
#ifndef LAYOUT_SPELLINGS_H
#define LAYOUT_SPELLINGS_H

#include <stddef.h>
#include <stdint.h>

/* Returns *@size bytes of UTF-8, or NULL if @ch stands for itself. */
const char *find_spelling(uint32_t ch, size_t *size);

#endif
