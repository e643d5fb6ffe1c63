// SPDX-License-Identifier: GPL-2.0-only
#include <assert.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "probe.h"
#include "sim.h"

void probe_wait_us(unsigned int us)
{
	prctl(PR_SET_TIMERSLACK, 1);
	usleep(us);
}

/* A sleep this short would take several times as long. */
static void set_control(struct probe *probe, uint32_t levels)
{
	uint64_t until;

	lines_set(probe->control, levels);
	for (until = sim_now() + 600; sim_now() < until;)
		;
}

static struct probe claim(const char *chip, struct probe probe, uint32_t enables)
{
	struct lines *first = lines_request(chip, enables);

	/* A backpack comes up with E and RW high, so E must fall before the rest move. */
	assert(first);
	lines_output(first, 0);
	lines_release(first);

	probe.control = lines_request(chip, probe.rs | probe.rw | enables);
	probe.data = lines_request(chip, probe.width == 4 ? 0xf0 : 0xff);
	assert(probe.control && probe.data);
	lines_output(probe.control, 0);
	lines_output(probe.data, 0);
	return probe;
}

struct probe probe_open(const char *sim, int width)
{
	struct probe probe = {
		.width = width, .rs = PIN(SIM_RS), .rw = PIN(SIM_RW), .enable = PIN(SIM_E),
	};

	sim_control(sim, "bus-width %d", width);
	return claim(sim, probe, PIN(SIM_E) | PIN(SIM_E2));
}

struct probe probe_open_backpack(void)
{
	struct probe probe = { .width = 4, .rs = PIN(0), .rw = PIN(1), .enable = PIN(2) };

	return claim("pcf8574", probe, probe.enable);
}

void probe_close(struct probe *probe)
{
	lines_release(probe->data);
	lines_release(probe->control);
}

void probe_pulse(struct probe *probe, bool rs, uint8_t bits)
{
	uint32_t address = rs ? probe->rs : 0;

	lines_set(probe->data, bits);
	set_control(probe, address);
	set_control(probe, address | probe->enable);
	set_control(probe, address);
}

void probe_send(struct probe *probe, bool rs, uint8_t byte)
{
	probe_pulse(probe, rs, byte);
	if (probe->width == 4)
		probe_pulse(probe, rs, byte << 4);
}

uint8_t probe_read(struct probe *probe, bool rs)
{
	uint32_t address = probe->rw | (rs ? probe->rs : 0);
	uint8_t byte = 0;

	lines_input(probe->data);
	set_control(probe, address);
	for (int done = 0; done < 8; done += probe->width) {
		set_control(probe, address | probe->enable);
		byte |= lines_get(probe->data) >> done;
		set_control(probe, address);
	}
	set_control(probe, 0);
	lines_output(probe->data, 0);
	return byte;
}

void probe_command(struct probe *probe, uint8_t instruction)
{
	probe_send(probe, false, instruction);
	probe_wait_us(instruction < 4 ? 8000 : 200);
}

void probe_print(struct probe *probe, const char *text)
{
	for (; *text; text++) {
		probe_send(probe, true, *text);
		probe_wait_us(200);
	}
}

void probe_initialise(struct probe *probe)
{
	for (int i = 0; i < (probe->width == 4 ? 4 : 3); i++) {
		probe_pulse(probe, false, i < 3 ? 0x30 : 0x20);
		probe_wait_us(8000);
	}
	probe_command(probe, probe->width == 4 ? 0x28 : 0x38);
	probe_command(probe, 0x0c);
	probe_command(probe, 0x01);
	probe_command(probe, 0x06);
}
