/* SPDX-License-Identifier: GPL-2.0-only */
/* What the commands share. A helper that cannot do its job says why and exits. */
#ifndef LCMCTL_H
#define LCMCTL_H

#include <err.h>
#include <lcm.h>
#include <stdbool.h>
#include <stdio.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define EXIT_USAGE		2
#define MAX_OPTIONS		36
#define ANY_NUMBER		-1
#define CELL_WIDTH		5
#define FULL_BLOCK		0x2588

/**
 * struct command_option - one option of a command
 * @name: the long form
 * @letter: the short form, or 0
 * @argument: what --help calls its argument; NULL if it takes none
 * @value: set to the argument, or to "" if it takes none
 * @help: one line for --help
 */
struct command_option {
	const char *name;
	char letter;
	const char *argument;
	const char **value;
	const char *help;
};

/* An abbreviation means the first of @options that it fits, so add new ones at the end. */
struct command {
	const char *name;
	const char *operands;
	const char *summary;
	const char *details;
	int min_operands;
	int max_operands;
	/* The operands are another program's command line, so options end at the first. */
	bool runs_program;
	struct command_option options[MAX_OPTIONS];
	int (*run)(int count, char **operands);
};

extern const struct command list_command, print_command, clear_command, cursor_command,
	display_command, backlight_command, contrast_command, glyph_command, bar_command,
	big_command, marquee_command, status_command, show_command, watch_command,
	png_command, attach_command, detach_command, overlay_command, doctor_command,
	notify_command, run_command, sleep_command, setup_command;

/* arguments.c */
extern const char *device_option;
int start_command(const struct command *command, int argc, char **argv);
/* These return @fallback if @text is NULL. @what names the value in an error. */
unsigned int parse_number(const char *what, const char *text, unsigned int min,
			  unsigned int max, unsigned int fallback);
/* Seconds, perhaps with a fraction, from @min_ms to a day. Returns milliseconds. */
unsigned int parse_seconds(const char *what, const char *text, unsigned int min_ms,
			   unsigned int fallback);
unsigned int parse_choice(const char *what, const char *text, const char *const *choices,
			  unsigned int fallback);

/* display.c */
#define ROW_OPTION(value)	{ "row", 'r', "ROW", value, "the row, from 0 (default 0)" }
#define COL_OPTION(value)	{ "col", 'c', "COL", value, "the column, from 0 (default 0)" }
#define WIDTH_OPTION(value)	\
	{ "width", 'w', "CELLS", value, "the width to fill (default: up to the edge)" }

struct field_options {
	const char *row, *col, *width;
};

/* Part of a row of the glass. */
struct field {
	unsigned int row, col, width;
	/* The rows from @row to the bottom. */
	unsigned int room;
};

/* Under "lcmctl run", the first gives the window, and the second the display that it is on. */
struct lcm *open_display(int flags);
struct lcm *open_glass(int flags);
/* Returns @result, that of a liblcm call, unless it is a failure. */
int check(struct lcm *lcm, int result);
/* Wait for the glass, close the display and return the exit status. */
int finish(struct lcm *lcm);
struct field parse_field(struct lcm *lcm, const struct field_options *options);
/* Fill @field with as many of @cells as fit, and then blanks. */
void fill_field(struct lcm *lcm, struct field field, const uint32_t *cells, size_t count);

/* util.c */
void *allocate(size_t count, size_t size);
void *reallocate(void *memory, size_t count, size_t size);
char *format(const char *template, ...) __attribute__((__format__(__printf__, 1, 2)));
/* The whole of @file with a NUL added, or NULL with errno; EFBIG beyond 1 MiB. */
char *read_stream(FILE *file, size_t *size);
char *read_file(const char *directory, const char *name, size_t *size);
/* The first line of a sysfs file, or "-" if there is none. Valid until the next call. */
const char *read_attribute(const char *directory, const char *name);
/* Returns 0 or an errno, which it also sets. */
int write_attribute(const char *directory, const char *name, const char *text);
/* As fnmatch(), for a list that ends in NULL. */
bool matches_any(const char *text, const char *const *patterns, int flags);
#define MATCHES(text, flags, ...) \
	matches_any(text, (const char *const[]){ __VA_ARGS__, NULL }, flags)
/* What follows the last slash. The C libraries disagree about basename(). */
const char *last_part(const char *path);
/* The last part of the path that a link points to, or NULL. */
char *link_name(const char *directory, const char *name);
/* The operands with @separator between them. */
char *gather_text(int count, char **operands, char separator);
void put_utf8(uint32_t ch, FILE *file);
/*
 * After this, a signal to stop ends pause_ms() and read_answer() and not the program.
 * If it was Ctrl-C, the program dies of it at exit, so that a calling shell loop ends too.
 */
void catch_interrupts(void);
/* Returns false if interrupted. */
bool pause_ms(unsigned int ms);
/* The same, until standard input can be read; if not @for_input, until interrupted. */
bool pause_idle(bool for_input);
/* The first character of a line of input, or EOF at its end or if interrupted. */
int read_answer(const char *prompt);

#endif
