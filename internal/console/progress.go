package console

import (
	"os"
	"strconv"
	"strings"
	"time"
)

const (
	// barDelay is how long a task runs before it gets a bar.
	barDelay  = 500 * time.Millisecond
	barPeriod = 100 * time.Millisecond
	barWidth  = 30
	eraseLine = "\r\x1b[K"
)

// Bar shows on standard error how far a long task is, if that is a terminal. It is not safe for concurrent use.
type Bar struct {
	console *Console
	title   string
	next    time.Time
}

// Bar starts a task. A short one costs no system call.
func (c *Console) Bar(title string) *Bar {
	return &Bar{console: c, title: title, next: time.Now().Add(barDelay)}
}

// Advance records that done of total steps are over.
func (b *Bar) Advance(done, total int) {
	now := time.Now()
	if now.Before(b.next) {
		return
	}
	if b.next = now.Add(barPeriod); b.console.barDrawn.Load() || isTerminal(b.console.stderr) && os.Getenv("TERM") != "dumb" {
		b.console.Note(barText(b.title, done, total))
		b.console.barDrawn.Store(true)
	}
}

// Erase takes the bar off the screen, to make room for results. A note does that by itself.
func (b *Bar) Erase() {
	if erase := b.console.eraseBar(); erase != "" {
		b.console.Note(erase)
	}
}

// eraseBar gives what must be written to take a bar off the screen.
func (c *Console) eraseBar() string {
	if c.barDrawn.Swap(false) {
		return eraseLine
	}
	return ""
}

func barText(title string, done, total int) string {
	filled := min(barWidth, barWidth*done/max(total, 1))
	return title + " [" + strings.Repeat("#", filled) + strings.Repeat(".", barWidth-filled) + "] " + strconv.Itoa(done) + "/" + strconv.Itoa(total)
}
