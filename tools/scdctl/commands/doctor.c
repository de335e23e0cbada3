// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <sys/utsname.h>

#include "commands/doctor.h"
#include "doctor/access.h"
#include "doctor/binding.h"
#include "doctor/brightness.h"
#include "doctor/config.h"
#include "doctor/exam.h"
#include "doctor/kernel.h"
#include "doctor/lines.h"
#include "doctor/report.h"
#include "doctor/select.h"
#include "doctor/tree.h"
#include "lib/sysfs.h"
#include "lib/util.h"

static const struct check {
	const char *name;
	bool (*run)(struct exam *exam);
} checks[] = {
	{ "headers", check_headers },
	{ "module", check_module },
	{ "config.txt", check_lines },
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
	static struct exam exam;

	uname(&system);
	exam.wanted = args->option['d'];
	exam.release = system.release;
	exam.machine = system.machine;
	exam.modules = format("/lib/modules/%s", system.release);
	exam.loaded = exists("/sys/bus/platform/drivers", "scdisplay");
	read_config(&exam.config);

	for (size_t i = 0; i < ARRAY_SIZE(checks); i++) {
		report_on(checks[i].name);
		if (!checks[i].run(&exam))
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
		   "that fails. It then warns of a dot limit above the default, and of brightness 0.\n"
		   "It changes nothing. Without -d it checks every display.",
	.run = run,
};
