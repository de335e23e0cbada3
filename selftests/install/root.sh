# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Commands in the throw-away system at $ROOT, which may see nothing of the host but the kernel
# in $KERNEL_DIR. Source ../rig/lib.sh first.

privileged() {
	if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# as_root COMMAND_LINE: its mounts and its processes end with it. If $COVERED is set, $COVER is
# mounted over it read-only. Both are paths in the throw-away system.
as_root() {
	# shellcheck disable=SC2016 # for the inner shell
	privileged unshare --mount --pid --fork sh -ec '
		mount -t proc proc "$1/proc"
		for node in null zero random urandom; do
			mount --bind "/dev/$node" "$1/dev/$node"
		done
		mount --bind -o ro "$2" "$1$2"
		[ -z "$4" ] || mount --bind -o ro "$1$5" "$1$4"
		exec chroot "$1" env -i HOME=/root LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
			PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin \
			bash -eo pipefail -c "$3"
	' - "$ROOT" "$KERNEL_DIR" "$1" "${COVERED:-}" "${COVER:-}"
}

# as_user COMMAND_LINE: as someone who may use sudo, in their clone.
as_user() {
	as_root "cd /home/pi/scdisplay; runuser -u pi -- bash -eo pipefail -c ${1@Q}"
}

# put FILE: write standard input there, as an executable.
put() {
	privileged install -D /dev/stdin "$ROOT$1"
}

# run_on RELEASE: make uname report that kernel.
run_on() {
	put /usr/local/sbin/uname <<-END
		#!/bin/sh
		[ "\$*" = -r ] && echo $1 || exec /usr/bin/uname "\$@"
	END
}

# says TEXT OUTPUT
says() {
	[[ $2 == *"$1"* ]] || die "expected '$1' in: $2"
}

# refuses TEXT COMMAND_LINE: the user's command fails, says TEXT, and changes nothing.
refuses() {
	local before output

	before=$(system_state)
	says /usr/bin/make "$before"
	if output=$(as_user "$2" 2>&1); then
		die "succeeded: $output"
	fi
	says "$1" "$output"
	diff <(echo "$before") <(system_state)
}

system_state() {
	as_root "find /boot /etc /usr /var/lib/dpkg/status /var/lib/dkm[s] ! -type d \
		-printf '%p %s %m %T@\n' 2>/dev/null | sort || true"
}

# driver_is_in RELEASE
driver_is_in() {
	says ": installed" "$(as_root "dkms status scdisplay -k $1")"
	says /updates/dkms/scdisplay.ko "$(as_root "modinfo -k $1 -n scdisplay")"
}

# all_is_installed PREFIX
all_is_installed() {
	driver_is_in "$RELEASE"
	says doctor "$(as_user "$1/bin/scdctl --help")"
	as_user "test -s $1/share/man/man1/scdctl.1*"
	as_user ". $1/share/bash-completion/completions/scdctl; complete -p scdctl"
	cmp "$TOP/tools/scdisplay.conf" "$ROOT/etc/scdisplay.conf"
	cmp "$TOP/tools/scdisplay-pages.conf" "$ROOT/etc/scdisplay-pages.conf"
	as_user "test -s $1/share/scdisplay/scdisplay-5x7.bdf"
	as_user "test -s $1/lib/systemd/system/scdisplay-clock.service"
	as_user "gcc -fsyntax-only -include linux/scdisplay.h -x c - \
		<<<'unsigned long request = SCDISPLAY_IOC_GET_INFO;'"
	says siemens,scd5580 "$(fdtget "$ROOT/boot/firmware/overlays/scdisplay.dtbo" \
		/fragment@1/__overlay__/scdisplay compatible)"
	fdtget "$ROOT/boot/firmware/overlays/scdisplay-gpio.dtbo" /__overrides__ load_pin
	diff - "$ROOT/boot/firmware/config.txt" <<<'dtparam=audio=on'
}

# keeps_settings COMMAND_LINE: the user's command leaves an edited scdisplay.conf as it is.
keeps_settings() {
	as_root "echo 'brightness = 2' >/etc/scdisplay.conf"
	as_user "$1" </dev/null
	diff - "$ROOT/etc/scdisplay.conf" <<<'brightness = 2'
}

nothing_is_left() {
	diff /dev/null <(as_root "find /boot /etc /usr /var/lib/{dkms,dpkg} \
		-name '*scdisplay*' -o -name '*scdctl*'
		grep -l scdisplay /lib/modules/*/modules.*")
	diff - <(ls "$ROOT/boot/firmware/overlays") <<<other.dtbo
}

# keep_for_boot NAME: copy out what the guest is to run.
keep_for_boot() {
	mkdir -p "$RUN/$1/root"
	as_root "cd /; shopt -s nullglob
		tar -c usr/lib/modules/$RELEASE/{updates,modules.*} \
			{etc,usr/lib}/udev/rules.d/60-scdisplay*" | tar -x -C "$RUN/$1/root"
}

# cross_build NAME DIRECTORY: build the tree /home/pi/NAME for arm64, and copy each of its packages
# out to DIRECTORY/PACKAGE.deb.
cross_build() {
	local deb

	as_root "dpkg --add-architecture arm64; apt-get -q update
		apt-get -qy --no-install-recommends install gcc-aarch64-linux-gnu
		apt-get -qy --no-install-recommends build-dep -a arm64 /home/pi/$1"
	as_user "mkdir ../cross-$1; cp -r ../$1 ../cross-$1; cd ../cross-$1/$1
		export DEB_BUILD_OPTIONS=noautodbgsym
		dpkg-buildpackage --build=binary --no-sign --host-arch=arm64 -Pcross"
	mkdir -p "$2"
	for deb in $(as_user "cd ../cross-$1; ls *.deb"); do
		as_user "cat ../cross-$1/$deb" >"$2/${deb%%_*}.deb"
	done
	says arm64 "$(dpkg-deb -f "$2/scdisplay-tools.deb" Architecture)"
}
