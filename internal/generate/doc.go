// Package generate makes test input: small random knowledge bases over the whole language,
// small models of them, and smaller versions of one that shows a fault. The same seed
// gives the same result. It is for tests only, and imports fuzzyowl, rational, evaluate, valid and walk.
package generate
