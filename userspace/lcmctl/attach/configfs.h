/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's folders in configfs, by the N of lcmN. */
#ifndef ATTACH_CONFIGFS_H
#define ATTACH_CONFIGFS_H

#include <stdbool.h>

#define MAX_DISPLAY	255

/* Loads the driver and mounts configfs if need be, and keeps other lcmctls out. Calls may nest. */
void open_configfs(void);
void close_configfs(void);
bool has_folder(unsigned int number);
bool is_live(unsigned int number);
/* Stops or starts a display, and keeps its folder. A failure ends the program. */
void set_live(unsigned int number, bool live);
/* To free(), or NULL. */
char *read_properties(unsigned int number);
bool has_properties(unsigned int number, const char *properties);
/* Returns false if the name is taken. */
bool make_folder(unsigned int number);
void remove_folder(unsigned int number);
/* Prints what the driver logs about @device. If it fails, it removes the folder. */
bool bring_to_life(unsigned int number, const char *properties, const char *device);

#endif
