# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# Reads a Raspberry Pi's config.txt by the firmware's rules, as "scdctl doctor" does too. The card
# may be meant for another Pi than this one, so any section but [none] is taken as possible.

# find_boot [ROOT]: set boot to the boot partition, or to nothing.
find_boot() {
	boot=${1:-}/boot
	if [ -e "$boot/firmware/config.txt" ] || [ -d "$boot/firmware/overlays" ]; then
		boot=$boot/firmware
	elif [ ! -d "$boot/overlays" ]; then
		# Newer systems keep a /boot/config.txt that only says where it has gone.
		[ -e "$boot/config.txt" ] && [ ! -d "$boot/firmware" ] || boot=
	fi
}

# follow FILE [FILTER]: FILTER is the one that its include line stands under.
follow() {
	[ -f "$1" ] && [ $((files_left -= 1)) -ge 0 ] || return 0
	while read -r line; do
		[ "$line" != '[all]' ] || filter=${2:-}
		[ "$filter" != '[none]' ] || continue
		case $line in
		'' | '[all]') ;;
		\[*\]) filter=$line ;;
		include[[:blank:]]*) follow "$boot/${line##*[[:blank:]]}" "$filter" ;;
		*) printf '%s|%s|%s\n' "$filter" "$1" "$line" ;;
		esac
	done <<-END
		$(cut -b -98 "$1" | tr -d '\r\000' | LC_ALL=C sed 's/#.*//')
	END
}

# read_config FILE: print FILTER|FILE|LINE for each line that some Pi reads, and last the FILTER
# that a line added at the end would stand under.
read_config() (
	filter='' files_left=64
	follow "$1"
	echo "$filter"
)

# values_of KEY DEFAULT: each value that a setting can end up with.
values_of() {
	read_config "$boot/config.txt" | awk -F '|' -v key="$1=" -v values="$2" '
		index($3, key) == 1 { values = ($1 ? values "\n" : "") substr($3, length(key) + 1) }
		END { print values }'
}

# Each path that the firmware may put before the name of an overlay.
overlay_places() {
	implied=
	! values_of upstream_kernel 0 | grep -qx 1 || implied=upstream/
	values_of os_prefix "$implied" | while read -r os; do
		values_of overlay_prefix overlays/ | while read -r overlays; do
			# Without this file, it takes overlays to be shared and ignores os_prefix.
			if [ -e "$boot/$os${overlays}README" ]; then
				echo "$boot/$os$overlays"
			else
				echo "$boot/$overlays"
			fi
		done
	done | sort -u
}
