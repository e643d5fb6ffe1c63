# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Installing harms nothing and claims nothing false. Each test has a root from chroot.sh.

FIRST_RELEASE=15e5641
SETUP=/usr/local/share/lcm/lcm-setup

module() { find "$ROOT/lib/modules/$1" -name lcm.ko -exec cat {} +; }
has_module() { same "$(<"$ROOT/lcm/drivers/lcm/main.c")" "$(module "$1")"; }
change_driver() { echo "/* newer */" >>"$ROOT/lcm/drivers/lcm/main.c"; }
# has_overlay FOLDER [NAME]
has_overlay() { cmp "$ROOT/local/share/lcm/overlays/${2:-lcm.dtbo}" "$ROOT/$1/${2:-lcm.dtbo}"; }
overlays_on_board() { (cd "$ROOT" && find boot etc -name '*.dtbo*' | sort | xargs); }

# A root with what lcm-setup needs and no more, which is quicker than installing.
setup_root() {
	local name

	new_root
	mkdir -p "$ROOT/local/share/lcm/overlays"
	cp "$TOP"/userspace/{setup/*,udev/mdev.conf} "$ROOT/local/share/lcm"
	for name in lcm lcm-pcf8574; do echo "$name" >"$ROOT/local/share/lcm/overlays/$name.dtbo"; done
}

newer_overlays() { echo newer | tee -a "$ROOT"/local/share/lcm/overlays/*.dtbo; }
kernel_update() { inside 'run-parts --exit-on-error --arg=6.13.0 /etc/kernel/postinst.d'; }

installs_replaces_and_removes() {
	local before

	new_root
	add_kernel 6.1.0-older
	add_kernel 5.10.0-unsuitable
	add_kernel 6.2.0-bare
	before=$(fingerprint)
	inside 'make install'
	said Installed.
	never_said Warning
	same "$RUNNING 6.1.0-older 6.2.0-bare" "$(xargs <"$ROOT/builds")"
	has_overlay boot/firmware/overlays
	grep ^lcm: "$ROOT/etc/group"
	same "--quiet enable lcm-attach.service" "$(<"$ROOT/systemctl.log")"
	inside 'python3 -c "import lcm_display.lcddriver, lcm_display.rplcd.i2c"'

	change_driver
	touch "$ROOT/lib/modules/6.1.0-older/build/broken"
	inside 'rm /builds; mv /lib/modules/6.2.0-bare/build /; make install; mv /build /lib/modules/6.2.0-bare'
	said "Linux 6.2.0-bare no longer has the driver"
	said "Warning: the driver does not build for Linux 6.1.0-older"
	said Installed.
	has_module "$RUNNING"
	same "$RUNNING" "$(<"$ROOT/builds")"

	inside 'make uninstall'
	grep "disable lcm-status" "$ROOT/systemctl.log"
	same "$before" "$(fingerprint)"
}

failure_changes_nothing() {
	local before broken

	new_root
	broken=$ROOT/lib/modules/$RUNNING/build/broken
	add_kernel 6.13.0-newer
	for _ in first again; do
		before=$(fingerprint)
		touch "$broken"
		change_driver
		fails_inside 'make install'
		said "error: a broken kernel"
		said "does not build for Linux $RUNNING"
		never_said Installed.
		same "$before" "$(fingerprint)"
		rm "$broken"
		[ -e "$ROOT/local/bin/lcmctl" ] || inside 'make install'
	done
	stand_in cc false
	fails_inside 'make install'
	same "$before" "$(fingerprint)"
}

spares_what_is_in_the_way() {
	local before action

	new_root
	cp -r "$ROOT/lcm" "$ROOT/src/lcm-$(<"$TOP/VERSION")"
	before=$(fingerprint)
	for action in install uninstall; do
		fails_inside "make -C /usr/src/lcm-* $action"
		said "is a checkout"
	done
	same "$before" "$(fingerprint)"

	rm -r "$ROOT"/src/lcm-*
	mkdir "$ROOT/local/lib"
	touch "$ROOT"/local/lib/liblcm.{a,so.1}
	ln -s liblcm.so.1 "$ROOT/local/lib/liblcm.so"
	before=$(fingerprint)
	fails_inside 'make install'
	said "belongs to another library"
	inside 'make uninstall'
	same liblcm.so.1 "$(readlink "$ROOT/local/lib/liblcm.so")"
	same "$before" "$(fingerprint)"
}

running_kernel_has_no_headers() {
	new_root
	add_kernel 6.13.0-newer
	rm -r "$ROOT/lib/modules/$RUNNING/build"
	fails_inside 'make install'
	said "sudo apt install linux-headers-$RUNNING"
	said FOR_KERNEL=6.13.0-newer
	never_said 32-bit

	# As in a chroot, where the running kernel is the host's.
	rmdir "$ROOT/lib/modules/$RUNNING"
	add_kernel 6.9.0-older
	inside 'make install'
	said "ready for Linux 6.13.0-newer"
	never_said Installed.
	has_module 6.13.0-newer
}

explains_word_sizes() {
	local command

	setup_root
	machine aarch64 32
	touch "$ROOT/lib/modules/$RUNNING/build/broken"
	fails_inside 'make install'
	said "32-bit system on a 64-bit kernel"
	rm -r "$ROOT/lib/modules/$RUNNING/build"
	for command in 'make install' make "$SETUP report"; do
		fails_inside "$command"
		said "32-bit system on a 64-bit kernel"
		said arm_64bit=0
	done
	machine armv7l 32
	fails_inside 'make install'
	never_said 64-bit
}

# Only BusyBox's applets and the build tools. Debian's BusyBox is built without "install".
# shellcheck disable=SC2016 # the stand-ins expand these
works_with_busybox_alone() {
	local before name
	local -x INSIDE_PATH=/stand-ins:/busybox

	new_root
	mkdir "$ROOT/busybox"
	for name in $(busybox --list); do ln -s "$(command -v busybox)" "$ROOT/busybox/$name"; done
	for name in make ar dtc install; do ln -sf "$(command -v $name)" "$ROOT/busybox"; done
	rm "$ROOT"/stand-ins/{dkms,getconf,systemctl,ldconfig} "$ROOT/sbin"
	stand_in addgroup '[ "$1" = -S ] && echo "$2:x:99:" >>/etc/group'
	stand_in delgroup 'sed -i "/^$1:/d" /etc/group'
	# The scripts add /usr/sbin to the path, and it has the host's groupadd.
	sed -i '/^PATH=/d' "$ROOT"/lcm/{mk/modules,mk/preflight,userspace/setup/lcm-setup}
	touch "$ROOT/etc/mdev.conf"
	before=$(fingerprint)

	fails_inside 'make install WITH_TERMINFO=no'
	said WITH_DKMS=no
	inside 'make install WITH_DKMS=no WITH_TERMINFO=no WITH_SYSTEMD=no'
	said Installed.
	said "to the top of /etc/mdev.conf"
	said "set PYTHONPATH=/usr/local/share/lcm/python"
	has_module "$RUNNING"
	has_overlay boot/firmware/overlays
	grep ^lcm:x:99: "$ROOT/etc/group"
	inside 'make uninstall'
	same "$before" "$(fingerprint)"
}

keeps_users_overlay() {
	local folder

	setup_root
	folder=$ROOT/boot/firmware/overlays
	inside "$SETUP add"
	echo mine >"$folder/lcm.dtbo"
	newer_overlays
	inside "$SETUP add"
	said "/boot/firmware/overlays/lcm.dtbo is your own"
	has_overlay boot/firmware/overlays lcm-pcf8574.dtbo
	same mine "$(<"$folder/lcm.dtbo")"

	# One of ours under another's name is the user's choice too.
	cp "$folder"/{lcm-pcf8574,lcm}.dtbo
	inside "$SETUP add; $SETUP remove"
	same boot/firmware/overlays/lcm.dtbo "$(overlays_on_board)"
}

upgrades_first_release() {
	local overlay folder

	new_root
	folder=$ROOT/boot/firmware/overlays
	mkdir "$ROOT/release"
	git -C "$TOP" archive $FIRST_RELEASE -- ':!tests' ':!docs' | tar -x -C "$ROOT/release"
	inside 'make -C /release install'
	echo mine >"$folder/lcm-wp1602b.dtbo"
	for overlay in "$ROOT"/lcm/dt-bindings/overlays/*.dtso; do echo '/ { newer; };' >>"$overlay"; done
	inside 'make install'
	has_module "$RUNNING"
	same mine "$(<"$folder/lcm-wp1602b.dtbo")"
	for overlay in "$folder"/*; do
		[[ $overlay = *wp1602b* ]] || has_overlay boot/firmware/overlays "${overlay##*/}"
	done
}

survives_full_partition() {
	setup_root
	inside "$SETUP add"
	newer_overlays
	# shellcheck disable=SC2016 # the stand-in expands it
	stand_in cp 'echo half >"$2"; exit 1'
	fails_inside "$SETUP add"
	said "Is its partition full"
	same lcm-pcf8574 "$(<"$ROOT/boot/firmware/overlays/lcm-pcf8574.dtbo")"
	kernel_update
	inside "$SETUP remove"
	same "" "$(overlays_on_board)"
}

honours_prefixes() {
	local boot chosen

	setup_root
	boot=$ROOT/boot/firmware chosen=$ROOT/sys/firmware/devicetree/base/chosen
	mkdir -p "$chosen" "$boot"/{booted,next,bare}/overlays
	touch "$boot"/{booted,next}/overlays/README
	printf 'booted/\0' >"$chosen/os_prefix"
	printf 'os_prefix=next/\r\n#os_prefix=bare/\n' >"$boot/config.txt"
	inside "$SETUP add"
	has_overlay boot/firmware/booted/overlays
	has_overlay boot/firmware/next/overlays
	[ ! -e "$boot/overlays" ]
	inside "$SETUP remove"

	# Without a README the firmware looks in the shared place.
	rm -r "$chosen"
	printf '%s\n' os_prefix=bare/ overlay_prefix=o- >"$boot/config.txt"
	inside "$SETUP add"
	same "boot/firmware/o-lcm-pcf8574.dtbo boot/firmware/o-lcm.dtbo" "$(overlays_on_board)"
}

survives_ubuntu_update() {
	local boot

	setup_root
	boot=$ROOT/boot/firmware
	mkdir -p "$boot/current/overlays" "$ROOT/etc/flash-kernel"
	touch "$boot/current/overlays/README"
	printf '%s\n' os_prefix=current/ '[tryboot]' os_prefix=new/ >"$boot/config.txt"
	# What flash-kernel and the next boot do between them.
	stand_in flash-kernel 'cd /boot/firmware; rm -rf old; mv current old; mkdir -p current/overlays
		touch current/overlays/README; cp /etc/flash-kernel/dtbs/overlays/* current/overlays'
	mv "$ROOT/stand-ins/flash-kernel" "$ROOT/etc/kernel/postinst.d/zz-flash-kernel"
	inside "$SETUP add"
	kernel_update
	has_overlay boot/firmware/current/overlays

	# Ours must not come to stand in for one that the user wrote later.
	echo mine >"$boot/current/overlays/lcm.dtbo"
	kernel_update
	[ ! -e "$boot/current/overlays/lcm.dtbo" ]
	inside "$SETUP remove"
	same boot/firmware/old/overlays/lcm.dtbo "$(overlays_on_board)"
}

survives_debian_update() {
	setup_root
	echo ./lcm.ko >"$ROOT/lib/modules/$RUNNING/modules.dep"
	inside "$SETUP add; $SETUP report"
	said "line goes in /boot/firmware/config.txt"
	printf '%s\n' '# /etc/default/raspi-firmware, /etc/default/raspi-firmware-custom or' \
		dtoverlay=lcm,rows=4 dtoverlay=lcm-pcf8574 >"$ROOT/boot/firmware/config.txt"
	echo dtoverlay=lcm-pcf8574 >"$ROOT/etc/default/raspi-firmware-custom"
	inside "$SETUP report"
	said "/etc/default/raspi-firmware-custom; then"
	same "This line would be lost: dtoverlay=lcm,rows=4" "$(grep lost "$WORK/said")"

	rm -r "$ROOT/boot/firmware/overlays"
	kernel_update
	has_overlay boot/firmware/overlays
}

test_harmless() {
	need busybox device-tree-compiler ncurses-bin git passwd
	if ! unshare --map-root-user --mount true 2>/dev/null; then
		skip "the installer in a chroot" "this machine allows no user namespaces"
		return
	fi
	cached install/dkms "$HOST_SUITE" unpack "$HOST_SUITE" "$(dpkg --print-architecture)" . dkms
	check "the running kernel comes first, and others only warn" installs_replaces_and_removes
	check "a build that fails changes nothing" failure_changes_nothing
	check "a checkout in /usr/src, and the other liblcm, are spared" spares_what_is_in_the_way
	check "no success is claimed for a kernel without headers" running_kernel_has_no_headers
	check "a 64-bit kernel under a 32-bit system is explained" explains_word_sizes
	check "BusyBox is enough, without DKMS" works_with_busybox_alone
	check "a user's overlay is neither replaced nor deleted" keeps_users_overlay
	if git -C "$TOP" cat-file -e $FIRST_RELEASE 2>/dev/null; then
		check "the first release's overlays are replaced" upgrades_first_release
	else
		skip "the first release's overlays are replaced" "there is no Git history"
	fi
	check "a full boot partition loses nothing" survives_full_partition
	check "os_prefix and overlay_prefix are honoured" honours_prefixes
	check "the overlays survive a kernel update on Ubuntu" survives_ubuntu_update
	check "and on Debian, whose config.txt is not for editing" survives_debian_update
}
