// SPDX-License-Identifier: GPL-2.0-only
/* /dev/lcmN */

#include <linux/compat.h>
#include <linux/module.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../text/terminal.h"
#include "dev.h"

/* A write of up to this much is applied whole. */
#define LCM_ATOMIC_WRITE	4096

/**
 * struct lcm_file - an open file; the display's lock guards all but @display
 * @display: with a reference held
 * @screen: the ordinary one, until the file becomes a window
 * @terminal: what has been parsed of a character or sequence
 * @text_length: bytes in @text; 0 before the first read
 * @text: the screen as it was when reading began, so short reads fit together
 */
struct lcm_file {
	struct lcm_display *display;
	struct lcm_screen *screen;
	struct lcm_terminal terminal;
	size_t text_length;
	char text[LCM_SCREEN_TEXT_SIZE];
};

static struct lcm_display *lcm_file_display(struct file *file)
{
	return ((struct lcm_file *)file->private_data)->display;
}

static int lcm_file_open(struct inode *inode, struct file *file)
{
	struct lcm_file *state = kzalloc(sizeof(*state), GFP_KERNEL_ACCOUNT);

	if (!state)
		return -ENOMEM;
	state->display = lcm_class_get(iminor(inode));
	if (!state->display) {
		kfree(state);
		return -ENODEV;
	}
	state->screen = &state->display->scene.screen;
	state->terminal.may_ask_for_window = true;
	file->private_data = state;
	return 0;
}

static int lcm_file_release(struct inode *inode, struct file *file)
{
	struct lcm_file *state = file->private_data;
	struct lcm_display *display = state->display;
	struct lcm_pane *pane = lcm_scene_pane(&display->scene, state->screen);
	/* Text that ends in a Windows-1252 letter looks like half of a UTF-8 one until now. */
	bool holds_text = lcm_terminal_holds_text(&state->terminal);

	if ((holds_text || pane) && !lcm_display_lock(display)) {
		lcm_terminal_finish(&state->terminal, state->screen);
		if (pane)
			lcm_stack_close(pane);
		lcm_display_commit(display, NULL);
		lcm_display_unlock(display);
	}
	put_device(&display->dev);
	kfree(state);
	return 0;
}

ssize_t lcm_file_write_through(struct kiocb *iocb, struct iov_iter *from,
			       struct lcm_display *display,
			       int (*feed)(struct file *file, const u8 *bytes, size_t length))
{
	size_t size = min_t(size_t, iov_iter_count(from), LCM_ATOMIC_WRITE);
	u8 *bytes = kmalloc(size, GFP_KERNEL);
	ssize_t written = 0;
	int ret;

	if (!bytes)
		return -ENOMEM;
	do {
		size_t length = min(iov_iter_count(from), size);

		/* Outside the lock: a page fault must not hold up other programs. */
		ret = copy_from_iter_full(bytes, length, from) ? 0 : -EFAULT;
		if (!ret)
			ret = lcm_display_lock(display);
		if (ret)
			break;
		ret = feed(iocb->ki_filp, bytes, length);
		lcm_display_unlock(display);
		/* A short count would have the program send the rest to the ordinary screen. */
		if (ret) {
			written = 0;
			break;
		}
		written += length;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));
	kfree(bytes);

	if (!written)
		return ret;
	return (iocb_is_dsync(iocb) ? vfs_fsync(iocb->ki_filp, 0) : 0) ?: written;
}

/* What follows a window that is refused is dropped, as it has nowhere to go. */
static int lcm_file_feed(struct file *file, const u8 *bytes, size_t length)
{
	struct lcm_file *state = file->private_data;
	struct lcm_display *display = state->display;
	struct lcm_screen *written = NULL;
	struct lcm_window place;
	int ret = 0;

	while (length && !ret) {
		size_t taken = lcm_terminal_write(&state->terminal, state->screen, bytes, length);

		written = state->screen;
		bytes += taken;
		length -= taken;
		if (lcm_terminal_take_window(&state->terminal, &place) &&
		    !lcm_scene_pane(&display->scene, state->screen))
			ret = lcm_become_window(display, &state->screen, &place);
	}
	lcm_display_commit(display, written);
	return ret;
}

static ssize_t lcm_file_write(struct kiocb *iocb, struct iov_iter *from)
{
	return lcm_file_write_through(iocb, from, lcm_file_display(iocb->ki_filp), lcm_file_feed);
}

static ssize_t lcm_file_read(struct file *file, char __user *to, size_t count, loff_t *position)
{
	struct lcm_file *state = file->private_data;
	struct lcm_scene *scene = &state->display->scene;
	char text[LCM_SCREEN_TEXT_SIZE];
	size_t length;
	int ret;

	ret = lcm_display_lock(state->display);
	if (ret)
		return ret;
	if (!*position || !state->text_length)
		state->text_length = lcm_screen_to_utf8(lcm_scene_pane(scene, state->screen) ?
							state->screen : scene->glass, state->text);
	length = state->text_length;
	memcpy(text, state->text, length);
	lcm_display_unlock(state->display);

	return simple_read_from_buffer(to, count, position, text, length);
}

static int lcm_file_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct lcm_file *state = file->private_data;

	return lcm_display_sync(state->display, READ_ONCE(state->screen));
}

static __poll_t lcm_file_poll(struct file *file, poll_table *table)
{
	struct lcm_display *display = lcm_file_display(file);

	poll_wait(file, &display->hangup, table);
	return READ_ONCE(display->gone) ? EPOLLHUP | EPOLLERR : DEFAULT_POLLMASK;
}

static long lcm_file_ioctl(struct file *file, unsigned int request, unsigned long argument)
{
	struct lcm_file *state = file->private_data;

	return lcm_ioctl(state->display, &state->screen, file->f_mode & FMODE_WRITE, request,
			 (void __user *)argument);
}

const struct file_operations lcm_file_operations = {
	.owner = THIS_MODULE,
	.open = lcm_file_open,
	.release = lcm_file_release,
	.write_iter = lcm_file_write,
	.read = lcm_file_read,
	.llseek = default_llseek,
	.fsync = lcm_file_fsync,
	.poll = lcm_file_poll,
	.unlocked_ioctl = lcm_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
