# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Saved displays' files, through lcmctl attach --dry-run. The attach suites use them.

SAMPLE=$TOP/tests/host/fuzz-saved.seeds/gpio.conf

# reads_the_same COMMAND...: after that has rewritten the sample.
reads_the_same() {
	"$@" <"$SAMPLE" >saved.conf
	same "$(lcmctl attach -n -f "$SAMPLE")" "$(lcmctl attach -n -f saved.conf)"
}

file_is_refused() {
	printf '%b\n' "$2" >saved.conf
	refuses 1 "saved.conf:$1" attach -n -f saved.conf
}

sample_is_understood() {
	lcmctl attach -n -f "$SAMPLE" >saved.conf
	same "$(grep '^[a-z]' "$SAMPLE" | sed s/0x40/64/ | sort)" "$(grep '^[a-z]' saved.conf | sort)"
}

# Each name that the driver's probe reads is one that configfs and lcmctl take.
every_property_can_be_given() {
	local names name

	names=$(cd "$TOP/drivers/lcm" && grep -hE 'property|lcm_read_|LCM_PINS|char \*?\w+(\[\])? =' \
		config.c bus/*.c lights.c | grep -oE '"lcm,[a-z0-9-]+"' | sort -u)
	[ "$(wc -l <<<"$names")" -gt 20 ]
	for name in $names; do
		grep -F "{ $name," "$TOP/drivers/lcm/attach/description.c" || same "$name" "not in configfs"
		[[ $name = *,rows* || $name = *,cols* ]] ||
			grep -F "$name }" "$TOP/userspace/lcmctl/attach/settings.c" || same "$name" "no setting"
	done
}

test_attach() {
	local edit message text

	check "attach: a file means what it says" sample_is_understood
	check "attach: every property can be given" every_property_can_be_given
	check "attach: UTF-16" reads_the_same iconv -f UTF-8 -t UTF-16
	while read -r edit; do
		check "attach: a file after $edit" reads_the_same sed -E "$edit"
	done <<-'END'
		1s/^/\xef\xbb\xbf/; s/$/\r/
		s/^[a-z-]+/\U&/; s/^(\w+)-/\1_/
		s/ = /: /
		s/^([a-z-]+) = /\t--\1 /
		s/ = /\xc2\xa0=\xc2\xa0/
		s/$/; # a note/
		s|$| // a note|
		s/20x4/20 × 4/; s/6,13,19/06, 13 ,19/; s/= yes//
		s/"(.*)"/“\1”/; s/a02/'A02'/
	END
	while IFS='|' read -r message text; do
		check "attach: line $message" file_is_refused "$message" "$text"
	done <<-'END'
		1: version is 2, but this lcmctl reads only 1|version = 2\nfuture = yes
		2: rs is given twice|rs = 1\nRS = 2
		1: 'sise' is not a setting|sise = 16x2
		1: size is needed|# nothing
		1: size must be columns by rows|size = 00x4
		2: data has '6 13 19 26'|size = 16x2\ndata = 6 13 19 26
		1: boot-message needs quotes|boot-message = room #1
		1: boot-message has no closing quote|boot-message = "hello
		1: boot-message is not in UTF-8|boot-message = caf\xe9
		1: split-row has no value|split-row =
	END
}
