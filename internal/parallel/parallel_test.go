package parallel

import (
	"errors"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"
)

func onEachCoreCount(t *testing.T, test func(random *rand.Rand)) {
	t.Helper()
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 2, 5} {
		runtime.GOMAXPROCS(cores)
		for seed := range uint64(40) {
			test(rand.New(rand.NewPCG(seed, 1)))
		}
	}
}

func TestBatchesVisitEachIndexOnce(t *testing.T) {
	onEachCoreCount(t, func(random *rand.Rand) {
		visits, busy := make([]int, random.IntN(300)), make([]atomic.Bool, Cores())
		Batches(len(visits), 1+random.IntN(9), func(core, from, to int) {
			if busy[core].Swap(true) {
				t.Error("two calls with one core overlap")
			}
			runtime.Gosched()
			for i := from; i < to; i++ {
				visits[i]++
			}
			busy[core].Store(false)
		})
		if slices.ContainsFunc(visits, func(n int) bool { return n != 1 }) {
			t.Errorf("visits: %v", visits)
		}
	})
}

func TestInOrderUsesEachPieceInTurnUntilStopped(t *testing.T) {
	onEachCoreCount(t, func(random *rand.Rand) {
		count, last, used := random.IntN(200), random.IntN(400), 0
		delays := random.Perm(count)
		InOrder(count, func(index int, piece *int) {
			for range delays[index] % 4 {
				runtime.Gosched()
			}
			*piece = index
		}, func(index int, piece *int) bool {
			for range delays[index] % 7 {
				runtime.Gosched()
			}
			if index != used || *piece != used {
				t.Errorf("turn %d has index %d and piece %d", used, index, *piece)
			}
			used++
			return index != last
		})
		if want := min(count, last+1); used != want {
			t.Errorf("used %d pieces, want %d", used, want)
		}
	})
}

func TestPanicReachesTheCallerOnceAllJobsHaveEnded(t *testing.T) {
	const count = 100
	fault := errors.New("fault")
	for name, spread := range map[string]func(job func(int)){
		"Batches": func(job func(int)) { Batches(count, 1, func(_, index, _ int) { job(index) }) },
		"Do": func(job func(int)) {
			var jobs []func()
			for index := range count {
				jobs = append(jobs, func() { job(index) })
			}
			Do(jobs...)
		},
		"prepare": func(job func(int)) {
			InOrder(count, func(index int, _ *int) { job(index) }, func(int, *int) bool { return true })
		},
		"use": func(job func(int)) {
			InOrder(count, func(int, *int) {}, func(index int, _ *int) bool { job(index); return true })
		},
	} {
		onEachCoreCount(t, func(random *rand.Rand) {
			var running atomic.Int32
			defer func() {
				if cause, _ := recover().(error); !errors.Is(cause, fault) || running.Load() != 0 {
					t.Errorf("%s: recovered %v with %d jobs running", name, cause, running.Load())
				}
			}()
			faulty := random.IntN(count)
			spread(func(index int) {
				running.Add(1)
				defer running.Add(-1)
				if runtime.Gosched(); index == faulty {
					panic(fault)
				}
			})
		})
	}
}
