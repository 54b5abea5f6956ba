package classify

import (
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/saturate"
)

// Adviser takes the steps of classification that need no whole tableau, for the concepts of single queries.
// It keeps the contexts for later ones, and is safe for concurrent use.
//
// Its searches must be on the same consistent ontology, without guests or further facts, and its concepts must not be global.
type Adviser struct {
	// base is the vocabulary before any query. Anchors keep to it, since all queries read them.
	base      normalize.Vocabulary
	anchorage atomic.Pointer[anchorage]
}

// NewAdviser returns an adviser that has done no work yet.
func NewAdviser(base normalize.Vocabulary) *Adviser { return &Adviser{base: base} }

// Supremum bounds how high c can be.
func (a *Adviser) Supremum(search *optimize.Search, c concept.ID) optimize.Bounds {
	return a.advise(search, func(saturation *saturate.Saturation) optimize.Bounds {
		w, bounds := saturation.NewWorker(search.Problem.Table, search.Stop), optimize.Degree()
		switch context := w.Saturate(c, concept.Bottom); {
		case context.IsEmpty() && search.Problem.Ontology.Logic != fuzzyowl.Lukasiewicz:
			bounds.Upper = rational.Number{}
		case context.IsModel() || w.Satisfy(c):
			bounds.Lower = one
		}
		return bounds
	})
}

// Shortfall bounds how far the degree to which super subsumes sub lies below 1. Sub is not the top concept.
func (a *Adviser) Shortfall(search *optimize.Search, sub, super concept.ID) optimize.Bounds {
	return a.advise(search, func(saturation *saturate.Saturation) optimize.Bounds {
		w := newWorker(newClassifier(&search.Problem, []concept.ID{sub, super}, saturation), *search)
		p := w.boundPair(0, 1)
		search.Work.Add(w.work())
		return optimize.Bounds{Lower: one.Sub(p.upper), Upper: one.Sub(p.lower), HasLower: true, HasUpper: true}
	})
}

// advise makes an attempt, and another whenever new anchors may help.
func (a *Adviser) advise(search *optimize.Search, attempt func(*saturate.Saturation) optimize.Bounds) optimize.Bounds {
	anchoring := *search
	anchoring.Problem.Vocabulary, anchoring.Work = a.base, optimize.Work{}
	// The search that waits for advice may be on the same model of the assertions, so this one's polls count several times.
	anchoring.Stop = func() bool {
		const weight = 8
		for range weight - 1 {
			search.Stop()
		}
		return search.Stop()
	}
	defer func() { search.Work.Add(anchoring.Work) }()
	if a.anchorage.Load() == nil {
		a.anchorage.CompareAndSwap(nil, newAnchorage(&anchoring))
	}
	for {
		used := a.anchorage.Load()
		bounds := attempt(used.saturation)
		if bounds.Settled() || search.Stop() {
			return bounds
		}
		if a.anchorage.CompareAndSwap(used, used.renewed(&anchoring)); a.anchorage.Load().saturation == used.saturation {
			return bounds
		}
	}
}

// boundPair is classify for one super. It leaves the pair open where only a tableau of the whole ontology would settle it.
func (w *worker) boundPair(sub, super Class) pair {
	if !w.saturate(sub) {
		if w.rows[sub].unsatisfiable {
			return pair{lower: one, upper: one}
		}
		return pair{upper: one}
	}
	if w.hasModel && len(w.pairs) == 0 {
		return pair{}
	}
	p := w.pairOf(super)
	if p.isDoubtful() {
		w.refuteBySaturation(0)
	}
	if sign, measured := w.measure(w.atoms[super]); measured && w.hasModel && !p.isSettled() &&
		w.saturator.Saturate(w.atoms[sub], concept.Bottom).IsModel() && w.saturator.Module(sign) != nil {
		w.grade()
	}
	return *p
}
