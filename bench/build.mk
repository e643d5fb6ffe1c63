# SPDX-License-Identifier: GPL-2.0-only
# The benchmark is built like a suite, but only bench/run boots it.

$(OUT)/suites/bench/run: $(wildcard bench/*.[ch]) $(OUT)/lib/libtest.a $(HEADERS)
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -Wno-missing-field-initializers $(LDFLAGS) -o $@ \
		$(filter %.c,$^) $(filter %.a,$^) $(LDLIBS)

suite-bench: $(OUT)/suites/bench/LCDd.conf $(OUT)/suites/bench/lcdproc-bars.conf
$(OUT)/suites/bench/%.conf: userspace/examples/%.conf
	install -D -m 644 $< $@
