package classify

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// prober is a worker's tableau for models with the degrees 0 and 1.
type prober struct {
	tableau *tableau.Tableau
	// probed is the class that the tableau was last used for.
	probed Class
	// firstNodes is its size after the first search.
	firstNodes int
}

// patience is the conflicts that a search gets whose failure would prove nothing.
const patience = 1000

func anywhere(c concept.ID) normalize.Goal { return normalize.Goal{At: normalize.Anywhere, Concept: c} }

// literal returns the literal of c at the probe. The tableau starts afresh for each class,
// unless it has had to load the assertions, and has not grown much since.
func (w *worker) literal(c concept.ID) solver.Lit {
	const slack = 200
	if t := w.tableau; t == nil || w.probed != w.sub && (!t.HoldsAllAssertions() || t.Nodes() > 2*w.firstNodes+slack) {
		options := tableau.Options{Boolean: true, MaxNodes: w.search.MaxNodes}
		if w.search.Work, w.firstNodes = w.work(), 0; t == nil {
			w.tableau = tableau.New(w.search.Problem, options)
		} else {
			t.Reset(w.search.Problem, options)
		}
	}
	w.probed = w.sub
	return w.tableau.Degree(anywhere(c)).Lit()
}

// work returns the worker's work so far.
func (w *worker) work() optimize.Work {
	work := w.search.Work
	if w.tableau != nil {
		work.Add(optimize.Work{Statistics: w.tableau.Solver().Stats, Nodes: w.tableau.Nodes()})
	}
	return work
}

// probe looks for a model in which an element of the class in hand meets a condition, and lacks as many doubtful supers as come easily.
func (w *worker) probe(condition concept.ID) solver.Outcome {
	assumptions := []solver.Lit{w.literal(w.atoms[w.sub]), w.literal(condition)}
	var wishes []solver.Lit
	for i := range w.pairs {
		if p := &w.pairs[i]; p.isDoubtful() {
			wishes = append(wishes, w.literal(w.signs[p.super].Not()))
		}
	}
	t := w.tableau
	t.Solver().Suggest(wishes...)
	lastConflict := t.Solver().Stats.Conflicts + patience
	t.Solver().Stop = func() bool {
		return w.logic != fuzzyowl.Classical && t.Solver().Stats.Conflicts > lastConflict || w.search.Stop()
	}
	outcome := t.Solve(assumptions...)
	if w.firstNodes == 0 {
		w.firstNodes = t.Nodes()
	}
	if outcome == solver.Satisfiable && !t.IsModel() {
		return solver.Interrupted
	}
	return outcome
}

// findCandidates makes pairs for all classes that may subsume the one in hand, and reports false if that is empty.
func (w *worker) findCandidates() bool {
	if h := w.byLevels(); h != nil {
		return w.readLevels(h)
	}
	switch outcome := w.probe(concept.Top); {
	case outcome == solver.Unsatisfiable && w.logic == fuzzyowl.Classical:
		return false
	case outcome != solver.Satisfiable:
		return w.findGradedCandidates()
	}
	probe := w.tableau.Probe()
	w.label = probe.AppendLabel(w.label[:0])
	collect(w, probe, w.label, false)
	for i := range len(w.pairs) {
		if p := &w.pairs[i]; !p.kept && w.tableau.IsForced(w.signs[p.super]) {
			w.keep(i)
		}
	}
	return true
}

// keep records that a pair has no countermodel with the degrees 0 and 1.
func (w *worker) keep(index int) {
	if w.pairs[index].kept = true; w.logic == fuzzyowl.Classical {
		w.pairs[index].lower = one
	}
	w.passOn(index)
}

// refute looks for a countermodel with the degrees 0 and 1 to each doubtful pair. That is a countermodel in any logic.
func (w *worker) refute() {
	for _, i := range w.specificFirst((*pair).isDoubtful) {
		if !w.pairs[i].isDoubtful() || w.search.Stop() || w.refuteBySaturation(i) {
			continue
		}
		switch w.probe(w.signs[w.pairs[i].super].Not()) {
		case solver.Satisfiable:
			narrow(w, w.tableau.Probe())
		case solver.Unsatisfiable:
			w.keep(int(i))
		default:
		}
	}
}

// refuteBySaturation saturates the class in hand without the super of a pair, and reports whether that ends in a proof or a model.
func (w *worker) refuteBySaturation(index int32) bool {
	switch context := w.saturator.Saturate(w.atoms[w.sub], w.signs[w.pairs[index].super]); {
	case context.IsEmpty():
		w.prove(&w.pairs[index])
		w.passOn(int(index))
	case context.IsModel():
		narrow(w, w.saturator.Root())
	default:
		return false
	}
	return true
}

// narrow refutes the doubtful pairs whose super is 0 at an element of the class in hand.
func narrow[E element[E]](w *worker, e E) {
	for i := range w.pairs {
		if p := &w.pairs[i]; p.isDoubtful() && !mayHold(w.index, e, false, w.atoms[p.super]) {
			p.upper = p.lower
		}
	}
}
