// SPDX-License-Identifier: GPL-2.0-only
/* scdctl doctor: runs the checks in doctor/ in order, and stops at the first that fails. */
#include <stdio.h>
#include <sys/utsname.h>

#include "commands/commands.h"
#include "doctor/checks.h"
#include "doctor/config.h"
#include "doctor/report.h"
#include "lib/sysfs.h"
#include "lib/util.h"

static const struct check {
	const char *name;
	bool (*run)(struct doctor_state *state);
} checks[] = {
	{ "headers", check_headers },
	{ "module", check_module },
	{ "config.txt", check_overlay_lines },
	{ "overlay", check_overlay },
	{ "chip select", check_chip_select },
	{ "binding", check_binding },
	{ "permissions", check_permissions },
	{ "dot limit", check_dot_limit },
	{ "brightness", check_brightness },
};

static int run(const struct args *args)
{
	static struct utsname system;
	static struct doctor_state state;

	uname(&system);
	state.wanted = args->device;
	state.release = system.release;
	state.machine = system.machine;
	state.modules_dir = format("/lib/modules/%s", system.release);
	state.module_loaded = exists("/sys/bus/platform/drivers", "scdisplay");
	read_config(&state.config);

	for (size_t i = 0; i < ARRAY_SIZE(checks); i++) {
		report_begin_check(checks[i].name);
		if (!checks[i].run(&state))
			return EXIT_FAILURE;
	}
	puts(report_has_warned() ? "The driver works, but see the warnings above." :
	     "All is well. If the display stays dark, check its wiring with 'scdctl test'.");
	return EXIT_SUCCESS;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "Find out why there is no display",
	.details = "Checks the kernel headers, the module, config.txt, the overlay, the chip\n"
		   "select, the binding and your permissions, and says what to do about the first\n"
		   "that fails. It also warns of a driver that is older than scdctl, of a dot limit\n"
		   "above the default, and of brightness 0.\n"
		   "It changes nothing. Without -d it checks every display.",
	.run = run,
};
