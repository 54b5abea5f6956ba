package console

import (
	"sync"
	"time"
)

// LimitStage aborts the run if span passes before the next call or the next output. A span of 0 is no limit.
func (c *Console) LimitStage(span time.Duration, stop Stop) {
	c.stage.change(func() { c.stage.span, c.stage.expire = span, func() { c.Abort(stop) } })
}

// stageClock starts anew at each change. It stands still while output waits for its reader, who may be a person with a pager.
type stageClock struct {
	mutex  sync.Mutex
	span   time.Duration
	expire func()
	holds  int
	timer  *time.Timer
}

func (k *stageClock) hold() (release func()) {
	k.change(func() { k.holds++ })
	return func() { k.change(func() { k.holds-- }) }
}

func (k *stageClock) change(apply func()) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if k.timer != nil {
		k.timer.Stop()
	}
	if apply(); k.span > 0 && k.holds == 0 {
		k.timer = time.AfterFunc(k.span, k.expire)
	}
}
