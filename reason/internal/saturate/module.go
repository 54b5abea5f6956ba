package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// derivations is a worker's memory for modules.
type derivations struct {
	// places holds, plus 1, the place of each concept in the label that is being replayed.
	places []int32
	known  map[*Context]*derivation
	// rooted is set while the root's derivation is that of its present label.
	rooted bool

	touched []*derivation
	entered []passage
	pending []fact
	focus   []bool
	focused []concept.ID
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
// It returns nil if that takes a choice. The flags are valid until the next call.
func (w *Worker) Module(atom concept.ID) []bool {
	if w.focus == nil {
		w.focus = make([]bool, w.table.Len())
	}
	for _, c := range w.focused {
		w.focus[c] = false
	}
	w.focused, w.touched, w.entered = w.focused[:0], w.touched[:0], w.entered[:0]
	w.need(w.derivationOf(&w.root), int32(slices.Index(w.root.label, atom)))
	closed := true
	for len(w.pending) > 0 {
		for len(w.pending) > 0 {
			next := w.pending[len(w.pending)-1]
			w.pending = w.pending[:len(w.pending)-1]
			closed = w.needPremises(next) && closed
		}
		for _, p := range w.entered {
			w.needUniversals(p)
		}
	}
	for _, d := range w.touched {
		closed = closed && w.leavesChoicesAlone(d)
		for _, at := range d.places {
			d.needed[at] = false
		}
		d.places = d.places[:0]
	}
	if !closed {
		return nil
	}
	return w.focus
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

func (w *Worker) needPremises(f fact) (closed bool) {
	closed = true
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

// enter needs all that makes a link what it is. It returns false if an individual, or counting other than by functional roles, has a part in that.
func (w *Worker) enter(from *derivation, l *link) (closed bool) {
	if slices.ContainsFunc(w.entered, func(p passage) bool { return p.link == l }) {
		return true
	}
	to := w.derivationOf(l.target)
	w.entered = append(w.entered, passage{from, to, l})
	for _, maker := range l.makers {
		w.need(from, maker)
	}
	closed = l.target.anchor == nil
	needBound := func(in *derivation, bound *restriction) {
		if len(l.makers) == 1 && !l.pinned {
			closed = closed && bound.filler == concept.Bottom
			return
		}
		closed = closed && bound.merges() && w.table.IsCrisp(in.context.label[bound.at])
		w.need(in, bound.at)
	}
	for i, bound := range from.context.counters {
		if w.bears(l, bound.role) {
			needBound(from, &from.context.counters[i])
		}
	}
	for i, bound := range l.target.counters {
		if w.bears(l, bound.role.Inverse()) {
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
			if u.filler == p.to.context.label[at] && w.bears(p.link, u.role) {
				w.need(p.from, u.at)
			}
		}
	}
}

// leavesChoicesAlone reports whether each disjunction of a context has an operand that stays at 1.
func (w *Worker) leavesChoicesAlone(d *derivation) bool {
	label := d.context.label
	for _, inference := range d.inferences {
		if inference.Traits&Chosen != 0 && d.needed[inference.To] && !slices.ContainsFunc(w.table.Operands(label[inference.From]), func(operand concept.ID) bool {
			at := slices.Index(label, operand)
			return at != None && !d.needed[at]
		}) {
			return false
		}
	}
	return true
}
