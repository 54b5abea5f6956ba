package reason

import (
	"context"

	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// consistency remembers whether the knowledge base has a model. Every other answer builds on that.
type consistency struct {
	// turn is held while the status is read or found out. Unlike a mutex, it can be waited for under a context.
	turn   chan struct{}
	status Status
	hub    tableau.Hub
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
		c.status, c.hub = r.findConsistency(ctx, search)
	}
	status := c.status
	search.Hub = c.hub
	<-c.turn
	// With unique names, one more individual may be more than the nominals allow.
	if status == Exact && len(search.Problem.Guests) > 0 && (len(r.base.Partition.Shared) > 0 || r.base.Partition.Whole) {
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

func (r *Reasoner) findConsistency(ctx context.Context, asking *optimize.Search) (Status, tableau.Hub) {
	base := r.newSearch(ctx)
	base.Models, base.External = false, asking.External
	bounds, hub := base.Consistency()
	asking.Work.Add(base.Work)
	return existenceStatus(bounds), hub
}
