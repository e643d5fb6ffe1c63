// SPDX-License-Identifier: GPL-2.0-only
/*
 * Latin, Greek and Cyrillic letters, model-drawn. An accented letter is here
 * only if its base and its mark do not add up to a good picture.
 */
#include "font.h"

static const struct lcm_strip letters[] = {
	/*    A       B       C       D       E       F       G       H   */
	{ { 0x0041, 0x0042, 0x0043, 0x0044, 0x0045, 0x0046, 0x0047, 0x0048 }, {
	  { _XXX_,  XXXX_,  _XXX_,  XXX__,  XXXXX,  XXXXX,  _XXX_,  X___X },
	  { X___X,  X___X,  X___X,  X__X_,  X____,  X____,  X___X,  X___X },
	  { X___X,  X___X,  X____,  X___X,  X____,  X____,  X____,  X___X },
	  { XXXXX,  XXXX_,  X____,  X___X,  XXXX_,  XXXX_,  X_XXX,  XXXXX },
	  { X___X,  X___X,  X____,  X___X,  X____,  X____,  X___X,  X___X },
	  { X___X,  X___X,  X___X,  X__X_,  X____,  X____,  X___X,  X___X },
	  { X___X,  XXXX_,  _XXX_,  XXX__,  XXXXX,  X____,  _XXXX,  X___X },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	} },
	/*    I       J       K       L       M       N       O       P   */
	{ { 0x0049, 0x004a, 0x004b, 0x004c, 0x004d, 0x004e, 0x004f, 0x0050 }, {
	  { _XXX_,  __XXX,  X___X,  X____,  X___X,  X___X,  _XXX_,  XXXX_ },
	  { __X__,  ___X_,  X__X_,  X____,  XX_XX,  X___X,  X___X,  X___X },
	  { __X__,  ___X_,  X_X__,  X____,  X_X_X,  XX__X,  X___X,  X___X },
	  { __X__,  ___X_,  XX___,  X____,  X_X_X,  X_X_X,  X___X,  XXXX_ },
	  { __X__,  ___X_,  X_X__,  X____,  X___X,  X__XX,  X___X,  X____ },
	  { __X__,  X__X_,  X__X_,  X____,  X___X,  X___X,  X___X,  X____ },
	  { _XXX_,  _XX__,  X___X,  XXXXX,  X___X,  X___X,  _XXX_,  X____ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	} },
	/*    Q       R       S       T       U       V       W       X   */
	{ { 0x0051, 0x0052, 0x0053, 0x0054, 0x0055, 0x0056, 0x0057, 0x0058 }, {
	  { _XXX_,  XXXX_,  _XXXX,  XXXXX,  X___X,  X___X,  X___X,  X___X },
	  { X___X,  X___X,  X____,  __X__,  X___X,  X___X,  X___X,  X___X },
	  { X___X,  X___X,  X____,  __X__,  X___X,  X___X,  X___X,  _X_X_ },
	  { X___X,  XXXX_,  _XXX_,  __X__,  X___X,  X___X,  X_X_X,  __X__ },
	  { X_X_X,  X_X__,  ____X,  __X__,  X___X,  X___X,  X_X_X,  _X_X_ },
	  { X__X_,  X__X_,  ____X,  __X__,  X___X,  _X_X_,  X_X_X,  X___X },
	  { _XX_X,  X___X,  XXXX_,  __X__,  _XXX_,  __X__,  _X_X_,  X___X },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	} },
	/*    Y       Z       a       b       c       d       e       f   */
	{ { 0x0059, 0x005a, 0x0061, 0x0062, 0x0063, 0x0064, 0x0065, 0x0066 }, {
	  { X___X,  XXXXX,  _____,  X____,  _____,  ____X,  _____,  __XX_ },
	  { X___X,  ____X,  _____,  X____,  _____,  ____X,  _____,  _X__X },
	  { X___X,  ___X_,  _XXX_,  X_XX_,  _XXX_,  _XX_X,  _XXX_,  _X___ },
	  { _X_X_,  __X__,  ____X,  XX__X,  X____,  X__XX,  X___X,  XXX__ },
	  { __X__,  _X___,  _XXXX,  X___X,  X____,  X___X,  XXXXX,  _X___ },
	  { __X__,  X____,  X___X,  X___X,  X___X,  X___X,  X____,  _X___ },
	  { __X__,  XXXXX,  _XXXX,  XXXX_,  _XXX_,  _XXXX,  _XXX_,  _X___ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	} },
	/*    g       h       i       j       k       l       m       n   */
	{ { 0x0067, 0x0068, 0x0069, 0x006a, 0x006b, 0x006c, 0x006d, 0x006e }, {
	  { _____,  X____,  __X__,  ___X_,  X____,  _XX__,  _____,  _____ },
	  { _XXXX,  X____,  _____,  _____,  X____,  __X__,  _____,  _____ },
	  { X___X,  X_XX_,  _XX__,  __XX_,  X__X_,  __X__,  XX_X_,  X_XX_ },
	  { X___X,  XX__X,  __X__,  ___X_,  X_X__,  __X__,  X_X_X,  XX__X },
	  { _XXXX,  X___X,  __X__,  ___X_,  XX___,  __X__,  X_X_X,  X___X },
	  { ____X,  X___X,  __X__,  X__X_,  X_X__,  __X__,  X___X,  X___X },
	  { _XXX_,  X___X,  _XXX_,  _XX__,  X__X_,  _XXX_,  X___X,  X___X },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	} },
	/*    o       p       q       r       s       t       u       v   */
	{ { 0x006f, 0x0070, 0x0071, 0x0072, 0x0073, 0x0074, 0x0075, 0x0076 }, {
	  { _____,  _____,  _____,  _____,  _____,  _X___,  _____,  _____ },
	  { _____,  _____,  _____,  _____,  _____,  _X___,  _____,  _____ },
	  { _XXX_,  XXXX_,  _XX_X,  X_XX_,  _XXX_,  XXX__,  X___X,  X___X },
	  { X___X,  X___X,  X__XX,  XX__X,  X____,  _X___,  X___X,  X___X },
	  { X___X,  XXXX_,  _XXXX,  X____,  _XXX_,  _X___,  X___X,  X___X },
	  { X___X,  X____,  ____X,  X____,  ____X,  _X__X,  X__XX,  _X_X_ },
	  { _XXX_,  X____,  ____X,  X____,  XXXX_,  __XX_,  _XX_X,  __X__ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ },
	} },
	/*    w       x       y       z   */
	{ { 0x0077, 0x0078, 0x0079, 0x007a }, {
	  { _____,  _____,  _____,  _____ },
	  { _____,  _____,  _____,  _____ },
	  { X___X,  X___X,  X___X,  XXXXX },
	  { X___X,  _X_X_,  X___X,  ___X_ },
	  { X_X_X,  __X__,  _XXXX,  __X__ },
	  { X_X_X,  _X_X_,  ____X,  _X___ },
	  { _X_X_,  X___X,  _XXX_,  XXXXX },
	  { _____,  _____,  _____,  _____ },
	} },
};

const struct lcm_table lcm_font_letters = LCM_TABLE(letters);
