#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The first release runs its clock. Its packages are then upgraded, and its driver stays loaded
# until the end, when the new one takes its place as at a reboot.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

DKMS=$(echo /usr/lib/modules/*/updates/dkms)
CLOCK=" *at $TIME"
DIM="200 200 200"

old_release_runs() {
	boot && shows "HI *" && shows "$CLOCK" && same "scdctl 0.1.0" "$(scdctl --version)" &&
		[ ! -e /sys/module/scdisplay/version ]
}

clock_ticks_with_the_settings() {
	shows "$CLOCK" && matches "$CLOCK?$CLOCK*" "$(read-dots "$MODEL" 2)" &&
		same "$DIM 700" "$(scd_state duty) $(cat /sys/class/misc/scdisplay/scroll_step_ms)"
}

upgrade() {
	old=$(property scdisplay-clock MainPID)
	quietly dpkg -i /data/scdisplay-*.deb && clock_ticks_with_the_settings &&
		[ "$(property scdisplay-clock MainPID)" != "$old" ]
}

# works PATTERN COMMAND_LINE: it succeeds, and the display then shows that.
works() {
	echo >/dev/scdisplay && quietly sh -c "$2" && shows "$1"
}

# asks_for_reboot ARGUMENT...: scdctl fails at once, and leaves the display alone.
asks_for_reboot() {
	echo kept >/dev/scdisplay &&
		matches "*driver is too old*reboot*status [12]" \
			"$(timeout 2 scdctl "$@" 2>&1; echo "status $?")" && same kept "$(shown)"
}

pages_wait_for_the_reboot() {
	quietly systemctl enable --now scdisplay-clock scdisplay-pages && sleep 8 &&
		matches "*driver is too old*reboot*" "$(journal -t scdisplay-pages)" &&
		clock_ticks_with_the_settings
}

doctor_says() {
	matches "$1" "$(scdctl doctor -d desk)"
}

load_the_new_driver() {
	systemctl stop scdisplay-clock && rmmod scdisplay && cp /data/new/* "$DKMS" &&
		modprobe scdisplay && systemctl start scdisplay-clock && shows "HI *"
}

mkdir /data/new && cp "$DKMS"/* /data/new && cp "/data/old$DKMS"/* "$DKMS"
quietly dpkg -i /data/old/*.deb
printf '%s\n' 'brightness = 3' 'scroll_step_ms = 700' 'greeting = HI THERE' >/etc/scdisplay.conf
echo "OPTIONS=\"--format='at %T' --align=right\"" >/etc/default/scdisplay-clock
quietly systemctl enable scdisplay-clock

ok_if "the first release boots, and shows its greeting and its clock" old_release_runs
ok_if "after the upgrade the new clock runs on the old driver, with the settings" upgrade
ok_if "the doctor says that the driver is older" doctor_says "*0.1.0, is older than*Reboot*"
ok_if "the clock comes back after a rebind" eval 'rebind && clock_ticks_with_the_settings'

systemctl stop scdisplay-clock
ok_if "text works" works " *right" "scdctl text --align=right right"
ok_if "a pipe works" works two "printf 'one\ntwo\n' | scdctl text"
ok_if "--delay works" works two "printf 'one\ntwo\n' | scdctl text --delay=1"
ok_if "--expire works" works "-*-" "scdctl text --expire=1 old"
ok_if "apply works" works "HI THERE" "scdctl apply"
ok_if "address works" works "* no network" "scdctl address --once"
ok_if "bar works" works '\[1f 1f 1f 1f 1f\]' "scdctl bar 4"
ok_if "graph works" works ' *\[01 01 01 01 01\]' "scdctl graph 100"
ok_if "show and image work" works Hi \
	"scdctl text Hi && scdctl show -o /tmp/a.png && scdctl clear && scdctl image /tmp/a.png"
ok_if "glyph, set and info work" works '\[1f 15 1b 15 1f\]' \
	"scdctl glyph @ 1f 15 1b 15 1f && scdctl set message=@ && scdctl info --json"
for command in "alert Hi" "text --for=1 Hi" "text --wait Hi" "apply --wait" test pages; do
	# shellcheck disable=SC2086 # its words
	ok_if "$command asks for a reboot" asks_for_reboot $command
done
ok_if "so does the pages' service, and the clock goes on" pages_wait_for_the_reboot

ok_if "the new driver gets the settings" load_the_new_driver
ok_if "the clock runs on it" clock_ticks_with_the_settings
ok_if "the doctor is content with it" doctor_says "*ok    module: loaded, version*"
ok_if "alerts work now" eval 'scdctl alert DOOR & shows DOOR && wait $!'
systemctl stop scdisplay-clock
ok_if "the model saw no breach" scd_finish
finish
