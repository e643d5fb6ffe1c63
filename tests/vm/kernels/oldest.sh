# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian's unmodified 6.1 for arm64.
toolchain arm64
KERNEL_SUITE=bookworm

prepare() { debian_kernel "$KERNEL_SUITE" linux-headers-arm64; }
