// SPDX-License-Identifier: GPL-2.0-only
/* Which controller a module has. None tells its name, so the user picks the product. */
#include <string.h>

#include "controllers.h"
#include "setup.h"

/* @first and @last are the addresses of its own I2C, if it has any. */
static const struct product {
	const char *controller, *description;
	unsigned int first, last;
} products[] = {
	{ "hd44780", "an ordinary LCD (HD44780 and its copies)", 0, 0 },
	{ "aip31068", "a Grove, DFRobot or Waveshare LCD (AiP31068)", 0x3e, 0x3e },
	{ "st7032", "a small LCD such as the AQM0802 or AQM1602 (ST7032)", 0x3e, 0x3e },
	{ "st7036", "an EA DOG-M, or another LCD with an ST7036", 0x3c, 0x3f },
	{ "rw1063", "a Midas or Raystar LCD (RW1063)", 0x3c, 0x3f },
	{ "us2066", "a slim OLED, such as Newhaven's (US2066, SSD1311)", 0x3c, 0x3d },
	{ "ws0010", "a Winstar or Raystar OLED (WS0010)", 0, 0 },
	{ "ks0073", "an EA DIP204 (KS0073)", 0, 0 },
	{ "cu-u", "a Noritake CU-U vacuum fluorescent display", 0, 0 },
	{ "pt6314", "a Newhaven vacuum fluorescent display (PT6314)", 0, 0 },
};

void set_controller(struct trial *trial, const char *name)
{
	const char **values = trial->settings.values;

	trial->controller = find_name(controller_names(), name);
	values[SET_CONTROLLER] = trial->controller == HD44780 ? NULL : name;
	values[SET_FIVE_VOLTS] = NULL;
	if (!describe_controller(trial->controller).minds_supply)
		return;
	puts("This kind is set up for its supply, and the wrong setting can harm it.");
	if (ask_yes("Is its power pin (VCC or VDD) on 5 V, and not on 3.3 V?", MUST_SAY))
		values[SET_FIVE_VOLTS] = "yes";
}

static bool is_possible(const struct trial *trial, const struct product *product)
{
	if (trial->address && !trial->layouts)
		return trial->address >= product->first && trial->address <= product->last;
	/* These two are sold only with I2C, and are otherwise ordinary. */
	return strcmp(product->controller, "aip31068") && strcmp(product->controller, "rw1063");
}

bool ask_for_controller(struct trial *trial, const char *otherwise)
{
	const char *choices[ARRAY_SIZE(products) + 2] = {}, *names[ARRAY_SIZE(products)];
	unsigned int count = 0, choice;

	puts("These kinds of display are possible:");
	for (size_t i = 0; i < ARRAY_SIZE(products); i++) {
		if (!is_possible(trial, &products[i]))
			continue;
		names[count] = products[i].controller;
		choices[count++] = products[i].description;
	}
	choices[count] = otherwise;
	choice = ask_choice("Which is yours?", choices);
	if (choice < count)
		set_controller(trial, names[choice]);
	return choice < count;
}
