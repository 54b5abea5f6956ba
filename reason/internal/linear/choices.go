package linear

import (
	"math"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// tolerance is the error of a solution's numbers. CBC prints eight digits.
const tolerance = 2e-8

// Choices returns literals that keep the embedded solver at or below a solution of the program: what is 0 there
// stays 0, and a degree that looks like a simple fraction stays at most that. The embedded solver raises only what
// it has to, so every choice that is left to it is one that the solution made, and no idle one is carried over.
func (e *Encoding) Choices(values []float64) []solver.Lit {
	if values == nil {
		return nil
	}
	var switches, degrees []solver.Lit
	for _, v := range e.variables {
		value := values[e.values[v]]
		constant := e.isConstant(v)
		switch d := e.solver.Describe(v); {
		case constant || d.Free:
		case d.IsAtom:
			// The subject may reach the threshold although the column, which nothing then holds up, is 0.
			threshold := d.Threshold.Real.Float64()
			short := values[e.values[d.Subject]] < threshold-tolerance*(1+math.Abs(threshold))
			if value < 0.5 && (short || e.tied[v.Lit().Not()]) {
				switches = append(switches, v.Lit().Not())
			}
		case d.Boolean:
			if value < 0.5 {
				switches = append(switches, v.Lit().Not())
			}
		case v != e.target:
			if fraction, simple := simpleFraction(value); simple && !fraction.IsOne() {
				degrees = append(degrees, e.solver.Exceeds(v, fraction).Not())
			}
		}
	}
	return append(switches, degrees...)
}

// simpleFraction returns the fraction that a degree is within the tolerance, if its denominator is too small for that to be chance.
func simpleFraction(degree float64) (rational.Number, bool) {
	const largestDenominator = 300
	for denominator := 1.0; denominator <= largestDenominator && degree > -tolerance && degree < 1+tolerance; denominator++ {
		if numerator := math.Round(degree * denominator); math.Abs(numerator/denominator-degree) < tolerance {
			return rational.New(int64(numerator), int64(denominator)), true
		}
	}
	return rational.Number{}, false
}
