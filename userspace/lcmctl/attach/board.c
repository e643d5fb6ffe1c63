// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "board.h"
#include "devicetree.h"

/* The second revision of the first model has four more, on holes beside the header. */
#define FIRST_MODEL_GPIOS	32
#define DEBIAN_SETTINGS		"/etc/default/raspi-firmware"

enum { V3 = -1, V5 = -2, GND = -3 };

/* The odd pins, then the even ones. */
static const signed char header[2][HEADER_PINS / 2] = {
	{ V3, 2,  3,   4,  GND, 17, 27,  22, V3, 10,  9,  11, GND, 0, 5,   6,  13,  19, 26, GND },
	{ V5, V5, GND, 14, 15,  18, GND, 23, 24, GND, 25, 8,  7,   1, GND, 12, GND, 16, 20, 21 },
};

static const struct {
	const char *label, *compatible;
} header_chips[] = {
	{ HEADER_LABEL, "brcm,bcm2835-gpio" },
	{ "pinctrl-bcm2711", "brcm,bcm2711-gpio" },
	{ "pinctrl-rp1", "raspberrypi,rp1-gpio" },
};

bool is_raspberry_pi(void)
{
	return dt_is_compatible(DT_ROOT, "raspberrypi,*");
}

/* A GPIO or a supply; one that does not exist is neither. */
static int on_header_pin(unsigned int pin)
{
	return pin >= 1 && pin <= HEADER_PINS ? header[(pin - 1) % 2][(pin - 1) / 2] : GND - 1;
}

int gpio_of_header_pin(unsigned int pin)
{
	return on_header_pin(pin) < 0 ? -1 : on_header_pin(pin);
}

int header_pin_of_gpio(unsigned int gpio)
{
	for (int pin = 1; pin <= HEADER_PINS && gpio < HEADER_GPIOS; pin++)
		if (on_header_pin(pin) == (int)gpio)
			return pin;
	return -1;
}

const char *supply_on_header_pin(unsigned int pin)
{
	int use = on_header_pin(pin);

	return use == V3 ? "3.3 V" : use == V5 ? "5 V" : use == GND ? "ground" : NULL;
}

bool is_header_chip(const char *label)
{
	for (size_t i = 0; i < ARRAY_SIZE(header_chips); i++)
		if (!strcmp(label, header_chips[i].label))
			return true;
	return false;
}

const char *header_chip_of_node(const char *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(header_chips); i++)
		if (dt_is_compatible(node, header_chips[i].compatible))
			return header_chips[i].label;
	return NULL;
}

/* The firmware's expanders, and a Pi 5's processor, as its maker's kernel and Linux name it. */
static bool is_inner_chip(const char *label)
{
	return MATCHES(label, 0, "raspberrypi-exp-gpio", "brcmvirt-gpio", "gpio-brcmstb*",
		       "/soc*/gpio@7d5*");
}

/* Unless all can be pins of the header, those below @least are taken for GPIO numbers. */
static const char *as_header_pins(const struct used_line *lines, size_t count, unsigned int least)
{
	const char *list = "", *name = "";
	bool all = true;

	for (size_t i = 0; i < count; i++)
		all &= !is_header_chip(lines[i].chip) || gpio_of_header_pin(lines[i].line) >= 0;
	for (const struct used_line *used = lines; used < lines + count; used++) {
		int gpio = gpio_of_header_pin(used->line);

		if (!is_header_chip(used->chip) || (!all && used->line < least))
			continue;
		if (gpio < 0)
			return format("Nor is %u a GPIO among the header's pins: it is %s.",
				      used->line,
				      supply_on_header_pin(used->line) ?: "past the end");
		list = strcmp(name, used->name) ? format("%s %s%d", list, used->name, gpio) :
						  format("%s,%d", list, gpio);
		name = used->name;
	}
	return format("If you counted the header's pins, their GPIO numbers are:%s", list);
}

const char *explain_inner_lines(const struct used_line *lines, size_t count)
{
	bool first_model = dt_is_compatible(DT_ROOT, "raspberrypi,model-[ab]") ||
			   dt_is_compatible(DT_ROOT, "raspberrypi,model-b-rev2");
	unsigned int gpios = first_model ? FIRST_MODEL_GPIOS : HEADER_GPIOS;
	const char *list = NULL;

	if (dt_is_compatible(DT_ROOT, "raspberrypi,*compute-module*"))
		return NULL;
	for (const struct used_line *used = lines; used < lines + count; used++) {
		if (is_inner_chip(used->chip))
			return format("a Raspberry Pi does not bring out the lines of %s\n%s",
				      used->chip, "Name no chip, and the header's is used.");
		if (is_header_chip(used->chip) && used->line >= gpios)
			list = format("%s%s%u", list ?: "", list ? ", " : "", used->line);
	}
	if (!list)
		return NULL;
	return format("a Raspberry Pi's header has no GPIO %s; lines above %u %s\n%s", list,
		      gpios - 1, "run the board's own parts", as_header_pins(lines, count, gpios));
}

const char *boot_folder(void)
{
	return !access("/boot/firmware/config.txt", F_OK) ? "/boot/firmware" :
	       !access("/boot/config.txt", F_OK) ? "/boot" : NULL;
}

const char *boot_config_to_edit(void)
{
	const char *folder = boot_folder();
	char *text = folder ? read_file(folder, "config.txt", NULL) : NULL;
	/* Raspberry Pi OS has those settings too, but only Debian's config.txt points to them. */
	bool generated = text && strstr(text, DEBIAN_SETTINGS);

	free(text);
	return generated ? DEBIAN_SETTINGS "-custom" :
	       folder ? format("%s/config.txt", folder) : NULL;
}

const char *how_to_enable(const char *node)
{
	/* Its adapter must be enabled too, and this parameter does both. */
	return strcmp(last_part(node), "i2c0mux") ? "Set its status to \"okay\"." :
	       "Put dtparam=i2c_vc=on in config.txt, before any dtoverlay line, and reboot.";
}
