/* SPDX-License-Identifier: GPL-2.0-only */
/* One display: the screen, the stages behind it, and their lifetime. Every call may sleep. */
#ifndef LCM_DISPLAY_H
#define LCM_DISPLAY_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/termios.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "bus/bus.h"
#include "config.h"
#include "engine.h"
#include "lights.h"
#include "plan/render.h"
#include "text/scene.h"
#include "windows.h"

struct regulator;

/**
 * struct lcm_display - one display
 * @dev: /sys/class/lcm/lcmN. Its reference count keeps this structure: the
 *	bound device holds one, and so does each open file.
 * @config: its properties
 * @capabilities: LCM_CAP_*
 * @hangup: woken when it is removed
 * @timer: queues @timer_work when the picture or the lights are next to change by themselves
 * @timer_work: makes that change
 * @lights: backlight and contrast, with locks of their own inside @lock
 * @engine: has a lock of its own, which nests inside @lock
 * @bus: the engine's while that runs; valid while the device is bound
 * @power_lock: held to start or stop @engine, and so to change @gone or @powered;
 *	taken before @lock
 * @lock: guards the fields below, and the state of every file open on the display
 * @gone: it has been removed or shut down; the hardware may not be touched
 * @powered: it has power and the engine runs
 * @lent: the holder of @power_lock has the bus, and the engine gets no frames
 * @lights_asked: the holder of @lock has asked for a change of the lights
 * @lcd_is_open: a program holds /dev/lcd, which takes one at a time
 * @due_ms: what @timer was last set to, or LCM_NEVER
 * @termios: what programs have set, for them to read back
 * @scene: what programs have written, and how it looks just now
 * @renderer: that, in the controllers' terms
 * @vdd: the module's supply, or NULL
 */
struct lcm_display {
	struct device dev;
	struct lcm_config config;
	u32 capabilities;
	wait_queue_head_t hangup;
	struct hrtimer timer;
	struct work_struct timer_work;
	struct lcm_lights lights;
	struct lcm_engine engine;
	struct lcm_bus *bus;

	struct mutex power_lock;	/* guards starting and stopping */
	struct mutex lock;	/* guards the rest, and each open file's state */
	bool gone;
	bool powered;
	bool lent;
	bool lights_asked;
	bool lcd_is_open;
	u64 due_ms;
	struct ktermios termios;
	struct lcm_scene scene;
	struct lcm_renderer renderer;
	struct regulator *vdd;
};

static inline struct lcm_display *to_lcm_display(struct device *dev)
{
	return container_of(dev, struct lcm_display, dev);
}

/* Reads the properties and claims the hardware, for as long as @parent is bound. */
struct lcm_display *lcm_display_create(struct device *parent, const struct lcm_bus_type *bus_type);

/* Takes the lock, or fails with -ENODEV if the display is gone. */
int __must_check lcm_display_lock(struct lcm_display *display);
/* Both then see to the lights that the caller asked for. Only the second waits for a bus. */
void lcm_display_unlock(struct lcm_display *display);
int lcm_display_unlock_and_wait(struct lcm_display *display);
/* With the lock held: sends every change on its way. @written is a screen written to, or NULL. */
void lcm_display_commit(struct lcm_display *display, struct lcm_screen *written);
/* The same, with nothing left to linger or blink. */
void lcm_display_commit_still(struct lcm_display *display);
/*
 * Without it: hurries any lingering erasure, and sleeps until the glass shows every change.
 * If @screen is a window's, the erasures of others take their time.
 */
int lcm_display_sync(struct lcm_display *display, struct lcm_screen *screen);

/* power.c. The first powers it up and shows the boot message, without waiting, until unbinding. */
int lcm_display_start(struct lcm_display *display);
void lcm_display_shutdown(struct lcm_display *display);
int lcm_display_suspend(struct lcm_display *display);
int lcm_display_resume(struct lcm_display *display);

#endif
