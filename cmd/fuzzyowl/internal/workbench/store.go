package workbench

import (
	"slices"
	"sync"
)

// store keeps the documents that were used last.
type store struct {
	mutex sync.Mutex
	// documents are in the order of their last use.
	documents []*document
	capacity  int
}

func newStore(capacity int) *store { return &store{capacity: capacity} }

func (s *store) add(d *document) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.documents = append(s.documents, d)
	s.documents = slices.Delete(s.documents, 0, max(0, len(s.documents)-s.capacity))
}

// find gives nil if there is no such document.
func (s *store) find(id string) *document {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	at := slices.IndexFunc(s.documents, func(d *document) bool { return d.id == id })
	if at < 0 {
		return nil
	}
	d := s.documents[at]
	s.documents = append(slices.Delete(s.documents, at, at+1), d)
	return d
}

func (s *store) remove(id string) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.documents = slices.DeleteFunc(s.documents, func(d *document) bool { return d.id == id })
}
