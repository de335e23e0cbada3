# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_SCDISPLAY) += scdisplay.o

# Headers are named from this directory, as in "text/stream.h".
ccflags-y += -I$(src)

# A file may include only the headers of the files that are listed after it.

# The interfaces to Linux, and the state of a display
scdisplay-y := main.o chardev.o sysfs.o led.o display.o client.o scene.o layer.o

# Bytes to dots
scdisplay-y += text/marquee.o text/render.o text/glyphs.o
scdisplay-y += text/font.o text/font-5x5.o text/font-5x7.o
scdisplay-y += text/stream.o text/escape.o text/utf8.o text/unicode.o

# Dots to pins
scdisplay-y += hw/limit.o hw/panel.o hw/protocol.o
scdisplay-$(CONFIG_SPI_MASTER) += hw/spi.o
scdisplay-y += hw/gpio.o hw/pins.o hw/family.o hw/frame.o
