// SPDX-License-Identifier: GPL-2.0-only
/* An animation is turned into frames beforehand: it is checked whole, and then keeps time. */
#include "lib/util.h"
#include "picture/dots.h"
#include "picture/film.h"
#include "picture/gif.h"
#include "picture/picture.h"
#include "picture/size.h"

struct film film_from_gif(const struct blob *blob, struct picture picture,
			  const struct frame *blank, const struct sizing *sizing)
{
	struct film film = { .stills = allocate(MAX_GIF_FRAMES, sizeof(*film.stills)) };
	struct gif *gif = gif_open(&picture, blob);
	double seconds;

	while ((seconds = gif_next(gif))) {
		struct dots dots = size_picture(&picture, blank, sizing);
		struct still *still = &film.stills[film.count++];

		*still = (struct still){ *blank, seconds };
		dots_draw(&dots, 0, &still->frame);
		free(dots.lit);
	}
	gif_close(gif);
	picture_advise(&picture);
	free(picture.dots.lit);
	return film;
}
