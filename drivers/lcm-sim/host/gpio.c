// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip whose lines are the module's pins. A module may have several. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../pins/bus.h"
#include "host.h"
#include "link.h"

struct sim_gpio {
	struct gpio_chip chip;
	struct sim *sim;
	u32 delay_us;
	bool outputs_only;
	bool plain_lock;
	/* The module's lock guards these. */
	u32 outputs;
	struct sim_link link;
};

static struct sim_gpio *to_gpio(struct gpio_chip *chip)
{
	return container_of(chip, struct sim_gpio, chip);
}

static noinline void sleep_in_call(struct sim_gpio *gpio)
{
	might_sleep();
	if (gpio->delay_us)
		usleep_range(gpio->delay_us, gpio->delay_us);
}

/* A soft timer that came now and called the chip would spin on its lock for ever. */
static noinline void note_context(struct sim_gpio *gpio)
{
	unsigned long flags;

	if (in_softirq() || irqs_disabled())
		return;
	flags = sim_lock(gpio->sim);
	gpio->sim->module.count.unguarded_calls++;
	sim_unlock(gpio->sim, flags);
}

static __always_inline unsigned long begin_call(struct sim_gpio *gpio) __acquires(&gpio->sim->lock)
{
	unsigned long flags;

	if (unlikely(gpio->chip.can_sleep))
		sleep_in_call(gpio);
	else if (unlikely(gpio->plain_lock))
		note_context(gpio);
	flags = sim_lock(gpio->sim);
	gpio->sim->module.count.gpio_calls++;
	return flags;
}

static noinline void post_lines(struct sim_gpio *gpio, unsigned long mask, u32 levels, u32 driven)
{
	unsigned int line;

	for_each_set_bit(line, &mask, SIM_LINES)
		sim_link_post(gpio->sim, &gpio->link, BIT(line), levels, driven);
}

static __always_inline void write_lines(struct sim_gpio *gpio, u32 mask, u32 levels, u32 driven)
{
	if (unlikely(gpio->link.spacing_ns))
		post_lines(gpio, mask, levels, driven);
	else
		sim_bus_drive(gpio->sim, mask, levels, driven);
}

static __always_inline int drive(struct gpio_chip *chip, u32 mask, u32 bits, u32 new_outputs)
{
	struct sim_gpio *gpio = to_gpio(chip);
	unsigned long flags = begin_call(gpio);
	struct sim *sim = gpio->sim;
	int err = -EIO;

	if (!sim_fault_spend(&sim->module.failing_calls)) {
		if (new_outputs)
			WRITE_ONCE(gpio->outputs, gpio->outputs | new_outputs);
		if (unlikely(mask & ~gpio->outputs))
			sim->module.count.sets_on_inputs++;
		write_lines(gpio, mask & gpio->outputs, bits ^ sim->module.inverted, mask);
		err = 0;
	}
	sim_unlock(sim, flags);
	return err;
}

/* Return the levels, or a negative error. */
static noinline int sample(struct sim_gpio *gpio, u32 mask)
{
	unsigned long flags = begin_call(gpio);
	struct sim *sim = gpio->sim;
	u32 inverted = sim->module.inverted & mask;
	int levels;

	if (sim_fault_spend(&sim->module.failing_calls))
		levels = -EIO;
	else if (gpio->link.spacing_ns)
		levels = sim_link_read(sim, &gpio->link, mask) ^ inverted;
	else
		levels = sim_bus_sample(sim, mask) ^ inverted;
	sim_unlock(sim, flags);
	return levels;
}

static SIM_GPIO_SET_RESULT sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	return (SIM_GPIO_SET_RESULT)drive(chip, BIT(line), value ? ~0 : 0, 0);
}

static SIM_GPIO_SET_RESULT sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
						 unsigned long *bits)
{
	return (SIM_GPIO_SET_RESULT)drive(chip, *mask, *bits, 0);
}

/*
 * Reading one's own outputs can break no rule unless a controller may be driving
 * them too. It then needs neither the lock nor the time, which the benchmark
 * would charge to the driver.
 */
static __always_inline int read_lines(struct sim_gpio *gpio, u32 mask)
{
	struct sim_module *m = &gpio->sim->module;
	u32 pins = READ_ONCE(m->pins);
	u32 contested = pins & BIT(SIM_RW) ? SIM_DATA_PINS : READ_ONCE(m->unconnected);

	if (unlikely((mask & (~READ_ONCE(gpio->outputs) | contested)) || gpio->chip.can_sleep ||
		     READ_ONCE(gpio->link.spacing_ns) || READ_ONCE(m->failing_calls)))
		return sample(gpio, mask);

	atomic_long_inc(&gpio->sim->quick_reads);
	return (pins ^ m->inverted) & mask;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	int levels = read_lines(to_gpio(chip), BIT(line));

	return min(levels, 1);
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	int levels = read_lines(to_gpio(chip), *mask);

	if (levels < 0)
		return levels;
	*bits = (*bits & ~*mask) | levels;
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return drive(chip, BIT(line), value ? ~0 : 0, BIT(line));
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = to_gpio(chip);
	unsigned long flags = begin_call(gpio);
	int err = -EIO;

	if (!sim_fault_spend(&gpio->sim->module.failing_calls) && !gpio->outputs_only) {
		write_lines(gpio, BIT(line) & gpio->outputs, SIM_PULLED_UP, 0);
		WRITE_ONCE(gpio->outputs, gpio->outputs & ~BIT(line));
		err = 0;
	}
	sim_unlock(gpio->sim, flags);
	return err;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	return READ_ONCE(to_gpio(chip)->outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
							       GPIO_LINE_DIRECTION_IN;
}

static void remove_link(void *data)
{
	struct sim_gpio *gpio = data;

	sim_link_remove(gpio->sim, &gpio->link);
}

int sim_gpio_add(struct sim *sim, struct fwnode_handle *node, const char *label)
{
	struct sim_gpio *gpio = devm_kzalloc(sim->dev, sizeof(*gpio), GFP_KERNEL);

	if (!gpio || !label)
		return -ENOMEM;

	fwnode_property_read_u32(node, "lcm,posted-write-ns", &gpio->link.spacing_ns);
	if (gpio->link.spacing_ns > SIM_MAX_POSTED_NS)
		return dev_err_probe(sim->dev, -EINVAL, "lcm,posted-write-ns must be 0 to %d\n",
				     SIM_MAX_POSTED_NS);

	gpio->sim = sim;
	gpio->outputs_only = fwnode_property_present(node, "lcm,outputs-only");
	gpio->plain_lock = fwnode_property_present(node, "lcm,plain-lock");
	gpio->chip = (struct gpio_chip) {
		.label = label,
		.parent = sim->dev,
		.fwnode = node,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_LINES,
		.can_sleep = !fwnode_property_read_u32(node, "lcm,call-delay-us", &gpio->delay_us),
		.get_direction = sim_gpio_get_direction,
		.direction_input = sim_gpio_direction_input,
		.direction_output = sim_gpio_direction_output,
		.get = sim_gpio_get,
		.get_multiple = sim_gpio_get_multiple,
		.set = sim_gpio_set,
		.set_multiple = sim_gpio_set_multiple,
	};
	sim_link_add(sim, &gpio->link);
	return devm_add_action_or_reset(sim->dev, remove_link, gpio) ?:
	       devm_gpiochip_add_data(sim->dev, &gpio->chip, gpio);
}
