package justify

import (
	"iter"
	"slices"
)

// Verdict says whether a set of units forces the answer.
type Verdict uint8

// The verdicts.
const (
	Forced Verdict = iota
	NotForced
	// Unfinished means that a test with more effort may decide it, and Undecided that none will.
	Unfinished
	Undecided
)

// Search looks for justifications. All the units together must be known to force the answer.
type Search struct {
	// Units yields them all, the likeliest first.
	Units iter.Seq[Unit]
	// Test must not keep its argument. Effort counts from 0, so that one hard subset does not use up the time.
	Test func(units []Unit, effort int) Verdict
	// Stop is polled, and ends the search once it returns true.
	Stop func() bool
}

// Justification is a set of units that is proven to force the answer, in ascending order.
type Justification struct {
	Units []Unit
	// Minimal is set if it is also proven that no unit can be left out.
	Minimal bool
}

func (s *Search) test(units []Unit, effort int) Verdict {
	if s.Stop() {
		return Undecided
	}
	return s.Test(units, effort)
}

// grow tests ever longer beginnings of the units that are not banned, up to the first that forces the answer or else all.
func (s *Search) grow(banned []Unit, effort int) ([]Unit, Verdict) {
	const firstSize = 8
	var units []Unit
	size := 0
	for u := range s.Units {
		if slices.Contains(banned, u) {
			continue
		}
		if len(units) == size {
			if s.test(units, 0) == Forced {
				return units, Forced
			}
			size = max(firstSize, 2*size)
		}
		units = append(units, u)
	}
	if len(banned) == 0 {
		return units, Forced
	}
	return units, s.test(units, effort)
}

// chunk is a run of units that are deleted together or not at all.
type chunk struct {
	units []Unit
	// verdict is that on the other chunks, when it was last asked for.
	verdict Verdict
}

// shrink deletes halves of a set that forces the answer, then quarters of what is left, and so on down to single units.
// It deletes only after a proof, so what is left forces the answer whenever it is stopped.
func (s *Search) shrink(units []Unit) Justification {
	if len(units) == 0 {
		return Justification{Minimal: true}
	}
	chunks := []chunk{{units, Unfinished}}
	for !s.Stop() && slices.ContainsFunc(chunks, func(c chunk) bool { return len(c.units) > 1 }) {
		chunks = s.halve(chunks)
	}
	for effort := 1; !s.Stop() && slices.ContainsFunc(chunks, func(c chunk) bool { return c.verdict == Unfinished }); effort++ {
		for i := len(chunks) - 1; i >= 0; i-- {
			if chunks[i].verdict == Unfinished {
				s.tryWithout(chunks, i, effort)
			}
		}
	}
	found := Justification{Units: unitsOf(chunks), Minimal: every(chunks, func(c chunk) bool {
		return len(c.units) == 0 || len(c.units) == 1 && c.verdict == NotForced
	})}
	slices.Sort(found.Units)
	return found
}

// halve splits each chunk and tries to delete the halves, the least likely first.
func (s *Search) halve(chunks []chunk) []chunk {
	halves := make([]chunk, 2*len(chunks))
	for i, c := range chunks {
		if middle := len(c.units) / 2; middle == 0 {
			halves[2*i] = c
		} else {
			halves[2*i], halves[2*i+1] = chunk{c.units[:middle], Unfinished}, chunk{c.units[middle:], Unfinished}
		}
	}
	for i, c := range slices.Backward(chunks) {
		if len(c.units) < 2 || s.Stop() {
			continue
		}
		if s.tryWithout(halves, 2*i+1, 0); halves[2*i+1].verdict == Forced && c.verdict == NotForced {
			halves[2*i].verdict = NotForced // the whole is needed, and this is all that is left of it
		} else {
			s.tryWithout(halves, 2*i, 0)
		}
	}
	return slices.DeleteFunc(halves, func(c chunk) bool { return len(c.units) == 0 })
}

// tryWithout empties a chunk if the others force the answer.
func (s *Search) tryWithout(chunks []chunk, i, effort int) {
	units := chunks[i].units
	chunks[i].units = nil
	if chunks[i].verdict = s.test(unitsOf(chunks), effort); chunks[i].verdict != Forced {
		chunks[i].units = units
	}
}

func unitsOf(chunks []chunk) (units []Unit) {
	for _, c := range chunks {
		units = append(units, c.units...)
	}
	return units
}
