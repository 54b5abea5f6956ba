package translate

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/internal/suggest"
	"github.com/fuzzyowl/toolkit/owl"
)

var kindNames = [...]string{
	fuzzyowl.ConceptEntity: "class", fuzzyowl.RoleEntity: "object property", fuzzyowl.DataPropertyEntity: "data property",
	fuzzyowl.IndividualEntity: "individual", fuzzyowl.AnonymousEntity: "anonymous individual",
	fuzzyowl.DatatypeEntity: "fuzzy datatype", fuzzyowl.ModifierEntity: "modifier",
}

// referents holds the IRIs that a reference of one kind may mean.
type referents struct {
	byName map[string][]owl.IRI
	all    map[owl.IRI]bool
}

func (x *referents) add(iri owl.IRI) {
	if !x.all[iri] {
		x.all[iri] = true
		_, written := iri.Split()
		for _, name := range slices.Compact([]string{written, localName(iri)}) {
			x.byName[name] = append(x.byName[name], iri)
		}
	}
}

// referentsOf knows datatypes and modifiers from their labels. For the other kinds every axiom must have been read.
func (r *reader) referentsOf(kind fuzzyowl.EntityKind) *referents {
	if index, built := r.referents[kind]; built {
		return index
	}
	index := &referents{byName: map[string][]owl.IRI{}, all: map[owl.IRI]bool{}}
	add := index.add
	if kind == fuzzyowl.DatatypeEntity || kind == fuzzyowl.ModifierEntity {
		for _, d := range r.definitionsInOrder {
			if d.label.Kind == label.Unknown || d.label.Kind == label.Datatype && kind == fuzzyowl.DatatypeEntity ||
				d.label.Kind == label.Modifier && kind == fuzzyowl.ModifierEntity {
				add(d.iri())
			}
		}
	} else {
		for _, entity := range slices.Concat(r.kb.Entities, r.naming.premise) {
			if entity.Kind == kind {
				add(owl.IRI(entity.IRI))
			}
		}
	}
	if kind == fuzzyowl.ConceptEntity {
		add(owl.Thing.IRI())
		add(owl.Nothing.IRI())
	}
	if r.referents == nil {
		r.referents = map[fuzzyowl.EntityKind]*referents{}
	}
	r.referents[kind] = index
	return index
}

// candidates gives the entities of a kind that a reference may mean: as a local name, a full IRI or a prefixed name.
func (r *reader) candidates(f *found, kind fuzzyowl.EntityKind, reference string) []owl.IRI {
	index := r.referentsOf(kind)
	if named := index.byName[reference]; len(named) > 0 {
		return named
	}
	reference = strings.TrimPrefix(strings.TrimSuffix(strings.TrimPrefix(reference, "<"), ">"), "#")
	readings := []owl.IRI{owl.IRI(reference)}
	if name, local, prefixed := strings.Cut(reference, ":"); prefixed {
		for _, prefix := range slices.Concat(r.ontologies[f.document].Prefixes, owl.StandardPrefixes()) {
			if prefix.Name == name {
				readings = append(readings, prefix.IRI+owl.IRI(local))
			}
		}
	}
	for _, iri := range readings {
		if index.all[iri] {
			return []owl.IRI{iri}
		}
	}
	return index.byName[strings.TrimPrefix(reference, ":")]
}

// resolve gives the one entity of a kind that a reference in f means, or reports why there is none.
func (r *reader) resolve(f *found, kind fuzzyowl.EntityKind, reference string) (owl.IRI, bool) {
	candidates := r.candidates(f, kind, reference)
	if len(candidates) > 1 {
		home, _ := f.iri().Split()
		if at := slices.IndexFunc(candidates, func(iri owl.IRI) bool { namespace, _ := iri.Split(); return namespace == home }); at >= 0 {
			return candidates[at], true
		}
		candidates = slices.DeleteFunc(slices.Clone(candidates), owl.IRI.IsReserved)
	}
	switch len(candidates) {
	case 1:
		return candidates[0], true
	case 0:
		r.fail(f, "reference-unknown", fmt.Sprintf("no %s is named %q", kindNames[kind], reference), r.remedy(f, kind, reference))
	default:
		r.fail(f, "reference-ambiguous", fmt.Sprintf("%q may be <%s> or <%s>", reference, candidates[0], candidates[1]), "write the full IRI")
	}
	return "", false
}

// remedy guesses what a reference to nothing was meant to be.
func (r *reader) remedy(f *found, kind fuzzyowl.EntityKind, reference string) string {
	name := localName(owl.IRI(reference))
	index := r.referentsOf(kind).byName
	if namesakes := index[name]; len(namesakes) > 0 {
		return fmt.Sprintf("did you mean <%s>?", namesakes[0])
	}
	if kind == fuzzyowl.DatatypeEntity || kind == fuzzyowl.ModifierEntity {
		if hint := r.nearest(name, index); hint != "" {
			return hint
		}
		return fmt.Sprintf("it must be a datatype whose label makes it a %s", kindNames[kind])
	}
	for other := range fuzzyowl.ModifierEntity + 1 {
		if other != fuzzyowl.AnonymousEntity && len(r.candidates(f, other, reference)) > 0 {
			return fmt.Sprintf("only the %s has that name", kindNames[other])
		}
	}
	if hint := r.nearest(name, index); hint != "" {
		return hint
	}
	return "declare it, or correct the name: it is the last part of an IRI, not an rdfs:label"
}

// nearest suggests a name a few edits away or, failing that, one that mostly begins and ends
// like name. Labels are not updated when an entity is renamed, so they can be far off.
func (r *reader) nearest(name string, index map[string][]owl.IRI) string {
	// Each search reads every name, so a large file with many faults gets suggestions only for the first.
	const mostComparisons = 200_000
	if r.comparisons > mostComparisons {
		return ""
	}
	r.comparisons += len(index)
	names := slices.Sorted(maps.Keys(index))
	if hint := suggest.Hint(name, slices.Values(names)); hint != "" {
		return hint
	}
	hint, most := "", len(name)/2
	for _, other := range names {
		head, tail, shorter := 0, 0, min(len(name), len(other))
		for head < shorter && name[head] == other[head] {
			head++
		}
		for head+tail < shorter && name[len(name)-1-tail] == other[len(other)-1-tail] {
			tail++
		}
		if head+tail > most && head+tail > len(other)/2 {
			hint, most = "did you mean "+other+"?", head+tail
		}
	}
	return hint
}
