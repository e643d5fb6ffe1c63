// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands/text-file.h"
#include "saved.h"

#define RUN_FOLDER	"/run/lcm"

const char *saved_path(unsigned int number)
{
	static char path[sizeof(SAVED_FOLDER) + 24];

	sprintf(path, SAVED_FOLDER "/lcm%u.conf", number);
	return path;
}

bool is_saved(unsigned int number)
{
	return !access(saved_path(number), F_OK);
}

bool read_saved(unsigned int number, struct settings *settings, struct display_spec *spec)
{
	char *path = format("%s", saved_path(number));

	*settings = (struct settings){};
	return parse_settings_file(settings, path, read_text_file(path)) &&
	       make_spec(spec, settings);
}

bool saved_overlaps(unsigned int number, const struct display_spec *spec)
{
	struct display_spec saved;
	struct settings settings;

	return is_saved(number) && read_saved(number, &settings, &saved) &&
	       specs_overlap(spec, &saved);
}

/* A board may lose its power at any moment. */
static bool write_lastingly(const char *path, const char *text)
{
	char *draft = format("%s.new", path);
	FILE *file = fopen(draft, "w");
	int folder, error;

	if (file && fputs(text, file) >= 0 && !fflush(file) && !fsync(fileno(file)) &&
	    !fclose(file) && !rename(draft, path)) {
		folder = open(SAVED_FOLDER, O_RDONLY | O_CLOEXEC);
		return folder >= 0 && !fsync(folder) && !close(folder);
	}
	error = errno;
	unlink(draft);
	errno = error;
	return false;
}

void save(unsigned int number, const struct display_spec *spec)
{
	const char *path = saved_path(number);
	char *old = read_file("", path + 1, NULL), *backup = format("%s.old", path), *text;
	size_t size;
	FILE *file = open_memstream(&text, &size);
	bool differs;

	if (!file)
		errx(EXIT_FAILURE, "out of memory");
	put_spec_file(spec, file);
	fclose(file);
	differs = old && strcmp(old, text);

	umask(022);
	if (differs)
		unlink(backup);
	if ((mkdir(SAVED_FOLDER, 0755) && errno != EEXIST) || (differs && link(path, backup)) ||
	    !write_lastingly(path, text))
		err(EXIT_FAILURE, "/dev/lcm%u is attached, but not saved: %s", number, path);
	printf("Saved in %s, for each boot.\n", path);
	if (differs)
		printf("The earlier file is now %s.\n", backup);
}

static char *held_back_path(unsigned int number)
{
	return format(RUN_FOLDER "/lcm%u.detached", number);
}

bool is_held_back(unsigned int number)
{
	return !access(held_back_path(number), F_OK);
}

void set_held_back(unsigned int number, bool held)
{
	const char *path = held_back_path(number);

	if (held == is_held_back(number))
		return;
	if (!held) {
		if (unlink(path))
			warn("%s", path);
	} else if ((mkdir(RUN_FOLDER, 0755) && errno != EEXIST) || mknod(path, S_IFREG | 0644, 0)) {
		warn("lcm%u may come back when other hardware appears: %s", number, path);
	}
}
