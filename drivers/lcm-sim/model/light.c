// SPDX-License-Identifier: GPL-2.0-only
/* The backlight chips of Grove, DFRobot and Waveshare modules. All are dark at power-on. */
#include <linux/bitfield.h>
#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "light.h"

/**
 * struct sim_light_kind - one chip on one board
 * @name: as in lcm,backlight-chip
 * @address: the usual one
 * @readable: it acknowledges a read
 * @registers: a bit for each that may be written
 * @defaults: what they hold after a reset
 * @level: of one colour
 * @stored: optional. What follows from a write to a register; returns whether it is acknowledged.
 */
struct sim_light_kind {
	const char *name;
	u8 address;
	bool readable;
	u64 registers;
	u8 defaults[SIM_LIGHT_REGISTERS];
	int (*level)(const struct sim_light *light, unsigned int color);
	bool (*stored)(struct sim_light *light, u8 reg, u64 now);
};

enum { PCA_MODE1, PCA_MODE2, PCA_PWM0, PCA_GRPPWM = 6, PCA_GRPFREQ, PCA_LEDOUT, PCA_LAST = 12 };

#define PCA_SLEEP		BIT(4)
#define PCA_ALL_CALL		BIT(0)
#define PCA_ALL_CALL_ADDRESS	0x70
#define PCA_BLINK		BIT(5)
#define PCA_INVERT		BIT(4)
#define PCA_INCREMENT		BIT(7)

static int pca9633_level(const struct sim_light *light, unsigned int color)
{
	unsigned int output = SIM_COLORS - 1 - color;
	const u8 *reg = light->reg;
	unsigned int mode = reg[PCA_LEDOUT] >> 2 * output & 3;
	int level = mode > 1 ? reg[PCA_PWM0 + output] : mode * U8_MAX;

	if (reg[PCA_MODE1] & PCA_SLEEP)
		return 0;
	if (mode == 3 && reg[PCA_GRPPWM] != U8_MAX && reg[PCA_MODE2] & PCA_BLINK)
		return SIM_LIGHT_WRONG;
	if (mode == 3)
		level = level * reg[PCA_GRPPWM] / U8_MAX;
	return reg[PCA_MODE2] & PCA_INVERT ? U8_MAX - level : level;
}

/* The SGM31323 has the registers of a KTD2026. */
enum { SGM_CONTROL, SGM_CHANNELS = 4, SGM_CURRENT = 6, SGM_LAST = 9 };

#define SGM_COMMAND		GENMASK(2, 0)
#define SGM_RESET_REGISTERS	5
#define SGM_RESET_CHIP		7
#define SGM_RESET_NS		200000
#define SGM_ENABLE		GENMASK(4, 3)
#define SGM_WHILE_SDA_TOGGLES	1
#define SGM_STEPS		192

/* A current of 0 is the first step, and still lit. */
static int sgm31323_level(const struct sim_light *light, unsigned int color)
{
	unsigned int mode = light->reg[SGM_CHANNELS] >> 2 * color & 3;

	if (!mode || FIELD_GET(SGM_ENABLE, light->reg[SGM_CONTROL]) == SGM_WHILE_SDA_TOGGLES)
		return 0;
	if (mode > 1)
		return SIM_LIGHT_WRONG;
	return min(light->reg[SGM_CURRENT + color] + 1, SGM_STEPS) * U8_MAX / SGM_STEPS;
}

/* A whole reset takes the I2C interface with it, so it is not acknowledged. */
static bool sgm31323_stored(struct sim_light *light, u8 reg, u64 now)
{
	u8 command = reg == SGM_CONTROL ? FIELD_GET(SGM_COMMAND, light->reg[reg]) : 0;

	if (command == SGM_RESET_REGISTERS || command == SGM_RESET_CHIP)
		sim_light_reset(light);
	if (command == SGM_RESET_CHIP)
		light->resetting_until = now + SGM_RESET_NS;
	return command != SGM_RESET_CHIP;
}

/* The SN3193 has the registers of an IS31FL3193. */
enum {
	SN_SHUTDOWN, SN_BREATHING, SN_MODE, SN_CURRENT, SN_PWM, SN_UPDATE = 7,
	SN_OUTPUTS = 0x1d, SN_RESET = 0x2f
};

#define SN_REGISTERS	(GENMASK_ULL(SN_UPDATE, 0) | GENMASK_ULL(0x0c, 0x0a) | \
			 GENMASK_ULL(0x12, 0x10) | GENMASK_ULL(0x18, 0x16) | \
			 GENMASK_ULL(SN_OUTPUTS, 0x1c) | BIT_ULL(SN_RESET))
#define SN_DEFAULTS	{ [SN_SHUTDOWN] = SN_ASLEEP, [SN_OUTPUTS] = 7 }
#define SN_ENABLE	BIT(5)
#define SN_ASLEEP	BIT(0)
#define SN_RAMP_HOLD	BIT(5)
#define SN_ONE_SHOT	BIT(5)
#define SN_CURRENT_CODE	GENMASK(4, 2)

/* The board's LEDs take the current that its maker sets, and no more. */
static int sn3193_output(const struct sim_light *light, unsigned int output, unsigned int rated_ma)
{
	static const u8 currents_ma[] = { 42, 10, 5, 30, 18, 18, 18, 18 };
	const u8 *reg = light->reg;
	unsigned int ma = currents_ma[FIELD_GET(SN_CURRENT_CODE, reg[SN_CURRENT])];
	unsigned int pwm = light->latched[SN_PWM + output];

	if ((reg[SN_SHUTDOWN] & (SN_ENABLE | SN_ASLEEP)) != SN_ENABLE ||
	    !(light->latched[SN_OUTPUTS] & BIT(output)) || !pwm)
		return 0;
	if (reg[SN_MODE] & SN_ONE_SHOT || reg[SN_BREATHING] & SN_RAMP_HOLD || ma > rated_ma)
		return SIM_LIGHT_WRONG;
	return DIV_ROUND_UP(pwm * ma, rated_ma);
}

static int sn3193_level(const struct sim_light *light, unsigned int color)
{
	return sn3193_output(light, SIM_COLORS - 1 - color, 10);
}

static int sn3193_mono_level(const struct sim_light *light, unsigned int color)
{
	return color ? 0 : sn3193_output(light, 0, 42);
}

static bool sn3193_stored(struct sim_light *light, u8 reg, u64 now)
{
	if (reg == SN_RESET)
		sim_light_reset(light);
	if (reg == SN_UPDATE)
		memcpy(light->latched, light->reg, sizeof(light->latched));
	return true;
}

/* Nothing more is known of this chip. */
static int dfrobot_level(const struct sim_light *light, unsigned int color)
{
	return light->reg[1 + color];
}

static const struct sim_light_kind kinds[] = {
	{ "pca9633", 0x62, true, GENMASK(PCA_LAST, 0),
	  { PCA_SLEEP | PCA_ALL_CALL, 0x05, [PCA_GRPPWM] = 0xff, [9] = 0xe2, 0xe4, 0xe8, 0xe0 },
	  pca9633_level },
	{ "sgm31323", 0x30, true, GENMASK(SGM_LAST, 0), { [SGM_CURRENT] = 0x4f, 0x4f, 0x4f },
	  sgm31323_level, sgm31323_stored },
	{ "sn3193", 0x6b, false, SN_REGISTERS, SN_DEFAULTS, sn3193_level, sn3193_stored },
	{ "sn3193-mono", 0x6b, false, SN_REGISTERS, SN_DEFAULTS, sn3193_mono_level, sn3193_stored },
	{ "dfrobot-v2", 0x2d, false, GENMASK(3, 1), {}, dfrobot_level },
};

static bool is_pca9633(const struct sim_light *light)
{
	return light->kind->level == pca9633_level;
}

bool sim_light_choose(struct sim_light *light, const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		if (strcmp(name, kinds[i].name))
			continue;
		light->kind = &kinds[i];
		light->address = kinds[i].address;
		return true;
	}
	return false;
}

void sim_light_reset(struct sim_light *light)
{
	if (!light->kind)
		return;
	memcpy(light->reg, light->kind->defaults, sizeof(light->reg));
	memcpy(light->latched, light->reg, sizeof(light->latched));
}

void sim_light_scramble(struct sim_light *light, u32 seed)
{
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	prandom_bytes_state(&random, light->reg, sizeof(light->reg));
	memcpy(light->latched, light->reg, sizeof(light->latched));
}

bool sim_light_is_at(const struct sim_light *light, u16 address)
{
	if (!light->kind || light->absent)
		return false;
	return address == light->address || (address == PCA_ALL_CALL_ADDRESS &&
	       is_pca9633(light) && light->reg[PCA_MODE1] & PCA_ALL_CALL);
}

bool sim_light_begin(struct sim_light *light, bool read, u64 now)
{
	light->pointer_next = true;
	return now >= light->resetting_until && (!read || light->kind->readable);
}

/* Only a PCA9633 is known to move its pointer on, and only when asked. */
static u8 take_register(struct sim_light *light)
{
	u8 reg = light->pointer;

	if (!is_pca9633(light)) {
		light->pointer = U8_MAX;
	} else if (reg & PCA_INCREMENT) {
		reg &= ~PCA_INCREMENT;
		light->pointer = PCA_INCREMENT | (reg + 1) % (PCA_LAST + 1);
	}
	return reg;
}

static bool has_register(const struct sim_light *light, u8 reg)
{
	return reg < SIM_LIGHT_REGISTERS && light->kind->registers & BIT_ULL(reg);
}

enum sim_light_answer sim_light_write(struct sim_light *light, u8 byte, u64 now)
{
	u8 reg;

	if (light->pointer_next) {
		light->pointer_next = false;
		light->pointer = byte;
		return SIM_LIGHT_ACK;
	}
	reg = take_register(light);
	if (!has_register(light, reg))
		return SIM_LIGHT_FORBIDDEN;
	light->reg[reg] = byte;
	if (light->kind->stored && !light->kind->stored(light, reg, now))
		return SIM_LIGHT_NAK;
	return SIM_LIGHT_ACK;
}

u8 sim_light_read(struct sim_light *light)
{
	u8 reg = take_register(light);

	return is_pca9633(light) && has_register(light, reg) ? light->reg[reg] : U8_MAX;
}

int sim_light_level(const struct sim_light *light, unsigned int color)
{
	return light->kind && !light->absent ? light->kind->level(light, color) : 0;
}
