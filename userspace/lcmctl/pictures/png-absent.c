// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl png, in a build without libpng. */
#include <stdlib.h>

#include "source.h"

static const char *scale_option, *simulator_option;

static int run_png(int count, char **operands)
{
	errx(EXIT_FAILURE, "this lcmctl was built without libpng; 'lcmctl show' draws the screen");
}

const struct command png_command = {
	.name = "png",
	.operands = "FILE",
	.summary = "save the screen as a PNG (not in this build, which lacks libpng)",
	.max_operands = 1,
	.options = {
		{ "scale", 's', "PIXELS", &scale_option, "the size of a dot" },
		SOURCE_OPTION(&simulator_option),
	},
	.run = run_png,
};
