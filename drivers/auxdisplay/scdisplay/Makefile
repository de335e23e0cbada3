# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_SCDISPLAY) += scdisplay.o

scdisplay-y := main.o probe.o property.o parts.o
scdisplay-y += chardev.o sysfs.o led.o content.o display.o
scdisplay-y += text.o utf8.o escape.o unicode.o line.o
scdisplay-y += font.o font-5x5.o font-5x7.o glyphs.o render.o
scdisplay-y += frame.o limit.o family.o protocol.o
scdisplay-y += panel.o transport.o gpio.o
scdisplay-$(CONFIG_SPI_MASTER) += spi.o
