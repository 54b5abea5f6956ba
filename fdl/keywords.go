package fdl

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// The spellings that the parser and the printer share, indexed by the model's constants.
var (
	andWords      = []string{fuzzyowl.DefaultNorm: "and", fuzzyowl.GoedelNorm: "g-and", fuzzyowl.LukasiewiczNorm: "l-and"}
	orWords       = []string{fuzzyowl.DefaultNorm: "or", fuzzyowl.GoedelNorm: "g-or", fuzzyowl.LukasiewiczNorm: "l-or"}
	countWords    = []string{fuzzyowl.AtLeast: "at-least", fuzzyowl.AtMost: "at-most", fuzzyowl.Exactly: "exactly"}
	relationWords = []string{
		fuzzyowl.AtLeast: ">=", fuzzyowl.Above: ">", fuzzyowl.AtMost: "<=", fuzzyowl.Below: "<", fuzzyowl.Exactly: "=",
	}
	impliesWords = []string{
		fuzzyowl.DefaultImplication: "implies", fuzzyowl.GoedelImplication: "g-implies", fuzzyowl.LukasiewiczImplication: "l-implies",
		fuzzyowl.KleeneDienesImplication: "kd-implies", fuzzyowl.ZadehImplication: "z-implies",
	}
	roughWords = []string{
		fuzzyowl.Lower: "la", fuzzyowl.TightLower: "tla", fuzzyowl.LooseLower: "lla",
		fuzzyowl.Upper: "ua", fuzzyowl.TightUpper: "tua", fuzzyowl.LooseUpper: "lua",
	}
	aggregateWords = []string{
		fuzzyowl.WeightedSum: "w-sum", fuzzyowl.WeightedSumZero: "w-sum-zero", fuzzyowl.WeightedMaximum: "w-max",
		fuzzyowl.WeightedMinimum: "w-min", fuzzyowl.OWA: "owa", fuzzyowl.QuantifiedOWA: "q-owa",
		fuzzyowl.Choquet: "choquet", fuzzyowl.Sugeno: "sugeno", fuzzyowl.QuasiSugeno: "q-sugeno",
	}
	shapeWords = []string{
		fuzzyowl.CrispShape: "crisp", fuzzyowl.LeftShoulder: "left-shoulder", fuzzyowl.RightShoulder: "right-shoulder",
		fuzzyowl.Triangular: "triangular", fuzzyowl.Trapezoidal: "trapezoidal", fuzzyowl.LinearShape: "linear",
		fuzzyowl.ModifiedShape: "modified",
	}
	traitWords = []string{
		fuzzyowl.Functional: "functional", fuzzyowl.InverseFunctional: "inverse-functional", fuzzyowl.Transitive: "transitive",
		fuzzyowl.Symmetric: "symmetric", fuzzyowl.Asymmetric: "asymmetric", fuzzyowl.Reflexive: "reflexive",
		fuzzyowl.Irreflexive: "irreflexive", fuzzyowl.Crisp: "crisp-role", fuzzyowl.Similarity: "define-fuzzy-similarity",
		fuzzyowl.EquivalenceRelation: "define-fuzzy-equivalence",
	}
	entityWords = []string{
		fuzzyowl.ConceptEntity: "concept", fuzzyowl.RoleEntity: "role", fuzzyowl.DataPropertyEntity: "data-property",
		fuzzyowl.IndividualEntity: "individual", fuzzyowl.AnonymousEntity: "anonymous", fuzzyowl.DatatypeEntity: "datatype",
		fuzzyowl.ModifierEntity: "modifier",
	}
	showWords = []string{
		fuzzyowl.ShowValues: "show-concrete-fillers", fuzzyowl.ShowDatatypeDegrees: "show-concrete-instance",
		fuzzyowl.ShowFillers: "show-abstract-fillers", fuzzyowl.ShowConcepts: "show-concepts", fuzzyowl.ShowInstances: "show-instances",
		fuzzyowl.ShowVariables: "show-variables", fuzzyowl.ShowLanguage: "show-language",
	}
	defuzzifyWords = []string{
		fuzzyowl.LargestOfMaxima: "defuzzify-lom?", fuzzyowl.SmallestOfMaxima: "defuzzify-som?", fuzzyowl.MiddleOfMaxima: "defuzzify-mom?",
	}
	extremumWords = []string{fuzzyowl.Minimum: "min-", fuzzyowl.Maximum: "max-"}
	subsWords     = []string{
		fuzzyowl.DefaultImplication: "subs?", fuzzyowl.GoedelImplication: "g-subs?", fuzzyowl.LukasiewiczImplication: "l-subs?",
		fuzzyowl.KleeneDienesImplication: "kd-subs?", fuzzyowl.ZadehImplication: "z-subs?",
	}

	typeWords = []string{"*integer*", "*real*", "*string*", "*boolean*"}
	// classicTypes are the datatypes behind typeWords.
	classicTypes = []fuzzyowl.BuiltIn{fuzzyowl.Integer, fuzzyowl.Real, fuzzyowl.String, fuzzyowl.Boolean}
)

// lookUp returns the constant that words spells as text.
func lookUp[T ~uint8](words []string, text string) (T, bool) {
	index := slices.Index(words, text)
	return T(max(index, 0)), index >= 0 && text != ""
}

func shapeNamed(text string) (fuzzyowl.Shape, bool) {
	switch text {
	case "left":
		return fuzzyowl.LeftShoulder, true
	case "right":
		return fuzzyowl.RightShoulder, true
	}
	return lookUp[fuzzyowl.Shape](shapeWords, text)
}

// conceptKeywords are the words that start a concept.
func conceptKeywords() []string {
	return slices.Concat([]string{"not", "some", "all", "b-some", "self", "one-of", "sigma-count", "at-least", "at-most", "exactly"},
		andWords, orWords, impliesWords, roughWords, aggregateWords)
}

// statementKeywords are the words that start a statement.
func statementKeywords() []string {
	return slices.Concat([]string{
		"instance", "related", "not-related", "same", "different", "define-concept", "define-primitive-concept",
		"equivalent-concepts", "disjoint", "disjoint-concepts", "disjoint-union", "crisp-concept", "key", "domain", "range",
		"implies-role", "inverse", "disjoint-roles", "data-property", "modified-data", "define-concrete-feature", "constraints",
		"binary", "free", "define-fuzzy-logic", "define-unique-names", "define-prefix", "declare", "define-modifier",
		"define-fuzzy-concept", "define-fuzzy-number", "define-fuzzy-number-range", "define-truth-constant", "define-data-range",
		"show-concrete-fillers-for", "show-abstract-fillers-for", "show-concrete-instance-for",
	}, impliesWords, traitWords, showWords)
}

// queryKeywords are the words that start a query.
func queryKeywords() []string {
	words := append([]string{"sat?", "all-instances?", "retrieve?", "bnp?"}, defuzzifyWords...)
	for _, extremum := range extremumWords {
		for _, rest := range append([]string{"sat?", "instance?", "related?", "var?"}, subsWords...) {
			words = append(words, extremum+rest)
		}
	}
	return words
}
