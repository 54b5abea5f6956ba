package main

import (
	"flag"
	"strconv"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit/internal/absorption"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

func absorbCommand() command {
	return command{
		name:     "absorb",
		operands: "FILE... [-o OUTPUT]",
		summary:  "rewrite the TBox by Bobillo and Straccia's absorption algorithm",
		define:   limited(defineAbsorb),
	}
}

type absorbTask struct {
	input  *input.Options
	format *string
	output string
}

func defineAbsorb(flags *flag.FlagSet) action {
	t := &absorbTask{input: inputFlags(flags), format: formatFlag(flags, "text", "json", "tsv")}
	flags.StringVar(&t.output, "output", "-", "write the fuzzyDL text to `FILE`, and print only the statistics")
	return t.run
}

func (t *absorbTask) run(out *console.Console, files []string) error {
	if replacesInput(t.output, files) {
		return usageError("the absorbed TBox would replace its input; give -o another file")
	}
	in, reasoner, err := loadReasoner(out, files, t.input, reason.Options{})
	if err != nil {
		return err
	}
	start := time.Now()
	result := absorption.Absorb(in.KnowledgeBase)
	statistics := absorbStatistics{
		logic: in.KnowledgeBase.Logic.String(), unfoldable: result.Unfoldable, elapsed: time.Since(start),
		counts: countsOf(result, reasoner.GlobalInclusions(), in.Diagnostics.Dropped()),
	}
	if t.output != "-" || *t.format == "text" {
		text, _, err := render(result.KnowledgeBase(), fuzzyDL, true) // the extended language loses nothing
		if err != nil {
			return err
		}
		if err := writeOutput(out, t.output, append([]byte(statistics.text("# ")), text...)); err != nil || t.output == "-" {
			return err
		}
	}
	out.Print(statistics.format(*t.format))
	return nil
}

type absorbStatistics struct {
	logic      string
	unfoldable bool
	counts     []absorbCount
	elapsed    time.Duration
}

type absorbCount struct {
	key, title string
	count      int
}

func countsOf(result *absorption.Result, engineGlobals, dropped int) []absorbCount {
	titles := [absorption.PartCount]string{"primitive inclusions", "definitions", "synonyms", "domains", "ranges", "disjoint names", "general inclusions"}
	var counts []absorbCount
	for part := range absorption.PartCount {
		counts = append(counts, absorbCount{strings.ToLower(part.String()), titles[part] + " (" + part.String() + ")", len(result.Parts[part])})
	}
	counts = append(counts,
		absorbCount{"new_assertions", "new assertions", len(result.Assertions)},
		absorbCount{"other_axioms", "other axioms", len(result.Rest)},
		absorbCount{"reasoner_general", "left general by our reasoner", engineGlobals})
	if dropped > 0 {
		counts = append(counts, absorbCount{"dropped", "dropped from the input", dropped})
	}
	return counts
}

func (s absorbStatistics) text(indent string) string {
	rows := [][]string{{"logic", s.logic}, {"lazily unfoldable as given", map[bool]string{false: "no", true: "yes"}[s.unfoldable]}}
	for _, c := range s.counts {
		rows = append(rows, []string{c.title, strconv.Itoa(c.count)})
	}
	return display.Columns(indent, append(rows, []string{"time", display.Milliseconds(s.elapsed)}))
}

func (s absorbStatistics) format(format string) string {
	seconds := rational.New(s.elapsed.Microseconds(), 1e6)
	switch format {
	case "json":
		var b jsonline.Builder
		b.Line(func() {
			b.Key("logic").String(s.logic)
			b.Key("lazily_unfoldable").Bool(s.unfoldable)
			for _, c := range s.counts {
				b.Key(c.key).Int(c.count)
			}
			b.Key("seconds").Number(seconds)
		})
		return b.Text()
	case "tsv":
		rows := display.Row("logic", s.logic) + display.Row("lazily_unfoldable", strconv.FormatBool(s.unfoldable))
		for _, c := range s.counts {
			rows += display.Row(c.key, strconv.Itoa(c.count))
		}
		return rows + display.Row("seconds", seconds.String())
	default:
		return s.text("")
	}
}
