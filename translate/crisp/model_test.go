package crisp

import (
	"errors"
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/rational"
)

var (
	firstSeed = flag.Uint64("seed", 0, "the first seed of the random tests")
	moreSeeds = flag.Uint64("seeds", 0, "the number of seeds of each random test, in place of its own")
)

func seeds(usual uint64) (first, end uint64) {
	if *moreSeeds > 0 {
		usual = *moreSeeds
	}
	return *firstSeed, *firstSeed + usual
}

func text(kb *fuzzyowl.KnowledgeBase) string {
	lines := "logic " + kb.Logic.String() + "\n"
	for _, statement := range kb.Axioms {
		lines += fdl.FormatAxiom(statement.Axiom) + "\n"
	}
	return lines
}

func (c Cut) holds(degree rational.Number) bool {
	b := boundsOf(c.Relation, c.Degree)[0]
	return b.holds(degree) == b.inside
}

// relabel copies an interpretation, with each degree of a name replaced by any number of others.
func relabel(in *fuzzyowl.Interpretation, concepts []string, replace func(entity, rational.Number, func(string, rational.Number))) *fuzzyowl.Interpretation {
	out := &fuzzyowl.Interpretation{}
	for _, from := range in.Elements {
		to := fuzzyowl.Element{Names: from.Names, Concepts: map[fuzzyowl.Atom]rational.Number{}}
		for _, name := range concepts {
			replace(entity{fuzzyowl.ConceptEntity, name}, from.Concepts[fuzzyowl.Atom(name)], func(name string, degree rational.Number) {
				to.Concepts[fuzzyowl.Atom(name)] = degree
			})
		}
		for _, link := range from.Links {
			replace(entity{fuzzyowl.RoleEntity, string(link.Role)}, link.Degree, func(name string, degree rational.Number) {
				to.Links = append(to.Links, fuzzyowl.Link{Role: fuzzyowl.RoleName(name), Target: link.Target, Degree: degree})
			})
		}
		for _, datum := range from.Values {
			replace(entity{fuzzyowl.DataPropertyEntity, string(datum.Property)}, datum.Degree, func(name string, degree rational.Number) {
				to.Values = append(to.Values, fuzzyowl.Datum{Property: fuzzyowl.DataProperty(name), Value: datum.Value, Degree: degree})
			})
		}
		out.Elements = append(out.Elements, to)
	}
	return out
}

func define(kb *fuzzyowl.KnowledgeBase, in *fuzzyowl.Interpretation, name fuzzyowl.Atom, body fuzzyowl.Concept) {
	for e, degree := range evaluate.New(kb).In(in).Concept(body) {
		in.Elements[e].Concepts[name] = degree
	}
}

// cutsOfModel interprets the reduction's names in a fuzzy interpretation.
func cutsOfModel(r *reducer, reduction *Reduction, in *fuzzyowl.Interpretation) *fuzzyowl.Interpretation {
	out := relabel(in, r.signature.Concepts.List, func(e entity, degree rational.Number, set func(string, rational.Number)) {
		if r.staysWhole(e) {
			set(e.name, degree)
		}
		for _, c := range reduction.Cuts {
			if c.Kind == e.kind && c.Of == e.name && c.holds(degree) {
				set(c.Name, rational.Int(1))
			}
		}
	})
	for _, statement := range reduction.KnowledgeBase.Axioms {
		if name, body, ok := definitionIn(statement.Axiom); ok && len(name) > 4 && name[:4] == "part" && !slices.ContainsFunc(out.Elements,
			func(e fuzzyowl.Element) bool { _, set := e.Concepts[name]; return set }) {
			define(&fuzzyowl.KnowledgeBase{Logic: fuzzyowl.Classical}, out, name, body)
		}
	}
	return out
}

// representative is the fuzzy interpretation that a model of the reduction stands for: each primitive degree
// off the scale is in the middle between its neighbours, and derived names follow their definitions.
func representative(r *reducer, in *fuzzyowl.Interpretation) *fuzzyowl.Interpretation {
	out := relabel(in, r.signature.Concepts.List, func(e entity, degree rational.Number, set func(string, rational.Number)) {
		if above, lacks := r.compared.lacks(degree); lacks {
			degree = r.compared[above].Add(r.compared[above-1]).Div(rational.Int(2))
		}
		set(e.name, degree)
	})
	for range r.definitions {
		for name, index := range r.definitions {
			if _, body, _ := definitionIn(r.kb.Axioms[index].Axiom); r.isDerived(entity{fuzzyowl.ConceptEntity, string(name)}) {
				define(r.kb, out, name, body)
			}
		}
	}
	return out
}

// disturbed changes some degrees, mostly to ones that lie on the scale or close together beside it.
func disturbed(r *reducer, in *fuzzyowl.Interpretation, random *rand.Rand, oneIn int) *fuzzyowl.Interpretation {
	return relabel(in, r.signature.Concepts.List, func(e entity, degree rational.Number, set func(string, rational.Number)) {
		switch {
		case random.IntN(oneIn) > 0:
		case r.isCrisp(e):
			degree = rational.Int(random.Int64N(2))
		default:
			if random.IntN(2) == 0 {
				degree = r.compared[random.IntN(len(r.compared))]
			}
			degree = rational.Max(rational.Int(0), rational.Min(rational.Int(1), degree.Add(rational.New(random.Int64N(5)-2, 200))))
		}
		if !degree.IsZero() {
			set(e.name, degree)
		}
	})
}

func randomOptions(random *rand.Rand) Options {
	switched := func() bool { return random.IntN(4) == 0 }
	options := Options{KeepComplements: switched(), KeepImplied: switched(), KeepCrispCuts: switched(), KeepUnused: switched()}
	if switched() {
		options.Degrees = 2 + random.IntN(5)
	}
	return options
}

// crowded moves most degrees between one pair of neighbours on the scale, where cuts cannot tell them apart.
func crowded(r *reducer, in *fuzzyowl.Interpretation, random *rand.Rand) *fuzzyowl.Interpretation {
	at := random.IntN(len(r.compared) - 1)
	low, width := r.compared[at], r.compared[at+1].Sub(r.compared[at])
	return relabel(in, r.signature.Concepts.List, func(e entity, degree rational.Number, set func(string, rational.Number)) {
		if !r.isCrisp(e) && random.IntN(5) > 0 {
			degree = low.Add(width.Mul(rational.New(1+random.Int64N(3), 4)))
		}
		set(e.name, degree)
	})
}

// reducible drops the axioms of kb that are refused, and reduces the rest.
func reducible(kb *fuzzyowl.KnowledgeBase, options Options) *reducer {
	for {
		r := reduce(kb, options)
		if len(r.refused) == 0 {
			return r
		}
		for index := range slices.Backward(kb.Axioms) {
			if r.refused[index] != "" {
				kb.Axioms = slices.Delete(kb.Axioms, index, index+1)
			}
		}
	}
}

// tally counts the interpretations that put a promise to the test, and those that are no model of either side.
type tally struct{ sound, complete, rejected int }

func (n *tally) check(r *reducer, reduction *Reduction, in *fuzzyowl.Interpretation) error {
	fuzzy := evaluate.New(r.kb)
	fuzzyErr, crispErr := fuzzy.In(in).Check(), evaluate.New(reduction.KnowledgeBase).In(cutsOfModel(r, reduction, in)).Check()
	if errors.Is(fuzzyErr, evaluate.ErrNotFinite) || errors.Is(crispErr, evaluate.ErrNotFinite) {
		return nil
	}
	if fuzzyErr != nil && crispErr != nil {
		n.rejected++
	}
	if fuzzyErr == nil && reduction.Sound {
		if n.sound++; crispErr != nil {
			return crispErr
		}
	}
	if crispErr == nil && reduction.Complete {
		n.complete++
		return fuzzy.In(representative(r, in)).Check()
	}
	return nil
}

// checkPromises tests Sound and Complete, under random options, on interpretations near a planted model.
func checkPromises(t *testing.T, usualSeeds uint64, profile generate.Profile) {
	t.Helper()
	var n tally
	for seed, end := seeds(usualSeeds); seed < end; seed++ {
		random := rand.New(rand.NewPCG(seed, 1))
		kb, planted := generate.Planted(seed, profile)
		options := randomOptions(random)
		r := reducible(kb, options)
		if r.budget < 0 || len(r.compared) > 25 {
			continue
		}
		reduction := r.finish()
		for _, in := range []*fuzzyowl.Interpretation{
			planted, disturbed(r, planted, random, 2), disturbed(r, planted, random, 5), disturbed(r, planted, random, 10),
			crowded(r, planted, random), crowded(r, planted, random),
		} {
			if err := n.check(r, reduction, in); err != nil {
				t.Fatalf("seed %d, %+v: %v\n%s\n%v\n%.3000s", seed, options, err, text(kb), in.Elements, text(reduction.KnowledgeBase))
			}
		}
	}
	if min(n.sound, n.complete, n.rejected) < 300 {
		t.Errorf("too few cases: %+v", n)
	}
}

func TestModelsCorrespond(t *testing.T) {
	checkPromises(t, 600, generate.Profile{
		Logics:   []fuzzyowl.Logic{fuzzyowl.Zadeh, fuzzyowl.Goedel, fuzzyowl.Zadeh, fuzzyowl.Goedel, fuzzyowl.Classical},
		Families: generate.Everything &^ (generate.Variables | generate.SigmaCounts | generate.FeatureExpressions), Axioms: 4,
	})
}

func TestModelsCorrespondAroundImplications(t *testing.T) {
	const implications = generate.Connectives | generate.GeneralAxioms | generate.Bounds
	checkPromises(t, 1000, generate.Profile{
		Logics:   []fuzzyowl.Logic{fuzzyowl.Zadeh, fuzzyowl.Goedel, fuzzyowl.Goedel},
		Families: generate.Concepts | generate.Modifiers | generate.Thresholds | generate.Counting | implications, Always: implications, Axioms: 1,
	})
}
