// Package config reads the CONFIG file of the fuzzyDL reasoner, and the CONFIG.ini
// of its Python port. It imports diag and suggest.
package config

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/suggest"
)

// Settings are what a file asks for. The zero value is fuzzyDL's defaults.
type Settings struct {
	DebugPrint, ShowVersion, NoOptimisation bool
	// MaxIndividuals is 0 for no limit.
	MaxIndividuals int
	// LabelProperty is the local name of the annotation property that holds fuzzy labels, or empty.
	LabelProperty string
	// Solver is "embedded", "cbc", "highs", or empty.
	Solver string
}

// Parse reads lines of the form key = value. It explains each key that has no effect here in a warning.
func Parse(file, text string) (Settings, diag.List) {
	var settings Settings
	var list diag.List
	at := diag.Position{File: file}
	for line := range strings.Lines(text) {
		at.Line++
		entry := strings.TrimSpace(line)
		if entry == "" || strings.ContainsAny(entry[:1], "#;!%[") {
			continue
		}
		at.Column = int32(len(line)-len(strings.TrimLeft(line, " \t"))) + 1
		split := strings.IndexAny(entry, "=:")
		if split < 0 {
			list.Fail(at, "config-syntax", "expected key = value, found "+strconv.Quote(entry))
			continue
		}
		key, value := strings.TrimSpace(entry[:split]), strings.TrimSpace(entry[split+1:])
		if reason := needless(key, value); reason != "" {
			list.Warn(at, "config-no-effect", key+" has no effect: "+reason)
		} else if err := settings.set(key, value); errors.Is(err, errUnknownKey) {
			hint := suggest.Hint(key, slices.Values(keys[:]))
			list = append(list, diag.Diagnostic{Pos: at, Code: "config-unknown-key", Message: "unknown key " + key, Hint: hint})
		} else if err != nil {
			list.Fail(at, "config-syntax", key+" "+err.Error()+", not "+strconv.Quote(value))
		}
	}
	return settings, list
}

var keys = [...]string{"debugPrint", "showVersion", "optimisation", "maxIndividuals", "owlAnnotationLabel", "epsilon", "milpProvider", "author"}

var errUnknownKey = errors.New("unknown key")

// needless says why a key has no effect, if it has none.
func needless(key, value string) string {
	switch strings.ToLower(key) {
	case "epsilon":
		return "strict inequalities are solved exactly, and answers are not rounded"
	case "milpprovider", "solver":
		if solverNamed(value) != "" {
			return ""
		}
		return strconv.Quote(value) + " is not cbc or highs, and the embedded solver gives the same answers"
	case "author":
		return "it prints the authors of fuzzyDL, which is another program"
	default:
		return ""
	}
}

func (s *Settings) set(key, value string) (err error) {
	switch strings.ToLower(key) {
	case "debugprint":
		s.DebugPrint, err = parseSwitch(value)
	case "showversion":
		s.ShowVersion, err = parseSwitch(value)
	case "optimisation", "optimization", "optimisations", "optimizations":
		var on bool
		on, err = parseSwitch(value)
		s.NoOptimisation = !on
	case "maxindividuals":
		limit, err := strconv.Atoi(value)
		if err != nil || limit == 0 {
			return errors.New("takes a whole number above 0, or -1 for no limit")
		}
		s.MaxIndividuals = max(limit, 0)
	case "milpprovider", "solver":
		s.Solver = solverNamed(value)
	case "owlannotationlabel":
		if value == "" {
			return errors.New("takes the name of an annotation property")
		}
		s.LabelProperty = value
	default:
		return errUnknownKey
	}
	return err
}

// solverNamed also knows the Python port's names: it reaches CBC through python-mip or PuLP.
func solverNamed(value string) string {
	switch strings.ToLower(value) {
	case "embedded":
		return "embedded"
	case "cbc", "mip", "pulp":
		return "cbc"
	case "highs", "pulp_highs":
		return "highs"
	default:
		return ""
	}
}

func parseSwitch(value string) (bool, error) {
	switch strings.ToLower(value) {
	case "true", "yes", "on", "1":
		return true, nil
	case "false", "no", "off", "0":
		return false, nil
	default:
		return false, errors.New("takes true or false")
	}
}
