package fdl

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strconv"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Options choose the language that Write uses.
type Options struct {
	// Extended allows the extensions, with which nothing is lost. Without it the text
	// keeps to the classic language that fuzzyDL and its Python port read.
	Extended bool
}

// Write gives kb, with its queries, as fuzzyDL text. The diagnostics are warnings about what the classic
// language made it leave out or change. Comments at the top of the text list the names that had to change.
func Write(w io.Writer, kb *fuzzyowl.KnowledgeBase, options Options) (diag.List, error) {
	p := printKnowledgeBase(kb, options)
	for _, part := range [][]byte{p.header(kb), p.definitions, p.text} {
		if _, err := w.Write(part); err != nil {
			return p.diags, err
		}
	}
	return p.diags, nil
}

// Loss counts the axioms that the classic language leaves out because of one construct.
type Loss struct {
	Construct string
	Axioms    int
}

// ClassicLosses tells what Write would leave out of kb without Options.Extended, the largest loss first.
// An axiom counts once, for the first such construct in it.
func ClassicLosses(kb *fuzzyowl.KnowledgeBase) []Loss {
	var losses []Loss
	for construct, axioms := range printKnowledgeBase(kb, Options{}).losses {
		losses = append(losses, Loss{construct, axioms})
	}
	slices.SortFunc(losses, func(a, b Loss) int { return cmp.Or(b.Axioms-a.Axioms, cmp.Compare(a.Construct, b.Construct)) })
	return losses
}

// FormatConcept gives c in the extended language, on one line.
func FormatConcept(c fuzzyowl.Concept) string { return format((*printer).concept, c) }

// FormatRole gives r in the extended language.
func FormatRole(r fuzzyowl.Role) string { return format((*printer).role, r) }

// FormatAxiom gives a in the extended language, on one line.
func FormatAxiom(a fuzzyowl.Axiom) string { return format((*printer).axiom, a) }

// FormatQuery gives q in the extended language, on one line.
func FormatQuery(q fuzzyowl.Query) string { return format((*printer).query, q) }

// FormatLiteral gives a data value in the extended language.
func FormatLiteral(l fuzzyowl.Literal) string { return format((*printer).literal, l) }

func format[T any](write func(*printer, T), value T) string {
	p := &printer{}
	write(p, value)
	return string(p.text)
}

// printer is the state of one writing. The zero value writes single forms, with every name as it is.
type printer struct {
	text []byte
	// definitions come before text, each after those that it uses.
	definitions []byte
	names       *naming
	ranges      map[string][]fuzzyowl.DataRange
	features    map[fuzzyowl.DataProperty]bool
	diags       diag.List

	// classic is nil when the extensions are allowed.
	classic *classic
	// lacks is the first construct of the current form that the classic language does not have.
	lacks  string
	losses map[string]int
}

func printKnowledgeBase(kb *fuzzyowl.KnowledgeBase, options Options) *printer {
	p := &printer{
		text: make([]byte, 0, 64*len(kb.Axioms)), names: newNaming(kb, !options.Extended), ranges: rangesByProperty(kb),
		features: map[fuzzyowl.DataProperty]bool{}, losses: map[string]int{},
	}
	for _, statement := range kb.Axioms {
		if a, found := statement.Axiom.(fuzzyowl.FunctionalData); found {
			p.features[a.Property] = true
		}
	}
	if !options.Extended {
		p.classic = newClassic(kb, p.names)
	}
	p.listedDefinitions(kb)
	p.propertyDeclarations(kb)
	for _, statement := range kb.Axioms {
		if lacks := p.line(func() { p.axiom(statement.Axiom) }); lacks != "" {
			p.losses[lacks]++
			p.leftOut(statement.Pos, lacks, FormatAxiom(statement.Axiom))
		} else if p.classic != nil {
			p.noteWritten(statement)
		}
	}
	if options.Extended {
		p.entityDeclarations(kb)
	} else {
		p.classicDeclarations(kb)
	}
	for _, show := range kb.Shows {
		if lacks := p.line(func() { p.show(show) }); lacks != "" {
			p.leftOut(diag.Position{}, lacks, format((*printer).show, show))
		}
	}
	for _, question := range kb.Queries {
		if lacks := p.line(func() { p.query(question.Query) }); lacks != "" {
			p.leftOut(question.Pos, lacks, FormatQuery(question.Query))
		}
	}
	if p.classic != nil {
		p.reportChanges(kb)
	}
	return p
}

// line writes a top-level form, or takes it back and returns what the classic language lacks for it.
func (p *printer) line(write func()) (lacks string) {
	start := len(p.text)
	p.lacks = ""
	if write(); p.lacks != "" {
		p.text = p.text[:start]
	} else if len(p.text) > start {
		p.text = append(p.text, '\n')
	}
	return p.lacks
}

// extension notes the use of a construct that the classic language does not have.
func (p *printer) extension(construct string) {
	if p.classic != nil && p.lacks == "" {
		p.lacks = construct
	}
}

func (p *printer) leftOut(at diag.Position, lacks, form string) {
	p.diags = append(p.diags, diag.Diagnostic{Pos: at, Code: codeLeftOut, Dropped: true,
		Message: "classic fuzzyDL has no " + lacks + ", so " + shorten(form, 160) + " is left out"})
}

func (p *printer) header(kb *fuzzyowl.KnowledgeBase) []byte {
	var text []byte
	for _, change := range p.names.changes {
		text = append(text, "# "+change+"\n"...)
	}
	logic := kb.Logic
	if p.classic != nil {
		logic = p.classic.logic
	}
	text = append(text, "(define-fuzzy-logic "+logic.String()+")\n"...)
	switch {
	case p.classic == nil && kb.NoUniqueNames:
		text = append(text, "(define-unique-names false)\n"...)
	case p.classic != nil && p.classic.hasFuzzyNumbers:
		text = append(text, "(define-fuzzy-number-range "+p.classic.limit.Neg().String()+" "+p.classic.limit.String()+")\n"...)
	}
	return text
}

// propertyDeclarations says which names are data properties, where nothing else would.
func (p *printer) propertyDeclarations(kb *fuzzyowl.KnowledgeBase) {
	declared := map[string]bool{}
	for _, entity := range kb.Entities {
		if entity.Kind == fuzzyowl.DataPropertyEntity {
			declared[entity.Name] = true
		}
	}
	for _, name := range p.names.signature.Properties.List {
		if p.classic != nil {
			p.featureDeclaration(fuzzyowl.DataProperty(name))
		} else if !declared[name] && p.ranges[name] == nil {
			p.line(func() { p.open("data-property").property(fuzzyowl.DataProperty(name)).close() })
		}
	}
}

func (p *printer) entityDeclarations(kb *fuzzyowl.KnowledgeBase) {
	for _, prefix := range slices.Sorted(maps.Keys(kb.Prefixes)) {
		p.line(func() { p.open("define-prefix").quoted(prefix).quoted(kb.Prefixes[prefix]).close() })
	}
	for _, entity := range kb.Entities {
		p.line(func() {
			p.open("declare").word(entityWords[entity.Kind]).name(entity.Kind, entity.Name)
			if entity.IRI != "" || entity.Labels != nil {
				p.quoted(entity.IRI)
			}
			for _, label := range entity.Labels {
				p.quoted(label)
			}
			p.close()
		})
	}
}

// word writes text, after a blank where one is needed.
func (p *printer) word(text string) *printer {
	if n := len(p.text); n > 0 && p.text[n-1] != '(' && p.text[n-1] != '\n' && p.text[n-1] != '{' {
		p.text = append(p.text, ' ')
	}
	return p.attach(text)
}

func (p *printer) attach(text string) *printer {
	p.text = append(p.text, text...)
	return p
}

func (p *printer) open(head string) *printer { return p.word("(").attach(head) }
func (p *printer) close()                    { p.attach(")") }

func (p *printer) quoted(text string) *printer {
	p.word("")
	p.text = strconv.AppendQuote(p.text, text)
	return p
}

func each[T any](items []T, write func(T)) {
	for _, item := range items {
		write(item)
	}
}
