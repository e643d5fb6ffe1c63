/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's log, in which the driver says why it refused a display. */
#ifndef KERNEL_LOG_H
#define KERNEL_LOG_H

#include <syslog.h>

/* Returns a descriptor at the oldest message, or -1. */
int open_kernel_log(void);
/* The next message, valid until the next call; or NULL at the end. *@level is LOG_*. */
const char *read_kernel_message(int log, int *level);

#endif
