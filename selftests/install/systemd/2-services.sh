#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The address and the clock, which are both running, and what they follow.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

# after COMMAND_LINE PATTERN
after() {
	quietly sh -ec "$1" && shows "$2"
}

alert() {
	scdctl text --for=4 ALERT &
	shows ALERT && keeps_showing ALERT 3 && wait $! && ticks
}

stays_stopped() {
	systemctl stop scdisplay-clock && same "" "$(shown)" && rebind && shows "HI *" &&
		keeps_showing "HI *" 8 && same inactive "$(property scdisplay-clock ActiveState)"
}

# The address is on "desk" meanwhile.
on_another_display() {
	block services.md "Another display, or options" >/etc/default/scdisplay-clock
	date -s '2030-01-01 03:00 UTC' >/dev/null
	systemctl start scdisplay-address scdisplay-clock && scd_start wall || return
	record
	scd_probe && shows " Tue 12:0?"
	recorded "*|A LONG WAY|*|TO THE END|* Tue 12:0?|" && same 130 "$(scd_state duty)"
}

device_in_options() {
	echo 'OPTIONS="-d desk --format=OWN"' >/etc/default/scdisplay-clock
	systemctl stop scdisplay-address && systemctl restart scdisplay-clock && shows OWN
}

wrong_option() {
	echo OPTIONS=--sparkle >/etc/default/scdisplay-clock
	systemctl restart scdisplay-clock && sleep 8 &&
		same "failed 0" "$(property scdisplay-clock ActiveState) $(property scdisplay-clock NRestarts)" &&
		matches "*--sparkle*" "$(journal -t scdisplay-clock)"
}

ok_if "the address shows when the network comes" after \
	"ip link add eth0 type dummy; ip addr add 192.0.2.7/24 dev eth0; ip link set eth0 up" \
	"shelf 192.0.2.7"
ok_if "it follows a change" after \
	"ip addr flush dev eth0; ip addr add 198.51.100.20/24 dev eth0" "shelf 198.51.100.20"
ok_if "it follows the host's name" after "hostnamectl hostname attic" "attic 198.51.100.20"
ok_if "it follows the default route" after "ip link add br0 type dummy; ip link set br0 up
	ip addr add 192.0.2.8/24 dev br0; ip route add default via 192.0.2.1" "attic 192.0.2.8"
ok_if "it follows the network's end" after "ip link del eth0; ip link del br0" "attic no network"
ok_if "it runs without privilege" is_unprivileged scdisplay-address
ok_if "the clock takes over when it stops" \
	after "systemctl disable --now scdisplay-address" "$TIME"
ok_if "the clock runs without privilege" is_unprivileged scdisplay-clock
ok_if "it follows the system's time" after "date -s '2030-01-01 03:00 UTC'" "03:00:??"
ok_if "it follows the time zone" after "timedatectl set-timezone Asia/Tokyo" "12:00:??"
ok_if "an alert interrupts it, undisturbed, and it returns" alert
ok_if "it comes back after a rebind" eval 'rebind && shows "HI *" && ticks'
ok_if "stopped, it clears the display and stays stopped over a rebind" stays_stopped

ok_if "the manual's settings put it on another display, after a greeting that scrolls" \
	on_another_display
ok_if "that display saw no breach" scd_finish
scd_attach desk
ok_if "the address had the first display meanwhile" shows "attic no network"
ok_if "OPTIONS may name the display" device_in_options
ok_if "a wrong option fails the service once, with scdctl's message" wrong_option
rm /etc/default/scdisplay-clock

ok_if "systemd finds no fault in the units" same "" \
	"$(systemd-analyze verify --man=no scdisplay-clock.service scdisplay-address.service \
		scdisplay-apply@scdisplay.service 2>&1)"
ok_if "the clock is hardened" is_hardened scdisplay-clock 8
ok_if "the address is hardened" is_hardened scdisplay-address 8
ok_if "applying the settings is hardened" is_hardened scdisplay-apply@scdisplay 9
finish
