# SPDX-License-Identifier: GPL-2.0-only
# lcmctl for every guest, and what the tools-* suites need.

TOOLS := $(OUT)/userspace

.PHONY: tools
tools:
	$(MAKE) -C userspace O=$(TOOLS) CC=$(CC) AR=$(TRIPLET)-ar CFLAGS="-O2 -Werror" \
		CPPFLAGS="-idirafter $(SYSROOT)/usr/include" LDFLAGS="-static -s" PNG_CFLAGS= \
		PNG_LIBS="$(GUEST_LIBS)/libpng.a $(GUEST_LIBS)/libz.a -lm" $(TOOLS)/lcmctl

$(TOOLS)/lcmctl $(TOOLS)/liblcm.a: tools ;

all: $(ROOT)/usr/bin/lcmctl
$(ROOT)/usr/bin/lcmctl: $(TOOLS)/lcmctl
	install -D $< $@
