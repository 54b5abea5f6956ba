package classify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/saturate"
)

// length bounds the most that a concept can lack of the class in hand: a path of
// inferences proves that it is at most proof, and in one model it is at least model.
type length struct{ proof, model int64 }

// paths holds the lengths of the concepts in the label of the class in hand.
type paths struct {
	lengths []length
	// budget limits the evaluation of one concept.
	budget int
}

// measurePaths bounds the pairs by the inferences of the saturation. In its model the class and
// all concepts of fillers stay at 1, and the root's other concepts fall as far as they can.
func (w *worker) measurePaths(label []concept.ID) {
	if w.whole == 0 {
		return
	}
	const pollInterval = 8
	inferences := w.saturator.Inferences()
	w.lengths = slices.Grow(w.lengths[:0], len(label))[:len(label)]
	for i := range w.lengths {
		w.lengths[i] = length{w.whole, w.whole}
	}
	w.lengths[0], w.lengths[1] = length{}, length{} // the top concept and the class
	for rounds := 0; w.shorten(inferences, label); rounds++ {
		// Only sums of degrees that feed themselves take more rounds than there are concepts.
		if rounds > len(label)+1 || rounds%pollInterval == pollInterval-1 && w.search.Stop() {
			return
		}
	}
	w.told = w.hasModel && w.first[concept.Top] == 0 && !slices.ContainsFunc(inferences, func(i saturate.Inference) bool {
		return i.Traits&saturate.Told == 0 && w.problem.Table.Node(label[i.To]).Kind == concept.Atom
	})
	for at, held := range label {
		w.eachEntry(held, func(e entry) {
			if w.places[e.class] == 0 {
				return
			}
			found := w.lengths[at]
			if _, measured := w.measure(w.atoms[e.class]); !measured {
				found, w.told = w.lengthOf(w.atoms[e.class]), false
			}
			w.bound(w.pairOf(e.class), found)
		})
	}
}

func (w *worker) bound(p *pair, found length) {
	if p.lower.IsOne() {
		return
	}
	if found.proof < w.whole {
		p.lower, p.kept = w.degreeAt(found.proof), true
	}
	if w.hasModel && found.model == found.proof {
		p.upper = p.lower
	} else if w.hasModel {
		p.upper = w.degreeAt(found.model)
	}
}

// shorten applies each inference once, and reports whether that calls for another round.
func (w *worker) shorten(inferences []saturate.Inference, label []concept.ID) (again bool) {
	read, chooses, changed := int32(0), false, false
	for i := range inferences {
		inference := &inferences[i]
		from, to, deficit := w.lengths[inference.From], &w.lengths[inference.To], w.deficits[inference.Degree]
		next := length{to.proof, 0}
		if inference.Traits&saturate.Fixed != 0 {
			from.model = 0
		}
		if inference.Traits&saturate.Proves != 0 {
			next.proof = min(to.proof, w.add(from.proof, deficit))
		}
		switch {
		case inference.Traits&saturate.Passes == 0 || !w.hasModel:
		case inference.Traits&saturate.Weakest != 0:
			next.model = max(from.model, w.lengths[inference.With].model)
		case inference.Traits&saturate.Chosen != 0:
			next.model, chooses = from.model+w.othersShare(label[inference.From], label[inference.To]), true
		case inference.With != saturate.None:
			next.model = w.add(from.model, w.lengths[inference.With].model)
		default:
			next.model = w.add(from.model, deficit)
		}
		read = max(read, inference.From, inference.With)
		if next.model = min(next.model, to.model); next != *to {
			*to, changed, again = next, true, again || inference.To <= read
		}
	}
	return again || changed && chooses
}

// othersShare returns how much of Łukasiewicz's disjunction the model meets without one operand.
func (w *worker) othersShare(disjunction, chosen concept.ID) (share int64) {
	if table := w.problem.Table; table.Node(disjunction).Kind == concept.Or {
		for _, operand := range table.Operands(disjunction) {
			if operand != chosen {
				share = min(share+w.lengthOf(operand.Not()).model, w.whole)
			}
		}
	}
	return share
}

// lengthOf evaluates a concept from the lengths of its parts.
func (w *worker) lengthOf(c concept.ID) length {
	w.budget = evaluationSteps
	return w.evaluate(c)
}

func (w *worker) evaluate(c concept.ID) length {
	sign, measured := w.measure(c)
	own := length{w.whole, w.whole}
	if at := w.saturator.Place(sign); at != saturate.None {
		own = w.lengths[at]
	}
	if w.budget--; measured {
		return own
	}
	table, found := w.problem.Table, length{w.whole, 0}
	body, defined := w.problem.TBox.Body(c)
	switch kind := table.Node(c).Kind; {
	case w.budget < 0:
	case defined:
		found = w.evaluate(body)
	case kind >= concept.Min && kind <= concept.Or:
		found = w.evaluate(table.Operands(c)[0])
		for _, operand := range table.Operands(c)[1:] {
			found = w.connect(kind, found, w.evaluate(operand))
		}
	case w.hasModel && !mayHold(w.index, w.saturator.Root(), true, c):
		found.model = w.whole
	}
	return length{min(own.proof, found.proof), found.model}
}

// connect applies a connective to lengths. Łukasiewicz's conjunction counts the class twice, which no path does.
func (w *worker) connect(kind concept.Kind, a, b length) length {
	switch kind {
	case concept.Min:
		return length{max(a.proof, b.proof), max(a.model, b.model)}
	case concept.Max:
		return length{min(a.proof, b.proof), min(a.model, b.model)}
	case concept.And:
		return length{w.whole, min(a.model+b.model, w.whole)}
	default:
		return length{min(a.proof, b.proof), max(a.model+b.model-w.whole, 0)}
	}
}

// add returns the deficit of the logic's conjunction.
func (w *worker) add(a, b int64) int64 {
	if w.logic == fuzzyowl.Goedel {
		return max(a, b)
	}
	return a + b
}
