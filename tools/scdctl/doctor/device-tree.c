// SPDX-License-Identifier: GPL-2.0-only
/* Reads properties, aliases and chip selects from the live device tree in sysfs. */
#include <arpa/inet.h>
#include <ftw.h>
#include <stdio.h>

#include "doctor/device-tree.h"
#include "lib/sysfs.h"
#include "lib/util.h"

/* The state of find_phandle(). It is global because nftw() passes its callback no context. */
static struct {
	int64_t phandle;
	char *node;
} search;

bool property_starts(const char *node, const char *name, const char *prefix)
{
	char *value = sysfs_read(node, name);
	bool match = value && after(value, prefix);

	free(value);
	return match;
}

bool is_enabled(const char *node)
{
	return !exists(node, "status") || property_starts(node, "status", "ok");
}

int64_t read_cell(const char *node, const char *name, size_t index)
{
	char *path = format("%s/%s", node, name);
	FILE *file = fopen(path, "r");
	int64_t value = -1;
	uint32_t cell;

	if (file && !fseek(file, index * sizeof(cell), SEEK_SET) &&
	    fread(&cell, sizeof(cell), 1, file) == 1)
		value = ntohl(cell);
	if (file)
		fclose(file);
	free(path);
	return value;
}

char *find_alias(const char *alias)
{
	char *path = sysfs_read(DEVICE_TREE "/aliases", alias);
	char *node = path ? format(DEVICE_TREE "%s", path) : NULL;

	free(path);
	return node;
}

static int visit(const char *node, const struct stat *st, int type, struct FTW *where)
{
	if (type == FTW_D && read_cell(node, "phandle", 0) == search.phandle)
		search.node = format("%s", node);
	return !!search.node;
}

static char *find_phandle(int64_t phandle)
{
	search.phandle = phandle;
	search.node = NULL;
	nftw(DEVICE_TREE, visit, 16, FTW_PHYS);
	return search.node;
}

bool find_gpio(const char *node, const char *name, unsigned int number, struct gpio *gpio)
{
	size_t at = 0;

	/* An entry is a controller's phandle and #gpio-cells more cells, or only a 0. */
	for (;; number--) {
		int64_t phandle = read_cell(node, name, at++);
		char *controller = phandle > 0 ? find_phandle(phandle) : NULL;

		if (phandle && !controller)
			return false;
		if (!number) {
			*gpio = (struct gpio){ controller, read_cell(node, name, at) };
			return true;
		}
		if (controller)
			at += read_cell(controller, "#gpio-cells", 0);
		free(controller);
	}
}

bool find_chip_select(const char *bus, unsigned int number, struct gpio *gpio)
{
	*gpio = (struct gpio){};
	return !exists(bus, "cs-gpios") || find_gpio(bus, "cs-gpios", number, gpio);
}
