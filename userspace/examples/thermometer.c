// SPDX-License-Identifier: GPL-2.0-only
/*
 * A glyph, formatted text and a field, with liblcm.
 *
 *   cc thermometer.c $(pkg-config --cflags --libs liblcm) -o thermometer
 *   ./thermometer 21.5
 */
#include <err.h>
#include <lcm.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
	static const uint8_t icon[LCM_GLYPH_ROWS] = {
		0x04, 0x0a, 0x0a, 0x0e, 0x0e, 0x1f, 0x1f, 0x0e
	};
	struct lcm *lcm;

	if (argc < 2)
		errx(2, "usage: thermometer DEGREES [PLACE]");

	lcm = lcm_open(NULL, O_RDWR);
	if (!lcm)
		err(1, "cannot open the display");

	/* A form feed clears, and U+F000 is glyph 0. */
	if (lcm_set_glyph(lcm, 0, icon) ||
	    lcm_printf(lcm, "\f\xef\x80\x80 %.1f°C", atof(argv[1])))
		err(1, "%s", lcm_path(lcm));

	/* Text from elsewhere goes through lcm_put_text(), which obeys no escapes. */
	if (argc > 2 && lcm_get_info(lcm)->rows > 1 && lcm_put_text(lcm, 1, 2, argv[2]) < 0)
		err(1, "%s", lcm_path(lcm));

	if (lcm_sync(lcm))
		err(1, "%s", lcm_path(lcm));
	lcm_close(lcm);
	return 0;
}
