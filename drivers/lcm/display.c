// SPDX-License-Identifier: GPL-2.0-only
/* One display: the screen, the stages behind it, and their lifetime. */

#include <linux/delay.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "display.h"
#include "text/terminal.h"

#define LCM_FLASH_MS		4000
#define LCM_POWER_OFF_US	1000
#define LCM_DIMMABLE_LIGHT	(LCM_CAP_BACKLIGHT | LCM_CAP_DIMMING)
#define LCM_REQUEST_LIGHTS	(LCM_REQUEST_BACKLIGHT | LCM_REQUEST_CONTRAST)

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
	mutex_lock(&display->lock);
	if (!display->gone)
		return 0;
	mutex_unlock(&display->lock);
	return -ENODEV;
}

void lcm_display_unlock(struct lcm_display *display)
{
	mutex_unlock(&display->lock);
}

static int lcm_display_apply_lights(struct lcm_display *display, unsigned int requests)
{
	const struct lcm_screen *screen = &display->screen;
	u8 level = screen->backlight_on || display->flashing ? screen->brightness : 0;
	int backlight = 0, contrast = 0;

	if (requests & (LCM_REQUEST_BACKLIGHT | LCM_REQUEST_FLASH))
		backlight = lcm_lights_set_backlight(&display->lights, level,
						     lcm_screen_color(screen));
	if (requests & LCM_REQUEST_CONTRAST)
		contrast = lcm_lights_set_contrast(&display->lights, screen->contrast);
	if (backlight || contrast)
		dev_err_ratelimited(display->dev.parent, "cannot set the %s: %pe\n",
				    backlight ? "backlight" : "contrast",
				    ERR_PTR(backlight ?: contrast));
	return backlight ?: contrast;
}

/* Submits the screen as it looks now, and sees to it that its next change follows. */
static void lcm_display_present(struct lcm_display *display, enum lcm_motion motion,
				enum lcm_restart restart)
{
	struct lcm_view *view = &display->view;
	u32 now_ms = ktime_to_ms(ktime_get());

	lcm_view_update(view, &display->screen, now_ms, display->awake ? motion : LCM_STILL);
	lcm_render_view(&display->renderer, &display->screen, view);
	lcm_engine_submit(&display->engine, &display->renderer.frame, restart);

	if (delayed_work_pending(&display->view_work)) {
		if (view->wait_ms && now_ms + view->wait_ms == display->view_due_ms)
			return;
		cancel_delayed_work(&display->view_work);
	}
	display->view_due_ms = now_ms + view->wait_ms;
	if (view->wait_ms)
		schedule_delayed_work(&display->view_work, msecs_to_jiffies(view->wait_ms));
}

/* Before the engine stops: what stays on the glass is the screen, with blinking cells lit. */
static void lcm_display_hold_still(struct lcm_display *display)
{
	if (display->view.wait_ms)
		lcm_display_present(display, LCM_STILL, LCM_RESTART_NONE);
}

static void lcm_display_view_work(struct work_struct *work)
{
	struct lcm_display *display = container_of(work, struct lcm_display, view_work.work);

	if (lcm_display_lock(display))
		return;
	if (display->view.wait_ms)
		lcm_display_present(display, LCM_MOVING, LCM_RESTART_NONE);
	lcm_display_unlock(display);
}

int lcm_display_sync(struct lcm_display *display)
{
	int ret = lcm_display_lock(display);

	if (ret)
		return ret;
	if (display->view.lingering)
		lcm_display_present(display, LCM_SETTLED, LCM_RESTART_NONE);
	lcm_display_unlock(display);
	return lcm_engine_sync(&display->engine);
}

int lcm_display_commit(struct lcm_display *display)
{
	unsigned int requests = display->screen.requests;
	enum lcm_restart restart = LCM_RESTART_NONE;

	lockdep_assert_held(&display->lock);
	display->screen.requests = 0;
	if (requests & LCM_REQUEST_REINIT)
		restart = LCM_RESTART_COLD;
	else if (requests & LCM_REQUEST_REFRESH)
		restart = LCM_RESTART_REFRESH;
	if (requests & LCM_REQUEST_FLASH) {
		display->flashing = true;
		cancel_delayed_work(&display->flash_work);
		schedule_delayed_work(&display->flash_work, msecs_to_jiffies(LCM_FLASH_MS));
	}

	lcm_display_present(display, LCM_MOVING, restart);
	return display->awake ? lcm_display_apply_lights(display, requests) : 0;
}

static void lcm_display_end_flash(struct lcm_display *display)
{
	if (!display->flashing)
		return;
	display->flashing = false;
	display->screen.requests |= LCM_REQUEST_BACKLIGHT;
	lcm_display_commit(display);
}

static void lcm_display_flash_work(struct work_struct *work)
{
	struct lcm_display *display = container_of(work, struct lcm_display, flash_work.work);

	if (lcm_display_lock(display))
		return;
	/* Another flash may have begun while this waited for the lock. */
	if (!delayed_work_pending(&display->flash_work))
		lcm_display_end_flash(display);
	lcm_display_unlock(display);
}

static void lcm_display_recovery_work(struct work_struct *work)
{
	struct lcm_display *display = container_of(work, struct lcm_display, recovery_work);
	u32 resets;

	if (lcm_display_lock(display))
		return;
	resets = lcm_engine_status(&display->engine).resets;
	if (display->awake)
		lcm_lights_restore(&display->lights, resets != display->resets_seen);
	display->resets_seen = resets;
	lcm_display_unlock(display);
}

static void lcm_display_print(struct lcm_display *display, const char *message)
{
	struct lcm_terminal terminal = {};

	lcm_terminal_write(&terminal, &display->screen, message, strlen(message));
	lcm_terminal_finish(&terminal, &display->screen);
}

/* Every line is low until the supply is on. */
static int lcm_display_wake(struct lcm_display *display)
{
	int ret = display->vdd ? regulator_enable(display->vdd) : 0;

	if (ret) {
		dev_err(display->dev.parent, "cannot switch vdd-supply on: %pe\n", ERR_PTR(ret));
		lcm_engine_fail(&display->engine);
		return ret;
	}
	display->awake = true;
	display->screen.requests |= LCM_REQUEST_LIGHTS;
	lcm_display_commit(display);
	lcm_engine_start(&display->engine);
	return 0;
}

/* The last write reaches the glass first. A module that keeps its power keeps its picture. */
static void lcm_display_rest(struct lcm_display *display, bool power_off)
{
	if (!display->awake)
		return;
	lcm_display_hold_still(display);
	display->awake = false;
	lcm_engine_stop(&display->engine);
	display->bus->ops->park(display->bus);
	if (!power_off)
		return;
	lcm_lights_off(&display->lights);
	if (display->vdd) {
		regulator_disable(display->vdd);
		/* Any sooner, and the module's own reset may not work. */
		fsleep(LCM_POWER_OFF_US);
	}
}

int lcm_display_suspend(struct lcm_display *display)
{
	mutex_lock(&display->lock);
	lcm_display_rest(display, true);
	mutex_unlock(&display->lock);
	return 0;
}

int lcm_display_resume(struct lcm_display *display)
{
	int ret = 0;

	mutex_lock(&display->lock);
	if (!display->gone && !display->awake)
		ret = lcm_display_wake(display);
	mutex_unlock(&display->lock);
	return ret;
}

static void lcm_display_retire(struct lcm_display *display, const char *message, bool power_off)
{
	mutex_lock(&display->lock);
	if (message) {
		lcm_screen_reset(&display->screen);
		lcm_display_print(display, message);
		lcm_display_commit(display);
	}
	lcm_display_end_flash(display);
	lcm_display_hold_still(display);
	WRITE_ONCE(display->gone, true);
	lcm_engine_retire(&display->engine);
	lcm_display_rest(display, power_off);
	mutex_unlock(&display->lock);

	cancel_delayed_work_sync(&display->flash_work);
	cancel_delayed_work_sync(&display->view_work);
	cancel_work_sync(&display->recovery_work);
	wake_up_all(&display->hangup);
}

/* The supply stays on, so the message shows for as long as the board has power. */
void lcm_display_shutdown(struct lcm_display *display)
{
	lcm_display_retire(display, display->config.shutdown_message, false);
}

static void lcm_display_stop(void *data)
{
	struct lcm_display *display = data;

	lcm_display_retire(display, NULL, display->vdd);
}

int lcm_display_start(struct lcm_display *display)
{
	int ret;

	mutex_lock(&display->lock);
	lcm_screen_set_backlight(&display->screen, lcm_lights_first_brightness(&display->lights));
	if (display->config.boot_message)
		lcm_display_print(display, display->config.boot_message);
	ret = lcm_display_wake(display);
	mutex_unlock(&display->lock);

	return ret ?: devm_add_action_or_reset(display->dev.parent, lcm_display_stop, display);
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

static int lcm_display_make_view(struct lcm_display *display)
{
	unsigned int count = display->config.geometry.rows * display->config.geometry.line_cols;
	u32 *storage = kcalloc(count, LCM_VIEW_CELL_SIZE, GFP_KERNEL);

	if (!storage)
		return -ENOMEM;
	lcm_view_init(&display->view, storage, count);
	return 0;
}

static void lcm_display_free(struct device *dev)
{
	struct lcm_display *display = to_lcm_display(dev);

	mutex_destroy(&display->lock);
	kfree(display->view.cells);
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
	mutex_init(&display->lock);
	init_waitqueue_head(&display->hangup);
	INIT_DELAYED_WORK(&display->flash_work, lcm_display_flash_work);
	INIT_DELAYED_WORK(&display->view_work, lcm_display_view_work);
	INIT_WORK(&display->recovery_work, lcm_display_recovery_work);
	device_initialize(&display->dev);
	display->dev.parent = parent;
	display->dev.release = lcm_display_free;
	display->termios = lcm_first_termios;

	ret = devm_add_action_or_reset(parent, lcm_display_put, &display->dev) ?:
	      lcm_config_read(config, parent, bus_type) ?:
	      lcm_display_make_view(display) ?:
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
	lcm_screen_init(&display->screen, &config->geometry);
	/* The controller has 64 levels. */
	if (config->geometry.own_contrast)
		display->screen.contrast = 4 * lcm_analog(&config->interface,
							  &config->geometry)->contrast;
	lcm_engine_init(&display->engine, parent, display->bus, config, &display->recovery_work);
	return display;
}
