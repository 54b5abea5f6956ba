package translate

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/owl"
)

// applyDefinitions translates the labels of entities and the definitions of datatypes, once the signature is known.
func (r *reader) applyDefinitions() {
	for _, d := range r.definitionsInOrder {
		r.placeDefinition(d)
	}
	for _, d := range r.definitionsInOrder {
		if r.define(d); d.datatype != nil {
			r.at = d.pos
			r.claimAgreement(d.datatype.Name, d.datatype)
		}
	}
	for _, d := range r.definedInOrder {
		if r.definitions[slot{d.iri, label.Datatype}] != nil {
			continue
		}
		r.defineCrisp(d)
		if named, ok := d.result.(fuzzyowl.NamedDataRange); ok {
			r.at = d.axioms[0].pos
			r.claimDefinition(named)
		}
	}
}

// placeDefinition checks that a label suits its entity. An IRI that only a label mentions is what the label makes it.
func (r *reader) placeDefinition(d *found) {
	iri, suits := d.iri(), []fuzzyowl.EntityKind{fuzzyowl.DatatypeEntity, fuzzyowl.ModifierEntity}
	switch d.label.Kind {
	case label.Unknown:
		return
	case label.Concept:
		suits = []fuzzyowl.EntityKind{fuzzyowl.ConceptEntity}
	case label.Role:
		suits = []fuzzyowl.EntityKind{fuzzyowl.RoleEntity, fuzzyowl.DataPropertyEntity}
	}
	if known := r.records[iri]; known == nil {
		if d.label.Kind == label.Concept {
			r.class(owl.Class(iri))
		}
	} else if !slices.ContainsFunc(suits, func(kind fuzzyowl.EntityKind) bool { return r.has(kind, iri) }) {
		kind := slices.IndexFunc(known.entities[:], func(index int32) bool { return index != 0 })
		r.noEffect(d, "this "+strings.TrimPrefix(kindNames[kind], "fuzzy "))
		d.faulty, d.progress = true, finished
	}
}

// dependence is the reason for leaving out what needs a faulty definition.
func dependence(d *found) obstacle {
	name := d.carrierName()
	return obstacle{code: "depends-on-fault", cause: "it needs " + name + ", whose label is left out", entity: name, hint: "correct the label at " + d.pos.String(), followsError: true}
}

// define translates the label of an entity, after those that it refers to.
func (r *reader) define(d *found) {
	if d.progress == underWay {
		r.reportCircle(d)
	}
	if d.progress != waiting {
		return
	}
	// A chain of labels may be of any length, and Go limits each goroutine's stack.
	const labelsOnOneStack = 10_000
	if d.progress, r.path = underWay, append(r.path, d); len(r.path)%labelsOnOneStack == 0 {
		var chain sync.WaitGroup
		chain.Go(func() { r.defineByKind(d) })
		chain.Wait()
	} else {
		r.defineByKind(d)
	}
	d.progress, r.path = finished, r.path[:len(r.path)-1]
}

func (r *reader) defineByKind(d *found) {
	switch d.label.Kind {
	case label.Modifier:
		r.defineModifier(d)
	case label.Datatype:
		r.defineDatatype(d)
	case label.Concept:
		r.defineConcept(d)
	case label.Role:
		r.defineRole(d)
	}
}

func (r *reader) reportCircle(d *found) {
	circle := r.path[slices.Index(r.path, d):]
	if !slices.ContainsFunc(circle, func(member *found) bool { return !member.faulty }) {
		return
	}
	names := append(mapped(circle, (*found).carrierName), d.carrierName())
	r.fail(d, "definition-cycle", "the definitions form a circle: "+strings.Join(names, " → "), "no definition may depend on itself")
	for _, member := range circle[1:] {
		if !member.faulty {
			r.need(member, d)
		}
	}
}

// need makes d faulty if what it depends on is.
func (r *reader) need(d, dependency *found) {
	if dependency.faulty && !d.faulty {
		reason := dependence(dependency)
		r.leaveOut(d.pos, "the label of "+d.carrierName(), &reason)
		d.faulty = true
	}
}

// operator gives the label of the modifier or fuzzy datatype that d refers to, or an empty one.
func (r *reader) operator(d *found, kind fuzzyowl.EntityKind, reference string) *found {
	if reference == "" {
		return &found{}
	}
	if len(r.candidates(d, kind, reference)) == 0 {
		datatype, _ := r.inherited[reference].(*fuzzyowl.FuzzyDatatype)
		if modifier := r.premiseModifier(reference); kind == fuzzyowl.ModifierEntity && modifier != nil || kind == fuzzyowl.DatatypeEntity && datatype != nil {
			return &found{modifier: modifier, datatype: datatype}
		}
	}
	iri, ok := r.resolve(d, kind, reference)
	if !ok {
		return &found{}
	}
	dependency := r.definitions[slot{iri, label.Datatype}]
	r.define(dependency)
	r.need(d, dependency)
	return dependency
}

// base resolves a reference of d to a class or property, and follows that one's own label in search of a circle.
func (r *reader) base(d *found, kind fuzzyowl.EntityKind, reference string) owl.IRI {
	if reference == "" {
		return ""
	}
	iri, _ := r.resolve(d, kind, reference)
	if dependency := r.definitions[slot{iri, d.label.Kind}]; dependency != nil && kind != fuzzyowl.IndividualEntity {
		r.define(dependency)
	}
	return iri
}

func (r *reader) defineModifier(d *found) {
	if d.faulty {
		return
	}
	name := r.name(fuzzyowl.ModifierEntity, d.iri())
	if d.label.Type == label.Linear {
		d.modifier = fuzzyowl.LinearModifier(name, d.label.Numbers[0])
	} else {
		d.modifier = &fuzzyowl.Modifier{Name: name, Shape: d.label.Shape(), Parameters: d.label.Numbers}
	}
	r.kb.Modifiers = append(r.kb.Modifiers, d.modifier)
}

func (r *reader) defineDatatype(d *found) {
	datatype := &fuzzyowl.FuzzyDatatype{Shape: d.label.Shape(), Parameters: d.label.Numbers}
	if d.label.Type == label.Modified {
		datatype.Modifier = r.operator(d, fuzzyowl.ModifierEntity, d.label.Operator).modifier
		datatype.Base = r.operator(d, fuzzyowl.DatatypeEntity, d.label.Operands[0]).datatype
	} else if !d.faulty {
		r.bound(d, datatype)
	}
	if !d.faulty {
		datatype.Name = r.name(fuzzyowl.DatatypeEntity, d.iri())
		d.datatype, r.kb.Datatypes = datatype, append(r.kb.Datatypes, datatype)
	}
}

// defineConcept states that the class equals the value of its label. The references of a faulty label are checked too.
func (r *reader) defineConcept(d *found) {
	l, baseKind, operatorKind := d.label, fuzzyowl.ConceptEntity, fuzzyowl.ModifierEntity
	switch l.Type {
	case label.Nominal:
		baseKind = fuzzyowl.IndividualEntity
	case label.QuantifiedOWA:
		operatorKind = fuzzyowl.DatatypeEntity
	}
	operator := r.operator(d, operatorKind, l.Operator)
	bases := mapped(l.Operands, func(reference string) owl.IRI { return r.base(d, baseKind, reference) })
	if operator.datatype != nil && l.Type == label.QuantifiedOWA {
		if err := valid.Quantifier(operator.datatype); err != nil {
			r.fail(d, "quantifier-shape", fmt.Sprintf("%s cannot serve: %v", l.Operator, err), "a quantifier rises from 0 to 1 between the values 0 and 1")
		}
	}
	if !d.faulty {
		r.at = d.pos
		r.add(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{r.class(owl.Class(d.iri())), r.labelValue(l, operator, bases)}})
	}
}

func (r *reader) labelValue(l label.Label, operator *found, bases []owl.IRI) fuzzyowl.Concept {
	if l.Type == label.Nominal && l.Numbers[0].IsZero() {
		return fuzzyowl.Bottom{}
	}
	if l.Type == label.Nominal {
		return fuzzyowl.OneOf{Members: []fuzzyowl.Member{{Individual: r.name(fuzzyowl.IndividualEntity, bases[0]), Degree: l.Numbers[0]}}}
	}
	operands := mapped(bases, func(iri owl.IRI) fuzzyowl.Concept { return r.class(owl.Class(iri)) })
	if aggregation, ok := l.Aggregation(); ok {
		return fuzzyowl.Aggregate{Aggregation: aggregation, Weights: l.Numbers, Quantifier: operator.datatype, Operands: operands}
	}
	if l.Type == label.Weighted {
		return fuzzyowl.Weighted{Weight: l.Numbers[0], Operand: operands[0]}
	}
	return fuzzyowl.Modified{Modifier: operator.modifier, Operand: operands[0]}
}

// defineRole states R(x,y) = M(S(x,y)). Where R could be of either kind of property, S decides.
func (r *reader) defineRole(d *found) {
	if d.label.Type != label.Modified {
		return
	}
	iri, reference, kind := d.iri(), d.label.Operands[0], fuzzyowl.RoleEntity
	isRole, isData := r.has(fuzzyowl.RoleEntity, iri), r.has(fuzzyowl.DataPropertyEntity, iri)
	if isData && !isRole || isData == isRole && len(r.candidates(d, fuzzyowl.RoleEntity, reference)) == 0 {
		kind = fuzzyowl.DataPropertyEntity
	}
	modifier := r.operator(d, fuzzyowl.ModifierEntity, d.label.Operator).modifier
	base := r.base(d, kind, reference)
	r.at = d.pos
	switch {
	case d.faulty:
	case kind == fuzzyowl.RoleEntity:
		r.equateRoles(r.role(owl.ObjectProperty(iri)), fuzzyowl.ModifiedRole{Modifier: modifier, Role: r.role(owl.ObjectProperty(base))})
	default:
		r.add(fuzzyowl.ModifiedData{Property: r.property(owl.DataProperty(iri)), Modifier: modifier, Base: r.property(owl.DataProperty(base))})
	}
}
