/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_INPUT_INPUT_H
#define SCDCTL_INPUT_INPUT_H

#include <sys/types.h>

#include "lib/util.h"

struct input {
	const char *name;	/* for messages */
	int fd;
	bool is_file;		/* all of it is there already, unlike a pipe's */
	off_t size;		/* of a file */
};

struct blob {
	const char *name;
	unsigned char *bytes;	/* followed by a NUL */
	size_t size;
};

/* NULL and "-" are standard input. */
struct input input_open(const char *path);

/* As much as has arrived; 0 at the end. */
size_t input_read(const struct input *input, void *buffer, size_t size);
/* Less than @size only at the end. */
size_t input_fill(const struct input *input, void *buffer, size_t size);

/* A whole file that is neither empty nor over @max_mib. The caller frees its bytes. */
struct blob input_load(const char *path, unsigned int max_mib);
struct blob input_load_or_empty(const char *path, unsigned int max_mib);

#endif
