package crisp

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// graded is a fuzzy concept, role, data property or data range, known by its cuts.
type graded[T comparable] struct {
	traits
	// at returns the crisp expression for where the degree is in a cut.
	at func(cut) T
}

type traits struct {
	// crisp means that the degree is 0 or 1; constant that it is the same one of these everywhere.
	crisp, constant bool
	// rescaled means that a modifier, weight or fuzzy datatype computes the degree, so that
	// a model cannot move it to the middle between two neighbours of the scale.
	rescaled bool
	// repeats means that a cut holds several cuts of one part.
	repeats bool
}

func (a traits) with(b traits) traits {
	return traits{crisp: a.crisp && b.crisp, rescaled: a.rescaled || b.rescaled, repeats: a.repeats || b.repeats}
}

func traitsOf[T comparable](parts []graded[T]) traits {
	all := traits{crisp: true}
	for _, part := range parts {
		all = all.with(part.traits)
	}
	return all
}

func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func cutsOf[T comparable](parts []graded[T], t cut) []T {
	return each(parts, func(part graded[T]) T { return part.at(t) })
}

// sort builds graded things of one sort from crisp ones. Roles and data properties have no connectives.
type sort[T comparable] struct {
	*reducer
	top, bottom T
	and, or     func([]T) T
	not         func(T) T
}

// grade leaves to at only the cuts that hold 1 and not 0.
func (s *sort[T]) grade(known traits, at func(cut) T) graded[T] {
	return graded[T]{known, func(t cut) T {
		s.budget--
		switch {
		case t.holdsAll() || s.budget < 0:
			return s.top
		case t.holdsNone():
			return s.bottom
		}
		return at(t)
	}}
}

func (s *sort[T]) sharp(crisp T) graded[T] {
	return s.grade(traits{crisp: true, constant: crisp == s.top || crisp == s.bottom}, func(cut) T { return crisp })
}

// level has one degree everywhere.
func (s *sort[T]) level(degree rational.Number) graded[T] {
	s.state(degree)
	return s.grade(traits{crisp: degree.IsInt()}, func(t cut) T {
		if t.holds(degree) {
			return s.top
		}
		return s.bottom
	})
}

func connect[T comparable](operands []T, neutral, absorbing T, build func([]T) T) T {
	operands = slices.DeleteFunc(operands, func(operand T) bool { return operand == neutral })
	switch {
	case slices.Contains(operands, absorbing):
		return absorbing
	case len(operands) == 0:
		return neutral
	case len(operands) == 1:
		return operands[0]
	}
	return build(operands)
}

func (s *sort[T]) allOf(operands ...T) T { return connect(operands, s.top, s.bottom, s.and) }
func (s *sort[T]) anyOf(operands ...T) T { return connect(operands, s.bottom, s.top, s.or) }

// minimum: min(C, D)ₜ = Cₜ ⊓ Dₜ.
func (s *sort[T]) minimum(operands ...graded[T]) graded[T] {
	return s.grade(traitsOf(operands), func(t cut) T { return s.allOf(cutsOf(operands, t)...) })
}

// maximum: max(C, D)ₜ = Cₜ ⊔ Dₜ.
func (s *sort[T]) maximum(operands ...graded[T]) graded[T] {
	return s.grade(traitsOf(operands), func(t cut) T { return s.anyOf(cutsOf(operands, t)...) })
}

// against returns a cut that is used negated, or on the left of an inclusion.
func (s *sort[T]) against(operand graded[T], t cut) T {
	s.polarity = -s.polarity
	crisp := operand.at(t)
	s.polarity = -s.polarity
	return crisp
}

// either returns cuts that are used both ways.
func (s *sort[T]) either(operands []graded[T], t cut) []T {
	before := s.polarity
	s.polarity = 0
	crisp := cutsOf(operands, t)
	s.polarity = before
	return crisp
}

// opposite returns the function that gives where 1 - operand is outside a cut.
func (s *sort[T]) opposite(operand graded[T]) func(cut) T {
	if operand.crisp {
		return func(cut) T { return s.against(operand, full()) }
	}
	s.mirrors = true
	return func(t cut) T { return s.against(operand, t.mirror()) }
}

// complement: (1-C)≥γ = ¬C>1-γ, and (1-C)>γ = ¬C≥1-γ.
func (s *sort[T]) complement(operand graded[T]) graded[T] {
	opposite := s.opposite(operand)
	return s.grade(operand.traits, func(t cut) T { return s.not(opposite(t)) })
}

// test is 1 where the operand is in a cut, and 0 elsewhere.
func (s *sort[T]) test(operand graded[T], t cut) graded[T] {
	return s.grade(traits{crisp: true, repeats: operand.repeats}, func(cut) T { return operand.at(t) })
}

// negation is 1-C, or under Gödel logic ¬C>0 at every cut.
func (s *sort[T]) negation(operand graded[T]) graded[T] {
	if s.kb.Logic == fuzzyowl.Goedel {
		operand = s.test(operand, positive())
	}
	return s.complement(operand)
}
