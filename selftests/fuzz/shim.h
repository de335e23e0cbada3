/* SPDX-License-Identifier: GPL-2.0-only */
/* What the scrolling and the renderer use of the kernel, beyond what scdctl's kernel.h has. */
#ifndef SCDISPLAY_FUZZ_SHIM_H
#define SCDISPLAY_FUZZ_SHIM_H

#define ktime_t			__s64

#define bitrev8			__builtin_bitreverse8

#define NSEC_PER_MSEC		1000000
#define KTIME_MAX		__LONG_LONG_MAX__
#define ktime_to_ns(time)	(time)
#define ktime_sub(a, b)		((a) - (b))
#define ktime_add_ns(a, b)	((a) + (b))
#define ktime_add_ms(a, b)	((a) + (b) * 1000000LL)
#define ktime_after(a, b)	((a) > (b))
#define mul_u32_u32(a, b)	((u64)(a) * (b))
#define div64_u64(a, b)		((a) / (b))
#define div_u64			div64_u64

static inline u64 div64_u64_rem(u64 dividend, u64 divisor, u64 *remainder)
{
	*remainder = dividend % divisor;
	return dividend / divisor;
}

static inline void memset64(u64 *to, u64 value, size_t count)
{
	while (count--)
		*to++ = value;
}

#endif
