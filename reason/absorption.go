package reason

// GlobalInclusions counts the inclusions that absorption left to be applied at every element.
// Each of the others waits for a concept or an edge.
func (r *Reasoner) GlobalInclusions() int { return len(r.base.TBox.Globals) }
