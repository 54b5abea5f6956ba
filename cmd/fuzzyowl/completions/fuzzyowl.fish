# Completion of fuzzyowl for fish. The program itself says what may come next.
function __fuzzyowl_next
    set -l words (commandline -opc)
    set -l current (commandline -ct)
    set -l program (string replace -r '^~' $HOME -- $words[1])
    set -e words[1]
    $program completion --next="$current" -- $words 2>/dev/null
end
complete -c fuzzyowl -f -a '(__fuzzyowl_next)[2..-1]'
complete -c fuzzyowl -F -n 'contains files (__fuzzyowl_next)[1]'
