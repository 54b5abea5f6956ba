package workbench

import (
	"context"
	"encoding/json"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// client sends requests straight to a server's handler.
type client struct {
	*testing.T
	server *Server
}

func newClient(t *testing.T, adjust ...func(*Config)) client {
	t.Helper()
	config := Config{MaxUpload: 1 << 20, MaxJobs: 2, MaxDocuments: 8, Log: log.New(io.Discard, "", 0)}
	config.Within = func(ctx context.Context) (context.Context, func()) { return context.WithCancel(ctx) }
	for _, change := range adjust {
		change(&config)
	}
	server, err := New(t.Context(), config)
	check(t, err)
	return client{t, server}
}

func serving(path string) func(*Config) { return func(c *Config) { c.File = path } }

// send takes a route such as "GET /status", and pairs of a header's name and value.
func (c client) send(route, body string, headers ...string) *httptest.ResponseRecorder {
	method, path, _ := strings.Cut(route, " ")
	r := httptest.NewRequestWithContext(c.Context(), method, "http://localhost:1"+path, strings.NewReader(body))
	for i := 0; i < len(headers); i += 2 {
		if r.Header.Set(headers[i], headers[i+1]); headers[i] == "Host" {
			r.Host = headers[i+1]
		}
	}
	w := httptest.NewRecorder()
	c.server.ServeHTTP(w, r)
	return w
}

// want sends a request to the API, and wants a status and some pieces of text in the reply.
func (c client) want(status int, route, body string, pieces ...string) string {
	c.Helper()
	w := c.send(strings.Replace(route, " ", " "+apiRoot, 1), body)
	text := w.Body.String()
	if w.Code != status {
		c.Fatalf("%s: status %d with %.300s, want %d", route, w.Code, text, status)
	}
	for _, piece := range pieces {
		if !strings.Contains(text, piece) {
			c.Errorf("%s: %.2000s lacks %s", route, text, piece)
		}
	}
	return text
}

func parsed[T any](t *testing.T, text string) (value T) {
	t.Helper()
	check(t, json.Unmarshal([]byte(text), &value))
	return value
}

// create makes a document, and gives its path.
func (c client) create(route, body string, pieces ...string) string {
	c.Helper()
	return "/documents/" + parsed[struct{ ID string }](c.T, c.want(http.StatusCreated, route, body, pieces...)).ID
}

func (c client) upload(name, text string, pieces ...string) string {
	c.Helper()
	return c.create("POST /documents?name="+name, text, pieces...)
}

func (c client) example(name string) string {
	c.Helper()
	return c.upload(name, c.want(http.StatusOK, "GET /examples/"+name, ""))
}

func (c client) served() string { return "/documents/" + c.server.served.current().id }

func (c client) ask(doc, query string, pieces ...string) {
	c.Helper()
	c.want(http.StatusOK, "POST "+doc+"/ask", `{"query":"`+query+`"}`, pieces...)
}

func write(t *testing.T, folder, name, text string) string {
	t.Helper()
	path := filepath.Join(folder, name)
	check(t, os.WriteFile(path, []byte(text), 0o666))
	return path
}

func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for ticks, limit := time.Tick(time.Millisecond), time.After(time.Minute); !holds(); {
		select {
		case <-ticks:
		case <-limit:
			t.Fatal("still waiting until " + what)
		}
	}
}

// ontology gives a document in functional syntax.
func ontology(name, content string) string {
	return "Prefix(:=<http://example.org/#>)\nOntology(<http://example.org/" + name + ">\n" + content + "\n)\n"
}
