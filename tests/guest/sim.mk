# SPDX-License-Identifier: GPL-2.0-only

# libgpiod 1.6 needs the first GPIO ABI, which the newest kernels leave out.
GPIOD_ROOT := $(SYSROOT)
ifneq ($(shell grep -s 'CONFIG_GPIO_CDEV_V1 is not set' $(KERNEL_BUILD)/.config),)
GPIOD_ROOT := $(or $(shell tests/guest/lib/fetch-libgpiod2 $(notdir $(SYSROOT))), \
	$(error cannot fetch libgpiod 2))
$(OUT)/lib/lines.o: CPPFLAGS += -isystem $(GPIOD_ROOT)/usr/include
endif

# Only a suite that uses lines.h takes anything from the archive.
$(OUT)/suites/%/run: LDLIBS += $(GPIOD_ROOT)/usr/lib/$(TRIPLET)/libgpiod.a

.PHONY: captures
suite-sim-captures: captures
captures:
	tests/guest/lib/convert-captures $(OUT)/suites/sim-captures
