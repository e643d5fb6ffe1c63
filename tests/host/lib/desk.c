// SPDX-License-Identifier: GPL-2.0-only
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "chars/charset.h"
#include "desk.h"
#include "pipeline.h"
#include "text/scene.h"

#define MOST_STEPS	5000

/* The reference keeps its windows in the order of their making, and looks at all in each tick. */
struct model {
	struct lcm_window place;
	struct lcm_geometry geometry;
	struct lcm_screen screen;
	unsigned int quiet_ms, shown_ms;
	bool alive, closed;
};

/* What shows at one position: a screen's cell, which is NULL for a blank. */
struct sight {
	const struct lcm_screen *screen;
	const u32 *cell;
};

struct file {
	struct lcm_terminal terminal, model_terminal;
	struct lcm_screen *screen;
	struct model *model;
};

struct desk_counts desk_counts;

static struct desk {
	struct pipeline pipeline;	/* its console's screen is the reference's ordinary one */
	struct lcm_scene scene;
	struct lcm_stack stack;
	struct file files[DESK_FILES];
	u64 now_ms, due_ms;
	struct model *models[LCM_MAX_WINDOWS], *pages[LCM_MAX_WINDOWS];
	unsigned int model_count, page_count;
} desk;

static void take_out(struct model **list, unsigned int *count, const struct model *model)
{
	unsigned int kept = 0;

	for (unsigned int i = 0; i < *count; i++)
		if (list[i] != model)
			list[kept++] = list[i];
	*count = kept;
}

/* The page of that level that stands at @position in the queue, or NULL. */
static struct model *queued(unsigned int level, unsigned int position)
{
	for (unsigned int i = 0; i < desk.page_count; i++)
		if (desk.pages[i]->place.level == level && !position--)
			return desk.pages[i];
	return NULL;
}

static void queue_up(struct model *page)
{
	take_out(desk.pages, &desk.page_count, page);
	desk.pages[desk.page_count++] = page;
	page->shown_ms = 0;
}

/* Lets @ms pass. Returns whether anything was due. */
static bool model_pass(unsigned int ms)
{
	bool due = false;

	for (unsigned int i = 0; i < desk.model_count; i++) {
		struct model *model = desk.models[i];

		model->quiet_ms += ms;
		model->shown_ms += queued(model->place.level, 0) == model ? ms : 0;
	}
	for (unsigned int i = desk.model_count; i--;) {
		struct model *model = desk.models[i];

		if (model->alive && model->place.expire_ms &&
		    model->quiet_ms >= model->place.expire_ms) {
			model->alive = false;
			due = true;
			desk_counts.expiries++;
		}
		if (!model->alive)
			take_out(desk.pages, &desk.page_count, model);
		if (!model->alive && model->closed) {
			take_out(desk.models, &desk.model_count, model);
			free(model);
		}
	}
	for (unsigned int i = 0; i < desk.model_count; i++) {
		struct model *page = desk.models[i];

		if (queued(page->place.level, 0) == page && queued(page->place.level, 1) &&
		    page->shown_ms >= page->place.page_ms) {
			queue_up(page);
			due = true;
			desk_counts.turns++;
		}
	}
	return due;
}

/* Where the controller's own shift would put the ordinary screen's cells. */
static const u32 *ordinary_cell(const struct lcm_screen *screen, unsigned int row, unsigned int col)
{
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int address = geometry->row_offsets[row] + col;
	unsigned int line = geometry->two_lines ? address & 0x40 : 0;

	if (geometry->split_row)
		return &screen->cells[(col + screen->shift) % geometry->line_cols];
	address = line + (address - line + screen->shift) % lcm_screen_shift_period(screen);
	for (unsigned int i = 0; i < geometry->rows * geometry->line_cols; i++) {
		unsigned int other = i / geometry->line_cols;

		if ((geometry->controllers == 1 || other / 2 == row / 2) &&
		    geometry->row_offsets[other] + i % geometry->line_cols == address)
			return &screen->cells[i];
	}
	return NULL;
}

static struct sight model_sight(unsigned int row, unsigned int col)
{
	const struct lcm_screen *screen = &desk.pipeline.console.screen;
	const struct model *top = NULL;

	for (unsigned int i = 0; i < desk.model_count; i++) {
		const struct model *model = desk.models[i];
		const struct lcm_window *place = &model->place;

		if (model->alive && (!place->page_ms || queued(place->level, 0) == model) &&
		    row - place->row < place->rows && col - place->col < place->cols &&
		    (!top || place->level >= top->place.level))
			top = model;
	}
	if (!top)
		return (struct sight){ screen, ordinary_cell(screen, row, col) };
	screen = &top->screen;
	col = (col - top->place.col + screen->shift) % top->geometry.line_cols;
	row -= top->place.row;
	if (!screen->display_on)
		return (struct sight){ screen, NULL };
	return (struct sight){ screen, &screen->cells[row * top->geometry.line_cols + col] };
}

static bool model_shows(const struct lcm_screen *screen)
{
	const struct lcm_geometry *geometry = &desk.pipeline.console.geometry;

	for (unsigned int i = 0; i < geometry->rows * geometry->cols; i++)
		if (model_sight(i / geometry->cols, i % geometry->cols).screen == screen)
			return true;
	return false;
}

static void present(struct lcm_screen *written, enum lcm_motion motion)
{
	struct pipeline *p = &desk.pipeline;
	struct lcm_pane *pane;

	desk.due_ms = lcm_scene_update(&desk.scene, written, desk.now_ms, motion);
	assert(desk.due_ms > desk.now_ms);
	desk.scene.panel.requests = 0;
	lcm_render_view(&p->renderer, desk.scene.glass, &desk.scene.view);
	while ((pane = lcm_stack_reap(&desk.stack)))
		free(pane);
	assert(desk.stack.count == desk.model_count);
	for (unsigned int i = 0; i < p->console.geometry.controllers; i++)
		lcm_planner_retarget(&p->planners[i]);
}

static bool open_window(struct file *file, struct lcm_window place)
{
	const struct lcm_geometry *glass = &desk.pipeline.console.geometry;
	int rows = place.rows ?: glass->rows - place.row;
	int cols = place.cols ?: glass->cols - place.col;
	bool fits = rows > 0 && cols > 0 && place.row + rows <= glass->rows &&
		    place.col + cols <= glass->cols && place.level <= 255;
	struct lcm_pane *pane;
	struct model *model;

	assert(fits == lcm_window_fit(&place, glass));
	if (!fits || desk.model_count == LCM_MAX_WINDOWS) {
		desk_counts.refusals += fits;
		return false;
	}
	assert(place.rows == rows && place.cols == cols);
	pane = malloc(sizeof(*pane));
	lcm_stack_add(&desk.stack, pane, &place, &desk.scene.screen);
	file->screen = &pane->screen;

	model = calloc(1, sizeof(*model));
	model->place = place;
	model->geometry = pane->geometry;
	assert(model->geometry.rows == rows && model->geometry.cols == cols);
	lcm_screen_init(&model->screen, &model->geometry, &desk.pipeline.console.panel);
	desk.models[desk.model_count++] = model;
	file->model = model;
	return true;
}

static struct lcm_screen *model_screen(const struct file *file)
{
	return file->model ? &file->model->screen : &desk.pipeline.console.screen;
}

static void write_file(struct file *file, const u8 *bytes, size_t length)
{
	bool unseen = file->model && file->model->alive && !model_shows(&file->model->screen) &&
		      !desk.scene.view.wait_ms;
	struct lcm_frame before = desk.pipeline.renderer.frame;
	struct lcm_screen *written = NULL;
	struct lcm_window place;

	while (length) {
		size_t taken = lcm_terminal_write(&file->terminal, file->screen, bytes, length);

		assert(taken ==
		       lcm_terminal_write(&file->model_terminal, model_screen(file), bytes, taken));
		written = file->screen;
		if (file->model) {
			if (!file->model->alive && file->model->place.page_ms)
				queue_up(file->model);
			file->model->alive = true;
			file->model->quiet_ms = 0;
		}
		bytes += taken;
		length -= taken;
		lcm_terminal_take_window(&file->model_terminal, &place);
		if (lcm_terminal_take_window(&file->terminal, &place) && !file->model &&
		    !open_window(file, place))
			break;
	}
	model_pass(0);
	present(written, LCM_MOVING);
	if (!unseen)
		return;
	/* What cannot be seen costs the bus nothing. */
	assert(!memcmp(&before, &desk.pipeline.renderer.frame, sizeof(before)));
	desk_counts.covered_writes++;
}

static void reopen_file(struct file *file)
{
	if (file->model) {
		lcm_stack_close(lcm_scene_pane(&desk.scene, file->screen));
		file->model->closed = true;
		file->model->alive &= !!file->model->place.expire_ms;
	}
	*file = (struct file){
		.terminal.may_ask_for_window = true,
		.model_terminal.may_ask_for_window = true,
		.screen = &desk.scene.screen,
	};
	model_pass(0);
	present(NULL, LCM_MOVING);
}

/* The driver's stages run only when they have asked to, and must have asked just when needed. */
static void tick(void)
{
	bool due = model_pass(DESK_TICK_MS);

	desk.now_ms += DESK_TICK_MS;
	assert(!due || desk.due_ms == desk.now_ms);
	if (desk.due_ms > desk.now_ms)
		return;
	assert(due || desk.scene.view.wait_ms);
	present(NULL, LCM_MOVING);
}

/* Returns false for a glyph that has had to be blank. */
static bool check_cell(const struct controller *c, u8 code, struct sight sight)
{
	static const u8 blank[LCM_GLYPH_ROWS];
	unsigned int height = lcm_screen_glyph_height(sight.screen);
	unsigned int rom = sight.screen->geometry->rom;
	u32 ch = sight.cell ? *sight.cell & LCM_CHAR_MASK : ' ', raw = ch - LCM_RAW_BASE;
	u8 rows[LCM_GLYPH_ROWS];

	if (raw < 16) {
		const u8 *glyph = sight.screen->glyphs[raw % 8 / (height > 8 ? 2 : 1)];

		assert(code < 16 ? !memcmp(controller_glyph(c, code), glyph, height) : code == ' ');
		desk_counts.window_glyphs += code < 16 && sight.screen->geometry !=
							  &desk.pipeline.console.geometry;
		return code < 16 || !memcmp(glyph, blank, height);
	}
	if (code < 16)
		assert(lcm_font_draw_nearest(rom, ch, height, rows) &&
		       !memcmp(controller_glyph(c, code), rows, height));
	else
		assert(code == (raw < 256 ? raw : lcm_rom_stand_in(rom, ch).code));
	return true;
}

static bool is_cursor(struct sight sight)
{
	const struct lcm_screen *screen = sight.screen;
	unsigned int index = screen->row * screen->geometry->line_cols + screen->col;

	return screen->cursor_visible && !screen->below && sight.cell == &screen->cells[index];
}

/* A later window of the same level is nearer; the ordinary screen is farthest. */
static unsigned int nearness(const struct lcm_screen *screen)
{
	for (unsigned int i = 0; i < desk.model_count; i++)
		if (screen == &desk.models[i]->screen)
			return 1 + desk.models[i]->place.level * LCM_MAX_WINDOWS + i;
	return 0;
}

static void check_glass(void)
{
	struct pipeline *p = &desk.pipeline;
	const struct lcm_geometry *geometry = &p->console.geometry;
	unsigned int used[LCM_MAX_CONTROLLERS] = {}, cursors = 0, cursor_address = 0;
	bool wanting[LCM_MAX_CONTROLLERS] = {}, windows = desk.scene.glass != &desk.scene.screen;
	const struct controller *cursor_controller = NULL;
	const struct lcm_screen *cursor = NULL;

	present(NULL, LCM_STILL);
	assert(pipeline_run(p, MOST_STEPS) < MOST_STEPS);
	p->disturbed = false;
	for (unsigned int i = 0; i < geometry->rows * geometry->cols; i++) {
		unsigned int row = i / geometry->cols, col = i % geometry->cols;
		unsigned int which = row / lcm_rows_per_controller(geometry);
		const struct controller *c = &p->controllers[which];
		int address = controller_shown_at(c, lcm_cell_address(geometry, row, col));
		struct sight sight = model_sight(row, col);
		u8 code = c->ddram[address];

		/* The pipeline's own checks cover the dots of styled text. */
		if (!sight.cell || !(*sight.cell & (LCM_ATTR_REVERSE | LCM_ATTR_UNDERLINE)))
			wanting[which] |= !check_cell(c, code, sight);
		used[which] |= code < 16 ? 1 << code % 8 : 0;
		if (is_cursor(sight) && (!cursor || nearness(sight.screen) > nearness(cursor))) {
			cursor = sight.screen;
			cursor_controller = c;
			cursor_address = address;
		}
	}
	for (unsigned int i = 0; i < geometry->controllers; i++) {
		const struct controller *c = &p->controllers[i];

		assert(c->display == p->console.screen.display_on);
		assert(!wanting[i] ||
		       __builtin_popcount(used[i]) == lcm_screen_glyph_slots(&p->console.screen));
		cursors += c->underline || c->blink;
	}
	if (windows) {
		assert(cursors == !!cursor);
		assert(!cursor || (cursor_controller->address == cursor_address &&
				   cursor_controller->blink ==
				   !!(cursor->cursor_shape & LCM_STYLE_BLINK)));
		desk_counts.shifted += !!p->console.screen.shift;
	}
	desk_counts.checks++;
	present(NULL, LCM_MOVING);
}

void desk_run(const u8 *script, size_t size)
{
	const u8 *end = script + size;

	if (!size)
		return;
	memset(&desk, 0, sizeof(desk));
	pipeline_init(&desk.pipeline, *script++);
	pipeline_finish(&desk.pipeline);
	lcm_scene_init(&desk.scene, &desk.pipeline.console.geometry, desk.pipeline.view_storage);
	desk.scene.stack = &desk.stack;
	/* The view's 32-bit clock wraps on the way. */
	desk.now_ms = (1ULL << 32) - 1000;
	for (unsigned int i = 0; i < DESK_FILES; i++)
		reopen_file(&desk.files[i]);

	while (end - script >= 3) {
		unsigned int step = *script++ % DESK_STEPS;
		struct file *file = &desk.files[*script++ % DESK_FILES];
		size_t count = *script++;

		if (step == DESK_WRITE) {
			count = count < end - script ? count : end - script;
			write_file(file, script, count);
			script += count;
		} else if (step == DESK_CLOSE) {
			reopen_file(file);
		} else if (step == DESK_WAIT) {
			while (count--)
				tick();
		} else if (step == DESK_PAINT) {
			pipeline_run(&desk.pipeline, count);
		} else {
			check_glass();
		}
	}
	check_glass();
	while (desk.stack.count)
		free(desk.stack.panes[--desk.stack.count]);
	while (desk.model_count)
		free(desk.models[--desk.model_count]);
}
