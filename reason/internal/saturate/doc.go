// Package saturate derives the consequences of a concept without search, and where it
// can, a model of it. It imports absorb and the stages before it.
//
// A context stands for any element that has the concepts of its core. It applies the rules
// to its label, and links to one context for each filler that it needs, whose core holds
// what the context asks of that filler. A context depends on its core alone, so all
// classes share the contexts of their fillers, and cycles need no blocking.
//
// A context first takes the steps that hold in every model; that part of its label is
// proven. Then it guesses: it picks one operand of each disjunction, with a few fresh starts but no
// backtracking. If nothing contradicts the guesses, the contexts unravel into a model with the degrees 0 and 1.
package saturate
