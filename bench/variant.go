package bench

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

// Variant is a logic, and the share of the inclusions that get a random degree.
type Variant struct {
	Logic   fuzzyowl.Logic
	Percent int
}

// Variants lists the nine of the absorption paper: c, z, z.33, z.66, z.100, l, l.33, l.66 and l.100.
func Variants() []Variant {
	variants := []Variant{{Logic: fuzzyowl.Classical}}
	for _, logic := range [...]fuzzyowl.Logic{fuzzyowl.Zadeh, fuzzyowl.Lukasiewicz} {
		for _, percent := range [...]int{0, 33, 66, 100} {
			variants = append(variants, Variant{logic, percent})
		}
	}
	return variants
}

// VariantNamed returns the variant whose String is name. Any logic but the classical one may have any percentage.
func VariantNamed(name string) (Variant, bool) {
	for logic := range fuzzyowl.Classical + 1 {
		for percent := range 101 {
			if v := (Variant{logic, percent}); v.String() == name && (percent == 0 || logic != fuzzyowl.Classical) {
				return v, true
			}
		}
	}
	return Variant{}, false
}

// String gives the logic's first letter and, unless it is 0, the percentage: l.66.
func (v Variant) String() string {
	if v.Percent == 0 {
		return v.Logic.String()[:1]
	}
	return v.Logic.String()[:1] + "." + strconv.Itoa(v.Percent)
}

// Each use of a seed draws from a stream of its own.
const (
	degreeStream = iota
	queryStream
	individualStream
	ontologyStream
)

func newRandom(seed, stream uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, stream)) }

func randomDegree(random *rand.Rand) *fuzzyowl.Degree {
	return fuzzyowl.DegreeOf(rational.New(1+random.Int64N(1000), 1000))
}

// Fuzzify gives a copy of kb in a variant, by the paper's RandomGCIs(p): with probability p, an inclusion that has
// no degree gets one from 0.001, 0.002, …, 1. Definitions get none. One seed gives the same degrees under every logic.
func Fuzzify(kb *fuzzyowl.KnowledgeBase, variant Variant, seed uint64) *fuzzyowl.KnowledgeBase {
	fuzzy, random := *kb, newRandom(seed, degreeStream)
	fuzzy.Logic, fuzzy.Axioms = variant.Logic, slices.Clone(kb.Axioms)
	for i, statement := range fuzzy.Axioms {
		if inclusion, is := statement.Axiom.(fuzzyowl.Inclusion); is && inclusion.Degree == nil && random.IntN(100) < variant.Percent {
			inclusion.Degree = randomDegree(random)
			fuzzy.Axioms[i].Axiom = inclusion
		}
	}
	return &fuzzy
}

// Subsumptions draws n queries, which are the same for every variant of kb. Every other one
// follows a chain of up to five stated inclusions between names; the rest pair any two classes.
func Subsumptions(kb *fuzzyowl.KnowledgeBase, n int, seed uint64) []fuzzyowl.Question {
	classes := walk.SignatureOf(kb).Concepts.List
	if len(classes) == 0 {
		return nil
	}
	var subclasses []fuzzyowl.Atom
	parents := map[fuzzyowl.Atom][]fuzzyowl.Atom{}
	for _, statement := range kb.Axioms {
		inclusion, _ := statement.Axiom.(fuzzyowl.Inclusion)
		sub, fromName := inclusion.Sub.(fuzzyowl.Atom)
		if super, toName := inclusion.Super.(fuzzyowl.Atom); fromName && toName {
			subclasses, parents[sub] = append(subclasses, sub), append(parents[sub], super)
		}
	}
	random, questions := newRandom(seed, queryStream), make([]fuzzyowl.Question, n)
	for i := range questions {
		sub, super := fuzzyowl.Atom(oneOf(random, classes)), fuzzyowl.Atom(oneOf(random, classes))
		if i%2 == 0 && len(subclasses) > 0 {
			sub = oneOf(random, subclasses)
			super = sub
			for steps := 1 + random.IntN(5); steps > 0 && len(parents[super]) > 0; steps-- {
				super = oneOf(random, parents[super])
			}
		}
		query := fuzzyowl.SubsumptionQuery{Sub: sub, Super: super}
		questions[i] = fuzzyowl.Question{Query: query, Text: fdl.FormatQuery(query)}
	}
	return questions
}

func oneOf[T any](random *rand.Rand, items []T) T { return items[random.IntN(len(items))] }
