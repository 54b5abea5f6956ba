// Package tableau builds models of an absorbed ontology by feeding the solver the
// rule instances that its candidate solution calls for. It imports the stages before
// it, and solver.
//
// There is one variable for each node and concept: a lower bound on the concept's
// degree at the element that the node stands for. A node is a name for an element
// that every model has, such as the filler that attains a restriction, so every
// constraint is a consequence of the ontology and none is ever taken back. A concept
// is expanded when its variable first rises above 0. Fillers are made, counted and
// blocked when the solver has nothing left to repair; a candidate that needs none
// of that describes a model in which each concept is at least as high as its variable.
package tableau
