// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded random streams must leave the same cells and cursor here as in
 * libvterm. The streams steer round the deliberate differences, which
 * libvterm.md lists and text-cases.h covers.
 */
#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vterm.h>

#include "screens.h"
#include "tap.h"

#define STREAMS		100000
#define MAX_STEPS	60

/* A stream keeps to one of these, since libvterm differs where their features meet. */
#define PLAIN		BIT(0)	/* no scroll region */
#define REGIONS		BIT(1)	/* regions, but no move up or down through their edges */
#define ORIGIN		BIT(2)	/* regions in origin mode, but no saved cursor */
#define ANY		(PLAIN | REGIONS | ORIGIN)

#define IN_ROW		BIT(3)	/* acts the same on the row below the glass */
#define ENDS_WRAP	BIT(4)	/* libvterm keeps a wrap pending if the cursor stays put */
#define NOT_PENDING	BIT(5)	/* libvterm treats a pending wrap otherwise */
#define IN_REGION	BIT(6)	/* libvterm ignores it outside the scroll region */

/*
 * In @ours, R and C after a '%' stand for a number up to a little beyond the
 * rows and the columns, and a digit for a number up to that digit.
 */
static const struct step {
	const char *ours;
	unsigned int flags;
	const char *theirs;
} steps[] = {
	{ "\r", ANY | IN_ROW },
	{ "\b", ANY | IN_ROW },
	{ "\t", ANY | IN_ROW },
	{ "\f", ANY, "\e[H\e[2J" },
	{ "\eD", ANY | ENDS_WRAP },
	{ "\eE", ANY },
	{ "\eM", ANY | ENDS_WRAP },
	{ "\e[%R;%CH", ANY },
	{ "\e[%R;%Cf", ANY },
	{ "\e[%RH", ANY },
	{ "\e[%RA", PLAIN | ORIGIN },
	{ "\e[%RB", PLAIN | ORIGIN },
	{ "\e[%Re", PLAIN | ORIGIN },
	{ "\e[%RE", PLAIN | ORIGIN },
	{ "\e[%RF", PLAIN | ORIGIN },
	{ "\e[%Rd", ANY },
	{ "\e[%CC", ANY | IN_ROW },
	{ "\e[%Ca", ANY | IN_ROW },
	{ "\e[%CD", ANY | IN_ROW },
	{ "\e[%CG", ANY | IN_ROW },
	{ "\e[%C`", ANY | IN_ROW },
	{ "\e[%3I", ANY | IN_ROW },
	{ "\e[%3Z", ANY | IN_ROW },
	{ "\e7", PLAIN | REGIONS | NOT_PENDING },
	{ "\e8", PLAIN | REGIONS | ENDS_WRAP },
	{ "\e[s", PLAIN | REGIONS | NOT_PENDING, "\e7" },
	{ "\e[u", PLAIN | REGIONS | ENDS_WRAP, "\e8" },
	{ "\e[%2K", ANY | IN_ROW | NOT_PENDING },
	{ "\e[%2J", ANY | NOT_PENDING },
	{ "\e[1K", ANY | IN_ROW },
	{ "\e[2J", ANY },
	{ "\e[%Cj", ANY | IN_ROW },
	{ "\e[%Rk", PLAIN | ORIGIN },
	{ "\e[%5m", ANY | IN_ROW },
	{ "\e[7m", ANY | IN_ROW },
	{ "\e[4;5;7m", ANY | IN_ROW },
	{ "\e[2%9m", ANY | IN_ROW },
	{ "\e[38;5;7m", ANY | IN_ROW },
	{ "\e[48;2;4;5;7;%5m", ANY | IN_ROW },
	{ "\e[%CX", ANY | IN_ROW },
	{ "\e[%C@", ANY | IN_ROW | IN_REGION },
	{ "\e[%CP", ANY | IN_ROW | IN_REGION },
	{ "\e[%RL", ANY },
	{ "\e[%RM", ANY },
	{ "\e[%RS", ANY },
	{ "\e[%RT", ANY },
	{ "\e[;%Rr", REGIONS | ORIGIN },
	{ "\e[r", ANY },
	{ "\eH", ANY | IN_ROW },
	{ "\e[%3g", ANY | IN_ROW },
	{ "\e[4h", ANY | IN_ROW },
	{ "\e[4l", ANY | IN_ROW },
	{ "\e[?7h", ANY | IN_ROW },
	{ "\e[?7l", ANY | IN_ROW | NOT_PENDING },
	{ "\e[?25h", ORIGIN | IN_ROW },
	{ "\e[?25l", ORIGIN | IN_ROW },
	{ "\e(0", ORIGIN | IN_ROW },
	{ "\e(B", ORIGIN | IN_ROW },
	{ "\e)0\16", ORIGIN | IN_ROW },
	{ "\17", ORIGIN | IN_ROW },
	{ "\ec", PLAIN | REGIONS, "\ec\e[?25l\e7" },
	{ "\e[3%7;1m", ANY | IN_ROW },
	{ "\e]2;title\a", ANY | IN_ROW },
	{ "\e[%9z", ANY | IN_ROW },
	{ "\e[=1;4;14;31p\e[=1q\e[=r\e[=1v\e[=1w\e[=9x\e[=9y\e[=2z\e[<z\e[>3z", ANY | IN_ROW },
};

static struct console console;
static VTerm *vterm;
static bool their_cursor_visible;
static unsigned int kind;
static char history[1 << 16], *history_end;

static void send_theirs(const char *text)
{
	vterm_input_write(vterm, text, strlen(text));
}

static void send(const char *ours, const char *theirs)
{
	history_end = stpcpy(history_end, ours);
	console_write(&console, ours);
	send_theirs(theirs ?: ours);
}

static VTermPos their_cursor(void)
{
	VTermPos pos;

	vterm_state_get_cursorpos(vterm_obtain_state(vterm), &pos);
	return pos;
}

static void expand(char *to, const char *from)
{
	for (; *from; from++) {
		int limit;

		if (*from != '%') {
			*to++ = *from;
			continue;
		}
		from++;
		limit = *from == 'R' ? console.geometry.rows + 1 :
			*from == 'C' ? console.geometry.cols + 2 : *from - '0';
		if (random() % 5)
			to += sprintf(to, "%ld", random() % (limit + 1));
	}
	*to = '\0';
}

static void send_step(unsigned int needed)
{
	const struct lcm_screen *screen = &console.screen;
	unsigned int barred = screen->overrun ? NOT_PENDING : 0;
	const struct step *step;
	char text[128];

	if (screen->row < screen->top || screen->row > screen->bottom)
		barred |= IN_REGION;
	do {
		step = &steps[random() % ARRAY_SIZE(steps)];
	} while ((step->flags & needed) != needed || step->flags & barred);

	expand(text, step->ours);
	send(text, step->theirs);
	if (step->flags & ENDS_WRAP && their_cursor().col == console.geometry.cols - 1)
		send_theirs("\e[C");
}

static void send_text(void)
{
	static const char *const others[] = { "é", "Ж", "€", "─" };
	char letter[2] = {};

	for (int left = 1 + random() % console.geometry.cols; left; left--) {
		/* Not '_', 'y' or 'z', which libvterm draws otherwise in the line-drawing set. */
		letter[0] = random() % 2 ? ' ' + random() % ('_' - ' ') : 'a' + random() % 24;
		send(kind != ORIGIN && random() % 8 == 0 ? others[random() % 4] : letter, NULL);
	}
}

/* Once something is printed, the scroll that LF put off has caught up. */
static void send_line_feed(void)
{
	do {
		send("\n", "\r\n");
		if (random() % 2)
			send_step(kind | IN_ROW);
	} while (random() % 4 == 0);
	send_text();
}

/* In libvterm a repeat neither wraps nor inserts, so it gets the characters themselves. */
static void send_repeat(void)
{
	char sequence[16];
	int count = 1 + random() % 50;

	sprintf(sequence, "#\e[%db", count);
	send(sequence, "#");
	while (count--)
		send_theirs("#");
}

/* Never an empty one, which libvterm takes as the whole screen and a VT100 ignores. */
static void send_region(void)
{
	char sequence[16];
	int top = 1 + random() % console.geometry.rows;

	sprintf(sequence, "\e[%d;%ldr", top, top + random() % 3);
	send(sequence, NULL);
}

/*
 * libvterm clears the alternate screen on the way in and not out, and keeps the
 * cursor for 1049 where ESC 7 does.
 */
static void send_notice(void)
{
	bool with_cursor = kind != ORIGIN && !console.screen.overrun && random() % 2;

	send(with_cursor ? "\e7\e[?1049h" : "\e[?1047h", NULL);
	send_text();
	send(with_cursor ? "\e[?1049l" : "\e[?1047l", NULL);
	if (with_cursor && their_cursor().col == console.geometry.cols - 1)
		send_theirs("\e[C");
	/* This one leaves the alternate screen as it is. */
	if (with_cursor)
		send("\e[?47h\e[?1047l", "");
}

static bool same_cursor(void)
{
	VTermPos pos = their_cursor();

	if (pos.row == console.screen.row && pos.col == console.screen.col &&
	    their_cursor_visible == console.screen.cursor_visible && !console.screen.below)
		return true;
	tap_note("libvterm's cursor is at %d,%d and ours at %d,%d", pos.row, pos.col,
		 console.screen.row, console.screen.col);
	return false;
}

/* An erased cell is plain here, and has the current attributes there. */
static u32 their_cell(const VTermScreenCell *cell)
{
	if (!cell->chars[0])
		return ' ';
	return cell->chars[0] | (cell->attrs.blink ? LCM_ATTR_BLINK : 0) |
	       (cell->attrs.reverse ? LCM_ATTR_REVERSE : 0) |
	       (cell->attrs.underline ? LCM_ATTR_UNDERLINE : 0);
}

static bool same_cells(void)
{
	VTermScreenCell cell;
	VTermPos pos;

	for (pos.row = 0; pos.row < console.geometry.rows; pos.row++) {
		for (pos.col = 0; pos.col < console.geometry.cols; pos.col++) {
			u32 ours = lcm_screen_row(&console.screen, pos.row)[pos.col];

			vterm_screen_get_cell(vterm_obtain_screen(vterm), pos, &cell);
			if (their_cell(&cell) == ours)
				continue;
			tap_note("at %d,%d libvterm has U+%04X and we have U+%04X",
				 pos.row, pos.col, their_cell(&cell), ours);
			return false;
		}
	}
	return true;
}

static int on_property(VTermProp property, VTermValue *value, void *user)
{
	if (property == VTERM_PROP_CURSORVISIBLE)
		their_cursor_visible = value->boolean;
	return 1;
}

static void start_stream(unsigned int seed)
{
	static const VTermScreenCallbacks callbacks = { .settermprop = on_property };

	srandom(seed);
	kind = BIT(random() % 3);
	history_end = history;
	console_init_any(&console, seed);
	vterm = vterm_new(console.geometry.rows, console.geometry.cols);
	vterm_set_utf8(vterm, true);
	vterm_screen_set_callbacks(vterm_obtain_screen(vterm), &callbacks, NULL);
	vterm_screen_enable_altscreen(vterm_obtain_screen(vterm), true);
	vterm_screen_reset(vterm_obtain_screen(vterm), true);
	send(kind == ORIGIN ? "\e[?25l\e[?6h" : "\e[?25l\e7", NULL);
}

static bool stream_agrees(unsigned int seed)
{
	bool same = true;

	start_stream(seed);
	for (int left = 1 + random() % MAX_STEPS; left && same; left--) {
		int choice = random() % 32;

		if (choice < 7)
			send_text();
		else if (choice < 9)
			send_line_feed();
		else if (choice < 10)
			send_repeat();
		else if (choice < 11 && kind != PLAIN)
			send_region();
		else if (choice == 11)
			send_notice();
		else
			send_step(kind);
		same = same_cursor() && (left % 8 != 1 || same_cells());
	}
	vterm_free(vterm);
	return same;
}

static void show_stream(unsigned int seed)
{
	printf("# seed %u, %ux%u: ", seed, console.geometry.cols, console.geometry.rows);
	for (const char *byte = history; *byte; byte++)
		printf(*byte == '\e' ? "\\e" : *byte < ' ' ? "\\%03o" : "%c", *byte);
	putchar('\n');
}

int main(void)
{
	unsigned int seed = 1;

	while (seed <= STREAMS && stream_agrees(seed))
		seed++;
	if (!tap_check(seed > STREAMS, "%d streams agree with libvterm", STREAMS))
		show_stream(seed);
	return tap_done();
}
