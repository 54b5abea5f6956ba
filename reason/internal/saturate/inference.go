package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
)

// None is no place in a label, and no link.
const None = -1

// Trait describes an inference under a fuzzy logic. ⊗ is the logic's conjunction.
type Trait uint8

// The traits.
const (
	// Proves is set if  To ≥ From ⊗ Degree  in every model.
	Proves Trait = 1 << iota
	// Passes is set if the rule is content with  To = From ⊗ With ⊗ Degree  where all fillers have their labels to degree 1.
	// Otherwise it may need To = 1.
	Passes
	// Weakest is set if From and With combine by their minimum, not by ⊗.
	Weakest
	// Told is set on an inclusion between atoms.
	Told
	// Chosen is set on the step from a disjunction to an operand.
	Chosen
	// Fixed is set if the rule asks for To ≥ Degree however high From is, which then counts as 1.
	Fixed
)

// Inference is a rule instance in a model that asks for the concept at the place To of a label, given those at From and With.
type Inference struct {
	From, With, To int32
	Degree         normalize.Degree
	Traits         Trait
	// link is the link that the rule acts along, and remote the place of a premise in its target.
	link, remote int32
}

// Inferences lists all that holds up the concepts of the latest result of Saturate. If that is no model, only what they prove counts.
func (w *Worker) Inferences() []Inference { return w.derivationOf(&w.root).inferences }

// Place returns the place of c in the label of the latest result of Saturate, or None.
func (w *Worker) Place(c concept.ID) int {
	if !w.has(c) {
		return None
	}
	return slices.Index(w.root.label, c)
}

// replay lists the inferences of a context.
type replay struct {
	*Worker
	context *Context
	list    []Inference
}

func (w *Worker) notePlaces(label []concept.ID) {
	if w.places == nil {
		w.places = make([]int32, w.table.Len())
	}
	for at, held := range label {
		w.places[held] = int32(at + 1)
	}
}

func (w *Worker) forgetPlaces(label []concept.ID) {
	for _, held := range label {
		w.places[held] = 0
	}
}

func (w *Worker) place(c concept.ID) int32 { return w.places[c] - 1 }

func (w *Worker) replay(c *Context, list []Inference) []Inference {
	w.notePlaces(c.label)
	r := replay{w, c, list}
	if !c.data {
		for _, global := range w.tbox.Globals {
			r.infer(None, global.Concept, global.Degree, Proves|Passes)
		}
	}
	for at, held := range c.label {
		r.rules(int32(at), held)
		if w.table.Kind(held) >= concept.Min && !w.isHeldDown(held) {
			r.parts(int32(at), held)
		}
	}
	for i := range c.links {
		if c.links[i].target != nil {
			r.edge(int32(i))
		}
	}
	w.forgetPlaces(c.label)
	if c.failed || c.anchor != nil {
		return slices.DeleteFunc(r.list, func(i Inference) bool { return i.To == None })
	}
	return r.list
}

// infer lists an inference, whose From is the top concept if it is None. A crisp conclusion is 1 as soon as it is above 0.
func (r *replay) infer(from int32, to concept.ID, degree normalize.Degree, traits Trait) *Inference {
	if r.table.IsCrisp(to) {
		traits &^= Passes | Told
	}
	r.list = append(r.list, Inference{max(from, 0), None, r.place(to), degree, traits, None, None})
	return &r.list[len(r.list)-1]
}

// implication returns the traits of  premise ⇒ conclusion ≥ degree.
func (r *replay) implication(op concept.Op, degree normalize.Degree) Trait {
	switch {
	case op == r.ontology.Residuum || degree == normalize.Certain && op != concept.KleeneDienes:
		return Proves | Passes
	case degree == normalize.Certain:
		return Proves
	}
	return 0
}

func (r *replay) rules(at int32, premise concept.ID) {
	for _, rule := range r.tbox.Rules(premise) {
		switch rule.Kind {
		case absorb.Unfold:
			traits := r.implication(rule.Op, rule.Degree)
			if traits&Passes != 0 && r.table.Kind(premise) == concept.Atom {
				traits |= Told
			}
			r.infer(at, rule.Target, rule.Degree, traits)
		case absorb.Trigger:
			r.infer(at, rule.Target, rule.Degree, Proves|Passes|Fixed)
		case absorb.Join:
			if with := r.place(rule.Partner); with != None && rule.Op == r.ontology.Residuum {
				r.infer(at, rule.Target, normalize.Certain, Passes).With = with
			} else if with != None {
				r.infer(at, rule.Target, normalize.Certain, Passes|Weakest).With = with
			}
		case absorb.Exclude:
			return
		}
	}
}

// parts lets the first operand of Łukasiewicz's conjunction take all that it lacks of 1.
func (r *replay) parts(at int32, held concept.ID) {
	operands, kind := r.table.Operands(held), r.table.Kind(held)
	switch kind {
	case concept.Min, concept.And:
		bearer := 0
		for i, operand := range operands {
			if r.table.Kind(operand) == concept.Atom {
				bearer = i
				break
			}
		}
		for i, operand := range operands {
			if kind == concept.Min || i == bearer {
				r.infer(at, operand, normalize.Certain, Proves|Passes)
			} else {
				r.infer(at, operand, normalize.Certain, Proves)
			}
		}
	case concept.Max, concept.Or, concept.Test:
		for _, operand := range operands {
			if r.place(operand) != None {
				r.infer(at, operand, normalize.Certain, Passes|Chosen)
				break
			}
		}
	case concept.All, concept.Loop:
		for _, step := range r.table.Steps(held) {
			r.infer(at, step.Next, normalize.Certain, 0)
		}
	default:
	}
}

// edge lists what a link gives its owner. An edge is as high as the restriction that it is made for.
func (r *replay) edge(index int32) {
	l := &r.context.links[index]
	for _, maker := range l.makers {
		some := r.table.Node(r.context.label[maker])
		limit := Proves | Passes
		if some.Op == concept.Goedel {
			limit &^= Proves
		}
		if r.table.Roles.Info(some.Role).Crisp {
			limit &^= Passes
		}
		r.eachEdgeRule(some.Role, func(c concept.ID, atFiller bool, global absorb.Global) {
			if atFiller {
				return
			}
			traits := Proves | Passes | Fixed
			if global.AlongEdge {
				traits = r.implication(r.table.Node(global.Concept).Op, global.Degree)
			}
			r.infer(maker, c, global.Degree, traits&(limit|Fixed)).link = index
		})
	}
	for _, u := range l.target.universals {
		if !l.bears(u.role.Inverse()) {
			continue
		}
		var traits Trait
		if op := r.table.Node(l.target.label[u.at]).Op; !l.pinned && (op == concept.Lukasiewicz || op == concept.Goedel) {
			traits = Passes
		}
		for _, maker := range l.makers {
			if r.table.Roles.Info(r.table.Node(r.context.label[maker]).Role).Crisp {
				traits = 0
			}
			message := r.infer(maker, u.filler, normalize.Certain, traits)
			message.link, message.remote = index, u.at
		}
	}
	if l.pinned {
		r.pinnedEdge(index)
	}
}

func (r *replay) pinnedEdge(index int32) {
	l := &r.context.links[index]
	for _, own := range l.roles.list() {
		r.eachEdgeRule(own, func(c concept.ID, atFiller bool, _ absorb.Global) {
			if !atFiller {
				r.infer(None, c, normalize.Certain, 0).link = index
			}
		})
	}
	r.eachWayBack(l, func(_ *restriction, back *link) {
		for _, maker := range back.makers {
			r.infer(None, r.table.Node(l.target.label[maker]).Filler, normalize.Certain, 0).link = index
		}
	})
}
