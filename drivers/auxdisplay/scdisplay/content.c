// SPDX-License-Identifier: GPL-2.0-only
/* What is on show, as the device file and the attributes both change and read it. */

#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "content.h"
#include "display.h"
#include "glyphs.h"
#include "line.h"
#include "text.h"

int scdisplay_show_text(struct scdisplay *display, const struct scdisplay_text *text)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	if (text->changed) {
		scdisplay_line_set(display->line, text->chars, text->len, text->replaced);
		display->is_bitmap = false;
	}

	return scdisplay_commit(display);
}

/* Replaces part or all of the frame on show. */
int scdisplay_show_bitmap(struct scdisplay *display, const u8 *bytes, loff_t offset, size_t count)
{
	size_t size = scdisplay_bitmap_size(&display->geometry);
	u8 bitmap[SCDISPLAY_MAX_BITMAP];
	int ret;

	if (offset > size || count > size - offset)
		return -EINVAL;

	ret = scdisplay_lock(display);
	if (ret)
		return ret;

	if (count < size)
		scdisplay_frame_pack(&display->geometry, display->frame, bitmap);
	memcpy(bitmap + offset, bytes, count);
	scdisplay_frame_unpack(&display->geometry, bitmap, display->frame);
	scdisplay_line_set(display->line, NULL, 0, true);
	display->is_bitmap = true;

	return scdisplay_commit(display);
}

int scdisplay_set_glyph(struct scdisplay *display, const struct scdisplay_glyph *glyph)
{
	u64 cell = 0;
	int ret;

	for (unsigned int row = 0; row < SCDISPLAY_MAX_HEIGHT; row++)
		cell |= scdisplay_row_cell(glyph->rows[row], row);

	if (!scdisplay_takes_cell(glyph->codepoint) ||
	    cell & ~scdisplay_cell_fill(SCDISPLAY_ROW_MASK, display->geometry.height) ||
	    memchr_inv(glyph->reserved, 0, sizeof(glyph->reserved)))
		return -EINVAL;

	ret = scdisplay_lock(display);
	if (ret)
		return ret;

	if (!display->glyphs)
		display->glyphs = kvzalloc(sizeof(*display->glyphs), GFP_KERNEL);
	if (display->glyphs)
		ret = scdisplay_glyphs_set(display->glyphs, glyph->codepoint, cell);
	else
		ret = -ENOMEM;
	if (ret) {
		scdisplay_unlock(display);
		return ret;
	}

	return scdisplay_commit(display);
}

int scdisplay_reset_glyphs(struct scdisplay *display)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	kvfree(display->glyphs);
	display->glyphs = NULL;

	return scdisplay_commit(display);
}

ssize_t scdisplay_get_text(struct scdisplay *display, char *buf)
{
	ssize_t ret = scdisplay_lock(display);

	if (ret)
		return ret;

	ret = scdisplay_line_encode(display->line, buf);
	scdisplay_unlock(display);

	return ret;
}

ssize_t scdisplay_get_bitmap(struct scdisplay *display, u8 *bitmap)
{
	int ret = scdisplay_lock(display);

	if (ret)
		return ret;

	scdisplay_frame_pack(&display->geometry, display->frame, bitmap);
	scdisplay_unlock(display);

	return scdisplay_bitmap_size(&display->geometry);
}
