package reason

// StoreAllParts makes every part count as large, so that small tests load individuals one at a time. It must come before any query.
func (r *Reasoner) StoreAllParts() *Reasoner {
	r.largePart = 0
	return r
}

// StoredParts counts the parts whose model is stored.
func (r *Reasoner) StoredParts() int { return len(r.stored) }

// AdviseAfter gives each search so many polls to itself, and then the adviser so many for each further one. It must come before any query.
func (r *Reasoner) AdviseAfter(polls, share int) *Reasoner {
	r.advice.setUp, r.advice.firstTrial, r.advice.share = polls, 0, func(int) int { return share }
	r.advice.trial.Store(0)
	return r
}

// Advised counts the questions that the adviser has settled.
func (r *Reasoner) Advised() int { return int(r.advice.settled.Load()) }
