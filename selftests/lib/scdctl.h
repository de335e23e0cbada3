/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs scdctl as a user would, in a scratch directory, and keeps what it printed. */
#ifndef SELFTESTS_SCDCTL_H
#define SELFTESTS_SCDCTL_H

#include <signal.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "board.h"

#define SCRATCH		"/tmp/scdctl"
#define WORDS(...)	((const char *const[]){ __VA_ARGS__, NULL })

/* How the next runs start. A descriptor of 0 means /dev/null, or the file "out". */
struct launch {
	int input;
	int output;
	uid_t user;
	gid_t group;
};

extern struct launch launch;

int enter_scratch(void);

/* Without the periodic repaint, every byte on the wire is scdctl's doing. */
int scdctl_begin(struct scd *d, const char *node);

#define SCDCTL_FIXTURE(fixture)	SCD_FIXTURE_WITH(fixture, scdctl_begin)

int create(const char *path);

/* Returns @path. */
const char *put_bytes(const char *path, const void *bytes, size_t size);

const char *put_text(const char *path, const char *text);

/* A file "in" that holds a string literal, NULs and all. */
#define FILE_OF(literal)	put_bytes("in", literal "", sizeof(literal) - 1)

/* Writes the first of each pair as a line of the file "in", and returns that name. */
const char *put_lines(const char *const lines[][2], size_t count);

/* Has scdctl reported just those lines that have a second text, by number and with that text? */
bool reports_lines(const char *const lines[][2], size_t count);

pid_t start_program(const char *program, const char *const *words);

/* The exit status, as a shell gives it. */
int wait_for(pid_t pid);

int stop(pid_t pid, int signal);

#define START(...)	start_program("/usr/bin/scdctl", WORDS(__VA_ARGS__))
#define SCDCTL(...)	wait_for(START(__VA_ARGS__))

const char *printed(void);
const char *complaint(void);
void input_from(const char *path);

/* Returns the end to write to. */
int input_from_pipe(void);

bool send_text(int fd, const char *text);

/* Makes a terminal the input and output, and returns its other side. */
int use_terminal(unsigned short columns);

/* All that has appeared on that terminal so far. */
const char *screen(int master);

/* Shows both if @text lacks @part. */
bool has(const char *text, const char *part);

/* scdctl must fail with @status, say @why, and send the display nothing. */
bool refuses(const struct scd *d, int status, const char *why, const char *const *words);

#define REFUSES(status, why, ...)	refuses(&self->d, status, why, WORDS(__VA_ARGS__))

/* The model's dots when it shows @picture, whose rows may be short or missing. */
const char *padded(const struct scd *d, const char *picture);

/* Are the dots those of @text, written straight to the device? Afterwards they are neither. */
bool shows(const struct scd *d, const char *text);

bool reads(const struct scd *d, const char *text);

/* The dots of @text, for good. It is written to find them, and the display is then cleared. */
const char *dots_of(const struct scd *d, const char *text);

/* Waits for them. */
bool comes_to(const struct scd *d, const char *dots);

/* Waits for @dots, and then tells how many tenths of a second they stay. */
int tenths_of(const struct scd *d, const char *dots);

/* tenths_of() returns at the first byte of an update. This returns the dots after its last. */
const char *next_dots(const struct scd *d);

int ms_since(__u64 start_ns);

/* Waits until all that was sent has been read. */
bool is_drained(int pipe);

/* Sends @text, and waits for that. */
bool feed(int pipe, const char *text);

bool is_running(pid_t pid);

/* Sends the signal of Ctrl-Z, and waits until the program has stopped. */
bool suspend(pid_t pid);

/* The number on the line @name of /proc/PID/status. */
long status_number(pid_t pid, const char *name);

/* How often @pid runs and goes to sleep again in the next @ms. */
long wake_ups(pid_t pid, unsigned int ms);

/* Starts "scdctl play" on two frames of 40 x 7 dots in a loop, at @rate. */
pid_t start_busy_play(const char *rate);

/* How often @part is in @text. */
int count_of(const char *text, const char *part);

/* Sets the time to that many seconds into 2 January 2030, UTC. */
int set_clock(int seconds);

#define SHELL(line)	wait_for(start_program("/bin/sh", WORDS("-c", line)))

#endif
