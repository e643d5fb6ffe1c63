// SPDX-License-Identifier: GPL-2.0-only
/*
 * One block to paste into a bug report. It names only what is listed here, so
 * no host name, serial number or message that someone wrote can get into it.
 */
#include <ctype.h>
#include <dirent.h>
#include <endian.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "bug-report.h"
#include "controllers.h"
#include "module.h"

#define RAM_ROUNDS	8
#define TIMED_FRAMES	10
#define LABEL		"%-10s"

static void print_machine(void)
{
	struct utsname kernel;

	printf(LABEL "lcmctl " LCM_VERSION ", driver %s\n", "version",
	       access("/sys/class/lcm", F_OK) ? "not loaded" : "loaded");
	printf(LABEL "%s\n", "board", dt_has(DT_ROOT, "model") ? read_attribute(DT_ROOT, "model") :
	       read_attribute("/sys/class/dmi/id", "product_name"));
	if (!uname(&kernel))
		printf(LABEL "%s %s, %zu-bit programs\n", "kernel", kernel.release, kernel.machine,
		       8 * sizeof(long));
}

static bool is_wiring(const char *property)
{
	return !strstr(property, "message") &&
	       MATCHES(property, 0, "compatible", "reg", "i2c", "bus-width", "*-gpios", "lcm,*",
		       "display-*-chars", "internal-buffer-width");
}

static void print_value(const char *node, const char *property)
{
	struct dt_gpio gpios[DT_MAX_GPIOS];
	size_t size = 0;
	unsigned char *value = (unsigned char *)read_file(node, property, &size);

	fputs(size ? " =" : "", stdout);
	if (strstr(property, "-gpios")) {
		for (unsigned int i = 0, n = dt_get_gpios(node, property, gpios); i < n; i++)
			printf(" %s:%d%s", gpios[i].chip ?: "?", gpios[i].line,
			       gpios[i].active_low ? ":low" : "");
	} else if (size && isgraph(*value)) {
		for (size_t at = 0; at < size; at += strlen((char *)value + at) + 1)
			printf(" %s", value + at);
	} else {
		for (uint32_t *cell = (uint32_t *)value; size >= 4; cell++, size -= 4)
			printf(strcmp(property, "reg") ? " %u" : " 0x%02x", be32toh(*cell));
	}
	free(value);
}

/* From its device-tree node, or else from what attach gave the driver. */
static void print_wiring(const struct module *module)
{
	char *text = format("%s", module->properties ?: "");
	const char *node = module->node;
	struct dirent **entries;
	int count = scandir(node, &entries, NULL, alphasort);
	const char *label = "wiring";

	for (int i = 0; i < count; i++) {
		if (!is_wiring(entries[i]->d_name))
			continue;
		printf(LABEL "%s", label, entries[i]->d_name);
		print_value(node, entries[i]->d_name);
		putchar('\n');
		label = "";
	}
	for (char *line; count < 0 && (line = strsep(&text, "\n"));) {
		if (!is_wiring(format("%.*s", (int)strcspn(line, " ="), line)))
			continue;
		printf(LABEL "%s\n", label, line);
		label = "";
	}
}

static void print_adapter(const char *directory)
{
	char *adapter = format("%s/device/..", directory);
	uint32_t hz = dt_number(format("%s/of_node", adapter), "clock-frequency");

	printf(LABEL "%s, %s\n", "adapter", read_attribute(adapter, "name"),
	       hz ? format("%u kHz", hz / 1000) : "clock not given");
}

static const char *reason(void)
{
	return errno == EIO ? "the module does not answer" : strerror(errno);
}

static double now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* In a window over everything, which takes nothing of the screen's with it when it goes. */
static bool time_frames(const char *name)
{
	const struct lcm_window cover = { .level = LCM_WINDOW_LEVEL_MAX };
	struct lcm *lcm = lcm_open_window(name, O_RDWR, &cover);
	double best = 0, worst = 0;
	bool failed = !lcm;

	/* The first frame is not timed, as it may have to wait for another. */
	for (int frame = 0; frame <= TIMED_FRAMES && !failed; frame++) {
		const struct lcm_info *info = lcm_get_info(lcm);
		char text[sizeof("\033[H") + LCM_MAX_ROWS * LCM_MAX_COLS] = "\033[H";
		double start, ms;

		memset(text + strlen(text), '0' + frame % 10, info->rows * info->cols);
		start = now_ms();
		failed = lcm_write(lcm, text, strlen(text)) < 0 || lcm_sync(lcm);
		ms = now_ms() - start;
		best = frame <= 1 || ms < best ? ms : best;
		worst = frame <= 1 || ms > worst ? ms : worst;
	}
	if (failed)
		printf(LABEL "not timed: %s\n", "frame", reason());
	else
		printf(LABEL "%.2f ms at best, %.2f ms at worst, of %d\n", "frame", best, worst,
		       TIMED_FRAMES);
	if (lcm)
		lcm_close(lcm);
	return !failed;
}

/* The driver knows where reading is safe, and repaints after each round. */
static bool test_ram(struct lcm *lcm)
{
	unsigned int bytes = 0, errors = 0;

	for (unsigned int round = 0; round < RAM_ROUNDS; round++) {
		struct lcm_ram_test test = { .seed = round };

		if (!ioctl(lcm_fd(lcm), LCM_IOC_TEST_RAM, &test)) {
			bytes += test.bytes;
			errors += test.errors;
			continue;
		}
		if (errno == EOPNOTSUPP || errno == ENODATA) {
			printf(LABEL "not tested: %s\n", "RAM", errno == ENODATA ?
			       "the module ignores reads, so R/W may be grounded" :
			       "reading is not known to be safe with this wiring and controller");
			return true;
		}
		printf(LABEL "failed in round %u, after %u errors: %s\n", "RAM", round + 1, errors,
		       reason());
		return false;
	}
	printf(LABEL "%u wrong of %u bytes, in %d rounds\n", "RAM", errors, bytes, RAM_ROUNDS);
	return !errors;
}

static bool print_display(const char *name)
{
	struct lcm *lcm = lcm_open_window(name, O_RDWR, NULL);
	const struct lcm_info *info;
	struct module module;
	char *directory;
	bool well;

	if (!lcm) {
		printf("\n" LABEL "cannot be opened: %m\n", "display");
		return false;
	}
	info = lcm_get_info(lcm);
	directory = sysfs_directory(lcm);
	module = describe_module(lcm);
	printf("\n" LABEL "lcm%d, %ux%u, %u-bit bus, ROM %s\n", "display", module.number,
	       info->cols, info->rows, info->bus_width, rom_name(info->rom));
	print_wiring(&module);
	if (module.on_i2c)
		print_adapter(directory);
	printf(LABEL "%s", "so far", read_attribute(directory, "status"));
	printf(", %s faults\n", read_attribute(directory, "faults"));

	well = time_frames(name);
	well &= test_ram(lcm);
	lcm_sync(lcm);
	lcm_close(lcm);
	return well;
}

int print_bug_report(void)
{
	unsigned int *numbers = NULL;
	int count = device_option ? 1 : lcm_list(&numbers);
	bool well = count > 0;

	puts("```");
	print_machine();
	if (!well)
		printf("\n" LABEL "none\n", "display");
	for (int i = 0; i < count; i++)
		well &= print_display(device_option ?: format("%u", numbers[i]));
	puts("```");
	free(numbers);
	return well ? EXIT_SUCCESS : EXIT_FAILURE;
}
