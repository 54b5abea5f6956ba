package generate

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// KnowledgeBase draws a valid knowledge base with queries. Most have a model.
func KnowledgeBase(seed uint64, profile Profile) *fuzzyowl.KnowledgeBase {
	g := newGenerator(seed, profile)
	if profile.Endless {
		g.startChain()
	}
	for range g.size {
		g.kb.Add(g.axiom())
	}
	g.finish()
	return g.kb
}

type generator struct {
	*rand.Rand
	kb               *fuzzyowl.KnowledgeBase
	families         Family
	size, queries    int
	taxonomy, census bool
	// steps is the number of steps from 0 to 1 among the degrees.
	steps int

	atoms       []fuzzyowl.Atom
	individuals []string
	variables   []string
	// simple roles are below the others, which are in a regular order: a role is built from earlier ones.
	simple, roles []fuzzyowl.Role
	similarity    fuzzyowl.Role
	properties    []property
	// usable are the atoms that the concept being drawn may mention.
	usable []fuzzyowl.Atom
	// asking is set while queries are drawn.
	asking bool
}

func newRandom(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0x9e3779b97f4a7c15)) }

func newGenerator(seed uint64, profile Profile) *generator {
	g := &generator{Rand: newRandom(seed), kb: &fuzzyowl.KnowledgeBase{}, queries: cmp.Or(profile.Queries, 6)}
	g.census = profile.Census
	g.kb.Logic, g.families = profile.draw(g.Rand)
	g.kb.NoUniqueNames = g.has(Equality) && g.IntN(4) > 0
	size := cmp.Or(profile.Axioms, 7)
	g.size = size/2 + 1 + g.IntN(size)
	g.steps = pick(g.Rand, 4, 10, 10, 10, 20)
	g.atoms = []fuzzyowl.Atom{"A", "B", "C", "D", "E", "F"}[:min(2+g.IntN(2+size/7), 6)]
	if g.taxonomy = profile.Taxonomy; g.taxonomy {
		g.atoms = []fuzzyowl.Atom{"A", "B", "C", "D", "E", "F"}[:4+g.IntN(3)]
		g.size += 3
	}
	g.usable = g.atoms
	g.individuals = []string{"a", "b", "c"}[:pick(g.Rand, 1, 2, 2, 2, 3)]
	if g.has(Equality | Keys | Counting) {
		g.individuals = []string{"a", "b", "c"}[:2+g.IntN(2)]
	}
	for _, name := range g.individuals {
		g.kb.Add(fuzzyowl.ConceptAssertion{Individual: name, Concept: fuzzyowl.Top{}})
	}
	if g.has(Anonymous) {
		g.kb.Entities = append(g.kb.Entities, fuzzyowl.Entity{Kind: fuzzyowl.AnonymousEntity, Name: anonymous})
	}
	g.declareRoles()
	g.declareData()
	g.declareVariables()
	return g
}

const anonymous = "_:x"

// has reports whether one of the families is in use.
func (g *generator) has(families Family) bool { return g.families&families != 0 }

// with gives weight if one of the families is in use, else 0.
func (g *generator) with(families Family, weight int) int { return when(g.has(families), weight) }

func (g *generator) oneIn(n int) bool  { return g.IntN(n) == 0 }
func (g *generator) corner(n int) bool { return g.has(Corners) && g.oneIn(n) }
func (g *generator) fuzzy() bool       { return g.kb.Logic != fuzzyowl.Classical }

func (g *generator) declareRoles() {
	g.simple = []fuzzyowl.Role{fuzzyowl.RoleName("S")}
	if g.census || g.has(RoleConstraints) || g.oneIn(3) || g.has(RoleHierarchy) && !g.has(Transitivity|Chains) {
		g.simple = append(g.simple, fuzzyowl.RoleName("P"))
	}
	if g.has(Inverses) {
		g.kb.Add(fuzzyowl.InverseRoles{First: g.simple[0], Second: fuzzyowl.RoleName("Si")})
		g.simple = append(g.simple, fuzzyowl.RoleName("Si"))
	}
	g.roles = slices.Clone(g.simple)
	if g.has(Transitivity | Chains) {
		g.roles = append(g.roles, fuzzyowl.RoleName("R"))
		if g.oneIn(4) {
			g.roles = append(g.roles, fuzzyowl.RoleName("T"))
		}
	}
	if g.has(RoughSets) {
		g.similarity = g.roles[len(g.roles)-1]
		trait := fuzzyowl.Similarity
		if g.oneIn(2) {
			g.similarity, trait = fuzzyowl.RoleName("Like"), fuzzyowl.EquivalenceRelation
			g.roles = append(g.roles, g.similarity)
		}
		g.kb.Add(fuzzyowl.RoleTrait{Trait: trait, Role: g.similarity})
	}
}

func (g *generator) startChain() {
	next, member := g.simple[0], pick(g.Rand, concept(fuzzyowl.Top{}), g.atom())
	g.kb.Add(
		fuzzyowl.RoleTrait{Trait: fuzzyowl.InverseFunctional, Role: next},
		fuzzyowl.Inclusion{Sub: member, Super: fuzzyowl.Some{Role: next, Filler: member}},
		fuzzyowl.ConceptAssertion{Individual: "a", Concept: member, Degree: g.degree()},
		fuzzyowl.ConceptAssertion{Individual: "a", Concept: fuzzyowl.All{Role: fuzzyowl.InverseRole{Role: next}, Filler: fuzzyowl.Bottom{}}},
	)
	if g.oneIn(2) {
		g.kb.Add(fuzzyowl.RoleTrait{Trait: fuzzyowl.Functional, Role: next})
	}
	// One step of the chain depends on the last, so that degrees change along it.
	before, after := g.concept(1), g.concept(1)
	g.kb.Add(g.inclusion(before, fuzzyowl.All{Role: g.perhapsInverse(next), Filler: after}))
}

// amount is the variable that data are compared with.
const amount = "v"

func (g *generator) declareVariables() {
	if !g.has(Variables) {
		return
	}
	g.variables = []string{"x", "y"}[:1+g.IntN(2)]
	if g.oneIn(4) {
		g.kb.Add(fuzzyowl.BinaryVariable{Name: g.variables[len(g.variables)-1]})
	}
	if g.has(Features) {
		g.kb.Add(fuzzyowl.FreeVariable{Name: amount})
		if !g.oneIn(4) {
			g.kb.Add(fuzzyowl.Constraint{Expression: linear(g.amount().Neg(), amount), Relation: g.direction()})
		}
	}
}

func linear(constant rational.Number, names ...string) fuzzyowl.Expression {
	x := fuzzyowl.Expression{Constant: constant}
	for _, name := range names {
		x.Terms = append(x.Terms, fuzzyowl.Term{Factor: rational.Int(1), Name: name})
	}
	return x
}

// between draws a multiple of 1/steps from low/steps to high/steps.
func (g *generator) between(low, high int) rational.Number {
	n := rational.New(int64(low+g.IntN(high-low+1)), int64(g.steps))
	if g.corner(3) {
		// Slightly less, with a denominator that outgrows machine words in a few operations.
		return n.Sub(n.Div(rational.Int(pick[int64](g.Rand, 7, 1e6, 1e9+7, 1e18))))
	}
	return n
}

// inner draws a degree strictly between 0 and 1.
func (g *generator) inner() rational.Number { return g.between(1, g.steps-1) }

// high draws a degree above 0, mostly a high one, since low ones vanish under Łukasiewicz's conjunction.
func (g *generator) high() rational.Number {
	return rational.Max(g.between(1, g.steps), g.between(g.steps/4, g.steps))
}

func (g *generator) direction() fuzzyowl.Relation {
	return pick(g.Rand, fuzzyowl.AtLeast, fuzzyowl.AtMost)
}

func (g *generator) relation() fuzzyowl.Relation {
	return pick(g.Rand, fuzzyowl.AtLeast, fuzzyowl.AtLeast, fuzzyowl.AtMost, fuzzyowl.AtMost, fuzzyowl.Exactly)
}

func (g *generator) individual() string {
	if g.asking && g.corner(10) {
		return "guest"
	}
	if g.has(Anonymous) && !g.asking && g.oneIn(4) {
		return anonymous
	}
	return pick(g.Rand, g.individuals...)
}

func (g *generator) perhapsInverse(r fuzzyowl.Role) fuzzyowl.Role {
	if g.has(InverseExpressions) && g.oneIn(3) {
		return fuzzyowl.InverseRole{Role: r}
	}
	return r
}

func (g *generator) simpleRole() fuzzyowl.Role {
	if g.has(ModifiedRoles) && g.corner(5) {
		return fuzzyowl.ModifiedRole{Modifier: g.modifierFromZero(), Role: pick(g.Rand, g.simple...)}
	}
	return g.perhapsInverse(pick(g.Rand, g.simple...))
}

func (g *generator) plainRole() fuzzyowl.Role { return g.perhapsOdd(pick(g.Rand, g.roles...)) }

func (g *generator) perhapsOdd(r fuzzyowl.Role) fuzzyowl.Role {
	switch {
	case g.has(ModifiedRoles) && g.corner(5):
		r = fuzzyowl.ModifiedRole{Modifier: g.modifierFromZero(), Role: pick(g.Rand, g.simple...)}
	case g.has(UniversalRoles) && g.corner(8):
		r = pick[fuzzyowl.Role](g.Rand, fuzzyowl.TopRole{}, fuzzyowl.BottomRole{})
	case g.asking && g.corner(20):
		r = fuzzyowl.RoleName("New")
	}
	return g.perhapsInverse(r)
}

// role draws a role for a place that takes any.
func (g *generator) role() fuzzyowl.Role {
	return choose(g.Rand, []option[fuzzyowl.Role]{
		{12, g.plainRole},
		{g.with(UniversalRoles, 3), func() fuzzyowl.Role { return fuzzyowl.TopRole{} }},
		{g.with(UniversalRoles, 1), func() fuzzyowl.Role { return fuzzyowl.BottomRole{} }},
		{g.with(ModifiedRoles, 5), func() fuzzyowl.Role {
			return fuzzyowl.ModifiedRole{Modifier: g.modifierFromZero(), Role: g.simpleRole()}
		}},
	})
}
