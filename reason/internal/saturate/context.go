package saturate

import (
	"math"
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// Context is what is known of any element that has the concepts of a core.
type Context struct {
	// label begins with the top concept and the core, which end at given. Up to proven it follows from them.
	label         []concept.ID
	given, proven int32

	universals []restriction
	// counters are the upper bounds on fillers.
	counters []restriction
	links    []link

	// named is set on a filler with a nominal in its core, and anchor if that has one.
	anchor      *Anchor
	data, named bool
	// clash is set if the core is proven to be empty, and failed if the context describes no model.
	clash, failed bool
	// draft is nil once the context is finished. It then never changes, and any worker may read it.
	*draft
}

// draft is the part of a context that only its saturation needs.
type draft struct {
	// key is the core as bytes.
	key string
	// head counts the concepts of the label whose rules are applied.
	head int
	// waiting lists the joins that have lacked their partner.
	waiting []join
	// choices are the disjunctions, and deferred the consequences that are not proven.
	choices, deferred []concept.ID
	excluding         []concept.ID
	guesses           []guess
	predecessors      []*Context
	queued, listed    bool
	// hesitant is set once a step along a link has been left for the guessing, and reshaped when links may have to merge.
	hesitant, reshaped bool
}

// guess delimits the part of the label that a chosen operand, its first concept, has led to at once.
type guess struct{ from, to int32 }

type join struct {
	partner, target concept.ID
	safe            bool
}

// restriction is a universal restriction or an upper bound, at a place in the label.
type restriction struct {
	role   role.ID
	filler concept.ID
	at     int32
	// most is the number of exceptions.
	most int32
	safe bool
}

// merges reports whether a bound makes all fillers of its role one.
func (r *restriction) merges() bool { return r.most == 1 && r.filler == concept.Bottom }

// link leads to count fillers that are alike. It has no role once it is merged into another link.
type link struct {
	roles *roleSet
	// makers are the places of the existential restrictions that the fillers attain.
	makers []int32
	core   []concept.ID
	target *Context
	count  int32
	// pushed and pulled count the universals, of the owner and of the target, that have been applied to the link.
	pushed, pulled int32
	// stale is set while the target lacks a part of the core.
	stale bool
	// pinned is set if the link owes something to more than its makers.
	pinned bool
}

// unguessed is Context.proven before the first guess.
const unguessed = math.MaxInt32

func (c *Context) isGuessing() bool { return c.proven != unguessed }

// Label lists the concepts that the element has. The first Proven of them follow from the core.
func (c *Context) Label() []concept.ID { return c.label }

// Proven counts the concepts at the start of the label that follow from the core.
func (c *Context) Proven() int { return min(int(c.proven), len(c.label)) }

// IsEmpty reports whether the core is proven to be 0 everywhere.
func (c *Context) IsEmpty() bool { return c.clash }

// IsModel reports whether the context describes an element of a model, which has no other atoms than those of the label.
func (c *Context) IsModel() bool { return !c.failed }

// Element is an element of the model that a context describes.
type Element struct {
	worker  *Worker
	context *Context
	// from is the link that leads here, or nil at the root.
	from *link
}

// Root returns the element that the latest result of Saturate stands for. It must be a model.
func (w *Worker) Root() Element { return Element{w, &w.root, nil} }

// Has reports whether c is in the element's label.
func (e Element) Has(c concept.ID) bool {
	if e.from == nil {
		return e.worker.has(c)
	}
	return slices.Contains(e.context.label, c)
}

// Neighbours shows visit elements that an edge of r leads to, until it returns false. It reports whether it has shown all.
func (e Element) Neighbours(r role.ID, visit func(Element) bool) bool {
	if e.from != nil && e.from.pinned || e.context.anchor != nil {
		return false // some links of the context stand for the way back, or it leaves them out
	}
	for i := range e.context.links {
		if l := &e.context.links[i]; l.bears(r) && !visit(Element{e.worker, l.target, l}) {
			return false
		}
	}
	return e.from == nil || !e.from.bears(r.Inverse())
}
