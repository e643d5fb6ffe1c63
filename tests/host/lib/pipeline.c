// SPDX-License-Identifier: GPL-2.0-only
#include <assert.h>
#include <string.h>

#include "chars/charset.h"
#include "pipeline.h"

/* Start-up, every byte vacated, painted and verified, each with an address, and shifts. */
#define MOST_STEPS	(LCM_MAX_CONTROLLERS * 1500)
#define STYLES		(LCM_ATTR_REVERSE | LCM_ATTR_UNDERLINE)

static const struct lcm_geometry shapes[SHAPES] = {
	[SHAPE_16X2] = { .rows = 2, .cols = 16 },
	[SHAPE_20X4] = { .rows = 4, .cols = 20 },
	[SHAPE_16X4] = { .rows = 4, .cols = 16 },
	[SHAPE_40X2] = { .rows = 2, .cols = 40 },
	[SHAPE_40X4] = { .rows = 4, .cols = 40, .controllers = 2 },
	[SHAPE_8X1] = { .rows = 1, .cols = 8 },
	[SHAPE_SPLIT] = { .rows = 1, .cols = 16, .split_row = true },
	[SHAPE_TALL] = { .rows = 1, .cols = 20, .tall_font = true },
	[SHAPE_OLED] = { .rows = 2, .cols = 20, .line_length = 64 },
	[SHAPE_OFFSETS] = { .rows = 4, .cols = 16, .row_offsets = { 0x42, 0, 0x54, 0x14 } },
};

static void restart(struct pipeline *p, enum lcm_restart how)
{
	unsigned int i;

	for (i = 0; i < p->console.geometry.controllers; i++)
		lcm_planner_restart(&p->planners[i], how);
}

void pipeline_init(struct pipeline *p, unsigned int number)
{
	struct lcm_geometry *geometry = &p->console.geometry;
	unsigned int wiring = number / SHAPES, i;
	bool oled = number % SHAPES == SHAPE_OLED;
	struct lcm_interface interface = {
		.eight_bits = wiring & 1,
		.read_back = wiring & 2,
		.controller = lcm_controllers[oled].data,
	};

	memset(p, 0, sizeof(*p));
	*geometry = shapes[number % SHAPES];
	geometry->controllers = geometry->controllers ?: 1;
	geometry->glyph_codes = LCM_MAX_GLYPHS;
	geometry->line_length = geometry->line_length ?: 40;
	geometry->two_lines = geometry->rows > 1 || geometry->split_row;
	geometry->rom =
		interface.controller->roms[wiring / 4 % interface.controller->rom_count].rom;
	if (number % SHAPES != SHAPE_OFFSETS)
		lcm_geometry_default_offsets(geometry, geometry->cols);
	assert(lcm_geometry_measure(geometry));
	lcm_panel_init(&p->console.panel);
	lcm_screen_init(&p->console.screen, geometry, &p->console.panel);
	lcm_view_init(&p->view, p->view_storage, geometry->rows * geometry->line_cols);

	for (i = 0; i < p->console.geometry.controllers; i++) {
		p->controllers[i].eight_lines = interface.eight_bits;
		p->controllers[i].ws0010 = oled;
		controller_scramble(&p->controllers[i], number + i);
		lcm_planner_init(&p->planners[i], geometry, interface,
				 &p->renderer.frame.targets[i]);
	}
	p->disturbed = true;
	pipeline_commit(p);
}

static void present(struct pipeline *p, enum lcm_motion motion)
{
	u8 function = p->renderer.frame.targets[0].function;
	unsigned int i;

	lcm_view_update(&p->view, &p->console.screen, p->now_ms, motion);
	lcm_render_view(&p->renderer, &p->console.screen, &p->view);
	/* A change of lines or font rearranges the whole picture at a stroke. */
	p->disturbed |= function != p->renderer.frame.targets[0].function;
	for (i = 0; i < p->console.geometry.controllers; i++)
		lcm_planner_retarget(&p->planners[i]);
}

void pipeline_commit(struct pipeline *p)
{
	present(p, LCM_STILL);
}

/* A lingering cell has the code and the dots that it had, or is blank. */
static void check_lingering(const struct pipeline *p, const struct lcm_frame *before)
{
	const struct lcm_geometry *geometry = &p->console.geometry;
	unsigned int size = lcm_screen_is_tall(&p->console.screen) ? 16 : 8, i;

	for (i = 0; i < geometry->rows * geometry->line_cols; i++) {
		unsigned int row = i / geometry->line_cols;
		unsigned int controller = row / lcm_rows_per_controller(geometry);
		unsigned int index = LCM_RAM_DDRAM +
				     lcm_cell_address(geometry, row, i % geometry->line_cols);
		const u8 *old = before->targets[controller].ram;
		const u8 *new = p->renderer.frame.targets[controller].ram;
		unsigned int first = new[index] * 8 / size * size;

		if (!(p->view.cells[i] & LCM_CELL_LINGERS) || new[index] == ' ')
			continue;
		assert(new[index] == old[index]);
		assert(new[index] >= LCM_MAX_GLYPHS || !memcmp(new + first, old + first, size));
	}
}

void pipeline_commit_after(struct pipeline *p, unsigned int ms)
{
	struct lcm_frame before = p->renderer.frame;

	p->now_ms += ms;
	present(p, LCM_MOVING);
	check_lingering(p, &before);
}

void pipeline_disturb(struct pipeline *p, unsigned int seed)
{
	unsigned int i;

	for (i = 0; i < p->console.geometry.controllers; i++)
		controller_scramble(&p->controllers[i], seed + i);
	p->disturbed = true;
	restart(p, LCM_RESTART_REPAIR);
}

void pipeline_refresh(struct pipeline *p)
{
	restart(p, LCM_RESTART_REFRESH);
}

void pipeline_idle(struct pipeline *p, unsigned int stray_pulses)
{
	unsigned int i, pulse;

	for (i = 0; i < p->console.geometry.controllers; i++) {
		for (pulse = 0; pulse < stray_pulses; pulse++)
			controller_pulse(&p->controllers[i], false, RESTING_LINES);
		lcm_planner_rest(&p->planners[i]);
	}
	restart(p, LCM_RESTART_RESYNC);
}

/* No cell may show a shape that was never asked for there, and no cursor may wander. */
static void check_write(const struct controller *c, const struct lcm_target *target, u8 value)
{
	unsigned int size = c->tall_font && !c->two_lines ? 16 : 8, address;

	assert(!c->underline && !c->blink);
	if (!c->in_cgram) {
		assert(value == ' ' || value == target->ram[LCM_RAM_DDRAM + c->address]);
		if (value < 16)
			assert(!memcmp(controller_glyph(c, value),
				       &target->ram[controller_glyph(c, value) - c->cgram], size));
		return;
	}
	if (c->cgram[c->address] == value)
		return;
	for (address = 0; address < sizeof(c->ddram); address++) {
		u8 code = c->ddram[address];

		if (code >= 16 || controller_shown_at(c, address) < 0 ||
		    controller_glyph(c, code) != &c->cgram[c->address / size * size])
			continue;
		assert(target->owners[code] == LCM_OWNER_USER);
		assert(target->ram[LCM_RAM_DDRAM + address] == code);
	}
}

static void take_step(struct pipeline *p, unsigned int i, const struct lcm_op *op)
{
	struct controller *c = &p->controllers[i];
	int value;

	switch (op->kind) {
	case LCM_OP_PULSE:
		controller_pulse(c, false, op->value);
		break;
	case LCM_OP_WRITE:
		if (!p->disturbed)
			check_write(c, &p->renderer.frame.targets[i], op->value);
		controller_send(c, true, op->value);
		break;
	case LCM_OP_COMMAND:
		if (!p->disturbed && p->console.screen.display_on)
			assert(op->value != 0x01 && !(c->display && (op->value & 0xfc) == 0x08));
		controller_send(c, false, op->value);
		break;
	case LCM_OP_CHECK_RAM:
		value = controller_read(c);
		assert(value >= 0 && !((value ^ op->value) & ~op->ignored));
		break;
	case LCM_OP_CHECK_ADDRESS:
		assert(op->value && c->address == op->value);
		break;
	}
}

/* As the engine does when no frame is waiting. */
static bool next_step(struct lcm_planner *planner, struct lcm_op *op)
{
	if (lcm_planner_next(planner, op))
		return true;
	if (!planner->repairing)
		return false;
	lcm_planner_resume_repair(planner);
	return lcm_planner_next(planner, op);
}

unsigned int pipeline_run(struct pipeline *p, unsigned int steps)
{
	unsigned int taken = 0, before, i;
	struct lcm_op op;

	do {
		before = taken;
		for (i = 0; i < p->console.geometry.controllers; i++) {
			if (taken < steps && next_step(&p->planners[i], &op)) {
				take_step(p, i, &op);
				taken++;
			}
		}
	} while (taken > before);
	return taken;
}

static unsigned int controller_of(const struct lcm_geometry *geometry, unsigned int row)
{
	return geometry->controllers > 1 && row >= 2;
}

/* Where a position on the glass, or a cell beyond it, is wired to. */
static unsigned int wired_to(const struct lcm_geometry *geometry, unsigned int row,
			     unsigned int col)
{
	if (geometry->split_row)
		return col < geometry->cols / 2 ? col : 0x40 + col - geometry->cols / 2;
	return geometry->row_offsets[row] + col;
}

/* The character that belongs at a position on the glass, which shows that address. */
static u32 expected_char(const struct lcm_screen *screen, unsigned int row, unsigned int col,
			 unsigned int address)
{
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int other;

	if (geometry->split_row)
		return screen->cells[(col + screen->shift) % geometry->line_cols];
	for (other = 0; other < geometry->rows; other++)
		if (controller_of(geometry, other) == controller_of(geometry, row) &&
		    address - geometry->row_offsets[other] < geometry->line_cols)
			return screen->cells[other * geometry->line_cols + address -
					     geometry->row_offsets[other]];
	return ' ';
}

static void check_styled_cell(const struct lcm_screen *screen, const struct controller *c, u32 cell,
			      u8 code)
{
	unsigned int height = lcm_screen_glyph_height(screen), rom = screen->geometry->rom, row;
	u32 ch = cell & LCM_CHAR_MASK, raw = ch - LCM_RAW_BASE;
	u8 plain = raw < 256 ? raw : lcm_rom_stand_in(rom, ch).code, rows[LCM_GLYPH_ROWS] = {};

	if (raw < 16)
		memcpy(rows, screen->glyphs[raw % 8 / (height > 8 ? 2 : 1)], height);
	else if (plain != ' ')
		assert(lcm_font_draw_nearest(rom, ch, height, rows) ||
		       lcm_font_draw(lcm_rom_char(rom, plain), height, rows));
	if (cell & LCM_ATTR_UNDERLINE)
		rows[height - 1] = LCM_GLYPH_DOTS;
	for (row = 0; row < height; row++) {
		u8 dots = code < 16 ? controller_glyph(c, code)[row] :
			  code == ' ' ? 0 : LCM_GLYPH_DOTS;

		assert(dots == (cell & LCM_ATTR_REVERSE ? rows[row] ^ LCM_GLYPH_DOTS : rows[row]));
	}
	assert(code < 16 || code == ' ' || code == lcm_rom_code(rom, U'█'));
}

/* Returns true if the cell makes do with a look-alike for want of a slot. */
static bool check_cell(const struct lcm_screen *screen, const struct controller *c, u32 ch, u8 code)
{
	unsigned int height = lcm_screen_glyph_height(screen), rom = screen->geometry->rom;
	unsigned int raw = ch - LCM_RAW_BASE, slot = raw % 8 / (height > 8 ? 2 : 1);
	u8 rows[LCM_GLYPH_ROWS];

	if (raw < 16 && screen->user_glyphs & BIT(slot)) {
		assert(code < 16);
		assert(!memcmp(controller_glyph(c, code), screen->glyphs[slot], height));
	} else if (raw < 256) {
		assert(code == (raw < 16 ? ' ' : raw));
	} else if (lcm_rom_code(rom, ch)) {
		assert(code == lcm_rom_code(rom, ch));
	} else if (code < 16) {
		assert(lcm_font_draw_nearest(rom, ch, height, rows));
		assert(!memcmp(controller_glyph(c, code), rows, height));
	} else {
		assert(code == lcm_rom_stand_in(rom, ch).code);
		return lcm_font_draw_nearest(rom, ch, height, rows);
	}
	return false;
}

static void check_glass(const struct pipeline *p, unsigned int i)
{
	const struct lcm_screen *screen = &p->console.screen;
	const struct lcm_geometry *geometry = screen->geometry;
	unsigned int slots = lcm_screen_glyph_slots(screen), used = screen->user_glyphs, row, col;
	const struct controller *c = &p->controllers[i];
	u32 cell = 0, styled = 0;
	struct lcm_attributes attributes;
	struct lcm_picture picture;
	bool wanting = false;

	lcm_render_picture(&p->renderer, screen, &picture);
	lcm_render_attributes(&p->renderer, screen, &attributes);
	for (row = 0; row < geometry->rows; row++) {
		for (col = 0; col < geometry->cols && controller_of(geometry, row) == i; col++) {
			int address = controller_shown_at(c, wired_to(geometry, row, col));
			u32 left = cell, left_styled = styled;
			u8 code;

			/* /dev/lcd can choose a line mode that leaves part of the glass dark. */
			if (address < 0 || (geometry->split_row && !c->two_lines))
				return;
			code = c->ddram[address];
			cell = expected_char(screen, row, col, address);
			styled = attributes.cells[row][col] & STYLES;
			/* A run has its style throughout, or nowhere. */
			assert(!styled || styled == (cell & STYLES));
			assert(!col || (cell ^ left) & STYLES || styled == left_styled);
			if (styled)
				check_styled_cell(screen, c, cell, code);
			else
				wanting |= check_cell(screen, c, cell & LCM_CHAR_MASK, code);
			assert(picture.codes[row][col] == (code < 16 ? code + 8 * i : code));
			if (code >= 16)
				continue;
			used |= BIT(code * slots / 8);
			assert(!memcmp(picture.glyphs[code + 8 * i], controller_glyph(c, code),
				       lcm_screen_glyph_height(screen)));
		}
	}
	assert(!wanting || used == BIT(slots) - 1);
}

static void check_modes(const struct pipeline *p, unsigned int i)
{
	const struct lcm_screen *screen = &p->console.screen;
	unsigned int address = wired_to(screen->geometry, screen->row, screen->col);
	unsigned int style = lcm_screen_cursor_style(screen);
	const struct controller *c = &p->controllers[i];

	assert(c->eight_bits == c->eight_lines && c->pending < 0);
	assert(c->two_lines == screen->two_lines && c->tall_font == screen->tall_font);
	assert(c->display == screen->display_on && c->increment && !c->shift_on_write);
	assert(c->shift == screen->shift);

	if (screen->below || controller_of(screen->geometry, screen->row) != i ||
	    controller_shown_at(c, address) < 0)
		style = 0;
	assert(c->underline == !!(style & LCM_STYLE_UNDERLINE));
	assert(c->blink == !!(style & LCM_STYLE_BLINK));
	assert(!style || (!c->in_cgram && c->address == address));
}

unsigned int pipeline_finish(struct pipeline *p)
{
	unsigned int steps, i;

	if (p->view.wait_ms)
		pipeline_commit(p);
	steps = pipeline_run(p, MOST_STEPS);
	assert(steps < MOST_STEPS);
	for (i = 0; i < p->console.geometry.controllers; i++) {
		check_modes(p, i);
		check_glass(p, i);
	}
	p->disturbed = false;
	/* The same screen again costs nothing. */
	pipeline_commit(p);
	assert(!pipeline_run(p, 1));
	return steps;
}
