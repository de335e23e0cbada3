# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For "steps": the displays by name, and what it says to verify-trace.

# tell WORD...: stty waits until the UART has sent the line, so it has its place in the trace.
tell() {
	echo "pins: $*"
	stty onlcr <&1
}

# wire NAME DEVICE FAMILY SDCLK DATA LOAD...: GPIO numbers, the modules from left to right.
wire() {
	ln -s "/sys/bus/$2" "/run/$1"
	tell wire "$1" "$(shift 2 && echo "$*")"
}

# use NAME: turns to a display, and stops the periodic repaint, which would heal a wrong update.
# shellcheck disable=SC2034 # for the caller
use() {
	NAME=$1
	ATTRS=$(echo "/run/$1"/misc/*)
	DEV=/dev/${ATTRS##*/}
	LED=/sys/class/leds/${ATTRS##*/}::backlight
	echo 0 >"$ATTRS/refresh_ms"
}

# shows TITLE CONTROL PICTURE...: what the display must show now. verify-trace gives the forms.
shows() {
	tell "now $NAME $1: $(shift && echo "$*")"
}

# ends_with TITLE CONTROL PICTURE...: the same for the time when the Pi is off.
ends_with() {
	tell "finally $NAME $1: $(shift && echo "$*")"
}

# draw ROW...: sends a frame whose rows, of # and dots, are whole bytes.
draw() {
	printf %b "$(echo "$*" | tr -d ' ' | awk '{
		for (x = 1; x <= length($0); x++) {
			byte = byte % 128 * 2 + (substr($0, x, 1) == "#")
			if (x % 8 == 0)
				printf "\\0%o", byte
		}
	}')" >"$ATTRS/framebuffer"
}

# brightness LEVEL: a write to an LED returns before the display has it.
brightness() {
	echo "$1" >"$LED/brightness"
	sleep 0.05
}

spi_interrupts() {
	awk '/204000\.spi$/ { print $2; found = 1 } END { exit !found }' /proc/interrupts
}
