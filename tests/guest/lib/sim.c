// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "sim.h"
#include "system.h"

struct field {
	const char *name;
	size_t offset;
};

#define STATE(name) { #name, offsetof(struct sim_state, name) }
static const struct field state_fields[] = {
	STATE(oscillator_khz), STATE(rows), STATE(cols), STATE(controllers), STATE(powered),
	STATE(plugged), STATE(backlight), STATE(contrast_duty), STATE(contrast_period),
	STATE(backlight_duty), STATE(backlight_period), STATE(pins), STATE(driven),
	STATE(fault_waiting), STATE(green), STATE(blue), STATE(port), STATE(port_driven),
	STATE(iocon), STATE(red_level), STATE(green_level), STATE(blue_level),
	{ }
};

#define CONTROLLER(name) { #name, offsetof(struct sim_controller, name) }
static const struct field controller_fields[] = {
	CONTROLLER(eight_bit), CONTROLLER(two_line), CONTROLLER(tall_font),
	CONTROLLER(pending_nibble), CONTROLLER(display), CONTROLLER(cursor), CONTROLLER(blink),
	CONTROLLER(increment), CONTROLLER(shift_on_write), CONTROLLER(shift),
	CONTROLLER(address), CONTROLLER(in_cgram), CONTROLLER(cursor_row),
	CONTROLLER(cursor_col), CONTROLLER(font_table), CONTROLLER(graphic),
	CONTROLLER(panel_power), CONTROLLER(lines), CONTROLLER(garbled), CONTROLLER(glyph_codes),
	CONTROLLER(table), CONTROLLER(contrast), CONTROLLER(brightness), CONTROLLER(booster),
	CONTROLLER(follower), CONTROLLER(follower_ratio), CONTROLLER(bias),
	CONTROLLER(shift_lines), CONTROLLER(oled_tuning), CONTROLLER(oddities),
	{ }
};

#define COUNTER(name) { #name, offsetof(struct sim_counters, name) }
static const struct field counter_fields[] = {
	COUNTER(violations), COUNTER(cycle), COUNTER(pulse), COUNTER(address_setup),
	COUNTER(address_hold), COUNTER(data_setup), COUNTER(data_hold), COUNTER(read_delay),
	COUNTER(busy), COUNTER(power_on), COUNTER(power_off), COUNTER(unpowered),
	COUNTER(contention), COUNTER(stale_read), COUNTER(no_such_address), COUNTER(font_table),
	COUNTER(gpio_calls), COUNTER(pulses), COUNTER(executed), COUNTER(no_ops),
	COUNTER(clears), COUNTER(homes), COUNTER(entry_modes), COUNTER(display_ons),
	COUNTER(display_offs), COUNTER(cursor_shifts), COUNTER(display_shifts),
	COUNTER(oled_modes), COUNTER(function_sets), COUNTER(cgram_addresses),
	COUNTER(ddram_addresses), COUNTER(ddram_writes), COUNTER(cgram_writes),
	COUNTER(data_reads), COUNTER(status_reads), COUNTER(backlight_edges), COUNTER(rw_rises),
	COUNTER(cursor_moves), COUNTER(power_ons), COUNTER(faults), COUNTER(wrong_line_mode_ns),
	COUNTER(i2c_transactions), COUNTER(i2c_bytes), COUNTER(i2c_longest), COUNTER(i2c_naks),
	COUNTER(i2c_ns), COUNTER(forbidden), COUNTER(extended_instructions), COUNTER(parameters),
	COUNTER(stray_cells), COUNTER(wrong_shift_ns), COUNTER(changed_at), COUNTER(fault_at),
	COUNTER(i2c_timeouts), COUNTER(light_writes), COUNTER(relay_clicks),
	COUNTER(sets_on_inputs), COUNTER(unguarded_calls),
	{ }
};

static void fail(const char *sim, const char *what, int error)
{
	errno = error;
	give_up("simulator %s: %s", sim, what);
}

static void *find_field(const struct field *field, void *base, const char *name)
{
	for (; field->name; field++)
		if (!strcmp(field->name, name))
			return (char *)base + field->offset;
	return NULL;
}

static int open_file(const char *sim, const char *file, int flags)
{
	char path[256];
	int fd;

	snprintf(path, sizeof(path), "/sys/kernel/debug/lcm-sim/%s/%s", sim, file);
	fd = open(path, flags | O_CLOEXEC);
	if (fd < 0)
		fail(sim, path, errno);
	return fd;
}

char *sim_read(const char *sim, const char *file)
{
	int fd = open_file(sim, file, O_RDONLY);
	const size_t chunk = 4096;
	size_t length = 0;
	char *text = NULL;
	ssize_t got;

	do {
		text = realloc(text, length + chunk + 1);
		got = text ? read(fd, text + length, chunk) : -1;
		if (got < 0)
			fail(sim, file, errno);
		length += got;
	} while (got);
	close(fd);
	text[length] = '\0';
	return text;
}

void sim_print(const char *sim, const char *file)
{
	char *text = sim_read(sim, file), *rest = text, *line;

	while ((line = strsep(&rest, "\n")) && rest)
		printf("# %s\n", line);
	fflush(stdout);
	free(text);
}

/* Cut the next "key value" line off *@text and return its key, or NULL at the end. */
static char *next_pair(char **text, char **value)
{
	char *key = strsep(text, " ");

	*value = strsep(text, "\n");
	return *value ? key : NULL;
}

static int hex_digit(char digit)
{
	return digit <= '9' ? digit - '0' : digit - 'a' + 10;
}

static void parse_hex(const char *hex, void *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		((uint8_t *)bytes)[i] = hex_digit(hex[2 * i]) << 4 | hex_digit(hex[2 * i + 1]);
}

struct sim_state sim_state(const char *sim)
{
	char *text = sim_read(sim, "state"), *rest = text, *key, *value;
	struct sim_controller *controller = NULL;
	struct sim_state state = {};

	while ((key = next_pair(&rest, &value))) {
		int *number = controller ? find_field(controller_fields, controller, key) :
					   find_field(state_fields, &state, key);

		if (number)
			*number = atoi(value);
		else if (!strcmp(key, "controller"))
			controller = &state.controller[atoi(value)];
		else if (!strcmp(key, "ddram"))
			parse_hex(value, controller->ddram, sizeof(controller->ddram));
		else if (!strcmp(key, "cgram"))
			parse_hex(value, controller->cgram, sizeof(controller->cgram));
		else if (!strcmp(key, "glass"))
			for (int row = 0; row < state.rows; row++, value += 2 * state.cols)
				parse_hex(value, state.glass[row], state.cols);
		else if (strcmp(key, "profile"))
			fail(sim, key, EPROTO);
	}
	free(text);
	return state;
}

static uint64_t *find_counter(const char *sim, struct sim_counters *counters, const char *name)
{
	uint64_t *counter = find_field(counter_fields, counters, name);

	if (!counter)
		fail(sim, name, EPROTO);
	return counter;
}

struct sim_counters sim_counters(const char *sim)
{
	char *text = sim_read(sim, "counters"), *rest = text, *key, *value;
	struct sim_counters counters = {};

	while ((key = next_pair(&rest, &value)))
		*find_counter(sim, &counters, key) = strtoull(value, NULL, 10);
	free(text);
	return counters;
}

uint64_t sim_counter(const char *sim, const char *name)
{
	struct sim_counters counters = sim_counters(sim);

	return *find_counter(sim, &counters, name);
}

uint64_t sim_violations(const char *sim)
{
	char *text = sim_read(sim, "violations");
	uint64_t total = strtoull(text, NULL, 10);

	free(text);
	if (total)
		sim_print(sim, "log");
	return total;
}

size_t sim_trace(const char *sim, struct sim_trace_entry *entries, size_t max)
{
	char *text = sim_read(sim, "trace"), *rest = text, *line;
	size_t count = 0;

	while (count < max && (line = strsep(&rest, "\n")) && rest) {
		struct sim_trace_entry *entry = &entries[count++];
		unsigned long long time;
		char direction;
		int rs;

		if (sscanf(line, "%llu %d %d %c %hhx", &time, &entry->controller, &rs, &direction,
			   &entry->byte) != 5)
			fail(sim, line, EPROTO);
		entry->time = time;
		entry->rs = rs;
		entry->read = direction == 'r';
	}
	free(text);
	return count;
}

static char *copy_row(char *to, const struct sim_state *state, int row)
{
	int length = state->cols;

	while (length && state->glass[row][length - 1] == ' ')
		length--;
	return mempcpy(to, state->glass[row], length);
}

const char *sim_row(const char *sim, int row)
{
	static __thread char text[SIM_MAX_COLS + 1];
	struct sim_state state = sim_state(sim);

	if (row < 0 || row >= state.rows)
		fail(sim, "row", ERANGE);
	*copy_row(text, &state, row) = '\0';
	return text;
}

const char *sim_text(const char *sim)
{
	static __thread char text[SIM_MAX_ROWS * (SIM_MAX_COLS + 1) + 1];
	struct sim_state state = sim_state(sim);
	char *end = text;

	for (int row = 0; row < state.rows; row++) {
		end = copy_row(end, &state, row);
		*end++ = '\n';
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';
	return text;
}

const uint8_t *sim_glyph_at(const struct sim_state *state, int row, int col)
{
	const struct sim_controller *c = &state->controller[state->controllers == 2 ? row / 2 : 0];
	uint8_t code = state->glass[row][col];

	return code < c->glyph_codes ? &c->cgram[8 * (code & (c->tall_font ? 6 : 7))] : NULL;
}

int sim_try_control(const char *sim, const char *command)
{
	int fd = open_file(sim, "control", O_WRONLY);
	int err = write(fd, command, strlen(command)) < 0 ? -errno : 0;

	close(fd);
	return err;
}

void sim_control(const char *sim, const char *format, ...)
{
	char command[128];
	va_list arguments;
	int err;

	va_start(arguments, format);
	vsnprintf(command, sizeof(command), format, arguments);
	va_end(arguments);
	err = sim_try_control(sim, command);
	if (err)
		fail(sim, command, -err);
}

int sim_i2c_open(const char *sim, int address)
{
	char path[256];
	glob_t found;
	int fd;

	snprintf(path, sizeof(path), "/sys/bus/platform/devices/%s/i2c-*", sim);
	if (glob(path, 0, NULL, &found))
		fail(sim, path, ENOENT);
	snprintf(path, sizeof(path), "/dev%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	if (access(path, F_OK) && system("modprobe i2c-dev"))
		fail(sim, "i2c-dev", ENOENT);
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd < 0 || ioctl(fd, I2C_SLAVE_FORCE, address))
		fail(sim, path, errno);
	return fd;
}

uint64_t sim_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}
