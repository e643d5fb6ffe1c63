/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways in from userspace. What is added for a display goes when it is unbound. */
#ifndef LCM_DEV_H
#define LCM_DEV_H

#include <linux/fs.h>

#include "../display.h"

/* class.c: device numbers and the class */
int lcm_class_module_init(void);
void lcm_class_module_exit(void);
/* Picks the N of lcmN. */
int lcm_class_reserve(struct lcm_display *display);
int lcm_class_add(struct lcm_display *display);
/* Returns the display with a reference held, or NULL. */
struct lcm_display *lcm_class_get(unsigned int number);
/* Keeps a number for the display whose software node gives it as LCM_HELD_NUMBER. */
int lcm_class_hold(unsigned int number);
void lcm_class_let_go(unsigned int number);
#define LCM_HELD_NUMBER	"lcm,held-number"

/* dev-lcm.c: /dev/lcmN */
extern const struct file_operations lcm_file_operations;
/*
 * Passes a write to @feed in pieces that are each applied whole, with the lock held.
 * @feed commits what it has written, and an error from it ends the write.
 */
ssize_t lcm_file_write_through(struct kiocb *iocb, struct iov_iter *from,
			       struct lcm_display *display,
			       int (*feed)(struct file *file, const u8 *bytes, size_t length));

/* ioctl.c: *@screen is the file's, which the display's lock guards */
long lcm_ioctl(struct lcm_display *display, struct lcm_screen **screen, bool writable,
	       unsigned int number, void __user *user);
/* With the lock held: makes *@screen that of a new window. */
int lcm_become_window(struct lcm_display *display, struct lcm_screen **screen,
		      struct lcm_window *place);

/* termios.c: gives -ENOTTY for any other request */
long lcm_termios_ioctl(struct lcm_display *display, struct lcm_screen *screen,
		       unsigned int number, void __user *user);

/* sysfs.c */
extern const struct attribute_group *lcm_sysfs_groups[];

/* led.c: a switched backlight in the LED class */
int lcm_led_add(struct lcm_display *display);

/* dev-lcd.c: /dev/lcd */
int lcm_dev_lcd_add(struct lcm_display *display);

#endif
