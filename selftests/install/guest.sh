#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The module that DKMS built and the installed rules, under Debian's udev.

# shellcheck source=selftests/lib/tap.sh
. /lib/scdisplay/tap.sh
# shellcheck source=selftests/lib/scd.sh
. /lib/scdisplay/scd.sh

SETTINGS="framebuffer lamp_test message refresh_ms rotation scroll_mode scroll_pause_ms"
SETTINGS="$SETTINGS scroll_step_ms"
DISPLAYS="\
####..###..########.#......#..#...#.####
#...#..#..#....#...##.....#.#..#.#.#....
#...#..#...###.####.#....#####..#...###.
#...#..#......##....#....#...#..#......#
####..###.####.#....######...#..#..####."

turn_to() {
	scd_attach "$1" && scd_locate
}

# writable USER DIRECTORY: the files there that USER can open for writing.
writable() {
	su "$1" -c "cd $2 && for file in *; do true 2>/dev/null >>\$file && echo \$file; done" |
		xargs
}

shows_text() {
	su member -c "echo DISPLAYS >$1" && same "$DISPLAYS" "$(scd_dots)"
}

clears_by_attribute() {
	su member -c "echo >$ATTRS/message" && scd_state_is lit 0
}

sets_brightness() {
	su member -c "echo 3 >$LED/brightness" && poll scd_state_is duty 200
}

sets_trigger() {
	su member -c "echo timer >$LED/trigger" && udevadm settle &&
		same "brightness delay_off delay_on trigger" "$(writable member "$LED")" &&
		same "" "$(writable other "$LED")" &&
		su member -c "echo none >$LED/trigger"
}

keeps_others_out() {
	for file in "$DEV" "$ATTRS/message" "$LED/brightness"; do
		su other -c "echo 1 >$file" 2>&1 | grep -q "Permission denied" || return
	done
	same "" "$(writable other "$ATTRS")$(writable other "$LED")"
}

survives_rebinding() {
	scd_unbind && udevadm settle && [ ! -L /dev/scdisplay-desk ] &&
		scd_probe && udevadm settle && shows_text /dev/scdisplay-desk
}

ok_if "udev loads the driver, which binds on GPIOs" turn_to wall
ok_if "video may set every setting of a 5x7 part, and nothing else" \
	same "$(echo "$SETTINGS" | sed 's/message/& peak_current/')" "$(writable member "$ATTRS")"
ok_if "video sets its brightness" sets_brightness
ok_if "another user can change nothing on it" keeps_others_out
ok_if "its model saw no breach" scd_state_is breaches 0

ok_if "the driver binds on SPI" turn_to desk
ok_if "video writes text, and the model shows it" shows_text "$DEV"
ok_if "video writes the message attribute" clears_by_attribute
ok_if "video may set every setting of a 5x5 part, and nothing else" \
	same "$SETTINGS" "$(writable member "$ATTRS")"
ok_if "video sets the brightness" sets_brightness
ok_if "another user can change nothing" keeps_others_out
ok_if "only the display with a label has a link" same /dev/scdisplay-desk "$(echo /dev/scdisplay-*)"
ok_if "the link leads to that display" same "$DEV" "$(realpath /dev/scdisplay-desk)"
ok_if "video chooses a trigger and gets its files" sets_trigger
ok_if "the link and the rights come back after unbind and bind" survives_rebinding
ok_if "the model saw no breach" scd_state_is breaches 0
finish
