# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# What can be checked without installing anything on the host.

top_make() { env -u MAKEFLAGS make -s -j"$(nproc)" -C "$TOP" "$@"; }

versions_agree() {
	same "$(<"$TOP/VERSION")" "$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")"
	same "$(<"$TOP/VERSION")" "$(dpkg-parsechangelog -l "$TOP/debian/changelog" -S Version)"
	grep -xF "LCM_DISPLAY_VERSION = $(<"$TOP/VERSION")" "$TOP/packaging/buildroot/lcm-display.mk"
	grep -xF "PV = \"$(<"$TOP/VERSION")+git\"" "$TOP/packaging/yocto/lcm.inc"
}

stages_files() {
	local stage="$WORK/staged here" file

	(umask 077 && top_make install DESTDIR="$stage" PREFIX=/opt/lcm)
	for file in bin/lcmctl lib/liblcm.so lib/pkgconfig/liblcm.pc include/{lcm,linux/lcm-display}.h \
		share/{terminfo/l/lcm,man/man1/lcmctl.1,lcm/overlays/lcm.dtbo}; do
		ls -L "$stage/opt/lcm/$file"
	done
	ls "$stage/etc/udev/rules.d/60-lcm.rules" "$stage/usr/src/lcm-$(<"$TOP/VERSION")/dkms.conf"
	grep -x 'ExecStart=/opt/lcm/bin/lcmctl .*' "$stage/etc/systemd/system/lcm-attach.service"
	grep PATH=/opt/lcm/bin: "$stage/etc/udev/rules.d/60-lcm.rules"
	same /opt/lcm/share/lcm/python "$(find "$stage" -name lcm-display.pth -exec cat {} +)"
	diff -r -x __pycache__ "$TOP/userspace/python/lcm_display" \
		"$stage/opt/lcm/share/lcm/python/lcm_display"
	silent find "$stage" -mindepth 1 ! -type l \( ! -perm -444 -o -perm /022 \)
	same "" "$(grep -rlF "$stage" "$stage")"
}

unstages_files() {
	top_make uninstall DESTDIR="$WORK/staged here" PREFIX=/opt/lcm
	silent find "$WORK/staged here" ! -type d
}

# copy_product DIRECTORY: what a user's builds may depend on.
copy_product() {
	mkdir "$1"
	tar -c -C "$TOP" --exclude=./{.git,build,tests,bench,demo} --exclude-vcs-ignores . | tar -x -C "$1"
}

# Packaging runs make install.
lintian_is_silent() {
	copy_product "$WORK/product"
	"$WORK/product/mk/deb" --build=full
	silent lintian --allow-root --fail-on error,warning "$WORK"/product/build/deb/*.changes
}

# unpack_package NAME: into $WORK/NAME, with its scripts in DEBIAN.
unpack_package() { dpkg-deb --raw-extract "$WORK/product/build/deb/$1"_*.deb "$WORK/$1"; }

python_package_imports() {
	local folder=$WORK/python3-lcm-display/usr/lib/python3/dist-packages

	unpack_package python3-lcm-display
	diff -r -x __pycache__ "$TOP/userspace/python/lcm_display" "$folder/lcm_display"
	(cd "$folder" && python3 -B -c 'import lcm_display.adafruit, lcm_display.rplcd.i2c')
	unpack_package lcm-dkms
	silent find "$WORK/lcm-dkms" -name '*.py' -o -name '*.pth'
}

units_and_examples_are_packaged() {
	unpack_package lcm-tools
	same "$(ls "$TOP/userspace/systemd")" "$(find "$WORK/lcm-tools" -name '*.service' -printf '%f\n' | sort)"
	diff -r -x __pycache__ "$TOP/userspace/examples" "$WORK/lcm-tools/usr/share/doc/lcm-tools/examples"
}

test_host() {
	need device-tree-compiler dpkg-dev libpng-dev lintian ncurses-bin pkgconf python3
	check "every file gives the same version" versions_agree
	check "make install keeps to DESTDIR and PREFIX" stages_files
	check "make uninstall removes those files" unstages_files
	check "the packages build without tests/, and are clean under lintian" lintian_is_silent
	check "the Python package imports" python_package_imports
	check "the units and the examples are packaged" units_and_examples_are_packaged
}
