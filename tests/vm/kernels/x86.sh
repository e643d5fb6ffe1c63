# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's unmodified 6.12 for a PC, which has no device tree.
toolchain amd64

prepare() {
	case $HOST_SUITE in
	bookworm) debian_kernel "$HOST_SUITE" linux-headers-6.12-amd64 ;;
	*) debian_kernel "$HOST_SUITE" linux-headers-amd64 ;;
	esac
}
