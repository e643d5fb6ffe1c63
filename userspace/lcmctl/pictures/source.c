// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include "simulated.h"
#include "source.h"

struct source open_source(bool simulated)
{
	if (simulated)
		return (struct source){ .simulator = find_simulator(device_option) };
	return (struct source){ .lcm = open_display(O_RDONLY) };
}

void look(struct source source, struct snapshot *snapshot)
{
	if (source.lcm)
		take_snapshot(source.lcm, snapshot);
	else
		take_simulated_snapshot(source.simulator, snapshot);
}

void close_source(struct source source)
{
	lcm_close(source.lcm);
	free(source.simulator);
}
