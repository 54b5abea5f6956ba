package justify

import (
	"iter"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// Outwards yields every unit once, those first that are most likely to bear on the query.
//
// It begins with the query's locality module, nearest first: the units that no longer hold trivially once the
// names so far may be above 0, and the assertions about the individuals so far. Then comes each other assertion
// with the module that it adds, so that units which act together stand together, and last the rest.
func (x *Index) Outwards(query fuzzyowl.Query) iter.Seq[Unit] {
	return func(yield func(Unit) bool) {
		g := &growth{Index: x, yield: yield, taken: make([]bool, len(x.first)), reached: make([]bool, len(x.symbols))}
		g.visitor, g.locality = eachName(g.reach, nil), locality{known: g.known}
		g.visitor.Query(query)
		g.waiting = append(g.waiting, mentions{units: x.global})
		g.spread()
		for _, onlyAssertions := range []bool{true, false} {
			for u := Unit(0); int(u) < len(x.first) && !g.done; u++ {
				if !g.taken[u] && (!onlyAssertions || isAssertion(x.kb.Axioms[x.first[u]].Axiom)) {
					g.take(u)
					g.spread()
				}
			}
		}
	}
}

// growth is the state of one walk outwards.
type growth struct {
	*Index
	yield    func(Unit) bool
	done     bool
	visitor  *walk.Visitor
	locality locality
	// taken is by unit, and reached by symbol.
	taken, reached []bool
	waiting        []mentions
}

// mentions are units that are still to be looked at, since they mention a reached name of some kind.
type mentions struct {
	kind  kind
	units []Unit
}

func (g *growth) known(k kind, name string) bool {
	s, mentioned := g.byName[k][name]
	return mentioned && g.reached[s]
}

func (g *growth) reach(k kind, name string) {
	s, mentioned := g.byName[k][name]
	if !mentioned || g.reached[s] {
		return
	}
	g.reached[s], g.waiting = true, append(g.waiting, mentions{k, g.symbols[s].units})
	if k == individualKind {
		g.reach(objectKind, name)
	}
}

// spread lets the names take turns at adding a few units each, so that a hub does not crowd out a long chain.
func (g *growth) spread() {
	const turn = 4
	for ; len(g.waiting) > 0 && !g.done; g.waiting = g.waiting[1:] {
		m := g.waiting[0]
		for added := 0; len(m.units) > 0 && added < turn && !g.done; m.units = m.units[1:] {
			if u := m.units[0]; !g.taken[u] && g.bears(u, m.kind) {
				g.take(u)
				added++
			}
		}
		if len(m.units) > 0 {
			g.waiting = append(g.waiting, m)
		}
	}
}

// bears reports whether a unit that mentions a reached name of some kind belongs to the module.
func (g *growth) bears(u Unit, k kind) bool {
	for statement := range g.statements(u) {
		if k == variableKind || k >= individualKind && isAssertion(statement.Axiom) || !g.locality.holds(statement.Axiom) {
			return true
		}
	}
	return false
}

func (g *growth) take(u Unit) {
	g.taken[u], g.done = true, !g.yield(u)
	for statement := range g.statements(u) {
		g.visitor.Axiom(statement.Axiom)
	}
}
