// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which expander it is, in whatever state other software left it. The registers
 * that are tried govern no output on an MCP230xx, a PCA9554 or a PCA9555.
 */
#include "identify.h"
#include "smbus.h"
#include "wiring.h"

#define MCP_ADDRESSES		0x20
#define MCP_IODIR		0x00
#define MCP_INTCON		0x04
#define MCP_IOCON		0x05
#define MCP23008_NOT_IN_IOCON	0xc1
#define MCP23017_BANK		0x80
#define MCP23017_PAIRED_INTCON	0x08
#define MCP23017_PORT_B		0x10

/* A PCA9555 keeps the byte too, but inverts its inputs, which are where IODIR would be. */
static bool is_intcon(int bus, uint8_t reg)
{
	int directions = read_register(bus, MCP_IODIR), old = read_register(bus, reg);
	bool kept;

	if (old < 0 || write_register(bus, reg, ~old))
		return false;
	kept = read_register(bus, reg) == (uint8_t)~old &&
	       read_register(bus, MCP_IODIR) == directions;
	write_register(bus, reg, old);
	return kept;
}

const char *identify_chip(int bus, unsigned int address)
{
	int iocon;

	if (choose_address(bus, address) || receive_byte(bus) < 0)
		return NULL;
	if (is_pcf8574(bus))
		return "pcf8574";
	if ((address & ~7) != MCP_ADDRESSES)
		return NULL;
	if (is_intcon(bus, MCP23017_PAIRED_INTCON))
		return "mcp23017";
	iocon = read_register(bus, MCP_IOCON);
	if (iocon & MCP23017_BANK)
		return is_intcon(bus, MCP23017_PORT_B | MCP_INTCON) ? "mcp23017" : NULL;
	return !(iocon & MCP23008_NOT_IN_IOCON) && is_intcon(bus, MCP_INTCON) ? "mcp23008" : NULL;
}
