package tableau

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Unfold expands the concepts at the nodes so far, whatever their degrees, so that an external solver
// sees at once what its choices cost. On a large ontology it leaves the rest to be expanded on demand.
func (t *Tableau) Unfold() {
	const mostVariables = 50_000
	t.solver.Rewind()
	for more := true; more; {
		t.loadWanted()
		t.solver.ActivateAll(mostVariables)
		more = t.solver.Stats.Variables < mostVariables && t.unfoldFeatures() || t.isWanting()
	}
}

// unfoldFeatures gives each feature that a node has restrictions on one node for its value, and reports whether it added anything:
//
//	F functional,  n:∃F.D > 0  ⟹  F(n, value) > 0,  and the value attains the restriction
func (t *Tableau) unfoldFeatures() (added bool) {
	if t.featureNodes == nil {
		t.featureNodes = map[edgeKey]NodeID{}
	}
	for n := world + 1; int(n) < len(t.nodes); n++ {
		for _, e := range t.nodes[n].existentials {
			description := t.Table.Node(e.concept)
			r := description.Role
			if info := t.roles.Info(r); description.Kind != concept.Some || !info.Data || !info.Functional {
				continue
			}
			value, made := t.featureNodes[edgeKey{from: n, role: r}]
			if !made {
				value = t.newNode(dataNode, n, solver.False)
				t.featureNodes[edgeKey{from: n, role: r}], t.nodes[value].alive = value, t.edgeVariable(n, value, r).Lit()
			}
			if has := t.edgeVariable(n, value, r); t.share(n, e, arc{r, value, has}) {
				t.solver.AddClause(e.v.Lit().Not(), has.Lit())
				added = true
			}
		}
	}
	return added
}

// Follow is Raise, with the choices decided first unless the constraints forbid them.
func (t *Tableau) Follow(choices []solver.Lit, target solver.Var, assumptions ...solver.Lit) solver.Outcome {
	return t.search(func() solver.Outcome { return t.solver.Follow(choices, target, assumptions...) })
}

// Meanings says, for the variables that are more than auxiliary, what they stand for.
func (t *Tableau) Meanings() map[solver.Var]string {
	meanings := map[solver.Var]string{}
	for index, p := range t.purposes {
		switch v := solver.Var(index); p.kind {
		case label:
			meanings[v] = t.nodeName(p.node) + " : " + t.conceptName(p.concept, 2)
		case edge:
			meanings[v] = "(" + t.nodeName(p.node) + ", " + t.nodeName(p.other) + ") : " + t.roleName(p.role)
		case equality:
			meanings[v] = t.nodeName(p.node) + " is " + t.nodeName(p.other)
		case auxiliary:
		}
	}
	for id := range NodeID(len(t.nodes)) {
		n := &t.nodes[id]
		if n.value != 0 {
			meanings[n.value] = "number " + t.nodeName(id)
		}
		for _, feature := range n.features {
			meanings[feature.v] = t.roleName(feature.role) + " of " + t.nodeName(id)
		}
		for _, a := range n.arcs {
			if _, known := meanings[a.v]; !known && a.role == a.role.Forward() {
				meanings[a.v] = "(" + t.nodeName(id) + ", " + t.nodeName(a.to) + ") : " + t.roleName(a.role)
			}
		}
	}
	for index, v := range t.unknowns {
		meanings[v] = "variable " + t.Variables[index].Name
	}
	return meanings
}

func (t *Tableau) nodeName(id NodeID) string {
	switch n := &t.nodes[id]; {
	case n.kind <= namedNode && t.Individuals[n.individual].Name != "":
		return t.Individuals[n.individual].Name
	case n.kind == worldNode:
		return "everywhere"
	}
	return "#" + strconv.Itoa(int(id))
}

func (t *Tableau) roleName(r role.ID) string {
	switch name := t.roles.Info(r.Forward()).Name; {
	case r.Forward() == role.Top:
		return "*top-role*"
	case name == "":
		return "role" + strconv.Itoa(int(r))
	case r != r.Forward():
		return "(inv " + name + ")"
	default:
		return name
	}
}

var kindWords = [...]string{
	concept.TopKind: "*top*", concept.BottomKind: "*bottom*", concept.Atom: "atom", concept.Nominal: "one-of", concept.Values: "values",
	concept.Min: "g-and", concept.Max: "g-or", concept.And: "l-and", concept.Or: "l-or",
	concept.All: "all", concept.Some: "some", concept.AtMost: "at-most", concept.AtLeast: "at-least", concept.Self: "self",
	concept.Loop: "path", concept.Linear: "linear", concept.Test: "test", concept.Quorum: "quorum", concept.Capped: "ranked",
}

// conceptName sketches a concept down to some depth.
func (t *Tableau) conceptName(c concept.ID, depth int) string {
	const mostParts = 4
	node := t.Table.Node(c)
	if name, named := t.Table.Name(c); named {
		return name
	}
	if slices.Contains([]concept.Kind{concept.NotAtom, concept.NotNominal, concept.NotValues, concept.NotSelf}, node.Kind) {
		return "(not " + t.conceptName(c.Not(), depth) + ")"
	}
	words := []string{kindWords[node.Kind]}
	switch node.Kind {
	case concept.TopKind, concept.BottomKind:
		return words[0]
	case concept.Nominal:
		words = append(words, t.Individuals[node.N].Name)
	case concept.AtMost, concept.AtLeast:
		words = append(words, strconv.Itoa(int(node.N)), t.roleName(node.Role))
	case concept.All, concept.Some, concept.Self:
		words = append(words, t.roleName(node.Role))
	default:
	}
	t.Table.Parts(c, func(part concept.ID) {
		if depth > 0 && len(words) <= mostParts {
			words = append(words, t.conceptName(part, depth-1))
		} else if words[len(words)-1] != "..." {
			words = append(words, "...")
		}
	})
	if len(words) == 1 {
		return words[0] + strconv.Itoa(int(c))
	}
	return "(" + strings.Join(words, " ") + ")"
}
