// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcd, for programs written for the kernel's own hd44780 driver. */

#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "../text/lcd-dialect.h"
#include "dev.h"

/**
 * struct lcm_dev_lcd - /dev/lcd, which one display at most can be
 * @misc: the node. Once it is deregistered, no open is under way.
 * @display: the display, while @misc is registered
 * @opened: a program has opened it before
 */
struct lcm_dev_lcd {
	struct miscdevice misc;
	struct lcm_display *display;
	bool opened;
};

/* The display's lock guards the parser. */
struct lcm_lcd_file {
	struct lcm_display *display;
	struct lcm_charlcd parser;
};

static int lcm_lcd_claim(struct lcm_dev_lcd *node)
{
	struct lcm_display *display = node->display;
	int ret = lcm_display_lock(display);

	if (ret)
		return ret;
	if (display->lcd_is_open) {
		ret = -EBUSY;
	} else {
		display->lcd_is_open = true;
		/* The first program finds the boot message cleared away. */
		if (!node->opened) {
			lcm_screen_clear(&display->scene.screen);
			lcm_display_commit(display, NULL);
		}
		node->opened = true;
	}
	lcm_display_unlock(display);
	return ret;
}

static int lcm_lcd_open(struct inode *inode, struct file *file)
{
	struct lcm_dev_lcd *node = container_of(file->private_data, struct lcm_dev_lcd, misc);
	struct lcm_lcd_file *state;
	int ret;

	if (file->f_mode & FMODE_READ)
		return -EPERM;
	state = kzalloc(sizeof(*state), GFP_KERNEL);
	ret = state ? lcm_lcd_claim(node) : -ENOMEM;
	if (ret) {
		kfree(state);
		return ret;
	}
	state->display = to_lcm_display(get_device(&node->display->dev));
	file->private_data = state;
	return nonseekable_open(inode, file);
}

static int lcm_lcd_release(struct inode *inode, struct file *file)
{
	struct lcm_lcd_file *state = file->private_data;

	if (!lcm_display_lock(state->display)) {
		state->display->lcd_is_open = false;
		lcm_display_unlock(state->display);
	}
	put_device(&state->display->dev);
	kfree(state);
	return 0;
}

static int lcm_lcd_feed(struct file *file, const u8 *bytes, size_t length)
{
	struct lcm_lcd_file *state = file->private_data;

	lcm_charlcd_write(&state->parser, &state->display->scene.screen, bytes, length);
	lcm_display_commit(state->display, NULL);
	return 0;
}

static ssize_t lcm_lcd_write(struct kiocb *iocb, struct iov_iter *from)
{
	struct lcm_lcd_file *state = iocb->ki_filp->private_data;

	return lcm_file_write_through(iocb, from, state->display, lcm_lcd_feed);
}

static int lcm_lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct lcm_lcd_file *state = file->private_data;

	return lcm_display_sync(state->display, NULL);
}

static const struct file_operations lcm_lcd_operations = {
	.owner = THIS_MODULE,
	.open = lcm_lcd_open,
	.release = lcm_lcd_release,
	.write_iter = lcm_lcd_write,
	.fsync = lcm_lcd_fsync,
};

static void lcm_dev_lcd_remove(void *misc)
{
	misc_deregister(misc);
}

int lcm_dev_lcd_add(struct lcm_display *display)
{
	struct device *parent = display->dev.parent;
	struct lcm_dev_lcd *node;
	int ret;

	if (!display->config.charlcd)
		return 0;
	node = devm_kzalloc(parent, sizeof(*node), GFP_KERNEL);
	if (!node)
		return -ENOMEM;
	node->display = display;
	node->misc.minor = LCD_MINOR;
	node->misc.name = "lcd";
	node->misc.fops = &lcm_lcd_operations;
	node->misc.parent = parent;
	ret = misc_register(&node->misc);
	if (ret)
		return dev_err_probe(parent, ret, "cannot provide /dev/lcd%s\n",
				     ret == -EBUSY ? ": another display has it" : "");
	return devm_add_action_or_reset(parent, lcm_dev_lcd_remove, &node->misc);
}
