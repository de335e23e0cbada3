#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Install the packages as into an image, and boot it with a display.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

FONT_GLYPH='\[1f 15 1b 15 1f\]'
GREETING="HI $FONT_GLYPH\\[0a 1f 1f 0e 05\\]"

# Line 4 is bad. The font is in a home that only its owner can enter.
configure() {
	install -d -m 700 -o pi /home/pi
	install -m 600 -o pi /data/dollar.bdf /home/pi
	cat >/etc/scdisplay.conf <<-'END'
		brightness = 3
		font = /home/pi/dollar.bdf
		glyph = ♥ .#.#. ##### ##### .###. ..#.#
		sparkle = 11
		scroll_step_ms = 700
		greeting = HI $♥
		[wall]
		brightness = 2
		greeting = A LONG WAY TO THE END
	END
	echo shelf >/etc/hostname
}

udev_alone() {
	quietly /lib/systemd/systemd-udevd --daemon --resolve-names=late &&
		udevadm trigger --action=add --subsystem-match=spi && udevadm settle &&
		matches "$GREETING" "$(shown)" && poll scd_state_is duty "200 200 200"
	set -- $?
	udevadm control --exit && rmmod scdisplay && scd_state_is lit "0 0 0" && return "$1"
}

comes_back() {
	shows "$GREETING" && shows "shelf no network" && same "200 200 200" "$(scd_state duty)"
}

# More often than systemd lets a unit start by default.
rebind_often() {
	for _ in 1 2 3 4 5 6; do
		rebind && shows "$GREETING" || return
	done
	comes_back
}

slow_led() {
	mkdir -p /run/udev/rules.d
	echo 'SUBSYSTEM=="leds", ACTION=="add", PROGRAM="/bin/sleep 5"' >/run/udev/rules.d/10-slow.rules
	udevadm control --reload && rebind && comes_back
	set -- $?
	rm /run/udev/rules.d/10-slow.rules
	udevadm control --reload && udevadm settle && return "$1"
}

# After slow_led, the rule of brightness-udev has run after the display's.
brightnessctl_works() {
	quietly runuser -u pi -- brightnessctl -d scdisplay::backlight set 5 &&
		poll scd_state_is duty "400 400 400"
}

led_of_another_group() {
	set -- /sys/class/leds/scdisplay::backlight/brightness
	echo 1 >"$1" && chgrp input "$1" && systemctl restart scdisplay-apply@scdisplay &&
		chgrp video "$1" && same "200 200 200" "$(scd_state duty)"
}

ok_if "dpkg installs the driver and the tools" quietly dpkg -i /data/scdisplay-*.deb
configure
ok_if "without systemd, udev applies the settings" udev_alone
ok_if "both services can be enabled before the boot" \
	quietly systemctl enable scdisplay-clock scdisplay-address

record
ok_if "Debian boots, and no unit fails" boot
ok_if "systemd is the first process" same systemd "$(cat /proc/1/comm)"
ok_if "the display comes to show the host's name" shows "shelf no network"
ok_if "the greeting came first, in the configured font and glyph" \
	recorded "|$GREETING|shelf no network|"
ok_if "the brightness is the configured one" same "200 200 200" "$(scd_state duty)"
ok_if "the journal has the bad line, by file and number" \
	matches "*/etc/scdisplay.conf:4*" "$(journal -t scdisplay-apply)"
ok_if "and no other complaint" same 1 "$(journal -t scdisplay-apply | wc -l)"
ok_if "the line after it was applied" same 700 "$(cat /sys/class/misc/scdisplay/scroll_step_ms)"
ok_if "the clock leaves the display to the address" keeps_showing "shelf no network" 4
ok_if "and says so" matches "*Waiting for another service*" "$(journal -t scdisplay-clock)"
ok_if "also when the address is restarted" eval 'systemctl restart scdisplay-address &&
	shows "shelf no network" && keeps_showing "shelf no network" 8'

record
ok_if "the display is rebound" rebind
ok_if "the address comes back" shows "shelf no network"
ok_if "after the greeting" recorded "*|$GREETING|shelf no network|"
ok_if "at the configured brightness" same "200 200 200" "$(scd_state duty)"
ok_if "all that also after rebinding during the greeting, again and again" rebind_often
ok_if "and when udev is slow with the LED" slow_led
ok_if "a member of video can then use brightnessctl" brightnessctl_works
ok_if "the saved brightness applies whatever the LED's group" led_of_another_group
finish
