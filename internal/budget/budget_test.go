package budget

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
	"testing"
	"time"
)

const testBudget = 64 * megabyte

// hoard keeps more and more memory until stop says so, and gives how much.
func hoard(stop func() bool) (kept Size) {
	var pieces [][]byte
	for ; !stop() && kept < 16*testBudget; kept += megabyte {
		pieces = append(pieces, make([]byte, megabyte))
		time.Sleep(time.Millisecond)
	}
	runtime.KeepAlive(pieces)
	return kept
}

func TestEachJobGetsTheWholeBudget(t *testing.T) {
	b := Watch(testBudget, nil)
	defer b.Close()
	for range 3 {
		ctx, done := b.Within(t.Context())
		kept := hoard(func() bool { return ctx.Err() != nil })
		if cause := context.Cause(ctx); !errors.Is(cause, Exceeded(testBudget)) || kept < testBudget/2 {
			t.Errorf("the job ended with %v, because of %v", kept, cause)
		}
		done()
	}
}

func TestGarbageDoesNotCount(t *testing.T) {
	b := Watch(testBudget, func(Exceeded) { t.Error("overrun") })
	defer b.Close()
	ctx, done := b.Within(t.Context())
	defer done()
	for range 20 {
		pieces := 0
		hoard(func() bool { pieces++; return pieces > 16 })
	}
	if ctx.Err() != nil {
		t.Error(context.Cause(ctx))
	}
}

func TestJobThatGoesOnIsAnOverrun(t *testing.T) {
	var overrun atomic.Bool
	b := Watch(testBudget, func(Exceeded) { overrun.Store(true) })
	defer b.Close()
	_, done := b.Within(t.Context())
	defer done()
	if kept := hoard(overrun.Load); !overrun.Load() || kept < testBudget/2 {
		t.Errorf("with %v kept, the overrun is %v", kept, overrun.Load())
	}
}
