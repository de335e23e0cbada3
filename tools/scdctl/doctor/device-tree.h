/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_DEVICE_TREE_H
#define SCDCTL_DOCTOR_DEVICE_TREE_H

#include <stdint.h>

#include "lib/util.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

struct gpio {
	char *controller;	/* its node, for the caller to free; or NULL */
	uint32_t pin;
};

static inline const char *node_name(const char *node)
{
	return node + sizeof(DEVICE_TREE) - 1;
}

bool property_starts(const char *node, const char *name, const char *prefix);
bool is_enabled(const char *node);

/* Cell @index of a property, or -1 if there is none. */
int64_t read_cell(const char *node, const char *name, size_t index);

/* The node of an alias, for the caller to free; or NULL. */
char *find_alias(const char *alias);

/* False if cs-gpios lacks this chip select. One that the bus drives itself has no controller. */
bool find_chip_select(const char *bus, unsigned int number, struct gpio *gpio);

#endif
