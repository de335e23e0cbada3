# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What every script on the host shares: strict mode, messages, the cache and TAP.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck disable=SC2034
DRIVER_SOURCE=$TOP/drivers/auxdisplay/scdisplay
CACHE=${SCDISPLAY_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/scdisplay}
mkdir -p "$CACHE"
CACHE=$(realpath "$CACHE")

# A kernel build started from here must not inherit "make test KERNEL=..." and the like.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES

# For kernel code that is built only to be run: the same code, in two thirds of the time.
# shellcheck disable=SC2034
QUICK_CFLAGS='-g0 -ftrack-macro-expansion=0 --param=ggc-min-heapsize=1000000'

# shellcheck source=selftests/rig/apt.sh
. "$TOP/selftests/rig/apt.sh"

say() {
	echo "# $*" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# quietly COMMAND...: show the output of a program only if it fails.
quietly() {
	local output

	output=$("$@" 2>&1) && return
	echo "$output" >&2
	return 1
}

# fingerprint FILE...: a cache key that comments and blank lines do not change.
fingerprint() {
	grep -hvE '^\s*(#|$)' "$@" | sha256sum | cut -c1-12
}

# cached NAME COMMAND...: run COMMAND DIRECTORY unless it has succeeded before, and print
# DIRECTORY. It is filled in place, because a kernel build records its own path.
cached() (
	local dir=$CACHE/$1
	shift

	mkdir -p "${dir%/*}"
	exec 9>"$dir.lock"
	if ! flock -w 2 9; then
		say "waiting for another run to finish ${dir##*/}"
		flock 9
	fi
	if [[ ! -e $dir/.done ]]; then
		rm -rf "$dir"
		mkdir "$dir"
		# Not "COMMAND || exit", which would turn errexit off inside COMMAND.
		("$@" "$dir") >&2 9>&-
		local status=$?
		((status == 0)) || exit "$status"
		touch "$dir/.done"
	fi
	echo "$dir"
)

tap_passed=0
tap_failed=0

# check NAME COMMAND...: one TAP result. COMMAND runs in a subshell that stops at its first
# error, and its output is shown if it fails.
check() {
	local name=$1 number=$((tap_passed + tap_failed + 1)) output status
	shift

	set +e
	output=$(set -e; "$@" 2>&1)
	status=$?
	set -e
	if ((status == 0)); then
		tap_passed=$((tap_passed + 1))
		echo "ok $number $name"
	else
		tap_failed=$((tap_failed + 1))
		echo "# ${output//$'\n'/$'\n'# }"
		echo "not ok $number $name"
	fi
}

# refuses PATTERN COMMAND...: COMMAND must fail, and for the reason that PATTERN matches.
refuses() {
	local output status

	set +e
	output=$(set -e; "${@:2}" 2>&1)
	status=$?
	set -e
	echo "$output"
	((status != 0)) || die "$2 has accepted it"
	grep -qE -e "$1" <<<"$output" || die "$2 has not said: $1"
}

# relay PREFIX COMMAND...: take the results of a program that prints TAP as our own.
relay() {
	local prefix=$1 line status=0 failed_before=$tap_failed
	shift

	while IFS= read -r line; do
		if [[ $line =~ ^(not\ )?ok\ [0-9]+\ (.*) ]]; then
			((${#BASH_REMATCH[1]} ? ++tap_failed : ++tap_passed))
			echo "${BASH_REMATCH[1]}ok $((tap_passed + tap_failed)) $prefix${BASH_REMATCH[2]}"
		elif [[ ! $line =~ ^(TAP\ version|1\.\.|#\ [0-9]+\ passed,) ]]; then
			echo "$line"
		fi
	done < <("$@")
	wait $! || status=$?
	if ((status != 0 && tap_failed == failed_before)); then
		check "${prefix}runs to its end" die "exit status $status"
	fi
}

# finish: print the plan and the totals, and exit. A run that checked nothing fails.
finish() {
	echo "1..$((tap_passed + tap_failed))"
	echo "# $tap_passed passed, $tap_failed failed"
	exit $((tap_failed > 0 || tap_passed == 0))
}
