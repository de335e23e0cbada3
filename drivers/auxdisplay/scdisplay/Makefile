# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_SCDISPLAY) += scdisplay.o

# In the order in which data flows. No file includes the header of one before it.
scdisplay-y := main.o probe.o parts.o retain.o
scdisplay-y += chardev.o sysfs.o led.o
scdisplay-y += stream.o escape.o
scdisplay-y += display.o timer.o scene.o
scdisplay-y += marquee.o render.o glyphs.o font.o font-5x5.o font-5x7.o limit.o
scdisplay-y += panel.o protocol.o
scdisplay-$(CONFIG_SPI_MASTER) += spi.o
scdisplay-y += gpio.o load.o pin.o
scdisplay-y += family.o frame.o outline.o unicode.o utf8.o property.o
