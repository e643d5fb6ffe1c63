// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl glyph. */
#include <errno.h>
#include <stdlib.h>

#include "glyphs/glyph-file.h"

static struct field_options place;
static const char *follow_option;

static struct glyph_request parse_request(int count, char **operands)
{
	if (!count)
		errx(EXIT_USAGE, "this needs one FILE");
	if (follow_option && count > 1)
		errx(EXIT_USAGE, "give either --follow-calls or names such as '%s'", operands[1]);
	return (struct glyph_request){
		LCM_MAX_GLYPHS, TALL_GLYPH_HEIGHT, follow_option, operands + 1, count - 1
	};
}

static unsigned int parse_slot(struct lcm *lcm, const char *text)
{
	return parse_number("a slot", text, 0, lcm_get_info(lcm)->glyph_slots - 1, 0);
}

static bool get_glyph(struct lcm *lcm, unsigned int slot, uint8_t rows[LCM_GLYPH_ROWS])
{
	int result = lcm_get_glyph(lcm, slot, rows);

	if (result && errno == ENOENT)
		return false;
	check(lcm, result);
	return true;
}

static int load_glyphs(int count, char **operands)
{
	struct glyph_request request = parse_request(count, operands);
	struct lcm *lcm = open_display(O_RDWR);
	const struct lcm_info *info = lcm_get_info(lcm);
	struct glyph_set set;

	request.slots = info->glyph_slots;
	request.max_height = info->glyph_height;
	read_glyph_file(operands[0], &request, &set);
	for (unsigned int slot = 0; slot < info->glyph_slots; slot++)
		if (set.slots[slot].height)
			check(lcm, lcm_set_glyph(lcm, slot, set.slots[slot].rows));
	return finish(lcm);
}

static int check_glyphs(int count, char **operands)
{
	struct glyph_request request = parse_request(count, operands);
	struct glyph_set set;

	read_glyph_file(operands[0], &request, &set);
	print_glyph_file(&set);
	return EXIT_SUCCESS;
}

static int dump_glyphs(int count, char **operands)
{
	struct glyph_set set = {};
	struct lcm *lcm;

	if (count)
		errx(EXIT_USAGE, "unexpected '%s': dump writes to standard output", operands[0]);

	lcm = open_display(O_RDONLY);
	for (unsigned int slot = 0; slot < lcm_get_info(lcm)->glyph_slots; slot++)
		if (get_glyph(lcm, slot, set.slots[slot].rows))
			set.slots[slot].height = lcm_get_info(lcm)->glyph_height;
	print_glyph_file(&set);
	lcm_close(lcm);
	return EXIT_SUCCESS;
}

static int put_glyphs(int count, char **operands)
{
	struct lcm *lcm = open_display(O_RDWR);
	struct field field = parse_field(lcm, &place);
	bool is_tall = lcm_get_info(lcm)->glyph_height == TALL_GLYPH_HEIGHT;
	uint8_t rows[LCM_GLYPH_ROWS];
	uint32_t cells[LCM_MAX_COLS];

	if (!count || (unsigned int)count > field.width)
		errx(EXIT_USAGE, "put needs from 1 to %u slots here", field.width);

	for (int i = 0; i < count; i++) {
		unsigned int slot = parse_slot(lcm, operands[i]);

		if (!get_glyph(lcm, slot, rows))
			errx(EXIT_FAILURE, "slot %u has no glyph; see 'lcmctl glyph load'", slot);
		/* Each glyph of the tall font takes two codes. */
		cells[i] = LCM_RAW_BASE + slot * (is_tall ? 2 : 1);
	}
	check(lcm, lcm_write_cells(lcm, field.row, field.col, cells, count));
	return finish(lcm);
}

static int release_glyphs(int count, char **operands)
{
	struct lcm *lcm = open_display(O_RDWR);
	bool named[LCM_MAX_GLYPHS] = {};

	for (int i = 0; i < count; i++)
		named[parse_slot(lcm, operands[i])] = true;
	for (unsigned int slot = 0; slot < lcm_get_info(lcm)->glyph_slots; slot++)
		if (named[slot] || !count)
			check(lcm, lcm_release_glyph(lcm, slot));
	return finish(lcm);
}

static const char *const action_names[] = { "load", "check", "dump", "put", "release", NULL };
static int (*const actions[])(int count, char **operands) = {
	load_glyphs, check_glyphs, dump_glyphs, put_glyphs, release_glyphs,
};

static int run_glyph(int count, char **operands)
{
	unsigned int action = parse_choice("the action", operands[0], action_names, 0);

	if ((place.row || place.col) && actions[action] != put_glyphs)
		errx(EXIT_USAGE, "--row and --col are for 'glyph put'");
	if (follow_option && actions[action] != load_glyphs && actions[action] != check_glyphs)
		errx(EXIT_USAGE, "--follow-calls is for 'glyph load' and 'glyph check'");
	return actions[action](count - 1, operands + 1);
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "load|check|dump|put|release [OPERAND...]",
	.summary = "define and use characters of your own",
	.details = "  load FILE [NAME...]   define the glyphs in FILE; a bad file changes nothing\n"
		   "  check FILE [NAME...]  print FILE as it is understood; needs no display\n"
		   "  dump                  print the display's glyphs as a file\n"
		   "  put SLOT...           show glyphs at --row and --col\n"
		   "  release [SLOT...]     give slots back to the driver (default: all)\n\n"
		   "In FILE, a glyph is a line such as 'glyph 0', then 7 or 8 rows such as '.#.#.'.\n"
		   "It may also be an array pasted from a sketch or a script. Without such lines,\n"
		   "glyphs take slots in order. With NAMEs, only those arrays do. 'bell', 'set[2]'\n"
		   "and '@40', the array on that line, are NAMEs, and '5=bell' gives the slot too.",
	.min_operands = 1,
	.max_operands = ANY_NUMBER,
	.options = {
		ROW_OPTION(&place.row),
		COL_OPTION(&place.col),
		{ "follow-calls", 0, NULL, &follow_option,
		  "take arrays and slots from FILE's createChar() calls" },
	},
	.run = run_glyph,
};
