// SPDX-License-Identifier: GPL-2.0-only
/* The geometry of the glass and the straps of its controllers, from their description. */
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "controller.h"
#include "geometry.h"

static void wire_segment(struct sim_segment *segment, unsigned int address, unsigned int stride)
{
	segment->line = address / stride;
	segment->place = address % stride;
}

static int read_row_offsets(struct sim_glass *glass, struct device *dev, unsigned int stride)
{
	u32 offsets[SIM_MAX_ROWS];
	unsigned int i;

	if (!device_property_present(dev, "lcm,row-offsets"))
		return 0;
	if (device_property_count_u32(dev, "lcm,row-offsets") != glass->rows ||
	    device_property_read_u32_array(dev, "lcm,row-offsets", offsets, glass->rows))
		return dev_err_probe(dev, -EINVAL, "lcm,row-offsets needs one address a row\n");

	for (i = 0; i < glass->rows; i++) {
		if (offsets[i] >= SIM_DDRAM_SIZE)
			return dev_err_probe(dev, -EINVAL, "lcm,row-offsets must be 0 to 0x7f\n");
		wire_segment(&glass->segment[i], offsets[i], stride);
	}
	return 0;
}

static int wire_segments(struct sim_glass *glass, struct device *dev,
			 const struct sim_family *family)
{
	bool line_a_row = glass->rows > 2 && glass->controllers == 1 &&
			  (family->more_lines[0] == glass->rows ||
			   family->more_lines[1] == glass->rows);
	unsigned int i;

	glass->lines = line_a_row ? glass->rows : min(glass->segments, 2U);
	for (i = 0; i < glass->segments; i++) {
		glass->segment[i].line = i % glass->lines;
		if (glass->controllers == 2)
			glass->segment[i].controller = i / 2;
		else
			glass->segment[i].place = i / glass->lines * glass->cols;
	}
	return read_row_offsets(glass, dev,
				line_a_row ? family->many_stride : SIM_DDRAM_SIZE / glass->lines);
}

int sim_glass_describe(struct sim_glass *glass, struct device *dev,
		       const struct sim_family *family)
{
	bool split = device_property_read_bool(dev, "lcm,split-row");
	unsigned int max_cols;

	if (device_property_read_u32(dev, "lcm,rows", &glass->rows) ||
	    glass->rows < 1 || glass->rows > SIM_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL, "lcm,rows must be 1 to %d\n", SIM_MAX_ROWS);

	max_cols = glass->rows == 1 ? SIM_MAX_COLS : SIM_MAX_COLS / 2;
	if (device_property_read_u32(dev, "lcm,cols", &glass->cols) ||
	    glass->cols < 1 || glass->cols > max_cols)
		return dev_err_probe(dev, -EINVAL, "lcm,cols must be 1 to %u\n", max_cols);
	if (split && (glass->rows != 1 || glass->cols % 2))
		return dev_err_probe(dev, -EINVAL, "lcm,split-row needs one row of even length\n");

	glass->controllers = sim_glass_usual_controllers(glass->rows, glass->cols);
	device_property_read_u32(dev, "lcm,controllers", &glass->controllers);
	if (glass->controllers != 1 && (glass->controllers != 2 || glass->rows <= 2))
		return dev_err_probe(dev, -EINVAL,
				     "lcm,controllers must be 1, or 2 with more than two rows\n");

	glass->segments = split ? 2 : glass->rows;
	glass->segment_cells = split ? glass->cols / 2 : glass->cols;
	return wire_segments(glass, dev, family);
}

int sim_straps_describe(struct sim_straps *straps, struct device *dev,
			const struct sim_glass *glass)
{
	u32 slots = SIM_GLYPHS, table = 0;

	device_property_read_u32(dev, "lcm,glyph-slots", &slots);
	if (slots > SIM_GLYPHS)
		return dev_err_probe(dev, -EINVAL, "lcm,glyph-slots must be 0 to %d\n", SIM_GLYPHS);
	straps->rom_pinned = !device_property_read_u32(dev, "lcm,rom-pins", &table);
	if (table > 2)
		return dev_err_probe(dev, -EINVAL, "lcm,rom-pins must be 0 to 2\n");

	straps->rows = glass->rows;
	straps->glyph_slots = slots;
	straps->font_table = table;
	straps->five_volts = device_property_read_bool(dev, "lcm,five-volts");
	straps->sequential_segments = device_property_read_bool(dev, "lcm,sequential-segments");
	straps->upside_down = device_property_read_bool(dev, "lcm,upside-down");
	return 0;
}
