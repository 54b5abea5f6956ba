package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// linkSet is the degrees of roles between elements, closed under the role inclusions.
type linkSet struct {
	roles    *role.Box
	residuum concept.Op
	degrees  map[linkKey]rational.Number
	order    []linkKey
	targets  map[[2]int][]int // by element and role
	pending  []linkKey
	// values are the targets with negative numbers.
	values []fuzzyowl.Literal
	owners map[int][]int
}

type linkKey struct {
	from, to int
	role     role.ID
}

func newLinkSet(roles *role.Box, residuum concept.Op) *linkSet {
	return &linkSet{roles: roles, residuum: residuum, degrees: map[linkKey]rational.Number{}, targets: map[[2]int][]int{}, owners: map[int][]int{}}
}

func (l *linkSet) add(from, to int, r role.ID, degree rational.Number) {
	if l.roles.Info(r).Crisp {
		degree = degree.Ceil()
	}
	for _, key := range []linkKey{{from, to, r}, {to, from, r.Inverse()}} {
		known, listed := l.degrees[key]
		if degree.Cmp(known) <= 0 {
			continue
		}
		if start := [2]int{key.from, int(key.role)}; !listed {
			l.order, l.targets[start] = append(l.order, key), append(l.targets[start], key.to)
		}
		l.degrees[key], l.pending = degree, append(l.pending, key)
	}
}

func (l *linkSet) addValue(from int, r role.ID, value fuzzyowl.Literal, degree rational.Number) {
	held := slices.IndexFunc(l.owners[from], func(index int) bool { return l.values[index].Equal(value) })
	if held < 0 {
		held, l.owners[from], l.values = len(l.owners[from]), append(l.owners[from], len(l.values)), append(l.values, value)
	}
	l.add(from, ^l.owners[from][held], r, degree)
}

// follow calls arrive at the end of each path from an element along a chain, with the path's degree joined to the given one.
func (l *linkSet) follow(from int, chain []role.ID, degree rational.Number, arrive func(int, rational.Number)) {
	if len(chain) == 0 {
		arrive(from, degree)
		return
	}
	for _, to := range l.targets[[2]int{from, int(chain[0])}] {
		l.follow(to, chain[1:], l.conjoin(degree, l.degrees[linkKey{from, to, chain[0]}]), arrive)
	}
}

func (l *linkSet) conjoin(a, b rational.Number) rational.Number {
	if l.residuum == concept.Lukasiewicz {
		return rational.Max(a.Add(b).Sub(one), rational.Number{})
	}
	return rational.Min(a, b)
}

func (l *linkSet) close() {
	mentions := map[role.ID][]role.Inclusion{}
	for _, inclusion := range l.roles.Inclusions() {
		for _, r := range inclusion.Chain {
			mentions[r] = append(mentions[r], inclusion)
		}
	}
	for i := 0; i < len(l.pending); i++ {
		key := l.pending[i]
		for _, inclusion := range mentions[key.role] {
			for place, r := range inclusion.Chain {
				if r != key.role {
					continue
				}
				l.follow(key.from, role.Backwards(inclusion.Chain[:place]), l.conjoin(inclusion.Degree, l.degrees[key]), func(start int, degree rational.Number) {
					l.follow(key.to, inclusion.Chain[place+1:], degree, func(end int, degree rational.Number) {
						l.add(start, end, inclusion.Super, degree)
					})
				})
			}
		}
	}
}

// writeTo lists the named roles in an interpretation; the universal ones link all its elements.
func (l *linkSet) writeTo(model *fuzzyowl.Interpretation, universal []fuzzyowl.RoleName) {
	l.close()
	for _, key := range l.order {
		info := l.roles.Info(key.role)
		if key.role != key.role.Forward() || info.Name == "" {
			continue
		}
		if element := &model.Elements[key.from]; info.Data {
			element.Values = append(element.Values, fuzzyowl.Datum{Property: fuzzyowl.DataProperty(info.Name), Value: l.values[^key.to], Degree: l.degrees[key]})
		} else {
			element.Links = append(element.Links, fuzzyowl.Link{Role: fuzzyowl.RoleName(info.Name), Target: key.to, Degree: l.degrees[key]})
		}
	}
	for _, name := range universal {
		for from := range model.Elements {
			for to := range model.Elements {
				model.Elements[from].Links = append(model.Elements[from].Links, fuzzyowl.Link{Role: name, Target: to, Degree: one})
			}
		}
	}
}
