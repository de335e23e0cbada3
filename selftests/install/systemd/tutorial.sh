#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The tutorial's commands, from its own text. This guest cannot compile, so the packages stand in
# for its "make install", which ../clone runs. It has no firmware either, so only the doctor reads
# the line in config.txt.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

CONFIG=/boot/firmware/config.txt

# The guest lacks sudo, and its first boot stands in for the reboot.
add_stand_ins() {
	mkdir -p /usr/local/bin
	install -m 4755 /usr/bin/setpriv /usr/local/bin/become
	printf '#!/bin/sh\nexec become --reuid=0 --regid=0 --clear-groups "$@"\n' >/usr/local/bin/sudo
	printf '#!/bin/sh\ntouch /boot-now\n' >/usr/local/bin/reboot
	chmod +x /usr/local/bin/sudo /usr/local/bin/reboot
}

# follow HEADING: the user types those commands, with a second to look at the display after each.
follow() {
	block tutorial.md "$1" sh >/typed &&
		runuser -u pi -- env PATH=/usr/local/bin:/usr/bin \
			bash -ec "trap 'sleep 1' DEBUG; $(cat /typed)" </dev/null >/printed 2>&1 && return
	sed 's/^/# /' /printed
	return 1
}

printed() {
	matches "$1" "$(cat /printed)"
}

names_the_display() {
	follow "Name the display" && [ -e /boot-now ] && boot && poll test -c /dev/scdisplay &&
		udevadm settle
}

first_light() {
	record && follow "First light" && sleep 1 && recorded "|Hello|A long l| long li|*" &&
		same 270 "$(scd_state duty)"
}

checks_the_part() {
	follow "Check the part" && printed "*ok    config.txt: 1 *driven as an SCD5583A*== report ==*"
}

starts_the_clock() {
	follow "Start the clock" && shows "$TIME" && shows " 1 Jan" &&
		same enabled "$(systemctl is-enabled scdisplay-pages)"
}

adds_a_page() {
	follow "Add a page" && printed "*load: Load [0-9].[0-9]*" && shows "no netwo" &&
		shows "Load [0-9].[0-9]" && date -s 22:00 >/dev/null && poll scd_state_is duty 66
}

alerts() {
	shows "$TIME" && record && follow "Raise an alert" && shows "$TIME" &&
		recorded "*|Doorbell|$TIME|*"
}

all_were_run() {
	same "Install the driver" "$(awk '/^## / { heading = substr($0, 4) } /^```sh/ { print heading }' \
		/usr/share/doc/scdisplay-tools/tutorial.md | grep -vxFf /blocks-used)"
}

add_stand_ins
# A config.txt that ends in a section for no Pi, and without a newline.
mkdir -p /boot/firmware/overlays
printf '[none]\ndtparam=audio=on' >$CONFIG
quietly dpkg -i /data/scdisplay-*.deb
date -s "2030-01-01 12:00" >/dev/null

ok_if "the user names the display, and boots" names_the_display
ok_if "the first text shows, dims and scrolls" first_light
ok_if "the doctor accepts the line, and the test ends with its report" checks_the_part
ok_if "the pages start" starts_the_clock
ok_if "the new page shows, and the display dims at night" adds_a_page
ok_if "the alert covers the pages, which then go on" alerts
ok_if "the tutorial has no other commands" all_were_run
systemctl stop scdisplay-pages
ok_if "the model saw no breach" scd_finish
finish
