#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Every recipe of the manual, from its own text.

# shellcheck source=selftests/install/systemd/lib.sh
. /lib/scdisplay/systemd.sh

# follow HEADING TEST: run TEST while the user has that recipe running.
follow() {
	block recipes.md "$1" >/recipe && systemd-run -q --collect -u recipe --uid=pi sh /recipe && $2
	set -- $?
	[ "$1" = 0 ] || journal -u recipe | sed 's/^/# /'
	systemctl stop 'recipe*'
	return "$1"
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
systemctl stop broker
ok_if "a bar" follow "A bar" disk_bar
ok_if "dimming at night" dims
ok_if "the clock runs" eval 'systemctl start scdisplay-clock && ticks'
ok_if "an alert interrupts it" follow "An alert" alert
ok_if "a script takes the display from it" follow "Taking the display for a script" countdown
ok_if "the page has no other recipe" all_were_run
finish
