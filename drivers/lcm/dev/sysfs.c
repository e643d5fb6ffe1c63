// SPDX-License-Identifier: GPL-2.0-only
/* /sys/class/lcm/lcmN */

#include <linux/kstrtox.h>
#include <linux/sysfs.h>

#include "../chars/charset.h"
#include "dev.h"
#include "settings.h"

static struct lcm_engine_status lcm_status_of(struct device *dev)
{
	return lcm_engine_status(&to_lcm_display(dev)->engine);
}

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcm_display(dev)->config.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t cols_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcm_display(dev)->config.geometry.cols);
}
static DEVICE_ATTR_RO(cols);

static ssize_t bus_width_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcm_bus_width(&to_lcm_display(dev)->config));
}
static DEVICE_ATTR_RO(bus_width);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcm_rom_names[to_lcm_display(dev)->config.geometry.rom]);
}
static DEVICE_ATTR_RO(rom);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcm_status_of(dev).failed ? "fault" : "ok");
}
static DEVICE_ATTR_RO(status);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", lcm_status_of(dev).repairs);
}
static DEVICE_ATTR_RO(repairs);

static ssize_t faults_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%llu\n", lcm_status_of(dev).faults);
}
static DEVICE_ATTR_RO(faults);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", lcm_status_of(dev).refresh_ms);
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	u32 ms;

	if (kstrtou32(buf, 10, &ms) || !lcm_time_valid(ms, LCM_REFRESH_MIN_MS, LCM_REFRESH_MAX_MS))
		return -EINVAL;
	lcm_engine_set_refresh(&to_lcm_display(dev)->engine, ms);
	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t refresh_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct lcm_display *display = to_lcm_display(dev);
	int ret = sysfs_streq(buf, "1") ? lcm_display_lock(display) : -EINVAL;

	if (ret)
		return ret;
	display->scene.panel.requests |= LCM_REQUEST_REFRESH;
	lcm_display_commit(display, NULL);
	lcm_display_unlock(display);
	return count;
}
static DEVICE_ATTR_WO(refresh);

static ssize_t wake_on_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int value = lcm_setting_get(to_lcm_display(dev), NULL, LCM_SETTING_WAKE_ON);

	return value < 0 ? value : sysfs_emit(buf, "%s\n", lcm_wake_names[value]);
}

static ssize_t wake_on_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	return lcm_setting_set(to_lcm_display(dev), NULL, LCM_SETTING_WAKE_ON,
			       sysfs_match_string(lcm_wake_names, buf)) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(wake_on);

struct lcm_setting_attribute {
	struct device_attribute attr;
	enum lcm_setting setting;
};

static enum lcm_setting lcm_setting_of(const struct attribute *attr)
{
	return container_of(attr, const struct lcm_setting_attribute, attr.attr)->setting;
}

static ssize_t lcm_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int value = lcm_setting_get(to_lcm_display(dev), NULL, lcm_setting_of(&attr->attr));

	return value < 0 ? value : sysfs_emit(buf, "%d\n", value);
}

static ssize_t lcm_setting_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	u32 value;

	if (kstrtou32(buf, 10, &value))
		return -EINVAL;
	return lcm_setting_set(to_lcm_display(dev), NULL, lcm_setting_of(&attr->attr), value) ?:
	       (ssize_t)count;
}

static struct lcm_setting_attribute lcm_attr_display = {
	__ATTR(display, 0644, lcm_setting_show, lcm_setting_store), LCM_SETTING_DISPLAY
};

static struct lcm_setting_attribute lcm_attr_backlight = {
	__ATTR(backlight, 0644, lcm_setting_show, lcm_setting_store), LCM_SETTING_BACKLIGHT
};

static struct lcm_setting_attribute lcm_attr_contrast = {
	__ATTR(contrast, 0644, lcm_setting_show, lcm_setting_store), LCM_SETTING_CONTRAST
};

static struct lcm_setting_attribute lcm_attr_sleep_after = {
	__ATTR(sleep_after_ms, 0644, lcm_setting_show, lcm_setting_store), LCM_SETTING_SLEEP_AFTER
};

static struct lcm_setting_attribute lcm_attr_asleep = {
	__ATTR(asleep, 0444, lcm_setting_show, NULL), LCM_SETTING_ASLEEP
};

static umode_t lcm_setting_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	return lcm_setting_exists(to_lcm_display(kobj_to_dev(kobj)), lcm_setting_of(attr)) ?
	       attr->mode : 0;
}

static struct attribute *lcm_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_cols.attr,
	&dev_attr_bus_width.attr,
	&dev_attr_rom.attr,
	&dev_attr_status.attr,
	&dev_attr_repairs.attr,
	&dev_attr_faults.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_refresh.attr,
	&dev_attr_wake_on.attr,
	NULL
};

static struct attribute *lcm_setting_attrs[] = {
	&lcm_attr_display.attr.attr,
	&lcm_attr_backlight.attr.attr,
	&lcm_attr_contrast.attr.attr,
	&lcm_attr_sleep_after.attr.attr,
	&lcm_attr_asleep.attr.attr,
	NULL
};

static const struct attribute_group lcm_group = {
	.attrs = lcm_attrs,
};

static const struct attribute_group lcm_setting_group = {
	.attrs = lcm_setting_attrs,
	.is_visible = lcm_setting_is_visible,
};

const struct attribute_group *lcm_sysfs_groups[] = { &lcm_group, &lcm_setting_group, NULL };
