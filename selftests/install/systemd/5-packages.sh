#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The life of scdisplay-tools under a running systemd. The clock is enabled and running.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

install_tools() {
	quietly dpkg -i /data/scdisplay-tools.deb
}

# states UNIT
states() {
	echo "$(systemctl is-enabled "$1") $(systemctl is-active "$1")"
}

upgrade() {
	old=$(property scdisplay-clock MainPID)
	install_tools && ticks && [ "$(property scdisplay-clock MainPID)" != "$old" ] &&
		same "enabled active" "$(states scdisplay-clock)" &&
		same "disabled inactive" "$(states scdisplay-address)"
}

remove() {
	quietly dpkg -r scdisplay-tools && same "" "$(shown)" && ! pidof scdctl &&
		same "" "$(systemctl list-units -q 'scdisplay*'; find /etc/systemd -name 'scdisplay*')"
}

both_are_off() {
	same "disabled inactive disabled inactive" \
		"$(states scdisplay-clock) $(states scdisplay-address)"
}

ok_if "an upgrade restarts the clock, and leaves the address off" upgrade
ok_if "removal stops and disables it" remove
ok_if "installing applies the settings, which were kept" eval 'install_tools && shows "HI *"'
ok_if "it starts no service" both_are_off
ok_if "nor do the presets of a first boot" \
	eval 'systemctl preset scdisplay-clock scdisplay-address && both_are_off'
ok_if "one command starts the address" \
	eval 'quietly systemctl enable --now scdisplay-address && shows "attic no network"'
systemctl stop scdisplay-address
ok_if "the model saw no breach" scd_finish
finish
