// SPDX-License-Identifier: GPL-2.0-only
/* The model obeys the datasheets' bytes, and catches each wrong sequence. */

#include "scd.h"
#include "pins.h"
#include "userbus.h"

#define FULL_5X5	"1f 3f 5f 7f 9f "
#define FULL_5X7	"1f 1f 1f 1f 1f 1f 1f "
#define DOTS_125	"a0 " FULL_5X5 "a1 " FULL_5X5 "a2 " FULL_5X5 "a3 " FULL_5X5 "a4 " FULL_5X5
#define DOTS_125_B	"b0 " FULL_5X5 "b1 " FULL_5X5 "b2 " FULL_5X5 "b3 " FULL_5X5 "b4 " FULL_5X5
#define DOTS_140	"a0 " FULL_5X7 "a1 " FULL_5X7 "a2 " FULL_5X7 "a3 " FULL_5X7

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

/* Each sequence starts from a blank display at 100 %. */
static void try_all(struct __test_metadata *_metadata, struct rig *rig,
		    const struct sequence *sequences)
{
	for (const struct sequence *s = sequences; s->bytes; s++) {
		scd_command(&rig->d, "pin reset 0 0");
		scd_command(&rig->d, "pin reset 1 600");
		send(rig->fd, s->bytes);
		scd_command(&rig->d, "judge");
		EXPECT_STREQ(s->kinds, verdict(&rig->d)) {
			TH_LOG("after %s", s->bytes);
		}
	}
	scd_command(&rig->d, "pin reset 0 0");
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
		{ DOTS_125 "a5 07", "" },
		{ DOTS_125 "a5 0f", "dot-limit" },
		{ DOTS_125 "a5 0f a5 07", "dot-limit" },
		{ DOTS_125 "a5 0f f1", "dot-limit" },
		{ DOTS_125 "a5 0f 07", "" },
		{ "f1 " DOTS_125 "a5 0f f8 f1", "" },
		{ "f1 " DOTS_125 "a5 0f f0 f1", "dot-limit" },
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
		{ "a0 " FULL_5X7 "a1 1f 1f 1f 1f 1f 0f 00", "" },
		{ "a0 " FULL_5X7 "a1 1f 1f 1f 1f 1f 1f 00", "dot-limit" },
		/* 120 and 121 dots at 53 %; low peak current earns nothing. */
		{ "e1 a0 " FULL_5X7 "a1 " FULL_5X7 "a2 " FULL_5X7 "a3 1f 1f 1f 0 0 0 0", "" },
		{ "e9 a0 " FULL_5X7 "a1 " FULL_5X7 "a2 " FULL_5X7 "a3 1f 1f 1f 1 0 0 0",
		  "dot-limit" },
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
		{ DOTS_140 "a4 1f 1f 1f 1f", "" },
		{ DOTS_140 "a4 1f 1f 1f 1f 01", "dot-limit" },
		{ }
	};

	start(_metadata, &self->rig, "sce578x_spi");
	try_all(_metadata, &self->rig, sequences);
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
	send(self->rig.fd, "e2");
	EXPECT_STREQ("dot-limit", verdict(d));
	EXPECT_EQ(1, scd_state(d, "within_limit"));
}

TEST_HARNESS_MAIN
