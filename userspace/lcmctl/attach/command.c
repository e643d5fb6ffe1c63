// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl attach and detach. */
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "attach.h"
#include "controllers.h"
#include "options.h"
#include "saved.h"

static const char *number_option, *save_option, *saved_option, *dry_run_option;
static const char *waiting_option, *forget_option, *force_option;

/* Each in a process of its own, so that a mistake in one file costs no other display. */
static int attach_saved(void)
{
	int result = EXIT_SUCCESS, status;
	bool opened = false;

	for (unsigned int number = 0; number <= MAX_DISPLAY; number++) {
		pid_t child;

		if (!is_saved(number))
			continue;
		if (!opened)
			open_configfs();
		opened = true;
		/* Only now, under the lock, is no detach under way. */
		if (saved_option)
			set_held_back(number, false);
		if (is_held_back(number) || is_live(number))
			continue;
		child = fork();
		if (!child)
			exit(attach_saved_display(number) ? EXIT_SUCCESS : EXIT_FAILURE);
		if (child < 0 || waitpid(child, &status, 0) < 0 || status) {
			warnx("%s is not attached", saved_path(number));
			result = EXIT_FAILURE;
		}
	}
	return result;
}

static void tell_of_booster(const struct display_spec *spec)
{
	int kind = controller_of_spec(spec);

	if (kind >= 0 && describe_controller(kind).has_booster && !spec->given[SET_FIVE_VOLTS])
		warnx("the %s's booster is now on, for 3.3 V. On 5 V it overdrives the glass:\n"
		      "if that is the supply, detach the display now and add --five-volts.",
		      describe_controller(kind).name);
}

/* What a file says has worked before, or was insisted on: it means what it does at boot. */
static void attach_as_asked(struct display_spec *spec, const struct settings *settings,
			    unsigned int number)
{
	const char *problem = save_option ? find_saved_rival(spec, number) : NULL;
	bool pins_from_file = settings->path;
	int attached;

	if (problem)
		errx(EXIT_FAILURE, "%s", problem);
	for (int id = 0; id < SETTINGS; id++)
		if ((id < SIGNALS || id == SET_CHIP) && settings->values[id] &&
		    !settings->lines[id])
			pins_from_file = false;
	spec->insist = force_option || pins_from_file;
	if (!settings->lines[SET_I2C])
		identify_backpack(spec);

	attached = attach_display(spec, number);
	if (attached < 0)
		exit(EXIT_FAILURE);
	set_held_back(attached, false);
	tell_of_booster(spec);
	printf("Attached /dev/lcm%d.\n", attached);
	if (save_option)
		save_display(spec, attached);
}

static int run_attach(int count, char **operands)
{
	unsigned int number = parse_display(number_option ?: device_option);
	static struct display_spec spec;
	struct settings settings;
	const char *problem;

	if (saved_option || waiting_option) {
		for (int id = 0; id < SETTINGS; id++)
			count += !!display_options[id];
		if (count || number != ANY_DISPLAY || file_option || save_option ||
		    dry_run_option || force_option)
			errx(EXIT_USAGE, "%s", waiting_option ? "--waiting takes nothing else" :
			     "--saved takes nothing else: did you mean --save?");
		return attach_saved();
	}

	gather_spec(&spec, &settings, count, operands);
	if (!dry_run_option)
		open_configfs();
	problem = name_hardware(&spec);
	if (problem)
		errx(EXIT_FAILURE, "%s", problem);
	if (dry_run_option)
		put_spec_file(&spec, stdout);
	else
		attach_as_asked(&spec, &settings, number);
	return EXIT_SUCCESS;
}

static unsigned int the_only_display(void)
{
	unsigned int only = ANY_DISPLAY;

	for (unsigned int number = 0; number <= MAX_DISPLAY; number++) {
		if (!has_folder(number) && !(forget_option && is_saved(number)))
			continue;
		if (only != ANY_DISPLAY)
			errx(EXIT_USAGE, "say which display to detach, such as lcm%u or lcm%u",
			     only, number);
		only = number;
	}
	if (only == ANY_DISPLAY)
		errx(EXIT_FAILURE, "no display is attached");
	return only;
}

static int run_detach(int count, char **operands)
{
	unsigned int number = parse_display(count ? operands[0] : device_option);
	bool saved;

	/* With no driver nothing is attached, and a file can still be forgotten. */
	if (geteuid() || !access("/sys/class/lcm", F_OK))
		open_configfs();
	if (number == ANY_DISPLAY)
		number = the_only_display();

	saved = is_saved(number);
	set_held_back(number, saved && !forget_option);
	if (has_folder(number))
		remove_folder(number);
	else if (!saved)
		errx(EXIT_FAILURE, "lcm%u %s", number,
		     access(format("/sys/class/lcm/lcm%u", number), F_OK) ? "is not attached" :
		     "was not made by 'lcmctl attach': remove its overlay instead");

	if (saved && !forget_option)
		printf("lcm%u is saved, so it will come back at boot; --forget prevents that.\n",
		       number);
	else if (saved && unlink(saved_path(number)))
		err(EXIT_FAILURE, "%s", saved_path(number));
	return EXIT_SUCCESS;
}

const struct command attach_command = {
	.name = "attach",
	.operands = "[SETTING=VALUE...]",
	.summary = "make a display now, with no overlay or reboot",
	.details =
		"This needs root. Give the size, and then either --i2c or the pins --data, --rs\n"
		"and --enable. If you do not know them, 'lcmctl setup' finds them.\n\n"
		"  sudo lcmctl attach --size 16x2 --i2c 0x27 --save\n"
		"  sudo lcmctl attach --size 20x4 --data 6,13,19,26 --rs 20 --enable 21\n\n"
		"A PIN is [CHIP:][BANK.]LINE[:low], such as 17, GPIO17, gpiochip1:12, or 18:low\n"
		"if it is active low. CHIP is gpiochipN, the chip's label, or its label in the\n"
		"device tree; on a Raspberry Pi it is the header's by default. BANK is for chips\n"
		"that have banks: pio:2.7 is Allwinner's PC7. With a backpack, a PIN with no CHIP\n"
		"is one of the backpack's own, in place of the layout's.\n\n"
		"BUS is a number, /dev/i2c-N, the adapter's name, or its label or path in the\n"
		"device tree. It can be left out for a Raspberry Pi's pins 3 and 5, or where the\n"
		"machine has one bus that is not internal. With neither --backpack nor --layout,\n"
		"a controller that has its own I2C uses that; otherwise the backpack's chip is\n"
		"identified, and has its first layout. With any PIN it is taken for a pcf8574.\n\n"
		"A SETTING is the name of one of these options, or any other device-tree\n"
		"property, such as boot-message=Hello.\n\n"
		"Without --force, a line is refused if a Raspberry Pi does not bring it out, or if\n"
		"the pin controller has given it to another function. A saved display only gets\n"
		"a warning. udev runs --waiting whenever a GPIO chip or an I2C adapter appears.",
	.max_operands = ANY_NUMBER,
	.options = {
		DISPLAY_OPTIONS,
		{ "number", 0, "N", &number_option, "be /dev/lcmN (default: the first free)" },
		{ "save", 0, NULL, &save_option, "bring it back at each boot" },
		{ "saved", 0, NULL, &saved_option, "attach what is saved, as a boot does" },
		{ "waiting", 0, NULL, &waiting_option, "the same, less any that was detached" },
		{ "force", 0, NULL, &force_option, "use lines that are meant for something else" },
		{ "dry-run", 'n', NULL, &dry_run_option, "only print what --save would write" },
		SLEEP_OPTION,
		WAKE_OPTION,
	},
	.run = run_attach,
};

const struct command detach_command = {
	.name = "detach",
	.operands = "[DISPLAY]",
	.summary = "remove a display that attach made",
	.details = "This needs root. A saved display comes back at the next boot, unless you give\n"
		   "--forget. DISPLAY can be left out if only one is attached.",
	.max_operands = 1,
	.options = {
		{ "forget", 0, NULL, &forget_option, "also delete its saved file" },
	},
	.run = run_detach,
};
