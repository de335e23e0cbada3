# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the tests of the guest with systemd share. They turn to the display "desk" first.

# shellcheck source=selftests/lib/tap.sh
. /lib/scdisplay/tap.sh
# shellcheck source=selftests/lib/scd.sh
. /lib/scdisplay/scd.sh

export LANG=C.UTF-8 SYSTEMD_PAGER=
TIME='[0-2][0-9]:[0-5][0-9]:[0-5][0-9]'
scd_attach desk

# quietly COMMAND...: show its output only if it fails.
quietly() {
	output=$("$@" 2>&1) && return
	echo "$output" | sed 's/^/# /'
	return 1
}

# matches PATTERN TEXT
matches() {
	# shellcheck disable=SC2254 # a pattern
	case $2 in $1) ;; *) same "$1" "$2" ;; esac
}

shown() {
	read-dots "$MODEL" 0
}

# shows PATTERN: now, or within 30 s.
shows() {
	seen=$(read-dots "$MODEL" 30 "$1") || same "$1" "$(echo "$seen" | tail -n 5)"
}

# record: note each text that the display shows, until "recorded PATTERN" judges them as
# |FIRST|SECOND|, without the blank ones.
record() {
	read-dots "$MODEL" 600 >/recording &
	recorder=$!
}

recorded() {
	sleep 0.2
	kill "$recorder"
	matches "$1" "|$(grep . /recording | tr '\n' '|')"
}

# keeps_showing PATTERN SECONDS: and no dot changes.
keeps_showing() {
	seen=$(read-dots "$MODEL" "$2")
	matches "$1" "$seen" && same 1 "$(echo "$seen" | wc -l)"
}

ticks() {
	shows "$TIME" && matches "$TIME?$TIME*" "$(read-dots "$MODEL" 2)"
}

rebind() {
	scd_unbind && scd_probe
}

# property UNIT NAME
property() {
	systemctl show --value -p "$2" "$1"
}

is_unprivileged() {
	status=/proc/$(property "$1" MainPID)/status
	same scdctl "$(awk '/^Name/ { print $2 }' "$status")" &&
		grep -q '^Uid:.[1-9]' "$status" && grep -q '^CapEff:.0*$' "$status"
}

# is_hardened UNIT TENTHS
is_hardened() {
	quietly systemd-analyze security --threshold="$2" "$1"
}

# journal OPTION...: the messages alone.
journal() {
	journalctl --sync && journalctl -q -o cat "$@"
}

# block PAGE HEADING [LANGUAGE]: the code under that heading of the installed manual.
block() {
	echo "$2" >>/blocks-used
	awk -v heading="## $2" -v fence="^\`\`\`${3:-}" '
		/^## / { here = $0 == heading }
		here && /^```/ { inside = !inside && $0 ~ fence; next }
		here && inside' "/usr/share/doc/scdisplay-tools/$1"
}

# boot: let systemd take over, and wait until it has no job left.
boot() {
	touch /boot-now
	poll test -S /run/systemd/private &&
		same running "$(systemctl is-system-running --wait)" && return
	systemctl --failed | sed 's/^/# /'
	return 1
}
