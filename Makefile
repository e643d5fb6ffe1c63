# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules clean demo bench test test-guest test-host test-debug

modules:
	@test -e $(KDIR)/Makefile || { \
		echo "No kernel headers in $(KDIR): install linux-headers-$$(uname -r), or set KDIR." >&2; \
		exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

clean:
	rm -rf build
	if test -e $(KDIR)/Makefile; then $(MAKE) -C $(KDIR) M=$(CURDIR) clean; fi

demo:
	@tests/vm/demo

bench:
	@tests/bench/run

test: test-host test-guest

test-guest:
	@tests/vm/run

test-debug:
	@tests/vm/run -k debug

include $(wildcard mk/*.mk)
