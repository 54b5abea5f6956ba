package linear

import (
	"math"
	"slices"
	"strconv"

	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// relax turns  g → Σ ≥ least  into  Σ + M·(1-g) ≥ least,  with M = least - min Σ.
func (e *Encoding) relax(sizes map[solver.Var]float64) {
	isFixed := func(g guardedRow) bool { return e.Columns[g.guard].Lower == e.Columns[g.guard].Upper }
	var open []guardedRow
	for _, g := range e.guarded {
		if !isFixed(g) {
			open = append(open, g)
		} else if (e.Columns[g.guard].Lower == 0) == g.negated {
			e.require(g.Row)
		}
	}
	e.confine(open, sizes)
	for _, g := range open {
		slack := g.Least
		for _, t := range g.Terms {
			if c := e.Columns[t.Column]; t.Column != g.zero {
				slack -= min(t.Factor*c.Lower, t.Factor*c.Upper)
			}
		}
		// What is left of an exact 0 after rounding would be a factor that solvers warn of.
		const noise = 1e-12
		if slack > noise {
			if !g.negated {
				g.Least, slack = g.Least-slack, -slack
			}
			g.Terms = plus(g.Terms, milp.Term{Factor: slack, Column: g.guard})
		}
		e.require(g.Row)
	}
}

func plus(terms []milp.Term, term milp.Term) []milp.Term {
	at := slices.IndexFunc(terms, func(t milp.Term) bool { return t.Column == term.Column })
	if at < 0 {
		return append(terms, term)
	}
	if terms[at].Factor += term.Factor; terms[at].Factor == 0 {
		return slices.Delete(terms, at, at+1)
	}
	return terms
}

// confine gives bounds to the columns of guarded rows that have none, since no constant could relax
// those rows otherwise. The bounds are a guess: twice the size that the rows' numbers give a column.
func (e *Encoding) confine(guarded []guardedRow, known map[solver.Var]float64) {
	isOpen := func(c milp.Column) bool { return math.IsInf(c.Upper-c.Lower, 1) }
	sizes := make([]float64, len(e.Columns))
	for index, c := range e.Columns {
		for _, bound := range [...]float64{c.Lower, c.Upper} {
			if !math.IsInf(bound, 0) {
				sizes[index] = max(sizes[index], math.Abs(bound))
			}
		}
	}
	rows := slices.Clone(e.Rows)
	for _, g := range guarded {
		rows = append(rows, g.Row)
	}
	// Three steps lead from one value through a feature, and a formula, to another feature's value.
	const rounds = 4
	for range rounds {
		before := slices.Clone(sizes)
		for _, row := range rows {
			total := math.Abs(row.Least)
			for _, t := range row.Terms {
				total += math.Abs(t.Factor) * before[t.Column]
			}
			for _, t := range row.Terms {
				if isOpen(e.Columns[t.Column]) {
					sizes[t.Column] = max(sizes[t.Column], total/math.Abs(t.Factor)-before[t.Column])
				}
			}
		}
	}
	for v, size := range known {
		if column, used := e.values[v]; used {
			sizes[column] = max(sizes[column], size)
		}
	}
	confined := 0
	for _, g := range guarded {
		for _, t := range g.Terms {
			c, limit := &e.Columns[t.Column], math.Ceil(2*sizes[t.Column]+1)
			if t.Factor > 0 && math.IsInf(c.Lower, -1) {
				c.Lower, confined = -limit, confined+1
			} else if t.Factor < 0 && math.IsInf(c.Upper, 1) {
				c.Upper, confined = limit, confined+1
			}
		}
	}
	if confined > 0 {
		e.Notes = append(e.Notes, strconv.Itoa(confined)+" bounds on numbers are guessed from the constants, since big-M rows need them.")
	}
}
