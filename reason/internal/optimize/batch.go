package optimize

import (
	"slices"
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
)

// batchSize is the assertions that share a tableau: enough for blocking to pay, few enough to stay in the cache.
const batchSize = 1000

// Batches groups the parts of the assertions for tableaux that need not know of each other. An empty batch
// stands for all parts. If skipAlike is set, it leaves out stored parts, and lone individuals of which the same is said as of an earlier one.
func (s *Search) Batches(skipAlike bool) [][]int32 {
	p := s.Problem.Partition
	if p.Whole || len(p.Shared) > 0 || len(p.Parts) == 0 {
		return [][]int32{nil}
	}
	return s.group(skipAlike)
}

func (s *Search) group(skipAlike bool) [][]int32 {
	p := s.Problem.Partition
	var batches [][]int32
	size, seen := batchSize, map[normalize.Assertion]bool{}
	for index := range p.Parts {
		part := &p.Parts[index]
		if skipAlike && s.Problem.Stored[int32(index)] != nil {
			continue
		}
		if skipAlike && !part.Shared && len(part.Individuals) == 1 && len(part.Assertions) <= 1 && len(part.Links)+len(part.Different) == 0 {
			var said normalize.Assertion
			for _, only := range part.Assertions {
				said = s.Problem.Ontology.Assertions[only]
				said.Individual = normalize.Anywhere
			}
			if seen[said] {
				continue
			}
			seen[said] = true
		}
		if size >= batchSize {
			batches, size = append(batches, nil), 0
		}
		batches[len(batches)-1] = append(batches[len(batches)-1], int32(index))
		size += 1 + len(part.Assertions) + len(part.Links)
	}
	return batches
}

// ForEach runs a job for each index below count, on all cores, each core with a search of its own. It stops the others once a job returns false.
// Only the work of the first such job then counts, since how far the others have come is a matter of chance.
func (s *Search) ForEach(count int, job func(search *Search, index int) bool) {
	if count == 1 {
		job(s, 0)
		return
	}
	// An earlier job may turn out to be that first one, so it gets some more polls.
	const grace = 4096
	var next, firstFailed atomic.Int64
	firstFailed.Store(int64(count))
	fail := func(index int64) {
		for first := firstFailed.Load(); index < first && !firstFailed.CompareAndSwap(first, index); {
			first = firstFailed.Load()
		}
	}
	work := make([]Work, count)
	worker := func() {
		search, index := *s, next.Add(1)-1
		var polls atomic.Int64
		search.Stop = func() bool {
			first := firstFailed.Load()
			return first < int64(count) && (first < index || polls.Add(1) > grace) || s.Stop()
		}
		// The loop ends early at a failure, or at a panic.
		defer func() { fail(index) }()
		for ; index < firstFailed.Load(); index = next.Add(1) - 1 {
			search.Work = Work{}
			goesOn := job(&search, int(index))
			if work[index] = search.Work; !goesOn {
				return
			}
		}
	}
	parallel.Do(slices.Repeat([]func(){worker}, min(parallel.Cores(), count))...)
	if first := int(firstFailed.Load()); first < count {
		work = work[first : first+1]
	}
	for _, w := range work {
		s.Work.Add(w)
	}
}
