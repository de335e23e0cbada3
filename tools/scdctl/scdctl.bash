# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for scdctl. The names of commands, options, settings and test steps are read from
# scdctl's --help output.

# Offer each line of standard input that starts with $cur, the word being completed.
_scdctl_words() {
	local word
	while IFS= read -r word; do
		[[ -n $word && $word == "$cur"* ]] && COMPREPLY+=("$(printf %q "$word")")
	done
}

_scdctl_files() {
	compopt -o filenames 2>/dev/null
	mapfile -t COMPREPLY < <(compgen -f -- "$cur")
}

# Print what -d accepts: each display's name, device path and label.
_scdctl_displays() {
	local dir
	for dir in /sys/class/misc/scdisplay*; do
		[[ -d $dir ]] && printf '%s\n' "${dir##*/}" "/dev/${dir##*/}" "$(<"$dir/label")"
	done
}

_scdctl() {
	local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD - 1]} command='' i

	# bash splits --option=value into three words.
	[[ $cur == = ]] && cur=''
	[[ $prev == = ]] && prev=${COMP_WORDS[COMP_CWORD - 2]}
	# Find the command: the first word that is neither an option nor the value of one.
	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i - 1]} in -d | --device | =) continue ;; esac
		[[ ${COMP_WORDS[i]} != -* ]] && command=${COMP_WORDS[i]} && break
	done

	COMPREPLY=()
	case $command:$prev:$cur in
	*:-d:* | *:--device:*) _scdctl_words < <(_scdctl_displays) ;;
	*:-a:* | *:--align:*) _scdctl_words < <(printf '%s\n' left center right) ;;
	show:-f:* | show:--format:*) _scdctl_words < <(printf '%s\n' text png pbm) ;;
	show:-o:* | show:--output:* | text:-f:* | text:--file:*) _scdctl_files ;;
	address:-i:* | *:--interface:*) _scdctl_words < <(ls /sys/class/net) ;;
	image:-s:[!-]* | image:-s:) _scdctl_files ;;
	alert:-b:* | alert:--brightness:*) _scdctl_words < <(printf '%s\n' {1..7}) ;;
	# These options take a value that cannot be completed.
	*:-[DFMemst]:* | font:-r:* | play:-r:* | *:--delay:* | *:--for:* | *:--rate:* | *:--range:* | *:--threshold:* | *:--encoding:* | *:--expire:* | *:--min:* | *:--max:*) ;;
	*:*:-*)
		_scdctl_words < <("$1" ${command:+"$command"} --help 2>/dev/null |
			sed -n 's/^  -., \(--[a-z-]*\).*/\1/p')
		;;
	:* | help:*) _scdctl_words < <("$1" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p') ;;
	test:*) _scdctl_words < <("$1" test --help | sed -n '/^Steps: /{s///;s/ /\n/gp}') ;;
	brightness:*) _scdctl_words < <(printf '%s\n' {0..7}) ;;
	set:*)
		compopt -o nospace 2>/dev/null
		[[ ${COMP_WORDS[COMP_CWORD]} == = || ${COMP_WORDS[COMP_CWORD - 1]} == = ]] ||
			_scdctl_words < <("$1" set --help | grep -oP '(?<= )[a-z_]+=')
		;;
	apply:* | pages:* | image:* | play:* | glyph:* | font:*) _scdctl_files ;;
	esac
	return 0
}

complete -F _scdctl scdctl
