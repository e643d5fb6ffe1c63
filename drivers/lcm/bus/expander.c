// SPDX-License-Identifier: GPL-2.0-only
/* A backpack's I2C expander: a PCF8574, which is one latch, or an MCP, which has registers. */

#include <linux/i2c.h>

#include "expander.h"

#define LCM_WATCH_MS		1000

/* The registers of one port. */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_IOCON		0x05
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a
/* With IOCON.BANK clear. */
#define MCP23017_PAIRED_IOCON	0x0a

static bool lcm_is_mcp(const struct lcm_expander *chip)
{
	return chip->kind->iocon;
}

static u8 lcm_iocon(const struct lcm_expander *chip)
{
	return chip->handed_back ? 0 : chip->kind->iocon;
}

/* An MCP23017 has its ports' registers in two banks, or after a reset in pairs. */
static u8 lcm_register(const struct lcm_expander *chip, unsigned int port, u8 reg)
{
	return chip->handed_back ? reg * chip->kind->ports + port : port << 4 | reg;
}

static bool lcm_points_at(const struct lcm_expander *chip, unsigned int port, u8 reg)
{
	return !chip->handed_back && chip->pointer == lcm_register(chip, port, reg);
}

static u8 lcm_port_bits(u16 pins, unsigned int port)
{
	return pins >> port * LCM_PORT_PINS;
}

/* A PCF8574's pin is an input while it is set high. */
static u8 lcm_latch(const struct lcm_expander *chip, unsigned int port)
{
	return lcm_port_bits(chip->levels | (lcm_is_mcp(chip) ? 0 : chip->inputs), port);
}

static int lcm_put(struct lcm_expander *chip, int reg, const u8 *bytes, unsigned int count)
{
	chip->pointer = reg;
	return lcm_i2c_write(&chip->link, lcm_is_mcp(chip) ? reg : LCM_I2C_NO_REGISTER, bytes,
			     count, 1);
}

static int lcm_put_byte(struct lcm_expander *chip, unsigned int port, u8 reg, u8 value)
{
	return lcm_put(chip, lcm_register(chip, port, reg), &value, 1);
}

static int lcm_get(struct lcm_expander *chip, unsigned int port, u8 reg)
{
	if (!lcm_is_mcp(chip) || (chip->up && lcm_points_at(chip, port, reg)))
		return lcm_i2c_read(&chip->link);
	chip->pointer = lcm_register(chip, port, reg);
	return lcm_i2c_read_register(&chip->link, chip->pointer);
}

static int lcm_put_directions(struct lcm_expander *chip, unsigned int port)
{
	return lcm_put_byte(chip, port, MCP_IODIR, lcm_port_bits(chip->inputs, port));
}

static int lcm_put_port(struct lcm_expander *chip, unsigned int port)
{
	int ret = lcm_put_byte(chip, port, MCP_OLAT, lcm_latch(chip, port));

	if (ret || !lcm_is_mcp(chip))
		return ret;
	return lcm_put_byte(chip, port, MCP_GPPU, lcm_port_bits(chip->pull_ups, port)) ?:
	       lcm_put_directions(chip, port);
}

/* Passes @ret on, and remembers it if it is an error. */
static int lcm_note(struct lcm_expander *chip, int ret)
{
	if (ret < 0) {
		chip->up = false;
		chip->error = ret;
	}
	return ret;
}

static int lcm_expect(int got, u8 expected)
{
	return got < 0 ? got : got != expected ? LCM_BUS_WAS_RESET : 0;
}

/*
 * One byte's read shows a reset. That leaves a PCF8574 all high, and points an
 * MCP at IODIR, which is all high too.
 */
static int lcm_glance(struct lcm_expander *chip)
{
	u8 controls = lcm_port_bits(chip->controls, chip->port);
	u8 latch = lcm_latch(chip, chip->port);
	int port;

	if (lcm_is_mcp(chip) && lcm_points_at(chip, chip->port, MCP_OLAT))
		return lcm_expect(lcm_get(chip, chip->port, MCP_OLAT), latch);
	if (lcm_is_mcp(chip))
		return lcm_expect(lcm_get(chip, chip->port, MCP_IOCON), lcm_iocon(chip));
	port = lcm_get(chip, 0, 0);
	if (port < 0)
		return port;
	/* In the middle of a pulse, the pins may be high by right. */
	if (chip->up && !(controls & ~latch))
		return 0;
	return controls & ~port ? 0 : LCM_BUS_WAS_RESET;
}

/* A reset in the middle of a run sprays its bytes over an MCP's registers. */
static int lcm_examine(struct lcm_expander *chip)
{
	int ret;

	if (!lcm_is_mcp(chip))
		return lcm_glance(chip);
	ret = lcm_expect(lcm_get(chip, chip->port, MCP_IOCON), lcm_iocon(chip));
	if (ret || !chip->up)
		return ret;
	return lcm_expect(lcm_get(chip, chip->port, MCP_IODIR),
			  lcm_port_bits(chip->inputs, chip->port));
}

/* It starts all high, which is a read: E ends that before anything else changes. */
static int lcm_set_up_pcf(struct lcm_expander *chip)
{
	u8 bus = chip->data | chip->controls, latch = lcm_latch(chip, 0);
	u8 trial[] = { latch | chip->data, latch & ~chip->data };
	int ret = lcm_get(chip, 0, 0);

	if (ret < 0)
		return ret;
	ret = lcm_put_byte(chip, 0, 0, (latch & ~bus) | chip->data | (ret & bus & ~chip->enables));
	/* One maker's sheet says that only the first byte of a write counts. */
	ret = ret ?: lcm_put(chip, 0, trial, ARRAY_SIZE(trial)) ?: lcm_get(chip, 0, 0);
	if (ret < 0)
		return ret;
	if (ret & chip->enables)
		return LCM_BUS_WAS_RESET;
	if (ret & chip->data && chip->link.max_length > 1) {
		dev_info(&chip->link.client->dev, "the expander takes one byte a transfer\n");
		chip->link.max_length = 1;
	}
	return lcm_put_port(chip, 0);
}

/* Other software may have left E high: that pulse ends before anything else changes. */
static int lcm_end_mcp_pulse(struct lcm_expander *chip)
{
	u8 enables = lcm_port_bits(chip->enables, chip->port);
	int latch = lcm_get(chip, chip->port, MCP_OLAT);

	if (latch < 0)
		return latch;
	return latch & enables ? lcm_put_byte(chip, chip->port, MCP_OLAT, latch & ~enables) : 0;
}

static int lcm_set_up_mcp(struct lcm_expander *chip)
{
	unsigned int port;
	int ret;

	/* Whether or not a warm start has left BANK set, the first write leaves it clear. */
	if (chip->kind->ports > 1)
		ret = lcm_put_byte(chip, 0, MCP_IOCON, 0) ?:
		      lcm_put_byte(chip, 0, MCP23017_PAIRED_IOCON, chip->kind->iocon);
	else
		ret = lcm_put_byte(chip, 0, MCP_IOCON, chip->kind->iocon);
	ret = ret ?: lcm_end_mcp_pulse(chip);
	for (port = 0; port < chip->kind->ports && !ret; port++)
		ret = lcm_put_byte(chip, port, MCP_IPOL, 0) ?: lcm_put_port(chip, port);
	return ret;
}

static int lcm_set_up(struct lcm_expander *chip)
{
	int ret;

	chip->levels &= ~(chip->data | chip->controls);
	chip->inputs &= ~chip->data;
	ret = lcm_is_mcp(chip) ? lcm_set_up_mcp(chip) : lcm_set_up_pcf(chip);
	chip->up = !ret;
	return ret;
}

static void lcm_watch(struct lcm_expander *chip)
{
	queue_delayed_work(system_power_efficient_wq, &chip->watch_work,
			   msecs_to_jiffies(LCM_WATCH_MS));
}

int lcm_expander_restore(struct lcm_expander *chip)
{
	bool expected;
	int ret;

	mutex_lock(&chip->lock);
	if (chip->handed_back)
		chip->up = false;
	chip->handed_back = false;
	expected = chip->expect_reset;
	ret = lcm_note(chip, lcm_examine(chip));
	/* The engine answers a reset with the power-on wait, and then comes back. */
	chip->expect_reset = ret == LCM_BUS_WAS_RESET && !expected;
	if (!chip->up && (!ret || (ret == LCM_BUS_WAS_RESET && expected)))
		ret = lcm_note(chip, lcm_set_up(chip)) ?: 1;
	if (ret >= 0)
		lcm_watch(chip);
	mutex_unlock(&chip->lock);
	return ret;
}

void lcm_expander_park(struct lcm_expander *chip)
{
	cancel_delayed_work_sync(&chip->watch_work);
	mutex_lock(&chip->lock);
	chip->expect_reset = true;
	/* If it has been reset meanwhile, this clears a register that is clear. */
	if (lcm_is_mcp(chip) && !chip->handed_back)
		chip->handed_back = !lcm_note(chip, lcm_put_byte(chip, 0, MCP_IOCON, 0));
	mutex_unlock(&chip->lock);
}

/* Takes the lock. Returns 0 if the chip may be spoken to. */
static int lcm_begin(struct lcm_expander *chip)
{
	mutex_lock(&chip->lock);
	return chip->up ? 0 : chip->error;
}

static int lcm_end(struct lcm_expander *chip, int ret)
{
	if (lcm_note(chip, ret) == LCM_BUS_WAS_RESET)
		chip->expect_reset = true;
	mutex_unlock(&chip->lock);
	return ret;
}

/* The same, for callers other than the engine. */
static void lcm_end_aside(struct lcm_expander *chip, int ret)
{
	if (ret < 0 && chip->up)
		chip->bus->alert(chip->bus->engine);
	lcm_note(chip, ret);
	mutex_unlock(&chip->lock);
}

static void lcm_watch_work(struct work_struct *work)
{
	struct lcm_expander *chip = container_of(work, struct lcm_expander, watch_work.work);
	int ret = lcm_begin(chip) ?: lcm_examine(chip);

	if (!ret)
		lcm_watch(chip);
	lcm_end_aside(chip, ret);
}

int lcm_expander_check(struct lcm_expander *chip)
{
	return lcm_end(chip, lcm_begin(chip) ?: lcm_glance(chip));
}

int lcm_expander_stream(struct lcm_expander *chip, u8 *bytes, unsigned int count)
{
	u16 bus = chip->data | chip->controls;
	int ret = lcm_begin(chip);
	unsigned int i;

	for (i = 0; i < count; i++) {
		chip->levels &= ~bus;
		chip->levels |= bytes[i] << chip->port * LCM_PORT_PINS;
		bytes[i] = lcm_latch(chip, chip->port);
	}
	ret = ret ?: lcm_put(chip, lcm_register(chip, chip->port, MCP_OLAT), bytes, count);
	return lcm_end(chip, ret);
}

int lcm_expander_turn_data(struct lcm_expander *chip, bool input)
{
	int ret = lcm_begin(chip);

	chip->inputs = (chip->inputs & ~chip->data) | (input ? chip->data : 0);
	if (!ret && lcm_is_mcp(chip))
		ret = lcm_put_directions(chip, chip->port);
	return lcm_end(chip, ret);
}

int lcm_expander_sample(struct lcm_expander *chip)
{
	return lcm_end(chip, lcm_begin(chip) ?: lcm_get(chip, chip->port, MCP_GPIO));
}

unsigned int lcm_expander_burst(const struct lcm_expander *chip)
{
	return READ_ONCE(chip->link.max_length) - lcm_is_mcp(chip);
}

u32 lcm_expander_byte_ns(const struct lcm_expander *chip)
{
	/* With one byte to a transfer, an address and any register come between. */
	return chip->link.byte_ns * (lcm_expander_burst(chip) > 1 ? 1 : 2 + lcm_is_mcp(chip));
}

/*
 * The bus's pins are written as they stand, so a pulse only grows longer. The
 * chip is checked first, because a write would hide a PCF8574's reset.
 */
static void lcm_change(struct lcm_expander *chip, u16 mask, const u16 *levels, const u16 *inputs,
		       const u16 *pull_ups)
{
	int ret = lcm_begin(chip) ?: lcm_glance(chip);
	unsigned int port;

	if (levels)
		chip->levels = (chip->levels & ~mask) | (*levels & mask);
	if (inputs)
		chip->inputs = (chip->inputs & ~mask) | (*inputs & mask);
	if (pull_ups)
		chip->pull_ups = (chip->pull_ups & ~mask) | (*pull_ups & mask);
	for (port = 0; port < chip->kind->ports && !ret; port++)
		if (lcm_port_bits(mask, port))
			ret = lcm_put_port(chip, port);
	lcm_end_aside(chip, ret);
}

void lcm_expander_drive(struct lcm_expander *chip, u16 mask, u16 levels)
{
	const u16 none = 0;

	lcm_change(chip, mask, &levels, &none, NULL);
}

void lcm_expander_release(struct lcm_expander *chip, u16 mask)
{
	lcm_change(chip, mask, NULL, &mask, NULL);
}

void lcm_expander_pull_up(struct lcm_expander *chip, u16 mask, bool on)
{
	const u16 pull_ups = on ? mask : 0;

	lcm_change(chip, mask, NULL, NULL, &pull_ups);
}

/* While the chip is away its buttons stay as they were. */
bool lcm_expander_get(struct lcm_expander *chip, unsigned int pin)
{
	int ret = lcm_begin(chip);
	bool level;

	ret = ret ?: lcm_get(chip, pin / LCM_PORT_PINS, MCP_GPIO);
	level = ret >= 0 && ret & BIT(pin % LCM_PORT_PINS);
	/* After a reset the byte is another register's, or the pin has lost its pull-up. */
	if (ret >= 0 && level != !!(chip->sampled & BIT(pin)))
		ret = lcm_examine(chip);
	if (ret >= 0)
		chip->sampled = (chip->sampled & ~BIT(pin)) | level << pin;
	level = chip->sampled & BIT(pin);
	lcm_end_aside(chip, ret);
	return level;
}

int lcm_expander_init(struct lcm_expander *chip, struct device *dev, struct lcm_bus *bus,
		      const struct lcm_backpack_pins *pins)
{
	u16 lights = lcm_pin_mask(pins->lights, LCM_COLORS);

	chip->kind = lcm_expander_kind_of(dev);
	chip->bus = bus;
	chip->port = pins->rs / LCM_PORT_PINS;
	chip->data = lcm_pin_mask(pins->data, ARRAY_SIZE(pins->data));
	chip->enables = lcm_pin_mask(pins->enable, LCM_MAX_CONTROLLERS);
	chip->controls = chip->enables | BIT(pins->rs) | lcm_pin_mask(&pins->rw, 1);
	chip->inputs = ~(chip->data | chip->controls | lights);
	chip->levels = pins->lights_active_low ? lights : 0;
	chip->sampled = U16_MAX;
	chip->error = -ENXIO;
	chip->expect_reset = true;
	mutex_init(&chip->lock);
	INIT_DELAYED_WORK(&chip->watch_work, lcm_watch_work);
	return lcm_i2c_link_init(&chip->link, dev, &bus->backoff, 1 + lcm_is_mcp(chip), true);
}
