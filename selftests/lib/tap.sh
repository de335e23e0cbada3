# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# TAP for the guest's shell tests.

tap_count=0
tap_failed=0

# ok_if NAME COMMAND...: one TAP result, "ok" if COMMAND succeeds. It runs in this shell.
ok_if() {
	tap_name=$1
	shift
	tap_count=$((tap_count + 1))
	if "$@"; then
		echo "ok $tap_count $tap_name"
	else
		echo "not ok $tap_count $tap_name"
		tap_failed=$((tap_failed + 1))
	fi
}

# same EXPECTED ACTUAL: shows both if they differ.
same() {
	[ "$1" != "$2" ] || return 0
	printf 'expected:\n%s\ngot:\n%s\n' "$1" "$2" | sed 's/^/# /'
	return 1
}

# poll COMMAND...: repeats it until it succeeds, for 20 s or more.
poll() {
	tap_tries=400
	until "$@"; do
		tap_tries=$((tap_tries - 1))
		[ "$tap_tries" -gt 0 ] || { echo "# never came true: $*"; return 1; }
		sleep 0.05
	done
}

# Prints the plan and exits.
finish() {
	echo "1..$tap_count"
	exit $((tap_failed > 0))
}
