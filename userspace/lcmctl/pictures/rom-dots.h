/* SPDX-License-Identifier: GPL-2.0-only */
/* What the codes of a character ROM (LCM_ROM_*) look like, and what they mean. */
#ifndef LCMCTL_ROM_DOTS_H
#define LCMCTL_ROM_DOTS_H

/* The codes below this are CGRAM. */
#define FIRST_ROM_CODE	0x10

/*
 * Fill all of @rows, top down with bit 4 leftmost, for a cell 8 or 11 dots high.
 * CGRAM comes out blank.
 */
void rom_dots(unsigned int rom, unsigned int code, unsigned int height, unsigned char rows[16]);

/* The Unicode character that @code stands for, or 0 if there is none. */
unsigned int rom_char(unsigned int rom, unsigned int code);

#endif
