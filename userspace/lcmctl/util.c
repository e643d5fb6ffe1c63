// SPDX-License-Identifier: GPL-2.0-only
/* Memory, files and waiting. */
#include <errno.h>
#include <fnmatch.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcmctl.h"

#define MAX_FILE_SIZE	0x100000

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count ?: 1, size);

	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

void *reallocate(void *memory, size_t count, size_t size)
{
	if (__builtin_mul_overflow(count, size, &size))
		errx(EXIT_FAILURE, "out of memory");
	memory = realloc(memory, size);
	if (!memory)
		errx(EXIT_FAILURE, "out of memory");
	return memory;
}

char *format(const char *template, ...)
{
	va_list args;
	char *text;

	va_start(args, template);
	if (vasprintf(&text, template, args) < 0)
		errx(EXIT_FAILURE, "out of memory");
	va_end(args);
	return text;
}

char *read_stream(FILE *file, size_t *size)
{
	size_t room = 0;
	char *data = NULL;

	for (*size = 0; *size == room && room <= MAX_FILE_SIZE;) {
		room = 2 * room ?: BUFSIZ;
		data = reallocate(data, room + 1, 1);
		*size += fread(data + *size, 1, room - *size, file);
	}
	if (*size > MAX_FILE_SIZE)
		errno = EFBIG;
	if (*size > MAX_FILE_SIZE || ferror(file)) {
		free(data);
		return NULL;
	}
	data[*size] = '\0';
	return data;
}

char *read_file(const char *directory, const char *name, size_t *size)
{
	char *path = format("%s/%s", directory, name), *data = NULL;
	FILE *file = fopen(path, "r");
	size_t ignored;

	if (file) {
		data = read_stream(file, size ?: &ignored);
		fclose(file);
	}
	free(path);
	return data;
}

const char *read_attribute(const char *directory, const char *name)
{
	char *data = read_file(directory, name, NULL);
	static char line[128];

	snprintf(line, sizeof(line), "%s", data ?: "-");
	line[strcspn(line, "\n")] = '\0';
	free(data);
	return line;
}

int write_attribute(const char *directory, const char *name, const char *text)
{
	char *path = format("%s/%s", directory, name);
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	int error = fd < 0 || write(fd, text, strlen(text)) < 0 ? errno : 0;

	if (fd >= 0)
		close(fd);
	free(path);
	errno = error;
	return error;
}

bool matches_any(const char *text, const char *const *patterns, int flags)
{
	while (*patterns && fnmatch(*patterns, text, flags))
		patterns++;
	return *patterns;
}

const char *last_part(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

char *link_name(const char *directory, const char *name)
{
	char *path = format("%s/%s", directory, name), target[PATH_MAX];
	bool found = realpath(path, target);

	free(path);
	return found ? format("%s", last_part(target)) : NULL;
}

char *gather_text(int count, char **operands, char separator)
{
	size_t size = 1;
	char *text, *end;

	for (int i = 0; i < count; i++)
		size += strlen(operands[i]) + 1;
	text = allocate(size, 1);
	end = text;
	for (int i = 0; i < count; i++) {
		if (i)
			*end++ = separator;
		end = stpcpy(end, operands[i]);
	}
	return text;
}

/* The output is UTF-8 in any locale, as that of /dev/lcmN is. */
void put_utf8(uint32_t ch, FILE *file)
{
	static const unsigned char lead[] = { 0x00, 0xc0, 0xe0, 0xf0 };
	int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	putc(lead[more] | ch >> 6 * more, file);
	while (more--)
		putc(0x80 | (ch >> 6 * more & 0x3f), file);
}

/* The signals are blocked except while waiting, so that none slips in just before. */
static sigset_t mask_while_waiting;
static sig_atomic_t stop_requested, interrupted;

static void request_stop(int number)
{
	stop_requested = 1;
	interrupted |= number == SIGINT;
}

static void pass_interrupt_on(void)
{
	sigset_t interrupt;

	fflush(stdout);
	/* One may have come since the last wait. */
	sigemptyset(&interrupt);
	sigaddset(&interrupt, SIGINT);
	sigprocmask(SIG_UNBLOCK, &interrupt, NULL);
	if (interrupted) {
		signal(SIGINT, SIG_DFL);
		raise(SIGINT);
	}
}

void catch_interrupts(void)
{
	static const int numbers[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
	sigset_t blocked;

	sigemptyset(&blocked);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++) {
		/* nohup and the shell's & ask for some to be ignored. */
		if (signal(numbers[i], request_stop) == SIG_IGN)
			signal(numbers[i], SIG_IGN);
		sigaddset(&blocked, numbers[i]);
	}
	sigprocmask(SIG_BLOCK, &blocked, NULL);
	sigemptyset(&mask_while_waiting);
	atexit(pass_interrupt_on);
}

bool pause_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000 };

	if (!stop_requested)
		ppoll(NULL, 0, &time, &mask_while_waiting);
	return !stop_requested;
}

bool pause_idle(bool for_input)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };

	if (!stop_requested)
		ppoll(&input, for_input, NULL, &mask_while_waiting);
	return !stop_requested;
}

int read_answer(const char *prompt)
{
	unsigned char first = 0, ch = 0;

	fputs(prompt, stdout);
	fflush(stdout);
	while (ch != '\n') {
		if (!pause_idle(true) || read(STDIN_FILENO, &ch, 1) != 1) {
			putchar('\n');
			return EOF;
		}
		first = first ?: ch;
	}
	return first;
}
