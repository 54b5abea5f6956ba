package taxonomy

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/reason"
)

// deepestIndent keeps the text of a long chain linear. A deeper line gives its depth as a number.
const deepestIndent = 32

// branch is a group and the subsumption that puts it under another.
type branch struct {
	group int
	under reason.Subsumption
}

type tree struct {
	*Taxonomy
	groups   groups
	branches [][]branch
	shown    []bool
	out      strings.Builder
}

// Tree gives each class indented under those directly above it, with the degree where that is below 1.
// The classes under a class are listed only at its first place, so there is one line for each edge and root.
func (t *Taxonomy) Tree() string {
	w := tree{Taxonomy: t, groups: t.groups(), branches: make([][]branch, len(t.Classes)), shown: make([]bool, len(t.Classes))}
	var roots, inner []int
	for i, class := range t.Classes {
		if w.groups.first[i] != i || class.Unsatisfiable {
			continue
		}
		supers := t.supersOfGroup(w.groups, i)
		for _, s := range supers {
			w.branches[s.Super] = append(w.branches[s.Super], branch{i, s})
		}
		if len(supers) == 0 {
			roots = append(roots, i)
		} else {
			inner = append(inner, i)
		}
	}
	for _, root := range roots {
		w.write(root, "", 0)
	}
	// What is left hangs from a cycle of degrees below 1, which has no root.
	for _, group := range inner {
		if !w.shown[group] && len(w.branches[group]) > 0 {
			w.write(group, "", 0)
		}
	}
	return w.out.String() + t.unsatisfiable()
}

func (w *tree) write(group int, degree string, depth int) {
	for range min(depth, deepestIndent) {
		w.out.WriteString("  ")
	}
	if depth > deepestIndent {
		w.out.WriteString("[" + strconv.Itoa(depth) + "] ")
	}
	w.out.WriteString(display.Text(strings.Join(w.memberNames(w.groups, group), " = ")) + degree)
	if w.shown[group] && len(w.branches[group]) > 0 {
		w.out.WriteString("  (see above)\n")
		return
	}
	w.out.WriteByte('\n')
	w.shown[group] = true
	for _, b := range w.branches[group] {
		w.write(b.group, partialDegree(b.under), depth+1)
	}
}

func partialDegree(s reason.Subsumption) string {
	if s.Lower.IsOne() {
		return ""
	}
	return "  " + degreeText(s, display.Number)
}

// List gives each class with those above it, and the degree where that is below 1.
func (t *Taxonomy) List() string {
	var out strings.Builder
	for i, class := range t.Classes {
		if class.Unsatisfiable {
			continue
		}
		out.WriteString(display.Text(t.names[i]) + "\n")
		for _, s := range class.Supers {
			out.WriteString("  under " + display.Text(t.names[s.Super]) + partialDegree(s))
			if !s.Direct {
				out.WriteString("  (indirect)")
			}
			out.WriteByte('\n')
		}
	}
	return out.String() + t.unsatisfiable()
}

func (t *Taxonomy) unsatisfiable() string {
	var out strings.Builder
	for i, class := range t.Classes {
		if class.Unsatisfiable {
			out.WriteString("  " + display.Text(t.names[i]) + "\n")
		}
	}
	if out.Len() == 0 {
		return ""
	}
	return t.bottom + "  (the unsatisfiable classes)\n" + out.String()
}
