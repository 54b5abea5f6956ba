package tableau

import (
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/partition"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Problem is a prepared ontology. Any number of tableaux may share one.
type Problem struct {
	Ontology  *normalize.Ontology
	TBox      *absorb.TBox
	Partition *partition.Partition
	Ceilings  *Ceilings
	// Hub, if not nil, stands in for the parts that only the shared ones lead to. What is refuted
	// then counts if it is empty, and a model counts if it can be grafted.
	Hub Hub
	// Shelf keeps elements of earlier models for Options.Specimens.
	Shelf *Shelf
	// Vocabulary is a snapshot that holds the concepts of the query in hand.
	normalize.Vocabulary
	// Guests are the individuals that only the query in hand mentions.
	Guests []concept.Individual
	// Facts, if set, are further assertions. Every tableau takes them in.
	Facts *normalize.Facts
	// Stored holds samples that are forests, by part. Of such a part a tableau loads only as much as it needs.
	Stored map[int32]*Sample
	// Focus, unless nil, flags the concepts whose rules and meaning count. That only leaves out constraints.
	Focus []bool
}

// Options choose which models a tableau looks for.
type Options struct {
	// Boolean confines all degrees to 0 and 1. Such a model is a model in any logic,
	// but only under classical logic does it prove anything that there is none.
	Boolean bool
	// Domain, if positive, confines models to that many elements beside the individuals.
	// Then, too, it proves nothing that there is none.
	Domain int
	// Fold, if positive, confines models to those in which fillers are one element whenever the last so many
	// restrictions on their paths are the same. It is at most MaxFold, and proves nothing either.
	Fold int
	// Shortcuts, under Fold, folds only as long as that refutes nothing. Both its models and its refutations count.
	// Specimens lets it use elements of earlier models too; Model cannot describe those.
	Shortcuts, Specimens bool
	// Shallow leaves out the assertions, and the fillers of the nodes from Depth on. Only what it refutes counts then.
	Shallow bool
	Depth   int
	// MaxNodes, if positive, interrupts a search that has made so many fillers.
	MaxNodes int
	// Recorded keeps the constraints as they are given, for an external solver.
	Recorded bool
}

// Tableau is one search for models. It is not safe for concurrent use.
type Tableau struct {
	Problem
	options Options
	roles   *role.Box
	solver  *solver.Solver

	nodes    []node
	labels   labelTable
	purposes []purpose // by solver.Var
	// zero is the variable that is always 0.
	zero      solver.Var
	ceilings  map[concept.ID]rational.Number
	suprema   map[concept.ID]solver.Var
	constants map[normalize.Degree]solver.Var
	unknowns  map[int32]solver.Var

	roots      map[concept.Individual]NodeID
	edges      map[edgeKey]solver.Var
	equalities map[nodePair]solver.Lit
	differing  map[nodePair]solver.Lit
	pairs      map[nodePair]NodeID
	pairRoles  map[concept.ID]role.ID
	counted    map[neighbourKey]counting
	shared     map[sharingKey]bool
	// fillers holds the nodes made for an existential restriction, or for the fillers that an upper bound counts.
	fillers   map[solver.Var][]NodeID
	tagGroups int32
	// origins holds the concepts that nodes were made for.
	origins map[concept.ID]bool
	// spares are the elements that Options.Domain allows.
	spares []NodeID
	// folded holds the elements that Options.Fold allows.
	folded map[path]NodeID
	probe  NodeID
	made   int
	// criteria lists the operands of wide aggregations at roots.
	criteria []solver.Var
	// featureNodes holds the values that Unfold has made, by the node and the feature.
	featureNodes map[edgeKey]NodeID
	// reachedNominal is set once an element may have to be an individual.
	reachedNominal bool

	loading
	pass
	shortcuts

	literals []solver.Lit
	terms    []solver.Term
}

var one = rational.Int(1)

// New returns a tableau with no element yet.
func New(problem Problem, options Options) *Tableau {
	t := &Tableau{}
	t.solver = solver.New((*theory)(t))
	t.Reset(problem, options)
	return t
}

// Reset starts again and keeps the memory.
func (t *Tableau) Reset(problem Problem, options Options) {
	if t.solver.Reset(); options.Recorded {
		t.solver.StartRecord()
	}
	t.labels.clear()
	*t = Tableau{
		Problem: problem, options: options, roles: &problem.Table.Roles, solver: t.solver, ceilings: problem.Ceilings.snapshot(),
		nodes: t.nodes[:0], labels: t.labels, purposes: t.purposes[:0], literals: t.literals, terms: t.terms,
		constants: emptied(t.constants), unknowns: emptied(t.unknowns), roots: emptied(t.roots), edges: emptied(t.edges),
		equalities: emptied(t.equalities), differing: emptied(t.differing), pairs: emptied(t.pairs), pairRoles: emptied(t.pairRoles),
		counted: emptied(t.counted), shared: emptied(t.shared), fillers: emptied(t.fillers), folded: emptied(t.folded), origins: emptied(t.origins),
		tagGroups: int32(len(problem.Ontology.Different)), probe: noNode,
		loading: loading{loaded: emptied(t.loaded), entered: emptied(t.entered), all: options.Shallow},
		pass:    pass{blockers: emptied(t.blockers), repetitions: firstRepetitions, allowance: firstAllowance},
	}
	if options.Shortcuts {
		t.shortcutOf = map[solver.Var]*shortcut{}
	}
	t.zero = t.solver.NewBoolean()
	t.solver.AddClause(t.zero.Lit().Not())
	t.newNode(worldNode, noNode, solver.True)
	for r, atom := range t.Ontology.PairAtoms {
		t.pairRoles[atom] = r
	}
	for range options.Domain {
		t.spares = append(t.spares, t.newNode(spareNode, noNode, t.solver.NewBoolean().Lit()))
	}
	if options.Shallow {
		return
	}
	for _, guest := range t.Guests {
		t.root(guest)
	}
	if t.Facts != nil {
		t.loadFacts()
	}
	if t.Partition.Whole {
		t.LoadAll()
	}
}

// emptied returns an empty map, the same one unless clearing it would take long.
func emptied[K comparable, V solver.Var | solver.Lit | NodeID | role.ID | counting | bool | []NodeID | *Sample](m map[K]V) map[K]V {
	if m == nil || len(m) > 512 {
		return map[K]V{}
	}
	clear(m)
	return m
}

// Solver returns the solver, for reading the candidate and for making literals.
func (t *Tableau) Solver() *solver.Solver { return t.solver }

// Nodes counts the nodes.
func (t *Tableau) Nodes() int { return len(t.nodes) - 1 }

// Roots counts the individuals.
func (t *Tableau) Roots() int { return len(t.roots) }

// Exhausted reports whether Options.MaxNodes is used up.
func (t *Tableau) Exhausted() bool { return t.options.MaxNodes > 0 && t.made >= t.options.MaxNodes }

// Degree returns the variable of a goal.
func (t *Tableau) Degree(goal normalize.Goal) solver.Var {
	t.solver.Rewind()
	if t.Table.Node(goal.Concept).Traits&concept.HasGlobal != 0 {
		t.LoadAll()
	}
	n := t.place(goal.At)
	if at := &t.nodes[n]; t.options.Specimens && n == t.probe && at.origin == concept.None {
		at.origin = goal.Concept // it will make a good specimen of that
	}
	return t.variable(n, goal.Concept)
}

func (t *Tableau) place(at concept.Individual) NodeID {
	if at != normalize.Anywhere {
		return t.root(at)
	}
	if t.probe == noNode {
		t.probe = t.newNode(spareNode, noNode, solver.True)
	}
	return t.probe
}

// Number returns a variable that is at most a sum of variables and of features at an individual.
func (t *Tableau) Number(at concept.Individual, sum concept.Sum) solver.Var {
	t.solver.Rewind()
	t.LoadAll()
	v := t.solver.NewFree()
	t.solver.AddRow(solver.True, solver.Exactly(sum.Constant.Neg()), t.appendUnknowns([]solver.Term{solver.Minus(v)}, t.place(at), sum.Terms)...)
	return v
}

// Solve looks for a model in which the assumptions hold. A Satisfiable candidate is one only if IsModel says so.
func (t *Tableau) Solve(assumptions ...solver.Lit) solver.Outcome {
	return t.search(func() solver.Outcome { return t.solver.Solve(t.withShortcuts(assumptions)...) })
}

// Raise is Solve with target as high as some choice of literals allows.
func (t *Tableau) Raise(target solver.Var, assumptions ...solver.Lit) solver.Outcome {
	return t.search(func() solver.Outcome { return t.solver.Raise(target, t.withShortcuts(assumptions)...) })
}

// Wish is Solve with no assumption, but with as many of the literals true as a first attempt allows.
func (t *Tableau) Wish(wishes []solver.Lit) solver.Outcome {
	return t.search(func() solver.Outcome { return t.solver.Wish(wishes) })
}

func (t *Tableau) search(run func() solver.Outcome) solver.Outcome {
	for {
		t.solver.Rewind()
		t.loadWanted()
		t.beginPass()
		t.overruled = false
		switch outcome := run(); {
		case outcome == solver.Interrupted && t.isWanting():
		case outcome == solver.Interrupted && t.overruled, outcome == solver.Unsatisfiable && t.giveUpShortcuts():
			t.restarts++
		default:
			return outcome
		}
	}
}

// theory is the face that the tableau shows to the solver.
type theory Tableau

func (h *theory) Activate(v solver.Var) { (*Tableau)(h).activate(v) }

func (h *theory) Check() solver.Verdict { return (*Tableau)(h).check() }
