# SPDX-License-Identifier: GPL-2.0-only
obj-m += $(patsubst $(src)/%Kbuild,%,$(wildcard $(src)/drivers/*/Kbuild))
obj-$(LCM_TEST_MODULES) += $(patsubst $(src)/%Kbuild,%,$(wildcard $(src)/tests/modules/*/Kbuild))
