package optimize

import (
	"runtime"
	"sync"
	"sync/atomic"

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
func (s *Search) ForEach(count int, job func(search *Search, index int) bool) {
	if count == 1 {
		job(s, 0)
		return
	}
	var next atomic.Int64
	var done atomic.Bool
	var group sync.WaitGroup
	searches := make([]Search, min(runtime.GOMAXPROCS(0), count))
	for i := range searches {
		searches[i] = *s
		searches[i].Work, searches[i].Stop = Work{}, func() bool { return done.Load() || s.Stop() }
		group.Go(func() {
			for index := int(next.Add(1) - 1); index < count && !done.Load(); index = int(next.Add(1) - 1) {
				if !job(&searches[i], index) {
					done.Store(true)
				}
			}
		})
	}
	group.Wait()
	for i := range searches {
		s.Work.Add(searches[i].Work)
	}
}
