package label

import (
	"errors"
	"fmt"
	"slices"
)

// KindNamed gives the kind whose String is name, or Unknown.
func KindNamed(name string) Kind { return Kind(max(0, slices.Index(fuzzyTypes[:], name))) }

// Complete checks that a label which was not parsed has just the parts that its type takes, so that String can write it.
func (l Label) Complete() error {
	at := slices.IndexFunc(forms, func(f form) bool { return f.kind == l.Kind && f.name == l.Type })
	if at < 0 {
		return fmt.Errorf("a label of the kind %s has no type %q", l.Kind, l.Type)
	}
	f := forms[at]
	numbers, operands := len(f.numbers), 0
	switch {
	case f.body == namesOnly:
		operands = max(1, len(l.Operands))
	case f.body != noBody:
		operands = max(1, len(l.Operands))
		numbers = operands
	case f.operand != "":
		operands = 1
	}
	switch {
	case len(l.Operands) != operands:
		return fmt.Errorf("the number of operands is %d, and must be %d", len(l.Operands), operands)
	case len(l.Numbers) != numbers:
		return fmt.Errorf("the count of numbers is %d, and must be %d", len(l.Numbers), numbers)
	case f.operator != "" && l.Operator == "":
		return errors.New("the " + f.operator + " is missing")
	case f.operator == "" && l.Operator != "":
		return errors.New("this type takes no modifier or quantifier")
	}
	return nil
}
