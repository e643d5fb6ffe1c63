/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXT_FILE_H
#define TEXT_FILE_H

#include <stdbool.h>
#include <stddef.h>

struct text_error {
	/* 0 if no one line is at fault. */
	unsigned int line;
	char message[640];
};

/* Fills @error and returns false. */
bool text_fail(struct text_error *error, unsigned int line, const char *template, ...)
	__attribute__((__format__(__printf__, 3, 4)));
void exit_with_text_error(const char *path, const struct text_error *error)
	__attribute__((__noreturn__));

/* @bytes with LF line ends, and in UTF-8 if they were in UTF-16 or UTF-32; NULL if not text. */
char *decode_text(const char *bytes, size_t size, struct text_error *error);
/* The same for @path ("-" is standard input). Exits if it cannot be read or is not text. */
char *read_text_file(const char *path);

#endif
