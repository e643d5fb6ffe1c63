# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Shared by the scripts that fetch, build and boot guests.

# shellcheck source=mk/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../mk/lib.sh"

CACHE=${LCM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcm}
HOST_SUITE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
export CACHE HOST_SUITE

# cached NAME RECIPE COMMAND...: run COMMAND in the empty directory $CACHE/NAME,
# unless it has already finished there with the same RECIPE text.
cached() {
	local dir=$CACHE/$1 stamp

	stamp=$(sha256sum <<<"$2")
	shift 2
	mkdir -p "$(dirname "$dir")"
	(
		flock 9
		[ "$(cat "$dir/.done" 2>/dev/null)" != "$stamp" ] || exit 0
		rm -rf "$dir"
		mkdir "$dir"
		cd "$dir" || exit
		"$@"
		echo "$stamp" >"$dir/.done"
	) 9>"$dir.lock"
}

# The address the host's own apt uses for the archive with this label.
debian_mirror() {
	# shellcheck disable=SC2016 # apt expands the field
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

apt_sources() {
	local suite=$1 key='[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]' main security

	[ -n "$(debian_mirror Debian)" ] || host_apt update
	main=$(debian_mirror Debian)
	security=$(debian_mirror Debian-Security)
	[ -n "$main" ] || die "apt has no Debian mirror configured"
	echo "deb $key $main ${suite%-backports} main"
	case $suite in
	*-backports) echo "deb $key $main $suite main" ;;
	*) [ -z "$security" ] || echo "deb $key $security $suite-security main" ;;
	esac
}

# private_apt SUITE ARCH PROGRAM ARG...: run apt-get or apt-cache with a state
# directory of its own, so the host's packages and architectures stay untouched.
private_apt() {
	local suite=$1 arch=$2 program=$3 state=$CACHE/apt/$1-$2
	local options=(-o "Dir::State=$state" -o "Dir::State::status=$state/status"
		-o "Dir::Cache=$state/cache" -o "Dir::Etc::SourceList=$state/sources.list"
		-o Dir::Etc::SourceParts=- -o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "APT::Sandbox::User=$(id -un)" -o Acquire::Languages=none -o Acquire::Retries=3
		# Container images switch this off, and then each call takes seconds.
		-o Dir::Cache::pkgcache=pkgcache.bin)

	shift 3
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	(
		flock 8
		# Old lists name files that the mirror has dropped.
		if [ -z "$(find "$state" -maxdepth 1 -name status -mmin -360)" ]; then
			apt_sources "$suite" >"$state/sources.list"
			apt-get -qq "${options[@]}" -o Dir::State::status=/dev/null update >&2
			touch "$state/status"
		fi
	) 8>"$state/lock-lists"
	"$program" "${options[@]}" "$@"
}

# depends_on SUITE ARCH PACKAGE PATTERN: its direct dependencies that match.
depends_on() {
	private_apt "$1" "$2" apt-cache depends "$3" | sed -n 's/^ *|\?Depends: //p' | grep -E "$4"
}

# with_dependencies SUITE ARCH PACKAGE...: all that installing them would bring.
with_dependencies() {
	private_apt "$1" "$2" apt-get -s --no-install-recommends install "${@:3}" |
		awk '$1 == "Inst" { print $2 }'
}

# unpack SUITE ARCH DIRECTORY PACKAGE...: download and extract, without installing.
unpack() {
	local suite=$1 arch=$2 into=$3 downloads deb

	shift 3
	downloads=$(mktemp -d)
	(cd "$downloads" && private_apt "$suite" "$arch" apt-get -qq download "$@")
	mkdir -p "$into"
	for deb in "$downloads"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$into"
	done
	rm -rf "$downloads"
}

unpack_linux_source() {
	say "fetching Debian's linux-source-$2"
	unpack "$1" "$(dpkg --print-architecture)" deb "linux-source-$2"
	# Those are half of it, and no test compiles them.
	xz -T0 -dc "deb/usr/src/linux-source-$2.tar.xz" |
		tar -x --strip-components=1 --exclude='*/drivers/'{gpu,'net/*'}'/*.[ch]'
	rm -rf deb
}

# linux_source SUITE VERSION: leave Debian's source in $CACHE/source/VERSION.
linux_source() {
	cached "source/$2" "$2" unpack_linux_source "$1" "$2"
}

# toolchain DEBIAN_ARCH: say how to compile for and emulate that architecture.
# shellcheck disable=SC2034 # read by the scripts that source this file
toolchain() {
	DEBIAN_ARCH=$1
	case $1 in
	arm64)
		ARCH=arm64 TRIPLET=aarch64-linux-gnu CONSOLE=ttyAMA0 EMULATOR=qemu-system-arm
		QEMU=(qemu-system-aarch64 -machine "virt,dtb-randomness=off" -cpu cortex-a53)
		;;
	armhf) ARCH=arm TRIPLET=arm-linux-gnueabihf ;;
	amd64)
		ARCH=x86_64 TRIPLET=x86_64-linux-gnu CONSOLE=ttyS0 EMULATOR=qemu-system-x86
		QEMU=(qemu-system-x86_64 -machine pc)
		;;
	esac
	TOOLCHAIN=("gcc-${TRIPLET//_/-}" "libc6-dev-$1-cross")
	[ "$1" != "$(dpkg --print-architecture)" ] || TOOLCHAIN=(gcc libc6-dev)
}

# load_kernel NAME: read its recipe, which calls toolchain(), defines prepare()
# and may change these defaults.
# shellcheck disable=SC2034
load_kernel() {
	local recipe=$TOP/tests/vm/kernels/$1.sh

	[ -f "$recipe" ] || die "no kernel is called '$1': see tests/vm/kernels"
	SOURCE_SUITE=$HOST_SUITE SOURCE_VERSION=6.12
	# Where the source of this kernel's own version is.
	KERNEL_SUITE=$HOST_SUITE
	# Virtual time: one instruction a nanosecond, whatever the host is doing.
	QEMU_TIME=(-icount "shift=0,sleep=off")
	QEMU_SIZE=(-m 512 -smp 1)
	KERNEL_OPTIONS=
	QEMU_OPTIONS=()
	# A board's device tree in place of QEMU's, and compiled overlays to go on top.
	BOARD_TREE='' OVERLAYS=()
	# shellcheck source=tests/vm/kernels/stock.sh
	. "$recipe"
}

# in_parallel: for a guest with two CPUs that run at once, which virtual time cannot do.
# shellcheck disable=SC2034
in_parallel() {
	QEMU_TIME=(-accel "tcg,thread=multi")
	QEMU_SIZE=(-m 1024 -smp 2)
	# A busy host stops a CPU for longer than these expect. The kernel gives init the last.
	KERNEL_OPTIONS+=" nosoftlockup rcupdate.rcu_cpu_stall_suppress=1 IN_PARALLEL=1"
}

# compile_overlay SOURCE OUTPUT
compile_overlay() {
	cpp -nostdinc -undef -x assembler-with-cpp -I "$TOP/tests/guest/lib" -I "$(dirname "$1")" "$1" |
		dtc -q -@ -I dts -O dtb -o "$2"
}

# boot_and_show KERNEL DIRECTORY OVERLAY: print what the guest's program prints,
# and fail unless it succeeds.
boot_and_show() {
	timeout "${LCM_TIMEOUT:-900}" "$TOP/tests/vm/boot" "$@" </dev/null | stdbuf -oL tr -d '\r' |
		tee "$2.log" | sed -u '/^guest: exit status 0$/d; /reboot: Power down/d'
	grep -qx 'guest: exit status 0' "$2.log" || die "the guest's program failed"
}
