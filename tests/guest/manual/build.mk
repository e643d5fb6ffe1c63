# SPDX-License-Identifier: GPL-2.0-only

MANUAL_SUITE := $(OUT)/suites/manual/pages

suite-manual/pages:
	rsync -a --delete --exclude __pycache__ userspace/python/lcm_display \
		tests/guest/manual/stand-ins tests/guest/manual/replay.py $(MANUAL_SUITE)/
	cp docs/getting-started.md docs/recipes.md userspace/systemd/lcm-status@.service $(MANUAL_SUITE)/
	tests/tools/fetch-python $(notdir $(SYSROOT)) $(MANUAL_SUITE)/python
