#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Fill a display of any size with a checkerboard: checkerboard.sh [scdisplay1]
set -eu

display=/sys/class/misc/${1:-scdisplay}
height=$(cut -d, -f2 "$display/virtual_size")
stride=$(cat "$display/stride")

frame=
for row in $(seq "$height"); do
	if [ $((row % 2)) -eq 1 ]; then
		byte='\0252' # 10101010
	else
		byte='\0125' # 01010101
	fi
	for _ in $(seq "$stride"); do
		frame=$frame$byte
	done
done

# One write, so that the whole picture appears at once.
printf '%b' "$frame" >"$display/framebuffer"
