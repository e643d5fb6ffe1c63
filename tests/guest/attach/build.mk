# SPDX-License-Identifier: GPL-2.0-only
$(patsubst %,$(OUT)/suites/attach/%/run,any-machine forgiving names removal settings): tests/guest/attach/attach.h
