/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A test's view of a display, named by its device-tree node. A call that
 * returns no error says what went wrong and aborts, which fails the test.
 */
#ifndef TESTS_DISPLAY_H
#define TESTS_DISPLAY_H

#include <linux/lcm-display.h>
#include <stdbool.h>

#include "sim.h"

struct display {
	const char *node;
	const char *sim;
	char name[16];		/* lcmN */
	char path[24];		/* /dev/lcmN */
	int fd;			/* open for reading and writing, or -1 */
};

/* Return 0 or a negative errno. */
int display_try_bind(const char *node);
int display_try_unbind(const char *node);

/* Binds and opens the display, whatever state its module is in, and does not wait. */
struct display *display_bind(const char *node, const char *sim);
/* Binds it to a module just powered up, waits for it, and clears the counters. */
struct display *display_start(const char *node, const char *sim);
/* Closes and unbinds it. */
void display_stop(struct display *display);
/* Stops every display, and returns the violations that their modules saw. */
unsigned long displays_stop(void);

/* One write(), which must take everything. */
void display_write(struct display *display, const char *text);
/* The same and fsync(); returns sim_text(). */
const char *display_show(struct display *display, const char *text);
/* Just fsync(); returns sim_text(). */
const char *display_glass(struct display *display);
/* What read() gives; valid until the next call. */
const char *display_read(struct display *display);

/* These return a negative errno if they fail. */
int display_ioctl(struct display *display, unsigned long request, void *argument);
int display_set(struct display *display, unsigned long request, __u32 value);
int display_get(struct display *display, unsigned long request);
int display_set_attribute(struct display *display, const char *name, const char *value);

/* Without the newline, or NULL if it cannot be read; valid until the next call. */
const char *display_attribute(struct display *display, const char *name);
long display_number(struct display *display, const char *name);

/* A different printable character for each cell and seed, and the text that shows them all. */
char pattern_char(int seed, int row, int col);
const char *pattern_text(int seed, int rows, int cols);

#endif
