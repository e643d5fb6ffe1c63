// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl status. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "board.h"
#include "readings.h"
#include "window.h"

#define REFRESH_MS	1000
/* The widest values: "255.255.255.255", "Load 0.42" or "Disk 100%", and "100°C". */
#define ADDRESS_ROOM	15
#define LABELLED_ROOM	9
#define DEGREES_ROOM	5
#define CLOCK_ROOM	5

enum reading { HOST, IP, CLOCK, LOAD, TEMPERATURE, DISK };

static const char *const reading_names[] = {
	"host", "ip", "clock", "load", "temperature", "disk", NULL
};

static const char *interval_option, *count_option, *interface_option, *sensor_option;
static struct window_options where;
static const char *disk_option = "/";

struct status {
	struct lcm *lcm;
	enum reading readings[MAX_ITEMS];
	unsigned int count;
	char *found_sensor;
	struct board board;
};

static void describe_host(struct item *item)
{
	struct utsname system = {};

	uname(&system);
	snprintf(item->text, ITEM_SIZE, "%.*s", (int)strcspn(system.nodename, "."),
		 system.nodename);
}

static void describe_address(struct item *item)
{
	item->room = ADDRESS_ROOM;
	if (!read_address(interface_option, item->text))
		snprintf(item->text, ITEM_SIZE, "No network");
}

static void describe_clock(struct item *item)
{
	time_t now = time(NULL);

	/* Unlike localtime_r(), this notices a new time zone. */
	strftime(item->text, ITEM_SIZE, "%H:%M", localtime(&now));
}

static void describe_load(struct item *item, bool narrow)
{
	double load = strtod(read_attribute("/proc", "loadavg"), NULL);

	item->room = LABELLED_ROOM;
	snprintf(item->text, ITEM_SIZE, "%s %.*f", narrow ? "L" : "Load",
		 load < 10 ? 2 : load < 99.95 ? 1 : 0, load);
}

/* A machine with no sensor has no such item. */
static void describe_temperature(struct item *item, struct status *status)
{
	const char *sensor;
	long degrees;

	/* Its driver may load after we start. */
	if (!sensor_option && !status->found_sensor)
		status->found_sensor = find_sensor();
	sensor = sensor_option ?: status->found_sensor;

	item->room = DEGREES_ROOM;
	if (read_temperature(sensor, &degrees))
		snprintf(item->text, ITEM_SIZE, "%ld°C", degrees);
	else if (sensor || status->count == 1)
		snprintf(item->text, ITEM_SIZE, "?°C");
}

static void describe_disk(struct item *item, bool narrow)
{
	const char *label = narrow ? "D" : "Disk";
	unsigned int percent;

	item->room = LABELLED_ROOM;
	if (read_disk(disk_option, &percent))
		snprintf(item->text, ITEM_SIZE, "%s %u%%", label, percent);
	else
		snprintf(item->text, ITEM_SIZE, "%s ?", label);
}

static struct item describe(struct status *status, enum reading reading)
{
	bool narrow = status->board.cols < LABELLED_ROOM;
	struct item item = {};

	switch (reading) {
	case HOST:
		describe_host(&item);
		break;
	case IP:
		describe_address(&item);
		break;
	case CLOCK:
		describe_clock(&item);
		break;
	case LOAD:
		describe_load(&item, narrow);
		break;
	case TEMPERATURE:
		describe_temperature(&item, status);
		break;
	case DISK:
		describe_disk(&item, narrow);
		break;
	}
	return item;
}

static void draw_page(struct status *status, unsigned int page)
{
	struct board *board = &status->board;
	struct item items[MAX_ITEMS];
	unsigned int count = 0;

	for (unsigned int i = 0; i < status->count; i++) {
		items[count] = describe(status, status->readings[i]);
		count += !!*items[count].text;
	}
	fill_board(board, items, count);
	for (unsigned int row = 0; row < board->rows; row++)
		check(status->lcm,
		      lcm_write_cells(status->lcm, row, 0,
				      board->cells[page % board->pages * board->rows + row],
				      board->cols));
}

/* Keeps the page up to date for @ms more. Returns false if interrupted. */
static bool hold_page(struct status *status, unsigned int page, unsigned int ms)
{
	for (; ms > REFRESH_MS; ms -= REFRESH_MS) {
		if (!pause_ms(REFRESH_MS))
			return false;
		draw_page(status, page);
	}
	return pause_ms(ms);
}

static void choose_readings(struct status *status, int count, char **operands)
{
	struct item host;

	status->count = count ?: MAX_ITEMS;
	for (unsigned int i = 0; i < status->count; i++)
		status->readings[i] = parse_choice("an item", count ? operands[i] : NULL,
						   reading_names, i);
	/* The clock goes in the top corner, if the name leaves it room. */
	describe_host(&host);
	if (!count && strlen(host.text) + CLOCK_ROOM < status->board.cols) {
		status->readings[IP] = CLOCK;
		status->readings[CLOCK] = IP;
	}
}

static int run_status(int count, char **operands)
{
	unsigned int interval = parse_number("--interval", interval_option, 1, 600000, 4000);
	unsigned int rounds = parse_number("--count", count_option, 1, INT_MAX, 0), round = 0;
	static struct status status;
	unsigned int page = 0;
	long degrees;

	if (access(disk_option, F_OK))
		err(EXIT_FAILURE, "--disk %s", disk_option);
	if (sensor_option && access(sensor_option, R_OK))
		err(EXIT_FAILURE, "--sensor %s", sensor_option);
	if (sensor_option && !read_temperature(sensor_option, &degrees))
		warnx("--sensor %s does not give a number", sensor_option);

	status.lcm = wants_window(&where) ? open_chosen_window(&where) : open_display(O_RDWR);
	status.board.rows = lcm_get_info(status.lcm)->rows;
	status.board.cols = lcm_get_info(status.lcm)->cols;
	choose_readings(&status, count, operands);
	check(status.lcm, lcm_set_shift(status.lcm, 0));

	catch_interrupts();
	for (;;) {
		bool last;

		draw_page(&status, page);
		last = page + 1 >= status.board.pages;
		if (last && rounds && ++round == rounds)
			break;
		if (!hold_page(&status, page, interval)) {
			/* Figures that no longer change would mislead. */
			check(status.lcm, lcm_clear(status.lcm));
			break;
		}
		page = last ? 0 : page + 1;
	}
	free(status.found_sensor);
	return finish(status.lcm);
}

const struct command status_command = {
	.name = "status",
	.operands = "[host|ip|clock|load|temperature|disk...]",
	.summary = "show the host's name, address, clock, load, temperature and disk",
	.details = "Show those items in that order, or all, in pages if need be. They are read\n"
		   "every second. When stopped, blank the screen.\n\n"
		   "  host         the name, up to its first dot\n"
		   "  ip           the default route's IPv4 address, else any, else an IPv6 one\n"
		   "  clock        local time\n"
		   "  load         the average over a minute\n"
		   "  temperature  the processor's, else the first sensor's; left out if none\n"
		   "  disk         how full it is, as df counts\n\n"
		   "The options from --row on are as for run, and imply --window. To start it at\n"
		   "boot:\n\n"
		   "  systemctl enable --now lcm-status@lcm0",
	.max_operands = MAX_ITEMS,
	.options = {
		{ "interval", 'i', "MS", &interval_option, "the time of a page (default 4000)" },
		{ "count", 'n', "N", &count_option, "stop after N rounds, leaving the last page" },
		{ "interface", 0, "NAME", &interface_option, "whose address to show" },
		{ "sensor", 0, "FILE", &sensor_option, "a file that gives thousandths of a °C" },
		{ "disk", 0, "PATH", &disk_option, "the file system to show (default /)" },
		WINDOW_OPTION(&where.wanted),
		TOP_OPTION(&where.row),
		LEFT_OPTION(&where.col),
		ROWS_OPTION(&where.rows),
		COLS_OPTION(&where.cols),
		LEVEL_OPTION(&where.level, "0"),
		PAGE_OPTION(&where.page),
	},
	.run = run_status,
};
