package main

import (
	"errors"
	"flag"
	"os"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/memory"
	"github.com/fuzzyowl/toolkit/internal/suggest"
)

// dispatch runs the command that args name.
func dispatch(out *console.Console, args []string) error {
	if len(args) == 0 {
		out.Note(programHelp())
		return wrongUsage
	}
	switch {
	case asksForVersion(args[0]):
		out.Print("fuzzyowl " + version() + "\n")
		return nil
	case asksForHelp(args[0]):
		if len(args) == 1 || asksForHelp(args[1]) || asksForVersion(args[1]) {
			out.Print(programHelp())
			return nil
		}
		args = append(slices.Clone(args[1:]), "--help")
	}
	chosen, rest, err := findCommand(args)
	if err != nil {
		return err
	}
	flags := flag.NewFlagSet(chosen.name, flag.ContinueOnError)
	act := chosen.define(flags)
	operands, err := parseFlags(flags, rest)
	if errors.Is(err, flag.ErrHelp) {
		out.Print(commandHelp(chosen, flags))
		return nil
	}
	if err != nil {
		return err
	}
	memory.Expect(operands)
	return act(out, operands)
}

func asksForVersion(arg string) bool {
	return arg == "--version" || arg == "-version" || arg == "version"
}

func asksForHelp(arg string) bool {
	return arg == "--help" || arg == "-help" || arg == "-h" || arg == "help"
}

// findCommand takes the command's name, of one word or two, out of args. Flags may stand before it.
func findCommand(args []string) (command, []string, error) {
	all := commands()
	var names []string
	for _, c := range all {
		names = append(names, c.name)
	}
	for i, arg := range args {
		if i+1 < len(args) {
			if found := slices.Index(names, arg+" "+args[i+1]); found >= 0 {
				return all[found], slices.Concat(args[:i], args[i+2:]), nil
			}
		}
		if found := slices.Index(names, arg); found >= 0 {
			return all[found], slices.Concat(args[:i], args[i+1:]), nil
		}
		if !isFlag(args[0]) {
			return command{}, nil, unknownCommand(arg, names)
		}
	}
	hint := suggest.Hint(args[0], slices.Values([]string{"--version", "--help"}))
	if strings.EqualFold(args[0], "-v") {
		hint = "did you mean --version?"
	}
	return command{}, nil, misuse("no command is given", hint)
}

func unknownCommand(arg string, names []string) error {
	hint := suggest.Hint(arg, slices.Values(names))
	if info, err := os.Stat(arg); err == nil && !info.IsDir() {
		hint = `a command goes before the file, as in "fuzzyowl reason FILE"`
	}
	return misuse("unknown command "+arg, hint)
}

func isFlag(arg string) bool { return len(arg) > 1 && arg[0] == '-' }

// parseFlags sets the flags in args, wherever they stand, and returns the rest. FlagSet.Parse would stop at the first file.
func parseFlags(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for i := 0; i < len(args); i++ {
		arg := args[i]
		if arg == "--" {
			return append(operands, args[i+1:]...), nil
		}
		if !isFlag(arg) {
			operands = append(operands, arg)
			continue
		}
		name, value, hasValue := strings.Cut(strings.TrimPrefix(arg[1:], "-"), "=")
		found := flags.Lookup(longName(name))
		switch {
		case name == "h" || name == "help":
			return nil, flag.ErrHelp
		case found == nil:
			return nil, unknownFlag(flags, arg, name)
		case hasValue:
		case isSwitch(found):
			value = "true"
		case i+1 == len(args):
			return nil, usageError(arg + " needs a value")
		default:
			i++
			value = args[i]
		}
		if err := flags.Set(found.Name, value); err != nil {
			if isSwitch(found) {
				err = errors.New("expected true or false")
			}
			return nil, usageError("--" + found.Name + " " + value + ": " + err.Error())
		}
	}
	return operands, nil
}

// shortNames pairs each one-letter flag with its long name.
var shortNames = [...][2]string{{"q", "query"}, {"o", "output"}}

func longName(name string) string {
	for _, pair := range shortNames {
		if pair[0] == name {
			return pair[1]
		}
	}
	return name
}

func isSwitch(f *flag.Flag) bool {
	value, known := f.Value.(interface{ IsBoolFlag() bool })
	return known && value.IsBoolFlag()
}

func unknownFlag(flags *flag.FlagSet, arg, name string) error {
	var names []string
	flags.VisitAll(func(f *flag.Flag) { names = append(names, "--"+f.Name) })
	var hint string
	switch {
	case name == "i" || name == "input":
		hint = "name the input without a flag"
	case len(name) > 1: // a single letter is near to any short name
		hint = suggest.Hint("--"+name, slices.Values(names))
	}
	return misuse(flags.Name()+" has no flag "+arg, hint)
}

func misuse(message, hint string) usageError {
	if hint != "" {
		message += "; " + hint
	}
	return usageError(message)
}

// formatFlag defines --format. The first format is the default.
func formatFlag(flags *flag.FlagSet, formats ...string) *string {
	chosen := formats[0]
	flags.Func("format", "print results as `FORMAT`: "+oneOf(formats), func(value string) error {
		if chosen = value; !slices.Contains(formats, value) {
			return errors.New("expected " + oneOf(formats))
		}
		return nil
	})
	return &chosen
}

// oneOf gives "a, b or c".
func oneOf(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
