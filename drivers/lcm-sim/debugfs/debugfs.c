// SPDX-License-Identifier: GPL-2.0-only
/* The files of one module, and the reports that programs read. */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../model/glass.h"
#include "../pins/backpack.h"
#include "../pins/bus.h"
#include "../pins/timeline.h"
#include "control.h"
#include "debugfs.h"
#include "log.h"
#include "picture.h"
#include "snapshot.h"
#include "vcd.h"

#define MAX_COMMAND 128

static const char *const operation_names[SIM_OPERATIONS] = {
	[SIM_OP_NONE] = "no_ops",
	[SIM_OP_CLEAR] = "clears",
	[SIM_OP_HOME] = "homes",
	[SIM_OP_ENTRY_MODE] = "entry_modes",
	[SIM_OP_DISPLAY_ON] = "display_ons",
	[SIM_OP_DISPLAY_OFF] = "display_offs",
	[SIM_OP_CURSOR_SHIFT] = "cursor_shifts",
	[SIM_OP_DISPLAY_SHIFT] = "display_shifts",
	[SIM_OP_OLED_MODE] = "oled_modes",
	[SIM_OP_FUNCTION_SET] = "function_sets",
	[SIM_OP_CGRAM_ADDRESS] = "cgram_addresses",
	[SIM_OP_DDRAM_ADDRESS] = "ddram_addresses",
	[SIM_OP_EXTENDED] = "extended_instructions",
	[SIM_OP_DDRAM_WRITE] = "ddram_writes",
	[SIM_OP_CGRAM_WRITE] = "cgram_writes",
	[SIM_OP_PARAMETER] = "parameters",
	[SIM_OP_DATA_READ] = "data_reads",
	[SIM_OP_STATUS_READ] = "status_reads",
};

static void put(struct seq_file *file, const char *key, s64 value)
{
	seq_printf(file, "%s %lld\n", key, value);
}

static void show_settings(struct seq_file *file, const struct sim_settings *set)
{
	put(file, "font_table", set->font_table);
	put(file, "graphic", set->graphic);
	put(file, "panel_power", !set->asleep);
	put(file, "contrast", set->contrast);
	put(file, "brightness", set->brightness);
	put(file, "booster", set->booster);
	put(file, "follower", set->follower);
	put(file, "follower_ratio", set->follower_ratio);
	put(file, "bias", set->bias);
	put(file, "shift_lines", set->shift_lines);
	put(file, "oled_tuning",
	    (s32)((u32)set->clock << 24 | set->phases << 16 | set->vcomh << 8 | set->function_c));
	put(file, "oddities",
	    set->glyph_blink | set->inverting_cursor << 1 | set->low_power << 2 | set->icons << 3);
}

static void show_controller(struct seq_file *file, const struct sim_module *m, unsigned int index)
{
	const struct sim_chip *chip = &m->chip[index];
	const struct sim_controller *c = &chip->core;
	int cursor = sim_glass_cursor(m, index);
	int cols = m->glass.cols;

	put(file, "controller", index);
	put(file, "eight_bit", c->eight_bit);
	put(file, "pending_nibble", chip->second_nibble ? chip->first_nibble : -1);
	put(file, "two_line", c->two_line);
	put(file, "tall_font", c->tall_font);
	put(file, "display", c->display);
	put(file, "cursor", c->cursor);
	put(file, "blink", c->blink);
	put(file, "increment", c->increment);
	put(file, "shift_on_write", c->shift_on_write);
	put(file, "shift", c->shift % c->line_length);
	put(file, "address", c->address);
	put(file, "in_cgram", c->in_cgram);
	put(file, "cursor_row", cursor == SIM_NO_CELL ? -1 : cursor / cols);
	put(file, "cursor_col", cursor == SIM_NO_CELL ? -1 : cursor % cols);
	put(file, "lines", c->lines);
	put(file, "garbled", sim_controller_picture(c, &m->profile) == SIM_PICTURE_GARBLED);
	put(file, "glyph_codes", sim_glyph_codes(c));
	put(file, "table", c->table | c->extended << 2 | c->oled_commands << 3);
	show_settings(file, &c->set);
	seq_printf(file, "ddram %64phN%64phN\n", c->ddram, c->ddram + 64);
	seq_printf(file, "cgram %64phN\n", c->cgram);
}

static void show_backpack(struct seq_file *file, const struct sim_module *m)
{
	struct sim_port port = sim_expander_port(&m->backpack.expander);

	put(file, "port", sim_backpack_levels(m, sim_bus_levels(m)));
	put(file, "port_driven", port.high | port.low);
	put(file, "iocon", sim_expander_iocon(&m->backpack.expander));
}

static void show_lights(struct seq_file *file, const struct sim_module *m)
{
	static const struct {
		enum sim_line line;
		const char *lit, *level;
	} colors[SIM_COLORS] = {
		{ SIM_BACKLIGHT, "backlight", "red_level" },
		{ SIM_GREEN, "green", "green_level" },
		{ SIM_BLUE, "blue", "blue_level" },
	};
	unsigned int i;

	for (i = 0; i < SIM_COLORS; i++) {
		int level = sim_light_level(&m->backpack.light, i);

		put(file, colors[i].lit, level || m->pins & BIT(colors[i].line));
		if (m->backpack.light.kind)
			put(file, colors[i].level, level);
	}
}

static int state_show(struct seq_file *file, void *unused)
{
	struct sim_module *m = sim_snapshot(file->private);
	unsigned int i;

	if (!m)
		return -ENOMEM;

	seq_printf(file, "profile %s\n", m->profile.name);
	put(file, "oscillator_khz", m->profile.khz);
	put(file, "rows", m->glass.rows);
	put(file, "cols", m->glass.cols);
	put(file, "controllers", m->glass.controllers);
	put(file, "powered", m->powered);
	put(file, "plugged", m->plugged);
	show_lights(file, m);
	put(file, "contrast_duty", m->pwm_duty[0]);
	put(file, "contrast_period", m->pwm_period[0]);
	put(file, "backlight_duty", m->pwm_duty[1]);
	put(file, "backlight_period", m->pwm_period[1]);
	put(file, "pins", sim_bus_levels(m));
	put(file, "driven", m->driven);
	put(file, "fault_waiting", m->armed_pulses || m->lose_pulse || m->flip_bits);
	if (m->backpack.hz)
		show_backpack(file, m);
	seq_puts(file, "glass ");
	for (i = 0; i < m->glass.rows * m->glass.cols; i++)
		seq_printf(file, "%02x", sim_glass_code(m, i));
	seq_putc(file, '\n');
	for (i = 0; i < m->glass.controllers; i++)
		show_controller(file, m, i);

	kfree(m);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static int counters_show(struct seq_file *file, void *unused)
{
	struct sim_module *m = sim_snapshot(file->private);
	unsigned int i;

	if (!m)
		return -ENOMEM;

	put(file, "violations", m->count.violations);
	for (i = 0; i < SIM_RULES; i++)
		put(file, sim_rule_names[i], m->count.broken[i]);
	put(file, "gpio_calls", m->count.gpio_calls);
	put(file, "sets_on_inputs", m->count.sets_on_inputs);
	put(file, "unguarded_calls", m->count.unguarded_calls);
	put(file, "pulses", m->count.pulses);
	put(file, "executed", m->count.traced);
	for (i = 0; i < SIM_OPERATIONS; i++)
		put(file, operation_names[i], m->count.operations[i]);
	put(file, "backlight_edges", m->count.backlight_edges);
	put(file, "rw_rises", m->count.rw_rises);
	put(file, "cursor_moves", m->count.cursor_moves);
	put(file, "power_ons", m->count.power_ons);
	put(file, "faults", m->count.faults);
	put(file, "wrong_line_mode_ns", m->count.wrong_mode_ns);
	put(file, "i2c_transactions", m->count.i2c_transactions);
	put(file, "i2c_bytes", m->count.i2c_bytes);
	put(file, "i2c_longest", m->count.i2c_longest);
	put(file, "i2c_naks", m->count.i2c_naks);
	put(file, "i2c_ns", m->count.i2c_ns);
	put(file, "i2c_timeouts", m->count.i2c_timeouts);
	put(file, "light_writes", m->count.light_writes);
	put(file, "relay_clicks", m->count.relay_clicks);
	put(file, "stray_cells", m->count.stray_cells);
	put(file, "wrong_shift_ns", m->count.wrong_shift_ns);
	put(file, "changed_at", m->changed);
	put(file, "fault_at", m->fault_struck);

	kfree(m);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static int violations_show(struct seq_file *file, void *unused)
{
	struct sim *sim = file->private;
	unsigned long flags = sim_lock(sim);
	u64 total = sim->module.count.violations;

	sim_unlock(sim, flags);
	seq_printf(file, "%llu\n", total);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(violations);

/* Fetch entry *@index, or the oldest one if the ring has moved past it. */
static bool get_trace_entry(struct sim *sim, u64 *index, struct sim_trace_entry *entry)
{
	unsigned long flags = sim_lock(sim);
	u64 total = sim->module.count.traced;

	if (*index + SIM_TRACE_SIZE < total)
		*index = total - SIM_TRACE_SIZE;
	*entry = sim->trace[*index % SIM_TRACE_SIZE];
	sim_unlock(sim, flags);
	return *index < total;
}

static int trace_show(struct seq_file *file, void *unused)
{
	struct sim_trace_entry entry;
	u64 index = 0;
	int left;

	for (left = SIM_TRACE_SIZE; left && !seq_has_overflowed(file); left--, index++) {
		if (!get_trace_entry(file->private, &index, &entry))
			break;
		seq_printf(file, "%llu %u %u %c %02x\n", entry.time, entry.controller, entry.rs,
			   entry.read ? 'r' : 'w', entry.byte);
	}
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(trace);

DEFINE_SHOW_ATTRIBUTE(sim_picture);
DEFINE_SHOW_ATTRIBUTE(sim_cgram);
DEFINE_SHOW_ATTRIBUTE(sim_log);
DEFINE_SHOW_ATTRIBUTE(sim_vcd);

static ssize_t control_write(struct file *file, const char __user *text, size_t size, loff_t *pos)
{
	char *command;
	int err;

	if (size > MAX_COMMAND)
		return -E2BIG;
	command = memdup_user_nul(text, size);
	if (IS_ERR(command))
		return PTR_ERR(command);

	err = sim_control(file->private_data, command);
	kfree(command);
	return err ?: (ssize_t)size;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void remove_files(void *directory)
{
	debugfs_remove(directory);
}

int sim_debugfs_add(struct sim *sim, struct dentry *root)
{
	struct dentry *directory = debugfs_create_dir(dev_name(sim->dev), root);

	debugfs_create_file("glass", 0444, directory, sim, &sim_picture_fops);
	debugfs_create_file("cgram", 0444, directory, sim, &sim_cgram_fops);
	debugfs_create_file("state", 0444, directory, sim, &state_fops);
	debugfs_create_file("counters", 0444, directory, sim, &counters_fops);
	debugfs_create_file("violations", 0444, directory, sim, &violations_fops);
	debugfs_create_file("log", 0444, directory, sim, &sim_log_fops);
	debugfs_create_file("trace", 0444, directory, sim, &trace_fops);
	debugfs_create_file("vcd", 0444, directory, sim, &sim_vcd_fops);
	debugfs_create_file("control", 0200, directory, sim, &control_fops);
	return devm_add_action_or_reset(sim->dev, remove_files, directory);
}
