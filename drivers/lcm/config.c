// SPDX-License-Identifier: GPL-2.0-only
/* Reads and checks a display's firmware properties. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/gpio-lines.h"
#include "chars/charset.h"
#include "config.h"

#define LCM_DEFAULT_REFRESH_MS	10000
/* Four rows share two lines of 40. */
#define LCM_MAX_FOLDED_COLS	20

/* A later entry is the more special, so it wins over a fallback. */
static const struct lcm_controller *lcm_find_controller(struct device *dev)
{
	const struct lcm_compatible *entry, *found = lcm_controllers;

	for (entry = lcm_controllers; entry->data; entry++)
		if (lcm_is_compatible(dev, entry->compatible))
			found = entry;
	return found->data;
}

/* A flag that only some controllers can obey. */
static int lcm_read_setting(struct lcm_interface *interface, struct device *dev, const char *name,
			    bool possible, bool *flag)
{
	*flag = device_property_present(dev, name);
	if (*flag && !possible)
		return lcm_reject(dev, "%s is given, but a %s has no such setting\n",
				  name, interface->controller->name);
	return 0;
}

static int lcm_read_wiring(struct lcm_config *config, struct device *dev)
{
	struct lcm_interface *interface = &config->interface;
	int controllers;
	u32 width;

	interface->read_back = device_property_present(dev, "lcm,read-back");
	interface->five_volts = device_property_present(dev, "lcm,five-volts");
	controllers = lcm_read_setting(interface, dev, "lcm,sequential-segments",
				       interface->controller->has_segment_order,
				       &interface->sequential_segments) ?:
		      lcm_read_setting(interface, dev, "lcm,upside-down",
				       interface->controller->has_directions,
				       &interface->upside_down) ?:
		      config->bus_type->read_wiring(dev, interface);
	if (controllers < 0)
		return controllers;
	config->geometry.controllers = controllers;

	width = lcm_bus_width(config);
	if (device_property_present(dev, "bus-width") &&
	    device_property_read_u32(dev, "bus-width", &width))
		return lcm_reject(dev, "bus-width must be one number, 4 or 8\n");
	if (width != lcm_bus_width(config) && config->bus_type != &lcm_gpio_bus_type)
		return lcm_reject(dev, "bus-width is %u: on this I2C device it must be %u\n",
				  width, lcm_bus_width(config));
	if (width != lcm_bus_width(config))
		return lcm_reject(dev,
				  "bus-width is %u but data-gpios has %d lines: both must be 4, or both 8\n",
				  width, lcm_bus_width(config));
	if (interface->controller->strapped_width && width == 4 && !interface->read_back)
		dev_warn(dev, "a %s on 4 bits needs lcm,read-back to recover from a stray pulse, such as a PCF8574 may give as it starts\n",
			 interface->controller->name);
	if (device_property_present(dev, "backlight") && lcm_count_lines(dev, "backlight"))
		return lcm_reject(dev, "give backlight or backlight-gpios, not both\n");
	return 0;
}

static int lcm_read_size(struct lcm_config *config, struct device *dev, bool charlcd_node)
{
	const char *rows_name = charlcd_node ? "display-height-chars" : "lcm,rows";
	const char *cols_name = charlcd_node ? "display-width-chars" : "lcm,cols";
	const struct lcm_controller *controller = config->interface.controller;
	const char *allowed = controller->three_rows.stride ? "1 to 4" : "1, 2 or 4";
	struct lcm_geometry *geometry = &config->geometry;
	struct lcm_many_lines lines;
	u32 rows, cols;
	int ret;

	if (device_property_read_u32(dev, rows_name, &rows))
		return lcm_reject(dev, "%s is missing: it must be %s\n", rows_name, allowed);
	/* The kernel's binding also allows three, which are the first three of four. */
	if (rows < 1 || rows > LCM_MAX_ROWS ||
	    (rows == 3 && !charlcd_node && !controller->three_rows.stride))
		return lcm_reject(dev, "%s is %u: it must be %s\n", rows_name, rows, allowed);
	ret = lcm_read_number(dev, cols_name, 1, LCM_MAX_COLS, &cols);
	if (ret)
		return ret;
	geometry->rows = rows;
	geometry->cols = cols;

	if (geometry->controllers > 1 && rows != LCM_MAX_ROWS)
		return lcm_reject(dev, "%s is %u: with two enable-gpios it must be 4\n",
				  rows_name, rows);
	lines = lcm_many_lines(controller, lcm_rows_per_controller(geometry));
	if (lines.stride && cols > lines.length)
		return lcm_reject(dev, "%s is %u: on %u rows of a %s it must be 1 to %u\n",
				  cols_name, cols, rows, controller->name, lines.length);
	if (geometry->controllers == 1 && rows > 2 && cols > LCM_MAX_FOLDED_COLS)
		return lcm_reject(dev,
				  "%s is %u: on %u rows it must be 1 to 20, or enable-gpios must have 2 lines\n",
				  cols_name, cols, rows);
	geometry->own_lines = lines.stride;
	geometry->line_length = lines.length ?: controller->line_length;
	return 0;
}

static int lcm_read_glyph_slots(struct lcm_geometry *geometry, struct device *dev)
{
	u32 slots = LCM_MAX_GLYPHS;
	int ret = lcm_read_optional(dev, "lcm,glyph-slots", 0, LCM_MAX_GLYPHS, &slots);

	geometry->glyph_codes = slots;
	return ret;
}

static int lcm_read_row_mode(struct lcm_geometry *geometry, struct device *dev)
{
	geometry->split_row = device_property_present(dev, "lcm,split-row");
	geometry->tall_font = device_property_present(dev, "lcm,font-5x10");
	geometry->two_lines = geometry->rows > 1 || geometry->split_row;

	if (geometry->split_row && (geometry->rows != 1 || geometry->cols % 2))
		return lcm_reject(dev, "lcm,split-row needs 1 row and an even number of columns\n");
	if (geometry->tall_font && geometry->fixed_function)
		return lcm_reject(dev, "lcm,font-5x10 is given, but this controller has none\n");
	if (geometry->tall_font && geometry->two_lines)
		return lcm_reject(dev, "lcm,font-5x10 needs 1 row, without lcm,split-row\n");
	return 0;
}

static int lcm_read_row_offsets(struct lcm_geometry *geometry, struct device *dev)
{
	const char *name = "internal-buffer-width";
	u32 offsets[LCM_MAX_ROWS], fold = geometry->cols;
	unsigned int row;
	int ret;

	ret = lcm_read_optional(dev, name, 1, LCM_SECOND_LINE, &fold);
	if (ret)
		return ret;
	lcm_geometry_default_offsets(geometry, fold);

	if (device_property_present(dev, "lcm,row-offsets")) {
		name = "lcm,row-offsets";
		if (geometry->split_row)
			return lcm_reject(dev, "give %s or lcm,split-row, not both\n", name);
		if (device_property_count_u32(dev, name) != geometry->rows ||
		    device_property_read_u32_array(dev, name, offsets, geometry->rows))
			return lcm_reject(dev, "%s must have %u numbers, one a row\n",
					  name, geometry->rows);
		for (row = 0; row < geometry->rows; row++) {
			if (offsets[row] >= LCM_DDRAM_SIZE)
				return lcm_reject(dev, "%s has %#x: each must be 0 to 0x7f\n",
						  name, offsets[row]);
			geometry->row_offsets[row] = offsets[row];
		}
	}
	if (!lcm_geometry_measure(geometry))
		return lcm_reject(dev,
				  "%s must keep rows of %u columns apart, and within a line of %u bytes\n",
				  name, geometry->cols,
				  lcm_line_size(geometry, geometry->two_lines));
	return 0;
}

static int lcm_read_rom(struct lcm_config *config, struct device *dev)
{
	const struct lcm_controller *controller = config->interface.controller;
	const char *name = lcm_rom_names[controller->roms[0].rom];
	unsigned int count = controller->rom_count, length = 0, i;
	int ret = lcm_read_string(dev, "lcm,rom", &name);
	char names[96];

	if (ret)
		return ret;
	for (i = 0; i < count; i++) {
		config->geometry.rom = controller->roms[i].rom;
		if (!strcmp(name, lcm_rom_names[config->geometry.rom]))
			return !controller->roms[i].wide_only || config->interface.eight_bits ? 0 :
			       lcm_reject(dev, "lcm,rom is \"%s\": that needs an 8-bit bus\n",
					  name);
		length += scnprintf(names + length, sizeof(names) - length, "%s%s",
				    !i ? "" : i + 1 < count ? ", " : " or ",
				    lcm_rom_names[config->geometry.rom]);
	}
	if (match_string(lcm_rom_names, LCM_ROM_COUNT, name) < 0)
		return lcm_reject(dev, "lcm,rom is \"%s\": it must be %s\n", name, names);
	return lcm_reject(dev, "lcm,rom is \"%s\": on a %s it must be %s\n",
			  name, controller->name, names);
}

static int lcm_read_interval(struct device *dev, const char *name, u32 min, u32 max, u32 *ms)
{
	if (device_property_present(dev, name) &&
	    (device_property_read_u32(dev, name, ms) || !lcm_time_valid(*ms, min, max)))
		return lcm_reject(dev, "%s must be 0, or %u to %u\n", name, min, max);
	return 0;
}

static int lcm_read_times(struct lcm_config *config, struct device *dev)
{
	static const char instruction[] = "lcm,instruction-time-us";
	const struct lcm_controller *controller = config->interface.controller;
	struct lcm_times *times = &config->times;

	*times = controller->times;
	if (config->bus_type->streams && controller->streamed_us)
		times->instruction_us = controller->streamed_us;
	config->instruction_us_given = device_property_present(dev, instruction);
	config->refresh_ms = LCM_DEFAULT_REFRESH_MS;

	return lcm_read_interval(dev, "lcm,refresh-interval-ms", LCM_REFRESH_MIN_MS,
				 LCM_REFRESH_MAX_MS, &config->refresh_ms) ?:
	       lcm_read_optional(dev, instruction, 1, 10000, &times->instruction_us) ?:
	       lcm_read_optional(dev, "lcm,clear-time-us", 1, 100000, &times->clear_us) ?:
	       lcm_read_optional(dev, "lcm,power-on-time-ms", 0, 5000, &times->power_on_ms);
}

static int lcm_read_sleep(struct lcm_config *config, struct device *dev)
{
	const char *name = lcm_wake_names[LCM_WAKE_ON_TEXT];
	int ret = lcm_read_string(dev, "lcm,wake-on", &name);

	if (ret)
		return ret;
	ret = match_string(lcm_wake_names, LCM_WAKES, name);
	if (ret < 0)
		return lcm_reject(dev, "lcm,wake-on is \"%s\": it must be text or bell\n", name);
	config->wake_on = ret;
	return lcm_read_interval(dev, "lcm,sleep-after-ms", LCM_SLEEP_MIN_MS, LCM_SLEEP_MAX_MS,
				 &config->sleep_after_ms);
}

int lcm_config_read(struct lcm_config *config, struct device *dev,
		    const struct lcm_bus_type *bus_type)
{
	const struct lcm_controller *controller = lcm_find_controller(dev);
	bool charlcd_node = lcm_is_compatible(dev, LCM_CHARLCD_COMPATIBLE);
	struct lcm_geometry *geometry = &config->geometry;

	config->charlcd = charlcd_node || device_property_present(dev, "lcm,charlcd-compat");
	config->bus_type = bus_type;
	config->interface.controller = controller;
	geometry->fixed_function = controller->fixed_function;
	geometry->own_brightness = controller->has_brightness;
	geometry->own_contrast = controller->has_contrast;

	return lcm_read_wiring(config, dev) ?:
	       lcm_read_size(config, dev, charlcd_node) ?:
	       lcm_read_glyph_slots(geometry, dev) ?:
	       lcm_read_row_mode(geometry, dev) ?:
	       lcm_read_row_offsets(geometry, dev) ?:
	       lcm_read_rom(config, dev) ?:
	       lcm_read_times(config, dev) ?:
	       lcm_read_sleep(config, dev) ?:
	       lcm_read_string(dev, "lcm,boot-message", &config->boot_message) ?:
	       lcm_read_string(dev, "lcm,shutdown-message", &config->shutdown_message);
}
