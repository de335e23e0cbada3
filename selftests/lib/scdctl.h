/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs scdctl as a user would, in a scratch directory, and keeps what it printed. */
#ifndef SELFTESTS_SCDCTL_H
#define SELFTESTS_SCDCTL_H

#include <grp.h>
#include <signal.h>
#include <sys/mount.h>
#include <sys/personality.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "scd.h"

#define SCRATCH		"/tmp/scdctl"
#define WORDS(...)	((const char *const[]){ __VA_ARGS__, NULL })

/* How the next runs start. A descriptor of 0 means /dev/null, or the file "out". */
static struct {
	int input;
	int output;
	uid_t user;
	gid_t group;
} launch;

static inline int enter_scratch(void)
{
	mkdir(SCRATCH, 0755);
	return chdir(SCRATCH) ? -errno : 0;
}

/* Without the periodic repaint, every byte on the wire is scdctl's doing. */
static inline int scdctl_begin(struct scd *d, const char *node)
{
	return scd_bind(d, node) ?: scd_set(d, "refresh_ms", "0") ?: enter_scratch();
}

#define SCDCTL_FIXTURE(fixture)	SCD_FIXTURE_WITH(fixture, scdctl_begin)

static inline int create(const char *path)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);

	if (fd < 0)
		abort();
	return fd;
}

/* Returns @path. */
static inline const char *put_bytes(const char *path, const void *bytes, size_t size)
{
	if (scd_write_and_close(create(path), bytes, size))
		abort();
	return path;
}

static inline const char *put_text(const char *path, const char *text)
{
	return put_bytes(path, text, strlen(text));
}

/* A file "in" that holds a string literal, NULs and all. */
#define FILE_OF(literal)	put_bytes("in", literal "", sizeof(literal) - 1)

static inline pid_t start_program(const char *program, const char *const *words)
{
	int out = create("out"), err = create("err");
	const char *argv[16] = { program };
	pid_t pid;

	for (int i = 0; words[i]; i++)
		argv[i + 1] = words[i];
	pid = fork();
	if (pid) {
		close(out);
		close(err);
		return pid;
	}
	dup2(launch.input ?: open("/dev/null", O_RDONLY), STDIN_FILENO);
	dup2(launch.output ?: out, STDOUT_FILENO);
	dup2(err, STDERR_FILENO);
	signal(SIGINT, SIG_DFL);
	/* At the same addresses, QEMU can use the code that it translated for the last run. */
	personality(ADDR_NO_RANDOMIZE);
	if (!launch.user || !(setgroups(0, NULL) || setgid(launch.group) || setuid(launch.user)))
		execv(program, (char **)argv);
	_exit(127);
}

/* The exit status, as a shell gives it. */
static inline int wait_for(pid_t pid)
{
	int status;

	if (waitpid(pid, &status, 0) != pid)
		return -errno;
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static inline int stop(pid_t pid, int signal)
{
	kill(pid, signal);
	return wait_for(pid);
}

#define START(...)	start_program("/usr/bin/scdctl", WORDS(__VA_ARGS__))
#define SCDCTL(...)	wait_for(START(__VA_ARGS__))

static inline const char *printed(void)
{
	return scd_read_text(".", "out");
}

static inline const char *complaint(void)
{
	return scd_read_text(".", "err");
}

static inline void input_from(const char *path)
{
	launch.input = open(path, O_RDONLY | O_CLOEXEC);
}

/* Returns the end to write to. */
static inline int input_from_pipe(void)
{
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		abort();
	launch.input = ends[0];
	return ends[1];
}

static inline bool send_text(int fd, const char *text)
{
	return write(fd, text, strlen(text)) == (ssize_t)strlen(text);
}

/* Makes a terminal the input and output, and returns its other side. */
static inline int use_terminal(unsigned short columns)
{
	struct winsize size = { .ws_row = 24, .ws_col = columns };
	int master;

	mkdir("/dev/pts", 0755);
	mount("devpts", "/dev/pts", "devpts", 0, NULL);
	master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC | O_NONBLOCK);
	if (master < 0 || unlockpt(master) || ioctl(master, TIOCSWINSZ, &size))
		abort();
	launch.input = open(ptsname(master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	launch.output = launch.input;
	setenv("TERM", "xterm", 1);
	return master;
}

/* All that has appeared on that terminal so far. */
static inline const char *screen(int master)
{
	static char text[65536];
	static size_t length;
	ssize_t got;

	while ((got = read(master, text + length, sizeof(text) - 1 - length)) > 0)
		length += got;
	return text;
}

/* Shows both if @text lacks @part. */
static inline bool has(const char *text, const char *part)
{
	if (strstr(text, part))
		return true;
	printf("# no '%s' in:\n# ", part);
	for (; *text; text++)
		printf(*text == '\n' ? "%c# " : "%c", *text);
	putchar('\n');
	return false;
}

/* scdctl must fail with @status, say @why, and send the display nothing. */
static inline bool refuses(const struct scd *d, int status, const char *why,
			   const char *const *words)
{
	int got;

	scd_mark(d);
	got = wait_for(start_program("/usr/bin/scdctl", words));
	if (got != status)
		printf("# exit status %d, not %d\n", got, status);
	return has(complaint(), why) && got == status && !scd_state(d, "bytes");
}

#define REFUSES(status, why, ...)	refuses(&self->d, status, why, WORDS(__VA_ARGS__))

/* The model's dots when it shows @picture, whose rows may be short or missing. */
static inline const char *padded(const struct scd *d, const char *picture)
{
	__u8 frame[SCD_MAX_FRAME];

	scd_pack(d, picture, frame);
	return scd_picture(d, frame);
}

/* Are the dots those of @text, written straight to the device? Afterwards they are neither. */
static inline bool shows(const struct scd *d, const char *text)
{
	const char *dots = scd_dots(d);
	bool same = !scd_print(d, "\f") && !scd_print(d, text) && has(dots, scd_dots(d));

	return !scd_print(d, "stale") && same;
}

static inline bool reads(const struct scd *d, const char *text)
{
	return !strcmp(scd_get(d, "message"), text);
}

#endif
