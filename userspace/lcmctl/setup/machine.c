// SPDX-License-Identifier: GPL-2.0-only
/* What setup changes besides the display: a Raspberry Pi's I2C, the group, the status screen. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "attach/board.h"
#include "attach/i2c-buses.h"
#include "setup.h"

#define I2C_ON		"i2c_arm=on"
/* The file may end in a section for another model, or in the middle of a line. */
#define I2C_LINES	"\n[all]\ndtparam=" I2C_ON "\n"
#define BUS_WAIT_MS	3000
#define BUS_LOOK_MS	100
/* The shell expands the name, so nothing in it needs quoting here. */
#define USER		"\"${SUDO_USER:-$DOAS_USER}\""

static bool i2c_switched_on, wants_group, wants_status;

static bool shell(const char *command)
{
	fflush(stdout);
	return !system(format("PATH=$PATH:/usr/sbin:/sbin; %s", command));
}

static bool ends_with_i2c_lines(FILE *file)
{
	char end[sizeof(I2C_LINES)] = "";
	bool found = !fseek(file, 1 - (long)sizeof(end), SEEK_END) &&
		     fread(end, sizeof(end) - 1, 1, file) && !strcmp(end, I2C_LINES);

	fseek(file, 0, SEEK_END);
	return found;
}

static bool keep_i2c_on(void)
{
	const char *path = boot_config_to_edit();
	FILE *file = path ? fopen(path, "a+") : NULL;
	bool kept = file && (ends_with_i2c_lines(file) || fputs(I2C_LINES, file) >= 0) &&
		    !fflush(file) && !fsync(fileno(file));

	if (kept)
		printf("Added dtparam=" I2C_ON " to %s.\n", path);
	else if (path)
		warn("cannot add dtparam=" I2C_ON " to %s", path);
	else
		warnx("found no config.txt: add dtparam=" I2C_ON " to it yourself");
	if (kept && strcmp(last_part(path), "config.txt"))
		puts("Run 'sudo update-initramfs -u' to copy it to config.txt.");
	if (file)
		fclose(file);
	return kept;
}

void switch_i2c_on(void)
{
	i2c_switched_on = shell("dtparam " I2C_ON " >/dev/null 2>&1");
	for (int ms = 0; i2c_switched_on && is_i2c_off() && ms < BUS_WAIT_MS; ms += BUS_LOOK_MS)
		pause_ms(BUS_LOOK_MS);
	stop_if_interrupted();
	if (!is_i2c_off())
		return;
	if (!keep_i2c_on())
		exit(EXIT_FAILURE);
	puts("Reboot, and run 'sudo lcmctl setup' again.");
	exit(EXIT_SUCCESS);
}

void undo_i2c_switch(void)
{
	if (i2c_switched_on)
		shell("dtparam -r >/dev/null 2>&1");
}

static const char *user_name(void)
{
	const char *name = getenv("SUDO_USER");

	return name && *name ? name : getenv("DOAS_USER");
}

void offer_extras(void)
{
	const char *user = user_name();

	if (user && strcmp(user, "root") && shell("grep -qs ^lcm: /etc/group") &&
	    !shell("id -nG -- " USER " | tr ' ' '\\n' | grep -qx lcm"))
		wants_group = ask_yes(format("Let %s use the display without sudo?", user),
				      USUALLY_YES);
	if (!access("/run/systemd/system", F_OK))
		wants_status = ask_yes("Show this machine's status on it from now on?",
				       USUALLY_NO);
}

static bool join_group(void)
{
	if (!shell("if command -v usermod >/dev/null; then usermod -aG lcm -- " USER ";"
		   "else addgroup -- " USER " lcm; fi")) {
		warnx("cannot add %s to the group lcm", user_name());
		return false;
	}
	printf("Added %s to the group lcm, which counts from the next login.\n", user_name());
	return true;
}

static bool start_status(int number)
{
	if (!shell(format("systemctl --quiet enable --now lcm-status@lcm%d", number))) {
		warnx("cannot start lcm-status@lcm%d", number);
		return false;
	}
	printf("Started the status screen. To end it:\n"
	       "  sudo systemctl disable --now lcm-status@lcm%d\n", number);
	return true;
}

bool apply_extras(const struct trial *trial)
{
	bool done = true;

	if (i2c_switched_on && trial->address) {
		i2c_switched_on = false;
		done &= keep_i2c_on();
	}
	done &= !wants_group || join_group();
	done &= !wants_status || start_status(trial->number);
	return done;
}
