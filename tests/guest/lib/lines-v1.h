/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of lines.c that is written for libgpiod 1.6. */

#define line_value int

struct request {
	struct gpiod_line_bulk bulk;
};

static bool chip_is(struct gpiod_chip *chip, const char *label, unsigned int *line_count)
{
	*line_count = gpiod_chip_num_lines(chip);
	return !strcmp(gpiod_chip_label(chip), label);
}

static bool line_is_used(struct gpiod_chip *chip, unsigned int offset, char *consumer, size_t size)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	check(line, "line");
	snprintf(consumer, size, "%s", gpiod_line_consumer(line) ?: "");
	return gpiod_line_is_used(line);
}

static bool request_open(struct request *request, struct gpiod_chip *chip, unsigned int *offsets,
			 unsigned int count)
{
	const struct gpiod_line_request_config config = {
		.consumer = CONSUMER,
		.request_type = GPIOD_LINE_REQUEST_DIRECTION_AS_IS,
	};

	return !gpiod_chip_get_lines(chip, offsets, count, &request->bulk) &&
	       !gpiod_line_request_bulk(&request->bulk, &config, NULL);
}

static void request_close(struct request *request)
{
	gpiod_line_release_bulk(&request->bulk);
}

/* Make the lines outputs with these values, or inputs if there are none. */
static int request_direct(struct request *request, const line_value *values)
{
	return values ? gpiod_line_set_direction_output_bulk(&request->bulk, values) :
			gpiod_line_set_direction_input_bulk(&request->bulk);
}

static int request_set(struct request *request, const line_value *values)
{
	return gpiod_line_set_value_bulk(&request->bulk, values);
}

static int request_get(struct request *request, line_value *values)
{
	return gpiod_line_get_value_bulk(&request->bulk, values);
}
