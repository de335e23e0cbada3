// SPDX-License-Identifier: GPL-2.0-only
/* The model obeys the datasheets' bytes, and catches each wrong sequence. */

#include "scd.h"
#include "pins.h"
#include "userbus.h"

#define FULL_5X5	"1f 3f 5f 7f 9f "
#define FULL_5X7	"1f 1f 1f 1f 1f 1f 1f "
#define DOTS_50		"a0 " FULL_5X5 "a1 " FULL_5X5
#define DOTS_50_RIGHT	"a4 " FULL_5X5 "a5 " FULL_5X5
#define DOTS_125_B	"b0 " FULL_5X5 "b1 " FULL_5X5 "b2 " FULL_5X5 "b3 " FULL_5X5 "b4 " FULL_5X5
#define DOTS_62		"a2 " FULL_5X7 "a3 1f 1f 1f 1f 1f 03 00 "
#define DOTS_62_RIGHT	"a4 " FULL_5X7 "a7 1f 1f 1f 1f 1f 03 00 "
#define ONE_DOT_5X7	"01 00 00 00 00 00 00 "

struct sequence {
	const char *bytes;
	const char *kinds;
};

/* Through spidev, a message a byte. */
static void send(int fd, const char *hex)
{
	__u8 byte;
	struct spi_ioc_transfer transfer = {
		.tx_buf = (unsigned long)&byte, .len = 1, .delay_usecs = 1,
	};

	for (char *end; byte = reverse_bits(strtol(hex, &end, 16)), end != hex; hex = end)
		if (spidev_message(fd, &transfer, 1))
			abort();
}

struct rig {
	struct scd d;
	int fd;
	bool no_reset_pin;
};

FIXTURE(chip) {
	struct rig rig;
};

FIXTURE_SETUP(chip)
{
}

FIXTURE_TEARDOWN(chip)
{
	const char *breaches;

	close(self->rig.fd);
	breaches = scd_finish(&self->rig.d);
	EXPECT_STREQ("", breaches);
}

static void start(struct __test_metadata *_metadata, struct rig *rig, const char *node)
{
	ASSERT_EQ(0, scd_start(&rig->d, node));
	rig->fd = open_spidev(&rig->d);
	ASSERT_GE(rig->fd, 0);
}

/* Leaves a blank display at 100 %. */
static void blank(struct rig *rig)
{
	if (rig->no_reset_pin) {
		/* A clear judges the dots that it removes, which have had their verdict. */
		send(rig->fd, "c0");
		scd_command(&rig->d, "forgive");
		send(rig->fd, "f0");
	} else {
		scd_command(&rig->d, "pin reset 0 0");
		scd_command(&rig->d, "pin reset 1 600");
	}
}

static void try_all(struct __test_metadata *_metadata, struct rig *rig,
		    const struct sequence *sequences)
{
	for (const struct sequence *s = sequences; s->bytes; s++) {
		blank(rig);
		send(rig->fd, s->bytes);
		scd_command(&rig->d, "verify");
		EXPECT_STREQ(s->kinds, verdict(&rig->d)) {
			TH_LOG("after %s", s->bytes);
		}
	}
	blank(rig);
}

/* Of the bytes from @first to FF, those in @good pass and every other is caught. */
static void try_each_byte(struct __test_metadata *_metadata, struct rig *rig, int first,
			  const char *good)
{
	char hex[4];

	for (int byte = first; byte <= 0xff; byte++) {
		const char *kind = byte >= 0xa0 && byte < 0xc0 ? "address" : "opcode";

		snprintf(hex, sizeof(hex), "%02x", (__u8)byte);
		blank(rig);
		send(rig->fd, hex);
		EXPECT_STREQ(strstr(good, hex) ? "" : kind, verdict(&rig->d)) {
			TH_LOG("after %s", hex);
		}
	}
	blank(rig);
}

TEST_F(chip, scd558x_sequences)
{
	static const struct sequence sequences[] = {
		{ "a7 9f 1f f6 f8 ff c0 f0", "" },
		{ "a8", "address" },
		{ "b0", "address" },
		{ "c1", "opcode" },
		{ "e0", "opcode" },
		{ "f7", "opcode" },
		{ "f9", "opcode" },
		{ "1f", "no-address" },
		{ "a0 f1 1f", "no-address" },
		{ "c0", "clear" },
		{ "c0 a0", "clear" },
		/* 64 dots on each half, and then 65 on one. */
		{ DOTS_50 "a3 1f 3f 4f " DOTS_50_RIGHT "a7 1f 3f 4f", "" },
		{ DOTS_50 "a3 1f 3f 5f", "dot-limit" },
		{ DOTS_50_RIGHT "a7 1f 3f 5f", "dot-limit" },
		{ DOTS_50 "a3 1f 3f 5f a3 4f", "dot-limit" },
		{ DOTS_50 "a3 1f 3f 5f f1", "dot-limit" },
		{ DOTS_50 "a3 1f 3f 5f 4f", "" },
		{ "f1 " DOTS_50 "a3 1f 3f 5f f8 f1", "" },
		{ "f1 " DOTS_50 "a3 1f 3f 5f f0 f1", "dot-limit" },
		{ }
	};

	start(_metadata, &self->rig, "scd558x_spi");
	try_all(_metadata, &self->rig, sequences);
}

TEST_F(chip, scd5510x_sequences)
{
	static const struct sequence sequences[] = {
		{ "b0 1f b9 9f", "" },
		{ "a0", "address" },
		{ "ba", "address" },
		{ DOTS_125_B "b5 07", "" },
		{ DOTS_125_B "b5 0f", "dot-limit" },
		{ "f8 f1", "" },
		{ }
	};

	start(_metadata, &self->rig, "scd5510x_spi");
	try_all(_metadata, &self->rig, sequences);
}

TEST_F(chip, scf574x_sequences)
{
	static const struct sequence sequences[] = {
		{ "a4", "address" },
		{ "a0 1f 1f 1f 1f 1f 1f", "too-few-rows" },
		{ "a0 1f a1 " FULL_5X7, "too-few-rows" },
		{ "a0 1f e1", "too-few-rows" },
		{ "a3 " FULL_5X7 "00", "eighth-row" },
		{ "a0 " FULL_5X7 "a1 1f 1f 1f 00 00 00 00", "" },
		{ "a0 " FULL_5X7 "a1 1f 1f 1f 01 00 00 00", "dot-limit" },
		/* 94 and 95 dots at 53 %; low peak current earns nothing. */
		{ "e1 a0 " FULL_5X7 "a1 " FULL_5X7 "a2 1f 1f 1f 1f 0f 0 0", "" },
		{ "e9 a0 " FULL_5X7 "a1 " FULL_5X7 "a2 1f 1f 1f 1f 1f 0 0", "dot-limit" },
		{ }
	};

	start(_metadata, &self->rig, "scf574x_spi");
	try_all(_metadata, &self->rig, sequences);
}

TEST_F(chip, sce578x_sequences)
{
	static const struct sequence sequences[] = {
		{ "a7 1f a0 1f 1f e7 e8 ef", "" },
		{ "a8", "address" },
		{ "a0 3f", "opcode" },
		{ "a0 " FULL_5X7 "00", "eighth-row" },
		{ "f0", "prescaler" },
		{ DOTS_62 DOTS_62_RIGHT, "" },
		{ DOTS_62 "a0 01", "dot-limit" },
		{ DOTS_62_RIGHT "a5 01", "dot-limit" },
		{ }
	};

	start(_metadata, &self->rig, "sce578x_spi");
	try_all(_metadata, &self->rig, sequences);
}

TEST_F(chip, sda5708_sequences)
{
	static const struct sequence sequences[] = {
		{ "c0 e1 a7 " FULL_5X7 "a0 " FULL_5X7 "e8 e7", "" },
		{ "1f", "no-address" },
		{ "a0 1f 1f 1f 1f 1f 1f", "too-few-rows" },
		{ "a0 1f a1 " FULL_5X7, "too-few-rows" },
		{ "a7 " FULL_5X7 "00", "eighth-row" },
		{ "c0", "clear" },
		{ "c0 a0 " FULL_5X7 "e0", "clear" },
		{ "c0 f0", "clear opcode" },
		{ DOTS_62 DOTS_62_RIGHT, "" },
		{ DOTS_62 "a0 " ONE_DOT_5X7, "dot-limit" },
		{ "e8 " DOTS_62_RIGHT "a5 " ONE_DOT_5X7, "dot-limit" },
		{ "e1 " DOTS_62 "a0 " FULL_5X7, "" },
		{ }
	};

	start(_metadata, &self->rig, "sda5708_spi");
	try_all(_metadata, &self->rig, sequences);
	try_each_byte(_metadata, &self->rig, 0x20,
		      "a0 a1 a2 a3 a4 a5 a6 a7 c0 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 ea eb ec ed ee");
}

static const struct sequence four_5x5_sequences[] = {
	{ "c0 f6 a3 9f 1f ff a0 5f f0", "" },
	{ "1f", "no-address" },
	{ "c0", "clear" },
	{ "c0 a0", "clear" },
	{ DOTS_50 "a2 0f", "" },
	{ DOTS_50 "a2 1f", "dot-limit" },
	{ "f1 " DOTS_50 "a2 " FULL_5X5 "a3 " FULL_5X5, "" },
	{ "f1 " DOTS_50 "a2 1f f0 f1", "dot-limit" },
	{ }
};

TEST_F(chip, scdv554x_sequences)
{
	start(_metadata, &self->rig, "scdv554x_spi");
	try_all(_metadata, &self->rig, four_5x5_sequences);
	try_each_byte(_metadata, &self->rig, 0xa0, "a0 a1 a2 a3 c0 f0 f1 f2 f3 f4 f5 f6 f8 ff");
}

TEST_F(chip, scdq554x_sequences)
{
	start(_metadata, &self->rig, "scdq554x_spi");
	self->rig.no_reset_pin = true;
	try_all(_metadata, &self->rig, four_5x5_sequences);
	try_each_byte(_metadata, &self->rig, 0xa0, "a0 a1 a2 a3 c0 f0 f1 f2 f3 f4 f5 f6 ff");
	EXPECT_EQ(0, scd_state(&self->rig.d, "stacked"));
}

TEST_F(chip, sda5708_stays_clear_until_a_control_word)
{
	struct scd *d = &self->rig.d;

	start(_metadata, &self->rig, "sda5708_spi");
	send(self->rig.fd, "c0 a0 " FULL_5X7);
	scd_command(d, "verify");
	EXPECT_STREQ("clear", verdict(d));
	send(self->rig.fd, "a1 " FULL_5X7 "e0");
	EXPECT_STREQ("clear", verdict(d));
	EXPECT_EQ(0, scd_state(d, "stored"));

	send(self->rig.fd, "a0 " FULL_5X7);
	EXPECT_EQ(35, scd_state(d, "lit"));
	send(self->rig.fd, "e7");
	EXPECT_EQ(0, scd_state(d, "lit"));
	EXPECT_EQ(35, scd_state(d, "stored"));

	/* A reset ends it too. */
	send(self->rig.fd, "c0");
	blank(&self->rig);
	EXPECT_EQ(0xe0, scd_control(d));
	send(self->rig.fd, "a0 " FULL_5X7);
	EXPECT_EQ(35, scd_state(d, "lit"));
}

TEST_F(chip, sda5708_stays_clear_through_a_fault)
{
	struct scd *d = &self->rig.d;
	__u8 byte = reverse_bits(0xe0);
	struct spi_ioc_transfer lost = { .tx_buf = (unsigned long)&byte, .len = 1 };

	start(_metadata, &self->rig, "sda5708_spi");
	send(self->rig.fd, "c0");
	scd_command(d, "fail 0 once");
	ASSERT_EQ(-EIO, spidev_message(self->rig.fd, &lost, 1));
	send(self->rig.fd, "a0 " FULL_5X7);
	EXPECT_STREQ("clear", verdict(d));
	EXPECT_EQ(0, scd_state(d, "stored"));

	send(self->rig.fd, "c0 e0 a0 " FULL_5X7);
	EXPECT_EQ(35, scd_state(d, "lit"));
}

/* On the model_*_wired nodes VLL is off and the clock is stopped. */
TEST_F(chip, sda5708_has_no_vll_or_clock_pin)
{
	struct scd *d = &self->rig.d;

	start(_metadata, &self->rig, "model_sda_wired");
	send(self->rig.fd, "c0 e0 a0 " FULL_5X7);
	EXPECT_EQ(0, scd_state(d, "vll"));
	EXPECT_EQ(0, scd_state(d, "clock"));
	EXPECT_EQ(35, scd_state(d, "lit"));
}

TEST_F(chip, sda5708_ignores_a_fast_clock)
{
	static const struct sequence sequences[] = {
		{ "a0 " FULL_5X7, "" },
		{ "f0", "opcode" },
		{ }
	};

	start(_metadata, &self->rig, "model_sda_fast");
	try_all(_metadata, &self->rig, sequences);
}

TEST_F(chip, scdv554x_has_clock_pins_but_no_vll)
{
	struct scd *d = &self->rig.d;

	start(_metadata, &self->rig, "model_scdv_wired");
	send(self->rig.fd, "c0 f0 a0 1f");
	EXPECT_EQ(0, scd_state(d, "vll"));
	EXPECT_EQ(5, scd_state(d, "lit"));
	EXPECT_STREQ("no-clock", verdict(d));
}

/* Bit 4 of its control words is set, but divides nothing. */
TEST_F(chip, scdv554x_has_no_prescaler)
{
	start(_metadata, &self->rig, "model_scdv_fast");
	send(self->rig.fd, "c0 f0");
	EXPECT_STREQ("", verdict(&self->rig.d));
	send(self->rig.fd, "a0 1f");
	EXPECT_STREQ("prescaler", verdict(&self->rig.d));
}

TEST_F(chip, scdq554x_has_no_reset_vll_or_clock_pin)
{
	struct scd *d = &self->rig.d;

	start(_metadata, &self->rig, "model_scdq_wired");
	send(self->rig.fd, "c0 f3 a0 1f");
	scd_command(d, "pin reset 0 0");
	scd_command(d, "pin reset 1 1");
	scd_command(d, "pin reset 0 0");
	send(self->rig.fd, "3f");
	EXPECT_EQ(1, scd_state(d, "resets"));
	EXPECT_EQ(0, scd_state(d, "vll"));
	EXPECT_EQ(0, scd_state(d, "clock"));
	EXPECT_EQ(0xf3, scd_control(d));
	EXPECT_EQ(10, scd_state(d, "lit"));
}

/* No driver has started this clock. */
TEST_F(chip, dots_need_the_clock)
{
	static const struct sequence sequences[] = {
		{ "ef a0 1f", "" },
		{ "a0 1f", "no-clock" },
		{ "ef a0 1f e6", "no-clock" },
		{ "f0", "prescaler" },
		{ }
	};

	start(_metadata, &self->rig, "clock_spi");
	try_all(_metadata, &self->rig, sequences);
}

TEST_F(chip, fast_clock_needs_the_prescaler)
{
	static const struct sequence sequences[] = {
		{ "f0 a0 1f ef", "" },
		{ "a0 1f", "prescaler" },
		{ "f0 a0 1f e0", "prescaler" },
		{ }
	};

	start(_metadata, &self->rig, "model_fast_clock");
	try_all(_metadata, &self->rig, sequences);
}

TEST_F(chip, bytes_need_vcc)
{
	start(_metadata, &self->rig, "supplies_spi");
	send(self->rig.fd, "e0");
	EXPECT_STREQ("unpowered", verdict(&self->rig.d));
}

TEST_F(chip, the_lamp_test_breaks_a_lowered_limit)
{
	start(_metadata, &self->rig, "limit_127");
	send(self->rig.fd, "c0 f8 ff");
	EXPECT_STREQ("dot-limit", verdict(&self->rig.d));
}

TEST_F(chip, shows_the_5x5_d_of_table_1)
{
	static const int duties[] = { 1000, 530, 400, 270, 200, 130, 66 };
	struct scd *d = &self->rig.d;
	__u8 frame[SCD_MAX_FRAME];
	char word[4];

	start(_metadata, &self->rig, "scd558x_spi");
	send(self->rig.fd, "c0 f0 a1 1e 31 51 71 9e");
	scd_pack(d, ".....####\n.....#...#\n.....#...#\n.....#...#\n.....####\n", frame);
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));

	for (int i = 0; i < 7; i++) {
		snprintf(word, sizeof(word), "f%d", i);
		send(self->rig.fd, word);
		EXPECT_EQ(duties[i], scd_duty(d));
	}
	send(self->rig.fd, "f8");
	EXPECT_EQ(200, scd_state(d, "lit"));
	send(self->rig.fd, "ff");
	EXPECT_EQ(NULL, strchr(scd_dots(d), '#'));
	EXPECT_STREQ(scd_picture(d, frame), scd_ram(d));

	scd_command(d, "mount 180");
	scd_pack(d, scd_ram(d), frame);
	EXPECT_EQ(0x0f, scd_frame_row(d, frame, 6, 0));
}

/* The datasheet's "Data Contents for the Display in a Vertical Format". */
TEST_F(chip, shows_the_scdv554x_example)
{
	static const char picture[] =
		"..#....#..####...#..\n"
		".###..#.#..#..#..#..\n"
		"#.#.######.###.#.#.#\n"
		"..#..#...#.#..#.###.\n"
		"..#..#...#####...#..\n";
	struct scd *d = &self->rig.d;

	start(_metadata, &self->rig, "scdv554x_spi");
	send(self->rig.fd, "c0 f0");
	send(self->rig.fd, "a0 04 2e 55 64 84");
	send(self->rig.fd, "a1 04 2a 5f 71 91");
	send(self->rig.fd, "a2 1e 29 4e 69 9e");
	send(self->rig.fd, "a3 04 24 55 6e 84");
	EXPECT_STREQ(picture, scd_dots(d));
	EXPECT_EQ(1, scd_state(d, "stacked"));

	send(self->rig.fd, "f8");
	EXPECT_EQ(100, scd_state(d, "lit"));
	EXPECT_EQ(530, scd_duty(d));
	send(self->rig.fd, "ff");
	EXPECT_EQ(0, scd_state(d, "lit"));
	EXPECT_STREQ(picture, scd_ram(d));
}

TEST_F(chip, sda5708_takes_rows_from_the_top)
{
	struct scd *d = &self->rig.d;
	__u8 frame[SCD_MAX_FRAME];

	start(_metadata, &self->rig, "sda5708_spi");
	send(self->rig.fd, "c0 e0 a1 1f 10 10 1e 10 10 10");
	scd_pack(d, ".....#####\n.....#\n.....#\n.....####\n.....#\n.....#\n.....#\n", frame);
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));
	EXPECT_EQ(0, scd_state(d, "stacked"));
}

TEST_F(chip, takes_5x7_rows_from_the_top_and_keeps_the_rest)
{
	struct scd *d = &self->rig.d;
	__u8 frame[SCD_MAX_FRAME];

	start(_metadata, &self->rig, "sce578x_spi");
	send(self->rig.fd, "c0 e0 a0 1e 11 11 11 11 11 1e a0 10 01");
	scd_pack(d, "#\n....#\n#...#\n#...#\n#...#\n#...#\n####\n", frame);
	EXPECT_STREQ(scd_picture(d, frame), scd_dots(d));
}

TEST_F(chip, random_ram_is_excused_until_it_is_replaced)
{
	struct scd *d = &self->rig.d;

	start(_metadata, &self->rig, "scf574x_spi");
	send(self->rig.fd, "ef e6");
	EXPECT_STREQ("flash", verdict(d));

	send(self->rig.fd, "c0 e0");
	scd_command(d, "scramble 1");
	EXPECT_NE(0xe0, scd_control(d));
	EXPECT_GT(scd_state(d, "stored"), 35);
	send(self->rig.fd, "e0 a0 " FULL_5X7 "a1 " FULL_5X7 "a2 " FULL_5X7 "a3 " FULL_5X7);
	EXPECT_STREQ("", verdict(d));
	EXPECT_EQ(0, scd_state(d, "within_limit"));
	send(self->rig.fd, "e3");
	EXPECT_STREQ("dot-limit", verdict(d));
	EXPECT_EQ(1, scd_state(d, "within_limit"));
}

TEST_HARNESS_MAIN
