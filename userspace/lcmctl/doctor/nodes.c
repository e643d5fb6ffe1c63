// SPDX-License-Identifier: GPL-2.0-only
/* Why a device-tree node has not become a display. */
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "devicetree.h"
#include "i2c.h"
#include "kernel-log.h"
#include "lines.h"
#include "nodes.h"
#include "report.h"

struct log_entries {
	/* The driver's last word on the device, if that was an error. */
	char error[512];
	/* What pin control said just before, if it refused a pin. */
	char pin_conflict[512];
};

static void note_message(struct log_entries *log, const char *prefix, int level, const char *text)
{
	static char conflict[sizeof(log->pin_conflict)];
	const char *pin = strstr(text, ": pin ");

	if (pin && strstr(pin, " already requested by "))
		snprintf(conflict, sizeof(conflict), "%.*s", (int)strcspn(pin + 2, ";"), pin + 2);
	if (strncmp(text, prefix, strlen(prefix)))
		return;

	/* The driver core repeats the error as a bare number. */
	text += strlen(prefix);
	if (*log->error && strstr(text, "failed with error"))
		return;
	/* That comes from a display that did probe. */
	if (strstr(text, "; still trying"))
		level = LOG_INFO;
	snprintf(log->error, sizeof(log->error), "%s", level <= LOG_ERR ? text : "");
	snprintf(log->pin_conflict, sizeof(conflict), "%s", level <= LOG_ERR ? conflict : "");
	*conflict = '\0';
}

static bool read_kernel_log(const char *device, struct log_entries *log)
{
	int fd = open_kernel_log(), level;
	const char *text;
	char *prefix;

	if (fd < 0)
		return false;
	prefix = format("lcm %s: ", last_part(device));
	while ((text = read_kernel_message(fd, &level)))
		note_message(log, prefix, level, text);
	free(prefix);
	close(fd);
	return true;
}

static bool report_if_taken(const char *node, const char *property, const struct dt_gpio *gpio)
{
	struct gpio_v2_line_info line = { .offset = gpio->line };
	char *path = format("/dev/%s", gpio->chip);
	int fd = open(path, O_RDONLY);
	bool taken = fd >= 0 && gpio->line >= 0 && !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) &&
		     line.flags & GPIO_V2_LINE_FLAG_USED;

	if (taken)
		report("pin taken", "%s: %s needs line %d of %s, which \"%s\" holds\n%s",
		       dt_path(node), property, gpio->line, gpio->chip,
		       *line.consumer ? line.consumer : "another function of the pin",
		       strncmp(line.consumer, "lcm-", 4) ?
		       "Stop or disable that, or wire the display to another pin." :
		       "That is another display: give each its own pins.");
	if (fd >= 0)
		close(fd);
	free(path);
	return taken;
}

static void report_missing_chip(const char *node, const char *property, const char *chip)
{
	const char *advice = "Load its driver; if it is on a bus, check its address and wiring.";

	if (!dt_is_enabled(chip))
		advice = "Its node is disabled: set its status to \"okay\".";
	else if (strstr(read_attribute(chip, "compatible"), "pcf857"))
		advice = "Load gpio-pcf857x, if this kernel has it, and check the I2C address.\n"
			 "An \"lcm,pcf8574-backpack\" node needs no such driver, and is faster.";
	report("GPIO chip missing", "%s: %s waits for %s (%s)\n%s", dt_path(node), property,
	       dt_path(chip), read_attribute(chip, "compatible"), advice);
}

/* Returns whether it has found why the node is not bound. */
static bool examine_pins(const char *node)
{
	bool found = false;

	for (const char *const *property = gpio_properties; *property; property++) {
		struct dt_gpio gpios[DT_MAX_GPIOS];
		unsigned int count = dt_get_gpios(node, *property, gpios);

		for (unsigned int pin = 0; pin < count; pin++) {
			if (!gpios[pin].chip) {
				report_missing_chip(node, *property, gpios[pin].chip_node);
				return true;
			}
			found |= report_if_taken(node, *property, &gpios[pin]);
		}
	}
	return found;
}

static bool report_if_deferred(const char *node, const char *device)
{
	char *list = read_file("/sys/kernel/debug", "devices_deferred", NULL), *rest = list;
	bool found = false;

	while (rest && !found) {
		char *reason = strsep(&rest, "\n");

		found = !strcmp(strsep(&reason, "\t"), last_part(device));
		if (found)
			report("probe deferred", "%s: %s\nLoad the driver of what it waits for.",
			       dt_path(node), reason && *reason ? reason : "no reason given");
	}
	free(list);
	return found;
}

/* A kernel without CONFIG_SYMBOLIC_ERRNAME logs the number. */
static bool blames_a_pin(const struct log_entries *log)
{
	return *log->pin_conflict || strstr(log->error, "error -EBUSY:") ||
	       strstr(log->error, "error -16:");
}

static void examine_unbound(const char *node, const char *device, const char *driver)
{
	struct log_entries log = {};
	bool have_log = read_kernel_log(device, &log);
	bool explained = examine_pins(node) || report_if_deferred(node, device);

	if (*log.pin_conflict && !explained)
		report("pin taken", "%s: %s\nDisable that function, or use another pin.",
		       dt_path(node), log.pin_conflict);
	else if (*log.error && !(explained && blames_a_pin(&log)))
		report("probe error", "%s: %s\nMend that, then reboot or: echo %s >%s/bind",
		       dt_path(node), log.error, last_part(device), driver);
	else if (!explained && !have_log)
		report("not bound", "%s: only root may read why\nRun: sudo lcmctl doctor",
		       dt_path(node));
	else if (!explained)
		report("not bound", "%s: the kernel has logged no error\nRun: echo %s >%s/bind",
		       dt_path(node), last_part(device), driver);
}

static bool is_display(const char *node)
{
	/* A board has thousands of nodes, and few are worth a dozen comparisons. */
	size_t size;
	char *list = read_file(node, "compatible", &size);
	bool ours = list && (memmem(list, size, "lcm,", strlen("lcm,")) ||
			     dt_has(node, "lcm,cols"));

	free(list);
	return (ours && (dt_is_backpack(node) || dt_controller(node) >= 0)) ||
	       dt_is_compatible(node, "hit,hd44780");
}

static bool examine_node(const char *node, void *data)
{
	char *device, *driver;
	bool on_i2c;

	if (!is_display(node))
		return false;

	on_i2c = dt_is_backpack(node) || (dt_has(node, "reg") && !dt_has(node, "data-gpios"));
	device = dt_find_device(on_i2c ? "i2c" : "platform", node);
	driver = device ? link_name(device, "driver") : NULL;
	if (!dt_is_enabled(node))
		report("node disabled", "%s\nSet its status to \"okay\".", dt_path(node));
	else if (!device && on_i2c)
		report_no_i2c_device(node);
	else if (!device)
		report("node misplaced", "%s: the kernel made no device of it\n%s", dt_path(node),
		       "Move it to the root of the tree, even if its pins are on an expander.");
	else if (driver && strcmp(driver, "lcm"))
		report("other driver", "%s is driven by %s\n%s", dt_path(node), driver,
		       "To use lcm instead, blacklist that module and load lcm.");
	else if (driver)
		examine_lines_of_node(node);
	else if (!access(DRIVER_DIRECTORY, F_OK))
		examine_unbound(node, device, on_i2c ? I2C_DRIVER_DIRECTORY : DRIVER_DIRECTORY);
	free(driver);
	free(device);
	return true;
}

unsigned int examine_nodes(void)
{
	return dt_walk(examine_node, NULL);
}
