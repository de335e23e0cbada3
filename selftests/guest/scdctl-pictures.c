// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl image, show and play, on a part whose rows end in padding.
 * rig: debian
 */
#define _GNU_SOURCE
#include "scd.h"
#include "png.h"
#include "scdctl.h"

/* Its raster starts with a line feed and has a '#', which a careless PBM reader would skip. */
#define RASTER \
	"\x0a\x23\x80\x80\x00\x10\xc0\x00\x00\x00\x00\x00\x01\x80\x00\x00\x00\x30\xf0\x00\x10"

static const char picture[] =
	"....#.#...#...###...\n"
	"#..................#\n"
	"##..................\n"
	"....................\n"
	".......##...........\n"
	"..................##\n"
	"####...............#\n";

#define PLAIN_ROWS \
	"0 0 0 0 1 0 1 0 0 0 1 0 0 0 1 1 1 0 0 0\r\n10000000000000000001 # second row\r\n" \
	"1100000000000000000000000000000000000000\r\n00000001100000000000\r\n" \
	"00000000000000000011\t11110000000000000001"

static const char *negative(void)
{
	static char text[sizeof(picture)];

	for (size_t i = 0; picture[i]; i++)
		text[i] = picture[i] == '\n' ? '\n' : '#' + '.' - picture[i];
	return text;
}

static const char *put_png(const struct png_kind *kind, const char *rows)
{
	struct png png = png_make(kind, rows);

	return put_bytes("in.png", png.bytes, png.size);
}

/* Does the display show @rows? Afterwards it is blank. */
static bool displays(const struct scd *d, const char *rows)
{
	return has(scd_dots(d), rows) && !scd_print(d, "\f");
}

SCDCTL_FIXTURE(pictures);
SCD_ON(pictures, scf574x_spi);

TEST_F(pictures, image_reads_every_kind_of_png)
{
	static const struct png_kind kinds[] = {
		{ PNG_GREY, 1, false, { 0 }, { 1 } },
		{ PNG_GREY, 4, true, { 7 }, { 8 } },
		{ PNG_GREY, 16, false, { 0x70ff }, { 0x9000 } },
		{ PNG_GREY, 8, false, { 10 }, { 20 }, NULL, "\0\x14", 2 },
		{ PNG_GREY_ALPHA, 8, false, { 0, 128 }, { 0, 127 } },
		{ PNG_PALETTE, 2, false, { 1 }, { 0 }, "\xff\xff\xff\0\0\0" },
		{ PNG_PALETTE, 8, true, { 1 }, { 0 }, "\0\0\0\0\0\0", "\0", 1 },
		{ PNG_RGB, 8, false, { 255, 0, 255 }, { 0, 255, 0 } },
		{ PNG_RGBA, 16, true, { 0, 0, 0xffff, 0xffff }, { 0, 0, 0, 0x00ff } },
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		EXPECT_EQ(0, SCDCTL("image", put_png(&kinds[i], picture)));
		EXPECT_STREQ("", complaint());
		EXPECT_TRUE(displays(&self->d, picture))
			TH_LOG("kind %zu", i);
	}
}

TEST_F(pictures, image_inverts_and_says_when_that_would_help)
{
	static const struct png_kind white_icon = { PNG_GREY_ALPHA, 8, 0, { 255, 255 }, { 255 } };
	static const struct png_kind red_on_black = { PNG_RGB, 8, false, { 255 }, { 0 } };

	EXPECT_EQ(0, SCDCTL("image", put_png(&white_icon, picture)));
	EXPECT_TRUE(has(complaint(), "try with --invert"));
	EXPECT_EQ(0, SCDCTL("image", "--invert", "in.png"));
	EXPECT_TRUE(displays(&self->d, picture));

	EXPECT_EQ(0, SCDCTL("image", put_png(&red_on_black, picture)));
	EXPECT_TRUE(has(complaint(), "try --threshold=15"));
	EXPECT_EQ(0, SCDCTL("image", "--threshold=15", "in.png"));
	EXPECT_TRUE(displays(&self->d, negative()));
}

TEST_F(pictures, image_reads_pbm)
{
	EXPECT_EQ(0, SCDCTL("image", FILE_OF("P4\n# by hand\n20 7\n" RASTER)));
	EXPECT_TRUE(displays(&self->d, picture));
	EXPECT_EQ(0, SCDCTL("image", FILE_OF("P4\r\n20 7\r\n" RASTER)));
	EXPECT_TRUE(displays(&self->d, picture));
	EXPECT_EQ(0, SCDCTL("image", FILE_OF("P4\r20 7\r" RASTER)));
	EXPECT_TRUE(displays(&self->d, picture));
	EXPECT_EQ(0, SCDCTL("image", "-i", FILE_OF("P4 20#wide\n7#high\n" RASTER "\n")));
	EXPECT_TRUE(displays(&self->d, negative()));
	input_from(FILE_OF("\xef\xbb\xbfP1\r\n#1 0\r\n20 7\r\n" PLAIN_ROWS));
	EXPECT_EQ(0, SCDCTL("image"));
	EXPECT_TRUE(displays(&self->d, picture));
}

TEST_F(pictures, image_refuses_bad_files)
{
	static const struct png_kind kind = { PNG_GREY, 8, false, { 0 }, { 255 } };
	struct png png = png_make(&kind, picture);

	ASSERT_EQ(0, scd_print(&self->d, "keep"));
	EXPECT_TRUE(REFUSES(1, "is 5x2, but the display is 20x7", "image",
			    put_png(&kind, "#####\n.....\n")));
	EXPECT_TRUE(REFUSES(1, "cut short", "image", put_bytes("in", png.bytes, png.size - 20)));
	png.bytes[70] ^= 1;
	EXPECT_TRUE(REFUSES(1, "damaged PNG", "image", put_bytes("in", png.bytes, png.size)));
	EXPECT_TRUE(REFUSES(1, "is 4294967316x7, but", "image", FILE_OF("P4 4294967316 7\n")));
	EXPECT_TRUE(REFUSES(1, "damaged PBM header", "image", FILE_OF("P1 20x7\n")));
	EXPECT_TRUE(REFUSES(1, "has 2 bytes of pixels", "image", FILE_OF("P4 20 7\nab")));
	EXPECT_TRUE(REFUSES(1, "has 141 pixels", "image", FILE_OF("P1 20 7\n1" PLAIN_ROWS)));
	EXPECT_TRUE(REFUSES(1, "pixel 3 is neither", "image", FILE_OF("P1 20 7\n0 1 2")));
	EXPECT_TRUE(REFUSES(1, "is a JPEG file", "image", FILE_OF("\xff\xd8\xff\xe0")));
	EXPECT_TRUE(REFUSES(1, "is empty", "image", FILE_OF("")));
	EXPECT_TRUE(REFUSES(1, "too large", "image", "/dev/zero"));
}

TEST_F(pictures, show_prints_and_saves_the_dots)
{
	char saved[64];

	ASSERT_EQ(0, scd_show(&self->d, (const __u8 *)RASTER));
	EXPECT_EQ(0, SCDCTL("show"));
	EXPECT_STREQ(scd_dots(&self->d), printed());
	EXPECT_EQ(0, SCDCTL("show", "--scale=2", "--invert"));
	EXPECT_TRUE(has(printed(), "\n########..##..######..######......######\n..##"));
	EXPECT_EQ(0, SCDCTL("show", "--format=pbm"));
	EXPECT_EQ(29, scd_read_file(".", "out", saved, sizeof(saved)));
	EXPECT_EQ(0, memcmp("P4\n20 7\n" RASTER, saved, 29));

	EXPECT_EQ(0, SCDCTL("show", "-o", "shot.PNG"));
	EXPECT_EQ(sizeof(saved), scd_read_file(".", "shot.PNG", saved, sizeof(saved)));
	EXPECT_EQ(0, memcmp("IHDR\0\0\0\x14\0\0\0\x07", saved + 12, 12));
	ASSERT_EQ(0, scd_print(&self->d, "\f"));
	EXPECT_EQ(0, SCDCTL("image", "shot.PNG"));
	EXPECT_TRUE(displays(&self->d, picture));

	EXPECT_TRUE(REFUSES(2, "end it in .png", "show", "-o", "shot.jpg"));
	EXPECT_TRUE(REFUSES(1, "No space left", "show", "-fpng", "-o", "/dev/full"));
}

TEST_F(pictures, show_follows_the_display_on_a_terminal)
{
	static const __u8 next[21] = { 0xff };
	int master = use_terminal(12);
	pid_t pid;

	setenv("LC_ALL", "C.UTF-8", 1);
	ASSERT_EQ(0, scd_show(&self->d, (const __u8 *)RASTER));
	EXPECT_TRUE(REFUSES(2, "a terminal cannot show", "show", "--format=png"));
	EXPECT_EQ(0, SCDCTL("show"));
	EXPECT_TRUE(SCD_POLL(strstr(screen(master), "\033[38;5;160m●")));

	/* Two characters fit across, so that there are two bands: 15 lines to go back. */
	unsetenv("LC_ALL");
	setenv("NO_COLOR", "1", 1);
	pid = START("show", "--live");
	EXPECT_TRUE(SCD_POLL(strstr(screen(master), "####. .....\r\n\r\n#...# ##...\r\n")));
	ASSERT_EQ(0, scd_show(&self->d, next));
	EXPECT_TRUE(SCD_POLL(strstr(screen(master), "\r\033[15A\033[J##### ###..\r\n")));
	EXPECT_EQ(128 + SIGINT, stop(pid, SIGINT));
}

/* Frame n lights n + 1 as the top row of the first character: one update of 8 bytes. */
static const char *put_film(int frames)
{
	__u8 film[31][21] = {};

	for (int n = 0; n < frames; n++)
		film[n][0] = (n + 1) << 3;
	return put_bytes("film", film, frames * sizeof(*film));
}

TEST_F(pictures, play_keeps_its_rate)
{
	struct scd_byte log[8 * 31];

	ASSERT_EQ(0, scd_mark(&self->d));
	input_from(put_film(31));
	EXPECT_EQ(0, SCDCTL("play", "--rate=2.5"));
	ASSERT_EQ(ARRAY_SIZE(log), scd_log(&self->d, log, ARRAY_SIZE(log)));
	for (int n = 0; n < 31; n++) {
		long long ms = (log[8 * n].ns - log[0].ns) / 1000000;

		EXPECT_EQ(n + 1, log[8 * n + 1].value);
		EXPECT_LT(llabs(ms - 400 * n), 100);
	}
	EXPECT_STREQ(padded(&self->d, "#####"), scd_dots(&self->d));
}

TEST_F(pictures, play_loops_and_refuses_broken_frames)
{
	pid_t pid;
	int pipe;

	ASSERT_EQ(0, scd_mark(&self->d));
	pid = START("play", "--loop", put_film(2));
	EXPECT_TRUE(SCD_POLL(scd_state(&self->d, "bytes") >= 5 * 8));
	EXPECT_EQ(128 + SIGTERM, stop(pid, SIGTERM));

	EXPECT_TRUE(REFUSES(1, "has 22 bytes, but a frame of 20x7 has 21", "play",
			    FILE_OF(RASTER "x")));
	EXPECT_TRUE(REFUSES(1, "has 0 bytes", "play", "--loop", FILE_OF("")));
	EXPECT_TRUE(REFUSES(2, "give a number", "play", "--rate=fast", "film"));

	pipe = input_from_pipe();
	EXPECT_TRUE(REFUSES(2, "cannot be read twice", "play", "--loop"));
	pid = START("play", "--rate=0");
	ASSERT_EQ(10, write(pipe, RASTER, 10));
	scd_sleep_ms(1000);
	ASSERT_EQ(12, write(pipe, RASTER + 10, 12));
	close(pipe);
	EXPECT_EQ(1, wait_for(pid));
	EXPECT_TRUE(has(complaint(), "has 22 bytes"));
	EXPECT_TRUE(displays(&self->d, picture));
}

SCDCTL_FIXTURE(widest);
SCD_ON(widest, cascade16_spi);

TEST_F(widest, a_text_picture_comes_back_unchanged)
{
	char rows[SCD_STRING_SIZE];

	ASSERT_EQ(0, SCDCTL("text", "--align=right", "end"));
	snprintf(rows, sizeof(rows), "%s", scd_dots(&self->d));
	EXPECT_GT(scd_module_state(&self->d, "lit", 15), 0);
	EXPECT_EQ(0, SCDCTL("show", "-o", "shot.txt"));
	ASSERT_EQ(0, scd_print(&self->d, "\f"));
	EXPECT_EQ(0, SCDCTL("image", "shot.txt"));
	EXPECT_STREQ(rows, scd_dots(&self->d));
}

TEST_HARNESS_MAIN
