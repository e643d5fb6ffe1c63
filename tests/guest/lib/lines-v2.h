/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of lines.c that is written for libgpiod 2. */

#define line_value enum gpiod_line_value

struct request {
	struct gpiod_line_request *handle;
	const unsigned int *offsets;
	unsigned int count;
};

static bool chip_is(struct gpiod_chip *chip, const char *label, unsigned int *line_count)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);
	bool matches;

	check(info, "chip");
	*line_count = gpiod_chip_info_get_num_lines(info);
	matches = !strcmp(gpiod_chip_info_get_label(info), label);
	gpiod_chip_info_free(info);
	return matches;
}

static bool line_is_used(struct gpiod_chip *chip, unsigned int offset, char *consumer, size_t size)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);
	bool used;

	check(info, "line");
	snprintf(consumer, size, "%s", gpiod_line_info_get_consumer(info) ?: "");
	used = gpiod_line_info_is_used(info);
	gpiod_line_info_free(info);
	return used;
}

static struct gpiod_line_config *configure(const struct request *request,
					   enum gpiod_line_direction direction,
					   const line_value *values)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	check(settings && config && !gpiod_line_settings_set_direction(settings, direction) &&
	      !gpiod_line_config_add_line_settings(config, request->offsets, request->count,
						   settings), "settings");
	if (values)
		check(!gpiod_line_config_set_output_values(config, values, request->count),
		      "values");
	gpiod_line_settings_free(settings);
	return config;
}

static bool request_open(struct request *request, struct gpiod_chip *chip, unsigned int *offsets,
			 unsigned int count)
{
	struct gpiod_request_config *owner = gpiod_request_config_new();
	struct gpiod_line_config *config;

	check(owner, "request");
	gpiod_request_config_set_consumer(owner, CONSUMER);
	request->offsets = offsets;
	request->count = count;
	config = configure(request, GPIOD_LINE_DIRECTION_AS_IS, NULL);
	request->handle = gpiod_chip_request_lines(chip, owner, config);
	gpiod_line_config_free(config);
	gpiod_request_config_free(owner);
	return request->handle;
}

static void request_close(struct request *request)
{
	gpiod_line_request_release(request->handle);
}

/* Make the lines outputs with these values, or inputs if there are none. */
static int request_direct(struct request *request, const line_value *values)
{
	struct gpiod_line_config *config =
		values ? configure(request, GPIOD_LINE_DIRECTION_OUTPUT, values) :
			 configure(request, GPIOD_LINE_DIRECTION_INPUT, NULL);
	int err = gpiod_line_request_reconfigure_lines(request->handle, config);

	gpiod_line_config_free(config);
	return err;
}

static int request_set(struct request *request, const line_value *values)
{
	return gpiod_line_request_set_values(request->handle, values);
}

static int request_get(struct request *request, line_value *values)
{
	return gpiod_line_request_get_values(request->handle, values);
}
