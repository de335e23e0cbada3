/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include "board.h"

#define LEVEL		3	/* 20 %, at which no frame meets a dot limit */
#define STEP_MS		20
#define UPDATES		60
#define PAGE_BYTES	4096
#define MAX_LINE_BYTES	(10 * 8)

/* The input of a baseline program: the rows of each character, already drawn. */
struct line {
	__u8 rows[10][7];
};

enum transport { SPI, GPIO, TRANSPORTS };

/* The two user-space programs that the driver is compared with. */
enum baseline { CAREFUL, REDRAW, BASELINES };

/* The average cost of one update. */
struct cost {
	double us;
	double bytes;
	double messages;
	double clocking_ns;
	double wire_ns;		/* clocking and delays within SPI messages */
};

/* main.c */
int must(int ret, const char *what);
void target(const char *name, bool met, const char *format, ...);

/* measure.c */
void bind_display(struct scd *d, const char *node);
void release_display(struct scd *d);
__u64 start_timing(const struct scd *d);
struct cost stop_timing(const struct scd *d, __u64 start, int updates);
struct cost time_scrolling(const struct scd *d, const char *text, int steps);
void random_frame(const struct scd *d, __u8 *frame, unsigned int *seed);

/* workloads.c */
enum work { CLOCK, COUNTER, SCROLL, RANDOM, UNCHANGED, BLANK, BRIGHTNESS, WORKLOADS };

/* A workload's writes, and the frame that each shows. The first write is not timed. */
struct script {
	char data[UPDATES + 1][SCD_MAX_FRAME];
	size_t size[UPDATES + 1];
	__u8 frames[UPDATES + 1][SCD_MAX_FRAME];
};

extern const char * const workload_names[], ticker[];

void compose_script(const struct scd *d, enum work workload, struct script *script);
void play(int fd, const struct script *script);
int open_for(const struct scd *d, enum work workload);
void put(int fd, const void *data, size_t size);

/* baselines.c */
int baseline_open(const struct scd *d, int hz);
void baseline_send(const struct scd *d, enum baseline kind, int fd, const __u8 *bytes, int count);
int encode_line(const struct scd *d, const struct line *last, const struct line *line, __u8 *bytes);

/* trace.c */
void trace_start(const char *events, bool this_task_only);
void trace_clear(void);
FILE *trace_stop(void);
int trace_count(const char *text);

/* The sections. */
void bench_updates(void);
void bench_growth(void);
void bench_idle(void);
void bench_sharing(void);
void bench_pages(void);
void bench_python(void);
void bench_memory(void);
void bench_profile(void);

#endif
