/* SPDX-License-Identifier: LGPL-2.1-or-later */
/*
 * liblcm: a thin layer over /dev/lcmN. See liblcm(3).
 *
 * Rows and columns count from 0. On failure a function returns -1 or NULL and
 * sets errno; <linux/lcm-display.h> lists the driver's errors.
 */
#ifndef LIBLCM_H
#define LIBLCM_H

#include <fcntl.h>
#include <linux/lcm-display.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct lcm;

/* Returns how many displays there are; *numbers is ascending, and yours to free(). */
int lcm_list(unsigned int **numbers);

/*
 * @name is "0", "lcm0" or a path. NULL stands for $LCM_DEVICE, or else the first
 * display. @flags are open()'s: O_RDWR or O_RDONLY, and perhaps O_SYNC.
 * If @name is "/dev/fd/N" and N is a window, the handle shares it and its flags.
 */
struct lcm *lcm_open(const char *name, int flags);
/*
 * The same, but the handle is a new window on that display, and every call on it
 * speaks of the window. A NULL @window gives the ordinary screen, whatever @name is.
 */
struct lcm *lcm_open_window(const char *name, int flags, const struct lcm_window *window);
void lcm_close(struct lcm *lcm);
int lcm_fd(const struct lcm *lcm);
const char *lcm_path(const struct lcm *lcm);
/* As it was when the display was opened. */
const struct lcm_info *lcm_get_info(const struct lcm *lcm);
/* Wait until the glass shows every change. */
int lcm_sync(struct lcm *lcm);

/* Write at the cursor, as to a terminal: controls and escapes take effect. */
int lcm_write(struct lcm *lcm, const void *bytes, size_t size);
int lcm_printf(struct lcm *lcm, const char *format, ...)
	__attribute__((__format__(__printf__, 2, 3)));

/*
 * Show @text as text, whatever it holds, cut off at the edge of the glass. The
 * cursor stays. Returns the number of cells written.
 */
int lcm_put_text(struct lcm *lcm, unsigned int row, unsigned int col, const char *text);
/*
 * Turn UTF-8 into the cells that lcm_put_text() would write. Stores at most @max
 * of them, and returns how many the whole text takes: never more than @size.
 * A voiced kana takes two.
 */
size_t lcm_text_to_cells(const char *text, size_t size, uint32_t *cells, size_t max);

/* One ioctl each. */
int lcm_get_picture(struct lcm *lcm, struct lcm_picture *picture);
int lcm_get_attributes(struct lcm *lcm, struct lcm_attributes *attributes);
int lcm_get_window(struct lcm *lcm, struct lcm_window *window);
int lcm_list_windows(struct lcm *lcm, struct lcm_window_list *list);
int lcm_dismiss_windows(struct lcm *lcm);
int lcm_clear(struct lcm *lcm);
int lcm_home(struct lcm *lcm);
int lcm_reinit(struct lcm *lcm);
int lcm_refresh(struct lcm *lcm);
int lcm_get_cursor(struct lcm *lcm, struct lcm_cursor *cursor);
int lcm_set_cursor(struct lcm *lcm, unsigned int row, unsigned int col);
int lcm_get_glyph(struct lcm *lcm, unsigned int slot, uint8_t rows[LCM_GLYPH_ROWS]);
int lcm_set_glyph(struct lcm *lcm, unsigned int slot, const uint8_t rows[LCM_GLYPH_ROWS]);
int lcm_release_glyph(struct lcm *lcm, unsigned int slot);
int lcm_read_cells(struct lcm *lcm, unsigned int row, unsigned int col,
		   uint32_t *cells, unsigned int count);
int lcm_write_cells(struct lcm *lcm, unsigned int row, unsigned int col,
		    const uint32_t *cells, unsigned int count);

/* These getters return the value. */
int lcm_get_cursor_style(struct lcm *lcm);
int lcm_set_cursor_style(struct lcm *lcm, unsigned int style);
int lcm_get_entry_mode(struct lcm *lcm);
int lcm_set_entry_mode(struct lcm *lcm, unsigned int mode);
int lcm_get_shift(struct lcm *lcm);
int lcm_set_shift(struct lcm *lcm, unsigned int shift);
int lcm_get_display(struct lcm *lcm);
int lcm_set_display(struct lcm *lcm, unsigned int on);
int lcm_get_backlight(struct lcm *lcm);
int lcm_set_backlight(struct lcm *lcm, unsigned int level);
/* 0xRRGGBB */
int lcm_get_color(struct lcm *lcm);
int lcm_set_color(struct lcm *lcm, unsigned int color);
int lcm_get_contrast(struct lcm *lcm);
int lcm_set_contrast(struct lcm *lcm, unsigned int level);

#ifdef __cplusplus
}
#endif

#endif
