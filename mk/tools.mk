# SPDX-License-Identifier: GPL-2.0-only

.PHONY: test-tools pictures man

test-host: test-tools

test-tools:
	@tests/tools/run

pictures:
	@tests/tools/pictures

man:
	$(MAKE) -C userspace ../build/userspace/lcmctl
	userspace/man/write-lcmctl-page build/userspace/lcmctl >build/lcmctl.1
	mv build/lcmctl.1 userspace/man/lcmctl.1
