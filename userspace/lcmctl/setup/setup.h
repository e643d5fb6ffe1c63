/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of "lcmctl setup". What they change before the last answer is undone at exit. */
#ifndef SETUP_SETUP_H
#define SETUP_SETUP_H

#include "ask.h"
#include "attach/attach.h"

#define ANY_BUS		-1

/**
 * struct trial - the display as far as it is known
 * @settings: its description
 * @layouts: a bit for each layout that its backpack may have; 0 with no backpack
 * @address: its I2C address, or 0
 * @controller: an index into controller_names()
 * @spec: what is attached just now
 * @number: the N of that lcmN
 * @lcm: that display, or NULL
 */
struct trial {
	struct settings settings;
	unsigned int layouts, address, controller;
	struct display_spec spec;
	int number;
	struct lcm *lcm;
};

/* trial.c. Attaches the display as it is now described; if that fails, ends the program. */
void try_display(struct trial *trial);
void drop_display(struct trial *trial);
void show_row(struct trial *trial, unsigned int row, const char *text);
/* Ends the program. */
_Noreturn void give_up(void);

/* on-i2c.c. These take a bus's number, or ANY_BUS. */
void report_answers(int only_bus);
/* Returns false if the user's display is not among those that answer. */
bool find_on_i2c(struct trial *trial, int only_bus);
void explain_i2c_wires(void);

/* on-gpio.c */
void ask_for_pins(struct trial *trial);
void ask_for_second_enable(struct trial *trial);

/* controller.c. Returns false if the user chooses @otherwise, which is offered last. */
bool ask_for_controller(struct trial *trial, const char *otherwise);
void set_controller(struct trial *trial, const char *name);

/* glass.c: leaves the display attached, with a greeting that the user has seen. */
void ask_about_glass(struct trial *trial);

/* machine.c */
/* If that takes a reboot, it says so and ends the program. */
void switch_i2c_on(void);
void undo_i2c_switch(void);
/* Asks what else is wanted; and then does it, which is past undoing. */
void offer_extras(void);
bool apply_extras(const struct trial *trial);

#endif
