# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Unpack Debian's unmodified kernels into the cache. Call toolchain() first.

# borrow_programs SUITE PACKAGE...: unpack another Debian release's programs
# here, and make them run on that release's libraries.
borrow_programs() {
	local suite=$1 host libraries loader packages file

	host=$(dpkg --print-architecture)
	need patchelf
	mapfile -t packages < <(with_dependencies "$suite" "$host" "${@:2}")
	unpack "$suite" "$host" . "${packages[@]}"
	loader=$(find "$PWD"/usr/lib/*-linux-* -maxdepth 1 -name 'ld-linux*')
	libraries=$(dirname "$loader")
	while read -r file; do
		patchelf --print-interpreter "$file" &>/dev/null || continue
		patchelf --set-interpreter "$loader" "$file"
		patchelf --force-rpath --set-rpath "$libraries" "$file"
	done < <(find usr -type f -executable ! -name '*.so*')
}

unpack_headers() {
	local suite=$1 headers=$2 common kbuild compiler

	say "fetching Debian's $headers"
	common=$(depends_on "$suite" "$DEBIAN_ARCH" "$headers" '^linux-headers-.*-common(-rt)?$')
	kbuild=$(depends_on "$suite" "$DEBIAN_ARCH" "$headers" '^linux-kbuild-')
	mkdir -p usr/lib
	ln -s usr/lib lib
	unpack "$suite" "$DEBIAN_ARCH" . "$headers" "$common"
	sed -i "s|\([ =]\)/usr/src/|\1$PWD/usr/src/|" "usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" build
	if [ "${suite%-backports}" = "$HOST_SUITE" ]; then
		unpack "$suite" "$(dpkg --print-architecture)" . "$kbuild"
		return
	fi
	# The configuration relies on features of the compiler that built the kernel.
	compiler=$(grep -om1 'gcc-[0-9]\+' build/.kernelvariables)
	borrow_programs "$suite" "$kbuild" "$compiler-${TRIPLET//_/-}"
	printf '%s\n' "CC = $PWD/usr/bin/$TRIPLET-$compiler" "override PAHOLE = $PWD/usr/bin/pahole" \
		>>build/.kernelvariables
}

# debian_package SUITE METAPACKAGE PATTERN: what its newest version stands for.
debian_package() {
	local version

	version=$(private_apt "$1" "$DEBIAN_ARCH" apt-cache madison "$2" | awk 'NR == 1 { print $3 }')
	[ -n "$version" ] || die "Debian $1 has no $2 for $DEBIAN_ARCH"
	depends_on "$1" "$DEBIAN_ARCH" "$2=$version" "$3"
}

# debian_headers SUITE METAPACKAGE: leave the tree to build modules against in
# $CACHE/headers/$RELEASE/build.
debian_headers() {
	local headers

	headers=$(debian_package "$1" "$2" '^linux-headers-')
	RELEASE=${headers#linux-headers-}
	cached "headers/$RELEASE" "$1" unpack_headers "$1" "$headers"
}

# debian_kernel SUITE METAPACKAGE: the same, with the image and modules here.
debian_kernel() {
	local suite=$1 parts

	debian_headers "$@"
	say "fetching Debian's kernel $RELEASE"
	# Recent image packages only depend on the parts.
	mapfile -t parts < <(depends_on "$suite" "$DEBIAN_ARCH" "linux-image-$RELEASE" \
		'^linux-(base|binary|modules)-[0-9]')
	unpack "$suite" "$DEBIAN_ARCH" . "linux-image-$RELEASE" "${parts[@]}"
	ln -s "$CACHE/headers/$RELEASE/build" build
	ln -s "$(find . -maxdepth 4 -path "*/modules/$RELEASE")" modules
	ln -s "$(find . -type f -name 'vmlinuz*' -print -quit)" Image
}
