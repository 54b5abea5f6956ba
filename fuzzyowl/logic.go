package fuzzyowl

// Logic fixes the meaning of the connectives that name no family of their own.
type Logic uint8

// The logics.
const (
	Lukasiewicz Logic = iota
	Zadeh
	Goedel
	Classical
)

var logicNames = [...]string{Lukasiewicz: "lukasiewicz", Zadeh: "zadeh", Goedel: "goedel", Classical: "classical"}

// String gives the logic's name as files spell it.
func (l Logic) String() string { return logicNames[l] }

// LogicNamed returns the logic whose String is name.
func LogicNamed(name string) (Logic, bool) {
	for logic, known := range logicNames {
		if known == name {
			return Logic(logic), true
		}
	}
	return 0, false
}

// Norm selects a pair of conjunction and disjunction.
type Norm uint8

// The norms.
const (
	// DefaultNorm is that of the knowledge base's logic.
	DefaultNorm Norm = iota
	// GoedelNorm is min(a, b) and max(a, b).
	GoedelNorm
	// LukasiewiczNorm is max(a+b-1, 0) and min(a+b, 1).
	LukasiewiczNorm
)

// Implication selects an implication function.
type Implication uint8

// The implications.
const (
	// DefaultImplication is that of the knowledge base's logic. Under Zadeh logic it is
	// Kleene-Dienes in a concept, and Zadeh's in an inclusion or a subsumption query.
	DefaultImplication Implication = iota
	// GoedelImplication is 1 if a ≤ b, else b.
	GoedelImplication
	// LukasiewiczImplication is min(1-a+b, 1).
	LukasiewiczImplication
	// KleeneDienesImplication is max(1-a, b).
	KleeneDienesImplication
	// ZadehImplication is 1 if a ≤ b, else 0.
	ZadehImplication
)
