/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a VT100 can do to a screen. Counts and positions may be out of range:
 * each operation stops at the edge.
 */
#ifndef LCM_EDIT_H
#define LCM_EDIT_H

#include "screen.h"

/* A voiced kana takes two cells, and anything else one. */
void lcm_edit_print(struct lcm_screen *screen, u32 ch);
/* Join a combining mark to the character just printed. */
void lcm_edit_combine(struct lcm_screen *screen, u32 mark);

/* @row counts from the top of the scroll region in origin mode. */
void lcm_edit_go_to(struct lcm_screen *screen, unsigned int row, unsigned int col);
void lcm_edit_go_to_col(struct lcm_screen *screen, int col);
/* With reverse wrapping, back through the rows above; a pending wrap counts as a step. */
void lcm_edit_go_left(struct lcm_screen *screen, unsigned int count);
void lcm_edit_go_up(struct lcm_screen *screen, unsigned int count);
void lcm_edit_go_down(struct lcm_screen *screen, unsigned int count);
/* Backwards if @count is negative. */
void lcm_edit_tab(struct lcm_screen *screen, int count);
void lcm_edit_carriage_return(struct lcm_screen *screen);
/* To the start of the next row, putting off any scroll until that row is used. */
void lcm_edit_line_feed(struct lcm_screen *screen);
/* A row down or up, scrolling at once at the edge of the region. */
void lcm_edit_index(struct lcm_screen *screen);
void lcm_edit_reverse_index(struct lcm_screen *screen);
void lcm_edit_save_cursor(const struct lcm_screen *screen, struct lcm_saved_cursor *saved);
void lcm_edit_restore_cursor(struct lcm_screen *screen, const struct lcm_saved_cursor *saved);

/* Both leave out @end. */
void lcm_edit_erase_cols(struct lcm_screen *screen, unsigned int first, unsigned int end);
void lcm_edit_erase_rows(struct lcm_screen *screen, unsigned int first, unsigned int end);

/* Insert blanks at the cursor, or delete if @count is negative. */
void lcm_edit_insert_cells(struct lcm_screen *screen, int count);
void lcm_edit_insert_rows(struct lcm_screen *screen, int count);
/* Move the region's text down, or up if @count is negative. */
void lcm_edit_scroll(struct lcm_screen *screen, int count);

#endif
