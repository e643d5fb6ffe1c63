// SPDX-License-Identifier: LGPL-2.1-or-later
/* A function for each ioctl. */
#include <string.h>
#include <sys/ioctl.h>

#include "lcm.h"

int lcm_get_picture(struct lcm *lcm, struct lcm_picture *picture)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_GET_PICTURE, picture);
}

int lcm_get_attributes(struct lcm *lcm, struct lcm_attributes *attributes)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_GET_ATTRIBUTES, attributes);
}

int lcm_get_window(struct lcm *lcm, struct lcm_window *window)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_GET_WINDOW, window);
}

int lcm_list_windows(struct lcm *lcm, struct lcm_window_list *list)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_LIST_WINDOWS, list);
}

int lcm_dismiss_windows(struct lcm *lcm)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_DISMISS_WINDOWS);
}

int lcm_clear(struct lcm *lcm)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_CLEAR);
}

int lcm_home(struct lcm *lcm)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_HOME);
}

int lcm_reinit(struct lcm *lcm)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_REINIT);
}

int lcm_refresh(struct lcm *lcm)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_REFRESH);
}

int lcm_get_cursor(struct lcm *lcm, struct lcm_cursor *cursor)
{
	return ioctl(lcm_fd(lcm), LCM_IOC_GET_CURSOR, cursor);
}

int lcm_set_cursor(struct lcm *lcm, unsigned int row, unsigned int col)
{
	struct lcm_cursor cursor = { .row = row, .col = col };

	return ioctl(lcm_fd(lcm), LCM_IOC_SET_CURSOR, &cursor);
}

int lcm_get_glyph(struct lcm *lcm, unsigned int slot, uint8_t rows[LCM_GLYPH_ROWS])
{
	struct lcm_glyph glyph = { .slot = slot };

	if (ioctl(lcm_fd(lcm), LCM_IOC_GET_GLYPH, &glyph))
		return -1;
	memcpy(rows, glyph.rows, sizeof(glyph.rows));
	return 0;
}

int lcm_set_glyph(struct lcm *lcm, unsigned int slot, const uint8_t rows[LCM_GLYPH_ROWS])
{
	struct lcm_glyph glyph = { .slot = slot };

	memcpy(glyph.rows, rows, sizeof(glyph.rows));
	return ioctl(lcm_fd(lcm), LCM_IOC_SET_GLYPH, &glyph);
}

int lcm_read_cells(struct lcm *lcm, unsigned int row, unsigned int col,
		   uint32_t *cells, unsigned int count)
{
	struct lcm_cells run = { row, col, count, .chars = (uintptr_t)cells };

	return ioctl(lcm_fd(lcm), LCM_IOC_READ_CELLS, &run);
}

int lcm_write_cells(struct lcm *lcm, unsigned int row, unsigned int col,
		    const uint32_t *cells, unsigned int count)
{
	struct lcm_cells run = { row, col, count, .chars = (uintptr_t)cells };

	return ioctl(lcm_fd(lcm), LCM_IOC_WRITE_CELLS, &run);
}

static int get_value(struct lcm *lcm, unsigned long request)
{
	__u32 value;

	return ioctl(lcm_fd(lcm), request, &value) ? -1 : (int)value;
}

static int set_value(struct lcm *lcm, unsigned long request, __u32 value)
{
	return ioctl(lcm_fd(lcm), request, &value);
}

int lcm_release_glyph(struct lcm *lcm, unsigned int slot)
{
	return set_value(lcm, LCM_IOC_RELEASE_GLYPH, slot);
}

int lcm_get_cursor_style(struct lcm *lcm)
{
	return get_value(lcm, LCM_IOC_GET_CURSOR_STYLE);
}

int lcm_set_cursor_style(struct lcm *lcm, unsigned int style)
{
	return set_value(lcm, LCM_IOC_SET_CURSOR_STYLE, style);
}

int lcm_get_entry_mode(struct lcm *lcm)
{
	return get_value(lcm, LCM_IOC_GET_ENTRY_MODE);
}

int lcm_set_entry_mode(struct lcm *lcm, unsigned int mode)
{
	return set_value(lcm, LCM_IOC_SET_ENTRY_MODE, mode);
}

int lcm_get_shift(struct lcm *lcm)
{
	return get_value(lcm, LCM_IOC_GET_SHIFT);
}

int lcm_set_shift(struct lcm *lcm, unsigned int shift)
{
	return set_value(lcm, LCM_IOC_SET_SHIFT, shift);
}

int lcm_get_display(struct lcm *lcm)
{
	return get_value(lcm, LCM_IOC_GET_DISPLAY);
}

int lcm_set_display(struct lcm *lcm, unsigned int on)
{
	return set_value(lcm, LCM_IOC_SET_DISPLAY, on);
}

int lcm_get_backlight(struct lcm *lcm)
{
	return get_value(lcm, LCM_IOC_GET_BACKLIGHT);
}

int lcm_set_backlight(struct lcm *lcm, unsigned int level)
{
	return set_value(lcm, LCM_IOC_SET_BACKLIGHT, level);
}

int lcm_get_color(struct lcm *lcm)
{
	return get_value(lcm, LCM_IOC_GET_COLOR);
}

int lcm_set_color(struct lcm *lcm, unsigned int color)
{
	return set_value(lcm, LCM_IOC_SET_COLOR, color);
}

int lcm_get_contrast(struct lcm *lcm)
{
	return get_value(lcm, LCM_IOC_GET_CONTRAST);
}

int lcm_set_contrast(struct lcm *lcm, unsigned int level)
{
	return set_value(lcm, LCM_IOC_SET_CONTRAST, level);
}
