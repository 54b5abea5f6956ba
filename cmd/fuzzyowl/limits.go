package main

import (
	"errors"
	"flag"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
)

// limitFlags defines the --max-... flags, which fill in chosen.
func limitFlags(flags *flag.FlagSet, chosen *diag.Limits) {
	size := func(l limit.Limit, target *int64, usage string) {
		flags.Func(l.Flag, usage+" (default "+sizeText(l.Value)+")", func(text string) (err error) {
			*target, err = parseSize(text, l.Ceiling)
			return err
		})
	}
	count := func(l limit.Limit, target *int, usage string) {
		flags.Func(l.Flag, usage+" (default "+strconv.FormatInt(l.Value, 10)+")", func(text string) (err error) {
			if *target, err = strconv.Atoi(text); err != nil || *target < 1 || int64(*target) > l.Ceiling {
				return errors.New("expected a whole number from 1 to " + strconv.FormatInt(l.Ceiling, 10))
			}
			return nil
		})
	}
	var usual limit.Set
	size(usual.InputSize(), &chosen.MaxInputSize, "refuse a file larger than `SIZE`")
	size(usual.DecompressedSize(), &chosen.MaxDecompressedSize, "refuse a gzip file that holds more than `SIZE`")
	size(usual.Expansion(), &chosen.MaxExpansion, "let XML entities and shared parts add `SIZE` to a file")
	count(usual.Depth(), &chosen.MaxDepth, "refuse expressions nested more than `N` deep")
	count(usual.Digits(), &chosen.MaxDigits, "refuse numbers with more than `N` digits, or a larger exponent")
	count(usual.Cardinality(), &chosen.MaxCardinality, "refuse cardinalities above `N`")
}

// limitArguments gives the flags that choose these limits again.
func limitArguments(chosen diag.Limits) (words []string) {
	var usual limit.Set
	usuals := everyLimit(usual)
	for i, l := range everyLimit(limit.Set(chosen)) {
		if l != usuals[i] {
			words = append(words, "--"+l.Flag, strconv.FormatInt(l.Value, 10))
		}
	}
	return words
}

func everyLimit(s limit.Set) []limit.Limit {
	return []limit.Limit{s.InputSize(), s.DecompressedSize(), s.Expansion(), s.Depth(), s.Digits(), s.Cardinality()}
}

// sizeUnits are the letters of 1024, 1024², and so on.
const sizeUnits = "KMGT"

// parseSize reads a number of bytes such as 4096, 500M, 2GB or 2GiB, and gives at most the ceiling.
func parseSize(text string, ceiling int64) (int64, error) {
	digits, shift := strings.TrimSuffix(strings.ToUpper(text), "B"), 0
	for i, unit := range sizeUnits {
		if number, found := strings.CutSuffix(strings.TrimSuffix(digits, "I"), string(unit)); found {
			digits, shift = number, 10*(i+1)
			break
		}
	}
	n, err := strconv.ParseInt(digits, 10, 64)
	if err != nil || n < 1 {
		return 0, errors.New("expected a size such as 4096, 500M or 2G")
	}
	return min(n, ceiling>>shift) << shift, nil
}

func sizeText(bytes int64) string {
	unit := ""
	for i := 0; i < len(sizeUnits) && bytes%1024 == 0; i++ {
		bytes, unit = bytes/1024, sizeUnits[i:i+1]
	}
	return strconv.FormatInt(bytes, 10) + unit
}
