// SPDX-License-Identifier: GPL-2.0-only
/* The backlight and the contrast. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "bus/gpio-lines.h"
#include "compat.h"
#include "lights.h"

#define LCM_HAVE_DIMMERS	IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE)

static int lcm_lights_claim_lines(struct lcm_lights *lights, struct device *dev)
{
	unsigned int count = lcm_count_lines(dev, "backlight");

	if (count > 1 && count != LCM_COLORS) {
		dev_warn(dev, "backlight-gpios has %u lines: only the first is used, unless there are 3 for red, green and blue\n",
			 count);
		count = 1;
	}
	for (; lights->line_count < count; lights->line_count++) {
		struct gpio_desc *line = lcm_claim_line(dev, "backlight", lights->line_count);

		if (IS_ERR_OR_NULL(line))
			return PTR_ERR_OR_ZERO(line);
		lights->lines[lights->line_count] = line;
	}
	return 0;
}

static void lcm_lights_put_dimmer(void *dev)
{
	put_device(dev);
}

/* A display that has no node in a device tree gives its dimmer's name. */
static struct backlight_device *lcm_lights_find_dimmer(struct device *dev)
{
	struct backlight_device *dimmer;
	const char *name;

	if (dev->of_node || device_property_read_string(dev, "backlight", &name))
		return devm_of_find_backlight(dev);
	dimmer = backlight_device_get_by_name(name);
	if (dimmer && devm_add_action_or_reset(dev, lcm_lights_put_dimmer, &dimmer->dev))
		return ERR_PTR(-ENOMEM);
	return dimmer;
}

int lcm_lights_claim(struct lcm_lights *lights, struct device *dev, struct lcm_bus *bus)
{
	lights->bus = bus->lights ? bus : NULL;
	if (device_property_present(dev, "pwms")) {
		lights->contrast = devm_pwm_get(dev, NULL);
		if (IS_ERR(lights->contrast))
			return dev_err_probe(dev, PTR_ERR(lights->contrast), "cannot claim pwms\n");
	}
	if (device_property_present(dev, "backlight")) {
		lights->dimmer = LCM_HAVE_DIMMERS ? lcm_lights_find_dimmer(dev) : NULL;
		if (IS_ERR_OR_NULL(lights->dimmer))
			return dev_err_probe(dev, PTR_ERR(lights->dimmer) ?: -EINVAL,
					     "backlight must be the phandle of a backlight device\n");
	}
	return lcm_lights_claim_lines(lights, dev);
}

u32 lcm_lights_capabilities(const struct lcm_lights *lights)
{
	bool color = lights->line_count == LCM_COLORS ||
		     (lights->bus && lights->bus->lights == LCM_COLORS);

	return (lcm_lights_are_switched(lights) ? LCM_CAP_BACKLIGHT : 0) |
	       (color ? LCM_CAP_COLOR : 0) |
	       (lights->bus && lights->bus->dims ? LCM_CAP_DIMMING : 0) |
	       (lights->dimmer ? LCM_CAP_BACKLIGHT | LCM_CAP_DIMMING : 0) |
	       (lights->contrast ? LCM_CAP_CONTRAST : 0);
}

/* Only 0 becomes 0, so that the dimmest level is still lit. */
static unsigned int lcm_rescale(unsigned int value, unsigned int from, unsigned int to)
{
	return value ? max_t(u32, DIV_ROUND_CLOSEST_ULL((u64)value * to, from), 1) : 0;
}

unsigned int lcm_lights_first_brightness(const struct lcm_lights *lights)
{
	const struct backlight_device *dimmer = lights->dimmer;
	int brightness = dimmer ? dimmer->props.brightness : 0;

	if (brightness <= 0 || brightness >= dimmer->props.max_brightness)
		return LCM_LEVEL_MAX;
	return lcm_rescale(brightness, dimmer->props.max_brightness, LCM_LEVEL_MAX);
}

static int lcm_lights_dim(struct lcm_lights *lights, unsigned int level)
{
	struct backlight_device *dimmer = lights->dimmer;
	unsigned int brightness = lcm_rescale(level, LCM_LEVEL_MAX, dimmer->props.max_brightness);
	int ret = 0;

	/* The call sends a uevent even if nothing changes. */
	if (brightness != READ_ONCE(dimmer->props.brightness) || lights->dimmer_failed)
		ret = backlight_device_set_brightness(dimmer, brightness);
	/* A backlight that a phandle points to starts blanked, and waits for its user. */
	if (!ret && backlight_is_blank(dimmer))
		ret = backlight_enable(dimmer);
	lights->dimmer_failed = ret;
	return ret;
}

static int lcm_lights_switch(struct lcm_lights *lights, unsigned int level, u32 color)
{
	if (lights->bus)
		lights->bus->ops->light(lights->bus, level, color);
	lights->lit = lcm_lit_lines(lights->line_count, level, color);
	return gpiod_set_array_value_cansleep(lights->line_count, lights->lines, NULL,
					      &lights->lit);
}

int lcm_lights_set_backlight(struct lcm_lights *lights, unsigned int level, unsigned int color)
{
	return lcm_lights_switch(lights, level, color) ?:
	       LCM_HAVE_DIMMERS && lights->dimmer ? lcm_lights_dim(lights, level) : 0;
}

void lcm_lights_restore(struct lcm_lights *lights, bool reset)
{
	unsigned int i;

	for (i = 0; i < lights->line_count; i++) {
		struct gpio_desc *line = lights->lines[i];
		bool lit = lights->lit & BIT(i);

		/* The chip's driver may skip a write unless direction and level both change. */
		if (reset && gpiod_cansleep(line)) {
			gpiod_direction_input(line);
			gpiod_set_value_cansleep(line, !lit);
		}
		gpiod_direction_output(line, lit);
	}
}

void lcm_lights_panic(struct lcm_lights *lights)
{
	unsigned int i;

	for (i = 0; i < lights->line_count; i++) {
		if (gpiod_cansleep(lights->lines[i]))
			continue;
		gpiod_set_value(lights->lines[i], 1);
		/* The write may be posted. */
		gpiod_get_raw_value(lights->lines[i]);
	}
}

static int lcm_lights_apply_pwm(struct lcm_lights *lights, unsigned int level, bool enabled)
{
	struct pwm_state state;

	if (!lights->contrast)
		return 0;
	pwm_init_state(lights->contrast, &state);
	pwm_set_relative_duty_cycle(&state, level, LCM_LEVEL_MAX);
	state.enabled = enabled;
	return pwm_apply_might_sleep(lights->contrast, &state);
}

int lcm_lights_set_contrast(struct lcm_lights *lights, unsigned int level)
{
	return lcm_lights_apply_pwm(lights, level, true);
}

void lcm_lights_off(struct lcm_lights *lights)
{
	/* A dimmer keeps its level for the next time it is bound. */
	if (lights->dimmer)
		backlight_disable(lights->dimmer);
	lcm_lights_switch(lights, 0, 0);
	lcm_lights_apply_pwm(lights, 0, false);
}
