#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Every recipe of the manual, from its own text.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

# follow HEADING TEST...: run TEST while the user has that recipe running.
follow() {
	code=$(block recipes.md "$1" sh) && shift && while_running "$code" "$@"
}

# while_running CODE TEST...
while_running() {
	printf '%s\n' "$1" >/recipe && shift &&
		systemd-run -q --collect -u recipe --uid=pi --working-directory=/home/pi sh /recipe && "$@"
	set -- $?
	[ "$1" = 0 ] || journal -u recipe -n 20 | sed 's/^/# /'
	systemctl stop 'recipe*'
	return "$1"
}

# save HEADING LANGUAGE FILE: the user saves that recipe's configuration.
save() {
	block recipes.md "$1" "$2" | install -m 644 -o pi -g pi /dev/stdin "/home/pi/$3"
}

# Ten minutes of silence, as 8-bit WAV at 8 kHz.
start_mpd() {
	mkdir /srv/music
	{
		printf 'RIFF\377\377\377\177WAVEfmt \20\0\0\0\1\0\1\0@\37\0\0@\37\0\0\1\0\10\0data\0\76\111\0'
		head -c 4800000 /dev/zero
	} >/srv/music/one.wav
	ln /srv/music/one.wav /srv/music/two.wav
	cat >/srv/mpd.conf <<-END
		music_directory "/srv/music"
		db_file "/tmp/mpd.db"
		bind_to_address "127.0.0.1"
		zeroconf_enabled "no"
		audio_output {
			type "null"
			name "nothing"
		}
	END
	systemd-run -q -u player -p Type=notify --uid=pi mpd --systemd /srv/mpd.conf &&
		mpc -q --wait update && mpc -q add one.wav two.wav && mpc -q play
}

now_playing() {
	shows one.wav && mpc -q next && shows two.wav && mpc -q stop && shows ""
}

start_broker() {
	systemd-run -q -u broker --uid=pi mosquitto && poll publish 21.5 2>/dev/null
}

publish() {
	mosquitto_pub -h localhost -t home/temperature --retain -m "$1"
}

mqtt_value() {
	shows " * 21.5" && publish -3.0°C && shows " * -3.0°C"
}

# command_entity KIND MOSQUITTO_PUB_OPTION...: publish to the topic of Home Assistant's entity.
command_entity() {
	topic=$(block recipes.md "Home Assistant and Node-RED" yaml |
		awk -v kind="$1:" '$1 == "-" { here = $2 == kind } here && /command_topic/ { print $2 }')
	shift
	mosquitto_pub -t "$topic" "$@"
}

home_automation() {
	shows 19.5°C && keeps_showing 19.5°C 2 &&
		command_entity number -m --reset && command_entity number -m 1 &&
		poll scd_state_is duty "66 66 66" &&
		command_entity notify -m "DOOR OPEN" && shows "DOOR OPEN" &&
		command_entity text -m 20.0°C && keeps_showing "DOOR OPEN" 3 && shows 20.0°C &&
		command_entity number -m 3 && poll scd_state_is duty "200 200 200"
}

two_rows() {
	scd_attach top && shows '[01][0-9]/[0-3][0-9]/[0-9][0-9]' && scd_attach bottom && ticks
}

# add_display NODE: bind it, and wait until its greeting has shown.
add_display() {
	scd_bind "$1" && udevadm settle && poll test -e "/run/scdisplay/$NAME/ready"
}

with_two_more_displays() {
	add_display top && add_display bottom && "$@" &&
		scd_attach top && scd_finish && scd_attach bottom && scd_finish
	set -- $?
	scd_attach desk
	return "$1"
}

# lcdd_shows TEXT COMMAND...: after these commands of LCDproc's protocol, the dots are TEXT's.
lcdd_shows() {
	expected=$(flock /dev/scdisplay sh -c "echo '$1' >/dev/scdisplay && read-dots $MODEL 0 &&
		echo >/dev/scdisplay" | sed 's/[][]/\\&/g')
	shift
	{ printf '%s\n' hello 'screen_add s' "$@" && sleep 3; } | nc 127.0.0.1 13666 >/dev/null &
	shows "$expected" && wait $! && shows ""
}

lcdproc() {
	poll nc 127.0.0.1 13666 </dev/null 2>/dev/null &&
		lcdd_shows '⏵A⏸B♥←é!' \
			'widget_add s t string' "$(printf 'widget_set s t 1 1 "      \351!"')" \
			'widget_add s a icon' 'widget_set s a 1 1 PLAY' \
			'widget_add s b icon' 'widget_set s b 3 1 PAUSE' \
			'widget_add s c icon' 'widget_set s c 5 1 HEART_FILLED' \
			'widget_add s d icon' 'widget_set s d 6 1 ARROW_LEFT' \
			'widget_add s e string' 'widget_set s e 2 1 A' \
			'widget_add s f string' 'widget_set s f 4 1 B' &&
		lcdd_shows '██▄ ▁▇OK' \
			'widget_add s h hbar' 'widget_set s h 1 1 12' \
			'widget_add s u vbar' 'widget_set s u 5 1 1' \
			'widget_add s v vbar' 'widget_set s v 6 1 7' \
			'widget_add s t string' 'widget_set s t 7 1 OK'
}

# follows_memory PATTERN: the display shows that, and another figure once memory is taken.
follows_memory() {
	shows "$1" && before=$(shown) && fallocate -l 100M /ballast && sleep 5 && shows "$1" &&
		[ "$(shown)" != "$before" ] && rm /ballast
}

# Of the display's 120 columns.
bar_is_true() {
	set -- $((($(df --output=pcent / | tr -dc 0-9) * 120 + 50) / 100))
	[ "$(scd_dots | uniq | tr -d .)" = "$(printf "%$1s" | tr ' ' '#')" ]
}

disk_bar() {
	poll bar_is_true && fallocate -l 50M /ballast && ! bar_is_true && sleep 9 &&
		poll bar_is_true && rm /ballast
}

alert() {
	shows "DOOR OPEN" && keeps_showing "DOOR OPEN" 4 && ticks
}

countdown() {
	shows 3 && matches "3?2?1?GO?$TIME*" "$(read-dots "$MODEL" 6)"
}

# at TIME DUTY
at() {
	date -s "$1" >/dev/null && systemctl restart cron && sleep 8 &&
		same "$2 $2 $2" "$(scd_state duty)"
}

dims() {
	block recipes.md "Dimming at night" >/etc/cron.d/scdisplay
	at 21:59:55 66 && at 06:59:55 530 && systemctl stop cron
}

as_service() {
	block recipes.md "A recipe as a service" >/etc/systemd/system/temperature.service
	quietly systemctl enable --now temperature && shows -3.0°C &&
		rebind && shows "HI *" && publish 4.5 && shows 4.5 &&
		quietly systemctl disable --now temperature
}

all_were_run() {
	same "" "$(sed -n 's/^## //p' /usr/share/doc/scdisplay-tools/recipes.md |
		grep -vxFf /blocks-used)"
}

ok_if "mpd plays" start_mpd
ok_if "now playing" follow "Now playing" now_playing
systemctl stop player
ok_if "the broker takes a message" start_broker
ok_if "a value from MQTT" follow "A value from MQTT" mqtt_value
ok_if "a recipe as a service, also after a rebind" as_service
command_entity text --retain -m 19.5°C
command_entity notify --retain -m STALE
ok_if "a value, an alert and the brightness by MQTT" \
	follow "Home Assistant and Node-RED" home_automation
systemctl stop broker
ok_if "two rows" with_two_more_displays follow "Two rows" two_rows
save LCDproc ini LCDd.conf
ok_if "LCDproc, with bars and icons" follow LCDproc lcdproc
save lcd4linux conf lcd4linux.conf
ok_if "lcd4linux" follow lcd4linux follows_memory "RAM*[0-9][0-9][0-9]M"
save conky lua conky.conf
ok_if "conky" follow conky follows_memory "RAM [1-9]*%"
ok_if "a bar" follow "A bar" disk_bar
ok_if "dimming at night" dims
ok_if "the clock runs" eval 'systemctl start scdisplay-clock && ticks'
ok_if "an alert interrupts it" while_running "scdctl alert 'DOOR OPEN'" alert
ok_if "a script takes the display from it" while_running \
	"flock /dev/scdisplay sh -c 'for n in 3 2 1 GO; do echo \$n; sleep 1; done >/dev/scdisplay'" \
	countdown
ok_if "the page has no other recipe" all_were_run
finish
