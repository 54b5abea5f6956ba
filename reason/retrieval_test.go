package reason_test

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// network is a random knowledge base with a web of assertions, and the parts that tests make their queries of.
type network struct {
	*rand.Rand
	t        *testing.T
	kb       *fuzzyowl.KnowledgeBase
	names    []string
	concepts []fuzzyowl.Concept
	roles    []fuzzyowl.Role
	// plain loads all assertions for every query, and tested loads as few as it can.
	plain, tested *reason.Reasoner
	// fractions counts the exact degrees between 0 and 1 that plain has given.
	fractions int
}

func oneOf[T any](random *rand.Rand, items []T) T { return items[random.IntN(len(items))] }

func newNetwork(t *testing.T, seed uint64) *network {
	const local = generate.Everything &^ (generate.Variables | generate.Keys | generate.UniversalRoles | generate.SigmaCounts | generate.Nominals | generate.HasValues)
	profile := []generate.Profile{
		{Families: generate.SHIF}, {Families: local}, {Families: local, Taxonomy: true, Always: generate.Features},
		{Families: local & generate.SROIQ, Always: generate.Counting | generate.InverseExpressions}, {Families: generate.Everything},
	}[seed%5]
	n := &network{Rand: rand.New(rand.NewPCG(seed, 1)), t: t, concepts: []fuzzyowl.Concept{fuzzyowl.Atom("A")}, roles: []fuzzyowl.Role{fuzzyowl.RoleName("R")}}
	n.kb, _ = generate.Planted(seed, profile)
	parts := walk.Visitor{
		OnConcept: func(c fuzzyowl.Concept) { n.concepts = append(n.concepts, c) },
		OnRole:    func(r fuzzyowl.Role) { n.roles = append(n.roles, r) },
	}
	for _, statement := range n.kb.Axioms {
		parts.Axiom(statement.Axiom)
	}
	n.kb.Queries, n.names = nil, slices.Concat(walk.SignatureOf(n.kb).Individuals.List, []string{"p", "q", "r", "s"})
	for range 12 {
		wider := n.with(n.assertion(n.names))
		if n.ask(n.reasoner(wider, reason.Options{}), fuzzyowl.ConsistencyQuery{}).Status == reason.Exact {
			n.kb = wider
		}
	}
	n.names = walk.SignatureOf(n.kb).Individuals.List
	slices.Sort(n.names)
	n.plain, n.tested = n.reasoner(n.kb, reason.Options{NoPartition: true}), n.reasoner(n.kb, reason.Options{NoAbsorption: seed%11 == 0})
	if seed%7 != 0 {
		n.tested.StoreAllParts()
	}
	return n
}

func (n *network) with(axioms ...fuzzyowl.Axiom) *fuzzyowl.KnowledgeBase {
	kb := *n.kb
	kb.Axioms = slices.Clip(kb.Axioms)
	kb.Add(axioms...)
	return &kb
}

func (n *network) reasoner(kb *fuzzyowl.KnowledgeBase, options reason.Options) *reason.Reasoner {
	options.MaxElements = maxElements
	r, problems := reason.New(kb, options)
	if r == nil {
		n.fail("%v", problems)
	}
	return r
}

func (n *network) fail(format string, args ...any) {
	var text strings.Builder
	_, _ = fdl.Write(&text, n.kb, fdl.Options{Extended: true})
	n.t.Fatalf("%s\n%s", fmt.Sprintf(format, args...), &text)
}

func (n *network) concept() fuzzyowl.Concept {
	switch c := oneOf(n.Rand, n.concepts); n.IntN(8) {
	case 0:
		return fuzzyowl.Not{Operand: c}
	case 1, 2:
		return fuzzyowl.Some{Role: oneOf(n.Rand, n.roles), Filler: c}
	case 3:
		return fuzzyowl.All{Role: oneOf(n.Rand, n.roles), Filler: c}
	case 4:
		return fuzzyowl.Or{Operands: []fuzzyowl.Concept{c, n.concept()}}
	default:
		return c
	}
}

func (n *network) assertion(names []string) fuzzyowl.Axiom {
	a, b, degree := oneOf(n.Rand, names), oneOf(n.Rand, names), fuzzyowl.DegreeOf(rational.New(4+n.Int64N(7), 10))
	switch kind := n.IntN(20); {
	case kind < 9:
		return fuzzyowl.RoleAssertion{Subject: a, Object: b, Role: oneOf(n.Rand, n.roles), Degree: degree}
	case kind == 9:
		return fuzzyowl.NegativeRoleAssertion{Subject: a, Object: b, Role: oneOf(n.Rand, n.roles), Degree: degree}
	case kind == 10 && n.kb.NoUniqueNames:
		return fuzzyowl.Same{Individuals: []string{a, b}}
	case kind == 11:
		return fuzzyowl.Different{Individuals: []string{a, b}}
	}
	return fuzzyowl.ConceptAssertion{Individual: a, Concept: n.concept(), Degree: degree}
}

// limit ends the few searches that would go on for ever. What they leave open is not compared.
func (n *network) limit() context.Context {
	ctx, cancel := context.WithTimeout(n.t.Context(), 100*time.Millisecond)
	n.t.Cleanup(cancel)
	return ctx
}

type asker interface {
	AskBest(context.Context, fuzzyowl.Query, reason.Selection) (reason.Answer, error)
}

func (n *network) best(r asker, q fuzzyowl.Query, selection reason.Selection) reason.Answer {
	answer, err := r.AskBest(n.limit(), q, selection)
	if err != nil {
		n.fail("%s: %v", fdl.FormatQuery(q), err)
	}
	return answer
}

func (n *network) ask(r asker, q fuzzyowl.Query) reason.Answer {
	return n.best(r, q, reason.Selection{})
}

// degree asks plain, and reports whether the answer is exact.
func (n *network) degree(q fuzzyowl.Query) (rational.Number, bool) {
	a := n.ask(n.plain, q)
	if a.Status == reason.Exact && !a.Lower.IsInt() {
		n.fractions++
	}
	return a.Lower, a.Status == reason.Exact
}

func (n *network) queryAbout(names []string) fuzzyowl.Query {
	extremum := fuzzyowl.Extremum(n.IntN(2))
	if n.IntN(4) == 0 {
		return fuzzyowl.RelatedQuery{Extremum: extremum, Subject: oneOf(n.Rand, names), Object: oneOf(n.Rand, names), Role: oneOf(n.Rand, n.roles)}
	}
	return fuzzyowl.InstanceQuery{Extremum: extremum, Individual: oneOf(n.Rand, names), Concept: n.concept()}
}

// eachNetwork runs a check on some seeds: more with FUZZYOWL_CASES, and others with FUZZYOWL_SEED.
func eachNetwork(t *testing.T, check func(*network)) {
	first, cases := setting(t, "FUZZYOWL_SEED", 0), setting(t, "FUZZYOWL_CASES", 60)
	stored, fractions := 0, 0
	for seed := first; seed < first+cases; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			n := newNetwork(t, uint64(seed))
			if len(n.names) > 0 && n.ask(n.plain, fuzzyowl.ConsistencyQuery{}).Status == reason.Exact {
				check(n)
			}
			stored, fractions = stored+min(1, n.tested.StoredParts()), fractions+n.fractions
		})
	}
	if t.Logf("%d stored models, %d fractional degrees", stored, fractions); cases >= 60 && (stored < cases/4 || fractions < cases/4) {
		t.Error("the cases are too plain to show anything")
	}
}

func (n *network) agree(got, want asker, q fuzzyowl.Query, where string) {
	a, b := n.ask(got, q), n.ask(want, q)
	if contradicts(q, a, b) || contradicts(q, b, a) {
		n.fail("%s%s = %s, want %s", where, fdl.FormatQuery(q), describe(q, a), describe(q, b))
	}
	if b.Status == reason.Exact && !b.Lower.IsInt() {
		n.fractions++
	}
}

func TestStoredModelsChangeNoAnswer(t *testing.T) {
	eachNetwork(t, func(n *network) {
		for range 25 {
			n.agree(n.tested, n.plain, n.queryAbout(n.names), "")
		}
	})
}

func TestAssumingEqualsReloading(t *testing.T) {
	eachNetwork(t, func(n *network) {
		names := append(slices.Clip(n.names), "new", "newer")
		for range 4 {
			assertions, text := []fuzzyowl.Axiom{}, ""
			for range 1 + n.IntN(3) {
				assertions = append(assertions, n.assertion(names))
				text += fdl.FormatAxiom(assertions[len(assertions)-1]) + " "
			}
			scenario, err := n.tested.Assume(assertions...)
			if err != nil {
				n.fail("%s: %v", text, err)
			}
			reloaded := n.reasoner(n.with(assertions...), reason.Options{NoPartition: true})
			for range 4 {
				n.agree(scenario, reloaded, n.queryAbout(names), text)
			}
			n.agree(scenario, reloaded, fuzzyowl.InstancesQuery{Concept: n.concept()}, text)
			q := n.retrieval()
			if got, want := n.ask(scenario, q), n.ask(reloaded, q); got.Status == reason.Exact && want.Status == reason.Exact && listed(got.Matches) != listed(want.Matches) {
				n.fail("%s%s = %s, want %s", text, fdl.FormatQuery(q), listed(got.Matches), listed(want.Matches))
			}
			n.agree(n.tested, n.plain, n.queryAbout(n.names), "after "+text)
		}
	})
}

func listed(matches []reason.Match) string { return fmt.Sprint(matches) }

func (n *network) retrieval() fuzzyowl.RetrievalQuery {
	argument := func() fuzzyowl.Argument {
		if n.IntN(8) == 0 {
			return fuzzyowl.Argument{Name: oneOf(n.Rand, n.names)}
		}
		return fuzzyowl.Argument{Name: oneOf(n.Rand, []string{"x", "x", "y", "y", "z"}), Variable: true}
	}
	for {
		q := fuzzyowl.RetrievalQuery{Variables: []string{"x", "y"}[:1+n.IntN(2)], Combination: fuzzyowl.Combination(n.IntN(3))}
		for range 1 + n.IntN(3) {
			c := fuzzyowl.Condition{Subject: argument()}
			if n.IntN(2) == 0 {
				c.Concept = n.concept()
			} else {
				c.Role, c.Object = oneOf(n.Rand, n.roles), argument()
			}
			if q.Combination == fuzzyowl.ByWeightedSum {
				c.Weight = rational.New(1+n.Int64N(3), 9)
			}
			q.Conditions = append(q.Conditions, c)
		}
		if valid.Retrieval(q) == nil {
			return q
		}
	}
}

// askEach ranks by trying every individual for every variable.
func (n *network) askEach(q fuzzyowl.RetrievalQuery) (ranking []reason.Match, exact bool) {
	evaluator, known, best := evaluate.New(n.kb), map[string]rational.Number{}, map[string]reason.Match{}
	count := len(n.names)
	for i := range count * count * count {
		values := map[string]string{"x": n.names[i%count], "y": n.names[i/count%count], "z": n.names[i/count/count]}
		var degrees []rational.Number
		for index, c := range q.Conditions {
			var single fuzzyowl.Query
			subject, object := c.Subject.Name, c.Object.Name
			subject, object = cmp.Or(values[subject], subject), cmp.Or(values[object], object)
			if single = (fuzzyowl.InstanceQuery{Individual: subject, Concept: c.Concept}); c.Role != nil {
				single = fuzzyowl.RelatedQuery{Subject: subject, Object: object, Role: c.Role}
			}
			key := fmt.Sprint(index, subject, " ", object)
			if _, asked := known[key]; !asked {
				if known[key], exact = n.degree(single); !exact {
					return nil, false
				}
			}
			degrees = append(degrees, known[key])
		}
		names := []string{values["x"], values["y"]}[:len(q.Variables)]
		if score := evaluator.Score(q, degrees); score.Cmp(best[fmt.Sprint(names)].Lower) > 0 {
			best[fmt.Sprint(names)] = reason.Match{Names: names, Lower: score, Upper: score}
		}
	}
	return slices.SortedFunc(maps.Values(best), func(a, b reason.Match) int { return cmp.Or(b.Lower.Cmp(a.Lower), slices.Compare(a.Names, b.Names)) }), true
}

func TestRetrievalEqualsAskingEachAndTopIsAPrefix(t *testing.T) {
	x := fuzzyowl.Argument{Name: "x", Variable: true}
	eachNetwork(t, func(n *network) {
		for i := range 6 {
			q := n.retrieval()
			asked := fuzzyowl.Query(q)
			if i%2 == 0 {
				q = fuzzyowl.RetrievalQuery{Variables: []string{"x"}, Conditions: []fuzzyowl.Condition{{Concept: n.concept(), Subject: x}}}
				asked = fuzzyowl.InstancesQuery{Concept: q.Conditions[0].Concept}
			}
			all, exact := n.askEach(q)
			least := rational.New(n.Int64N(10), 10)
			for _, selection := range []reason.Selection{{}, {Top: 1}, {Top: 3}, {Min: least}, {Top: 2, Min: least}} {
				want := slices.DeleteFunc(slices.Clone(all), func(m reason.Match) bool { return m.Lower.Cmp(selection.Min) < 0 })
				want = want[:min(len(want), cmp.Or(selection.Top, len(want)))]
				got := n.best(n.tested, asked, selection)
				for _, i := range got.Instances {
					got.Matches = append(got.Matches, reason.Match{Names: []string{i.Name}, Lower: i.Lower, Upper: i.Upper})
				}
				if exact && got.Status == reason.Exact && listed(got.Matches) != listed(want) {
					n.fail("%s with %v = %s, want %s", fdl.FormatQuery(asked), selection, listed(got.Matches), listed(want))
				}
			}
		}
	})
}

func TestEveryModelReachesTheScores(t *testing.T) {
	eachNetwork(t, func(n *network) {
		model := n.ask(n.reasoner(n.kb, reason.Options{Models: true}), fuzzyowl.ConsistencyQuery{}).Model
		x, y := fuzzyowl.Argument{Name: "x", Variable: true}, fuzzyowl.Argument{Name: "y", Variable: true}
		q := fuzzyowl.RetrievalQuery{Variables: []string{"x", "y"}, Conditions: []fuzzyowl.Condition{
			{Role: oneOf(n.Rand, n.roles), Subject: x, Object: y}, {Concept: fuzzyowl.Or{Operands: []fuzzyowl.Concept{n.concept(), n.concept()}}, Subject: y},
		}}
		for _, match := range n.ask(n.tested, q).Matches {
			if model == nil || model.Infinite {
				return
			}
			m, values := evaluate.New(n.kb).In(model), map[string]string{"x": match.Names[0], "y": match.Names[1]}
			if score := m.Score(q, []rational.Number{m.Condition(q.Conditions[0], values), m.Condition(q.Conditions[1], values)}); score.Cmp(match.Lower) < 0 {
				n.fail("%s gives %v, but a model gives only %v", fdl.FormatQuery(q), match, score)
			}
			n.fractions++
		}
	})
}

func TestRealizationEqualsAskingEach(t *testing.T) {
	eachNetwork(t, func(n *network) {
		all, direct := n.tested.Realize(n.limit(), reason.RealizeOptions{Indirect: true}), n.tested.Realize(n.limit(), reason.RealizeOptions{})
		if all.Status != reason.Exact || direct.Status != reason.Exact {
			return
		}
		if len(all.Individuals) != len(n.names) {
			n.fail("%d individuals are realized, want %v", len(all.Individuals), n.names)
		}
		for i, individual := range all.Individuals {
			found := map[string]rational.Number{}
			for _, m := range individual.Classes {
				found[m.Class] = m.Lower
				n.checkDirect(individual, m)
			}
			for _, class := range walk.SignatureOf(n.kb).Concepts.List {
				if want, exact := n.degree(fuzzyowl.InstanceQuery{Individual: n.names[i], Concept: fuzzyowl.Atom(class)}); exact && !want.Equal(found[class]) {
					n.fail("%s is in %s to %v, want %v", individual.Name, class, found[class], want)
				}
			}
			if want := slices.DeleteFunc(individual.Classes, func(m reason.Membership) bool { return !m.Direct }); fmt.Sprint(want) != fmt.Sprint(direct.Individuals[i].Classes) {
				n.fail("%s is directly in %v, want %v", individual.Name, direct.Individuals[i].Classes, want)
			}
		}
	})
}

// checkDirect asks that a membership is left out by default only if one that is listed gives it back, and always if it does not give that one.
func (n *network) checkDirect(individual reason.Individual, m reason.Membership) {
	gives := func(sub, super reason.Membership) (surely, possibly bool) {
		subsumption := n.ask(n.plain, fuzzyowl.SubsumptionQuery{Sub: fuzzyowl.Atom(sub.Class), Super: fuzzyowl.Atom(super.Class)})
		by := func(degree rational.Number) bool {
			return evaluate.New(n.kb).Score(fuzzyowl.RetrievalQuery{}, []rational.Number{sub.Lower, degree}).Cmp(super.Lower) >= 0
		}
		return by(subsumption.Lower), by(subsumption.Upper)
	}
	given := false
	for _, other := range individual.Classes {
		surely, possibly := gives(other, m)
		if given = given || other.Direct && possibly; !m.Direct || !surely {
			continue
		}
		if _, back := gives(m, other); !back {
			n.fail("%v of %s is direct, though %v gives it", m, individual.Name, other)
		}
	}
	if !m.Direct && !given {
		n.fail("no direct class of %s gives %v", individual.Name, m)
	}
}

func TestScenariosShareAReasonerBetweenGoroutines(t *testing.T) {
	kb, _ := fdl.Parse("", `(define-concept Fit (and Hotel (some near Beach) (some price Cheap)))
		(define-fuzzy-concept Cheap left-shoulder(0, 500, 0, 100)) (functional price) (range price *integer* 0 500) (disjoint Hotel Beach)
		(instance sand Beach) (instance inn (and Hotel (= price 50))) (related inn sand near)`)
	r, _ := reason.New(kb, reason.Options{})
	r.StoreAllParts()
	x, y := fuzzyowl.Argument{Name: "x", Variable: true}, fuzzyowl.Argument{Name: "y", Variable: true}
	q := fuzzyowl.RetrievalQuery{Variables: []string{"x"}, Conditions: []fuzzyowl.Condition{
		{Concept: fuzzyowl.Atom("Fit"), Subject: x}, {Role: fuzzyowl.RoleName("near"), Subject: x, Object: y},
	}}
	var group sync.WaitGroup
	for price := range int64(24) {
		name := fmt.Sprint("new", price)
		scenario, err := r.Assume(
			fuzzyowl.ConceptAssertion{Individual: name, Concept: fuzzyowl.Atom("Hotel")},
			fuzzyowl.ConceptAssertion{Individual: name, Concept: fuzzyowl.Compare{Property: "price", Relation: fuzzyowl.Exactly, Operand: fuzzyowl.Literal{Number: rational.Int(price)}}},
			fuzzyowl.RoleAssertion{Subject: name, Object: "sand", Role: fuzzyowl.RoleName("near")},
		)
		if err != nil {
			t.Fatal(err)
		}
		check := func(r asker, want string) {
			if a, err := r.AskBest(t.Context(), q, reason.Selection{}); err != nil || listed(a.Matches) != want {
				t.Errorf("got %s, %v; want %s", listed(a.Matches), err, want)
			}
		}
		for range 2 {
			group.Go(func() {
				check(scenario, fmt.Sprintf("[{[%s] %v %[2]v} {[inn] 0.5 0.5}]", name, rational.New(100-price, 100)))
			})
		}
		group.Go(func() { check(r, "[{[inn] 0.5 0.5}]") })
		group.Go(func() { r.Realize(t.Context(), reason.RealizeOptions{}) })
	}
	group.Wait()
}

func TestAssumeRefusesWhatIsNoValidAssertion(t *testing.T) {
	r, _ := reason.New(&fuzzyowl.KnowledgeBase{}, reason.Options{})
	for want, axiom := range map[string]fuzzyowl.Axiom{
		"not an assertion": fuzzyowl.Inclusion{Sub: fuzzyowl.Top{}, Super: fuzzyowl.Bottom{}},
		"degree":           fuzzyowl.ConceptAssertion{Individual: "a", Concept: fuzzyowl.Atom("A"), Degree: fuzzyowl.DegreeOf(rational.Int(2))},
		"not a concept":    fuzzyowl.ConceptAssertion{Individual: "a"},
	} {
		if _, err := r.Assume(axiom); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, want %q", axiom, err, want)
		}
	}
}

// The stored model has made a choice at b. A query about a alone must not overturn what that choice relies on.
func TestAChoiceOutsideIsRespected(t *testing.T) {
	for _, logic := range []string{"lukasiewicz", "zadeh", "goedel", "classical"} {
		kb, _ := fdl.Parse("", "(define-fuzzy-logic "+logic+")"+
			"(related b a R) (instance b (g-or (all R A) (all R B))) (min-instance? a (g-or A B)) (min-instance? a A) (min-instance? a B)")
		r, _ := reason.New(kb, reason.Options{})
		r.StoreAllParts()
		for i, want := range []string{"1", "0", "0"} {
			q := kb.Queries[i].Query
			if a, err := r.Ask(t.Context(), q); err != nil || describe(q, a) != want || r.StoredParts() != 1 {
				t.Errorf("%s: %s = %s, %v, with %d stored parts; want %s", logic, kb.Queries[i].Text, describe(q, a), err, r.StoredParts(), want)
			}
		}
	}
}
