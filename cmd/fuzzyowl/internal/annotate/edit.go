// Package annotate sets and removes the fuzzy labels of an OWL ontology, and keeps all else in it.
// It imports owl, fuzzyowl, rational, diag and label.
package annotate

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/rational"
)

// Edit sets or removes one label. It names its subject, and holds no position, so it also applies to a later version of the file.
type Edit struct {
	// Kind is the label's fuzzyType.
	Kind string `json:"kind"`
	// Name is that of the datatype, modifier, class or property. Axiom is the ID of the axiom.
	Name  string `json:"name"`
	Axiom string `json:"axiom"`
	// Remove takes the label away. The fields after it are then unused.
	Remove bool `json:"remove"`

	// Type, Numbers, Operator and Operands are those of a [label.Label].
	Type     string   `json:"type"`
	Numbers  []string `json:"numbers"`
	Operator string   `json:"operator"`
	Operands []string `json:"operands"`
	// Min and Max are a datatype's bounds. An empty one is not stated.
	Min string `json:"min"`
	Max string `json:"max"`
}

// label gives the edit's label, with its references as they were given.
func (e Edit) label() (label.Label, error) {
	l := label.Label{Kind: label.KindNamed(e.Kind), Type: e.Type, Operator: e.Operator, Operands: e.Operands}
	if l.Kind == label.Unknown {
		return l, fmt.Errorf("the kind %q is not ontology, datatype, modifier, concept, role or axiom", e.Kind)
	}
	if e.Remove {
		return l, nil
	}
	for _, text := range e.Numbers {
		number, err := parseNumber(text)
		if err != nil {
			return l, err
		}
		l.Numbers = append(l.Numbers, number)
	}
	if l.Kind == label.Ontology && l.Type == "product" {
		return l, errors.New("product logic is not supported")
	}
	return l, l.Complete()
}

func parseNumber(text string) (rational.Number, error) {
	if text = strings.TrimSpace(text); text == "" {
		return rational.Number{}, errors.New("a number is missing")
	}
	number, err := rational.Parse(text)
	if err != nil {
		return number, fmt.Errorf("%q: %w; write a decimal such as 0.7", text, err)
	}
	return number, nil
}

// check gives the warnings about a label, or its first fault.
func check(l label.Label) (diag.List, error) {
	_, findings := label.Parse(l.String())
	for _, finding := range findings {
		if finding.Severity == diag.Error {
			return nil, errors.New(strings.TrimSuffix(finding.Message+"; "+finding.Hint, "; "))
		}
	}
	return findings, nil
}
