package solver

import "github.com/fuzzyowl/toolkit/rational"

// simplex is the general simplex of Dutertre and de Moura over the promoted rows. It reads its bounds
// from the trail, and needs no undoing: the equations always hold, and backtracking only loosens bounds.
type simplex struct {
	columns   []column
	equations []equation
	// suspects lists the columns that may be out of bounds.
	suspects []int32
	// place is scratch space: a column's index in the equation being edited, plus 1.
	place []int32
	visit int32
}

type column struct {
	value Value
	// v is the column's variable, unless it is the slack of row.
	v   Var
	row int32
	// equation defines the column if it is basic.
	equation int32
	// equations lists at least those that mention the column.
	equations []int32
	suspect   bool
}

// equation is basic = Σ cells.
type equation struct {
	cells   []cell
	basic   int32
	visited int32
}

type cell struct {
	factor rational.Number
	column int32
}

// emptied keeps the memory, also that of the columns and equations beyond the lengths.
func (x *simplex) emptied() simplex {
	return simplex{columns: x.columns[:0], equations: x.equations[:0], suspects: x.suspects[:0], place: x.place[:0]}
}

func (x *simplex) touch(index int32) {
	if c := &x.columns[index]; !c.suspect {
		c.suspect = true
		x.suspects = append(x.suspects, index)
	}
}

func (x *simplex) newColumn(c column) int32 {
	if next := len(x.columns); next < cap(x.columns) {
		c.equations = x.columns[:next+1][next].equations[:0]
	}
	x.columns, x.place = append(x.columns, c), append(x.place, 0)
	x.touch(int32(len(x.columns) - 1))
	return int32(len(x.columns) - 1)
}

func (s *Solver) addSimplexRow(index int32) {
	x, r := &s.simplex, &s.rows[index]
	self := int32(len(x.equations))
	r.slack = x.newColumn(column{row: index, equation: self})
	added := equation{basic: r.slack}
	if int(self) < cap(x.equations) {
		added.cells = x.equations[:self+1][self].cells[:0]
	}
	x.equations = append(x.equations, added)
	direct := make([]cell, 0, 4)
	for _, t := range s.termsOf(r) {
		info := &s.variables[t.Var]
		if info.column == none {
			info.column = x.newColumn(column{value: s.Value(t.Var), v: t.Var, row: none, equation: none})
		}
		c := &x.columns[info.column]
		x.columns[r.slack].value.addTimes(t.Factor, &c.value)
		if c.equation == none {
			direct = append(direct, cell{t.Factor, info.column})
		} else {
			x.addCells(self, t.Factor, x.equations[c.equation].cells)
		}
	}
	x.addCells(self, unit, direct)
}

// addCells adds factor·cells to an equation.
func (x *simplex) addCells(index int32, factor rational.Number, cells []cell) {
	sum := x.equations[index].cells
	for i, c := range sum {
		x.place[c.column] = int32(i + 1)
	}
	for _, c := range cells {
		if place := x.place[c.column]; place > 0 {
			sum[place-1].factor = sum[place-1].factor.Add(times(factor, c.factor))
		} else {
			sum = append(sum, cell{times(factor, c.factor), c.column})
			x.columns[c.column].equations = append(x.columns[c.column].equations, index)
		}
	}
	kept := sum[:0]
	for _, c := range sum {
		if x.place[c.column] = 0; !c.factor.IsZero() {
			kept = append(kept, c)
		}
	}
	x.equations[index].cells = kept
}

func (e *equation) find(column int32) int {
	for i := range e.cells {
		if e.cells[i].column == column {
			return i
		}
	}
	return none
}

// forEachMention visits each equation that mentions a non-basic column, and prunes the column's list.
func (x *simplex) forEachMention(index int32, visit func(equation int32, at int)) {
	x.visit++
	listed := x.columns[index].equations
	kept := listed[:0]
	for _, e := range listed {
		if at := x.equations[e].find(index); at != none && x.equations[e].visited != x.visit {
			x.equations[e].visited = x.visit
			kept = append(kept, e)
			visit(e, at)
		}
	}
	x.columns[index].equations = kept
}

// shift adds step to a non-basic column.
func (x *simplex) shift(index int32, step Value) {
	x.columns[index].value = x.columns[index].value.Add(step)
	x.forEachMention(index, func(e int32, at int) {
		basic := x.equations[e].basic
		x.columns[basic].value.addTimes(x.equations[e].cells[at].factor, &step)
		x.touch(basic)
	})
}

// pivot solves an equation for the column entering, and substitutes it everywhere.
func (x *simplex) pivot(index, entering int32) {
	e := &x.equations[index]
	at, leaving := e.find(entering), e.basic
	scale := reciprocal(e.cells[at].factor)
	for i := range e.cells {
		e.cells[i].factor = times(scale.Neg(), e.cells[i].factor)
	}
	e.cells[at], e.basic = cell{scale, leaving}, entering
	x.columns[leaving].equation, x.columns[entering].equation = none, index
	x.columns[leaving].equations = append(x.columns[leaving].equations[:0], index)
	x.forEachMention(entering, func(other int32, at int) {
		cells := x.equations[other].cells
		factor := cells[at].factor
		cells[at] = cells[len(cells)-1]
		x.equations[other].cells = cells[:len(cells)-1]
		x.addCells(other, factor, e.cells)
	})
	x.touch(entering)
}
