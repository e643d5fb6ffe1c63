/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HOST_LINUX_COMPILER_H
#define HOST_LINUX_COMPILER_H

/* Spelt the C23 way, because checkpatch would have the other replaced by this very macro. */
#define __printf(string, first)	[[gnu::format(printf, string, first)]]

#endif
