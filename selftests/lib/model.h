/* SPDX-License-Identifier: GPL-2.0-only */
/* What reached the pins. In ../model/, debugfs.c lists the keys and command.c the commands. */
#ifndef SELFTESTS_MODEL_H
#define SELFTESTS_MODEL_H

#include "display.h"

/* Gives the model a command: scd_command(d, "fail %d once", n). */
int scd_command(const struct scd *d, const char *format, ...);

/* A number from the model's state, for @module if each has its own. A wrong key aborts. */
long long scd_module_state(const struct scd *d, const char *key, int module);

long long scd_state(const struct scd *d, const char *key);

/* The first module's control word. */
int scd_control(const struct scd *d);

/* Its duty in thousandths: 0, 66, 130, 200, 270, 400, 530 or 1000. */
int scd_duty(const struct scd *d);

/* The lit dots, a line of '#' and '.' a row: none in power-down, all in the F8 lamp test. */
char *scd_dots(const struct scd *d);

/* The same picture of the RAM, lit or not. */
char *scd_ram(const struct scd *d);

/* Packs such a picture as a raw frame. Rows may be short or missing. */
void scd_pack(const struct scd *d, const char *picture, __u8 *frame);

/* The picture of a frame: EXPECT_STREQ(scd_picture(d, frame), scd_dots(d)). */
char *scd_picture(const struct scd *d, const __u8 *frame);

/* The lit dots as a raw frame. */
void scd_frame(const struct scd *d, __u8 *frame);

/* Empties the log and zeroes the counters: bytes, messages and the rest. */
int scd_mark(const struct scd *d);

struct scd_byte {
	__u64 ns;
	__u8 module;
	__u8 value;
};

/* The bytes since the mark. Returns how many, or -EOVERFLOW if some are missing. */
int scd_log(const struct scd *d, struct scd_byte *log, int room);

/* One module's bytes since the mark, as "c0 f1 a0". */
char *scd_log_text(const struct scd *d, int module);

/* The first breaches, a line each: "" if there was none. */
char *scd_breaches(const struct scd *d);

#endif
