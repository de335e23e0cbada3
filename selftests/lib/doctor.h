/* SPDX-License-Identifier: GPL-2.0-only */
/* A system to break for scdctl doctor, in the test's own mount namespace. */
#ifndef SELFTESTS_DOCTOR_H
#define SELFTESTS_DOCTOR_H

#include "scdctl.h"

#define TREE	"/sys/firmware/devicetree/base"
#define CONFIG	"/boot/firmware/config.txt"

/* Empties /boot, /etc, /var and /lib/modules. */
int isolate(void);

/* @dir ends in a slash. */
int empty(const char *dir);

void make_parents(const char *path);
void plant(const char *path, const char *text);
void plant_cells(const char *path, const __u32 *cells, size_t count);

#define PLANT_CELLS(path, ...) \
	plant_cells(path, (__u32[]){ __VA_ARGS__ }, sizeof((__u32[]){ __VA_ARGS__ }) / 4)

/* A Pi's tree with no display and only SPI0 set up, and a boot partition with our overlays. */
int plant_pi(const char *model);

/* The path of @name among the running kernel's modules. */
const char *in_modules(const char *name);

bool diagnosed(int status, const char *finding, const char *advice);

#define FINDS(finding, advice, ...) \
	diagnosed(SCDCTL("doctor", ##__VA_ARGS__), "FAIL  " finding, advice)

#endif
