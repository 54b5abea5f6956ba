// Package reason answers queries about a fuzzy knowledge base with exact degrees.
// Its stages are the packages under internal. It imports fuzzyowl, diag and rational.
package reason

import (
	"context"
	"errors"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Options tune a Reasoner. None changes an exact answer.
type Options struct {
	// Models attaches a witness model to each answer.
	Models bool
	// NoAbsorption applies every inclusion at every element.
	NoAbsorption bool
	// NoPartition solves all assertions as one problem.
	NoPartition bool
	// MaxElements, if positive, stops a query as a time limit would once a search has made that many elements.
	MaxElements int
}

// Reasoner answers queries about one knowledge base. It is safe for concurrent use.
type Reasoner struct{}

// New prepares kb, which must not change afterwards. The diagnostics name what
// cannot be used; if one is an error, the Reasoner is nil.
func New(kb *fuzzyowl.KnowledgeBase, options Options) (*Reasoner, diag.List) {
	return &Reasoner{}, nil
}

// Ask answers a query. When ctx ends first, the answer holds what is proven so far and the error is nil.
// An error means that the query is faulty or cannot be decided by this engine.
func (r *Reasoner) Ask(ctx context.Context, query fuzzyowl.Query) (Answer, error) {
	return Answer{}, errors.New("the engine is not built yet")
}
