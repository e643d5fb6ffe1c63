// SPDX-License-Identifier: GPL-2.0-only
/*
 * Enough of a terminal for programs that ask: a yes from isatty() is what makes
 * stdio write line by line. The settings are kept for reading back, and do nothing.
 */

#include <linux/termios.h>
#include <linux/tty.h>
#include <linux/uaccess.h>

#include "dev.h"

/* Each of the structures that programs pass is the start of this one. */
static_assert(sizeof(struct termios) <= sizeof(struct ktermios));
#ifdef TCGETS2
static_assert(sizeof(struct termios2) <= sizeof(struct ktermios));
#endif

static int lcm_termios_get(struct lcm_display *display, void __user *user, size_t size)
{
	int ret = lcm_display_lock(display);
	struct ktermios termios;

	if (ret)
		return ret;
	termios = display->termios;
	lcm_display_unlock(display);
	return copy_to_user(user, &termios, size) ? -EFAULT : 0;
}

static int lcm_termios_set(struct lcm_display *display, const void __user *user, size_t size)
{
	struct ktermios *kept = &display->termios, termios;
	int ret;

	if (copy_from_user(&termios, user, size))
		return -EFAULT;
	ret = lcm_display_lock(display);
	if (ret)
		return ret;
	memcpy(kept, &termios, size);
	/* The older call gives the speeds only as flags, and the newer one reads them here. */
	if (IS_ENABLED(CONFIG_TTY))
		kept->c_ospeed = tty_termios_baud_rate(kept);
	if (!(kept->c_cflag & CIBAUD))
		kept->c_ispeed = kept->c_ospeed;
	lcm_display_unlock(display);
	return 0;
}

long lcm_termios_ioctl(struct lcm_display *display, struct lcm_screen *screen,
		       unsigned int number, void __user *user)
{
	int present = READ_ONCE(display->gone) ? -ENODEV : 0;

	switch (number) {
	case TCGETS:
		return lcm_termios_get(display, user, sizeof(struct termios));
	case TCSETS:
	case TCSETSW:
	case TCSETSF:
		return lcm_termios_set(display, user, sizeof(struct termios));
#ifdef TCGETS2
	case TCGETS2:
		return lcm_termios_get(display, user, sizeof(struct termios2));
	case TCSETS2:
	case TCSETSW2:
	case TCSETSF2:
		return lcm_termios_set(display, user, sizeof(struct termios2));
#endif
	case TCSBRK:	/* tcdrain() and tcsendbreak() */
	case TCSBRKP:
		return lcm_display_sync(display, screen);
	case TIOCOUTQ:
		return present ?: put_user(0, (int __user *)user);
	case TCFLSH:
	case TCXONC:
	case TIOCSWINSZ:
		return present;
	default:
		return -ENOTTY;
	}
}
