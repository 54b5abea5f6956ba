package generate

import (
	"math/rand/v2"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Family is a set of groups of constructs. Whatever the set, a knowledge base may have assertions, atoms,
// and, or, not, implies, some, all, and queries about consistency, instances, satisfiability and subsumption.
type Family uint64

// The families of the classic fuzzyDL language.
const (
	Definitions        Family = 1 << iota // acyclic definitions and inclusions with an atom on the left
	Cycles                                // those may be cyclic
	GeneralAxioms                         // inclusions and equivalences of any concepts
	Disjointness                          // disjoint concepts, disjoint unions
	DomainsAndRanges                      // of object roles, and domains of data properties
	Connectives                           // Gödel, Łukasiewicz and Kleene-Dienes connectives, inclusions and queries in any logic
	Inverses                              // inverse and symmetric roles
	Transitivity                          // transitive roles
	Functionality                         // functional and inverse functional roles
	Reflexivity                           // reflexive roles
	RoleHierarchy                         // graded role inclusions
	HasValues                             // b-some
	Selves                                // self
	Crispness                             // crisp concepts and roles
	Features                              // integer and real features, comparisons, fuzzy datatypes, defuzzification
	TextFeatures                          // string and boolean features
	FuzzyNumbers                          // as operands and data ranges, and bnp?
	FeatureExpressions                    // comparisons with other features
	Modifiers                             // of concepts and datatypes
	Thresholds                            // threshold concepts
	Weights                               // weighted concepts
	Aggregations                          // all nine
	RoughSets                             // similarities and approximations
	SigmaCounts                           // sigma-count
	Variables                             // in degrees, thresholds, comparisons, constraints and queries
	MaxSubsumption                        // the max-subs? queries
)

// The families that need the extensions of the language.
const (
	InverseExpressions Family = MaxSubsumption << (iota + 1) // (inv R)
	Nominals                                                 // crisp and fuzzy
	Counting                                                 // qualified number restrictions
	Chains                                                   // graded role chains
	RoleConstraints                                          // disjoint, irreflexive and asymmetric roles
	UniversalRoles                                           // the top and bottom roles
	ModifiedRoles                                            // modified roles and data properties
	Keys                                                     // keys
	Equality                                                 // same, different, and no unique names
	Anonymous                                                // an anonymous individual
	Bounds                                                   // strict and upper bounds, negative role assertions
	DataProperties                                           // those with several values, and axioms about them
	DataRanges                                               // datatypes, facets, one-of, and, or, not
	DataCounts                                               // number restrictions on data properties
	// Corners are rare uses of the other families, which not every syntax can write: any role in any axiom,
	// degrees that are 0 or exact, empty operand lists, negative data, awkward fractions, and new names in queries.
	Corners
	endOfFamilies
)

// The usual sets of families.
const (
	Everything = Corners - 1
	Classic    = InverseExpressions - 1
	Concepts   = Definitions | Cycles | GeneralAxioms | Disjointness | DomainsAndRanges
	SHIF       = Concepts | Inverses | Transitivity | Functionality | RoleHierarchy
	SROIQ      = SHIF | Reflexivity | HasValues | Selves | InverseExpressions | Nominals | Counting | Chains |
		RoleConstraints | UniversalRoles | Equality | Bounds
	Data = Features | TextFeatures | FuzzyNumbers | FeatureExpressions | DataProperties | DataRanges | DataCounts

	// graded are the families that classical logic has no use for.
	graded = Connectives | FuzzyNumbers | Modifiers | Thresholds | Weights | Aggregations | SigmaCounts | Variables | ModifiedRoles
)

// Profile says what may be generated.
type Profile struct {
	// Logics are drawn from; none means all four.
	Logics []fuzzyowl.Logic
	// Families are allowed. Each knowledge base uses a few of them, so that their constructs meet.
	Families Family
	// Always are families that no knowledge base leaves out.
	Always Family
	// Taxonomy makes most axioms inclusions and definitions from atoms, and, and some, as in real ontologies.
	Taxonomy bool
	// Endless adds, in KnowledgeBase, axioms that only an infinite chain satisfies. They use (inv R).
	Endless bool
	// Census makes most axioms and queries number restrictions up to 8, on one role and its subrole at one individual.
	Census bool
	// Axioms is about the number of axioms beyond declarations; 0 means 7.
	Axioms int
	// Queries is the number of queries; 0 means 6.
	Queries int
}

func (p Profile) draw(random *rand.Rand) (fuzzyowl.Logic, Family) {
	logics := p.Logics
	if len(logics) == 0 {
		logics = []fuzzyowl.Logic{fuzzyowl.Lukasiewicz, fuzzyowl.Lukasiewicz, fuzzyowl.Zadeh, fuzzyowl.Goedel, fuzzyowl.Classical}
	}
	logic := pick(random, logics...)
	var allowed []Family
	for family := Family(1); family < endOfFamilies; family <<= 1 {
		if p.Families&family != 0 {
			allowed = append(allowed, family)
		}
	}
	families := p.Always | p.Families&Concepts&Family(random.Uint64())
	for _, family := range several(random, 2+random.IntN(9), allowed) {
		families |= family
	}
	if logic == fuzzyowl.Classical {
		families &^= graded
	}
	return logic, families
}

func pick[T any](random *rand.Rand, items ...T) T { return items[random.IntN(len(items))] }

// several picks n different items, or all if there are fewer.
func several[T any](random *rand.Rand, n int, items []T) []T {
	var picked []T
	for _, i := range random.Perm(len(items))[:min(n, len(items))] {
		picked = append(picked, items[i])
	}
	return picked
}

func repeat[T any](n int, draw func() T) []T {
	items := make([]T, n)
	for i := range items {
		items[i] = draw()
	}
	return items
}

// option is one way to draw a T. Its weight is 0 where it is switched off.
type option[T any] struct {
	weight int
	draw   func() T
}

func choose[T any](random *rand.Rand, options []option[T]) T {
	total := 0
	for _, o := range options {
		total += o.weight
	}
	i := 0
	for n := random.IntN(total); n >= options[i].weight; i++ {
		n -= options[i].weight
	}
	return options[i].draw()
}

// when gives weight if the condition holds, else 0.
func when(condition bool, weight int) int {
	if condition {
		return weight
	}
	return 0
}
