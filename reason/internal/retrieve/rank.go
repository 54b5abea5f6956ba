package retrieve

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// Query is a conjunction of conditions on variables that roles connect. The first Reported variables make up a row.
type Query struct {
	Variables, Reported int
	Conditions          []Condition
	// The score is the weighted sum if Weights is set, and else Łukasiewicz's conjunction or the minimum.
	Weights     []rational.Number
	Lukasiewicz bool
}

// Condition is Role(Subject, Object) unless Role is role.None. Then it is the
// goal, and if that is Anywhere, its concept at Subject. Subject and Object are variables.
type Condition struct {
	normalize.Goal
	Role            role.ID
	Subject, Object int
}

func (q *Query) score(cells []*cell) Interval {
	return Interval{
		q.combine(cells, func(c *cell) rational.Number { return c.Lower }),
		q.combine(cells, func(c *cell) rational.Number { return c.Upper }),
	}
}

func (q *Query) combine(cells []*cell, end func(*cell) rational.Number) (score rational.Number) {
	if q.Weights == nil {
		score = one
	}
	for i, c := range cells {
		switch degree := end(c); {
		case degree.IsZero():
			return degree
		case q.Weights != nil:
			score = score.Add(q.Weights[i].Mul(degree))
		case q.Lukasiewicz:
			score = rational.Max(score.Add(degree).Sub(one), rational.Number{})
		default:
			score = rational.Min(score, degree)
		}
	}
	return score
}

// Row is a tuple of individuals and its score.
type Row struct {
	Individuals []concept.Individual
	Interval
}

type ranking struct {
	*Survey
	*Query
	top   int
	least rational.Number
	rows  []*Row
	byKey map[string]*Row
	key   []byte
}

// Rank returns the rows whose score is or may be above 0 and at least least: best first, then by name, and no more than
// top if that is positive. It takes the matches in the order of their promise, until the rest cannot make it into the top.
func (s *Survey) Rank(q *Query, top int, least rational.Number) (rows []*Row, exact bool, err error) {
	matches, exact, err := s.matches(q, least)
	if err != nil {
		return nil, false, err
	}
	r := &ranking{Survey: s, Query: q, top: top, least: least, byKey: map[string]*Row{}}
	size := len(matches)
	if top > 0 {
		size = min(top, size)
		slices.SortFunc(matches, func(a, b match) int { return r.compare(a.promise, a.values, b.promise, b.values) })
	}
	for ; len(matches) > 0 && !r.isClosedTo(matches[0].promise, matches[0].values); size = min(2*size, len(matches)) {
		r.take(matches[:size])
		matches = matches[size:]
	}
	for i, row := range r.rows {
		exact = exact && (row.isExact() || top > 0 && i >= top && r.isClosedTo(row.Upper, row.Individuals))
	}
	if top > 0 {
		r.rows = r.rows[:min(top, len(r.rows))]
	}
	return r.rows, exact, nil
}

func (r *ranking) compare(first rational.Number, a []concept.Individual, second rational.Number, b []concept.Individual) int {
	order := second.Cmp(first)
	for i := 0; order == 0 && i < r.Reported; i++ {
		order = cmp.Compare(r.name(a[i]), r.name(b[i]))
	}
	return order
}

// isClosedTo reports whether the top is filled with rows that are proven to come no later than one with a score.
func (r *ranking) isClosedTo(score rational.Number, individuals []concept.Individual) bool {
	if r.top <= 0 || len(r.rows) < r.top {
		return false
	}
	last := r.rows[r.top-1]
	return r.compare(last.Lower, last.Individuals, score, individuals) <= 0
}

// take settles some matches, and keeps the rows in order.
func (r *ranking) take(matches []match) {
	var cells []*cell
	for _, m := range matches {
		if row := r.rowOf(m); row == nil || row.Lower.Cmp(m.promise) < 0 {
			cells = append(cells, m.cells...)
		}
	}
	r.settle(cells)
	for _, m := range matches {
		switch score, row := r.score(m.cells), r.rowOf(m); {
		case score.Upper.IsZero() || score.Upper.Cmp(r.least) < 0:
		case row == nil:
			row = &Row{m.values[:r.Reported], score}
			r.rows, r.byKey[string(r.key)] = append(r.rows, row), row
		default:
			row.Interval = Interval{rational.Max(row.Lower, score.Lower), rational.Max(row.Upper, score.Upper)}
		}
	}
	slices.SortFunc(r.rows, func(a, b *Row) int { return r.compare(a.Lower, a.Individuals, b.Lower, b.Individuals) })
}

// rowOf returns a match's row if there is one yet, and leaves its key in r.key.
func (r *ranking) rowOf(m match) *Row {
	r.key = r.key[:0]
	for _, individual := range m.values[:r.Reported] {
		r.key = binary.AppendUvarint(r.key, uint64(individual))
	}
	return r.byKey[string(r.key)]
}
