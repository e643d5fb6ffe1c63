// SPDX-License-Identifier: GPL-2.0-only
/* The glass as text, for people. */
#include <linux/device.h>
#include <linux/reboot.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "sim.h"

#define CGRAM_CODES	16
#define GLYPHS		8
#define GLYPH_WIDTH	5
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

/* With the tall font, two codes share each of four glyphs. */
static unsigned int glyph_of(const struct sim_controller *c, u8 code)
{
	return code & (c->tall_font ? 6 : 7);
}

/* Format one row, and add the glyphs in it to each controller's bit mask in @used. */
static void format_row(const struct sim_module *m, unsigned int row, char *text, u8 *used)
{
	unsigned int cell;

	for (cell = row * m->glass.cols; cell < (row + 1) * m->glass.cols; cell++) {
		unsigned int controller = sim_glass_controller(&m->glass, cell);
		u8 code = sim_glass_code(m, cell);
		unsigned int glyph = glyph_of(&m->chip[controller].core, code);

		if (code < CGRAM_CODES) {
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

	for_each_set_bit(glyph, &which, GLYPHS)
		seq_printf(file, " %-*u", GLYPH_WIDTH, glyph);
	seq_putc(file, '\n');
	for (row = 0; row < (c->tall_font ? 11 : 8); row++) {
		for_each_set_bit(glyph, &which, GLYPHS) {
			seq_putc(file, ' ');
			for (dot = GLYPH_WIDTH - 1; dot >= 0; dot--)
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

static void show_status(struct seq_file *file, const struct sim_module *m)
{
	bool lit = (m->pins & BIT(SIM_BACKLIGHT)) || m->pwm_duty[1];
	unsigned int i;

	seq_printf(file, " backlight %s", lit ? "on" : "off");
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

static int log_picture(struct sys_off_data *data)
{
	struct sim_module *m = sim_snapshot(data->cb_data);
	u8 used[SIM_MAX_CONTROLLERS] = {};
	struct sim *sim = data->cb_data;
	char text[ROW_SIZE];
	unsigned int row;

	if (!m)
		return NOTIFY_DONE;

	for (row = 0; row < m->glass.rows; row++) {
		format_row(m, row, text, used);
		dev_emerg(sim->dev, "row %u at power-off: |%s|\n", row + 1, text);
	}
	dev_emerg(sim->dev, "violations at power-off: %llu\n", m->count.violations);
	kfree(m);
	return NOTIFY_DONE;
}

/* This kind of handler runs after the shutdown hook of every driver. */
int sim_picture_at_power_off(struct sim *sim)
{
	return devm_register_sys_off_handler(sim->dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, log_picture, sim);
}
