// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "campaign.h"
#include "display.h"
#include "kselftest.h"
#include "system.h"

#define MS		1000000ULL
#define INTERVAL_MS	1000
#define RETURN_NS	(2000 * MS)
#define LEAST_TIMEOUT_MS 35
#define STUCK_RETURN_NS	(30000 * MS)
#define SETTLING_NS	(2 * MS)
/* No ROM has it. */
#define DRAWN		"▚"

struct scene {
	int seed, style, shift;
	struct lcm_cursor cursor;
	struct lcm_glyph glyph;
};

struct campaign {
	const struct victim *victim;
	struct display *lcd;
	struct lcm_info info;
	uint64_t repaint_ns;
	int repaint_pulses;
	uint8_t automatic[8];
	struct sim_state healthy;
	int harmful;
};

static int below(int limit)
{
	return random() % limit;
}

/* A pattern, with the user's glyph in the top row and an automatic one in the bottom row. */
static struct scene show_random_scene(struct campaign *campaign)
{
	int rows = campaign->info.rows, cols = campaign->info.cols, i;
	struct display *lcd = campaign->lcd;
	struct scene scene = {
		.seed = below(61),
		.style = below(4),
		.shift = below(4) ? 0 : 1 + below(3),
		.cursor = { .row = below(rows), .col = 4 + below(cols - 4) },
		.glyph.slot = 1,
	};
	char text[256];

	for (i = 0; i < 8; i++)
		scene.glyph.rows[i] = below(32);
	display_ioctl(lcd, LCM_IOC_SET_GLYPH, &scene.glyph);
	snprintf(text, sizeof(text), "\f%s\e[1;5H\1\e[%d;5H" DRAWN "\e[=%dz",
		 pattern_text(scene.seed, rows, cols), rows, scene.shift);
	display_write(lcd, text);
	display_ioctl(lcd, LCM_IOC_SET_CURSOR, &scene.cursor);
	display_set(lcd, LCM_IOC_SET_CURSOR_STYLE, scene.style);
	return scene;
}

static bool shows_cell(const struct campaign *campaign, const struct scene *scene,
		       const struct sim_state *state, int row, int col)
{
	const uint8_t *dots = sim_glyph_at(state, row, col - scene->shift);

	if (col == 4 && row == 0)
		return dots && !memcmp(dots, scene->glyph.rows, 8);
	if (col == 4 && row == state->rows - 1)
		return dots && !memcmp(dots, campaign->automatic, 8);
	return state->glass[row][col - scene->shift] == pattern_char(scene->seed, row, col);
}

/* What the controller has beyond the HD44780's modes. */
static bool same_extensions(const struct sim_controller *a, const struct sim_controller *b)
{
	return a->lines == b->lines && !a->garbled && !a->table &&
	       !memcmp(&a->font_table, &b->font_table, (void *)a->ddram - (void *)&a->font_table);
}

static bool shows(const struct campaign *campaign, const struct scene *scene)
{
	struct sim_state state = sim_state(campaign->victim->sim);
	bool right = state.backlight == campaign->healthy.backlight;
	int row, col, i;

	for (row = 0; row < state.rows; row++)
		for (col = scene->shift; col < state.cols; col++)
			right &= shows_cell(campaign, scene, &state, row, col);

	for (i = 0; i < state.controllers; i++) {
		const struct sim_controller *chip = &state.controller[i];
		bool has_cursor = scene->cursor.row * state.controllers / state.rows == i;
		int style = has_cursor ? scene->style : 0;

		right &= chip->eight_bit == (campaign->info.bus_width == 8) &&
			 chip->pending_nibble < 0 && chip->lines > 1 && !chip->tall_font &&
			 same_extensions(chip, &campaign->healthy.controller[i]) &&
			 chip->display && chip->increment && !chip->shift_on_write &&
			 chip->shift == scene->shift && chip->cursor + 2 * chip->blink == style;
		if (style)
			right &= chip->cursor_row == scene->cursor.row &&
				 chip->cursor_col == scene->cursor.col - scene->shift;
	}
	return right;
}

static void pick_fault(const struct campaign *campaign, char *fault, size_t size)
{
	int chip = below(campaign->info.controllers), number = below(256);
	int first = campaign->victim->no_pulse_faults ? 3 : 0;

	switch (first + below((campaign->victim->backpack ? 11 : 7) - first)) {
	case 0:
		snprintf(fault, size, "stray-pulse %d", chip);
		break;
	case 1:
		snprintf(fault, size, "lose-pulse");
		break;
	case 2:
		snprintf(fault, size, "flip-bits %d", 0x80 >> below(campaign->info.bus_width));
		break;
	case 3:
		/* As likely to be any one kind of instruction as another. */
		snprintf(fault, size, "stray-instruction %d %d", (number | 0x80) >> below(8), chip);
		break;
	case 4:
		snprintf(fault, size, "scramble-ddram %d %d", number, chip);
		break;
	case 5:
		snprintf(fault, size, "scramble-cgram %d %d", number, chip);
		break;
	case 6:
		snprintf(fault, size, "power-dip");
		break;
	case 7:
		snprintf(fault, size, "lose-acks %d", 1 + below(3));
		break;
	case 8:
		snprintf(fault, size, "expander-reset");
		break;
	case 9:
		snprintf(fault, size, "stuck-clock %d", LEAST_TIMEOUT_MS << below(6));
		break;
	default:
		snprintf(fault, size, "backpack-dip");
	}
}

/*
 * These are noticed, and must be mended with no help from the periodic repair. Only
 * a PCF8574 that resets between two bytes leaves no trace, like any other noise.
 */
static bool backpack_returns(struct campaign *campaign, const struct scene *scene, bool traceless)
{
	uint64_t struck;

	while (!(struck = sim_counter(campaign->victim->sim, "fault_at")))
		sleep_ms(100);
	if (traceless)
		sleep_until(struck + INTERVAL_MS * MS + campaign->repaint_ns);
	display_set_attribute(campaign->lcd, "refresh_interval_ms", "86400000");
	sleep_until(struck + RETURN_NS);
	return shows(campaign, scene);
}

/* The clock stays low for a minute, of which the bus's other users must have nine tenths. */
static bool bus_returns(struct campaign *campaign, const struct scene *scene)
{
	const char *sim = campaign->victim->sim;
	uint64_t held_ns, freed;

	while (!sim_counter(sim, "fault_at"))
		sleep_ms(100);
	held_ns = sim_counter(sim, "i2c_ns");
	display_set_attribute(campaign->lcd, "refresh_interval_ms", "86400000");
	sleep_ms(60000);
	held_ns = sim_counter(sim, "i2c_ns") - held_ns;
	sim_control(sim, "heal");
	freed = sim_now();
	while (strcmp(display_attribute(campaign->lcd, "status"), "ok")) {
		if (sim_now() - freed > STUCK_RETURN_NS)
			return false;
		sleep_ms(500);
	}
	return held_ns <= 6000 * MS && shows(campaign, scene);
}

static bool survives_a_fault(struct campaign *campaign)
{
	const char *sim = campaign->victim->sim;
	uint64_t start, struck = 0, recovery_ns;
	char fault[64], interval[16];
	bool right, expander_reset, harmed = false;
	int when = below(4), after;
	struct scene scene;

	pick_fault(campaign, fault, sizeof(fault));
	recovery_ns = strcmp(fault, "power-dip") ? 0 : campaign->victim->reset_ms * MS;
	expander_reset = !strcmp(fault, "expander-reset") || !strcmp(fault, "backpack-dip");
	after = when < 2 ? 0 : 1 + below(campaign->repaint_pulses);
	snprintf(interval, sizeof(interval), "%d", INTERVAL_MS);
	sim_control(sim, "clear-counters");

	/* Before a write, at an idle moment, during a write, or during a repaint. */
	if (when % 2 == 0)
		sim_control(sim, "after %d %s", after, fault);
	scene = show_random_scene(campaign);
	fsync(campaign->lcd->fd);
	display_set_attribute(campaign->lcd, "refresh_interval_ms", interval);
	start = sim_now();
	if (when % 2) {
		sleep_ms(below(INTERVAL_MS * 9 / 10));
		sim_control(sim, "after %d %s", after, fault);
	}
	harmed = !shows(campaign, &scene);

	if (strstr(fault, "stuck-clock")) {
		right = bus_returns(campaign, &scene);
	} else if (expander_reset || strstr(fault, "lose-acks")) {
		bool traceless = after && !strcmp(fault, "expander-reset") && strstr(sim, "pcf");

		right = backpack_returns(campaign, &scene, traceless);
	} else {
		/* Look after each repaint. The first to begin after the fault has to do the job. */
		do {
			start += INTERVAL_MS * MS;
			sleep_until(start + campaign->repaint_ns);
			right = shows(campaign, &scene);
			harmed |= !right;
			struck = sim_counter(sim, "fault_at");
		} while (!struck || struck + recovery_ns > start - SETTLING_NS);
	}

	campaign->harmful += harmed;
	if (!right) {
		ksft_print_msg("not repaired: after %d %s\n", after, fault);
		sim_print(sim, "state");
	}
	/* An expander that resets moves every pin, whatever the driver does. */
	return right && (expander_reset ||
			 (!sim_counter(sim, "contention") && !sim_counter(sim, "backlight_edges")));
}

/* The longest repaint: cursor and shift to restore, and where RAM is read, all of it wrong. */
static void time_a_repaint(struct campaign *campaign)
{
	const char *sim = campaign->victim->sim;
	struct sim_state state;
	uint64_t start;

	display_show(campaign->lcd, "\e[=1p   " DRAWN "\e[=3z\e[?25h");
	state = sim_state(sim);
	memcpy(campaign->automatic, sim_glyph_at(&state, 0, 0), 8);
	campaign->healthy = state;
	sim_control(sim, "clear-counters");
	display_show(campaign->lcd, "\e[=r");
	campaign->repaint_pulses = sim_counter(sim, "pulses") - 10;

	sim_control(sim, "scramble-ddram 1");
	start = sim_now();
	display_show(campaign->lcd, "\e[=r");
	campaign->repaint_ns = (sim_now() - start) * 5 / 4;
}

static void run_campaign(const struct victim *victim, int faults)
{
	struct campaign campaign = { .victim = victim };
	int survived = 0;

	campaign.lcd = display_start(victim->node, victim->sim);
	display_ioctl(campaign.lcd, LCM_IOC_GET_INFO, &campaign.info);
	time_a_repaint(&campaign);
	while (survived < faults && survives_a_fault(&campaign))
		survived++;
	display_stop(campaign.lcd);
	sim_control(victim->sim, "clear-counters");

	ksft_test_result(survived == faults && campaign.harmful,
			 "%s: %d of %d faults repaired, %d seen to do harm, within %llu ms\n",
			 victim->node, survived, faults, campaign.harmful,
			 INTERVAL_MS + campaign.repaint_ns / MS);
}

/* Only a few cells change, so most of the glass has to survive by itself. */
static bool shrugs_off_a_burst(struct display *lcd, const struct lcm_info *info, char *text)
{
	int row = below(info->rows), col = below(info->cols - 3), i;
	char *cells = text + row * (info->cols + 1) + col, update[48];

	for (i = 0; i < 3; i++)
		cells[i] = pattern_char(below(61), 0, 0);
	snprintf(update, sizeof(update), "\e[%d;%dH%.3s\e[?25%c", row + 1, col + 1, cells,
		 below(4) ? 'l' : 'h');

	sim_control(lcd->sim, "watch");
	for (i = 0; i < info->controllers; i++)
		sim_control(lcd->sim, "stray-pulses %d %d", 1 + below(20), i);
	usleep(200 + below(20000));
	return !strcmp(display_show(lcd, update), text) && !sim_counter(lcd->sim, "stray_cells") &&
	       !sim_violations(lcd->sim);
}

static void run_bursts(const struct victim *victim, int bursts)
{
	struct display *lcd = display_start(victim->node, victim->sim);
	char text[LCM_MAX_ROWS * (LCM_MAX_COLS + 1)];
	struct lcm_info info;
	int survived = 0;

	display_ioctl(lcd, LCM_IOC_GET_INFO, &info);
	/* On, but too rare to help. */
	display_set_attribute(lcd, "refresh_interval_ms", "86400000");
	snprintf(text, sizeof(text), "%s", pattern_text(0, info.rows, info.cols));
	display_show(lcd, text);
	while (survived < bursts && shrugs_off_a_burst(lcd, &info, text))
		survived++;
	if (survived < bursts)
		sim_print(victim->sim, "state");
	ksft_test_result(survived == bursts && !display_number(lcd, "repairs"),
			 "%s: %d of %d bursts of noise left no wrong cell\n",
			 victim->node, survived, bursts);
	sim_control(victim->sim, "unwatch");
	display_stop(lcd);
}

/* Enough for one to do harm, even in a sample. */
static int share(int faults, int divisor)
{
	return faults / divisor > 8 ? faults / divisor : 8;
}

int campaign_main(int argc, char **argv, const struct victim *victims, int count)
{
	int faults = argc > 1 ? atoi(argv[1]) : 200, plan = count, i;

	srandom(argc > 2 ? atoi(argv[2]) : 1);
	for (i = 0; i < count; i++)
		plan += !!victims[i].burst_divisor;
	ksft_print_header();
	ksft_set_plan(plan);
	for (i = 0; i < count; i++)
		run_campaign(&victims[i], share(faults, victims[i].divisor));
	for (i = 0; i < count; i++)
		if (victims[i].burst_divisor)
			run_bursts(&victims[i], share(faults, victims[i].burst_divisor));
	ksft_finished();
}
