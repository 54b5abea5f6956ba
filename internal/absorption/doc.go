// Package absorption is the GCI absorption algorithm of Bobillo and Straccia (Fuzzy Sets and Systems 292, 2016):
// it rewrites a knowledge base into an equivalent one whose TBox has seven parts. The rules keep the paper's
// names. Each asks which connectives it has before it, and applies only to those for which it is sound.
//
// The reasoner does not use this package; it has an absorption of its own. In the formulas ⊗ and ⊕ are
// Łukasiewicz's connectives, ∧ and ∨ are min and max, and ⊓ and ⊔ stand for either kind.
// It imports fuzzyowl, fdl and walk.
package absorption
