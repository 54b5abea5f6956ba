// Package translate turns OWL 2 ontologies, with or without Fuzzy OWL 2 labels, into
// the intermediate model and back. Whatever one side cannot say is reported, with its place.
// It may import diag, rational, owl, fuzzyowl and the internal packages that build on those.
package translate
