package crisp

import (
	"context"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/profile"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// claim is part of an answer of the reasoner, put as the consistency of a reduction.
type claim struct {
	origin     *fuzzyowl.KnowledgeBase
	says       string
	consistent bool
	reduced    *fuzzyowl.KnowledgeBase
	ontology   *owl.Ontology
	// decisive is set if the opposite verdict on the reduction refutes the claim.
	decisive bool
}

const someone = "someone"

// bounding returns the assertion that some model gives the query a value within a bound, or nil if there is none.
func bounding(logic fuzzyowl.Logic, query fuzzyowl.Query, bound *fuzzyowl.Degree) fuzzyowl.Axiom {
	switch q := query.(type) {
	case fuzzyowl.InstanceQuery:
		return fuzzyowl.ConceptAssertion{Individual: q.Individual, Concept: q.Concept, Degree: bound}
	case fuzzyowl.RelatedQuery:
		return fuzzyowl.RoleAssertion{Subject: q.Subject, Object: q.Object, Role: q.Role, Degree: bound}
	case fuzzyowl.SatisfiabilityQuery:
		if q.Individual == "" {
			q.Individual = someone
		}
		return fuzzyowl.ConceptAssertion{Individual: q.Individual, Concept: q.Concept, Degree: bound}
	case fuzzyowl.SubsumptionQuery:
		if q.Implication == fuzzyowl.DefaultImplication && logic == fuzzyowl.Zadeh {
			q.Implication = fuzzyowl.ZadehImplication
		}
		if q.Extremum == fuzzyowl.Minimum {
			return fuzzyowl.ConceptAssertion{Individual: someone, Concept: fuzzyowl.Implies{Implication: q.Implication, Left: q.Sub, Right: q.Super}, Degree: bound}
		}
	}
	return nil
}

// ask returns an Unknown answer if there is no reasoner, or it refuses the query.
func ask(reasoner *reason.Reasoner, query fuzzyowl.Query) reason.Answer {
	ctx, cancel := context.WithTimeout(context.Background(), time.Second)
	defer cancel()
	if reasoner != nil {
		if answer, err := reasoner.Ask(ctx, query); err == nil {
			return answer
		}
	}
	return reason.Answer{}
}

// claimsOf asks the reasoner. That a minimum is v means that no model is below v, and that one is below v + 1/1000.
func claimsOf(kb *fuzzyowl.KnowledgeBase) []claim {
	reasoner, _ := reason.New(kb, reason.Options{})
	status := ask(reasoner, fuzzyowl.ConsistencyQuery{}).Status
	if status == reason.Unknown {
		return nil
	}
	claims := claimOf(kb, nil, status != reason.Inconsistent, "(sat?) is "+status.String())
	for _, question := range kb.Queries {
		extremum, _ := generate.Extremum(question.Query)
		if status == reason.Inconsistent || bounding(kb.Logic, question.Query, nil) == nil {
			continue
		}
		answer := ask(reasoner, question.Query)
		relation, proven, reached := fuzzyowl.Below, answer.Lower, answer.Upper.Add(rational.New(1, 1000))
		if extremum == fuzzyowl.Maximum {
			relation, proven, reached = fuzzyowl.Above, answer.Upper, answer.Lower.Sub(rational.New(1, 1000))
		}
		for i, degree := range []rational.Number{proven, reached} {
			if b := boundsOf(relation, degree)[0]; answer.Status != reason.Unknown && !b.holdsAll() && !b.holdsNone() {
				axiom := bounding(kb.Logic, question.Query, &fuzzyowl.Degree{Relation: relation, Expression: fuzzyowl.Expression{Constant: degree}})
				says := fmt.Sprintf("%s is %v in [%v, %v], so a model with %v %v: %v", fdl.FormatQuery(question.Query), answer.Status, answer.Lower, answer.Upper, relation, degree, i == 1)
				claims = append(claims, claimOf(kb, axiom, i == 1, says)...)
			}
		}
	}
	return claims
}

// claimOf returns nothing if kb with the further axiom has no reduction in OWL 2 DL.
func claimOf(kb *fuzzyowl.KnowledgeBase, further fuzzyowl.Axiom, consistent bool, says string) []claim {
	extended := *kb
	if further != nil {
		extended.Axioms = append(slices.Clip(kb.Axioms), fuzzyowl.Statement{Axiom: further})
		extended.Entities = append(slices.Clip(kb.Entities), fuzzyowl.Entity{Kind: fuzzyowl.AnonymousEntity, Name: someone})
	}
	reduction, _ := Reduce(&extended, Options{})
	if reduction == nil {
		return nil
	}
	ontology, lost := reduction.Ontology()
	if lost.Dropped() > 0 || len(profile.CheckDL([]*owl.Ontology{ontology})) > 0 {
		return nil
	}
	return []claim{{kb, says, consistent, reduction.KnowledgeBase, ontology, consistent && reduction.Sound || !consistent && reduction.Complete}}
}

// judge decides whether the reduction of each claim is consistent.
type judge func([]claim) []verdict

// refuted returns the claims that the judge contradicts, and the number that it confirms.
func (decide judge) refuted(claims []claim) (wrong []claim, confirmed int) {
	for batch := range slices.Chunk(claims, 50) {
		for i, found := range decide(batch) {
			switch c := batch[i]; {
			case found == undecided:
			case found == consistent == c.consistent:
				confirmed++
			case c.decisive:
				wrong = append(wrong, c)
			}
		}
	}
	return wrong, confirmed
}

func (decide judge) report(t *testing.T, c claim) {
	t.Helper()
	small := generate.Shrink(c.origin, func(kb *fuzzyowl.KnowledgeBase) bool {
		wrong, _ := decide.refuted(claimsOf(kb))
		if len(wrong) > 0 {
			c = wrong[0]
		}
		return len(wrong) > 0
	})
	var source strings.Builder
	_, err := fdl.Write(&source, small, fdl.Options{Extended: true})
	t.Errorf("the reduction denies that %s (%v)\n%s", c.says, err, source.String())
}

func (decide judge) check(t *testing.T, usualSeeds uint64, families generate.Family) {
	t.Helper()
	var claims []claim
	for seed, end := seeds(usualSeeds); seed < end; seed++ {
		kb := generate.KnowledgeBase(seed, generate.Profile{Logics: []fuzzyowl.Logic{fuzzyowl.Zadeh, fuzzyowl.Goedel}, Families: families})
		claims = append(claims, claimsOf(kb)...)
	}
	wrong, confirmed := decide.refuted(claims)
	t.Logf("%d claims: %d confirmed, %d refuted", len(claims), confirmed, len(wrong))
	wrong = slices.CompactFunc(wrong, func(a, b claim) bool { return a.origin == b.origin })
	for _, c := range wrong[:min(len(wrong), 3)] {
		decide.report(t, c)
	}
	if confirmed < 200 {
		t.Errorf("only %d claims were confirmed", confirmed)
	}
}

func TestReasonerAgreesWithKonclude(t *testing.T) {
	if _, err := exec.LookPath("Konclude"); err != nil {
		t.Skip("Konclude is not installed")
	}
	judge(func(claims []claim) []verdict {
		return konclude(t, each(claims, func(c claim) *owl.Ontology { return c.ontology }))
	}).check(t, 60, generate.SROIQ|generate.Crispness)
}

// The reasoner judges its own answers here, which reaches the datatypes that Konclude errs on.
func TestReasonerAgreesWithItselfOnTheReduction(t *testing.T) {
	const families = generate.Concepts | generate.Data&^generate.FeatureExpressions | generate.Modifiers | generate.ModifiedRoles | generate.Thresholds |
		generate.Weights | generate.Connectives | generate.Crispness | generate.Bounds | generate.Keys | generate.Equality
	judge(func(claims []claim) []verdict {
		return each(claims, func(c claim) verdict {
			reasoner, _ := reason.New(c.reduced, reason.Options{})
			return map[reason.Status]verdict{reason.Exact: consistent, reason.Inconsistent: inconsistent}[ask(reasoner, fuzzyowl.ConsistencyQuery{}).Status]
		})
	}).check(t, 150, families)
}
