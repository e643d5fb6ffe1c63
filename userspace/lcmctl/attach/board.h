/* SPDX-License-Identifier: GPL-2.0-only */
/* What is known of a Raspberry Pi: its header, and how it is configured. */
#ifndef ATTACH_BOARD_H
#define ATTACH_BOARD_H

#include "lcmctl.h"

#define HEADER_PINS	40
#define HEADER_GPIOS	28
/* That of the header's chip on the first three models. */
#define HEADER_LABEL	"pinctrl-bcm2835"

/* By the device tree's compatible, which starts with "raspberrypi,". */
bool is_raspberry_pi(void);
/* Pins count from 1. These return -1 if there is no such GPIO or pin. */
int gpio_of_header_pin(unsigned int pin);
int header_pin_of_gpio(unsigned int gpio);
/* "3.3 V", "5 V" or "ground"; NULL for any other. */
const char *supply_on_header_pin(unsigned int pin);

/* Whether a GPIO chip with this label has the header's lines. */
bool is_header_chip(const char *label);
/* The label of the chip with this node in the device tree, if it is the header's; or NULL. */
const char *header_chip_of_node(const char *node);

/* @name leads its line in advice, as "--rs " does. @chip is a label. */
struct used_line {
	const char *name, *chip;
	unsigned int line;
};

/*
 * Returns NULL unless some of @lines are inside a Raspberry Pi that is no Compute Module. Then
 * it says which, and on a second line what may have been meant. The caller decides if it is a Pi.
 */
const char *explain_inner_lines(const struct used_line *lines, size_t count);

/* The folder that has config.txt, or NULL. */
const char *boot_folder(void);
/* The file to add a line of config.txt to, or NULL. Debian makes config.txt anew from another. */
const char *boot_config_to_edit(void);
/* Advice for a disabled node of the running tree, on any board. */
const char *how_to_enable(const char *node);

#endif
