// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "kernel-log.h"

int open_kernel_log(void)
{
	return open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

/* A record is "LEVEL,...;TEXT\n...". EPIPE says that some were overwritten. */
const char *read_kernel_message(int log, int *level)
{
	static char record[8192];
	ssize_t size;

	do
		size = read(log, record, sizeof(record) - 1);
	while (size < 0 && errno == EPIPE);
	if (size <= 0)
		return NULL;
	record[size] = '\0';
	record[strcspn(record, "\n")] = '\0';
	*level = LOG_PRI(atoi(record));
	return strchr(record, ';') ? strchr(record, ';') + 1 : "";
}
