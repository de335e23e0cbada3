// SPDX-License-Identifier: GPL-2.0-only
/* Whose turn it is. */
#include <string.h>
#include <sys/stat.h>

#include "display/display.h"
#include "display/lock.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define FD_INFO	"/proc/self/fdinfo"

static bool locks_device(const char *fd, dev_t device)
{
	struct stat st;
	char *info;
	bool locks;

	if (fstat(atoi(fd), &st) || !S_ISCHR(st.st_mode) || st.st_rdev != device)
		return false;
	info = sysfs_read(FD_INFO, fd);
	locks = info && strstr(info, " FLOCK ");
	free(info);
	return locks;
}

/* As under "flock /dev/scdisplay scdctl ...", where waiting for the lock would never end. */
static bool has_inherited_lock(const struct display *display)
{
	bool found = false;
	struct stat st;
	glob_t fds;

	if (fstat(display->fd, &st))
		return false;
	find_paths(FD_INFO "/[0-9]*", &fds);
	for (size_t i = 0; i < fds.gl_pathc; i++)
		found |= locks_device(basename(fds.gl_pathv[i]), st.st_rdev);
	globfree(&fds);
	return found;
}

bool display_lock(const struct display *display, int operation)
{
	/* A kernel without locks has nobody to wait for. */
	if (!flock(display->fd, operation | LOCK_NB) || errno != EWOULDBLOCK ||
	    has_inherited_lock(display))
		return true;
	return !flock(display->fd, operation);
}

void display_unlock(const struct display *display)
{
	flock(display->fd, LOCK_UN);
}
