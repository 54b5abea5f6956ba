package workbench

import (
	"slices"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/annotate"
	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/plots"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/internal/label"
)

type previewRequest struct {
	Edit annotate.Edit `json:"edit"`
	// Feature names a data property whose values and other datatypes the plot shows too.
	Feature string `json:"feature"`
}

// preview checks an edit's label, and gives its XML and its plot. A fault is an answer: the form is still being filled in.
func preview(r *request, d *document) (reply, error) {
	asked, err := decode[previewRequest](r)
	if err != nil {
		return reply{}, err
	}
	e, err := d.editable()
	if err != nil {
		return reply{}, err
	}
	asked.Edit.Remove = false
	plan, fault := e.editor.Plan(asked.Edit)
	return object(func(b *jsonline.Builder) {
		if b.Key("valid").Bool(fault == nil); fault != nil {
			b.Key("error").String(fault.Error())
			return
		}
		b.Key("label").String(plan.Label.String())
		problemArray(b.Key("problems"), plan.Warnings, func(string) string { return "" })
		if plot := plotOf(d.in.KnowledgeBase, asked, plan); len(plot.Curves) > 0 {
			b.Key("plot").Object(func() { plot.JSON(b) })
		}
	}), nil
}

// plotOf gives the shape that a label defines as its first curve, or else its modifier or quantifier.
func plotOf(kb *fuzzyowl.KnowledgeBase, asked previewRequest, plan annotate.Plan) (plot plots.Plot) {
	l, edit := plan.Label, asked.Edit
	modifier := named(kb.Modifiers, edit.Operator, func(m *fuzzyowl.Modifier) string { return m.Name })
	datatype := func(name string) *fuzzyowl.FuzzyDatatype {
		return named(kb.Datatypes, name, func(d *fuzzyowl.FuzzyDatatype) string { return d.Name })
	}
	var shape *fuzzyowl.FuzzyDatatype
	switch {
	case l.Kind == label.Modifier && l.Type == label.Linear:
		return plots.OfModifiers(fuzzyowl.LinearModifier(edit.Name, l.Numbers[0]))
	case l.Kind == label.Modifier:
		return plots.OfModifiers(&fuzzyowl.Modifier{Name: edit.Name, Shape: l.Shape(), Parameters: l.Numbers})
	case l.Type == label.QuantifiedOWA:
		shape = datatype(edit.Operator)
	case l.Kind != label.Datatype && modifier != nil:
		return plots.OfModifiers(modifier)
	case l.Kind == label.Datatype && l.Type != label.Modified:
		shape = plan.Datatype()
		shape.Name = edit.Name
	case l.Kind == label.Datatype && modifier != nil && datatype(edit.Operands[0]) != nil:
		shape = &fuzzyowl.FuzzyDatatype{Name: edit.Name, Shape: fuzzyowl.ModifiedShape, Modifier: modifier, Base: datatype(edit.Operands[0])}
	}
	if shape == nil {
		return plot
	}
	plot.Kind = plots.Unapplied
	if plot.Add(shape); asked.Feature != "" {
		plot.Kind, plot.Feature, plot.Values = plots.Feature, asked.Feature, plots.Values(kb)[fuzzyowl.DataProperty(asked.Feature)]
		for _, other := range plots.All(kb) {
			if other.Feature == asked.Feature {
				plot.Curves = append(plot.Curves, slices.DeleteFunc(other.Curves, func(c plots.Curve) bool { return c.Name == edit.Name })...)
			}
		}
	} else if shape.Base != nil {
		plot.Add(shape.Base)
	}
	return plot
}

// named gives the definition with a name, or nil.
func named[T any](definitions []*T, name string, nameOf func(*T) string) *T {
	if at := slices.IndexFunc(definitions, func(d *T) bool { return nameOf(d) == name }); at >= 0 && name != "" {
		return definitions[at]
	}
	return nil
}
