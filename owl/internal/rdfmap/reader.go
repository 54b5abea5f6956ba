package rdfmap

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
)

// reader maps one graph to an ontology.
//
// The functions that build parts of an axiom do not return errors. They note the first fault
// and return a stand-in, and emit then drops the axiom.
type reader struct {
	*Document
	ontology *owl.Ontology
	problems diag.List
	nodes    []node // by term
	used     []bool // by triple

	reifiers map[rdf.Statement][]rdf.Term // the owl:Axiom and owl:Annotation nodes about a statement
	copies   copies

	current rdf.Index // the triple being mapped
	fault   string
	depth   int
	work    int
	maxWork limit.Limit
	stopped bool
}

// node is what the reader knows of a term.
type node struct {
	entity   owl.Entity // the latest made of the term, to spare allocations
	declared kind
	inferred kind
	role     role
	open     bool // being expanded
	reached  bool // was expanded
	warned   bool
	reported bool // as left out, with all its triples
}

func newReader(d *Document) *reader {
	r := &reader{
		Document: d,
		maxWork:  d.limits.TripleVisits(d.graph.Len()),
		ontology: d.emptyOntology(),
		nodes:    make([]node, d.graph.Terms()),
		used:     make([]bool, d.graph.Len()+1),
		reifiers: map[rdf.Statement][]rdf.Term{},
	}
	r.used[d.version()] = true
	return r
}

func (r *reader) isBlank(t rdf.Term) bool   { return r.graph.Kind(t) == rdf.Blank }
func (r *reader) isLiteral(t rdf.Term) bool { return r.graph.Kind(t) == rdf.Literal }
func (r *reader) isNamed(t rdf.Term) bool   { return t != rdf.None && r.graph.Kind(t) == rdf.IRI }

func (r *reader) fail(fault string) {
	if r.fault == "" {
		r.fault = fault
	}
}

func (r *reader) failNot(t rdf.Term, wanted string) {
	if r.fault == "" {
		r.fault = r.graph.Brief(t) + " is not " + wanted
	}
}

// stop ends the mapping at a limit.
func (r *reader) stop(code, message string) {
	if !r.stopped {
		r.problems.Fail(r.graph.Pos(r.current), code, message)
	}
	r.stopped = true
	r.fail(message)
}

// enter starts the expansion of a node, which leave ends. It refuses cycles and excess.
func (r *reader) enter(t rdf.Term) bool {
	if !r.limits.Depth().Allows(r.depth + 1) {
		r.stop("nesting-limit", r.limits.TooDeep())
	}
	if !r.visit(t) {
		return false
	}
	r.depth++
	return true
}

func (r *reader) leave(t rdf.Term) {
	r.nodes[t].open = false
	r.depth--
}

// visit opens a node, and counts its triples against the work limit.
func (r *reader) visit(t rdf.Term) bool {
	if r.nodes[t].open {
		r.fail("an expression or list contains itself")
	}
	if r.fault != "" {
		return false
	}
	for range r.graph.About(t) {
		r.work++
	}
	if !r.maxWork.Allows(r.work) {
		r.stop("rdf-expansion", "shared blank nodes expand to more than "+r.maxWork.Text("triples"))
		return false
	}
	r.nodes[t].open, r.nodes[t].reached = true, true
	return true
}

// find gives the node's first triple with the predicate, or 0.
func (r *reader) find(subject, predicate rdf.Term) rdf.Index {
	for i, s := range r.graph.About(subject) {
		if s.Predicate == predicate {
			return i
		}
	}
	return 0
}

// take gives the node's first value for the predicate, or None, and marks the triple as used.
func (r *reader) take(subject, predicate rdf.Term) rdf.Term { return r.use(r.find(subject, predicate)) }

func (r *reader) use(i rdf.Index) rdf.Term {
	r.used[i] = true
	return r.graph.At(i).Object
}

// need is take for a value that must be there.
func (r *reader) need(subject, predicate rdf.Term) rdf.Term {
	value := r.take(subject, predicate)
	if value == rdf.None {
		r.fail(r.graph.Brief(predicate) + " is missing")
	}
	return value
}

// list gives the items of an RDF list.
func (r *reader) list(head rdf.Term) []rdf.Term {
	var items []rdf.Term
	cell := head
	for cell != rdf.Nil && r.visit(cell) {
		item, rest := r.take(cell, rdf.First), r.take(cell, rdf.Rest)
		if item == rdf.None {
			r.failNot(head, "a well-formed list")
		} else if rest == rdf.None || rest != rdf.Nil && r.isNamed(rest) && r.graph.FirstAbout(rest) == 0 {
			r.warnOfOpenEnd(cell)
			rest = rdf.Nil
		}
		items, cell = append(items, item), rest
	}
	for range items {
		r.nodes[head].open = false
		head = r.graph.At(r.find(head, rdf.Rest)).Object
	}
	return items
}

func (r *reader) warnOfOpenEnd(cell rdf.Term) {
	if n := &r.nodes[cell]; !n.warned {
		n.warned = true
		r.problems.Warn(r.graph.Pos(r.graph.FirstAbout(cell)), "rdf-list-end", "the list does not end in rdf:nil, and is read as ending here")
	}
}

// each maps the items of a list.
func each[T any](r *reader, head rdf.Term, build func(rdf.Term) T) []T {
	return mapAll(r.list(head), build)
}

func mapAll[From, To any](items []From, build func(From) To) []To {
	if len(items) == 0 {
		return nil
	}
	built := make([]To, len(items))
	for i, item := range items {
		built[i] = build(item)
	}
	return built
}

// emit adds the axiom of the current triple, or reports why there is none.
func (r *reader) emit(s rdf.Statement, axiom owl.Axiom, annotations []owl.Annotation) {
	switch {
	case r.stopped:
	case r.fault != "":
		r.problems.Drop(r.graph.Pos(r.current), "rdf-malformed", r.describe(s)+" is left out: "+r.fault)
		r.discard(s.Subject, s.Object)
	case axiom != nil:
		r.ontology.Axioms = append(r.ontology.Axioms, owl.AnnotatedAxiom{Axiom: axiom, Annotations: annotations, Pos: r.graph.Pos(r.current)})
	}
	r.fault = ""
}

func (r *reader) describe(s rdf.Statement) string {
	return r.graph.Brief(s.Subject) + " " + r.graph.Brief(s.Predicate) + " " + r.graph.Brief(s.Object)
}

// discard keeps the blank nodes of something that was reported from being reported too.
func (r *reader) discard(pending ...rdf.Term) {
	for len(pending) > 0 {
		t := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if !r.isBlank(t) || r.nodes[t].reported {
			continue
		}
		r.nodes[t].reported = true
		for _, s := range r.graph.About(t) {
			if !s.Predicate.IsAxiomatic() {
				pending = append(pending, s.Object)
			}
		}
	}
}

// reportUnused reports the triples that are part of no axiom.
func (r *reader) reportUnused() {
	var unused []rdf.Index
	var inner []bool
	for i, s := range r.graph.All() {
		if !r.used[i] {
			if unused = append(unused, i); inner == nil {
				inner = make([]bool, len(r.nodes))
			}
			inner[s.Object] = r.isBlank(s.Object)
		}
	}
	// Outermost nodes go first, and each stands for all within it. Only cycles are left for the second round.
	for _, all := range []bool{false, true} {
		for _, i := range unused {
			if s := r.graph.At(i); !r.used[i] && (all || !inner[s.Subject]) {
				r.reportTriple(i, s)
			}
		}
	}
}

func (r *reader) reportTriple(i rdf.Index, s rdf.Statement) {
	r.used[i] = true
	subject, at := r.nodes[s.Subject], r.graph.Pos(i)
	switch {
	case r.isBlank(s.Subject) && subject.reported:
	case r.isBlank(s.Subject) && !subject.reached && (isPartOfExpression(s.Predicate) || s.Predicate == rdf.InverseOf):
		r.problems.Warn(at, "rdf-unused", "no axiom uses the expression or list with "+r.graph.Brief(s.Predicate)+" "+r.graph.Brief(s.Object))
		r.discard(s.Subject)
	case s.Predicate == rdf.Type && s.Object == rdf.Property, s.Predicate == rdf.VersionIRI:
		r.problems.Warn(at, "rdf-unused", r.describe(s)+" has no meaning in OWL 2")
	default:
		r.problems.Drop(at, "rdf-unmapped", r.describe(s)+" is left out: it is part of no OWL 2 axiom")
		r.discard(s.Object)
	}
}

func isPartOfExpression(predicate rdf.Term) bool {
	return rdf.First <= predicate && predicate <= rdf.PropertyChain
}
