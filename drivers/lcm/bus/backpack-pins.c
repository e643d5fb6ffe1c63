// SPDX-License-Identifier: GPL-2.0-only
/* Which expander a backpack has, and what its pins are wired to. */

#include <linux/property.h>

#include "backpack-pins.h"

static const struct lcm_expander_kind pcf8574 = { "PCF8574", 1 };
static const struct lcm_expander_kind mcp23008 = { "MCP23008", 1, 0x20 };
static const struct lcm_expander_kind mcp23017 = { "MCP23017", 2, 0xa0 };

#define LCM_ROW(name, description)	{ name, &(description) },

const struct lcm_compatible lcm_backpacks[] = {
#include "backpack-list.h"
	{ }
};

const struct lcm_expander_kind *lcm_expander_kind_of(struct device *dev)
{
	const struct lcm_compatible *entry;

	for (entry = lcm_backpacks; entry->data; entry++)
		if (lcm_is_compatible(dev, entry->compatible))
			return entry->data;
	return NULL;
}

static int lcm_read_layout(struct device *dev, const struct lcm_expander_kind *kind,
			   struct lcm_backpack_pins *pins)
{
	const struct lcm_layout *layout;
	unsigned int length = 0;
	const char *name = NULL;
	char names[64];
	int ret;

	ret = lcm_read_string(dev, "lcm,layout", &name);
	if (ret)
		return ret;
	for (layout = lcm_layouts; layout->name; layout++) {
		if (strcasecmp(layout->chip, kind->name))
			continue;
		if (!name || !strcmp(name, layout->name)) {
			*pins = layout->pins;
			return 0;
		}
		length += scnprintf(names + length, sizeof(names) - length, "%s%s",
				    length ? ", " : "", layout->name);
	}
	return lcm_reject(dev, "lcm,layout is \"%s\": on a %s it must be one of %s\n",
			  name, kind->name, names);
}

/**
 * struct lcm_pin_property - a property that replaces part of a layout
 * @name: its name
 * @offset: of its pins in &struct lcm_backpack_pins
 * @size: the room there
 * @least: the one other number of entries that it may have
 * @optional: the pins may be LCM_NO_PIN, and a layout's give way to other functions
 */
struct lcm_pin_property {
	const char *name;
	u8 offset;
	u8 size;
	u8 least;
	bool optional;
};

#define LCM_PINS(field)	offsetof(struct lcm_backpack_pins, field)

/* Those that give way come last, and last of all the lights, which may be on any port. */
static const struct lcm_pin_property lcm_pin_properties[] = {
	{ "lcm,data-pins", LCM_PINS(data), 4, 4, false },
	{ "lcm,rs-pin", LCM_PINS(rs), 1, 1, false },
	{ "lcm,enable-pins", LCM_PINS(enable), LCM_MAX_CONTROLLERS, 1, false },
	{ "lcm,rw-pin", LCM_PINS(rw), 1, 1, true },
	{ "lcm,backlight-pins", LCM_PINS(lights), LCM_COLORS, 1, true },
};

static int lcm_read_pin_property(struct device *dev, const struct lcm_pin_property *property,
				 unsigned int pin_count, u8 *pins)
{
	int count = device_property_count_u32(dev, property->name), i;
	u32 values[4];

	if ((count != property->size && count != property->least) ||
	    device_property_read_u32_array(dev, property->name, values, count)) {
		if (property->least == property->size)
			return lcm_reject(dev, "%s must have %u pins\n",
					  property->name, property->size);
		return lcm_reject(dev, "%s must have %u or %u pins\n", property->name,
				  property->least, property->size);
	}
	memset(pins, LCM_NO_PIN, property->size);
	for (i = 0; i < count; i++) {
		if (values[i] >= pin_count &&
		    (values[i] != LCM_NO_PIN || !property->optional || count > 1))
			return lcm_reject(dev, "%s has %u: a pin must be 0 to %u\n",
					  property->name, values[i], pin_count - 1);
		pins[i] = values[i];
	}
	return 0;
}

/* Adds a function's pins to @used. */
static int lcm_take_pins(struct device *dev, const struct lcm_pin_property *property, u8 *pins,
			 u16 *used)
{
	unsigned int i;

	for (i = 0; i < property->size && pins[i] != LCM_NO_PIN; i++) {
		if (*used & BIT(pins[i]))
			return lcm_reject(dev, "%s has pin %u, which is used twice\n",
					  property->name, pins[i]);
		*used |= BIT(pins[i]);
	}
	return 0;
}

static int lcm_read_pin_properties(struct device *dev, unsigned int pin_count,
				   struct lcm_backpack_pins *pins)
{
	const struct lcm_pin_property *first = lcm_pin_properties, *property;
	const struct lcm_pin_property *end = first + ARRAY_SIZE(lcm_pin_properties);
	u16 given = 0, used = 0;
	int ret = 0;

	for (property = first; property < end && !ret; property++) {
		u8 *own = (u8 *)pins + property->offset;

		if (!device_property_present(dev, property->name))
			continue;
		ret = lcm_read_pin_property(dev, property, pin_count, own);
		given |= ret ? 0 : lcm_pin_mask(own, property->size);
	}
	for (property = first; property < end && !ret; property++) {
		u8 *own = (u8 *)pins + property->offset;

		if (property->optional && !device_property_present(dev, property->name) &&
		    given & lcm_pin_mask(own, property->size))
			memset(own, LCM_NO_PIN, property->size);
		ret = lcm_take_pins(dev, property, own, &used);
		if (!ret && property < end - 1 && used >> LCM_PORT_PINS && (u8)used)
			ret = lcm_reject(dev, "%s must be on the same port as all the data pins\n",
					 property->name);
	}
	return ret;
}

int lcm_backpack_read_pins(struct device *dev, struct lcm_backpack_pins *pins)
{
	static const char polarity[] = "lcm,backlight-active-low";
	const struct lcm_expander_kind *kind = lcm_expander_kind_of(dev);
	u32 active_low;
	int ret;

	ret = lcm_read_layout(dev, kind, pins) ?:
	      lcm_read_pin_properties(dev, kind->ports * LCM_PORT_PINS, pins);
	if (ret || !device_property_present(dev, polarity))
		return ret;
	if (device_property_read_u32(dev, polarity, &active_low) || active_low > 1)
		return lcm_reject(dev, "%s must be <0> or <1>\n", polarity);
	pins->lights_active_low = active_low;
	return 0;
}
