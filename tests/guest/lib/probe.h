/* SPDX-License-Identifier: GPL-2.0-only */
/* A slow and lawful bus master, for poking a simulated module without any driver. */
#ifndef TESTS_PROBE_H
#define TESTS_PROBE_H

#include <stdbool.h>
#include <stdint.h>

#include "lines.h"

#define PIN(line) (1U << (line))

struct probe {
	struct lines *data, *control;
	int width;
	uint32_t rs, rw, enable;	/* masks; a test may point enable at E2 */
};

/* Claim the lines of a simulator's own chip, or of the PCF8574 backpack. */
struct probe probe_open(const char *sim, int width);
struct probe probe_open_backpack(void);
void probe_close(struct probe *probe);

/* One E pulse with @bits on DB7 to DB0, and no wait after it. */
void probe_pulse(struct probe *probe, bool rs, uint8_t bits);

/* One byte, and no wait after it. */
void probe_send(struct probe *probe, bool rs, uint8_t byte);
uint8_t probe_read(struct probe *probe, bool rs);

/* These wait long enough for any module after each byte. */
void probe_command(struct probe *probe, uint8_t instruction);
void probe_print(struct probe *probe, const char *text);

/* From any state to a clear display that is on, in two-line mode. */
void probe_initialise(struct probe *probe);

/* Sleep with as little overshoot as the kernel allows. */
void probe_wait_us(unsigned int us);

#endif
