# SPDX-License-Identifier: GPL-2.0-only
# Outside the kernel tree no Kconfig runs, so the driver is always a module.
export CONFIG_SCDISPLAY := m

obj-m += drivers/auxdisplay/scdisplay/
