// SPDX-License-Identifier: GPL-2.0-only
/* Is there a driver for the running kernel? */
#include <string.h>

#include "doctor/exam.h"
#include "doctor/kernel.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

static bool is_installed(const struct exam *exam)
{
	static const char *const places[] = {
		"updates/dkms", "updates", "extra", "kernel/drivers/auxdisplay/scdisplay",
	};
	bool installed = false;

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		char *pattern = format("%s/%s/scdisplay.ko*", exam->modules, places[i]);
		glob_t found;

		installed |= !!find_paths(pattern, &found);
		globfree(&found);
		free(pattern);
	}
	return installed;
}

static void advise_on_headers(const struct exam *exam)
{
	if (!exists(exam->modules, ".")) {
		report(ADVICE, "%s is gone too, as after a kernel upgrade: reboot.", exam->modules);
	} else if (sizeof(long) == 4 && !strcmp(exam->machine, "aarch64")) {
		report(ADVICE, "This 32-bit system runs a 64-bit kernel, which has no headers.");
		report(ADVICE, "Use a 64-bit image or, up to Pi 4, arm_64bit=0 in config.txt.");
	} else if (exists("/boot/firmware", ".firmware_revision") ||
		   exists("/boot", ".firmware_revision")) {
		report(ADVICE, "A kernel from rpi-update has none. Go back to a packaged one:");
		report(ADVICE, "sudo apt install --reinstall raspi-firmware, and reboot.");
	} else {
		report(ADVICE, "Run: sudo apt install linux-headers-%s", exam->release);
		report(ADVICE, "On older Raspberry Pi OS, install raspberrypi-kernel-headers.");
	}
}

bool check_headers(struct exam *exam)
{
	if (exists(exam->modules, "build/Makefile"))
		return report(PASSED, "installed for %s", exam->release);

	/* They serve only to build the module, so they must not hide the real fault. */
	if (exam->loaded || is_installed(exam)) {
		report(WARNED, "none for %s, so the module cannot be rebuilt", exam->release);
		return true;
	}
	report(FAILED, "none for %s, so the module cannot be built", exam->release);
	advise_on_headers(exam);
	return false;
}

bool check_module(struct exam *exam)
{
	if (exam->loaded)
		return report(PASSED, "loaded");
	/* It loads only once there is a display for it. */
	if (is_installed(exam))
		return report(PASSED, "installed, not loaded yet");

	report(FAILED, "scdisplay is not installed for %s", exam->release);
	if (exists("/var/lib/dkms", "scdisplay"))
		return report(ADVICE, "Run: sudo dkms autoinstall -k %s", exam->release);
	return report(ADVICE, "Run 'sudo make install' in the source tree, or use the packages.");
}
