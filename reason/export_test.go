package reason

// StoreAllParts makes every part count as large, so that small tests load individuals one at a time. It must come before any query.
func (r *Reasoner) StoreAllParts() *Reasoner {
	r.largePart = 0
	return r
}

// StoredParts counts the parts whose model is stored.
func (r *Reasoner) StoredParts() int { return len(r.stored) }
