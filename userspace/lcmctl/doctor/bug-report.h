/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_BUG_REPORT_H
#define DOCTOR_BUG_REPORT_H

/* "lcmctl doctor --report", for --device or else every display. Returns the exit status. */
int print_bug_report(void);

#endif
