// SPDX-License-Identifier: GPL-2.0-only
/* The bus fails: the writer hears of it, the log stays short, and the display recovers. */
#include "scd.h"
#include "levels.h"
#include "patterns.h"
#include "kmsg.h"
#include "stress.h"

#include <sys/utsname.h>

#define LOG_PERIOD_MS	5100	/* of the log's rate limit */
#define LOG_BURST	10

/* What puts the display right again. */
enum remedy { SAME_FRAME, OLD_FRAME, REPAINT, REMEDIES };

SCD_FIXTURE(each_byte);
SCD_ON(each_byte, frail_5x5_spi);
SCD_ON(each_byte, frail_whole_spi);
SCD_ON(each_byte, frail_5x7_spi);
SCD_ON(each_byte, frail_sda5708_spi);
SCD_ON(each_byte, frail_cascade_spi);
SCD_ON(each_byte, frail_flagged_spi);
SCD_ON(each_byte, frail_whole_gpio);

/* Lights the first or the last @count dots of each IC, column by column. */
static void fill(const struct scd *d, __u8 *frame, int count, bool from_right)
{
	int columns = d->width / d->modules / d->ics;

	memset(frame, 0, d->frame_size);
	for (int left = 0; left < d->width; left += columns) {
		for (int dot = 0; dot < count; dot++) {
			int x = dot / d->height;

			scd_frame_light(d, frame, left + (from_right ? columns - 1 - x : x),
					dot % d->height);
		}
	}
}

/*
 * The old frame is at the dot limit at full brightness. The new one is past it, at the other
 * end, so that a lost control word or a lost row overdrives the part.
 */
static void fail_each_byte(struct __test_metadata *_metadata, const struct scd *d, const char *how,
			   int stagger)
{
	int remedies = stress_setting("REMEDIES", 1), fd = scd_open_raw(d);
	__u8 old[SCD_MAX_FRAME], new[SCD_MAX_FRAME];
	int bytes = 0, step = stress_setting("TURN_STEP", 1);

	fill(d, old, d->dot_limit / d->ics, false);
	fill(d, new, d->dot_limit / d->ics + 1, true);
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));

	/* Turn -1 has no fault, and counts the bytes. */
	for (int turn = -1; turn < bytes * remedies; turn += step) {
		enum remedy remedy = (turn + stagger) % REMEDIES;
		const __u8 *wanted = remedy == OLD_FRAME ? old : new;

		ASSERT_EQ(d->frame_size, write(fd, old, d->frame_size));
		/* A new level ends the dot limit's hold. */
		ASSERT_EQ(0, scd_ask_level(d, 6) ?: scd_set_brightness(d, 7));
		ASSERT_TRUE(SCD_POLL(scd_duty(d) == 1000));
		scd_mark(d);
		if (turn < 0) {
			ASSERT_EQ(d->frame_size, write(fd, new, d->frame_size));
			bytes = scd_state(d, "bytes");
			ASSERT_GT(bytes, d->height);
			continue;
		}

		ASSERT_EQ(0, scd_command(d, "fail %d %s", turn / remedies, how));
		EXPECT_EQ(-EIO, stress_result(write(fd, new, d->frame_size)));
		scd_command(d, "heal");
		EXPECT_EQ(0, remedy == REPAINT ? scd_set(d, "refresh_ms", "0") :
						 scd_show(d, wanted));
		scd_command(d, "verify");
		EXPECT_STREQ(scd_picture(d, wanted), scd_dots(d));
		EXPECT_STREQ("", scd_breaches(d));
		ASSERT_TRUE(__test_passed(_metadata)) {
			TH_LOG("byte %d of %d, remedy %d", turn / remedies, bytes, remedy);
		}
	}
	close(fd);
}

TEST_F_TIMEOUT(each_byte, lost, STRESS_TIMEOUT)
{
	fail_each_byte(_metadata, &self->d, "once", 0);
}

/* An SPI host may report a byte as lost that did arrive. GPIOs stay dead instead. */
TEST_F_TIMEOUT(each_byte, lost_otherwise, STRESS_TIMEOUT)
{
	fail_each_byte(_metadata, &self->d, self->d.spi ? "late" : "always", 1);
}

SCD_FIXTURE_WITH(reset_line, scd_bind_at_full_brightness);
SCD_ON(reset_line, frail_reset_spi);
SCD_ON(reset_line, frail_reset_cascade);
SCD_ON(reset_line, frail_reset_gpio);

/* Each frame is at the limit. The new one's top rows come before the old one's bottom rows go. */
TEST_F_TIMEOUT(reset_line, blanks_the_part_while_the_bus_is_dead, STRESS_TIMEOUT)
{
	const struct scd *d = &self->d;
	__u8 old[SCD_MAX_FRAME] = {}, new[SCD_MAX_FRAME] = {};
	int bytes;

	for (int dot = 0; dot < d->dot_limit / d->ics; dot++) {
		scd_frame_light(d, old, dot % 5, d->height - 1 - dot / 5);
		scd_frame_light(d, new, dot % 5, dot / 5);
	}
	ASSERT_EQ(0, scd_show(d, old) ?: scd_mark(d) ?: scd_show(d, new));
	bytes = scd_state(d, "bytes");
	ASSERT_GT(bytes, 2);

	for (int sent = 0; sent < bytes; sent++) {
		ASSERT_EQ(0, scd_show(d, old));
		ASSERT_EQ(0, scd_command(d, "fail %d always", sent));
		EXPECT_EQ(-EIO, scd_show(d, new));
		EXPECT_EQ(0, scd_state(d, "lit"));
		/* The driver's own retries fail too. */
		scd_sleep_ms(2500);
		EXPECT_EQ(0, scd_state(d, "lit"));

		ASSERT_EQ(0, scd_command(d, "heal"));
		ASSERT_TRUE(SCD_POLL(!strcmp(scd_picture(d, new), scd_dots(d))));
		EXPECT_EQ(7, scd_level(d));
	}
}

SCD_FIXTURE(dead_bus);
SCD_ON(dead_bus, sce578x_spi);

TEST_F(dead_bus, every_writer_gets_the_error)
{
	struct scdisplay_glyph glyph = { .codepoint = 'a', .rows = { 0x15 } };
	struct scd *d = &self->d;
	int fd = scd_open(d, O_WRONLY);

	ASSERT_EQ(0, scd_command(d, "fail 0 always"));
	EXPECT_EQ(-EIO, stress_result(write(fd, "text\n", 5)));
	EXPECT_EQ(-EIO, scd_set(d, "framebuffer", "dots"));
	EXPECT_EQ(-EIO, scd_set(d, "message", "aaa"));
	EXPECT_EQ(-EIO, stress_result(ioctl(fd, SCDISPLAY_IOC_SET_GLYPH, &glyph)));
	EXPECT_EQ(-EIO, stress_result(ioctl(fd, SCDISPLAY_IOC_RESET_GLYPHS)));
	EXPECT_EQ(-EIO, scd_set(d, "rotation", "180"));
	EXPECT_EQ(-EIO, scd_set(d, "peak_current", "low"));
	EXPECT_EQ(-EIO, scd_set(d, "lamp_test", "1"));
	EXPECT_EQ(-EIO, scd_set(d, "refresh_ms", "0"));
	close(fd);
}

TEST_F(dead_bus, display_recovers_by_itself)
{
	struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME];

	stress_frame(d, frame, 1, 50);
	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_command(d, "fail 9 always"));
	EXPECT_EQ(-EIO, scd_show(d, frame));
	ASSERT_TRUE(SCD_POLL(scd_state(d, "faults") > 2));
	scd_command(d, "heal");
	EXPECT_TRUE(SCD_POLL(!strcmp(scd_picture(d, frame), scd_dots(d))));
}

TEST_F(dead_bus, lamp_test_ends_though_its_end_was_lost)
{
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "refresh_ms", "0"));
	ASSERT_EQ(0, scd_set(d, "lamp_test", "1"));
	ASSERT_EQ(0, scd_command(d, "fail 0 once"));
	EXPECT_GT(scd_state(d, "lit"), 0);
	EXPECT_TRUE(SCD_POLL(!scd_state(d, "lit")));
	EXPECT_EQ(1, scd_state(d, "faults"));
}

TEST_F(dead_bus, log_is_rate_limited)
{
	struct scd *d = &self->d;
	int log, lines;

	scd_sleep_ms(LOG_PERIOD_MS);
	log = scd_kmsg_open();
	ASSERT_EQ(0, scd_command(d, "fail 0 always"));
	for (int i = 0; i < 3 * LOG_BURST; i++)
		EXPECT_EQ(-EIO, scd_print(d, "text\n"));
	lines = scd_kmsg_count(log, d, "EIO");
	EXPECT_GE(lines, 1);
	EXPECT_LE(lines, LOG_BURST);
	close(log);
}

/* The SPI core logs each message that fails, with no limit. */
TEST_F(dead_bus, scrolling_backs_off_and_survives)
{
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "20"));
	ASSERT_EQ(0, scd_print(d, STRESS_LONG_LINE));
	ASSERT_EQ(0, scd_command(d, "fail 0 always"));
	scd_sleep_ms(2000);
	EXPECT_GE(scd_state(d, "faults"), 1);
	EXPECT_LE(scd_state(d, "faults"), LOG_BURST);

	scd_command(d, "heal");
	scd_mark(d);
	ASSERT_TRUE(SCD_POLL(scd_state(d, "messages") > 2));
	ASSERT_EQ(0, scd_set(d, "scroll_step_ms", "0"));
	EXPECT_STREQ(scd_framebuffer(d), scd_dots(d));
}

TEST_F(dead_bus, lost_brightness_comes_with_the_next_update)
{
	struct scd *d = &self->d;

	ASSERT_EQ(0, scd_command(d, "fail 0 once"));
	EXPECT_EQ(0, scd_set_brightness(d, 1));
	ASSERT_TRUE(SCD_POLL(scd_state(d, "faults")));
	EXPECT_EQ(0, scd_print(d, "text\n"));
	EXPECT_EQ(66, scd_duty(d));
}

/* Setting a GPIO cannot fail before Linux 6.17. */
static bool gpio_can_fail(void)
{
	struct utsname system;

	uname(&system);
	return strverscmp(system.release, "6.17") >= 0;
}

int main(int argc, char **argv)
{
	char *spi_only[6] = { argv[0], "-V", "frail_whole_gpio", "-V", "frail_reset_gpio" };

	if (argc == 1 && !gpio_can_fail())
		return test_harness_run(ARRAY_SIZE(spi_only) - 1, spi_only);
	return test_harness_run(argc, argv);
}
