// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcmctl doctor --find-order. Swapped data lines spoil the instructions that
 * start the controller, so no pattern sent through the driver can show. This
 * borrows the lines from the driver and starts the module in each order.
 */
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "attach/configfs.h"
#include "controllers.h"
#include "module.h"
#include "order.h"

#define NIBBLE		4
#define ORDERS		24
#define MAX_LINES	(5 * DT_MAX_GPIOS)
#define MESSAGE		"Correct"
/* In a wrong order any nibble may end a Clear, so each gets the time for one. */
#define NIBBLE_TIME_US	10000

struct wiring {
	struct module module;
	struct dt_gpio gpios[MAX_LINES];
	int fds[MAX_LINES];
	unsigned int count;
	/* Indices into the above. The data lines come first. */
	unsigned int db4, rs, enable, backlight;
};

static unsigned int add_lines(struct wiring *wiring, const char *property)
{
	const struct module *module = &wiring->module;
	unsigned int first = wiring->count;

	wiring->count += dt_get_gpios(module->node, property, &wiring->gpios[first]) ?:
			 get_attached_gpios(module->properties, property, &wiring->gpios[first]);
	return first;
}

static const char *chip_name(const struct wiring *wiring, const struct dt_gpio *gpio)
{
	return wiring->module.properties ? gpio->chip_node : dt_path(gpio->chip_node);
}

static void read_wiring(struct wiring *wiring)
{
	const struct module *module = &wiring->module;

	if (module->on_i2c)
		errx(EXIT_FAILURE, "--find-order needs GPIO lines; on a backpack, try each layout");
	if (module->controller != HD44780)
		errx(EXIT_FAILURE, "--find-order is not safe on the %s",
		     describe_controller(module->controller).name);
	if (dt_has(module->node, "vdd-supply") || strstr(module->properties ?: "", "vdd-supply"))
		errx(EXIT_FAILURE, "--find-order cannot power a module that has a vdd-supply");

	add_lines(wiring, "data-gpios");
	wiring->rs = add_lines(wiring, "rs-gpios");
	wiring->db4 = wiring->rs - NIBBLE;
	add_lines(wiring, "rw-gpios");
	wiring->enable = add_lines(wiring, "enable-gpios");
	wiring->backlight = add_lines(wiring, "backlight-gpios");
	if (!module->device || wiring->rs < NIBBLE || wiring->enable == wiring->backlight)
		errx(EXIT_FAILURE, "--find-order cannot read the display's pins");

	for (unsigned int i = 0; i < wiring->count; i++)
		if (!wiring->gpios[i].chip || wiring->gpios[i].line < 0)
			errx(EXIT_FAILURE, "--find-order cannot number the lines of %s%s",
			     chip_name(wiring, &wiring->gpios[i]),
			     geteuid() ? " (this needs root)" : "");
}

/* Returns the line, an output that is inactive, or -1. */
static int request_line(const struct dt_gpio *gpio)
{
	struct gpio_v2_line_request request = {
		.offsets = { gpio->line },
		.num_lines = 1,
		.consumer = "lcmctl",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT |
				(gpio->active_low ? GPIO_V2_LINE_FLAG_ACTIVE_LOW : 0),
	};
	char *path = format("/dev/%s", gpio->chip);
	int chip = open(path, O_RDWR);

	if (chip < 0 || ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request)) {
		warn("line %d of %s", gpio->line, path);
		request.fd = -1;
	}
	if (chip >= 0)
		close(chip);
	free(path);
	return request.fd;
}

static bool set_line(const struct wiring *wiring, unsigned int index, bool active)
{
	struct gpio_v2_line_values values = { .bits = active, .mask = 1 };

	if (!ioctl(wiring->fds[index], GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		return true;
	warn("line %d of %s", wiring->gpios[index].line, wiring->gpios[index].chip);
	return false;
}

static bool send_nibble(const struct wiring *wiring, const unsigned int *order, bool rs,
			unsigned int nibble)
{
	bool ok = set_line(wiring, wiring->rs, rs);

	for (unsigned int bit = 0; bit < NIBBLE; bit++)
		ok = ok && set_line(wiring, wiring->db4 + order[bit], nibble >> bit & 1);
	usleep(10);
	ok = ok && set_line(wiring, wiring->enable, true);
	usleep(10);
	ok = ok && set_line(wiring, wiring->enable, false);
	usleep(NIBBLE_TIME_US);
	return ok;
}

static bool show_message(const struct wiring *wiring, const unsigned int *order)
{
	/* Four bits from any state; two lines; display on; left to right; Clear; Home. */
	static const uint8_t start[] = { 3, 3, 3, 2, 2, 8, 0, 0xc, 0, 6, 0, 1, 0, 2 };
	bool ok = true;

	for (size_t i = 0; i < ARRAY_SIZE(start); i++)
		ok = ok && send_nibble(wiring, order, false, start[i]);
	for (const char *ch = MESSAGE; *ch; ch++)
		ok = ok && send_nibble(wiring, order, true, *ch >> NIBBLE) &&
		     send_nibble(wiring, order, true, *ch & 0xf);
	return ok;
}

/* The permutation with this @number; 0 is the order as described. */
static void permute(unsigned int number, unsigned int order[NIBBLE])
{
	for (unsigned int i = 0; i < NIBBLE; i++)
		order[i] = i;
	for (unsigned int i = 0; i < NIBBLE; i++) {
		unsigned int other = i + number % (NIBBLE - i), kept = order[i];

		order[i] = order[other];
		order[other] = kept;
		number /= NIBBLE - i;
	}
}

static void print_order(const struct wiring *wiring, const unsigned int *order)
{
	printf("The data lines are swapped. Rewire them, or end %s in this order:\n",
	       wiring->module.properties ? "--data" : "data-gpios");
	for (unsigned int bit = 0; bit < NIBBLE; bit++) {
		const struct dt_gpio *gpio = &wiring->gpios[wiring->db4 + order[bit]];

		printf("  DB%u is on line %d of %s\n", NIBBLE + bit, gpio->line,
		       chip_name(wiring, gpio));
	}
}

static bool try_orders(const struct wiring *wiring)
{
	if (wiring->backlight < wiring->count && !set_line(wiring, wiring->backlight, true))
		return false;

	for (unsigned int number = 0; number < ORDERS; number++) {
		unsigned int order[NIBBLE];
		int answer;

		permute(number, order);
		if (!show_message(wiring, order))
			return false;
		printf("Order %u of %u: ", number + 1, ORDERS);
		answer = read_answer("does it read \"" MESSAGE "\"? [y/N] ");
		if (answer == EOF)
			return false;
		if (answer != 'y' && answer != 'Y')
			continue;

		if (number)
			print_order(wiring, order);
		else
			puts("DB4 to DB7, RS and E are wired as described.");
		return true;
	}
	puts("No order works. Check the contrast, RS, E, that R/W is low, and that the\n"
	     "data lines go to the module's pins 11 to 14.");
	return false;
}

/* The driver binds to an attached display only as it is made. */
static void set_driven(const struct module *module, bool driven)
{
	const char *request = driven ? "bind" : "unbind";

	if (module->properties)
		set_live(module->number, driven);
	else if (write_attribute(DRIVER_DIRECTORY, request, module->device))
		err(EXIT_FAILURE, "cannot %s %s%s", request, module->device,
		    geteuid() ? " (this needs root)" : "");
}

int find_data_order(struct lcm *lcm)
{
	struct wiring wiring = { .module = describe_module(lcm) };
	unsigned int held;
	bool found;

	lcm_close(lcm);
	read_wiring(&wiring);
	/* Else a new chip or adapter would have a saved display attached meanwhile. */
	if (wiring.module.properties)
		open_configfs();

	catch_interrupts();
	set_driven(&wiring.module, false);
	for (held = 0; held < wiring.count; held++) {
		wiring.fds[held] = request_line(&wiring.gpios[held]);
		if (wiring.fds[held] < 0)
			break;
	}
	found = held == wiring.count && try_orders(&wiring);
	while (held--)
		close(wiring.fds[held]);
	set_driven(&wiring.module, true);
	return found ? EXIT_SUCCESS : EXIT_FAILURE;
}
