package absorption_test

import (
	"strconv"
	"testing"

	"github.com/fuzzyowl/toolkit/bench"
	"github.com/fuzzyowl/toolkit/internal/absorption"
)

func BenchmarkAbsorb(b *testing.B) {
	for _, classes := range []int{bench.LargestClasses / 10, bench.LargestClasses} {
		b.Run(strconv.Itoa(classes), func(b *testing.B) {
			kb := bench.Generate(classes, 1)
			for b.Loop() {
				absorption.Absorb(kb)
			}
		})
	}
}
