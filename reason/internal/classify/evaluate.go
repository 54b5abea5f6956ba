package classify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// element is an element of a model, of the saturation or of a tableau.
type element[E any] interface {
	Has(c concept.ID) bool
	Neighbours(r role.ID, visit func(E) bool) (all bool)
}

// evaluation finds concepts that are 0 at an element. The label alone does not tell: a definition may hold without being asked for.
type evaluation[E element[E]] struct {
	*index
	// graded is set unless all degrees of the model are 0 or 1.
	graded bool
	budget int
}

// evaluationSteps is the budget for a concept, whose definitions may unfold into very many parts.
const evaluationSteps = 2000

// mayHold returns false only if c is 0 at e.
func mayHold[E element[E]](x *index, e E, graded bool, c concept.ID) bool {
	if u, measured := x.measure(c); measured {
		return e.Has(u)
	}
	return (&evaluation[E]{x, graded, evaluationSteps}).mayHold(e, c)
}

func (v *evaluation[E]) mayHold(e E, c concept.ID) bool {
	if u, measured := v.measure(c); measured {
		return e.Has(u)
	}
	if !v.graded && e.Has(c.Not()) {
		return false
	}
	if v.budget--; v.budget < 0 {
		return true
	}
	if body, defined := v.problem.TBox.Body(c); defined {
		return v.mayHold(e, body)
	}
	table := v.problem.Table
	switch node := table.Node(c); node.Kind {
	case concept.Min, concept.And:
		return !slices.ContainsFunc(table.Operands(c), func(operand concept.ID) bool { return !v.mayHold(e, operand) })
	case concept.Max, concept.Or:
		return slices.ContainsFunc(table.Operands(c), func(operand concept.ID) bool { return v.mayHold(e, operand) })
	case concept.All:
		holds := true
		if !v.graded {
			e.Neighbours(node.Role, func(filler E) bool {
				holds = v.mayHold(filler, node.Filler)
				return holds
			})
		}
		return holds
	case concept.Some, concept.AtLeast, concept.Self:
		return v.mayHaveFiller(e, node)
	default:
		return true
	}
}

func (v *evaluation[E]) mayHaveFiller(e E, node *concept.Node) bool {
	roles := &v.problem.Table.Roles
	switch info := roles.Info(node.Role); {
	case node.Role == role.Top || info.Explicit:
		return true
	case info.Composite:
		return slices.ContainsFunc(roles.Beginnings(node.Role), func(r role.ID) bool { return !e.Neighbours(r, func(E) bool { return false }) })
	}
	return !e.Neighbours(node.Role, func(filler E) bool { return !v.mayHold(filler, node.Filler) })
}
