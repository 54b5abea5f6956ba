package main

import (
	"cmp"
	"errors"
	"flag"
	"slices"
	"strconv"
	"strings"
)

// listFlag defines a flag whose value is names with commas between them.
func listFlag[T comparable](flags *flag.FlagSet, name, preset string, list *[]T, named func(string) (T, bool), expected string) {
	set := func(value string) error {
		*list = nil
		for word := range strings.FieldsFuncSeq(value, func(r rune) bool { return r == ',' }) {
			item, known := named(word)
			if !known {
				return errors.New("expected " + expected)
			}
			if !slices.Contains(*list, item) {
				*list = append(*list, item)
			}
		}
		return nil
	}
	_ = set(preset) // it is our own
	flags.Func(name, "run each in `LIST`: "+expected+" (default "+cmp.Or(preset, "none")+")", set)
}

func choiceFlag[T ~string](flags *flag.FlagSet, name, preset string, list *[]T, choices ...T) {
	var words []string
	for _, choice := range choices {
		words = append(words, string(choice))
	}
	listFlag(flags, name, preset, list, func(word string) (T, bool) { return T(word), slices.Contains(words, word) }, oneOf(words))
}

// countFlag defines a flag for a whole number of at least least.
func countFlag(flags *flag.FlagSet, name string, preset, least int, usage string) *int {
	// most keeps a slip of the finger from filling the memory.
	const most = 20_000_000
	flags.Func(name, usage+" (default "+strconv.Itoa(preset)+")", func(value string) (err error) {
		if preset, err = strconv.Atoi(value); err != nil || preset < least || preset > most {
			return errors.New("expected a whole number from " + strconv.Itoa(least) + " to " + strconv.Itoa(most))
		}
		return nil
	})
	return &preset
}

func appendTo(list *[]string) func(string) error {
	return func(value string) error {
		*list = append(*list, value)
		return nil
	}
}

// setPositive sets a whole number above 0.
func setPositive(number *int) func(string) error {
	return func(value string) (err error) {
		if *number, err = strconv.Atoi(value); err != nil || *number < 1 {
			return errors.New("expected a whole number above 0")
		}
		return nil
	}
}
