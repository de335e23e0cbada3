// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl play on GIF files, and image --scroll, on a part of 20x7 dots.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "gif.h"
#include "scdctl.h"

#define FRAME_SIZE	21
#define SLACK_MS	25
#define STAIRS		"#......\n.#.....\n..#....\n...#...\n....#..\n.....#.\n......#\n"

struct scene {
	const char *picture;
	int ms;
};

#define SCENES(...)	((const struct scene[]){ __VA_ARGS__, {} })

static const char *put_gif(struct gif gif)
{
	return put_bytes("in.gif", gif.bytes, gif.size);
}

static struct gif two_frames(void)
{
	return GIF_OF(20, 7, { "#.\n", 30 }, { ".#\n", 70 });
}

static bool shows_at(const struct scd *d, const char *picture, __u64 start, int ms)
{
	scd_sleep_until(start, ms);
	return has(scd_dots(d), padded(d, picture));
}

/* From when the first scene appears, does each show at the start and at the end of its time? */
static bool runs_through(const struct scd *d, const struct scene *scenes)
{
	bool right = SCD_POLL(!strcmp(scd_dots(d), padded(d, scenes->picture)));
	__u64 start = scd_now_ns();

	for (int ms = 0; scenes->picture; ms += scenes++->ms) {
		right &= shows_at(d, scenes->picture, start, ms + SLACK_MS);
		right &= shows_at(d, scenes->picture, start, ms + scenes->ms - SLACK_MS);
	}
	return right;
}

/* The same, and does the program end, in silence, just as they do? Afterwards all is blank. */
static bool plays(const struct scd *d, pid_t pid, const struct scene *scenes)
{
	bool right = runs_through(d, scenes) && SCD_CHECK(!waitpid(pid, NULL, WNOHANG));
	__u64 end = scd_now_ns();

	right &= SCD_CHECK(!wait_for(pid));
	right &= SCD_CHECK(scd_now_ns() - end < 3 * SLACK_MS * 1000000);
	return SCD_CHECK(!*complaint()) && !scd_print(d, "\f") && right;
}

#define PLAYS(pid, ...)	plays(&self->d, pid, SCENES(__VA_ARGS__))

static pid_t start_on_pipe(const void *bytes, size_t size, const char *option)
{
	if (scd_write_and_close(input_from_pipe(), bytes, size))
		abort();
	return START("play", option);
}

SCDCTL_FIXTURE(animation);
SCD_ON(animation, scf574x_spi);

TEST_F(animation, a_gif_plays_once_at_its_own_timing)
{
	put_gif(GIF_OF(20, 7, { "#...\n", 30 }, { ".#..\n", 0 }, { "..#.\n", 1 },
		       { "...#\n", 6 }, { "####\n", 300 }));
	EXPECT_TRUE(PLAYS(START("play", "in.gif"), { "#", 300 }, { ".#", 100 }, { "..#", 100 },
			  { "...#", 60 }, { "####", 3000 }));
	EXPECT_TRUE(PLAYS(START("play", "--rate=5", put_gif(two_frames())),
			  { "#", 200 }, { ".#", 200 }));
}

TEST_F(animation, frames_are_drawn_over_what_the_last_left)
{
	put_gif(GIF_OF(20, 7, { "####\n####\n", 20, .disposal = GIF_KEEP },
		       { ". #\n", 20, .left = 2, .top = 1, .disposal = GIF_RESTORE },
		       { " .\n", 20, .disposal = GIF_CLEAR },
		       { "#.\n", 20, .top = 2, .palette = "\xff\xff\xff\0\0\0" },
		       { "###\n###\n", 20, .left = 19, .top = 6, .disposal = GIF_CLEAR },
		       { STAIRS, 20, .interlaced = true }));
	EXPECT_TRUE(PLAYS(START("play", "in.gif"), { "####\n####", 200 }, { "####\n##.##", 200 },
			  { "#.##\n####", 200 }, { "..##\n####\n.#", 200 },
			  { "..##\n####\n.#\n\n\n\n...................#", 200 }, { STAIRS, 200 }));
}

TEST_F(animation, a_gif_plays_and_loops_from_a_pipe)
{
	struct gif gif = GIF_OF(20, 7, { "#\n", 30 }, { "#\n", 70, .left = 1 });
	pid_t pid;

	EXPECT_TRUE(PLAYS(start_on_pipe(gif.bytes, gif.size, "-"), { "#", 300 }, { "##", 700 }));
	pid = start_on_pipe(gif.bytes, gif.size, "--loop");
	EXPECT_TRUE(runs_through(&self->d, SCENES({ "#", 300 }, { "##", 700 }, { "#", 300 },
						  { "##", 700 }, { "#", 300 })));
	EXPECT_EQ(128 + SIGTERM, stop(pid, SIGTERM));
}

TEST_F(animation, a_gif_takes_the_options_of_image)
{
	EXPECT_TRUE(PLAYS(START("play", "--invert", put_gif(two_frames())),
			  { ".#", 300 }, { "#", 700 }));

	EXPECT_TRUE(REFUSES(1, "is 40x14, but the display is 20x7; give --fit", "play",
			    put_gif(GIF_OF(40, 14, { "##\n##\n" }, { ".\n" }))));
	put_gif(GIF_OF(42, 14, { "##..\n##..\n", 20 }, { "..##\n..##\n", 20 }));
	EXPECT_TRUE(PLAYS(START("play", "--fit", "in.gif"), { "#", 200 }, { ".#", 200 }));

	put_gif(GIF_OF(20, 7, { "#.\n", 20, .palette = "\xa0\xa0\xa0\xff\xff\xff" }));
	EXPECT_TRUE(PLAYS(START("play", "--threshold=80", "in.gif"), { "#", 200 }));
}

TEST_F(animation, a_glint_does_not_silence_the_advice)
{
	const char *heart = "..##.##..\n.#######.\n..#####..\n...###...\n....#....\n";
	char black[7 * 21 + 1];

	snprintf(black, sizeof(black), "%s", padded(&self->d, ""));
	black[19] = ' ';
	put_gif(GIF_OF(20, 7, { black, 20, .palette = "\xff\0\0\0\0\0" },
		       { heart, 20, .palette = "\xff\0\0\0\0\0" }, { ".\n", 20, .left = 2 }));
	EXPECT_EQ(0, SCDCTL("play", "in.gif"));
	EXPECT_TRUE(has(complaint(), "nearly all of in.gif is dark; try --threshold=15 --invert"));
	EXPECT_EQ(0, SCDCTL("play", "in.gif", "--threshold=15", "--invert"));
	EXPECT_STREQ("", complaint());
	EXPECT_STREQ(padded(&self->d, heart), scd_dots(&self->d));
}

TEST_F(animation, a_gif_is_checked_whole)
{
	struct gif gif = two_frames();

	ASSERT_EQ(0, scd_print(&self->d, "keep"));
	EXPECT_TRUE(REFUSES(1, "damaged GIF file (cut short)", "play",
			    put_bytes("in", gif.bytes, 4 * FRAME_SIZE)));
	EXPECT_TRUE(REFUSES(1, "damaged GIF file (cut short)", "image", "in"));
	/* The last pixel. */
	gif.bytes[gif.size - 5] = 9;
	EXPECT_TRUE(REFUSES(1, "a colour is not in the palette", "play", put_gif(gif)));
	gif.bytes[gif.size - 5] = 0xff;
	EXPECT_TRUE(REFUSES(1, "damaged GIF file (Image is defective", "play", put_gif(gif)));
	EXPECT_TRUE(REFUSES(1, "it has no frame", "play", put_gif(GIF_OF(20, 7, {}))));
}

TEST_F(animation, a_gif_may_lack_its_trailer_or_its_palette)
{
	struct gif gif = two_frames();

	gif.size--;
	EXPECT_TRUE(PLAYS(START("play", put_gif(gif)), { "#", 300 }, { ".#", 700 }));
	/* Clear the palette's flag, and move the blocks over its colours, but for one zero. */
	gif.bytes[10] = 0;
	memmove(gif.bytes + 14, gif.bytes + 19, gif.size - 19);
	gif.size -= 5;
	gif.bytes[gif.size++] = '\n';
	EXPECT_TRUE(PLAYS(START("play", put_gif(gif)), { "#", 300 }, { ".#", 700 }));
	EXPECT_EQ(0, SCDCTL("image", "in.gif"));
	EXPECT_STREQ(padded(&self->d, "#"), scd_dots(&self->d));
}

TEST_F(animation, memory_follows_the_file)
{
	put_gif(two_frames());
	EXPECT_EQ(0, SHELL("ulimit -v 20000 && scdctl image in.gif && scdctl play <in.gif"));
	EXPECT_STREQ(padded(&self->d, ".#"), scd_dots(&self->d));
	EXPECT_EQ(0, SHELL("ulimit -v 20000 && scdctl font /usr/share/fonts/X11/misc/5x7.pcf.gz"));
}

TEST_F(animation, a_small_gif_cannot_ask_for_much)
{
	struct gif_frame dots[10] = { [0 ... 8] = { "#\n" } };
	__u64 start;

	EXPECT_TRUE(REFUSES(1, "is 65535x65535, over 32 million pixels", "play", "--fit",
			    put_gif(gif_make(65535, 65535, dots))));
	EXPECT_TRUE(REFUSES(1, "250 million pixels in all", "image", "--fit",
			    put_gif(gif_make(6000, 5000, dots))));
	start = scd_now_ns();
	EXPECT_TRUE(REFUSES(1, "250 million pixels in all", "play", "--fit", "in.gif"));
	EXPECT_LT(ms_since(start), 200);
}

TEST_F(animation, image_shows_the_first_frame_and_says_so)
{
	EXPECT_EQ(0, SCDCTL("image", put_gif(GIF_OF(20, 7, { STAIRS, .interlaced = true }))));
	EXPECT_STREQ("", complaint());
	EXPECT_STREQ(padded(&self->d, STAIRS), scd_dots(&self->d));
	EXPECT_EQ(0, SCDCTL("image", put_gif(two_frames())));
	EXPECT_TRUE(has(complaint(), "only the first frame of in.gif shows; 'scdctl play'"));
	EXPECT_STREQ(padded(&self->d, "#"), scd_dots(&self->d));
}

TEST_F(animation, raw_frames_may_start_like_a_picture_file)
{
	static const __u8 films[][3][FRAME_SIZE] = {
		{ "GIF89a", "\x80", "\x40" },
		{ "GIF87a\x14\0\7\0\x82", "\x80", "\x40" },
		{ "GIF89a\x14\0\7\0\x87", "\x80", "\x40" },
		{ "P4\n\x80", "\x80", "\x40" },
	};
	char first[256];

	for (size_t i = 0; i < ARRAY_SIZE(films); i++) {
		snprintf(first, sizeof(first), "%s", scd_picture(&self->d, films[i][0]));
		EXPECT_TRUE(PLAYS(start_on_pipe(films[i], sizeof(*films), "-"),
				  { first, 100 }, { "#", 100 }, { ".#", 100 }));
		EXPECT_TRUE(PLAYS(START("play", put_bytes("in", films[i], sizeof(*films))),
				  { first, 100 }, { "#", 100 }, { ".#", 100 }));
	}
}

TEST_F(animation, a_wide_picture_scrolls_to_its_end_at_the_speed_of_text)
{
	put_text("wide", "..#...................#\n...#...................\n");
	ASSERT_EQ(0, scd_set(&self->d, "scroll_step_ms", "1200"));
	EXPECT_TRUE(PLAYS(START("image", "--scroll", "wide"),
			  { "\n\n..#\n...#", 1200 }, { "\n\n.#\n..#", 200 }, { "\n\n#\n.#", 200 },
			  { "\n\n...................#\n#", 1200 }));

	/* Text stands still at 0, but this was asked to move. */
	ASSERT_EQ(0, scd_set(&self->d, "scroll_step_ms", "0"));
	EXPECT_TRUE(PLAYS(START("image", "--scroll", put_text("wide", ".#..................#")),
			  { "\n\n\n.#", 500 }, { "\n\n\n#..................#", 500 }));

	EXPECT_EQ(0, SCDCTL("image", "--scroll", FILE_OF("##")));
	EXPECT_STREQ(padded(&self->d, "\n\n\n.........##"), scd_dots(&self->d));
}

TEST_F(animation, a_high_picture_scrolls_only_with_fit)
{
	put_gif(GIF_OF(42, 14, { "##\n##\n", .left = 2 }));
	EXPECT_TRUE(REFUSES(1, "is 42x14, but the display is 20x7; add --fit", "image", "--scroll",
			    "in.gif"));
	EXPECT_TRUE(PLAYS(START("image", "--scroll", "--fit", "in.gif"),
			  { ".#", 500 }, { "#", 500 }));
}

SCDCTL_FIXTURE(stacked);
SCD_ON(stacked, scdv554x_spi);

TEST_F(stacked, a_wide_picture_scrolls_by_character)
{
	put_text("wide", "#.....#.....#.....#.....#.#");
	EXPECT_TRUE(PLAYS(START("image", "--scroll", "wide"),
			  { "\n\n#.....#.....#.....#", 500 }, { "\n\n.#.....#.....#.....#", 500 },
			  { "\n\n..#.....#.....#.#", 500 }));
}

TEST_HARNESS_MAIN
