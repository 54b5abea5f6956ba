package workbench

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// look lets the watcher take some looks, and wants that to publish a new document or not.
func (c client) look(times int, publishes bool, pieces ...string) {
	c.Helper()
	before := c.served()
	for range times {
		c.server.served.look(c.Context())
	}
	if published := c.served() != before; published != publishes {
		c.Fatalf("after %d looks, published is %v", times, published)
	}
	c.want(200, "GET "+c.served(), "", pieces...)
}

const longEnough = suspectLooks + 3

func TestSavesAreFollowed(t *testing.T) {
	folder := t.TempDir()
	classes := func(names ...string) string {
		return ontology("main", "Declaration(Class(:"+strings.Join(names, ")) Declaration(Class(:")+"))")
	}
	path := write(t, folder, "main.ofn", classes("A"))
	c := newClient(t, serving(path))
	c.look(longEnough, false, `"classes":1`)

	// In place, with pauses while the file is empty and while it is half there.
	whole, first := classes("A", "B"), c.served()
	for _, part := range []string{"", whole[:len(whole)-9]} {
		write(t, folder, "main.ofn", part)
		c.look(suspectLooks, false)
	}
	write(t, folder, "main.ofn", whole)
	c.look(1, false)
	c.look(1, true, `"classes":2`, `"errors":0`)
	c.want(200, "GET "+first, "")

	// By renaming a file of the same size and time, after a pause with no file.
	info, err := os.Stat(path)
	check(t, err)
	next := write(t, folder, "main.tmp", classes("A", "C"))
	check(t, os.Chtimes(next, info.ModTime(), info.ModTime()))
	check(t, os.Remove(path))
	c.look(suspectLooks, false)
	check(t, os.Rename(next, path))
	c.look(2, true)
	c.want(200, "GET "+c.served()+"/names", "", `"C"`)
	c.want(404, "GET "+first, "")

	// A fault that stays is shown, and so is its repair.
	write(t, folder, "main.ofn", whole[:len(whole)-9])
	c.look(longEnough, true, `"usable":false`)
	check(t, os.Remove(path))
	c.look(longEnough, true)
	c.want(200, "GET "+c.served()+"/problems", "", "unreadable-file")
	c.create("POST "+c.served()+"/versions", `{"keep_going":true}`, `"usable":false`)
	write(t, folder, "main.ofn", whole)
	c.look(2, true, `"usable":true`)
}

func TestImportsAreFollowed(t *testing.T) {
	folder := t.TempDir()
	c := newClient(t, serving(write(t, folder, "main.ofn", ontology("main", "Import(<http://example.org/base>)"))))
	c.want(200, "GET "+c.served(), "", `"dropped":1`)

	write(t, folder, "unrelated.txt", "")
	// The test is quicker than a file system's clock, which would give the next change the same time.
	check(t, os.Chtimes(folder, time.Time{}, time.Now().Add(-time.Hour)))
	c.look(longEnough, false)

	write(t, folder, "base.ofn", ontology("base", "Declaration(Class(:A))"))
	c.look(longEnough, true, `"classes":1`, `"dropped":0`)

	// While it is empty it is no import, and filling it does not change the folder.
	write(t, folder, "base.ofn", "")
	c.look(suspectLooks, false)
	write(t, folder, "base.ofn", ontology("base", "SubClassOf(:A :B) Declaration(Class(:A))"))
	c.look(2, true, `"classes":2`)

	check(t, os.Mkdir(filepath.Join(folder, "other"), 0o777))
	write(t, folder, "other/base.ofn", ontology("base", ""))
	write(t, folder, "catalog-v001.xml", `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="http://example.org/base" uri="other/base.ofn"/></catalog>`)
	c.look(longEnough, true, `"classes":0`)
	c.look(longEnough, false)
}
