// SPDX-License-Identifier: GPL-2.0-only
/* A switched backlight in the LED class, where triggers can drive it. */

#include <linux/leds.h>

#include "interfaces.h"
#include "settings.h"

struct lcm_led {
	struct led_classdev led;
	struct lcm_display *display;
};

static struct lcm_display *lcm_led_display(struct led_classdev *led)
{
	return container_of(led, struct lcm_led, led)->display;
}

static int lcm_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	return lcm_setting_set(lcm_led_display(led), LCM_SETTING_BACKLIGHT,
			       brightness ? LCM_LEVEL_MAX : 0);
}

/* Triggers may ask from atomic context, so this cannot take the display's lock. */
static enum led_brightness lcm_led_get(struct led_classdev *led)
{
	return READ_ONCE(lcm_led_display(led)->screen.backlight_on) ? LED_ON : LED_OFF;
}

int lcm_led_add(struct lcm_display *display)
{
	struct device *parent = display->dev.parent;
	struct lcm_led *led;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !display->lights.line)
		return 0;
	led = devm_kzalloc(parent, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;
	led->display = display;
	led->led.name = devm_kasprintf(parent, GFP_KERNEL, "%s::backlight", dev_name(&display->dev));
	if (!led->led.name)
		return -ENOMEM;
	led->led.max_brightness = LED_ON;
	/* What is left on the glass stays readable. */
	led->led.flags = LED_RETAIN_AT_SHUTDOWN;
	led->led.brightness_set_blocking = lcm_led_set;
	led->led.brightness_get = lcm_led_get;
	return devm_led_classdev_register(parent, &led->led);
}
