package workbench

import (
	"context"
	"errors"
	"net/http"
	"time"
)

// about reads the body and finds the document, for a request that takes no more than a pass over it.
func (s *Server) about(handle documentHandler) handler {
	return func(r *request) (reply, error) {
		if err := r.read(maxJSON, "the request is larger than 1 MiB"); err != nil {
			return reply{}, err
		}
		d := s.served.find(r.PathValue("id"))
		if d == nil {
			d = s.store.find(r.PathValue("id"))
		}
		if d == nil {
			return reply{}, refuse(http.StatusNotFound, "there is no such document; it may have made way for newer ones")
		}
		return handle(r, d)
	}
}

// job is about for a request that may take much time or memory.
func (s *Server) job(handle documentHandler) handler {
	return s.about(func(r *request, d *document) (reply, error) {
		return s.inTurn(r, func() (reply, error) { return handle(r, d) })
	})
}

// inTurn runs work as one of the jobs that may run at once, within the memory budget.
func (s *Server) inTurn(r *request, work func() (reply, error)) (reply, error) {
	if err := s.awaitTurn(r); err != nil {
		return reply{}, err
	}
	defer func() { <-s.jobs }()
	ctx, done := s.config.Within(r.ctx)
	defer done()
	r.ctx = ctx
	return work()
}

func (s *Server) awaitTurn(r *request) error {
	select {
	case s.jobs <- struct{}{}:
		return nil
	default:
	}
	select {
	case s.jobs <- struct{}{}:
		return nil
	case <-r.ctx.Done():
		return stopped(r.ctx)
	case <-time.After(s.queueTime):
		r.header.Set("Retry-After", "5")
		return refuse(http.StatusServiceUnavailable, "the server is busy with other work; try again, or raise --max-jobs")
	}
}

func stopped(ctx context.Context) error {
	return refuse(http.StatusServiceUnavailable, context.Cause(ctx).Error())
}

// timed gives the reasoner its time limit. If a limit is reached, a header says which, and the reply holds what is proven.
func (s *Server) timed(handle documentHandler) documentHandler {
	return func(r *request, d *document) (reply, error) {
		if err := d.checkUsable(); err != nil {
			return reply{}, err
		}
		if limit := s.config.Timeout; limit > 0 {
			cause := errors.New("stopped at the time limit of " + limit.String() + "; --timeout raises it")
			ctx, cancel := context.WithTimeoutCause(r.ctx, limit, cause)
			defer cancel()
			r.ctx = ctx
		}
		answer, err := handle(r, d)
		if cause := context.Cause(r.ctx); cause != nil {
			r.header.Set("Fuzzyowl-Stopped", cause.Error())
		}
		return answer, err
	}
}
