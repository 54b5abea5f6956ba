// Package workbench is the server behind "fuzzyowl serve": the page, and the JSON API that docs/workbench-api.md describes.
// It may import every package of the module but bench.
//
// A document never changes once it is loaded. A saved file or a list of edits gives a new one under a new ID,
// so requests share no state that they could race on, and undoing an edit is asking for a shorter list.
package workbench

import (
	"context"
	"errors"
	"log"
	"net"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/page"
	"github.com/fuzzyowl/toolkit/internal/input"
)

// Config is what the command line chooses.
type Config struct {
	// File is the path of the served file, if there is one.
	File    string
	Version string
	// Host is the name or address that the server was told to listen on.
	Host  string
	Input input.Options
	// Timeout is the time for each query. 0 is no limit.
	Timeout time.Duration
	// MaxUpload is the most bytes in an upload, also after gzip.
	MaxUpload             int64
	MaxJobs, MaxDocuments int
	// Within gives the context of a job, which may end at a memory budget. The job calls done at its end.
	Within func(context.Context) (ctx context.Context, done func())
	// Log takes the messages for whoever started the server.
	Log *log.Logger
}

// Server answers the page's requests.
type Server struct {
	config Config
	routes *http.ServeMux
	store  *store
	served watcher
	// jobs holds a token for each job that is running.
	jobs chan struct{}
	// queueTime is how long a job waits for its turn.
	queueTime time.Duration
	// exposed is set if the server listens on more than loopback.
	exposed atomic.Bool
}

// New loads the served file, if there is one. Its faults are no error: the page shows them.
func New(ctx context.Context, config Config) (*Server, error) {
	s := &Server{config: config, routes: http.NewServeMux(), store: newStore(config.MaxDocuments), jobs: make(chan struct{}, config.MaxJobs)}
	s.served.config, s.queueTime = &s.config, 5*time.Second
	if config.File != "" {
		if err := s.served.start(ctx); err != nil {
			return nil, err
		}
	}
	for _, route := range s.api() {
		s.routes.Handle(route.method+" "+apiRoot+route.path, s.adapt(route.handle))
	}
	s.routes.Handle("/", s.adapt(s.fallback))
	return s, nil
}

const apiRoot = "/api/v1"

type route struct {
	method, path string
	handle       handler
}

func (s *Server) api() []route {
	const one = "/documents/{id}"
	return []route{
		{"GET", "/status", s.status},
		{"GET", "/examples/{name}", example},
		{"POST", "/documents", s.upload},
		{"GET", one, s.about(summary)},
		{"DELETE", one, s.forget},
		{"GET", one + "/source", s.about(source)},
		{"GET", one + "/problems", s.about(problems)},
		{"GET", one + "/names", s.about(names)},
		{"GET", one + "/class", s.about(class)},
		{"GET", one + "/plots", s.about(allPlots)},
		{"GET", one + "/labels", s.about(labels)},
		{"GET", one + "/axioms", s.about(gradables)},
		{"POST", one + "/preview", s.about(preview)},
		{"POST", one + "/versions", s.job(s.version)},
		{"GET", one + "/conversion", s.job(conversion)},
		{"GET", one + "/hierarchy", s.job(s.timed(hierarchy))},
		{"POST", one + "/ask", s.job(s.timed(ask))},
		{"POST", one + "/explain", s.job(s.timed(explain))},
	}
}

// fallback serves the page's files, and says what is wrong with any other request.
func (s *Server) fallback(r *request) (reply, error) {
	if content, mediaType, found := page.File(r.URL.Path); found && (r.Method == http.MethodGet || r.Method == http.MethodHead) {
		return reply{mediaType: mediaType, body: string(content)}, nil
	}
	for _, method := range []string{http.MethodGet, http.MethodPost} {
		if _, pattern := s.routes.Handler(&http.Request{Method: method, URL: r.URL}); pattern != "/" {
			r.header.Set("Allow", method)
			return reply{}, refuse(http.StatusMethodNotAllowed, "this route takes "+method)
		}
	}
	return reply{}, refuse(http.StatusNotFound, "there is no such page or route")
}

// Serve answers requests, and reloads the served file, until ctx ends. That also stops the running jobs.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s.exposed.Store(!IsLoopback(listener.Addr()))
	if s.config.File != "" {
		go s.served.watch(ctx)
	}
	server := &http.Server{
		Handler: s, ErrorLog: s.config.Log, BaseContext: func(net.Listener) context.Context { return ctx },
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: transferTime, IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 64 << 10,
	}
	ended := make(chan error, 1)
	go func() { ended <- server.Serve(listener) }()
	select {
	case err := <-ended:
		return err
	case <-ctx.Done():
	}
	// A browser opens connections that it never uses, and Shutdown would wait seconds for those.
	const grace = 200 * time.Millisecond
	closing, stop := context.WithTimeout(context.Background(), grace)
	defer stop()
	if err := server.Shutdown(closing); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return server.Close()
}

// IsLoopback reports whether only this machine can reach an address.
func IsLoopback(address net.Addr) bool {
	tcp, is := address.(*net.TCPAddr)
	return is && tcp.IP.IsLoopback()
}
