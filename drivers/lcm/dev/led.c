// SPDX-License-Identifier: GPL-2.0-only
/* A switched backlight in the LED class, where triggers can drive it. */

#include <linux/led-class-multicolor.h>
#include <linux/leds.h>

#include "dev.h"
#include "settings.h"

#define LCM_HAVE_COLOR_LEDS	IS_REACHABLE(CONFIG_LEDS_CLASS_MULTICOLOR)

struct lcm_led {
	struct led_classdev_mc multi;	/* a plain LED uses only its led_cdev */
	struct mc_subled colors[LCM_COLORS];
	struct lcm_display *display;
	u32 rgb;			/* the intensities that it last applied */
	bool leaving;
};

static struct lcm_led *to_lcm_led(struct led_classdev *cdev)
{
	return container_of(cdev, struct lcm_led, multi.led_cdev);
}

static int lcm_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct lcm_led *led = to_lcm_led(cdev);
	unsigned int i;
	u32 rgb = 0;
	int ret = 0;

	/* Dropping a trigger switches an LED off, but what is left on the glass stays readable. */
	if (READ_ONCE(led->leaving))
		return 0;
	for (i = 0; i < led->multi.num_colors; i++)
		rgb = rgb << 8 | (led->colors[i].intensity ? LCM_LEVEL_MAX : 0);
	/* A trigger must not undo a colour that a program has set since. */
	if (xchg(&led->rgb, rgb) != rgb)
		ret = lcm_setting_set(led->display, NULL, LCM_SETTING_COLOR, rgb);
	return ret ?: lcm_setting_set(led->display, NULL, LCM_SETTING_BACKLIGHT,
				      brightness ? LCM_LEVEL_MAX : 0);
}

/* Triggers may ask from atomic context, so this cannot take the display's lock. */
static enum led_brightness lcm_led_get(struct led_classdev *cdev)
{
	return READ_ONCE(to_lcm_led(cdev)->display->scene.panel.backlight_on) ? LED_ON : LED_OFF;
}

/* Unregistering drops the trigger before the sysfs files, through which a new one could come. */
static void lcm_led_leave(void *data)
{
	struct led_classdev *cdev = data;

	mutex_lock(&cdev->led_access);
	led_sysfs_disable(cdev);
	mutex_unlock(&cdev->led_access);
	flush_work(&cdev->set_brightness_work);
	WRITE_ONCE(to_lcm_led(cdev)->leaving, true);
}

static int lcm_led_register_colors(struct device *parent, struct lcm_led *led)
{
	static const u8 ids[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };
	unsigned int i;

	for (i = 0; i < LCM_COLORS; i++)
		led->colors[i] = (struct mc_subled){ .color_index = ids[i], .intensity = LED_ON };
	led->rgb = 0xffffff;
	led->multi.subled_info = led->colors;
	led->multi.num_colors = LCM_COLORS;
	/* The class sets this again with each change of colour. */
	led->multi.led_cdev.brightness = LED_ON;
	return devm_led_classdev_multicolor_register_ext(parent, &led->multi, NULL);
}

static int lcm_led_register(struct lcm_display *display, bool colors)
{
	struct device *parent = display->dev.parent;
	struct lcm_led *led = devm_kzalloc(parent, sizeof(*led), GFP_KERNEL);
	struct led_classdev *cdev;
	int ret;

	if (!led)
		return -ENOMEM;
	led->display = display;
	cdev = &led->multi.led_cdev;
	cdev->name = devm_kasprintf(parent, GFP_KERNEL, "%s:%s:backlight", dev_name(&display->dev),
				    colors ? "multicolor" : "");
	if (!cdev->name)
		return -ENOMEM;
	cdev->max_brightness = LED_ON;
	cdev->brightness_set_blocking = lcm_led_set;
	cdev->brightness_get = lcm_led_get;
	if (LCM_HAVE_COLOR_LEDS && colors)
		ret = lcm_led_register_colors(parent, led);
	else
		ret = devm_led_classdev_register(parent, cdev);
	return ret ?: devm_add_action_or_reset(parent, lcm_led_leave, cdev);
}

/* A backlight with colours is a plain LED as well, which keeps whatever colour it has. */
int lcm_led_add(struct lcm_display *display)
{
	bool colors = LCM_HAVE_COLOR_LEDS && display->capabilities & LCM_CAP_COLOR;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !lcm_lights_are_switched(&display->lights))
		return 0;
	return lcm_led_register(display, false) ?: colors ? lcm_led_register(display, true) : 0;
}
