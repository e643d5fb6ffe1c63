// SPDX-License-Identifier: GPL-2.0-only
/* An expander wired to the module: which pin is which line, and what pulls on it. */
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "backpack.h"
#include "bus.h"
#include "power.h"
#include "violation.h"

#define NC		SIM_NOT_CONNECTED
#define DB(bit)		(SIM_DB0 + (bit))

/* The common backpack, Adafruit's, Adafruit's RGB plate, and one that uses both banks. */
static const u8 common_pins[SIM_EXPANDER_PINS] = {
	SIM_RS, SIM_RW, SIM_E, SIM_BACKLIGHT, DB(4), DB(5), DB(6), DB(7),
};

static const u8 adafruit_pins[SIM_EXPANDER_PINS] = {
	NC, SIM_RS, SIM_E, DB(4), DB(5), DB(6), DB(7), SIM_BACKLIGHT,
};

static const u8 plate_pins[SIM_EXPANDER_PINS] = {
	NC, NC, NC, NC, NC, NC, SIM_BACKLIGHT, SIM_GREEN,
	SIM_BLUE, DB(7), DB(6), DB(5), DB(4), SIM_E, SIM_RW, SIM_RS,
};

static const u8 two_bank_pins[SIM_EXPANDER_PINS] = {
	SIM_RS, SIM_RW, NC, NC, DB(4), DB(5), DB(6), DB(7),
	SIM_E, SIM_BACKLIGHT, NC, NC, NC, NC, NC, NC,
};

static const struct {
	u8 address;
	const u8 *pins;
} usual_boards[SIM_EXPANDER_TYPES] = {
	[SIM_PCF8574] = { 0x27, common_pins },
	[SIM_PCF8574_FIRST_BYTE] = { 0x27, common_pins },
	[SIM_MCP23008] = { 0x20, adafruit_pins },
	[SIM_MCP23017] = { 0x20, plate_pins },
	[SIM_PCA9555] = { 0x20, two_bank_pins },
};

static int read_pins(struct sim_backpack *backpack, struct device *dev,
		     const struct fwnode_handle *node)
{
	unsigned int i, count = sim_expander_pins(&backpack->expander);
	u32 lines[SIM_EXPANDER_PINS];

	if (!fwnode_property_present(node, "lcm,expander-pins"))
		return 0;
	if (fwnode_property_count_u32(node, "lcm,expander-pins") != count ||
	    fwnode_property_read_u32_array(node, "lcm,expander-pins", lines, count))
		return dev_err_probe(dev, -EINVAL, "lcm,expander-pins needs %u lines\n", count);

	for (i = 0; i < count; i++) {
		if (lines[i] >= SIM_LINES && lines[i] != NC)
			return dev_err_probe(dev, -EINVAL, "lcm,expander-pins: no line %u\n",
					     lines[i]);
		backpack->line[i] = lines[i];
	}
	return 0;
}

int sim_backpack_describe(struct sim_backpack *backpack, struct device *dev,
			  const struct fwnode_handle *node)
{
	const char *name = sim_expander_names[SIM_PCF8574];
	int type;

	fwnode_property_read_string(node, "lcm,expander", &name);
	if (!strcmp(name, "none")) {
		backpack->direct = true;
		memset(backpack->line, NC, sizeof(backpack->line));
		return 0;
	}

	type = match_string(sim_expander_names, SIM_EXPANDER_TYPES, name);
	if (type < 0)
		return dev_err_probe(dev, -EINVAL, "lcm,expander '%s' is unknown\n", name);

	backpack->expander.type = type;
	backpack->address = usual_boards[type].address;
	memcpy(backpack->line, usual_boards[type].pins, sizeof(backpack->line));
	return read_pins(backpack, dev, node);
}

static u32 to_lines(const struct sim_backpack *backpack, unsigned long pins)
{
	unsigned int pin;
	u32 lines = 0;

	for_each_set_bit(pin, &pins, sim_expander_pins(&backpack->expander))
		if (backpack->line[pin] != NC)
			lines |= BIT(backpack->line[pin]);
	return lines;
}

static u16 to_pins(const struct sim_backpack *backpack, u32 lines)
{
	unsigned int pin, count = sim_expander_pins(&backpack->expander);
	u16 pins = 0;

	for (pin = 0; pin < count; pin++)
		if (backpack->line[pin] != NC && (lines & BIT(backpack->line[pin])))
			pins |= BIT(pin);
	return pins;
}

/* Return the levels at the module's end, and in @driven the lines that are driven hard. */
static u32 line_levels(const struct sim_module *m, u32 *driven)
{
	const struct sim_backpack *backpack = &m->backpack;
	struct sim_port port = sim_expander_port(&backpack->expander);
	u32 high = to_lines(backpack, port.high | port.pulled_up);
	u32 held;

	*driven = backpack->absent ? 0 : to_lines(backpack, port.high | port.low);
	held = backpack->absent ? 0 : *driven | high;
	return ((high ^ m->inverted) & held) | (SIM_PULLED_UP & ~held);
}

static void check_buttons(struct sim *sim)
{
	struct sim_backpack *backpack = &sim->module.backpack;
	u16 shorted = backpack->buttons & sim_expander_port(&backpack->expander).high;

	if (shorted)
		sim_violate(sim, SIM_RULE_CONTENTION, shorted, 0);
}

static void drive_lines(struct sim *sim)
{
	struct sim_module *m = &sim->module;
	u32 driven, levels = line_levels(m, &driven);

	sim_bus_drive(sim, m->backpack.wired, levels, driven);
	if (m->backpack.buttons)
		check_buttons(sim);
}

/* For levels that come up together with the module, and so are not edges. */
static void preset_lines(struct sim *sim)
{
	struct sim_module *m = &sim->module;
	u32 driven, levels = line_levels(m, &driven);
	u32 wired = m->backpack.wired;

	m->levels = (m->levels & ~wired) | (levels & wired);
	m->driven = (m->driven & ~wired) | driven;
	sim_settle_pins(m);
}

void sim_backpack_write(struct sim *sim, u8 byte)
{
	sim_expander_write(&sim->module.backpack.expander, byte);
	drive_lines(sim);
}

/*
 * Return the levels of the expander's pins, given those of the lines. A spare
 * pin that floats reads low. So does a backlight that is only pulled up, since
 * it feeds the base of a transistor, unless that is a FET.
 */
u16 sim_backpack_levels(const struct sim_module *m, u32 lines)
{
	const struct sim_backpack *backpack = &m->backpack;
	struct sim_port port = sim_expander_port(&backpack->expander);
	u32 clamped = (backpack->light_fet ? 0 : SIM_LIGHT_PINS) & ~m->inverted & ~m->driven;
	u16 spare = ~to_pins(backpack, backpack->wired);

	return (to_pins(backpack, (lines ^ m->inverted) & ~clamped) |
		(spare & (port.high | port.pulled_up))) & ~backpack->buttons;
}

u8 sim_backpack_read(struct sim *sim)
{
	struct sim_backpack *backpack = &sim->module.backpack;
	u32 lines = to_lines(backpack, sim_expander_samples(&backpack->expander));

	return sim_expander_read(&backpack->expander,
				 sim_backpack_levels(&sim->module, sim_bus_sample(sim, lines)));
}

void sim_backpack_reset_expander(struct sim *sim)
{
	sim_expander_reset(&sim->module.backpack.expander);
	drive_lines(sim);
}

void sim_backpack_plug(struct sim *sim, bool plugged)
{
	struct sim_module *m = &sim->module;

	m->backpack.absent = !plugged;
	m->backpack.addressed = false;
	m->backpack.wired = to_lines(&m->backpack, U16_MAX);
	m->plugged = plugged;
	sim_expander_reset(&m->backpack.expander);
	preset_lines(sim);
	sim_power_reset(sim);
}

/* The software that had it left the module's bus at rest, and the power on. */
void sim_backpack_warm_start(struct sim *sim, u32 seed)
{
	const u32 low = BIT(SIM_RW) | BIT(SIM_E) | BIT(SIM_E2);
	struct sim_module *m = &sim->module;
	struct sim_backpack *backpack = &m->backpack;

	sim_expander_scramble(&backpack->expander, seed, to_pins(backpack, low | BIT(SIM_VDD)),
			      to_pins(backpack, (m->pins & ~low) ^ m->inverted));
	preset_lines(sim);
}

void sim_backpack_press(struct sim *sim, u16 buttons)
{
	sim->module.backpack.buttons = buttons;
	check_buttons(sim);
}
