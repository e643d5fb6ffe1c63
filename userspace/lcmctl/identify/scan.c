// SPDX-License-Identifier: GPL-2.0-only
/* Who answers, found without sending any data. */
#include <errno.h>

#include "identify.h"
#include "lcmctl.h"
#include "smbus.h"
#include "wiring.h"

static const struct light_chip light_chips[] = {
	{ "pca9633", NULL, 0x62 },
	{ "pca9633", NULL, 0x60 },
	{ "sgm31323", NULL, 0x30 },
	{ "sn3193", "sn3193-mono", 0x6b },
	{ "dfrobot-v2", NULL, 0x2d },
};

/* Some chips cannot be read, and some adapters cannot send an address alone. */
enum presence probe_address(int bus, unsigned int address)
{
	if (choose_address(bus, address))
		return errno == EBUSY ? IN_USE : ABSENT;
	if (!send_nothing(bus))
		return ANSWERS;
	if (errno != EOPNOTSUPP && errno != EINVAL)
		return ABSENT;
	return address != AIP31068_ADDRESS && receive_byte(bus) >= 0 ? ANSWERS : ABSENT;
}

/* All high, but for some data lines or a backlight's transistor. */
static bool is_like_display(int bus)
{
	int pins = receive_byte(bus);

	return pins >= 0 && pins != ALL_HIGH && pcf_reading_layouts(pins) &&
	       receive_byte(bus) == pins;
}

size_t scan_bus(int bus, struct answer answers[DISPLAY_ADDRESSES])
{
	size_t count = 0;

	for (unsigned int i = 0; i < DISPLAY_ADDRESSES; i++) {
		unsigned int address = (i < 8 ? 0x20 : 0x38) + i % 8;
		struct answer answer = { address, probe_address(bus, address), false };

		if (answer.presence == ANSWERS && address != AIP31068_ADDRESS)
			answer.like_display = is_like_display(bus);
		if (answer.presence != ABSENT)
			answers[count++] = answer;
	}
	return count;
}

const struct light_chip *find_light_chip(int bus, const struct light_chip *previous)
{
	const struct light_chip *chip = previous ? previous + 1 : light_chips;

	for (; chip < light_chips + ARRAY_SIZE(light_chips); chip++)
		if (probe_address(bus, chip->address) == ANSWERS)
			return chip;
	return NULL;
}
