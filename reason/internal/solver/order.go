package solver

// order is a heap of the variables that took part in conflicts, the most active first.
type order struct {
	heap     []Var
	activity []float64
	// place is a variable's index in heap plus 1, or 0.
	place []int32
}

func (o *order) restore(v Var) {
	if int(v) < len(o.activity) && o.activity[v] > 0 && o.place[v] == 0 {
		o.heap = append(o.heap, v)
		o.rise(len(o.heap) - 1)
	}
}

func (o *order) put(index int, v Var) { o.heap[index], o.place[v] = v, int32(index+1) }

func (o *order) rise(index int) {
	v := o.heap[index]
	for index > 0 && o.activity[o.heap[(index-1)/2]] < o.activity[v] {
		o.put(index, o.heap[(index-1)/2])
		index = (index - 1) / 2
	}
	o.put(index, v)
}

func (o *order) pop() Var {
	top, last := o.heap[0], o.heap[len(o.heap)-1]
	o.heap, o.place[top] = o.heap[:len(o.heap)-1], 0
	if len(o.heap) == 0 {
		return top
	}
	index := 0
	for child := 1; child < len(o.heap); child = 2*index + 1 {
		if child+1 < len(o.heap) && o.activity[o.heap[child+1]] > o.activity[o.heap[child]] {
			child++
		}
		if o.activity[o.heap[child]] <= o.activity[last] {
			break
		}
		o.put(index, o.heap[child])
		index = child
	}
	o.put(index, last)
	return top
}

func (s *Solver) bumpActivity(v Var) {
	o := &s.order
	if missing := len(s.variables) - len(o.activity); int(v) >= len(o.activity) {
		o.activity, o.place = append(o.activity, make([]float64, missing)...), append(o.place, make([]int32, missing)...)
	}
	o.activity[v] += s.bump
	if o.place[v] > 0 {
		o.rise(int(o.place[v] - 1))
	}
	const overflow = 1e100
	if o.activity[v] > overflow {
		for i := range o.activity {
			o.activity[i] /= overflow
		}
		s.bump /= overflow
	}
}
