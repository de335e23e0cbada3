// SPDX-License-Identifier: GPL-2.0-only
/*
 * scdctl pages: the file, its errors, --check, and the file as it is shipped.
 * rig: debian network
 */
#define _GNU_SOURCE
#include "scd.h"
#include "levels.h"
#include "scdctl.h"

#define AT_21_40	(21 * 3600 + 40 * 60)

/* These have no display. */
FIXTURE(check) {};

FIXTURE_SETUP(check)
{
	ASSERT_EQ(0, enter_scratch());
	ASSERT_EQ(0, set_clock(AT_21_40));
}

FIXTURE_TEARDOWN(check) {}

TEST_F(check, reads_version_1)
{
	EXPECT_EQ(0, SCDCTL("pages", "--check", "/data/pages-1.conf"));
	EXPECT_STREQ("", complaint());
	EXPECT_STREQ("text: a;b ;c\nClock: at 21:40 %\nnumber: Temperature 21.25\nfile: Linux\n"
		     "command: #x ;y\nfollow: it's\naddress: IP no network\nbar: 5\ngraph: 100\n",
		     printed());
}

TEST_F(check, a_value_is_only_ever_text)
{
	put_text("value", "$(>ran) `>ran`; %s%n %H {} \\n \033]0;x\a\n");
	EXPECT_EQ(0, SCDCTL("pages", "-c", FILE_OF("[a]\nfile=value\nformat=%s{}%n|{}\n")));
	EXPECT_STREQ("a: %s$(>ran) `>ran`; %s%n %H {} \\n%n|$(>ran) `>ran`; %s%n %H {} \\n\n",
		     printed());
	EXPECT_NE(0, access("ran", F_OK));
}

TEST_F(check, takes_the_last_whole_line_and_reads_numbers)
{
	static const char *const cases[][2] = {
		{ "command=printf 'a\\nb\\n\\n'", "b" },
		{ "command=printf '10%%\\r20%%\\r'", "20%" },
		{ "command=printf 'Pi 4\\0'", "Pi 4" },
		{ "command=seq 20000", "20000" },
		{ "command=sleep 999 & echo done", "done" },
		{ "command=cat", "(no value, so it is skipped)" },
		{ "command=echo 1; false\nformat=<{}>", "<-->" },
		{ "command=absent-program", "--" },
		{ "command=sleep 999\ntimeout=1", "--" },
		{ "follow=printf 'a\\nb'; sleep 999", "a" },
		{ "follow=sleep 999", "(no value, so it is skipped)" },
		{ "file=long # a log", "30000" },
		{ "file=utf-16", "ü" },
		{ "file=/tmp", "--" },
		{ "text=-0.04\ndecimals=1", "0.0" },
		{ "text=48312\nscale=0.001", "48.312" },
		{ "text=20°C\nscale=1.8\noffset=32", "68" },
		{ "text=0.52 0.58 0.59\ndecimals=1", "0.5" },
		{ "text=warm\ndecimals=0", "--" },
		{ "text=12.5µg/m3\ndecimals=1", "12.5" },
		{ "text=0x1f\ndecimals=1", "--" },
		{ "text=Room #5 # a comment\nformat='{} # '", "Room #5 # " },
		{ "clock=%H:%M\t# 24 hours\nformat={} h # hours", "21:40 h" },
		{ "command=echo 1\nexpire=never", "1" },
		{ "command=echo 1\nexpire=off\nevery=2 Min", "1" },
		{ "text=5\nshow=bar\nmin=1%\nmax=50 %", "5" },
		{ "command=echo ${SCDCTL_DEVICE-unset}", "unset" },
		{ "command=\"echo 'a  b' | cat\" # quoted", "a  b" },
		{ "command='./my echo'", "mine" },
		{ "clock=yes", "21:40:00" },
		{ "clock=+%H\nformat=+{}", "+21" },
		{ "clock=%H\nsynced=yes", "--" },
	};

	setenv("SCDCTL_DEVICE", "wall", 1);
	ASSERT_EQ(0, SHELL("mkdir -p dir && seq 30000 >dir/long"));
	ASSERT_EQ(0, chmod(put_text("dir/my echo", "echo mine"), 0755));
	put_bytes("dir/utf-16", "\xff\xfe\xfc\0\r\0\n\0", 8);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		char *file, *line;

		ASSERT_LT(0, asprintf(&file, "[a]\n%s", cases[i][0]));
		ASSERT_LT(0, asprintf(&line, "a: %s\n", cases[i][1]));
		ASSERT_EQ(0, set_clock(AT_21_40));
		EXPECT_EQ(0, SCDCTL("pages", "--check", put_text("dir/in", file)));
		EXPECT_STREQ(line, printed());
	}
}

TEST_F(check, text_is_in_the_locales_encoding_or_draws_a_warning)
{
	put_text("\xd1", "\xed\xc9\xd2\n");
	FILE_OF("[\xc1]\nfile = \xd1\nformat = \xd1 {}\n[b]\ncommand = cat \xd1\n"
		"[c]\nclock = %H \xde\n");
	EXPECT_EQ(0, SHELL("LANG=ru_RU.KOI8-R scdctl pages --check in"));
	EXPECT_STREQ("а: я Мир\nb: Мир\nc: 21 ч\n", printed());
	EXPECT_STREQ("", complaint());
	EXPECT_EQ(0, SCDCTL("pages", "--check", "in"));
	EXPECT_TRUE(has(complaint(), "in:1: the text is not UTF-8, so it is read as Windows-1252"));
	EXPECT_EQ(1, count_of(complaint(), "\n"));
}

TEST_F(check, reports_each_bad_line_and_keeps_the_rest)
{
	static const char *const lines[][2] = {
		{ "night = 22:00", "like 22:00-07:00" },
		{ "night = 7-07:00", "two different times" },
		{ "night = 22:60-24:30", "cannot be" },
		{ "Night-Brightness = 8", "0 (off) to 7" },
		{ "text = lost", "put a [heading]" },
		{ "scale = 2", "put a [heading]" },
		{ "[one]" },
		{ "text = 1" },
		{ "file = x", "already shows its text" },
		{ "night = 1-2", "above the first heading" },
		{ "every = 5", "does not go with 'text ='" },
		{ "seconds = 0", "0.1 to" },
		{ "seconds = 5 weeks", "like 30 or 10min" },
		{ "decimals = 1.5", "0 to 9" },
		{ "show = pie", "text, bar or graph" },
		{ "format = {0:.1f}", "has no {}" },
		{ "min = 100", "make max the greater" },
		{ "colour = \033[31m", "there is no key 'colour'" },
		{ "scale", "has no '='" },
		{ "[none]" },
		{ "seconds = 1", "[none] has nothing to show" },
		{ "[general]" },
		{ "seconds = 1", "write [all]" },
		{ "[empty]" },
		{ "[two]" },
		{ "command =", "command is empty" },
		{ "[three]" },
		{ "clock = %99999d", "gives no text, or too much" },
		{ "[four", "section left out" },
		{ "text = 4" },
		{ "[five]" },
		{ "text = 5" },
	};

	EXPECT_EQ(1, SCDCTL("pages", "--check", put_lines(lines, ARRAY_SIZE(lines))));
	EXPECT_STREQ("one: 1\nfive: 5\n", printed());
	EXPECT_TRUE(reports_lines(lines, ARRAY_SIZE(lines)));
}

TEST_F(check, warns_of_paths_that_the_service_cannot_see)
{
	const char *file = "[a]\nfile=/tmp/x\n[b]\ncommand=true ~/x\n[c]\ncommand=true /a/home/x\n";

	put_text("/etc/scdisplay-pages.conf", file);
	EXPECT_EQ(0, SCDCTL("pages", "--check"));
	EXPECT_EQ(0, unlink("/etc/scdisplay-pages.conf"));
	EXPECT_EQ(2, count_of(complaint(), "the service cannot see"));
	EXPECT_EQ(0, count_of(complaint(), "[c]"));
}

TEST_F(check, a_file_without_pages_is_not_worth_a_restart)
{
	EXPECT_EQ(2, SCDCTL("pages", FILE_OF("night = 22-7\n")));
	EXPECT_TRUE(has(complaint(), "in has no page to show"));
	EXPECT_EQ(1, SCDCTL("pages", "--check", "in"));
	EXPECT_EQ(2, SCDCTL("pages"));
	EXPECT_TRUE(has(complaint(), "cannot open /etc/scdisplay-pages.conf"));

	ASSERT_EQ(0, SHELL("seq 257 | sed 's/.*/[&]\\ntext=&/' >in"));
	EXPECT_EQ(1, SCDCTL("pages", "--check", "in"));
	EXPECT_TRUE(has(complaint(), "in:514: there are over 256 pages"));
	EXPECT_TRUE(has(printed(), "256: 256\n"));
}

SCDCTL_FIXTURE(shown);
SCD_ON(shown, scf574x_gpio);
SCD_ON(shown, scd558x_spi);
SCD_ON(shown, scd5510x_spi);

static const char *clock_dots(const struct scd *d, const char *option)
{
	pid_t pid = set_clock(0) ?: START("clock", option);
	const char *dots;

	scd_sleep_ms(500);
	dots = strdup(scd_dots(d));
	return stop(pid, SIGTERM) ? "<failed>" : dots;
}

TEST_F_TIMEOUT(shown, the_shipped_pages_fit, 100)
{
	/* On four characters, the time and the date are as 'scdctl clock' draws them. */
	static const char *const texts[][4] = {
		[4] = { NULL, NULL, "48°C", "no n" },
		[8] = { "21:40:03", " 2 Jan", "CPU 48°C", "no netwo" },
		[10] = { " 21:40:03", "Wed 2 Jan", " CPU 48°C", "no network" },
	};
	static const char *const formats[] = { "--format=21:40", "--format=02.01" };
	const struct scd *d = &self->d;
	const char *dots[4];
	pid_t pid;

	for (int i = 0; i < 4; i++) {
		const char *text = texts[scd_get_number(d, "num_chars")][i];

		dots[i] = text ? dots_of(d, text) : clock_dots(d, formats[i]);
	}
	put_text("temp", "48312\n");
	ASSERT_EQ(0, SHELL("sed 's,/sys/class/thermal/.*/,,' /data/scdisplay-pages.conf >in"));
	ASSERT_EQ(0, set_clock(AT_21_40));
	pid = START("pages", "in");
	for (int i = 0; i < 4; i++) {
		EXPECT_TRUE(comes_to(d, dots[i]));
		scd_sleep_ms(i ? 4000 : 6000);
	}
	EXPECT_EQ(0, stop(pid, SIGTERM));
	EXPECT_STREQ("", complaint());
}

SCDCTL_FIXTURE(released);
SCD_ON(released, sce578x_spi);

TEST_F(released, version_1_shows_as_it_did)
{
	static const char *const texts[] = {
		"  a;b ;c", "23", "T 21.25°", "Linux", "#x ;y", "it's"
	};
	const struct scd *d = &self->d;
	const char *dots[ARRAY_SIZE(texts)];
	pid_t pid;

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		dots[i] = dots_of(d, texts[i]);
	ASSERT_EQ(0, set_clock(23 * 3600));
	pid = START("pages", "/data/pages-1.conf");
	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		EXPECT_EQ(10, tenths_of(d, dots[i]));
	EXPECT_EQ(2, scd_level(d));
	/* Three quarters of the dots, and then one column. */
	EXPECT_TRUE(SCD_POLL(scd_state(d, "lit") == 30 * 7));
	EXPECT_TRUE(SCD_POLL(scd_state(d, "lit") == 7));
	EXPECT_EQ(0, stop(pid, SIGTERM));
}

TEST_HARNESS_MAIN
