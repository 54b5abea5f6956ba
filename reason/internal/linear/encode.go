// Package linear writes a solver's record as a mixed-integer linear program, and reads
// the solutions of that program back as choices. It imports solver, milp and rational.
//
// A literal becomes a binary column, which is tied to its variable only in the direction in which the
// constraints use it. A guarded row is relaxed by the least constant that its columns' bounds allow.
package linear

import (
	"math"
	"strconv"

	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// margin stands for the infinitesimal of a strict inequality. It is well above the tolerances of floating-point solvers.
const margin = 1e-4

// Encoding is a program, and where its columns come from.
type Encoding struct {
	milp.Problem
	solver   *solver.Solver
	target   solver.Var
	meanings map[solver.Var]string
	// variables lists those that have a column, in order. A degree's literal has a second one.
	variables       []solver.Var
	values, signals map[solver.Var]int
	// tied holds the literals that are known to imply what they say.
	tied    map[solver.Lit]bool
	guarded []guardedRow
	strict  bool
}

// guardedRow has to hold if the guard's column is 1, or if it is negated, 0.
type guardedRow struct {
	milp.Row
	guard   int
	negated bool
	// zero is a column that is 0 whenever the row is off, or 0 if there is none.
	zero int
}

// Encode returns the program that maximises the target under the assumptions. Its first row says that the first
// column is the target. The meanings may be nil. Sizes gives magnitudes that free variables must be able to reach.
func Encode(s *solver.Solver, target solver.Var, assumptions []solver.Lit, meanings map[solver.Var]string, sizes map[solver.Var]float64) *Encoding {
	e := &Encoding{solver: s, target: target, meanings: meanings, values: map[solver.Var]int{}, signals: map[solver.Var]int{}, tied: map[solver.Lit]bool{}}
	e.Maximize, e.Columns = true, []milp.Column{{Name: "answer", Lower: math.Inf(-1), Upper: math.Inf(1)}}
	e.Rows = []milp.Row{{Terms: []milp.Term{{Factor: 1}, {Factor: -1, Column: e.value(target)}}, Equal: true}}
	e.use(target, true)
	record := s.Record()
	for _, clause := range record.Clauses {
		e.addClause(clause...)
	}
	for _, l := range assumptions {
		e.addClause(l)
	}
	for _, row := range record.Rows {
		e.addRow(row.Guard, row.Inequality)
	}
	for _, m := range record.Minima {
		choice := e.addColumn(milp.Column{Name: "m" + strconv.Itoa(len(e.Columns)), Upper: 1, Integer: true})
		for side, operand := range m[1:] {
			if row := e.row(solver.Inequality{Terms: []solver.Term{solver.Plus(m[0]), solver.Minus(operand)}}); operand != m[0] {
				e.guarded = append(e.guarded, guardedRow{Row: row, guard: choice, negated: side == 1})
			}
		}
	}
	e.relax(sizes)
	if e.strict {
		e.Notes = append(e.Notes, "Strict inequalities hold by a margin of "+strconv.FormatFloat(margin, 'f', -1, 64)+", which may move the optimum.")
	}
	return e
}

func (e *Encoding) addColumn(c milp.Column) int {
	e.Columns = append(e.Columns, c)
	return len(e.Columns) - 1
}

// value returns the column of a variable.
func (e *Encoding) value(v solver.Var) int {
	column, known := e.values[v]
	if known {
		return column
	}
	d := e.solver.Describe(v)
	c := milp.Column{Meaning: e.meaning(v, d), Lower: d.Lower.Float64(), Upper: d.Upper.Float64(), Integer: d.Boolean}
	if c.Name = name("x", v, c.Meaning); d.Free {
		c.Lower, c.Upper = math.Inf(-1), math.Inf(1)
	}
	e.values[v], e.variables = e.addColumn(c), append(e.variables, v)
	return e.values[v]
}

// isConstant reports whether a variable was made with only one value.
func (e *Encoding) isConstant(v solver.Var) bool {
	d := e.solver.Describe(v)
	return !d.Free && d.Lower.Equal(d.Upper)
}

// use notes that a constraint gains if v is higher, or lower.
func (e *Encoding) use(v solver.Var, higher bool) {
	switch {
	case !e.solver.Describe(v).IsAtom:
	case higher:
		e.literal(v.Lit())
	default:
		e.literal(v.Lit().Not())
	}
}

func isNegative(l solver.Lit) bool { return l != l.Var().Lit() }

// literal returns the binary column of a literal's variable, and sees to it that the literal implies what it says.
func (e *Encoding) literal(l solver.Lit) int {
	v := l.Var()
	column, d := e.value(v), e.solver.Describe(v)
	if !d.Boolean {
		if _, known := e.signals[v]; !known {
			meaning := e.Columns[column].Meaning
			signal := milp.Column{Name: name("p", v, meaning), Upper: 1, Integer: true}
			e.signals[v] = e.addColumn(signal)
		}
		column, d.Subject, d.Threshold = e.signals[v], v, solver.Above(d.Lower)
	}
	if e.tied[l] || d.Boolean && !d.IsAtom {
		return column
	}
	e.tied[l] = true
	says := solver.Inequality{Terms: []solver.Term{solver.Plus(d.Subject)}, Least: d.Threshold}
	if isNegative(l) {
		says = solver.Inequality{Terms: []solver.Term{solver.Minus(d.Subject)}, Least: solver.Above(d.Threshold.Real.Neg())}
		if d.Threshold.Delta.Sign() > 0 {
			says.Least = solver.Exactly(says.Least.Real)
		}
	}
	row := e.row(says)
	e.guarded = append(e.guarded, guardedRow{Row: row, guard: column, negated: isNegative(l)})
	return column
}

func (e *Encoding) addClause(literals ...solver.Lit) {
	var open []solver.Lit
	seen := make(map[solver.Lit]bool, len(literals))
	for _, l := range literals {
		constant := e.isConstant(l.Var())
		if constant && !isNegative(l) || seen[l.Not()] {
			return
		}
		if !constant && !seen[l] {
			open, seen[l] = append(open, l), true
		}
	}
	row := milp.Row{Least: 1}
	for _, l := range open {
		term := milp.Term{Factor: 1, Column: e.literal(l)}
		if isNegative(l) {
			term.Factor, row.Least = -1, row.Least-1
		}
		row.Terms = append(row.Terms, term)
	}
	e.require(row)
}

func (e *Encoding) row(q solver.Inequality) milp.Row {
	var row milp.Row
	least := q.Least.Real
	for _, t := range q.Terms {
		if e.isConstant(t.Var) {
			least = least.Sub(t.Factor.Mul(e.solver.Describe(t.Var).Lower))
			continue
		}
		e.use(t.Var, t.Factor.Sign() > 0)
		row.Terms = append(row.Terms, milp.Term{Factor: t.Factor.Float64(), Column: e.value(t.Var)})
	}
	if row.Least = least.Float64(); q.Least.Delta.Sign() > 0 {
		row.Least, e.strict = row.Least+margin, true
	}
	return row
}

func (e *Encoding) addRow(guard solver.Lit, q solver.Inequality) {
	if e.isConstant(guard.Var()) {
		if !isNegative(guard) {
			e.require(e.row(q))
		}
		return
	}
	g := guardedRow{Row: e.row(q), guard: e.literal(guard.Not()), negated: isNegative(guard)}
	if !g.negated {
		g.zero = e.value(guard.Var())
	}
	e.guarded = append(e.guarded, g)
}

// require adds a row that always has to hold, as a bound if it is one.
func (e *Encoding) require(row milp.Row) {
	switch len(row.Terms) {
	case 0:
		if row.Least <= 0 {
			return
		}
		// A row needs a term.
		row = milp.Row{Terms: []milp.Term{{Factor: -1, Column: e.value(solver.One)}}}
	case 1:
		c, limit := &e.Columns[row.Terms[0].Column], row.Least/row.Terms[0].Factor
		lower, upper := c.Lower, min(c.Upper, limit)
		if row.Terms[0].Factor > 0 {
			lower, upper = max(c.Lower, limit), c.Upper
		}
		if c.Integer {
			lower, upper = math.Ceil(lower), math.Floor(upper)
		}
		// Readers refuse bounds that cross, so those stay a row.
		if lower <= upper {
			c.Lower, c.Upper = lower, upper
			return
		}
	}
	e.Rows = append(e.Rows, row)
}
