/* SPDX-License-Identifier: GPL-2.0-only */
/* A command's text: its operands, or else standard input as it arrives, without colours. */
#ifndef LCMCTL_INPUT_H
#define LCMCTL_INPUT_H

#include "lcmctl.h"

struct input {
	/* @size bytes of whole characters; the start of another may follow, up to @received. */
	char *text;
	size_t size, received;
	/* Unless this is 0, older lines are dropped. */
	unsigned int keep_lines;
	bool begun, ended;
};

/* Waits for the first text, or for the end. */
void open_input(struct input *input, int count, char **operands, unsigned int keep_lines);
/* Takes what has arrived, and returns whether there was anything. */
bool read_input(struct input *input, bool wait);
/* Waits for more, and returns false if the input ends first. */
bool await_input(struct input *input);
void close_input(struct input *input);

#endif
