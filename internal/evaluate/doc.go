// Package evaluate computes degrees in a finite interpretation and says whether it is a
// model of a knowledge base. It follows the definitions word for word and shares no code
// with the reasoner, whose answers it is there to check. Plainness goes before speed.
// It imports fuzzyowl, rational, valueset and walk, and never reason.
package evaluate
