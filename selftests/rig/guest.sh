# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The steps that make an emulated machine and boot it. Source lib.sh first.
# KERNEL_DIR is a directory that selftests/rig/kernel printed, and ROOT is the
# guest's file system before it is packed.

# shellcheck source=selftests/rig/kconfig.sh
. "$TOP/selftests/rig/kconfig.sh"

RIG=$TOP/selftests/rig
PROGRAMS=$TOP/build/guest
# shellcheck disable=SC2034 # for the scripts that source this
CROSS=${toolchains[arm64]}

# A crash ends the boot, and no time goes on what no test uses.
KERNEL_OPTIONS='panic=-1 oops=panic nokaslr mitigations=off cryptomgr.notests'
KERNEL_OPTIONS+=' initcall_blacklist=jent_mod_init,init_blk_tracer,load_system_certificate_list'
KERNEL_OPTIONS+=',bpf_dummy_struct_ops_init,bpf_tcp_ca_kfunc_init'

need_packages qemu-system-arm gcc-aarch64-linux-gnu libc6-dev-arm64-cross make cpp \
	device-tree-compiler cpio rsync python3

# kernel_has KERNEL_DIR OPTION
kernel_has() {
	grep -q "^CONFIG_$2=[ym]" "$1/config"
}

# new_run: print a directory for one run's files, and drop those of old runs.
new_run() {
	mkdir -p "$TOP/build/runs"
	find "$TOP/build/runs" -mindepth 1 -maxdepth 1 -mmin +240 -exec rm -rf {} +
	mktemp -d "$TOP/build/runs/XXXXXX"
}

# run_for_report NAME COMMAND...: run a program on the host, and frame its output for rig/report.
run_for_report() {
	local status=0

	echo "rig: start $1"
	"${@:2}" 2>&1 || status=$?
	printf '\nrig: end %s\n' $status
}

# unpack_busybox ARCH DIRECTORY
unpack_busybox() {
	unpack_debs "${1/%arm/armel}" bookworm "$2" busybox-static
}

# new_root KERNEL_DIR ROOT MAIN [MODULE...]
# Busybox, and an init that loads the kernel's MODULEs (those that are not built
# in), reads /etc/environment, runs the script MAIN and powers off.
new_root() {
	local kernel=$1 root=$2 main=$3 arch busybox name file
	shift 3

	arch=$(arch_of "$kernel")
	busybox=$(cached "busybox-$arch" unpack_busybox "$arch")
	mkdir -p "$root"/{data,dev,etc,proc,root,run,sys,tmp} \
		"$root"/usr/{bin,sbin,lib/modules,lib/scdisplay}
	chmod 1777 "$root/tmp"
	ln -s usr/bin usr/sbin usr/lib "$root"
	cp "$busybox/bin/busybox" "$root/bin"
	ln -s busybox "$root/bin/sh"
	install "$RIG/init" "$root/init"
	install "$main" "$root/main"
	echo 'root:x:0:0::/root:/bin/sh' >"$root/etc/passwd"
	echo 'root:x:0:' >"$root/etc/group"
	touch "$root"/etc/{environment,modules}

	[ -d "$kernel/modules" ] || return 0
	for name; do
		file=$(find "$kernel/modules/" -name "$name.ko*" -print -quit)
		case $file in
		'') continue ;;
		*.xz) xz -dc "$file" ;;
		*) cat "$file" ;;
		esac >"$root/lib/modules/$name.ko"
		# Checking a signature and type information takes longer than all the rest.
		"${toolchains[$arch]}strip" --strip-debug -R .BTF "$root/lib/modules/$name.ko"
		echo "$name" >>"$root/etc/modules"
	done
}

# new_virt_root KERNEL_DIR ROOT MAIN [MODULE...]: the same for boot_virt, with
# the tests' libraries for shell and Python in /lib/scdisplay.
new_virt_root() {
	new_root "$1" "$2" "$3" virtio virtio_ring virtio_mmio virtio_console \
		ledtrig-timer ledtrig-heartbeat fixed "${@:4}"
	install "$TOP"/selftests/lib/*.{py,sh} "$2/lib/scdisplay"
}

# add_modules KERNEL_DIR ROOT: the driver and the tests' modules, in /lib/modules.
add_modules() {
	"$RIG/build-modules" "$1" "$2/lib/modules"
}

# build_programs NAME...: tests, or what programs.mk names, in $PROGRAMS. All kernels share them.
build_programs() (
	local harness

	[[ $* != *.arm32* ]] || need_packages gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
	harness=$("$RIG/kernel" 6.12)/include
	mkdir -p "$PROGRAMS"
	exec 9>"$PROGRAMS/.lock"
	flock 9
	make -rs -j"$(nproc)" -C "$PROGRAMS" -f "$RIG/programs.mk" TOP="$TOP" HARNESS="$harness" \
		"$@" >&2
)

# pack_root ROOT CPIO [BASE_CPIO...]: ROOT's files go on top of the bases.
pack_root() {
	{
		cat /dev/null "${@:3}"
		(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
	} >"$2"
}

# boot_virt KERNEL_DIR CPIO OVERLAY_SOURCE DIR
# Boots QEMU's virt machine and returns when it is off. DIR/console gets the
# kernel's log, DIR/output what MAIN prints, and DIR/files what it writes to
# /dev/files. Settings: CPUS (1), MEMORY (512 MiB), REAL_TIME (unset), TIMEOUT
# (host seconds).
#
# Unless REAL_TIME is set, an instruction takes 1 ns of guest time and idle time
# is skipped, so nothing in the guest depends on the host's speed. Every device
# must then finish its work at once: the guest's time-outs would not wait for it.
boot_virt() {
	local kernel=$1 initrd=$2 overlay=$3 dir=$4
	local options="console=ttyAMA0 loglevel=5 printk.devkmsg=on $KERNEL_OPTIONS"
	local machine=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m "${MEMORY:-512}" -smp "${CPUS:-1}"
		-nodefaults -display none -no-reboot -seed 1)

	if [ -n "${REAL_TIME:-}" ]; then
		machine+=(-accel 'tcg,thread=multi')
		# These would report a busy host.
		options+=' nosoftlockup rcupdate.rcu_cpu_stall_suppress=1'
		options+=' sysctl.kernel.hung_task_timeout_secs=0 workqueue.watchdog_thresh=0'
	else
		machine+=(-accel tcg -icount 'shift=0,sleep=off' -rtc 'base=2025-01-01,clock=vm')
	fi

	mkdir -p "$dir"
	"${machine[@]}" -M "dumpdtb=$dir/virt.dtb" >"$dir/qemu" 2>&1 ||
		die "QEMU does not start: $(cat "$dir/qemu")"
	"$TOP/selftests/board/compile" "$dir/board.dtbo" "$overlay" || die "cannot compile $overlay"
	fdtoverlay -i "$dir/virt.dtb" -o "$dir/board.dtb" "$dir/board.dtbo" ||
		die "cannot apply $overlay"

	timeout --foreground -k 10 "${TIMEOUT:-3000}" "${machine[@]}" \
		-kernel "$kernel/Image" -initrd "$initrd" -dtb "$dir/board.dtb" -append "$options" \
		-serial "file:$dir/console" \
		-global virtio-mmio.ioeventfd=off -device virtio-serial-device,max_ports=2 \
		-chardev "file,id=output,path=$dir/output" -device virtconsole,chardev=output \
		-chardev "file,id=files,path=$dir/files" -device virtserialport,chardev=files \
		</dev/null
}

# boot_for_report KERNEL_DIR CPIO OVERLAY_SOURCE DIR NAME PROGRAM...: boot_virt, and then print its
# output between the lines that rig/report expects. The kernel's log outlives DIR.
boot_for_report() {
	local status=0 console

	echo "rig: boot ${*:5}"
	boot_virt "${@:1:4}" || status=$?
	console=$(new_run)/console
	cp "$4/console" "$console"
	echo "rig: console $console"
	cat "$4/output"
	printf '\nrig: off %s\n' $status
}
