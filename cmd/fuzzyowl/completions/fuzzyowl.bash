# Completion of fuzzyowl for bash. The program itself says what may come next.
_fuzzyowl() {
	local words=() word previous=
	# Bash has split --flag=value at the sign.
	for word in "${COMP_WORDS[@]:1:COMP_CWORD}"; do
		if [[ $word == = && $previous == -* || $previous == = ]]; then
			words[${#words[@]} - 1]+=$word
		else
			words+=("$word")
		fi
		previous=$word
	done
	local last=$((${#words[@]} - 1)) kind
	COMPREPLY=()
	{
		read -r kind
		while IFS=$'\t' read -r word _; do COMPREPLY+=("${word#*=}"); done
	} < <("${1/#\~/$HOME}" completion --next="${words[last]}" -- "${words[@]:0:last}" 2>/dev/null)
	[[ $kind == files ]] || compopt +o default 2>/dev/null
	return 0
}
complete -o default -F _fuzzyowl fuzzyowl
