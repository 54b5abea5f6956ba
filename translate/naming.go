package translate

import (
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/owl"
)

// key is a name or an IRI within the name space of one kind of entity.
type key struct {
	kind fuzzyowl.EntityKind
	text string
}

// nameKey puts anonymous individuals in the name space of named ones.
func nameKey(entity fuzzyowl.Entity) key {
	if entity.Kind == fuzzyowl.AnonymousEntity {
		return key{fuzzyowl.IndividualEntity, entity.Name}
	}
	return key{entity.Kind, entity.Name}
}

// naming gives each entity a name that no other of its kind has.
type naming struct {
	// fixed holds, by IRI, the names that need not be the local name.
	fixed map[key]string
	// premise holds the entities whose names a conclusion must respect.
	premise []fuzzyowl.Entity
	// individuals are those of the premise.
	individuals map[string]bool
}

func newNaming(premise *Translation) *naming {
	n := &naming{fixed: map[key]string{}}
	if premise == nil {
		return n
	}
	n.individuals = map[string]bool{}
	for _, entity := range premise.KnowledgeBase.Entities {
		if entity.IRI != "" {
			n.fixed[key{entity.Kind, entity.IRI}] = entity.Name
		}
		if entity.IRI != "" || entity.Kind == fuzzyowl.AnonymousEntity {
			n.premise = append(n.premise, entity)
		}
	}
	signature := walk.SignatureOf(premise.KnowledgeBase)
	for _, name := range slices.Concat(signature.Individuals.List, signature.Anonymous.List) {
		n.individuals[name] = true
	}
	return n
}

func (n *naming) name(kind fuzzyowl.EntityKind, iri owl.IRI) string {
	if len(n.fixed) > 0 {
		if name, found := n.fixed[key{kind, string(iri)}]; found {
			return name
		}
	}
	return localName(iri)
}

// localName gives the last part of an IRI that is not empty, with %-escapes of visible characters decoded.
func localName(iri owl.IRI) string {
	_, local := iri.Split()
	if local == "" {
		if _, local = owl.IRI(strings.TrimRight(string(iri), "#/:")).Split(); local == "" {
			return "unnamed"
		}
	}
	if strings.IndexByte(local, '%') >= 0 {
		invisible := func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsGraphic(r) }
		if decoded, err := url.PathUnescape(local); err == nil && utf8.ValidString(decoded) && !strings.ContainsFunc(decoded, invisible) {
			local = decoded
		}
	}
	if local[0] == '*' && strings.HasSuffix(local, "*") {
		return "_" + local // the model keeps starred words for itself
	}
	return local
}

// separate fixes new names for the entities of kb that share a name, and reports whether there are any.
func (n *naming) separate(kb *fuzzyowl.KnowledgeBase) bool {
	if len(n.premise) == 0 && inOneNamespace(kb.Entities) {
		return false
	}
	owners, shared := make(map[key]string, len(n.premise)+len(kb.Entities)), map[key]bool{}
	for _, entities := range [][]fuzzyowl.Entity{n.premise, kb.Entities} {
		for _, entity := range entities {
			if owner, taken := owners[nameKey(entity)]; !taken {
				owners[nameKey(entity)] = entity.IRI
			} else if owner != entity.IRI {
				shared[nameKey(entity)] = true
			}
		}
	}
	if len(shared) == 0 {
		return false
	}
	sharing := slices.DeleteFunc(slices.Clone(kb.Entities), func(entity fuzzyowl.Entity) bool {
		_, isFixed := n.fixed[key{entity.Kind, entity.IRI}]
		return isFixed || entity.IRI == "" || !shared[nameKey(entity)]
	})
	// In the order of their IRIs, so that names do not depend on the order of axioms.
	slices.SortStableFunc(sharing, func(a, b fuzzyowl.Entity) int { return strings.Compare(a.IRI, b.IRI) })
	prefixes, numbering := prefixNames(kb.Prefixes), map[key]int{}
	for _, entity := range sharing {
		stem := key{entity.Kind, qualified(owl.IRI(entity.IRI), prefixes)}
		name, number := unusedFrom(stem.text, numbering[stem], func(name string) bool {
			_, taken := owners[key{entity.Kind, name}]
			return taken
		})
		numbering[stem] = number
		owners[key{entity.Kind, name}], n.fixed[key{entity.Kind, entity.IRI}] = entity.IRI, name
	}
	return true
}

// inOneNamespace reports whether each IRI is one fixed text followed by the name, so that no names can be shared.
func inOneNamespace(entities []fuzzyowl.Entity) bool {
	var first string
	for i, entity := range entities {
		namespace, ends := strings.CutSuffix(entity.IRI, entity.Name)
		if i == 0 {
			first = namespace
		}
		if !ends || namespace != first {
			return false
		}
	}
	return true
}

// prefixNames gives each namespace the first of its prefixes that is not empty.
func prefixNames(prefixes map[string]string) map[owl.IRI]string {
	names := map[owl.IRI]string{}
	for _, name := range slices.Sorted(maps.Keys(prefixes)) {
		if namespace := owl.IRI(prefixes[name]); names[namespace] == "" {
			names[namespace] = name
		}
	}
	return names
}

// qualified gives prefix:local, or failing a prefix, the last part of the namespace and the local name.
func qualified(iri owl.IRI, prefixes map[owl.IRI]string) string {
	namespace, _ := iri.Split()
	if prefix := prefixes[namespace]; prefix != "" {
		return prefix + ":" + localName(iri)
	}
	stem, _, _ := strings.Cut(localName(namespace), ".")
	return stem + "_" + localName(iri)
}

// unused gives name or, if that is taken, name with a number after it.
func unused(name string, taken func(string) bool) string {
	candidate, _ := unusedFrom(name, 1, taken)
	return candidate
}

// unusedFrom is unused for a name whose numbers up to last are known to be taken. It also gives the number that it came to.
func unusedFrom(name string, last int, taken func(string) bool) (string, int) {
	candidate, number := name, max(last, 1)
	for taken(candidate) {
		number++
		candidate = name + "_" + strconv.Itoa(number)
	}
	return candidate, number
}
