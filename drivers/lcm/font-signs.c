// SPDX-License-Identifier: GPL-2.0-only
/* Punctuation, currencies, arrows and other signs, model-drawn. */
#include "font.h"

static const struct lcm_strip signs[] = {
	/*    \       {       |       }       ~   */
	{ { 0x005c, 0x007b, 0x007c, 0x007d, 0x007e }, {
	  { _____,  ___X_,  __X__,  _X___,  _____ },
	  { X____,  __X__,  __X__,  __X__,  _____ },
	  { _X___,  __X__,  __X__,  __X__,  _X___ },
	  { __X__,  _X___,  __X__,  ___X_,  X_X_X },
	  { ___X_,  __X__,  __X__,  __X__,  ___X_ },
	  { ____X,  __X__,  __X__,  __X__,  _____ },
	  { _____,  ___X_,  __X__,  _X___,  _____ },
	  { _____,  _____,  _____,  _____,  _____ },
	} },
	/*    €   */
	{ { 0x20ac }, {
	  { __XXX },
	  { _X___ },
	  { XXXX_ },
	  { _X___ },
	  { XXXX_ },
	  { _X___ },
	  { __XXX },
	  { _____ },
	} },
};

const struct lcm_table lcm_font_signs = LCM_TABLE(signs);
