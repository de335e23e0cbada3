// SPDX-License-Identifier: GPL-2.0-only
/* How soon an alert shows beside other writers, and how often scdctl wakes while it waits. */

#include <error.h>
#include <sys/param.h>

#include "bench.h"
#include "scdctl.h"

#define TRIES		5
#define LOG_BYTES	16384
#define QUIET_MS	600000

#define PLAY	"scdctl play --loop --rate=0 frames"

/* Shell commands that use the display. After a moment, they all get @signal unless that is 0. */
static const struct rival {
	const char *name;
	const char *command;
	int signal;
} rivals[] = {
	{ "nothing", "sleep 100" },
	{ "text --wait", "scdctl text --wait 'A title that takes its time to scroll to its end'" },
	{ "two busy plays", PLAY " & " PLAY },
	{ "a stopped play", PLAY, SIGTSTP },
	{ "a loop of echo", "while :; do echo $((n += 1)) >/dev/scdisplay; done" },
	{ "a loop of scdctl text", "while :; do scdctl text WORD; done" },
	{ "brightness 0", "scdctl brightness 0; sleep 100" },
	{ "another alert", "scdctl alert --for=0 OLDER" },
};

/* Runs @command in a process group of its own, so that all of it can be signalled. */
static pid_t start_group(const char *command)
{
	pid_t pid = fork();

	if (pid)
		return pid;
	setpgid(0, 0);
	execl("/bin/sh", "sh", "-c", command, NULL);
	_exit(127);
}

/*
 * The time from fork() until the last byte of the alert is on the pins. Nothing is sent below an
 * alert, so that is the last byte in the model's log. The model only counts the time of clocking,
 * so that of all bytes in between is added.
 */
static double alert_ms(const struct scd *d, const char *dots)
{
	static struct scd_byte log[LOG_BYTES];
	__u64 start;
	pid_t pid;
	int count;

	must(scd_mark(d), "mark");
	start = scd_now_ns();
	pid = START("alert", "--for=0", "FIRE");
	scd_sleep_ms(200);
	count = must(scd_log(d, log, LOG_BYTES), "the model's log");
	if (!count || strcmp(dots, scd_dots(d)))
		error(1, 0, "the alert does not show");
	start -= scd_state(d, "clocking_ns");
	stop(pid, SIGKILL);
	return (log[count - 1].ns - start) / 1e6;
}

static double worst_alert_ms(const char *node, const struct rival *rival)
{
	const char *dots;
	double worst = 0;
	struct scd d;
	pid_t group;

	bind_display(&d, node);
	dots = dots_of(&d, "FIRE");
	group = start_group(rival->command);
	scd_sleep_ms(100);
	kill(-group, rival->signal);
	for (int i = 0; i < TRIES; i++) {
		double ms = alert_ms(&d, dots);

		worst = MAX(worst, ms);
		scd_sleep_ms(7);
	}
	if (!is_running(group))
		error(1, 0, "'%s' has ended", rival->command);
	kill(-group, SIGKILL);
	wait_for(group);
	release_display(&d);
	return worst;
}

static void bench_alerts(void)
{
	static const __u8 frames[2][35] = { { 0x80 }, { [0 ... 34] = 0x55 } };
	double worst = 0;

	put_bytes("frames", frames, sizeof(frames));
	printf("\nms until an alert is on an SCE578x at 500 kHz, the worst of %d\n", TRIES);
	printf("%-26s%8s%8s\n", "beside", "SPI", "GPIO");
	for (size_t i = 0; i < ARRAY_SIZE(rivals); i++) {
		double spi = worst_alert_ms("sce578x_spi_500k", &rivals[i]);
		double gpio = worst_alert_ms("sce578x_gpio_500k", &rivals[i]);

		printf("%-26s%8.1f%8.1f\n", rivals[i].name, spi, gpio);
		worst = MAX(worst, MAX(spi, gpio));
	}
	target("An alert is on the pins within 50 ms", worst <= 50, "at most %.1f ms", worst);
}

/* Runs scdctl with @words on a pipe that gets one line, and counts its wake-ups from then on. */
static long quiet_wake_ups(const char *const *words)
{
	int pipe = input_from_pipe();
	pid_t pid = start_program("/usr/bin/scdctl", words);
	long count;

	send_text(pipe, "5\n");
	scd_sleep_ms(10500);
	count = wake_ups(pid, QUIET_MS);
	if (!is_running(pid))
		error(1, 0, "scdctl %s has ended: %s", words[0], complaint());
	stop(pid, SIGKILL);
	close(pipe);
	printf("%-8s%-18s%8ld\n", words[0], words[1] ?: "", count);
	return count;
}

static void bench_wake_ups(void)
{
	long pipes, clock;
	struct scd d;

	bind_display(&d, "sce578x_spi");
	printf("\nWake-ups of scdctl in %d quiet seconds\n", QUIET_MS / 1000);
	pipes = quiet_wake_ups(WORDS("text"));
	pipes += quiet_wake_ups(WORDS("text", "--wait"));
	pipes += quiet_wake_ups(WORDS("bar"));
	pipes += quiet_wake_ups(WORDS("play"));
	pipes += quiet_wake_ups(WORDS("alert"));
	target("A command on a quiet pipe: no wake-up", !pipes, "%ld wake-ups", pipes);

	must(set_clock(0), "the time");
	clock = quiet_wake_ups(WORDS("clock", "--format=%H:%M"));
	target("A clock of minutes: one wake-up a minute", clock == QUIET_MS / 60000,
	       "%ld in %d minutes", clock, QUIET_MS / 60000);
	release_display(&d);
}

void bench_sharing(void)
{
	must(enter_scratch(), SCRATCH);
	bench_alerts();
	bench_wake_ups();
}
