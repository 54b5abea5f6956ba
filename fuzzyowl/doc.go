// Package fuzzyowl is the intermediate model: a fuzzy knowledge base with its
// concepts, axioms and queries, free of any file syntax. Readers produce it,
// writers and the reasoner consume it. It imports only diag and rational.
//
// Concepts, roles, data ranges, axioms and queries are closed sum types. Their
// members are used as values, except *FuzzyDatatype, and are never changed once
// built, so they may be shared. Names are plain strings; concepts, roles, data
// properties, individuals and variables each have a name space of their own.
package fuzzyowl
