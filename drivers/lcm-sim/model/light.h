/* SPDX-License-Identifier: GPL-2.0-only */
/* The registers of a backlight's own I2C chip, and what its LEDs make of them. */
#ifndef LCM_SIM_LIGHT_H
#define LCM_SIM_LIGHT_H

#include <linux/types.h>

#define SIM_COLORS		3
#define SIM_LIGHT_REGISTERS	0x30
/* In place of a level: the LED blinks, breathes or is overdriven. */
#define SIM_LIGHT_WRONG		(-1)

struct sim_light_kind;

struct sim_light {
	const struct sim_light_kind *kind;	/* NULL if there is no such chip */
	u32 address;
	bool absent;
	u8 reg[SIM_LIGHT_REGISTERS];
	u8 latched[SIM_LIGHT_REGISTERS];	/* as they were at an SN3193's last update */
	u8 pointer;
	bool pointer_next;
	u64 resetting_until;
};

enum sim_light_answer { SIM_LIGHT_ACK, SIM_LIGHT_NAK, SIM_LIGHT_FORBIDDEN };

/* Make it the chip of that name, at its usual address; or return false. */
bool sim_light_choose(struct sim_light *light, const char *name);
void sim_light_reset(struct sim_light *light);
/* As other software may leave it. */
void sim_light_scramble(struct sim_light *light, u32 seed);
bool sim_light_is_at(const struct sim_light *light, u16 address);
/* Return whether it acknowledges its address. */
bool sim_light_begin(struct sim_light *light, bool read, u64 now);
enum sim_light_answer sim_light_write(struct sim_light *light, u8 byte, u64 now);
u8 sim_light_read(struct sim_light *light);
/* From 0 to 255, for red, green or blue. A light of one colour counts as red. */
int sim_light_level(const struct sim_light *light, unsigned int color);

#endif
