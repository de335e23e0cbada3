// SPDX-License-Identifier: GPL-2.0-only
/*
 * The advisory lock by which programs take turns: flock() on the device file. A message holds it
 * exclusively while it is on show.
 */
#include <libgen.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/display.h"
#include "display/lock.h"
#include "lib/pace.h"
#include "lib/sysfs.h"
#include "lib/util.h"

#define FD_INFO	"/proc/self/fdinfo"

#define QUIET_WAIT	2	/* seconds that a wait for the lock lasts before it is reported */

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

bool display_lock_is_inherited(const struct display *display)
{
	return inherited_lock(display) == LOCK_EX;
}

static sig_atomic_t alarm_rang;

static void note_alarm(int number)
{
	__atomic_store_n(&alarm_rang, true, __ATOMIC_RELAXED);
}

/* flock() has no timeout, so an alarm interrupts it for the report. */
static bool wait_for_lock(const struct display *display, int operation)
{
	struct sigaction old;
	bool is_locked;

	alarm_rang = false;
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = note_alarm }, &old);
	alarm(QUIET_WAIT);
	is_locked = !flock(display->fd, operation);
	alarm(0);
	sigaction(SIGALRM, &old, NULL);
	if (is_locked || !__atomic_load_n(&alarm_rang, __ATOMIC_RELAXED))
		return is_locked;

	warn_rarely("waiting for the lock on %s; 'lslocks' names the program that has it",
		    display->path);
	return !flock(display->fd, operation);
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
	return inherited || wait_for_lock(display, operation);
}

void display_unlock(const struct display *display)
{
	flock(display->fd, LOCK_UN);
}
