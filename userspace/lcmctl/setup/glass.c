// SPDX-License-Identifier: GPL-2.0-only
/* What only the person who looks at the glass can tell. */
#include <stdlib.h>
#include <string.h>

#include "attach/options.h"
#include "bus/layouts.h"
#include "controllers.h"
#include "doctor/patterns.h"
#include "pictures/rom-dots.h"
#include "pictures/snapshot.h"
#include "setup.h"

/* Every module shows some of the two lines of 40, whatever its size. */
#define ALL_OF_RAM	"40x2"
/* Each number ends in its own column, and no width that is sold cuts one in half. */
#define RULER		"...4...8..12..16..20..24.27...32..36..40"
#define LETTERS		"abcdefghijklmnopqrstuvwxyzabcdefghijklmn"
/* Four rows that are wider than this have two controllers. */
#define FOLDED_COLS	20

static void show_ruler(struct trial *trial, const char *size)
{
	trial->settings.values[SET_SIZE] = size;
	try_display(trial);
	show_row(trial, 0, RULER);
	show_row(trial, 1, LETTERS);
}

static void show_ruler_as(struct trial *trial, unsigned int layout)
{
	trial->settings.values[SET_LAYOUT] = lcm_layouts[layout].name;
	show_ruler(trial, ALL_OF_RAM);
}

static bool can_read_ruler(struct trial *trial)
{
	puts("\nThe top row should now start with ...4...8");
	if (lcm_get_info(trial->lcm)->capabilities & LCM_CAP_CONTRAST)
		puts("If it is faint, 'lcmctl contrast' can mend that afterwards.");
	else if (trial->layouts)
		puts("If it is blank or shows blocks, slowly turn the small screw on the back,\n"
		     "which sets the contrast, from one end to the other.");
	else if (!trial->address)
		puts("If it is blank or shows blocks, slowly turn the potentiometer, which sets\n"
		     "the contrast, from one end to the other.");
	return ask_yes("Can you read it?", MUST_SAY);
}

/* Another of @layouts that differs only in the level that lights it, or else @layout. */
static unsigned int twin_of(unsigned int layout, unsigned int layouts)
{
	struct lcm_backpack_pins pins = lcm_layouts[layout].pins;

	pins.lights_active_low = !pins.lights_active_low;
	for (unsigned int i = 0; lcm_layouts[i].name; i++)
		if (layouts >> i & 1 && !memcmp(&pins, &lcm_layouts[i].pins, sizeof(pins)))
			return i;
	return layout;
}

/* The light comes first, since white on blue cannot be read without it. */
static void find_light(struct trial *trial, unsigned int layout, unsigned int twin)
{
	show_ruler_as(trial, layout);
	if (twin == layout || ask_yes("\nIs the display's light on?", MUST_SAY))
		return;
	show_ruler_as(trial, twin);
	if (ask_yes("Is it on now?", MUST_SAY))
		return;
	puts("If it has a light, check the jumper at the end of the backpack.");
	show_ruler_as(trial, layout);
}

/* Glass with three rows needs a drive of its own, and is unreadable as two. */
static bool find_text_without_backpack(struct trial *trial)
{
	unsigned int cols = describe_controller(trial->controller).cols_on_three_rows;

	show_ruler(trial, ALL_OF_RAM);
	if (can_read_ruler(trial))
		return true;
	if (!cols)
		return false;
	puts("Then it may have three rows.");
	show_ruler(trial, format("%ux3", cols));
	return can_read_ruler(trial);
}

static bool find_text(struct trial *trial)
{
	unsigned int left = trial->layouts;

	if (!left)
		return find_text_without_backpack(trial);
	while (left) {
		unsigned int layout = __builtin_ctz(left), twin = twin_of(layout, left);

		find_light(trial, layout, twin);
		if (can_read_ruler(trial))
			return true;
		left &= ~(1U << layout | 1U << twin);
		if (left)
			puts("Then it may be wired in another way.");
	}
	return false;
}

/* A backpack has no pin to spare, so R/W is grounded and its pin serves. */
static bool find_second_enable(struct trial *trial)
{
	const char **values = trial->settings.values;

	if (!trial->address) {
		ask_for_second_enable(trial);
		return true;
	}
	for (const struct lcm_layout *layout = lcm_layouts; trial->layouts && layout->name;
	     layout++) {
		if (strcmp(layout->name, values[SET_LAYOUT]) || layout->pins.rw == LCM_NO_PIN)
			continue;
		if (!ask_yes("Is the backpack's R/W pin wired to its second E?", MUST_SAY))
			break;
		values[SET_ENABLE] = format("%u,%u", layout->pins.enable[0], layout->pins.rw);
		return true;
	}
	puts("A display of that size has two E pins, and both must be wired.");
	return false;
}

static bool find_size(struct trial *trial)
{
	unsigned int most_on_three = describe_controller(trial->controller).cols_on_three_rows;
	const char **values = trial->settings.values;
	unsigned int rows, cols;

	cols = ask_number("What is the last number in the top row? Add 1 for each dot after it.",
			  1, LCM_MAX_COLS);
	rows = ask_number("How many rows has the display, counting any that are empty?",
			  1, LCM_MAX_ROWS);
	if (rows == 3 && cols > most_on_three) {
		puts("This kind of display cannot have three rows of that length.");
		return false;
	}
	if (rows == 1 && 2 * cols <= LCM_MAX_COLS &&
	    ask_yes("Do letters follow the numbers?", MUST_SAY)) {
		values[SET_SPLIT_ROW] = "yes";
		cols *= 2;
	}
	values[SET_SIZE] = format("%ux%u", cols, rows);
	return rows < 4 || cols <= FOLDED_COLS || find_second_enable(trial);
}

/* Where software chooses among several, the default is right. */
static void find_rom(struct trial *trial)
{
	struct controller controller = describe_controller(trial->controller);
	const char *choices[8 * sizeof(controller.roms) + 1] = {};
	unsigned int roms[ARRAY_SIZE(choices)], count = 0, rom;
	uint32_t cells[ARRAY_SIZE(telling_codes)];

	if (controller.wide_roms || !(controller.roms & 1 << LCM_ROM_COMMON))
		return;
	for (rom = 0; rom_names()[rom]; rom++) {
		size_t size;
		FILE *text;

		if (!(controller.roms & 1 << rom) || rom == LCM_ROM_COMMON)
			continue;
		text = open_memstream((char **)&choices[count], &size);
		if (!text)
			errx(EXIT_FAILURE, "out of memory");
		for (size_t i = 0; i < ARRAY_SIZE(telling_codes); i++)
			put_utf8(rom_char(rom, telling_codes[i]) ?: MEDIUM_SHADE, text);
		fclose(text);
		roms[count++] = rom;
	}
	choices[count] = "something else";
	roms[count] = LCM_ROM_COMMON;

	for (size_t i = 0; i < ARRAY_SIZE(telling_codes); i++)
		cells[i] = LCM_RAW_BASE + telling_codes[i];
	check(trial->lcm, lcm_clear(trial->lcm));
	check(trial->lcm, lcm_write_cells(trial->lcm, 0, 0, cells, ARRAY_SIZE(cells)));
	check(trial->lcm, lcm_sync(trial->lcm));
	puts("\nDisplays differ in their special characters. Yours now shows three.");
	rom = roms[ask_choice("Which do you see?", choices)];
	trial->settings.values[SET_ROM] = rom == controller.default_rom ? NULL : rom_name(rom);
}

/* A mark at both ends of every row shows whether the size is right. */
static bool greet(struct trial *trial)
{
	const struct lcm_info *info;
	struct snapshot snapshot;

	try_display(trial);
	info = lcm_get_info(trial->lcm);
	for (unsigned int row = 0; row < info->rows; row++) {
		const char *words[LCM_MAX_ROWS] = {
			"Hello!", format("lcm%d", trial->number),
			trial->settings.values[SET_SIZE], "",
		};
		int room = info->cols > 2 ? info->cols - 2 : 0, length = strlen(words[row]);
		int indent = length < room ? (room - length) / 2 : 0;

		show_row(trial, row, format("<%*s%-*.*s>", indent, "", room - indent, room - indent,
					    words[row]));
	}
	putchar('\n');
	take_snapshot(trial->lcm, &snapshot);
	print_snapshot(&snapshot);
	return ask_yes("Does the display look like that?", USUALLY_YES);
}

static void advise(const struct trial *trial)
{
	if (trial->layouts)
		puts("Most displays need 5 V: on 3.3 V they light up, but show no text.\n"
		     "If there is no light, check the jumper at the end of the backpack.");
	if (trial->address)
		return;
	puts("Check the wires. A row of blocks means that RS, E or a data wire is wrong.");
	if (trial->controller != HD44780)
		return;
	fputs("To find data wires that have changed places, stop here and run:\n  sudo ", stdout);
	put_spec_command(&trial->spec, stdout);
	printf("\n  sudo lcmctl -d %d doctor --find-order\n  sudo lcmctl detach %d\n",
	       trial->number, trial->number);
}

void ask_about_glass(struct trial *trial)
{
	const char **values = trial->settings.values, *enable = values[SET_ENABLE];

	for (;;) {
		if (!find_text(trial)) {
			advise(trial);
		} else if (find_size(trial)) {
			if (!trial->lcm)
				try_display(trial);
			find_rom(trial);
			if (greet(trial))
				return;
		}
		puts("\nYou can try again.");
		if (!ask_for_controller(trial, "stop here"))
			give_up();
		values[SET_ENABLE] = enable;
		values[SET_SPLIT_ROW] = NULL;
		values[SET_ROM] = NULL;
	}
}
