# SPDX-License-Identifier: GPL-2.0-only
# Builds $(OUT)/NAME from tests/host/NAME.c, the driver's pure stages and
# tests/host/lib/*.c. Run by mk/host.mk.

include $(patsubst %,drivers/lcm/%/objects.mk,chars text plan)

CPPFLAGS := -D_GNU_SOURCE -MMD -MP -Iuserspace/stand-ins -Iuserspace/include \
	-iquote drivers/lcm -iquote tests/host/lib
CFLAGS := -std=gnu11 -O1 -g -funsigned-char -Wall -Wextra -Werror -Wno-unused-parameter \
	-Wno-sign-compare -Wno-missing-field-initializers \
	-fsanitize=$(EXTRA_SANITIZER)address,undefined -fno-sanitize-recover=all
OBJECTS := $(addprefix $(OUT)/drivers/lcm/,$(lcm-y)) \
	$(patsubst %.c,$(OUT)/%.o,$(wildcard tests/host/lib/*.c))
# The parts of lcmctl that read files.
TOOL_SOURCES := $(wildcard userspace/lcmctl/glyphs/*.c) userspace/lcmctl/commands/text-file.c \
	$(addprefix userspace/lcmctl/attach/,settings.c display-spec.c spec-text.c) \
	userspace/lcmctl/controllers.c userspace/lcmctl/layouts.c \
	drivers/lcm/bus/layouts.c drivers/lcm/bus/light-chips.c \
	userspace/lcmctl/util.c userspace/liblcm/text.c userspace/liblcm/device.c userspace/liblcm/ioctl.c
CPPFLAGS += -Iuserspace/liblcm -iquote userspace/lcmctl

.SECONDARY:
.DELETE_ON_ERROR:

$(OUT)/test-libvterm: LDLIBS := -lvterm
$(OUT)/test-curses: LDLIBS := -lncursesw -ltinfo

$(OUT)/%.o: %.c tests/host/build.mk
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OUT)/libpure.a: $(OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(OUT)/liblcmctl.a: $(TOOL_SOURCES:%.c=$(OUT)/%.o)
	rm -f $@
	$(AR) rcs $@ $^

$(OUT)/test-%: $(OUT)/tests/host/test-%.o $(OUT)/libpure.a
	$(CC) $(CFLAGS) -o $@ $^ $(LDLIBS)

$(OUT)/fuzz-%: $(OUT)/tests/host/fuzz-%.o $(OUT)/liblcmctl.a $(OUT)/libpure.a
	$(CC) $(CFLAGS) -o $@ $^ $(LDLIBS)

-include $(OBJECTS:.o=.d) $(TOOL_SOURCES:%.c=$(OUT)/%.d) $(wildcard $(OUT)/tests/host/*.d)
