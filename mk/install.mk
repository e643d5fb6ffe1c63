# SPDX-License-Identifier: GPL-2.0-only
# With DESTDIR, install and uninstall touch only the files under it.

PREFIX ?= /usr/local
# udev does not look under other prefixes.
UDEVDIR ?= $(if $(filter /usr /usr/local,$(PREFIX)),$(PREFIX)/lib,/etc)/udev/rules.d
WITH_DKMS ?= yes
WITH_PYTHON ?= yes
# The one that is to find lcm_display. What is staged is for the system's, not a user's own.
PYTHON ?= $(if $(DESTDIR),/usr/bin/)python3
# The kernel for which the driver must build: the running one, or in a chroot the newest.
FOR_KERNEL ?= $(shell kernel=$$(uname -r); test -d /lib/modules/$$kernel || \
	kernel=$$(ls -d /lib/modules/*/build 2>/dev/null | cut -d/ -f4 | sort -V | tail -n 1); \
	echo $${kernel:-$$(uname -r)})

LCM_VERSION = $(shell cat VERSION)
SHARE = $(DESTDIR)$(PREFIX)/share/lcm
MODULE_SOURCE = $(WORK)/lcm-$(LCM_VERSION)
MODULE_FILES = dkms.conf Kbuild $(wildcard userspace/include/linux/*.h) \
	$(filter-out %.mod.c,$(wildcard $(addprefix drivers/*/,Kbuild *.[ch] */*.mk */*.[ch])))
USERSPACE = $(MAKE) -C userspace PREFIX="$(PREFIX)" DESTDIR="$(DESTDIR)"
PYTHON_PACKAGE = DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" PYTHON="$(PYTHON)" mk/python
DEFAULT_CC = $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
PREFLIGHT = DESTDIR="$(DESTDIR)" FOR_KERNEL="$(FOR_KERNEL)" WITH_DKMS="$(WITH_DKMS)" \
	WITH_PYTHON="$(WITH_PYTHON)" WITH_TERMINFO="$(WITH_TERMINFO)" \
	TOOLS_CC="$(if $(filter default,$(origin CC)),$(DEFAULT_CC),$(CC))" mk/preflight

.PHONY: install uninstall deb test-install test-install-host

# It builds in a directory of its own, so that sudo leaves nothing in the checkout.
install:
	@$(PREFLIGHT) install
	@umask 022 && work=$$(mktemp -d) && trap 'rm -rf "$$work"' EXIT && \
		$(MAKE) --no-print-directory WORK="$$work" install-steps

# All that can fail to build does so before the system is touched.
install-steps:
	@test -d "$(WORK)" || { echo "This is a part of make install." >&2; exit 1; }
	+$(USERSPACE) O="$(WORK)/userspace" installable
	@mkdir "$(WORK)/overlays" "$(MODULE_SOURCE)"
	for source in $(OVERLAY_SOURCES); do \
		$(OVERLAY_DTC) -o "$(WORK)/overlays/$$(basename $$source .dtso).dtbo" $$source || exit; \
	done
	@tar -cf "$(WORK)/source.tar" $(MODULE_FILES)
	@tar -xof "$(WORK)/source.tar" -C "$(MODULE_SOURCE)"
	@chmod -R u=rwX,go=rX "$(MODULE_SOURCE)"
ifeq ($(DESTDIR),)
	mk/modules $(if $(filter yes,$(WITH_DKMS)),dkms,plain) "$(MODULE_SOURCE)" $(FOR_KERNEL)
else ifeq ($(WITH_DKMS),yes)
	rm -rf "$(DESTDIR)/usr/src/lcm-$(LCM_VERSION)"
	mkdir -p "$(DESTDIR)/usr/src"
	cp -R "$(MODULE_SOURCE)" "$(DESTDIR)/usr/src"
endif
	+$(USERSPACE) O="$(WORK)/userspace" install
	mkdir -p "$(DESTDIR)$(UDEVDIR)" "$(SHARE)/overlays"
	sed 's|PATH=/usr/local/bin:|PATH=$(or $(BINDIR),$(PREFIX)/bin):|' userspace/udev/60-lcm.rules >"$(WORK)/60-lcm.rules"
	install -m 644 "$(WORK)/60-lcm.rules" "$(DESTDIR)$(UDEVDIR)"
	install userspace/setup/lcm-setup "$(SHARE)"
	install -m 644 $(wildcard userspace/setup/*.*) userspace/udev/mdev.conf "$(SHARE)"
	install -m 644 $(OVERLAY_SOURCES) "$(WORK)"/overlays/* "$(SHARE)/overlays"
ifeq ($(WITH_PYTHON),yes)
	$(PYTHON_PACKAGE) install
endif
ifeq ($(DESTDIR),)
	@# musl has no cache of libraries.
	-! command -v ldconfig >/dev/null || ldconfig
	"$(SHARE)/lcm-setup" add
ifneq ($(WITH_SYSTEMD),no)
	mk/units enable
endif
	@if "$(SHARE)/lcm-setup" report; then \
		echo "Installed. To use a display without sudo: sudo usermod -aG lcm $${SUDO_USER:-USER}"; \
	else \
		test "$(FOR_KERNEL)" != "$$(uname -r)" && \
		echo "The driver is ready for Linux $(FOR_KERNEL), once you boot that."; \
	fi
endif

uninstall:
	@$(PREFLIGHT) uninstall
ifeq ($(DESTDIR),)
	mk/units disable
	test ! -e "$(SHARE)/lcm-setup" || "$(SHARE)/lcm-setup" remove
	mk/modules remove
endif
	$(PYTHON_PACKAGE) uninstall
	rm -rf "$(DESTDIR)/usr/src/lcm-$(LCM_VERSION)" "$(SHARE)"
	rm -f "$(DESTDIR)$(UDEVDIR)/60-lcm.rules"
	+$(USERSPACE) uninstall
ifeq ($(DESTDIR),)
	-! command -v ldconfig >/dev/null || ldconfig
endif

deb:
	@mk/deb

test-install:
	@tests/install/run

test-install-host:
	@tests/install/run harmless host embedded
