// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl doctor: follow the chain from the module to the glass, and name each broken link. */
#include <errno.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "attach/configfs.h"
#include "attach/saved.h"
#include "boot-config.h"
#include "bug-report.h"
#include "controllers.h"
#include "devicetree.h"
#include "i2c.h"
#include "lines.h"
#include "nodes.h"
#include "order.h"
#include "patterns.h"
#include "report.h"

#define DEFAULT_INTERVAL_MS	3000

static const char *pattern_option, *no_patterns_option, *interval_option, *order_option;
static const char *report_option;

static bool is_module_installed(const char *release)
{
	char *path = format("/lib/modules/%s/modules.dep", release), line[4096];
	FILE *file = fopen(path, "r");
	bool found = false;

	free(path);
	if (!file)
		return false;
	while (!found && fgets(line, sizeof(line), file)) {
		line[strcspn(line, ":")] = '\0';
		found = !strncmp(last_part(line), "lcm.ko", strlen("lcm.ko"));
	}
	fclose(file);
	return found;
}

static void examine_module(void)
{
	struct utsname kernel;

	if (!access(DRIVER_DIRECTORY, F_OK))
		return;

	uname(&kernel);
	if (is_module_installed(kernel.release))
		report("module not loaded", "lcm is installed for Linux %s\nRun: sudo modprobe lcm",
		       kernel.release);
	else
		report("module not installed", "there is no lcm.ko for Linux %s\n%s",
		       kernel.release,
		       "Install this kernel's headers, then run: sudo dkms autoinstall");
}

/* Returns how many there are. */
static unsigned int examine_saved(void)
{
	unsigned int count = 0;

	for (unsigned int number = 0; number <= MAX_DISPLAY; number++) {
		if (!is_saved(number))
			continue;
		count++;
		if (access(format("/sys/class/lcm/lcm%u", number), F_OK) && !is_held_back(number))
			report("not attached", "%s is saved, but there is no lcm%u\n%s",
			       saved_path(number), number,
			       "This attaches it, or says why not: sudo lcmctl attach --saved");
	}
	return count;
}

static void report_no_display(bool saved)
{
	report("no display", "none is attached, or described in a device tree\n%s",
	       saved ? "To attach what is saved: sudo lcmctl attach --saved" :
		       "Wire one up, then run: sudo lcmctl setup");
}

/* getgrgid() is of no use to a static program, and a device's group is a local one. */
static const struct group *find_group(gid_t id)
{
	FILE *file = fopen("/etc/group", "r");
	const struct group *group;

	if (!file)
		return NULL;
	do {
		group = fgetgrent(file);
	} while (group && group->gr_gid != id);
	fclose(file);
	return group;
}

static void report_no_permission(const char *path, const struct stat *node)
{
	const struct group *group = find_group(node->st_gid);
	const char *user = getenv("USER") ?: "$USER";
	bool listed = false;

	if (!group || !node->st_gid || (node->st_mode & 0060) != 0060) {
		report("no permission", "%s has mode %03o and group %s\n%s", path,
		       node->st_mode & 0777, group ? group->gr_name : "unknown",
		       "The udev rule for group lcm has not been applied. Run: sudo udevadm trigger");
		return;
	}

	for (char **member = group->gr_mem; *member; member++)
		listed |= !strcmp(*member, user);
	if (listed)
		report("no permission", "%s is for group %s, which you joined after logging in\n%s",
		       path, group->gr_name, "Log in again.");
	else
		report("no permission", "%s is for group %s, and you are not in it\n%s %s %s",
		       path, group->gr_name, "Run this, then log in again: sudo usermod -aG",
		       group->gr_name, user);
}

static void report_open_error(const char *path)
{
	int error = errno;
	struct stat node;

	if (error == ENOENT)
		report("no device file", "%s is missing\n%s", path,
		       "Mount devtmpfs on /dev, or pass the device into this container.");
	else if (error == ENOTTY)
		report("no device file", "%s is an ordinary file, or another device\n%s", path,
		       "Writing to it before the display existed does that. Remove it and reboot.");
	else if (error == EACCES && !stat(path, &node))
		report_no_permission(path, &node);
	else
		report("cannot open", "%s: %s", path, strerror(error));
}

static bool is_screen_blank(struct lcm *lcm)
{
	const struct lcm_info *info = lcm_get_info(lcm);
	struct lcm_picture picture;

	check(lcm, lcm_get_picture(lcm, &picture));
	for (unsigned int row = 0; row < info->rows; row++)
		for (unsigned int col = 0; col < info->cols; col++)
			if (picture.codes[row][col] != ' ')
				return false;
	return true;
}

/* Returns the display if patterns can be drawn on it. */
static struct lcm *examine_display(unsigned int number)
{
	const char *name = format("/dev/lcm%u", number);
	unsigned int before = problems_reported();
	const struct lcm_info *info;
	const char *path;
	struct lcm *lcm;

	examine_lines_of_attached(number);
	lcm = lcm_open(name, O_RDWR);
	if (!lcm) {
		report_open_error(name);
		return NULL;
	}

	info = lcm_get_info(lcm);
	path = lcm_path(lcm);
	if (lcm_refresh(lcm) || lcm_sync(lcm)) {
		int error = errno;

		if (error != EIO || !report_if_silent_on_i2c(lcm))
			report("no answer", "%s: %s\n%s", path, strerror(error),
			       "Check the module's power and wiring, and that of any expander.");
		lcm_close(lcm);
		return NULL;
	}
	if (!lcm_get_display(lcm))
		report("display off", "%s\nRun: lcmctl -d %s display on", path, path);
	if (!lcm_get_backlight(lcm))
		report("backlight off", "%s\nRun: lcmctl -d %s backlight on", path, path);
	if (!lcm_get_contrast(lcm))
		report("contrast at 0", "%s\nTry: lcmctl -d %s contrast 128", path, path);
	if (problems_reported() == before)
		printf("ok: %s is %ux%u with ROM %s and a bus of %u bits%s\n", path, info->cols,
		       info->rows, rom_name(info->rom), info->bus_width,
		       is_screen_blank(lcm) ? "; its screen is blank" : "");
	return lcm;
}

/* Returns the display to draw on: the one the user chose, or else the first that works. */
static struct lcm *examine_everything(void)
{
	const char *chosen = device_option ?: getenv("LCM_DEVICE");
	struct lcm *first = NULL;
	unsigned int *numbers;
	int displays = lcm_list(&numbers);
	bool saved;

	examine_module();
	examine_boot_config();
	saved = examine_saved();
	if (!examine_nodes() && displays <= 0)
		report_no_display(saved);

	for (int i = 0; i < displays; i++) {
		struct lcm *lcm = examine_display(numbers[i]);

		if (first)
			lcm_close(lcm);
		else
			first = lcm;
	}
	free(numbers);

	if (!first || !chosen || !*chosen)
		return first;
	lcm_close(first);
	fflush(stdout);
	return open_display(O_RDWR);
}

static int run_doctor(int count, char **operands)
{
	unsigned int pattern = parse_choice("--pattern", pattern_option, pattern_names, 0);
	unsigned int interval = parse_number("--interval", interval_option, 1, 600000,
					     isatty(STDIN_FILENO) ? 0 : DEFAULT_INTERVAL_MS);
	struct lcm *lcm;

	if (report_option)
		return print_bug_report();
	if (order_option)
		return find_data_order(open_display(O_RDWR));
	if (pattern_option) {
		lcm = open_display(O_RDWR);
		draw_pattern(lcm, pattern);
		return finish(lcm);
	}

	lcm = examine_everything();
	if (lcm && !no_patterns_option) {
		/* Above other programs' windows, if the driver has one to give. */
		struct lcm_window top = { .level = LCM_WINDOW_LEVEL_MAX };
		struct lcm *window = lcm_open_window(lcm_path(lcm), O_RDWR, &top);

		tour_patterns(window ?: lcm, interval);
		lcm_close(window);
		lcm_sync(lcm);
	}
	lcm_close(lcm);
	return problems_reported() ? EXIT_FAILURE : EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "say why nothing shows, then draw test patterns",
	.details =
		"Run it as root for the whole story: only root can read why the driver refused a\n"
		"display, and see what holds a pin. With no terminal, each pattern stays for\n"
		"three seconds. The screen is put back afterwards.\n\n"
		"--find-order needs root, and an HD44780 on GPIO lines that has no vdd-supply.\n"
		"It tries only DB4 to DB7, and leaves the display blank and without your\n"
		"glyphs.\n\n"
		"--report times a frame and, where reading is safe, fills the module's RAM and\n"
		"reads it back. The glass is blank meanwhile. Nothing personal is printed.",
	.options = {
		{ "no-patterns", 'n', NULL, &no_patterns_option, "only look for causes" },
		{ "pattern", 'p', "contrast|geometry|data|rom", &pattern_option,
		  "only draw this, and leave it" },
		{ "interval", 'i', "MS", &interval_option,
		  "time a pattern stays (default: until Enter)" },
		{ "find-order", 0, NULL, &order_option,
		  "try every order of DB4 to DB7; clears the screen" },
		{ "report", 0, NULL, &report_option,
		  "test the display, and print a block for a bug report" },
	},
	.run = run_doctor,
};
