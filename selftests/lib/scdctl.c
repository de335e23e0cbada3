// SPDX-License-Identifier: GPL-2.0-only
#include <grp.h>
#include <sys/personality.h>

#include "scdctl.h"

struct launch launch;

int enter_scratch(void)
{
	mkdir(SCRATCH, 0755);
	return chdir(SCRATCH) ? -errno : 0;
}

int scdctl_begin(struct scd *d, const char *node)
{
	return scd_bind(d, node) ?: scd_set(d, "refresh_ms", "0") ?: enter_scratch();
}

int create(const char *path)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0644);

	if (fd < 0)
		abort();
	return fd;
}

const char *put_bytes(const char *path, const void *bytes, size_t size)
{
	if (scd_write_and_close(create(path), bytes, size))
		abort();
	return path;
}

const char *put_text(const char *path, const char *text)
{
	return put_bytes(path, text, strlen(text));
}

const char *put_lines(const char *const lines[][2], size_t count)
{
	int fd = create("in");

	for (size_t i = 0; i < count; i++)
		dprintf(fd, "%s\n", lines[i][0]);
	close(fd);
	return "in";
}

bool reports_lines(const char *const lines[][2], size_t count)
{
	for (size_t i = 0; i < count; i++) {
		char prefix[48], *report;

		snprintf(prefix, sizeof(prefix), "scdctl: in:%zu: ", i + 1);
		report = strstr(complaint(), prefix);
		if (!report != !lines[i][1]) {
			printf("# line %zu is %sreported\n", i + 1, report ? "" : "not ");
			return false;
		}
		if (report && !has(strsep(&report, "\n"), lines[i][1]))
			return false;
	}
	return true;
}

pid_t start_program(const char *program, const char *const *words)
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

int wait_for(pid_t pid)
{
	int status;

	if (waitpid(pid, &status, 0) != pid)
		return -errno;
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int stop(pid_t pid, int signal)
{
	kill(pid, signal);
	return wait_for(pid);
}

const char *printed(void)
{
	return scd_read_text(".", "out");
}

const char *complaint(void)
{
	return scd_read_text(".", "err");
}

void input_from(const char *path)
{
	launch.input = open(path, O_RDONLY | O_CLOEXEC);
}

int input_from_pipe(void)
{
	int ends[2];

	if (pipe2(ends, O_CLOEXEC))
		abort();
	launch.input = ends[0];
	return ends[1];
}

bool send_text(int fd, const char *text)
{
	return write(fd, text, strlen(text)) == (ssize_t)strlen(text);
}

int use_terminal(unsigned short columns)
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

const char *screen(int master)
{
	static char text[65536];
	static size_t length;
	ssize_t got;

	while ((got = read(master, text + length, sizeof(text) - 1 - length)) > 0)
		length += got;
	return text;
}

bool has(const char *text, const char *part)
{
	if (strstr(text, part))
		return true;
	printf("# no '%s' in:\n# ", part);
	for (; *text; text++)
		printf(*text == '\n' ? "%c# " : "%c", *text);
	putchar('\n');
	return false;
}

bool refuses(const struct scd *d, int status, const char *why, const char *const *words)
{
	int got;

	scd_mark(d);
	got = wait_for(start_program("/usr/bin/scdctl", words));
	if (got != status)
		printf("# exit status %d, not %d\n", got, status);
	return has(complaint(), why) && got == status && !scd_state(d, "bytes");
}

const char *padded(const struct scd *d, const char *picture)
{
	__u8 frame[SCD_MAX_FRAME];

	scd_pack(d, picture, frame);
	return scd_picture(d, frame);
}

bool shows(const struct scd *d, const char *text)
{
	const char *dots = scd_dots(d);
	bool same = !scd_print(d, "\f") && !scd_print(d, text) && has(dots, scd_dots(d));

	return !scd_print(d, "stale") && same;
}

bool reads(const struct scd *d, const char *text)
{
	return !strcmp(scd_get(d, "message"), text);
}

const char *dots_of(const struct scd *d, const char *text)
{
	const char *dots;

	if (scd_print(d, "\f") || scd_print(d, text))
		abort();
	dots = strdup(scd_dots(d));
	return scd_print(d, "\f") ? "<cannot clear>" : dots;
}

bool comes_to(const struct scd *d, const char *dots)
{
	return SCD_POLL(!strcmp(scd_dots(d), dots)) || has(scd_dots(d), dots);
}

int ms_since(__u64 start_ns)
{
	return (scd_now_ns() - start_ns) / 1000000;
}

int tenths_of(const struct scd *d, const char *dots)
{
	__u64 start;

	if (!comes_to(d, dots))
		return -1;
	start = scd_now_ns();
	SCD_POLL(strcmp(scd_dots(d), dots));
	return (ms_since(start) + 50) / 100;
}

const char *next_dots(const struct scd *d)
{
	scd_sleep_ms(20);
	return scd_dots(d);
}

bool is_drained(int pipe)
{
	int waiting;

	return SCD_POLL(!ioctl(pipe, FIONREAD, &waiting) && !waiting);
}

bool feed(int pipe, const char *text)
{
	return send_text(pipe, text) && is_drained(pipe);
}

bool is_running(pid_t pid)
{
	siginfo_t info = {};

	return !waitid(P_PID, pid, &info, WEXITED | WNOHANG | WNOWAIT) && !info.si_pid;
}

bool suspend(pid_t pid)
{
	int status;

	return !kill(pid, SIGTSTP) && waitpid(pid, &status, WUNTRACED) == pid && WIFSTOPPED(status);
}

/* What follows @name and its colon in the status of @pid. */
static const char *status_text(pid_t pid, const char *name)
{
	char dir[32], key[40];

	snprintf(dir, sizeof(dir), "/proc/%d", pid);
	snprintf(key, sizeof(key), "\n%s:", name);
	return strstr(scd_read_text(dir, "status"), key) + strlen(key);
}

long status_number(pid_t pid, const char *name)
{
	return atol(status_text(pid, name));
}

long wake_ups(pid_t pid, unsigned int ms)
{
	long before;

	/* A write reaches the pins before its program goes to sleep, which is no wake-up. */
	if (!SCD_POLL(!strncmp(status_text(pid, "State"), "\tS", 2)))
		return -1;
	before = status_number(pid, "voluntary_ctxt_switches");
	scd_sleep_ms(ms);
	return status_number(pid, "voluntary_ctxt_switches") - before;
}

pid_t start_busy_play(const char *rate)
{
	static const __u8 frames[2][35] = { { 0x80 }, { 0x40 } };

	if (access("frames", F_OK))
		put_bytes("frames", frames, sizeof(frames));
	return START("play", "--loop", "--rate", rate, "frames");
}

int count_of(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

int set_clock(int seconds)
{
	return clock_settime(CLOCK_REALTIME, &(struct timespec){ .tv_sec = 1893542400 + seconds });
}
