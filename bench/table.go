package bench

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/display"
)

// largeOntology is the number of classes above which Konclude's start-up no longer decides a comparison.
const largeOntology = 2000

// Table gives the times of all cases, and then the summaries that the cases allow.
func (r *Report) Table() string {
	var out strings.Builder
	section := func(title string, rows [][]string) {
		if len(rows) > 1 {
			out.WriteString(title + "\n" + display.Columns("  ", rows) + "\n")
		}
	}
	for _, cases := range groupBy(r.Cases, func(c Case) [2]string { return [2]string{string(c.Task), string(c.Mode)} }) {
		section(string(cases[0].Task)+", "+string(cases[0].Mode)+": milliseconds of the whole process", timeRows(cases))
	}
	section("ontologies that keep general inclusions after the paper's absorption", r.absorptionRows())
	section("ours over Konclude's: geometric mean and worst case", r.peerRows())
	section("time in each mode over the default's: geometric mean and extremes", r.modeRows())
	if r.series {
		section("the largest input over the smallest", r.growthRows())
	}
	section("faults", r.faultRows())
	for _, skipped := range r.Skipped {
		out.WriteString("skipped " + display.Text(skipped) + "\n")
	}
	return strings.TrimRight(out.String(), "\n") + "\n"
}

// figure gives x with three significant digits, or more before the point.
func figure(x float64) string {
	if math.IsNaN(x) || math.IsInf(x, 0) || x <= 0 {
		return "-"
	}
	return strconv.FormatFloat(x, 'f', max(0, 2-int(math.Floor(math.Log10(x)))), 64)
}

func (m Measurement) cell() string {
	if m.Outcome == Done {
		return figure(m.Time.Seconds() * 1000)
	}
	return cmp.Or(string(m.Outcome), "-")
}

func (c Case) title() string { return c.Ontology + " " + c.Variant.String() }

type input struct {
	ontology string
	size     int
}

func timeRows(cases []Case) [][]string {
	columns := groupBy(cases, func(c Case) Variant { return c.Variant })
	slices.SortFunc(columns, byVariant)
	hasPeer := slices.ContainsFunc(cases, func(c Case) bool { return c.Peer.Outcome != "" })
	rows := [][]string{{"ontology", "size"}}
	for _, column := range columns {
		rows[0] = append(rows[0], column[0].Variant.String())
	}
	if hasPeer {
		rows[0] = append(rows[0], "Konclude")
	}
	for _, line := range groupBy(cases, func(c Case) input { return input{c.Ontology, c.Size} }) {
		row := []string{line[0].Ontology, strconv.Itoa(line[0].Size)}
		for _, column := range columns {
			var found Measurement
			if at := slices.IndexFunc(line, func(c Case) bool { return c.Variant == column[0].Variant }); at >= 0 {
				found = line[at].Measurement
			}
			row = append(row, found.cell())
		}
		if hasPeer {
			row = append(row, line[0].Peer.cell())
		}
		rows = append(rows, row)
	}
	return rows
}

// byVariant orders groups as Variants does.
func byVariant(a, b []Case) int {
	return cmp.Or(cmp.Compare(b[0].Variant.Logic, a[0].Variant.Logic), a[0].Variant.Percent-b[0].Variant.Percent)
}

func (r *Report) absorptionRows() [][]string {
	rows := [][]string{{"variant", "ontologies", "with Tg not empty"}}
	groups := groupBy(where(r.Cases, func(c Case) bool { return c.Task == Absorb && c.Outcome == Done }), func(c Case) Variant { return c.Variant })
	slices.SortFunc(groups, byVariant)
	for _, cases := range groups {
		left := where(cases, func(c Case) bool { return c.General > 0 })
		rows = append(rows, []string{cases[0].Variant.String(), strconv.Itoa(len(cases)), strconv.Itoa(len(left))})
	}
	return rows
}

// ratios sums up one quotient for each of some cases.
type ratios struct {
	mean, least, most float64
	worst             Case
}

func ratiosOf(cases []Case, quotient func(Case) float64) ratios {
	r, logs := ratios{least: math.Inf(1)}, 0.0
	for _, c := range cases {
		q := quotient(c)
		if logs, r.least = logs+math.Log(q), min(r.least, q); q > r.most {
			r.most, r.worst = q, c
		}
	}
	r.mean = math.Exp(logs / float64(len(cases)))
	return r
}

// eachScope visits all the cases, and then those on large ontologies if they are only some.
func eachScope(cases []Case, visit func(scope string, cases []Case)) {
	visit("all", cases)
	if large := where(cases, func(c Case) bool { return !c.Individuals && c.Size > largeOntology }); len(large) > 0 && len(large) < len(cases) {
		visit("over "+strconv.Itoa(largeOntology)+" classes", large)
	}
}

func count(cases []Case, fits func(Case) bool) string { return strconv.Itoa(len(where(cases, fits))) }

func timedOut(c Case) bool { return c.Outcome == TimedOut }

func (r *Report) peerRows() [][]string {
	rows := [][]string{{"task", "variants", "ontologies", "cases", "our timeouts", "its timeouts", "time", "worst", "on", "memory", "worst", "on"}}
	for _, task := range groupBy(where(r.Cases, func(c Case) bool { return c.Mode == Default && c.timed() && c.Peer.timed() }), taskOf) {
		for _, kind := range groupBy(task, Case.kind) {
			eachScope(kind, func(scope string, cases []Case) {
				times := ratiosOf(cases, func(c Case) float64 { return c.Time.Seconds() / c.Peer.Time.Seconds() })
				memory := ratiosOf(cases, func(c Case) float64 { return float64(c.PeakBytes) / float64(c.Peer.PeakBytes) })
				rows = append(rows, []string{
					string(kind[0].Task), kind[0].kind(), scope, strconv.Itoa(len(cases)),
					count(cases, timedOut), count(cases, func(c Case) bool { return c.Peer.Outcome == TimedOut }),
					figure(times.mean), figure(times.most), times.worst.title(), figure(memory.mean), figure(memory.most), memory.worst.title(),
				})
			})
		}
	}
	return rows
}

func (r *Report) modeRows() [][]string {
	type key struct {
		input
		variant Variant
		task    Task
	}
	keyOf := func(c Case) key { return key{input{c.Ontology, c.Size}, c.Variant, c.Task} }
	defaults := map[key]Measurement{}
	for _, c := range where(r.Cases, func(c Case) bool { return c.Mode == Default }) {
		defaults[keyOf(c)] = c.Measurement
	}
	rows := [][]string{{"task", "mode", "ontologies", "cases", "timeouts", "other answers", "time", "least", "most", "on"}}
	for _, task := range groupBy(where(r.Cases, func(c Case) bool { return c.Mode != Default && c.timed() && defaults[keyOf(c)].Outcome == Done }), taskOf) {
		for _, mode := range groupBy(task, func(c Case) Mode { return c.Mode }) {
			eachScope(mode, func(scope string, cases []Case) {
				times := ratiosOf(cases, func(c Case) float64 { return c.Time.Seconds() / defaults[keyOf(c)].Time.Seconds() })
				rows = append(rows, []string{
					string(mode[0].Task), string(mode[0].Mode), scope, strconv.Itoa(len(cases)),
					count(cases, timedOut), count(cases, func(c Case) bool { return c.Outcome == Differs }),
					figure(times.mean), figure(times.least), figure(times.most), times.worst.title(),
				})
			})
		}
	}
	return rows
}

// seriesOf names the cases that differ only in size.
func seriesOf(c Case) string { return c.title() + " " + string(c.Task) + " " + string(c.Mode) }

func (r *Report) growthRows() [][]string {
	rows := [][]string{{"ontology", "task", "mode", "size", "time", "memory", "megabytes at the end"}}
	for _, cases := range groupBy(r.Cases, seriesOf) {
		first, last := cases[0], cases[len(cases)-1]
		if len(cases) > 1 && first.Outcome == Done && last.Outcome == Done {
			rows = append(rows, []string{
				first.title(), string(first.Task), string(first.Mode), figure(float64(last.Size) / float64(first.Size)),
				figure(last.Time.Seconds() / first.Time.Seconds()), figure(float64(last.PeakBytes) / float64(first.PeakBytes)), figure(float64(last.PeakBytes) / 1e6),
			})
		}
	}
	return rows
}

// Faulty reports whether the run failed, or gave other answers than the default mode.
func (c Case) Faulty() bool { return c.Outcome == Failed || c.Outcome == Differs }

func (r *Report) faultRows() [][]string {
	rows := [][]string{{"ontology", "task", "mode", "cause"}}
	for _, c := range where(r.Cases, Case.Faulty) {
		rows = append(rows, []string{c.title(), string(c.Task), string(c.Mode), cmp.Or(c.Cause, "the answers are not those of the default mode")})
	}
	return rows
}
