# SPDX-License-Identifier: GPL-2.0-only
# Set LCM_GIT in local.conf to the path of a clone, and SRCREV to a commit before you ship.
SRC_URI = "git://${LCM_GIT};protocol=file;branch=main;destsuffix=${BP}"
SRCREV ?= "${AUTOREV}"
PV = "1.2.0+git"
LIC_FILES_CHKSUM = "file://LICENSE;md5=b234ee4d69f5fce4486a80fdaf4a4263 \
                    file://LICENSE.LGPL;md5=4fbd65380cdd255951079008b364516c"
