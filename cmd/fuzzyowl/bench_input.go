package main

import (
	"errors"
	"flag"

	"github.com/fuzzyowl/toolkit/bench"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/reason"
)

func benchFuzzifyCommand() command {
	return command{
		name:     "bench fuzzify",
		operands: "FILE... [--variant l.66] [-o OUTPUT]",
		summary:  "write one variant of an ontology, with random degrees",
		define:   limited(defineFuzzify),
	}
}

func benchGenerateCommand() command {
	return command{
		name:     "bench generate",
		operands: "[--classes N] [-o OUTPUT]",
		summary:  "write a random ontology like the absorption paper's largest",
		define: limited(func(flags *flag.FlagSet) action {
			output, seed := ontologyOutputFlags(flags), seedFlag(flags)
			classes := countFlag(flags, "classes", bench.LargestClasses, 2, "make `N` classes")
			return func(out *console.Console, operands []string) error {
				if len(operands) > 0 {
					return usageError("bench generate takes no file; name the output with -o")
				}
				if err := output.choose(nil); err != nil {
					return err
				}
				return output.write(out, bench.Generate(*classes, uint64(*seed)))
			}
		}),
	}
}

type fuzzifyTask struct {
	input                           *input.Options
	output                          *ontologyOutput
	variant                         bench.Variant
	seed, subsumptions, individuals *int
	clash                           bool
}

func defineFuzzify(flags *flag.FlagSet) action {
	t := &fuzzifyTask{
		input: inputFlags(flags), output: ontologyOutputFlags(flags), variant: bench.Variant{Logic: fuzzyowl.Lukasiewicz, Percent: 66},
		seed:         seedFlag(flags),
		subsumptions: countFlag(flags, "subsumptions", 0, 0, "put `N` random subsumption queries in the place of the input's queries"),
		individuals:  countFlag(flags, "individuals", 0, 0, "add `N` individuals"),
	}
	flags.BoolVar(&t.clash, "clash", false, "make the middle one of the added individuals inconsistent")
	flags.Func("variant", "write `VARIANT`: "+variantNames+" (the default)", func(name string) error {
		known := false
		if t.variant, known = bench.VariantNamed(name); !known {
			return errors.New("expected " + variantNames)
		}
		return nil
	})
	return t.run
}

func (t *fuzzifyTask) run(out *console.Console, files []string) error {
	switch {
	case t.input.Logic != nil:
		return usageError("--variant chooses the logic here, not --logic")
	case t.clash && *t.individuals == 0:
		return usageError("--clash needs --individuals")
	}
	if err := t.output.choose(files); err != nil {
		return err
	}
	// The reasoner refuses a variant that has no meaning, such as the classical one of an ontology with fuzzy datatypes.
	t.input.Logic = &t.variant.Logic
	in, _, err := loadReasoner(out, files, t.input, reason.Options{})
	if err != nil {
		return err
	}
	seed := uint64(*t.seed)
	kb := bench.Fuzzify(in.KnowledgeBase, t.variant, seed)
	if *t.subsumptions > 0 {
		kb.Queries, kb.Shows = bench.Subsumptions(kb, *t.subsumptions, seed), nil
	}
	if *t.individuals > 0 {
		if err := bench.AddIndividuals(out.Context(), kb, *t.individuals, t.clash, seed); err != nil {
			return err
		}
	}
	if *t.output.to != fuzzyDL {
		bench.DropIdleUniqueNames(kb)
	}
	return t.output.write(out, kb)
}
