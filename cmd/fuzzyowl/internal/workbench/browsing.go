package workbench

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/plots"
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/cite"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/internal/profile"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/owl"
)

func summary(_ *request, d *document) (reply, error) { return d.summary(), nil }

// describe gives the figures of the command stats under its keys, and what the page needs beside them.
func (d *document) describe(b *jsonline.Builder) {
	kb := d.in.KnowledgeBase
	var sizes profile.Sizes
	if d.isOWL() {
		sizes = profile.SizesOfOWL(d.in.Ontologies)
	} else {
		sizes = profile.SizesOf(kb)
	}
	errors := 0
	for _, finding := range d.in.Diagnostics {
		if finding.Severity == diag.Error {
			errors++
		}
	}
	b.Key("id").String(d.id)
	b.Key("name").String(d.name)
	b.Key("syntax").String(syntaxName(d.syntax()))
	b.Key("logic").String(kb.Logic.String())
	b.Key("expressivity").String(profile.Expressivity(kb))
	b.Key("classes").Int(sizes.Classes)
	b.Key("object_properties").Int(sizes.ObjectProperties)
	b.Key("data_properties").Int(sizes.DataProperties)
	b.Key("individuals").Int(sizes.Individuals)
	b.Key("axioms").Int(sizes.Axioms)
	b.Key("fuzzy_labels").Int(d.in.Labels)
	b.Key("queries").Int(len(kb.Queries))
	b.Key("dropped").Int(d.dropped)
	b.Key("errors").Int(errors)
	b.Key("warnings").Int(len(d.in.Diagnostics) - errors)
	b.Key("usable").Bool(d.reasoner != nil)
	b.Key("unique_names").Bool(!kb.NoUniqueNames)
	b.Key("logic_forced").Bool(d.options.Logic != nil)
	b.Key("keep_going").Bool(d.options.KeepGoing)
	b.Key("as_plugin").Bool(d.options.AsPlugin)
	b.Key("query_texts").Array(func() {
		for _, question := range kb.Queries {
			b.String(question.Text)
		}
	})
	if d.isOWL() {
		root := d.in.Ontologies[0]
		b.Key("iri").String(string(root.IRI))
		b.Key("comments").Array(func() {
			for _, annotation := range root.Annotations {
				comment(b, annotation.Property, annotation.Value)
			}
		})
		b.Key("imports").Array(func() {
			for _, imported := range d.in.Ontologies[1:] {
				b.String(imported.Pos.File)
			}
		})
	}
}

// comment appends an annotation's text if it is an rdfs:comment.
func comment(b *jsonline.Builder, property owl.AnnotationProperty, value owl.AnnotationValue) {
	if text, is := value.(owl.Literal); is && property == owl.RDFSComment {
		b.String(text.Lexical)
	}
}

func source(_ *request, d *document) (reply, error) {
	return reply{mediaType: plainText, body: d.in.Text(d.name)}, nil
}

func problems(_ *request, d *document) (reply, error) {
	var b jsonline.Builder
	eachProblem(&b, d.in.Diagnostics, d.text, b.Line)
	return lines(b.Text()), nil
}

func allPlots(_ *request, d *document) (reply, error) {
	var b jsonline.Builder
	for _, plot := range plots.All(d.in.KnowledgeBase) {
		b.Line(func() { plot.JSON(&b) })
	}
	return lines(b.Text()), nil
}

// names lists what a query can mention, by kind.
func names(_ *request, d *document) (reply, error) {
	kb := d.in.KnowledgeBase
	type key struct {
		kind fuzzyowl.EntityKind
		name string
	}
	labels := map[key][]string{}
	for _, entity := range kb.Entities {
		if len(entity.Labels) > 0 {
			labels[key{entity.Kind, entity.Name}] = entity.Labels
		}
	}
	signature := walk.SignatureOf(kb)
	const noEntity = fuzzyowl.ModifierEntity + 1
	datatypes := append(
		namesIn(kb.Datatypes, func(d *fuzzyowl.FuzzyDatatype) string { return d.Name }),
		namesIn(kb.DataRanges, func(r fuzzyowl.NamedDataRange) string { return r.Name })...)
	return object(func(b *jsonline.Builder) {
		list := func(title string, kind fuzzyowl.EntityKind, all []string) {
			b.Key(title).Array(func() {
				for _, name := range slices.Sorted(slices.Values(all)) {
					b.Object(func() {
						b.Key("name").String(name)
						if spelling := fdl.FormatConcept(fuzzyowl.Atom(name)); spelling != name {
							b.Key("spelling").String(spelling)
						}
						if texts := labels[key{kind, name}]; texts != nil {
							b.Key("labels").Strings(texts)
						}
					})
				}
			})
		}
		list("classes", fuzzyowl.ConceptEntity, signature.Concepts.List)
		list("object_properties", fuzzyowl.RoleEntity, signature.Roles.List)
		list("data_properties", fuzzyowl.DataPropertyEntity, signature.Properties.List)
		list("individuals", fuzzyowl.IndividualEntity, signature.Individuals.List)
		list("datatypes", fuzzyowl.DatatypeEntity, datatypes)
		list("modifiers", fuzzyowl.ModifierEntity, namesIn(kb.Modifiers, func(m *fuzzyowl.Modifier) string { return m.Name }))
		list("fuzzy_numbers", noEntity, namesIn(kb.FuzzyNumbers, func(n fuzzyowl.FuzzyNumber) string { return n.Name }))
		list("variables", noEntity, signature.Variables.List)
	}), nil
}

func namesIn[T any](definitions []T, name func(T) string) (all []string) {
	for _, definition := range definitions {
		all = append(all, name(definition))
	}
	return slices.DeleteFunc(all, func(name string) bool { return name == "" })
}

// class gives the axioms about a class, and those that only use it.
func class(r *request, d *document) (reply, error) {
	kb, atom := d.in.KnowledgeBase, fuzzyowl.Atom(r.URL.Query().Get("name"))
	var own, uses []fuzzyowl.Statement
	mentioned := false
	visitor := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) { mentioned = mentioned || isAtom(c, atom) }}
	for _, statement := range kb.Axioms {
		mentioned = false
		if visitor.Axiom(statement.Axiom); mentioned && isAbout(statement.Axiom, atom) {
			own = append(own, statement)
		} else if mentioned {
			uses = append(uses, statement)
		}
	}
	at := slices.IndexFunc(kb.Entities, func(e fuzzyowl.Entity) bool { return e.Kind == fuzzyowl.ConceptEntity && e.Name == string(atom) })
	if at < 0 && len(own)+len(uses) == 0 {
		return reply{}, refuse(http.StatusUnprocessableEntity, "there is no class of that name")
	}
	// Assertions come last, since there may be thousands of them.
	rank := func(s fuzzyowl.Statement) int {
		if _, asserts := s.Axiom.(fuzzyowl.ConceptAssertion); asserts {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(uses, func(a, b fuzzyowl.Statement) int { return cmp.Compare(rank(a), rank(b)) })
	citer := cite.New(d.in)
	return object(func(b *jsonline.Builder) {
		b.Key("name").String(string(atom))
		if at >= 0 {
			d.describeEntity(b, kb.Entities[at])
		}
		const most = 200
		list := func(title string, statements []fuzzyowl.Statement) {
			b.Key(title).Array(func() {
				for _, citation := range citer.Cite(statements[:min(len(statements), most)]) {
					b.Object(func() { citation.JSON(b) })
				}
			})
			b.Key(title + "_left_out").Int(max(0, len(statements)-most))
		}
		list("axioms", own)
		list("uses", uses)
	}), nil
}

func (d *document) describeEntity(b *jsonline.Builder, entity fuzzyowl.Entity) {
	if entity.IRI != "" {
		b.Key("iri").String(entity.IRI)
	}
	b.Key("labels").Strings(entity.Labels)
	b.Key("comments").Array(func() {
		for _, o := range d.in.Ontologies {
			for _, stated := range o.Axioms {
				if assertion, is := stated.Axiom.(owl.AnnotationAssertion); is && assertion.Subject == owl.IRI(entity.IRI) {
					comment(b, assertion.Property, assertion.Value)
				}
			}
		}
	})
}

func isAtom(c fuzzyowl.Concept, atom fuzzyowl.Atom) bool {
	named, is := c.(fuzzyowl.Atom)
	return is && named == atom
}

// isAbout reports whether Protégé would list the axiom under the class.
func isAbout(axiom fuzzyowl.Axiom, atom fuzzyowl.Atom) bool {
	among := func(concepts ...fuzzyowl.Concept) bool {
		return slices.ContainsFunc(concepts, func(c fuzzyowl.Concept) bool { return isAtom(c, atom) })
	}
	switch a := axiom.(type) {
	case fuzzyowl.Inclusion:
		return among(a.Sub)
	case fuzzyowl.Equivalence:
		return among(a.Concepts...)
	case fuzzyowl.Disjoint:
		return among(a.Concepts...)
	case fuzzyowl.DisjointUnion:
		return among(a.Whole)
	case fuzzyowl.CrispConcept:
		return among(a.Concept)
	case fuzzyowl.Key:
		return among(a.Concept)
	}
	return false
}
