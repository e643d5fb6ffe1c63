// SPDX-License-Identifier: GPL-2.0-only
/* The glass as text, for people. */
#include <linux/device.h>
#include <linux/kmsg_dump.h>
#include <linux/reboot.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>

#include "../compat.h"
#include "../model/glass.h"
#include "../pins/timeline.h"
#include "picture.h"
#include "snapshot.h"

#define UTF8_MAX	3
#define ROW_SIZE	(SIM_MAX_COLS * UTF8_MAX + 1)
#define A00_KATAKANA	0xa1
#define UNICODE_KATAKANA	0xff61
#define UNICODE_SUBSCRIPT_ZERO	0x2080

/* Where ROM A00 is neither ASCII nor katakana. */
static const char a00_signs[256][UTF8_MAX + 1] = {
	[0x5c] = "¥",
	[0x7e] = "→", "←",
	[0xdf] = "°",
	[0xe0] = "α", "ä", "β", "ε", "μ", "σ", "ρ", "g",
	[0xe8] = "√", "⁻", "j", "ˣ", "¢", "£", "ñ", "ö",
	[0xf0] = "p", "q", "θ", "∞", "Ω", "ü", "Σ", "π",
	[0xf8] = "x", "y", "▒", "▒", "▒", "÷", " ", "█",
};

/* For characters from U+0800 on, which take three bytes. */
static int put_utf8(char *text, u16 character)
{
	return sprintf(text, "%c%c%c", 0xe0 | character >> 12, 0x80 | (character >> 6 & 0x3f),
		       0x80 | (character & 0x3f));
}

static int put_rom_character(char *text, u8 code)
{
	if (a00_signs[code][0])
		return sprintf(text, "%s", a00_signs[code]);
	if (code >= A00_KATAKANA)
		return put_utf8(text, UNICODE_KATAKANA + code - A00_KATAKANA);
	return sprintf(text, "%c", code > ' ' && code < 0x80 ? code : ' ');
}

/* Format one row, and add the glyphs in it to each controller's bit mask in @used. */
static void format_row(const struct sim_module *m, unsigned int row, char *text, u8 *used)
{
	unsigned int cell;

	for (cell = row * m->glass.cols; cell < (row + 1) * m->glass.cols; cell++) {
		unsigned int controller = sim_glass_controller(&m->glass, cell);
		u8 code = sim_glass_code(m, cell);
		unsigned int glyph = sim_glyph_of(&m->chip[controller].core, code);

		if (code < sim_glyph_codes(&m->chip[controller].core)) {
			used[controller] |= BIT(glyph);
			text += put_utf8(text, UNICODE_SUBSCRIPT_ZERO + glyph);
		} else {
			text += put_rom_character(text, code);
		}
	}
}

static void show_glyphs(struct seq_file *file, const struct sim_controller *c, unsigned long which)
{
	unsigned int glyph, row;
	int dot;

	if (!which)
		return;

	for_each_set_bit(glyph, &which, SIM_GLYPHS)
		seq_printf(file, " %-*u", SIM_GLYPH_WIDTH, glyph);
	seq_putc(file, '\n');
	for (row = 0; row < sim_glyph_height(c); row++) {
		for_each_set_bit(glyph, &which, SIM_GLYPHS) {
			seq_putc(file, ' ');
			for (dot = SIM_GLYPH_WIDTH - 1; dot >= 0; dot--)
				seq_puts(file, c->cgram[glyph * 8 + row] & BIT(dot) ? "█" : "·");
		}
		seq_putc(file, '\n');
	}
}

static void show_border(struct seq_file *file, const char *left, unsigned int cols,
			const char *right)
{
	seq_puts(file, left);
	while (cols--)
		seq_puts(file, "─");
	seq_printf(file, "%s\n", right);
}

static const char *backlight_word(const struct sim_module *m)
{
	return str_on_off((m->pins & SIM_LIGHT_PINS) || m->pwm_duty[1]);
}

static void show_status(struct seq_file *file, const struct sim_module *m)
{
	unsigned int i;

	seq_printf(file, " backlight %s", backlight_word(m));
	if (!sim_is_alive(m))
		seq_puts(file, m->plugged ? ", no power" : ", unplugged");
	else if (!m->chip[0].core.display)
		seq_puts(file, ", display off");

	for (i = 0; i < m->glass.controllers; i++) {
		int cell = sim_glass_cursor(m, i);

		if (cell != SIM_NO_CELL)
			seq_printf(file, ", cursor at row %u, column %u", cell / m->glass.cols + 1,
				   cell % m->glass.cols + 1);
	}
	seq_putc(file, '\n');
}

int sim_picture_show(struct seq_file *file, void *unused)
{
	struct sim_module *m = sim_snapshot(file->private);
	u8 used[SIM_MAX_CONTROLLERS] = {};
	char text[ROW_SIZE];
	unsigned int i;

	if (!m)
		return -ENOMEM;

	show_border(file, "┌", m->glass.cols, "┐");
	for (i = 0; i < m->glass.rows; i++) {
		format_row(m, i, text, used);
		seq_printf(file, "│%s│\n", text);
	}
	show_border(file, "└", m->glass.cols, "┘");
	show_status(file, m);
	for (i = 0; i < m->glass.controllers; i++)
		show_glyphs(file, &m->chip[i].core, used[i]);

	kfree(m);
	return 0;
}

int sim_cgram_show(struct seq_file *file, void *unused)
{
	struct sim_module *m = sim_snapshot(file->private);
	unsigned int i;

	if (!m)
		return -ENOMEM;

	for (i = 0; i < m->glass.controllers; i++)
		show_glyphs(file, &m->chip[i].core, m->chip[i].core.tall_font ? 0x55 : 0xff);
	kfree(m);
	return 0;
}

static void log_picture(struct sim *sim, const struct sim_module *m, const char *when)
{
	u8 used[SIM_MAX_CONTROLLERS] = {};
	char text[ROW_SIZE];
	unsigned int row;

	for (row = 0; row < m->glass.rows; row++) {
		format_row(m, row, text, used);
		dev_emerg(sim->dev, "row %u at %s: |%s|\n", row + 1, when, text);
	}
	dev_emerg(sim->dev, "backlight at %s: %s\n", when, backlight_word(m));
	if (m->backpack.hz)
		dev_emerg(sim->dev, "IOCON at %s: 0x%02x\n", when,
			  sim_expander_iocon(&m->backpack.expander));
	dev_emerg(sim->dev, "violations at %s: %llu\n", when, m->count.violations);
}

static int log_at_power_off(struct sys_off_data *data)
{
	struct sim_module *m = sim_snapshot(data->cb_data);

	if (m)
		log_picture(data->cb_data, m, "power-off");
	kfree(m);
	return NOTIFY_DONE;
}

struct panic_report {
	struct kmsg_dumper dumper;
	struct notifier_block restart;
	struct sim *sim;
};

/* No other CPU runs any more, and the lock may never be released. */
static void log_alone(struct sim *sim, const char *when)
{
	if (raw_spin_trylock(&sim->lock)) {
		/* Writes that are still posted land without the CPU. */
		sim->module.armed_pulses = 0;
		sim_advance(sim, ktime_get_mono_fast_ns() + NSEC_PER_MSEC);
		raw_spin_unlock(&sim->lock);
	}
	log_picture(sim, &sim->module, when);
}

static void log_at_panic(struct kmsg_dumper *dumper, SIM_KMSG_DUMP_DETAIL detail)
{
	log_alone(container_of(dumper, struct panic_report, dumper)->sim, "panic");
}

static int log_at_restart(struct notifier_block *block, unsigned long mode, void *command)
{
	log_alone(container_of(block, struct panic_report, restart)->sim, "restart");
	return NOTIFY_DONE;
}

static void unregister_dumper(void *dumper)
{
	kmsg_dump_unregister(dumper);
}

static void unregister_restart(void *block)
{
	unregister_restart_handler(block);
}

/* These hooks run after every driver's shutdown hook, and after every panic notifier. */
int sim_picture_at_power_off(struct sim *sim)
{
	struct panic_report *report = devm_kzalloc(sim->dev, sizeof(*report), GFP_KERNEL);

	if (!report)
		return -ENOMEM;

	report->sim = sim;
	report->dumper.dump = log_at_panic;
	report->dumper.max_reason = KMSG_DUMP_PANIC;
	report->restart.notifier_call = log_at_restart;
	report->restart.priority = INT_MAX;
	return kmsg_dump_register(&report->dumper) ?:
	       devm_add_action_or_reset(sim->dev, unregister_dumper, &report->dumper) ?:
	       register_restart_handler(&report->restart) ?:
	       devm_add_action_or_reset(sim->dev, unregister_restart, &report->restart) ?:
	       devm_register_sys_off_handler(sim->dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, log_at_power_off, sim);
}
