// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which layout a backpack has, from what pulls on its pins and where the module
 * answers. Two outputs can only fight while the module is being read, and then
 * its data lines are left as inputs.
 */
#include <string.h>

#include "identify.h"
#include "smbus.h"
#include "wiring.h"

#define MCP_IODIR	0x00
#define MCP_IPOL	0x01
#define MCP_GPPU	0x06
#define MCP_GPIO	0x09
#define MCP_OLAT	0x0a

struct port {
	int bus;
	bool is_mcp;
};

/* The pins that are not in @driven become inputs. A PCF8574 pulls all of those up. */
static void put(const struct port *port, uint8_t driven, uint8_t levels, uint8_t pulled_up)
{
	if (!port->is_mcp) {
		send_byte(port->bus, levels | ~driven);
		return;
	}
	write_register(port->bus, MCP_OLAT, levels);
	write_register(port->bus, MCP_IODIR, ~driven);
	write_register(port->bus, MCP_GPPU, pulled_up);
}

static void put_all_low(const struct port *port)
{
	put(port, ALL_HIGH, 0, 0);
}

/* A failure reads as all high, which is evidence of nothing. */
static uint8_t get(const struct port *port)
{
	return port->is_mcp ? read_register(port->bus, MCP_GPIO) : receive_byte(port->bus);
}

/* Evidence that fits no layout is no evidence. */
static unsigned int narrow(unsigned int set, unsigned int fitting)
{
	return set & fitting ?: set;
}

/* The base of a backlight's NPN transistor holds a pin low against a pull-up. */
static unsigned int with_transistor(const struct port *port, unsigned int set)
{
	unsigned int fitting = 0;

	for (unsigned int left = set, i; take_layout(&left, &i);) {
		struct wiring wiring = wiring_of(i);

		if (wiring.light_active_low)
			continue;
		put(port, ~wiring.light, 0, wiring.light);
		if (!(get(port) & wiring.light))
			fitting |= 1U << i;
	}
	put_all_low(port);
	return fitting;
}

/* An idle controller pulls DB7 low for its busy flag, in one of any two pulses. */
static bool answers(const struct port *port, struct wiring wiring)
{
	uint8_t controls = wiring.rs | wiring.rw | wiring.enable, seen = ALL_HIGH;

	put(port, controls, wiring.rw, wiring.data);
	for (int pulse = 0; pulse < 2; pulse++) {
		put(port, controls, wiring.rw | wiring.enable, wiring.data);
		seen &= get(port);
		put(port, controls, wiring.rw, wiring.data);
	}
	seen = get(port) & ~seen;
	put_all_low(port);
	return seen & wiring.db7;
}

/* Once one has answered, another's pins must not be tried. */
static unsigned int answering(const struct port *port, unsigned int set)
{
	struct wiring found = {};
	unsigned int fitting = 0;

	for (unsigned int left = set, i; take_layout(&left, &i);) {
		struct wiring wiring = wiring_of(i);

		if (!found.rw && wiring.rw && answers(port, wiring))
			found = wiring;
		if (found.rw && found.enable == wiring.enable && found.data == wiring.data)
			fitting |= 1U << i;
	}
	return fitting;
}

static uint8_t enables(unsigned int set)
{
	uint8_t pins = 0;

	for (unsigned int left = set, i; take_layout(&left, &i);)
		pins |= wiring_of(i).enable;
	return pins;
}

/* With every layout's R/W low, leaves zeros in the data register for the next read to show. */
static void write_zeros(const struct port *port, unsigned int set)
{
	for (unsigned int left = set, i; take_layout(&left, &i);) {
		struct wiring wiring = wiring_of(i);

		put(port, ALL_HIGH, wiring.rs, 0);
		for (int pulse = 0; pulse < 4; pulse++) {
			put(port, ALL_HIGH, wiring.rs | wiring.enable, 0);
			put(port, ALL_HIGH, wiring.rs, 0);
		}
		put_all_low(port);
	}
}

/* All high is the one read that is safe on every layout, and shows which half the data is on. */
static unsigned int pcf8574_layouts(const struct port *port, unsigned int set)
{
	unsigned int fitting;

	pcf_quieten(port->bus);
	fitting = with_transistor(port, set);
	if (fitting)
		return fitting;
	write_zeros(port, set);
	put(port, enables(set), 0, 0);
	put(port, 0, 0, 0);
	return narrow(set, answering(port, pcf_quieten(port->bus)));
}

/* Only one of an MCP23008's layouts has R/W, so on the others the module drives nothing. */
static void quieten_mcp(const struct port *port, unsigned int set)
{
	for (unsigned int left = set, i; take_layout(&left, &i);)
		if (wiring_of(i).rw)
			put(port, wiring_of(i).enable, 0, 0);
	put_all_low(port);
}

/* The module pulls up its data lines and RS. E and a spare pin stay as they were left, low. */
static unsigned int with_pull_ups(const struct port *port, unsigned int set)
{
	unsigned int fitting = 0;
	uint8_t pins;

	put(port, 0, 0, 0);
	pins = get(port);
	quieten_mcp(port, set);
	for (unsigned int left = set, i; take_layout(&left, &i);) {
		struct wiring wiring = wiring_of(i);

		if (!((wiring.data | wiring.rs) & ~pins) && !(wiring.enable & pins))
			fitting |= 1U << i;
	}
	return fitting;
}

static unsigned int mcp23008_layouts(const struct port *port, unsigned int set)
{
	unsigned int fitting;

	write_register(port->bus, MCP_IPOL, 0);
	quieten_mcp(port, set);
	set = narrow(set, with_pull_ups(port, set));
	fitting = answering(port, set);
	if (fitting)
		return fitting;
	return set & (set - 1) ? narrow(set, with_transistor(port, set)) : set;
}

unsigned int identify_layouts(int bus, unsigned int address, const char *chip)
{
	struct port port = { bus, !strcmp(chip, "mcp23008") };
	unsigned int set = layouts_of(chip);

	if (choose_address(bus, address))
		return set;
	if (port.is_mcp)
		return mcp23008_layouts(&port, set);
	return strcmp(chip, "pcf8574") ? set : pcf8574_layouts(&port, set);
}
