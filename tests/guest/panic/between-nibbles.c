// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: run MOMENT SHOW_PANIC TIMEOUT painted|unpainted [OPTION OF lcm-test-panic]
 *
 * Puts each display into another state, prints what the simulator must report
 * after the panic, and panics. between-nibbles.options compares the two.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "display.h"
#include "kselftest.h"
#include "system.h"

#define TRIGGER		"/sys/kernel/debug/lcm-test-panic/"
#define SHOW_PANIC	"/sys/module/lcm/parameters/show_panic"
#define MUST_SHOW	"# must show: "
#define REASON		"a reason that is so long that no display of 80 cells has room for all of it"
#define OLD_TEXT	"all is"
#define ADDRESS_OF(symbol)	"echo 0x$(sed -n 's/ . " symbol "$//p' /tmp/symbols)"
#define PIN(line)	(1 << (line))

enum outcome {
	PAINTED,
	LEFT_ALONE,
	/* There is no time to paint it. */
	UNHARMED,
};

static const struct subject {
	const char *node;
	enum outcome outcome;
	/* Written after OLD_TEXT. */
	const char *escapes;
	/* It will not be showing OLD_TEXT as it is. */
	bool changed;
} subjects[] = {
	{ "idle", PAINTED, "", false },
	{ "small", PAINTED, "", false },
	{ "dark", PAINTED, "\e[=0w\e[=0v", true },
	{ "shifted", PAINTED, "\e[=3z", true },
	{ "cursor", PAINTED, "\e[?25h\e[4h\e[2;2r\e[", false },
	{ "dual", PAINTED, "", false },
	{ "oled", PAINTED, "", false },
	{ "read_back", PAINTED, "", false },
	{ "noisy", PAINTED, "", false },
	{ "struck", PAINTED, "", true },
	{ "mid_frame", PAINTED, "", true },
	{ "repairing", PAINTED, "", true },
	{ "powering", PAINTED, "", true },
	{ "backpack", LEFT_ALONE, "", false },
	{ "sleeping", LEFT_ALONE, "", false },
	{ "reading", LEFT_ALONE, "", false },
	{ "oled_powering", UNHARMED, "", true },
	{ "slow", UNHARMED, "", false },
};

static struct display *displays[ARRAY_SIZE(subjects)];

static struct display *named(const char *node)
{
	for (int i = 0; i < ARRAY_SIZE(subjects); i++)
		if (!strcmp(subjects[i].node, node))
			return displays[i];
	give_up("no display is called %s", node);
}

static void set(const char *path, long value)
{
	char text[24];

	snprintf(text, sizeof(text), "%ld", value);
	if (file_write(path, text))
		give_up("cannot write to %s", path);
}

static void expect_text(const char *sim, const char *when, const char *text)
{
	struct sim_state state = sim_state(sim);

	for (int row = 0; row < state.rows; row++) {
		printf(MUST_SHOW "%s: row %d at %s: |%-*.*s|\n", sim, row + 1, when,
		       state.cols, state.cols, text);
		text += strnlen(text, state.cols);
	}
}

static void expect(const struct subject *subject, const char *sim, bool painting)
{
	bool small = !strcmp(subject->node, "small");

	/* That report is a dump of the log, which nothing may come before. */
	if (!subject->changed)
		expect_text(sim, "panic", OLD_TEXT);
	if (painting && subject->outcome == PAINTED) {
		expect_text(sim, "restart", small ? "Panic: " REASON : "Kernel panic: " REASON);
		printf(MUST_SHOW "%s: backlight at restart: on\n", sim);
	} else if (!subject->changed && !(painting && subject->outcome == UNHARMED)) {
		expect_text(sim, "restart", OLD_TEXT);
	}
	printf(MUST_SHOW "%s: violations at restart: 0\n", sim);
}

static void start_displays(bool painting)
{
	char sim[32];

	for (int i = 0; i < ARRAY_SIZE(subjects); i++) {
		snprintf(sim, sizeof(sim), "%s_sim", subjects[i].node);
		displays[i] = display_start(subjects[i].node, sim);
		if (strcmp(OLD_TEXT, display_show(displays[i], OLD_TEXT)))
			give_up("%s does not work", subjects[i].node);
		display_show(displays[i], subjects[i].escapes);
		expect(&subjects[i], sim, painting);
	}
}

/* Have the interrupt wait until the pins of the display "struck" are like this. */
static void strike_when(int mask, int match)
{
	const char *chips = file_read("/sys/kernel/debug/gpio");
	const char *line = strstr(chips, "platform/struck_sim");
	int base;

	while (line && line > chips && line[-1] != '\n')
		line--;
	if (!line || sscanf(line, "gpiochip%*d: GPIOs %d", &base) != 1)
		give_up("cannot find the lines of struck_sim");
	set(TRIGGER "base", base);
	set(TRIGGER "mask", mask);
	set(TRIGGER "match", match);
}

/* The letters' high nibble is 4, and no low nibble is. */
static void write_frame(struct display *display, int seed)
{
	char text[3 + 80 + 1] = "\e[H";

	memset(text + 3, 'A' + seed % 3, 80);
	display_write(display, text);
}

static void flood_from_cpu_1(void)
{
	if (fork()) {
		keep_to_cpu(0);
		return;
	}
	keep_to_cpu(1);
	for (int seed = 0; ; seed++)
		write_frame(named("struck"), seed);
}

static void restart(const char *node)
{
	struct display *display = named(node);

	display_stop(display);
	sim_control(display->sim, "power-cycle");
	display_bind(node, display->sim);
}

static void stir_up_displays(void)
{
	sleep_ms(100);
	sim_control("noisy_sim", "stray-pulse");
	restart("oled_powering");
	restart("powering");
	/* It goes on asking, with its data lines as inputs. */
	sim_control("reading_sim", "after 2 stuck-busy 1");
	display_set_attribute(named("reading"), "refresh", "1");
	sleep_ms(1);
}

/* Panics from a task, with no reboot. The guest ends only if the lines then stay at rest. */
static void linger(void)
{
	strike_when(PIN(SIM_RS), PIN(SIM_RS));
	display_set_attribute(named("struck"), "refresh_interval_ms", "100");
	set(TRIGGER "linger_ms", 220);
	give_up("the kernel did not panic");
}

/* CPU 1 stops inside the chip's lock and goes offline, as it does if an NMI stops it. */
static void strand_cpu_1(void)
{
	keep_to_cpu(0);
	strike_when(0, 0);
	sim_control("struck_sim", "after 1 panic");
	set(TRIGGER "late_pulse", SIM_E);
	give_up("the kernel did not panic");
}

static bool reads_back(const char *written, const char *read)
{
	return !file_write(SHOW_PANIC, written) && !strcmp(read, file_read(SHOW_PANIC));
}

static void check_parameter(void)
{
	ksft_test_result(!strcmp("Y", file_read(SHOW_PANIC)) && reads_back("N", "N") &&
			 reads_back("always\n", "always") && file_write(SHOW_PANIC, "sometimes") &&
			 !strcmp("always", file_read(SHOW_PANIC)) && reads_back("1\n", "Y") &&
			 reads_back("always", "always") && reads_back("0", "N") &&
			 reads_back("Y", "Y"), "show_panic takes a boolean, or always\n");
}

static void load_trigger(const char *option)
{
	char command[80];

	snprintf(command, sizeof(command), "modprobe lcm-test-panic %s", option ?: "");
	if (system(command) || file_write("/sys/module/lcm_test_panic/parameters/reason", REASON) ||
	    system("grep -E 'suppress_printk$|flush_on_panic$' /proc/kallsyms >/tmp/symbols") ||
	    system(ADDRESS_OF("suppress_printk") " >" TRIGGER "unsuppress") ||
	    system(ADDRESS_OF("console_flush_on_panic") " >" TRIGGER "flush"))
		give_up("cannot load lcm-test-panic");
}

int main(int argc, char **argv)
{
	const int data = 0xf0, rs = PIN(SIM_RS), enable = PIN(SIM_E);
	const char *mode = argv[1];
	bool inside;

	if (argc < 5)
		give_up("there are too few arguments");
	inside = !strcmp(mode, "inside-gpio");
	ksft_print_header();
	ksft_set_plan(2);
	check_parameter();
	load_trigger(argv[5]);
	file_write(SHOW_PANIC, argv[2]);
	set("/proc/sys/kernel/panic", atoi(argv[3]));
	start_displays(!strcmp(argv[4], "painted"));
	ksft_test_result_pass("every display works before the panic\n");
	fflush(stdout);
	tcdrain(STDOUT_FILENO);

	if (!strcmp(mode, "between-nibbles"))
		strike_when(data | rs | enable, 4 << SIM_DB4 | rs);
	else if (!strcmp(mode, "during-a-pulse"))
		strike_when(rs | enable, rs | enable);
	else if (!strcmp(mode, "stuck-cpu"))
		strand_cpu_1();
	else if (!inside && strcmp(mode, "flood") && strcmp(mode, "no-reboot"))
		give_up("there is no mode '%s'", mode);

	stir_up_displays();
	if (!strcmp(mode, "no-reboot"))
		linger();
	if (!strcmp(mode, "flood"))
		flood_from_cpu_1();
	if (inside)
		sim_control("struck_sim", "after 21 panic");
	else
		set(TRIGGER "after_us", 2000);
	for (int seed = 0; seed < 100; seed++) {
		display_set_attribute(named("repairing"), "refresh", "1");
		write_frame(named("mid_frame"), seed);
		write_frame(named("struck"), seed);
		sleep_ms(5);
	}
	give_up("the moment for the panic never came");
}
