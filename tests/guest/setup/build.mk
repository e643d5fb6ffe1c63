# SPDX-License-Identifier: GPL-2.0-only
SETUP_SUITE := $(OUT)/suites/setup/

$(SETUP_SUITE)identify/run: $(OUT)/userspace/lcmctl
$(SETUP_SUITE)identify/run: private CPPFLAGS += -iquote userspace/lcmctl
$(SETUP_SUITE)identify/run: private LDLIBS += \
	$(addprefix $(OUT)/userspace/objects/driver/bus/,layouts.o light-chips.o) \
	$(patsubst userspace/%.c,$(OUT)/userspace/objects/%.o, \
		$(wildcard userspace/lcmctl/identify/*.c) userspace/lcmctl/layouts.c)

$(patsubst %,$(SETUP_SUITE)%/run,talk pi report): tests/guest/setup/person.h tests/guest/attach/attach.h
