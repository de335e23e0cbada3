# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# Functions that find out how a Raspberry Pi boots. They read config.txt by the firmware's rules, as
# "scdctl doctor" also does. The SD card may be meant for another model of Pi, so every conditional
# section except [none] is assumed to apply on some Pi.

# find_boot [ROOT]: set $boot to where the boot partition is mounted, or to "" if there is none.
find_boot() {
	boot=${1:-}/boot
	if [ -e "$boot/firmware/config.txt" ] || [ -d "$boot/firmware/overlays" ]; then
		boot=$boot/firmware
	elif [ ! -d "$boot/overlays" ]; then
		# Newer systems keep a stub /boot/config.txt that only points to /boot/firmware.
		[ -e "$boot/config.txt" ] && [ ! -d "$boot/firmware" ] || boot=
	fi
}

# Succeed under raspi-config's overlay file system, which keeps all changes to the root in memory.
# Before Bookworm it wrote boot=overlay. A chroot, such as overlayroot-chroot's, is not affected.
root_is_temporary() {
	# shellcheck disable=SC3013 # dash and busybox both have -ef
	grep -qsE '(^| )(overlayroot=tmpfs|boot=overlay)' /proc/cmdline && [ / -ef /proc/1/root ]
}

explain_temporary_root() {
	echo "The overlay file system is on, so the next boot would undo this. To turn it off:"
	echo "    sudo raspi-config nonint do_overlayfs 1 && sudo reboot"
}

explain_read_only_boot() {
	echo "The boot partition is read-only. To make it writable until the next boot:"
	echo "    sudo mount -o remount,rw $boot"
}

# read_config_file FILE [FILTER]: do read_config's work for one file and those that it includes.
# FILTER is the filter in force at the line that included FILE. $files_left stops files that include
# each other, and lines are cut at 98 characters as the firmware cuts them.
read_config_file() {
	[ -f "$1" ] && [ $((files_left -= 1)) -ge 0 ] || return 0
	while read -r line; do
		[ "$line" != '[all]' ] || filter=${2:-}
		[ "$filter" != '[none]' ] || continue
		case $line in
		'' | '[all]') ;;
		\[*\]) filter=$line ;;
		include[[:blank:]]*) read_config_file "$boot/${line##*[[:blank:]]}" "$filter" ;;
		*) printf '%s|%s|%s\n' "$filter" "$1" "$line" ;;
		esac
	done <<-END
		$(cut -b -98 "$1" | tr -d '\r\000' | LC_ALL=C sed 's/#.*//')
	END
}

# read_config FILE: print FILTER|FILE|LINE for each line that some Pi reads. Then print the filter
# in force at the end of the file, which would apply to a line added there.
read_config() (
	filter='' files_left=64
	read_config_file "$1"
	echo "$filter"
)

# values_of KEY DEFAULT: print each value that the setting KEY can have on some Pi, one a line.
values_of() {
	read_config "$boot/config.txt" | awk -F '|' -v key="$1=" -v values="$2" '
		index($3, key) == 1 { values = ($1 ? values "\n" : "") substr($3, length(key) + 1) }
		END { print values }'
}

# Print each prefix that the firmware may put before the file name of an overlay.
overlay_prefixes() {
	implied=
	! values_of upstream_kernel 0 | grep -qx 1 || implied=upstream/
	values_of os_prefix "$implied" | while read -r os; do
		values_of overlay_prefix overlays/ | while read -r overlays; do
			# Without this README, the firmware ignores os_prefix and uses the shared
			# overlays.
			if [ -e "$boot/$os${overlays}README" ]; then
				echo "$boot/$os$overlays"
			else
				echo "$boot/$overlays"
			fi
		done
	done | sort -u
}
