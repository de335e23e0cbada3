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

/* The picture after @header, with @size bytes of @ink for each '#' and of @paper for each '.'. */
static const char *put_netpbm(const char *header, const char *ink, const char *paper, size_t size)
{
	FILE *file = fdopen(create("in"), "w");

	fputs(header, file);
	for (const char *at = picture; *at; at++)
		if (*at != '\n')
			fwrite(*at == '#' ? ink : paper, 1, size, file);
	fclose(file);
	return "in";
}

#define NETPBM(header, ink, paper)	put_netpbm(header, ink, paper, sizeof(ink "") - 1)
#define PAM(depth, maxval, type) \
	"P7\nWIDTH 20\nHEIGHT 7\nDEPTH " #depth "\nMAXVAL " #maxval "\n" type "ENDHDR\n"

/* A text picture with ink where @is_ink() says. */
static const char *put_drawing(int width, int height, bool (*is_ink)(int x, int y))
{
	FILE *file = fdopen(create("in"), "w");

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++)
			fputc(is_ink(x, y) ? '#' : '.', file);
		fputc('\n', file);
	}
	fclose(file);
	return "in";
}

/* Runs image on in.png with the options that the last run advised. */
static int follow_advice(void)
{
	char threshold[32] = "", invert[32] = "";

	if (sscanf(complaint(), "%*[^;]; try %31s %31[-a-z]", threshold, invert) < 1)
		return -EINVAL;
	return SCDCTL("image", "in.png", threshold, *invert == '-' ? invert : NULL);
}

/* Does the display show @rows? Afterwards it is blank. */
static bool displays(const struct scd *d, const char *rows)
{
	return has(scd_dots(d), rows) && !scd_print(d, "\f");
}

/* Does image, given these arguments, show @rows and say nothing? */
#define IMAGE_IS(rows, ...) \
	(!SCDCTL("image", __VA_ARGS__) && SCD_CHECK(!*complaint()) && displays(&self->d, rows))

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

TEST_F(pictures, following_the_advice_gives_the_picture)
{
	static const struct png_kind kinds[] = {
		{ PNG_RGB, 8, false, { 255, 0, 0 }, { 0, 0, 0 } },
		{ PNG_RGB, 8, false, { 0, 0, 0 }, { 0, 0, 255 } },
		{ PNG_RGB, 8, false, { 255, 255, 0 }, { 255, 255, 255 } },
		{ PNG_GREY, 8, false, { 255 }, { 200 } },
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(kinds); i++) {
		EXPECT_EQ(0, SCDCTL("image", put_png(&kinds[i / 2], picture), i % 2 ? "-i" : NULL));
		EXPECT_EQ(0, follow_advice());
		EXPECT_STREQ("", complaint());
		EXPECT_TRUE(displays(&self->d, picture))
			TH_LOG("kind %zu", i / 2);
	}
	EXPECT_EQ(0, SCDCTL("image", "--invert", put_png(&kinds[1], picture)));
	EXPECT_TRUE(has(complaint(), "try --threshold=6 without --invert"));
}

TEST_F(pictures, image_reads_every_kind_of_netpbm)
{
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("P1\f20\v7", "\f1", "\v0")));
	EXPECT_TRUE(IMAGE_IS(picture, FILE_OF("P1 20 7 " PLAIN_ROWS " # the end")));
	EXPECT_TRUE(IMAGE_IS(picture, FILE_OF("P4\f20\v7\f" RASTER "\r\n")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("\xef\xbb\xbfP2 20 7 1000", "\r\n499", "\r\n500")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("P3 20 7 3", " 3 0 3", " 0 3 0")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("P5 20 7 15\n", "\7", "\n")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("P5\r\n20 7\r\n65535\r\n", "\x7f\xff", "\x80\0")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("P6 20 7 255\n", "\xff\0\xff", "\0\xff\0")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM(PAM(1, 1, "TUPLTYPE BLACKANDWHITE\n"), "\0", "\1")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM(PAM(2, 1, "TUPLTYPE BLACKANDWHITE_ALPHA\n"),
					     "\0\1", "\0\0")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM(PAM(4, 255, "TUPLTYPE RGB_ALPHA\n"),
					     "\0\0\xff\x80", "\0\0\0\x7f")));
	EXPECT_TRUE(IMAGE_IS(picture, "--invert", NETPBM(PAM(2, 9, ""), "\t\t", "\t\0")));
	EXPECT_TRUE(IMAGE_IS(padded(&self->d, "\n\n\n.........#"), "--fit",
			     FILE_OF("\xff\xfeP\0001\0 \0001\0 \0001\0 \0001\0")));
}

TEST_F(pictures, image_says_when_there_are_more_frames)
{
	struct png_kind kind = { PNG_GREY, 8, false, { 0 }, { 255 }, .frames = 1 };

	EXPECT_TRUE(IMAGE_IS(picture, put_png(&kind, picture)));
	kind.frames = 2;
	EXPECT_EQ(0, SCDCTL("image", put_png(&kind, picture)));
	EXPECT_TRUE(has(complaint(), "only the first frame of in.png shows"));
	EXPECT_TRUE(displays(&self->d, picture));

	EXPECT_EQ(0, SCDCTL("image", FILE_OF("P4 20 7\n" RASTER "P5 1 1 255\n\0")));
	EXPECT_TRUE(has(complaint(), "only the first frame"));
	EXPECT_TRUE(displays(&self->d, picture));
	EXPECT_EQ(0, SCDCTL("image", FILE_OF("P1 20 7\n" PLAIN_ROWS "\nP1 1 1 0")));
	EXPECT_TRUE(has(complaint(), "only the first frame"));
	EXPECT_TRUE(displays(&self->d, picture));
}

/* At 10 pixels a dot: two thin lines that cross, a speck, and a block with blurred edges. */
static bool is_chart(int x, int y)
{
	return (y == 33 && x < 70) || x == 25 || (x == 85 && y == 5) ||
	       (x >= 113 && x < 163 && y >= 17 && y < 50);
}

static bool is_slit(int x, int y)
{
	return x != 33;
}

TEST_F(pictures, image_fits_a_picture_of_another_size)
{
	const struct scd *d = &self->d;

	EXPECT_TRUE(REFUSES(1, "give --fit to scale it down or centre it, or --scroll", "image",
			    put_drawing(200, 70, is_chart)));
	EXPECT_TRUE(IMAGE_IS("..#.................\n"
			     "..#.................\n"
			     "..#........#####....\n"
			     "#######....#####....\n"
			     "..#........#####....\n"
			     "..#.................\n"
			     "..#.................\n", "--fit", "in"));

	/* The proportions stay, and so does a thin unlit line. */
	EXPECT_TRUE(IMAGE_IS(padded(d, "\n\n###.################\n###.################\n"
				       "###.################"),
			     "--fit", put_drawing(200, 30, is_slit)));
	EXPECT_TRUE(IMAGE_IS(padded(d, ".........#\n.........#\n.........#\n.........#\n"
				       ".........#\n.........#\n.........#"),
			     "--fit", "--invert", put_drawing(70, 70, is_slit)));

	EXPECT_TRUE(IMAGE_IS(padded(d, "\n\n.........#\n..........#"), "--fit", FILE_OF("#.\n.#")));
	EXPECT_TRUE(IMAGE_IS(padded(d, "\n\n..........#\n.........#"), "--fit", "--invert", "in"));
}

TEST_F(pictures, image_reads_back_what_show_saved_at_any_scale)
{
	static const char *const names[] = { "shot.png", "shot.pbm", "shot.txt" };
	static const char *const scales[] = { "--scale=3", "--scale=8", "--scale=64" };

	for (size_t i = 0; i < ARRAY_SIZE(names) * ARRAY_SIZE(scales); i++) {
		const char *name = names[i % ARRAY_SIZE(names)];

		ASSERT_EQ(0, scd_show(&self->d, (const __u8 *)RASTER));
		EXPECT_EQ(0, SCDCTL("show", "-o", name, scales[i / ARRAY_SIZE(names)]));
		ASSERT_EQ(0, scd_print(&self->d, "\f"));
		EXPECT_TRUE(IMAGE_IS(picture, name));
	}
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
	EXPECT_TRUE(REFUSES(1, "is too large", "image", FILE_OF("P4 4294967316 7\n")));
	EXPECT_TRUE(REFUSES(1, "damaged PBM header", "image", FILE_OF("P1 20x7\n")));
	EXPECT_TRUE(REFUSES(1, "has 2 bytes of pixels", "image", FILE_OF("P4 20 7\nab")));
	EXPECT_TRUE(REFUSES(1, "has more than the 140 pixels", "image",
			    FILE_OF("P1 20 7\n1" PLAIN_ROWS)));
	EXPECT_TRUE(REFUSES(1, "damaged PBM file (a pixel is neither 0 nor 1); correct it",
			    "image", FILE_OF("P1 20 7\n0 1 2")));
	EXPECT_TRUE(REFUSES(1, "is a JPEG file", "image", FILE_OF("\xff\xd8\xff\xe0")));
	EXPECT_TRUE(REFUSES(1, "is empty", "image", FILE_OF("")));
	EXPECT_TRUE(REFUSES(1, "too large", "image", "/dev/zero"));
}

TEST_F(pictures, a_png_needs_no_end_mark_and_its_surplus_takes_no_time)
{
	static const struct png_kind kind = { PNG_GREY, 8, false, { 0 }, { 255 } };
	struct png png = png_make(&kind, picture);
	FILE *file;
	__u64 start;

	EXPECT_TRUE(IMAGE_IS(picture, put_bytes("in", png.bytes, png.size - 12)));

	file = fdopen(create("in"), "w");
	png_write_surplus(file, 4096);
	fclose(file);
	start = scd_now_ns();
	EXPECT_TRUE(REFUSES(1, "far more data than pixels", "image", "in"));
	EXPECT_LT(ms_since(start), 1000);
}

/* Netpbm's own programs read all of these, though some break the specification. */
TEST_F(pictures, image_reads_untidy_netpbm)
{
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("P2#a\n020#b\r7 9#c\n", "4, ", "5#\n")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("P5 20 7 255# the line end is the separator\n",
					     "#", "\xff")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM("P7 ignored\r\nMAXVAL\t+256 \r\n\r\n# a\r\nWIDTH 1\r\n"
					     " HEIGHT 7\r\nWIDTH 20\r\nDEPTH 1\r\nENDHDR\r\n",
					     "\0\x7f", "\1\0")));
	/* The tuple type, not the depth, says whether there is alpha. */
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM(PAM(2, 1, "TUPLTYPE GRAYSCALE\n"), "\0\0", "\1\0")));
	EXPECT_TRUE(IMAGE_IS(picture, NETPBM(PAM(1, 1, "TUPLTYPE BLACKANDWHITE_ALPHA\n"),
					     "\0", "\1")));
}

TEST_F(pictures, image_refuses_bad_netpbm_and_unknown_files)
{
	static const char formats[] = "give a PNG, GIF, netpbm or text picture: 'ffmpeg -i";

	ASSERT_EQ(0, scd_print(&self->d, "keep"));
	EXPECT_TRUE(REFUSES(1, "damaged PGM file", "image", NETPBM("P5 20 7 9\n", "\n", "\0")));
	EXPECT_TRUE(REFUSES(1, "damaged PPM file", "image", NETPBM("P3 20 7 9", " 0 0", " 9 9")));
	EXPECT_TRUE(REFUSES(1, "damaged PAM file", "image", FILE_OF("P7\nWIDTH 20\nENDHDR\n")));
	EXPECT_TRUE(REFUSES(1, "no ENDHDR", "image", FILE_OF("P7\nWIDTH 20")));
	EXPECT_TRUE(REFUSES(1, "over 65535", "image", FILE_OF("P2 1 1 65536 1")));
	EXPECT_TRUE(REFUSES(1, "needs DEPTH 3", "image", FILE_OF(PAM(2, 1, "TUPLTYPE RGB\n"))));
	EXPECT_TRUE(REFUSES(1, "neither grey nor RGB", "image",
			    FILE_OF(PAM(4, 255, "TUPLTYPE CMYK\n"))));
	EXPECT_TRUE(REFUSES(1, "neither grey nor RGB", "image", FILE_OF(PAM(100000, 255, ""))));
	EXPECT_TRUE(REFUSES(1, "over 32 million pixels", "image", "-f", FILE_OF("P1 9000 9000 1")));
	EXPECT_TRUE(REFUSES(1, "65535 a side", "image", "-f", FILE_OF("P1 70000 1 1")));
	EXPECT_TRUE(REFUSES(1, "has no pixels", "image", "--fit", FILE_OF("\n")));

	EXPECT_TRUE(REFUSES(1, formats, "image", FILE_OF("\0\0\2\0\0\0\0\0\0\0\0\0\x14\0\7\0")));
	EXPECT_TRUE(REFUSES(1, formats, "image", FILE_OF("\x1f\x8b\x08\x08")));
	EXPECT_TRUE(REFUSES(1, formats, "image", FILE_OF("BM\x36\0")));
	EXPECT_TRUE(REFUSES(1, "UTF-16", "image", FILE_OF("#\0.\0\n\0")));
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
	ASSERT_EQ(21, write(pipe, RASTER, 21));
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

TEST_F(pictures, play_inverts_raw_frames_whatever_their_padding)
{
	char frame[] = RASTER;

	EXPECT_EQ(0, SCDCTL("play", "--invert", FILE_OF(RASTER)));
	EXPECT_TRUE(displays(&self->d, negative()));
	for (int y = 0; y < 7; y++)
		frame[3 * y + 2] |= 0x0f;
	EXPECT_EQ(0, SCDCTL("play", "--invert", put_bytes("in", frame, 21)));
	EXPECT_TRUE(displays(&self->d, negative()));
}

/* ffmpeg's monow has 1 for black, as a PBM has. */
TEST_F(pictures, play_names_the_pixel_format_that_agrees_with_image)
{
	EXPECT_EQ(0, SCDCTL("play", "--help"));
	EXPECT_TRUE(has(printed(), "-pix_fmt monow"));
	EXPECT_EQ(0, SCDCTL("play", FILE_OF(RASTER)));
	EXPECT_TRUE(displays(&self->d, picture));
	EXPECT_TRUE(IMAGE_IS(picture, FILE_OF("P4 20 7\n" RASTER)));
}

TEST_F(pictures, play_sends_a_still_picture_to_image)
{
	static const struct png_kind kind = { PNG_GREY, 8, false, { 0 }, { 255 } };
	static const char why[] = "show it with 'scdctl image'";

	EXPECT_TRUE(REFUSES(1, why, "play", put_png(&kind, picture)));
	EXPECT_TRUE(REFUSES(1, why, "play", FILE_OF("P4\n# two frames\n20 7\n" RASTER)));
	EXPECT_TRUE(REFUSES(1, why, "play", NETPBM(PAM(1, 1, ""), "\0", "\1")));
	ASSERT_TRUE(send_text(input_from_pipe(), "P1 20 7\n" PLAIN_ROWS));
	EXPECT_TRUE(REFUSES(1, why, "play"));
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

SCDCTL_FIXTURE(stacked);
SCD_ON(stacked, scdv554x_spi);

TEST_F(stacked, show_draws_it_upright_but_saves_the_frame)
{
	int master;

	ASSERT_EQ(0, scd_print(&self->d, "TL\n"));
	EXPECT_EQ(0, SCDCTL("show"));
	EXPECT_STREQ(scd_dots(&self->d), printed());
	EXPECT_EQ(0, SCDCTL("info"));
	EXPECT_TRUE(has(printed(), "\nstacked:          1\n"));

	master = use_terminal(80);
	setenv("NO_COLOR", "1", 1);
	EXPECT_EQ(0, SCDCTL("show"));
	EXPECT_TRUE(SCD_POLL(strstr(screen(master),
				    "#####\r\n..#..\r\n..#..\r\n..#..\r\n..#..\r\n\r\n"
				    "#....\r\n#....\r\n#....\r\n#....\r\n#####\r\n\r\n.....\r\n")));
}

SCDCTL_FIXTURE(too_tall);
SCD_ON(too_tall, cascade3_scdv554x);

/* --live could not reach its top to redraw it. */
TEST_F(too_tall, a_stack_is_drawn_side_by_side)
{
	int master = use_terminal(80);

	ASSERT_EQ(0, scd_print(&self->d, "TL\n"));
	setenv("NO_COLOR", "1", 1);
	EXPECT_EQ(0, SCDCTL("show"));
	EXPECT_TRUE(SCD_POLL(strstr(screen(master), "##### #.... .....")));
}

SCDCTL_FIXTURE(green);
SCD_ON(green, sda5708_spi);

TEST_F(green, show_draws_it_so)
{
	int master = use_terminal(80);

	ASSERT_EQ(0, scd_print(&self->d, "T\n"));
	EXPECT_EQ(0, SCDCTL("show"));
	EXPECT_TRUE(SCD_POLL(strstr(screen(master), "\033[38;5;40m#")));
}

TEST_HARNESS_MAIN
