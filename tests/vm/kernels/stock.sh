# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's unmodified 6.12 for arm64.
toolchain arm64

prepare() {
	case $HOST_SUITE in
	bookworm) debian_kernel "$HOST_SUITE" linux-headers-6.12-arm64 ;;
	*) debian_kernel "$HOST_SUITE" linux-headers-arm64 ;;
	esac
}
