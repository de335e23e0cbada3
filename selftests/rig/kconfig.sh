# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Configure and run the kernel's build system. Needs lib.sh.

declare -A toolchains=(
	[arm64]=aarch64-linux-gnu-
	[arm]=arm-linux-gnueabihf-
	[x86_64]=x86_64-linux-gnu-
)

# arch_of KERNEL_DIR: a guest kernel's ARCH.
arch_of() {
	grep -qx CONFIG_ARM=y "$1/config" && echo arm || echo arm64
}

# kernel_make DIRECTORY ARCH ARGUMENT...
kernel_make() {
	make -s -j"$(nproc)" -C "$1" ARCH="$2" CROSS_COMPILE="${toolchains[$2]}" "${@:3}"
}

# configure_kernel SOURCE ARCH DIRECTORY <FRAGMENT: what FRAGMENT asks for, and all else off.
# Kconfig silently drops an option whose dependencies are not met; here that is an error.
configure_kernel() {
	local source=$1 arch=$2 dir=$3 lost

	need_packages make gcc libc6-dev bc bison flex
	mkdir -p "$dir"
	grep ^CONFIG_ >"$dir/wanted.config"
	quietly kernel_make "$source" "$arch" O="$dir" KCONFIG_ALLCONFIG="$dir/wanted.config" \
		allnoconfig
	lost=$(awk -F= 'NR == FNR { have[$1] = $2; next } $2 != ($1 in have ? have[$1] : "n")' \
		"$dir/.config" "$dir/wanted.config")
	[[ -z $lost ]] || die "Kconfig did not accept ${lost//$'\n'/ }"
}

# build_cleanly SOURCE KDIR ARCH ARGUMENT...: build a copy of the module in SOURCE with W=1.
# Any message is a failure.
build_cleanly() (
	local copy output

	copy=$(mktemp -d)
	trap 'rm -rf "$copy"' EXIT
	tar -C "$1" -c --exclude={'*.o','*.ko','*.mod*','.*.cmd'} . | tar -C "$copy" -x
	output=$(kernel_make "$2" "$3" M="$copy" CONFIG_SCDISPLAY=m W=1 KCFLAGS=-g0 \
		"${@:4}" 2>&1) ||
		output+=$'\nmake failed'
	[[ -z $output ]] && return
	echo "${output//$copy/${1#"$TOP"/}}"
	return 1
)
