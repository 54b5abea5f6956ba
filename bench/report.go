package bench

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/display"
)

// Report holds the results of an experiment.
type Report struct {
	Cases []Case
	// Skipped says what could not be run, and why.
	Skipped []string
	// series is set if each ontology was run in several sizes.
	series bool
}

// timed reports whether the run's time means something. At the limit it is a lower bound.
func (m Measurement) timed() bool { return m.Outcome != "" && m.Outcome != Failed }

func (c Case) kind() string {
	if c.Variant.Logic == fuzzyowl.Classical {
		return "classical"
	}
	return "fuzzy"
}

func (c Case) unit() string {
	if c.Individuals {
		return "individuals"
	}
	return "classes"
}

// groupBy splits cases by a key, with the groups in the order of their first cases.
func groupBy[C Case | SolverCase, K comparable](cases []C, key func(C) K) [][]C {
	var groups [][]C
	places := map[K]int{}
	for _, c := range cases {
		place, known := places[key(c)]
		if !known {
			place, groups = len(groups), append(groups, nil)
			places[key(c)] = place
		}
		groups[place] = append(groups[place], c)
	}
	return groups
}

func where(cases []Case, keep func(Case) bool) []Case {
	return slices.DeleteFunc(slices.Clone(cases), func(c Case) bool { return !keep(c) })
}

func taskOf(c Case) Task { return c.Task }

// CSV gives a heading and a row for each case.
func (r *Report) CSV() []byte {
	rows := [][]string{strings.Fields("ontology size unit variant task mode outcome seconds peak_bytes tg konclude_outcome konclude_seconds konclude_peak_bytes")}
	for _, c := range r.Cases {
		general := ""
		if c.Task == Absorb && c.Outcome == Done {
			general = strconv.Itoa(c.General)
		}
		names := []string{inert(c.Ontology), strconv.Itoa(c.Size), c.unit(), c.Variant.String(), string(c.Task), string(c.Mode)}
		rows = append(rows, slices.Concat(names, c.fields(), []string{general}, c.Peer.fields()))
	}
	var text bytes.Buffer
	_ = csv.NewWriter(&text).WriteAll(rows) // a Buffer does not fail
	return text.Bytes()
}

func (m Measurement) fields() []string {
	if !m.timed() {
		return []string{string(m.Outcome), "", ""}
	}
	return []string{string(m.Outcome), strconv.FormatFloat(m.Time.Seconds(), 'f', 6, 64), strconv.FormatInt(m.PeakBytes, 10)}
}

// inert keeps a spreadsheet from reading a name as a formula.
func inert(name string) string {
	name = display.Text(name)
	if strings.IndexAny(strings.TrimSpace(name), "=+-@") == 0 {
		return "'" + name
	}
	return name
}
