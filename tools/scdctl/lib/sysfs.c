// SPDX-License-Identifier: GPL-2.0-only
/* Reads and writes small files, such as sysfs attributes. Nothing here prints an error. */
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "lib/sysfs.h"
#include "lib/util.h"

#define MAX_ATTRIBUTE	65536

static int open_in(const char *dir, const char *name, int flags)
{
	char *path = format("%s/%s", dir, name);
	int fd = open(path, flags);

	free(path);
	return fd;
}

char *sysfs_read(const char *dir, const char *name)
{
	int fd = open_in(dir, name, O_RDONLY);
	ssize_t got, len = 0;
	char *text;

	if (fd < 0)
		return NULL;
	text = allocate(MAX_ATTRIBUTE + 1, 1);
	while ((got = read(fd, text + len, MAX_ATTRIBUTE - len)) > 0)
		len += got;
	close(fd);
	if (got < 0) {
		free(text);
		return NULL;
	}
	if (len && text[len - 1] == '\n')
		text[len - 1] = '\0';
	return text;
}

bool sysfs_write(const char *dir, const char *name, const char *value)
{
	int fd = open_in(dir, name, O_WRONLY);
	bool written;

	if (fd < 0)
		return false;
	written = write(fd, value, strlen(value)) >= 0;
	close(fd);
	return written;
}

char *sysfs_follow(const char *dir, const char *name)
{
	char *link = format("%s/%s", dir, name);
	char *target = realpath(link, NULL);

	free(link);
	return target;
}

bool exists(const char *dir, const char *name)
{
	char *path = format("%s/%s", dir, name);
	bool found = !access(path, F_OK);

	free(path);
	return found;
}

size_t find_paths(const char *pattern, glob_t *found)
{
	*found = (glob_t){};
	return glob(pattern, 0, NULL, found) ? 0 : found->gl_pathc;
}
