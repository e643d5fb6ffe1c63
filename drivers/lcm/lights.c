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
#include "engine.h"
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
		lights->sleeping |= gpiod_cansleep(line) ? BIT(lights->line_count) : 0;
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

u32 lcm_lights_capabilities(const struct lcm_lights *lights)
{
	bool color = lights->line_count == LCM_COLORS || lights->bus->lights == LCM_COLORS;

	return (lcm_lights_are_switched(lights) ? LCM_CAP_BACKLIGHT : 0) |
	       (color ? LCM_CAP_COLOR : 0) |
	       (lights->bus->dims ? LCM_CAP_DIMMING : 0) |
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

static int lcm_lights_set_lines(struct lcm_lights *lights, unsigned int mask, unsigned int lit)
{
	struct gpio_desc *lines[LCM_COLORS];
	unsigned long levels = 0;
	unsigned int count = 0, i;
	int ret;

	for (i = 0; i < lights->line_count; i++) {
		if (!(mask & BIT(i)))
			continue;
		levels |= lit & BIT(i) ? BIT(count) : 0;
		lines[count++] = lights->lines[i];
	}
	if (!count)
		return 0;
	if (mask & lights->sleeping) {
		ktime_t start = ktime_get();

		ret = gpiod_set_array_value_cansleep(count, lines, NULL, &levels);
		/* The bus may be stuck, which older kernels do not say. A repair finds out. */
		if (ret || lcm_is_slow(start))
			lights->bus->alert(lights->bus->engine);
		return ret;
	}

	/* Some chips take a plain spin_lock(), which the engine's soft timer may want too. */
	local_bh_disable();
	ret = gpiod_set_array_value(count, lines, NULL, &levels);
	local_bh_enable();
	return ret;
}

/* Each call on a stuck bus would be one more time-out. Recovery makes up for them. */
static unsigned int lcm_lights_sleeping_lines(struct lcm_lights *lights)
{
	return lcm_bus_is_stuck(lights->bus) ? 0 : lights->sleeping;
}

static int lcm_lights_switch(struct lcm_lights *lights, unsigned int level, u32 color)
{
	if (lights->bus->lights)
		lights->bus->ops->light(lights->bus, level, color);
	lights->lit = lcm_lit_lines(lights->line_count, level, color);
	return lcm_lights_set_lines(lights, ~lights->sleeping, lights->lit) ?:
	       lcm_lights_set_lines(lights, lcm_lights_sleeping_lines(lights), lights->lit);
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

void lcm_lights_ask(struct lcm_lights *lights, const struct lcm_panel *panel)
{
	spin_lock(&lights->wanted_lock);
	lights->wanted.color = panel->color;
	lights->wanted.backlight = lcm_panel_light(panel);
	lights->wanted.contrast = panel->contrast;
	lights->wanted.due |= panel->requests & LCM_REQUEST_LIGHTS;
	spin_unlock(&lights->wanted_lock);
}

static int lcm_lights_catch_up(struct lcm_lights *lights)
{
	struct lcm_light_levels levels;
	int backlight = 0, contrast = 0;
	bool stuck;

	lockdep_assert_held(&lights->lock);
	if (!lights->enabled)
		return 0;
	/* A PWM may be on that bus too, so it stays due until the recovery. */
	stuck = lcm_bus_is_stuck(lights->bus);
	spin_lock(&lights->wanted_lock);
	levels = lights->wanted;
	if (!stuck)
		lights->wanted.due = 0;
	spin_unlock(&lights->wanted_lock);

	if (levels.due & LCM_REQUEST_BACKLIGHT)
		backlight = lcm_lights_switch(lights, levels.backlight, levels.color);
	if (stuck)
		return backlight;
	if (levels.due & LCM_REQUEST_BACKLIGHT && !backlight && LCM_HAVE_DIMMERS && lights->dimmer)
		backlight = lcm_lights_dim(lights, levels.backlight);
	if (levels.due & LCM_REQUEST_CONTRAST)
		contrast = lcm_lights_apply_pwm(lights, levels.contrast, true);
	if (backlight || contrast)
		dev_err_ratelimited(lights->dev, "cannot set the %s: %pe\n",
				    backlight ? "backlight" : "contrast",
				    ERR_PTR(backlight ?: contrast));
	return backlight ?: contrast;
}

static void lcm_lights_work(struct work_struct *work)
{
	struct lcm_lights *lights = container_of(work, struct lcm_lights, work);

	mutex_lock(&lights->lock);
	lcm_lights_catch_up(lights);
	mutex_unlock(&lights->lock);
}

static void lcm_lights_defer(struct lcm_lights *lights)
{
	spin_lock(&lights->wanted_lock);
	if (lights->enabled)
		schedule_work(&lights->work);
	spin_unlock(&lights->wanted_lock);
}

static bool lcm_lights_may_queue(struct lcm_lights *lights, bool may_wait)
{
	bool slow;

	/* The bus exists for as long as they are enabled. */
	spin_lock(&lights->wanted_lock);
	slow = !lights->enabled || lcm_bus_is_stuck(lights->bus) ||
	       (!may_wait && (lights->sleeping || lights->bus->lights || lights->dimmer ||
			      lights->contrast));
	spin_unlock(&lights->wanted_lock);
	return slow;
}

int lcm_lights_apply(struct lcm_lights *lights, bool may_wait)
{
	int ret;

	if (lcm_lights_may_queue(lights, may_wait) ||
	    (may_wait ? mutex_lock_killable(&lights->lock) : !mutex_trylock(&lights->lock))) {
		lcm_lights_defer(lights);
		return 0;
	}
	ret = lcm_lights_catch_up(lights);
	mutex_unlock(&lights->lock);
	return ret;
}

void lcm_lights_sync(struct lcm_lights *lights)
{
	flush_work(&lights->work);
}

static void lcm_lights_restore_line(struct lcm_lights *lights, unsigned int index, bool reset)
{
	struct gpio_desc *line = lights->lines[index];
	bool lit = lights->lit & BIT(index);

	/*
	 * The chip's driver may skip a write unless direction and level both change.
	 * The level goes first: gpiolib refuses to set what it knows to be an input,
	 * and after a reset the pin is one, so the wrong level does not show.
	 */
	if (reset) {
		gpiod_set_value_cansleep(line, !lit);
		gpiod_direction_input(line);
	}
	gpiod_direction_output(line, lit);
}

static void lcm_lights_recovery_work(struct work_struct *work)
{
	struct lcm_lights *lights = container_of(work, struct lcm_lights, recovery_work);
	unsigned int i;
	u32 resets;

	mutex_lock(&lights->lock);
	if (lights->enabled && !lcm_bus_is_stuck(lights->bus)) {
		resets = lcm_engine_status(lights->bus->engine).resets;
		for (i = 0; i < lights->line_count; i++)
			if (lights->sleeping & BIT(i))
				lcm_lights_restore_line(lights, i, resets != lights->resets_seen);
		lights->resets_seen = resets;
		lcm_lights_set_lines(lights, ~lights->sleeping, lights->lit);
		lcm_lights_catch_up(lights);
	}
	mutex_unlock(&lights->lock);
}

static void lcm_lights_enable(struct lcm_lights *lights, bool enabled)
{
	spin_lock(&lights->wanted_lock);
	lights->enabled = enabled;
	spin_unlock(&lights->wanted_lock);
}

void lcm_lights_start(struct lcm_lights *lights)
{
	mutex_lock(&lights->lock);
	lcm_lights_enable(lights, true);
	lcm_lights_catch_up(lights);
	mutex_unlock(&lights->lock);
}

void lcm_lights_stop(struct lcm_lights *lights, bool off)
{
	mutex_lock(&lights->lock);
	lcm_lights_catch_up(lights);
	lcm_lights_enable(lights, false);
	if (off) {
		/* A dimmer keeps its level for the next time it is bound. */
		if (lights->dimmer)
			backlight_disable(lights->dimmer);
		lcm_lights_switch(lights, 0, 0);
		lcm_lights_apply_pwm(lights, 0, false);
	}
	mutex_unlock(&lights->lock);
	cancel_work_sync(&lights->work);
	cancel_work_sync(&lights->recovery_work);
}

void lcm_lights_panic(struct lcm_lights *lights)
{
	unsigned int i;

	for (i = 0; i < lights->line_count; i++) {
		if (lights->sleeping & BIT(i))
			continue;
		gpiod_set_value(lights->lines[i], 1);
		/* The write may be posted. */
		gpiod_get_raw_value(lights->lines[i]);
	}
}

int lcm_lights_claim(struct lcm_lights *lights, struct device *dev, struct lcm_bus *bus)
{
	lights->dev = dev;
	lights->bus = bus;
	spin_lock_init(&lights->wanted_lock);
	mutex_init(&lights->lock);
	INIT_WORK(&lights->work, lcm_lights_work);
	INIT_WORK(&lights->recovery_work, lcm_lights_recovery_work);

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
