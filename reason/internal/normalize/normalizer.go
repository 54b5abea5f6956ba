package normalize

import (
	"errors"
	"fmt"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

var one = rational.Int(1)

// errUnsupported marks a fault for which an axiom is left out with a warning, not rejected.
var errUnsupported = errors.New("not supported")

// ErrNeedsRebuild says that a query constrains roles in a way that only Build can prepare, given the query's concepts.
var ErrNeedsRebuild = errors.New("the query needs roles that the knowledge base does not prepare")

// Normalizer builds an Ontology, and afterwards the goals of queries. It is not safe for concurrent use.
type Normalizer struct {
	*Ontology
	uniqueNames bool
	// conjunction, some, all, implies and includes are the logic's operators.
	conjunction                  concept.Kind
	some, all, implies, includes concept.Op

	individuals map[string]concept.Individual
	variables   map[string]int32
	roles       map[fuzzyowl.RoleName]role.ID
	properties  map[fuzzyowl.DataProperty]role.ID
	modified    map[modifiedRole]role.ID
	// universal holds the role names that the top role implies.
	universal map[fuzzyowl.RoleName]bool
	degrees   map[rational.Number]Degree

	// named counts the individuals of the knowledge base itself, once they are known.
	named int
	// guests lists the others that queries have mentioned since Guests was called.
	guests []concept.Individual
	// signature lists their names, for a sigma-count over all of them.
	signature func() []string
	censuses  int
	// simple lists the roles that occur where only edges can be seen.
	simple []simpleUse
	closed bool
	// stated is the first concept that the knowledge base does not use.
	stated concept.ID
	probes probes

	batchSize int
	// foreseen are the atoms of the batch in hand, of which met have been read.
	foreseen foresight
	met      int

	// at is the place of the axiom in hand, and fault its first fault.
	at       diag.Position
	fault    error
	problems diag.List
}

type simpleUse struct {
	role role.ID
	at   diag.Position
}

// Build normalises kb, and prepares the roles that the extra axioms and queries mention. Call Table.Close before reasoning.
func Build(kb *fuzzyowl.KnowledgeBase, mentioned ...fuzzyowl.Concept) (*Normalizer, diag.List) {
	n := newNormalizer(kb)
	n.read(kb)
	n.named, n.stated = len(n.Individuals), concept.ID(n.Table.Len())
	for _, c := range mentioned {
		n.fault = nil
		n.concept(c)
	}
	n.closeRoles()
	return n, n.problems
}

func (n *Normalizer) read(kb *fuzzyowl.KnowledgeBase) {
	n.declare(kb)
	readEach(n, kb.Axioms, foresight.statement, func(statement *fuzzyowl.Statement) {
		n.at, n.fault = statement.Pos, nil
		switch n.axiom(statement.Axiom); {
		case n.fault == nil:
		case errors.Is(n.fault, errUnsupported):
			n.problems.Drop(n.at, "unsupported-axiom", "axiom left out: "+n.fault.Error())
		default:
			n.problems.Fail(n.at, "invalid-axiom", n.fault.Error())
		}
	})
}

// expectedAtoms guesses from a sample of the axioms. Nearly every class of a large ontology is stated to lie under one other.
func expectedAtoms(kb *fuzzyowl.KnowledgeBase) int {
	const stride = 61
	atoms := min(len(kb.Axioms)/2, stride)
	for i := stride; i < len(kb.Axioms); i += stride {
		if inclusion, found := kb.Axioms[i].Axiom.(fuzzyowl.Inclusion); found {
			if _, named := inclusion.Super.(fuzzyowl.Atom); named {
				atoms += stride + stride/16
			}
		}
	}
	return max(atoms, min(len(kb.Entities), len(kb.Axioms)))
}

func newNormalizer(kb *fuzzyowl.KnowledgeBase) *Normalizer {
	n := &Normalizer{
		Ontology: &Ontology{
			Vocabulary: Vocabulary{Table: concept.NewTable(kb.Logic == fuzzyowl.Classical, expectedAtoms(kb))},
			Logic:      kb.Logic, Degrees: []rational.Number{one}, PairAtoms: map[role.ID]concept.ID{},
		},
		uniqueNames: !kb.NoUniqueNames, batchSize: batchSize,
		individuals: map[string]concept.Individual{}, variables: map[string]int32{}, degrees: map[rational.Number]Degree{},
		roles: map[fuzzyowl.RoleName]role.ID{}, properties: map[fuzzyowl.DataProperty]role.ID{},
		modified: map[modifiedRole]role.ID{}, universal: map[fuzzyowl.RoleName]bool{},
	}
	n.conjunction, n.Residuum, n.some = concept.Min, concept.Goedel, concept.KleeneDienes
	switch kb.Logic {
	case fuzzyowl.Lukasiewicz:
		n.conjunction, n.Residuum, n.some = concept.And, concept.Lukasiewicz, concept.Lukasiewicz
		n.all, n.implies, n.includes = concept.Lukasiewicz, concept.Lukasiewicz, concept.Lukasiewicz
	case fuzzyowl.Goedel:
		n.all, n.implies, n.includes = concept.Goedel, concept.Goedel, concept.Goedel
	default:
		n.all, n.implies, n.includes = concept.KleeneDienes, concept.KleeneDienes, concept.Zadeh
	}
	n.Numbers = n.Table.Values(valueset.Numbers())
	return n
}

// Named counts the individuals that the knowledge base mentions; they come before those that only queries do.
func (n *Normalizer) Named() int { return n.named }

// reject records the first fault, if it is one, of the axiom or query in hand, and returns a concept to go on with.
func (n *Normalizer) reject(fault error) concept.ID {
	if n.fault == nil {
		n.fault = fault
	}
	return concept.Top
}

func (n *Normalizer) unsupported(what string) concept.ID {
	return n.reject(fmt.Errorf("%s is %w", what, errUnsupported))
}

// graded refuses a construct whose degrees are not 0 or 1 under classical logic.
func (n *Normalizer) graded(what string) {
	if n.Logic == fuzzyowl.Classical {
		n.reject(fmt.Errorf("%s needs a fuzzy logic, and the logic is classical", what))
	}
}

func (n *Normalizer) individual(name string) concept.Individual {
	index, known := n.individuals[name]
	if !known {
		index = n.addIndividual(Individual{Name: name, Unique: n.uniqueNames})
		n.individuals[name] = index
	}
	if n.closed && int(index) >= n.named {
		n.guests = append(n.guests, index)
	}
	return index
}

func (n *Normalizer) addIndividual(individual Individual) concept.Individual {
	index := concept.Individual(len(n.Individuals))
	individual.Nominal = n.Table.NewNominal(index)
	n.Individuals = append(n.Individuals, individual)
	return index
}

func (n *Normalizer) nominal(name string) concept.ID {
	index := n.individual(name)
	return n.Individuals[index].Nominal
}

// variable returns a variable's index; free says what a new one ranges over.
func (n *Normalizer) variable(name string, free bool) int32 {
	index, known := n.variables[name]
	if !known {
		index = int32(len(n.Variables))
		n.Variables = append(n.Variables, Variable{Name: name, Free: free})
		n.variables[name] = index
	}
	return index
}

func (n *Normalizer) sum(e fuzzyowl.Expression) concept.Sum {
	sum := concept.Sum{Constant: e.Constant}
	for _, term := range e.Terms {
		sum.Terms = append(sum.Terms, concept.Term{Factor: term.Factor, Source: concept.FromVariable, Index: n.variable(term.Name, false)})
	}
	return sum
}

func (n *Normalizer) degree(value rational.Number) Degree {
	if value.IsOne() || n.Logic == fuzzyowl.Classical {
		return Certain
	}
	index, known := n.degrees[value]
	if !known {
		index = Degree(len(n.Degrees))
		n.Degrees = append(n.Degrees, value)
		n.degrees[value] = index
	}
	return index
}

// compare returns the concept that is 1 where s stands in the relation to 0.
func (n *Normalizer) compare(s concept.Sum, relation fuzzyowl.Relation) concept.ID {
	switch relation {
	case fuzzyowl.AtLeast, fuzzyowl.Above:
		return n.Table.Test(s, relation == fuzzyowl.Above)
	case fuzzyowl.AtMost, fuzzyowl.Below:
		return n.Table.Test(s, relation == fuzzyowl.AtMost).Not()
	}
	return n.Table.Connect(concept.Min, n.compare(s, fuzzyowl.AtLeast), n.compare(s, fuzzyowl.AtMost))
}
