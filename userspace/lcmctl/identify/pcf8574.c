// SPDX-License-Identifier: GPL-2.0-only
/*
 * A PCF8574 whose layout is unknown. It starts all high, which the module takes
 * for a read, and one layout's E is another's data line. So a pin may go low only
 * once the module is known not to drive it. If the chip is found all high and the
 * module's data is too, nothing can tell. The commoner E goes first then, and on
 * the other layouts one pin fights for the length of a transfer or two.
 *
 * Every write here is one byte, which a chip with registers takes for a pointer.
 */
#include "lcmctl.h"
#include "smbus.h"
#include "wiring.h"

unsigned int pcf_reading_layouts(uint8_t pins)
{
	unsigned int set = 0;

	for (unsigned int left = layouts_of("pcf8574"), i; take_layout(&left, &i);) {
		struct wiring wiring = wiring_of(i);

		if (!((wiring.rs | wiring.rw | wiring.enable) & ~pins))
			set |= 1U << i;
	}
	return set;
}

static uint8_t lower_enables(int bus, uint8_t pins, unsigned int layouts)
{
	for (unsigned int left = layouts, i; take_layout(&left, &i);) {
		pins &= ~wiring_of(i).enable;
		send_byte(bus, pins);
	}
	return pins;
}

unsigned int pcf_quieten(int bus)
{
	uint8_t pins = receive_byte(bus), found = pins;
	unsigned int reading = pcf_reading_layouts(pins);

	if (reading) {
		/* If this changes anything, the pins were another layout's, at rest. */
		send_byte(bus, ALL_HIGH);
		pins = receive_byte(bus);
		if (pins != found)
			reading = pcf_reading_layouts(pins) & ~reading ?: pcf_reading_layouts(pins);
		pins = lower_enables(bus, ALL_HIGH, reading);
	}
	lower_enables(bus, pins, layouts_of("pcf8574"));
	send_byte(bus, 0);
	return reading;
}

bool is_pcf8574(int bus)
{
	/* No layout has E or R/W on these, or a load on P0. The last lights most boards. */
	static const uint8_t patterns[] = { 0x00, 0x01, 0x81, 0x09, 0x08 };
	const uint8_t loaded = 0x88;

	pcf_quieten(bus);
	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++) {
		int pins = send_byte(bus, patterns[i]) ?: receive_byte(bus);

		if (pins < 0 || (pins | (patterns[i] & loaded)) != patterns[i])
			return false;
	}
	return true;
}
