# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What can be checked without installing anything on the host.

top_make() { env -u MAKEFLAGS make -s -j"$(nproc)" -C "$TOP" "$@"; }

versions_agree() {
	same "$(<"$TOP/VERSION")" "$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")"
	same "$(<"$TOP/VERSION")" "$(dpkg-parsechangelog -l "$TOP/debian/changelog" -S Version)"
}

stages_files() {
	local stage="$WORK/staged here" file

	(umask 077 && top_make install DESTDIR="$stage" PREFIX=/opt/lcm)
	for file in bin/lcmctl lib/liblcm.so lib/pkgconfig/liblcm.pc include/{lcm,linux/lcm-display}.h \
		share/{terminfo/l/lcm,man/man1/lcmctl.1,lcm/overlays/lcm.dtbo}; do
		ls -L "$stage/opt/lcm/$file"
	done
	ls "$stage/etc/udev/rules.d/60-lcm.rules" "$stage/usr/src/lcm-$(<"$TOP/VERSION")/dkms.conf"
	silent find "$stage" -mindepth 1 ! -type l \( ! -perm -444 -o -perm /022 \)
	same "" "$(grep -rlF "$stage" "$stage")"
}

unstages_files() {
	top_make uninstall DESTDIR="$WORK/staged here" PREFIX=/opt/lcm
	silent find "$WORK/staged here" ! -type d
}

lintian_is_silent() {
	"$TOP/mk/deb" --build=full
	silent lintian --allow-root --fail-on error,warning "$TOP"/build/deb/*.changes
}

test_host() {
	need device-tree-compiler dpkg-dev libpng-dev lintian ncurses-bin pkgconf
	check "VERSION, dkms.conf and the changelog agree" versions_agree
	check "make install keeps to DESTDIR and PREFIX" stages_files
	check "make uninstall removes those files" unstages_files
	check "the packages are clean under lintian" lintian_is_silent
}
