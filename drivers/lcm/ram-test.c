// SPDX-License-Identifier: GPL-2.0-only
/* Fills a module's RAM and reads it back, while the engine is stopped. */

#include <linux/errno.h>

#include "ram-test.h"

/* Every line of RAM starts at a multiple of this, and no wrap between lines is relied on. */
#define LCM_RUN_BYTES		8
/* Noise may spoil one look at the busy flag. */
#define LCM_FLAG_LOOKS		3

static int lcm_take_step(struct lcm_pace *pace, unsigned int controller, enum lcm_op_kind kind,
			 u8 value, u8 ignored)
{
	struct lcm_op op = { kind, value, ignored, LCM_WAIT_UNPOLLED };
	int ret = lcm_pace_send(pace, controller, &op);

	lcm_pace_sleep(pace);
	return ret;
}

/*
 * Some users ground a backpack's R/W. The flag then reads high for ever, and looking
 * at it only sets an address, whereas reading RAM would write to it.
 */
static int lcm_expect_answer(struct lcm_pace *pace, unsigned int controller)
{
	int ret = -EBADMSG, look;

	for (look = 0; look < LCM_FLAG_LOOKS && ret == -EBADMSG; look++)
		ret = lcm_take_step(pace, controller, LCM_OP_CHECK_ADDRESS, 0, HD44780_BUSY - 1);
	return ret == -EBADMSG ? -ENODATA : ret;
}

static bool lcm_byte_exists(const struct lcm_planner *planner, unsigned int index)
{
	if (index < LCM_RAM_DDRAM)
		return index / HD44780_GLYPH_BYTES < planner->geometry->glyph_codes;
	return lcm_address_exists(planner->geometry, index - LCM_RAM_DDRAM,
				  planner->sent.function & HD44780_TWO_LINES);
}

/* No two bytes are alike, and an odd seed gives the opposite of the even one before it. */
static u8 lcm_test_byte(u32 seed, unsigned int index)
{
	return (index * 167 + seed / 2 * 59) ^ (seed % 2 ? U8_MAX : 0);
}

static int lcm_walk_ram(struct lcm_engine *engine, unsigned int controller, enum lcm_op_kind kind,
			struct lcm_ram_test *test)
{
	struct lcm_pace *pace = &engine->pace;
	unsigned int index;
	int ret = 0;

	for (index = 0; index < LCM_RAM_SIZE && !ret; index++) {
		if (!lcm_byte_exists(&engine->planners[controller], index))
			continue;
		if (index % LCM_RUN_BYTES == 0)
			ret = lcm_take_step(pace, controller, LCM_OP_COMMAND,
					    HD44780_SET_CGRAM + index, 0);
		ret = ret ?: lcm_take_step(pace, controller, kind, lcm_test_byte(test->seed, index),
					   index < LCM_RAM_DDRAM ? (u8)~LCM_GLYPH_DOTS : 0);
		test->bytes += kind == LCM_OP_CHECK_RAM;
		if (ret == -EBADMSG) {
			test->errors++;
			ret = 0;
		}
	}
	return ret;
}

static int lcm_test_controller(struct lcm_engine *engine, unsigned int controller,
			       struct lcm_ram_test *test)
{
	return lcm_pace_await(&engine->pace, controller) ?:
	       lcm_take_step(&engine->pace, controller, LCM_OP_COMMAND, HD44780_CONTROL, 0) ?:
	       lcm_expect_answer(&engine->pace, controller) ?:
	       lcm_walk_ram(engine, controller, LCM_OP_WRITE, test) ?:
	       lcm_walk_ram(engine, controller, LCM_OP_CHECK_RAM, test);
}

/* With the power lock held: stops the engine while programs go on writing. */
static void lcm_borrow_bus(struct lcm_display *display)
{
	mutex_lock(&display->lock);
	display->lent = true;
	mutex_unlock(&display->lock);
	lcm_engine_stop(&display->engine);
}

static void lcm_return_bus(struct lcm_display *display)
{
	mutex_lock(&display->lock);
	display->lent = false;
	lcm_display_commit(display, NULL);
	lcm_engine_start(&display->engine);
	lcm_display_unlock(display);
}

static int lcm_test_controllers(struct lcm_display *display, struct lcm_ram_test *test)
{
	struct lcm_engine *engine = &display->engine;
	unsigned int i;
	int ret = 0;

	if (!display->powered)
		return display->gone ? -ENODEV : -EIO;
	if (lcm_engine_status(engine).failed)
		return -EIO;

	lcm_borrow_bus(display);
	for (i = 0; i < engine->controllers && !ret; i++)
		ret = lcm_test_controller(engine, i, test);
	lcm_pace_rest(&engine->pace);
	/* This starts from cold, so it mends whatever the test did. */
	lcm_return_bus(display);
	return ret && ret != -ENODATA ? -EIO : ret;
}

int lcm_test_ram(struct lcm_display *display, struct lcm_ram_test *test)
{
	const struct lcm_interface *interface = &display->config.interface;
	int ret;

	if (test->reserved)
		return -EINVAL;
	test->bytes = 0;
	test->errors = 0;
	if (mutex_lock_killable(&display->power_lock))
		return -EINTR;
	if (!display->gone && (!(interface->read_back || display->bus->safe_to_read) ||
			       interface->controller->own_ram_reads))
		ret = -EOPNOTSUPP;
	else
		ret = lcm_test_controllers(display, test);
	mutex_unlock(&display->power_lock);
	return ret;
}
