package rdfsyntax

import (
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// Section is a run of subjects under a heading, which may be empty. The sections of a graph
// must list every subject, but for unlabelled blank nodes that are the object of a triple.
type Section struct {
	Title    string
	Subjects []rdf.Term
}

// maxNesting keeps output within what other parsers take: libxml2 stops at 256 levels.
const maxNesting = 60

// layout decides which blank nodes are written in place, and which apart under a label.
type layout struct {
	*spell.Output
	graph    *rdf.Graph
	uses     []int32 // as an object, by term
	labels   map[rdf.Term]string
	deferred []rdf.Term // labelled, and not yet written
}

func newLayout(out *spell.Output, g *rdf.Graph) layout {
	l := layout{Output: out, graph: g, uses: make([]int32, g.Terms()), labels: map[rdf.Term]string{}}
	for _, s := range g.All() {
		l.uses[s.Object]++
	}
	return l
}

func (l *layout) isUnlabelled(t rdf.Term) bool {
	return l.graph.Kind(t) == rdf.Blank && l.graph.Text(t) == ""
}

// inPlace reports whether an object is written where it is used.
func (l *layout) inPlace(t rdf.Term, depth int) bool {
	return l.isUnlabelled(t) && l.uses[t] == 1 && depth < maxNesting
}

// label gives a blank node's label. A node that had none is written after the current subject.
func (l *layout) label(t rdf.Term) string {
	if !l.isUnlabelled(t) {
		return l.graph.Text(t)
	}
	if l.labels[t] == "" {
		l.labels[t] = l.graph.FreshLabel(len(l.labels) + 1)
		l.deferred = append(l.deferred, t)
	}
	return l.labels[t]
}

// needsNoName reports whether a subject is a blank node to which nothing refers.
func (l *layout) needsNoName(t rdf.Term) bool { return l.isUnlabelled(t) && l.uses[t] == 0 }

// collection gives the items of a list that can be written in place, and else nil.
func (l *layout) collection(cell rdf.Term, withLiterals bool) []rdf.Term {
	var items []rdf.Term
	for cell != rdf.Nil {
		var item, rest rdf.Term
		for _, s := range l.graph.About(cell) {
			switch {
			case s.Predicate == rdf.First && item == rdf.None:
				item = s.Object
			case s.Predicate == rdf.Rest && rest == rdf.None:
				rest = s.Object
			default:
				return nil
			}
		}
		if !l.inPlace(cell, 0) || item == rdf.None || rest == rdf.None || !withLiterals && l.graph.Kind(item) == rdf.Literal {
			return nil
		}
		items, cell = append(items, item), rest
	}
	return items
}

// arrange calls subject for everything that is not written in place.
func (l *layout) arrange(sections []Section, heading func(string), subject func(rdf.Term)) {
	for _, section := range sections {
		if section.Title != "" && len(section.Subjects) > 0 {
			heading(section.Title)
		}
		for _, t := range section.Subjects {
			if l.isUnlabelled(t) && l.uses[t] > 0 {
				continue
			}
			subject(t)
			for i := 0; i < len(l.deferred); i++ {
				subject(l.deferred[i])
			}
			l.deferred = l.deferred[:0]
		}
	}
}
