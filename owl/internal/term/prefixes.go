package term

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
)

// Prefixes expands prefixed names. The standard prefixes need no declaration.
type Prefixes struct {
	// Declared is in the document's order, with the last binding of each name.
	Declared []owl.Prefix
	index    map[string]int
	names    map[string]*Name
}

// Declare binds a prefix.
func (p *Prefixes) Declare(name string, iri owl.IRI) {
	if p.index == nil {
		p.index = map[string]int{}
	}
	p.names = nil
	if i, bound := p.index[name]; bound {
		p.Declared[i].IRI = iri
		return
	}
	p.index[name] = len(p.Declared)
	p.Declared = append(p.Declared, owl.Prefix{Name: name, IRI: iri})
}

// Has reports whether the document has declared the prefix.
func (p *Prefixes) Has(name string) bool {
	_, bound := p.index[name]
	return bound
}

// Expand gives the name that prefix:local stands for, or nil if the prefix is unknown.
// A name without a colon has the default prefix.
func (p *Prefixes) Expand(text string) *Name {
	if name := p.names[text]; name != nil {
		return name
	}
	prefix, local := splitName(text)
	namespace, bound := p.namespace(prefix)
	if !bound {
		return nil
	}
	if p.names == nil {
		p.names = map[string]*Name{}
	}
	name := &Name{IRI: namespace + owl.IRI(local)}
	p.names[text] = name
	return name
}

func (p *Prefixes) namespace(prefix string) (owl.IRI, bool) {
	if i, bound := p.index[prefix]; bound {
		return p.Declared[i].IRI, true
	}
	standard := owl.StandardPrefixes()
	if i := slices.IndexFunc(standard, func(p owl.Prefix) bool { return p.Name == prefix }); i >= 0 {
		return standard[i].IRI, true
	}
	return "", false
}

func splitName(text string) (prefix, local string) {
	if prefix, local, found := strings.Cut(text, ":"); found {
		return prefix, local
	}
	return "", text
}

// UnknownPrefix is the message for a name that Expand does not know.
func UnknownPrefix(text string) string {
	prefix, _ := splitName(text)
	return "the prefix " + strconv.Quote(prefix+":") + " of " + strconv.Quote(text) + " is not declared"
}
