/* SPDX-License-Identifier: GPL-2.0-only */
/* The little of the kernel that the text decoder and the renderer use. */
#ifndef SCDISPLAY_FUZZ_SHIM_H
#define SCDISPLAY_FUZZ_SHIM_H

#include <linux/const.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#define u8			__u8
#define u16			__u16
#define u32			__u32
#define u64			__u64

#define BITS_PER_BYTE		8
#define BIT			_BITUL
#define GENMASK			GENMASK_ULL
#define GENMASK_ULL(high, low)	(~0ULL >> (63 - (high)) & ~0ULL << (low))
#define DIV_ROUND_UP		__KERNEL_DIV_ROUND_UP
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define bitrev8			__builtin_bitreverse8

static inline void memset64(u64 *to, u64 value, size_t count)
{
	while (count--)
		*to++ = value;
}

#endif
