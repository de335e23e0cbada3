# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_SCDISPLAY) += scdisplay.o

# Headers are named from this directory, as in "text/stream.h".
ccflags-y += -I$(src)

# In the order in which data flows. No file includes the header of one before it.
scdisplay-y := main.o probe.o parts.o retain.o
scdisplay-y += chardev.o sysfs.o led.o
scdisplay-y += text/stream.o text/escape.o
scdisplay-y += display.o timer.o scene.o
scdisplay-y += text/marquee.o text/render.o text/glyphs.o text/font.o text/font-5x5.o
scdisplay-y += text/font-5x7.o hw/limit.o
scdisplay-y += hw/panel.o hw/protocol.o
scdisplay-$(CONFIG_SPI_MASTER) += hw/spi.o
scdisplay-y += hw/gpio.o hw/load.o hw/pin.o
scdisplay-y += hw/family.o hw/frame.o text/outline.o text/unicode.o text/utf8.o property.o
