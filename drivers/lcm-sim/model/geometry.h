/* SPDX-License-Identifier: GPL-2.0-only */
/* Which DDRAM address is wired to which place on the glass. */
#ifndef LCM_SIM_GEOMETRY_H
#define LCM_SIM_GEOMETRY_H

#include <linux/types.h>

#define SIM_MAX_ROWS	4
#define SIM_MAX_COLS	80
#define SIM_MAX_CELLS	160

struct device;
struct sim_family;
struct sim_straps;

/* A run of cells wired to consecutive places in a line: a row, or half a split one. */
struct sim_segment {
	u8 controller;
	u8 line, place;
};

struct sim_glass {
	u32 rows, cols;
	u32 controllers;
	u32 lines;		/* the line mode that it is wired for */
	u32 segments, segment_cells;
	struct sim_segment segment[SIM_MAX_ROWS];
};

/* One controller holds two lines of 40, which four rows share up to 20 columns. */
static inline unsigned int sim_glass_usual_controllers(unsigned int rows, unsigned int cols)
{
	return rows > 2 && cols > 20 ? 2 : 1;
}

int sim_glass_describe(struct sim_glass *glass, struct device *dev,
		       const struct sim_family *family);
int sim_straps_describe(struct sim_straps *straps, struct device *dev,
			const struct sim_glass *glass);

#endif
