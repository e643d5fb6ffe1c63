// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl png. */
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "source.h"

/* In dots, on every side. */
#define MARGIN		3
/* From this many pixels a dot, one of them parts it from its neighbours. */
#define GRID_SCALE	4

/* Red, green and blue for each enum dot. */
static const uint8_t backlit[][3] = { { 164, 204, 58 }, { 152, 191, 52 }, { 22, 42, 20 } };
static const uint8_t unlit[][3] = { { 104, 120, 88 }, { 96, 112, 81 }, { 22, 30, 22 } };

static const char *scale_option, *simulator_option;

static enum dot pixel(const struct snapshot *snapshot, unsigned int scale,
		      unsigned int x, unsigned int y)
{
	if (x / scale < MARGIN || y / scale < MARGIN)
		return DOT_NONE;
	if (scale >= GRID_SCALE && (x % scale == scale - 1 || y % scale == scale - 1))
		return DOT_NONE;
	return snapshot_dot(snapshot, x / scale - MARGIN, y / scale - MARGIN);
}

static void write_png(const struct snapshot *snapshot, unsigned int scale, const char *path)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = (snapshot_width(snapshot) + 2 * MARGIN) * scale,
		.height = (snapshot_height(snapshot) + 2 * MARGIN) * scale,
		.format = PNG_FORMAT_RGB_COLORMAP,
		.colormap_entries = ARRAY_SIZE(backlit),
	};
	uint8_t *pixels = allocate(image.height, image.width);
	FILE *file = strcmp(path, "-") ? fopen(path, "w") : stdout;

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	if (isatty(fileno(file)))
		errx(EXIT_USAGE, "a PNG is not for a terminal: name a file, or use 'lcmctl show'");

	for (unsigned int y = 0; y < image.height; y++)
		for (unsigned int x = 0; x < image.width; x++)
			pixels[y * image.width + x] = pixel(snapshot, scale, x, y);
	if (!png_image_write_to_stdio(&image, file, 0, pixels, 0,
				      snapshot->backlight ? backlit : unlit))
		err(EXIT_FAILURE, "%s: %s", path, image.message);
	if (file != stdout && fclose(file))
		err(EXIT_FAILURE, "%s", path);
	free(pixels);
}

static int run_png(int count, char **operands)
{
	unsigned int scale = parse_number("--scale", scale_option, 1, 32, 5);
	struct source source = open_source(simulator_option);
	struct snapshot snapshot;

	look(source, &snapshot);
	close_source(source);
	write_png(&snapshot, scale, operands[0]);
	return EXIT_SUCCESS;
}

const struct command png_command = {
	.name = "png",
	.operands = "FILE",
	.summary = "save the screen as a PNG, dot for dot",
	.details = "A FILE of - is standard output. Glyphs are exact. The ROM's characters are\n"
		   "model-drawn, and a module's may differ by some dots. Blinking text is lit.",
	.min_operands = 1,
	.max_operands = 1,
	.options = {
		{ "scale", 's', "PIXELS", &scale_option, "the size of a dot, 1 to 32 (default 5)" },
		SOURCE_OPTION(&simulator_option),
	},
	.run = run_png,
};
