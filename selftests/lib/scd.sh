# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
#
# board.h and model.h for shell tests, one display at a time:
#
#	. /lib/scdisplay/tap.sh
#	. /lib/scdisplay/scd.sh
#	lights_dots() { echo Hi > "$DEV" && [ "$(scd_state lit)" -gt 0 ]; }
#	for node in $SCD_ALL; do ok_if "lights dots on $node" scd_with "$node" lights_dots; done
#	finish

SCD_ALL="scd5510x_spi scd5510x_gpio scd558x_spi scd558x_gpio
	 scf574x_spi scf574x_gpio sce578x_spi sce578x_gpio sda5708_spi sda5708_gpio
	 scdv554x_spi scdv554x_gpio scdq554x_spi scdq554x_gpio"
SCD_MODEL_DRIVER=/sys/bus/platform/drivers/scdisplay-model

scd_autoprobe() {
	echo "$1" > /sys/bus/platform/drivers_autoprobe
	echo "$1" > /sys/bus/spi/drivers_autoprobe
}

# scd_attach NODE: turns to a running model. Sets NODE, MODEL, BUS, ID, DEVICE and DRIVER.
scd_attach() {
	NODE=$1
	MODEL=/sys/kernel/debug/scdisplay-model/$NODE
	read -r BUS ID < "$MODEL/device" || return
	DEVICE=/sys/bus/$BUS/devices/$ID
	DRIVER=/sys/bus/$BUS/drivers/scdisplay
}

# scd_start NODE: a fresh model, with the display unbound.
scd_start() {
	echo scdisplay-model > "/sys/bus/platform/devices/$1/driver_override" || return
	[ ! -e "$SCD_MODEL_DRIVER/$1" ] || echo "$1" > "$SCD_MODEL_DRIVER/unbind"
	scd_autoprobe 0
	echo "$1" > "$SCD_MODEL_DRIVER/bind"
	scd_autoprobe 1
	scd_attach "$1"
}

# Sets NAME, DEV, ATTRS and LED for a bound display.
scd_locate() {
	set -- "$DEVICE"/misc/*
	[ -e "$1" ] || return
	NAME=${1##*/}
	DEV=/dev/$NAME
	ATTRS=/sys/class/misc/$NAME
	LED=/sys/class/leds/$NAME::backlight
}

scd_probe() { echo "$ID" > "$DRIVER/bind" && scd_locate; }
scd_bind() { scd_start "$1" && scd_probe; }
scd_unbind() { echo "$ID" > "$DRIVER/unbind"; }
scd_stop() { echo "$NODE" > "$SCD_MODEL_DRIVER/unbind"; }

scd_command() { echo "$*" > "$MODEL/command"; }
scd_mark() { scd_command mark; }
scd_dots() { cat "$MODEL/dots"; }
scd_ram() { cat "$MODEL/ram"; }

# scd_state KEY: its value, or one for each module.
scd_state() {
	awk -v key="$1" '$1 == key { print substr($0, length(key) + 2); found = 1 }
			 END { exit !found }' "$MODEL/state"
}

# scd_state_is KEY VALUE, as in: poll scd_state_is duty 530
scd_state_is() { [ "$(scd_state "$1")" = "$2" ]; }

# scd_log [MODULE]: its bytes since the mark, as "c0 f1 a0".
scd_log() {
	awk -v module="${1:-0}" '$1 == module { printf "%s%s", gap, $2; gap = " " }
				 END { print "" }' "$MODEL/log"
}

# Mends the bus, unbinds and stops the model. Prints the breaches, and fails if there are any.
scd_finish() {
	scd_command heal || return
	[ ! -e "$DEVICE/driver" ] || echo "$ID" > "$DEVICE/driver/unbind"
	scd_command verify
	set -- "$(sed 's/^/# breach: /' "$MODEL/breaches")"
	scd_stop
	[ -z "$1" ] || { echo "$1"; false; }
}

# scd_with NODE COMMAND...: runs the command between scd_bind and scd_finish.
scd_with() {
	scd_bind "$1" && shift && "$@"
	set -- $?
	scd_finish && return "$1"
}
