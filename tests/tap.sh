# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# TAP for shell tests on the host.

tap_count=0 tap_status=0

# check NAME COMMAND...: one test, which stops at its first failing command.
# What it printed is shown if it fails.
check() {
	local name=$1 output status

	shift
	tap_count=$((tap_count + 1))
	# Testing the status with "if" or "||" would switch errexit off inside.
	set +e
	output=$(set -e; "$@" 2>&1)
	status=$?
	set -e
	if [ $status = 0 ]; then
		echo "ok $tap_count $name"
	else
		printf '%s\n' "$output" | sed 's/^/# /'
		echo "not ok $tap_count $name"
		tap_status=1
	fi
}

# skip NAME REASON
skip() {
	tap_count=$((tap_count + 1))
	echo "ok $tap_count $1 # SKIP $2"
}

# same EXPECTED ACTUAL
same() {
	[ "$1" != "$2" ] || return 0
	printf 'expected: %s\n     got: %s\n' "$1" "$2"
	return 1
}

# silent COMMAND...: for checkers that complain and still exit with 0.
silent() {
	local output

	output=$("$@" 2>&1) || output+=$'\n'"exit status $?"
	same "" "$output"
}

# The last command of a test script.
finish() {
	echo "1..$tap_count"
	return $tap_status
}
