package tableau

import (
	"sync"

	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Shelf keeps tableaux of one ontology between queries, so that the next one starts
// with their nodes, their learnt clauses and their simplex. It is safe for concurrent use.
type Shelf struct {
	mutex sync.Mutex
	kept  []*Tableau
}

// Put keeps a tableau to which nothing was added but goals.
func (s *Shelf) Put(t *Tableau) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.kept = append(s.kept, t)
}

// Take returns a kept tableau that is ready for a query on problem, or nil.
func (s *Shelf) Take(problem Problem) *Tableau {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if len(s.kept) == 0 {
		return nil
	}
	t := s.kept[len(s.kept)-1]
	s.kept = s.kept[:len(s.kept)-1]
	// Vocabularies only grow, so the larger one serves both.
	if problem.Table.Len() > t.Table.Len() || problem.Table.Roles.Len() > t.roles.Len() || len(problem.Variables) > len(t.Variables) {
		t.Vocabulary, t.roles = problem.Vocabulary, &problem.Table.Roles
	}
	t.made, t.solver.Stats = 0, solver.Statistics{}
	return t
}

// IsEmpty reports whether no tableau is kept.
func (s *Shelf) IsEmpty() bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return len(s.kept) == 0
}
