# SPDX-License-Identifier: GPL-2.0-only
lcm-y += bus/backoff.o bus/gpio.o bus/gpio-lines.o bus/pace.o bus/property.o
lcm-i2c := backpack.o backpack-pins.o expander.o expander-gpio.o i2c-direct.o i2c-link.o layouts.o
lcm-i2c += i2c-light.o light-chips.o
lcm-y += $(if $(CONFIG_I2C),$(addprefix bus/,$(lcm-i2c)))
