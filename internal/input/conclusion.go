package input

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/translate"
)

// Conclusion loads a file whose axioms are to be tested for entailment by the translated input, whose names it uses.
func (in *Input) Conclusion(path string) *Input {
	conclusion := Read([]string{path}, in.options)
	var list diag.List
	switch {
	case conclusion.Diagnostics.HasErrors():
	case len(conclusion.Ontologies) == 0:
		conclusion.KnowledgeBase, list = in.options.forFuzzyDL().ParseConclusion(in.KnowledgeBase, conclusion.Files[0].Source)
	case in.translation == nil:
		conclusion.KnowledgeBase, list = translate.Premise(in.KnowledgeBase, in.options.forTranslation()).Conclusion(conclusion.Ontologies)
	default:
		conclusion.KnowledgeBase, list = in.translation.Conclusion(conclusion.Ontologies)
	}
	conclusion.Add(list)
	return conclusion
}
