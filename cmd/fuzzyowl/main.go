// Command fuzzyowl reads OWL 2, Fuzzy OWL 2 and fuzzyDL files, checks and converts
// them, and answers queries with exact degrees. It holds flags and printing only.
// It may import every package of the module.
package main

import (
	"errors"
	"flag"
	"io"
	"os"

	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
)

// commands lists the commands in the order of the help text.
func commands() []command {
	return []command{
		reasonCommand(),
		classifyCommand(),
		realizeCommand(),
		entailsCommand(),
		explainCommand(),
		validateCommand(),
		convertCommand(),
		statsCommand(),
		absorbCommand(),
		crispCommand(),
		serveCommand(),
		completionCommand(),
		benchCommand(), benchABoxCommand(), benchScalingCommand(), benchSolversCommand(), benchGrowthCommand(), benchFuzzifyCommand(), benchGenerateCommand(),
		benchRetrievalCommand(), benchHotelsCommand(),
	}
}

// command is one task of the program.
type command struct {
	name, operands, summary string
	// define declares the command's flags, and returns what does the task once they are set.
	define func(*flag.FlagSet) action
}

// action does a task on the operands. Its error is a usageError, an exitStatus, or else a fault to report.
type action func(out *console.Console, operands []string) error

// exitStatus ends a run whose outcome has been printed already.
type exitStatus int

const (
	faultyInput exitStatus = 1
	wrongUsage  exitStatus = 2
	outOfTime   exitStatus = 3
)

func (exitStatus) Error() string { return "the run failed" }

// usageError says what is wrong with the command line.
type usageError string

func (e usageError) Error() string { return string(e) }

func main() {
	os.Exit(run(os.Args[1:], os.Stdout, os.Stderr))
}

func run(args []string, stdout, stderr io.Writer) int {
	out := console.Open(stdout, stderr)
	err := dispatch(out, args)
	if failure := out.Close(); failure != nil {
		err = failure
	}
	if err == nil {
		return 0
	}
	if status, reported := errors.AsType[exitStatus](err); reported {
		return int(status)
	}
	out.Note("fuzzyowl: " + display.Text(err.Error()) + "\n")
	if stop, stopped := errors.AsType[console.Stop](err); stopped {
		return stop.Status
	}
	if _, misused := errors.AsType[usageError](err); misused {
		out.Note(helpPointer(args))
		return int(wrongUsage)
	}
	return int(faultyInput)
}
