package saturate

import (
	"encoding/binary"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
)

// Saturation holds the finished contexts of a consistent ontology, for workers to share.
//
// Under Zadeh and Gödel logic "proven" means at least as high as the core at every element, and only
// the steps that keep every degree count as safe. Under Łukasiewicz logic it means what it does classically.
type Saturation struct {
	ontology *normalize.Ontology
	table    *concept.Table
	tbox     *absorb.TBox
	// classical is set if every step of classical logic is safe.
	classical bool
	// entangled is set if a model cannot simply be laid beside one of the assertions.
	entangled bool

	// plain holds the contexts whose core is one concept of the table, and mixed the others.
	plain []atomic.Pointer[Context]
	lock  sync.RWMutex
	mixed map[string]*Context
	// nominals lists the contexts that are named.
	nominals []*Context
	anchors  map[concept.ID]*Anchor
}

// New returns a saturation with no context yet.
func New(ontology *normalize.Ontology, table *concept.Table, tbox *absorb.TBox) *Saturation {
	s := &Saturation{
		ontology: ontology, table: table, tbox: tbox, classical: ontology.Logic == fuzzyowl.Classical || ontology.Logic == fuzzyowl.Lukasiewicz,
		plain: make([]atomic.Pointer[Context], table.Len()), mixed: map[string]*Context{},
	}
	for c := concept.Top; int(c) < table.Len() && !s.entangled; c += 2 {
		s.entangled = table.Traits(c)&concept.HasGlobal != 0
	}
	return s
}

// Worker saturates one concept after another. It is not safe for concurrent use.
type Worker struct {
	*Saturation
	// table is that of the saturation, or a later snapshot with the concepts of a query.
	table *concept.Table
	stop  func() bool
	// effort counts the steps since stop was last polled, and stopped keeps its answer.
	effort  int
	stopped bool

	// core is that of the root.
	core      []concept.ID
	root      Context
	rootDraft draft
	// denied is the complement of an atom that the root is to keep below its core.
	denied concept.ID

	// current is the context in hand. A concept is in its label if its mark equals stamp.
	current *Context
	marks   []uint32
	stamp   uint32
	// faults counts contradictions, and steps that no context can take.
	faults int
	// regrets lists the guesses that have been contradicted, which the next attempt makes last. Trying is set during a look ahead.
	regrets []concept.ID
	trying  bool

	// wave lists the unfinished contexts, which drafts finds by key.
	wave   []*Context
	drafts map[string]*Context
	// ready contexts have steps to take, undecided ones have guesses to make, and fresh ones were made by the current one.
	// Woken ones have a filler that has changed. They wait for the ready ones, so that one visit serves many changes.
	ready, woken, undecided, fresh []*Context
	spareDrafts                    []*draft

	roleSets
	key []byte
	// spareLinks is where a context makes its links in its first visit, and the other two are cut up for the links' short lists.
	spareLinks []link
	makerSpace []int32
	coreSpace  []concept.ID
	derivations
}

// NewWorker returns a worker for the concepts of a table that has grown from the saturation's. It gives up once stop returns true.
func (s *Saturation) NewWorker(table *concept.Table, stop func() bool) *Worker {
	return &Worker{
		Saturation: s, table: table, stop: stop, marks: make([]uint32, table.Len()),
		drafts: map[string]*Context{}, roleSets: roleSets{make([]*roleSet, table.Roles.Len()), map[roleStep]*roleSet{}},
	}
}

// Saturate returns the context of an element that has the concept sub and lacks super, which may be the bottom concept.
// If that is empty, sub is nowhere above super. The context is valid until the next call.
func (w *Worker) Saturate(sub, super concept.ID) *Context {
	w.core = append(w.core[:0], sub)
	return w.saturateCore(super)
}

// Satisfy reports whether it finds a model in which an element has c. Where Saturate gives up on a test, it asks for all its operands.
func (w *Worker) Satisfy(c concept.ID) bool {
	w.core = w.core[:0]
	w.askFor(c)
	return w.saturateCore(concept.Bottom).IsModel()
}

func (w *Worker) askFor(c concept.ID) {
	operands := w.table.Operands(c)
	if kind := w.table.Kind(c); kind != concept.Min && kind != concept.And && (kind != concept.Test || !isConjunctive(w.table.Form(c))) {
		w.core = append(w.core, c)
		return
	}
	for _, operand := range operands {
		w.askFor(operand)
	}
}

func (w *Worker) saturateCore(super concept.ID) *Context {
	const mostRegrets = 24
	w.regrets = w.regrets[:0]
	for {
		regrets := len(w.regrets)
		w.beginRoot(super)
		ended := w.run()
		again := ended && len(w.regrets) > regrets && regrets < mostRegrets
		if !ended {
			w.root.failed = true
		} else if !again {
			w.finish()
		}
		w.wave, w.ready, w.woken, w.undecided = w.wave[:0], w.ready[:0], w.woken[:0], w.undecided[:0]
		if len(w.drafts) > 0 {
			w.drafts = map[string]*Context{}
		}
		if !again {
			w.load(&w.root)
			return &w.root
		}
	}
}

func (w *Worker) beginRoot(super concept.ID) {
	root := &w.root
	*root = Context{label: root.label[:0], universals: root.universals[:0], counters: root.counters[:0], links: root.links[:0]}
	w.denied, w.rooted = concept.None, false
	w.begin(root, &w.rootDraft, w.core...)
	if _, defined := w.tbox.Body(super); defined || w.table.Kind(super) != concept.Atom {
		w.derive(super.Not(), w.classical || super == concept.Bottom)
	} else {
		w.denied = super.Not()
		w.add(w.denied)
	}
}

// begin makes c, a context with an empty label, the current one.
func (w *Worker) begin(c *Context, d *draft, core ...concept.ID) {
	*d = draft{
		key: d.key, waiting: d.waiting[:0], choices: d.choices[:0], deferred: d.deferred[:0], excluding: d.excluding[:0], predecessors: d.predecessors[:0],
		guesses: d.guesses[:0],
	}
	c.draft, c.proven, c.failed = d, unguessed, w.entangled
	w.current = nil
	w.load(c)
	w.add(concept.Top)
	for _, given := range core {
		w.add(given)
	}
	c.given = int32(len(c.label))
	if !c.data {
		for _, global := range w.tbox.Globals {
			w.derive(global.Concept, w.isSafe(global.Degree))
		}
	}
	w.wave = append(w.wave, c)
	w.enqueue(c)
}

func (w *Worker) load(c *Context) {
	if w.current == c {
		return
	}
	if w.stamp++; w.stamp == 0 {
		clear(w.marks)
		w.stamp++
	}
	w.current, w.effort = c, w.effort+len(c.label)
	for _, held := range c.label {
		w.marks[held] = w.stamp
	}
}

func (w *Worker) enqueue(c *Context) {
	if !c.queued {
		c.queued, w.ready = true, append(w.ready, c)
	}
}

// goesOn counts steps, of about the cost of looking at a concept or a link, and reports false once the worker is to give up.
func (w *Worker) goesOn(steps int) bool {
	const stepsPerPoll = 2048
	if w.effort += steps; w.effort >= stepsPerPoll {
		w.effort, w.stopped = 0, w.stopped || w.stop()
	}
	return !w.stopped
}

// run works until no context has anything left to do, and reports whether it got that far.
// No context guesses while another has a safe step to take, since that might prove more.
func (w *Worker) run() bool {
	for w.goesOn(1) {
		switch {
		case len(w.ready) > 0:
			c := pop(&w.ready)
			c.queued = false
			w.visit(c, false)
		case len(w.woken) > 0:
			w.ready, w.woken = w.woken, w.ready
		case len(w.undecided) > 0:
			w.visit(pop(&w.undecided), true)
		default:
			return true
		}
	}
	return false
}

func pop[T *Context | *draft | fact](stack *[]T) T {
	top := (*stack)[len(*stack)-1]
	*stack = (*stack)[:len(*stack)-1]
	return top
}

// visit takes all steps that c can take before its new successors have taken theirs.
func (w *Worker) visit(c *Context, guess bool) {
	w.load(c)
	head, changed := c.head, false
	if cap(c.links) == 0 && c != &w.root {
		c.links = w.spareLinks
		defer w.trimLinks(c)
	}
	if guess && !c.failed && c.anchor != nil {
		w.dropAnchor()
	} else if guess && !c.failed {
		w.beginGuessing()
	}
	for !c.clash && (!c.failed || !c.isGuessing()) && w.goesOn(len(c.links)) {
		if w.drain(); c.clash || w.stopped {
			break
		}
		if c.reshaped {
			c.reshaped, changed = false, true
			w.mergeLinks()
		}
		if w.pull(); c.head < len(c.label) || c.reshaped {
			continue
		}
		if w.push() {
			changed = true
		} else if len(w.fresh) > 0 || w.stopped || !w.choose() && !w.makeRoom() {
			break
		}
	}
	if changed || c.head != head || c.clash {
		for _, predecessor := range c.predecessors {
			if !predecessor.clash && !predecessor.queued {
				predecessor.queued, w.woken = true, append(w.woken, predecessor)
			}
		}
	}
	if !c.listed && (c.hesitant || len(c.choices)+len(c.deferred) > 0) {
		c.listed, w.undecided = true, append(w.undecided, c)
	}
	if len(w.fresh) > 0 {
		w.enqueue(c)
	}
	for len(w.fresh) > 0 {
		fresh := pop(&w.fresh)
		core := fresh.label
		fresh.label = make([]concept.ID, 0, len(core)+roomyLabel)
		w.begin(fresh, fresh.draft, core...)
		fresh.predecessors = append(fresh.predecessors, c)
	}
}

const roomyLabel = 15

// trimLinks gives a context a list of just the size that it needs, and takes the spare one back.
func (w *Worker) trimLinks(c *Context) {
	spare := c.links
	c.links = append([]link(nil), spare...)
	clear(spare)
	w.spareLinks = spare[:0]
}

// cut returns an empty list with room for so many items, from a larger allocation.
func cut[T int32 | concept.ID](space *[]T, room int) []T {
	const block = 512
	if len(*space) < room {
		*space = make([]T, block)
	}
	list := (*space)[:0:room]
	*space = (*space)[room:]
	return list
}

// contextOf returns the context of a sorted core, and has it tell the current one of its changes.
func (w *Worker) contextOf(core []concept.ID, data bool) *Context {
	isPlain := len(core) == 1 && !data && int(core[0]) < len(w.plain)
	if isPlain {
		if c := w.plain[core[0]].Load(); c != nil {
			return c
		}
	}
	if w.key = w.key[:0]; data {
		w.key = append(w.key, 0)
	}
	for _, c := range core {
		w.key = binary.LittleEndian.AppendUint32(w.key, uint32(c))
	}
	if c := w.drafts[string(w.key)]; c != nil {
		if last := len(c.predecessors) - 1; last < 0 || c.predecessors[last] != w.current {
			c.predecessors = append(c.predecessors, w.current)
		}
		return c
	}
	if !isPlain {
		w.lock.RLock()
		c := w.mixed[string(w.key)]
		w.lock.RUnlock()
		if c != nil {
			return c
		}
	}
	if len(w.spareDrafts) == 0 {
		w.spareDrafts = append(w.spareDrafts, &draft{})
	}
	c := &Context{label: slices.Clone(core), data: data, proven: unguessed, draft: pop(&w.spareDrafts)}
	c.key = string(w.key)
	w.drafts[c.key], w.fresh = c, append(w.fresh, c)
	return c
}

// finish finds the contexts of the wave that describe no model, and hands all but the root to the other workers.
func (w *Worker) finish() {
	for _, c := range w.wave {
		if c.failed = c.failed || !w.hasSoundLinks(c); c.failed {
			w.ready = append(w.ready, c)
		}
	}
	for len(w.ready) > 0 {
		c := pop(&w.ready)
		for _, p := range c.predecessors {
			if !p.failed && slices.ContainsFunc(p.links, func(l link) bool { return l.target == c }) {
				p.failed, w.ready = true, append(w.ready, p)
			}
		}
	}
	if len(w.wave) == 1 {
		return
	}
	for _, c := range w.wave[1:] {
		c.draft, w.spareDrafts = nil, append(w.spareDrafts, c.draft)
	}
	w.lock.Lock()
	defer w.lock.Unlock()
	for key, c := range w.drafts {
		if c.named {
			w.nominals = append(w.nominals, c)
		}
		if len(key) == 4 && int(binary.LittleEndian.Uint32([]byte(key))) < len(w.plain) {
			w.plain[binary.LittleEndian.Uint32([]byte(key))].Store(c)
		} else {
			w.mixed[key] = c
		}
	}
}
