package classify

import (
	"cmp"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/saturate"
)

// worker classifies one class after another.
type worker struct {
	*classifier
	search    optimize.Search
	saturator *saturate.Worker
	prober

	// sub is the class in hand, and pairs are its candidate supers. Places holds, plus 1, the index of each class's pair.
	sub    Class
	pairs  []pair
	places []int32
	// hasModel is set if saturation finds a model of the class, and told is as for its row.
	hasModel, told bool
	// listed is set once every class without a pair is known to be no super.
	listed bool
	// unruly is set if no model of the class with the degrees 0 and 1 is known.
	unruly bool

	postponed  []postponed
	parents    []Class
	unreported int
	paths
	order []int32
	label []concept.ID
	space []Class
}

// pair is what is known of the degree to which super subsumes the class in hand.
type pair struct {
	super Class
	// kept is set once it is pointless to look for a countermodel with the degrees 0 and 1.
	kept         bool
	lower, upper rational.Number
}

func (p *pair) isSettled() bool { return p.lower.Equal(p.upper) }

func (p *pair) isDoubtful() bool { return !p.kept && !p.upper.IsZero() }

type postponed struct {
	class  Class
	supers int
}

func newWorker(c *classifier, search optimize.Search) *worker {
	search.Work, search.Models = optimize.Work{}, false
	return &worker{classifier: c, search: search, saturator: c.saturation.NewWorker(c.problem.Table, search.Stop), places: make([]int32, len(c.atoms))}
}

// classifyQuickly postpones a class that saturation does not settle.
func (w *worker) classifyQuickly(class Class) {
	if !w.saturate(class) {
		return
	}
	if w.isSettled() {
		w.finish()
	} else {
		w.postponed = append(w.postponed, postponed{class, len(w.pairs)})
	}
}

// isSettled reports whether saturation has left nothing open about the class in hand.
func (w *worker) isSettled() bool {
	return w.hasModel && !slices.ContainsFunc(w.pairs, func(p pair) bool { return !p.isSettled() })
}

func (w *worker) classify(class Class) {
	if !w.saturate(class) {
		return
	}
	if w.isSettled() {
		w.finish()
		return
	}
	for i := range len(w.pairs) {
		w.passOn(i)
	}
	if !w.hasModel && !w.findCandidates() {
		w.finishEmpty()
		return
	}
	w.listed = true
	w.refute()
	w.grade()
	w.finish()
}

// saturate begins a class, and reports whether it needs more.
func (w *worker) saturate(class Class) bool {
	if w.search.Stop() {
		w.incomplete.Store(true)
		return false
	}
	for i := range w.pairs {
		w.places[w.pairs[i].super] = 0
	}
	w.sub, w.pairs = class, w.pairs[:0]
	context := w.saturator.Saturate(w.atoms[class], concept.Bottom)
	if context.IsEmpty() && w.logic != fuzzyowl.Lukasiewicz {
		w.finishEmpty()
		return false
	}
	w.hasModel, w.listed, w.told, w.unruly = context.IsModel(), context.IsModel(), false, false
	for _, held := range context.Label()[:context.Proven()] {
		w.eachEntry(held, func(e entry) {
			if !e.tentative && e.class != class {
				w.prove(w.pairOf(e.class))
			}
		})
	}
	if w.hasModel {
		collect(w, w.saturator.Root(), context.Label(), false)
	}
	w.measurePaths(context.Label())
	return true
}

// prove records a proof by saturation, which under Łukasiewicz logic is only a classical one.
func (w *worker) prove(p *pair) {
	if p.kept = true; w.logic != fuzzyowl.Lukasiewicz {
		p.lower = one
	}
}

// pairOf returns a class's pair, which stays valid until the next one is made.
func (w *worker) pairOf(super Class) *pair {
	if w.places[super] == 0 {
		w.pairs = append(w.pairs, pair{super: super, upper: one})
		w.places[super] = int32(len(w.pairs))
	}
	return &w.pairs[w.places[super]-1]
}

// collect makes pairs for the classes that may be above 0 at an element.
func collect[E element[E]](w *worker, e E, label []concept.ID, graded bool) {
	for _, held := range label {
		w.eachEntry(held, func(found entry) {
			if found.class != w.sub && w.places[found.class] == 0 && (!found.tentative || mayHold(w.index, e, graded, w.atoms[found.class])) {
				w.pairOf(found.class)
			}
		})
	}
}

// passOn applies  A ⊑ B (α),  B ⊑ C (β)  ⟹  A ⊑ C (α ⊗ β)  to a pair, if its super is classified.
func (w *worker) passOn(index int) {
	via := w.pairs[index]
	r := &w.rows[via.super]
	if !via.kept || !r.finished.Load() {
		return
	}
	for i, super := range r.supers {
		if super == w.sub || w.listed && w.places[super] == 0 {
			continue
		}
		p := w.pairOf(super)
		if p.kept = true; !p.isSettled() && !via.lower.IsZero() {
			p.lower = rational.Max(p.lower, w.chain(via.lower, r.lower(i)))
		}
	}
}

// specificFirst lists the pairs that meet a condition, those first whose answer passes on to the most others.
func (w *worker) specificFirst(wanted func(*pair) bool) []int32 {
	w.order = w.order[:0]
	for i := range w.pairs {
		if wanted(&w.pairs[i]) {
			w.order = append(w.order, int32(i))
		}
	}
	supers := func(i int32) int {
		if r := &w.rows[w.pairs[i].super]; r.finished.Load() {
			return len(r.supers)
		}
		return 0
	}
	slices.SortFunc(w.order, func(a, b int32) int { return cmp.Compare(supers(b), supers(a)) })
	return w.order
}

func (w *worker) finishEmpty() {
	w.rows[w.sub].unsatisfiable = true
	w.rows[w.sub].finished.Store(true)
	w.unreported++
}

func (w *worker) finish() {
	r, graded, exact := &w.rows[w.sub], false, true
	r.supers, r.told = w.room(len(w.pairs)), w.told
	for i := range w.pairs {
		p := &w.pairs[i]
		if exact = exact && p.isSettled(); !p.lower.IsZero() {
			r.supers, graded = append(r.supers, p.super), graded || !p.lower.IsOne()
		}
	}
	slices.Sort(r.supers)
	if graded {
		r.degrees = &degrees{lower: make([]rational.Number, len(r.supers))}
		for i, super := range r.supers {
			p := w.pairOf(super)
			if r.degrees.lower[i] = p.lower; !exact {
				r.degrees.upper = append(r.degrees.upper, p.upper)
			}
		}
	}
	if !exact {
		w.incomplete.Store(true)
	}
	r.finished.Store(true)
	w.unreported++
}

// room returns an empty list with room for so many classes, cut from a larger allocation.
func (w *worker) room(count int) []Class {
	const block = 2048
	if len(w.space) < count {
		w.space = make([]Class, max(count, block))
	}
	list := w.space[:0:count]
	w.space = w.space[count:]
	return list
}

// report tells of the classes that are done, unless another worker is doing so.
func (w *worker) report() {
	if w.progress == nil || w.unreported == 0 {
		return
	}
	w.done.Add(int64(w.unreported))
	if w.unreported = 0; w.reporting.TryLock() {
		w.progress(int(w.done.Load()), len(w.atoms))
		w.reporting.Unlock()
	}
}
