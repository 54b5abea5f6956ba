package optimize

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// piece is some parts of the assertions, and what is known of their models.
type piece struct {
	parts  []int32
	bounds Bounds
}

// fewParts are solved together even where degrees must be searched for.
const fewParts = 16

// solvePieces looks for models of some parts. Many are quick together if they have a crisp one. If not they are
// halved, since a conflict in one part would undo the search in all that come after it.
func (s *Search) solvePieces(parts []int32) []piece {
	if len(parts) <= fewParts || s.isClassical() {
		return []piece{{parts, s.Exists(parts...)}}
	}
	bounds := Existence()
	if s.TryCrisp(s.existence(parts), &bounds); bounds.Settled() || s.Stop() {
		return []piece{{parts, bounds}}
	}
	first := s.solvePieces(parts[:len(parts)/2])
	if first[len(first)-1].bounds.Impossible {
		return first
	}
	return append(first, s.solvePieces(parts[len(parts)/2:])...)
}

// solveBatches solves batches on all cores. It returns their pieces, and Impossible, a lower bound or neither for them all.
func (s *Search) solveBatches(batches [][]int32) ([]piece, Bounds) {
	found := make([][]piece, len(batches))
	s.ForEach(len(batches), func(search *Search, i int) bool {
		found[i] = search.solvePieces(batches[i])
		return !found[i][len(found[i])-1].bounds.Impossible
	})
	pieces, all := slices.Concat(found...), Bounds{Lower: one, HasLower: true}
	for _, p := range pieces {
		all.Impossible, all.HasLower = all.Impossible || p.bounds.Impossible, all.HasLower && p.bounds.HasLower
	}
	return pieces, all
}

// Consistency looks for a model of all assertions, part by part. Where the terminology ties the parts
// together by nominals, it returns the hub of a model onto which each can be grafted, if it finds one.
func (s *Search) Consistency() (Bounds, tableau.Hub) {
	p := s.Problem.Partition
	if len(p.Shared) > 0 && !p.Whole && !s.Problem.Table.Roles.HasExplicit && len(p.Parts)-len(p.Shared) > fewParts {
		bounds, hub := s.graft()
		if s.Problem.Hub = nil; bounds.Impossible || hub != nil || s.Stop() {
			return Bounds{Impossible: bounds.Impossible, HasLower: hub != nil}, hub
		}
	}
	_, bounds := s.solveBatches(s.Batches(true))
	return bounds, nil
}

// graft solves each batch with the shared parts alone, then those parts under all that the batches ask
// of them, and then again the batches that do not respect the result. Only its first step can refute.
func (s *Search) graft() (Bounds, tableau.Hub) {
	shared := s.Problem.Partition.Shared
	s.Problem.Hub = tableau.Hub{}
	batches := s.group(true)
	for i := range batches {
		batches[i] = slices.DeleteFunc(batches[i], func(part int32) bool { return s.Problem.Partition.Parts[part].Shared })
	}
	pieces, first := s.solveBatches(slices.DeleteFunc(batches, func(batch []int32) bool { return len(batch) == 0 }))
	const rounds = 3
	for round := 0; round < rounds && !first.Impossible; round++ {
		asked := tableau.Hub{}
		for _, p := range pieces {
			if !p.bounds.HasLower || p.bounds.Hub == nil {
				return first, nil
			}
			asked.Raise(p.bounds.Hub)
		}
		s.Problem.Hub = asked
		if s.Problem.Hub = s.Exists(shared...).Hub; s.Problem.Hub == nil {
			break
		}
		var again [][]int32
		pieces = slices.DeleteFunc(pieces, func(p piece) bool {
			stale := p.bounds.ReachedHub && !p.bounds.Hub.Respects(s.Problem.Hub, s.Problem.Table)
			if stale {
				again = append(again, p.parts)
			}
			return stale
		})
		if len(again) == 0 {
			return first, s.Problem.Hub
		}
		redone, _ := s.solveBatches(again)
		pieces = append(pieces, redone...)
	}
	return first, nil
}

// BoundByHub bounds a degree without the parts that only Search.Hub ties it to: from below by a model
// that has the hub's labels and no further restriction, and from above by the shared parts alone.
func (s *Search) BoundByHub(objective Objective, bounds *Bounds) {
	defer func() { s.Problem.Hub = nil }()
	s.Problem.Hub = s.Hub
	grafted := Degree()
	s.TryCrisp(objective, &grafted)
	s.Maximize(objective, &grafted)
	if grafted.Hub != nil && s.Hub.Respects(grafted.Hub, s.Problem.Table) && grafted.Lower.Cmp(bounds.Lower) > 0 {
		bounds.Lower = grafted.Lower
	}
	s.Problem.Hub = tableau.Hub{}
	relaxed := *bounds
	s.Maximize(objective, &relaxed)
	bounds.Upper = relaxed.Upper
}
