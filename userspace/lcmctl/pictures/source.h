/* SPDX-License-Identifier: GPL-2.0-only */
/* Where pictures come from: the driver, or the simulator's glass. */
#ifndef SOURCE_H
#define SOURCE_H

#include "snapshot.h"

#define SOURCE_OPTION(value)	\
	{ "simulator", 0, NULL, value, "draw lcm-sim's glass, as root; -d names the module" }

/* One of the two. */
struct source {
	struct lcm *lcm;
	char *simulator;
};

struct source open_source(bool simulated);
void look(struct source source, struct snapshot *snapshot);
void close_source(struct source source);

#endif
