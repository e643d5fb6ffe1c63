# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
# A small 6.12 for arm64 with the kernel's run-time checks, on two CPUs.
toolchain arm64
QEMU_SIZE=(-m 512 -smp 2)

wanted_options() { grep ^CONFIG_ "$TOP/tests/vm/kernels/debug.config" | LC_ALL=C sort; }

compile() {
	local make=(make -s -j"$(nproc)" -C "$CACHE/source/$SOURCE_VERSION" O="$PWD"
		"ARCH=$ARCH" "CROSS_COMPILE=$TRIPLET-")

	wanted_options >wanted.config
	"${make[@]}" KCONFIG_ALLCONFIG="$PWD/wanted.config" allnoconfig
	! grep -vxFf .config wanted.config || die "the kernel's configuration dropped the options above"
	say "compiling the debug kernel, which takes a while, but only once"
	"${make[@]}" Image modules
	"${make[@]}" INSTALL_MOD_PATH="$PWD/installed" modules_install
}

prepare() {
	local objects=$CACHE/objects/debug

	need bc bison flex
	linux_source "$SOURCE_SUITE" "$SOURCE_VERSION"
	# Only a change of options is worth compiling again for.
	cached objects/debug "$(wanted_options)" compile
	ln -s "$objects" build
	ln -s "$objects/arch/arm64/boot/Image" Image
	ln -s "$objects"/installed/lib/modules/* modules
}
