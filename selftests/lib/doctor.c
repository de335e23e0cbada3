// SPDX-License-Identifier: GPL-2.0-only
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <sched.h>
#include <sys/utsname.h>

#include "doctor.h"

void make_parents(const char *path)
{
	for (const char *at = path + 1; (at = strchr(at, '/')); at++)
		mkdir(strndupa(path, at - path), 0755);
}

void plant(const char *path, const char *text)
{
	make_parents(path);
	put_text(path, text);
}

void plant_cells(const char *path, const __u32 *cells, size_t count)
{
	__u32 stored[count + 1];

	for (size_t i = 0; i < count; i++)
		stored[i] = htonl(cells[i]);
	make_parents(path);
	put_bytes(path, stored, count * sizeof(*stored));
}

int empty(const char *dir)
{
	make_parents(dir);
	return mount("none", dir, "tmpfs", 0, NULL);
}

const char *in_modules(const char *name)
{
	static char path[256];
	struct utsname system;

	uname(&system);
	snprintf(path, sizeof(path), "/lib/modules/%s/%s", system.release, name);
	return path;
}

int isolate(void)
{
	return enter_scratch() || unshare(CLONE_NEWNS) ||
	       mount(NULL, "/", NULL, MS_REC | MS_PRIVATE, NULL) || empty("/lib/modules/") ||
	       empty("/boot/") || empty("/etc/") || empty("/var/");
}

bool diagnosed(int status, const char *finding, const char *advice)
{
	const char *report = printed(), *fault = strstr(report, "FAIL");

	/* Nothing is checked after the first fault. */
	return has(report, finding) && has(fault ?: "", advice) && !strstr(fault, "\nok") &&
	       status == 1;
}

int plant_pi(const char *model)
{
	if (empty(TREE "/") || empty("/boot/"))
		return -1;

	plant(TREE "/model", model);
	plant(TREE "/__overrides__/audio", "");
	PLANT_CELLS(TREE "/gpio/phandle", 7);
	PLANT_CELLS(TREE "/gpio/#gpio-cells", 2);
	plant(TREE "/aliases/spi0", "/spi0");
	plant(TREE "/aliases/spi1", "/spi1");
	plant(TREE "/aliases/spi2", "/spi2");
	PLANT_CELLS(TREE "/spi0/cs-gpios", 7, 8, 1, 7, 7, 1);
	plant(TREE "/spi0/spidev@0/status", "disabled");
	plant(TREE "/spi0/spidev@1/status", "disabled");
	plant("/boot/firmware/overlays/scdisplay.dtbo", "");
	plant("/boot/firmware/overlays/scdisplay-gpio.dtbo", "");
	return 0;
}
