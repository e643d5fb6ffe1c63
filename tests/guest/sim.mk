# SPDX-License-Identifier: GPL-2.0-only
# Only a suite that uses lines.h takes anything from the archive.
$(OUT)/suites/%/run: LDLIBS += $(GUEST_LIBS)/libgpiod.a

.PHONY: captures
suite-sim-captures: captures
captures:
	tests/guest/lib/convert-captures $(OUT)/suites/sim-captures
