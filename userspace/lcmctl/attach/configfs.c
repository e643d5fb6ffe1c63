// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <unistd.h>

#include "configfs.h"
#include "kernel-log.h"
#include "lcmctl.h"

#define CONFIGFS	"/sys/kernel/config"
#define FOLDERS		CONFIGFS "/lcm"
/* A chip shows itself just before its driver's probe ends, and cannot be used until then. */
#define TRIES		100
#define TRY_MS		20

static unsigned int openings;
static int lock;

static bool mount_folders(void)
{
	if (access(FOLDERS, F_OK))
		mount("configfs", CONFIGFS, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL);
	return !access(FOLDERS, F_OK);
}

void open_configfs(void)
{
	if (openings++)
		return;
	if (geteuid())
		errx(EXIT_FAILURE, "only root can attach or detach a display: use sudo");
	/* The class appears first, and at boot udev may be loading the driver: modprobe waits. */
	if (!mount_folders() && system("PATH=$PATH:/usr/sbin:/sbin modprobe lcm") &&
	    access("/sys/class/lcm", F_OK))
		errx(EXIT_FAILURE, "cannot load the driver: see 'lcmctl doctor'");
	mount_folders();
	lock = open(FOLDERS, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (lock < 0 && access(CONFIGFS, F_OK))
		errx(EXIT_FAILURE,
		     "no configfs: the kernel lacks CONFIG_CONFIGFS_FS, or the loaded driver is older than this lcmctl");
	if (lock < 0)
		errx(EXIT_FAILURE,
		     "there is no %s: if the driver has just been updated, reload it or reboot",
		     FOLDERS);
	if (flock(lock, LOCK_EX))
		err(EXIT_FAILURE, FOLDERS);
}

void close_configfs(void)
{
	if (!--openings)
		close(lock);
}

/* Valid until the next call. */
static const char *folder(unsigned int number)
{
	static char path[sizeof(FOLDERS) + 16];

	sprintf(path, FOLDERS "/lcm%u", number);
	return path;
}

bool has_folder(unsigned int number)
{
	return !access(folder(number), F_OK);
}

bool is_live(unsigned int number)
{
	return !strcmp(read_attribute(folder(number), "live"), "1");
}

char *read_properties(unsigned int number)
{
	return read_file(folder(number), "properties", NULL);
}

bool has_properties(unsigned int number, const char *properties)
{
	char *text = read_properties(number);
	bool same = text && !strcmp(text, properties);

	free(text);
	return same;
}

bool make_folder(unsigned int number)
{
	if (!mkdir(folder(number), 0755))
		return true;
	if (errno != EEXIST && errno != EBUSY)
		err(EXIT_FAILURE, "%s", folder(number));
	return false;
}

void remove_folder(unsigned int number)
{
	if (rmdir(folder(number)))
		err(EXIT_FAILURE, "%s", folder(number));
}

void set_live(unsigned int number, bool live)
{
	if (write_attribute(folder(number), "live", live ? "1" : "0"))
		err(EXIT_FAILURE, "cannot %s lcm%u", live ? "attach" : "detach", number);
}

/* Returns what a message of the kernel says after " @name: ", or NULL. */
static const char *said_about(const char *message, const char *name)
{
	char *mark = format(" %s: ", name), *text = strstr(message, mark);

	text = text ? text + strlen(mark) : NULL;
	free(mark);
	if (!text || !strncmp(text, "probe with driver ", 18))
		return NULL;
	return !strncmp(text, "error -", 7) && strstr(text, ": ") ? strstr(text, ": ") + 2 : text;
}

static unsigned int print_log(int log, const char *display, const char *device)
{
	unsigned int count = 0;
	const char *message;
	int level;

	while ((message = read_kernel_message(log, &level))) {
		const char *text = said_about(message, display) ?: said_about(message, device);

		if (text && level <= LOG_WARNING) {
			warnx("%s", text);
			count++;
		}
	}
	return count;
}

bool bring_to_life(unsigned int number, const char *properties, const char *device)
{
	int log = open_kernel_log(), error;
	char *display = format("lcm%u", number);
	unsigned int messages;

	lseek(log, 0, SEEK_END);
	error = write_attribute(folder(number), "properties", properties);
	for (int tries = 0; !error && !is_live(number); tries++) {
		error = write_attribute(folder(number), "live", "1");
		if (error == EAGAIN && tries < TRIES && pause_ms(TRY_MS))
			error = 0;
	}
	messages = print_log(log, display, device);
	close(log);
	free(display);
	if (!error)
		return true;
	remove_folder(number);
	if (error == E2BIG)
		warnx("the settings are too long for the driver: shorten a message");
	else if (!messages)
		warnx("the driver refused the display: %s; see dmesg", strerror(error));
	return false;
}
