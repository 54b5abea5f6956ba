package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// Estimator bounds the least degree that all models give, by reading a sample: from below by what
// is proven, and from above by the degree in its model. It is not safe for concurrent use.
type Estimator struct {
	problem *Problem
	sample  *Sample
	// changed holds the individuals at which the model in mind differs from the sample.
	changed *Sample
	hubs    map[hubKey]rational.Number
	paths   map[role.ID][]bool
	budget  int
}

type hubKey struct {
	node    NodeID
	concept concept.ID
}

// NewEstimator reads a sample in the problem's vocabulary. changed may be nil, or a sample that was fitted into the first one.
func NewEstimator(problem *Problem, sample, changed *Sample) *Estimator {
	return &Estimator{problem: problem, sample: sample, changed: changed, hubs: map[hubKey]rational.Number{}, paths: map[role.ID][]bool{}}
}

// Concept bounds the minimum of c at an individual of the sample.
func (e *Estimator) Concept(individual concept.Individual, c concept.ID) (lower, upper rational.Number) {
	const steps = 1 << 14
	s, n := e.sample, e.sample.roots[individual]
	if lower = s.numbers[s.label(n, c).proven]; c == concept.Top {
		lower = one
	} else if recogniser, found := e.problem.TBox.Upper(c); found {
		lower = rational.Max(lower, s.numbers[s.label(n, recogniser).proven])
	}
	if s.nodes[n].individual != individual || len(s.names[n]) > 0 {
		lower = rational.Number{} // what is proven of one name need not be of the other
	}
	e.budget = steps
	return lower, e.most(n, c)
}

func (e *Estimator) isVague(n NodeID) bool {
	node := &e.sample.nodes[n]
	return node.vague || node.individual >= 0 && e.changed.Has(node.individual)
}

// most returns a number that c does not exceed at n. Every operator rises with its operands, so 1 may stand for any that is not known.
func (e *Estimator) most(n NodeID, c concept.ID) rational.Number {
	s, table := e.sample, e.problem.Table
	if c == concept.Bottom {
		return rational.Number{}
	}
	if e.budget--; e.budget < 0 || e.isVague(n) {
		return one
	}
	if recogniser, found := e.problem.TBox.Upper(c); found && s.nodes[n].value < 0 && recogniser != concept.Top && table.Node(recogniser).Kind != concept.Nominal {
		return s.degree(n, recogniser)
	}
	if body, defined := e.problem.TBox.Body(c); defined {
		return e.most(n, body)
	}
	switch node := table.Node(c); node.Kind {
	case concept.Atom:
		return s.degree(n, c)
	case concept.NotAtom:
		return one.Sub(s.degree(n, c.Not()))
	case concept.Nominal, concept.NotNominal:
		at, held := s.roots[concept.Individual(node.N)]
		return truth((held && at == n) == (node.Kind == concept.Nominal))
	case concept.Values, concept.NotValues:
		return truth(s.nodes[n].value < 0 || table.Set(c&^1).Contains(s.values[s.nodes[n].value]) == (node.Kind == concept.Values))
	case concept.Min, concept.Max, concept.And, concept.Or:
		return e.connect(n, node.Kind, table.Operands(c))
	case concept.All, concept.Some, concept.AtLeast:
		return e.restrict(n, c)
	case concept.Linear, concept.Test:
		return e.form(n, c)
	case concept.Quorum, concept.Capped:
		return table.Limit(c)(e.operands(n, c))
	default:
		return one
	}
}

func truth(holds bool) rational.Number {
	if holds {
		return one
	}
	return rational.Number{}
}

func clamp(n rational.Number) rational.Number {
	return rational.Min(rational.Max(n, rational.Number{}), one)
}

func (e *Estimator) operands(n NodeID, c concept.ID) (degrees []rational.Number) {
	for _, operand := range e.problem.Table.Operands(c) {
		degrees = append(degrees, e.most(n, operand))
	}
	return degrees
}

func (e *Estimator) connect(n NodeID, kind concept.Kind, operands []concept.ID) rational.Number {
	result := truth(kind == concept.Min || kind == concept.And)
	final := one.Sub(result)
	for i := 0; i < len(operands) && !result.Equal(final); i++ {
		switch degree := e.most(n, operands[i]); kind {
		case concept.Min:
			result = rational.Min(result, degree)
		case concept.Max:
			result = rational.Max(result, degree)
		case concept.And:
			result = clamp(result.Add(degree).Sub(one))
		default:
			result = clamp(result.Add(degree))
		}
	}
	return result
}

// implies returns a ⇒ b.
func implies(op concept.Op, a, b rational.Number) rational.Number {
	switch {
	case op == concept.Lukasiewicz:
		return clamp(one.Sub(a).Add(b))
	case op == concept.KleeneDienes:
		return rational.Max(one.Sub(a), b)
	case a.Cmp(b) <= 0:
		return one
	case op == concept.Goedel:
		return b
	}
	return rational.Number{}
}

// restrict takes an AtLeast for a Some, which is no lower.
func (e *Estimator) restrict(n NodeID, c concept.ID) rational.Number {
	const hub = 16
	node, roles, arcs := e.problem.Table.Node(c), &e.problem.Table.Roles, e.sample.arcsOf(n)
	universal := node.Kind == concept.All
	if node.Role == role.Top || roles.Info(node.Role).Composite {
		return one
	}
	if len(arcs) > hub {
		if known, found := e.hubs[hubKey{n, c}]; found {
			return known
		}
		e.budget += len(arcs)
	}
	result := truth(universal)
	for _, a := range arcs {
		if !roles.Implies(a.role, node.Role) {
			continue
		}
		if edge, filler := e.sample.numbers[a.degree], e.most(a.to, node.Filler); universal {
			result = rational.Min(result, implies(node.Op, edge, filler))
		} else {
			result = rational.Max(result, one.Sub(implies(node.Op, edge, one.Sub(filler))))
		}
	}
	if len(arcs) > hub {
		e.hubs[hubKey{n, c}] = result
	}
	return result
}

func (e *Estimator) form(n NodeID, c concept.ID) rational.Number {
	s, table := e.sample, e.problem.Table
	form := table.Form(c)
	sum := form.Constant
	for _, unknown := range form.Unknowns {
		value := s.nodes[n].value
		if unknown.Source != concept.FromValue || value < 0 || s.values[value].Space != fuzzyowl.NumberValue {
			return one
		}
		sum = sum.Add(unknown.Factor.Mul(s.values[value].Number))
	}
	for i, operand := range table.Operands(c) {
		sum = sum.Add(form.Weights[i].Mul(e.most(n, operand)))
	}
	if table.Node(c).Kind == concept.Test {
		return truth(sum.Sign() > 0 || sum.IsZero() && !form.Strict)
	}
	return clamp(sum)
}

// Partner is an individual that another may be related to, with bounds on the least degree of that.
type Partner struct {
	Individual   concept.Individual
	Lower, Upper rational.Number
}

// Partners lists, perhaps more than once, the individuals to which r relates one of the
// sample above 0 in the model. It reports false if the sample does not show them all.
func (e *Estimator) Partners(individual concept.Individual, r role.ID) (partners []Partner, complete bool) {
	s, roles := e.sample, &e.problem.Table.Roles
	if n := s.roots[individual]; r.Forward() == role.Top {
		return nil, false
	} else if roles.Info(r).Composite {
		return e.reachable(n, r)
	}
	partners = s.appendPartners(nil, roles, individual, r)
	if e.changed.Has(individual) {
		partners = e.changed.appendPartners(partners, roles, individual, r)
	}
	return partners, true
}

func (s *Sample) appendPartners(partners []Partner, roles *role.Box, individual concept.Individual, r role.ID) []Partner {
	var names []concept.Individual
	for _, a := range s.arcsOf(s.roots[individual]) {
		if !roles.Implies(a.role, r) {
			continue
		}
		names = s.appendNames(names[:0], a.to)
		for _, name := range names {
			partner := Partner{Individual: name, Upper: s.numbers[a.degree]}
			if len(s.names) == 0 {
				partner.Lower = s.numbers[a.proven]
			}
			partners = append(partners, partner)
		}
	}
	return partners
}

// reachable follows all edges that can be part of a path of a composite role.
func (e *Estimator) reachable(start NodeID, r role.ID) (partners []Partner, complete bool) {
	s, usable := e.sample, e.pathRoles(r)
	seen := map[NodeID]bool{}
	var names []concept.Individual
	for queue := []NodeID{start}; len(queue) > 0; queue = queue[1:] {
		// In a forest, a blocked node leads nowhere but back.
		if n := queue[0]; e.isVague(n) && (!s.Forest || s.nodes[n].individual >= 0) {
			return nil, false
		}
		for _, a := range s.arcsOf(queue[0]) {
			if usable[a.role] && !seen[a.to] {
				seen[a.to], queue, names = true, append(queue, a.to), s.appendNames(names, a.to)
			}
		}
	}
	for _, name := range append(names, s.appendNames(nil, start)...) {
		partners = append(partners, Partner{Individual: name, Upper: one})
	}
	return partners, true
}

func (e *Estimator) pathRoles(r role.ID) []bool {
	if e.paths[r] == nil {
		roles := &e.problem.Table.Roles
		usable := make([]bool, roles.Len())
		usable[r] = true
		for grown := true; grown; {
			grown = false
			for _, inclusion := range roles.Inclusions() {
				if i := slices.IndexFunc(inclusion.Chain, func(link role.ID) bool { return !usable[link] }); i >= 0 && usable[inclusion.Super] {
					usable[inclusion.Chain[i]], grown = true, true
				}
			}
		}
		e.paths[r] = usable
	}
	return e.paths[r]
}
