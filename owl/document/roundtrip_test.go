package document_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
)

func constructs(t testing.TB) *owl.Ontology {
	t.Helper()
	ontologies, diags := readFile(t, "testdata/constructs.ofn", document.Options{})
	if len(diags) > 0 || len(ontologies[0].Axioms) == 0 {
		t.Fatalf("no constructs: %v", []error{diags})
	}
	return ontologies[0]
}

func TestEachConstructSurvivesEachSyntax(t *testing.T) {
	all := constructs(t)
	for _, axiom := range all.Axioms {
		t.Run(fmt.Sprint(owl.Keyword(axiom), "-line-", axiom.Pos.Line), func(t *testing.T) {
			for _, syntax := range syntaxes {
				checkRoundTrip(t, declared(all.Prefixes, axiom), syntax)
			}
		})
	}
}

func TestHeaderAndPrefixesSurviveEachSyntax(t *testing.T) {
	o, _ := readText(t, `Prefix(zoo:=<http://example.org/zoo#>)
		Ontology(<http://example.org/zoo> <http://example.org/zoo/2> Import(<http://example.org/farm>)
		Annotation(Annotation(rdfs:comment "inner") rdfs:label "Zoo"@en) Declaration(Class(zoo:Cat)))`)
	for _, syntax := range syntaxes {
		checkRoundTrip(t, o, syntax)
		checkRoundTrip(t, &owl.Ontology{}, syntax)
		text, _ := write(t, o, syntax)
		if back, _ := readText(t, text); !slices.Contains(back.Prefixes, o.Prefixes[0]) {
			t.Errorf("%v lost the prefix: %v", syntax, back.Prefixes)
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("the disk is full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestWritersReportAFailedWrite(t *testing.T) {
	for _, syntax := range syntaxes {
		if _, err := document.Write(fullDisk{}, constructs(t), syntax); !errors.Is(err, errFull) {
			t.Errorf("%v: got %v", syntax, err)
		}
	}
}

func TestRandomOntologiesSurviveEachSyntax(t *testing.T) {
	g := newGenerator(constructs(t))
	for seed := range uint64(400) {
		g.Rand = rand.New(rand.NewPCG(seed, 0))
		o := g.ontology()
		for _, syntax := range syntaxes {
			checkRoundTrip(t, o, syntax)
		}
		if t.Failed() {
			t.Fatalf("seed %d", seed)
		}
	}
}

// generator fills the model's types at random, by reflection. It learns the types from an
// ontology that has them all, and so needs no list of its own.
type generator struct {
	*rand.Rand
	types []reflect.Type
}

func newGenerator(sample *owl.Ontology) *generator {
	g := &generator{}
	sample.Walk(func(n owl.Node) bool {
		if t := reflect.TypeOf(n); !slices.Contains(g.types, t) {
			g.types = append(g.types, t)
		}
		return true
	})
	return g
}

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) ontology() *owl.Ontology {
	var axioms []owl.AnnotatedAxiom
	stated := map[string]bool{}
	for range 1 + g.IntN(8) {
		axiom := g.fill(reflect.TypeFor[owl.AnnotatedAxiom](), 4).Interface().(owl.AnnotatedAxiom)
		switch a := axiom.Axiom.(type) {
		case owl.Declaration, owl.DLSafeRule:
			axiom.Annotations = nil // Manchester syntax has no place for them
		case owl.AnnotationAssertion:
			a.Subject = a.Property.IRI() // nor for annotations of what is no entity
			axiom.Axiom = a
		}
		// RDF cannot hold a triple both with and without annotations, so each kind of axiom comes once.
		if !stated[owl.Keyword(axiom)] {
			stated[owl.Keyword(axiom)] = true
			axioms = append(axioms, axiom)
		}
	}
	return declared(pick(g, nil, []owl.Prefix{{IRI: "http://example.org/Class/"}, {Name: "p", IRI: "http://example.org/ObjectProperty/"}}), axioms...)
}

func (g *generator) literal() owl.Literal {
	text := pick(g, "", "plain", " padded ", `"quoted" \ \n`, "two\nlines\r\n\ttabbed", "<a b='c'>&amp;]]>", "日本語 😀", "a@en", "# (", "7", "true")
	return pick(g, owl.NewLiteral(text, "", ""), owl.NewLiteral(text, "", "en-GB"), owl.NewLiteral(text, owl.XSDToken, ""),
		owl.NewLiteral(pick(g, "0", "-7", "+007", "12345678901234567890"), owl.XSDInteger, ""),
		owl.NewLiteral(pick(g, "0.50", "1"), owl.XSDDecimal, ""), owl.NewLiteral(pick(g, "1e3", "INF"), owl.XSDDouble, ""),
		owl.NewLiteral(pick(g, "false", "1"), owl.XSDBoolean, ""))
}

func (g *generator) fill(t reflect.Type, depth int) reflect.Value {
	v := reflect.New(t).Elem()
	switch {
	case t == reflect.TypeFor[owl.Literal]():
		return reflect.ValueOf(g.literal())
	case t == reflect.TypeFor[owl.FacetRestriction]():
		return reflect.ValueOf(owl.FacetRestriction{Facet: pick(g, owl.FacetMinInclusive, owl.FacetMaxExclusive, owl.FacetLength), Value: g.literal()})
	case t == reflect.TypeFor[owl.AnonymousIndividual]():
		v.SetString("an id")
	case t.Kind() == reflect.String:
		names := []string{"A", "b", "and", "Self", "integer", "Thing", "o", "true", "1st", "é.ü-x", "a(b)", "x.", "a&b", "Class:"}
		if t.Name() == "ObjectProperty" || t.Name() == "DataProperty" || t.Name() == "AnnotationProperty" {
			names = names[:10] // RDF/XML needs a predicate to end in an XML name
		}
		v.SetString("http://example.org/" + t.Name() + "/" + pick(g, names...))
	case t.Kind() == reflect.Int:
		v.SetInt(g.Int64N(3))
	case t.Kind() == reflect.Interface:
		v.Set(g.fill(g.implementation(t, depth), depth-1))
	case t.Kind() == reflect.Slice:
		count := 2 + g.IntN(2)
		if t.Elem() == reflect.TypeFor[owl.Annotation]() {
			count, depth = g.IntN(2)*g.IntN(max(depth-1, 1)), depth-1
		}
		for range count {
			v.Set(reflect.Append(v, g.fill(t.Elem(), depth)))
		}
	default:
		for i := range t.NumField() {
			if t.Field(i).Name != "Pos" {
				v.Field(i).Set(g.fill(t.Field(i).Type, depth))
			}
		}
	}
	return v
}

func (g *generator) implementation(sum reflect.Type, depth int) reflect.Type {
	var all, names []reflect.Type
	for _, t := range g.types {
		if t.Implements(sum) {
			if all = append(all, t); t.Kind() == reflect.String {
				names = append(names, t)
			}
		}
	}
	if sum == reflect.TypeFor[owl.Argument]() {
		return reflect.TypeFor[owl.Variable]() // the one argument that fits every place
	}
	if len(names) > 0 && (depth <= 0 || g.IntN(3) == 0) {
		return pick(g, names...)
	}
	return pick(g, all...)
}
