#compdef fuzzyowl
# Completion of fuzzyowl for zsh. The program itself says what may come next.
_fuzzyowl() {
	local -a lines offers
	lines=("${(@f)$(${(Q)~words[1]} completion --next="$PREFIX" -- "${(@Q)words[2,CURRENT-1]}" 2>/dev/null)}")
	if [[ $lines[1] == files ]]; then
		compset -P 1 '-*='
		_files
	else
		offers=("${(@)${(@)lines[2,-1]%$'\t'}/$'\t'/:}")
		_describe fuzzyowl offers
	fi
}
if [[ $funcstack[1] == _fuzzyowl ]]; then
	_fuzzyowl "$@" # loaded from a folder in fpath
else
	compdef _fuzzyowl fuzzyowl
fi
