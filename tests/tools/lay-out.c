// SPDX-License-Identifier: GPL-2.0-only
/* lcmctl's layout as a filter: each "WIDTH TEXT" and a NUL gives a line a row, and a NUL. */
#include <stdlib.h>
#include <string.h>

#include "layout/colors.h"
#include "layout/layout.h"

int main(void)
{
	char *record = NULL, *text;
	size_t room;

	while (getdelim(&record, &room, '\0', stdin) > 0) {
		unsigned int width = strtoul(record, &text, 10);
		size_t size = drop_colors(text + 1, strlen(text + 1));
		struct layout layout = lay_out(text + 1, size, width, ALL_ROWS);

		for (size_t row = 0; row < layout.count; row++) {
			for (size_t i = 0; i < layout.rows[row].count; i++)
				put_utf8(layout.rows[row].at[i], stdout);
			putchar('\n');
		}
		putchar('\0');
		free_layout(&layout);
	}
	free(record);
	return 0;
}
