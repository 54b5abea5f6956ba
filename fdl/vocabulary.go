package fdl

import (
	"iter"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/suggest"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// variableKind lets variables be treated like the kinds of entity.
const variableKind = fuzzyowl.ModifierEntity + 1

var kindPhrases = []string{
	fuzzyowl.ConceptEntity: "concept", fuzzyowl.RoleEntity: "role", fuzzyowl.DataPropertyEntity: "data property",
	fuzzyowl.IndividualEntity: "individual", fuzzyowl.AnonymousEntity: "anonymous individual", fuzzyowl.DatatypeEntity: "datatype",
	fuzzyowl.ModifierEntity: "modifier", variableKind: "variable", constantKind: "truth constant", stringKind: "string",
}

type kindedName struct {
	kind fuzzyowl.EntityKind
	name string
}

// mention is a name in a query.
type mention struct {
	kindedName
	at place
}

// vocabulary finds the names of a knowledge base. Hashing them all costs as much as parsing
// them did, so it searches, and builds a table only when it has been asked often.
type vocabulary struct {
	kb *fuzzyowl.KnowledgeBase

	searches, scans int
	// byText lists the entities that a name, IRI, local name or label may stand for.
	byText    map[string][]*fuzzyowl.Entity
	signature *walk.Signature
	// ranges has a key for each data property.
	ranges map[string][]fuzzyowl.DataRange
}

// A table pays after about this many searches of the entities, or scans of the axioms.
const (
	searchesBeforeTable = 200
	scansBeforeTable    = 8
)

// entities returns the entities of a kind that text fits best, or nil.
func (v *vocabulary) entities(kind fuzzyowl.EntityKind, text string) []*fuzzyowl.Entity {
	if len(v.kb.Entities) == 0 {
		return nil
	}
	iri := v.expand(text)
	for _, fits := range []func(*fuzzyowl.Entity) bool{
		func(e *fuzzyowl.Entity) bool { return e.Name == text },
		func(e *fuzzyowl.Entity) bool { return e.IRI == iri && iri != "" },
		func(e *fuzzyowl.Entity) bool { return strings.HasSuffix(e.IRI, text) && localName(e.IRI) == text },
		func(e *fuzzyowl.Entity) bool { return slices.Contains(e.Labels, text) },
	} {
		var found []*fuzzyowl.Entity
		for e := range v.candidates(text, iri) {
			if e.Kind == kind && fits(e) && (found == nil || found[0].Name != e.Name) {
				found = append(found, e)
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// candidates yields at least the entities that text or iri fits.
func (v *vocabulary) candidates(text, iri string) iter.Seq[*fuzzyowl.Entity] {
	if v.searches++; v.searches == searchesBeforeTable {
		v.byText = map[string][]*fuzzyowl.Entity{}
		for i := range v.kb.Entities {
			e := &v.kb.Entities[i]
			for _, key := range slices.Compact(append([]string{e.IRI, e.Name, localName(e.IRI)}, e.Labels...)) {
				v.byText[key] = append(v.byText[key], e)
			}
		}
		delete(v.byText, "")
	}
	return func(yield func(*fuzzyowl.Entity) bool) {
		for _, e := range slices.Concat(v.byText[text], v.byText[iri]) {
			if !yield(e) {
				return
			}
		}
		for i := 0; v.byText == nil && i < len(v.kb.Entities) && yield(&v.kb.Entities[i]); {
			i++
		}
	}
}

// expand gives the IRI that text spells in brackets or with a prefix, and otherwise text.
func (v *vocabulary) expand(text string) string {
	if len(text) > 2 && text[0] == '<' && text[len(text)-1] == '>' {
		return text[1 : len(text)-1]
	}
	if prefix, local, found := strings.Cut(text, ":"); found && v.kb.Prefixes[prefix] != "" {
		return v.kb.Prefixes[prefix] + local
	}
	return text
}

func localName(iri string) string { return iri[strings.LastIndexAny(iri, "#/:")+1:] }

// builtInConcept returns the concept for OWL's names of top and bottom, unless an entity has taken the name.
func (v *vocabulary) builtInConcept(text string) fuzzyowl.Concept {
	const owl = "http://www.w3.org/2002/07/owl#"
	var c fuzzyowl.Concept
	switch text {
	case "Thing", "owl:Thing", "<" + owl + "Thing>":
		c = fuzzyowl.Top{}
	case "Nothing", "owl:Nothing", "<" + owl + "Nothing>":
		c = fuzzyowl.Bottom{}
	}
	if c == nil || len(v.kb.Entities) == 0 || v.entities(fuzzyowl.ConceptEntity, text) != nil || v.all().Concepts.Has(text) {
		return nil
	}
	return c
}

func (v *vocabulary) holdsData(text string) bool {
	if v.entities(fuzzyowl.RoleEntity, text) != nil {
		return false
	}
	if v.entities(fuzzyowl.DataPropertyEntity, text) != nil {
		return true
	}
	v.rangesOf(text)
	_, found := v.ranges[text]
	return found
}

func (v *vocabulary) rangesOf(name string) []fuzzyowl.DataRange {
	if v.ranges == nil {
		v.ranges = rangesByProperty(v.kb)
	}
	return v.ranges[name]
}

// rangesByProperty gives the stated ranges of each data property that the axioms mention.
func rangesByProperty(kb *fuzzyowl.KnowledgeBase) map[string][]fuzzyowl.DataRange {
	ranges := map[string][]fuzzyowl.DataRange{}
	visitor := walk.Visitor{OnProperty: func(property fuzzyowl.DataProperty) {
		if _, found := ranges[string(property)]; !found {
			ranges[string(property)] = nil
		}
	}}
	for _, statement := range kb.Axioms {
		visitor.Axiom(statement.Axiom)
		if a, found := statement.Axiom.(fuzzyowl.DataPropertyRange); found {
			ranges[string(a.Property)] = append(ranges[string(a.Property)], a.Range)
		}
	}
	return ranges
}

func (v *vocabulary) all() *walk.Signature {
	if v.signature == nil {
		v.signature = walk.SignatureOf(v.kb)
	}
	return v.signature
}

func (v *vocabulary) names(kind fuzzyowl.EntityKind) *walk.Names { return namesOf(v.all(), kind) }

// check reports the names that the knowledge base lacks, each once.
func (v *vocabulary) check(mentions []mention, strict bool, diags *diag.List) {
	if len(mentions) == 0 {
		return
	}
	if v.scans++; v.scans < scansBeforeTable && v.signature == nil && v.mentionsAll(mentions) {
		return
	}
	reported := map[kindedName]bool{}
	for _, m := range mentions {
		if reported[m.kindedName] || v.names(m.kind).Has(m.name) || m.kind == fuzzyowl.IndividualEntity && v.all().Anonymous.Has(m.name) {
			continue
		}
		reported[m.kindedName] = true
		finding := v.unknown(m, len(reported) <= maxSuggestions)
		if strict {
			finding.Severity = diag.Error
		}
		*diags = append(*diags, finding)
	}
}

// maxSuggestions limits how many unknown names are compared with every known one.
const maxSuggestions = 50

func (v *vocabulary) unknown(m mention, suggests bool) diag.Diagnostic {
	finding := diag.Diagnostic{Pos: m.at.position(), Code: codeUnknownName, Entity: m.name,
		Message: "the knowledge base has no " + kindPhrases[m.kind] + " " + spell(shorten(m.name, 200))}
	for other := fuzzyowl.ConceptEntity; other <= fuzzyowl.IndividualEntity; other++ {
		if other == m.kind || !v.names(other).Has(m.name) {
			continue
		}
		finding.Hint = "that is the name of one of its " + strings.Replace(kindPhrases[other]+"s", "tys", "ties", 1)
		if min(other, m.kind) == fuzzyowl.RoleEntity && max(other, m.kind) == fuzzyowl.DataPropertyEntity {
			finding.Severity, finding.Code = diag.Error, codeRoleKind
		}
		return finding
	}
	if !suggests {
		return finding
	}
	if m.kind == fuzzyowl.ConceptEntity && v.entities(fuzzyowl.DatatypeEntity, m.name) != nil {
		finding.Hint = "that is a datatype, so write (some PROPERTY " + spell(shorten(m.name, 200)) + ")"
		return finding
	}
	candidates := slices.Clone(v.names(m.kind).List)
	for _, e := range v.kb.Entities {
		if e.Kind == m.kind {
			candidates = append(candidates, e.Labels...)
		}
	}
	if nearest := suggest.Nearest(m.name, slices.Values(candidates)); nearest != "" {
		finding.Hint = "did you mean " + spell(nearest) + "?"
	} else if m.kind == variableKind {
		finding.Hint = "a string is written in quotes"
	}
	return finding
}

// mentionsAll reports whether the axioms hold all the names, reading no further than it must.
func (v *vocabulary) mentionsAll(mentions []mention) bool {
	wanted := map[kindedName]bool{}
	// The sieve spares nearly all names the map.
	var sieve [1024]bool
	mesh := func(name string) int {
		if len(name) < 2 {
			return 0
		}
		return (len(name)*131 + int(name[len(name)-1])*11 + int(name[len(name)-2])*113 + int(name[len(name)/2])) % len(sieve)
	}
	for _, m := range mentions {
		wanted[m.kindedName], sieve[mesh(m.name)] = true, true
	}
	found := func(kind fuzzyowl.EntityKind, name string) {
		if sieve[mesh(name)] {
			delete(wanted, kindedName{kind, name})
		}
	}
	visitor := walk.EachName(found)
	visitor.OnVariable = func(name string) { found(variableKind, name) }
	for i := 0; i < len(v.kb.Axioms) && len(wanted) > 0; i++ {
		visitor.Axiom(v.kb.Axioms[i].Axiom)
	}
	return len(wanted) == 0
}
