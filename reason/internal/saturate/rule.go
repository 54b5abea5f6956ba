package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

func (w *Worker) has(c concept.ID) bool { return w.marks[c] == w.stamp }

func (w *Worker) isSafe(degree normalize.Degree) bool {
	return w.classical || degree == normalize.Certain
}

// add puts c into the current label. Under a fuzzy logic a concept and its complement can both be 1/2.
func (w *Worker) add(c concept.ID) {
	if w.has(c) {
		return
	}
	w.marks[c], w.current.label = w.stamp, append(w.current.label, c)
	if w.has(c.Not()) {
		w.regret(c.Not())
		w.contradict(w.classical || w.table.IsCrisp(c) || c|1 == w.denied && w.current == &w.root)
	}
}

// derive adds c, or leaves it for the guessing unless the step is safe.
func (w *Worker) derive(c concept.ID, safe bool) {
	if safe || w.current.isGuessing() {
		w.add(c)
	} else if !w.has(c) {
		w.current.deferred = append(w.current.deferred, c)
	}
}

func (w *Worker) contradict(safe bool) {
	w.giveUp()
	w.current.clash = w.current.clash || safe && !w.current.isGuessing()
}

// giveUp notes that the current context describes no model. What it proves still holds.
func (w *Worker) giveUp() {
	w.current.failed = true
	w.faults++
}

// drain applies the rules within the current context until its label is closed under them.
func (w *Worker) drain() {
	for c := w.current; c.head < len(c.label) && !c.clash && w.goesOn(len(c.waiting)); {
		for ; c.head < len(c.label) && !c.clash && w.goesOn(1); c.head++ {
			held := c.label[c.head]
			w.applyRules(held)
			if w.table.Kind(held) > concept.NotAtom && !w.isHeldDown(held) {
				w.expand(held, w.table.Node(held))
			}
		}
		for _, j := range c.waiting {
			if w.has(j.partner) {
				w.derive(j.target, j.safe)
			}
		}
	}
}

// isHeldDown reports whether c is the complement of a recognised concept, which needs no expansion.
func (w *Worker) isHeldDown(c concept.ID) bool {
	_, recognised := w.tbox.Upper(c.Not())
	return recognised
}

func (w *Worker) applyRules(premise concept.ID) {
	c := w.current
	for _, rule := range w.tbox.Rules(premise) {
		switch rule.Kind {
		case absorb.Unfold, absorb.Trigger:
			w.derive(rule.Target, w.isSafe(rule.Degree))
		case absorb.Join:
			if safe := w.classical || rule.Op == concept.Goedel; w.has(rule.Partner) {
				w.derive(rule.Target, safe)
			} else {
				c.waiting = append(c.waiting, join{rule.Partner, rule.Target, safe})
			}
		case absorb.Exclude:
			if i := slices.IndexFunc(c.excluding, func(other concept.ID) bool { return w.tbox.AreDisjoint(premise, other) }); i >= 0 {
				w.regret(c.excluding[i])
				w.contradict(true)
			}
			c.excluding, w.effort = append(c.excluding, premise), w.effort+len(c.excluding)
			return
		}
	}
}

// expand takes apart the concept at the head of the label.
func (w *Worker) expand(held concept.ID, node *concept.Node) {
	c := w.current
	if node.Kind >= concept.All && node.Kind <= concept.AtLeast && node.Role == role.Top {
		w.giveUp()
		return
	}
	switch node.Kind {
	case concept.NotNominal, concept.NotSelf:
		// The models are trees of new elements, where only a path can lead back to its start.
		if node.Kind == concept.NotSelf && w.table.Roles.Info(node.Role).Composite {
			w.giveUp()
		}
	case concept.Values, concept.NotValues:
		if w.values(c).IsEmpty() {
			w.contradict(true)
		}
	case concept.Min, concept.And:
		for _, operand := range w.table.Operands(held) {
			w.add(operand)
		}
	case concept.Max, concept.Or:
		c.choices = append(c.choices, held)
	case concept.Test:
		if !isDisjunctive(w.table.Form(held)) {
			w.giveUp()
			return
		}
		c.choices = append(c.choices, held)
	case concept.All, concept.Loop:
		for _, step := range w.table.Steps(held) {
			w.derive(step.Next, w.classical || step.Degree.IsOne())
		}
		w.restrict(held, node)
	case concept.AtMost:
		w.restrict(held, node)
	case concept.Nominal:
		w.meetNominal(held)
	case concept.Some, concept.AtLeast:
		// The edge of the complement of Gödel's universal restriction may be lower than the restriction.
		if w.classical || node.Op != concept.Goedel {
			w.addLink(node)
		} else {
			w.giveUp()
		}
	default:
		w.giveUp()
	}
}

// restrict lists the concept at the head of the label if it bears on links.
func (w *Worker) restrict(held concept.ID, node *concept.Node) {
	c := w.current
	switch {
	case node.Kind == concept.AtMost:
		c.counters = append(c.counters, restriction{node.Role, node.Filler, int32(c.head), node.N, w.classical || w.table.IsCrisp(held)})
		c.reshaped = true
	case node.Kind == concept.All && !node.Indirect:
		universal := restriction{node.Role, node.Filler, int32(c.head), 0, w.keepsDegree(held, node)}
		if c.universals = append(c.universals, universal); w.isExplicitlyTransitive(node.Role) {
			universal.filler = held // ∀T.C ≤ ∀T.∀T.C
			c.universals = append(c.universals, universal)
		}
	}
}

// isDisjunctive reports whether a test of degrees that are 0 or 1 passes as soon as any one of them is 1.
func isDisjunctive(test *concept.Form) bool {
	return len(test.Unknowns) == 0 && !slices.ContainsFunc(test.Weights, func(weight rational.Number) bool { return !passes(test, weight) })
}

// isConjunctive reports whether a test passes if all its degrees are 1, and offers no choice among them.
func isConjunctive(test *concept.Form) bool {
	var total rational.Number
	for _, weight := range test.Weights {
		total = total.Add(weight)
	}
	return len(test.Unknowns) == 0 && passes(test, total) && (len(test.Weights) == 1 || !isDisjunctive(test))
}

func passes(test *concept.Form, sum rational.Number) bool {
	sign := test.Constant.Add(sum).Sign()
	return sign > 0 || sign == 0 && !test.Strict
}

// isExplicitlyTransitive reports whether r is a transitive role without an automaton, and no other chain or role depends on it.
func (w *Worker) isExplicitlyTransitive(r role.ID) bool {
	roles := &w.table.Roles
	info := roles.Info(r)
	return len(info.Joins) > 0 && len(info.Lifts) == 0 &&
		!slices.ContainsFunc(info.Supers, func(super role.ID) bool { return !roles.Implies(super, r) }) &&
		!slices.ContainsFunc(info.Joins, func(chain role.Inclusion) bool { return !roles.IsTransitivity(chain) || !chain.Degree.IsOne() })
}

// keepsDegree reports whether  min(∀R.C, R) ≤ C,  which fails for Kleene-Dienes where both are 1/2.
func (w *Worker) keepsDegree(all concept.ID, node *concept.Node) bool {
	return w.classical || node.Op == concept.Goedel || w.table.Roles.Info(node.Role).Crisp || w.table.IsCrisp(all)
}

// values returns the data values that a label allows.
func (w *Worker) values(c *Context) valueset.Set {
	values := valueset.All()
	for _, held := range c.label {
		if w.table.Kind(held&^1) == concept.Values {
			values = values.Intersect(w.table.Set(held))
		}
	}
	return values
}
