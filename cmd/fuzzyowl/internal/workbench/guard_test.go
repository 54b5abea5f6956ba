package workbench

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"log"
	"net"
	"net/http"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/hard"
	"github.com/fuzzyowl/toolkit/internal/budget"
)

func TestOtherSitesAreRefused(t *testing.T) {
	c := newClient(t, func(config *Config) { config.Host = "desk.test" })
	const upload = "POST /api/v1/documents"
	for _, each := range []struct {
		status  int
		route   string
		headers []string
	}{
		{200, "GET /", []string{"Host", "127.0.0.1:9"}},
		{200, "GET /", []string{"Host", "[::1]"}},
		{200, "GET /", []string{"Host", "Desk.test:9"}},
		{403, "GET /", []string{"Host", "rebound.test:9"}},
		{403, "GET /", []string{"Host", "localhost.rebound.test"}},
		{403, "GET /", []string{"Host", "192.0.2.1:9"}},
		{403, "GET /", []string{"Host", ""}},
		{201, upload, []string{"Origin", "http://localhost:1", "Sec-Fetch-Site", "same-origin"}},
		{403, upload, []string{"Origin", "http://localhost:2"}},
		{403, upload, []string{"Origin", "null"}},
		{403, "GET /api/v1/status", []string{"Sec-Fetch-Site", "same-site"}},
		{403, "GET /api/v1/status", []string{"Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document"}},
		{200, "GET /", []string{"Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document"}},
		{404, "GET /page.go", nil},
		{404, "GET /%2e%2e/page.go", nil},
		{404, "GET /views", nil},
		{404, "GET /api/v1/examples/examples.go", nil},
		{405, "GET /api/v1/documents/x/ask", nil},
	} {
		w := c.send(each.route, "", each.headers...)
		if w.Code != each.status {
			t.Errorf("%s with %q: status %d, want %d", each.route, each.headers, w.Code, each.status)
		}
		if header := w.Header(); !strings.HasPrefix(header.Get("Content-Security-Policy"), "default-src 'none'") || header.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s: the headers are %v", each.route, header)
		}
	}
	c.server.exposed.Store(true)
	if byAddress, byName := c.send("GET /", "", "Host", "192.0.2.1:9").Code, c.send("GET /", "", "Host", "rebound.test").Code; byAddress != 200 || byName != 403 {
		t.Errorf("beyond loopback an address gets %d and another name %d", byAddress, byName)
	}
}

func TestUploadsNeverReachTheDisk(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	private := write(t, folder, "private.ofn", ontology("private", "Declaration(Class(:Hidden))"))
	note := write(t, folder, "note.txt", "Hidden")
	catalog := write(t, folder, "catalog-v001.xml",
		`<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="http://example.org/alias" uri="private.ofn"/></catalog>`)
	fileIRI := func(path string) string { return "file:///" + strings.TrimPrefix(filepath.ToSlash(path), "/") }
	texts := []string{`<!DOCTYPE Ontology [<!ENTITY note SYSTEM "` + fileIRI(note) + `">]><Ontology xmlns="http://www.w3.org/2002/07/owl#">
		<AnnotationAssertion><AnnotationProperty IRI="urn:p"/><IRI>urn:a</IRI><Literal>&note;</Literal></AnnotationAssertion></Ontology>`}
	for _, iri := range []string{fileIRI(private), "http://example.org/private", "http://example.org/alias"} {
		text := ontology("main", "Import(<"+iri+">)")
		served := newClient(t, serving(write(t, folder, "main.ofn", text)))
		served.want(200, "GET "+served.served()+"/names", "", "Hidden") // so the import does lead there
		texts = append(texts, text)
	}
	c := newClient(t, func(config *Config) { config.Input.Catalog = catalog })
	for _, text := range texts {
		for _, name := range []string{"main.ofn", "private.ofn", url.QueryEscape(private), "note.txt"} {
			doc := c.upload(name, text, `"imports":[]`)
			edited := c.create("POST "+doc+"/versions", `{"keep_going":true,"edits":[{"kind":"ontology","type":"zadeh"}]}`, `"imports":[]`)
			for _, route := range []string{"/names", "/source", "/problems", "/conversion?to=ofn"} {
				for _, d := range []string{doc, edited} {
					if reply := c.send("GET "+apiRoot+d+route, "").Body.String(); strings.Contains(reply, "Hidden") {
						t.Errorf("%s of %s shows a file: %s", route, text, reply)
					}
				}
			}
		}
	}
}

func TestSizeLimits(t *testing.T) {
	c := newClient(t, func(config *Config) { config.MaxUpload = 1000 })
	zipped := func(size int) string {
		var data bytes.Buffer
		w := gzip.NewWriter(&data)
		_, err := w.Write(bytes.Repeat([]byte(" "), size))
		check(t, err)
		check(t, w.Close())
		return data.String()
	}
	doc := c.upload("a.fdl", strings.Repeat(" ", 1000))
	c.upload("a.fdl.gz", zipped(1000))
	c.want(413, "POST /documents", strings.Repeat(" ", 1001), "--max-upload")
	c.want(413, "POST /documents", zipped(1001), "--max-upload")
	c.want(413, "POST "+doc+"/ask", strings.Repeat(" ", maxJSON+1))
}

func TestTheLeastUsedDocumentMakesWay(t *testing.T) {
	c := newClient(t, func(config *Config) { config.MaxDocuments = 2 })
	first, second := c.upload("a", ""), c.upload("b", "")
	c.want(200, "GET "+first, "")
	third := c.upload("c", "")
	c.want(404, "GET "+second, "")
	c.want(200, "GET "+first, "")
	c.want(204, "DELETE "+third, "")
	c.want(404, "GET "+third, "")
}

func TestAPanicEndsOnlyItsRequest(t *testing.T) {
	var logged strings.Builder
	c := newClient(t, func(config *Config) { config.Log, config.MaxJobs = log.New(&logged, "", 0), 1 })
	doc := c.example("wines.fdl")
	c.server.routes.Handle("GET "+apiRoot+"/documents/{id}/broken", c.server.adapt(c.server.job(func(*request, *document) (reply, error) { panic("a cause") })))
	c.want(500, "GET "+doc+"/broken", "", "internal error")
	c.ask(doc, "(sat?)", `"exact"`)
	if !strings.Contains(logged.String(), "a cause") {
		t.Errorf("the log has %q", &logged)
	}
}

func TestLimitsLeaveWhatIsProven(t *testing.T) {
	atBudget := false
	c := newClient(t, func(config *Config) {
		config.Timeout = 20 * time.Millisecond
		config.Within = func(parent context.Context) (context.Context, func()) {
			ctx, cancel := context.WithCancelCause(parent)
			if atBudget {
				cancel(budget.Exceeded(1))
			}
			return ctx, func() { cancel(nil) }
		}
	})
	doc := c.upload("holes.fdl", hard.Pigeonholes())
	for _, flag := range []string{"--timeout", "--memory"} {
		atBudget = flag == "--memory"
		w := c.send("POST "+apiRoot+doc+"/ask", `{"query":"`+hard.Query+`"}`)
		status := parsed[struct{ Status string }](t, w.Body.String()).Status
		if cause := w.Header().Get("Fuzzyowl-Stopped"); status != "bounded" && status != "unknown" || !strings.Contains(cause, flag) {
			t.Errorf("%s: %s after %q", flag, w.Body, cause)
		}
	}
	c.want(503, "POST /documents", "(instance a A)", "--memory")
}

// TestJobsStop needs a real connection. There is no time limit, so only its end can stop the reasoner.
func TestJobsStop(t *testing.T) {
	c := newClient(t, func(config *Config) { config.MaxJobs = 1 })
	c.server.queueTime = time.Millisecond
	doc := c.upload("holes.fdl", hard.Pigeonholes())
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	check(t, err)
	serving, shutDown := context.WithCancel(t.Context())
	defer shutDown()
	ended := make(chan error)
	go func() { ended <- c.server.Serve(serving, listener) }()
	jobs := func(n int) func() bool { return func() bool { return len(c.server.jobs) == n } }
	startQuery := func(route string) context.CancelFunc {
		ctx, cancel := context.WithCancel(t.Context())
		r, err := http.NewRequestWithContext(ctx, http.MethodPost, "http://"+listener.Addr().String()+apiRoot+doc+route, strings.NewReader(`{"query":"`+hard.Query+`"}`))
		check(t, err)
		go func() {
			if response, err := http.DefaultClient.Do(r); err == nil {
				_, _ = io.Copy(io.Discard, response.Body)
				_ = response.Body.Close()
			}
		}()
		eventually(t, "the query runs", jobs(1))
		return cancel
	}
	for _, route := range []string{"/ask", "/explain"} {
		cancel := startQuery(route)
		c.want(503, "POST "+doc+"/ask", `{"query":"(sat?)"}`, "--max-jobs")
		c.want(200, "GET /status", "", `"jobs":1`)
		cancel()
		eventually(t, "the cancelled query stops", jobs(0))
	}
	defer startQuery("/ask")()
	shutDown()
	check(t, <-ended)
	eventually(t, "the query stops with the server", jobs(0))
}
