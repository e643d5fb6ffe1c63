// SPDX-License-Identifier: GPL-2.0-only
/* What each control character and sequence does. The table is at the end. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "edit.h"
#include "sequences.h"

/* More than any glass holds, and it keeps a short write from taking long. */
#define MAX_REPEAT	255

#define FINAL_MASK	0xff
#define ANY_FINAL	0

enum { TO_END, FROM_START, WHOLE };
enum { MODE_INSERT = 4 };

enum {
	DEC_MODE_ORIGIN = 6,
	DEC_MODE_WRAP = 7,
	DEC_MODE_BLINK = 12,
	DEC_MODE_CURSOR = 25,
	DEC_MODE_REVERSE_WRAP = 45,
	DEC_MODE_ALTERNATE = 47,
	DEC_MODE_ALTERNATE_CLEARED = 1047,
	DEC_MODE_SAVE_CURSOR = 1048,
	DEC_MODE_ALTERNATE_WITH_CURSOR = 1049,
	OWN_MODE_BAR_BYTES = 437,
	OWN_MODE_CUT_LINES = 7007,
};

enum {
	SGR_PLAIN = 0,
	SGR_UNDERLINE = 4,
	SGR_BLINK = 5,
	SGR_FAST_BLINK = 6,
	SGR_REVERSE = 7,
	SGR_DOUBLE_UNDERLINE = 21,
	SGR_NO_UNDERLINE = 24,
	SGR_NO_BLINK = 25,
	SGR_NO_REVERSE = 27,
	SGR_FOREGROUND = 38,
	SGR_BACKGROUND = 48,
	SGR_UNDERLINE_COLOR = 58,
};

/* What follows those last three: this, and then three numbers; or 5, and one. */
#define SGR_RGB		2

/**
 * struct call - one use of a sequence
 * @terminal: the file it came through
 * @screen: the screen it acts on
 * @params: its parameters; those left out are 0
 * @param_count: how many it has
 * @final: its last byte
 * @variant: from the table: a direction, on or off, or G0 or G1
 */
struct call {
	struct lcm_terminal *terminal;
	struct lcm_screen *screen;
	const u16 *params;
	unsigned int param_count;
	u8 final;
	int variant;
};

/* A parameter for which 0, or none, means 1. */
static int count(const struct call *call, unsigned int index)
{
	return call->params[index] ?: 1;
}

static int signed_count(const struct call *call)
{
	return call->variant * count(call, 0);
}

static void backspace(const struct call *call)
{
	lcm_edit_go_left(call->screen, 1);
}

static void tab(const struct call *call)
{
	lcm_edit_tab(call->screen, 1);
}

static void line_feed(const struct call *call)
{
	lcm_edit_line_feed(call->screen);
}

static void form_feed(const struct call *call)
{
	lcm_screen_clear(call->screen);
	lcm_edit_go_to(call->screen, 0, 0);
}

static void carriage_return(const struct call *call)
{
	lcm_edit_carriage_return(call->screen);
}

static void index_down(const struct call *call)
{
	lcm_edit_index(call->screen);
}

static void index_up(const struct call *call)
{
	lcm_edit_reverse_index(call->screen);
}

static void next_line(const struct call *call)
{
	lcm_edit_index(call->screen);
	lcm_edit_carriage_return(call->screen);
}

static void cursor_up(const struct call *call)
{
	lcm_edit_go_up(call->screen, count(call, 0));
}

static void cursor_down(const struct call *call)
{
	lcm_edit_go_down(call->screen, count(call, 0));
}

static void cursor_right(const struct call *call)
{
	lcm_edit_go_to_col(call->screen, call->screen->col + count(call, 0));
}

static void cursor_left(const struct call *call)
{
	lcm_edit_go_left(call->screen, count(call, 0));
}

static void cursor_line_up(const struct call *call)
{
	cursor_up(call);
	carriage_return(call);
}

static void cursor_line_down(const struct call *call)
{
	cursor_down(call);
	carriage_return(call);
}

static void cursor_to_col(const struct call *call)
{
	lcm_edit_go_to_col(call->screen, count(call, 0) - 1);
}

static void cursor_to_row(const struct call *call)
{
	lcm_edit_go_to(call->screen, count(call, 0) - 1, call->screen->col);
}

static void cursor_to(const struct call *call)
{
	lcm_edit_go_to(call->screen, count(call, 0) - 1, count(call, 1) - 1);
}

static void cursor_tab(const struct call *call)
{
	lcm_edit_tab(call->screen, signed_count(call));
}

static void save_cursor(const struct call *call)
{
	lcm_edit_save_cursor(call->screen, &call->screen->saved);
}

static void restore_cursor(const struct call *call)
{
	lcm_edit_restore_cursor(call->screen, &call->screen->saved);
}

/* The default, then block, underline and bar, each blinking and steady: the nearest we have. */
static void set_cursor_shape(const struct call *call)
{
	static const u8 shapes[] = {
		LCM_STYLE_UNDERLINE,
		LCM_STYLE_BLINK, LCM_STYLE_BLINK,
		LCM_STYLE_UNDERLINE | LCM_STYLE_BLINK, LCM_STYLE_UNDERLINE,
		LCM_STYLE_UNDERLINE | LCM_STYLE_BLINK, LCM_STYLE_UNDERLINE,
	};

	if (call->params[0] < ARRAY_SIZE(shapes))
		call->screen->cursor_shape = shapes[call->params[0]];
}

static void erase_in_line(const struct call *call)
{
	struct lcm_screen *screen = call->screen;
	/* Unlike on a VT100, the character that has just filled the row is behind the cursor. */
	bool past = screen->overrun && !(screen->entry_mode & LCM_ENTRY_RIGHT_TO_LEFT);

	if (call->params[0] == TO_END)
		lcm_edit_erase_cols(screen, screen->col + past, lcm_screen_width(screen));
	else if (call->params[0] == FROM_START)
		lcm_edit_erase_cols(screen, 0, screen->col + 1);
	else if (call->params[0] == WHOLE)
		lcm_edit_erase_cols(screen, 0, lcm_screen_width(screen));
}

static void erase_in_display(const struct call *call)
{
	struct lcm_screen *screen = call->screen;

	erase_in_line(call);
	if (call->params[0] == TO_END || call->params[0] == WHOLE)
		lcm_edit_erase_rows(screen, screen->row + 1, screen->geometry->rows);
	if (call->params[0] == FROM_START || call->params[0] == WHOLE)
		lcm_edit_erase_rows(screen, 0, screen->row + screen->below);
}

static void erase_cells(const struct call *call)
{
	lcm_edit_erase_cols(call->screen, call->screen->col, call->screen->col + count(call, 0));
}

static void insert_cells(const struct call *call)
{
	lcm_edit_insert_cells(call->screen, signed_count(call));
}

static void insert_rows(const struct call *call)
{
	lcm_edit_insert_rows(call->screen, signed_count(call));
}

static void scroll(const struct call *call)
{
	lcm_edit_scroll(call->screen, signed_count(call));
}

static void set_scroll_region(const struct call *call)
{
	struct lcm_screen *screen = call->screen;
	int rows = screen->geometry->rows;
	int top = count(call, 0);
	int bottom = min_t(int, call->params[1] ?: rows, rows);

	if (top > bottom)
		return;
	screen->top = top - 1;
	screen->bottom = bottom - 1;
	lcm_edit_go_to(screen, 0, 0);
}

static void repeat(const struct call *call)
{
	int left = min_t(int, count(call, 0), MAX_REPEAT);

	while (call->screen->last_char && left--)
		lcm_edit_print(call->screen, call->screen->last_char);
}

static void set_tab_stop(const struct call *call)
{
	if (call->screen->col < LCM_MAX_COLS)
		call->screen->tab_stops[call->screen->col] = true;
}

static void clear_tab_stops(const struct call *call)
{
	struct lcm_screen *screen = call->screen;

	if (call->params[0] == 0 && screen->col < LCM_MAX_COLS)
		screen->tab_stops[screen->col] = false;
	else if (call->params[0] == 3)
		memset(screen->tab_stops, 0, sizeof(screen->tab_stops));
}

static void set_modes(const struct call *call)
{
	unsigned int i;

	for (i = 0; i < call->param_count; i++)
		if (call->params[i] == MODE_INSERT)
			call->screen->insert_mode = call->variant;
}

/* With a saved cursor of its own, so that a visit disturbs nothing of the main screen's. */
static void switch_screen_with_cursor(struct lcm_screen *screen, bool alternate)
{
	if (alternate && !screen->alternate)
		lcm_edit_save_cursor(screen, &screen->main_cursor);
	else if (!alternate && screen->alternate)
		lcm_edit_restore_cursor(screen, &screen->main_cursor);
	lcm_screen_set_alternate(screen, alternate);
	if (alternate)
		lcm_edit_erase_rows(screen, 0, screen->geometry->rows);
}

static void set_dec_modes(const struct call *call)
{
	struct lcm_screen *screen = call->screen;
	unsigned int i;

	for (i = 0; i < call->param_count; i++) {
		switch (call->params[i]) {
		case DEC_MODE_ORIGIN:
			screen->origin_mode = call->variant;
			lcm_edit_go_to(screen, 0, 0);
			break;
		case DEC_MODE_WRAP:
			lcm_screen_set_auto_wrap(screen, call->variant);
			break;
		case DEC_MODE_REVERSE_WRAP:
			screen->reverse_wrap = call->variant;
			break;
		case DEC_MODE_BLINK:
			if (call->variant)
				screen->cursor_shape |= LCM_STYLE_BLINK;
			else
				screen->cursor_shape = LCM_STYLE_UNDERLINE;
			break;
		case DEC_MODE_CURSOR:
			screen->cursor_visible = call->variant;
			break;
		case DEC_MODE_ALTERNATE_CLEARED:
			if (!call->variant && screen->alternate)
				lcm_edit_erase_rows(screen, 0, screen->geometry->rows);
			fallthrough;
		case DEC_MODE_ALTERNATE:
			lcm_screen_set_alternate(screen, call->variant);
			break;
		case DEC_MODE_SAVE_CURSOR:
			if (call->variant)
				save_cursor(call);
			else
				restore_cursor(call);
			break;
		case DEC_MODE_ALTERNATE_WITH_CURSOR:
			switch_screen_with_cursor(screen, call->variant);
			break;
		case OWN_MODE_BAR_BYTES:
			screen->bar_bytes = call->variant;
			break;
		case OWN_MODE_CUT_LINES:
			screen->cut_lines = call->variant;
			break;
		}
	}
}

static void set_attributes(const struct call *call)
{
	u32 *attributes = &call->screen->attributes;
	unsigned int i;

	for (i = 0; i < (call->param_count ?: 1); i++) {
		switch (call->params[i]) {
		case SGR_PLAIN:
			*attributes = 0;
			break;
		case SGR_UNDERLINE:
		case SGR_DOUBLE_UNDERLINE:
			*attributes |= LCM_ATTR_UNDERLINE;
			break;
		case SGR_BLINK:
		case SGR_FAST_BLINK:
			*attributes |= LCM_ATTR_BLINK;
			break;
		case SGR_REVERSE:
			*attributes |= LCM_ATTR_REVERSE;
			break;
		case SGR_NO_UNDERLINE:
			*attributes &= ~LCM_ATTR_UNDERLINE;
			break;
		case SGR_NO_BLINK:
			*attributes &= ~LCM_ATTR_BLINK;
			break;
		case SGR_NO_REVERSE:
			*attributes &= ~LCM_ATTR_REVERSE;
			break;
		case SGR_FOREGROUND:
		case SGR_BACKGROUND:
		case SGR_UNDERLINE_COLOR:
			/* A colour's numbers are no attributes. */
			if (++i < call->param_count)
				i += call->params[i] == SGR_RGB ? 3 : 1;
			break;
		}
	}
}

static void select_charset(const struct call *call)
{
	call->screen->charsets.active = call->variant;
}

static void designate_charset(const struct call *call)
{
	call->screen->charsets.line_drawing[call->variant] = call->final == '0';
}

static void set_raw(const struct call *call)
{
	call->terminal->raw = call->variant;
}

static void soft_reset(const struct call *call)
{
	lcm_screen_soft_reset(call->screen);
}

static void reset(const struct call *call)
{
	lcm_screen_reset(call->screen);
	call->terminal->raw = false;
}

static void ask_for_window(const struct call *call)
{
	call->terminal->wants_window = call->terminal->may_ask_for_window;
}

static void define_glyph(const struct call *call)
{
	unsigned int i, slot = call->params[0];
	u8 rows[LCM_GLYPH_ROWS] = {};

	if (slot >= lcm_screen_glyph_slots(call->screen) ||
	    call->param_count > 1 + lcm_screen_glyph_height(call->screen))
		return;
	for (i = 1; i < call->param_count; i++) {
		if (call->params[i] > LCM_GLYPH_DOTS)
			return;
		rows[i - 1] = call->params[i];
	}
	lcm_screen_define_glyph(call->screen, slot, rows);
}

static void release_glyph(const struct call *call)
{
	unsigned int slot;

	for (slot = 0; slot < LCM_MAX_GLYPHS; slot++)
		if (!call->param_count || slot == call->params[0])
			lcm_screen_release_glyph(call->screen, slot);
}

static void refresh(const struct call *call)
{
	call->screen->panel->requests |= LCM_REQUEST_REFRESH;
}

static void switch_display(const struct call *call)
{
	if (call->params[0] <= 1)
		call->screen->display_on = call->params[0];
}

static void switch_backlight(const struct call *call)
{
	if (call->params[0] <= 1)
		lcm_panel_switch_backlight(call->screen->panel, call->params[0]);
}

static void set_backlight(const struct call *call)
{
	if (call->params[0] <= LCM_LEVEL_MAX)
		lcm_panel_set_backlight(call->screen->panel, call->params[0]);
}

static void set_color(const struct call *call)
{
	const u16 *rgb = call->params;

	if (call->param_count == LCM_COLORS && (rgb[0] | rgb[1] | rgb[2]) <= LCM_LEVEL_MAX)
		lcm_panel_set_color(call->screen->panel, rgb[0] << 16 | rgb[1] << 8 | rgb[2]);
}

static void set_contrast(const struct call *call)
{
	if (call->params[0] <= LCM_LEVEL_MAX)
		lcm_panel_set_contrast(call->screen->panel, call->params[0]);
}

static void shift_to(const struct call *call)
{
	call->screen->shift = call->params[0] % lcm_screen_shift_period(call->screen);
}

static void shift_by(const struct call *call)
{
	lcm_screen_shift_by(call->screen, signed_count(call));
}

/* Searched in order, so the commonest come first. */
static const struct sequence {
	u32 id;
	void (*run)(const struct call *call);
	int variant;
} sequences[] = {
	{ '\n',				line_feed },			/* LF */
	{ '\r',				carriage_return },		/* CR */
	{ '\f',				form_feed },			/* FF */
	{ '\b',				backspace },			/* BS */
	{ '\t',				tab },				/* HT */
	{ '\v',				line_feed },			/* VT */
	{ 0x0e,				select_charset, 1 },		/* SO */
	{ 0x0f,				select_charset, 0 },		/* SI */

	{ LCM_CSI(0, 0, 'H'),		cursor_to },			/* CUP */
	{ LCM_CSI(0, 0, 'm'),		set_attributes },		/* SGR */
	{ LCM_CSI(0, 0, 'f'),		cursor_to },			/* HVP */
	{ LCM_CSI(0, 0, 'A'),		cursor_up },			/* CUU */
	{ LCM_CSI(0, 0, 'k'),		cursor_up },			/* VPB */
	{ LCM_CSI(0, 0, 'B'),		cursor_down },			/* CUD */
	{ LCM_CSI(0, 0, 'e'),		cursor_down },			/* VPR */
	{ LCM_CSI(0, 0, 'C'),		cursor_right },			/* CUF */
	{ LCM_CSI(0, 0, 'a'),		cursor_right },			/* HPR */
	{ LCM_CSI(0, 0, 'D'),		cursor_left },			/* CUB */
	{ LCM_CSI(0, 0, 'j'),		cursor_left },			/* HPB */
	{ LCM_CSI(0, 0, 'E'),		cursor_line_down },		/* CNL */
	{ LCM_CSI(0, 0, 'F'),		cursor_line_up },		/* CPL */
	{ LCM_CSI(0, 0, 'G'),		cursor_to_col },		/* CHA */
	{ LCM_CSI(0, 0, '`'),		cursor_to_col },		/* HPA */
	{ LCM_CSI(0, 0, 'd'),		cursor_to_row },		/* VPA */
	{ LCM_CSI(0, 0, 'I'),		cursor_tab, 1 },		/* CHT */
	{ LCM_CSI(0, 0, 'Z'),		cursor_tab, -1 },		/* CBT */
	{ LCM_ESC(0, '7'),		save_cursor },			/* DECSC */
	{ LCM_ESC(0, '8'),		restore_cursor },		/* DECRC */
	{ LCM_CSI(0, 0, 's'),		save_cursor },			/* SCOSC */
	{ LCM_CSI(0, 0, 'u'),		restore_cursor },		/* SCORC */

	{ LCM_CSI(0, 0, 'K'),		erase_in_line },		/* EL */
	{ LCM_CSI(0, 0, 'J'),		erase_in_display },		/* ED */
	{ LCM_CSI(0, 0, 'X'),		erase_cells },			/* ECH */
	{ LCM_CSI(0, 0, '@'),		insert_cells, 1 },		/* ICH */
	{ LCM_CSI(0, 0, 'P'),		insert_cells, -1 },		/* DCH */
	{ LCM_CSI(0, 0, 'L'),		insert_rows, 1 },		/* IL */
	{ LCM_CSI(0, 0, 'M'),		insert_rows, -1 },		/* DL */
	{ LCM_CSI(0, 0, 'b'),		repeat },			/* REP */

	{ LCM_ESC(0, 'D'),		index_down },			/* IND */
	{ LCM_ESC(0, 'E'),		next_line },			/* NEL */
	{ LCM_ESC(0, 'M'),		index_up },			/* RI */
	{ LCM_CSI(0, 0, 'S'),		scroll, -1 },			/* SU */
	{ LCM_CSI(0, 0, 'T'),		scroll, 1 },			/* SD */
	{ LCM_CSI(0, 0, 'r'),		set_scroll_region },		/* DECSTBM */

	{ LCM_ESC(0, 'H'),		set_tab_stop },			/* HTS */
	{ LCM_CSI(0, 0, 'g'),		clear_tab_stops },		/* TBC */
	{ LCM_CSI(0, 0, 'h'),		set_modes, true },		/* SM */
	{ LCM_CSI(0, 0, 'l'),		set_modes, false },		/* RM */
	{ LCM_CSI('?', 0, 'h'),		set_dec_modes, true },		/* DECSET */
	{ LCM_CSI('?', 0, 'l'),		set_dec_modes, false },		/* DECRST */
	{ LCM_CSI(0, ' ', 'q'),		set_cursor_shape },		/* DECSCUSR */
	{ LCM_ESC('(', ANY_FINAL),	designate_charset, 0 },		/* SCS */
	{ LCM_ESC(')', ANY_FINAL),	designate_charset, 1 },		/* SCS */
	{ LCM_ESC('%', '@'),		set_raw, true },		/* DOCS */
	{ LCM_ESC('%', 'G'),		set_raw, false },		/* DOCS */
	{ LCM_CSI(0, '!', 'p'),		soft_reset },			/* DECSTR */
	{ LCM_ESC(0, 'c'),		reset },			/* RIS */

	/* Our own: a private parameter string and a private final byte. */
	{ LCM_CSI('=', 0, 'o'),		ask_for_window },
	{ LCM_CSI('=', 0, 'p'),		define_glyph },
	{ LCM_CSI('=', 0, 'q'),		release_glyph },
	{ LCM_CSI('=', 0, 'r'),		refresh },
	{ LCM_CSI('=', 0, 'u'),		set_color },
	{ LCM_CSI('=', 0, 'v'),		switch_display },
	{ LCM_CSI('=', 0, 'w'),		switch_backlight },
	{ LCM_CSI('=', 0, 'x'),		set_backlight },
	{ LCM_CSI('=', 0, 'y'),		set_contrast },
	{ LCM_CSI('=', 0, 'z'),		shift_to },
	{ LCM_CSI('<', 0, 'z'),		shift_by, 1 },
	{ LCM_CSI('>', 0, 'z'),		shift_by, -1 },
};

void lcm_sequence_run(struct lcm_terminal *terminal, struct lcm_screen *screen, u32 id)
{
	const struct sequence *sequence;
	struct call call = {
		.terminal = terminal,
		.screen = screen,
		.params = terminal->parser.params,
		.param_count = terminal->parser.count,
		.final = id & FINAL_MASK,
	};

	for (sequence = sequences; sequence < sequences + ARRAY_SIZE(sequences); sequence++) {
		if (sequence->id == id || sequence->id == ((id & ~FINAL_MASK) | ANY_FINAL)) {
			call.variant = sequence->variant;
			sequence->run(&call);
			return;
		}
	}
}
