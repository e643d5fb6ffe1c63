// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl setup: the order of the conversation. */
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "attach/i2c-buses.h"
#include "attach/options.h"
#include "setup.h"

static const char *bus_option;
static struct trial trial;

static void leave_nothing(void)
{
	drop_display(&trial);
	undo_i2c_switch();
}

static bool wants_another(void)
{
	unsigned int *numbers = NULL;
	int count = lcm_list(&numbers);

	for (int i = 0; i < count; i++)
		printf("There is a display already: /dev/lcm%u.\n", numbers[i]);
	free(numbers);
	if (count <= 0)
		return true;
	puts("To set one up afresh, first run 'sudo lcmctl detach --forget' with its name.");
	return ask_yes("Set up another one?", USUALLY_NO);
}

static void find_wires(int bus)
{
	if (find_on_i2c(&trial, bus))
		return;
	if (!ask_yes("Does your display have four pins, marked GND, VCC, SDA and SCL?", MUST_SAY)) {
		ask_for_pins(&trial);
		return;
	}
	if (is_i2c_off()) {
		if (!ask_yes("Those need I2C. Switch it on?", USUALLY_YES))
			give_up();
		switch_i2c_on();
		if (find_on_i2c(&trial, bus))
			return;
	}
	do {
		explain_i2c_wires();
		if (!ask_yes("Look again?", USUALLY_YES))
			give_up();
	} while (!find_on_i2c(&trial, bus));
}

static int keep_display(void)
{
	bool done;

	stop_if_interrupted();
	putchar('\n');
	save_display(&trial.spec, trial.number);
	lcm_close(trial.lcm);
	trial.lcm = NULL;
	done = apply_extras(&trial);

	fputs("\nThis does the same without questions:\n  sudo ", stdout);
	put_spec_command(&trial.spec, stdout);
	printf(" --save\nNow try:\n  echo Hello | sudo tee /dev/lcm%d\n", trial.number);
	return done ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int run_setup(int count, char **operands)
{
	int bus = bus_option ? (int)parse_number("the bus", bus_option, 0, INT_MAX, 0) : ANY_BUS;

	if (!isatty(STDIN_FILENO)) {
		report_answers(bus);
		puts("Nothing was changed. To go on, run 'sudo lcmctl setup' in a terminal.");
		return EXIT_SUCCESS;
	}
	if (geteuid())
		errx(EXIT_FAILURE, "only root can set a display up: run 'sudo lcmctl setup'");

	catch_interrupts();
	atexit(leave_nothing);
	puts("This finds your display and sets it up. Ctrl-C stops it and undoes everything.");
	if (!wants_another())
		return EXIT_SUCCESS;
	find_wires(bus);
	ask_about_glass(&trial);
	offer_extras();
	return keep_display();
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find a display and set it up, by asking a few questions",
	.details =
		"It looks on the board's own I2C buses, or else shows how to wire the display to\n"
		"GPIO pins. It asks what you see on the glass, saves the display for each boot,\n"
		"and prints the attach command that does the same.\n\n"
		"The chips on backpacks also switch relays, so nothing is sent to an address\n"
		"until you say yes to it. With no terminal, it only reports what answers.",
	.options = {
		{ "i2c", 0, "BUS", &bus_option, "look on this bus alone, even an internal one" },
	},
	.run = run_setup,
};
