# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for lcmctl. The words come from its --help, so they cannot go stale.

_lcmctl_offer() {
	[ "$1" = -W ] || compopt -o filenames 2>/dev/null
	mapfile -t COMPREPLY < <(compgen "$@" -- "$current")
}

_lcmctl() {
	local program=$1 current=$2 previous=$3 help word i operands=()

	# Bash splits --option=value into three words.
	[ "$previous" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]}
	[ "$current" != = ] || current=
	help=$("$program" --help)
	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		if [[ $word != -* ]]; then
			operands+=("$word")
			[ ${#operands[@]} != 1 ] || help=$("$program" "$word" --help 2>/dev/null)
		elif [ -n "$(_lcmctl_argument "$word")" ]; then
			[ "${COMP_WORDS[++i]}" != = ] || ((++i))
		fi
	done

	COMPREPLY=()
	word=$(_lcmctl_argument "$previous")
	if [[ ${operands[*]} = 'run '* ]]; then
		# The rest of the line is the other program's.
		_lcmctl_offer -f
	elif [ "$word" = DISPLAY ]; then
		_lcmctl_offer -W "$(compgen -G '/dev/lcm[0-9]*' | sed 'p; s|/dev/||')"
	elif [ "$word" = FILE ] || [ "$word" = PATH ]; then
		_lcmctl_offer -f
	elif [ -n "$word" ]; then
		[[ $word != *'|'* ]] || _lcmctl_offer -W "${word//|/ }"
	elif [[ $current = -* ]]; then
		_lcmctl_offer -W "$(sed -En 's/^  (-., |    )(--[a-z0-9-]+).*/\2/p' <<<"$help")"
	elif [ ${#operands[@]} = 0 ]; then
		_lcmctl_offer -W "$(sed -En 's/^  ([a-z]+) .*/\1/p' <<<"$help")"
	elif [ "${operands[*]}" = run ]; then
		_lcmctl_offer -c
	elif [[ ${operands[*]} =~ ^(png|glyph\ load|glyph\ check)$ ]]; then
		_lcmctl_offer -f
	elif [ ${#operands[@]} = 1 ]; then
		_lcmctl_offer -W "$(head -n 1 <<<"${help#*OPTION}" | grep -oE '[a-z]+')"
	fi
}

# What the help calls this option's argument, if it takes one.
_lcmctl_argument() {
	[[ $1 =~ ^--?[a-zA-Z0-9-]+$ ]] || return 0
	sed -En "s/^  ($1, --[a-z0-9-]+|(-., |    )$1) ([^ ]+).*/\3/p" <<<"$help"
}

complete -F _lcmctl lcmctl
