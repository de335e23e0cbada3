/* SPDX-License-Identifier: GPL-2.0-only */
/* Access to the live device tree. A node is named by the path of its directory in sysfs. */
#ifndef SCDCTL_DOCTOR_DEVICE_TREE_H
#define SCDCTL_DOCTOR_DEVICE_TREE_H

#include <stdint.h>

#include "lib/util.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

struct gpio {
	char *controller;	/* the controller's node, or NULL; the caller frees it */
	uint32_t pin;
};

/* Returns the path of @node within the device tree, for messages. */
static inline const char *node_name(const char *node)
{
	return node + sizeof(DEVICE_TREE) - 1;
}

bool property_starts(const char *node, const char *name, const char *prefix);
bool is_enabled(const char *node);

/* Returns cell @index of the property @name, or -1 if there is none. */
int64_t read_cell(const char *node, const char *name, size_t index);

/* Returns the node that @alias names, or NULL. The caller frees it. */
char *find_alias(const char *alias);

/*
 * Finds entry @number in a list of GPIOs, the property @name. Returns false if there is none. For
 * an entry that is only a 0, @gpio->controller is NULL.
 */
bool find_gpio(const char *node, const char *name, unsigned int number, struct gpio *gpio);

/*
 * Finds the GPIO of chip select @number on @bus. Returns false if cs-gpios has no entry for it. For
 * a native chip select, which the SPI controller drives itself, @gpio->controller is NULL.
 */
bool find_chip_select(const char *bus, unsigned int number, struct gpio *gpio);

#endif
