# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-tools picture

test-host: test-tools

test-tools:
	@tests/tools/run

picture:
	tests/tools/picture docs/display.png
