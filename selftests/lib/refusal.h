/* SPDX-License-Identifier: GPL-2.0-only */
/* What probe says in the kernel's log, and what a refused node may leave behind. */
#ifndef SELFTESTS_REFUSAL_H
#define SELFTESTS_REFUSAL_H

#include "scd.h"

/* The kernel's log from now on. */
static inline int scd_kmsg_open(void)
{
	int log = scd_open_in("/dev", "kmsg", O_RDONLY | O_NONBLOCK);

	lseek(log, 0, SEEK_END);
	return log;
}

/* Closes @log, and returns its lines about @d, but for the driver core's own verdict. */
static inline const char *scd_kmsg_about(int log, const struct scd *d)
{
	char record[2048], *lines = scd_string(), *text;
	size_t length = 0;
	ssize_t size;

	if (log < 0)
		return "<no log>";
	*lines = '\0';
	while ((size = read(log, record, sizeof(record) - 1)) > 0 && length < SCD_STRING_SIZE) {
		record[size] = '\0';
		text = strtok(strchr(record, ';') + 1, "\n");
		if (text && (strstr(text, d->id) || strstr(text, d->node)) &&
		    !strstr(text, "failed with error"))
			length += snprintf(lines + length, SCD_STRING_SIZE - length, "%s\n", text);
	}
	close(log);
	return lines;
}

static inline bool scd_has_property(const struct scd *d, const char *property)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/of_node/%s", d->device, property);
	return !access(path, F_OK);
}

static inline void scd_expect_released(struct __test_metadata *_metadata, const struct scd *d)
{
	EXPECT_EQ(-1, access("/dev/scdisplay", F_OK));
	EXPECT_EQ(-1, access("/sys/class/misc/scdisplay", F_OK));
	EXPECT_EQ(-1, access("/sys/class/leds/scdisplay::backlight", F_OK));
	EXPECT_EQ(0, scd_state(d, "requested"));
	/* A supply that the node does not name is always on. */
	EXPECT_EQ(!scd_has_property(d, "vcc-supply"), scd_state(d, "vcc"));
	EXPECT_EQ(!scd_has_property(d, "vll-supply"), scd_state(d, "vll"));
}

/* Probe fails with one line that names @cause, and without a byte on the wire. */
static inline void scd_expect_refusal(struct __test_metadata *_metadata, struct scd *d,
				      const char *cause)
{
	int log = scd_kmsg_open();
	const char *said, *text;

	ASSERT_NE(0, scd_probe(d));

	said = scd_kmsg_about(log, d);
	/* After the device's name, which may itself hold the word. */
	text = strstr(said, ": ");
	EXPECT_TRUE(text && strstr(text, cause) && !strchr(text, '\n')[1]) {
		TH_LOG("expected one line with '%s', got: %s", cause, said);
	}

	scd_expect_released(_metadata, d);
	EXPECT_EQ(0, scd_state(d, "clock"));
	EXPECT_EQ(0, scd_state(d, "bytes"));
}

#endif
