// SPDX-License-Identifier: GPL-2.0-only
#include "kmsg.h"

int scd_kmsg_open(void)
{
	int log = scd_open_in("/dev", "kmsg", O_RDONLY | O_NONBLOCK);

	lseek(log, 0, SEEK_END);
	return log;
}

const char *scd_kmsg_about(int log, const struct scd *d)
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

int scd_kmsg_count(int log, const struct scd *d, const char *word)
{
	char record[8192], prefix[128];
	ssize_t length;
	int count = 0;

	snprintf(prefix, sizeof(prefix), ";scdisplay %s: ", d->id);
	while ((length = read(log, record, sizeof(record) - 1)) > 0) {
		const char *text;

		record[length] = '\0';
		*strchrnul(record, '\n') = '\0';
		text = strstr(record, prefix);
		if (text && strcasestr(text + strlen(prefix), word))
			count++;
	}
	if (errno != EAGAIN)
		abort();
	return count;
}
