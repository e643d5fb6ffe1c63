# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the scripts that package and test lcm.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export TOP
PATH=$PATH:/usr/sbin:/sbin

say() { echo "lcm: $*" >&2; }
die() { say "$*"; exit 1; }

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Tests run side by side, and an update does not wait for apt's own lock.
host_apt() {
	as_root flock "$TOP/mk" env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -y --no-install-recommends -o DPkg::Lock::Timeout=600 "$@" >/dev/null
}

# need PACKAGE...: install those the host lacks.
need() {
	local package present missing=()

	command -v dpkg-query >/dev/null || die "this installs Debian packages, so it needs Debian"
	# A renamed package, such as libelf1t64, provides its old name.
	present=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' |
		sed -n 's/^installed //p' | tr ' ,' '\n')
	for package; do
		grep -qxF -- "$package" <<<"$present" || missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0
	say "installing ${missing[*]}"
	# The lists are fetched only if they are missing or too old for that.
	host_apt install "${missing[@]}" 2>/dev/null || { host_apt update && host_apt install "${missing[@]}"; }
}
