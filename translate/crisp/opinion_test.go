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

// claimsOf asks the reasoner. That a minimum is v means that no model is below v, and that one is below v + 1/1000.
func claimsOf(kb *fuzzyowl.KnowledgeBase) []claim {
	reasoner, _ := reason.New(kb, reason.Options{})
	if reasoner == nil {
		return nil
	}
	ask := func(query fuzzyowl.Query) reason.Answer {
		ctx, cancel := context.WithTimeout(context.Background(), time.Second)
		defer cancel()
		answer, err := reasoner.Ask(ctx, query)
		if err != nil {
			return reason.Answer{}
		}
		return answer
	}
	status := ask(fuzzyowl.ConsistencyQuery{}).Status
	if status == reason.Unknown {
		return nil
	}
	claims := claimOf(kb, nil, status != reason.Inconsistent, "(sat?) is "+status.String())
	for _, question := range kb.Queries {
		extremum, _ := generate.Extremum(question.Query)
		if status == reason.Inconsistent || bounding(kb.Logic, question.Query, nil) == nil {
			continue
		}
		answer := ask(question.Query)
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
	return []claim{{kb, says, consistent, ontology, consistent && reduction.Sound || !consistent && reduction.Complete}}
}

// refuted returns the claims that Konclude contradicts, and the number that it confirms.
func refuted(t *testing.T, claims []claim) (wrong []claim, confirmed int) {
	t.Helper()
	for batch := range slices.Chunk(claims, 50) {
		for i, found := range konclude(t, each(batch, func(c claim) *owl.Ontology { return c.ontology })) {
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

func report(t *testing.T, c claim) {
	t.Helper()
	small := generate.Shrink(c.origin, func(kb *fuzzyowl.KnowledgeBase) bool {
		wrong, _ := refuted(t, claimsOf(kb))
		if len(wrong) > 0 {
			c = wrong[0]
		}
		return len(wrong) > 0
	})
	var source strings.Builder
	_, err := fdl.Write(&source, small, fdl.Options{Extended: true})
	t.Errorf("Konclude denies that %s (%v)\n%s", c.says, err, source.String())
}

func TestReasonerAgreesWithKonclude(t *testing.T) {
	if _, err := exec.LookPath("Konclude"); err != nil {
		t.Skip("Konclude is not installed")
	}
	sroiq := generate.Profile{Logics: []fuzzyowl.Logic{fuzzyowl.Zadeh, fuzzyowl.Goedel}, Families: generate.SROIQ | generate.Crispness}
	var claims []claim
	for seed, end := seeds(60); seed < end; seed++ {
		claims = append(claims, claimsOf(generate.KnowledgeBase(seed, sroiq))...)
	}
	wrong, confirmed := refuted(t, claims)
	t.Logf("%d claims: %d confirmed, %d refuted", len(claims), confirmed, len(wrong))
	wrong = slices.CompactFunc(wrong, func(a, b claim) bool { return a.origin == b.origin })
	for _, c := range wrong[:min(len(wrong), 3)] {
		report(t, c)
	}
	if confirmed < 200 {
		t.Errorf("only %d claims were confirmed", confirmed)
	}
}
