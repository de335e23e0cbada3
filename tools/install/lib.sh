# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by install, uninstall and deb: the paths of installed files, and functions that run apt and
# DKMS.

set -euo pipefail
umask 022
PATH=$PATH:/usr/sbin:/sbin
# Keep the calling make's flags and jobserver from the builds started here, including DKMS's.
unset MAKEFLAGS MFLAGS MAKELEVEL

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")
# shellcheck source=tools/install/boot-config.sh
. "$TOP/tools/install/boot-config.sh"

DESTDIR=${DESTDIR:-}
PREFIX=${PREFIX:-/usr/local}
LIB_DIR=$PREFIX/lib/scdisplay
SOURCE_DIR=/usr/src/scdisplay-$VERSION
RULES_DIR=/etc/udev/rules.d
[[ $PREFIX != /usr ]] || RULES_DIR=/usr/lib/udev/rules.d
# systemd looks for units only under /usr and /usr/local, whatever PREFIX is.
SYSTEMD_DIR=/usr/local/lib/systemd
[[ $PREFIX != /usr ]] || SYSTEMD_DIR=/usr/lib/systemd
# Whatever PREFIX is: only this directory serves every version of Debian's Python, so the module
# outlasts an upgrade, and no Python is needed to install it.
MODULE_DIR=${PYTHON_DIR:-/usr/lib/python3/dist-packages}/scdisplay
# shellcheck disable=SC2034 # for the scripts that source this
BUILD_PACKAGES=(device-tree-compiler lib{freetype,gif,png}-dev pkg-config)

# Build in a temporary directory: in the checkout, sudo would leave files that the user cannot
# remove.
WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

step() {
	echo "==> $*"
}

# for_each_file COMMAND: run COMMAND MODE FROM TO for each installed file except the driver's
# source and the Python module.
for_each_file() {
	local share=$PREFIX/share unit

	"$1" 755 "$WORK/scdctl" "$PREFIX/bin/scdctl"
	"$1" 644 "$TOP/tools/scdctl/scdctl.1" "$share/man/man1/scdctl.1"
	"$1" 644 "$TOP/tools/scdctl/scdctl.bash" "$share/bash-completion/completions/scdctl"
	"$1" 644 "$WORK/scdisplay-5x5.bdf" "$share/scdisplay/scdisplay-5x5.bdf"
	"$1" 644 "$WORK/scdisplay-5x7.bdf" "$share/scdisplay/scdisplay-5x7.bdf"
	"$1" 644 "$TOP/drivers/auxdisplay/scdisplay/uapi/linux/scdisplay.h" \
		"$PREFIX/include/linux/scdisplay.h"
	"$1" 644 "$TOP/tools/60-scdisplay.rules" "$RULES_DIR/60-scdisplay.rules"
	"$1" 644 "$TOP/tools/99-scdisplay-led.rules" "$RULES_DIR/99-scdisplay-led.rules"
	"$1" 644 "$WORK/scdisplay.dtbo" "$LIB_DIR/scdisplay.dtbo"
	"$1" 644 "$WORK/scdisplay-gpio.dtbo" "$LIB_DIR/scdisplay-gpio.dtbo"
	"$1" 644 "$TOP/tools/install/boot-config.sh" "$LIB_DIR/boot-config.sh"
	"$1" 755 "$TOP/tools/install/boot-overlays" "$LIB_DIR/boot-overlays"
	"$1" 755 "$TOP/tools/install/check-headers" "$LIB_DIR/check-headers"
	"$1" 755 "$TOP/tools/install/services" "$LIB_DIR/services"
	"$1" 755 "$TOP/tools/install/settings" "$LIB_DIR/settings"
	"$1" 644 "$TOP/tools/scdisplay.conf" "$LIB_DIR/scdisplay.conf"
	"$1" 644 "$TOP/tools/scdisplay-pages.conf" "$LIB_DIR/scdisplay-pages.conf"
	"$1" 755 "$TOP/tools/systemd/claim-display" "$LIB_DIR/claim-display"
	"$1" 755 "$TOP/tools/systemd/with-display" "$LIB_DIR/with-display"
	"$1" 644 "$WORK/61-scdisplay-apply.rules" "$RULES_DIR/61-scdisplay-apply.rules"
	"$1" 644 "$TOP/tools/systemd/60-scdisplay.preset" \
		"$SYSTEMD_DIR/system-preset/60-scdisplay.preset"
	for unit in scdisplay-{address,apply@,clock,pages}.service; do
		"$1" 644 "$WORK/$unit" "$SYSTEMD_DIR/system/$unit"
	done
}

# installed_version PACKAGE: print its version, or fail if it is not installed.
installed_version() {
	dpkg-query -W -f '${db:Status-Status} ${Version}\n' "$1" 2>/dev/null |
		sed -n 's/^installed //p' | grep .
}

run_apt() {
	local apt=(env DEBIAN_FRONTEND=noninteractive
		apt-get -qy -o DPkg::Lock::Timeout=600 -o Acquire::Retries=5)

	((EUID == 0)) || apt=(sudo "${apt[@]}")
	"${apt[@]}" "$@"
}

# Run "apt-get update" at most once. Ignore a failure, which may be that of an unrelated source.
update_lists() {
	[[ -e $WORK/lists-updated ]] || run_apt update || true
	touch "$WORK/lists-updated"
}

# install_missing PACKAGE[=VERSION]...: install those that are not yet installed in any version.
install_missing() {
	local package missing=()

	if ! command -v apt-get >/dev/null; then
		step "There is no apt here, so these or their like must be installed already: $*"
		return
	fi
	for package; do
		installed_version "${package%=*}" >/dev/null || missing+=("$package")
	done
	((${#missing[@]})) || return 0

	step "Installing ${missing[*]}"
	update_lists
	run_apt install --no-install-recommends --no-remove "${missing[@]}" ||
		die "apt cannot install ${missing[*]}"
}

# Exit unless it is safe to install or uninstall. In particular, never replace or remove the
# checkout itself, or files that belong to the Debian packages.
check_destination() {
	[[ $PREFIX == /* ]] || die "PREFIX must be an absolute path, not $PREFIX"
	[[ $MODULE_DIR == /* ]] || die "PYTHON_DIR must be an absolute path, not $PYTHON_DIR"
	[[ ! -e $DESTDIR${MODULE_DIR%/*}/pyproject.toml ]] ||
		die "PYTHON_DIR must be where modules are installed, not a project's source"
	[[ ! $DESTDIR$SOURCE_DIR -ef $TOP ]] ||
		die "this checkout is where DKMS keeps its own copy: move it out of $SOURCE_DIR"
	[[ -z $DESTDIR ]] || return 0

	((EUID == 0)) || die "this needs root: sudo make ${0##*/}"
	! root_is_temporary || die "nothing was changed."$'\n'"$(explain_temporary_root)"
	find_boot ''
	[[ -z $boot || -w $boot ]] || die "nothing was changed."$'\n'"$(explain_read_only_boot)"
	if installed_version scdisplay-dkms >/dev/null; then
		die "scdisplay is installed from packages. To remove those:" \
			"sudo apt purge scdisplay-dkms scdisplay-tools"
	fi
	if installed_version python3-scdisplay >/dev/null; then
		die "the Python module is installed from its package. To remove that:" \
			"sudo apt purge python3-scdisplay"
	fi
}

# Delete only what a Python package has, in case PYTHON_DIR leads to another folder of that name.
remove_python_module() {
	[[ -e $DESTDIR$MODULE_DIR/py.typed ]] || return 0
	rm -rf "$DESTDIR$MODULE_DIR"/{*.py,py.typed,__pycache__}
	rmdir --ignore-fail-on-non-empty "$DESTDIR$MODULE_DIR"
}

# Remove every version of the driver from DKMS, for all kernels, and delete its copy of the source.
remove_driver() {
	local link version

	for link in /var/lib/dkms/scdisplay/*/source; do
		[[ -L $link && ! -L ${link%/*} ]] || continue
		version=$(basename "${link%/*}")
		dkms remove "scdisplay/$version" --all
		[[ /usr/src/scdisplay-$version -ef $TOP ]] || rm -rf "/usr/src/scdisplay-$version"
	done
}
