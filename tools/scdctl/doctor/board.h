/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDCTL_DOCTOR_BOARD_H
#define SCDCTL_DOCTOR_BOARD_H

enum answer { NO, MAYBE, YES };

/* Does a model filter of config.txt, such as "[pi4]", pass on this board? */
enum answer board_is(const char *filter);

#endif
