# SPDX-License-Identifier: GPL-2.0-only

# Yocto calls it KERNEL_SRC.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
FAULTS ?= 10000
SEED ?= 1
# What "make test" leaves to "make test-slow", to stay within five minutes from an empty cache.
SLOW_SUITES := attach boards controllers manual panic setup sim backpack/adapters backpack/boards \
	backpack/campaign backpack/stuck bus/light-chips bus/startup faults/campaign faults/expanders \
	lifetime/cycles lifetime/windows lifetime/writers text/charlcd text/terminal tools/doctor \
	tools/library tools/lit tools/picture tools/python tools/release tools/sharing tools/shipped
# The suites with the most locking and lifetime in them. Set it to nothing to run all.
DEBUG_SUITES ?= lifetime device attach/removal backpack/wirings bus/read-back faults/errors \
	faults/repair text/languages text/motion windows

.PHONY: modules modules_install help clean demo bench lint
.PHONY: test test-guest test-slow test-host test-debug test-parallel test-faults

modules modules_install:
	@test -e $(KDIR)/Makefile || { \
		echo "No kernel headers in $(KDIR): install linux-headers-$$(uname -r), or set KDIR." >&2; \
		. userspace/setup/word-size.sh; explain_word_size; \
		exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) $@

help:
	@sed 1d mk/help.txt

clean:
	rm -rf build
	if test -e $(KDIR)/Makefile; then $(MAKE) -C $(KDIR) M=$(CURDIR) clean; fi

demo:
	@demo/run

bench:
	@bench/run

# Side by side, since each often leaves a processor idle. The guests' report comes last.
test: SHELL := bash -o pipefail
test:
	@$(MAKE) -s test-guest | { $(MAKE) -s test-host </dev/null; status=$$?; cat; exit $$status; }

test-guest:
	@tests/vm/run -x "$(SLOW_SUITES)"

test-slow:
	@tests/vm/run $(SLOW_SUITES)

test-debug:
	@tests/vm/run -k debug $(DEBUG_SUITES)

test-parallel:
	@tests/vm/run -p lifetime/cycles lifetime/unbind lifetime/writers

test-faults:
	@LCM_TEST_ARGS="$(FAULTS) $(SEED)" LCM_TIMEOUT=7200 tests/vm/run \
		faults/campaign backpack/campaign controllers/campaign

lint:
	@tests/lint

include $(wildcard mk/*.mk)
