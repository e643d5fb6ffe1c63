/* SPDX-License-Identifier: GPL-2.0-only */
/* What the suites of attached displays share. */
#ifndef TESTS_ATTACH_H
#define TESTS_ATTACH_H

#include "tools.h"

#define FOLDERS		"/sys/kernel/config/lcm"
#define SIM_DRIVER	"/sys/bus/platform/drivers/lcm-sim/"
#define PINS		" --data 4,5,6,7 --rs 8 --enable 10"
/* For the shell: the number of a module's I2C bus, and the name of its GPIO chip. */
#define BUS(sim)	"$(ls /sys/bus/platform/devices/" sim " | sed -n s/^i2c-//p)"
#define CHIP(sim)	"$(ls /sys/bus/platform/devices/" sim " | grep ^gpiochip)"
#define ATTACHED(n)	"Attached /dev/lcm" #n ".\n"
#define SAVED(n)	ATTACHED(n) "Saved in /etc/lcm/lcm" #n ".conf, for each boot.\n"
/* Prints each folder, device, client, line and name that a display has. */
#define CLAIMS \
	"ls " FOLDERS "; ls /sys/class/lcm; ls /sys/bus/platform/devices | grep lcm-attached;" \
	"cat /sys/bus/i2c/devices/*/name 2>&- | grep lcm-attached;" \
	"grep -E '[|]lcm-(data|rs|rw|enable|backlight)' /sys/kernel/debug/gpio; true"
#define DETACH_ALL	"rm -rf /etc/lcm /run/lcm; rmdir " FOLDERS "/* 2>&-; true"

/* Clears lcmN, writes to it, and returns what the module shows. */
static inline const char *shown(int number, const char *sim, const char *text)
{
	char path[24];
	int fd;

	snprintf(path, sizeof(path), "/dev/lcm%d", number);
	fd = open(path, O_WRONLY);
	if (fd < 0 || dprintf(fd, "\f%s", text) < 0 || fsync(fd))
		give_up("cannot show text on %s", path);
	close(fd);
	return sim_text(sim);
}

#endif
