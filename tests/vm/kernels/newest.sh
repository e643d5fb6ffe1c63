# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The newest kernel that Debian has for arm64, unmodified.
toolchain arm64
KERNEL_SUITE=trixie-backports

prepare() { debian_kernel "$KERNEL_SUITE" linux-headers-arm64; }
