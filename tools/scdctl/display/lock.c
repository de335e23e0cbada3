// SPDX-License-Identifier: GPL-2.0-only
/*
 * The advisory lock by which programs share a display: flock() on the device file. A message holds
 * it exclusively while it is on show. A clock or the like holds it shared, for each write.
 */
#include <libgen.h>
#include <string.h>
#include <sys/stat.h>

#include "display/display.h"
#include "display/lock.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define FD_INFO	"/proc/self/fdinfo"

/* Returns the lock that our descriptor @fd holds on @device: LOCK_SH, LOCK_EX or 0. */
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

/*
 * Under "flock /dev/scdisplay scdctl ..." we inherit a descriptor that holds the lock, and would
 * wait for it for ever. Returns the kind of such a lock, or 0.
 */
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

	/* Any other error means that the kernel has no file locks, so nobody holds one. */
	if (!flock(display->fd, operation | LOCK_NB) || errno != EWOULDBLOCK)
		return true;
	inherited = inherited_lock(display);
	if (inherited == LOCK_SH)
		fail("this needs %s to itself, but was started with a shared lock on it; %s",
		     display->path, "leave out 'flock -s'");
	if (inherited)
		return true;
	return !flock(display->fd, operation);
}

void display_unlock(const struct display *display)
{
	flock(display->fd, LOCK_UN);
}
