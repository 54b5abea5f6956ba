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

func newConsistency() consistency { return consistency{turn: make(chan struct{}, 1)} }

// once returns the status, which find works out unless an earlier call has.
func (c *consistency) once(ctx context.Context, find func() Status) Status {
	select {
	case c.turn <- struct{}{}:
	default:
		select {
		case c.turn <- struct{}{}:
		case <-ctx.Done():
			return Unknown
		}
	}
	defer func() { <-c.turn }()
	if c.status == Unknown {
		c.status = find()
	}
	return c.status
}

// checkConsistency returns Exact if the knowledge base has a model, Inconsistent if it has none, and Unknown if ctx ends first.
func (r *Reasoner) checkConsistency(ctx context.Context, search *optimize.Search) Status {
	return r.checkScenario(ctx, search, nil)
}

// checkScenario is checkConsistency with the assertions of a scenario, if that is not nil. It readies the search for them.
func (r *Reasoner) checkScenario(ctx context.Context, search *optimize.Search, scenario *Scenario) Status {
	status := r.consistency.once(ctx, func() Status { return r.findConsistency(ctx, search) })
	if status != Exact {
		return status
	}
	search.Hub, search.Problem.Stored = r.hub, r.stored
	hasGuests := len(search.Problem.Guests) > 0
	if scenario != nil {
		status = scenario.apply(ctx, search)
	}
	// With unique names, one more individual may be more than the nominals allow.
	if status == Exact && hasGuests && (len(r.base.Partition.Shared) > 0 || r.base.Partition.Whole) {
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

// largePart is the assertions from which it pays to keep the model of a part, so that a query loads only what it needs.
const largePart = 2000

func (r *Reasoner) findConsistency(ctx context.Context, asking *optimize.Search) Status {
	base := r.newSearch(ctx)
	base.Models, base.External = false, asking.External
	var bounds optimize.Bounds
	// An external solver is to see whole parts.
	if r.options.Solver == nil && !r.options.Problems {
		bounds.Impossible = !base.StoreParts(r.largePart)
	}
	if !bounds.Impossible {
		bounds, r.hub = base.Consistency()
	}
	r.stored = base.Problem.Stored
	asking.Work.Add(base.Work)
	return existenceStatus(bounds)
}
