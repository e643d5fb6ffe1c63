/* SPDX-License-Identifier: GPL-2.0-only */
/* The whole state of a module: its lines, controllers, faults and counters. */
#ifndef LCM_SIM_MODULE_H
#define LCM_SIM_MODULE_H

#include <linux/bits.h>
#include <linux/compiler.h>
#include <linux/limits.h>

#include "controller.h"
#include "expander.h"
#include "geometry.h"
#include "light.h"
#include "profile.h"

enum sim_line {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E,
	SIM_E2,
	SIM_BACKLIGHT,
	SIM_VDD,
	SIM_GREEN,		/* with these two, the backlight is red */
	SIM_BLUE,
	SIM_LINES
};

#define SIM_DATA_PINS		0x00ffU
#define SIM_LOW_NIBBLE		0x000fU
#define SIM_HIGH_NIBBLE		0x00f0U
#define SIM_ADDRESS_PINS	(BIT(SIM_RS) | BIT(SIM_RW))
#define SIM_LOGIC_PINS		GENMASK(SIM_E2, SIM_DB0)
#define SIM_LIGHT_PINS		(BIT(SIM_BACKLIGHT) | BIT(SIM_GREEN) | BIT(SIM_BLUE))
/* The controller pulls these up; the board pulls the others down. */
#define SIM_PULLED_UP		(SIM_DATA_PINS | BIT(SIM_RS))

#define SIM_MAX_CONTROLLERS	2
#define SIM_PWM_CHANNELS	2
#define SIM_NOT_CONNECTED	0xff
#define SIM_MIN_I2C_HZ		1000
#define SIM_MAX_I2C_HZ		1000000

/* As the count of a fault: until it is healed. */
#define SIM_ALWAYS		U32_MAX

enum sim_rule {
	SIM_RULE_CYCLE,
	SIM_RULE_PULSE,
	SIM_RULE_ADDRESS_SETUP,
	SIM_RULE_ADDRESS_HOLD,
	SIM_RULE_DATA_SETUP,
	SIM_RULE_DATA_HOLD,
	SIM_RULE_READ_DELAY,
	SIM_RULE_BUSY,
	SIM_RULE_POWER_ON,
	SIM_RULE_POWER_OFF,
	SIM_RULE_UNPOWERED,
	SIM_RULE_CONTENTION,
	SIM_RULE_STALE_READ,
	SIM_RULE_NO_SUCH_ADDRESS,
	SIM_RULE_FONT_TABLE,
	SIM_RULE_FORBIDDEN,
	SIM_RULES
};

enum sim_fault_kind {
	SIM_FAULT_STRAY_PULSE,
	SIM_FAULT_STRAY_PULSES,
	SIM_FAULT_LOSE_PULSE,
	SIM_FAULT_FLIP_BITS,
	SIM_FAULT_STRAY_INSTRUCTION,
	SIM_FAULT_SCRAMBLE_DDRAM,
	SIM_FAULT_SCRAMBLE_CGRAM,
	SIM_FAULT_POWER_DIP,
	SIM_FAULT_STUCK_BUSY,
	SIM_FAULT_STUCK_LOW,
	SIM_FAULT_STUCK_HIGH,
	SIM_FAULT_UNPLUG,
	SIM_FAULT_PLUG,
	SIM_FAULT_FAIL_CALLS,
	SIM_FAULT_FAIL_SUPPLY,
	SIM_FAULT_PANIC,
	/* These need a backpack. */
	SIM_FAULT_LOSE_ACKS,
	SIM_FAULT_STUCK_CLOCK,
	SIM_FAULT_LIGHT_ABSENT,
	SIM_FAULT_SCRAMBLE_LIGHT,
	SIM_FAULT_EXPANDER_RESET,
	SIM_FAULT_BACKPACK_DIP,
	SIM_FAULT_BACKPACK_UNPLUG,
	SIM_FAULT_BACKPACK_PLUG,
	SIM_FAULT_KINDS
};

struct sim_fault {
	enum sim_fault_kind kind;
	u32 value;
	u32 controller;
};

/* A controller with its bus interface. Times are CLOCK_MONOTONIC nanoseconds. */
struct sim_chip {
	struct sim_controller core;
	u64 rose, fell;		/* the last edges of its E line */
	bool ignoring;		/* the E pulse in progress has no effect */
	bool wrote;		/* the last E pulse latched the data lines */
	u8 output;		/* the byte being read */
	bool second_nibble;
	u8 first_nibble;
	bool first_rs;
	u8 zero_nibbles;	/* in a row; five resynchronise a WS0010 */
	u64 started, busy_until;
	u64 address_settles;	/* until then a status read gives old_address */
	u8 old_address;
	bool status_read;	/* since the last instruction or RAM access */
	int cursor_cell;	/* where the cursor last showed */
	u64 wrong_mode_since;	/* 0 while the line mode is the glass's */
};

/* What answers on the module's I2C bus. */
struct sim_backpack {
	u32 hz;				/* 0 if there is no bus */
	u32 address;
	bool absent;
	bool addressed;			/* in the message that is on the wire */
	u32 lost_acks;
	u32 stuck_ms;			/* SCL is held low, and the adapter waits this long */
	bool direct;			/* the controller answers, and there is no expander */
	bool control_next, last_control, rs;	/* its place in the message */
	bool paired;			/* the message has had a control byte and another */
	struct sim_expander expander;
	u8 line[SIM_EXPANDER_PINS];	/* for each pin, or SIM_NOT_CONNECTED */
	u32 wired;			/* all those lines */
	struct sim_light light;		/* at an address of its own */
	bool light_fet;			/* the backlight's pin feeds a gate, not a base */
	u32 relay_address;		/* of another PCF8574, or 0 */
	u8 relays;			/* those that its low pins have switched on */
	u16 buttons;			/* the pins that are held low */
};

struct sim_counters {
	u64 violations;
	u64 broken[SIM_RULES];
	u64 operations[SIM_OPERATIONS];
	u64 traced;
	u64 gpio_calls, sets_on_inputs, unguarded_calls;
	u64 pulses;
	u64 backlight_edges;
	u64 rw_rises;
	u64 cursor_moves;
	u64 power_ons;
	u64 faults;
	u64 wrong_mode_ns;
	u64 i2c_transactions, i2c_bytes, i2c_longest, i2c_naks, i2c_ns;
	u64 i2c_timeouts, light_writes, relay_clicks;
	u64 stray_cells, wrong_shift_ns;	/* in snapshots only */
};

/* It holds no pointer to anything that changes, so a copy is a snapshot. */
struct sim_module {
	struct sim_glass glass;
	struct sim_profile profile;
	struct sim_chip chip[SIM_MAX_CONTROLLERS];

	/* One bit for each enum sim_line. */
	u32 levels;		/* what the host puts on the lines */
	u32 driven;		/* the lines that it drives hard */
	u32 pins;		/* what the module sees */
	u32 unconnected, inverted, stuck_low, stuck_high;
	u64 address_changed, data_changed;
	bool contending;

	bool switched_power, powered, plugged, floats_high;
	u64 power_changed;	/* the last edge of VDD */
	u64 reset_at;		/* when the power-on time began; 0 after a warm start */

	bool stuck_busy;
	struct sim_fault armed;
	u32 armed_pulses;	/* E pulses until it strikes; 0 if none is armed */
	bool fault_due;		/* they have passed */
	u32 failing_calls, failing_enables;
	bool lose_pulse;	/* these two wait for the next transfer */
	u32 flip_bits;
	u64 fault_struck;

	u64 changed;		/* RAM or the picture */
	u64 pwm_period[SIM_PWM_CHANNELS], pwm_duty[SIM_PWM_CHANNELS];
	struct sim_counters count;
	struct sim_backpack backpack;
};

static inline bool sim_is_alive(const struct sim_module *m)
{
	return m->powered && m->plugged;
}

static inline void sim_count_pulse(struct sim_module *m)
{
	m->count.pulses++;
	if (unlikely(m->armed_pulses) && !--m->armed_pulses)
		m->fault_due = true;
}

/* Work out what the module sees, after a change to the lines or their wiring. */
static inline void sim_settle_pins(struct sim_module *m)
{
	WRITE_ONCE(m->pins, (m->levels | m->stuck_high | m->unconnected) & ~m->stuck_low);
}

/* A controller whose width is strapped notices at its next reset. */
static inline void sim_set_bus_width(struct sim_module *m, unsigned int bits)
{
	unsigned int i;

	WRITE_ONCE(m->unconnected, bits == 4 ? SIM_LOW_NIBBLE : 0);
	for (i = 0; i < SIM_MAX_CONTROLLERS; i++)
		m->chip[i].core.straps.four_bit = bits == 4;
	sim_settle_pins(m);
}

#endif
