/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SCDISPLAY_COMPAT_H
#define SCDISPLAY_COMPAT_H

/*
 * The differences between the kernel versions that the driver builds on. The driver
 * also avoids guard(), which the 6.1 kernels of older Raspberry Pi OS lack.
 */

#include <linux/fs.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/slab.h>
#include <linux/version.h>

#if KERNEL_VERSION(6, 3, 0) <= LINUX_VERSION_CODE
#include <linux/filelock.h>
#endif

#if KERNEL_VERSION(6, 5, 0) <= LINUX_VERSION_CODE
#define SCDISPLAY_DMA_ALIGN ARCH_DMA_MINALIGN
#else
#define SCDISPLAY_DMA_ALIGN ARCH_KMALLOC_MINALIGN
#endif

#if KERNEL_VERSION(6, 16, 0) <= LINUX_VERSION_CODE
#define scdisplay_bin_const const
#else
#define scdisplay_bin_const
#endif

static inline int scdisplay_gpiod_set(struct gpio_desc *pin, bool value)
{
#if KERNEL_VERSION(6, 15, 0) <= LINUX_VERSION_CODE
	return gpiod_set_value_cansleep(pin, value);
#else
	gpiod_set_value_cansleep(pin, value);
	return 0;
#endif
}

static inline bool scdisplay_same_gpio_chip(struct gpio_desc *a, struct gpio_desc *b)
{
#if KERNEL_VERSION(6, 12, 0) <= LINUX_VERSION_CODE
	return gpiod_to_gpio_device(a) == gpiod_to_gpio_device(b);
#else
	return gpiod_to_chip(a) == gpiod_to_chip(b);
#endif
}

static inline bool scdisplay_lock_is_write(struct file_lock *lock)
{
#if KERNEL_VERSION(6, 9, 0) <= LINUX_VERSION_CODE
	return lock_is_write(lock);
#else
	return lock->fl_type == F_WRLCK;
#endif
}

#endif
