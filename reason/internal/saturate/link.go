package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// allows reports whether the current context may take a step along a link now, and remembers if it may not.
func (w *Worker) allows(safe bool) bool {
	if safe || w.current.isGuessing() {
		return true
	}
	w.current.hesitant = true
	return false
}

// addLink adds the link for the existential restriction at the head of the label.
func (w *Worker) addLink(some *concept.Node) {
	c := w.current
	c.links = slices.Grow(c.links, 1)[:len(c.links)+1]
	l := &c.links[len(c.links)-1]
	if cap(l.makers) == 0 {
		l.makers, l.core = cut(&w.makerSpace, 1), cut(&w.coreSpace, 2)
	}
	*l = link{makers: append(l.makers[:0], int32(c.head)), core: l.core[:0], count: some.N, stale: true}
	l.ask(some.Filler)
	w.addRole(l, some.Role)
}

// ask puts c into the core of the link's fillers.
func (l *link) ask(c concept.ID) {
	if at, found := slices.BinarySearch(l.core, c); !found && c != concept.Top {
		l.core, l.stale = slices.Insert(l.core, at, c), true
	}
}

func (w *Worker) addRole(l *link, r role.ID) {
	if !l.bears(r) {
		l.roles, l.pushed, l.pulled, w.current.reshaped = w.with(l.roles, r), 0, 0, true
		w.applyEdgeRules(l, r)
	}
}

// applyEdgeRules gives both ends of a link what an edge of r calls for.
func (w *Worker) applyEdgeRules(l *link, r role.ID) {
	w.eachEdgeRule(r, func(c concept.ID, atFiller bool, global absorb.Global) {
		if safe := w.isSafe(global.Degree); !atFiller {
			w.derive(c, safe)
		} else if w.allows(safe) {
			l.ask(c)
		}
	})
	info := w.table.Roles.Info(r)
	if slices.ContainsFunc(info.Joins, func(chain role.Inclusion) bool { return !w.isExplicitlyTransitive(chain.Chain[0]) }) {
		w.giveUp()
	}
	if len(info.Lifts) > 0 && w.allows(w.classical) {
		for _, lift := range info.Lifts {
			l.pinned = true
			w.addRole(l, lift.Super)
		}
	}
}

// eachEdgeRule visits the concepts that an edge of r puts at its start or at its filler.
func (s *Saturation) eachEdgeRule(r role.ID, visit func(c concept.ID, atFiller bool, global absorb.Global)) {
	for _, direction := range [...]role.ID{r, r.Inverse()} {
		for _, global := range s.tbox.OnEdge(direction) {
			if global.AlongEdge {
				visit(s.table.Node(global.Concept).Filler, direction == r, global)
			} else {
				visit(global.Concept, direction != r, global)
			}
		}
	}
}

// mergeLinks applies  ≤1 R,  ∃R1.C,  ∃R2.D,  R1 ⊑ R,  R2 ⊑ R  ⟹  one filler attains both.
func (w *Worker) mergeLinks() {
	c := w.current
	for i := range c.counters {
		bound := &c.counters[i]
		if !bound.merges() {
			continue
		}
		var first *link
		for j := range c.links {
			switch l := &c.links[j]; {
			case !l.bears(bound.role):
			case first == nil:
				first = l
			case w.allows(bound.safe):
				w.merge(first, l)
			}
		}
	}
}

func (w *Worker) merge(into, l *link) {
	into.makers, into.count, into.pinned = append(into.makers, l.makers...), max(into.count, l.count), into.pinned || l.pinned
	for _, c := range l.core {
		into.ask(c)
	}
	for _, r := range l.roles.list() {
		w.addRole(into, r)
	}
	l.roles, l.target, w.current.reshaped = nil, nil, true
}

// push applies  ∀R.C,  R  ⟹  C at the filler,  and reports whether a link has a new target.
func (w *Worker) push() (moved bool) {
	c := w.current
	for i := range c.links {
		l := &c.links[i]
		if l.roles == nil || !w.goesOn(len(c.universals)-int(l.pushed)) {
			continue
		}
		for _, u := range c.universals[l.pushed:] {
			if l.bears(u.role) && w.allows(u.safe) {
				l.ask(u.filler)
			}
		}
		if l.pushed = int32(len(c.universals)); l.stale {
			l.target, l.stale, l.pulled, moved = w.contextOf(l.core, w.table.Roles.Info(l.roles.own[0]).Data), false, 0, true
		}
	}
	return moved
}

// pull applies  R,  ∀R⁻.C at the filler  ⟹  C.
func (w *Worker) pull() {
	c := w.current
	for i := range c.links {
		l := &c.links[i]
		target := l.target
		if target == nil {
			continue
		}
		if target.clash {
			w.regretLink(l)
			w.contradict(true)
			return
		}
		for _, u := range target.universals[l.pulled:] {
			if l.bears(u.role.Inverse()) {
				w.derive(u.filler, u.safe && u.at < target.proven)
			}
		}
		l.pulled = int32(len(target.universals))
		w.eachWayBack(l, func(bound *restriction, back *link) {
			if w.allows(bound.safe && !target.isGuessing()) {
				w.standIn(l, back)
			}
		})
	}
}

// eachWayBack visits the links of a link's target that an upper bound there turns back to the link's owner.
func (w *Worker) eachWayBack(l *link, visit func(bound *restriction, back *link)) {
	target := l.target
	for i := range target.counters {
		if bound := &target.counters[i]; bound.merges() && l.bears(bound.role.Inverse()) {
			for j := range target.links {
				if back := &target.links[j]; back.bears(bound.role) {
					visit(bound, back)
				}
			}
		}
	}
}

// standIn applies  R,  ≤1 R⁻ and ∃S.C at the filler,  S ⊑ R⁻  ⟹  C,  S⁻.
func (w *Worker) standIn(l, back *link) {
	l.pinned = true
	for _, c := range back.core {
		w.add(c)
	}
	for _, r := range back.roles.list() {
		w.addRole(l, r.Inverse())
	}
}
