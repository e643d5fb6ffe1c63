// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip whose lines are the module's pins. A module may have several. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "sim.h"

struct sim_gpio {
	struct gpio_chip chip;
	struct sim *sim;
	u32 delay_us;
	u32 outputs;	/* guarded by the module's lock */
};

static unsigned long begin_call(struct sim_gpio *gpio) __acquires(&gpio->sim->lock)
{
	unsigned long flags;

	if (gpio->chip.can_sleep) {
		might_sleep();
		if (gpio->delay_us)
			usleep_range(gpio->delay_us, gpio->delay_us);
	}
	flags = sim_lock(gpio->sim);
	gpio->sim->module.count.gpio_calls++;
	return flags;
}

static void drive(struct gpio_chip *chip, u32 mask, u32 bits, u32 new_outputs)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);
	unsigned long flags = begin_call(gpio);
	struct sim *sim = gpio->sim;

	gpio->outputs |= new_outputs;
	sim_bus_drive(sim, mask & gpio->outputs, bits ^ sim->module.inverted, mask);
	sim_unlock(sim, flags);
}

static u32 sample(struct gpio_chip *chip, u32 mask)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);
	unsigned long flags = begin_call(gpio);
	u32 bits = sim_bus_sample(gpio->sim, mask) ^ gpio->sim->module.inverted;

	sim_unlock(gpio->sim, flags);
	return bits & mask;
}

static SIM_GPIO_SET_RESULT sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	drive(chip, BIT(line), value ? BIT(line) : 0, 0);
	return (SIM_GPIO_SET_RESULT)0;
}

static SIM_GPIO_SET_RESULT sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask,
						 unsigned long *bits)
{
	drive(chip, *mask, *bits, 0);
	return (SIM_GPIO_SET_RESULT)0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	return !!sample(chip, BIT(line));
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	*bits = (*bits & ~*mask) | sample(chip, *mask);
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	drive(chip, BIT(line), value ? BIT(line) : 0, BIT(line));
	return 0;
}

static int sim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);
	unsigned long flags = begin_call(gpio);

	sim_bus_drive(gpio->sim, BIT(line) & gpio->outputs, SIM_PULLED_UP, 0);
	gpio->outputs &= ~BIT(line);
	sim_unlock(gpio->sim, flags);
	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_gpio *gpio = container_of(chip, struct sim_gpio, chip);

	return READ_ONCE(gpio->outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
						      GPIO_LINE_DIRECTION_IN;
}

int sim_gpio_add(struct sim *sim, struct fwnode_handle *node, const char *label)
{
	struct sim_gpio *gpio = devm_kzalloc(sim->dev, sizeof(*gpio), GFP_KERNEL);

	if (!gpio || !label)
		return -ENOMEM;

	gpio->sim = sim;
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
	return devm_gpiochip_add_data(sim->dev, &gpio->chip, gpio);
}
