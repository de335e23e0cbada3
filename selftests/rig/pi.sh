# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What every emulated Raspberry Pi needs. Source guest.sh first. MACHINE is QEMU's name for it.

# Both have the PL011 as ttyAMA0, and the mini UART as QEMU's second serial port.
declare -A pi_trees=(
	[raspi3b]=broadcom/bcm2837-rpi-3-b.dtb
	[raspi0]=bcm2835-rpi-zero-w.dtb
)

# pi_device_tree MACHINE KERNEL_DIR DIR BOARD_SOURCE OVERLAY...
# Makes DIR/pi.dtb of the kernel's tree, the board, and these overlays of dts/ with their defaults.
pi_device_tree() {
	local dir=$3 overlays=("${@:5}")

	overlays=("${overlays[@]/#/$dir/}")
	make -s -C "$TOP/tools" overlays O="$dir"
	"$TOP/selftests/board/compile" "$dir/board.dtbo" "$4"
	cp "$2/dtbs/${pi_trees[$1]}" "$dir/base.dtb"
	fdtput -r "$dir/base.dtb" serial0/bluetooth
	# Debian's 32-bit trees have no labels.
	fdtput -p -t s "$dir/base.dtb" /__symbols__ gpio /soc/gpio@7e200000
	fdtoverlay -i "$dir/base.dtb" -o "$dir/pi.dtb" "$dir/board.dtbo" "${overlays[@]/%/.dtbo}"
}

# pi_arguments MACHINE KERNEL_DIR DIR KERNEL_OPTION...
# Sets PI_ARGUMENTS, with which QEMU boots DIR/initrd and DIR/pi.dtb, and ends at a reboot.
pi_arguments() {
	# With a thread each, a Pi's four cores would spin on a smaller host.
	# shellcheck disable=SC2034 # for the caller
	PI_ARGUMENTS=(-M "$1" -accel 'tcg,thread=single' -nodefaults -display none -no-reboot
		-kernel "$2/Image" -initrd "$3/initrd" -dtb "$3/pi.dtb"
		-append "console=ttyAMA0 $KERNEL_OPTIONS ${*:4}")
}
