package retrieve

import (
	"cmp"
	"errors"
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// match gives each variable an individual, and each condition its cell.
type match struct {
	values []concept.Individual
	cells  []*cell
	// promise is the highest score that the models left possible.
	promise rational.Number
}

// mostMatches keeps a join within a few gigabytes.
const mostMatches = 10_000_000

var errTooManyMatches = errors.New("more than ten million tuples may match; add a condition or a minimum degree")

// join lists the matches that the models do not rule out, by following roles from the variable with the fewest candidates.
type join struct {
	*Survey
	*Query
	// floor is the least degree that a condition needs.
	floor, least rational.Number
	// fitting holds, for each condition on a concept and a variable, the cells of its candidates.
	fitting []map[concept.Individual]*cell
	// order lists the variables, and steps the role that leads to each from an earlier one.
	order    []int
	steps    []step
	partners map[partnersKey][]tableau.Partner
	pairs    map[pairKey]*cell

	current match
	found   []match
	visits  int
	stopped bool
}

type step struct {
	role role.ID
	from int
}

type partnersKey struct {
	role    role.ID
	subject concept.Individual
}

type pairKey struct {
	partnersKey
	object concept.Individual
}

// matches also reports whether the list is complete.
func (s *Survey) matches(q *Query, least rational.Number) (found []match, complete bool, err error) {
	j := &join{
		Survey: s, Query: q, least: least, fitting: make([]map[concept.Individual]*cell, len(q.Conditions)),
		partners: map[partnersKey][]tableau.Partner{}, pairs: map[pairKey]*cell{},
		current: match{values: make([]concept.Individual, q.Variables), cells: make([]*cell, len(q.Conditions))},
	}
	if q.Weights == nil {
		j.floor = least
	}
	first, starts := j.filter()
	j.plan(first)
	for _, individual := range starts {
		j.bind(0, individual)
	}
	if len(j.found) > mostMatches {
		return nil, false, errTooManyMatches
	}
	return j.found, !j.stopped, nil
}

func (j *join) admits(upper rational.Number) bool { return upper.Sign() > 0 && upper.Cmp(j.floor) >= 0 }

// filter estimates the conditions on concepts, and returns the variable with the fewest candidates, and those.
func (j *join) filter() (first int, starts []concept.Individual) {
	var everyone []concept.Individual
	for _, g := range j.groups {
		everyone = append(everyone, g.members...)
	}
	candidates := slices.Repeat([][]concept.Individual{everyone}, j.Variables)
	for i, c := range j.Conditions {
		switch {
		case c.Role != role.None:
		case c.At != normalize.Anywhere:
			j.current.cells[i] = new(j.estimate(c.At, c.Concept))
		default:
			var kept []concept.Individual
			j.fitting[i] = map[concept.Individual]*cell{}
			for _, individual := range candidates[c.Subject] {
				if found := j.estimate(individual, c.Concept); j.admits(found.Upper) {
					j.fitting[i][individual], kept = new(found), append(kept, individual)
				}
			}
			if candidates[c.Subject] = kept; len(kept) < len(candidates[first]) {
				first = c.Subject
			}
		}
	}
	return first, candidates[first]
}

func (j *join) plan(first int) {
	j.order, j.steps = []int{first}, []step{{}}
	for i := 0; i < len(j.order); i++ {
		for _, c := range j.Conditions {
			switch {
			case c.Role == role.None:
			case c.Subject == j.order[i] && !slices.Contains(j.order, c.Object):
				j.order, j.steps = append(j.order, c.Object), append(j.steps, step{c.Role, c.Subject})
			case c.Object == j.order[i] && !slices.Contains(j.order, c.Subject):
				j.order, j.steps = append(j.order, c.Subject), append(j.steps, step{c.Role.Inverse(), c.Object})
			}
		}
	}
}

// bind gives the variable at a place of the order an individual, and goes on to the rest.
func (j *join) bind(place int, individual concept.Individual) {
	const pollEvery = 1 << 16
	if j.visits++; j.visits%pollEvery == 0 && j.search.Stop() || len(j.found) > mostMatches {
		j.stopped = true
	}
	if j.current.values[j.order[place]] = individual; j.stopped || !j.check(place) {
		return
	}
	if place+1 < len(j.order) {
		next := j.steps[place+1]
		for _, partner := range j.partnersOf(next.role, j.current.values[next.from]) {
			j.bind(place+1, partner.Individual)
		}
	} else if promise := j.score(j.current.cells).Upper; promise.Sign() > 0 && promise.Cmp(j.least) >= 0 {
		j.found = append(j.found, match{slices.Clone(j.current.values), slices.Clone(j.current.cells), promise})
	}
}

// check finds the cells of the conditions that the latest variable completes, and reports whether all have one.
func (j *join) check(place int) bool {
	variable, bound, m := j.order[place], j.order[:place+1], &j.current
	for i, c := range j.Conditions {
		switch {
		case j.fitting[i] != nil && c.Subject == variable:
			m.cells[i] = j.fitting[i][m.values[variable]]
		case c.Role != role.None && (c.Subject == variable && slices.Contains(bound, c.Object) || c.Object == variable && slices.Contains(bound, c.Subject)):
			m.cells[i] = j.pair(c.Role, m.values[c.Subject], m.values[c.Object])
		default:
			continue
		}
		if m.cells[i] == nil {
			return false
		}
	}
	return true
}

func (j *join) pair(r role.ID, subject, object concept.Individual) *cell {
	key := pairKey{partnersKey{r, subject}, object}
	found := j.pairs[key]
	if found == nil {
		partners := j.partnersOf(r, subject)
		if i, listed := slices.BinarySearchFunc(partners, tableau.Partner{Individual: object}, byIndividual); listed {
			found = &cell{Interval: Interval{partners[i].Lower, partners[i].Upper}, goal: normalize.Goal{At: subject}, role: r, object: object}
			j.pairs[key] = found
		}
	}
	return found
}

func byIndividual(a, b tableau.Partner) int { return cmp.Compare(a.Individual, b.Individual) }

// partnersOf lists in order the individuals that r may relate a subject to.
func (j *join) partnersOf(r role.ID, subject concept.Individual) []tableau.Partner {
	partners, known := j.partners[partnersKey{r, subject}]
	if known {
		return partners
	}
	var listed []tableau.Partner
	if estimator := j.group(subject).estimator; estimator != nil {
		listed, known = estimator.Partners(subject, r)
	}
	if !known {
		// Anyone may be a partner, so one list serves all such subjects.
		subject = normalize.Anywhere
		if partners, known = j.partners[partnersKey{r, subject}]; known {
			return partners
		}
		for individual := range j.groupOf {
			listed = append(listed, tableau.Partner{Individual: concept.Individual(individual), Upper: one})
		}
	}
	slices.SortFunc(listed, byIndividual)
	for _, p := range listed {
		if last := len(partners) - 1; last >= 0 && partners[last].Individual == p.Individual {
			partners[last].Lower, partners[last].Upper = rational.Max(partners[last].Lower, p.Lower), rational.Max(partners[last].Upper, p.Upper)
		} else if j.group(p.Individual) != nil && j.admits(p.Upper) {
			partners = append(partners, p)
		}
	}
	j.partners[partnersKey{r, subject}] = partners
	return partners
}
