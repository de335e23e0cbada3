/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the kernel's headers, so that some of the driver's files build as user code. */
#ifndef SCDCTL_LIB_KERNEL_H
#define SCDCTL_LIB_KERNEL_H

#include <ctype.h>
#include <errno.h>
#include <linux/const.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#define u8			__u8
#define u16			__u16
#define u32			__u32
#define u64			__u64
#define min			MIN
#define max			MAX
#define __must_check		__attribute__((__warn_unused_result__))
#define BIT(n)			(1UL << (n))
#define BITS_PER_BYTE		8
#define GENMASK			GENMASK_ULL
#define GENMASK_ULL(high, low)	(~0ULL >> (63 - (high)) & ~0ULL << (low))
#define DIV_ROUND_UP		__KERNEL_DIV_ROUND_UP
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

#endif
