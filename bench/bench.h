/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include "display.h"

struct contender;

/* A frame: its rows joined by '\n', as sim_text() gives them. */
#define FRAME_SIZE	(LCM_MAX_ROWS * (LCM_MAX_COLS + 1))

/* One way to drive a module. */
struct method {
	const char *name;
	void (*start)(struct contender *contender);
	/* Hands over a whole frame; the time in here is "time inside write()". */
	void (*show)(struct contender *contender, const char *frame);
	void (*stop)(struct contender *contender);
};

struct contender {
	const struct method *method;
	const char *sim;
	const char *node;	/* for the two drivers, and to start a backpack */
	int instruction_us;	/* for the userspace loop */
	int fd;
	struct display *display;
};

extern const struct method lcm_method, kernel_method, gpiod_method, i2c_method;

/* Means over the frames, in microseconds, but for the last two. */
struct result {
	double glass, write, cpu;
	double calls;
	double worst_latency;
};

/* How much of each frame differs from the one before. */
enum change { ALL_CELLS, ONE_CELL };

/* Starts, measures and stops the contenders, which all get each frame together. */
struct result measure(struct contender *contenders, int count, enum change change);

/* Leaves self-repair as it is, but keeps its periodic repaint out of a measurement. */
void postpone_repair(struct display *display);
/* Prints a row of figures for the periodic repair of a 20x4. */
void repair_row(const char *wiring, const char *node, const char *sim, double *longest_wait);

/* Prints the row for a 20x4 full of Russian, and returns its time inside write(). */
double russian_row(const char *node, const char *sim);

/* Microseconds until an alert shows over a clock, and of CPU while nothing happens. */
struct sharer {
	double alert, idle_cpu;
};

struct sharing {
	double write, covered_calls;	/* with eight windows */
	struct sharer windows, lcdd;
};

/* Prints a table for a 20x4 that programs share. */
struct sharing sharing_rows(const char *node, const char *sim);

/* The simulator dates a change from the start of the instruction that makes it. */
#define INSTRUCTION_US	37
/* The probe that finds stretches with interrupts off comes this often. */
#define PROBE_PERIOD_US	5

double cpu_us(void);
/* Kernel memory in use, in bytes. */
long slab_bytes(void);

#endif
