/* SPDX-License-Identifier: GPL-2.0-only */
/* A display on the command line, for attach and overlay alike. */
#ifndef ATTACH_OPTIONS_H
#define ATTACH_OPTIONS_H

#include "display-spec.h"

extern const char *display_options[SETTINGS], *file_option;
/* For --help, and through it the completion: lists from the driver's tables. */
extern struct choices {
	char backpack[64], layout[256], controller[256], rom[256], light_chips[256];
} choices;

#define SETTING_OPTION(name, argument, id, help) \
	{ name, 0, argument, &display_options[id], help }

#define DISPLAY_OPTIONS \
	[0] = { "size", 's', "COLSxROWS", &display_options[SET_SIZE], "such as 16x2 or 2004" }, \
	SETTING_OPTION("data", "PIN,...", SET_DATA, "DB4 to DB7, or DB0 to DB7"), \
	SETTING_OPTION("rs", "PIN", SET_RS, "register select"), \
	SETTING_OPTION("enable", "PIN[,PIN]", SET_ENABLE, "E; two on a 40x4 or 27x4"), \
	SETTING_OPTION("rw", "PIN", SET_RW, "R/W, or none if it is tied to ground"), \
	SETTING_OPTION("backlight", "PIN,...", SET_BACKLIGHT, \
		       "its switch, or red, green and blue, or none"), \
	SETTING_OPTION("chip", "CHIP", SET_CHIP, "the GPIO chip for pins that name none"), \
	SETTING_OPTION("i2c", "[BUS:]ADDRESS", SET_I2C, "on I2C, such as 0x27 or 1:0x27"), \
	SETTING_OPTION("backpack", choices.backpack, SET_BACKPACK, "the backpack's chip"), \
	SETTING_OPTION("layout", choices.layout, SET_LAYOUT, "how the backpack is wired"), \
	SETTING_OPTION("i2c-clock", "HZ", SET_I2C_CLOCK, "if the adapter gives none, or too few"), \
	SETTING_OPTION("backlight-chip", "NAME[:ADDRESS]", SET_LIGHT_CHIP, choices.light_chips), \
	SETTING_OPTION("controller", choices.controller, SET_CONTROLLER, "default: hd44780"), \
	SETTING_OPTION("rom", choices.rom, SET_ROM, "default: the controller's usual one"), \
	SETTING_OPTION("split-row", NULL, SET_SPLIT_ROW, \
		       "one row in two halves, as on most 16x1"), \
	SETTING_OPTION("font-5x10", NULL, SET_TALL_FONT, "the tall font"), \
	SETTING_OPTION("glyph-slots", "N", SET_GLYPH_SLOTS, "if the glass allows fewer than 8"), \
	SETTING_OPTION("five-volts", NULL, SET_FIVE_VOLTS, "an ST7032, ST7036 or US2066 on 5 V"), \
	SETTING_OPTION("sequential-segments", NULL, SET_SEGMENTS, \
		       "for an NHD-0216AW or NHD-0216MW"), \
	SETTING_OPTION("upside-down", NULL, SET_UPSIDE_DOWN, "turn a US2066's picture round"), \
	SETTING_OPTION("read-back", NULL, SET_READ_BACK, \
		       "read the module; 5 V may destroy a 3.3 V pin"), \
	{ "file", 'f', "FILE", &file_option, "start from the settings in a saved file" }

/* These follow a command's own, as --wa has always been short for --waiting. */
#define SLEEP_OPTION \
	SETTING_OPTION("sleep-after", "SECONDS", SET_SLEEP_AFTER, \
		       "go dark after so long with no news")
#define WAKE_OPTION \
	SETTING_OPTION("wake-on", "text|bell", SET_WAKE_ON, "what is news (default: text)")

/* From --file, then the options, then the operands. A mistake ends the program. */
void gather_spec(struct display_spec *spec, struct settings *settings, int count, char **operands);
/* 0, lcm0 or /dev/lcm0; ANY_DISPLAY for NULL. */
unsigned int parse_display(const char *text);
/* "lcmctl attach" and the words that give @spec, quoted for a shell, with no newline. */
void put_spec_command(const struct display_spec *spec, FILE *file);

#endif
