package fdl

import (
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/suggest"
)

// statement reads one top-level form.
func (p *parser) statement() {
	if p.kind != opening {
		p.strayText()
	}
	p.depth = 1
	p.next()
	head := p.token
	if head.text != "define-primitive-concept" && p.definedAt != nil {
		if d := p.definedAt[p.form]; d != nil {
			p.define(d)
			return
		}
	}
	p.next()
	axiom := p.axiom(head)
	if axiom == nil && !p.propertyStatement(head) && !p.setting(head) && !p.show(head) {
		p.otherStatement(head)
		return
	}
	p.close()
	if axiom != nil {
		p.add(axiom)
	}
}

func (p *parser) strayText() {
	if p.kind == closing {
		p.fail(p.token, codeSyntax, "this ) closes no form", "")
	}
	p.fail(p.token, codeSyntax, "expected a form in parentheses, found "+p.describe(), "a comment starts with # or %")
}

// axiom reads the rest of a form about individuals or concepts, and returns nil if head starts none.
func (p *parser) axiom(head token) fuzzyowl.Axiom {
	switch head.text {
	case "define-primitive-concept":
		return fuzzyowl.Inclusion{Sub: p.concept(), Super: p.concept(), Degree: p.degree()}
	case "instance":
		return fuzzyowl.ConceptAssertion{Individual: p.individual(), Concept: p.concept(), Degree: p.boundedDegree()}
	case "related":
		return fuzzyowl.RoleAssertion{Subject: p.individual(), Object: p.individual(), Role: p.role(), Degree: p.boundedDegree()}
	case "not-related":
		return fuzzyowl.NegativeRoleAssertion{Subject: p.individual(), Object: p.individual(), Role: p.role(), Degree: p.degree()}
	case "same":
		return fuzzyowl.Same{Individuals: listOf(p, 1, p.individual)}
	case "different":
		return fuzzyowl.Different{Individuals: listOf(p, 1, p.individual)}
	case "define-concept":
		return fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{p.concept(), p.concept()}}
	case "equivalent-concepts":
		return fuzzyowl.Equivalence{Concepts: p.concepts()}
	case "disjoint", "disjoint-concepts":
		return fuzzyowl.Disjoint{Concepts: p.concepts()}
	case "disjoint-union":
		return fuzzyowl.DisjointUnion{Whole: p.concept(), Parts: p.concepts()}
	case "key":
		return fuzzyowl.Key{Concept: p.concept(), Roles: enclosedList(p, 0, p.role), Properties: enclosedList(p, 0, p.dataProperty)}
	case "binary", "free":
		if p.isName() && p.peek().kind == closing {
			return p.variableDeclaration(head)
		}
	}
	if implication, found := lookUp[fuzzyowl.Implication](impliesWords, head.text); found {
		return fuzzyowl.Inclusion{Implication: implication, Sub: p.concept(), Super: p.concept(), Degree: p.degree()}
	}
	return nil
}

// addLast states the axiom that ends a form, once it is clear that the form ends.
func (p *parser) addLast(axioms ...fuzzyowl.Axiom) {
	if p.kind != closing {
		p.expected(")")
	}
	for _, axiom := range axioms {
		p.add(axiom)
	}
}

// setting reads the rest of a form that configures the knowledge base or lists several axioms.
func (p *parser) setting(head token) bool {
	switch head.text {
	case "define-fuzzy-logic":
		p.logic()
	case "define-unique-names":
		if p.text != "true" && p.text != "false" {
			p.expected("true or false")
		}
		p.kb.NoUniqueNames = p.take().text == "false"
	case "define-fuzzy-number-range":
		p.bounds()
	case "define-prefix":
		if p.kb.Prefixes == nil {
			p.kb.Prefixes = map[string]string{}
		}
		prefix := p.anyText("a prefix")
		p.kb.Prefixes[prefix] = p.anyText("an IRI")
	case "declare":
		p.declaration()
	case "crisp-concept":
		p.addLast(listOf(p, 1, func() fuzzyowl.Axiom {
			return fuzzyowl.CrispConcept{Concept: fuzzyowl.Atom(p.name("a concept name"))}
		})...)
	case "constraints":
		p.addLast(listOf(p, 0, p.constraint)...)
	case "classify?":
		p.warn(head, codeIgnored, "(classify?) is not answered", "run fuzzyowl classify")
	default:
		return false
	}
	return true
}

func (p *parser) logic() {
	at := p.token
	name := p.name("a logic")
	logic, known := fuzzyowl.LogicNamed(strings.ToLower(name))
	const logics = "lukasiewicz, zadeh, goedel or classical"
	switch {
	case name == "product":
		p.fail(at, codeLogic, "product logic is not supported", "use "+logics)
	case !known:
		p.fail(at, codeLogic, at.describe()+" is not a logic", "use "+logics)
	case p.logicAt.known() && logic != p.kb.Logic:
		p.fail(at, codeLogic, "the logic is already "+p.kb.Logic.String()+", as stated at "+p.logicAt.position().String(), "")
	}
	p.kb.Logic, p.logicAt = logic, p.form
}

// declaration reads KIND name iri? label...
func (p *parser) declaration() {
	kind, known := lookUp[fuzzyowl.EntityKind](entityWords, p.text)
	if !known {
		p.expected("one of " + strings.Join(entityWords, ", "))
	}
	p.next()
	at := p.here()
	entity := fuzzyowl.Entity{Kind: kind, Name: p.name("a name")}
	if p.kind != closing {
		entity.IRI = p.anyText("an IRI")
		entity.Labels = listOf(p, 0, func() string { return p.anyText("a label") })
	}
	if kind == fuzzyowl.RoleEntity {
		p.propertyNamed(entity.Name).objectUse = at
	}
	p.kb.Entities = append(p.kb.Entities, entity)
}

func (p *parser) constraint() fuzzyowl.Axiom {
	p.open()
	var axiom fuzzyowl.Axiom
	if (p.text == "binary" || p.text == "free") && p.peek().peek().kind == closing {
		axiom = p.variableDeclaration(p.take())
	} else {
		left, relation, right := p.expression(p.variable), p.relationSign(), p.expression(p.variable)
		axiom = fuzzyowl.Constraint{Expression: sum(left, negated(right)), Relation: relation}
	}
	p.close()
	return axiom
}

func (p *parser) variableDeclaration(head token) fuzzyowl.Axiom {
	if head.text == "binary" {
		return fuzzyowl.BinaryVariable{Name: p.variable()}
	}
	return fuzzyowl.FreeVariable{Name: p.variable()}
}

// otherStatement reads a query or a bare inequation, to the end of its form.
func (p *parser) otherStatement(head token) {
	if strings.HasSuffix(head.text, "?") {
		p.question(head)
		return
	}
	p.seek(head.at)
	for l := p.lexer; l.kind != closing && l.kind != endOfText && (l.at == head.at || !l.startsLine() || l.kind != opening); l.skip() {
		if _, found := l.relation(); found && l.at > head.at {
			p.seek(p.form.at)
			p.add(p.constraint())
			return
		}
	}
	if head.kind != word {
		p.expected("a keyword")
	}
	p.fail(head, codeKeyword, head.describe()+" starts no statement", suggest.Hint(head.text, slices.Values(append(statementKeywords(), queryKeywords()...))))
}

// show reads the rest of a show statement.
func (p *parser) show(head token) bool {
	keyword, confined := strings.CutSuffix(head.text, "-for")
	kind, known := lookUp[fuzzyowl.ShowKind](showWords, keyword)
	if head.text == "show-fillers" {
		p.warn(head, codeObsolete, "show-fillers is obsolete", "write show-concrete-fillers-for")
		known, confined = true, true
	}
	if !known {
		return false
	}
	show := fuzzyowl.Show{Kind: kind}
	if confined {
		show.Individual = p.individual()
	}
	switch kind {
	case fuzzyowl.ShowDatatypeDegrees:
		show.Names, show.Datatypes = []string{p.name("a data property")}, listOf(p, 0, p.datatype)
	case fuzzyowl.ShowInstances:
		for p.kind != closing {
			at := p.here()
			if atom, named := p.concept().(fuzzyowl.Atom); named {
				show.Names = append(show.Names, string(atom))
			} else {
				p.report(at, diag.Warning, codeIgnored, "only the instances of a named concept are shown", "name it with define-concept")
			}
		}
	case fuzzyowl.ShowLanguage:
	default:
		show.Names = listOf(p, 0, func() string { return p.name("a name") })
	}
	p.kb.Shows = append(p.kb.Shows, show)
	return true
}
