package main

import (
	"flag"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/internal/profile"
)

func statsCommand() command {
	return command{name: "stats", operands: "FILE...", summary: "give sizes, expressivity and the fuzzy constructs in use", define: limited(defineStats)}
}

func defineStats(flags *flag.FlagSet) action {
	options, format := inputFlags(flags), formatFlag(flags, "text", "json", "tsv")
	return func(out *console.Console, files []string) error {
		if err := checkFiles(files); err != nil {
			return err
		}
		in := input.Load(files, *options)
		if err := report(out, in.Diagnostics); err != nil {
			return err
		}
		switch s := statsOf(in); *format {
		case "json":
			out.Print(s.json())
		case "tsv":
			out.Print(s.tsv())
		default:
			out.Print(s.text())
		}
		return nil
	}
}

// stats holds figures under their JSON keys.
type stats struct {
	words   []keyed[string]
	counts  []keyed[int]
	tallies []keyed[map[string]int]
}

type keyed[T any] struct {
	key   string
	value T
}

func statsOf(in *input.Input) stats {
	kb := in.KnowledgeBase
	var sizes profile.Sizes
	if len(in.Ontologies) > 0 {
		sizes = profile.SizesOfOWL(in.Ontologies)
	} else {
		sizes = profile.SizesOf(kb)
	}
	losses := map[string]int{}
	for _, loss := range fdl.ClassicLosses(kb) {
		losses[loss.Construct] = loss.Axioms
	}
	return stats{
		words: []keyed[string]{{"syntax", syntaxName(in.Files[0].Syntax)}, {"logic", kb.Logic.String()}, {"expressivity", profile.Expressivity(kb)}},
		counts: []keyed[int]{
			{"classes", sizes.Classes}, {"object_properties", sizes.ObjectProperties}, {"data_properties", sizes.DataProperties},
			{"individuals", sizes.Individuals}, {"axioms", sizes.Axioms}, {"fuzzy_labels", in.Labels},
			{"queries", len(kb.Queries)}, {"dropped", in.Diagnostics.Dropped()},
		},
		tallies: []keyed[map[string]int]{{"fuzzy_constructs", profile.FuzzyConstructs(kb)}, {"lost_in_classic_fuzzydl", losses}},
	}
}

func (s stats) json() string {
	var b jsonline.Builder
	b.Line(func() {
		for _, word := range s.words {
			b.Key(word.key).String(word.value)
		}
		for _, count := range s.counts {
			b.Key(count.key).Int(count.value)
		}
		for _, tally := range s.tallies {
			b.Key(tally.key).Object(func() {
				for _, name := range slices.Sorted(maps.Keys(tally.value)) {
					b.Key(name).Int(tally.value[name])
				}
			})
		}
	})
	return b.Text()
}

// rows gives a key and a value for each figure that is no tally.
func (s stats) rows() (rows [][]string) {
	for _, word := range s.words {
		rows = append(rows, []string{word.key, word.value})
	}
	for _, count := range s.counts {
		rows = append(rows, []string{count.key, strconv.Itoa(count.value)})
	}
	return rows
}

func tallyRows(tally map[string]int) (rows [][]string) {
	for _, name := range slices.Sorted(maps.Keys(tally)) {
		rows = append(rows, []string{name, strconv.Itoa(tally[name])})
	}
	return rows
}

func (s stats) tsv() string {
	var text strings.Builder
	for _, row := range s.rows() {
		text.WriteString(display.Row(row...))
	}
	for _, tally := range s.tallies {
		for _, row := range tallyRows(tally.value) {
			text.WriteString(display.Row(tally.key+"."+row[0], row[1]))
		}
	}
	return text.String()
}

func (s stats) text() string {
	title := strings.NewReplacer("_", " ", "fuzzydl", "fuzzyDL").Replace
	rows := s.rows()
	for _, row := range rows {
		row[0] = title(row[0])
	}
	text := display.Columns("", rows)
	for _, tally := range s.tallies {
		if len(tally.value) == 0 {
			text += title(tally.key) + ": none\n"
		} else {
			text += title(tally.key) + ":\n" + display.Columns("  ", tallyRows(tally.value))
		}
	}
	return text
}
