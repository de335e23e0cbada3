// SPDX-License-Identifier: GPL-2.0-only
/* Checks that the running kernel has its headers and the scdisplay module. */
#include <elf.h>
#include <string.h>
#include <sys/stat.h>

#include "display/lookup.h"
#include "doctor/checks.h"
#include "doctor/config.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* From the driver */
#include "version.h"

static bool module_is_installed(const struct doctor_state *state)
{
	static const char *const places[] = {
		"updates/dkms", "updates", "extra", "kernel/drivers/auxdisplay/scdisplay",
	};
	bool installed = false;

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		char *pattern = format("%s/%s/scdisplay.ko*", state->modules_dir, places[i]);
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

/* Tells a 32-bit user space by the ELF class of /bin/sh. */
static bool is_32_bit_system(void)
{
	char *shell = sysfs_read("/bin", "sh");
	bool is_32 = shell && after(shell, ELFMAG) && shell[EI_CLASS] == ELFCLASS32;

	free(shell);
	return is_32;
}

/*
 * Returns the name of the kernel that arm_64bit=0 would boot. Returns NULL if that may fail: the
 * board has no such kernel, or config.txt names a kernel, os_prefix or initramfs of its own.
 */
static const char *find_32_bit_kernel(const struct config *config)
{
	const char *name = "kernel7.img";
	struct stat st;
	char *path;

	if (board_is("[pi4]") == YES)
		name = "kernel7l.img";
	else if (board_is("[pi2]") != YES && board_is("[pi3]") != YES && board_is("[pi02]") != YES)
		return NULL;
	/* We know of no report that a Compute Module 0 boots the Zero 2 W's 32-bit kernel. */
	if (board_is("[cm0]") == YES || !config->dir || config->error)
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
	const char *kernel = find_32_bit_kernel(config);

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

/* Name only packages that are installed: the two sets would overwrite each other's boot files. */
static void advise_on_rpi_update(void)
{
	report(ADVICE, "A kernel from rpi-update has none. Go back to a packaged one, and reboot.");
	if (has_package("raspi-firmware"))
		report(ADVICE, "Run: sudo apt install --reinstall raspi-firmware");
	else if (has_package("raspberrypi-bootloader") && has_package("raspberrypi-kernel"))
		report(ADVICE, "Run: sudo apt install --reinstall %s",
		       "raspberrypi-bootloader raspberrypi-kernel");
}

static void advise_on_headers(const struct doctor_state *state)
{
	if (!exists(state->modules_dir, "."))
		report(ADVICE, "%s is gone too, as after a kernel upgrade: reboot.",
		       state->modules_dir);
	else if (is_32_bit_system() && !strcmp(state->machine, "aarch64"))
		advise_on_32_bits(&state->config);
	else if (state->config.dir && exists(state->config.dir, ".firmware_revision"))
		advise_on_rpi_update();
	else if (has_package("raspberrypi-kernel"))
		report(ADVICE, "Run: sudo apt install raspberrypi-kernel-headers");
	else
		report(ADVICE, "Run: sudo apt install linux-headers-%s", state->release);
}

bool check_headers(struct doctor_state *state)
{
	if (exists(state->modules_dir, "build/Makefile"))
		return report(PASSED, "installed for %s", state->release);

	/* Headers are needed only to build the module. If it exists, go on to the real fault. */
	if (state->module_loaded || module_is_installed(state)) {
		report(WARNED, "none for %s, so the module cannot be rebuilt", state->release);
		return true;
	}
	report(FAILED, "none for %s, so the module cannot be built", state->release);
	advise_on_headers(state);
	return false;
}

static void report_loaded_version(void)
{
	char *version = read_driver_version();

	if (strverscmp(version, SCDISPLAY_VERSION) < 0) {
		report(WARNED, "the running driver, %s, is older than scdctl %s", version,
		       SCDISPLAY_VERSION);
		report(ADVICE, "Reboot. If that does not help, upgrade the driver too, by");
		report(ADVICE, "'sudo make install' or the package scdisplay-dkms.");
	} else {
		report(PASSED, "loaded, version %s", version);
	}
	free(version);
}

bool check_module(struct doctor_state *state)
{
	if (state->module_loaded) {
		report_loaded_version();
		return true;
	}
	/* The module is loaded only once the device tree has a display. */
	if (module_is_installed(state))
		return report(PASSED, "installed, not loaded yet");

	report(FAILED, "scdisplay is not installed for %s", state->release);
	if (exists("/var/lib/dkms", "scdisplay"))
		return report(ADVICE, "Run: sudo dkms autoinstall -k %s", state->release);
	return report(ADVICE, "Run 'sudo make install' in the source tree, or use the packages.");
}
