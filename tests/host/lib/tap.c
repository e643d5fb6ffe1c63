// SPDX-License-Identifier: GPL-2.0-only
#include <stdarg.h>
#include <stdio.h>

#include "tap.h"

static unsigned int tests, failures;

/* A sanitizer may end the program at any point, so nothing waits in a buffer. */
static void end_line(void)
{
	putchar('\n');
	fflush(stdout);
}

bool tap_check(bool passed, const char *format, ...)
{
	va_list args;

	failures += !passed;
	printf("%s %u ", passed ? "ok" : "not ok", ++tests);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	end_line();
	return passed;
}

void tap_skip(const char *name, const char *why)
{
	tap_check(true, "%s # SKIP %s", name, why);
}

void tap_note(const char *format, ...)
{
	va_list args;

	printf("# ");
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	end_line();
}

int tap_done(void)
{
	printf("1..%u\n", tests);
	return failures != 0;
}
