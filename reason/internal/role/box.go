// Package role numbers the roles and data properties of a knowledge base, and
// works out what their inclusions imply. It imports only rational.
package role

import (
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
)

// ID is a role in one direction.
type ID int32

// Top relates all elements and Bottom none. None is no role.
const (
	Top    ID = 0
	Bottom ID = 2
	None   ID = -1
)

// Inverse returns the other direction.
func (r ID) Inverse() ID { return r ^ 1 }

// Forward returns the direction that the role's name stands for.
func (r ID) Forward() ID { return r &^ 1 }

// Inclusion is  Chain[0] ⊗ … ⊗ Chain[k] ⊗ Degree ≤ Super.
type Inclusion struct {
	Chain  []ID
	Super  ID
	Degree rational.Number
}

// Info is what is known of a role. Close fills the fields from Supers on.
type Info struct {
	// Name is empty for a role that the engine made up.
	Name              string
	Data              bool
	Crisp, Functional bool
	// Supers lists, in order, the roles that are at least as high on every pair, itself among them.
	Supers []ID
	// Lifts are the inclusions from one of Supers that change the degree: graded ones, and those into a crisp role.
	Lifts []Inclusion
	// FunctionalSuper is one of Supers that is functional, or None.
	FunctionalSuper ID
	// Class is the first of the roles that are equivalent to this one.
	Class ID
	// Composite is set if a chain implies the role, so that it holds along paths and not only along edges.
	Composite bool
	// Explicit marks a composite role that no automaton can follow: its paths become edges.
	Explicit bool
	// Joins are the chains of explicit roles in which one of Supers occurs.
	Joins []Inclusion
	// Sources is set on a Class: its chains, and the inclusions into it of other roles that need an automaton.
	Sources []Inclusion
}

// Box holds the roles. After Close it only grows, so a copy stays valid while the original is added to.
type Box struct {
	infos      []Info
	inclusions []Inclusion
	// HasExplicit is set if any role is Explicit.
	HasExplicit bool
}

// NewBox returns a box with the top and bottom roles.
func NewBox() Box {
	var b Box
	b.Add("", false)
	b.Add("", false)
	for r := range b.infos {
		b.infos[r].Crisp = true
	}
	return b
}

// Add returns a new role.
func (b *Box) Add(name string, data bool) ID {
	for range 2 {
		r := ID(len(b.infos))
		b.infos = append(b.infos, Info{Name: name, Data: data, Supers: []ID{r}, FunctionalSuper: None, Class: r})
	}
	return ID(len(b.infos) - 2)
}

// Len is the number of IDs.
func (b *Box) Len() int { return len(b.infos) }

// Info returns what is known of r.
func (b *Box) Info(r ID) *Info { return &b.infos[r] }

// Include adds an inclusion, and the same read backwards.
func (b *Box) Include(inclusion Inclusion) {
	b.inclusions = append(b.inclusions, inclusion, Inclusion{Backwards(inclusion.Chain), inclusion.Super.Inverse(), inclusion.Degree})
}

// Backwards returns the chain that leads from the end of a chain to its start.
func Backwards(chain []ID) []ID {
	reversed := make([]ID, len(chain))
	for i, r := range chain {
		reversed[len(chain)-1-i] = r.Inverse()
	}
	return reversed
}

// Inclusions returns all inclusions, each in both directions.
func (b *Box) Inclusions() []Inclusion { return b.inclusions }

// Implies reports whether sub is at most super on every pair, by plain inclusions.
func (b *Box) Implies(sub, super ID) bool {
	if sub == super {
		return true
	}
	supers := b.infos[sub].Supers
	if len(supers) == 1 {
		return false
	}
	_, found := slices.BinarySearch(supers, super)
	return found
}

// NeedsAutomaton reports whether a restriction on r has to follow paths.
func (b *Box) NeedsAutomaton(r ID) bool { return b.infos[r].Composite && !b.infos[r].Explicit }
