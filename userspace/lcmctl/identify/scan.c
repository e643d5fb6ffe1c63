// SPDX-License-Identifier: GPL-2.0-only
/* Who answers, found without sending any data. */
#include <errno.h>

#include "bus/light-chips.h"
#include "identify.h"
#include "lcmctl.h"
#include "smbus.h"
#include "wiring.h"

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

/* One chip may be on two kinds of board, which follow each other in the table. */
size_t find_light_chips(int bus, struct light_answer answers[LIGHT_ADDRESSES])
{
	size_t count = 0;

	for (const struct lcm_light_chip *chip = lcm_light_chips; chip->name; chip++) {
		for (size_t i = 0; i < ARRAY_SIZE(chip->addresses) && chip->addresses[i]; i++) {
			unsigned int address = chip->addresses[i];
			struct light_answer answer = { chip->name, NULL, address };

			if (count && answers[count - 1].address == address)
				answers[count - 1].mono = chip->name;
			else if (count < LIGHT_ADDRESSES && probe_address(bus, address) == ANSWERS)
				answers[count++] = answer;
		}
	}
	return count;
}
