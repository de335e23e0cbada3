// SPDX-License-Identifier: GPL-2.0-only
/* Each of the 40 parts binds on both transports, and its device would load the driver. */
#include <fnmatch.h>

#include "scd.h"
#include "patterns.h"

static char aliases[256][64];
static int alias_count;

/* What depmod makes of the module, once for all tests. */
static void __attribute__((constructor)) read_aliases(void)
{
	FILE *list = popen("dir=/lib/modules/$(uname -r) && mkdir -p $dir && cd $dir &&\n"
			   "ln -f ../scdisplay.ko . && depmod && cat modules.alias", "r");
	char line[256];

	while (alias_count < ARRAY_SIZE(aliases) && fgets(line, sizeof(line), list))
		alias_count += sscanf(line, "alias %63s scdisplay", aliases[alias_count]) == 1;
	pclose(list);
}

/* The alias that udev would pass to modprobe. */
static const char *modalias(const struct scd *d)
{
	char *alias = strstr(scd_read_text(d->device, "uevent"), "MODALIAS=");

	return alias ? strtok(alias + strlen("MODALIAS="), "\n") : "<none>";
}

static bool driver_answers_to(const char *alias)
{
	for (int i = 0; i < alias_count; i++)
		if (!fnmatch(aliases[i], alias, 0))
			return true;
	return false;
}

SCD_FIXTURE(part);
SCD_ON_BOTH(part, scd55100);
SCD_ON_BOTH(part, scd55101);
SCD_ON_BOTH(part, scd55102);
SCD_ON_BOTH(part, scd55103);
SCD_ON_BOTH(part, scd55104);
SCD_ON_BOTH(part, scd55100a);
SCD_ON_BOTH(part, scd55101a);
SCD_ON_BOTH(part, scd55102a);
SCD_ON_BOTH(part, scd55103a);
SCD_ON_BOTH(part, scd55104a);
SCD_ON_BOTH(part, scd5580);
SCD_ON_BOTH(part, scd5581);
SCD_ON_BOTH(part, scd5582);
SCD_ON_BOTH(part, scd5583);
SCD_ON_BOTH(part, scd5584);
SCD_ON_BOTH(part, scd5580a);
SCD_ON_BOTH(part, scd5581a);
SCD_ON_BOTH(part, scd5582a);
SCD_ON_BOTH(part, scd5583a);
SCD_ON_BOTH(part, scd5584a);
SCD_ON_BOTH(part, scf5740);
SCD_ON_BOTH(part, scf5742);
SCD_ON_BOTH(part, scf5744);
SCD_ON_BOTH(part, sce5780);
SCD_ON_BOTH(part, sce5781);
SCD_ON_BOTH(part, sce5782);
SCD_ON_BOTH(part, sce5783);
SCD_ON_BOTH(part, sce5784);
SCD_ON_BOTH(part, sce5785);
SCD_ON_BOTH(part, sce5786);
SCD_ON_BOTH(part, sda5708);
SCD_ON_BOTH(part, scdv5540);
SCD_ON_BOTH(part, scdv5541);
SCD_ON_BOTH(part, scdv5542);
SCD_ON_BOTH(part, scdv5543);
SCD_ON_BOTH(part, scdv5544);
SCD_ON_BOTH(part, scdq5541);
SCD_ON_BOTH(part, scdq5542);
SCD_ON_BOTH(part, scdq5543);
SCD_ON_BOTH(part, scdq5544);

TEST_F(part, is_known_by_name_and_alias_and_shows_text)
{
	const struct scd *d = &self->d;
	__u8 frame[SCD_MAX_FRAME] = {};
	char text[16];

	snprintf(text, sizeof(text), "%.*s", (int)strcspn(d->node, "_"), d->node);
	EXPECT_STREQ(text, scd_get(d, "model"));
	EXPECT_EQ(d->chars, scd_get_number(d, "num_chars"));
	EXPECT_EQ(scd_state(d, "stacked"), scd_get_number(d, "stacked"));
	EXPECT_TRUE(driver_answers_to(modalias(d)));

	snprintf(text, sizeof(text), "%*s", d->chars, "D");
	scd_put_d(d, frame, d->chars - 1);
	ASSERT_EQ(0, scd_print(d, text));
	EXPECT_SHOWS(d, frame);
}

TEST(no_alias_claims_another_device)
{
	EXPECT_FALSE(driver_answers_to("spi:scf5741"));
	EXPECT_FALSE(driver_answers_to("spi:scdq5540"));
	EXPECT_FALSE(driver_answers_to("of:NdisplayT(null)Csiemens,scf5741"));
}

SCD_FIXTURE_UNBOUND(autoload);
SCD_ON_BOTH(autoload, scd558x);
SCD_ON_BOTH(autoload, sda5708);

TEST_F(autoload, modprobe_by_modalias_lights_the_display)
{
	__u8 frame[SCD_MAX_FRAME] = {};
	struct scd *d = &self->d;
	char command[256];

	snprintf(command, sizeof(command), "modprobe '%s'", modalias(d));
	ASSERT_EQ(0, system("rmmod scdisplay"));
	EXPECT_EQ(0, system(command));
	EXPECT_EQ(0, scd_locate(d));
	/* Whatever came of that, later tests need the driver. */
	ASSERT_EQ(0, system("test -d /sys/module/scdisplay || /lib/scdisplay/setup.sh"));

	scd_put_d(d, frame, 0);
	ASSERT_EQ(0, scd_print(d, "D\n"));
	EXPECT_SHOWS(d, frame);
}

TEST_HARNESS_MAIN
