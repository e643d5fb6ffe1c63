# SPDX-License-Identifier: GPL-2.0-only
# Tests and fuzzers for the driver's pure stages, built for the host.
#
#   make test-host [HOST_TESTS=test-NAME]               tests/host/test-*.c
#   make fuzz [FUZZERS=fuzz-NAME] [FUZZ_SECONDS=900]    tests/host/fuzz-*.c

FUZZ_SECONDS ?= 5
HOST_TESTS ?= $(basename $(notdir $(wildcard tests/host/test-*.c)))
FUZZERS ?= $(basename $(notdir $(wildcard tests/host/fuzz-*.c)))

# The build is a second make, so that it starts once the compiler is installed.
host_need = bash -c '. tests/vm/lib.sh && need "$$@"' need
host_build = $(MAKE) -s -j$$(nproc) -f tests/host/build.mk

.PHONY: test-host fuzz

test-host:
	@$(host_need) gcc libc6-dev libvterm-dev ncurses-bin libncurses-dev
	@$(host_build) OUT=build/host CC=gcc $(HOST_TESTS:%=build/host/%)
	@tests/host/run $(HOST_TESTS:%=build/host/%)

fuzz:
	@$(host_need) clang libclang-rt-dev
	@$(host_build) OUT=build/fuzz CC=clang EXTRA_SANITIZER=fuzzer, $(FUZZERS:%=build/fuzz/%)
	@tests/host/run-fuzzers $(FUZZ_SECONDS) $(FUZZERS:%=build/fuzz/%)
