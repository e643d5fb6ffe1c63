/* SPDX-License-Identifier: GPL-2.0-only */
/* Windows on a test's display. Each is a struct display of its own, with another descriptor. */
#ifndef TESTS_WINDOWS_H
#define TESTS_WINDOWS_H

#include <fcntl.h>
#include <unistd.h>

#include "display.h"
#include "system.h"

static inline struct display another_file(const struct display *display)
{
	struct display file = *display;

	file.fd = open(display->path, O_RDWR | O_CLOEXEC);
	if (file.fd < 0)
		give_up("cannot open %s", display->path);
	return file;
}

static inline struct display window_at(const struct display *display, struct lcm_window place)
{
	struct display window = another_file(display);

	if (display_ioctl(&window, LCM_IOC_SET_WINDOW, &place))
		give_up("cannot make a window");
	return window;
}

/* WINDOW(display, .row = 1, .level = 2) */
#define WINDOW(display, ...)	window_at(display, (struct lcm_window){ __VA_ARGS__ })

#endif
