package classify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/saturate"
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

// length bounds the most that a concept can lack of the class in hand: a path of
// inferences proves that it is at most proof, and in one model it is at least model.
type length struct{ proof, model int64 }

// measurePaths bounds the pairs by the inferences of the saturation's model, in which
// the class and all concepts of fillers stay at 1 and the root's other concepts fall as far as they can.
func (w *worker) measurePaths(label []concept.ID) {
	if w.whole == 0 {
		return
	}
	inferences := w.saturator.Inferences()
	w.lengths = slices.Grow(w.lengths[:0], len(label))[:len(label)]
	for i := range w.lengths {
		w.lengths[i] = length{w.whole, w.whole}
	}
	w.lengths[0], w.lengths[1] = length{}, length{} // the top concept and the class
	for w.shorten(inferences) {
	}
	w.told = !slices.ContainsFunc(inferences, func(i saturate.Inference) bool {
		return i.Traits&saturate.Told == 0 && w.problem.Table.Node(label[i.To]).Kind == concept.Atom
	})
	for at, held := range label {
		w.eachEntry(held, func(e entry) {
			if w.places[e.class] == 0 {
				return
			}
			p, found := w.pairOf(e.class), w.lengths[at]
			if !e.tentative && found.proof < w.whole && p.lower.IsZero() {
				p.lower, p.kept = w.degreeAt(found.proof), true
			}
			if _, measured := w.measure(w.atoms[e.class]); !measured {
				w.told = false
			} else if p.upper = p.lower; found.model < found.proof && !p.lower.IsOne() {
				p.upper = w.degreeAt(found.model)
			}
		})
	}
}

// shorten applies each inference once, and reports whether that calls for another round.
func (w *worker) shorten(inferences []saturate.Inference) (again bool) {
	read := int32(0)
	for i := range inferences {
		inference := &inferences[i]
		from, to, deficit := w.lengths[inference.From], &w.lengths[inference.To], w.deficits[inference.Degree]
		next := length{to.proof, 0}
		if inference.Traits&saturate.Proves != 0 {
			next.proof = min(to.proof, w.add(from.proof, deficit))
		}
		switch {
		case inference.Traits&saturate.Passes == 0:
		case inference.Traits&saturate.Weakest != 0:
			next.model = max(from.model, w.lengths[inference.With].model)
		case inference.With != saturate.None:
			next.model = w.add(from.model, w.lengths[inference.With].model)
		default:
			next.model = w.add(from.model, deficit)
		}
		read = max(read, inference.From, inference.With)
		if next.model = min(next.model, to.model); next != *to {
			*to, again = next, again || inference.To <= read
		}
	}
	return again
}

// add returns the deficit of a conjunction.
func (w *worker) add(a, b int64) int64 {
	if w.logic == fuzzyowl.Goedel {
		return max(a, b)
	}
	return a + b
}
