// SPDX-License-Identifier: GPL-2.0-only
/* Starts and stops a display: at binding, for a suspend, and for good. */

#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "display.h"
#include "text/terminal.h"

#define LCM_POWER_OFF_US	1000

static void lcm_display_print(struct lcm_display *display, const char *message)
{
	struct lcm_terminal terminal = {};

	lcm_terminal_write(&terminal, &display->scene.screen, message, strlen(message));
	lcm_terminal_finish(&terminal, &display->scene.screen);
}

/* Every line is low until the supply is on. */
static int lcm_display_power_up(struct lcm_display *display)
{
	int ret = display->vdd ? regulator_enable(display->vdd) : 0;

	if (ret) {
		dev_err(display->dev.parent, "cannot switch vdd-supply on: %pe\n", ERR_PTR(ret));
		lcm_engine_fail(&display->engine);
		return ret;
	}
	display->powered = true;
	display->scene.panel.requests |= LCM_REQUEST_LIGHTS | LCM_REQUEST_BELL;
	lcm_display_commit(display, NULL);
	lcm_lights_start(&display->lights);
	lcm_engine_start(&display->engine);
	return 0;
}

/* The last write reaches the glass first. A module that keeps its power keeps its picture. */
static void lcm_display_rest(struct lcm_display *display, bool power_off)
{
	if (!display->powered)
		return;
	/* What stays on the glass is then the screen, with blinking cells lit. */
	display->powered = false;
	lcm_display_commit(display, NULL);
	lcm_engine_stop(&display->engine);
	display->bus->ops->park(display->bus);
	lcm_lights_stop(&display->lights, power_off);
	if (power_off && display->vdd) {
		regulator_disable(display->vdd);
		/* Any sooner, and the module's own reset may not work. */
		fsleep(LCM_POWER_OFF_US);
	}
}

static void lcm_display_lock_power(struct lcm_display *display)
{
	mutex_lock(&display->power_lock);
	mutex_lock(&display->lock);
}

static void lcm_display_unlock_power(struct lcm_display *display)
{
	/* Starting and stopping have seen to the lights. */
	display->lights_asked = false;
	mutex_unlock(&display->lock);
	mutex_unlock(&display->power_lock);
}

int lcm_display_suspend(struct lcm_display *display)
{
	lcm_display_lock_power(display);
	lcm_display_rest(display, true);
	lcm_display_unlock_power(display);
	return 0;
}

int lcm_display_resume(struct lcm_display *display)
{
	int ret = 0;

	lcm_display_lock_power(display);
	if (!display->gone && !display->powered)
		ret = lcm_display_power_up(display);
	lcm_display_unlock_power(display);
	return ret;
}

/* No sleep, flash or window outlasts the driver, as nothing would be there to end it. */
static void lcm_display_retire(struct lcm_display *display, const char *message, bool power_off)
{
	lcm_display_lock_power(display);
	if (message) {
		lcm_screen_reset(&display->scene.screen);
		lcm_display_print(display, message);
	}
	lcm_scene_end(&display->scene);
	lcm_display_commit_still(display);
	WRITE_ONCE(display->gone, true);
	lcm_engine_retire(&display->engine);
	lcm_display_rest(display, power_off);
	lcm_display_unlock_power(display);

	hrtimer_cancel(&display->timer);
	cancel_work_sync(&display->timer_work);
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

	lcm_display_lock_power(display);
	display->scene.panel.brightness = lcm_lights_first_brightness(&display->lights);
	if (display->config.boot_message)
		lcm_display_print(display, display->config.boot_message);
	ret = lcm_display_power_up(display);
	lcm_display_unlock_power(display);

	return ret ?: devm_add_action_or_reset(display->dev.parent, lcm_display_stop, display);
}
