package classify

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
)

// scale measures deficits, that is 1 - degree, in whole units.
type scale struct {
	// whole is the deficit of the degree 0. It is 0 if paths say nothing: all degrees of subsumption are 0 or 1, or no unit fits.
	whole int64
	// deficits is indexed by normalize.Degree.
	deficits []int64
}

func newScale(ontology *normalize.Ontology) scale {
	if ontology.Logic != fuzzyowl.Lukasiewicz && (ontology.Logic != fuzzyowl.Goedel || len(ontology.Degrees) == 1) {
		return scale{}
	}
	whole, finest := one, rational.Int(1<<61)
	for _, degree := range ontology.Degrees {
		if units := degree.Mul(whole); !units.IsInt() {
			rest := units.Rat()
			if whole = whole.Mul(rational.FromRat(rest.SetInt(rest.Denom()))); whole.Cmp(finest) > 0 {
				return scale{}
			}
		}
	}
	s := scale{deficits: make([]int64, len(ontology.Degrees))}
	s.whole, _ = whole.Int64()
	for i, degree := range ontology.Degrees {
		s.deficits[i], _ = one.Sub(degree).Mul(whole).Int64()
	}
	return s
}

func (s *scale) degreeAt(deficit int64) rational.Number {
	if deficit == 0 {
		return one
	}
	return rational.New(s.whole-deficit, s.whole)
}
