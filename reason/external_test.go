package reason_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"sync"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/reason"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

type solverFunc func(context.Context, *milp.Problem) (milp.Solution, error)

func (f solverFunc) Solve(ctx context.Context, p *milp.Problem) (milp.Solution, error) {
	return f(ctx, p)
}

// liar claims anything.
func liar(seed uint64) solverFunc {
	var mutex sync.Mutex
	random := rand.New(rand.NewPCG(seed, 1))
	return func(_ context.Context, p *milp.Problem) (milp.Solution, error) {
		mutex.Lock()
		defer mutex.Unlock()
		if random.IntN(4) == 0 {
			return milp.Solution{Status: []milp.Status{milp.Infeasible, milp.Unbounded, milp.Undecided}[random.IntN(3)]}, nil
		}
		solution := milp.Solution{Status: milp.Optimal}
		for range p.Columns {
			solution.Values = append(solution.Values, []float64{0, 1, 1, 0.5, -3, 0.123456}[random.IntN(6)])
		}
		return solution, nil
	}
}

// wantSameAnswers compares the answers that are proven under both options.
func wantSameAnswers(t *testing.T, kb *fuzzyowl.KnowledgeBase, name string, a, b reason.Options) (compared int) {
	t.Helper()
	a.MaxElements, b.MaxElements = maxElements, maxElements
	first, _ := reason.New(kb, a)
	second, _ := reason.New(kb, b)
	for _, question := range kb.Queries {
		var said []string
		for _, r := range []*reason.Reasoner{first, second} {
			ctx, cancel := context.WithTimeout(t.Context(), hangLimit(t))
			answer, err := r.Ask(ctx, question.Query)
			if cancel(); err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if answer.Status == reason.Exact || answer.Status == reason.Inconsistent {
				said = append(said, fmt.Sprint(answer.Status, answer.Lower, answer.NoLower, answer.NoUpper, answer.NoValue, answer.Instances))
			}
		}
		if len(said) == 2 && said[0] != said[1] {
			t.Errorf("%s: %s is %s, and then %s", name, fdl.FormatQuery(question.Query), said[0], said[1])
		}
		compared += len(said) / 2
	}
	return compared
}

func TestNoAnswerRestsOnTheExternalSolver(t *testing.T) {
	compared, first, cases := 0, setting(t, "FUZZYOWL_SEED", 1), setting(t, "FUZZYOWL_CASES", 150)
	for seed := uint64(first); seed < uint64(first+cases); seed++ {
		kb := generate.KnowledgeBase(seed, generate.Profile{Families: generate.Everything})
		compared += wantSameAnswers(t, kb, fmt.Sprint("seed ", seed), reason.Options{}, reason.Options{Solver: liar(seed)})
	}
	if compared < cases {
		t.Errorf("only %d answers were compared", compared)
	}
}

func TestFailureOfTheExternalSolver(t *testing.T) {
	kb, _ := fdl.Parse("", "(instance a A 0.5) (min-instance? a A)")
	broken := errors.New("broken")
	for _, failure := range []error{broken, nil} {
		r, _ := reason.New(kb, reason.Options{Solver: solverFunc(func(context.Context, *milp.Problem) (milp.Solution, error) {
			return milp.Solution{Status: milp.Optimal}, failure // an optimum without values is a failure too
		})})
		_, err := r.Ask(t.Context(), kb.Queries[0].Query)
		if _, failed := errors.AsType[reason.SolverError](err); !failed || failure != nil && !errors.Is(err, broken) {
			t.Errorf("the error is %v", err)
		}
	}
}

// weightedCriteria draws sums over four groups of criteria, which some axioms may tie together.
func weightedCriteria(random *rand.Rand) string {
	pick := func(options ...string) string { return options[random.IntN(len(options))] }
	criterion := func(group int) string {
		return strings.ReplaceAll(pick("A#", "(not A#)", "(some f# Low)", "(some f# High)", "(all f# High)", "(or A# B#)", "(some R# A0)"), "#", fmt.Sprint(group))
	}
	sum := func() string {
		var parts []string
		for group := range 4 {
			parts = append(parts, "("+pick("0.25", "0.25", "0.2", "0.1")+" "+criterion(group)+")")
		}
		return "(w-sum " + strings.Join(parts, " ") + ")"
	}
	text := "(define-fuzzy-concept Low left-shoulder(0, 10, 2, 7)) (define-fuzzy-concept High right-shoulder(0, 10, 3, 9))\n"
	for group := range 4 {
		text += fmt.Sprintf("(range f%d %s 0 10) (instance a %s %s)\n", group, pick("*real*", "*integer*"), criterion(group), pick("0", "0.3", "(> 0.5)"))
	}
	text += pick("", "", "(implies A0 (not A1))", "(instance a (<= f0 (f1 - 4)))", "(instance a (or A2 A3))", "(implies (>= f2 3) (<= f3 2)) (disjoint A0 A1)")
	text += "(define-concept One " + sum() + ") (define-concept Two " + sum() + ")\n"
	goal := pick("(and One Two)", "(or One Two)", "(implies One Two)", "(and (or One Two) (not One))", "(and One (and Two (<= f0 5)))", "(w-sum (0.5 One) (0.5 (and Two A1)))")
	return text + "(max-instance? a " + goal + ") (min-instance? a " + goal + ") (defuzzify-mom? " + goal + " a f1)"
}

func TestCriteriaApartAndTogether(t *testing.T) {
	compared, first, cases := 0, setting(t, "FUZZYOWL_SEED", 1), setting(t, "FUZZYOWL_CASES", 60)
	for seed := uint64(first); seed < uint64(first+cases); seed++ {
		text := weightedCriteria(rand.New(rand.NewPCG(seed, 2)))
		kb, faults := fdl.Parse("", text)
		if faults.HasErrors() {
			t.Fatal(faults)
		}
		compared += wantSameAnswers(t, kb, text, reason.Options{}, reason.Options{NoPartition: true})
	}
	if compared < cases {
		t.Errorf("only %d answers were compared", compared)
	}
}
