package reason_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/reason"
)

// setting reads a number from the environment.
func setting(t *testing.T, name string, usual int) int {
	n, err := strconv.Atoi(cmp.Or(os.Getenv(name), strconv.Itoa(usual)))
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return n
}

func hangLimit(t *testing.T) time.Duration {
	return time.Duration(setting(t, "FUZZYOWL_HANG_MS", 60_000)) * time.Millisecond
}

// maxElements stops the searches that would not end, at the same point on every machine.
const maxElements = 60

// trial is a knowledge base under test. Its methods stop it with a fault.
type trial struct {
	kb   *fuzzyowl.KnowledgeBase
	seed uint64
	// planted may be a model of kb.
	planted *fuzzyowl.Interpretation
	// limit only guards against a hang: no property depends on it.
	limit time.Duration
	// elements, if set, takes the place of maxElements.
	elements int
	// answers are those to the queries of kb, with models.
	answers []reason.Answer
	// variant says how the latest reasoner differs from a plain one for kb.
	variant string
}

// fault is a broken property. A shrunk case must show a fault of the same kind.
type fault struct{ kind, detail string }

func (f *fault) Error() string { return f.kind + ": " + f.detail }

func (tr *trial) fail(kind, format string, args ...any) {
	panic(&fault{kind, fmt.Sprintf(format, args...) + "\nlast asked with " + tr.variant})
}

// catch returns the fault that stops check, if any. A panic of the engine is one.
func catch(check func()) (found *fault) {
	defer func() {
		if cause := recover(); cause != nil {
			if err, _ := cause.(error); !errors.As(err, &found) {
				found = &fault{"panic", fmt.Sprintf("%v\n%s", cause, debug.Stack())}
			}
		}
	}()
	check()
	return nil
}

func (tr *trial) check(properties ...property) {
	tr.answers = tr.askAll(tr.kb, reason.Options{Models: true})
	for _, p := range properties {
		p(tr)
	}
}

func (tr *trial) run(properties ...property) *fault { return catch(func() { tr.check(properties...) }) }

func (tr *trial) reasoner(kb *fuzzyowl.KnowledgeBase, options reason.Options) *reason.Reasoner {
	options.MaxElements = cmp.Or(options.MaxElements, tr.elements, maxElements)
	tr.variant = fmt.Sprintf("%+v", options)
	if more := len(kb.Axioms) - len(tr.kb.Axioms); more > 0 {
		tr.variant += fmt.Sprintf(" and %d more axioms, up to %s", more, fdl.FormatAxiom(kb.Axioms[len(kb.Axioms)-1].Axiom))
	}
	r, findings := reason.New(kb, options)
	// With an axiom left out, the answers would be about another knowledge base.
	if r == nil || findings.Dropped() > 0 && len(kb.Axioms) >= len(tr.kb.Axioms) {
		tr.fail("refused", "%v", []diag.Diagnostic(findings))
	}
	return r
}

func (tr *trial) askWithin(limit time.Duration, r *reason.Reasoner, q fuzzyowl.Query) reason.Answer {
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()
	answer, err := r.Ask(ctx, q)
	switch {
	case err != nil:
		tr.fail("refused", "%s: %v", fdl.FormatQuery(q), err)
	case limit == tr.limit && ctx.Err() != nil:
		tr.fail("hang", "%s: no answer within %v", fdl.FormatQuery(q), limit)
	}
	return answer
}

func (tr *trial) ask(r *reason.Reasoner, q fuzzyowl.Query) reason.Answer {
	return tr.askWithin(tr.limit, r, q)
}

// askAll puts the queries of the trial to one reasoner for kb.
func (tr *trial) askAll(kb *fuzzyowl.KnowledgeBase, options reason.Options) []reason.Answer {
	r := tr.reasoner(kb, options)
	var answers []reason.Answer
	for _, question := range tr.kb.Queries {
		answers = append(answers, tr.ask(r, question.Query))
	}
	return answers
}

// each yields the queries with their answers.
func (tr *trial) each(yield func(fuzzyowl.Query, reason.Answer) bool) {
	for i, question := range tr.kb.Queries {
		if !yield(question.Query, tr.answers[i]) {
			return
		}
	}
}

// with gives the knowledge base of the trial and further axioms.
func (tr *trial) with(axioms ...fuzzyowl.Axiom) *fuzzyowl.KnowledgeBase {
	kb := *tr.kb
	kb.Axioms = slices.Clone(kb.Axioms)
	kb.Add(axioms...)
	return &kb
}

// report shrinks the trial and gives it as a fuzzyDL file that opens with the fault.
func (tr *trial) report(first *fault, properties ...property) string {
	last := first
	small := generate.Shrink(tr.kb, func(kb *fuzzyowl.KnowledgeBase) bool {
		if first.kind == "hang" && tr.limit > 2*time.Second {
			return false // each step would wait as long
		}
		smaller := *tr
		smaller.kb = kb
		again := smaller.run(properties...)
		if again == nil || again.kind != first.kind {
			return false
		}
		last = again
		return true
	})
	var text strings.Builder
	fmt.Fprintf(&text, "%% %s\n", strings.ReplaceAll(last.Error(), "\n", "\n% "))
	if _, err := fdl.Write(&text, small, fdl.Options{Extended: true}); err != nil {
		fmt.Fprintf(&text, "%% %v: %+v", err, small)
	}
	return text.String()
}

func consistent(a reason.Answer) bool { return a.Status == reason.Exact || a.Status == reason.Bounded }

// describe gives an answer as the files in testdata spell it.
func describe(q fuzzyowl.Query, a reason.Answer) string {
	switch q.(type) {
	case fuzzyowl.ConsistencyQuery:
		if consistent(a) {
			return "consistent"
		}
	case fuzzyowl.InstancesQuery:
		if consistent(a) {
			var words []string
			for _, instance := range a.Instances {
				words = append(words, instance.Name, interval(instance.Lower.String(), instance.Upper.String()))
			}
			return cmp.Or(strings.Join(words, " "), "none")
		}
	}
	lower, upper := a.Lower.String(), a.Upper.String()
	switch {
	case !consistent(a):
		return a.Status.String()
	case a.NoValue:
		return "none"
	case a.NoLower && a.Status == reason.Exact:
		return "-inf"
	case a.NoUpper && a.Status == reason.Exact:
		return "inf"
	}
	if a.NoLower {
		lower = "-inf"
	}
	if a.NoUpper {
		upper = "inf"
	}
	return interval(lower, upper)
}

func interval(lower, upper string) string {
	if lower == upper {
		return lower
	}
	return "[" + lower + ", " + upper + "]"
}

func describeModel(in *fuzzyowl.Interpretation) string {
	var text strings.Builder
	for e, element := range in.Elements {
		fmt.Fprintf(&text, "\n  %d %v %v", e, element.Names, element.Concepts)
		for _, link := range element.Links {
			fmt.Fprintf(&text, " %s(%d)=%v", link.Role, link.Target, link.Degree)
		}
		for _, datum := range element.Values {
			fmt.Fprintf(&text, " %s(%s)=%v", datum.Property, fdl.FormatLiteral(datum.Value), datum.Degree)
		}
	}
	if len(in.Variables) > 0 {
		fmt.Fprintf(&text, "\n  variables %v", in.Variables)
	}
	return text.String()
}
