#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# rig: debian
# Debian's own programs, unmodified, drive the display. They are called by
# their paths, because this shell would prefer busybox's applets.

# shellcheck source=selftests/lib/tap.sh
. /lib/scdisplay/tap.sh
# shellcheck source=selftests/lib/scd.sh
. /lib/scdisplay/scd.sh

export LANG=C.UTF-8

# Both in the datasheet's font.
WORD='
####. .###. .#### ####. #.... ..#.. #...# .####
#...# ..#.. #.... #...# #.... .#.#. .#.#. #....
#...# ..#.. .###. ####. #.... ##### ..#.. .###.
#...# ..#.. ....# #.... #.... #...# ..#.. ....#
####. .###. ####. #.... ##### #...# ..#.. ####.
'
TIME='
..#.. ####. .##.. ####. ..##. .##.. ##### ..##.
.##.. ....# .##.. ....# .#.#. .##.. #.... .#...
..#.. ..##. ..... .###. ##### ..... ####. ####.
..#.. .#... .##.. ....# ...#. .##.. ....# #...#
.###. ##### .##.. ####. ...#. .##.. ####. .###.
'

picture() {
	echo "$1" | tr -d ' \t' | grep .
}

shows() {
	same "$(picture "$1")" "$(scd_dots)"
}

has_come() {
	shows "$1" >/dev/null
}

bash_echo() {
	/usr/bin/bash -c "echo DISPLAYS >$DEV" && shows "$WORD"
}

bash_progress_line() {
	/usr/bin/bash -c "for i in {51..56}; do printf '\r\e[32m12:34:%d\e[0m' \$i; done >$DEV" &&
		shows "$TIME"
}

coreutils_date() {
	/usr/bin/date -u -d @45296 +%T >"$DEV" && shows "$TIME"
}

coreutils_printf() {
	/usr/bin/printf 'DIS%s' PLAYS >"$DEV" && shows "$WORD"
}

coreutils_cat() {
	printf 'first line\r\nDISPLAYS\r\n\r\n' >lines.txt
	/usr/bin/cat lines.txt >"$DEV" && shows "$WORD" && same DISPLAYS "$(/usr/bin/cat "$DEV")"
}

# The byte-order mark, the escape sequences and the accent all arrive in pieces.
coreutils_dd() {
	printf '\357\273\277caf\303\251\n\033[1mDISPLAYS\033[0m\n' |
		/usr/bin/dd bs=1 status=none of="$DEV" && shows "$WORD"
}

# trickle SECONDS: a kilobyte a second.
trickle() {
	for _ in $(seq "$1"); do
		printf '%1000s' ''
		sleep 1
	done
}

# holds PATTERN: the text on show is that, and the dots are a part of its loop.
holds() {
	echo 0 >"$ATTRS/scroll_step_ms"
	text=$(cat "$DEV")
	dots=$(scd_dots)
	echo "$text" | grep -qxE "$1" || same "$1" "$text" || return
	for start in $(seq 0 $((${#text} + 2))); do
		printf '%.8s\n' "$(echo "$text   $text" | cut -c $((start + 1))-)" >"$DEV"
		[ "$(scd_dots)" != "$dots" ] || return 0
	done
	false
}

has_gone_round() {
	[ "$(cat "$ATTRS/scroll_count")" -ge 1 ] || same "a pass" none
}

# A pass takes longer than one state is on show.
coreutils_dd_progress() {
	echo 100 >"$ATTRS/scroll_step_ms"
	trickle 9 | /usr/bin/dd bs=1000 status=progress of=/dev/null 2>"$DEV" &
	sleep 7.5
	has_gone_round || return
	wait $! && holds '9000 bytes \(9.0 kB, 8.8 KiB\) copied, 9\.[0-9]+ s, 1.0 kB/s'
}

pv_progress() {
	echo 100 >"$ATTRS/scroll_step_ms"
	trickle 9 | /usr/bin/pv --force --width 40 --size 9000 --timer --progress \
		>/dev/null 2>"$DEV" && has_gone_round && holds '0:00:09 \[=+>\] 100% *'
}

# It backspaces over each state: more of them than a line has room for.
badblocks_progress() {
	head -c 40960 /dev/zero >disk
	/usr/sbin/badblocks -s -c 1 -d 100000000 disk 2>"$DEV" &
	poll grep -qE 'test\): +[0-9.]+% done, [0-9:]+ elapsed. \(0/0/0 errors\)$' "$DEV" &&
		wait $! && holds 'Checking for bad blocks \(read-only test\): done +'
}

# python_prints OPTION: two lines, with a copy of the dots taken between them.
python_prints() {
	/usr/bin/python3 "$1" - "$MODEL/dots" >"$DEV" <<-'END' && shows "$WORD"
		import sys
		print(12, 34, 56, sep=":")
		open("between", "w").write(open(sys.argv[1]).read())
		print("DISPLAYS")
	END
}

python_buffered() {
	python_prints -I && same '' "$(tr -d '.\n' <between)"
}

python_unbuffered() {
	python_prints -Iu && same "$(picture "$TIME")" "$(cat between)"
}

# This part's rows do not fill their last byte.
pillow_tobytes() {
	/usr/bin/python3 - "$ATTRS" <<-'END' || return
		import sys
		from PIL import Image, ImageDraw
		size = open(sys.argv[1] + "/virtual_size").read().split(",")
		image = Image.new("1", tuple(map(int, size)))
		draw = ImageDraw.Draw(image)
		draw.line((0, 0, 4, 4), fill=1)
		draw.rectangle((43, 1, 49, 4), outline=1)
		with open(sys.argv[1] + "/framebuffer", "wb") as file:
		    file.write(image.tobytes())
	END
	shows '
		#.... ..... ..... ..... ..... ..... ..... ..... ..... .....
		.#... ..... ..... ..... ..... ..... ..... ..... ...## #####
		..#.. ..... ..... ..... ..... ..... ..... ..... ...#. ....#
		...#. ..... ..... ..... ..... ..... ..... ..... ...#. ....#
		....# ..... ..... ..... ..... ..... ..... ..... ...## #####'
}

lcdd_listens() {
	netstat -ltn 2>/dev/null | grep -q 127.0.0.1:13666
}

# Speaks LCDproc's protocol on standard output.
lcdd_client() {
	printf '%s\n' hello 'screen_add s' 'screen_set s -heartbeat off' 'widget_add s w string' \
		'widget_set s w 1 1 DISPLAYS'
	poll has_come "$WORD" >&2 || return
	echo 'widget_set s w 1 1 12:34:56'
	poll has_come "$TIME" >&2 && touch lcdd.passed
	echo bye
}

lcdproc_server() {
	cat >LCDd.conf <<-END
		[server]
		DriverPath=/usr/lib/aarch64-linux-gnu/lcdproc/
		Driver=imon
		Bind=127.0.0.1
		User=root
		ReportLevel=1
		Heartbeat=off
		[imon]
		Device=$ATTRS/message
		Size=8x1
		CharMap=none
	END
	rm -f lcdd.passed
	ip link set lo up
	/usr/sbin/LCDd -f -c LCDd.conf &
	server=$!
	poll lcdd_listens && lcdd_client | nc 127.0.0.1 13666 >/dev/null
	kill "$server"
	wait "$server"
	[ -e lcdd.passed ]
}

for node in scd558x_spi scd558x_gpio; do
	for program in bash_echo bash_progress_line coreutils_date coreutils_printf coreutils_cat \
		coreutils_dd; do
		ok_if "$program on $node" scd_with $node $program
	done
done
for program in coreutils_dd_progress pv_progress badblocks_progress; do
	ok_if $program scd_with scd558x_spi $program
done
ok_if python_buffered scd_with scd558x_spi python_buffered
ok_if python_unbuffered scd_with scd558x_gpio python_unbuffered
ok_if pillow_tobytes scd_with scd5510x_spi pillow_tobytes
# The debug kernel has no network, which would add a quarter to its build.
[ "$KERNEL" = debug ] || ok_if lcdproc_server scd_with scd558x_spi lcdproc_server
finish
