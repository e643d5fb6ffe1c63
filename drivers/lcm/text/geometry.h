/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCM_GEOMETRY_H
#define LCM_GEOMETRY_H

#include <linux/lcm-display.h>
#include <linux/types.h>

#define LCM_MAX_CONTROLLERS	2
#define LCM_DDRAM_SIZE		128
#define LCM_MAX_CELLS		(LCM_MAX_CONTROLLERS * LCM_DDRAM_SIZE)
#define LCM_SECOND_LINE		0x40
/* A backlight's red, green and blue. */
#define LCM_COLORS		3
/* The five dots in a row of a glyph. */
#define LCM_GLYPH_DOTS		0x1f

/**
 * struct lcm_geometry - the shape of a module; fixed once it is probed
 * @rows: rows on the glass
 * @cols: columns on the glass
 * @line_cols: cells in a row, counting those beyond the glass. @rows times
 *	this is at most LCM_MAX_CELLS.
 * @line_length: bytes in a line of DDRAM in two-line mode
 * @own_lines: each row is a line of its own, and the next starts this far on; or 0
 * @glyph_codes: how many codes show CGRAM, up to LCM_MAX_GLYPHS
 * @controllers: how many share the rows, top down
 * @row_offsets: DDRAM address of each row within its controller
 * @rom: LCM_ROM_*
 * @split_row: one row whose right half is the second line
 * @two_lines: the module is wired for two-line mode
 * @tall_font: the module is wired for the 5x10 font
 * @fixed_function: those two cannot be changed
 * @own_brightness: the backlight's level is the brightness of the dots
 * @own_contrast: the controller sets the contrast
 */
struct lcm_geometry {
	u8 rows;
	u8 cols;
	u8 line_cols;
	u8 line_length;
	u8 own_lines;
	u8 glyph_codes;
	u8 controllers;
	u8 row_offsets[LCM_MAX_ROWS];
	u8 rom;
	bool split_row;
	bool two_lines;
	bool tall_font;
	bool fixed_function;
	bool own_brightness;
	bool own_contrast;
};

static inline unsigned int lcm_rows_per_controller(const struct lcm_geometry *geometry)
{
	return geometry->controllers > 1 ? geometry->rows / 2 : geometry->rows;
}

/* The DDRAM address of a cell, within the controller that has its row. */
static inline unsigned int lcm_cell_address(const struct lcm_geometry *geometry,
					    unsigned int row, unsigned int col)
{
	if (geometry->split_row && col >= geometry->cols / 2U)
		return LCM_SECOND_LINE + col - geometry->cols / 2U;
	return geometry->row_offsets[row] + col;
}

/* The bytes in one line of DDRAM; one-line mode joins the two. */
static inline unsigned int lcm_line_size(const struct lcm_geometry *geometry, bool two_lines)
{
	return geometry->line_length * (two_lines ? 1 : 2);
}

/* The first address of the line that @address is in. */
static inline unsigned int lcm_line_start(const struct lcm_geometry *geometry, unsigned int address,
					  bool two_lines)
{
	return two_lines ? address & -(geometry->own_lines ?: LCM_SECOND_LINE) : 0;
}

static inline bool lcm_address_exists(const struct lcm_geometry *geometry, unsigned int address,
				      bool two_lines)
{
	if (geometry->own_lines && address >= geometry->rows * geometry->own_lines)
		return false;
	return address - lcm_line_start(geometry, address, two_lines) <
	       lcm_line_size(geometry, two_lines);
}

/* The usual row offsets; on four rows the third starts @fold into the first's line. */
void lcm_geometry_default_offsets(struct lcm_geometry *geometry, unsigned int fold);
/* Work out @line_cols from the rest. Fails if rows overlap or leave their line. */
bool lcm_geometry_measure(struct lcm_geometry *geometry);

#endif
