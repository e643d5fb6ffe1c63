################################################################################
#
# lcm-display
#
################################################################################

# SPDX-License-Identifier: GPL-2.0-only
# A Buildroot package. Include it from the external.mk of a BR2_EXTERNAL tree, as
# package/lcm-display/lcm-display.mk, with the checkout at lcm/ in that tree.

LCM_DISPLAY_VERSION = 1.2.0
LCM_DISPLAY_SITE = $(LCM_DISPLAY_PKGDIR)/../../lcm
LCM_DISPLAY_SITE_METHOD = local
LCM_DISPLAY_LICENSE = GPL-2.0 (driver, lcmctl), LGPL-2.1+ (liblcm)
LCM_DISPLAY_LICENSE_FILES = LICENSE LICENSE.LGPL
LCM_DISPLAY_INSTALL_STAGING = YES
# Without this line, the simulator is built too.
LCM_DISPLAY_MODULE_SUBDIRS = drivers/lcm

LCM_DISPLAY_TOOLS = $(TARGET_MAKE_ENV) $(MAKE) -C $(@D)/userspace $(TARGET_CONFIGURE_OPTS) \
	O=$(@D)/buildroot PREFIX=/usr \
	WITH_PNG=$(if $(BR2_PACKAGE_LIBPNG),yes,no) \
	WITH_SHARED=$(if $(BR2_STATIC_LIBS),no,yes) \
	WITH_SYSTEMD=$(if $(BR2_INIT_SYSTEMD),yes,no) \
	WITH_TERMINFO=$(if $(BR2_PACKAGE_NCURSES),yes,no)
LCM_DISPLAY_DEPENDENCIES = $(if $(BR2_PACKAGE_LIBPNG),host-pkgconf libpng) \
	$(if $(BR2_PACKAGE_NCURSES),host-ncurses)

# lcmctl attaches a display through configfs, and finds its lines in /dev/gpiochip*.
define LCM_DISPLAY_LINUX_CONFIG_FIXUPS
	$(call KCONFIG_ENABLE_OPT,CONFIG_CONFIGFS_FS)
	$(call KCONFIG_ENABLE_OPT,CONFIG_GPIOLIB)
	$(call KCONFIG_ENABLE_OPT,CONFIG_GPIO_CDEV)
endef

define LCM_DISPLAY_USERS
	- - lcm -1 * - - - Character displays
endef

define LCM_DISPLAY_BUILD_CMDS
	$(LCM_DISPLAY_TOOLS)
endef

define LCM_DISPLAY_INSTALL_STAGING_CMDS
	$(LCM_DISPLAY_TOOLS) DESTDIR=$(STAGING_DIR) install
endef

define LCM_DISPLAY_INSTALL_TARGET_CMDS
	$(LCM_DISPLAY_TOOLS) DESTDIR=$(TARGET_DIR) install
	$(if $(BR2_PACKAGE_HAS_UDEV),$(INSTALL) -D -m 644 $(@D)/userspace/udev/60-lcm.rules \
		$(TARGET_DIR)/usr/lib/udev/rules.d/60-lcm.rules)
endef

$(eval $(kernel-module))
$(eval $(generic-package))
