// SPDX-License-Identifier: GPL-2.0-only
/* Holds a line of text or a frame, so that it can be compared, or written later. */
#include <string.h>

#include "display/content.h"
#include "display/display.h"
#include "display/frame.h"

static struct content content_of_text(const char *text)
{
	struct content content = { .mode = SCDISPLAY_MODE_TEXT, .bytes = "\f" };

	content.size = 1 + strnlen(text, sizeof(content.bytes) - 1);
	memcpy(content.bytes + 1, text, content.size - 1);
	return content;
}

struct content content_of_frame(const struct frame *frame)
{
	struct content content = { .mode = SCDISPLAY_MODE_RAW, .size = frame_size(frame) };

	memcpy(content.bytes, frame->bytes, content.size);
	return content;
}

struct content content_on_show(struct display *display)
{
	const char *text = display_read_line(display);
	struct frame frame;

	if (*text)
		return content_of_text(text);
	frame = display_read_frame(display);
	return content_of_frame(&frame);
}

bool content_starts_with(const struct content *content, const struct content *start)
{
	size_t skip = content->mode == SCDISPLAY_MODE_TEXT;

	return start->size && content->mode == start->mode && content->size >= start->size &&
	       !memcmp(content->bytes + skip, start->bytes + skip, start->size - skip);
}

bool content_is_on_show(struct display *display, const struct content *content)
{
	struct content shown = content_on_show(display);

	return shown.size == content->size && content_starts_with(&shown, content);
}
