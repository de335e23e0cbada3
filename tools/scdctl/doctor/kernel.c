// SPDX-License-Identifier: GPL-2.0-only
/* Is there a driver for the running kernel? */
#include <elf.h>
#include <string.h>
#include <sys/stat.h>

#include "doctor/board.h"
#include "doctor/config.h"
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

static bool has_package(const char *name)
{
	char *command = format("dpkg-query -W -f '${db:Status-Status}' %s 2>/dev/null | %s", name,
			       "grep -qx installed");
	bool installed = !system(command);

	free(command);
	return installed;
}

static bool is_32_bit_system(void)
{
	char *shell = sysfs_read("/bin", "sh");
	bool is_32 = shell && after(shell, ELFMAG) && shell[EI_CLASS] == ELFCLASS32;

	free(shell);
	return is_32;
}

/* The kernel that arm_64bit=0 would boot, if it is there and config.txt names no other files. */
static const char *kernel_of_32_bits(const struct config *config)
{
	const char *name = "kernel7.img";
	struct stat st;
	char *path;

	if (board_is("[pi4]") == YES)
		name = "kernel7l.img";
	else if (board_is("[pi2]") != YES && board_is("[pi3]") != YES && board_is("[pi02]") != YES)
		return NULL;
	if (!config->dir || config->error)
		return NULL;

	for (const struct config_line *line = config->lines; line; line = line->next)
		if (line->condition.holds != NO &&
		    matches(line->text, "((kernel|os_prefix|ramfsfile)=|initramfs[ \t]).*"))
			return NULL;

	path = format("%s/%s", config->dir, name);
	if (stat(path, &st) || !st.st_size)
		name = NULL;
	free(path);
	return name;
}

static void advise_on_32_bits(const struct config *config)
{
	const char *kernel = kernel_of_32_bits(config);

	report(ADVICE, "This 32-bit system runs a 64-bit kernel, which has no headers.");
	report(ADVICE, "Install the 64-bit Raspberry Pi OS.");
	if (!kernel) {
		report(ADVICE, "Do NOT set arm_64bit=0: without a 32-bit kernel set up for it,");
		report(ADVICE, "this Pi would not boot.");
		return;
	}
	report(ADVICE, "Or boot %s: put arm_64bit=0 under [all] at the end of", kernel);
	report(ADVICE, "%s/config.txt, and reboot. Take it out before a release", config->dir);
	report(ADVICE, "upgrade, which may remove that kernel.");
}

/* Only packages that are installed: each would replace the other's boot files. */
static void advise_on_rpi_update(void)
{
	report(ADVICE, "A kernel from rpi-update has none. Go back to a packaged one, and reboot.");
	if (has_package("raspi-firmware"))
		report(ADVICE, "Run: sudo apt install --reinstall raspi-firmware");
	else if (has_package("raspberrypi-bootloader") && has_package("raspberrypi-kernel"))
		report(ADVICE, "Run: sudo apt install --reinstall %s",
		       "raspberrypi-bootloader raspberrypi-kernel");
}

static void advise_on_headers(const struct exam *exam)
{
	if (!exists(exam->modules, "."))
		report(ADVICE, "%s is gone too, as after a kernel upgrade: reboot.", exam->modules);
	else if (is_32_bit_system() && !strcmp(exam->machine, "aarch64"))
		advise_on_32_bits(&exam->config);
	else if (exam->config.dir && exists(exam->config.dir, ".firmware_revision"))
		advise_on_rpi_update();
	else if (has_package("raspberrypi-kernel"))
		report(ADVICE, "Run: sudo apt install raspberrypi-kernel-headers");
	else
		report(ADVICE, "Run: sudo apt install linux-headers-%s", exam->release);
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
