// SPDX-License-Identifier: GPL-2.0-only
/* Debian's own tput, ncurses and LCDd put the right text on the glass. */
#include <curses.h>

#include "lcdd.h"
#include "tools.h"

static void set_terminal(const char *name)
{
	setenv("TERMINFO", "/suite/terminfo", true);
	setenv("TERM", name, true);
}

TEST_F(lcm, tput)
{
	struct display *display = start_pair("lcd");
	struct sim_controller controller;

	set_terminal("lcm");
	setenv("LCM", display->path, true);

	/* Every command opens the device anew. */
	shell("echo junk >$LCM && tput clear >$LCM && echo Title >$LCM");
	shell("tput cup 2 5 >$LCM");
	shell("printf $(tput cols 2>$LCM)x$(tput lines 2>$LCM) >$LCM");
	EXPECT_STREQ("Title\n\n     20x4", display_glass(display));

	shell("tput sc >$LCM && tput home >$LCM && tput smir >$LCM");
	shell("printf 'A ' >$LCM && tput rmir >$LCM && tput rc >$LCM && printf ! >$LCM");
	EXPECT_STREQ("A Title\n\n     20x4!", display_glass(display));

	shell("tput csr 1 3 >$LCM && tput cup 1 0 >$LCM && tput ed >$LCM");
	shell("for i in $(seq 9); do echo $i >$LCM; done");
	EXPECT_STREQ("A Title\n7\n8\n9", display_glass(display));

	/* In the line-drawing set, f is the degree sign. */
	shell("tput rs1 >$LCM && tput smacs >$LCM && printf f >$LCM");
	shell("tput sgr0 >$LCM && printf f >$LCM && tput cvvis >$LCM");
	EXPECT_STREQ("\337f", display_glass(display));
	controller = sim_state(display->sim).controller[0];
	EXPECT_TRUE(controller.cursor && controller.blink);
	EXPECT_EQ(2, controller.cursor_col);

	shell("(tput clear; tput rev; printf ' '; tput sgr0; tput blink; printf b) >$LCM");
	EXPECT_STREQ("\377b", display_glass(display));
	EXPECT_TRUE(wait_for_row(display->sim, 0, "\377"));
}

TEST_F(lcm, curses)
{
	struct display *display = start_pair("lcd");
	WINDOW *log;

	set_terminal("lcm");
	ASSERT_NE(NULL, newterm(NULL, fopen(display->path, "w"), fopen("/dev/null", "r")));
	EXPECT_EQ(4, LINES);
	EXPECT_EQ(20, COLS);
	attron(A_BOLD);
	mvaddstr(0, 7, "Status");
	refresh();

	log = newwin(3, 20, 1, 0);
	scrollok(log, true);
	idlok(log, true);
	for (int i = 1; i <= 6; i++) {
		wprintw(log, "\nline %d is %c%c%c", i, 'a' + i, 'a' + i, 'a' + i);
		wrefresh(log);
	}
	EXPECT_STREQ("       Status\nline 4 is eee\nline 5 is fff\nline 6 is ggg",
		     display_glass(display));

	/* The last cell, where a wrong entry would scroll the screen. */
	mvwinsch(log, 2, 19, '#');
	mvwaddch(log, 0, 0, ACS_DEGREE);
	mvwdelch(log, 1, 0);
	wrefresh(log);
	EXPECT_STREQ("       Status\n\337ine 4 is eee\nine 5 is fff\nline 6 is ggg      #",
		     display_glass(display));
	endwin();
	display_glass(display);
	EXPECT_STREQ("       Status", sim_row(display->sim, 0));
}

/* LCDd draws in its own time. */
static const char *wait_for(struct display *display, const char *text)
{
	for (int tries = 0; tries < 100 && strcmp(text, display_glass(display)); tries++)
		sleep_ms(100);
	return display_glass(display);
}

TEST_F_TIMEOUT(lcm, lcdd, 120)
{
	static const char first[] = "0123456789abcdefghij\n  CPU 12%\n21\337C\nlast row";
	static const char second[] = "0123456789abcdefghij\n  CPU 12%\n22\337C\nlast row";
	struct display *display = start_pair("lcd");
	struct sim_state state;
	pid_t lcdd;
	int fd;

	display_write(display, "left over\nfrom before");
	lcdd = lcdd_start();
	fd = lcdd_connect();
	dprintf(fd, "hello\nscreen_add s\nscreen_set s -heartbeat off -priority foreground\n");
	for (int row = 1; row <= 4; row++)
		dprintf(fd, "widget_add s %d string\n", row);
	dprintf(fd, "widget_set s 1 1 1 0123456789abcdefghij\nwidget_set s 2 3 2 {CPU 12%%}\n");
	dprintf(fd, "widget_set s 3 1 3 21\260C\nwidget_set s 4 1 4 {last row}\n");
	EXPECT_STREQ(first, wait_for(display, first));

	/* It passes over the other rows with a bare CR LF, the last one too. */
	dprintf(fd, "widget_set s 3 1 3 22\260C\n");
	wait_for(display, second);
	sleep_ms(2000);
	EXPECT_STREQ(second, display_glass(display));

	/* Three cells and three dots across, and a cell and a half up from the bottom right. */
	dprintf(fd, "widget_del s 1\nwidget_add s h hbar\nwidget_set s h 1 1 18\n");
	dprintf(fd, "widget_add s v vbar\nwidget_set s v 20 4 11\n");
	sleep_ms(2000);
	display_glass(display);
	state = sim_state(display->sim);
	for (int y = 0; y < 8; y++) {
		for (int col = 0; col < 5; col++)
			EXPECT_EQ(col < 3 ? 0x1f : col == 3 ? 0x1c : 0, dots_at(&state, 0, col, y));
		EXPECT_EQ(0x1f, dots_at(&state, 3, 19, y));
		EXPECT_EQ(y < 4 ? 0 : 0x1f, dots_at(&state, 2, 19, y));
	}

	lcdd_stop(lcdd);
}

TEST_HARNESS_MAIN
