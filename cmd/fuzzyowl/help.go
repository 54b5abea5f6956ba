package main

import (
	"flag"

	"github.com/fuzzyowl/toolkit/internal/display"
)

func programHelp() string {
	var rows [][]string
	for _, c := range commands() {
		rows = append(rows, []string{c.name, c.summary})
	}
	return `fuzzyowl checks, converts and queries OWL 2, Fuzzy OWL 2 and fuzzyDL files.

Usage: fuzzyowl COMMAND FILE... [FLAG]...
  as in: fuzzyowl reason hotels.owl -q "(all-instances? GoodChoice)"

Commands:
` + display.Columns("  ", rows) + `
A file's syntax is told from its content, and - is standard input.
Exit status: 0 done, 1 faulty input, 2 wrong usage, 3 time or memory limit.
"fuzzyowl help COMMAND" lists a command's flags; "fuzzyowl --version" gives the version.
`
}

func commandHelp(c command, flags *flag.FlagSet) string {
	var rows [][]string
	flags.VisitAll(func(f *flag.Flag) {
		spelling := "    --" + f.Name
		for _, pair := range shortNames {
			if pair[1] == f.Name {
				spelling = "-" + pair[0] + ", --" + f.Name
			}
		}
		placeholder, usage := flag.UnquoteUsage(f)
		if !isSwitch(f) {
			spelling += " " + placeholder
		}
		rows = append(rows, []string{spelling, usage})
	})
	return "fuzzyowl " + c.name + ": " + c.summary + "\n\nUsage: fuzzyowl " + c.name + " " + c.operands + "\n\nFlags, in any position:\n" + display.Columns("  ", rows)
}

// helpPointer names the help that fits a wrong command line.
func helpPointer(args []string) string {
	if c, _, err := findCommand(args); err == nil {
		return `"fuzzyowl help ` + c.name + `" shows the usage.` + "\n"
	}
	return `"fuzzyowl help" lists the commands.` + "\n"
}
