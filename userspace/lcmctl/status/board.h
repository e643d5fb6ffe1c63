/* SPDX-License-Identifier: GPL-2.0-only */
/* Short texts packed into rows, and rows into pages. */
#ifndef STATUS_BOARD_H
#define STATUS_BOARD_H

#include "lcmctl.h"

#define MAX_ITEMS	6
#define ITEM_SIZE	80

struct item {
	char text[ITEM_SIZE];
	/* The cells to keep for it, so that its neighbours stay put as its value changes. */
	unsigned int room;
};

struct board {
	unsigned int rows, cols, pages;
	/* Enough for one column, and for a page break before each item. */
	uint32_t cells[MAX_ITEMS * (ITEM_SIZE + LCM_MAX_ROWS)][LCM_MAX_COLS];
};

/* Fills @board's pages and cells for its rows and columns. Nothing is cut off. */
void fill_board(struct board *board, const struct item *items, unsigned int count);

#endif
