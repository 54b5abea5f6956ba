// Package justify finds minimal sets of axioms that force an answer. It imports the model and walk.
//
// The reasoner is a black box to it, asked only whether a subset still forces the answer. A search grows a
// subset outwards from the query's names until it does, then deletes ever smaller chunks of it. The order of
// growth only makes that quick: each result rests on the reasoner's verdicts, and on the fact that more axioms never force less.
package justify
