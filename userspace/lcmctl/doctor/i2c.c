// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "attach/board.h"
#include "attach/i2c-buses.h"
#include "i2c.h"
#include "module.h"
#include "report.h"

#define LAST_ADDRESS	0x7f

void report_no_i2c_device(const char *node)
{
	char *parent = format("%.*s", (int)(strrchr(node, '/') - node), node);
	char *adapter = dt_find_device("i2c", parent), *disabled = dt_find_disabled(parent);
	unsigned int address = dt_number(node, "reg");

	if (!*dt_path(parent) || !dt_has(node, "reg"))
		report("node misplaced", "%s: the kernel made no I2C device of it\n%s",
		       dt_path(node), "Put it in its I2C bus's node, with its address in reg.");
	else if (disabled)
		report("I2C bus missing", "%s: %s is disabled\n%s", dt_path(node),
		       dt_path(disabled), how_to_enable(disabled));
	else if (!adapter)
		report("I2C bus missing", "%s: %s is no I2C bus yet\nLoad its driver.",
		       dt_path(node), dt_path(parent));
	else if (!address || address > LAST_ADDRESS)
		report("bad address", "%s: 0x%02x is no I2C address\n%s", dt_path(node), address,
		       "A data sheet's address may include the R/W bit: halve it.");
	else
		report("address taken", "%s: another device of %s has 0x%02x\n%s", dt_path(node),
		       last_part(adapter), address,
		       "Remove that node, which may be an older overlay for the same backpack.");
	free(disabled);
	free(adapter);
	free(parent);
}

/* Those of the PCF8574, the MCP230xx, the PCF8574A and the controllers themselves. */
static bool is_display_address(unsigned int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static const char *guess_address(unsigned int address)
{
	unsigned int as_hex = address / 10 * 16 + address % 10;

	if (!is_display_address(address) && is_display_address(as_hex))
		return format("That is %u in decimal. If you wrote addr=%u, write addr=0x%x.",
			      address, address, as_hex);
	return address == 0x27 ? "A backpack with a PCF8574A is at 0x3f: try addr=0x3f." :
				 "Backpacks are at 0x20 to 0x27 or 0x38 to 0x3f.";
}

bool report_if_silent_on_i2c(struct lcm *lcm)
{
	struct module module = describe_module(lcm);
	const char *answers, *found;
	unsigned int bus, address;

	if (!module.on_i2c || sscanf(module.device, "%u-%x", &bus, &address) != 2)
		return false;

	answers = list_answers(bus, address);
	if (!answers)
		found = format("To see what answers: sudo modprobe i2c-dev; sudo i2cdetect -y %u\n"
			       "UU there only marks this display. If nothing else shows, check ground, power,\n"
			       "SDA and SCL.", bus);
	else if (*answers)
		found = format("Something answers at %s.", answers);
	else
		found = "Nothing else answers: check the bus, ground, power, SDA and SCL.";
	report("no answer", "%s: nothing works at address 0x%02x of I2C bus %u\n%s\n%s",
	       lcm_path(lcm), address, bus, guess_address(address), found);
	return true;
}
