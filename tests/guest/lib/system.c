// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <time.h>
#include <unistd.h>

#include "system.h"

#define SYSLOG_ACTION_READ_ALL	3
#define SYSLOG_ACTION_CLEAR	5

void give_up(const char *format, ...)
{
	const char *why = strerror(errno);
	va_list arguments;

	va_start(arguments, format);
	printf("# ");
	vprintf(format, arguments);
	printf(": %s\n", why);
	va_end(arguments);
	fflush(stdout);
	abort();
}

int file_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC), ret;

	if (fd < 0)
		return -errno;
	ret = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

const char *file_read(const char *path)
{
	static char text[65536];
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t length = 0, got;

	if (fd < 0)
		return NULL;
	while ((got = read(fd, text + length, sizeof(text) - 1 - length)) > 0)
		length += got;
	close(fd);
	if (got < 0)
		return NULL;
	text[length && text[length - 1] == '\n' ? length - 1 : length] = '\0';
	return text;
}

void kernel_log_clear(void)
{
	if (klogctl(SYSLOG_ACTION_CLEAR, NULL, 0))
		give_up("cannot clear the kernel's log");
}

int kernel_log_count(const char *text)
{
	static char log[1 << 18];
	int length = klogctl(SYSLOG_ACTION_READ_ALL, log, sizeof(log) - 1), count = 0;
	const char *found;

	if (length < 0)
		give_up("cannot read the kernel's log");
	log[length] = '\0';
	for (found = strstr(log, text); found; found = strstr(found + 1, text))
		count++;
	return count;
}

int kernel_log_count_error(const char *before, int error, const char *after)
{
	char named[256], numbered[256];

	snprintf(named, sizeof(named), "%s (-%s)%s", before, strerrorname_np(error), after);
	snprintf(numbered, sizeof(numbered), "%s (-%d)%s", before, error, after);
	return kernel_log_count(named) + kernel_log_count(numbered);
}

void sleep_ms(int ms)
{
	usleep(ms * 1000);
}

void sleep_until(uint64_t ns)
{
	struct timespec end = { ns / 1000000000, ns % 1000000000 };

	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL);
}

void keep_to_cpu(int cpu)
{
	cpu_set_t set;

	CPU_ZERO(&set);
	CPU_SET(cpu, &set);
	if (sched_setaffinity(0, sizeof(set), &set))
		give_up("cannot keep to CPU %d", cpu);
}
