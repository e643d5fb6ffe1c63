// SPDX-License-Identifier: GPL-2.0-only
/* Several programs on one glass. */
#include <signal.h>
#include <sys/wait.h>

#include "fixture.h"
#include "windows.h"

static bool timer_is_set(void)
{
	return strstr(file_read("/proc/timer_list"), "lcm_");
}

static int first_dots(struct display *display, int row, int col)
{
	struct sim_state state = sim_state(display->sim);
	const uint8_t *glyph = sim_glyph_at(&state, row, col);

	return glyph ? glyph[0] & 0x1f : -1;
}

TEST_F(lcm, a_window_is_a_terminal_of_its_size)
{
	struct display *lcd = start_pair("lcd");
	struct display window = WINDOW(lcd, .row = 1, .col = 2, .rows = 2, .cols = 5);
	struct lcm_cursor cursor = { .row = 2 };
	struct lcm_window place;
	struct winsize size;
	struct lcm_info info;
	__u32 chars[2] = { '<', '>' };
	struct lcm_cells cells = { .row = 1, .col = 3, .count = 2, .chars = (uintptr_t)chars };

	EXPECT_STREQ("..........\n..........\n..........",
		     display_show(lcd, "..........\n..........\n.........."));
	EXPECT_STREQ("..........\n..fghij...\n..k    ...", display_show(&window, "abcdefghijk"));
	EXPECT_STREQ("fghij\nk\x20\x20\x20\x20\n", display_read(&window));
	EXPECT_NE(NULL, strstr(display_read(lcd), "\n..fghij...  "));

	ASSERT_EQ(0, display_ioctl(&window, TIOCGWINSZ, &size));
	EXPECT_TRUE(size.ws_row == 2 && size.ws_col == 5);
	ASSERT_EQ(0, display_ioctl(&window, LCM_IOC_GET_INFO, &info));
	EXPECT_TRUE(info.rows == 2 && info.cols == 5);
	ASSERT_EQ(0, display_ioctl(&window, LCM_IOC_GET_WINDOW, &place));
	EXPECT_TRUE(place.row == 1 && place.cols == 5);
	EXPECT_EQ(-ENOENT, display_ioctl(lcd, LCM_IOC_GET_WINDOW, &place));
	EXPECT_EQ(-EINVAL, display_ioctl(&window, LCM_IOC_SET_CURSOR, &cursor));
	ASSERT_EQ(0, display_ioctl(&window, LCM_IOC_WRITE_CELLS, &cells));
	EXPECT_STREQ("..........\n..fghij...\n..k  <>...", display_glass(&window));
	ASSERT_EQ(0, display_ioctl(lcd, LCM_IOC_READ_CELLS, &cells));
	EXPECT_EQ('.', chars[0]);

	/* Nothing that it sends reaches outside, but for the lights. */
	EXPECT_STREQ("..........\n..     ...\n..    X...",
		     display_show(&window, "\e[=o\ec\e[=0w\e[9;99HX"));
	EXPECT_EQ(-EBUSY, display_ioctl(&window, LCM_IOC_SET_WINDOW, &place));
	EXPECT_STREQ("..........\n..     ...\n..     ...", display_show(&window, "\e[=0v"));
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
	close(window.fd);
	EXPECT_STREQ("..........\n..........\n..........", display_glass(lcd));
}

TEST_F(lcm, levels_and_then_age_decide)
{
	struct display *lcd = start_pair("small");
	struct display high = WINDOW(lcd, .cols = 2, .level = 1), old = WINDOW(lcd, .cols = 6);
	struct display young = WINDOW(lcd, .cols = 4);

	display_write(lcd, "--------");
	display_write(&young, "yyyy");
	display_write(&high, "HH");
	EXPECT_STREQ("HHyyoo--", display_show(&old, "oooooo"));
	close(young.fd);
	EXPECT_STREQ("HHoooo--", display_glass(lcd));
}

TEST_F(lcm, what_is_covered_costs_nothing_and_returns_as_it_now_is)
{
	struct display *lcd = start_pair("lcd"), song = WINDOW(lcd, .rows = 1);
	struct display alert = WINDOW(lcd, .level = 1);

	display_write(&song, "Song A");
	EXPECT_STREQ("Doorbell", display_show(&alert, "Doorbell"));
	sim_control(lcd->sim, "clear-counters");
	display_write(&song, "\f\e[=0;31p\e[5mSong\e[m B\e[?25h\e[?25l\rSong");
	display_write(lcd, "\e[=1;7p\nunder\e[<3z\e[=0z\e[4H\e[5mblinks");
	sleep_ms(100);
	EXPECT_EQ(0, sim_counter(lcd->sim, "gpio_calls"));
	EXPECT_FALSE(timer_is_set());

	display_write(lcd, "\e[2K");
	sim_control(lcd->sim, "watch");
	close(alert.fd);
	EXPECT_STREQ("Song B\nunder", display_glass(lcd));
	EXPECT_EQ(0, sim_counter(lcd->sim, "stray_cells"));
}

TEST_F(lcm, a_killed_programs_text_goes)
{
	struct display *lcd = start_pair("small");
	struct lcm_window_list list;
	pid_t child = fork();

	if (!child) {
		execlp("sh", "sh", "-c", "exec >/dev/lcm0; printf '\e[=2oPump OK'; exec sleep 99",
		       NULL);
		_exit(1);
	}
	display_write(lcd, "title");
	sleep_ms(500);
	EXPECT_STREQ("title\nPump OK", display_glass(lcd));
	ASSERT_EQ(0, display_ioctl(lcd, LCM_IOC_LIST_WINDOWS, &list));
	ASSERT_EQ(1, list.count);
	EXPECT_EQ(child, list.windows[0].pid);
	EXPECT_STREQ("sh", list.windows[0].name);
	EXPECT_EQ(LCM_WINDOW_SHOWN, list.windows[0].state);
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	EXPECT_STREQ("title", display_glass(lcd));
}

TEST_F_TIMEOUT(lcm, a_notice_outlives_its_sender_for_its_time, 120)
{
	struct display *lcd = start_pair("small");
	uint64_t start = sim_now();

	ASSERT_EQ(0, file_write(lcd->path, "\e[=;;;;200;600oDoor open"));
	sleep_until(start + 59980000000);
	EXPECT_STREQ("Door open", display_show(lcd, "12:34"));
	sleep_until(start + 60020000000);
	EXPECT_STREQ("12:34", sim_text(lcd->sim));
	EXPECT_FALSE(timer_is_set());

	ASSERT_EQ(0, file_write(lcd->path, "\e[=;;;;200;9999oa mistake"));
	EXPECT_STREQ("a mistake", display_glass(lcd));
	EXPECT_TRUE(timer_is_set());
	ASSERT_EQ(0, display_ioctl(lcd, LCM_IOC_DISMISS_WINDOWS, NULL));
	EXPECT_STREQ("12:34", display_glass(lcd));
}

TEST_F(lcm, a_hung_programs_figures_vanish_until_it_writes_again)
{
	struct display *lcd = start_pair("small"), window = WINDOW(lcd, .expire_ms = 1000);

	display_write(lcd, "no data");
	for (int i = 0; i < 3; i++) {
		EXPECT_STREQ("21 C", display_show(&window, "\r21 C"));
		sleep_ms(900);
		EXPECT_STREQ("21 C", sim_text(lcd->sim));
	}
	sleep_ms(200);
	EXPECT_STREQ("no data", sim_text(lcd->sim));
	ASSERT_EQ(0, display_ioctl(&window, LCM_IOC_DISMISS_WINDOWS, NULL));
	EXPECT_STREQ("no data", display_glass(lcd));
	EXPECT_STREQ("21 C!", display_show(&window, "!"));
}

TEST_F(lcm, pages_take_turns)
{
	struct display *lcd = start_pair("small"), top = WINDOW(lcd, .rows = 1, .level = 1);
	struct display one = WINDOW(lcd, .page_ms = 1000), two = WINDOW(lcd, .page_ms = 3000);
	uint64_t start = sim_now();

	display_write(&top, "clock");
	EXPECT_STREQ("clock\none", display_show(&one, "\none"));
	EXPECT_FALSE(timer_is_set());
	display_write(&two, "\ntwo");
	for (int half = 1; half < 18; half += 2) {
		sleep_until(start + half * 500000000ULL);
		EXPECT_STREQ(half % 8 == 1 ? "clock\none" : "clock\ntwo", sim_text(lcd->sim));
	}
	close(one.fd);
	EXPECT_STREQ("clock\ntwo", display_glass(lcd));
	EXPECT_FALSE(timer_is_set());
}

TEST_F(lcm, slots_go_to_the_glyphs_that_show)
{
	struct display *lcd = start_pair("small"), window = WINDOW(lcd, .cols = 6, .rows = 1);
	struct lcm_picture picture;

	for (int slot = 0; slot < 8; slot++)
		dprintf(lcd->fd, "\e[=%d;%dp%c", slot, slot + 1, slot);
	display_glass(lcd);
	display_show(&window, "\e[=1;21p\e[=7;27p\1\7Ж\2");
	EXPECT_EQ(21, first_dots(lcd, 0, 0));
	EXPECT_EQ(27, first_dots(lcd, 0, 1));
	EXPECT_LT(0, first_dots(lcd, 0, 2));
	EXPECT_EQ(-1, first_dots(lcd, 0, 3));
	EXPECT_EQ(7, first_dots(lcd, 0, 6));
	EXPECT_EQ(8, first_dots(lcd, 0, 7));
	ASSERT_EQ(0, display_ioctl(lcd, LCM_IOC_GET_PICTURE, &picture));
	EXPECT_EQ(27, picture.glyphs[picture.codes[0][1]][0]);
	EXPECT_EQ(0, strncmp("\uf001\uf007Ж", display_read(lcd), 8));

	close(window.fd);
	display_glass(lcd);
	for (int col = 0; col < 8; col++)
		EXPECT_EQ(col + 1, first_dots(lcd, 0, col));
}

TEST_F(lcm, a_shift_moves_only_its_own_screen)
{
	struct display *lcd = start_pair("small"), window = WINDOW(lcd, .col = 4, .cols = 3);

	display_write(lcd, "0123456789\e[<z");
	EXPECT_STREQ("1234abc89", display_show(&window, "abc"));
	EXPECT_STREQ("2345abc9", display_show(lcd, "\e[<z"));
	EXPECT_STREQ("2345bc 9", display_show(&window, "\e[<z"));
	close(window.fd);
	EXPECT_STREQ("23456789", display_glass(lcd));
}

TEST_F(lcm, a_shift_leaves_no_ghosts)
{
	struct display *lcd = start_pair("small"), window = WINDOW(lcd, .row = 1);

	display_write(lcd, "ab cd");
	display_show(&window, "ef gh");
	display_write(lcd, "\e[<z");
	display_write(&window, "\e[<z");
	sleep_ms(10);
	EXPECT_STREQ("b cd\nf gh", sim_text(lcd->sim));
}

TEST_F(lcm, one_window_does_not_make_another_flicker)
{
	struct display *lcd = start_pair("small"), steady = WINDOW(lcd, .rows = 1);
	struct display other = WINDOW(lcd, .row = 1);

	display_show(&steady, "steady");
	display_write(&steady, "\f");
	EXPECT_STREQ("steady\nother", display_show(&other, "other"));
	EXPECT_STREQ("steady", display_show(&other, "\f"));
	close(other.fd);
	sleep_ms(2);
	display_show(&steady, "steady");
	EXPECT_EQ(6 + 5 + 5, sim_counter(lcd->sim, "ddram_writes"));
}

TEST_F(lcm, the_cursor_is_the_topmost_that_shows)
{
	struct display *lcd = start_pair("small"), window = WINDOW(lcd, .row = 1, .col = 8);

	display_write(lcd, "ab\e[?25h");
	display_show(&window, "x");
	EXPECT_EQ(2, sim_state(lcd->sim).controller[0].cursor_col);
	display_show(lcd, "\e[2;12H");
	EXPECT_EQ(-1, sim_state(lcd->sim).controller[0].cursor_col);
	display_show(&window, "\e[?25h");
	EXPECT_EQ(9, sim_state(lcd->sim).controller[0].cursor_col);
}

TEST_F(lcm, a_window_that_cannot_be_had_is_refused)
{
	static const struct lcm_window wrong[] = {
		{ .row = 2 }, { .col = 16 }, { .row = 1, .rows = 2 }, { .col = 1, .cols = -1 },
		{ .level = 256 }, { .expire_ms = 9 }, { .page_ms = LCM_WINDOW_MAX_MS + 1 },
		{ .reserved[4] = 1 },
	};
	struct display *lcd = start_pair("small"), last, reader = *lcd;
	struct lcm_window whole = {};

	for (size_t i = 0; i < ARRAY_SIZE(wrong); i++)
		EXPECT_EQ(-EINVAL, display_ioctl(lcd, LCM_IOC_SET_WINDOW, (void *)&wrong[i]));
	reader.fd = open(lcd->path, O_RDONLY);
	EXPECT_EQ(-EBADF, display_ioctl(&reader, LCM_IOC_SET_WINDOW, &whole));
	EXPECT_EQ(-EINVAL, file_write(lcd->path, "kept\e[=3odropped"));

	for (int i = 0; i < LCM_MAX_WINDOWS; i++)
		last = window_at(lcd, whole);
	EXPECT_EQ(-ENOSPC, display_ioctl(lcd, LCM_IOC_SET_WINDOW, &whole));
	EXPECT_EQ(-ENOSPC, file_write(lcd->path, "\e[=odropped"));
	EXPECT_STREQ("kept", display_glass(lcd));
	close(last.fd);
	EXPECT_STREQ("room", display_show(lcd, "\e[=oroom"));
}

TEST_F(lcm, no_window_outlasts_the_driver)
{
	struct display *lcd = start_pair("small"), window = WINDOW(lcd, .rows = 1);

	display_write(lcd, "plain");
	display_write(&window, "all is well");
	ASSERT_EQ(0, file_write(lcd->path, "\e[=2;;;;;99onotice"));
	EXPECT_STREQ("all is well\nnotice", display_glass(lcd));
	display_stop(lcd);
	EXPECT_STREQ("plain", sim_text("small_sim"));
	EXPECT_TRUE(write(window.fd, "x", 1) < 0 && errno == ENODEV);
	EXPECT_FALSE(timer_is_set());
}

TEST_HARNESS_MAIN
