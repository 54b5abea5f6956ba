package reason_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"
	"time"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// property is something that holds of every trial.
type property func(*trial)

func properties() []property {
	return []property{
		answersAreWellFormed, witnessesReachAnswers, noSmallModelDoesBetter, optionsChangeNothing, orderChangesNothing,
		sharingChangesNothing, negationMirrors, goingBeyondIsInconsistent, retrievalAsksEach, middleIsTheMean,
		interruptionsLeaveBounds, noClosedModelDoesBetter, classificationAsksEachPair, entailmentMatchesModels, unrollingAgrees,
	}
}

func answersAreWellFormed(tr *trial) {
	for q, a := range tr.each {
		tr.agree("consistency", fuzzyowl.ConsistencyQuery{}, tr.answers[0], a)
		_, optimised := generate.Extremum(q)
		if !consistent(a) || !optimised || a.NoLower || a.NoUpper {
			continue
		}
		_, number := q.(fuzzyowl.VariableQuery)
		if a.Lower.Cmp(a.Upper) > 0 || a.Lower.Equal(a.Upper) != (a.Status == reason.Exact) ||
			!number && (a.Lower.Sign() < 0 || a.Upper.Cmp(rational.Int(1)) > 0) {
			tr.fail("ill-formed", "%s is %v between %v and %v", fdl.FormatQuery(q), a.Status, a.Lower, a.Upper)
		}
	}
}

// agree asks that both answers to q can be right.
func (tr *trial) agree(kind string, q fuzzyowl.Query, a, b reason.Answer) {
	if contradicts(q, a, b) || contradicts(q, b, a) {
		tr.fail(kind, "%s = %s, but then %s", fdl.FormatQuery(q), describe(q, a), describe(q, b))
	}
}

func contradicts(q fuzzyowl.Query, a, b reason.Answer) bool {
	if !consistent(a) || !consistent(b) {
		return a.Status == reason.Inconsistent && consistent(b)
	}
	switch q.(type) {
	case fuzzyowl.ConsistencyQuery:
		return false
	case fuzzyowl.InstancesQuery:
		return slices.ContainsFunc(a.Instances, func(i reason.Instance) bool { return i.Lower.Cmp(instance(b, i.Name).Upper) > 0 })
	}
	if a.Status == reason.Exact && b.Status == reason.Exact {
		return describe(q, a) != describe(q, b)
	}
	return !a.NoLower && !b.NoUpper && !a.NoValue && !b.NoValue && !a.NoUpper && !b.NoLower && a.Lower.Cmp(b.Upper) > 0
}

// instance gives what the answer to an instances query says about one individual.
func instance(a reason.Answer, name string) reason.Answer {
	one := reason.Answer{Status: a.Status}
	for _, i := range a.Instances {
		if i.Name == name {
			one.Lower, one.Upper = i.Lower, i.Upper
		}
	}
	return one
}

func (tr *trial) agreeAll(kind string, answers []reason.Answer) {
	for i, question := range tr.kb.Queries {
		tr.agree(kind, question.Query, tr.answers[i], answers[i])
	}
}

func optionsChangeNothing(tr *trial) {
	tr.agreeAll("without models", tr.askAll(tr.kb, reason.Options{}))
	tr.agreeAll("without absorption", tr.askAll(tr.kb, reason.Options{NoAbsorption: true}))
	tr.agreeAll("without partition", tr.askAll(tr.kb, reason.Options{NoPartition: true}))
}

func orderChangesNothing(tr *trial) {
	kb := tr.with()
	rand.New(rand.NewPCG(tr.seed, 0)).Shuffle(len(kb.Axioms), func(i, j int) { kb.Axioms[i], kb.Axioms[j] = kb.Axioms[j], kb.Axioms[i] })
	tr.agreeAll("shuffled", tr.askAll(kb, reason.Options{}))
}

func sharingChangesNothing(tr *trial) {
	for q, a := range tr.each {
		tr.agree("fresh reasoner", q, a, tr.ask(tr.reasoner(tr.kb, reason.Options{}), q))
	}
	shared := tr.reasoner(tr.kb, reason.Options{})
	answers, faults := make([]reason.Answer, len(tr.answers)), make([]*fault, len(tr.answers))
	var group sync.WaitGroup
	for i, question := range tr.kb.Queries {
		group.Go(func() { faults[i] = catch(func() { answers[i] = tr.ask(shared, question.Query) }) })
	}
	group.Wait()
	for _, found := range faults {
		if found != nil {
			panic(found)
		}
	}
	tr.agreeAll("goroutines", answers)
}

// negationMirrors is min C = 1 - max (not C), where negation is involutive.
func negationMirrors(tr *trial) {
	if tr.kb.Logic == fuzzyowl.Goedel {
		return
	}
	r := tr.reasoner(tr.kb, reason.Options{})
	for q, a := range tr.each {
		var mirrored fuzzyowl.Query
		switch q := q.(type) {
		case fuzzyowl.InstanceQuery:
			q.Extremum, q.Concept = fuzzyowl.Maximum-q.Extremum, fuzzyowl.Not{Operand: q.Concept}
			mirrored = q
		case fuzzyowl.SatisfiabilityQuery:
			q.Extremum, q.Concept = fuzzyowl.Maximum-q.Extremum, fuzzyowl.Not{Operand: q.Concept}
			mirrored = q
		default:
			continue
		}
		b := tr.ask(r, mirrored)
		b.Lower, b.Upper = rational.Int(1).Sub(b.Upper), rational.Int(1).Sub(b.Lower)
		tr.agree("negated", q, a, b)
	}
}

// goingBeyondIsInconsistent asserts a value below a minimum or above a maximum.
func goingBeyondIsInconsistent(tr *trial) {
	for q, a := range tr.each {
		beyond, ok := assertion(q, fuzzyowl.Below, a.Lower)
		if extremum, _ := generate.Extremum(q); extremum == fuzzyowl.Maximum {
			beyond, ok = assertion(q, fuzzyowl.Above, a.Upper)
		}
		if ok && consistent(a) && consistent(tr.ask(tr.reasoner(tr.with(beyond), reason.Options{}), fuzzyowl.ConsistencyQuery{})) {
			tr.fail("beyond", "%s = %s, yet %s is consistent", fdl.FormatQuery(q), describe(q, a), fdl.FormatAxiom(beyond))
		}
	}
}

func retrievalAsksEach(tr *trial) {
	r := tr.reasoner(tr.kb, reason.Options{})
	named := evaluate.New(tr.kb).Signature.Individuals
	for q, a := range tr.each {
		all, ok := q.(fuzzyowl.InstancesQuery)
		if !ok {
			continue
		}
		for _, name := range named.List {
			one := fuzzyowl.InstanceQuery{Individual: name, Concept: all.Concept}
			tr.agree("retrieval", one, tr.ask(r, one), instance(a, name))
		}
		if !slices.IsSortedFunc(a.Instances, func(i, j reason.Instance) int { return j.Lower.Cmp(i.Lower) }) ||
			slices.ContainsFunc(a.Instances, func(i reason.Instance) bool { return i.Upper.IsZero() || !named.Has(i.Name) }) {
			tr.fail("ill-formed", "%s = %s", fdl.FormatQuery(q), describe(q, a))
		}
	}
}

func classificationAsksEachPair(tr *trial) {
	ctx, cancel := context.WithTimeout(context.Background(), tr.limit)
	defer cancel()
	hierarchy := tr.reasoner(tr.kb, reason.Options{}).Classify(ctx, reason.ClassifyOptions{Indirect: true})
	if ctx.Err() != nil {
		tr.fail("hang", "no classification within %v", tr.limit)
	}
	// With models asked for, no answer can come from a shortcut that classification shares.
	r := tr.reasoner(tr.kb, reason.Options{Models: true})
	tr.agree("classification", fuzzyowl.ConsistencyQuery{}, tr.ask(r, fuzzyowl.ConsistencyQuery{}), reason.Answer{Status: hierarchy.Status})
	for i, class := range hierarchy.Classes {
		sat := fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Maximum, Concept: fuzzyowl.Atom(class.Name)}
		if a := tr.ask(r, sat); a.Status == reason.Exact && a.Upper.IsZero() != class.Unsatisfiable && (class.Unsatisfiable || hierarchy.Status == reason.Exact) {
			tr.fail("classification", "%s = %s, but Unsatisfiable is %v", fdl.FormatQuery(sat), describe(sat, a), class.Unsatisfiable)
		}
		for j, super := range hierarchy.Classes {
			listed := reason.Answer{Status: hierarchy.Status}
			k := slices.IndexFunc(class.Supers, func(s reason.Subsumption) bool { return s.Super == j })
			if k >= 0 {
				listed.Lower, listed.Upper = class.Supers[k].Lower, class.Supers[k].Upper
			}
			if i != j && !class.Unsatisfiable && (k >= 0 || hierarchy.Status == reason.Exact) {
				q := fuzzyowl.SubsumptionQuery{Sub: sat.Concept, Super: fuzzyowl.Atom(super.Name)}
				tr.agree("classification", q, tr.ask(r, q), listed)
			}
		}
	}
}

func middleIsTheMean(tr *trial) {
	for q, a := range tr.each {
		if q, ok := q.(fuzzyowl.DefuzzifyQuery); ok && q.Method == fuzzyowl.MiddleOfMaxima {
			r, smallest, largest := tr.reasoner(tr.kb, reason.Options{}), q, q
			smallest.Method, largest.Method = fuzzyowl.SmallestOfMaxima, fuzzyowl.LargestOfMaxima
			mean, high := tr.ask(r, smallest), tr.ask(r, largest)
			if mean.Status == reason.Exact && high.Status == reason.Exact && !mean.NoLower && !high.NoUpper {
				mean.Lower = mean.Lower.Add(high.Lower).Div(rational.Int(2))
				mean.Upper = mean.Lower
				tr.agree("middle", q, a, mean)
			}
		}
	}
}

// interruptionsLeaveBounds holds wherever a limit strikes, also for the next query to the same reasoner.
func interruptionsLeaveBounds(tr *trial) {
	tr.agreeAll("few elements", tr.askAll(tr.kb, reason.Options{MaxElements: 1 + int(tr.seed/2%6)}))
	r := tr.reasoner(tr.kb, reason.Options{})
	for q, a := range tr.each {
		for _, limit := range []time.Duration{0, 20 * time.Microsecond, 200 * time.Microsecond} {
			tr.agree("time limit", q, a, tr.askWithin(limit, r, q))
		}
		tr.agree("after a time limit", q, a, tr.ask(r, q))
	}
}
