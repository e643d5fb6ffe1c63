// SPDX-License-Identifier: GPL-2.0-only
/* The display that setup attaches anew each time that it learns something. */
#include <stdlib.h>

#include "setup.h"

void give_up(void)
{
	puts("Nothing was saved. Run 'sudo lcmctl setup' to try again.");
	exit(EXIT_FAILURE);
}

void drop_display(struct trial *trial)
{
	struct lcm *lcm = trial->lcm;

	if (!lcm)
		return;
	/* Detaching may end the program, which comes here again. */
	trial->lcm = NULL;
	lcm_clear(lcm);
	lcm_close(lcm);
	detach_display(trial->number);
}

void try_display(struct trial *trial)
{
	drop_display(trial);
	fflush(stdout);
	if (!make_spec(&trial->spec, &trial->settings)) {
		warnx("%s", trial->settings.error);
		give_up();
	}
	trial->number = attach_display(&trial->spec, ANY_DISPLAY);
	if (trial->number < 0)
		give_up();
	trial->lcm = lcm_open(format("%d", trial->number), O_RDWR | O_CLOEXEC);
	if (!trial->lcm) {
		warn("cannot open /dev/lcm%d", trial->number);
		detach_display(trial->number);
		give_up();
	}
}

void show_row(struct trial *trial, unsigned int row, const char *text)
{
	check(trial->lcm, lcm_put_text(trial->lcm, row, 0, text));
	check(trial->lcm, lcm_sync(trial->lcm));
}
