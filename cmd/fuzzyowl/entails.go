package main

import (
	"context"
	"flag"
	"slices"
	"strconv"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/reason"
)

func entailsCommand() command {
	return command{
		name:     "entails",
		operands: "PREMISE CONCLUSION",
		summary:  "tell whether every axiom of one ontology follows from another",
		define:   defineEntails,
	}
}

type entailsTask struct {
	input  *input.Options
	engine *engineOptions
	format *string
}

func defineEntails(flags *flag.FlagSet) action {
	t := &entailsTask{input: inputFlags(flags), engine: engineFlags(flags, "the whole test"), format: formatFlag(flags, "text", "json", "tsv")}
	return t.engine.around(t.run)
}

func (t *entailsTask) run(out *console.Console, files []string) error {
	if len(files) != 2 {
		return usageError("entails takes two files, the premise and the conclusion")
	}
	if err := checkFiles(files); err != nil {
		return err
	}
	premise := input.Load(files[:1], *t.input)
	if premise.Diagnostics.HasErrors() {
		return report(out, premise.Diagnostics)
	}
	conclusion, reasoner := premise.Conclusion(files[1]), premise.Reasoner(t.engine.Options)
	findings := slices.Concat(premise.Diagnostics, conclusion.Diagnostics)
	if err := report(out, findings); err != nil {
		return err
	}
	var v verdict
	t.engine.ask(out, func(ctx context.Context) {
		entailment, refusal := reasoner.Entails(ctx, conclusion.KnowledgeBase)
		v = verdictOf(entailment, refusal, conclusion.Diagnostics)
	})
	switch *t.format {
	case "json":
		out.Print(v.json(findings.Dropped()))
	case "tsv":
		out.Print(v.tsv())
	default:
		out.Print("logic: " + premise.KnowledgeBase.Logic.String() + "\n" + droppedNote(findings.Dropped()) + v.text())
	}
	if v.refusal != "" {
		return refuse(out, v.at, "conclusion-refused", v.refusal)
	}
	if v.status == reason.Unknown {
		return outOfTime
	}
	return nil
}

// verdict is an entailment as it is printed.
type verdict struct {
	status   reason.Status
	entailed bool
	// axiom is the one that is not entailed or not decided, and at its place.
	axiom   string
	at      diag.Position
	refusal string
}

func verdictOf(e reason.Entailment, refusal error, aboutConclusion diag.List) verdict {
	v := verdict{status: e.Status, entailed: e.Entailed}
	if e.Open != nil {
		v.axiom, v.at = fdl.FormatAxiom(e.Open.Axiom), e.Open.Pos
	}
	if refusal != nil {
		v.refusal = refusal.Error()
	}
	lost := slices.IndexFunc(aboutConclusion, func(d diag.Diagnostic) bool { return d.Dropped })
	if lost >= 0 && e.Status == reason.Exact && e.Entailed {
		return verdict{status: reason.Unknown, at: aboutConclusion[lost].Pos, refusal: "this part of the conclusion cannot be tested; the rest is entailed"}
	}
	return v
}

func (v verdict) text() string {
	word := "not entailed"
	switch {
	case v.status == reason.Inconsistent:
		word = "entailed: the premise is inconsistent"
	case v.status == reason.Unknown:
		word = "not decided"
	case v.entailed:
		word = "entailed"
	}
	if v.axiom != "" {
		word += ": " + display.Text(abridged(v.axiom))
	}
	if place := v.at.String(); place != "" {
		word += " at " + display.Text(place)
	}
	return word + "\n"
}

// abridged cuts an axiom that would flood the terminal. Its place tells which one it is.
func abridged(axiom string) string {
	const most = 1000
	if characters := []rune(axiom); len(characters) > most {
		return string(characters[:most]) + "…"
	}
	return axiom
}

func (v verdict) json(dropped int) string {
	var b jsonline.Builder
	b.Line(func() {
		b.Key("status").String(v.status.String())
		if v.status != reason.Unknown {
			b.Key("entailed").Bool(v.entailed)
		}
		if v.axiom != "" {
			b.Key("axiom").String(v.axiom)
		}
		if v.at.File != "" {
			b.Key("file").String(v.at.File)
			b.Key("line").Int(int(v.at.Line))
			b.Key("column").Int(int(v.at.Column))
		}
		if v.refusal != "" {
			b.Key("error").String(v.refusal)
		}
		if dropped > 0 {
			b.Key("dropped").Int(dropped)
		}
	})
	return b.Text()
}

func (v verdict) tsv() string {
	entailed := ""
	if v.status != reason.Unknown {
		entailed = strconv.FormatBool(v.entailed)
	}
	return display.Row(v.status.String(), entailed, v.at.String(), v.axiom)
}
