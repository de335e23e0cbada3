// SPDX-License-Identifier: GPL-2.0-only
/* Checks that this user may write to each display's device, attributes and LED. */
#include <grp.h>
#include <pwd.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/lookup.h"
#include "doctor/checks.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define RULES	"60-scdisplay.rules"

/* Asks the group database, which may have changed since the user logged in. */
static bool is_listed_in(const struct group *group)
{
	const struct passwd *user = getpwuid(getuid());

	for (char **member = group->gr_mem; user && *member; member++)
		if (!strcmp(*member, user->pw_name))
			return true;
	return false;
}

static bool advise_on_udev(void)
{
	if (exists("/etc/udev/rules.d", RULES) || exists("/lib/udev/rules.d", RULES) ||
	    exists("/usr/lib/udev/rules.d", RULES) || exists("/usr/local/lib/udev/rules.d", RULES))
		return report(ADVICE, "Run: sudo udevadm control --reload && %s",
			      "sudo udevadm trigger --sysname-match='scdisplay*'");
	return report(ADVICE, "The udev rule " RULES " is missing: run 'sudo make install' again.");
}

/* Returns true if the user may read and write @path. If not, reports the likely cause. */
static bool may_write(const char *path)
{
	const struct group *video;
	struct stat st;

	if (!access(path, R_OK | W_OK))
		return true;

	report(FAILED, "%s: %m", path);
	if (stat(path, &st))
		return report(ADVICE, "Reboot to get it back; a container must be given it.");
	video = getgrnam("video");
	if (!video || st.st_gid != video->gr_gid || !(st.st_mode & 0020))
		return advise_on_udev();
	if (is_listed_in(video))
		return report(ADVICE, "You joined group video after logging in: log in again.");
	return report(ADVICE, "Run 'sudo adduser $USER video', and log in again.");
}

static bool may_use_display(const char *name)
{
	char *device = format("/dev/%s", name);
	char *message = format(MISC_CLASS "/%s/message", name);
	char *brightness = format(LED_DIR "/brightness", name);
	bool allowed = false;

	if (is_stray_file(device)) {
		report(FAILED, "%s is an ordinary file, not the device", device);
		report(ADVICE, "Run 'sudo rm %s', and reboot.", device);
	} else {
		allowed = may_write(device) && may_write(message) && may_write(brightness);
	}
	free(brightness);
	free(message);
	free(device);
	return allowed;
}

bool check_permissions(struct doctor_state *state)
{
	char *name;

	for (size_t i = 0; i < state->count; i++)
		if (!may_use_display(state->displays[i].name))
			return false;

	/* Other commands must also be able to find the display by the argument of -d. */
	name = lookup_display(state->wanted ?: state->displays[0].name);
	if (!name) {
		report(FAILED, "'%s' is none of these displays", state->wanted);
		return report(ADVICE, "Give -d one of the names above.");
	}
	free(name);
	return report(PASSED, "you may write text, settings and brightness");
}
