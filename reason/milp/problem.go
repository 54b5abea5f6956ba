// Package milp holds mixed-integer linear programs, writes them in LP and MPS format, and
// defines what the reasoner asks of an external solver. It imports no other package of this module.
package milp

import "context"

// Problem asks for the least or the greatest value of its first column.
type Problem struct {
	// Notes become comments at the head of a file.
	Notes    []string
	Maximize bool
	Columns  []Column
	Rows     []Row
}

// Column is a variable. Its bounds may be infinite.
type Column struct {
	// Name is unique, and safe in both file formats.
	Name string
	// Meaning says what the variable stands for, in any characters.
	Meaning      string
	Lower, Upper float64
	Integer      bool
}

// Row is Σ Terms ≥ Least, or with Equal set, Σ Terms = Least. It has at least one term, and no column twice.
type Row struct {
	Terms []Term
	Least float64
	Equal bool
}

// Term is a multiple of a column.
type Term struct {
	Factor float64
	Column int
}

// Status is what a solver says of a problem.
type Status uint8

// The statuses.
const (
	// Undecided means that the solver stopped early, or could not tell.
	Undecided Status = iota
	Optimal
	Infeasible
	Unbounded
)

var statusNames = [...]string{Undecided: "undecided", Optimal: "optimal", Infeasible: "infeasible", Unbounded: "unbounded"}

// String gives the status in lower case.
func (s Status) String() string { return statusNames[s] }

// Solution is a solver's claim. The reasoner takes none of it on trust.
type Solution struct {
	Status Status
	// Values has a number for each column if the status is Optimal. If it is Undecided, they are the best so far, or nil.
	Values []float64
}

// Solver is an external solver. It must be safe for concurrent use.
type Solver interface {
	// Solve returns by the time that ctx ends; that is no error, but leaves the problem Undecided.
	Solve(ctx context.Context, problem *Problem) (Solution, error)
}
