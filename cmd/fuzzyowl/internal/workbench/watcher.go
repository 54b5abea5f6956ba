package workbench

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"sync/atomic"
	"time"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/findings"
	"github.com/fuzzyowl/toolkit/internal/limit"
)

const (
	// lookInterval is the time between looks at the files. A change counts once two looks agree.
	lookInterval = 200 * time.Millisecond
	// suspectLooks is for how many more looks a file must stay missing, empty or faulty before that is believed.
	suspectLooks = 10
)

// watcher reloads the served file when it or one of its imports changes. It looks at the files by name,
// which unlike the systems' notifications survives a save by renaming, and works on network drives.
type watcher struct {
	config *Config
	// latest holds the current document, and the one before for the requests that are still about that.
	latest atomic.Pointer[[2]*document]

	// loaded is the state of the files behind the current document, and seen that of the last look.
	loaded, seen stamps
	// suspect is a version that may be half written, and doubts the looks that it has yet to outlast.
	suspect *document
	doubts  int
}

// stamps holds what is known of each path, which is nil if nothing is there.
type stamps map[string]fs.FileInfo

func stampsOf(paths []string) stamps {
	all := stamps{}
	for _, path := range paths {
		all[path], _ = os.Stat(path)
	}
	return all
}

func (s stamps) again() stamps { return stampsOf(slices.Collect(maps.Keys(s))) }

// files leaves out the folders.
func (s stamps) files() stamps {
	files := maps.Clone(s)
	maps.DeleteFunc(files, func(_ string, info fs.FileInfo) bool { return info != nil && info.IsDir() })
	return files
}

func (s stamps) equal(other stamps) bool {
	return maps.EqualFunc(s, other, func(a, b fs.FileInfo) bool {
		if a == nil || b == nil {
			return a == nil && b == nil
		}
		return os.SameFile(a, b) && a.Size() == b.Size() && a.Mode() == b.Mode() && a.ModTime().Equal(b.ModTime())
	})
}

func (w *watcher) current() *document {
	if latest := w.latest.Load(); latest != nil {
		return latest[0]
	}
	return nil
}

func (w *watcher) find(id string) *document {
	if latest := w.latest.Load(); latest != nil {
		for _, d := range latest {
			if d != nil && d.id == id {
				return d
			}
		}
	}
	return nil
}

func (w *watcher) start(ctx context.Context) error {
	path := w.config.File
	info, err := os.Stat(path)
	if withPath, has := errors.AsType[*fs.PathError](err); has {
		return errors.New(path + " cannot be read: " + withPath.Err.Error())
	}
	if !info.Mode().IsRegular() {
		return errors.New(path + " is not a plain file, so it cannot be watched")
	}
	w.seen = stamps{path: info}
	w.publish(w.read(ctx))
	return nil
}

// read loads the file, and makes seen cover the files that it depends on.
func (w *watcher) read(ctx context.Context) *document {
	ctx, done := w.config.Within(ctx)
	defer done()
	started := time.Now()
	from := origin{name: w.config.File, options: w.config.Input, unread: true}
	if info := w.seen[from.name]; info != nil && info.Mode().IsRegular() && info.Size() <= limit.Set(from.options.Limits).InputSize().Value {
		data, err := os.ReadFile(from.name)
		from.data, from.unread = data, err != nil
	}
	d := load(from, ctx.Done())
	paths := dependencies(d)
	if looksCut(d) {
		// An import may be absent from this version only because it, or its importer, is being written.
		paths = slices.AppendSeq(paths, maps.Keys(w.seen))
	}
	now := stampsOf(paths)
	for path, info := range now {
		if before, known := w.seen[path]; known {
			now[path] = before
		} else if info != nil && info.ModTime().After(started) && info.ModTime().Before(time.Now()) {
			now[path] = nil // it may have changed after it was read, so the next look must find a change
		}
	}
	w.seen = now
	return d
}

// dependencies lists the files of a document, the catalogs that may find its imports, and the folder where a missing one may appear.
func dependencies(d *document) []string {
	paths := []string{d.name}
	for _, o := range d.in.Ontologies {
		folder := filepath.Dir(o.Pos.File)
		if paths = append(paths, o.Pos.File); len(o.Imports) > 0 {
			paths = append(paths, filepath.Join(folder, "catalog-v001.xml"), d.options.Catalog)
		}
	}
	for _, finding := range d.reading {
		if finding.Code == "missing-import" {
			paths = append(paths, filepath.Dir(finding.Pos.File))
		}
	}
	return slices.DeleteFunc(paths, func(path string) bool { return path == "" })
}

func (w *watcher) publish(d *document) {
	w.latest.Store(&[2]*document{d, w.current()})
	w.loaded, w.suspect = w.seen, nil
	w.config.Log.Printf("read %s: %s", display.Text(d.name), findings.Summary(d.in.Diagnostics))
}

func (w *watcher) watch(ctx context.Context) {
	ticker := time.NewTicker(lookInterval)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			w.look(ctx)
		}
	}
}

// look takes one step towards publishing a change.
func (w *watcher) look(ctx context.Context) {
	defer func() {
		if cause := recover(); cause != nil {
			w.config.Log.Printf("internal error in reading %s: %v\n%s", display.Text(w.config.File), cause, debug.Stack())
			w.loaded = w.seen
		}
	}()
	switch now := w.seen.again(); {
	case !now.equal(w.seen):
		w.seen, w.suspect = now, nil
	case now.equal(w.loaded):
	case w.suspect != nil:
		if w.doubts--; w.doubts == 0 {
			w.publish(w.suspect)
		}
	default:
		d := w.read(ctx)
		switch {
		case ctx.Err() != nil || !w.seen.again().equal(w.seen):
		case w.seen.files().equal(w.loaded.files()):
			w.loaded = w.seen // the folder changed, but no import came of it
		case looksCut(d):
			w.suspect, w.doubts = d, suspectLooks
		default:
			w.publish(d)
		}
	}
}

// looksCut reports whether a document is what a save in progress would give. A faulty label is no sign of that.
func looksCut(d *document) bool {
	incomplete := func(finding diag.Diagnostic) bool {
		return finding.Severity == diag.Error || finding.Code == "empty-file" || finding.Code == "missing-import"
	}
	return slices.ContainsFunc(d.reading, incomplete) || !d.isOWL() && d.reasoner == nil
}
