package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// derivations is a worker's memory for modules.
type derivations struct {
	// places holds, plus 1, the place of each concept in the label in hand, between notePlaces and forgetPlaces.
	places []int32
	known  map[*Context]*derivation
	// rooted is set while the root's derivation is that of its present label.
	rooted bool

	touched []*derivation
	entered []passage
	pending []fact
	focus   []bool
	focused []concept.ID
	// lacking lists the operands that the module needs and the root does not have.
	lacking []concept.ID
}

// derivation is the inferences of a context, and what the latest module needs of it.
type derivation struct {
	context    *Context
	inferences []Inference
	// latest holds, for each place, the last inference that concludes it, and earlier, for each inference, the one before.
	latest, earlier []int32

	needed []bool
	places []int32
}

type fact struct {
	in *derivation
	at int32
}

// passage is a link that a module needs.
type passage struct {
	from, to *derivation
	link     *link
}

func (w *Worker) derivationOf(c *Context) *derivation {
	d := w.known[c]
	if d == nil {
		if d = (&derivation{context: c}); w.known == nil {
			w.known = map[*Context]*derivation{}
		}
		w.known[c] = d
	} else if c != &w.root || w.rooted {
		return d
	}
	w.rooted = w.rooted || c == &w.root
	d.inferences, d.latest = w.replay(c, d.inferences[:0]), d.latest[:0]
	return d
}

func (d *derivation) index() {
	for range d.context.label {
		d.latest = append(d.latest, None)
	}
	d.earlier, d.needed = d.earlier[:0], append(d.needed[:0], make([]bool, len(d.latest))...)
	for i, inference := range d.inferences {
		d.earlier, d.latest[inference.To] = append(d.earlier, d.latest[inference.To]), int32(i)
	}
}

// Module returns, as a flag for each concept, those that bear on how low an atom of the root can be. The latest result
// of Saturate must be a model. All other concepts may keep the degree 0 or 1 that they have there, since none leads to the atom.
// It returns nil if no such set is found. The flags are valid until the next call.
//
// Where the module needs the operands that the model has of a disjunction, it must be free to raise the others. A model of the root
// that has those too shows what they lead to, and serves as well.
func (w *Worker) Module(atom concept.ID) []bool {
	const mostWidenings = 3
	given := len(w.core)
	closed := w.gatherModule(atom)
	for widenings := 0; closed && len(w.lacking) > 0; widenings++ {
		w.core = append(w.core, w.lacking...)
		closed = widenings < mostWidenings && w.saturateCore(concept.Bottom).IsModel() && w.gatherModule(atom)
	}
	if len(w.core) > given {
		w.core = w.core[:given]
		closed = w.saturateCore(concept.Bottom).IsModel() && closed
	}
	if !closed {
		return nil
	}
	return w.focus
}

// gatherModule flags the module, and reports whether it is one once the root has the lacking concepts.
func (w *Worker) gatherModule(atom concept.ID) (closed bool) {
	if w.focus == nil {
		w.focus = make([]bool, w.table.Len())
	}
	for _, c := range w.focused {
		w.focus[c] = false
	}
	w.focused, w.touched, w.entered, w.lacking = w.focused[:0], w.touched[:0], w.entered[:0], w.lacking[:0]
	closed = w.root.IsModel()
	w.need(w.derivationOf(&w.root), int32(slices.Index(w.root.label, atom)))
	for closed && len(w.pending) > 0 {
		for closed && len(w.pending) > 0 {
			closed = w.needPremises(pop(&w.pending)) && w.goesOn(1)
		}
		for _, p := range w.entered {
			if closed = closed && w.goesOn(len(p.to.places)*len(p.from.context.universals)); closed {
				w.needUniversals(p)
			}
		}
		for i := 0; closed && len(w.pending) == 0 && i < len(w.touched); i++ {
			closed = w.needChoices(w.touched[i])
		}
	}
	for _, d := range w.touched {
		for _, at := range d.places {
			d.needed[at] = false
		}
		d.places = d.places[:0]
	}
	w.pending = w.pending[:0]
	return closed
}

func (w *Worker) need(d *derivation, at int32) {
	if len(d.latest) == 0 {
		d.index()
	}
	if at == None || d.needed[at] {
		return
	}
	if len(d.places) == 0 {
		w.touched = append(w.touched, d)
	}
	d.needed[at], d.places, w.pending = true, append(d.places, at), append(w.pending, fact{d, at})
	if c := d.context.label[at]; !w.focus[c] {
		w.focus[c], w.focused = true, append(w.focused, c)
	}
}

// needPremises reports false for a concept of an individual, whose reasons lie among the assertions.
func (w *Worker) needPremises(f fact) (closed bool) {
	closed = f.in.context.anchor == nil
	for i := f.in.latest[f.at]; i != None; i = f.in.earlier[i] {
		inference := &f.in.inferences[i]
		if inference.Traits&Chosen != 0 {
			continue
		}
		w.need(f.in, inference.From)
		w.need(f.in, inference.With)
		if inference.link != None {
			l := &f.in.context.links[inference.link]
			closed = w.enter(f.in, l) && closed
			w.need(w.derivationOf(l.target), inference.remote)
		}
	}
	return closed
}

// enter needs all that makes a link what it is. It returns false if counting other than by functional roles has a part in that.
func (w *Worker) enter(from *derivation, l *link) (closed bool) {
	if !w.goesOn(len(w.entered)) {
		return false
	}
	if slices.ContainsFunc(w.entered, func(p passage) bool { return p.link == l }) {
		return true
	}
	to := w.derivationOf(l.target)
	w.entered = append(w.entered, passage{from, to, l})
	for _, maker := range l.makers {
		w.need(from, maker)
	}
	closed = true
	needBound := func(in *derivation, bound *restriction) {
		if len(l.makers) == 1 && !l.pinned {
			closed = closed && bound.filler == concept.Bottom
			return
		}
		closed = closed && bound.merges() && w.table.IsCrisp(in.context.label[bound.at])
		w.need(in, bound.at)
	}
	for i, bound := range from.context.counters {
		if l.bears(bound.role) {
			needBound(from, &from.context.counters[i])
		}
	}
	for i, bound := range l.target.counters {
		if l.bears(bound.role.Inverse()) {
			needBound(to, &l.target.counters[i])
		}
	}
	w.eachWayBack(l, func(_ *restriction, back *link) { closed = w.enter(to, back) && closed })
	return closed
}

// needUniversals needs the restrictions that put a needed concept into the core of a link's target.
func (w *Worker) needUniversals(p passage) {
	for _, at := range p.to.places {
		if at >= p.to.context.given {
			continue
		}
		for _, u := range p.from.context.universals {
			if u.filler == p.to.context.label[at] && p.link.bears(u.role) {
				w.need(p.from, u.at)
			}
		}
	}
}

// needChoices needs each disjunction of a context that has no operand which stays at 1. It reports whether
// the label has all their operands, or can be given them.
func (w *Worker) needChoices(d *derivation) (closed bool) {
	label := d.context.label
	w.notePlaces(label)
	defer w.forgetPlaces(label)
	for _, inference := range d.inferences {
		if inference.Traits&Chosen == 0 || !d.needed[inference.To] {
			continue
		}
		operands := w.table.Operands(label[inference.From])
		if slices.ContainsFunc(operands, func(operand concept.ID) bool { return w.place(operand) != None && !d.needed[w.place(operand)] }) {
			continue
		}
		for _, operand := range operands {
			if w.place(operand) != None {
				continue
			}
			if d.context != &w.root {
				return false
			}
			w.lacking = append(w.lacking, operand)
		}
		w.need(d, inference.From)
	}
	return w.goesOn(len(d.inferences))
}
