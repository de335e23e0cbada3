/* SPDX-License-Identifier: GPL-2.0-only */
/* The version of the driver and of scdctl. tools/release/update writes it here. */
#ifndef SCDISPLAY_VERSION_H
#define SCDISPLAY_VERSION_H

#define SCDISPLAY_VERSION	"0.2.0"

#endif
