package generate

import (
	"reflect"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// Shrink returns a knowledge base that is as small as it can find and for which fails still reports true.
// It drops queries and axioms, puts parts in the place of concepts, roles and ranges, and takes away degrees.
func Shrink(kb *fuzzyowl.KnowledgeBase, fails func(*fuzzyowl.KnowledgeBase) bool) *fuzzyowl.KnowledgeBase {
	best := *kb
	for progress := true; progress; {
		progress = shrinkList(&best.Queries, func() bool { return fails(&best) })
		progress = shrinkList(&best.Axioms, func() bool { return fails(&best) }) || progress
	}
	dropUnusedDefinitions(&best)
	return &best
}

// shrinkList drops or simplifies the items of a list as long as fails reports true, and reports whether it did.
func shrinkList[T any](list *[]T, fails func() bool) bool {
	progress := false
	try := func(i int, replacement ...T) bool {
		before := *list
		if *list = slices.Concat(before[:i], replacement, before[i+1:]); !fails() {
			*list = before
			return false
		}
		progress = true
		return true
	}
	for i := len(*list) - 1; i >= 0; i-- {
		try(i)
	}
	for i := range *list {
		for again := true; again; {
			again = slices.ContainsFunc(simpler(reflect.ValueOf((*list)[i])), func(v reflect.Value) bool { return try(i, v.Interface().(T)) })
		}
	}
	return progress
}

// simpler lists the values that one simplification anywhere inside v gives.
func simpler(v reflect.Value) []reflect.Value {
	var results []reflect.Value
	switch v.Kind() {
	case reflect.Interface:
		if v.IsNil() {
			return nil
		}
		results = append(partsOfType(v.Elem(), v.Type()), simpler(v.Elem())...)
		switch v.Interface().(type) {
		case fuzzyowl.Top, fuzzyowl.Bottom:
		case concept:
			results = append(results, reflect.ValueOf(fuzzyowl.Top{}), reflect.ValueOf(fuzzyowl.Bottom{}))
		}
	case reflect.Pointer:
		if v.Type() == reflect.TypeFor[*fuzzyowl.Degree]() && !v.IsNil() {
			results = append(results, reflect.Zero(v.Type()))
		}
	case reflect.Struct:
		if _, named := v.Interface().(fuzzyowl.NamedDataRange); named {
			return nil // one name must keep one meaning
		}
		_, weighted := v.Interface().(fuzzyowl.Aggregate)
		for i := range v.NumField() {
			if !v.Type().Field(i).IsExported() {
				continue
			}
			field := v.Field(i)
			for _, replacement := range simpler(field) {
				if weighted && field.Kind() == reflect.Slice && replacement.Len() != field.Len() {
					continue
				}
				copied := reflect.New(v.Type()).Elem()
				copied.Set(v)
				copied.Field(i).Set(replacement)
				results = append(results, copied)
			}
		}
	case reflect.Slice:
		for i := range v.Len() {
			without := func() reflect.Value {
				return reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v.Slice(0, i))
			}
			if v.Len() > 2 {
				results = append(results, reflect.AppendSlice(without(), v.Slice(i+1, v.Len())))
			}
			for _, replacement := range simpler(v.Index(i)) {
				results = append(results, reflect.AppendSlice(reflect.Append(without(), replacement), v.Slice(i+1, v.Len())))
			}
		}
	}
	return results
}

// partsOfType lists the direct parts of v that could stand in its place.
func partsOfType(v reflect.Value, sum reflect.Type) []reflect.Value {
	var parts []reflect.Value
	for i := 0; v.Kind() == reflect.Struct && i < v.NumField(); i++ {
		switch field := v.Field(i); field.Type() {
		case sum:
			parts = append(parts, field)
		case reflect.SliceOf(sum):
			for j := range field.Len() {
				parts = append(parts, field.Index(j))
			}
		}
	}
	return parts
}

func dropUnusedDefinitions(kb *fuzzyowl.KnowledgeBase) {
	var used walk.Names
	visitor := walk.Visitor{
		OnModifier: func(m *fuzzyowl.Modifier) { used.Add(m.Name) },
		OnDataRange: func(r fuzzyowl.DataRange) {
			switch r := r.(type) {
			case *fuzzyowl.FuzzyDatatype:
				used.Add(r.Name)
			case fuzzyowl.FuzzyNumber:
				used.Add(r.Name)
			case fuzzyowl.NamedDataRange:
				used.Add(r.Name)
			}
		},
	}
	for _, statement := range kb.Axioms {
		visitor.Axiom(statement.Axiom)
	}
	for _, question := range kb.Queries {
		visitor.Query(question.Query)
	}
	kb.Modifiers = slices.DeleteFunc(slices.Clone(kb.Modifiers), func(m *fuzzyowl.Modifier) bool { return !used.Has(m.Name) })
	kb.Datatypes = slices.DeleteFunc(slices.Clone(kb.Datatypes), func(d *fuzzyowl.FuzzyDatatype) bool { return !used.Has(d.Name) })
	kb.FuzzyNumbers = slices.DeleteFunc(slices.Clone(kb.FuzzyNumbers), func(n fuzzyowl.FuzzyNumber) bool { return !used.Has(n.Name) })
	kb.DataRanges = slices.DeleteFunc(slices.Clone(kb.DataRanges), func(r fuzzyowl.NamedDataRange) bool { return !used.Has(r.Name) })
}
