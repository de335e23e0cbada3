// SPDX-License-Identifier: GPL-2.0-only
#include "kmsg.h"
#include "refusal.h"

bool scd_has_property(const struct scd *d, const char *property)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/of_node/%s", d->device, property);
	return !access(path, F_OK);
}

bool scd_is_released(const struct scd *d)
{
	bool good = SCD_CHECK(access("/dev/scdisplay", F_OK) == -1);

	good &= SCD_CHECK(access("/sys/class/misc/scdisplay", F_OK) == -1);
	good &= SCD_CHECK(access("/sys/class/leds/scdisplay::backlight", F_OK) == -1);
	good &= SCD_CHECK(scd_state(d, "requested") == 0);
	/* A supply that the node does not name is always on. */
	good &= SCD_CHECK(scd_state(d, "vcc") == !scd_has_property(d, "vcc-supply"));
	good &= SCD_CHECK(scd_state(d, "vll") == !scd_has_property(d, "vll-supply"));
	return good;
}

bool scd_is_refused(struct scd *d, const char *cause)
{
	int log = scd_kmsg_open();
	bool good = SCD_CHECK(scd_probe(d) != 0);
	const char *said = scd_kmsg_about(log, d);
	/* After the device's name, which may itself hold the word. */
	const char *text = strstr(said, ": ");

	if (!text || !strstr(text, cause) || strchr(text, '\n')[1]) {
		fprintf(stderr, "# expected one line with '%s', got: %s\n", cause, said);
		good = false;
	}

	good &= scd_is_released(d);
	good &= SCD_CHECK(scd_state(d, "clock") == 0);
	good &= SCD_CHECK(scd_state(d, "bytes") == 0);
	return good;
}
