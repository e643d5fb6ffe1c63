// SPDX-License-Identifier: GPL-2.0-only
/* Makes a display, and sends what programs write to it on its way. */

#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "compat.h"
#include "display.h"

#define LCM_DIMMABLE_LIGHT	(LCM_CAP_BACKLIGHT | LCM_CAP_DIMMING)

/* They describe what write() does: LF returns the carriage, and text is UTF-8. */
static const struct ktermios lcm_first_termios = {
	.c_iflag = IUTF8,
	.c_oflag = OPOST | ONLCR,
	.c_cflag = B38400 | CS8 | CLOCAL,
	.c_ispeed = 38400,
	.c_ospeed = 38400,
};

int lcm_display_lock(struct lcm_display *display)
{
	/* Whoever retires it holds the lock while the bus drains. */
	if (READ_ONCE(display->gone))
		return -ENODEV;
	mutex_lock(&display->lock);
	if (!display->gone)
		return 0;
	mutex_unlock(&display->lock);
	return -ENODEV;
}

static int lcm_display_leave(struct lcm_display *display, bool may_wait)
{
	bool asked = display->lights_asked;

	display->lights_asked = false;
	mutex_unlock(&display->lock);
	return asked ? lcm_lights_apply(&display->lights, may_wait) : 0;
}

void lcm_display_unlock(struct lcm_display *display)
{
	lcm_display_leave(display, false);
}

int lcm_display_unlock_and_wait(struct lcm_display *display)
{
	return lcm_display_leave(display, true);
}

/* A timer of the wheel would be up to an eighth late, which a notice or a page shows. */
static void lcm_display_set_timer(struct lcm_display *display, u64 due_ms)
{
	if (due_ms == display->due_ms)
		return;
	display->due_ms = due_ms;
	if (due_ms == LCM_NEVER)
		hrtimer_try_to_cancel(&display->timer);
	else
		hrtimer_start(&display->timer, ms_to_ktime(due_ms), HRTIMER_MODE_ABS);
}

static void lcm_display_submit(struct lcm_display *display)
{
	unsigned int requests = display->scene.panel.requests;

	lcm_render_view(&display->renderer, display->scene.glass, &display->scene.view);
	if (!display->lent)
		lcm_engine_submit(&display->engine, &display->renderer.frame,
				  requests & LCM_REQUEST_REINIT ? LCM_RESTART_COLD :
				  requests & LCM_REQUEST_REFRESH ? LCM_RESTART_REFRESH :
								   LCM_RESTART_NONE);
	if (requests & LCM_REQUEST_LIGHTS) {
		lcm_lights_ask(&display->lights, &display->scene.panel);
		display->lights_asked = true;
	}
	display->scene.panel.requests = 0;
}

/* Submits the glass as it looks now, and sees to it that its next change follows. */
static void lcm_display_present(struct lcm_display *display, enum lcm_motion motion,
				struct lcm_screen *written)
{
	u64 due_ms;

	lockdep_assert_held(&display->lock);
	due_ms = lcm_scene_update(&display->scene, written, ktime_to_ms(ktime_get()),
				  display->powered ? motion : LCM_STILL);
	lcm_display_submit(display);
	lcm_windows_reap(display->scene.stack);
	lcm_display_set_timer(display, due_ms);
}

void lcm_display_commit(struct lcm_display *display, struct lcm_screen *written)
{
	lcm_display_present(display, LCM_MOVING, written);
}

void lcm_display_commit_still(struct lcm_display *display)
{
	lcm_display_present(display, LCM_STILL, NULL);
}

static enum hrtimer_restart lcm_display_timer(struct hrtimer *timer)
{
	schedule_work(&container_of(timer, struct lcm_display, timer)->timer_work);
	return HRTIMER_NORESTART;
}

static void lcm_display_timer_work(struct work_struct *work)
{
	struct lcm_display *display = container_of(work, struct lcm_display, timer_work);

	if (lcm_display_lock(display))
		return;
	lcm_display_commit(display, NULL);
	lcm_display_unlock(display);
}

int lcm_display_sync(struct lcm_display *display, struct lcm_screen *screen)
{
	struct lcm_scene *scene = &display->scene;
	int ret = lcm_display_lock(display);
	bool lent;

	if (ret)
		return ret;
	if (scene->view.lingering)
		lcm_display_present(display, lcm_scene_settle(scene, screen), NULL);
	lent = display->lent;
	lcm_display_unlock(display);
	if (lent) {
		if (mutex_lock_killable(&display->power_lock))
			return -EINTR;
		mutex_unlock(&display->power_lock);
	}
	ret = lcm_engine_sync(&display->engine);
	if (ret != -EINTR)
		lcm_lights_sync(&display->lights);
	return ret;
}

static int lcm_display_claim_supply(struct lcm_display *display, struct device *parent)
{
	if (!device_property_present(parent, "vdd-supply"))
		return 0;
	display->vdd = devm_regulator_get(parent, "vdd");
	if (IS_ERR(display->vdd))
		return dev_err_probe(parent, PTR_ERR(display->vdd), "cannot claim vdd-supply\n");
	return 0;
}

static int lcm_display_claim_bus(struct lcm_display *display, struct device *parent)
{
	const struct lcm_config *config = &display->config;

	display->bus = config->bus_type->claim(parent, &config->interface,
					       config->geometry.controllers);
	return PTR_ERR_OR_ZERO(display->bus);
}

static int lcm_display_make_scene(struct lcm_display *display)
{
	unsigned int count = display->config.geometry.rows * display->config.geometry.line_cols;
	u32 *storage = kcalloc(count, LCM_VIEW_CELL_SIZE, GFP_KERNEL);

	if (!storage)
		return -ENOMEM;
	lcm_scene_init(&display->scene, &display->config.geometry, storage);
	display->scene.panel.sleep_after_ms = display->config.sleep_after_ms;
	display->scene.panel.wake_on = display->config.wake_on;
	return 0;
}

static void lcm_display_free(struct device *dev)
{
	struct lcm_display *display = to_lcm_display(dev);

	mutex_destroy(&display->power_lock);
	mutex_destroy(&display->lock);
	lcm_windows_free(display->scene.stack);
	kfree(display->scene.view.cells);
	kfree(display);
}

static void lcm_display_put(void *dev)
{
	put_device(dev);
}

struct lcm_display *lcm_display_create(struct device *parent, const struct lcm_bus_type *bus_type)
{
	struct lcm_display *display = kzalloc(sizeof(*display), GFP_KERNEL);
	struct lcm_config *config;
	int ret;

	if (!display)
		return ERR_PTR(-ENOMEM);
	config = &display->config;
	mutex_init(&display->power_lock);
	mutex_init(&display->lock);
	init_waitqueue_head(&display->hangup);
	hrtimer_setup(&display->timer, lcm_display_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	INIT_WORK(&display->timer_work, lcm_display_timer_work);
	display->due_ms = LCM_NEVER;
	device_initialize(&display->dev);
	display->dev.parent = parent;
	display->dev.release = lcm_display_free;
	display->termios = lcm_first_termios;

	ret = devm_add_action_or_reset(parent, lcm_display_put, &display->dev) ?:
	      lcm_config_read(config, parent, bus_type) ?:
	      lcm_display_make_scene(display) ?:
	      lcm_display_claim_supply(display, parent) ?:
	      lcm_display_claim_bus(display, parent) ?:
	      lcm_lights_claim(&display->lights, parent, display->bus);
	if (ret)
		return ERR_PTR(ret);

	display->capabilities = lcm_lights_capabilities(&display->lights) |
				(config->geometry.own_brightness ? LCM_DIMMABLE_LIGHT : 0) |
				(config->geometry.own_contrast ? LCM_CAP_CONTRAST : 0) |
				(config->interface.read_back ? LCM_CAP_READ_BACK : 0) |
				(config->charlcd ? LCM_CAP_CHARLCD : 0);
	/* Where there is no light to switch, the dots are all that can sleep. */
	display->scene.panel.dots_sleep = config->interface.controller->lights_itself ||
				    !(display->capabilities & LCM_CAP_BACKLIGHT);
	/* The controller has 64 levels. */
	if (config->geometry.own_contrast)
		display->scene.panel.contrast =
			4 * lcm_analog(&config->interface, &config->geometry)->contrast;
	ret = lcm_engine_init(&display->engine, parent, display->bus, config,
			      &display->lights.recovery_work);
	return ret ? ERR_PTR(ret) : display;
}
