package normalize

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// Anywhere stands for an element of which nothing is known.
const Anywhere concept.Individual = -1

// Goal is a concept at an element. Every query about degrees comes down to how high a goal can be.
type Goal struct {
	At      concept.Individual
	Concept concept.ID
}

// Not returns the goal 1 - g.
func (g Goal) Not() Goal { return Goal{g.At, g.Concept.Not()} }

// Goal interns c at the named individual, or Anywhere if the name is empty.
func (n *Normalizer) Goal(individual string, c fuzzyowl.Concept) (Goal, error) {
	n.fault = nil
	goal := Goal{At: Anywhere, Concept: n.concept(c)}
	if individual != "" {
		goal.At = n.individual(individual)
	}
	return goal, n.fault
}

// Sum interns an expression over variables.
func (n *Normalizer) Sum(e fuzzyowl.Expression) concept.Sum { return n.sum(e) }

// Feature returns a feature's number at an element, and the concept that says that there is one.
func (n *Normalizer) Feature(name fuzzyowl.DataProperty) (value concept.Sum, present concept.ID, err error) {
	n.fault = nil
	value, present = n.feature(name)
	return value, present, n.fault
}

// Guests returns the individuals that the goals since the last call mention and the knowledge base does not.
func (n *Normalizer) Guests() []concept.Individual {
	guests := n.guests
	n.guests = nil
	return guests
}
