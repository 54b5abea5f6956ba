package translate

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
)

// progress tells how far something that is translated on demand has come.
type progress uint8

const (
	waiting progress = iota
	underWay
	finished
)

// datatypeDefinitions holds the DatatypeDefinition axioms of one datatype.
type datatypeDefinitions struct {
	iri      owl.IRI
	axioms   []placedDefinition
	progress progress
	// result is nil if the definition is left out, and reason then says why.
	result fuzzyowl.DataRange
	reason *obstacle
	// parts and depth measure the result, with the names in it expanded.
	parts, depth int
}

// expansion measures a data range with the names in it expanded, as later stages meet it.
// A few definitions that each use the last one twice could stand for a range of any size.
type expansion struct{ parts, level, deepest int }

func (e *expansion) enter() { e.level++; e.add(1, 0) }
func (e *expansion) leave() { e.level-- }

func (e *expansion) add(parts, depth int) {
	e.parts, e.deepest = e.parts+parts, max(e.deepest, e.level+depth)
}

func tooLarge(name, cause string) obstacle {
	return obstacle{code: "datatype-definition", cause: "with the names in " + name + " expanded, " + cause, entity: name}
}

type placedDefinition struct {
	owl.DatatypeDefinition
	pos diag.Position
}

func (r *reader) surveyDefinition(axiom owl.DatatypeDefinition, at diag.Position) {
	iri := axiom.Datatype.IRI()
	if r.defined[iri] == nil {
		if r.defined == nil {
			r.defined = map[owl.IRI]*datatypeDefinitions{}
		}
		r.defined[iri] = &datatypeDefinitions{iri: iri}
		r.definedInOrder = append(r.definedInOrder, r.defined[iri])
	}
	r.defined[iri].axioms = append(r.defined[iri].axioms, placedDefinition{axiom, at})
}

// datatype gives what a datatype that is not built in stands for.
func (r *reader) datatype(iri owl.IRI) fuzzyowl.DataRange {
	r.declare(owl.Datatype(iri))
	d, crisp, name := r.definitions[slot{iri, label.Datatype}], r.defined[iri], owl.Brief(iri)
	inherited := r.inherited[r.naming.name(fuzzyowl.DatatypeEntity, iri)]
	switch {
	case d != nil && d.label.Kind == label.Modifier:
		r.block(obstacle{code: "modifier-as-datatype", cause: name + " is a modifier, not a set of values", entity: name, hint: `apply it in a label of type "modified"`})
	case d != nil:
		if r.define(d); !d.faulty {
			return d.datatype
		}
		r.block(dependence(d))
	case crisp != nil && crisp.progress == underWay:
		r.block(obstacle{code: "datatype-definition", cause: name + " is defined by itself", entity: name, hint: "break the circle"})
	case crisp != nil && crisp.progress == waiting && !r.limits.Depth().Allows(r.expanded.level):
		r.block(tooLarge(name, r.limits.TooDeep()))
	case crisp != nil:
		if r.defineCrisp(crisp); crisp.result != nil {
			r.expanded.add(crisp.parts, crisp.depth)
			return crisp.result
		}
		r.block(*crisp.reason)
	case inherited != nil:
		return inherited
	default:
		r.block(unknownDatatype(iri))
	}
	return fuzzyowl.AnyValue
}

func unknownDatatype(iri owl.IRI) obstacle {
	name := owl.Brief(iri)
	if iri.IsReserved() {
		return obstacle{code: "datatype-unknown", cause: name + " is not in the OWL 2 datatype map", entity: name, hint: "use one that is, such as xsd:dateTime, xsd:integer or xsd:string"}
	}
	return obstacle{code: "datatype-unknown", cause: "the datatype " + name + " has no definition", entity: name, hint: "give it a DatatypeDefinition or a fuzzy label"}
}

// blockLiteralOf gives the reason why a literal whose datatype is not built in has no value.
func (r *reader) blockLiteralOf(datatype owl.Datatype) {
	r.declare(datatype)
	iri, name := datatype.IRI(), owl.Brief(datatype)
	if r.defined[iri] == nil && r.definitions[slot{iri, label.Datatype}] == nil {
		r.block(unknownDatatype(iri))
		return
	}
	r.block(obstacle{code: "literal-ill-typed", cause: "the defined datatype " + name + " has no literals", entity: name, hint: "write a number, or assert the class 'property some " + name + "'"})
}

// defineCrisp translates the first definition of a datatype that has no fuzzy label.
func (r *reader) defineCrisp(d *datatypeDefinitions) {
	if d.progress != waiting {
		return
	}
	outerPlace, outerObstacle := r.at, r.obstacle
	first, brief := d.axioms[0], owl.Brief(d.iri)
	d.progress, r.at, r.obstacle = underWay, first.pos, nil
	if owl.IsBuiltIn(first.Datatype) {
		r.block(obstacle{code: "datatype-definition", cause: brief + " is built in", entity: brief, hint: "define a datatype of your own"})
	}
	outer := r.expanded
	r.expanded = expansion{level: outer.level}
	values := r.dataRange(first.Range)
	d.parts, d.depth, r.expanded = r.expanded.parts, r.expanded.deepest-outer.level, outer
	if parts := r.limits.RangeParts(); !parts.Allows(d.parts) {
		r.block(tooLarge(brief, "it exceeds "+parts.Text("parts")))
	} else if !r.limits.Depth().Allows(d.depth) {
		r.block(tooLarge(brief, r.limits.TooDeep()))
	}
	if d.progress, d.reason = finished, r.obstacle; d.reason != nil {
		r.leaveOut(first.pos, owl.Brief(first.DatatypeDefinition), d.reason)
	} else {
		named := fuzzyowl.NamedDataRange{Name: r.datatypeName(d.iri), Range: values}
		d.result, r.kb.DataRanges = named, append(r.kb.DataRanges, named)
	}
	for _, other := range d.axioms[1:] {
		if !equivalent(first.Range, other.Range) {
			r.leaveOut(other.pos, owl.Brief(other.DatatypeDefinition), &obstacle{code: "datatype-definition", cause: brief + " has a definition already", entity: brief, hint: "keep one of them"})
		}
	}
	r.at, r.obstacle = outerPlace, outerObstacle
}
