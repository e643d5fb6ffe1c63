// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "board.h"
#include "layout/layout.h"

struct piece {
	struct cells cells;
	unsigned int room;
};

static void copy_cells(uint32_t *to, struct cells cells)
{
	memcpy(to, cells.at, cells.count * sizeof(*to));
}

/* The first at the left edge, the last at the right, and the rest evenly between. */
static void fill_row(uint32_t *row, unsigned int cols, const struct piece *pieces,
		     unsigned int count)
{
	unsigned int spare = cols, col = 0;

	for (unsigned int i = 0; i < count; i++)
		spare -= pieces[i].room;
	for (unsigned int i = 0; i < count; col += pieces[i++].room) {
		unsigned int start = !i ? 0 : i == count - 1 ? cols - pieces[i].cells.count :
				     col + spare * i / (count - 1);

		copy_cells(row + start, pieces[i].cells);
	}
}

/* Returns the next free row. The item stays on one page if it can. */
static unsigned int wrap_item(struct board *board, unsigned int row, const struct item *item)
{
	struct layout layout = lay_out(item->text, strlen(item->text), board->cols, ITEM_SIZE);
	unsigned int left = board->rows - row % board->rows;

	if (layout.count > left && layout.count <= board->rows)
		row += left;
	for (size_t i = 0; i < layout.count; i++)
		copy_cells(board->cells[row++], layout.rows[i]);
	free_layout(&layout);
	return row;
}

void fill_board(struct board *board, const struct item *items, unsigned int count)
{
	struct piece pieces[MAX_ITEMS];
	unsigned int row = 0;

	for (size_t i = 0; i < ARRAY_SIZE(board->cells); i++)
		for (unsigned int col = 0; col < board->cols; col++)
			board->cells[i][col] = ' ';
	for (unsigned int i = 0; i < count; i++) {
		pieces[i].cells = to_cells(items[i].text, strlen(items[i].text));
		pieces[i].room = MAX(items[i].room, pieces[i].cells.count);
	}

	for (unsigned int first = 0, end; first < count; first = end) {
		unsigned int used = pieces[first].room;

		for (end = first + 1; end < count; end++) {
			used += 1 + pieces[end].room;
			if (used > board->cols)
				break;
		}
		if (end - first == 1)
			row = wrap_item(board, row, &items[first]);
		else
			fill_row(board->cells[row++], board->cols, &pieces[first], end - first);
	}
	board->pages = row ? (row + board->rows - 1) / board->rows : 1;
	for (unsigned int i = 0; i < count; i++)
		free(pieces[i].cells.at);
}
