/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * GPIO lines from userspace, on libgpiod 1.6 or 2.x. A chip is named by its
 * label, and bit N of a mask or of levels is its line N. Except for a refused
 * request, a failure says why and aborts, which fails the test.
 */
#ifndef TESTS_LINES_H
#define TESTS_LINES_H

#include <stdint.h>

struct lines;

/* Claim lines, which keep their direction for now. Return NULL and set errno if refused. */
struct lines *lines_request(const char *chip, uint32_t mask);
void lines_release(struct lines *lines);

/* Each acts on all lines of the request; lines_set() changes them in one call to the chip. */
void lines_output(struct lines *lines, uint32_t levels);
void lines_input(struct lines *lines);
void lines_set(struct lines *lines, uint32_t levels);
uint32_t lines_get(struct lines *lines);

/* Who holds a line, or NULL if it is free; valid until the next call. */
const char *lines_consumer(const char *chip, unsigned int line);

/* The mask of the lines that are held. */
uint32_t lines_used(const char *chip);

#endif
