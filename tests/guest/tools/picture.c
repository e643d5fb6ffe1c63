// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl show, watch and png. */
#include <png.h>

#include "tools.h"

#define EDGE			"────────"
#define FRAME(top, bottom)	"┌" EDGE "┐\n│" top "│\n│" bottom "│\n└" EDGE "┘"
#define MARGIN			3

struct picture {
	png_image image;
	uint8_t grey[1 << 20];
	int scale;
};

static const struct picture *take_picture(int scale)
{
	static struct picture picture;
	char command[64];

	sprintf(command, "lcmctl png --scale %d /tmp/glass.png", scale);
	picture.image = (png_image){ .version = PNG_IMAGE_VERSION };
	picture.scale = scale;
	if (*run(command) || !png_image_begin_read_from_file(&picture.image, "/tmp/glass.png"))
		give_up("no picture from %s", command);
	picture.image.format = PNG_FORMAT_GRAY;
	if (PNG_IMAGE_SIZE(picture.image) > sizeof(picture.grey) ||
	    !png_image_finish_read(&picture.image, NULL, picture.grey, 0, NULL))
		give_up("cannot decode the picture");
	return &picture;
}

static int pictured_dots(const struct picture *picture, int height, int row, int col, int y)
{
	int top = (MARGIN + row * (height + 1) + y) * picture->scale, dots = 0;

	for (int x = 0; x < 5; x++) {
		int left = (MARGIN + col * 6 + x) * picture->scale;

		dots = dots << 1 | (picture->grey[top * picture->image.width + left] < 64);
	}
	return dots;
}

/* For a glass that holds only what dots_at() knows. */
static int rows_that_differ(const char *sim, int height, int scale)
{
	const struct picture *picture = take_picture(scale);
	struct sim_state state = sim_state(sim);
	int wrong = 0;

	for (int row = 0; row < state.rows; row++)
		for (int col = 0; col < state.cols; col++)
			for (int y = 0; y < height; y++)
				wrong += dots_at(&state, row, col, y) !=
					 pictured_dots(picture, height, row, col, y);
	return wrong;
}

TEST_F(lcm, show_gives_what_the_glass_has)
{
	struct display *display = start_pair("small");

	display_show(display, "21°C é中\n\033[=7;31p\a\uf041");
	EXPECT_STREQ("\aA", sim_row("small_sim", 1));
	EXPECT_RUN(FRAME("21°C é? ", "▒A      ") "\n", "lcmctl show");
	display_write(display, "\033[=2z");
	EXPECT_RUN(FRAME("°C é?   ", "        ") "\n", "lcmctl show");
	display_write(display, "\033[=0v\033[=0w");
	EXPECT_RUN(FRAME("        ", "        ") " display off backlight off\n", "lcmctl show");
}

TEST_F(lcm, show_draws_dots)
{
	display_write(start_pair("small"), "\033[=1;16;8;4;2;1;0;0;31p\001");
	EXPECT_SAYS("│⠑⢄⠀⠀", "lcmctl show --dots | sed -n 2p");
	EXPECT_SAYS("│⣀⣀⡁⠀", "lcmctl show --dots | sed -n 3p");
}

TEST_F(lcm, watch_prints_each_change_once)
{
	display_write(start_pair("small"), "one");
	EXPECT_RUN(FRAME("one     ", "        ") "\n" FRAME("one     ", "two     ") "\n",
		   "lcmctl watch --count 2 & sleep 2; lcmctl print -r1 two; wait $!");
	EXPECT_SAYS("\0337\033[H┌" EDGE "┐\033[K\r\n│one", "lcmctl watch --top -n1");
}

TEST_F(lcm, watch_ends_when_the_display_goes)
{
	start_pair("small");
	EXPECT_SAYS("/dev/lcm0 has been removed\n[1]", "lcmctl watch & sleep 2;"
		    "echo small >/sys/bus/platform/drivers/lcm/unbind; wait $!");
}

TEST_F(lcm, png_has_the_dots_of_the_glass)
{
	struct display *display = start_pair("small");

	display_show(display, "\033[=1;1;2;4;8;16;21;10;31p\001 €█\\\n~ ▃é\033[=1z");
	EXPECT_EQ(0, rows_that_differ("small_sim", 8, 1));
	display_show(display, "\033[=0z\033[=0w");
	EXPECT_EQ(0, rows_that_differ("small_sim", 8, 5));
	EXPECT_EQ((8 * 6 - 1 + 2 * MARGIN) * 5, take_picture(5)->image.width);
}

TEST_F(lcm, png_of_the_tall_font)
{
	display_show(start_pair("tall"), "\033[=2;1;2;3;4;5;6;7;8;9;10;11p\002 €ą");
	EXPECT_EQ(0, rows_that_differ("tall_sim", 11, 2));
}

TEST_F(lcm, png_of_two_controllers)
{
	display_show(start_pair("dual"), "€\\~éèêë\n\n\nąęćśźżł€");
	EXPECT_EQ(0, rows_that_differ("dual_sim", 8, 1));
}

TEST_F(lcm, png_draws_the_rom_and_the_cursor)
{
	static const uint8_t underlined_t[] = { 0x1f, 4, 4, 4, 4, 4, 4, 0x1f };
	const struct picture *picture;

	start_pair("small");
	EXPECT_RUN("", "lcmctl print -r1 -c2 T && lcmctl cursor -r1 -c2 underline");
	picture = take_picture(4);
	for (int y = 0; y < 8; y++)
		EXPECT_EQ(underlined_t[y], pictured_dots(picture, 8, 1, 2, y));
}

TEST_F(lcm, png_can_come_from_the_simulator)
{
	static const char compare[] =
		"lcmctl png /tmp/a; lcmctl png --simulator -d small_sim - | cmp -s - /tmp/a";

	display_show(start_pair("small"), "Привет");
	EXPECT_RUN("", compare);
	sim_control("small_sim", "scramble-ddram 1");
	EXPECT_RUN("[1]", compare);
}

TEST_F(lcm, png_reports_a_file_it_cannot_write)
{
	start_pair("small");
	EXPECT_SAYS("No space left on device\n[1]", "lcmctl png /dev/full");
	EXPECT_SAYS("/none/a.png: No such file or directory\n[1]", "lcmctl png /none/a.png");
}

TEST_F(lcm, pictures_show_attributes)
{
	struct display *display = start_pair("small");
	int terminal = posix_openpt(O_RDWR | O_NOCTTY);
	char command[64], text[1024] = {};
	const struct picture *picture;

	display_show(display, "\e[7mM\e[m\e[4mL\e[m\e[5mL");
	sleep_ms(600);
	picture = take_picture(1);
	EXPECT_EQ(0x0e, pictured_dots(picture, 8, 0, 0, 0));
	EXPECT_EQ(0x1f, pictured_dots(picture, 8, 0, 1, 7));
	EXPECT_EQ(0x10, pictured_dots(picture, 8, 0, 2, 0));

	ASSERT_EQ(0, unlockpt(terminal));
	sprintf(command, "lcmctl show >%s", ptsname(terminal));
	EXPECT_RUN("", command);
	sleep_ms(50);
	ASSERT_LT(0, read(terminal, text, sizeof(text) - 1));
	EXPECT_NE(NULL, strstr(text, "\e[7mM\e[m\e[4mL\e[m\e[5mL\e[m "));
}

TEST_HARNESS_MAIN
