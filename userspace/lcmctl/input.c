// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/text-file.h"
#include "input.h"
#include "layout/colors.h"
#include "layout/layout.h"

#define MAX_SIZE	0x100000
#define CHUNK_SIZE	0x10000

/* The bytes at the end that start a UTF-8 character and do not finish it. */
static size_t unfinished_character(const char *text, size_t size)
{
	for (size_t back = 1; back < 4 && back <= size; back++) {
		unsigned char byte = text[size - back];

		if ((byte & 0xc0) != 0x80)
			return back < (byte >= 0xf0 ? 4U : byte >= 0xe0 ? 3U : 2U) && byte >= 0xc2 ?
			       back : 0;
	}
	return 0;
}

static void drop_old_lines(struct input *input)
{
	size_t lines = 0, start;

	for (start = 0; start < input->size; lines++)
		find_line(input->text, input->size, start, &start);
	for (start = 0; lines > input->keep_lines; lines--)
		find_line(input->text, input->size, start, &start);
	input->size -= start;
	input->received -= start;
	memmove(input->text, input->text + start, input->received);
}

/* UTF-16 and UTF-32 start with a byte-order mark, or else have a NUL beside each letter. */
static bool is_wide(const struct input *input)
{
	const char *text = input->text;

	if (input->begun || input->received < 4)
		return false;
	return !memcmp(text, "\xff\xfe", 2) || !memcmp(text, "\xfe\xff", 2) ||
	       !memcmp(text, "\0\0\xfe\xff", 4) ||
	       (!text[0] && !text[2] && text[3]) || (text[0] && !text[1] && !text[3]);
}

static void decode_wide(struct input *input)
{
	struct text_error error;
	char *text = decode_text(input->text, input->received, &error);

	if (!text)
		exit_with_text_error("standard input", &error);
	free(input->text);
	input->text = text;
	input->received = strlen(text);
}

/* Adds what has been received to the text, but for an end that is still to be finished. */
static void accept_text(struct input *input)
{
	char *fresh = input->text + input->size;
	size_t count = input->received - input->size, held = 0, kept;

	if (!input->ended)
		held = unfinished_color(fresh, count) ?: unfinished_character(fresh, count);
	kept = drop_colors(fresh, count - held);
	memmove(fresh + kept, fresh + count - held, held);
	input->size += kept;
	input->received = input->size + held;
	input->begun |= count > held;
	if (input->keep_lines)
		drop_old_lines(input);
}

static void read_chunk(struct input *input)
{
	ssize_t count = read(STDIN_FILENO, input->text + input->received, CHUNK_SIZE);

	if (count < 0 && errno != EAGAIN)
		err(EXIT_FAILURE, "standard input");
	input->ended = !count;
	input->received += count > 0 ? count : 0;
	/* Wide text is a saved file, so its end is near. */
	if (input->ended && is_wide(input))
		decode_wide(input);
	if (!is_wide(input))
		accept_text(input);
	if (input->received > MAX_SIZE)
		errx(EXIT_FAILURE, "standard input: File too large%s",
		     input->keep_lines ? " for one line" : "; --follow keeps only the newest text");
}

bool read_input(struct input *input, bool wait)
{
	struct pollfd source = { .fd = STDIN_FILENO, .events = POLLIN };
	bool changed = false;

	/* The limit lets the caller draw, however fast the text comes. */
	for (unsigned int i = 0; i <= MAX_SIZE / CHUNK_SIZE && !input->ended; i++) {
		size_t size = input->size;

		if (poll(&source, 1, wait && !i ? -1 : 0) <= 0)
			break;
		read_chunk(input);
		changed |= !input->ended || input->size != size;
	}
	return changed;
}

bool await_input(struct input *input)
{
	while (!input->ended)
		if (read_input(input, true))
			return true;
	return false;
}

void open_input(struct input *input, int count, char **operands, unsigned int keep_lines)
{
	*input = (struct input){ .keep_lines = keep_lines, .ended = count > 0 };
	if (count) {
		input->text = gather_text(count, operands, ' ');
		input->received = strlen(input->text);
		accept_text(input);
	} else {
		input->text = allocate(MAX_SIZE + CHUNK_SIZE, 1);
		do
			read_input(input, true);
		while (is_wide(input));
	}
}

void close_input(struct input *input)
{
	free(input->text);
}
