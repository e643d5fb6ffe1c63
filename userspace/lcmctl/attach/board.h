/* SPDX-License-Identifier: GPL-2.0-only */
/* What is known of a Raspberry Pi: its header, and how it is configured. */
#ifndef ATTACH_BOARD_H
#define ATTACH_BOARD_H

#include "lcmctl.h"

#define HEADER_PINS	40
#define HEADER_GPIOS	28

/* By the device tree's compatible, which starts with "raspberrypi,". */
bool is_raspberry_pi(void);
/* Pins count from 1. These return -1 if there is no such GPIO or pin. */
int gpio_of_header_pin(unsigned int pin);
int header_pin_of_gpio(unsigned int gpio);
/* "3.3 V", "5 V" or "ground"; NULL for any other. */
const char *supply_on_header_pin(unsigned int pin);

/* The folder that has config.txt, or NULL. */
const char *boot_folder(void);
/* The file to add a line of config.txt to, or NULL. Debian makes config.txt anew from another. */
const char *boot_config_to_edit(void);

#endif
