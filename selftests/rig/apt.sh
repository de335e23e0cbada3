# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Packages: the host's own, and Debian's for any architecture and suite. Part of lib.sh.

have_packages() {
	local states

	states=$(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>/dev/null) &&
		! grep -qvx installed <<<"$states"
}

# need_packages PACKAGE...: install those that the host lacks.
need_packages() (
	local package missing=()
	local apt=(env DEBIAN_FRONTEND=noninteractive
		apt-get -qy -o DPkg::Lock::Timeout=600 -o Acquire::Retries=5)

	have_packages "$@" && return
	command -v apt-get >/dev/null || die "this needs Debian or Ubuntu, to install: $*"

	exec 9>"$CACHE/packages.lock"
	flock 9
	for package; do
		have_packages "$package" || missing+=("$package")
	done
	((${#missing[@]})) || return 0

	((EUID == 0)) || apt=(sudo "${apt[@]}")
	say "installing ${missing[*]}"
	# The lists may be absent or stale. An unrelated source that fails to update is no obstacle.
	"${apt[@]}" install --no-install-recommends "${missing[@]}" &>/dev/null 9>&- && return
	quietly "${apt[@]}" update 9>&- || true
	quietly "${apt[@]}" install --no-install-recommends "${missing[@]}" 9>&- ||
		die "cannot install ${missing[*]}"
)

# debian_mirror LABEL: where the archive "Debian" or "Debian-Security" is. A host that has no
# such source, as Ubuntu has not, takes the default from python-apt's list of distributions.
debian_mirror() {
	local uri pattern='/debian/\?'

	# shellcheck disable=SC2016 # apt expands this
	uri=$(apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p)
	if [[ -z $uri ]]; then
		need_packages python-apt-common
		[[ $1 == Debian ]] || pattern='security.*'
		uri=$(sed -n "\,^BaseURI: \(http.*$pattern\)\$,{s,,\1,p;q}" \
			/usr/share/python-apt/templates/Debian.info)
	fi
	[[ $uri ]] || die "found no $1 mirror: set DEBIAN_MIRROR and DEBIAN_SECURITY_MIRROR"
	echo "$uri"
}

debian_sources() {
	local suite=$1 main security
	local deb="deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"

	need_packages debian-archive-keyring
	main=${DEBIAN_MIRROR:-$(debian_mirror Debian)}
	echo "$deb $main $suite main"
	if [[ $suite != *-* ]]; then
		security=${DEBIAN_SECURITY_MIRROR:-$(debian_mirror Debian-Security)}
		echo "$deb $security $suite-security main"
	fi
}

# debian_apt ARCH SUITE apt-get|apt-cache ARGUMENT...: run apt on lists of our own, an hour old
# at most, as if nothing were installed. The host's proxy settings apply; its state is untouched.
debian_apt() (
	local arch=$1 suite=$2 program=$3 root=$CACHE/apt/$2-$1
	shift 3

	mkdir -p "$root"/{lists/partial,cache/archives/partial,empty}
	exec 9>"$root/lock"
	flock 9
	cat >"$root/apt.conf" <<-END
		#clear APT::Architectures;
		#clear APT::Default-Release;
		#clear APT::Update;
		APT::Architecture "$arch";
		APT::Architectures { "$arch"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		APT::Update::Error-Mode "any";
		Acquire::GzipIndexes "false";
		Acquire::Languages "none";
		Acquire::Retries "5";
		Debug::NoLocking "true";
		Dir::Cache "$root/cache";
		Dir::Cache::pkgcache "pkgcache.bin";
		Dir::Etc::Preferences "$root/empty/none";
		Dir::Etc::PreferencesParts "$root/empty";
		Dir::Etc::SourceList "$root/sources.list";
		Dir::Etc::SourceParts "$root/empty";
		Dir::State::Lists "$root/lists";
		Dir::State::extended_states "$root/extended_states";
		Dir::State::status "$root/status";
	END
	if [[ -z $(find "$root" -maxdepth 1 -name updated -mmin -60) ]]; then
		say "reading Debian's package lists for $suite on $arch"
		debian_sources "$suite" >"$root/sources.list"
		touch "$root/status"
		quietly apt-get -c "$root/apt.conf" update || die "cannot read the lists of $suite"
		touch "$root/updated"
	fi
	"$program" -c "$root/apt.conf" "$@"
)

# debian_depends ARCH SUITE PACKAGE REGEX: the direct dependencies of PACKAGE that match.
debian_depends() {
	debian_apt "$1" "$2" apt-cache depends --important "$3" |
		sed -n 's/^ *|\?Depends: //p' | grep -E "$4" ||
		die "$3 in $2 depends on nothing like $4"
}

# unpack_debs [--depends] ARCH SUITE DIRECTORY PACKAGE...: no maintainer script is run.
# If EACH_DEB names a command, that is given each package's file.
unpack_debs() (
	local fetch=(download) debs deb

	if [[ $1 == --depends ]]; then
		fetch=(install --download-only -y)
		shift
	fi
	local arch=$1 suite=$2 dir
	dir=$(realpath -m "$3")
	shift 3

	debs=$(mktemp -d "$CACHE/debs.XXXXXX")
	trap 'rm -rf "$debs"' EXIT
	mkdir -p "$dir" "$debs/partial"
	cd "$debs" || exit
	say "fetching $* ($suite, $arch)"
	debian_apt "$arch" "$suite" apt-get -qq -o Dir::Cache::Archives="$debs" "${fetch[@]}" "$@" \
		>/dev/null || die "cannot download $*"
	for deb in *.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$dir" || exit
		"${EACH_DEB:-true}" "$deb" || exit
	done
)

# compile_python ROOT: do for a guest's Python modules what their maintainer scripts would. Compiling
# on every import would take the guest seconds. Only Debian 12's own version can do it here.
compile_python() {
	need_packages python3
	/usr/bin/python3 -c 'import sys; sys.exit(sys.version_info[:2] != (3, 11))' || return 0
	/usr/bin/python3 -m compileall -q --invalidation-mode unchecked-hash -s "$1" -p / \
		"$1"/usr/lib/python3*
}
