# SPDX-License-Identifier: GPL-2.0-only
SUMMARY = "lcmctl and liblcm, for HD44780-class character displays"
# Later releases want an SPDX expression, which these cannot read.
LCM_OLD_SERIES = "kirkstone langdale mickledore nanbield scarthgap styhead walnascar whinlatter wrynose"
LCM_AND = "${@bb.utils.contains_any('LAYERSERIES_CORENAMES', d.getVar('LCM_OLD_SERIES'), '&', 'AND', d)}"
LICENSE = "GPL-2.0-only ${LCM_AND} LGPL-2.1-or-later"

require lcm.inc

inherit bash-completion lib_package pkgconfig systemd useradd

PACKAGECONFIG ??= "terminfo ${@bb.utils.filter('DISTRO_FEATURES', 'systemd', d)}"
PACKAGECONFIG[png] = "WITH_PNG=yes,WITH_PNG=no,libpng"
PACKAGECONFIG[systemd] = "WITH_SYSTEMD=yes,WITH_SYSTEMD=no"
PACKAGECONFIG[terminfo] = "WITH_TERMINFO=yes,WITH_TERMINFO=no,ncurses-native"

EXTRA_OEMAKE = "-C ${S}/userspace O=${B}/yocto PREFIX=${prefix} LIBDIR=${libdir} UNITDIR=${systemd_system_unitdir} ${PACKAGECONFIG_CONFARGS}"

do_compile() {
	oe_runmake
}

do_install() {
	oe_runmake DESTDIR=${D} install
	install -D -m 644 ${S}/userspace/udev/60-lcm.rules ${D}${nonarch_base_libdir}/udev/rules.d/60-lcm.rules
}

SYSTEMD_PACKAGES = "${PN}-bin"
SYSTEMD_SERVICE:${PN}-bin = "${@bb.utils.contains('PACKAGECONFIG', 'systemd', 'lcm-attach.service', '', d)}"

USERADD_PACKAGES = "${PN}"
GROUPADD_PARAM:${PN} = "--system lcm"

# The library is in ${PN}, and lcmctl in ${PN}-bin.
FILES:${PN} += "${datadir}/terminfo"
FILES:${PN}-bin += "${systemd_system_unitdir}"
# lcmctl has the library built in, but needs the group, the udev rule and terminfo.
RDEPENDS:${PN}-bin += "${PN}"
RRECOMMENDS:${PN} += "kernel-module-lcm"
