# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-kernels

test-kernels:
	@tests/kernels/run
