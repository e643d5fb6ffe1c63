/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCM_RAM_TEST_H
#define LCM_RAM_TEST_H

#include "display.h"

/* LCM_IOC_TEST_RAM, during which other programs may go on writing. */
int lcm_test_ram(struct lcm_display *display, struct lcm_ram_test *test);

#endif
