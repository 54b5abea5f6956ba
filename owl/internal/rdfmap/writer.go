package rdfmap

import (
	"cmp"
	"io"
	"math/bits"
	"slices"
	"strconv"
	"sync"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/rdfsyntax"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// WriteXML writes the ontology as RDF/XML.
func WriteXML(w io.Writer, o *owl.Ontology) (diag.List, error) {
	return write(w, o, rdfsyntax.IsXMLPredicate, rdfsyntax.WriteXML)
}

// WriteTurtle writes the ontology as Turtle.
func WriteTurtle(w io.Writer, o *owl.Ontology) (diag.List, error) {
	return write(w, o, func(string) bool { return true }, rdfsyntax.WriteTurtle)
}

// writer maps one ontology to a graph.
type writer struct {
	graph    *rdf.Graph
	out      *spell.Output
	canSpell func(predicate string) bool
	at       diag.Position // of the axiom being mapped

	header  rdf.Term
	kinds   map[rdf.Term]kind
	stated  map[rdf.Statement]statedAs
	owners  []rdf.Term              // the named subjects and anonymous individuals
	follows map[rdf.Term][]rdf.Term // the blank subjects that go after each owner; those of None go last
	owner   rdf.Term                // of the axiom being mapped

	// ambiguous is set when some triple might read back as another axiom.
	ambiguous     bool
	unspelled     map[rdf.Term]bool
	plainDistinct func() map[string]bool
}

// statedAs says in which forms the axiom of a triple has come.
type statedAs uint8

const (
	plainly statedAs = 1 << iota
	annotated
)

func write(to io.Writer, o *owl.Ontology, canSpell func(string) bool, serialise func(*spell.Output, *rdf.Graph, []rdfsyntax.Section)) (diag.List, error) {
	prefixed := *o
	if slices.ContainsFunc(o.Axioms, isRule) {
		prefixed.Prefixes = append(slices.Clip(o.Prefixes), owl.Prefix{Name: "swrl", IRI: owl.NamespaceSWRL})
	}
	out := spell.NewOutput(to, &prefixed)
	w := writer{
		out:       out,
		graph:     rdf.NewGraph(o.Pos.File, 2*len(o.Axioms)),
		canSpell:  canSpell,
		at:        o.Pos,
		kinds:     map[rdf.Term]kind{},
		stated:    make(map[rdf.Statement]statedAs, len(o.Axioms)),
		follows:   map[rdf.Term][]rdf.Term{},
		unspelled: map[rdf.Term]bool{},

		plainDistinct: sync.OnceValue(func() map[string]bool { return findPlainDistinct(o) }),
	}
	w.writeHeader(o)
	w.declare(o)
	for _, a := range o.Axioms {
		w.at, w.owner = a.Pos, rdf.None
		w.axiom(a.Axiom, a.Annotations)
	}
	if w.ambiguous {
		w.reportMisread(o)
	}
	serialise(out, w.graph, w.sections())
	return out.Finish()
}

func isRule(a owl.AnnotatedAxiom) bool {
	_, rule := a.Axiom.(owl.DLSafeRule)
	return rule
}

func (w *writer) add(subject, predicate, object rdf.Term) {
	w.graph.Add(subject, predicate, object, w.at)
}

func (w *writer) writeHeader(o *owl.Ontology) {
	if w.header = w.graph.NewBlank(); o.IRI != "" {
		w.header = w.term(o.IRI)
	}
	w.add(w.header, rdf.Type, rdf.Ontology)
	if o.VersionIRI != "" {
		w.add(w.header, rdf.VersionIRI, w.term(o.VersionIRI))
	}
	for _, imported := range o.Imports {
		w.add(w.header, rdf.Imports, w.term(imported.IRI))
	}
	w.owner = w.header
	w.annotate(w.header, o.Annotations)
}

// declare types every entity but individuals, declared or not. These triples go first, to head their subjects.
func (w *writer) declare(o *owl.Ontology) {
	declared := map[rdf.Term]kind{}
	for _, a := range o.Axioms {
		if declaration, ok := a.Axiom.(owl.Declaration); ok {
			t, k := w.term(declaration.Entity), kindOfEntity(declaration.Entity)
			declared[t] |= k
			w.own(t)
			w.add(t, rdf.Type, k.declaringType())
		}
	}
	for _, e := range o.Signature() {
		t, k := w.term(e), kindOfEntity(e)
		w.kinds[t] |= k
		// A property that is used against its declaration is told by position; a second declaration would blur its other uses.
		if k != individual && !e.IRI().IsReserved() && (k&anyProperty == 0 || declared[t]&anyProperty == 0) {
			w.own(t)
			w.add(t, rdf.Type, k.declaringType())
		}
		w.ambiguous = w.ambiguous || w.isAmbiguous(e)
	}
}

// own makes the subject the one that the current axiom's blank subjects follow.
func (w *writer) own(subject rdf.Term) {
	if _, known := w.follows[subject]; !known && subject != w.header {
		w.owners, w.follows[subject] = append(w.owners, subject), nil
	}
	w.owner = subject
}

// root makes a blank subject that stands by itself.
func (w *writer) root(class rdf.Term) rdf.Term {
	t := w.blank(class)
	w.follows[w.owner] = append(w.follows[w.owner], t)
	return t
}

// state adds the main triple of an axiom, with an owl:Axiom node if it has annotations.
func (w *writer) state(subject, predicate, object rdf.Term, annotations []owl.Annotation) {
	s := rdf.Statement{Subject: subject, Predicate: predicate, Object: object}
	if w.graph.Kind(subject) == rdf.Blank && w.graph.Text(subject) == "" {
		w.owner, w.follows[rdf.None] = rdf.None, append(w.follows[rdf.None], subject)
	} else {
		w.own(subject)
	}
	w.ambiguous = w.ambiguous || subject == w.header
	if !w.canSpell(w.graph.Text(predicate)) {
		w.warnOfUnspelled(predicate)
		w.reify(rdf.Axiom, s, annotations)
		return
	}
	w.addAnnotated(rdf.Axiom, s, annotations)
}

// addAnnotated adds the triple of an axiom or annotation, and a node of the class for its annotations.
func (w *writer) addAnnotated(class rdf.Term, s rdf.Statement, annotations []owl.Annotation) {
	w.add(s.Subject, s.Predicate, s.Object)
	before, form := w.stated[s], plainly
	if len(annotations) > 0 {
		form = annotated
		w.reify(class, s, annotations)
	}
	// Beside such a node the triple says nothing of its own, so a plain twin gets a node too.
	if w.stated[s] = before | form; before != 0 && before&form == 0 {
		w.reify(class, s, nil)
	}
}

func (w *writer) warnOfUnspelled(predicate rdf.Term) {
	if !w.unspelled[predicate] {
		w.unspelled[predicate] = true
		w.out.Diags.Warn(w.at, "rdfxml-property-name", "RDF/XML cannot spell the property "+strconv.Quote(w.graph.Text(predicate))+
			", so its assertions are written as owl:Axiom nodes only, which other programs may pass over")
	}
}

func (w *writer) reify(class rdf.Term, s rdf.Statement, annotations []owl.Annotation) {
	t := w.root(class)
	w.add(t, rdf.AnnotatedSource, s.Subject)
	w.add(t, rdf.AnnotatedProperty, s.Predicate)
	w.add(t, rdf.AnnotatedTarget, s.Object)
	w.annotate(t, annotations)
}

func (w *writer) annotate(t rdf.Term, annotations []owl.Annotation) {
	for _, a := range annotations {
		s := rdf.Statement{Subject: t, Predicate: w.term(a.Property), Object: w.term(a.Value)}
		if !w.canSpell(string(a.Property)) {
			w.out.Diags.Drop(cmp.Or(a.Pos, w.at), "rdfxml-property-name", "an annotation is left out: RDF/XML cannot spell the property "+strconv.Quote(string(a.Property)))
			continue
		}
		w.addAnnotated(rdf.Annotation, s, a.Annotations)
	}
}

// sections orders the subjects as Protégé does: by kind, then by IRI.
func (w *writer) sections() []rdfsyntax.Section {
	sections := []rdfsyntax.Section{
		{Subjects: append([]rdf.Term{w.header}, w.follows[w.header]...)},
		{Title: "Annotation properties"}, {Title: "Datatypes"}, {Title: "Object properties"}, {Title: "Data properties"},
		{Title: "Classes"}, {Title: "Individuals"}, {Title: "Other subjects"},
		{Title: "General axioms", Subjects: w.follows[rdf.None]},
	}
	slices.SortStableFunc(w.owners, func(a, b rdf.Term) int { return cmp.Compare(w.graph.Text(a), w.graph.Text(b)) })
	for _, t := range w.owners {
		section := &sections[1+bits.TrailingZeros8(uint8(w.kinds[t]|individual<<1))] // kinds come in this order
		if w.graph.FirstAbout(t) != 0 {
			section.Subjects = append(section.Subjects, t)
		}
		section.Subjects = append(section.Subjects, w.follows[t]...)
	}
	return sections
}
