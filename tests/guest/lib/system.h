/* SPDX-License-Identifier: GPL-2.0-only */
/* Small files, and the kernel's log. */
#ifndef TESTS_SYSTEM_H
#define TESTS_SYSTEM_H

#include <stdint.h>

/* Says why, as a TAP comment with errno's text, and aborts. */
void give_up(const char *format, ...) __attribute__((noreturn, format(printf, 1, 2)));

/* Returns 0 or a negative errno. */
int file_write(const char *path, const char *text);
/* Without the last newline, or NULL if it cannot be read; valid until the next call. */
const char *file_read(const char *path);

void kernel_log_clear(void);
/* How often the text has been logged since then. */
int kernel_log_count(const char *text);
/* The same for an error in brackets, which not every kernel has a name for. */
int kernel_log_count_error(const char *before, int error, const char *after);

/* A mask of the CPUs that unbound workers may use. */
#define WORKER_CPUS	"/sys/devices/virtual/workqueue/cpumask"

void keep_to_cpu(int cpu);

void sleep_ms(int ms);
/* Until that time on the clock of sim_now(). */
void sleep_until(uint64_t ns);

#endif
