// SPDX-License-Identifier: LGPL-2.1-or-later
/* Finding, opening and writing to displays. */
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcm.h"

#define FD_FOLDER	"/dev/fd/"

struct lcm {
	int fd;
	struct lcm_info info;
	char path[PATH_MAX];
};

static bool is_number(const char *text)
{
	return *text && !text[strspn(text, "0123456789")];
}

static bool is_display_name(const char *name)
{
	return !strncmp(name, "lcm", 3) && is_number(name + 3);
}

static int is_display_entry(const struct dirent *entry)
{
	return is_display_name(entry->d_name);
}

int lcm_list(unsigned int **numbers)
{
	struct dirent **entries;
	int count;

	*numbers = NULL;
	count = scandir("/sys/class/lcm", &entries, is_display_entry, versionsort);
	if (count < 0)
		return errno == ENOENT ? 0 : -1;

	*numbers = calloc(count + 1, sizeof(**numbers));
	for (int i = 0; i < count; i++) {
		if (*numbers)
			(*numbers)[i] = strtoul(entries[i]->d_name + 3, NULL, 10);
		free(entries[i]);
	}
	free(entries);
	return *numbers ? count : -1;
}

static int resolve_name(const char *name, char path[PATH_MAX])
{
	const char *prefix = "";

	if (!name)
		name = secure_getenv("LCM_DEVICE");
	if (!name || !*name) {
		unsigned int *numbers;
		int count = lcm_list(&numbers);

		/* A container may have the node and no sysfs. */
		snprintf(path, PATH_MAX, "/dev/lcm%u", count > 0 ? numbers[0] : 0);
		free(numbers);
		return 0;
	}

	if (is_number(name))
		prefix = "/dev/lcm";
	else if (is_display_name(name))
		prefix = "/dev/";
	if (snprintf(path, PATH_MAX, "%s%s", prefix, name) >= PATH_MAX) {
		errno = ENAMETOOLONG;
		return -1;
	}
	return 0;
}

/* The N of "/dev/fd/N" if that is a window, which opening the path would lose; else -1. */
static int inherited_window(const char *path)
{
	const char *number = path + strlen(FD_FOLDER);
	struct lcm_window window;
	unsigned long fd;

	if (strncmp(path, FD_FOLDER, strlen(FD_FOLDER)) || !is_number(number))
		return -1;
	fd = strtoul(number, NULL, 10);
	return fd > INT_MAX || ioctl(fd, LCM_IOC_GET_WINDOW, &window) ? -1 : (int)fd;
}

static int open_path(const char *path, int flags, bool anew)
{
	int window = inherited_window(path);
	char link[32];

	if (window >= 0 && !anew)
		return fcntl(window, F_DUPFD_CLOEXEC, 0);
	/* A small system may have no /dev/fd. */
	snprintf(link, sizeof(link), "/proc/self/fd/%d", window);
	return open(window >= 0 ? link : path, flags | O_CLOEXEC | O_NOCTTY);
}

static struct lcm *open_handle(const char *name, int flags, bool anew,
			       const struct lcm_window *window)
{
	struct lcm *lcm;

	/* A mistaken name must not cost anyone a file. */
	if (flags & (O_CREAT | O_TRUNC)) {
		errno = EINVAL;
		return NULL;
	}

	lcm = calloc(1, sizeof(*lcm));
	if (!lcm)
		return NULL;

	lcm->fd = resolve_name(name, lcm->path) ? -1 : open_path(lcm->path, flags, anew);
	if (lcm->fd < 0 || (window && ioctl(lcm->fd, LCM_IOC_SET_WINDOW, window)) ||
	    ioctl(lcm->fd, LCM_IOC_GET_INFO, &lcm->info)) {
		lcm_close(lcm);
		return NULL;
	}
	return lcm;
}

struct lcm *lcm_open(const char *name, int flags)
{
	return open_handle(name, flags, false, NULL);
}

struct lcm *lcm_open_window(const char *name, int flags, const struct lcm_window *window)
{
	return open_handle(name, flags, true, window);
}

void lcm_close(struct lcm *lcm)
{
	int error = errno;

	if (lcm && lcm->fd >= 0)
		close(lcm->fd);
	free(lcm);
	errno = error;
}

int lcm_fd(const struct lcm *lcm)
{
	return lcm->fd;
}

const char *lcm_path(const struct lcm *lcm)
{
	return lcm->path;
}

const struct lcm_info *lcm_get_info(const struct lcm *lcm)
{
	return &lcm->info;
}

int lcm_sync(struct lcm *lcm)
{
	while (fsync(lcm->fd))
		if (errno != EINTR)
			return -1;
	return 0;
}

int lcm_write(struct lcm *lcm, const void *bytes, size_t size)
{
	for (size_t done = 0; done < size;) {
		ssize_t written = write(lcm->fd, (const char *)bytes + done, size - done);

		if (written >= 0)
			done += written;
		else if (errno != EINTR)
			return -1;
	}
	return 0;
}

int lcm_printf(struct lcm *lcm, const char *format, ...)
{
	va_list args;
	int size, ret;
	char *text;

	va_start(args, format);
	size = vasprintf(&text, format, args);
	va_end(args);
	if (size < 0)
		return -1;

	/* One write, so that the glass shows no half-drawn frame. */
	ret = lcm_write(lcm, text, size);
	free(text);
	return ret;
}
