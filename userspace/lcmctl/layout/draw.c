// SPDX-License-Identifier: GPL-2.0-only
#include "draw.h"

struct style parse_style(const struct style_options *options)
{
	static const char *const aligns[] = { "left", "center", "right", NULL };

	return (struct style){
		.align = parse_choice("--align", options->align, aligns, ALIGN_LEFT),
		.attributes = (options->blink ? LCM_ATTR_BLINK : 0) |
			      (options->reverse ? LCM_ATTR_REVERSE : 0) |
			      (options->underline ? LCM_ATTR_UNDERLINE : 0),
		.pad = options->align,
	};
}

static void draw_row(struct lcm *lcm, struct field field, struct style style, struct cells row)
{
	unsigned int spare = row.count < field.width ? field.width - row.count : 0;
	unsigned int indent = style.align == ALIGN_RIGHT ? spare :
			      style.align == ALIGN_CENTER ? spare / 2 : 0;
	uint32_t padded[LCM_MAX_COLS];

	if (!style.pad)
		field.width -= spare;
	/* The padding gets the attributes too, which makes a menu's bar. */
	for (unsigned int i = 0; i < field.width; i++)
		padded[i] = style.attributes |
			    (i >= indent && i - indent < row.count ? row.at[i - indent] : ' ');
	if (field.width)
		fill_field(lcm, field, padded, field.width);
}

void draw_rows(struct lcm *lcm, struct field field, struct style style,
	       const struct layout *layout, size_t first, unsigned int count)
{
	for (size_t i = first; i < first + count; i++, field.row++)
		draw_row(lcm, field, style, i < layout->count ? layout->rows[i] : (struct cells){});
}
