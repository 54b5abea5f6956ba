package reason

import (
	"context"

	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
)

// consistency remembers whether the knowledge base has a model. Every other answer builds on that.
type consistency struct {
	// turn is held while the status is read or found out. Unlike a mutex, it can be waited for under a context.
	turn   chan struct{}
	status Status
}

// checkConsistency returns Exact if the knowledge base has a model, Inconsistent if it has none, and Unknown if ctx ends first.
func (r *Reasoner) checkConsistency(ctx context.Context, search *optimize.Search) Status {
	c := &r.consistency
	select {
	case c.turn <- struct{}{}:
	default:
		select {
		case c.turn <- struct{}{}:
		case <-ctx.Done():
			return Unknown
		}
	}
	if c.status == Unknown {
		c.status = r.findConsistency(ctx, &search.Work)
	}
	status := c.status
	<-c.turn
	// With unique names, one more individual may be more than the nominals allow.
	if status == Exact && len(search.Problem.Guests) > 0 && (r.base.Partition.AnyShared || r.base.Partition.Whole) {
		return existenceStatus(search.Exists())
	}
	return status
}

func existenceStatus(bounds optimize.Bounds) Status {
	switch {
	case bounds.Impossible:
		return Inconsistent
	case bounds.HasLower:
		return Exact
	}
	return Unknown
}

func (r *Reasoner) findConsistency(ctx context.Context, work *optimize.Work) Status {
	base := r.newSearch(ctx)
	base.Models = false
	batches := base.Batches(true)
	statuses := make([]Status, len(batches))
	base.ForEach(len(batches), func(search *optimize.Search, i int) bool {
		statuses[i] = existenceStatus(search.Exists(batches[i]...))
		return statuses[i] != Inconsistent
	})
	work.Add(base.Work)
	overall := Exact
	for _, status := range statuses {
		if status == Inconsistent {
			return Inconsistent
		}
		overall = min(overall, status)
	}
	return overall
}
