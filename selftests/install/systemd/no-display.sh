#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# A boot with the clock enabled and the settings as installed, whose display comes much later.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

# within SECONDS COMMAND...
within() {
	deadline=$(($(date +%s) + $1))
	shift
	"$@" && [ "$(date +%s)" -le "$deadline" ]
}

# The boot is not over until its units have started.
started_at_once() {
	same active "$(property "$1" ActiveState)" &&
		[ $(($(property "$1" ActiveEnterTimestampMonotonic) -
			$(property "$1" InactiveExitTimestampMonotonic))) -lt 1000000 ]
}

stays_quiet() {
	sleep 2
	before=$(journal -u 'scdisplay*')
	sleep 100
	matches "*Waiting for /dev/scdisplay*" "$before" && same "$before" "$(journal -u 'scdisplay*')"
}

scd_stop
quietly dpkg -i /data/scdisplay-*.deb
quietly systemctl enable scdisplay-clock
ok_if "Debian boots without the display, and no unit fails" boot
ok_if "the clock has not held the boot up" started_at_once scdisplay-clock
ok_if "enabling the address succeeds at once" \
	within 3 quietly systemctl enable --now scdisplay-address
ok_if "they say once what they wait for, and then nothing" stays_quiet
ok_if "one that is waiting stops at once" within 2 systemctl stop scdisplay-address
ok_if "the clock shows when the display comes" eval 'modprobe scdisplay && scd_bind desk && ticks'
ok_if "the installed settings change nothing, and draw no complaint" \
	same "530 530 530" "$(scd_state duty; journal -t scdisplay-apply)"
systemctl stop scdisplay-clock
ok_if "the model saw no breach" scd_finish
finish
