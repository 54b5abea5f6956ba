// Package fdl reads and writes the fuzzyDL language, with the extensions that let it hold all of
// fuzzy OWL 2. The page docs/fuzzydl-language.md describes the language and the diagnostic codes.
// It imports fuzzyowl, diag and rational.
package fdl
