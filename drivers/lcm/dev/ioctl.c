// SPDX-License-Identifier: GPL-2.0-only
/* The ioctls of /dev/lcmN. Each checks everything before it changes anything. */

#include <linux/kernel.h>
#include <linux/nospec.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/termios.h>
#include <linux/uaccess.h>

#include "../ram-test.h"
#include "dev.h"
#include "settings.h"

union lcm_argument {
	u32 number;
	struct lcm_info info;
	struct lcm_cursor cursor;
	struct lcm_glyph glyph;
	struct lcm_picture picture;
	struct lcm_attributes attributes;
	struct lcm_ram_test ram_test;
	struct lcm_window window;
	struct lcm_window_list windows;
	struct winsize size;
	struct {
		struct lcm_cells cells;
		u32 chars[LCM_DDRAM_SIZE];
	};
};

/**
 * struct lcm_call - one use of an ioctl
 * @display: the display
 * @screen: the file's as the call began. It lasts as long as the file, and keeps its shape.
 * @file_screen: where the file keeps that
 */
struct lcm_call {
	struct lcm_display *display;
	struct lcm_screen *screen;
	struct lcm_screen **file_screen;
};

static int lcm_get_info(struct lcm_call *call, union lcm_argument *argument)
{
	const struct lcm_geometry *geometry = call->screen->geometry;

	argument->info = (struct lcm_info){
		.rows = geometry->rows,
		.cols = geometry->cols,
		.line_cols = geometry->line_cols,
		.shift_period = lcm_screen_shift_period(call->screen),
		.glyph_slots = lcm_screen_glyph_slots(call->screen),
		.glyph_height = lcm_screen_glyph_height(call->screen),
		.bus_width = lcm_bus_width(&call->display->config),
		.controllers = geometry->controllers,
		.rom = geometry->rom,
		.capabilities = call->display->capabilities,
	};
	return 0;
}

static int lcm_get_size(struct lcm_call *call, union lcm_argument *argument)
{
	argument->size.ws_row = call->screen->geometry->rows;
	argument->size.ws_col = call->screen->geometry->cols;
	return 0;
}

/* Of the glass at rest and not of this moment; from a copy, so that looking disturbs nothing. */
static int lcm_describe(struct lcm_display *display, struct lcm_picture *picture,
			struct lcm_attributes *attributes)
{
	struct lcm_renderer *copy = kmemdup(&display->renderer, sizeof(*copy), GFP_KERNEL);
	const struct lcm_scene *scene = &display->scene;

	if (!copy)
		return -ENOMEM;
	if (scene->view.lingering || scene->view.dark)
		lcm_render_frame(copy, scene->glass);
	if (picture)
		lcm_render_picture(copy, scene->glass, picture);
	else
		lcm_render_attributes(copy, scene->glass, attributes);
	kfree(copy);
	return 0;
}

static int lcm_get_picture(struct lcm_call *call, union lcm_argument *argument)
{
	return lcm_describe(call->display, &argument->picture, NULL);
}

static int lcm_get_attributes(struct lcm_call *call, union lcm_argument *argument)
{
	return lcm_describe(call->display, NULL, &argument->attributes);
}

static int lcm_clear(struct lcm_call *call, union lcm_argument *argument)
{
	lcm_screen_clear(call->screen);
	return 0;
}

static int lcm_home(struct lcm_call *call, union lcm_argument *argument)
{
	lcm_screen_home(call->screen);
	return 0;
}

static int lcm_reinit(struct lcm_call *call, union lcm_argument *argument)
{
	call->screen->panel->requests |= LCM_REQUEST_REINIT;
	return 0;
}

static int lcm_refresh(struct lcm_call *call, union lcm_argument *argument)
{
	call->screen->panel->requests |= LCM_REQUEST_REFRESH;
	return 0;
}

static int lcm_get_cursor(struct lcm_call *call, union lcm_argument *argument)
{
	argument->cursor.row = call->screen->row;
	argument->cursor.col = call->screen->col;
	argument->cursor.flags = call->screen->below ? LCM_CURSOR_BELOW : 0;
	return 0;
}

static int lcm_set_cursor(struct lcm_call *call, union lcm_argument *argument)
{
	const struct lcm_geometry *geometry = call->screen->geometry;
	const struct lcm_cursor *cursor = &argument->cursor;
	struct lcm_screen *screen = call->screen;
	bool bottom = cursor->row == geometry->rows - 1 || cursor->row == screen->bottom;

	if (cursor->row >= geometry->rows || cursor->col >= lcm_screen_width(screen) ||
	    cursor->flags & ~(bottom ? LCM_CURSOR_BELOW : 0) || cursor->reserved)
		return -EINVAL;
	lcm_screen_move_to(screen, cursor->row, cursor->col);
	screen->below = cursor->flags & LCM_CURSOR_BELOW;
	return 0;
}

static int lcm_get_glyph(struct lcm_call *call, union lcm_argument *argument)
{
	const struct lcm_screen *screen = call->screen;
	struct lcm_glyph *glyph = &argument->glyph;

	if (glyph->slot >= lcm_screen_glyph_slots(screen) || glyph->reserved)
		return -EINVAL;
	if (!(screen->user_glyphs & BIT(glyph->slot)))
		return -ENOENT;
	memcpy(glyph->rows, screen->glyphs[array_index_nospec(glyph->slot, LCM_MAX_GLYPHS)],
	       sizeof(glyph->rows));
	return 0;
}

static int lcm_set_glyph(struct lcm_call *call, union lcm_argument *argument)
{
	const struct lcm_glyph *glyph = &argument->glyph;
	struct lcm_screen *screen = call->screen;
	unsigned int row;

	if (glyph->slot >= lcm_screen_glyph_slots(screen) || glyph->reserved)
		return -EINVAL;
	for (row = 0; row < LCM_GLYPH_ROWS; row++)
		if (glyph->rows[row] > (row < lcm_screen_glyph_height(screen) ? LCM_GLYPH_DOTS : 0))
			return -EINVAL;
	lcm_screen_define_glyph(screen, glyph->slot, glyph->rows);
	return 0;
}

static int lcm_release_glyph(struct lcm_call *call, union lcm_argument *argument)
{
	if (argument->number >= lcm_screen_glyph_slots(call->screen))
		return -EINVAL;
	lcm_screen_release_glyph(call->screen, argument->number);
	return 0;
}

static bool lcm_cells_exist(const struct lcm_geometry *geometry, const struct lcm_cells *cells)
{
	return cells->row < geometry->rows && cells->col < geometry->line_cols &&
	       cells->count <= geometry->line_cols - cells->col && !cells->reserved;
}

static u32 *lcm_first_cell(struct lcm_screen *screen, const struct lcm_cells *cells)
{
	unsigned int index = cells->row * screen->geometry->line_cols + cells->col;

	return &screen->cells[array_index_nospec(index, LCM_MAX_CELLS)];
}

static int lcm_read_cells(struct lcm_call *call, union lcm_argument *argument)
{
	const u32 *cells = lcm_first_cell(call->screen, &argument->cells);
	unsigned int i;

	for (i = 0; i < argument->cells.count; i++)
		argument->chars[i] = cells[i] & LCM_CHAR_MASK;
	return 0;
}

static bool lcm_is_printable(u32 ch)
{
	return ch >= ' ' && !(ch >= 0x7f && ch < 0xa0) && !(ch >= 0xd800 && ch < 0xe000) &&
	       ch <= 0x10ffff;
}

static int lcm_write_cells(struct lcm_call *call, union lcm_argument *argument)
{
	unsigned int i;

	for (i = 0; i < argument->cells.count; i++)
		if (!lcm_is_printable(argument->chars[i] & ~LCM_ATTR_ALL))
			return -EINVAL;
	memcpy(lcm_first_cell(call->screen, &argument->cells), argument->chars,
	       argument->cells.count * sizeof(u32));
	return 0;
}

int lcm_become_window(struct lcm_display *display, struct lcm_screen **screen,
		      struct lcm_window *place)
{
	struct lcm_scene *scene = &display->scene;
	struct lcm_screen *window;

	if (lcm_scene_pane(scene, *screen))
		return -EBUSY;
	window = lcm_windows_open(&scene->stack, place, &scene->screen);
	if (IS_ERR(window))
		return PTR_ERR(window);
	/* Pairs with lcm_ioctl(), which checks sizes against it before it takes the lock. */
	smp_store_release(screen, window);
	return 0;
}

static int lcm_set_window(struct lcm_call *call, union lcm_argument *argument)
{
	return lcm_become_window(call->display, call->file_screen, &argument->window);
}

static int lcm_get_window(struct lcm_call *call, union lcm_argument *argument)
{
	const struct lcm_pane *pane = lcm_scene_pane(&call->display->scene, call->screen);

	if (!pane)
		return -ENOENT;
	argument->window = pane->place;
	return 0;
}

static int lcm_list_windows(struct lcm_call *call, union lcm_argument *argument)
{
	lcm_windows_list(call->display->scene.stack, &argument->windows);
	return 0;
}

static int lcm_dismiss_windows(struct lcm_call *call, union lcm_argument *argument)
{
	lcm_windows_dismiss(call->display->scene.stack);
	return 0;
}

/* The last two need a descriptor that is open for writing, and the last brings a window up. */
enum lcm_effect { LCM_READS, LCM_ACTS, LCM_DRAWS };

/**
 * struct lcm_request - one ioctl
 * @number: its number
 * @effect: see there
 * @run: what it does, with the display's lock held; or NULL, and it gets or sets...
 * @setting: this
 */
struct lcm_request {
	unsigned int number;
	enum lcm_effect effect;
	int (*run)(struct lcm_call *call, union lcm_argument *argument);
	enum lcm_setting setting;
};

static const struct lcm_request lcm_requests[] = {
	{ TIOCGWINSZ,			LCM_READS,	lcm_get_size },
	{ LCM_IOC_GET_INFO,		LCM_READS,	lcm_get_info },
	{ LCM_IOC_GET_PICTURE,		LCM_READS,	lcm_get_picture },
	{ LCM_IOC_GET_ATTRIBUTES,	LCM_READS,	lcm_get_attributes },
	{ LCM_IOC_CLEAR,		LCM_DRAWS,	lcm_clear },
	{ LCM_IOC_HOME,			LCM_DRAWS,	lcm_home },
	{ LCM_IOC_REINIT,		LCM_ACTS,	lcm_reinit },
	{ LCM_IOC_REFRESH,		LCM_ACTS,	lcm_refresh },
	{ LCM_IOC_TEST_RAM,		LCM_ACTS },
	{ LCM_IOC_GET_CURSOR,		LCM_READS,	lcm_get_cursor },
	{ LCM_IOC_SET_CURSOR,		LCM_DRAWS,	lcm_set_cursor },
	{ LCM_IOC_GET_GLYPH,		LCM_READS,	lcm_get_glyph },
	{ LCM_IOC_SET_GLYPH,		LCM_DRAWS,	lcm_set_glyph },
	{ LCM_IOC_RELEASE_GLYPH,	LCM_DRAWS,	lcm_release_glyph },
	{ LCM_IOC_READ_CELLS,		LCM_READS,	lcm_read_cells },
	{ LCM_IOC_WRITE_CELLS,		LCM_DRAWS,	lcm_write_cells },
	{ LCM_IOC_SET_WINDOW,		LCM_ACTS,	lcm_set_window },
	{ LCM_IOC_GET_WINDOW,		LCM_READS,	lcm_get_window },
	{ LCM_IOC_LIST_WINDOWS,		LCM_READS,	lcm_list_windows },
	{ LCM_IOC_DISMISS_WINDOWS,	LCM_ACTS,	lcm_dismiss_windows },
	{ LCM_IOC_GET_CURSOR_STYLE,	LCM_READS,	NULL, LCM_SETTING_CURSOR_STYLE },
	{ LCM_IOC_SET_CURSOR_STYLE,	LCM_DRAWS,	NULL, LCM_SETTING_CURSOR_STYLE },
	{ LCM_IOC_GET_ENTRY_MODE,	LCM_READS,	NULL, LCM_SETTING_ENTRY_MODE },
	{ LCM_IOC_SET_ENTRY_MODE,	LCM_DRAWS,	NULL, LCM_SETTING_ENTRY_MODE },
	{ LCM_IOC_GET_SHIFT,		LCM_READS,	NULL, LCM_SETTING_SHIFT },
	{ LCM_IOC_SET_SHIFT,		LCM_DRAWS,	NULL, LCM_SETTING_SHIFT },
	{ LCM_IOC_GET_DISPLAY,		LCM_READS,	NULL, LCM_SETTING_DISPLAY },
	{ LCM_IOC_SET_DISPLAY,		LCM_DRAWS,	NULL, LCM_SETTING_DISPLAY },
	{ LCM_IOC_GET_BACKLIGHT,	LCM_READS,	NULL, LCM_SETTING_BACKLIGHT },
	{ LCM_IOC_SET_BACKLIGHT,	LCM_ACTS,	NULL, LCM_SETTING_BACKLIGHT },
	{ LCM_IOC_GET_COLOR,		LCM_READS,	NULL, LCM_SETTING_COLOR },
	{ LCM_IOC_SET_COLOR,		LCM_ACTS,	NULL, LCM_SETTING_COLOR },
	{ LCM_IOC_GET_CONTRAST,		LCM_READS,	NULL, LCM_SETTING_CONTRAST },
	{ LCM_IOC_SET_CONTRAST,		LCM_ACTS,	NULL, LCM_SETTING_CONTRAST },
};

static const struct lcm_request *lcm_find_request(unsigned int number)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcm_requests); i++)
		if (lcm_requests[i].number == number)
			return &lcm_requests[i];
	return NULL;
}

static int lcm_copy(void *kernel, void __user *user, size_t size, bool to_user)
{
	return (to_user ? copy_to_user(user, kernel, size) : copy_from_user(kernel, user, size)) ?
	       -EFAULT : 0;
}

static int lcm_copy_chars(union lcm_argument *argument, bool to_user)
{
	/* A 32-bit kernel would cut such an address short. */
	if (argument->cells.chars > ULONG_MAX)
		return -EFAULT;
	return lcm_copy(argument->chars, u64_to_user_ptr(argument->cells.chars),
			argument->cells.count * sizeof(u32), to_user);
}

static int lcm_copy_in(const struct lcm_screen *screen, unsigned int number,
		       union lcm_argument *argument, void __user *user)
{
	/* TIOCGWINSZ is older than the encoding of direction and size. */
	if (number == TIOCGWINSZ || !(_IOC_DIR(number) & _IOC_WRITE))
		return 0;
	if (lcm_copy(argument, user, _IOC_SIZE(number), false))
		return -EFAULT;
	if (number != LCM_IOC_READ_CELLS && number != LCM_IOC_WRITE_CELLS)
		return 0;
	if (!lcm_cells_exist(screen->geometry, &argument->cells))
		return -EINVAL;
	return number == LCM_IOC_WRITE_CELLS ? lcm_copy_chars(argument, false) : 0;
}

static int lcm_copy_out(unsigned int number, union lcm_argument *argument, void __user *user)
{
	if (number == TIOCGWINSZ)
		return lcm_copy(argument, user, sizeof(argument->size), true);
	if (number == LCM_IOC_READ_CELLS)
		return lcm_copy_chars(argument, true);
	return _IOC_DIR(number) & _IOC_READ ? lcm_copy(argument, user, _IOC_SIZE(number), true) : 0;
}

static int lcm_run(struct lcm_call *call, const struct lcm_request *request,
		   union lcm_argument *argument)
{
	struct lcm_display *display = call->display;
	int ret;

	/* This one takes long, and does without the lock. */
	if (request->number == LCM_IOC_TEST_RAM)
		return lcm_test_ram(display, &argument->ram_test);
	if (!request->run && request->effect != LCM_READS)
		return lcm_setting_set(display, call->screen, request->setting, argument->number);
	if (!request->run) {
		ret = lcm_setting_get(display, call->screen, request->setting);
		argument->number = ret;
		return min(ret, 0);
	}

	ret = lcm_display_lock(display);
	if (ret)
		return ret;
	ret = request->run(call, argument);
	if (!ret && request->effect != LCM_READS)
		lcm_display_commit(display, request->effect == LCM_DRAWS ? call->screen : NULL);
	lcm_display_unlock(display);
	return ret;
}

/* User memory is copied outside the lock: a page fault must not hold up other programs. */
long lcm_ioctl(struct lcm_display *display, struct lcm_screen **screen, bool writable,
	       unsigned int number, void __user *user)
{
	const struct lcm_request *request = lcm_find_request(number);
	/* Pairs with lcm_become_window(). */
	struct lcm_call call = { display, smp_load_acquire(screen), screen };
	union lcm_argument *argument;
	int ret;

	if (!request)
		return lcm_termios_ioctl(display, call.screen, number, user);
	if (request->effect != LCM_READS && !writable)
		return -EBADF;
	argument = kzalloc(sizeof(*argument), GFP_KERNEL);
	if (!argument)
		return -ENOMEM;
	ret = lcm_copy_in(call.screen, number, argument, user) ?:
	      lcm_run(&call, request, argument) ?:
	      lcm_copy_out(number, argument, user);
	kfree(argument);
	return ret;
}
