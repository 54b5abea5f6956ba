package role

import "slices"

// Close works out the hierarchy. The roles in simple occur where only edges can be
// seen, as in counting; those of them that are composite become explicit.
func (b *Box) Close(simple []ID) {
	b.closeHierarchy()
	into := make([][]Inclusion, len(b.infos))
	above := make([][]ID, len(b.infos))
	for _, inclusion := range b.inclusions {
		class := b.infos[inclusion.Super].Class
		into[class] = append(into[class], inclusion)
		if len(inclusion.Chain) == 1 {
			above[inclusion.Chain[0]] = append(above[inclusion.Chain[0]], inclusion.Super)
		}
	}
	for _, inclusion := range b.inclusions {
		if len(inclusion.Chain) > 1 {
			b.markComposite(inclusion.Super, above)
		}
	}
	for _, r := range append(b.irregular(into), simple...) {
		b.markExplicit(r, into)
	}
	for class, inclusions := range into {
		for _, inclusion := range inclusions {
			b.file(ID(class), inclusion)
		}
	}
	for r := range b.infos {
		b.dropCoveredSources(&b.infos[r])
	}
}

// dropCoveredSources spares a transitive role the automata of the transitive roles below
// it: it follows their paths anyway, and nested automata would double with each level.
func (b *Box) dropCoveredSources(info *Info) {
	if slices.ContainsFunc(info.Sources, func(source Inclusion) bool { return b.IsTransitivity(source) && source.Degree.IsOne() }) {
		info.Sources = slices.DeleteFunc(slices.Clone(info.Sources), func(source Inclusion) bool { return len(source.Chain) == 1 && b.isCovered(source) })
	}
}

func (b *Box) isCovered(source Inclusion) bool {
	if len(source.Chain) > 1 {
		return b.IsTransitivity(source)
	}
	below := b.infos[b.infos[source.Chain[0]].Class].Sources
	return source.Degree.IsOne() && !slices.ContainsFunc(below, func(inner Inclusion) bool { return !b.isCovered(inner) })
}

func (b *Box) keepsDegree(inclusion Inclusion) bool {
	rounds := b.infos[inclusion.Super].Crisp && slices.ContainsFunc(inclusion.Chain, func(r ID) bool { return !b.infos[r].Crisp })
	return inclusion.Degree.IsOne() && !rounds
}

func (b *Box) closeHierarchy() {
	above, below, lifts := make([][]ID, len(b.infos)), make([][]ID, len(b.infos)), make([][]Inclusion, len(b.infos))
	for _, inclusion := range b.inclusions {
		switch sub, super := inclusion.Chain[0], inclusion.Super; {
		case len(inclusion.Chain) > 1:
		case b.keepsDegree(inclusion):
			above[sub], below[super] = append(above[sub], super), append(below[super], sub)
		default:
			lifts[sub] = append(lifts[sub], inclusion)
		}
	}
	seenBy := make([]ID, len(b.infos))
	var reached []ID
	for r := range ID(len(b.infos)) {
		info := &b.infos[r]
		if info.Class != r {
			continue
		}
		seenBy[r], reached = r+1, append(reached[:0], r)
		for i := 0; i < len(reached); i++ {
			if b.infos[reached[i]].Functional {
				info.FunctionalSuper = reached[i]
			}
			info.Lifts = append(info.Lifts, lifts[reached[i]]...)
			for _, super := range above[reached[i]] {
				if seenBy[super] != r+1 {
					seenBy[super], reached = r+1, append(reached, super)
				}
			}
		}
		if len(reached) > 1 {
			info.Supers = slices.Clone(reached)
			slices.Sort(info.Supers)
			b.shareWithEquivalents(r, below)
		}
	}
}

// shareWithEquivalents gives what was found for r to those of its supers that also lie below it.
func (b *Box) shareWithEquivalents(r ID, below [][]ID) {
	first := &b.infos[r]
	for class := []ID{r}; len(class) > 0; class = class[1:] {
		for _, sub := range below[class[0]] {
			if info := &b.infos[sub]; info.Class != r && b.Implies(r, sub) {
				info.Class, info.Supers, info.Lifts, info.FunctionalSuper = r, first.Supers, first.Lifts, first.FunctionalSuper
				class = append(class, sub)
			}
		}
	}
}

func (b *Box) markComposite(r ID, above [][]ID) {
	if !b.infos[r].Composite {
		b.infos[r].Composite = true
		for _, super := range above[r] {
			b.markComposite(super, above)
		}
	}
}

// Recursion says where an inclusion's chain mentions its own right side.
type Recursion uint8

// The kinds of recursion that an automaton can follow.
const (
	NotRecursive   Recursion = iota
	LeftRecursive            // T ∘ R… ⊑ T, transitivity included
	RightRecursive           // R… ∘ T ⊑ T
)

// Split returns an inclusion's kind of recursion, and its chain without the recursive part.
func (b *Box) Split(inclusion Inclusion) (Recursion, []ID) {
	chain, class := inclusion.Chain, b.infos[inclusion.Super].Class
	switch {
	case b.infos[chain[0]].Class == class:
		return LeftRecursive, chain[1:]
	case b.infos[chain[len(chain)-1]].Class == class:
		return RightRecursive, chain[:len(chain)-1]
	}
	return NotRecursive, chain
}

// IsTransitivity reports whether an inclusion has the form T ∘ T ⊑ T.
func (b *Box) IsTransitivity(inclusion Inclusion) bool {
	recursion, rest := b.Split(inclusion)
	return recursion == LeftRecursive && len(rest) == 1 && b.infos[rest[0]].Class == b.infos[inclusion.Super].Class
}

// irregular returns roles whose automaton would have no end, or would have to round a path's degree up.
func (b *Box) irregular(into [][]Inclusion) []ID {
	const (
		unvisited = iota
		entered
		finished
	)
	var found []ID
	state := make([]uint8, len(b.infos))
	var visit func(class ID)
	visit = func(class ID) {
		if state[class] == entered {
			found = append(found, class)
		}
		if state[class] != unvisited || !b.infos[class].Composite {
			return
		}
		state[class] = entered
		for _, inclusion := range into[class] {
			composite := len(inclusion.Chain) > 1 || b.infos[inclusion.Chain[0]].Composite
			if composite && b.infos[inclusion.Super].Crisp && !b.keepsDegree(inclusion) {
				found = append(found, class)
			}
			if _, rest := b.Split(inclusion); !b.IsTransitivity(inclusion) {
				for _, r := range rest {
					visit(b.infos[r].Class)
				}
			}
		}
		state[class] = finished
	}
	for r := range b.infos {
		visit(b.infos[r].Class)
	}
	return found
}

// markExplicit also marks the composite roles that r is made of, since it can only join edges.
func (b *Box) markExplicit(r ID, into [][]Inclusion) {
	if info := &b.infos[r]; info.Composite && !info.Explicit {
		info.Explicit, b.HasExplicit = true, true
		b.markExplicit(r.Inverse(), into)
		for _, inclusion := range into[info.Class] {
			b.markExplicit(inclusion.Super, into)
			for _, part := range inclusion.Chain {
				b.markExplicit(part, into)
			}
		}
	}
}

// file puts an inclusion where the automaton of its class, or the joining of edges, will find it.
func (b *Box) file(class ID, inclusion Inclusion) {
	info, first := &b.infos[class], inclusion.Chain[0]
	switch {
	case !info.Explicit:
		if len(inclusion.Chain) > 1 || b.NeedsAutomaton(first) && b.infos[first].Class != class {
			info.Sources = append(info.Sources, inclusion)
		}
	case len(inclusion.Chain) > 1:
		for r := range b.infos {
			if slices.ContainsFunc(inclusion.Chain, func(part ID) bool { return b.Implies(ID(r), part) }) {
				b.infos[r].Joins = append(b.infos[r].Joins, inclusion)
			}
		}
	}
}

// OnlyTransitive reports whether r holds along a path only if it holds, at least as much, along the first and the last edge.
func (b *Box) OnlyTransitive(r ID) bool {
	return !slices.ContainsFunc(b.infos[b.infos[r].Class].Sources, func(source Inclusion) bool {
		if len(source.Chain) == 1 {
			return !b.OnlyTransitive(source.Chain[0])
		}
		return !b.IsTransitivity(source)
	})
}

// Beginnings returns roles such that every path along which r holds begins with an edge that implies one of them.
func (b *Box) Beginnings(r ID) []ID {
	found := []ID{b.infos[r].Class}
	for i := 0; i < len(found); i++ {
		for _, source := range b.infos[found[i]].Sources {
			if class := b.infos[source.Chain[0]].Class; !slices.Contains(found, class) {
				found = append(found, class)
			}
		}
	}
	return found
}
