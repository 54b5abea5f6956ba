package main

import (
	"embed"
	"flag"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/console"
)

// The scripts only hand the command line to "completion --next", so they never go out of date.
//
//go:embed completions
var completionScripts embed.FS

func shells() []string { return []string{"bash", "zsh", "fish", "powershell"} }

func completionCommand() command {
	return command{
		name:     "completion",
		operands: strings.Join(shells(), "|"),
		summary:  "print the script with which a shell completes commands and flags",
		define:   defineCompletion,
	}
}

func defineCompletion(flags *flag.FlagSet) action {
	var start *string
	flags.Func("next", "for the scripts, list the words that begin with `START` and may follow the operands", func(value string) error {
		start = &value
		return nil
	})
	return func(out *console.Console, operands []string) error {
		if start != nil {
			out.Print(nextWords(operands, *start).text(*start))
			return nil
		}
		if len(operands) != 1 || !slices.Contains(shells(), operands[0]) {
			return usageError("expected the name of a shell: " + oneOf(shells()))
		}
		script, err := completionScripts.ReadFile("completions/fuzzyowl." + strings.Replace(operands[0], "powershell", "ps1", 1))
		out.Print(string(script))
		return err
	}
}

// offers are what may stand at a place in the command line: a file's name, or one of some words.
type offers struct {
	files bool
	words []offer
}

type offer struct{ word, description string }

// text gives the line "files", or else the line "words" and a line for each word that begins with start.
func (o offers) text(start string) string {
	var lines strings.Builder
	for _, w := range o.words {
		if strings.HasPrefix(w.word, start) {
			lines.WriteString(w.word + "\t" + w.description + "\n")
		}
	}
	if o.files && lines.Len() == 0 {
		return "files\n"
	}
	return "words\n" + lines.String()
}

// nextWords gives what may follow the words before, given the start that has been typed.
func nextWords(before []string, start string) offers {
	if len(before) == 0 {
		return offers{words: append(commandWords(""),
			offer{"help", "list the commands, or a command's flags"}, offer{"--help", "list the commands"}, offer{"--version", "give the version"})}
	}
	if before[0] == "help" {
		return offers{words: commandWords(strings.Join(slices.Concat(before[1:], []string{""}), " "))}
	}
	chosen, rest, err := findCommand(before)
	if err != nil {
		return offers{}
	}
	flags := flag.NewFlagSet(chosen.name, flag.ContinueOnError)
	chosen.define(flags)
	if !slices.Contains(rest, "--") {
		if len(rest) > 0 {
			if f := flagWithValue(flags, rest[len(rest)-1]); f != nil {
				return valueOffers(f, "", start)
			}
		}
		if spelling, value, joined := strings.Cut(start, "="); joined {
			if f := flagWithValue(flags, spelling); f != nil {
				return valueOffers(f, spelling+"=", value)
			}
		}
		if strings.HasPrefix(start, "-") {
			return flagOffers(flags)
		}
	}
	return operandOffers(chosen, len(rest) == 0)
}

// commandWords gives the last word of each command whose other words, each with a blank, are parent.
func commandWords(parent string) (words []offer) {
	for _, c := range commands() {
		if word, below := strings.CutPrefix(c.name, parent); below && !strings.Contains(word, " ") {
			words = append(words, offer{word, c.summary})
		}
	}
	return words
}

func operandOffers(c command, first bool) offers {
	o := offers{files: strings.Contains(c.operands, "FILE") || strings.Contains(c.operands, "PREMISE")}
	if first {
		o.words = commandWords(c.name + " ")
	}
	if first && c.name == "completion" {
		o.words = plainWords("", shells())
	}
	return o
}

func flagOffers(flags *flag.FlagSet) offers {
	words := []offer{{"--help", "list the flags"}}
	flags.VisitAll(func(f *flag.Flag) {
		_, usage := flag.UnquoteUsage(f)
		words = append(words, offer{"--" + f.Name, usage})
	})
	return offers{words: words}
}

// flagWithValue gives the flag that arg spells, if that takes a value.
func flagWithValue(flags *flag.FlagSet, arg string) *flag.Flag {
	if f := flags.Lookup(longName(strings.TrimLeft(arg, "-"))); isFlag(arg) && f != nil && !isSwitch(f) {
		return f
	}
	return nil
}

// valueOffers takes a flag's values from its help text, which names a FILE or ends in ": a, b or c (remark)".
func valueOffers(f *flag.Flag, prefix, start string) offers {
	placeholder, usage := flag.UnquoteUsage(f)
	switch placeholder {
	case "FILE", "FOLDER", "PROGRAM":
		return offers{files: true}
	case "LIST":
		prefix += start[:strings.LastIndexByte(start, ',')+1]
	}
	_, list, _ := strings.Cut(usage, ": ")
	list, _, _ = strings.Cut(list, " (")
	values := strings.Split(strings.Replace(list, " or ", ", ", 1), ", ")
	if slices.ContainsFunc(values, func(value string) bool { return value == "" || strings.Contains(value, " ") }) {
		return offers{}
	}
	return offers{words: plainWords(prefix, values)}
}

func plainWords(prefix string, values []string) (words []offer) {
	for _, value := range values {
		words = append(words, offer{word: prefix + value})
	}
	return words
}
