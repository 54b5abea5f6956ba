package fdl

import (
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

var noPlace diag.Position

// classic is what a printer needs in order to keep to the classic language.
type classic struct {
	logic fuzzyowl.Logic
	// individuals are the named ones of the knowledge base, without those that only queries mention.
	individuals []string
	features    map[fuzzyowl.DataProperty]*feature
	// limit is beyond every number, and its negative below, where the language wants a bound and none is stated.
	limit rational.Number
	// appliedTo lists the features whose values a datatype is applied to.
	appliedTo map[*fuzzyowl.FuzzyDatatype][]*feature
	inverses  map[fuzzyowl.RoleName]string

	// These describe the text so far.
	asserted                                      map[string]bool
	hasFuzzyNumbers, ordersStrings, altersStrings bool
	functionalRole                                *fuzzyowl.Statement
}

func newClassic(kb *fuzzyowl.KnowledgeBase, names *naming) *classic {
	c := &classic{
		logic: kb.Logic, individuals: names.individuals, features: map[fuzzyowl.DataProperty]*feature{}, limit: rational.Int(1_000_000),
		appliedTo: map[*fuzzyowl.FuzzyDatatype][]*feature{}, inverses: map[fuzzyowl.RoleName]string{}, asserted: map[string]bool{},
	}
	if c.logic == fuzzyowl.Goedel {
		c.logic = fuzzyowl.Zadeh
	}
	c.surveyData(kb, names)
	return c
}

// classicAxiom writes an axiom that the classic language says in another way, and reports whether a is one.
func (p *printer) classicAxiom(a fuzzyowl.Axiom) bool {
	switch a := a.(type) {
	case fuzzyowl.NegativeRoleAssertion:
		unrelated := fuzzyowl.Not{Operand: fuzzyowl.HasValue{Role: a.Role, Individual: a.Object}}
		p.axiom(fuzzyowl.ConceptAssertion{Individual: a.Subject, Concept: unrelated, Degree: a.Degree})
	case fuzzyowl.Different:
		// Unique names say it already.
		var names walk.Names
		each(a.Individuals, names.Add)
		return len(names.List) == len(a.Individuals) && !slices.ContainsFunc(a.Individuals, p.names.signature.Anonymous.Has)
	case fuzzyowl.Disjoint:
		return len(a.Concepts) < 2
	case fuzzyowl.Equivalence:
		named := max(slices.IndexFunc(a.Concepts, isAtom), 0)
		if len(a.Concepts) == 2 && named == 0 {
			return false
		}
		separator := ""
		for i, other := range a.Concepts {
			if i != named {
				p.attach(separator).axiom(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{a.Concepts[named], other}})
				separator = "\n"
			}
		}
	case fuzzyowl.FunctionalData:
		return p.classic.features[a.Property] != nil
	case fuzzyowl.DataPropertyRange:
		if f := p.classic.features[a.Property]; f == nil || !f.covers(a.Range) {
			p.axiom(fuzzyowl.Inclusion{Sub: fuzzyowl.Top{}, Super: fuzzyowl.DataAll(a)})
		}
	default:
		return false
	}
	return true
}

// classicConcept gives a concept with the same degrees whose outermost form the existing tools read, where there is one.
func (p *printer) classicConcept(concept fuzzyowl.Concept) fuzzyowl.Concept {
	// Under classical logic the tools refuse the connectives that name a family, which all agree there.
	crisp := p.classic.logic == fuzzyowl.Classical
	switch c := concept.(type) {
	case fuzzyowl.And:
		if crisp {
			return fuzzyowl.And{Operands: c.Operands}
		}
	case fuzzyowl.Or:
		if crisp {
			return fuzzyowl.Or{Operands: c.Operands}
		}
	case fuzzyowl.Implies:
		// Under Zadeh logic the tools read an implication as set inclusion, so max(1-C, D) is spelled out.
		kleeneDienes := c.Implication == fuzzyowl.DefaultImplication || c.Implication == fuzzyowl.KleeneDienesImplication
		if crisp || p.classic.logic == fuzzyowl.Zadeh && kleeneDienes {
			return fuzzyowl.Or{Operands: []fuzzyowl.Concept{fuzzyowl.Not{Operand: c.Left}, c.Right}}
		}
	case fuzzyowl.DataSome:
		return p.someValue(c.Property, c.Range)
	case fuzzyowl.DataAll:
		if _, fuzzy := c.Range.(*fuzzyowl.FuzzyDatatype); fuzzy {
			p.comparesNumbers(c.Property)
			return c
		}
		lacksValue := fuzzyowl.Not{Operand: fuzzyowl.DataSome{Property: c.Property, Range: fuzzyowl.AnyValue}}
		return fuzzyowl.Or{Operands: []fuzzyowl.Concept{lacksValue, fuzzyowl.DataSome(c)}}
	case fuzzyowl.Aggregate:
		return classicAggregate(c)
	case fuzzyowl.SigmaCount:
		if len(c.Individuals) == 0 {
			if c.Individuals = p.classic.individuals; len(c.Individuals) == 0 {
				p.extension("sigma-count without individuals")
			}
			return c
		}
	}
	return concept
}

// classicAggregate makes the weights of an integral ascend, as the tools require.
func classicAggregate(c fuzzyowl.Aggregate) fuzzyowl.Aggregate {
	ascend := slices.IsSortedFunc(c.Weights, rational.Number.Cmp)
	switch c.Aggregation {
	case fuzzyowl.Choquet:
		if !ascend || !c.Weights[len(c.Weights)-1].IsOne() {
			c.Aggregation = fuzzyowl.WeightedSum
		}
	case fuzzyowl.Sugeno, fuzzyowl.QuasiSugeno:
		pairs := make([]fuzzyowl.Weighted, len(c.Operands))
		for i := range pairs {
			pairs[i] = fuzzyowl.Weighted{Weight: c.Weights[i], Operand: c.Operands[i]}
		}
		slices.SortStableFunc(pairs, func(a, b fuzzyowl.Weighted) int { return a.Weight.Cmp(b.Weight) })
		c.Weights, c.Operands = nil, nil
		for _, pair := range pairs {
			c.Weights, c.Operands = append(c.Weights, pair.Weight), append(c.Operands, pair.Operand)
		}
	default:
	}
	return c
}

// namedInverse writes the inverse of r as a role name of its own.
func (p *printer) namedInverse(r fuzzyowl.Role) {
	switch r := r.(type) {
	case fuzzyowl.InverseRole:
		p.role(r.Role)
	case fuzzyowl.RoleName:
		if p.classic.inverses[r] == "" {
			name := p.names.of(fuzzyowl.RoleEntity, string(r))
			p.classic.inverses[r] = p.names.fresh(fuzzyowl.RoleEntity, name+"_inverse")
			p.definitions = append(p.definitions, "(inverse "+name+" "+p.classic.inverses[r]+")\n"...)
		}
		p.word(p.classic.inverses[r])
	default:
		p.role(r)
	}
}

func (p *printer) noteWritten(statement fuzzyowl.Statement) {
	switch a := statement.Axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		p.classic.asserted[a.Individual] = true
	case fuzzyowl.RoleAssertion:
		p.classic.asserted[a.Subject], p.classic.asserted[a.Object] = true, true
	case fuzzyowl.RoleTrait:
		if p.classic.functionalRole == nil && (a.Trait == fuzzyowl.Functional || a.Trait == fuzzyowl.InverseFunctional) {
			p.classic.functionalRole = &fuzzyowl.Statement{Axiom: a, Pos: statement.Pos}
		}
	}
}

// classicDeclarations keeps declared concepts and all individuals in the signature, by axioms that say nothing.
func (p *printer) classicDeclarations(kb *fuzzyowl.KnowledgeBase) {
	for _, entity := range kb.Entities {
		if entity.Kind == fuzzyowl.ConceptEntity {
			p.line(func() { p.axiom(fuzzyowl.Inclusion{Sub: fuzzyowl.Atom(entity.Name), Super: fuzzyowl.Top{}}) })
		}
	}
	for _, name := range p.classic.individuals {
		if !p.classic.asserted[name] {
			p.line(func() { p.axiom(fuzzyowl.ConceptAssertion{Individual: name, Concept: fuzzyowl.Top{}}) })
		}
	}
}

func (p *printer) changed(at diag.Position, entity, message string) {
	p.diags = append(p.diags, diag.Diagnostic{Pos: at, Code: codeChanged, Message: message, Entity: entity, Dropped: true})
}

// reportChanges warns where the text as a whole means something else than kb.
func (p *printer) reportChanges(kb *fuzzyowl.KnowledgeBase) {
	c := p.classic
	if c.logic != kb.Logic {
		p.changed(noPlace, "", "classic fuzzyDL has no Gödel logic, so Zadeh logic is written, whose negation and implication differ")
	}
	// Of all that the classic language has, only a functional role can make two names one element.
	if kb.NoUniqueNames && c.functionalRole != nil && len(c.individuals) > 1 {
		p.changed(c.functionalRole.Pos, "", "classic fuzzyDL assumes unique names, so where "+FormatAxiom(c.functionalRole.Axiom)+
			" or the like makes two individuals one, it finds a contradiction")
	}
	if c.ordersStrings && c.altersStrings {
		p.changed(noPlace, "", "strings that classic fuzzyDL cannot spell were changed, and may be ordered differently")
	}
}
