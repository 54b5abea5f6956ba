package parallel

import "sync"

// lead is how many pieces for each core may wait for their turn.
const lead = 4

// InOrder makes count pieces on all cores, and uses them one at a time in the order of their indexes, until use returns false.
// A piece that has been used is handed to prepare again as it is, so that its memory serves once more.
func InOrder[Piece any](count int, prepare func(index int, piece *Piece), use func(index int, piece *Piece) bool) {
	cores := min(Cores(), count)
	if cores <= 1 {
		var piece Piece
		for index := range count {
			if prepare(index, &piece); !use(index, &piece) {
				return
			}
		}
		return
	}
	q := &queue[Piece]{end: count, ready: make([]*Piece, lead*cores)}
	q.changed.L = &q.lock
	run(cores, func(int) {
		for t, found := q.next(nil); found; t, found = q.next(&t) {
			if !t.using {
				prepare(t.index, t.piece)
			} else if !use(t.index, t.piece) {
				q.abort()
			}
		}
	}, q.abort)
}

// turn is the preparing or the using of one piece.
type turn[Piece any] struct {
	index int
	piece *Piece
	using bool
}

// queue holds the pieces from used up to begun.
type queue[Piece any] struct {
	lock             sync.Mutex
	changed          sync.Cond
	used, begun, end int
	// ready is a ring of the pieces that are prepared, and not yet in use.
	ready, spare []*Piece
}

// next ends a turn, if there was one, and waits for another. Using comes first, since only one core can do it.
func (q *queue[Piece]) next(last *turn[Piece]) (turn[Piece], bool) {
	q.lock.Lock()
	defer q.lock.Unlock()
	switch {
	case last == nil:
	case last.using:
		q.used, q.spare = q.used+1, append(q.spare, last.piece)
		// A sleeping core is woken for several pieces, not for each.
		if q.begun-q.used <= len(q.ready)/2 {
			q.changed.Broadcast()
		}
	default:
		q.ready[last.index%len(q.ready)] = last.piece
	}
	for q.used < q.end {
		if first := &q.ready[q.used%len(q.ready)]; *first != nil {
			t := turn[Piece]{q.used, *first, true}
			*first = nil
			return t, true
		}
		if q.begun == q.end {
			break // the cores that are still at work use the rest
		}
		if q.begun-q.used < len(q.ready) {
			q.begun++
			return turn[Piece]{q.begun - 1, q.sparePiece(), false}, true
		}
		q.changed.Wait()
	}
	return turn[Piece]{}, false
}

func (q *queue[Piece]) sparePiece() *Piece {
	if len(q.spare) == 0 {
		return new(Piece)
	}
	piece := q.spare[len(q.spare)-1]
	q.spare = q.spare[:len(q.spare)-1]
	return piece
}

func (q *queue[Piece]) abort() {
	q.lock.Lock()
	defer q.lock.Unlock()
	q.end = 0
	q.changed.Broadcast()
}
