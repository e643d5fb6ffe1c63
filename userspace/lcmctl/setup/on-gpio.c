// SPDX-License-Identifier: GPL-2.0-only
/* A display that is wired to GPIO lines. None is driven until the user has agreed to all. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "attach/board.h"
#include "setup.h"

enum wire { WIRE_RS, WIRE_E, WIRE_D4, WIRES = WIRE_D4 + 4 };
enum numbering { AS_GPIO = 1, AS_HEADER = 2 };

#define SEPARATORS	" \t,;"

/* Those of the overlay. */
static unsigned int lines[WIRES] = { 20, 21, 6, 13, 19, 26 };

static const char *end_of(enum wire wire)
{
	if (!is_raspberry_pi())
		return format("line %u", lines[wire]);
	return format("pin %d, GPIO %u", header_pin_of_gpio(lines[wire]), lines[wire]);
}

static void draw_wires(void)
{
	bool pi = is_raspberry_pi();

	printf("\n  display       %s\n", pi ? "Raspberry Pi's header" : "your board");
	printf("   1 VSS ------ %sground\n", pi ? "pin 6, " : "");
	printf("   2 VDD ------ %s5 V\n", pi ? "pin 2, " : "");
	printf("   3 V0  ------ the middle leg of a 10k potentiometer between 5 V and ground\n");
	printf("   4 RS  ------ %s\n", end_of(WIRE_RS));
	printf("   5 R/W ------ %sground\n", pi ? "pin 39, " : "");
	printf("   6 E   ------ %s\n", end_of(WIRE_E));
	for (int i = 0; i < 4; i++)
		printf("  %u D%u  ------ %s\n", 11 + i, 4 + i, end_of(WIRE_D4 + i));
	puts("  15 A   ------ 5 V, through 220 ohms\n"
	     "  16 K   ------ ground\n\n"
	     "R/W must go to ground, or the display can put 5 V on the board and destroy it.");
}

/* "38", "pin 38", "GPIO20" or "BCM 20". A word narrows *@numbering for all of them. */
static bool parse_pins(const char *text, unsigned int *pins, size_t count,
		       enum numbering *numbering)
{
	for (size_t i = 0; i < count; i++) {
		char *end;

		text += strspn(text, SEPARATORS);
		if (!strncasecmp(text, "gpio", 4) || !strncasecmp(text, "bcm", 3)) {
			*numbering &= AS_GPIO;
			text += tolower((unsigned char)*text) == 'g' ? 4 : 3;
		} else if (!strncasecmp(text, "pin", 3)) {
			*numbering &= AS_HEADER;
			text += 3;
		}
		text += strspn(text, " ");
		if (strspn(text, "0123456789") - 1 >= 5)
			return false;
		pins[i] = strtoul(text, &end, 10);
		text = end;
	}
	return !text[strspn(text, SEPARATORS)];
}

/* Turns a Raspberry Pi's @pins into GPIO numbers, and asks which they are if both make sense. */
static bool to_gpios(unsigned int *pins, size_t count, enum numbering numbering)
{
	static const char *const meanings[] = {
		"GPIO numbers, also called BCM", "places on the header, counted from 1 to 40", NULL,
	};

	for (size_t i = 0; i < count; i++) {
		if (header_pin_of_gpio(pins[i]) < 0)
			numbering &= ~AS_GPIO;
		if (gpio_of_header_pin(pins[i]) < 0)
			numbering &= ~AS_HEADER;
	}
	if (!numbering) {
		puts("Those must be all GPIO numbers, or all header pins that have a GPIO.");
		return false;
	}
	if (numbering == (AS_GPIO | AS_HEADER))
		numbering = ask_choice("Which are those?", meanings) ? AS_HEADER : AS_GPIO;
	for (size_t i = 0; i < count && numbering == AS_HEADER; i++)
		pins[i] = gpio_of_header_pin(pins[i]);
	return true;
}

static void ask_pins(const char *question, unsigned int *pins, size_t count)
{
	for (;;) {
		enum numbering numbering = AS_GPIO | AS_HEADER;

		if (!parse_pins(ask_text(question), pins, count, &numbering))
			printf("Please type %zu %s.\n", count,
			       count > 1 ? "numbers, with spaces between them" : "number");
		else if (!is_raspberry_pi() || to_gpios(pins, count, numbering))
			return;
	}
}

/* Says why not. */
static bool can_have_lines(const struct settings *settings)
{
	static struct display_spec spec;
	struct settings copy = *settings;
	const char *obstacle = make_spec(&spec, &copy) ? find_obstacle(&spec) : copy.error;

	if (obstacle)
		printf("That will not work: %s\n", obstacle);
	return !obstacle;
}

void ask_for_pins(struct trial *trial)
{
	const char **values = trial->settings.values;

	values[SET_SIZE] = "16x2";
	for (bool usual = is_raspberry_pi();; usual = false) {
		if (!is_raspberry_pi())
			values[SET_CHIP] =
				format("%s", ask_text("\nWhich GPIO chip, such as gpiochip0?"));
		if (!usual)
			ask_pins("Which pins do RS, E, D4, D5, D6 and D7 go to, in that order?",
				 lines, WIRES);
		values[SET_RS] = format("%u", lines[WIRE_RS]);
		values[SET_ENABLE] = format("%u", lines[WIRE_E]);
		values[SET_DATA] = format("%u,%u,%u,%u", lines[WIRE_D4], lines[WIRE_D4 + 1],
					  lines[WIRE_D4 + 2], lines[WIRE_D4 + 3]);
		if (!usual && !can_have_lines(&trial->settings))
			continue;
		draw_wires();
		if (ask_yes("Is it wired like that?", MUST_SAY) && can_have_lines(&trial->settings))
			return;
	}
}

void ask_for_second_enable(struct trial *trial)
{
	unsigned int line;

	/* Its lines must be free to be judged. */
	drop_display(trial);
	do {
		ask_pins("Which pin does its second E, or E2, go to?", &line, 1);
		trial->settings.values[SET_ENABLE] = format("%u,%u", lines[WIRE_E], line);
	} while (!can_have_lines(&trial->settings));
}
