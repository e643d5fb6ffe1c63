/* SPDX-License-Identifier: GPL-2.0-only WITH Linux-syscall-note */
/*
 * The ioctls of /dev/lcmN, an HD44780-class character display.
 *
 * Rows and columns count from 0. Reserved fields must be 0. A request that
 * fails changes nothing and gives:
 *
 *   EINVAL      a value out of range, or a reserved field that is not 0
 *   EFAULT      a bad pointer
 *   ENOTTY      an unknown request
 *   EBADF       a change through a descriptor that is not open for writing
 *   EOPNOTSUPP  a backlight, colour or contrast that the wiring lacks
 *   ENODEV      the display has been removed
 *
 * Like write(), a change returns before the glass shows it; fsync() waits.
 * The termios calls work too, and change nothing.
 */
#ifndef _UAPI_LINUX_LCM_DISPLAY_H
#define _UAPI_LINUX_LCM_DISPLAY_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define LCM_MAX_ROWS		4
#define LCM_MAX_COLS		40
#define LCM_MAX_GLYPHS		8
#define LCM_GLYPH_ROWS		16
#define LCM_LEVEL_MAX		255
#define LCM_MAX_WINDOWS		16	/* on one display */

/* U+F000 + n prints controller code n. Glyph slot n is code n, or 2n with the 5x10 font. */
#define LCM_RAW_BASE		0xf000

#define LCM_ROM_A00		0
#define LCM_ROM_A02		1
#define LCM_ROM_CYRILLIC	2
#define LCM_ROM_COMMON		3	/* only the codes that all makers share */
#define LCM_ROM_KS0073		4
#define LCM_ROM_ST7036		5
#define LCM_ROM_US2066_A	6
#define LCM_ROM_US2066_B	7
#define LCM_ROM_US2066_C	8
#define LCM_ROM_WS0010_WESTERN_1 9
#define LCM_ROM_WS0010_WESTERN_2 10

#define LCM_CAP_BACKLIGHT	0x01	/* it can be switched */
#define LCM_CAP_DIMMING		0x02	/* and dimmed */
#define LCM_CAP_CONTRAST	0x04
#define LCM_CAP_READ_BACK	0x08
#define LCM_CAP_CHARLCD		0x10	/* this display is also /dev/lcd */
#define LCM_CAP_COLOR		0x20	/* the backlight has red, green and blue */

/**
 * struct lcm_info - geometry and capabilities
 * @rows: rows on the glass
 * @cols: columns on the glass
 * @line_cols: cells in a row, counting those beyond the glass
 * @shift_period: display shifts that bring the picture back to where it was
 * @glyph_slots: 8, or 4 with the 5x10 font; fewer on some glass
 * @glyph_height: rows of dots in a cell, cursor row included: 8 or 11
 * @bus_width: 4 or 8
 * @controllers: 1 or 2
 * @rom: LCM_ROM_*
 * @capabilities: LCM_CAP_*
 * @reserved: set to 0
 */
struct lcm_info {
	__u32 rows;
	__u32 cols;
	__u32 line_cols;
	__u32 shift_period;
	__u32 glyph_slots;
	__u32 glyph_height;
	__u32 bus_width;
	__u32 controllers;
	__u32 rom;
	__u32 capabilities;
	__u32 reserved[6];
};

/* A line feed on the bottom row has left the cursor just below that row. */
#define LCM_CURSOR_BELOW	0x01

/**
 * struct lcm_cursor - where the next character goes
 * @row: below &lcm_info.rows
 * @col: below &lcm_info.cols, or &lcm_info.line_cols under LCM_ENTRY_SHIFT
 * @flags: LCM_CURSOR_BELOW, on the bottom row of the glass or the scroll region only
 * @reserved: must be 0
 */
struct lcm_cursor {
	__u32 row;
	__u32 col;
	__u32 flags;
	__u32 reserved;
};

/* Cursor styles. 0 hides the cursor; the two may be combined. */
#define LCM_STYLE_UNDERLINE	0x01
#define LCM_STYLE_BLINK		0x02

/* Entry modes. 0 is left to right on a display that stays put. */
#define LCM_ENTRY_RIGHT_TO_LEFT	0x01
#define LCM_ENTRY_SHIFT		0x02

/**
 * struct lcm_glyph - a character of the user's own
 * @slot: below &lcm_info.glyph_slots
 * @reserved: must be 0
 * @rows: dots from the top down, bit 4 leftmost. Bits 5 to 7, and the rows
 *	from &lcm_info.glyph_height on, must be 0.
 */
struct lcm_glyph {
	__u32 slot;
	__u32 reserved;
	__u8 rows[LCM_GLYPH_ROWS];
};

/* Attributes, which LCM_IOC_WRITE_CELLS takes in the top bits of each character. */
#define LCM_ATTR_BLINK		0x01000000
#define LCM_ATTR_REVERSE	0x02000000
#define LCM_ATTR_UNDERLINE	0x04000000
#define LCM_ATTR_ALL		(LCM_ATTR_BLINK | LCM_ATTR_REVERSE | LCM_ATTR_UNDERLINE)

/**
 * struct lcm_cells - a run of cells within one row
 * @row: below &lcm_info.rows
 * @col: the first cell
 * @count: @col + @count is at most &lcm_info.line_cols
 * @reserved: must be 0
 * @chars: address of @count Unicode code points, each a __u32; control
 *	characters and surrogates are refused. LCM_ATTR_* may be added when
 *	writing, and are left out when reading.
 */
struct lcm_cells {
	__u32 row;
	__u32 col;
	__u32 count;
	__u32 reserved;
	__aligned_u64 chars;
};

/**
 * struct lcm_picture - what the glass is to show, in the controller's terms
 * @codes: the code at each position on the glass, display shift applied
 * @glyphs: the dots behind codes 0 to 15, automatic glyphs included. The upper
 *	or only controller's are given as 0 to 7, the lower one's as 8 to 15.
 *	With the 5x10 font, slot n is at codes 2n and 2n + 1.
 * @cursor_row: where on the glass the cursor shows
 * @cursor_col: likewise
 * @cursor_style: LCM_STYLE_*; 0 if it is hidden or off the glass
 * @display_on: 0 or 1
 * @reserved: set to 0
 */
struct lcm_picture {
	__u8 codes[LCM_MAX_ROWS][LCM_MAX_COLS];
	__u8 glyphs[2 * LCM_MAX_GLYPHS][LCM_GLYPH_ROWS];
	__u32 cursor_row;
	__u32 cursor_col;
	__u32 cursor_style;
	__u32 display_on;
	__u32 reserved[4];
};

/**
 * struct lcm_attributes - what goes with &lcm_picture
 * @cells: the LCM_ATTR_* that show at each position on the glass. A run of
 *	reversed or underlined text that found no glyph slots has neither.
 */
struct lcm_attributes {
	__u32 cells[LCM_MAX_ROWS][LCM_MAX_COLS];
};

/* Levels run from 0 to LCM_WINDOW_LEVEL_MAX. A window at this level or above is a notice. */
#define LCM_WINDOW_NOTICE	200
#define LCM_WINDOW_LEVEL_MAX	255
#define LCM_WINDOW_MIN_MS	10
#define LCM_WINDOW_MAX_MS	86400000

/**
 * struct lcm_window - a part of the glass that is a terminal of its own
 * @row: its top row on the glass
 * @col: its leftmost column
 * @rows: its height; 0 reaches to the bottom
 * @cols: its width; 0 reaches to the right edge
 * @level: it covers the ordinary screen, lower levels, and older windows of its own level
 * @expire_ms: if not 0, it vanishes this long after its last change, open or not, and
 *	comes back with the next. If 0, it goes with its last close.
 * @page_ms: if not 0, it takes turns with the other pages of its level, each this long
 * @reserved: must be 0
 *
 * A time that is not 0 runs from LCM_WINDOW_MIN_MS to LCM_WINDOW_MAX_MS.
 */
struct lcm_window {
	__u32 row;
	__u32 col;
	__u32 rows;
	__u32 cols;
	__u32 level;
	__u32 expire_ms;
	__u32 page_ms;
	__u32 reserved[5];
};

#define LCM_WINDOW_SHOWN	0x01	/* some of it is on the glass */
#define LCM_WINDOW_IDLE		0x02	/* it has expired, or has yet to be written to */
#define LCM_WINDOW_CLOSED	0x04	/* it stays only until it expires */

/**
 * struct lcm_window_status - a window, and whose it is
 * @window: as it was asked for, with its real @rows and @cols
 * @state: LCM_WINDOW_SHOWN, LCM_WINDOW_IDLE and LCM_WINDOW_CLOSED
 * @pid: the process that asked for it; 0 if the caller cannot see that one
 * @uid: its user
 * @reserved: set to 0
 * @name: its name at the time, with a NUL; empty if @pid is 0
 */
struct lcm_window_status {
	struct lcm_window window;
	__u32 state;
	__u32 pid;
	__u32 uid;
	__u32 reserved;
	char name[16];
};

/**
 * struct lcm_window_list - every window of a display
 * @count: how many there are
 * @reserved: set to 0
 * @windows: from the lowest to the topmost
 */
struct lcm_window_list {
	__u32 count;
	__u32 reserved[3];
	struct lcm_window_status windows[LCM_MAX_WINDOWS];
};

/**
 * struct lcm_ram_test - one round of filling the module's RAM and reading it back
 * @seed: chooses the bytes. An odd one inverts those of the even one before it.
 * @bytes: set to how many were read back
 * @errors: set to how many of them were wrong
 * @reserved: must be 0
 */
struct lcm_ram_test {
	__u32 seed;
	__u32 bytes;
	__u32 errors;
	__u32 reserved;
};

#define LCM_IOC_MAGIC			0xD4

#define LCM_IOC_GET_INFO		_IOR(LCM_IOC_MAGIC, 0x00, struct lcm_info)
#define LCM_IOC_GET_PICTURE		_IOR(LCM_IOC_MAGIC, 0x01, struct lcm_picture)
#define LCM_IOC_GET_ATTRIBUTES		_IOR(LCM_IOC_MAGIC, 0x06, struct lcm_attributes)

/* Blank every cell, then as LCM_IOC_HOME. */
#define LCM_IOC_CLEAR			_IO(LCM_IOC_MAGIC, 0x02)
/* Move the cursor to the first cell and undo any display shift. */
#define LCM_IOC_HOME			_IO(LCM_IOC_MAGIC, 0x03)
/* Run the power-on sequence, then repaint. The screen's contents stay. */
#define LCM_IOC_REINIT			_IO(LCM_IOC_MAGIC, 0x04)
/* Resynchronise and repaint without blanking, as the periodic refresh does. */
#define LCM_IOC_REFRESH			_IO(LCM_IOC_MAGIC, 0x05)

/*
 * Blanks the glass for the round, and then does as LCM_IOC_REINIT. Gives EOPNOTSUPP where reading
 * is not known to be safe, ENODATA if the module ignores R/W, and EIO if the bus fails.
 */
#define LCM_IOC_TEST_RAM		_IOWR(LCM_IOC_MAGIC, 0x07, struct lcm_ram_test)

#define LCM_IOC_GET_CURSOR		_IOR(LCM_IOC_MAGIC, 0x10, struct lcm_cursor)
#define LCM_IOC_SET_CURSOR		_IOW(LCM_IOC_MAGIC, 0x11, struct lcm_cursor)
#define LCM_IOC_GET_CURSOR_STYLE	_IOR(LCM_IOC_MAGIC, 0x12, __u32)
#define LCM_IOC_SET_CURSOR_STYLE	_IOW(LCM_IOC_MAGIC, 0x13, __u32)
#define LCM_IOC_GET_ENTRY_MODE		_IOR(LCM_IOC_MAGIC, 0x14, __u32)
#define LCM_IOC_SET_ENTRY_MODE		_IOW(LCM_IOC_MAGIC, 0x15, __u32)

/* Takes slot and reserved. Gives ENOENT if the user has not defined the slot. */
#define LCM_IOC_GET_GLYPH		_IOWR(LCM_IOC_MAGIC, 0x20, struct lcm_glyph)
#define LCM_IOC_SET_GLYPH		_IOW(LCM_IOC_MAGIC, 0x21, struct lcm_glyph)
/* Takes the slot, and gives it back to the automatic glyphs. */
#define LCM_IOC_RELEASE_GLYPH		_IOW(LCM_IOC_MAGIC, 0x22, __u32)

/* Neither moves the cursor. */
#define LCM_IOC_READ_CELLS		_IOW(LCM_IOC_MAGIC, 0x30, struct lcm_cells)
#define LCM_IOC_WRITE_CELLS		_IOW(LCM_IOC_MAGIC, 0x31, struct lcm_cells)

/* The column at the left edge of the glass, below &lcm_info.shift_period. */
#define LCM_IOC_GET_SHIFT		_IOR(LCM_IOC_MAGIC, 0x40, __u32)
#define LCM_IOC_SET_SHIFT		_IOW(LCM_IOC_MAGIC, 0x41, __u32)

/* 0 or 1. The screen's contents stay while the display is off. */
#define LCM_IOC_GET_DISPLAY		_IOR(LCM_IOC_MAGIC, 0x50, __u32)
#define LCM_IOC_SET_DISPLAY		_IOW(LCM_IOC_MAGIC, 0x51, __u32)

/* 0 to LCM_LEVEL_MAX. A backlight that cannot dim is on at any level but 0. */
#define LCM_IOC_GET_BACKLIGHT		_IOR(LCM_IOC_MAGIC, 0x52, __u32)
#define LCM_IOC_SET_BACKLIGHT		_IOW(LCM_IOC_MAGIC, 0x53, __u32)
#define LCM_IOC_GET_CONTRAST		_IOR(LCM_IOC_MAGIC, 0x54, __u32)
#define LCM_IOC_SET_CONTRAST		_IOW(LCM_IOC_MAGIC, 0x55, __u32)

/* 0xRRGGBB, for whenever the backlight is on. A channel that cannot dim is lit unless 0. */
#define LCM_IOC_GET_COLOR		_IOR(LCM_IOC_MAGIC, 0x56, __u32)
#define LCM_IOC_SET_COLOR		_IOW(LCM_IOC_MAGIC, 0x57, __u32)

/*
 * Makes this open file a window, for good: a second request gives EBUSY, and one
 * beyond LCM_MAX_WINDOWS gives ENOSPC. The window appears with its first change.
 * From then on every call on the file speaks of the window, but for the lights,
 * the picture and its attributes, and the list of windows.
 */
#define LCM_IOC_SET_WINDOW		_IOW(LCM_IOC_MAGIC, 0x60, struct lcm_window)
/* Gives ENOENT if this file is not a window. */
#define LCM_IOC_GET_WINDOW		_IOR(LCM_IOC_MAGIC, 0x61, struct lcm_window)
#define LCM_IOC_LIST_WINDOWS		_IOR(LCM_IOC_MAGIC, 0x62, struct lcm_window_list)
/* Removes the windows whose files are closed, which would otherwise stay until they expire. */
#define LCM_IOC_DISMISS_WINDOWS		_IO(LCM_IOC_MAGIC, 0x63)

#endif /* _UAPI_LINUX_LCM_DISPLAY_H */
