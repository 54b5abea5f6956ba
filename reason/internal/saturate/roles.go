package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// roleSet is the roles of a link. It never changes, so links and workers share it. Nil is the empty set.
type roleSet struct {
	own []role.ID
	// supers has a bit for each role that one of them implies.
	supers []uint64
}

func (s *roleSet) list() []role.ID {
	if s == nil {
		return nil
	}
	return s.own
}

// bears reports whether a link is an edge of r.
func (l *link) bears(r role.ID) bool {
	return l.roles != nil && int(r>>6) < len(l.roles.supers) && l.roles.supers[r>>6]>>(r&63)&1 != 0
}

type roleStep struct {
	set   *roleSet
	added role.ID
}

// roleSets is a worker's sets: single ones by their role, and larger ones by the step that made them.
type roleSets struct {
	singles []*roleSet
	larger  map[roleStep]*roleSet
}

// with returns a set with one more role.
func (w *Worker) with(set *roleSet, r role.ID) *roleSet {
	if set == nil {
		if w.singles[r] == nil {
			w.singles[r] = w.newRoleSet([]role.ID{r})
		}
		return w.singles[r]
	}
	step := roleStep{set, r}
	if w.larger[step] == nil {
		w.larger[step] = w.newRoleSet(append(slices.Clip(set.own), r))
	}
	return w.larger[step]
}

func (w *Worker) newRoleSet(own []role.ID) *roleSet {
	set := &roleSet{own, make([]uint64, w.table.Roles.Len()/64+1)}
	for _, r := range own {
		for _, super := range w.table.Roles.Info(r).Supers {
			set.supers[super>>6] |= 1 << (super & 63)
		}
	}
	return set
}
