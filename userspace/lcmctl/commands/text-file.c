// SPDX-License-Identifier: GPL-2.0-only
/* Text files as editors save them. iconv() would need modules that a static program lacks. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lcmctl.h"
#include "text-file.h"

#define DOS_END_OF_FILE	0x1a
#define REPLACEMENT	0xfffd

struct encoding {
	unsigned int unit;
	bool big_endian;
};

static uint32_t unit_at(const char *bytes, struct encoding encoding)
{
	uint32_t value = 0;

	for (unsigned int i = 0; i < encoding.unit; i++) {
		uint8_t byte = bytes[encoding.big_endian ? i : encoding.unit - 1 - i];

		value = value << 8 | byte;
	}
	return value;
}

/* A wide encoding gives itself away by a byte-order mark, or by starting with ASCII. */
static struct encoding detect_encoding(const char *bytes, size_t size)
{
	static const struct encoding wide[] = {
		{ 4, false }, { 4, true }, { 2, false }, { 2, true },
	};

	for (size_t i = 0; i < ARRAY_SIZE(wide); i++) {
		uint32_t first = size >= wide[i].unit ? unit_at(bytes, wide[i]) : 0;

		if (first == 0xfeff || (first && first < 0x80))
			return wide[i];
	}
	return (struct encoding){ .unit = 1 };
}

bool text_fail(struct text_error *error, unsigned int line, const char *template, ...)
{
	va_list args;

	error->line = line;
	va_start(args, template);
	vsnprintf(error->message, sizeof(error->message), template, args);
	va_end(args);
	return false;
}

void exit_with_text_error(const char *path, const struct text_error *error)
{
	if (!error->line)
		errx(EXIT_FAILURE, "%s: %s", path, error->message);
	errx(EXIT_FAILURE, "%s:%u: %s", path, error->line, error->message);
}

static bool convert(const char *bytes, size_t size, FILE *out, struct text_error *error)
{
	struct encoding encoding = detect_encoding(bytes, size);
	unsigned int line = 1;
	uint32_t previous = 0;

	for (size_t at = 0; at < size; at += encoding.unit) {
		uint32_t ch = size - at >= encoding.unit ? unit_at(bytes + at, encoding) : 0;

		if (!ch)
			return text_fail(error, line, "this is not text, or is cut off");
		if (ch == DOS_END_OF_FILE && at + encoding.unit == size)
			break;
		if (ch < ' ' && (ch < '\t' || ch > '\r'))
			return text_fail(error, line,
					 "control character 0x%02x: save it as plain text", ch);

		if (ch == '\r' || ch == '\n') {
			if (ch == '\r' || previous != '\r') {
				putc('\n', out);
				line++;
			}
		} else if (encoding.unit == 1) {
			putc(ch, out);
		} else {
			put_utf8(ch > 0xffff || (ch & 0xf800) == 0xd800 ? REPLACEMENT : ch, out);
		}
		previous = ch;
	}
	return true;
}

char *decode_text(const char *bytes, size_t size, struct text_error *error)
{
	size_t length;
	char *text;
	FILE *out = open_memstream(&text, &length);
	bool good = out && convert(bytes, size, out, error);

	if (!out || fclose(out))
		errx(EXIT_FAILURE, "out of memory");
	if (good)
		return text;
	free(text);
	return NULL;
}

char *read_text_file(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "r") : stdin;
	struct text_error error;
	char *bytes, *text;
	size_t size;

	bytes = file ? read_stream(file, &size) : NULL;
	if (!bytes)
		err(EXIT_FAILURE, "%s", path);
	fclose(file);

	text = decode_text(bytes, size, &error);
	if (!text)
		exit_with_text_error(path, &error);
	free(bytes);
	return text;
}
