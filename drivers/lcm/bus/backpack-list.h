/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Each backpack's compatible, and its expander in backpack-pins.c.
 * Whoever includes this makes a table of it, by defining LCM_ROW().
 */
LCM_ROW("lcm,pcf8574-backpack", pcf8574)
LCM_ROW("lcm,mcp23008-backpack", mcp23008)
LCM_ROW("lcm,mcp23017-backpack", mcp23017)
