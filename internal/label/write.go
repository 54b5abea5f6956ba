package label

import (
	"strings"

	"github.com/beevik/etree"
)

// String gives the label's XML, in the standard spelling. A number whose decimal digits
// never end is written as a fraction. The label must be of a known kind and type.
func (l Label) String() string {
	document := etree.NewDocument()
	root := document.CreateElement(rootName)
	root.CreateAttr("fuzzyType", l.Kind.String())
	l.addTo(root)
	document.WriteSettings.CanonicalAttrVal = true
	var text strings.Builder
	root.WriteTo(&text, &document.WriteSettings)
	return text.String()
}

func (l Label) addTo(parent *etree.Element) {
	f := formOf(l.Kind, l.Type)
	element := parent.CreateElement(elements[l.Kind])
	if l.Kind != Axiom {
		element.CreateAttr(typeAttribute(l.Kind), l.Type)
	}
	for i, name := range f.numbers {
		element.CreateAttr(name, l.Numbers[i].String())
	}
	if f.operator != "" {
		element.CreateAttr(f.operator, l.Operator)
	}
	if f.operand != "" {
		element.CreateAttr(f.operand, l.Operands[0])
	}
	if f.body == weightedParts {
		for i := range l.Operands {
			Label{Kind: Concept, Type: Weighted, Numbers: l.Numbers[i:], Operands: l.Operands[i:]}.addTo(element)
		}
	}
	if f.body == weightsAndNames {
		weights := element.CreateElement("Weights")
		for _, weight := range l.Numbers {
			weights.CreateElement("Weight").SetText(weight.String())
		}
	}
	if f.body == weightsAndNames || f.body == namesOnly {
		names := element.CreateElement("Names")
		for _, name := range l.Operands {
			names.CreateElement("Name").SetText(name)
		}
	}
}
