// SPDX-License-Identifier: GPL-2.0-only
/* Whose turn it is. */
#include <string.h>
#include <sys/stat.h>

#include "display/display.h"
#include "display/lock.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define FD_INFO	"/proc/self/fdinfo"

/* LOCK_SH, LOCK_EX or 0. */
static int lock_held_by(const char *fd, dev_t device)
{
	struct stat st;
	char *info;
	int lock = 0;

	if (fstat(atoi(fd), &st) || !S_ISCHR(st.st_mode) || st.st_rdev != device)
		return 0;
	info = sysfs_read(FD_INFO, fd);
	if (info && strstr(info, " FLOCK "))
		lock = strstr(info, " WRITE ") ? LOCK_EX : LOCK_SH;
	free(info);
	return lock;
}

/* As under "flock /dev/scdisplay scdctl ...", where waiting for the lock would never end. */
static int inherited_lock(const struct display *display)
{
	struct stat st;
	int lock = 0;
	glob_t fds;

	if (fstat(display->fd, &st))
		return 0;
	find_paths(FD_INFO "/[0-9]*", &fds);
	for (size_t i = 0; i < fds.gl_pathc && !lock; i++)
		lock = lock_held_by(basename(fds.gl_pathv[i]), st.st_rdev);
	globfree(&fds);
	return lock;
}

bool display_lock(const struct display *display, int operation)
{
	int inherited;

	/* A kernel without locks has nobody to wait for. */
	if (!flock(display->fd, operation | LOCK_NB) || errno != EWOULDBLOCK)
		return true;
	inherited = inherited_lock(display);
	if (inherited == LOCK_SH)
		fail("this needs %s to itself, but was started with a shared lock on it; %s",
		     display->path, "leave out 'flock -s'");
	return inherited || !flock(display->fd, operation);
}

void display_unlock(const struct display *display)
{
	flock(display->fd, LOCK_UN);
}
