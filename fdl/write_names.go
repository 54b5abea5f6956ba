package fdl

import (
	"slices"
	"strconv"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// The further kinds of name that may have to change.
const (
	constantKind = variableKind + 1 + iota
	stringKind
)

// naming gives each name a spelling that reads back, and that nothing it could be mistaken for has.
type naming struct {
	signature *walk.Signature
	// individuals are those of the signature before the queries are added.
	individuals []string
	classic     bool
	renamed     map[kindedName]string
	// changes describe the renamings, so that they can be undone.
	changes []string
	// made holds the names given out beyond those of the signature, and stems the last number put after each stem.
	made  map[kindedName]bool
	stems map[string]int
	// defined holds the written name of each definition, by its kind, name and text.
	defined map[[3]string]string
	// datatypes holds the same by identity, so that a chain of modified ones is not spelt again for each link.
	datatypes map[*fuzzyowl.FuzzyDatatype]string
}

func newNaming(kb *fuzzyowl.KnowledgeBase, classic bool) *naming {
	n := &naming{
		signature: walk.SignatureOf(kb), classic: classic,
		renamed: map[kindedName]string{}, made: map[kindedName]bool{}, stems: map[string]int{}, defined: map[[3]string]string{},
		datatypes: map[*fuzzyowl.FuzzyDatatype]string{},
	}
	n.individuals = n.signature.Individuals.List
	visitor := n.signature.Visitor()
	for _, question := range kb.Queries {
		visitor.Query(question.Query)
	}
	for _, kind := range []fuzzyowl.EntityKind{
		fuzzyowl.ConceptEntity, fuzzyowl.RoleEntity, fuzzyowl.DataPropertyEntity, fuzzyowl.IndividualEntity, variableKind,
	} {
		for _, name := range namesOf(n.signature, kind).List {
			// Only these two clashes cannot be told apart by their place.
			clashes := kind == fuzzyowl.DataPropertyEntity && n.signature.Roles.Has(name) ||
				kind == variableKind && classic && n.signature.Properties.Has(name)
			if clashes || classic && classicName(name) != name {
				n.change(kind, name, n.fresh(kind, name))
			}
		}
	}
	return n
}

func namesOf(signature *walk.Signature, kind fuzzyowl.EntityKind) *walk.Names {
	if kind == variableKind {
		return &signature.Variables
	}
	return signature.Of(kind)
}

// taken reports whether a new name of the given kind would be mistaken for another.
func (n *naming) taken(kind fuzzyowl.EntityKind, name string) bool {
	rivals := []fuzzyowl.EntityKind{kind}
	switch kind {
	case fuzzyowl.RoleEntity, fuzzyowl.DataPropertyEntity, variableKind:
		rivals = []fuzzyowl.EntityKind{fuzzyowl.RoleEntity, fuzzyowl.DataPropertyEntity, variableKind}
	case fuzzyowl.DatatypeEntity:
		rivals = append(rivals, fuzzyowl.ConceptEntity, variableKind)
	case constantKind:
		rivals = append(rivals, fuzzyowl.DataPropertyEntity, variableKind)
	}
	return slices.ContainsFunc(rivals, func(rival fuzzyowl.EntityKind) bool {
		names := namesOf(n.signature, rival)
		return n.made[kindedName{rival, name}] || names != nil && names.Has(name)
	})
}

// fresh gives out a name like wanted that is not taken.
func (n *naming) fresh(kind fuzzyowl.EntityKind, wanted string) string {
	if n.classic {
		wanted = classicName(wanted)
	}
	name := wanted
	for n.taken(kind, name) {
		n.stems[wanted]++
		name = wanted + "_" + strconv.Itoa(n.stems[wanted]+1)
	}
	n.made[kindedName{kind, name}] = true
	return name
}

func (n *naming) change(kind fuzzyowl.EntityKind, from, to string) {
	if _, known := n.renamed[kindedName{kind, from}]; !known {
		n.renamed[kindedName{kind, from}] = to
	}
	if from != to {
		n.changes = append(n.changes, spell(to)+" stands for the "+kindPhrases[kind]+" "+strconv.Quote(from))
	}
}

// of returns what a name is called in the text.
func (n *naming) of(kind fuzzyowl.EntityKind, name string) string {
	if n != nil && len(n.renamed) > 0 {
		if changed, found := n.renamed[kindedName{kind, name}]; found {
			return changed
		}
	}
	return name
}

func (p *printer) name(kind fuzzyowl.EntityKind, name string) *printer {
	return p.word(spell(p.names.of(kind, name)))
}

func (p *printer) individual(name string) {
	if p.classic != nil && p.names.signature.Anonymous.Has(name) {
		p.extension("anonymous individuals")
	}
	p.name(fuzzyowl.IndividualEntity, name)
}

func (p *printer) property(property fuzzyowl.DataProperty) *printer {
	if property == fuzzyowl.TopData || property == fuzzyowl.BottomData {
		p.extension("top or bottom data property")
		return p.word(string(property))
	}
	return p.name(fuzzyowl.DataPropertyEntity, string(property))
}

// definedName writes the name of a value and sees to it that the value is defined. One without a name is written in
// place, or gets a name made from stem if the classic language needs one. It returns the name that it wrote, if any.
func (p *printer) definedName(keyword string, kind fuzzyowl.EntityKind, name, stem string, body func()) string {
	if name == "" && p.classic == nil {
		body()
		return ""
	}
	if p.names != nil {
		outer := p.text
		p.text = nil
		body()
		key := [3]string{keyword, name, string(p.text)}
		p.text = outer
		if p.lacks != "" {
			return ""
		}
		if p.names.defined[key] == "" {
			p.names.defined[key] = p.nameFor(keyword, kind, name, stem)
			p.definitions = append(p.definitions, "("+keyword+" "+spellDefined(p.names.defined[key])+" "+key[2]+")\n"...)
		}
		name = p.names.defined[key]
	}
	p.word(spellDefined(name))
	return name
}

func (p *printer) nameFor(keyword string, kind fuzzyowl.EntityKind, name, stem string) string {
	if name == "" {
		return p.names.fresh(kind, stem)
	}
	written := p.names.fresh(kind, name)
	// In a comparison a fuzzy number could also be mistaken for a feature.
	for keyword == "define-fuzzy-number" && p.names.taken(fuzzyowl.DataPropertyEntity, written) {
		written = p.names.fresh(kind, name)
	}
	p.names.change(kind, name, written)
	return written
}

// spellDefined is spell for a name that may stand at the head of a form.
func spellDefined(name string) string {
	if keywords()[name] {
		return strconv.Quote(name)
	}
	return spell(name)
}

// listedDefinitions defines what kb names, in its order, whether or not an axiom uses it.
func (p *printer) listedDefinitions(kb *fuzzyowl.KnowledgeBase) {
	define := func(name string, mention func()) {
		start := len(p.text)
		if lacks := p.line(mention); lacks != "" {
			p.diags.Warn(noPlace, codeLeftOut, "classic fuzzyDL has no "+lacks+", so the definition of "+spell(name)+" is left out")
		}
		p.text = p.text[:start]
	}
	for _, c := range kb.TruthConstants {
		define(c.Name, func() {
			p.definedName("define-truth-constant", constantKind, c.Name, "degree", func() { p.number(c.Value) })
		})
	}
	for _, m := range kb.Modifiers {
		define(m.Name, func() { p.modifier(m) })
	}
	for _, d := range kb.Datatypes {
		define(d.Name, func() { p.datatype(d) })
	}
	for _, n := range kb.FuzzyNumbers {
		define(n.Name, func() { p.fuzzyNumber(n) })
	}
	for _, r := range kb.DataRanges {
		if p.classic == nil {
			define(r.Name, func() { p.dataRange(r) })
		}
	}
}
