# SPDX-License-Identifier: GPL-2.0-only
# liblcm, lcmctl and the files that go with them. Everything is built under $(O).

O ?= ../build/userspace
PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
EXAMPLEDIR ?= $(DATADIR)/doc/lcm/examples
# ncurses does not search /usr/local.
TERMINFODIR ?= $(if $(filter /usr/local,$(PREFIX)),/etc,$(DATADIR))/terminfo
# systemd does not look under other prefixes.
UNITDIR ?= $(if $(filter /usr /usr/local,$(PREFIX)),$(PREFIX)/lib,/etc)/systemd/system

ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif
ifeq ($(origin AR),default)
AR := $(CROSS_COMPILE)ar
endif
CFLAGS ?= -O2 -g
PKG_CONFIG ?= $(CROSS_COMPILE)pkg-config
PNG_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libpng 2>/dev/null)
PNG_LIBS ?= $(or $(shell $(PKG_CONFIG) --libs libpng 2>/dev/null),-lpng)

# Each of these is yes or no.
ifndef WITH_PNG
WITH_PNG := $(shell $(CC) $(CPPFLAGS) $(PNG_CFLAGS) -include png.h -E -x c /dev/null \
	>/dev/null 2>&1 && echo yes || echo no)
endif
WITH_SHARED ?= yes
WITH_SYSTEMD ?= yes
WITH_TERMINFO ?= yes
$(foreach option,WITH_PNG WITH_SHARED WITH_SYSTEMD WITH_TERMINFO,$(if $(filter yes no,$($(option))),, \
	$(error $(option) is '$($(option))', and must be yes or no)))
with = $(filter yes,$(WITH_$(1)))

VERSION := $(shell cat ../VERSION)
# liblcm.so.1 belongs to an unrelated library in Debian.
SONAME := liblcm.so.0
SHARED := $(SONAME).$(VERSION)
OWN_CFLAGS := -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wmissing-prototypes -fPIC \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DLCM_VERSION='"$(VERSION)"' -Iinclude -Iliblcm
COMPILE = $(CC) $(OWN_CFLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

# The driver's decoder and font, with stand-ins for the kernel's headers.
include ../drivers/lcm/chars/objects.mk
DRIVER_CFLAGS := -iquote ../drivers/lcm -Istand-ins -Wno-sign-compare
DECODER := text/utf8.o chars/compose.o chars/zero-width.o
TABLES := plan/controllers.o bus/layouts.o bus/light-chips.o

own_objects = $(patsubst %.c,$(O)/objects/%.o,$(sort $(wildcard $(1)/*.c $(1)/*/*.c)))
LIB_OBJECTS := $(call own_objects,liblcm) $(addprefix $(O)/objects/driver/,$(DECODER))
TOOL_OBJECTS := $(filter-out %/$(if $(call with,PNG),png-absent,png).o,$(call own_objects,lcmctl)) \
	$(addprefix $(O)/objects/driver/,$(filter-out $(DECODER),$(lcm-y)) $(TABLES))
TERMINALS = $(shell sed -n 's/^\(lcm[^|,]*\).*/\1/p' terminfo/lcm.ti)
UNITS := $(notdir $(wildcard systemd/*.service))
EXAMPLES := $(wildcard examples/*.*)

.PHONY: all installable install uninstall clean
.DELETE_ON_ERROR:

all: $(O)/lcmctl $(O)/liblcm.a $(if $(call with,SHARED),$(O)/$(SHARED)) \
	$(if $(call with,TERMINFO),$(O)/terminfo/l/lcm)

$(O)/objects/lcmctl/%.o: OWN_CFLAGS += -iquote lcmctl
$(O)/objects/lcmctl/pictures/png.o: OWN_CFLAGS += $(PNG_CFLAGS)
$(O)/objects/lcmctl/identify/%.o $(O)/objects/lcmctl/setup/%.o: OWN_CFLAGS += $(DRIVER_CFLAGS)
$(O)/objects/lcmctl/pictures/rom-%.o $(O)/objects/driver/%.o: OWN_CFLAGS += $(DRIVER_CFLAGS)
$(addprefix $(O)/objects/,lcmctl/controllers.o lcmctl/layouts.o liblcm/text.o): OWN_CFLAGS += $(DRIVER_CFLAGS)

$(O)/objects/%.o: %.c ../VERSION
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/objects/driver/%.o: ../drivers/lcm/%.c
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/liblcm.a: $(LIB_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(O)/$(SHARED): $(LIB_OBJECTS) liblcm/liblcm.map
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME) -Wl,--no-undefined \
		-Wl,--version-script,liblcm/liblcm.map -o $@ $(LIB_OBJECTS)
	ln -sf $(SHARED) $(O)/$(SONAME)
	ln -sf $(SONAME) $(O)/liblcm.so

$(O)/lcmctl: $(TOOL_OBJECTS) $(O)/liblcm.a $(O)/objects/with-png-$(WITH_PNG)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o %.a,$^) $(if $(call with,PNG),$(PNG_LIBS))

# So that changing the option links lcmctl again.
$(O)/objects/with-png-$(WITH_PNG):
	@mkdir -p $(@D)
	@rm -f $(O)/objects/with-png-*
	@touch $@

$(O)/terminfo/l/lcm: terminfo/lcm.ti
	@mkdir -p $(O)/terminfo
	tic -x -o $(O)/terminfo $<

# $(call put,MODE,DIRECTORY,FILES), in words that BusyBox knows too.
put = umask 022 && mkdir -p "$(DESTDIR)$(2)" && install -m $(1) $(3) "$(DESTDIR)$(2)"
# $(call put_edited,DIRECTORY,NAME,SOURCE,SCRIPT FOR sed)
put_edited = umask 022 && mkdir -p "$(DESTDIR)$(1)" && sed $(4) $(3) >"$(DESTDIR)$(1)/$(2)" && \
	chmod 644 "$(DESTDIR)$(1)/$(2)"

# The unrelated library has a liblcm.so and a liblcm.a too.
LINK = "$(DESTDIR)$(LIBDIR)/liblcm.so"
LINK_IS_FOREIGN = { test -e $(LINK) || test -L $(LINK); } && test "$$(readlink $(LINK))" != $(SONAME)

installable: all
	@if $(LINK_IS_FOREIGN); then \
		echo "Cannot install:" $(LINK) "belongs to another library. Set PREFIX or LIBDIR." >&2; \
		exit 1; \
	fi

install: installable
	$(call put,755,$(BINDIR),$(O)/lcmctl)
	$(call put,644,$(LIBDIR),$(O)/liblcm.a)
ifeq ($(WITH_SHARED),yes)
	$(call put,644,$(LIBDIR),$(O)/$(SHARED))
	ln -sf $(SHARED) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/liblcm.so"
endif
	$(call put_edited,$(LIBDIR)/pkgconfig,liblcm.pc,liblcm/liblcm.pc.in, \
		$(foreach name,PREFIX LIBDIR INCLUDEDIR VERSION,-e 's|@$(name)@|$($(name))|'))
	$(call put,644,$(INCLUDEDIR),liblcm/lcm.h)
	$(call put,644,$(INCLUDEDIR)/linux,include/linux/lcm-display.h)
	$(call put,644,$(MANDIR)/man1,man/lcmctl.1)
	$(call put,644,$(MANDIR)/man3,man/liblcm.3)
	$(call put,644,$(MANDIR)/man4,man/lcm.4)
	$(call put_edited,$(DATADIR)/bash-completion/completions,lcmctl,completion/lcmctl.bash,'')
	$(call put,644,$(EXAMPLEDIR),$(filter-out %.sh %.py,$(EXAMPLES)))
	$(call put,755,$(EXAMPLEDIR),$(filter %.sh %.py,$(EXAMPLES)))
ifeq ($(WITH_TERMINFO),yes)
	$(call put,644,$(TERMINFODIR)/l,$(O)/terminfo/l/lcm*)
endif
ifeq ($(WITH_SYSTEMD),yes)
	for unit in $(UNITS); do \
		$(call put_edited,$(UNITDIR),$$unit,systemd/$$unit,'s|/usr/bin/lcmctl|$(BINDIR)/lcmctl|') || exit; \
	done
endif

uninstall:
	$(LINK_IS_FOREIGN) || rm -f $(LINK) "$(DESTDIR)$(LIBDIR)/liblcm.a"
	rm -f "$(DESTDIR)$(BINDIR)/lcmctl" \
		$(addprefix "$(DESTDIR)$(TERMINFODIR)"/l/,$(TERMINALS)) \
		"$(DESTDIR)$(DATADIR)/bash-completion/completions/lcmctl" \
		$(addprefix "$(DESTDIR)$(LIBDIR)"/,$(SHARED) $(SONAME)) \
		"$(DESTDIR)$(LIBDIR)/pkgconfig/liblcm.pc" \
		$(addprefix "$(DESTDIR)$(INCLUDEDIR)"/,lcm.h linux/lcm-display.h) \
		$(addprefix "$(DESTDIR)$(MANDIR)"/,man1/lcmctl.1 man3/liblcm.3 man4/lcm.4) \
		$(addprefix "$(DESTDIR)$(UNITDIR)"/,$(UNITS)) \
		$(addprefix "$(DESTDIR)$(EXAMPLEDIR)"/,$(notdir $(EXAMPLES)))
	rmdir "$(DESTDIR)$(EXAMPLEDIR)" "$(DESTDIR)$(DATADIR)/doc/lcm" 2>/dev/null || true

clean:
	rm -rf $(addprefix $(O)/,objects terminfo/l/lcm* lcmctl liblcm.a liblcm.so*)

-include $(LIB_OBJECTS:.o=.d) $(TOOL_OBJECTS:.o=.d)
